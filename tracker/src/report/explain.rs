//! Turns the faults of one command into findings: one for each mistake, with its commands and its fix.

use vk_barrier::rules::ids;

use super::finding::{Cause, Finding, Reached, Severity};
use super::fix::{Case, Remedy};
use super::offered::{Offered, fold};
use super::past::{Found, Past};
use super::race::{cause, hazard_id};
use crate::execution::{Fault, Problem, Race, WrongLayout};
use crate::model::{
    Call, Certainty, Handle, Mistakes, Part, Position, Region, Reported, Resource, Span, Tape,
    Through, Way, lock,
};

/// The keys of the faults that a missing or wrong barrier gives.
const WRONG_BARRIER: &str = "a race or a wrong layout";
const DOUBTFUL_BARRIER: &str = "a doubtful race";
/// How many of the findings that the user has not taken yet a new one may be folded into.
const FOLDED_INTO: usize = 16;

/// What a fault comes from, given those before it.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    NewMistake,
    /// One that has shown at this command, or in this render pass instance.
    SameCommand,
    /// A barrier that has been reported for its range.
    MisplacedBarrier,
}

pub(crate) struct Reporting<'a> {
    pub past: Past<'a>,
    /// The tape whose resources the faults name, and the command's call and step in that.
    pub tape: &'a Tape,
    pub call: Call,
    pub step: usize,
    /// These three say what has been reported before, and gain what is reported now.
    pub mistakes: &'a mut Mistakes,
    pub offered: &'a mut Offered,
    pub findings: &'a mut Vec<Finding>,
}

