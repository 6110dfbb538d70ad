//! The advice on a barrier that nothing needs, and on masks that are wider than its needs.

use vk_barrier::Profile;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{STAGELESS, first_sync_scope, second_sync_scope};

use super::barriers::{Barrier, BarrierCall, Side};
use super::piece::{Advice, Judged};
use crate::model::{Api, Masks, NO_MASKS, Sides, with_both_tests};
use crate::report::{Change, Edit, Written, mask_members};

const NEEDLESS: &str = "VKBARRIER-NEEDLESS-BARRIER";
const WIDE: &str = "VKBARRIER-WIDE-MASKS";

/// A barrier that names both of such a set, where one would do, costs no more.
const READS_AND_WRITES: [Accesses; 4] = [
    Accesses::SHADER_READ.union(Accesses::SHADER_WRITE),
    Accesses::TRANSFER_READ.union(Accesses::TRANSFER_WRITE),
    Accesses::COLOR_ATTACHMENT_READ.union(Accesses::COLOR_ATTACHMENT_WRITE),
    Accesses::DEPTH_STENCIL_ATTACHMENT_READ.union(Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE),
];

/// The source or the destination of the barriers of one call.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Source,
    Destination,
}

/// The source and the destination that all barriers of a call have use for, by their needs and their
/// purposes. It is as coarse as Vulkan 1.0's masks. A driver makes one barrier of a call, so narrowing
/// any of its barriers within this gains nothing.
#[derive(Clone, Copy)]
struct Used([Masks; 2]);

/// Adds the advice on barriers that last ran in one call.
pub(super) fn advise(barriers: &[&Judged], profile: &Profile, advice: &mut Vec<Advice>) {
    let call = &*barriers[0].1.last.call;
    let is_whole_call = barriers.len() >= call.lengths.iter().sum::<u32>() as usize;
    let used = Used::by(barriers, profile);
    let call_stays = barriers.iter().any(|(_, one)| !one.is_needless());
    // One that has no more than its call uses is left alone, since taking it out gains nothing.
    let is_harmless = |one: &Barrier| {
        (call_stays || one.purpose != [Side::NONE; 2])
            && !End::BOTH.into_iter().any(|end| used.is_exceeded_by(one, end))
    };
    let (needless, needed): (Vec<&Judged>, Vec<_>) =
        barriers.iter().partition(|(_, one)| one.is_needless() && !is_harmless(one));
    // The barriers of the original command share their stages.
    let sharing = call.api.choose(needed.len().max(1), 1);
    let is_open = |all: &&[&Judged]| {
        all.iter().all(|(_, one)| !one.needs.is_kept) && (is_whole_call || call.api == Api::Second)
    };
    let narrowed =
        needed.chunks(sharing).filter(is_open).flat_map(|all| narrow(all, used, profile));
    let narrowed: Vec<_> = narrowed.filter(|((_, one), sides)| one.sides != *sides).collect();
    // There a needless barrier must go with the narrowing, whose stages may not allow its accesses.
    let is_one_piece = call.api == Api::Original && !narrowed.is_empty();
    if !needless.is_empty() && !is_one_piece {
        advice.push(removal(&needless, is_whole_call && needed.is_empty()));
    }
    if !narrowed.is_empty() {
        advice.push(narrowing(&narrowed, if is_one_piece { &needless } else { &[] }));
    }
}

/// The edit that takes a barrier out of its call, or with `is_last`, the call out.
pub(super) fn remove(barrier: &Barrier, is_last: bool) -> Edit {
    let BarrierCall { call, api, .. } = &*barrier.last.call;
    let index = barrier.last.index.filter(|_| !is_last);
    Edit::remove(call, index.map(|index| barrier.last.array.path(*api, index)).unwrap_or_default())
}

