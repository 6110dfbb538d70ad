//! Mends a wrong layout, and a transition that throws away what is read afterwards.

use vk_barrier::rules::{Accesses, Aspects, Layout, Stages};

use super::barriers::{Given, Wanted};
use super::case::{Case, Remedy};
use super::dependencies::{creation, reference_masks};
use crate::execution::WrongLayout;
use crate::model::{
    Action, BarrierOp, Layouts, Masks, NO_MASKS, Pass, Position, Region, Sides, either,
};
use crate::report::edit::Edit;
use crate::report::finding::Fix;
use crate::report::past::Found;

const BEFORE: &str =
    "record a transition to that layout after the image's last use, and outside any render pass";

impl<'a> Case<'a> {
    pub fn mend_layout(&self, wrong: &WrongLayout) -> Remedy {
        let is_other = |layout| !self.resource.same_layout(layout, wrong.named, &self.region);
        let mut named = self.uses().map(|op| op.layout).filter(|one| *one != Layout::UNDEFINED);
        if named.any(is_other) {
            return Remedy::in_words("name one layout for all that the command does with it");
        }
        let remedy = match self.here.map(|here| (here, &here.step.action)) {
            Some((_, Action::Uses(..))) => {
                self.supply_layout(wrong, self.used_region(), self.destination())
            }
            Some((here, Action::Boundary { pass, .. })) => {
                self.mend_initial_layout(wrong, &here, pass)
            }
            Some((here, _)) => self
                .own_barriers(&here)
                .find(|given| given.op.layouts.old == wrong.named)
                .and_then(|given| self.mend_old_layout(wrong, &given)),
            None if wrong.named == PRESENT => self.supply_layout(wrong, Region::ALL, NO_MASKS),
            None => None,
        };
        remedy.unwrap_or_else(|| Remedy::in_words(BEFORE))
    }

    /// The step at `since` has thrown the contents away in leaving `layout`.
    pub fn mend_discard(&self, since: Position, layout: Option<Layout>) -> Remedy {
        let edits = self.past.step(since).zip(layout).and_then(|(found, old)| {
            let given = self.own_barrier(&found)?;
            match self.boundary(since) {
                Some((pass, index)) => set_initial_layout(pass, index, given.op, old),
                None => self.change(
                    &given,
                    &Wanted { layouts: Layouts { old, ..given.op.layouts }, ..given.wanted() },
                ),
            }
        });
        let words =
            Remedy::in_words("give the transition the layout that the image has as its old one");
        Remedy { edits: edits.unwrap_or_default(), ..words }
    }