impl Reporting<'_> {
    pub fn report(&mut self, faults: &mut Vec<Fault>) {
        // The fix for a wrong layout also mends the races.
        faults.sort_by_key(|fault| !matches!(fault.problem, Problem::Layout(_)));
        for fault in faults.drain(..) {
            let id = id(&fault, self.call.name);
            let resource = fault.part.map(|part| &self.tape[part.resource]);
            let is_muted = resource.is_some_and(|resource| lock(&resource.notes).mutes(id));
            if is_muted {
                continue;
            }
            match self.origin(&fault, id) {
                Origin::NewMistake => {
                    self.finding(&fault, id).into_iter().for_each(|finding| self.add(finding))
                }
                origin => self.join_wrong_layout(&fault, id, origin),
            }
        }
    }

    fn origin(&mut self, fault: &Fault, id: &'static str) -> Origin {
        let Mistakes { reported, misplaced } = self.mistakes;
        let key = match fault.problem {
            Problem::Race(race) if !race.is_certain => DOUBTFUL_BARRIER,
            Problem::Race(_) | Problem::Layout(_) => WRONG_BARRIER,
            _ => id,
        };
        // One barrier before a render pass instance serves all the commands in it.
        let is_before_pass = |start: &Position| match fault.problem {
            Problem::Race(race) => race.since < *start,
            _ => key == WRONG_BARRIER,
        };
        let pass = self.past.instance.filter(is_before_pass);
        let back = pass.and_then(|start| fault.at.position.steps_after(start));
        let first_step = back.and_then(|back| self.step.checked_sub(back)).unwrap_or(self.step);
        let resource = fault.part.map(|part| part.resource);
        let new = [self.step, first_step].map(|step| Reported { step, resource, key });
        let is_known = new.iter().any(|new| {
            let certain = Reported { key: WRONG_BARRIER, ..*new };
            reported.contains(new) || key == DOUBTFUL_BARRIER && reported.contains(&certain)
        });
        let is_spoiled = fault.part.is_some_and(|part| {
            let mut own = misplaced.iter().filter(|one| one.resource == part.resource);
            own.any(|one| one.region.meets(&part.region))
        });
        reported.extend(new);
        match (is_known, is_spoiled) {
            (_, true) => Origin::MisplacedBarrier,
            (true, _) => Origin::SameCommand,
            _ => Origin::NewMistake,
        }
    }

    /// Adds the id of a race to the finding of a wrong layout that comes from the same mistake.
    fn join_wrong_layout(&mut self, fault: &Fault, id: &'static str, origin: Origin) {
        let (Problem::Race(Race { is_certain: true, .. }), Some(part)) =
            (&fault.problem, fault.part)
        else {
            return;
        };
        let handle = self.tape[part.resource].handle;
        let call = self.past.on_queue(self.call.clone(), fault.at.queue);
        let mut untaken = self.findings.iter_mut().rev().take(FOLDED_INTO);
        let layout = untaken.find(|old| {
            matches!(old.cause, Cause::Layout { .. })
                && (old.handle, old.also) == (Some(handle), None)
                && (origin == Origin::MisplacedBarrier || old.call == call)
        });
        layout.into_iter().for_each(|layout| layout.also = Some(id));
    }

    fn finding(&mut self, fault: &Fault, id: &'static str) -> Option<Finding> {
        let here = self.past.step(fault.at.position).filter(|_| self.step < self.tape.steps.len());
        let earlier = since(&fault.problem).and_then(|position| self.past.step(position));
        let is_of_array = fault.part.is_some_and(|part| {
            let handle = self.tape[part.resource].handle;
            [earlier, here].iter().flatten().any(|found| has_array(found, handle, &part.region))
        });
        let case = fault.part.map(|part| Case {
            past: self.past,
            at: fault.at,
            here,
            resource: &self.tape[part.resource],
            // The fix must serve every element.
            region: if is_of_array { to_end(&part.region) } else { part.region },
        });
        let (cause, remedy) = diagnose(&fault.problem, case.as_ref())?;
        let call = self.past.on_queue(self.call.clone(), fault.at.queue);
        let mut finding = Finding {
            edits: remedy.edits,
            between: remedy.between,
            earlier: earlier.map(|found| self.past.call(&found)),
            ..Finding::new(id, call, cause, remedy.fix)
        };
        if let Some(part) = fault.part {
            let resource = &self.tape[part.resource];
            finding.handle = Some(resource.handle);
            finding.name = lock(&resource.notes).name.clone();
            finding.range = Some(resource.range(&part.region));
            finding.reached[1] = here.and_then(|here| reached(&here, resource.handle));
            let misplaced = remedy.misplaced.into_iter().map(|region| Part { region, ..part });
            self.mistakes.misplaced.extend(misplaced);
        }
        match fault.problem {
            Problem::Race(race) => {
                let handle = race.alias.or(finding.handle);
                let name_of = |alias| earlier.and_then(|found| name_in(found.tape, alias));
                finding.reached[0] =
                    earlier.zip(handle).and_then(|(found, handle)| reached(&found, handle));
                finding.alias = race.alias.map(|alias| (alias, name_of(alias)));
                let have_byte = |(earlier, here)| {
                    case.as_ref().is_some_and(|case| have_same_byte(&earlier, &here, case))
                };
                if is_of_array || !race.is_certain && !earlier.zip(here).is_some_and(have_byte) {
                    finding.severity = Severity::Warning;
                }
            }
            Problem::Rule { about: Some(about), .. } => finding.handle = Some(about),
            _ => {}
        }
        if finding.is_conditional() {
            finding.severity = Severity::Warning;
        }
        Some(finding)
    }

    /// Findings whose fixes set the same members come from one mistake.
    fn add(&mut self, mut finding: Finding) {
        let is_new = self.offered.add(&mut finding.edits, finding.severity);
        let mut untaken = self.findings.iter_mut().rev().take(FOLDED_INTO);
        let is_folded = untaken
            .any(|old| old.severity >= finding.severity && fold(&mut old.edits, &finding.edits));
        if is_new && !is_folded {
            self.findings.push(finding);
        }
    }
}

fn diagnose(problem: &Problem, case: Option<&Case<'_>>) -> Option<(Cause, Remedy)> {
    Some(match problem {
        Problem::Race(race) => (cause(race), case?.mend_race(race)),
        Problem::Layout(wrong @ WrongLayout { actual, named, .. }) => {
            (Cause::Layout { actual: *actual, named: *named }, case?.mend_layout(wrong))
        }
        Problem::Discarded { since, layout } => {
            (Cause::Discarded, case?.mend_discard(*since, *layout))
        }
        Problem::Unowned { family } => {
            let fix = "release it there and acquire it here, or create it as concurrent";
            (Cause::Unowned(*family), Remedy::in_words(fix))
        }
        Problem::Suspended => {
            let text = "a render pass instance is suspended, and has not been resumed";
            let fix = "record it before the first part of that instance, or after the last";
            (Cause::Rule(text), Remedy::in_words(fix))
        }
        Problem::Rule { rule, .. } => (Cause::Rule(rule.text), Remedy::in_words(rule.fix)),
    })
}

