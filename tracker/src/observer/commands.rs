//! A recording, as the layer has it.

use std::ops::{Deref, DerefMut, Range};
use std::sync::Arc;

use ash::vk;
use vk_barrier::rules::Stages;
use vk_barrier::{Checker, Use};

use crate::model::{Access, Action, Call, Caller, Recorded, Shaders};
use crate::recording::{Drawn, Known, Mode, Recording};

/// A recording, as the layer has it.
#[derive(Debug)]
pub struct CommandObserver(pub(super) Recording);

impl CommandObserver {
    /// Says which call the steps to come are of.
    #[inline]
    pub fn start_call(&mut self, name: &'static str, number: u32) {
        self.0.call.name = name;
        self.0.call.number = number;
    }

    /// That call, which is none of the command buffer's own if that is being begun or reset.
    pub fn call(&self) -> Call {
        super::call(self.0.call.name, self.0.call.number, None)
    }

    /// Says which of the program's functions has made that call.
    pub fn set_caller(&mut self, caller: Arc<dyn Caller>) {
        self.change_context(|context| context.caller = Some(caller));
    }

    /// Says which shaders the draws or dispatches to come have.
    pub fn set_shaders(&mut self, shaders: Option<Arc<dyn Shaders>>) {
        self.change_context(|context| context.shaders = shaders);
    }

    /// [`Recording::check`], which passes over an access that would be refused. Says whether it has
    /// taken them all.
    #[inline]
    pub fn uses(&mut self, accesses: &[Access]) -> bool {
        let mut has_all = true;
        if self.is_open {
            let first = self.tape.uses.len();
            accesses.iter().for_each(|one| has_all &= self.add_access(one, Mode::Check).is_ok());
            self.0.push_command(self.0.call, first, Mode::Check);
        }
        has_all
    }

    /// Ends an action command, for a review. It may access any memory at the `unseen` stages.
    pub fn end_command(&mut self, unseen: Stages) {
        if self.is_open {
            self.0.push(self.0.call, Action::Command { unseen });
        }
    }

    /// [`Recording::draw`].
    #[inline]
    pub fn drawn(&mut self, drawn: Drawn) {
        self.0.draw(self.0.call.name, drawn);
    }

    /// Says that the shaders of a command may read what is not declared.
    #[inline]
    pub fn unseen_reads(&mut self) {
        // Such a read matters only to a write that has been made visible since the last.
        if self.is_open && std::mem::take(&mut self.0.has_new_dependency) {
            self.0.push(self.0.call, Action::UnseenReads);
        }
    }

    /// Says that the command has the uses of these entries in the caller's list too, whose resources
    /// are known only when it is submitted. Call it just before [`uses`](Self::uses).
    #[inline]
    pub fn late_uses(&mut self, entries: Range<usize>) {
        if self.is_open {
            self.0.push(self.0.call, Action::LateUses(entries));
        }
    }

    /// [`Recording::execute`]. The caller's list of late uses has the secondary's from `first_late` on.
    /// One that uses a destroyed resource is invalid, and is passed over.
    pub fn secondary(&mut self, secondary: &Recorded, first_late: usize) {
        let _ = self.0.execute_at(secondary, first_late);
    }

    /// Turns what `check` finds with all that the recording knows into findings.
    #[inline]
    pub fn validate(
        &mut self,
        check: impl FnOnce(&Checker<'_, &Known>) -> Result<(), vk_barrier::Error>,
    ) {
        self.0.report_violations(self.0.call, check);
    }

    /// [`Tracker::view`], with no lock for a view that it has met.
    pub fn view_access(&mut self, view: vk::ImageView, usage: Use) -> Option<Access> {
        Some(self.view(view).ok()?.access(usage))
    }

    /// A number that grows with each command that changes what the next one finds.
    #[inline]
    pub fn position(&self) -> usize {
        self.tape.steps.len()
    }

    /// Whether there are findings to take.
    #[inline]
    pub fn has_findings(&self) -> bool {
        !self.findings.is_empty()
    }

    /// Says that a pass cannot be followed. Inside it, no rule on passes is judged.
    pub fn lose_render_pass(&mut self, is_inside: bool) {
        if is_inside {
            self.continue_render_pass();
        } else if self.is_open {
            self.instance.end();
            self.0.push(self.0.call, Action::EndRendering { suspends: false });
        }
    }
}

impl Deref for CommandObserver {
    type Target = Recording;

    fn deref(&self) -> &Recording {
        &self.0
    }
}

impl DerefMut for CommandObserver {
    fn deref_mut(&mut self) -> &mut Recording {
        &mut self.0
    }
}
