//! A fault that is to be mended, and what mends it.

use vk_barrier::rules::{Accesses, Aspects, Layout, Stages};
use vk_barrier::step::{first_sync_scope, second_sync_scope};

use crate::model::{
    FRAGMENT_TESTS, Masks, Moment, NO_MASKS, Order, Position, Region, Resource, Sides, UseOp,
    either,
};
use crate::report::edit::Edit;
use crate::report::finding::{Fix, Shortfall};
use crate::report::past::{Found, Past};

pub(in crate::report) struct Case<'a> {
    pub past: Past<'a>,
    pub at: Moment,
    /// The faulty step. `None` for a present, and for the host.
    pub here: Option<Found<'a>>,
    pub resource: &'a Resource,
    /// What of it the fault is in.
    pub region: Region,
}

pub(in crate::report) struct Remedy {
    pub fix: Fix,
    pub edits: Vec<Edit>,
    pub between: Vec<Shortfall>,
    /// If a barrier has the wrong range: that, and the right one.
    pub misplaced: Vec<Region>,
}

impl Remedy {
    pub fn new(fix: Fix, edits: Vec<Edit>) -> Self {
        Self { fix, edits, between: Vec::new(), misplaced: Vec::new() }
    }

    /// One that no edit can give.
    pub fn in_words(text: &'static str) -> Self {
        Self::new(Fix::Other(text), Vec::new())
    }
}

impl<'a> Case<'a> {
    /// The faulty command's uses that meet the fault.
    pub(super) fn uses(&self) -> impl Iterator<Item = &'a UseOp> {
        let all = self.here.into_iter().flat_map(|here| here.uses_of(self.resource.handle));
        all.filter(|op| self.resource.around(&op.part.region).meets(&self.region))
    }

    /// The destination masks of a barrier before them. An attachment's are those of all its pass.
    pub(super) fn destination(&self) -> Masks {
        self.uses().fold(NO_MASKS, |all, op| {
            let (stages, accesses) = op.usage.as_destination;
            let is_output = !matches!(op.order, Order::None | Order::Input);
            let more = match (stages.intersects(FRAGMENT_TESTS), op.layout.meaning(self.aspects()))
            {
                _ if !is_output => NO_MASKS,
                (true, Layout::READ_ONLY_OPTIMAL) => (FRAGMENT_TESTS, Accesses::EMPTY),
                (true, _) => (FRAGMENT_TESTS, Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE),
                (false, _) => (stages, Accesses::COLOR_ATTACHMENT_WRITE),
            };
            either(either(all, (stages, accesses)), more)
        })
    }

    /// All that they use, as a barrier would name it.
    pub(super) fn used_region(&self) -> Region {
        let regions = self.uses().map(|op| op.part.region);
        self.resource.around(&regions.fold(self.region, |all, one| {
            all.joined(&one).or(all.within(&one).then_some(one)).unwrap_or(all)
        }))
    }

    /// The step before which a barrier for it can stand.
    pub(super) fn barrier_place(&self) -> Position {
        self.past.instance.unwrap_or(self.at.position)
    }

    /// Whether a command in these steps uses some of `region`.
    pub(super) fn is_used(&self, region: &Region, steps: std::ops::Range<Position>) -> bool {
        let mut uses = self.past.steps(steps).flat_map(|found| found.uses_of(self.resource.handle));
        uses.any(|op| op.part.region.meets(region))
    }

    pub(super) fn aspects(&self) -> Aspects {
        let image = self.resource.image();
        image.map_or(Aspects::EMPTY, |image| image.subresources.aspects_in(&self.region))
    }
}

/// What the masks of a barrier lack, if it is to have all that `wanted` has in its scopes.
pub(super) fn lacking(given: Sides, wanted: Sides) -> Sides {
    let side = |given: Masks, wanted: Masks, scope: fn(Stages) -> Stages| {
        // An access scope has only the stages that are named.
        let is_ordered = wanted.1.is_empty() && scope(wanted.0).within(scope(given.0));
        let named = |stage: &Stages| {
            stage.expand().without(Stages::GROUPS).within(given.0.expand())
                && !stage.intersects(Stages::ALL_COMMANDS)
                || stage.within(given.0)
        };
        let stages = wanted.0.bits().filter(|stage| !is_ordered && !named(stage));
        (stages.fold(Stages::EMPTY, |all, one| all | one), wanted.1.without(given.1.expand()))
    };
    Sides {
        src: side(given.src, wanted.src, first_sync_scope),
        dst: side(given.dst, wanted.dst, second_sync_scope),
    }
}

/// The masks with more. A stage that stood for none goes.
pub(super) fn widened(given: Sides, more: Sides) -> Sides {
    let side = |given: Masks, more: Masks, none: Stages| {
        let (stages, accesses) = either(given, more);
        (if more.0.is_empty() { stages } else { stages.without(none) }, accesses)
    };
    Sides {
        src: side(given.src, more.src, Stages::TOP_OF_PIPE),
        dst: side(given.dst, more.dst, Stages::BOTTOM_OF_PIPE),
    }
}
