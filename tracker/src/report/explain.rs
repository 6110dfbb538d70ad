//! Turns a fault into a finding: its id, its commands and its fix.

use vk_barrier::rules::ids;

use super::finding::{Cause, Finding, Fix};
use super::race::{RaceReport, StepAt, cause, hazard_id};
use crate::execution::{Fault, Problem, Racer};
use crate::model::{Certainty, Site, Tape, lock};

/// `None` if its id is muted for its resource, or `is_known` says that it has been reported.
pub(crate) fn explain<'a>(
    fault: &Fault,
    (tape, site): (&Tape, &Site),
    step_at: &StepAt<'a>,
    is_known: impl FnOnce(&'static str) -> bool,
) -> Option<Finding> {
    let resource = fault.part.map(|part| &tape[part.resource]);
    let id = id(fault, site.name);
    let notes = resource.map(|resource| lock(&resource.notes));
    if notes.as_ref().is_some_and(|notes| notes.mutes(id)) || is_known(id) {
        return None;
    }
    let mut between = Vec::new();
    let (since, cause, fix) = match fault.problem {
        Problem::Race(ref race) => {
            let report = RaceReport {
                race,
                at: fault.at,
                handle: resource?.handle,
                region: fault.part?.region,
            };
            (Some(race.since), cause(race), report.fix(step_at, &mut between))
        }
        Problem::Layout { actual, named, since, .. } => {
            (since, Cause::Layout { actual, named }, Fix::Transition(actual, named))
        }
        Problem::Discarded { since } => {
            let fix = "give the transition the layout that the image has as its old one";
            (Some(since), Cause::Discarded, Fix::Other(fix))
        }
        Problem::Unowned { family } => {
            let fix = "release it there and acquire it here, or create it as concurrent";
            (None, Cause::Unowned(family), Fix::Other(fix))
        }
        Problem::Suspended => {
            let text = "a render pass instance is suspended, and has not been resumed";
            let fix = "record it before the first part of that instance, or after the last";
            (None, Cause::Rule(text), Fix::Other(fix))
        }
        Problem::Rule { rule, since, .. } => (since, Cause::Rule(rule.text), Fix::Other(rule.fix)),
    };
    let about = match fault.problem {
        Problem::Rule { about, .. } => about,
        _ => None,
    };
    Some(Finding {
        earlier: since.and_then(step_at).map(|(_, step, _)| (&step.site).into()),
        name: notes.and_then(|notes| notes.name.clone()),
        handle: about.or(resource.map(|resource| resource.handle)),
        range: resource.zip(fault.part).map(|(resource, part)| resource.range(&part.region)),
        between,
        is_through_descriptor: is_through_descriptor(&fault.problem),
        ..Finding::new(id, site.into(), cause, fix)
    })
}

fn id(fault: &Fault, command: &str) -> &'static str {
    match fault.problem {
        Problem::Race(race) => hazard_id(&race, fault.at.queue),
        Problem::Layout { id: Some(id), .. } => id,
        Problem::Layout { writes, .. } => {
            let rows = || ids::WRONG_LAYOUTS.iter().filter(|row| row.0 == command);
            let row = rows().find(|row| row.1 == writes).or(rows().next());
            row.map_or(ids::IMAGE_LAYOUT, |row| row.2)
        }
        Problem::Suspended => {
            let row = ids::SUSPENDED.iter().find(|row| row.0 == command);
            row.map_or("VKBARRIER-command-while-suspended", |row| row.1)
        }
        Problem::Rule { rule, .. } => rule.id,
        Problem::Discarded { .. } => "VKBARRIER-DISCARDED-CONTENTS",
        Problem::Unowned { .. } => "VKBARRIER-UNOWNED-CONTENTS",
    }
}

fn is_through_descriptor(problem: &Problem) -> bool {
    let Problem::Race(race) = problem else { return false };
    race.earlier.certainty == Certainty::Descriptor
        || matches!(race.later, Racer::Access { certainty: Certainty::Descriptor, .. })
}
