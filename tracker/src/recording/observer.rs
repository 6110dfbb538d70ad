//! What the layer needs of a recording besides what users do. None of it is public API.

use ash::vk;
use vk_barrier::Use;

use super::{Mode, Recording};
use crate::model::Access;

#[doc(hidden)]
impl Recording {
    /// Makes it the layer's.
    pub fn into_observer(self) -> Self {
        Self { is_observer: true, ..self }
    }

    /// [`check`](Self::check), which passes over an access that would be refused.
    #[inline]
    pub fn observe_uses(&mut self, command: &'static str, accesses: &[Access]) {
        let first = self.tape.uses.len();
        for access in if self.is_open { accesses } else { &[] } {
            let _ = self.add_access(access, Mode::Check);
        }
        self.push_uses(self.site(command), first);
    }

    /// [`Tracker::view`](crate::Tracker::view), with no lock for a view that it has met.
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

    /// [`Tracker::lose_sight`](crate::Tracker::lose_sight), from this command on.
    #[inline]
    pub fn lose_sight(&mut self) {
        if !std::mem::replace(&mut self.machine.is_blind, true) {
            self.tracker.lose_sight();
        }
    }

    /// Says that a pass cannot be followed. Inside it, no rule on passes is judged.
    pub fn lose_render_pass(&mut self, is_inside: bool) {
        self.lose_sight();
        self.instance.end();
        if is_inside {
            self.instance.inherit();
        }
    }
}
