//! From the hazards of one access to the one race that is reported for it.

use vk_barrier::Use;
use vk_barrier::rules::Stages;
use vk_barrier::step::{STAGELESS, StageAccesses};

use super::fault::{Race, Racer, Sources};
use super::hazard::{Coming, Hazard, Later, Purpose, Question};
use super::memory::Memory;
use super::record::Class;
use super::state::{KnownLayout, Owner, State};
use super::vantage::Vantage;
use crate::model::{Answer, Certainty, Part, Position, Region, Slot, Tape, Usage};

/// How sure it is that a hazard happens.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    /// There is too little reason to speak of it.
    Silent,
    Likely,
    Certain,
}

impl Memory {
    /// The race to report, and its region. No hazard that it stands for is reported again.
    pub(super) fn describe_race(
        &mut self,
        question: &Question<'_>,
        hazards: &mut Vec<Hazard>,
        racer: &dyn Fn(StageAccesses) -> Option<Racer>,
    ) -> Option<(Region, Race)> {
        let worst = hazards.iter().map(|hazard| verdict(question, hazard)).max()?;
        hazards.retain(|hazard| verdict(question, hazard) != Verdict::Silent);
        hazards.iter().for_each(|hazard| self.mark_reported(hazard, verdict(question, hazard)));
        let hazard = self.most_telling(question, hazards, worst)?;
        let sources = hazards.iter().filter_map(Hazard::sources).reduce(Sources::and);
        let alias = self[hazard.slot].binding.filter(|_| hazard.slot != question.slot);
        let race = Race {
            earlier: hazard.class,
            since: hazard.position,
            operation: hazard.exposure.write.or(hazard.exposure.read)?,
            alias: alias.map(|binding| binding.resource),
            later: racer(hazard.exposure.racing)?,
            is_certain: worst == Verdict::Certain,
            sources: hazard.source.and(sources),
        };
        Some((self.own_region(question, hazard), race))
    }

    /// What a layout transition of a region would have to wait for here.
    #[cold]
    pub(super) fn sources_of_transition(
        &mut self,
        slot: Slot,
        region: &Region,
        vantage: &Vantage<'_>,
        hazards: &mut Vec<Hazard>,
    ) -> Option<Sources> {
        let later = Later::Access(Coming::plain(Usage::of(Use::NOTHING)));
        let purpose = Purpose::Barrier { transition_after: STAGELESS, awaited: Stages::EMPTY };
        self.find_hazards(&Question { slot, region, vantage, later, purpose }, hazards);
        hazards.iter().filter_map(Hazard::sources).reduce(Sources::and)
    }

    /// Keeps all that has happened to a part from being reported, after a mistake that spoils it.
    pub fn forgive(&mut self, tape: &Tape, part: &Part) {
        let Some(slot) = self.slot(tape, part.resource) else { return };
        self.expand(slot);
        let storage = &mut self[slot];
        storage.history.update(
            &part.region,
            |_| true,
            None,
            |_, record| {
                record.is_reported = true;
                Answer::Changed
            },
        );
        storage.states.update(
            &tape[part.resource].around(&part.region),
            || None,
            |_, state| {
                *state = State { layout: KnownLayout::Unknown, ..*state };
                false
            },
        );
    }

    /// The same for all of each resource of a tape, whose owners and contents become unknown too.
    pub fn forget(&mut self, tape: &Tape) {
        for (resource, _) in tape.indexed_resources() {
            self.forgive(tape, &Part { resource, region: Region::ALL });
            if let Some(slot) = self.slot(tape, resource) {
                self[slot].states.update(
                    &Region::ALL,
                    || None,
                    |_, state| {
                        *state = State::new(KnownLayout::Unknown, Owner::Unknown);
                        false
                    },
                );
            }
        }
    }

    /// The newest write among the `worst`, or else the newest read. A write that such a read has come
    /// after gives way to that, since the barrier that the read needs may be all that is missing.
    fn most_telling<'h>(
        &self,
        question: &Question<'_>,
        hazards: &'h [Hazard],
        worst: Verdict,
    ) -> Option<&'h Hazard> {
        let newest = |is_write: bool| {
            let of_kind = hazards.iter().filter(|one| one.exposure.write.is_some() == is_write);
            of_kind
                .filter(|one| verdict(question, one) == worst)
                .rev()
                .max_by_key(|one| one.position)
        };
        let read = newest(false);
        let is_behind = |write: &&Hazard| {
            write.exposure.racing.within(StageAccesses::WRITES)
                && read.is_some_and(|read| {
                    read.position > write.position
                        && self.own_region(question, read).meets(&self.own_region(question, write))
                })
        };
        newest(true).filter(|write| !is_behind(write)).or(read)
    }

    /// Marks all of the earlier access, and not only what the later one has met of it.
    fn mark_reported(&mut self, hazard: &Hazard, verdict: Verdict) {
        let is_its_class = |class: &Class| *class == hazard.class;
        let history = &mut self[hazard.slot].history;
        let whole = history.find_later(&hazard.region, Position::START, is_its_class);
        let region = whole.map_or(hazard.region, |whole| whole.hull(&hazard.region));
        history.update(&region, is_its_class, None, |_, record| {
            let is_it = record.position == hazard.position;
            let flag = match verdict {
                Verdict::Certain => &mut record.is_reported,
                _ => &mut record.is_warned_of,
            };
            if is_it && !std::mem::replace(flag, true) { Answer::Changed } else { Answer::Open }
        });
    }
}

/// A doubtful access has some of its range, and so surely meets a write of all of that.
fn verdict(question: &Question<'_>, hazard: &Hazard) -> Verdict {
    let [earlier, later] = [hazard.class.certainty, question.certainty()];
    let is_transition = matches!(question.later, Later::Transition { .. });
    let later_writes = match question.later {
        Later::Access(coming) => coming.usage.writes,
        _ => false,
    };
    let surely_meet = match (earlier, later) {
        _ if !earlier.is_doubtful() && !later.is_doubtful() => return Verdict::Certain,
        (Certainty::Certain, _) => {
            hazard.class.is_transition() || hazard.class.writes() && hazard.has_all_of_later
        }
        (_, Certainty::Certain) => is_transition || later_writes && hazard.has_all_of_earlier,
        _ => false,
    };
    match (earlier.min(later), surely_meet) {
        (Certainty::Likely, true) => Verdict::Certain,
        (Certainty::Likely, false) | (_, true) => Verdict::Likely,
        (_, false) => Verdict::Silent,
    }
}