/// Adds the edits that give a barrier these masks.
pub(super) fn set_masks(barrier: &Barrier, sides: Sides, edits: &mut Vec<Edit>) {
    let BarrierCall { call, api, .. } = &*barrier.last.call;
    let members = mask_members(*api, sides).into_iter().zip(mask_members(*api, barrier.sides));
    for ((name, value), _) in members.filter(|(new, old)| new != old) {
        let path = match barrier.last.index {
            _ if *api == Api::Original && name.ends_with("StageMask") => name.to_owned(),
            Some(index) => format!("{}.{name}", barrier.last.array.path(*api, index)),
            None => continue,
        };
        let edit = Edit::set(call, path, value);
        if !edits.contains(&edit) {
            edits.push(edit);
        }
    }
}

/// Whether a barrier with these masks passes the rules of one call.
pub(super) fn is_valid(sides: Sides, call: &BarrierCall, profile: &Profile) -> bool {
    let mut written = Written::default();
    written.add_memory(sides);
    profile.checker(call.family).is_ok_and(|checker| {
        // SAFETY: its one array is ours, and it has no chain.
        unsafe { checker.outside_render_pass().barrier(&written.info()) }.is_ok()
    })
}

/// The stages that `old` waits for and `new` does not, and the same for those that they hold back.
pub(super) fn freed_stages(old: Sides, new: Sides) -> [Stages; 2] {
    End::BOTH.map(|end| end.scope(end.of(old).0).without(end.scope(end.of(new).0)))
}

fn removal(needless: &[&Judged], is_whole_call: bool) -> Advice {
    let sides = needless.iter().fold(Sides::NONE, |all, (_, one)| all.union(one.sides));
    let why = "no two accesses need it to keep them apart".to_owned();
    let removed = if is_whole_call { &needless[..1] } else { needless };
    Advice {
        edits: removed.iter().map(|(_, barrier)| remove(barrier, is_whole_call)).collect(),
        ..Advice::new(NEEDLESS, why, needless, freed_stages(sides, Sides::NONE))
    }
}

fn narrowing(narrowed: &[(&Judged, Sides)], needless: &[&Judged]) -> Advice {
    let mut edits = Vec::new();
    narrowed.iter().for_each(|((_, barrier), sides)| set_masks(barrier, *sides, &mut edits));
    edits
        .sort_by_key(|edit| matches!(&edit.change, Change::Set { path, .. } if path.contains('.')));
    edits.extend(needless.iter().map(|(_, barrier)| remove(barrier, false)));
    let old = narrowed.iter().fold(Sides::NONE, |all, ((_, one), _)| all.union(one.sides));
    let new = narrowed.iter().fold(Sides::NONE, |all, (_, sides)| all.union(*sides));
    let excesses: Vec<_> =
        End::BOTH.iter().filter_map(|end| end.excess_in_words(old, new)).collect();
    let why = match excesses.is_empty() {
        true => "it names accesses that no use needs".to_owned(),
        false => excesses.join("; "),
    };
    let barriers: Vec<_> = narrowed.iter().map(|one| &one.0).chain(needless).copied().collect();
    Advice { edits, ..Advice::new(WIDE, why, &barriers, freed_stages(old, new)) }
}

/// The least masks of barriers that share their stages. None if one of those would be invalid.
fn narrow<'a>(barriers: &[&'a Judged], used: Used, profile: &Profile) -> Vec<(&'a Judged, Sides)> {
    let [src, dst] = End::BOTH.map(|end| end.least_masks(barriers, used, profile));
    let sides = src.into_iter().zip(dst).map(|(src, dst)| Sides { src, dst });
    let all: Vec<_> = barriers.iter().copied().zip(sides).collect();
    let are_valid = all.iter().all(|((_, one), sides)| is_valid(*sides, &one.last.call, profile));
    if are_valid { all } else { Vec::new() }
}

impl Used {
    fn by(barriers: &[&Judged], profile: &Profile) -> Self {
        Self(End::BOTH.map(|end| {
            let each =
                barriers.iter().map(|(_, one)| end.needs(one).union(one.purpose[end as usize]));
            let all = each.fold(Side::NONE, Side::union);
            profile.original_masks(
                barriers[0].1.last.call.family,
                (all.stages, all.accesses.masks().1),
            )
        }))
    }

