//! What a tracked command costs, submission included, and that live resources do not add to it.

use std::time::Instant;

use ash::vk::{self, Handle};
use vk_barrier::between;
use vk_barrier_tests::device::{Gpu, Spec, Validation};
use vk_barrier_tracker::{Access, Mode, Recording, Tracker};

use crate::copies::{Resources, Subject, USES, submit};
use crate::inputs::RESOURCES;
use crate::medians;

pub fn run() -> Vec<String> {
    let devices = [Validation::Off, Validation::WithHazards]
        .map(|validation| Gpu::new(Spec { validation, ..Spec::USUAL }));
    println!(
        "\n| a copy and its barriers | ns | layer adds | vulkano adds | layer / ours | vulkano / ours |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    let [layer, vulkano, checked, written] = copy_costs(&devices, Subject::Buffers);
    copy_costs(&devices, Subject::Levels);
    print_single_costs(&devices[0]);
    vec![
        format!("\"checked_vs_layer\":{:.2}", layer / checked),
        format!("\"written_vs_layer\":{:.2}", layer / written),
        format!("\"checked_vs_vulkano\":{:.2}", vulkano / checked),
        format!("\"written_vs_vulkano\":{:.2}", vulkano / written),
    ]
}

/// Prints and gives the nanoseconds that the Khronos layer, vulkano, checking and writing add.
fn copy_costs(devices: &[Gpu; 2], subject: Subject) -> [f64; 4] {
    let mut on_devices = devices.each_ref().map(|gpu| (gpu, Resources::on_device(subject, gpu)));
    let mut tracked = [Mode::Check, Mode::Write].map(|mode| {
        let tracker = Tracker::new(devices[0].profile.clone(), None);
        let resources = Resources::tracked(subject, &tracker, RESOURCES);
        (mode, tracker.recording(devices[0].family).unwrap(), tracker, resources)
    });
    #[cfg(feature = "vulkano")]
    let peer = crate::peer::Peer::new(&devices[0].name);
    let costs = medians(|seed| {
        // Each contender is warmed up on another frame.
        let seeds = [!seed, seed];
        let [ash, layer] = on_devices
            .each_mut()
            .map(|(gpu, resources)| seeds.map(|seed| resources.frame(seed).on_device(gpu))[1]);
        #[cfg(feature = "vulkano")]
        let vulkano = seeds.map(|seed| peer.copy(subject, &subject.copies(seed)))[1];
        #[cfg(not(feature = "vulkano"))]
        let vulkano = f64::NAN;
        let [checked, written] = tracked.each_mut().map(|(mode, it, tracker, resources)| {
            seeds.map(|seed| resources.frame(seed).tracked(tracker, it, *mode))[1]
        });
        [layer - ash, vulkano - ash, checked, written]
    });
    let [layer, vulkano, checked, written] = costs;
    for (mode, ours) in [("checked", checked), ("written", written)] {
        println!(
            "| {}, {mode} | {ours:.0} | {layer:.0} | {vulkano:.0} | {:.1} | {:.1} |",
            subject.label(),
            layer / ours,
            vulkano / ours
        );
    }
    costs
}

fn print_single_costs(gpu: &Gpu) {
    let mut both = [1000, 100_000].map(|count| {
        let tracker = Tracker::new(gpu.profile.clone(), None);
        let resources = Resources::tracked(Subject::Buffers, &tracker, count);
        let buffers = resources.handles[..RESOURCES].iter().copied().map(vk::Buffer::from_raw);
        (tracker.recording(gpu.family).unwrap(), tracker, Vec::from_iter(buffers))
    });
    let costs = medians::<6>(|_| {
        let rows = both
            .each_mut()
            .map(|(it, tracker, buffers)| [(); 2].map(|()| single_costs(tracker, it, buffers))[1]);
        std::array::from_fn(|column| rows[column / 3][column % 3])
    });
    println!("\n| ns | 1,000 live resources | 100,000 |\n|---|--:|--:|");
    for (index, label) in ["a use", "a global barrier", "a submission"].iter().enumerate() {
        println!("| {label} | {:.0} | {:.0} |", costs[index], costs[index + 3]);
    }
}

/// Nanoseconds for a use, a global barrier, and the submission of one use.
fn single_costs(tracker: &Tracker, it: &mut Recording, buffers: &[vk::Buffer]) -> [f64; 3] {
    let barrier = [between(USES[1], USES[0]).unwrap()];
    std::array::from_fn(|column| {
        let start = Instant::now();
        unsafe { it.begin(vk::CommandBuffer::null()) };
        for buffer in buffers {
            match column {
                1 => {
                    unsafe { it.barrier(&vk::DependencyInfo::default().memory_barriers(&barrier)) }
                        .unwrap()
                }
                _ => it.check("vkCmdFillBuffer", &[Access::buffer(*buffer, USES[1])]).unwrap(),
            }
            if column == 2 {
                submit(tracker, it);
                unsafe { it.begin(vk::CommandBuffer::null()) };
            }
        }
        submit(tracker, it);
        start.elapsed().as_nanos() as f64 / buffers.len() as f64
    })
}
