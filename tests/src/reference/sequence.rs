//! Two uses with barrier commands between them, as a graph.

use std::collections::BTreeSet;

use super::graph::{Dependency, Graph, Kind, Operation, Race, Span};
use super::table::{ALL_COMMANDS, BOTTOM, Masks, Reading, TOP, bits, table};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Half {
    Release,
    Acquire,
}

/// One barrier.
#[derive(Debug, Clone, Copy, Default)]
pub struct Link {
    pub src: Masks,
    pub dst: Masks,
    pub is_transition: bool,
    pub half: Option<Half>,
}

/// The kinds of race. Each use is the list of the uses that were joined into it.
pub fn races(
    earlier: &[Masks],
    commands: &[Vec<Link>],
    later: &[Masks],
    reading: Reading,
) -> BTreeSet<Race> {
    let mut graph = Graph::default();
    let mut transitions = Vec::new();
    for (at, command) in (1..).step_by(2).zip(commands) {
        for link in command {
            let dependency =
                Dependency::new(Span::until(0, at - 1), link.src, Span::since(0, at + 1), link.dst);
            let own = vec![graph.add(dependency)];
            let kind = Kind::Transition { follows: own.clone(), precedes: own };
            if link.is_transition || link.half.is_some() {
                transitions.push((Operation::new(0, at, kind), link.half));
            }
        }
    }
    let mut found = BTreeSet::new();
    let mut live = operations(earlier, 0, reading);
    // A semaphore stands between the halves of a transfer, so neither looks across it.
    for (transition, half) in transitions {
        let before = live.iter().filter(|_| half != Some(Half::Acquire));
        found.extend(before.filter_map(|one| graph.race(one, &transition, &|_| true)));
        live = Vec::from_iter((half != Some(Half::Release)).then_some(transition));
    }
    let end = 2 * commands.len();
    for other in operations(later, end.max(1), reading)
        .iter()
        .filter(|one| !matches!(one.kind, Kind::Access((_, 0))))
    {
        found.extend(live.iter().filter_map(|one| graph.race(one, other, &|_| true)));
    }
    // A later stage with no access is a signal, which must come after a transition.
    let signals = later.iter().filter(|usage| usage.1 == 0).flat_map(|usage| bits(usage.0));
    for stage in signals.filter(|stage| *stage != TOP || reading == Reading::Possible) {
        let stage = if stage == TOP { ALL_COMMANDS } else { stage };
        let mut graph = graph.clone();
        let other = Span::since(1, 0);
        graph.add(Dependency::new(Span::until(0, end), (stage, 0), other, (ALL_COMMANDS, 0)));
        let waiter = Operation::new(1, 0, Kind::Transition { follows: vec![], precedes: vec![] });
        let is_held = |one: &Operation| match reading {
            Reading::Possible if stage != BOTTOM => bits(table().working(stage)).all(|stage| {
                graph.is_ordered(one, &Operation::new(0, end, Kind::Access((stage, 0))))
            }),
            _ => graph.is_ordered(one, &waiter),
        };
        if live.iter().any(|one| matches!(one.kind, Kind::Transition { .. }) && !is_held(one)) {
            found.insert(Race::ReadAfterWrite);
        }
    }
    found
}

/// Joined uses keep two masks, so each access may be at each stage that was named with one.
fn operations(uses: &[Masks], at: usize, reading: Reading) -> Vec<Operation> {
    let (idle, busy): (Vec<Masks>, Vec<Masks>) = uses.iter().partition(|usage| usage.1 == 0);
    let joined = busy.iter().fold((0, 0), |all, one| (all.0 | one.0, all.1 | one.1));
    let singles = idle
        .into_iter()
        .chain([joined])
        .flat_map(|usage| table().operations(usage, at == 0, reading));
    singles.map(|single| Operation::new(0, at, Kind::Access(single))).collect()
}
