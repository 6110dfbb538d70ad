//! Advice on right programs, followed to the letter and then judged by the model.

use std::collections::BTreeMap;

use fastrand::Rng;
use vk_barrier_tests::reference::program::{Barrier, GENERAL, Step, UNDEFINED};
use vk_barrier_tracker::Mode;
use vk_barrier_tracker::observer::Advice;

use super::maker::EVERYTHING;
use super::player::Player;
use super::{Program, checked, edits, faults_in, for_each_seed};

#[test]
fn advice_keeps_a_program_right_whether_one_piece_is_followed_or_all() {
    let mut followed = BTreeMap::<_, u32>::new();
    for_each_seed(|seed| {
        let mut rng = Rng::with_seed(seed);
        let program = right_program(seed, &mut rng);
        let cuts = rng.bool().then(|| rng.fork());
        let advice = Player::new(Mode::Check, false, cuts).with_advice().play(&program).advice;
        let advice: Vec<_> = advice.iter().filter(|one| !one.edits.is_empty()).collect();
        advice.iter().for_each(|one| *followed.entry(one.id).or_default() += 1);
        let Err(together) = follow(&program, &advice) else {
            return rng.choice(&advice).map_or(Ok(()), |one| follow(&program, &[one]));
        };
        advice.iter().try_for_each(|one| follow(&program, &[one])).and(Err(together))
    });
    assert!(followed.len() == 4 && followed.values().all(|count| *count > 20), "{followed:?}");
}

fn follow(program: &Program, advice: &[&Advice]) -> Result<(), (Program, String)> {
    let all: Vec<_> = advice.iter().flat_map(|one| one.edits.clone()).collect();
    let faults = faults_in(&edits::follow(program, &all).unwrap());
    if faults.is_empty() {
        return Ok(());
    }
    let words: Vec<_> = advice.iter().map(ToString::to_string).collect();
    Err((program.clone(), format!("{faults:?} after\n{}", words.join("\n"))))
}

/// A seeded program, in which some barriers are widened, and some transitions make a detour.
fn right_program(seed: u64, rng: &mut Rng) -> Program {
    let (mut plain, faults) = checked::program(seed);
    plain.truncate(plain.len() - usize::from(!faults.is_empty()));
    let widens = rng.bool();
    let mut wasteful = Program::new();
    for (queue, step) in &plain {
        let Step::Barriers(barriers) = step else {
            wasteful.push((*queue, step.clone()));
            continue;
        };
        let mut barriers = barriers.clone();
        for barrier in barriers.iter_mut().filter(|_| widens && rng.usize(..4) > 0) {
            barrier.src = EVERYTHING;
            barrier.dst = EVERYTHING;
        }
        let detour = detour(&barriers[0]).filter(|_| rng.usize(..4) == 0);
        let calls = [barriers].into_iter().chain(detour.into_iter().flatten().map(|one| vec![one]));
        wasteful.extend(calls.map(|call| (*queue, Step::Barriers(call))));
    }
    if faults_in(&wasteful).is_empty() { wasteful } else { plain }
}

/// Two transitions that follow a barrier, and leave its layout as it was.
fn detour(barrier: &Barrier) -> Option<[Barrier; 2]> {
    let layout = Some(barrier.layouts.1).filter(|own| ![UNDEFINED, GENERAL].contains(own))?;
    let with = |layouts| Barrier { src: EVERYTHING, layouts, families: None, ..barrier.clone() };
    Some([with((layout, GENERAL)), with((GENERAL, layout))])
}
