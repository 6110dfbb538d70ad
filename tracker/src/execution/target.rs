//! The part of a resource that an operation works on, and the few things that can be done to it.

use vk_barrier::rules::Layout;
use vk_barrier::step::StageAccesses;

use super::chains::Finished;
use super::fault::{Fault, Problem, Racer, WrongLayout};
use super::hazard::{Hazard, Later, Purpose, Question};
use super::memory::Memory;
use super::record::{Class, Record};
use super::state::{NamedLayout, State, StateQuery};
use super::vantage::Vantage;
use crate::model::{Axis, Moment, Part, Region, Resource, Slot, Tape};

/// The memory, and what has been found wrong with its use.
#[derive(Default)]
pub(crate) struct Ledger {
    pub memory: Memory,
    pub faults: Vec<Fault>,
    /// The last answer, kept for its memory.
    pub(super) hazards: Vec<Hazard>,
}

pub(super) struct Target<'a> {
    pub ledger: &'a mut Ledger,
    pub resource: &'a Resource,
    pub slot: Slot,
    pub part: &'a Part,
    pub now: Moment,
}

/// One state of a target, as it is changed.
pub(super) struct Piece<'a> {
    pub state: &'a mut State,
    resource: &'a Resource,
    /// What has this state, which may be more than the target.
    region: &'a Region,
    target: &'a Part,
    now: Moment,
    faults: &'a mut Vec<Fault>,
}

impl Ledger {
    /// `None` if the resource is no longer followed.
    #[inline]
    pub(super) fn target<'a>(
        &'a mut self,
        tape: &'a Tape,
        part: &'a Part,
        now: Moment,
    ) -> Option<Target<'a>> {
        let slot = self.memory.slot(tape, part.resource)?;
        self.memory.expand(slot);
        Some(Target { ledger: self, resource: &tape[part.resource], slot, part, now })
    }
}

impl Target<'_> {
    /// Reports what `later` races with. `racer` describes it, given those of its accesses that race.
    #[inline(always)]
    pub fn check(
        &mut self,
        vantage: &Vantage<'_>,
        later: Later<'_>,
        racer: impl Fn(StageAccesses) -> Option<Racer>,
    ) {
        let Ledger { memory, hazards, .. } = self.ledger;
        let region = &self.part.region;
        let question =
            Question { slot: self.slot, region, vantage, later, purpose: Purpose::Report };
        memory.find_hazards(&question, hazards);
        if !hazards.is_empty() {
            self.report_race(&question, &racer);
        }
    }

    /// Adds an access to the history.
    #[inline]
    pub fn record(&mut self, class: &Class, record: &Record, finished: &Finished) {
        let memory = &mut self.ledger.memory;
        let region = &self.part.region;
        memory.tidy(self.slot, finished);
        if class.writes() && memory[self.slot].binding.is_some() {
            memory.overwrite_aliases((self.slot, region), class, record.position, finished);
        }
        memory.record(self.slot, region, class, record);
        memory.note_use(self.slot, region, class.writes());
    }

    /// Lets `change` work on each state. With a `query`, it must do the same to equal states.
    #[inline]
    pub fn update_states(
        &mut self,
        query: impl FnOnce() -> Option<StateQuery>,
        mut change: impl FnMut(&mut Piece<'_>),
    ) {
        let Self { resource, part: target, now, .. } = *self;
        let Ledger { memory, faults, .. } = self.ledger;
        let around = resource.around(&target.region);
        memory[self.slot].states.update(&around, query, |region, state| {
            let count = faults.len();
            change(&mut Piece { state, resource, region, target, now, faults });
            faults.len() > count
        });
    }

    /// [`Piece::expect_layout`] for all of it.
    #[inline]
    pub fn expect_layout(&mut self, named: Layout, id: &'static str, vantage: Vantage<'_>) {
        if named != Layout::UNDEFINED {
            let count = self.ledger.faults.len();
            let region = &self.part.region;
            let query = || Some(StateQuery::Layout(NamedLayout::new(named, region)));
            self.update_states(query, |piece| piece.expect_layout(named, Some(id), true));
            self.explain_layouts(count, || vantage);
            self.ledger.memory.note_use(self.slot, &self.part.region, false);
        }
    }

    /// Gives the wrong layouts that have been found since there were `count` faults what their
    /// transition must wait for. Call it before the command's own access is recorded.
    #[inline]
    pub fn explain_layouts<'v>(&mut self, count: usize, vantage: impl FnOnce() -> Vantage<'v>) {
        let Ledger { memory, hazards, faults } = self.ledger;
        if faults.len() > count {
            let region = self.resource.around(&self.part.region);
            let sources = memory.sources_of_transition(self.slot, &region, &vantage(), hazards);
            for fault in &mut faults[count..] {
                if let Problem::Layout(wrong) = &mut fault.problem {
                    wrong.sources = sources;
                }
            }
        }
    }

    #[cold]
    fn report_race(
        &mut self,
        question: &Question<'_>,
        racer: &dyn Fn(StageAccesses) -> Option<Racer>,
    ) {
        let Ledger { memory, hazards, faults } = self.ledger;
        if let Some((region, race)) = memory.describe_race(question, hazards, racer) {
            let part = Some(Part { region, ..*self.part });
            faults.push(Fault { at: self.now, part, problem: Problem::Race(race) });
        }
    }
}

impl Piece<'_> {
    /// Reports another layout than `named`. Without an `id`, that is found by whether the command
    /// `writes` the image.
    #[inline]
    pub fn expect_layout(&mut self, named: Layout, id: Option<&'static str>, writes: bool) {
        if named == Layout::UNDEFINED || self.state.layout.get() == Some(named) {
            return;
        }

        if let Some((actual, since)) =
            self.state.expect_layout(named, self.resource, &self.part().region)
        {
            let wrong = WrongLayout { id, writes, actual, named, since, sources: None };
            self.report(Problem::Layout(wrong));
        }
    }

    #[inline]
    pub fn resource(&self) -> &Resource {
        self.resource
    }

    /// Whether aspects that the target lacks share the state.
    pub fn has_unnamed_aspects(&self) -> bool {
        let named = &self.target.region;
        self.resource.around(named).along(Axis::Aspect) != named.along(Axis::Aspect)
    }

    /// What of the target has this state.
    pub fn part(&self) -> Part {
        Part { region: self.region.intersection(&self.target.region), ..*self.target }
    }

    #[cold]
    pub fn report(&mut self, problem: Problem) {
        self.faults.push(Fault { at: self.now, part: Some(self.part()), problem });
    }
}
