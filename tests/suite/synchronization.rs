//! Hazards, and the barriers that `between` writes.

use ash::vk::{self, AccessFlags2 as Access, Handle, ImageLayout, PipelineStageFlags2 as Stage};
use fastrand::Rng;
use vk_barrier::HazardKind::{self, *};
use vk_barrier::rules::Stages;
use vk_barrier::{
    Barrier, Scope, Use, between, between_buffer, between_image, hazards, image_hazards,
    transfer_buffer, transfer_image,
};
use vk_barrier_tests::world::profiles;

use crate::found;

const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;
const WRITE: Use = Use::COMPUTE_STORAGE_WRITE;
const READ: Use = Use::FRAGMENT_STORAGE_READ;

fn kinds(earlier: Use, commands: &[&[Barrier]], later: Use) -> Vec<HazardKind> {
    hazards(earlier, commands, later).iter().map(|hazard| hazard.kind()).collect()
}

fn barrier(src: (Stage, Access), dst: (Stage, Access)) -> Barrier {
    Barrier::new().src(src.0, src.1).dst(dst.0, dst.1)
}

/// The violations of an image barrier on a device that has everything.
fn violations(family: u32, barrier: vk::ImageMemoryBarrier2) -> Vec<String> {
    let barriers = [barrier.image(vk::Image::from_raw(1))];
    let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
    found(unsafe { profiles()[4].checker(family).unwrap().pipeline_barrier2(&info) })
}

/// One or two named uses, or valid masks of any stages that the first family runs.
fn any_use(rng: &mut Rng) -> Use {
    let mut named = || rng.choice(Use::NAMED).unwrap().1;
    let one = named();
    let other = named();
    let runs: Vec<_> = general_stages().bits().collect();
    let stages = *rng.choice(&runs).unwrap() | *rng.choice(&runs).unwrap();
    let can: Vec<_> = stages
        .expand_on(general_stages())
        .without(Stages::ALL_COMMANDS)
        .accesses()
        .bits()
        .collect();
    let accesses = *rng.choice(&can).unwrap() | *rng.choice(&can).unwrap();
    let masks = Use::new(Stage::from_raw(stages.raw()), Access::from_raw(accesses.raw()))
        .in_layout(ImageLayout::GENERAL);
    *rng.choice(&[one, one.and(other), masks]).unwrap()
}

fn general_stages() -> Stages {
    (vk_barrier::rules::QueueFlags::GRAPHICS | vk_barrier::rules::QueueFlags::COMPUTE).stages()
}

#[test]
fn execution_scopes_take_in_earlier_and_later_stages_and_access_scopes_do_not() {
    let wide = barrier(
        (Stage::FRAGMENT_SHADER, Access::MEMORY_WRITE),
        (Stage::VERTEX_SHADER, Access::MEMORY_READ),
    );
    let vertex_write = Use::new(Stage::VERTEX_SHADER, Access::SHADER_WRITE);
    assert_eq!(kinds(Use::VERTEX_STORAGE_READ, &[&[wide]], Use::FRAGMENT_STORAGE_WRITE), []);
    assert_eq!(kinds(vertex_write, &[&[wide]], Use::VERTEX_STORAGE_READ), [ReadAfterWrite]);
    assert_eq!(kinds(Use::FRAGMENT_STORAGE_WRITE, &[&[wide]], READ), [ReadAfterWrite]);
    assert_eq!(kinds(Use::FRAGMENT_STORAGE_WRITE, &[&[wide]], Use::VERTEX_STORAGE_READ), []);
}

#[test]
fn the_ends_of_the_pipe_order_everything_or_nothing_and_make_nothing_visible() {
    let all = barrier(
        (Stage::BOTTOM_OF_PIPE, Access::MEMORY_WRITE),
        (Stage::TOP_OF_PIPE, Access::MEMORY_READ),
    );
    let none = barrier((Stage::TOP_OF_PIPE, Access::NONE), (Stage::BOTTOM_OF_PIPE, Access::NONE));
    assert_eq!(kinds(READ, &[&[all]], WRITE), []);
    assert_eq!(kinds(WRITE, &[&[all]], READ), [ReadAfterWrite]);
    assert_eq!(kinds(READ, &[&[none]], WRITE), [WriteAfterRead]);
    let commands = barrier(
        (Stage::ALL_COMMANDS, Access::MEMORY_WRITE),
        (Stage::ALL_COMMANDS, Access::MEMORY_READ),
    );
    assert_eq!(kinds(WRITE, &[&[commands]], READ), []);
    assert_eq!(kinds(WRITE, &[&[commands]], Use::HOST_READ), [ReadAfterWrite]);
}