    fn is_exceeded_by(self, barrier: &Barrier, end: End) -> bool {
        let given = end.of(barrier.sides);
        let (stages, accesses) = self.0[end as usize];
        let kin = READS_AND_WRITES.into_iter().filter(|both| both.intersects(accesses));
        // A read in a source mask means nothing.
        let counted = if end == End::Source { given.1 & Accesses::WRITES } else { given.1 };
        !end.scope(given.0).within(end.scope(with_both_tests(stages)))
            || !counted.within(kin.fold(accesses, Accesses::union).expand())
    }
}

impl End {
    const BOTH: [Self; 2] = [Self::Source, Self::Destination];

    /// Those of each barrier. They are the given ones unless narrowing them gains something.
    fn least_masks(self, barriers: &[&Judged], used: Used, profile: &Profile) -> Vec<Masks> {
        let call = &barriers[0].1.last.call;
        let given: Vec<_> = barriers.iter().map(|(_, one)| self.of(one.sides)).collect();
        let needs = barriers.iter().map(|(_, one)| self.needs(one));
        let all = needs.clone().fold(Side::NONE, Side::union);
        // A transition that nothing has used yet is likely meant for a use that this run lacks.
        let is_for_later = self == Self::Destination
            && all == Side::NONE
            && !self.scope(given[0].0).intersects(STAGELESS);
        // Two transitions need no chain, but a driver that does nothing for the first may.
        let is_between_transitions = barriers.iter().any(|(_, one)| match self {
            Self::Source => one.follows_transition,
            Self::Destination => one.precedes_transition,
        });
        let stages = self.least_stages(all);
        let exact = needs.map(|side| (stages, side.accesses.masks().1));
        let coarse = exact.clone().map(|masks| profile.original_masks(call.family, masks));
        let least: Vec<_> = match call.api {
            Api::Original => coarse.map(|masks| self.with_some_stage(masks)).collect(),
            Api::Second => exact.collect(),
        };
        let is_narrower = self.scope(least[0].0).within(self.scope(given[0].0));
        let gains = barriers.iter().any(|(_, one)| used.is_exceeded_by(one, self));
        if gains && is_narrower && !is_for_later && !is_between_transitions { least } else { given }
    }

    /// A stage that is only ordered need not be named if another brings it into the scope.
    fn least_stages(self, side: Side) -> Stages {
        let accessing = side.accesses.masks().0;
        side.stages.without(accessing).bits().fold(side.stages, |all, stage| {
            let others = all.without(stage);
            if self.scope(stage).within(self.scope(others)) { others } else { all }
        })
    }

    /// `None` if its stages stay as they are.
    fn excess_in_words(self, old: Sides, new: Sides) -> Option<String> {
        let [old, new] = [old, new].map(|sides| self.of(sides).0);
        let verb = if self == Self::Source { "waits for" } else { "holds back" };
        let least =
            if self.scope(new).is_empty() { "no stage".to_owned() } else { format!("{new:?}") };
        (old != new).then(|| format!("it {verb} {old:?}, where {least} would do"))
    }

    /// The original API has no empty stage mask.
    fn with_some_stage(self, masks: Masks) -> Masks {
        match self {
            _ if !masks.0.is_empty() => masks,
            Self::Source => (Stages::TOP_OF_PIPE, NO_MASKS.1),
            Self::Destination => (Stages::BOTTOM_OF_PIPE, NO_MASKS.1),
        }
    }

    fn of(self, sides: Sides) -> Masks {
        if self == Self::Source { sides.src } else { sides.dst }
    }

    fn needs(self, barrier: &Barrier) -> Side {
        if self == Self::Source { barrier.needs.src } else { barrier.needs.dst }
    }

    fn scope(self, mask: Stages) -> Stages {
        if self == Self::Source { first_sync_scope(mask) } else { second_sync_scope(mask) }
    }
}