/// The position of the earlier command that has a part in it.
fn since(problem: &Problem) -> Option<Position> {
    match problem {
        Problem::Race(race) => Some(race.since),
        Problem::Layout(WrongLayout { since, .. }) | Problem::Rule { since, .. } => *since,
        Problem::Discarded { since, .. } => Some(*since),
        Problem::Unowned { .. } | Problem::Suspended => None,
    }
}

fn id(fault: &Fault, command: &str) -> &'static str {
    match fault.problem {
        Problem::Race(race) => hazard_id(&race, fault.at.queue),
        Problem::Layout(WrongLayout { id: Some(id), .. }) => id,
        Problem::Layout(WrongLayout { writes, .. }) => {
            let rows = || ids::WRONG_LAYOUTS.iter().filter(|row| is_same_command(row.0, command));
            let row = rows().find(|row| row.1 == writes).or(rows().next());
            row.map_or(ids::IMAGE_LAYOUT, |row| row.2)
        }
        Problem::Suspended => {
            let row = ids::SUSPENDED.iter().find(|row| is_same_command(row.0, command));
            row.map_or("VKBARRIER-command-while-suspended", |row| row.1)
        }
        Problem::Rule { rule, .. } => rule.id,
        Problem::Discarded { .. } => "VKBARRIER-DISCARDED-CONTENTS",
        Problem::Unowned { .. } => "VKBARRIER-UNOWNED-CONTENTS",
    }
}

/// A command of an extension loses its suffix when it becomes part of Vulkan.
fn is_same_command(core: &str, called: &str) -> bool {
    called.strip_prefix(core).is_some_and(|suffix| ["", "KHR", "EXT", "AMD"].contains(&suffix))
}

/// The descriptor through which a command has a resource, if it is one.
fn reached(found: &Found<'_>, handle: Handle) -> Option<Reached> {
    found.uses_of(handle).find_map(|op| {
        let Through::Descriptor(descriptor) = op.through else { return None };
        let shaders = found.tape.call(&found.step.site).shaders;
        Some(Reached {
            descriptor,
            variable: shaders.and_then(|shaders| shaders.0.variable(descriptor)),
        })
    })
}

/// Whether both commands surely touch one byte of a buffer. Each must have only one use there, so
/// that these are the uses which race.
fn have_same_byte(earlier: &Found<'_>, later: &Found<'_>, case: &Case<'_>) -> bool {
    let sure_bytes = |found: &Found<'_>| {
        let mut uses =
            found.uses_of(case.resource.handle).filter(|op| op.part.region.meets(&case.region));
        let op = uses.next().filter(|_| uses.next().is_none())?;
        let bytes = op.part.region.bytes;
        match op.through {
            // It may have no invocation.
            Through::Descriptor(_) if found.step.site.name.contains("Indirect") => None,
            Through::Descriptor(descriptor) => {
                let start = bytes.start.checked_add(descriptor.sure_offset?.into())?;
                (start < bytes.end).then_some(Span { start, end: start + 1 })
            }
            _ => (op.certainty == Certainty::Certain).then_some(bytes),
        }
    };
    case.resource.image().is_none()
        && sure_bytes(earlier)
            .zip(sure_bytes(later))
            .is_some_and(|(one, other)| one.start < other.end && other.start < one.end)
}

/// Whether a command reaches a region as the first element of a runtime array.
fn has_array(found: &Found<'_>, handle: Handle, region: &Region) -> bool {
    let mut uses = found.uses_of(handle).filter(|op| op.part.region.meets(region));
    uses.any(|op| matches!(op.through, Through::Descriptor(one) if one.way == Way::ArrayAddress))
}

fn to_end(region: &Region) -> Region {
    region.with_bytes(Span { end: Span::ALL.end, ..region.bytes })
}

fn name_in(tape: &Tape, handle: Handle) -> Option<String> {
    let resource: &Resource = tape.resources.iter().find(|resource| resource.handle == handle)?;
    lock(&resource.notes).name.clone()
}