#[test]
fn barriers_chain_across_commands_in_order_and_not_within_one() {
    let available =
        barrier((Stage::COMPUTE_SHADER, Access::SHADER_WRITE), (Stage::COPY, Access::NONE));
    let visible =
        barrier((Stage::ALL_TRANSFER, Access::NONE), (Stage::FRAGMENT_SHADER, Access::SHADER_READ));
    let unlinked =
        barrier((Stage::BLIT, Access::NONE), (Stage::FRAGMENT_SHADER, Access::SHADER_READ));
    assert_eq!(kinds(WRITE, &[&[available], &[visible]], READ), []);
    for broken in [
        &[&[available, visible][..]][..],
        &[&[visible], &[available]],
        &[&[available], &[unlinked]],
        &[],
    ] {
        assert_eq!(kinds(WRITE, broken, READ), [ReadAfterWrite]);
    }
}

#[test]
fn a_transition_races_like_a_write() {
    let transition =
        Barrier::new().layouts(ImageLayout::GENERAL, ImageLayout::SHADER_READ_ONLY_OPTIMAL);
    assert_eq!(kinds(READ, &[&[Barrier::new()]], READ), []);
    assert_eq!(kinds(READ, &[&[transition]], READ), [ReadAfterWrite, WriteAfterRead]);
    assert_eq!(kinds(Use::NOTHING, &[&[transition], &[transition]], Use::NOTHING), []);
    let all = (Stage::ALL_COMMANDS, Access::MEMORY_READ | Access::MEMORY_WRITE);
    assert_eq!(kinds(Use::NOTHING, &[&[transition], &[barrier(all, all)]], READ), []);
}

#[test]
fn the_suggested_change_closes_the_hazard() {
    let rng = &mut Rng::with_seed(7);
    let mut closed = 0;
    for _ in 0..600 {
        let earlier = any_use(rng);
        let later = any_use(rng);
        let given: Vec<_> = (0..rng.usize(1..4))
            .map(|_| {
                let src = any_use(rng);
                let dst = any_use(rng);
                let masks = barrier(
                    (src.stage_mask(), src.access_mask()),
                    (dst.stage_mask(), dst.access_mask()),
                );
                if rng.u8(..3) == 0 { masks.layouts(src.layout(), dst.layout()) } else { masks }
            })
            .collect();
        let chunks =
            |barriers: &[Barrier]| hazards(earlier, &barriers.chunks(1).collect::<Vec<_>>(), later);
        for hazard in chunks(&given) {
            let mut widened = given.clone();
            for change in hazard.fix() {
                let one = &mut widened[change.barrier.unwrap().0];
                let raw = change.bits.raw();
                *one = match change.scope {
                    Scope::FirstSynchronization => one.src(Stage::from_raw(raw), Access::NONE),
                    Scope::FirstAccess => one.src(Stage::NONE, Access::from_raw(raw)),
                    Scope::SecondSynchronization => one.dst(Stage::from_raw(raw), Access::NONE),
                    Scope::SecondAccess => one.dst(Stage::NONE, Access::from_raw(raw)),
                };
            }
            assert!(
                chunks(&widened).iter().all(|left| left.kind() != hazard.kind()),
                "{hazard}\n{earlier:?} {given:?} {later:?}"
            );
            closed += 1;
        }
    }
    assert!(closed > 300);
}

#[test]
fn what_between_writes_breaks_no_rule() {
    let rng = &mut Rng::with_seed(8);
    let mut written = 0;
    for _ in 0..2000 {
        let earlier = any_use(rng);
        let later = any_use(rng);
        // Vulkan lets no transition wait for the host but from a layout that the host can use.
        let is_barred =
            earlier.stage_mask().contains(Stage::HOST) && earlier.layout() != ImageLayout::GENERAL;
        if let Some(barrier) =
            between_image(earlier, later, vk::Image::null(), COLOR).filter(|_| !is_barred)
        {
            assert_eq!(violations(0, barrier), [""; 0], "{earlier:?} {later:?}");
            written += 1;
        }
    }
    assert!(written > 1000);
}

#[test]
fn a_build_input_a_grouped_extension_access_and_a_signal_are_all_waited_for() {
    let input = Use::VERTEX_BUFFER.and(Use::ACCELERATION_STRUCTURE_INPUT);
    let stages = Stage::VERTEX_ATTRIBUTE_INPUT | Stage::ACCELERATION_STRUCTURE_BUILD_KHR;
    assert_eq!(between(Use::TRANSFER_DST, input).unwrap().dst_stage_mask, stages);
    let predicate = Use::new(Stage::ALL_GRAPHICS, Access::CONDITIONAL_RENDERING_READ_EXT);
    assert_eq!(kinds(Use::TRANSFER_DST, &[], predicate), [ReadAfterWrite]);

    let signal = Use::new(Stage::COLOR_ATTACHMENT_OUTPUT, Access::NONE);
    let last = |later| between_image(Use::TRANSFER_DST, later, vk::Image::null(), COLOR).unwrap();
    assert_eq!(last(Use::PRESENT.and(signal)).dst_stage_mask, Stage::COLOR_ATTACHMENT_OUTPUT);
    assert_eq!(last(Use::PRESENT).dst_stage_mask, Stage::NONE);
}

