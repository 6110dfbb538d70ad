//! One piece of advice, as data and in words.

use std::fmt;

use vk_barrier::rules::Stages;

use super::barriers::{Barrier, BarrierId};
use crate::model::{Call, Handle, lock};
use crate::report::{Edit, Placed, Spelling, object, write_edits};

/// More would fill the screen, so a message gives the change in words if it can.
const MAX_EDITS_SHOWN: usize = 8;

/// One thing that a right program need not do.
#[derive(Debug, Clone)]
pub struct Advice {
    /// Such as `VKBARRIER-NEEDLESS-BARRIER`.
    pub id: &'static str,
    /// The call that it is about, as that last ran.
    pub call: Call,
    /// The resources that its barriers named then, with their names.
    pub resources: Vec<(Handle, Option<String>)>,
    /// The change, as edits to the program's calls. There may be none.
    pub edits: Vec<Edit>,
    /// Whether a command buffer that the edits name has run with other commands since.
    pub is_overwritten: bool,
    /// How often the call has run.
    pub runs: u64,
    /// How many commands have come straight after it, in all its runs.
    pub held_back: u64,
    /// What it is ranked by: those commands, times the stages that it would no longer tie up.
    pub weight: u64,
    pub(super) why: String,
    /// The change in words, for when there is no edit or there are too many.
    pub(super) fix: &'static str,
    pub(crate) barriers: Vec<BarrierId>,
}

/// A barrier as advice judges it.
pub(super) type Judged = (BarrierId, Barrier);

impl Advice {
    /// One on barriers of which there is at least one. It is about the call of the first.
    pub(super) fn new(id: &'static str, why: String, on: &[&Judged], stages: [Stages; 2]) -> Self {
        let targets = on.iter().filter_map(|(_, barrier)| barrier.last.target.as_ref());
        let mut resources: Vec<_> =
            targets.map(|(one, _)| (one.handle, lock(&one.notes).name.clone())).collect();
        resources.dedup();
        let first = &on[0].1;
        Self {
            resources,
            barriers: on.iter().map(|(id, _)| *id).collect(),
            ..Self::of_call(
                id,
                why,
                first.last.call.call.clone(),
                (first.runs, first.held_back),
                stages,
            )
        }
    }

    /// `stages` has those that would no longer be waited for, and those no longer held back.
    pub(super) fn of_call(
        id: &'static str,
        why: String,
        call: Call,
        (runs, held_back): (u64, u64),
        stages: [Stages; 2],
    ) -> Self {
        let count = |stages: Stages| (stages & Stages::CORE).without(Stages::GROUPS).bits().count();
        let stages = 1 + stages.into_iter().map(count).sum::<usize>() as u64;
        Self {
            id,
            call,
            resources: Vec::new(),
            edits: Vec::new(),
            is_overwritten: false,
            runs,
            held_back,
            weight: held_back.max(runs).saturating_mul(stages),
            why,
            fix: "",
            barriers: Vec::new(),
        }
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted =
            |count: u64, word| format!("{count} {word}{}", if count == 1 { "" } else { "s" });
        write!(f, "{}:", self.id)?;
        self.resources
            .first()
            .iter()
            .try_for_each(|(handle, name)| write!(f, " {}", object(*handle, name)))?;
        if let more @ 1.. = self.resources.len().saturating_sub(1) {
            write!(f, " and {more} more")?;
        }
        write!(f, "\n  why:     {}", self.why)?;
        let runs = counted(self.runs, "time");
        write!(f, "\n  ran:     {runs}, and held back {}", counted(self.held_back, "command"))?;
        write!(f, "\n  holds:   for what this run did")?;
        write!(f, "\n  at:      {}\n  fix:     ", Placed(&self.call, &None))?;
        if self.edits.is_empty() || self.edits.len() > MAX_EDITS_SHOWN && !self.fix.is_empty() {
            return f.write_str(self.fix);
        }
        write_edits(f, &self.edits, &self.resources, Spelling::C)
    }
}
