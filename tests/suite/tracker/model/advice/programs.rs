//! Seeded programs that are right, and waste something.

use ash::vk::ImageLayout;
use fastrand::Rng;
use vk_barrier_tests::reference::program::{Barrier, GENERAL, Step, UNDEFINED, Use};
use vk_barrier_tests::reference::world::Part;
use vk_barrier_tracker::Mode;

use crate::tracker::model::maker::EVERYTHING;
use crate::tracker::model::player::Player;
use crate::tracker::model::{Program, checked, faults_in, prepared};

pub fn program(seed: u64, rng: &mut Rng) -> Program {
    if rng.bool() { wasteful_program(seed, rng) } else { split_program(seed, rng) }
}

/// A command that is left out stays as one with no use, so that each step keeps its index.
pub fn without_some_commands(program: &Program, rng: &mut Rng) -> Program {
    let mut program = program.clone();
    for (_, step) in program.iter_mut().filter(|_| rng.usize(..3) == 0) {
        if let Step::Command(uses) = step {
            uses.clear();
        }
    }
    program
}

/// A seeded program, in which some barriers are widened, and some commands are repeated after
/// barriers that waste something.
fn wasteful_program(seed: u64, rng: &mut Rng) -> Program {
    let (mut plain, faults) = checked::program(seed);
    plain.truncate(plain.len() - usize::from(!faults.is_empty()));
    let widens = rng.bool();
    let mut wasteful = Program::new();
    for (queue, mut step) in plain.iter().cloned() {
        let mut calls = Vec::new();
        match &mut step {
            Step::Barriers(barriers) if widens => widen_some(barriers, rng),
            Step::Command(uses) if rng.usize(..4) == 0 => {
                let takes_detours = rng.bool();
                calls
                    .extend(uses.iter().flat_map(|one| barriers_before_repeat(one, takes_detours)));
            }
            _ => {}
        }
        if !calls.is_empty() {
            wasteful.push((queue, step.clone()));
            wasteful.extend(calls.into_iter().map(|one| (queue, Step::Barriers(vec![one]))));
        }
        wasteful.push((queue, step));
    }
    if faults_in(&wasteful).is_empty() { wasteful } else { plain }
}

/// A program with the barriers that the tracker writes, each in a call of its own. Some are then
/// made to cover all memory, or widened, so that one call may count on another.
fn split_program(seed: u64, rng: &mut Rng) -> Program {
    let written = Player::new(Mode::Write, false, None).play(&prepared::program(seed)).program;
    let widens = rng.usize(..3) == 0;
    let mut split = Program::new();
    for (queue, step) in written {
        let Step::Barriers(mut barriers) = step else {
            split.push((queue, step));
            continue;
        };
        rng.shuffle(&mut barriers);
        for mut barrier in barriers {
            let only_orders = barrier.layouts.0 == barrier.layouts.1 && barrier.families.is_none();
            barrier.part.take_if(|_| only_orders && rng.usize(..8) == 0);
            if widens {
                widen_some(std::slice::from_mut(&mut barrier), rng);
            }
            split.push((queue, Step::Barriers(vec![barrier])));
        }
    }
    if faults_in(&split).is_empty() { split } else { Program::new() }
}

fn widen_some(barriers: &mut [Barrier], rng: &mut Rng) {
    let sides = barriers.iter_mut().flat_map(|one| [&mut one.src, &mut one.dst]);
    sides.filter(|_| rng.usize(..4) > 0).for_each(|masks| *masks = EVERYTHING);
}

/// One barrier between a use and the same again, or two that lead through another layout and back.
fn barriers_before_repeat(one: &Use, takes_detour: bool) -> Vec<Barrier> {
    let part = Part { columns: one.part.resource.whole().columns, ..one.part.clone() };
    let with =
        |src, dst, layouts| Barrier { part: Some(part.clone()), src, dst, layouts, families: None };
    let own = one.layout;
    if !takes_detour || own == UNDEFINED {
        return vec![with(one.masks, one.masks, (own, own))];
    }
    let other = if own == GENERAL { ImageLayout::TRANSFER_SRC_OPTIMAL.as_raw() } else { GENERAL };
    vec![with(one.masks, EVERYTHING, (own, other)), with(EVERYTHING, one.masks, (other, own))]
}