    /// The barrier or the automatic transition of a step that names the region of the fault.
    pub(super) fn own_barrier(&self, found: &Found<'a>) -> Option<Given<'a>> {
        self.own_barriers(found).max_by_key(|given| given.op.layouts.is_transition())
    }

    fn own_barriers(&self, found: &Found<'a>) -> impl Iterator<Item = Given<'a>> {
        let all = found.barriers_on(self.resource.handle);
        let own = all.filter(|(_, region)| region.meets(&self.region));
        own.map(|(op, _)| Given { found: *found, op })
    }

    fn mend_old_layout(&self, wrong: &WrongLayout, given: &Given<'_>) -> Option<Remedy> {
        if let Some(moved) = self.move_faulty_barrier(given) {
            return Some(moved);
        }
        let src = wrong.sources.map_or(NO_MASKS, |sources| sources.masks);
        let layouts = Layouts { old: wrong.actual, new: wrong.named };
        // The rest of its range is in the layout that it names.
        if !given.op.part?.region.within(&self.region) {
            let sides = Sides {
                src,
                dst: (
                    given.op.dependency.sides.src.0.without(Stages::TOP_OF_PIPE),
                    Accesses::EMPTY,
                ),
            };
            let place = self.event_set(given).unwrap_or(given.found);
            return self.record_before(
                self.past.call(&place),
                &Wanted { sides, layouts, region: Some(self.region) },
            );
        }
        let new =
            Wanted { layouts: Layouts { old: wrong.actual, ..given.op.layouts }, ..given.wanted() };
        let waits =
            given.op.dependency.scopes.first_sync.intersects(src.0.expand()) && src.1.is_empty();
        let remedy = self.widen(
            given,
            Sides { src: if waits { NO_MASKS } else { src }, dst: NO_MASKS },
            new,
        )?;
        Some(Remedy { fix: Fix::Transition(wrong.actual, wrong.named), ..remedy })
    }

    fn mend_initial_layout(
        &self,
        wrong: &WrongLayout,
        here: &Found<'a>,
        pass: &Pass,
    ) -> Option<Remedy> {
        let (_, index) = self.boundary(here.at.position)?;
        let op = self.own_barrier(here)?.op;
        let attachment = pass.boundaries[index].transitions[op.index? as usize].attachment;
        let references = pass.subpasses.get(index).into_iter().flat_map(|one| &one.references);
        let masks = references
            .filter(|one| one.attachment == attachment)
            .map(|one| reference_masks(pass, attachment, one.role, one.layout));
        // If the pass has a transition of its own, that can as well start from the actual layout.
        let can_start_there = op.layouts.is_transition() && op.part?.region.within(&self.region);
        let edits =
            can_start_there.then(|| set_initial_layout(pass, index, op, wrong.actual)).flatten();
        let own = edits.map(|edits| Remedy::new(Fix::Transition(wrong.actual, wrong.named), edits));
        own.or_else(|| self.supply_layout(wrong, op.part?.region, masks.fold(NO_MASKS, either)))
    }

    /// Sees to it that `used` is in the named layout for a use with the masks `dst`.
    fn supply_layout(&self, wrong: &WrongLayout, used: Region, dst: Masks) -> Option<Remedy> {
        let latest = wrong.sources.map(|sources| sources.latest);
        let suits = |given: &Given<'_>| {
            let Layouts { old, new } = given.op.layouts;
            let same = |one, other| self.resource.same_layout(one, other, &self.region);
            same(new, wrong.named) && (old == Layout::UNDEFINED || same(old, wrong.actual))
        };
        let from = wrong.since.unwrap_or(Position::START);
        if let Some(remedy) = self
            .mend_new_layout(wrong, used, dst)
            .or_else(|| self.move_barrier_here(from, used, dst, suits))
            .or_else(|| self.move_barrier_away(&self.own_barrier(&self.past.step(wrong.since?)?)?))
        {
            return Some(remedy);
        } else if latest >= Some(self.barrier_place()) {
            return None;
        }
        let new = Wanted {
            sides: Sides { src: wrong.sources.map_or(NO_MASKS, |sources| sources.masks), dst },
            layouts: Layouts { old: wrong.actual, new: wrong.named },
            region: Some(self.resource.around(&self.region)),
        };
        match self.here {
            Some(_) => self.record(&new),
            None => {
                self.record_before(self.past.step(latest.or(wrong.since)?)?.tape.end.clone()?, &new)
            }
        }
    }

    /// Corrects the last barrier on the region, if its destination masks show that it is for this use.
    fn mend_new_layout(&self, wrong: &WrongLayout, used: Region, dst: Masks) -> Option<Remedy> {
        let place = self.barrier_place();
        let given =
            self.past.steps(Position::START..place).find_map(|found| self.own_barrier(&found))?;
        let BarrierOp { part, dependency, layouts, families, .. } = *given.op;
        let region = part?.region;
        let (stages, accesses) = dependency.sides.dst;
        let is_for_it = match dst == NO_MASKS {
            true => accesses.without(Accesses::MEMORY_READ).is_empty(),
            false => {
                stages.expand().intersects(dst.0.expand())
                    && accesses.expand().intersects(dst.1.expand())
            }
        };
        let is_for_more = !region.within(&used) && stages.intersects(Stages::ALL_COMMANDS);
        let is_unused = !self.is_used(&region, given.found.at.position..self.at.position);
        (is_for_it
            && !is_for_more
            && is_unused
            && families.src == families.dst
            && self.region.within(&region))
        .then_some(())?;
        let (old, src) = match layouts.is_transition() {
            true => (layouts.old, NO_MASKS),
            false => (wrong.actual, wrong.sources.map_or(NO_MASKS, |sources| sources.masks)),
        };
        let new = Wanted { layouts: Layouts { old, new: wrong.named }, ..given.wanted() };
        let remedy = self.widen(&given, Sides { src, dst: NO_MASKS }, new)?;
        Some(Remedy { fix: Fix::Transition(wrong.actual, wrong.named), ..remedy })
    }
}

const PRESENT: Layout = Layout::from_raw(ash::vk::ImageLayout::PRESENT_SRC_KHR.as_raw());

/// `op` is a transition of boundary `index`. `None` unless it is from the attachment's initial layout.
fn set_initial_layout(
    pass: &Pass,
    index: usize,
    op: &BarrierOp,
    layout: Layout,
) -> Option<Vec<Edit>> {
    let attachment =
        pass.attachments[pass.boundaries[index].transitions[op.index? as usize].attachment];
    let has_depth = pass.attachments.iter().any(|one| {
        one.index == attachment.index
            && one.aspect == Aspects::DEPTH
            && one.initial_layout != attachment.initial_layout
    });
    let path = format!("pCreateInfo.pAttachments[{}].initialLayout", attachment.index);
    (attachment.initial_layout == op.layouts.old && !has_depth)
        .then(|| vec![Edit::set(&creation(pass), path, layout.value())])
}
