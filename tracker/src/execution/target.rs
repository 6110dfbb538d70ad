//! The part of a resource that an operation works on, and the few things that can be done to it.

use vk_barrier::rules::Layout;
use vk_barrier::step::StageAccesses;

use super::chains::Finished;
use super::fault::{Fault, Problem, Race, Racer};
use super::hazard::{Hazard, Later, Purpose, Question};
use super::memory::Memory;
use super::record::{Class, Record};
use super::state::{NamedLayout, State, StateQuery};
use super::vantage::Vantage;
use crate::model::{Answer, Axis, Moment, Part, Region, Resource, Slot, Tape};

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
            self.report_races(&question, &racer);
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
    pub fn expect_layout(&mut self, named: Layout, id: &'static str) {
        if named != Layout::UNDEFINED {
            let region = &self.part.region;
            let query = || Some(StateQuery::Layout(NamedLayout::new(named, region)));
            self.update_states(query, |piece| piece.expect_layout(named, Some(id), true));
            self.ledger.memory.note_use(self.slot, &self.part.region, false);
        }
    }

    /// Reports the newest write and the newest read that race. A write that such a read has come
    /// after is left out, since the barrier that the read needs may be all that is missing.
    #[cold]
    fn report_races(
        &mut self,
        question: &Question<'_>,
        racer: &dyn Fn(StageAccesses) -> Option<Racer>,
    ) {
        let Ledger { memory, hazards, faults } = self.ledger;
        let newest = |is_write: bool| {
            let of_kind = hazards.iter().filter(|one| one.exposure.write.is_some() == is_write);
            of_kind.rev().max_by_key(|one| one.position)
        };
        let read = newest(false);
        let is_behind = |write: &&Hazard| {
            write.exposure.racing.within(StageAccesses::WRITES)
                && read.is_some_and(|read| {
                    read.position > write.position
                        && memory
                            .own_region(question, read)
                            .meets(&memory.own_region(question, write))
                })
        };
        for hazard in newest(true).filter(|write| !is_behind(write)).into_iter().chain(read) {
            let operation = hazard.exposure.write.or(hazard.exposure.read);
            let Some((operation, later)) = operation.zip(racer(hazard.exposure.racing)) else {
                continue;
            };
            let Hazard { class: earlier, position: since, source, .. } = *hazard;
            faults.push(Fault {
                at: self.now,
                part: Some(Part { region: memory.own_region(question, hazard), ..*self.part }),
                problem: Problem::Race(Race { earlier, since, operation, later, source }),
            });
        }
        for hazard in hazards.iter() {
            let is_its_class = |class: &Class| *class == hazard.class;
            memory[hazard.slot].history.update(&hazard.region, is_its_class, None, |_, record| {
                let is_news = record.position == hazard.position && !record.is_reported;
                record.is_reported |= is_news;
                if is_news { Answer::Changed } else { Answer::Open }
            });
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
        if let Some(wrong) = self.state.expect_layout(named, self.resource, &self.part().region) {
            self.report(Problem::Layout {
                id,
                writes,
                actual: wrong.actual,
                named,
                since: wrong.since,
            });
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