#[test]
fn discarding_starts_from_undefined_and_still_waits() {
    let sampled = Use::FRAGMENT_SAMPLED;
    let drawn = Use::COLOR_ATTACHMENT;
    let old = |earlier, later| {
        let b = between_image(earlier, later, vk::Image::null(), COLOR).unwrap();
        assert_eq!((b.src_stage_mask, b.new_layout), (Stage::FRAGMENT_SHADER, drawn.layout()));
        b.old_layout
    };
    assert_eq!(old(sampled.discarding(), drawn), ImageLayout::UNDEFINED);
    assert_eq!(old(sampled, Use::NOTHING.and(drawn.discarding())), ImageLayout::UNDEFINED);
    assert_eq!(old(sampled, drawn.discarding().and(drawn)), sampled.layout());
}

#[test]
fn layouts_are_followed_by_their_meaning() {
    let step = |old, new| {
        let all = (Stage::ALL_COMMANDS, Access::MEMORY_READ);
        barrier(all, all).layouts(old, new)
    };
    let wrong = |commands: &[&[Barrier]]| {
        let found = image_hazards(Use::TRANSFER_SRC, commands, Use::FRAGMENT_SAMPLED, COLOR);
        found.iter().map(|hazard| hazard.to_string()).collect::<String>()
    };
    let from = ImageLayout::TRANSFER_SRC_OPTIMAL;
    let to = ImageLayout::READ_ONLY_OPTIMAL;
    assert!(wrong(&[]).starts_with(
        "WRONG_LAYOUT: the image is in TRANSFER_SRC_OPTIMAL, but the later use needs"
    ));
    assert_eq!(wrong(&[&[step(from, to)]]), "");
    assert!(
        wrong(&[&[step(ImageLayout::GENERAL, to)]])
            .ends_with("set oldLayout to TRANSFER_SRC_OPTIMAL")
    );
    let release = step(from, to).queue_families(0, 1);
    assert_eq!(wrong(&[&[release], &[release]]), "");
    assert!(
        between_image(
            Use::FRAGMENT_SAMPLED,
            Use::COMPUTE_SAMPLED.in_layout(to),
            vk::Image::null(),
            COLOR
        )
        .is_none()
    );
}

#[test]
fn a_transfer_is_a_release_and_an_acquire_that_each_suit_their_queue() {
    let pair =
        transfer_image(Use::TRANSFER_DST, Use::FRAGMENT_SAMPLED, (2, 0), vk::Image::null(), COLOR)
            .unwrap();
    let bare = Barrier::new()
        .layouts(ImageLayout::TRANSFER_DST_OPTIMAL, ImageLayout::SHADER_READ_ONLY_OPTIMAL)
        .queue_families(2, 0);
    assert_eq!(Barrier::from(&pair.release), bare.src(Stage::ALL_TRANSFER, Access::TRANSFER_WRITE));
    assert_eq!(
        Barrier::from(&pair.acquire),
        bare.dst(Stage::FRAGMENT_SHADER, Access::SHADER_SAMPLED_READ)
    );
    assert_eq!([violations(2, pair.release), violations(0, pair.acquire)].concat(), [""; 0]);

    let idle = Barrier::from(&pair.acquire).recorded_on(2);
    assert_eq!(
        kinds(Use::TRANSFER_DST, &[&[bare], &[(&pair.acquire).into()]], Use::FRAGMENT_SAMPLED),
        [WriteAfterWrite]
    );
    assert_eq!(kinds(Use::TRANSFER_DST, &[&[idle]], Use::FRAGMENT_SAMPLED), [WriteAfterWrite]);
    assert_eq!(kinds(Use::TRANSFER_DST, &[&[(&pair.acquire).into()]], Use::FRAGMENT_SAMPLED), []);
    let copy = Use::new(Stage::COPY, Access::TRANSFER_WRITE);
    let plain = transfer_image(copy, copy, (2, 0), vk::Image::null(), COLOR).unwrap();
    assert_eq!([violations(2, plain.release), violations(0, plain.acquire)].concat(), [""; 0]);

    let to_host = transfer_buffer(READ, Use::HOST_READ, (0, 2), vk::Buffer::null()).unwrap();
    assert_eq!(
        Barrier::from(&to_host.release),
        Barrier::new().queue_families(0, 2).src(Stage::FRAGMENT_SHADER, Access::NONE)
    );
    assert_eq!(Barrier::from(&to_host.acquire), Barrier::new().queue_families(0, 2));
    assert!(transfer_buffer(WRITE, READ, (1, 1), vk::Buffer::null()).is_none());
    assert_eq!(between_buffer(WRITE, READ, vk::Buffer::from_raw(3)).unwrap().buffer.as_raw(), 3);
}
