//! What a tracked command costs, submission included, and that live resources do not add to it.

use std::time::Instant;

use ash::vk::{self, Handle};
use vk_barrier::{Use, between, between_buffer};
use vk_barrier_tests::device::{Gpu, Spec, Validation};
use vk_barrier_tracker::{Access, Batch, Mode, Recording, Tracker};

use crate::inputs::{BUFFER_SIZE, RESOURCES};
use crate::medians;

const COMMANDS: usize = 2000;
const USES: [Use; 2] = [
    Use::new(vk::PipelineStageFlags2::COPY, vk::AccessFlags2::TRANSFER_READ),
    Use::new(vk::PipelineStageFlags2::COPY, vk::AccessFlags2::TRANSFER_WRITE),
];

/// Copies between random buffers, each with the barriers that a person would write before it.
struct Frame(Vec<([usize; 2], Vec<vk::BufferMemoryBarrier2<'static>>)>);

impl Frame {
    fn new(seed: u64, buffers: &[vk::Buffer]) -> Self {
        let (mut rng, mut last) = (fastrand::Rng::with_seed(seed), vec![Use::NOTHING; RESOURCES]);
        let copy = |_| {
            let from = rng.usize(..RESOURCES);
            let pair = [from, (from + rng.usize(1..RESOURCES)) % RESOURCES];
            let barriers = pair.iter().zip(USES).filter_map(|(index, usage)| {
                between_buffer(std::mem::replace(&mut last[*index], usage), usage, buffers[*index])
            });
            (pair, barriers.collect())
        };
        Self((0..COMMANDS).map(copy).collect())
    }

    fn on_device(&self, gpu: &Gpu, buffers: &[vk::Buffer]) -> f64 {
        let (device, mut start) = (&gpu.device, Instant::now());
        let commands = gpu.record(|commands| unsafe {
            start = Instant::now();
            for ([from, to], barriers) in &self.0 {
                if !barriers.is_empty() {
                    device.cmd_pipeline_barrier2(
                        commands,
                        &vk::DependencyInfo::default().buffer_memory_barriers(barriers),
                    );
                }
                device.cmd_copy_buffer(
                    commands,
                    buffers[*from],
                    buffers[*to],
                    &[vk::BufferCopy::default().size(BUFFER_SIZE)],
                );
            }
            [commands]
        });
        unsafe {
            device.queue_submit(
                gpu.queue,
                &[vk::SubmitInfo::default().command_buffers(&commands)],
                vk::Fence::null(),
            )
        }
        .unwrap();
        let taken = start.elapsed().as_nanos() as f64;
        unsafe { device.queue_wait_idle(gpu.queue) }.unwrap();
        gpu.layer.assert_silent();
        taken / COMMANDS as f64
    }

    fn tracked(
        &self,
        tracker: &Tracker,
        it: &mut Recording,
        buffers: &[vk::Buffer],
        mode: Mode,
    ) -> f64 {
        let start = Instant::now();
        unsafe { it.begin(vk::CommandBuffer::null()) };
        for (pair, barriers) in &self.0 {
            let accesses = [0, 1].map(|side| Access::buffer(buffers[pair[side]], USES[side]));
            if mode == Mode::Check && !barriers.is_empty() {
                unsafe {
                    it.barrier(&vk::DependencyInfo::default().buffer_memory_barriers(barriers))
                }
                .unwrap();
            }
            if mode == Mode::Check {
                it.check("vkCmdCopyBuffer", &accesses)
            } else {
                it.prepare("vkCmdCopyBuffer", &accesses)
            }
            .unwrap();
        }
        submit(tracker, it);
        start.elapsed().as_nanos() as f64 / COMMANDS as f64
    }
}

fn submit(tracker: &Tracker, it: &mut Recording) {
    let (queue, recordings) = (vk::Queue::from_raw(1), &[it.finish().unwrap()]);
    assert!(
        tracker
            .submit(queue, &[Batch { recordings, ..Batch::default() }], vk::Fence::null())
            .unwrap()
            .findings
            .is_empty()
            && it.findings().is_empty()
    );
    tracker.queue_idle(queue);
}

fn info() -> vk::BufferCreateInfo<'static> {
    vk::BufferCreateInfo::default()
        .size(BUFFER_SIZE)
        .usage(vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST)
}

/// A tracker that calls no driver, with a recording and this many buffers.
fn tracker(gpu: &Gpu, count: u64) -> (Tracker, Recording, Vec<vk::Buffer>) {
    let (tracker, buffers) = (
        Tracker::new(gpu.profile.clone(), None),
        Vec::from_iter((1..=count).map(|number| vk::Buffer::from_raw(number * 64))),
    );
    buffers.iter().for_each(|buffer| tracker.add_buffer(*buffer, &info(), "").unwrap());
    (tracker.clone(), tracker.recording(gpu.family).unwrap(), buffers)
}

pub fn run() -> Vec<String> {
    let devices = [Validation::Off, Validation::WithHazards].map(|validation| {
        let gpu = Gpu::new(Spec { validation, ..Spec::USUAL });
        let buffers: Vec<_> = (0..RESOURCES).map(|_| gpu.create_buffer(&info(), true).0).collect();
        (gpu, buffers)
    });
    #[cfg(feature = "vulkano")]
    let peer = crate::peer::Peer::new(&devices[0].0.name);
    let (own, mut it, buffers) = tracker(&devices[0].0, RESOURCES as u64);
    let [layer, vulkano, checked, written] = medians(|seed| {
        let [ash, layer] = devices.each_ref().map(|(gpu, buffers)| {
            [!seed, seed].map(|seed| Frame::new(seed, buffers).on_device(gpu, buffers))[1]
        });
        let frames = [!seed, seed].map(|seed| Frame::new(seed, &buffers));
        #[cfg(feature = "vulkano")]
        let vulkano = frames
            .each_ref()
            .map(|frame| peer.copy(&frame.0.iter().map(|copy| copy.0).collect::<Vec<_>>()))[1];
        #[cfg(not(feature = "vulkano"))]
        let vulkano = f64::NAN;
        let [checked, written] = [Mode::Check, Mode::Write].map(|mode| {
            frames.each_ref().map(|frame| frame.tracked(&own, &mut it, &buffers, mode))[1]
        });
        [layer - ash, vulkano - ash, checked, written]
    });
    println!(
        "\n| a copy and its barriers | ns | layer adds | vulkano adds | layer / ours | vulkano / ours |\n|---|--:|--:|--:|--:|--:|"
    );
    for (label, ours) in [("checked", checked), ("written", written)] {
        println!(
            "| {label} | {ours:.0} | {layer:.0} | {vulkano:.0} | {:.1} | {:.1} |",
            layer / ours,
            vulkano / ours
        );
    }

    let mut both = [1000, 100_000].map(|count| tracker(&devices[0].0, count));
    let [small @ .., a, b, c] = medians::<6>(|_| {
        let [small, large] = both.each_mut().map(|(tracker, it, buffers)| {
            [(); 2].map(|()| single_costs(tracker, it, &buffers[..RESOURCES]))[1]
        });
        std::array::from_fn(|column| if column < 3 { small[column] } else { large[column - 3] })
    });
    println!("\n| ns | 1,000 live resources | 100,000 |\n|---|--:|--:|");
    for ((label, small), large) in
        ["a use", "a global barrier", "a submission"].into_iter().zip(small).zip([a, b, c])
    {
        println!("| {label} | {small:.0} | {large:.0} |");
    }
    vec![
        format!("\"checked_vs_layer\":{:.2}", layer / checked),
        format!("\"written_vs_layer\":{:.2}", layer / written),
    ]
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
