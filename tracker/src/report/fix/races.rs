//! Mends a race: by the barrier, the subpass dependency or the semaphore that was meant for it, or
//! else by a new barrier.

use vk_barrier::rules::{Accesses, Layout, Stages};
use vk_barrier::step::STAGELESS;

use super::barriers::{Given, Wanted};
use super::candidates::{Candidate, Kind};
use super::case::{Case, Remedy};
use super::dependencies::attachment_masks;
use crate::execution::{self, Race, Racer, Sources};
use crate::model::{Layouts, NO_MASKS, Pass, Position, Region, Sides};
use crate::report::past::Found;

/// How many of the barriers that fall short are listed.
const SHOWN: usize = 3;

impl<'a> Case<'a> {
    pub fn mend_race(&self, race: &Race) -> Remedy {
        let remedy = match (race.later, self.here) {
            (Racer::Access(_), _) => self.mend_access(race),
            (Racer::Present, _) => self.mend_semaphore(race, Stages::EMPTY),
            (Racer::Host { .. }, _) | (_, None) => None,
            (_, Some(here)) => self.mend_transition(race, &here),
        };
        remedy.unwrap_or_else(|| Remedy::in_words(self.words(race)))
    }

    fn mend_access(&self, race: &Race) -> Option<Remedy> {
        let (stages, accesses) = self.destination();
        let by_semaphore = || self.mend_semaphore(race, stages);
        if race.earlier.queue != self.at.queue
            && let Some(remedy) = by_semaphore()
        {
            return Some(remedy);
        }
        let sources = race.sources?;
        let sides = Sides {
            src: sources.masks,
            dst: (stages, if sources.has_writes { accesses } else { Accesses::EMPTY }),
        };
        if self.past.instance.is_some_and(|start| start <= sources.latest) {
            return self.mend_in_instance(race, sources.latest, sides);
        }
        let candidates = self.candidates(race, sources.latest, sides);
        let out_of_pass = self.add_dependency_out_of_pass(race, sides);
        let mut remedy = candidates
            .iter()
            .filter(|one| out_of_pass.is_none() || matches!(one.kind, Kind::Dependency(..)))
            .find_map(|one| self.widen_candidate(race, one))
            .or(out_of_pass)
            .or_else(|| self.move_barrier_to_race(race, &sources, sides))
            .or_else(by_semaphore)
            .or_else(|| self.record(&self.new_barrier_for(race, sides)))?;
        if remedy.between.is_empty() {
            let shortfalls = candidates
                .iter()
                .filter_map(|one| self.shortfall_of(race, &one.found, one.dependency()));
            remedy.between.extend(shortfalls.take(SHOWN));
        }
        Some(remedy)
    }

    /// Only its own barrier or dependency can put a transition after something.
    fn mend_transition(&self, race: &Race, here: &Found<'a>) -> Option<Remedy> {
        let given = self.own_barrier(here)?;
        let object = self.boundary(here.at.position);
        if object.is_none()
            && let Some(moved) = self.move_faulty_barrier(&given)
        {
            return Some(moved);
        }
        let dependency = match object {
            Some((pass, index)) => {
                let transition = &pass.boundaries[index].transitions[given.op.index? as usize];
                transition.follows.iter().find(|one| one.index.is_some()).map(|one| one.dependency)
            }
            None => Some(given.op.dependency),
        };
        let awaited =
            dependency.map_or(Stages::EMPTY, |one| one.sides.src.0.without(Stages::TOP_OF_PIPE));
        let is_foreign = race.earlier.queue != self.at.queue;
        // A barrier that waits for other stages than the access has is meant to go on from a semaphore.
        let is_chained = is_foreign || !awaited.expand().intersects(race.operation.stage);
        if !awaited.is_empty()
            && is_chained
            && let Some(remedy) = self.mend_semaphore(race, awaited)
        {
            return Some(remedy);
        }
        let own_stages = object.map_or(given.op.dependency.sides.dst.0, |(pass, index)| {
            attachment_masks(pass, index).0
        });
        let (src, by_semaphore) = match race.sources {
            Some(sources) => (sources.masks, None),
            None => ((own_stages, Accesses::EMPTY), Some(self.mend_semaphore(race, own_stages)?)),
        };
        let sides = Sides { src, dst: NO_MASKS };
        let latest = race.sources.map_or(race.since, |sources| sources.latest);
        let mut remedy = match object {
            Some((pass, index)) => self.order_transition_of_pass(pass, index, latest, sides),
            None if self.event_set(&given).is_some_and(|set| set.at.position < latest) => None,
            None => self.widen(&given, sides, given.wanted()),
        }?;
        remedy.between.extend(dependency.and_then(|one| self.shortfall_of(race, here, one)));
        remedy.edits.extend(by_semaphore.into_iter().flat_map(|one| one.edits));
        Some(remedy)
    }

