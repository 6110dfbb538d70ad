//! Draws that have been prepared, and whose render pass instance is still to come or to end.
//!
//! A draw's barriers are written before its pass, but its accesses happen inside it. A barrier for
//! the pass's attachments stands between the two, and must not be taken to order the draw. So the
//! accesses are recorded twice: where they are prepared, and again where a subpass ends.

use vk_barrier::rules::Accesses;

use crate::model::{Tape, UseOp};

const ATTACHMENT_WRITES: Accesses =
    Accesses::COLOR_ATTACHMENT_WRITE.union(Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE);

#[derive(Default)]
pub(super) struct PreparedDraws {
    pub uses: Vec<PreparedUse>,
    /// How many of them have been recorded again in a part of the instance that was suspended.
    pub repeated: usize,
    /// For each of the tape's resources, the last step since at which another command has used it.
    last_uses: Vec<usize>,
    /// The same for any resource that has aliases, and for any at all.
    last_alias_use: usize,
    last_use: usize,
}

#[derive(Clone, Copy)]
pub(super) struct PreparedUse {
    pub op: UseOp,
    step: usize,
    /// Whether its command has only the stages of a draw.
    is_surely_of_draw: bool,
}

impl PreparedDraws {
    pub fn clear(&mut self) {
        self.uses.clear();
        self.last_uses.clear();
        self.repeated = 0;
        self.last_alias_use = 0;
        self.last_use = 0;
    }

    /// Takes the uses of a command outside a render pass, which is to be the tape's next step.
    #[inline]
    pub fn note(&mut self, tape: &Tape, uses: &[UseOp], is_prepared: bool) {
        let may_be_draw = is_prepared && uses.iter().all(|op| op.usage.may_be_of_draw);
        if may_be_draw || !self.uses.is_empty() {
            self.note_while_waiting(tape, uses, may_be_draw);
        }
    }

    /// Whether it is sure that a use happens in this pass.
    pub fn is_certain(&self, prepared: &PreparedUse) -> bool {
        prepared.is_surely_of_draw && self.last_use <= prepared.step
    }

    /// The uses whose resource another command has used since, so that they need preparing again.
    pub fn disturbed<'a>(&'a self, tape: &'a Tape) -> impl Iterator<Item = &'a UseOp> {
        let is_disturbed = |one: &&PreparedUse| {
            let resource = one.op.part.resource;
            self.last_uses.get(resource.0 as usize).is_some_and(|step| *step > one.step)
                || self.last_alias_use > one.step && tape[resource].has_aliases.get()
        };
        self.uses.iter().filter(|one| one.is_surely_of_draw).filter(is_disturbed).map(|one| &one.op)
    }

    fn note_while_waiting(&mut self, tape: &Tape, uses: &[UseOp], may_be_draw: bool) {
        // One who declares attachments here has a pass that we are not told of.
        if uses.iter().any(|op| op.usage.as_destination.1.intersects(ATTACHMENT_WRITES)) {
            return self.clear();
        }
        let step = tape.steps.len();
        let is_surely_of_draw = may_be_draw && uses.iter().all(|op| op.usage.is_of_draw);
        if may_be_draw {
            self.uses.extend(uses.iter().map(|op| PreparedUse {
                op: *op,
                step,
                is_surely_of_draw,
            }));
        }
        if is_surely_of_draw {
            return;
        }
        self.last_use = step;
        self.last_uses.resize(tape.resources.len(), 0);
        for resource in uses.iter().map(|op| op.part.resource) {
            self.last_uses[resource.0 as usize] = step;
            if tape[resource].has_aliases.get() {
                self.last_alias_use = step;
            }
        }
    }
}
