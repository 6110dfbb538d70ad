//! What the layer needs of a recording besides what users do. None of it is public API.

use ash::vk;
use vk_barrier::Use;

use super::{Mode, Recording};
use crate::model::{Access, Action, Kinship, Step, UseOp};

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
        if !self.join_last(command, first) {
            self.push_uses(self.site(command), first);
        }
    }

    /// Draw after draw reads on in the same buffers. Such reads become part of the last step, which
    /// is run again only before the next.
    #[inline]
    fn join_last(&mut self, command: &'static str, first: usize) -> bool {
        let (now, tape) = (self.now(), &self.tape);
        let Some(Step { site, action: Action::Uses(last) }) = tape.steps.last() else {
            return false;
        };
        let goes_on = |(old, new): (&UseOp, &UseOp)| {
            let (one, other) = (old.place.span, new.place.span);
            std::ptr::eq(old.deed, new.deed)
                && (old.place.resource, old.sight, old.order, old.kinship)
                    == (new.place.resource, new.sight, new.order, Kinship::Own)
                && (new.deed.only_reads
                    && tape.resources[new.place.resource as usize].grid().is_none())
                && (one.start <= other.end && other.start <= one.end)
                && self.machine.is_safe(tape, new, now)
        };
        let is_alike = last.len() == tape.uses.len() - first
            && std::ptr::eq(site.name, command)
            && site.label == self.label;
        if !is_alike || !tape.uses[last.clone()].iter().zip(&tape.uses[first..]).all(goes_on) {
            return false;
        }
        for (old, new) in last.clone().zip(first..) {
            self.tape.uses[old].place.span =
                self.tape.uses[old].place.span.hull(self.tape.uses[new].place.span);
        }
        self.tape.uses.truncate(first);
        self.is_behind = true;
        true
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
