//! Seeded programs, held to the reference model: their findings, and the barriers written for them.

mod advice;
mod calls;
mod checked;
mod edits;
mod frames;
mod maker;
mod original;
mod player;
mod prepared;

use std::collections::BTreeSet;
use std::fmt::Write;

use fastrand::Rng;
use vk_barrier_tests::reference::program::Step;
use vk_barrier_tests::reference::{Fault, Judge};
use vk_barrier_tracker::{Cause, Error, Finding, Mode};

use player::Player;

const PROGRAMS: u64 = 20_000;
const MAX_FIXES: usize = 24;

/// Each step with its queue.
type Program = Vec<(usize, Step)>;

#[test]
fn findings_agree_with_the_model_however_a_program_is_cut() {
    let mut seen = [0; 5];
    for_each_seed(|seed| {
        let (program, faults) = checked::program(seed);
        faults.iter().for_each(|fault| seen[*fault as usize] += 1);
        for cuts in [None, Some(Rng::with_seed(seed))] {
            let played = Player::new(Mode::Check, false, cuts).play(&program);
            assert!(played.error.is_none(), "{:?} with seed {seed}", played.error);
            let findings: Vec<_> =
                played.findings.iter().filter(|one| fault_of(one).is_some()).collect();
            let found: BTreeSet<_> = findings.iter().filter_map(|one| fault_of(one)).collect();
            let last = (program.len() - 1).to_string();
            let is_early =
                |one: &&Finding| one.call.label.as_ref().is_some_and(|own| **own != last);
            // The first fault of a step may hide its others.
            let agrees =
                if faults.is_empty() { found.is_empty() } else { !found.is_disjoint(&faults) };
            if !agrees || findings.iter().any(is_early) {
                return Err((program, format!("the model has {faults:?}, and we {findings:#?}")));
            }
        }
        Ok(())
    });
    let [races, layouts, unowned, rules, _] = seen;
    assert!(
        races > PROGRAMS / 5 && layouts.min(unowned).min(rules) > 50,
        "too few faults: {seen:?}"
    );
}

#[test]
fn written_barriers_satisfy_the_model_in_the_order_of_their_recording() {
    let mut refused = 0;
    for_each_seed(|seed| {
        let is_joint = seed % 4 == 0;
        let program = prepared::program(seed);
        let played = Player::new(Mode::Write, is_joint, Some(Rng::with_seed(seed))).play(&program);
        match played.error {
            // A pass that is suspended in one command buffer leaves no place for a barrier in the next.
            Some(Error::InsideRenderPass(_)) => refused += 1,
            Some(error) => return Err((program, error.to_string())),
            None => {}
        }
        let mut judge = Judge::default();
        for (index, (queue, step)) in played.program.iter().enumerate() {
            let faults = judge.add(*queue, step);
            if !faults.is_empty() {
                return Err((played.program[..=index].to_vec(), format!("{faults:?}")));
            }
        }
        // A program may read what it has itself thrown away. The model knows which that is.
        let is_right = played.findings.iter().all(|one| matches!(one.cause, Cause::Discarded))
            && !judge.has_lost_contents();
        is_right.then_some(()).ok_or((played.program, format!("{:#?}", played.findings)))
    });
    assert!(refused < PROGRAMS / 20, "{refused} programs were refused");
}

#[test]
fn a_fix_that_is_followed_to_the_letter_satisfies_the_model() {
    let mut wrong = 0;
    let mut mended = 0;
    for_each_seed(|seed| {
        let mut program = checked::program(seed).0;
        let api = original::choose_api(seed, &mut program);
        if !faults_in(&program).iter().any(|one| matches!(one, Fault::Race | Fault::Layout)) {
            return Ok(());
        }
        wrong += 1;
        let mut followed = Vec::new();
        // A seeded step has several mistakes at once, each of which may hide the next.
        for _ in 0..MAX_FIXES {
            let played = Player::new(Mode::Check, false, None).with_api(api).play(&program);
            let Some(first) = played.findings.into_iter().find(|one| fault_of(one).is_some())
            else {
                mended += 1;
                let left = faults_in(&program);
                return left
                    .is_empty()
                    .then_some(())
                    .ok_or((program, format!("{left:?} after {followed:#?}")));
            };
            // Most that are left need a new semaphore, which no edit gives.
            let edited = edits::follow(&program, &first.edits).filter(|_| !first.edits.is_empty());
            let Some(edited) = edited else { return Ok(()) };
            program = edited;
            followed.push(first);
        }
        Err((program, format!("the fixes do not end: {followed:#?}")))
    });
    assert!(mended > wrong / 3, "only {mended} of {wrong} programs were mended");
}

/// What the model finds, but for contents that the program has thrown away.
fn faults_in(program: &Program) -> Vec<Fault> {
    let mut judge = Judge::default();
    let faults = program.iter().flat_map(|(queue, step)| judge.add(*queue, step));
    faults.filter(|fault| *fault != Fault::ContentsLost).collect()
}

fn for_each_seed(test: impl FnMut(u64) -> Result<(), (Program, String)>) {
    for_seeds_below(PROGRAMS, test);
}

/// Fails with the shortest program that `test` fails on.
fn for_seeds_below(end: u64, mut test: impl FnMut(u64) -> Result<(), (Program, String)>) {
    let failures = (0..end).filter_map(|seed| Some((seed, test(seed).err()?)));
    let failures: Vec<_> = failures.collect();
    let Some((seed, (program, why))) = failures.iter().min_by_key(|(_, (steps, _))| steps.len())
    else {
        return;
    };
    let mut listing = String::new();
    for (index, (queue, step)) in program.iter().enumerate() {
        writeln!(listing, "{index}, on queue {queue}: {step:x?}").unwrap();
    }
    panic!("{} programs differ. The shortest has seed {seed}:\n{listing}{why}", failures.len());
}

/// What the model calls a finding. It does not judge single calls, or what a program discards.
fn fault_of(finding: &Finding) -> Option<Fault> {
    match finding.cause {
        Cause::Race { .. } => Some(Fault::Race),
        Cause::Layout { .. } => Some(Fault::Layout),
        Cause::Unowned(_) => Some(Fault::Unowned),
        Cause::Rule(_) => Some(Fault::Rule),
        _ => finding.id.ends_with("-suspended").then_some(Fault::Rule),
    }
}
