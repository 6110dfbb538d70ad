//! Real commands in pairs around seeded barriers, with the layer's hazards held against ours.

use std::collections::BTreeSet;

use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};
use fastrand::Rng;
use vk_barrier::rules::{RELEASE, Stages};
use vk_barrier::{Barrier, Use, hazards};
use vk_barrier_tests::device::{Gpu, Spec};
use vk_barrier_tests::golden;

use super::operations::{Operation, Operations};

const COMBINATIONS: usize = 3000;

struct Case<'a> {
    earlier: &'a Operation<'a>,
    later: &'a Operation<'a>,
    barriers: Vec<vk::ImageMemoryBarrier2<'static>>,
    ours: BTreeSet<String>,
    layers: BTreeSet<String>,
}

/// What differs, how to tell, and why.
type Difference = (&'static str, fn(&Case) -> bool, &'static str);

const DIFFERENCES: &[Difference] = &[
    (
        "We report more kinds",
        |case| !case.layers.is_empty() && case.layers.is_subset(&case.ours),
        "An attachment that is loaded and stored can race in several ways at once, and so can a \
         transition and the use after it. The layer reports one for each command.",
    ),
    (
        "We report a hazard beside `ALL_GRAPHICS`",
        |case| {
            let masks =
                case.barriers.iter().map(|barrier| barrier.src_stage_mask | barrier.dst_stage_mask);
            case.layers.is_subset(&case.ours)
                && masks.into_iter().any(|mask| mask.contains(Stage::ALL_GRAPHICS))
        },
        "`ALL_GRAPHICS` stands for the stages that the registry lists. The layer also lets it order \
         transfers and dispatches.",
    ),
    (
        "We report a write after a write on a loaded attachment",
        |case| {
            let loads = case.later.usage.access_mask().contains(Access::COLOR_ATTACHMENT_READ);
            loads && case.layers.is_empty() && case.ours.iter().eq(["WRITE_AFTER_WRITE"])
        },
        "The barrier covers the load and not the store. The layer knows that the store follows the \
         load. A use does not order its own accesses, so we ask that the write be covered too.",
    ),
];

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn hazards_agree_with_synchronization_validation() {
    let gpu = Gpu::new(Spec::USUAL);
    let operations = Operations::new(&gpu);
    let mut rng = Rng::with_seed(6);
    let mut occurrences = vec![0; DIFFERENCES.len()];
    let mut same = 0;
    let mut hazardous = 0;
    let mut unlisted = Vec::new();
    for _ in 0..COMBINATIONS {
        let case = run(&gpu, &operations, &mut rng);
        hazardous += usize::from(!case.layers.is_empty());
        match DIFFERENCES.iter().position(|listed| listed.1(&case)) {
            _ if case.ours == case.layers => same += 1,
            Some(index) => occurrences[index] += 1,
            None => {
                let barriers: Vec<_> = case.barriers.iter().map(Barrier::from).collect();
                let earlier = case.earlier.usage;
                let later = case.later.usage;
                unlisted.push(format!(
                    "{earlier:?}\n{barriers:?}\n{later:?}\nours {:?}, layer {:?}\n",
                    case.ours, case.layers
                ));
            }
        }
    }
    println!("{same} of {COMBINATIONS} got the same hazards; the layer found some in {hazardous}.");
    unlisted.sort_by_key(String::len);
    assert!(
        unlisted.is_empty(),
        "{} unlisted differences:\n{}",
        unlisted.len(),
        unlisted[..unlisted.len().min(12)].join("\n")
    );
    assert!(
        (COMBINATIONS / 5..COMBINATIONS * 4 / 5).contains(&hazardous),
        "both outcomes should be common"
    );
    assert!(
        gpu.layer.release != RELEASE || !occurrences.contains(&0),
        "a listed difference no longer occurs"
    );
}

