//! Finds a barrier that is right but for its range: it names the wrong mip level, layer or bytes.

use vk_barrier::rules::Layout;

use super::barriers::{Given, Wanted};
use super::case::{Case, Remedy, lacking};
use crate::model::{Action, Masks, NO_MASKS, Position, Region, Sides, UseOp};
use crate::report::finding::{Fix, Shortfall};

/// How many steps after a barrier are searched for the command that it was meant for.
const AHEAD: usize = 16;

impl<'a> Case<'a> {
    /// For a faulty use: a barrier since `from` that suits it, on a range that has no use for one.
    /// `needed` is what it should name, and `suits` judges its layouts and its source masks.
    pub(super) fn move_barrier_here(
        &self,
        from: Position,
        needed: Region,
        dst: Masks,
        suits: impl Fn(&Given<'_>) -> bool,
    ) -> Option<Remedy> {
        let handle = self.resource.handle;
        let steps =
            self.past.steps(from..self.barrier_place()).filter(|found| found.is_barrier_call());
        let mut all = steps.flat_map(|found| {
            found.barriers_on(handle).map(move |(op, region)| (Given { found, op }, region))
        });
        let (given, _) = all.find(|(given, region)| {
            let position = given.found.at.position;
            let lacks = lacking(given.op.dependency.sides, Sides { src: NO_MASKS, dst });
            !region.meets(&self.region)
                && (lacks.dst.0 != dst.0 || dst.0.is_empty())
                && suits(given)
                && !self.is_used(&needed, position..self.barrier_place())
                && !self.serves_its_range(given, region)
                && !self.follows_its_source(given, region)
        })?;
        self.move_barrier(&given, needed)
    }

    /// For a faulty barrier: the range that it was meant for, if that is another.
    pub(super) fn move_faulty_barrier(&self, given: &Given<'_>) -> Option<Remedy> {
        let region = given.op.part?.region;
        let needed = match self.next_region(given) {
            Some(next) => next,
            None if self.follows_its_source(given, &region) => return None,
            None => self.region_of_source(given)?,
        };
        (!needed.meets(&region)).then(|| self.move_barrier(given, needed))?
    }

    /// For a use that finds a layout which `given` has made: another range that needed just that.
    pub(super) fn move_barrier_away(&self, given: &Given<'_>) -> Option<Remedy> {
        let region = given.op.part?.region;
        let needed = self.next_region(given).filter(|next| !next.meets(&region))?;
        (!self.follows_its_source(given, &region)).then(|| self.move_barrier(given, needed))?
    }

    fn move_barrier(&self, given: &Given<'_>, needed: Region) -> Option<Remedy> {
        let named = given.op.part?.region;
        (given.op.families.src == given.op.families.dst).then_some(())?;
        let edits = self.change(given, &Wanted { region: Some(needed), ..given.wanted() })?;
        let why = format!(
            "it names {}, and not {}",
            self.resource.range(&named),
            self.resource.range(&needed)
        );
        Some(Remedy {
            between: vec![Shortfall::new(self.past.call(&given.found), why)],
            misplaced: vec![named, needed],
            ..Remedy::new(Fix::Other("give the barrier the range that the command uses"), edits)
        })
    }

    /// What the first command after a barrier uses in its new layout, with no other barrier for that.
    /// Only a submission can tell.
    fn next_region(&self, given: &Given<'_>) -> Option<Region> {
        let handle = self.resource.handle;
        let position = given.found.at.position;
        let own = given.op.part?.region;
        let mut served = Vec::new();
        for found in self.past.steps(position..self.past.ahead(position, AHEAD)).rev() {
            let is_pass = matches!(found.step.action, Action::Boundary { .. });
            let attached = found
                .barriers_on(handle)
                .filter(|_| is_pass)
                .map(|(op, region)| (op.layouts.old, region));
            let used =
                found.uses_of(handle).map(|op| (op.layout, self.resource.around(&op.part.region)));
            let wanted: Vec<_> = attached
                .chain(used)
                .filter(|(layout, _)| {
                    self.resource.same_layout(*layout, given.op.layouts.new, &own)
                })
                .map(|one| one.1)
                .collect();
            let is_unserved =
                |region: &&Region| served.iter().all(|other: &Region| !other.meets(region));
            if let Some(next) =
                wanted.iter().find(|region| region.meets(&own)).or(wanted.iter().find(is_unserved))
            {
                return Some(*next);
            }
            served.extend(found.barriers_on(handle).map(|one| one.1));
        }
        None
    }

    /// What the last command before a barrier has used that has the barrier's source masks and old
    /// layout, and no other barrier after it.
    fn region_of_source(&self, given: &Given<'_>) -> Option<Region> {
        let handle = self.resource.handle;
        let mut passed: Vec<Region> = Vec::new();
        for found in self.past.steps(Position::START..given.found.at.position.plus(1)) {
            let mut uses = found
                .uses_of(handle)
                .filter(|op| passed.iter().all(|one| !one.meets(&op.part.region)));
            if let Some(op) = uses.find(|op| self.is_source(given, op)) {
                return Some(self.resource.around(&op.part.region));
            }
            passed.extend(found.barriers_on(handle).map(|one| one.1));
            passed.extend(found.uses_of(handle).map(|op| op.part.region));
        }
        None
    }

    /// Whether a command uses `region` after a barrier, in its new layout and with no transition between.
    fn serves_its_range(&self, given: &Given<'_>, region: &Region) -> bool {
        let handle = self.resource.handle;
        let end = self.past.ahead(self.at.position, AHEAD);
        let later = self.past.steps(given.found.at.position.plus(1)..end);
        let mut verdicts = later.rev().filter_map(|found| {
            let mut barriers = found.barriers_on(handle);
            let discards = barriers.any(|(op, own)| op.layouts.discards() && own.meets(region));
            let used = found.uses_of(handle).find(|op| op.part.region.meets(region));
            let is_served = used.map(|op| self.is_in_layout(op, given.op.layouts.new));
            let is_attached = matches!(found.step.action, Action::Boundary { .. })
                && found
                    .barriers_on(handle)
                    .any(|(op, own)| own.meets(region) && op.layouts.old == given.op.layouts.new);
            discards.then_some(false).or(is_served).or(is_attached.then_some(true))
        });
        verdicts.next().unwrap_or(false)
    }

    /// Whether the last use of `region` before a barrier has its old layout and its source stages.
    fn follows_its_source(&self, given: &Given<'_>, region: &Region) -> bool {
        let earlier = self.past.steps(Position::START..given.found.at.position);
        let mut uses = earlier.flat_map(|found| found.uses_of(self.resource.handle));
        let last = uses.find(|op| op.part.region.meets(region));
        last.is_some_and(|op| {
            names_stages(given, op)
                && self.is_in_layout(op, given.op.layouts.old)
                && (given.op.layouts.is_transition() || op.usage.writes)
        })
    }

    fn is_source(&self, given: &Given<'_>, op: &UseOp) -> bool {
        self.is_in_layout(op, given.op.layouts.old)
            && names_stages(given, op)
            && op.usage.as_source.1.within(given.op.dependency.sides.src.1.expand())
    }

    /// `UNDEFINED` on either side fits any.
    fn is_in_layout(&self, op: &UseOp, layout: Layout) -> bool {
        [layout, op.layout].contains(&Layout::UNDEFINED)
            || self.resource.same_layout(layout, op.layout, &op.part.region)
    }
}

fn names_stages(given: &Given<'_>, op: &UseOp) -> bool {
    op.usage.as_source.0.expand().intersects(given.op.dependency.sides.src.0.expand())
}
