//! Reports the races that barriers leave, each with the smallest change that closes it.

use std::fmt;

use super::between::{TRIM_ORDER, widest};
use super::race::{Race, races};
use super::{Barrier, HazardKind, Use};
use crate::rules::{Accesses, Stages, Type, Value};

/// How many barriers are tried as the one to widen. Each try follows all of them.
const MAX_TRIED: usize = 16;

/// A race that barriers leave between two uses of a resource. It prints with its fix.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hazard {
    kind: HazardKind,
    race: Race,
    fix: Vec<Widening>,
}

/// One of the four scopes of a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Scope {
    /// What it waits for: `srcStageMask`.
    FirstSynchronization,
    /// The writes that it makes available: `srcAccessMask`.
    FirstAccess,
    /// What it holds back: `dstStageMask`.
    SecondSynchronization,
    /// The accesses that it makes them visible to: `dstAccessMask`.
    SecondAccess,
}

/// Bits to add to one mask of one barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Widening {
    /// The index of the command, and of the barrier in it. `None` where there is no barrier yet.
    pub barrier: Option<(usize, usize)>,
    /// The scope that falls short.
    pub scope: Scope,
    /// The stages or accesses to add.
    pub bits: Value,
}

/// Every barrier in one list, with the commands' lengths.
struct Sequence {
    uses: (Use, Use),
    barriers: Vec<Barrier>,
    lengths: Vec<usize>,
}

const SCOPES: [(Scope, Type, &str, &str); 4] = [
    (Scope::FirstSynchronization, Type::Stages, "first synchronization", "srcStageMask"),
    (Scope::FirstAccess, Type::Accesses, "first access", "srcAccessMask"),
    (Scope::SecondSynchronization, Type::Stages, "second synchronization", "dstStageMask"),
    (Scope::SecondAccess, Type::Accesses, "second access", "dstAccessMask"),
];

/// The hazards between two uses of one resource on one queue, at most one of each kind.
///
/// `commands` are the barrier commands between them, in order, each as its barriers that cover
/// the resource. Barriers chain from one command to the next, and not within one.
///
/// ```
/// use ash::vk::{AccessFlags2 as Access, PipelineStageFlags2 as Stage};
/// use vk_barrier::{Barrier, HazardKind, Scope, Use, hazards};
///
/// // Valid, but the vertices are fetched before the vertex shader runs.
/// let barrier = Barrier::new()
///     .src(Stage::COMPUTE_SHADER, Access::SHADER_WRITE)
///     .dst(Stage::VERTEX_SHADER, Access::SHADER_READ);
/// let found = hazards(Use::COMPUTE_STORAGE_WRITE, &[&[barrier]], Use::VERTEX_BUFFER);
/// assert_eq!(found[0].kind(), HazardKind::ReadAfterWrite);
/// assert_eq!(found[0].fix()[0].scope, Scope::SecondSynchronization);
/// ```
pub fn hazards(earlier: Use, commands: &[&[Barrier]], later: Use) -> Vec<Hazard> {
    use HazardKind::*;
    let (races, mut found) = (races(earlier, commands, later), Vec::new());
    for kind in [ReadAfterWrite, WriteAfterRead, WriteAfterWrite] {
        if let Some(race) = races[kind as usize] {
            found.push(Hazard { kind, race, fix: fix(kind, (earlier, later), commands) });
        }
    }
    found
}

impl Hazard {
    /// Its kind.
    pub fn kind(&self) -> HazardKind {
        self.kind
    }

    /// The scopes that fall short, and what to add. All of these together close the hazard.
    pub fn fix(&self) -> &[Widening] {
        &self.fix
    }
}

