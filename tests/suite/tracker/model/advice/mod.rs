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
use super::{Program, edits, faults_in, for_each_seed, original};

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

fn follow(program: &Program, advice: &[&Advice]) -> Result<(), (Program, String)> {
    let all: Vec<_> = advice.iter().flat_map(|one| one.edits.clone()).collect();
    let edited = edits::follow(program, &all).unwrap();
    let faults = faults_in(&edited);
    let invalid = invalid_masks(&edited);
    if faults.is_empty() && invalid.iter().all(|masks| invalid_masks(program).contains(masks)) {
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
