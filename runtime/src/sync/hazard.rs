//! Reports the races that barriers leave, each with the smallest change that closes it.

use std::fmt;

use ash::vk;

use super::between::{TRIM_ORDER, widest};
use super::layouts::{Mismatch, mismatch};
use super::race::{Race, Side, races, with_halves};
use super::{Barrier, HazardKind, Use};
use crate::rules::{Aspects, Stages, Type, Value};

/// How many barriers are tried as the one to widen. Each try follows all of them.
const MAX_TRIED: usize = 16;

/// A race that barriers leave between two uses of a resource. It prints with its fix.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hazard {
    kind: HazardKind,
    cause: Cause,
    fix: Vec<Widening>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Cause {
    Race(Race),
    Layout(Mismatch),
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
#[derive(Clone)]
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
/// Each half of an ownership transfer is judged by its own side, and a semaphore is taken to order
/// the two. A lone half is known by [`Barrier::recorded_on`], or else by the masks that it fills.
/// Layouts are not compared, since a buffer has none: [`image_hazards`] does that.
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
    let mut given =
        Sequence { uses: (earlier, later), barriers: commands.concat(), lengths: Vec::new() };
    commands.iter().for_each(|command| given.lengths.push(command.len()));
    with_halves(&mut given.barriers);
    let races = given.races(&given.barriers);
    let mut found = Vec::new();
    for kind in [ReadAfterWrite, WriteAfterRead, WriteAfterWrite] {
        if let Some(race) = races[kind as usize] {
            found.push(Hazard { kind, cause: Cause::Race(race), fix: fix(kind, &given) });
        }
    }
    found
}

/// [`hazards`] for these aspects of an image, and then [`HazardKind::WrongLayout`] if a transition
/// or the later use finds the image in another layout than it names.
///
/// ```
/// use ash::vk::ImageAspectFlags;
/// use vk_barrier::{HazardKind, Use, image_hazards};
///
/// let found = image_hazards(Use::TRANSFER_SRC, &[], Use::FRAGMENT_SAMPLED, ImageAspectFlags::COLOR);
/// assert_eq!(found[0].kind(), HazardKind::WrongLayout);
/// ```
pub fn image_hazards(
    earlier: Use,
    commands: &[&[Barrier]],
    later: Use,
    aspect_mask: vk::ImageAspectFlags,
) -> Vec<Hazard> {
    let mut found = hazards(earlier, commands, later);
    let mut barriers = commands.concat();
    with_halves(&mut barriers);
    let aspects = Aspects::from_raw(aspect_mask.as_raw().into());
    if let Some(wrong) = mismatch(earlier.layout, &barriers, later.layout, aspects) {
        let kind = HazardKind::WrongLayout;
        let cause = Cause::Layout(wrong);
        found.push(Hazard { kind, cause, fix: Vec::new() });
    }
    found
}

impl Hazard {
    /// Its kind.
    pub fn kind(&self) -> HazardKind {
        self.kind
    }

    /// The scopes that fall short, and what to add. All of these together close a race. A wrong
    /// layout has none.
    pub fn fix(&self) -> &[Widening] {
        &self.fix
    }
}

fn fix(kind: HazardKind, given: &Sequence) -> Vec<Widening> {
    let mut given = given.clone();
    let is_new = given.barriers.is_empty();
    if is_new {
        given.barriers = vec![Barrier::new()];
        given.lengths = vec![1];
    }
    let masks = widest(given.uses.0, given.uses.1);
    let mut best: Option<Vec<Barrier>> = None;
    for index in 0..given.barriers.len().min(MAX_TRIED) {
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
    let has_transition = |place: usize| given.barriers[place].has_transition();
    let best = best.or_else(|| given.widened(kind, &has_transition, links)).unwrap_or_default();

    let mut fix = Vec::new();
    let mut place = 0;
    for (command, length) in given.lengths.iter().enumerate() {
        for index in 0..*length {
            let old = given.barriers[place].masks();
            let new = best.get(place).map_or(old, Barrier::masks);
            for (mask, (scope, ty, ..)) in SCOPES.into_iter().enumerate() {
                if new[mask] != old[mask] {
                    let barrier = (!is_new).then_some((command, index));
                    let bits = Value::new(ty, new[mask] & !old[mask]);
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
        let mut barriers = self.barriers.clone();
        let mut places = Vec::new();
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
            let old = self.barriers[place].masks();
            let full = barriers[place];
            for mask in TRIM_ORDER {
                // From the top, so that a use's own stage outlasts ALL_COMMANDS.
                for bit in
                    (0..u64::BITS).rev().map(|shift| 1 << shift & full.masks()[mask] & !old[mask])
                {
                    let before = barriers[place];
                    let mut fewer = barriers[place].masks();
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

    fn has(&self, kind: HazardKind, barriers: &[Barrier]) -> bool {
        self.races(barriers)[kind as usize].is_some()
    }

    fn races(&self, mut barriers: &[Barrier]) -> [Option<Race>; 3] {
        let mut commands = Vec::new();
        for length in &self.lengths {
            commands.extend(barriers.split_off(..*length));
        }
        races(self.uses.0, &commands, self.uses.1)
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
            Self::WrongLayout => "WRONG_LAYOUT",
        })
    }
}

impl fmt::Display for Hazard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let say = |side: Side| match side {
            Side::Access(stage, accesses) if accesses.is_empty() => {
                format!("the work at {stage:?}")
            }
            Side::Access(stage, accesses) => format!("{accesses:?} at {stage:?}"),
            Side::Transition => "the layout transition".to_owned(),
            Side::Transfer => "the ownership transfer".to_owned(),
        };
        match self.cause {
            Cause::Race(Race { earlier, later }) => {
                write!(f, "{}: {} races with {}", self.kind, say(later), say(earlier))?;
            }
            Cause::Layout(mismatch) => write!(f, "{}: {mismatch}", self.kind)?,
        }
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