fn fix(kind: HazardKind, uses: (Use, Use), commands: &[&[Barrier]]) -> Vec<Widening> {
    let mut given = Sequence { uses, barriers: commands.concat(), lengths: Vec::new() };
    commands.iter().for_each(|command| given.lengths.push(command.len()));
    let is_new = given.barriers.is_empty();
    if is_new {
        (given.barriers, given.lengths) = (vec![Barrier::new()], vec![1]);
    }
    let (count, masks) = (given.barriers.len(), widest(uses.0, uses.1));
    let mut best: Option<Vec<Barrier>> = None;
    for index in 0..count.min(MAX_TRIED) {
        let tried = given.widened(kind, &|place| place == index, masks);
        if let Some(tried) = tried
            && best.as_ref().is_none_or(|best| bits(&tried) < bits(best))
        {
            best = Some(tried);
        }
    }
    // No one barrier can do it: the links between transitions are missing too.
    let links = [
        masks[0] | Stages::ALL_COMMANDS.raw(),
        masks[1],
        masks[2] | Stages::ALL_COMMANDS.raw(),
        masks[3],
    ];
    let is_transition = |place: usize| given.barriers[place].is_transition();
    let best = best.or_else(|| given.widened(kind, &is_transition, links)).unwrap_or_default();

    let (mut fix, mut place) = (Vec::new(), 0);
    for (command, length) in given.lengths.iter().enumerate() {
        for index in 0..*length {
            let old = given.barriers[place].masks();
            let new = best.get(place).map_or(old, Barrier::masks);
            for (mask, (scope, ty, ..)) in SCOPES.into_iter().enumerate() {
                if new[mask] != old[mask] {
                    let (barrier, bits) = (
                        (!is_new).then_some((command, index)),
                        Value::new(ty, new[mask] & !old[mask]),
                    );
                    fix.push(Widening { barrier, scope, bits });
                }
            }
            place += 1;
        }
    }
    fix
}

impl Sequence {
    /// The barriers, with as few of `masks` added to the `chosen` ones as close the hazard.
    fn widened(
        &self,
        kind: HazardKind,
        chosen: &dyn Fn(usize) -> bool,
        masks: [u64; 4],
    ) -> Option<Vec<Barrier>> {
        let (mut barriers, mut places) = (self.barriers.clone(), Vec::new());
        for (place, barrier) in barriers.iter_mut().enumerate().filter(|(place, _)| chosen(*place))
        {
            let old = barrier.masks();
            *barrier = barrier.with_masks([0, 1, 2, 3].map(|mask| old[mask] | masks[mask]));
            places.push(place);
        }
        if self.has(kind, &barriers) {
            return None;
        }
        for &place in places.iter().take(MAX_TRIED) {
            let (old, full) = (self.barriers[place].masks(), barriers[place]);
            for mask in TRIM_ORDER {
                // From the top, so that a use's own stage outlasts ALL_COMMANDS.
                for bit in
                    (0..u64::BITS).rev().map(|shift| 1 << shift & full.masks()[mask] & !old[mask])
                {
                    let (before, mut fewer) = (barriers[place], barriers[place].masks());
                    fewer[mask] &= !bit;
                    barriers[place] = before.with_masks(fewer);
                    if bit != 0
                        && (!barriers[place].is_as_valid_as(&full) || self.has(kind, &barriers))
                    {
                        barriers[place] = before;
                    }
                }
            }
        }
        Some(barriers)
    }

    fn has(&self, kind: HazardKind, mut barriers: &[Barrier]) -> bool {
        let mut commands = Vec::new();
        for length in &self.lengths {
            let command;
            (command, barriers) = barriers.split_at(*length);
            commands.push(command);
        }
        races(self.uses.0, &commands, self.uses.1)[kind as usize].is_some()
    }
}

fn bits(barriers: &[Barrier]) -> usize {
    barriers.iter().flat_map(Barrier::masks).map(|mask| mask.count_ones() as usize).sum()
}

impl fmt::Display for HazardKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::ReadAfterWrite => "READ_AFTER_WRITE",
            Self::WriteAfterRead => "WRITE_AFTER_READ",
            Self::WriteAfterWrite => "WRITE_AFTER_WRITE",
        })
    }
}

impl fmt::Display for Hazard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let say = |side: Option<(Stages, Accesses)>| match side {
            Some((stage, accesses)) if accesses.is_empty() => format!("the work at {stage:?}"),
            Some((stage, accesses)) => format!("{accesses:?} at {stage:?}"),
            None => "the layout transition".to_owned(),
        };
        write!(f, "{}: {} races with {}", self.kind, say(self.race.later), say(self.race.earlier))?;
        for Widening { barrier, scope, bits } in &self.fix {
            let (.., name, mask) = SCOPES[*scope as usize];
            write!(f, "\n  fix:  add {bits:#} to {mask}")?;
            match barrier {
                None => f.write_str(" of a new barrier"),
                Some((0, 0)) => Ok(()),
                Some((0, index)) => write!(f, " of barrier {index}"),
                Some((command, index)) => write!(f, " of barrier {index} of command {command}"),
            }?;
            write!(f, " (the {name} scope falls short)")?;
        }
        Ok(())
    }
}