    /// The transition is at boundary `index`, and the last of the earlier accesses at `latest`.
    fn order_transition_of_pass(
        &self,
        pass: &Pass,
        index: usize,
        latest: Position,
        sides: Sides,
    ) -> Option<Remedy> {
        let boundaries = self
            .past
            .steps(Position::START..self.at.position)
            .filter_map(|found| Some((found.at.position, self.boundary(found.at.position)?.1)));
        let src = boundaries
            .take(index)
            .find(|(position, _)| *position <= latest)
            .map(|(_, subpass)| subpass);
        let dst = (index < pass.subpasses.len()).then_some(index);
        // An attachment's last transition follows the dependency into the subpass that has used it.
        let ends = if (src, dst) == (None, None) { (None, Some(0)) } else { (src, dst) };
        let is_given = pass.given.iter().any(|one| (one.src, one.dst) == ends);
        let dst =
            dst.filter(|_| !is_given).map_or(NO_MASKS, |subpass| attachment_masks(pass, subpass));
        self.depend(pass, ends, Sides { dst, ..sides })
    }

    /// Both accesses are in the current render pass instance.
    fn mend_in_instance(&self, race: &Race, latest: Position, sides: Sides) -> Option<Remedy> {
        let subpass = self.past.subpass?;
        let Some((pass, dst)) = self.boundary(subpass) else {
            return self.order_in_subpass(latest, sides);
        };
        if latest == subpass {
            // It is the transition into this subpass, which only the dependencies into that follow.
            let given = pass.boundaries[dst].dependencies.first();
            let ends = (given.map_or(dst.checked_sub(1), |one| one.src), Some(dst));
            let mut remedy = self.depend(pass, ends, Sides { src: NO_MASKS, ..sides })?;
            remedy.between.extend(given.and_then(|one| {
                self.shortfall_of(race, &self.past.step(subpass)?, one.dependency)
            }));
            return Some(remedy);
        } else if latest > subpass {
            return self.order_in_subpass(latest, sides);
        }
        let mut earlier = self.past.steps(Position::START..latest.plus(1));
        let (_, src) = earlier.find_map(|found| self.boundary(found.at.position))?;
        self.depend(pass, (Some(src), Some(dst)), sides)
    }

    fn widen_candidate(&self, race: &Race, candidate: &Candidate<'_>) -> Option<Remedy> {
        let given = match candidate.kind {
            Kind::Dependency(pass, one) => {
                return self.widen_dependency(pass, one, candidate.sides);
            }
            Kind::Barrier(given) => given,
        };
        let mut new = given.wanted();
        if let Some(region) = new.region.as_mut().filter(|region| !self.region.within(region)) {
            // More subresources would have more transitions, from layouts that we do not know.
            (!given.op.layouts.is_transition()).then_some(())?;
            *region = self.resource.around(&region.hull(&self.region));
        }
        (race.alias.is_none() || new.region.is_none())
            .then(|| self.widen(&given, candidate.sides, new))?
    }

    fn move_barrier_to_race(&self, race: &Race, sources: &Sources, sides: Sides) -> Option<Remedy> {
        let suits = |given: &Given<'_>| {
            let has_layout = !given.op.layouts.is_transition()
                || self.layout() == Some(given.op.layouts.new) && given.op.layouts.discards();
            has_layout && given.op.dependency.scopes.first_sync.intersects(sides.src.0.expand())
        };
        self.move_barrier_here(sources.latest.plus(1), self.raced_region(race), sides.dst, suits)
    }

    /// No barrier can wait for the last transition of a pass but by waiting for all commands.
    fn add_dependency_out_of_pass(&self, race: &Race, sides: Sides) -> Option<Remedy> {
        let (pass, _) = self.boundary(race.since).filter(|_| sides.src.0.intersects(STAGELESS))?;
        let ends = (Some(self.subpass_before_final_layout(race.since)?), None);
        self.depend(pass, ends, Sides { src: NO_MASKS, ..sides })
    }

    fn new_barrier_for(&self, race: &Race, sides: Sides) -> Wanted {
        let layouts = self.layout().map_or(Layouts::NONE, Layouts::staying);
        let can_name_it =
            race.alias.is_none() && (self.resource.image().is_none() || layouts != Layouts::NONE);
        Wanted { sides, layouts, region: can_name_it.then(|| self.raced_region(race)) }
    }

    /// What a barrier should name: all that the earlier command had of a buffer, so that it serves
    /// later reads of the rest too.
    fn raced_region(&self, race: &Race) -> Region {
        if self.resource.image().is_some() {
            return self.used_region();
        }
        let earlier = self
            .past
            .step(race.since)
            .into_iter()
            .flat_map(|found| found.uses_of(self.resource.handle));
        let regions = earlier.map(|op| op.part.region).filter(|region| region.meets(&self.region));
        regions.fold(self.used_region().hull(&self.region), |all, one| all.hull(&one))
    }

    /// The one that the faulty command names.
    fn layout(&self) -> Option<Layout> {
        self.uses().map(|op| op.layout).find(|layout| *layout != Layout::UNDEFINED)
    }

    /// What only the program's author can do.
    fn words(&self, race: &Race) -> &'static str {
        match (race.later, race.earlier.kind) {
            (Racer::Present, _) => {
                "signal a semaphore after it, and have the present wait for that"
            }
            (Racer::Host { .. }, _) => "wait on the host for the submission that has it",
            (_, execution::Kind::Presentation) => {
                "wait for the acquire's semaphore, at the stage of this use or of its transition's source"
            }
            _ if race.earlier.queue != self.at.queue => {
                "signal a semaphore after the earlier command, and wait for it at the stage of the later one"
            }
            _ if self.past.instance.is_some() => {
                "end the render pass between the two commands, and record a barrier there"
            }
            _ => "record a pipeline barrier between the two commands",
        }
    }
}
