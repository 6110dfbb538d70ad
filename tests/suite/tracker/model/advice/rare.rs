//! Right programs of shapes that seeds seldom give, and that advice must leave right.

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use vk_barrier_tests::reference::Masks;
use vk_barrier_tests::reference::program::{
    Barrier, Draw, GENERAL, InPass, Layout, PRESENT_SRC, Pass, Step, Subpass, SubpassDependency,
    UNDEFINED, Use,
};
use vk_barrier_tests::reference::world::Resource::{
    self, Heap, Overlay, Picture, Resolved, Screen,
};
use vk_barrier_tracker::Mode;

use super::follow;
use crate::tracker::model::maker::{ALL_COMMANDS, EVERYTHING};
use crate::tracker::model::player::Player;
use crate::tracker::model::{Program, faults_in};

const COPY: u64 = S::COPY.as_raw();
const COMPUTE: u64 = S::COMPUTE_SHADER.as_raw();
const FRAGMENT: u64 = S::FRAGMENT_SHADER.as_raw();
const COPY_READ: Masks = (COPY, A::TRANSFER_READ.as_raw());
const COMPUTE_READ: Masks = (COMPUTE, A::SHADER_STORAGE_READ.as_raw());
const COMPUTE_WRITE: Masks = (COMPUTE, A::SHADER_STORAGE_WRITE.as_raw());
const FRAGMENT_WRITE: Masks = (FRAGMENT, A::SHADER_STORAGE_WRITE.as_raw());

#[test]
fn barriers_on_two_aliases_work_only_in_turn() {
    assert_stays_right([
        command(Overlay, COMPUTE_WRITE, UNDEFINED),
        barrier(Some(Overlay), COMPUTE_WRITE, (COMPUTE, 0), UNDEFINED),
        barrier(Some(Heap), (COMPUTE, 0), COMPUTE_READ, UNDEFINED),
        command(Heap, COMPUTE_READ, UNDEFINED),
    ]);
}

#[test]
fn a_barrier_that_waits_for_all_commands_waits_for_the_transition_of_the_call_before() {
    let first = [
        barrier(Some(Picture), (0, 0), (0, 0), GENERAL),
        barrier(Some(Resolved), EVERYTHING, (FRAGMENT, EVERYTHING.1), GENERAL),
        Step::Signal(0, FRAGMENT),
    ];
    let second =
        [Step::Await(0, FRAGMENT), Step::Idle, barrier(Some(Picture), (0, 0), (0, 0), GENERAL)];
    let on = |queue| move |step| (queue, step);
    assert_program_stays_right(&first.map(on(0)).into_iter().chain(second.map(on(2))).collect());
}

#[test]
fn a_read_comes_before_the_next_frames_write_by_way_of_the_present() {
    assert_stays_right([
        Step::Acquire(ALL_COMMANDS),
        barrier(Some(Screen), EVERYTHING, (COPY | FRAGMENT, COPY_READ.1), PRESENT_SRC),
        command(Screen, COPY_READ, PRESENT_SRC),
        barrier(None, (COPY, 0), (FRAGMENT, 0), UNDEFINED),
        Step::Present(Some(FRAGMENT)),
        Step::Acquire(COMPUTE),
        command(Screen, COMPUTE_WRITE, PRESENT_SRC),
    ]);
}

#[test]
fn a_read_that_the_present_does_not_wait_for_needs_a_barrier_in_the_next_frame() {
    assert_stays_right([
        Step::Acquire(ALL_COMMANDS),
        barrier(Some(Screen), EVERYTHING, EVERYTHING, PRESENT_SRC),
        command(Screen, COPY_READ, PRESENT_SRC),
        Step::Present(Some(FRAGMENT)),
        Step::Acquire(COMPUTE),
        barrier(None, EVERYTHING, EVERYTHING, UNDEFINED),
        command(Screen, COMPUTE_WRITE, PRESENT_SRC),
    ]);
}

#[test]
fn a_read_of_the_last_frame_may_count_on_a_barrier_before_the_present_or_after_the_acquire() {
    let across = |dst, after_acquire: Option<Step>| {
        let first = [
            Step::Acquire(ALL_COMMANDS),
            barrier(Some(Screen), EVERYTHING, dst, PRESENT_SRC),
            Step::Present(Some(FRAGMENT)),
            Step::Acquire(COPY),
        ];
        let read = command(Screen, COMPUTE_READ, PRESENT_SRC);
        assert_stays_right(first.into_iter().chain(after_acquire).chain([read]));
    };
    across((COMPUTE | FRAGMENT, COMPUTE_READ.1), None);
    across((FRAGMENT, 0), Some(barrier(None, (COPY, 0), COMPUTE_READ, UNDEFINED)));
}

#[test]
fn a_dependency_from_one_subpass_does_not_cover_the_same_write_in_an_earlier_one() {
    let mut atomic = Use { is_atomic: true, ..use_of(Picture, FRAGMENT_WRITE, UNDEFINED) };
    atomic.part.columns = 0..1;
    // For this the barrier waits for fragment shaders anyway, and so chains on from the dependency.
    let mut read = use_of(Picture, (FRAGMENT, COMPUTE_READ.1), UNDEFINED);
    read.part.columns = 1..2;
    let draw =
        Draw { uses: vec![atomic, read], writes_color: false, tests: None, reads_inputs: false };
    let subpass =
        Subpass { view_mask: 0, references: Vec::new(), commands: vec![InPass::Draw(draw)] };
    let from_second = SubpassDependency {
        src_subpass: Some(1),
        dst_subpass: None,
        src: FRAGMENT_WRITE,
        dst: (FRAGMENT, 0),
    };
    let pass = Pass {
        is_dynamic: false,
        area: 0..2,
        attachments: Vec::new(),
        subpasses: vec![subpass; 2],
        dependencies: vec![from_second],
    };
    assert_stays_right([Step::Pass(pass), barrier(Some(Picture), EVERYTHING, EVERYTHING, GENERAL)]);
}

#[track_caller]
fn assert_stays_right(steps: impl IntoIterator<Item = Step>) {
    assert_program_stays_right(&steps.into_iter().map(|step| (0, step)).collect());
}

#[track_caller]
fn assert_program_stays_right(program: &Program) {
    assert_eq!(faults_in(program), []);
    let advice = Player::new(Mode::Check, false, None).with_advice().play(program).advice;
    if let Err((_, why)) = follow(program, &Vec::from_iter(&advice)) {
        panic!("{why}");
    }
}

fn command(resource: Resource, masks: Masks, layout: Layout) -> Step {
    Step::Command(vec![use_of(resource, masks, layout)])
}

fn use_of(resource: Resource, masks: Masks, layout: Layout) -> Use {
    Use { part: resource.whole(), masks, layout, is_atomic: false, discards: false }
}

/// On all memory without a resource. It is a transition from `UNDEFINED`, unless that is `layout`.
fn barrier(resource: Option<Resource>, src: Masks, dst: Masks, layout: Layout) -> Step {
    let part = resource.map(Resource::whole);
    Step::Barriers(vec![Barrier { part, src, dst, layouts: (UNDEFINED, layout), families: None }])
}
