//! Advice on right programs, followed to the letter and then judged by the model.

mod programs;
mod rare;

use std::collections::BTreeMap;

use fastrand::Rng;
use vk_barrier_tests::reference::program::Step;
use vk_barrier_tests::reference::{Masks, bits, table};
use vk_barrier_tracker::Mode;
use vk_barrier_tracker::observer::Advice;

use super::player::Player;
use super::{PROGRAMS, Program, edits, faults_in, for_each_seed, for_seeds_below, original};

#[test]
fn advice_keeps_a_program_right_whichever_pieces_are_followed() {
    let mut followed = BTreeMap::<_, u32>::new();
    for_each_seed(|seed| {
        let mut rng = Rng::with_seed(seed);
        let mut program = programs::program(seed, &mut rng);
        let api = original::choose_api(seed, &mut program);
        let cuts = rng.bool().then(|| rng.fork());
        let player = Player::new(Mode::Check, false, cuts).with_api(api).with_advice();
        let advice = player.play(&program).advice;
        let advice: Vec<_> = advice.iter().filter(|one| !one.edits.is_empty()).collect();
        advice.iter().for_each(|one| *followed.entry((one.id, api)).or_default() += 1);
        let Err(together) = follow(&program, &advice) else {
            let count = if rng.bool() { 1 } else { rng.usize(..=advice.len()) };
            return follow(&program, &rng.choose_multiple(advice.iter().copied(), count));
        };
        advice.iter().try_for_each(|one| follow(&program, &[one])).and(Err(together))
    });
    // Four kinds have edits, and each must have come up for both commands.
    assert!(followed.len() == 8 && followed.values().all(|count| *count > 20), "{followed:?}");
}

/// Each frame leaves other commands out. An edit to a barrier changes it in all of them.
#[test]
fn advice_keeps_every_frame_right_in_which_a_barrier_has_run() {
    let mut followed = 0;
    for_seeds_below(PROGRAMS / 4, |seed| {
        let mut rng = Rng::with_seed(seed);
        let mut whole = programs::program(seed, &mut rng);
        let api = original::choose_api(seed, &mut whole);
        let frames = [(); 3].map(|()| programs::without_some_commands(&whole, &mut rng));
        if !faults_in(&frames.concat()).is_empty() {
            return Ok(());
        }
        let player = Player::new(Mode::Check, false, None).with_api(api).with_advice();
        let played = player.play_frames(&frames);
        if let Some(error) = played.error {
            return Err((frames.concat(), error.to_string()));
        }
        let advice: Vec<_> = played.advice.iter().filter(|one| !one.edits.is_empty()).collect();
        followed += advice.len();
        follow_in_each(&frames, &advice)
    });
    assert!(followed > 3000, "only {followed} pieces were followed");
}

fn follow(program: &Program, advice: &[&Advice]) -> Result<(), (Program, String)> {
    follow_in_each(std::slice::from_ref(program), advice)
}

fn follow_in_each(frames: &[Program], advice: &[&Advice]) -> Result<(), (Program, String)> {
    let program = &frames.concat();
    let all: Vec<_> = advice.iter().flat_map(|one| one.edits.clone()).collect();
    let edited: Program = frames.iter().flat_map(|one| edits::follow(one, &all).unwrap()).collect();
    let faults = faults_in(&edited);
    let invalid = invalid_masks(&edited);
    let invalid_before = invalid_masks(program);
    if faults.is_empty() && invalid.iter().all(|masks| invalid_before.contains(masks)) {
        return Ok(());
    }
    let words: Vec<_> = advice.iter().map(ToString::to_string).collect();
    Err((
        program.clone(),
        format!("{faults:?} and invalid masks {invalid:x?} after\n{}", words.join("\n")),
    ))
}

/// Those of pipeline barriers that have an access which none of their stages can do.
fn invalid_masks(program: &Program) -> Vec<Masks> {
    let barriers = program.iter().flat_map(|(_, step)| match step {
        Step::Barriers(all) => &all[..],
        _ => &[],
    });
    let is_invalid = |masks: &Masks| !bits(masks.1).all(|access| table().can(masks.0, access));
    barriers.flat_map(|one| [one.src, one.dst]).filter(is_invalid).collect()
}