#[test]
fn the_docs_show_every_listed_difference() {
    let rows: String =
        DIFFERENCES.iter().map(|listed| format!("| {} | {} |\n", listed.0, listed.2)).collect();
    golden::check_section(
        "docs/differences.md",
        "hazards",
        &format!("| difference | reason |\n|---|---|\n{rows}"),
    );
}

fn run<'a>(gpu: &Gpu, operations: &'a Operations<'a>, rng: &mut Rng) -> Case<'a> {
    let is_image = rng.bool();
    let [earlier, later] = [0, 1].map(|side| rng.choice(operations.on(is_image, side)).unwrap());
    let layouts = (earlier.usage.layout(), later.usage.layout());
    let count = rng.choice([0, 1, 1, 1, 1, 2, 2]).unwrap().max(usize::from(layouts.0 != layouts.1));
    let transition = rng.usize(..count.max(1));
    let link = Use::new(
        rng.choice([Stage::COMPUTE_SHADER, Stage::VERTEX_SHADER, Stage::COPY]).unwrap(),
        Access::NONE,
    );
    let barriers: Vec<_> = (0..count)
        .map(|index| {
            let src = near(if index == 0 { earlier.usage } else { link }, rng);
            let dst = near(if index + 1 == count { later.usage } else { link }, rng);
            let layout = |is_after| if is_after { layouts.1 } else { layouts.0 };
            let barrier = Barrier::new().src(src.0, src.1).dst(dst.0, dst.1);
            let barrier = barrier.layouts(layout(index > transition), layout(index >= transition));
            barrier.image(operations.image.handle, vk::ImageAspectFlags::COLOR)
        })
        .collect();

    gpu.record(|commands| {
        (earlier.record)(commands);
        for barrier in &barriers {
            match is_image {
                true => gpu.barrier(commands, &[], &[*barrier]),
                false => gpu.barrier(
                    commands,
                    &[Barrier::from(barrier).buffer(operations.buffer.handle)],
                    &[],
                ),
            }
            .unwrap();
        }
        (later.record)(commands);
    });
    let kind = |id: &str| id.strip_prefix("SYNC-HAZARD-").map(|kind| kind.replace('-', "_"));
    let layers = gpu
        .layer
        .take()
        .into_iter()
        .map(|message| kind(&message.id).expect(&message.text))
        .collect();
    let commands: Vec<_> = barriers.iter().map(|barrier| [Barrier::from(barrier)]).collect();
    let commands: Vec<_> = commands.iter().map(|command| &command[..]).collect();
    let ours = hazards(earlier.usage, &commands, later.usage)
        .iter()
        .map(|hazard| hazard.kind().to_string())
        .collect();
    Case { earlier, later, barriers, ours, layers }
}

/// Valid masks that are often the use's own, and else a group, a neighbour or too little.
fn near(usage: Use, rng: &mut Rng) -> (Stage, Access) {
    let stages = [
        Stage::NONE,
        Stage::TOP_OF_PIPE,
        Stage::BOTTOM_OF_PIPE,
        Stage::ALL_COMMANDS,
        Stage::ALL_GRAPHICS,
        Stage::ALL_TRANSFER,
        Stage::DRAW_INDIRECT,
        Stage::VERTEX_INPUT,
        Stage::PRE_RASTERIZATION_SHADERS,
        Stage::FRAGMENT_SHADER,
        Stage::COLOR_ATTACHMENT_OUTPUT,
        Stage::COMPUTE_SHADER,
    ];
    let accesses = [
        Access::NONE,
        Access::MEMORY_READ,
        Access::MEMORY_WRITE,
        Access::SHADER_READ,
        Access::SHADER_WRITE,
    ];
    let stage = if rng.u8(..3) == 0 { rng.choice(stages).unwrap() } else { usage.stage_mask() };
    let access = if rng.u8(..3) == 0 { rng.choice(accesses).unwrap() } else { usage.access_mask() };
    (stage, access & Access::from_raw(Stages::from_raw(stage.as_raw()).accesses().raw()))
}
