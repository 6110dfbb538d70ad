//! Runs one step of a tape.

use super::fault::{Fault, Problem};
use super::queues::Execution;
use crate::model::{Action, Moment, Tape, UsesOf};

impl Execution {
    #[inline]
    pub fn run(&mut self, tape: &Tape, action: &Action, now: Moment) {
        if self.queues.is_suspended() && !may_stand_while_suspended(action) {
            self.ledger.faults.push(Fault { at: now, part: None, problem: Problem::Suspended });
        }
        match action {
            Action::Uses(uses, of) => self.run_uses(tape, &tape.uses[uses.clone()], *of, now),
            Action::UnseenReads | Action::LateUses(_) => {
                self.last_unseen_reads = Some(now.position)
            }
            Action::Barriers(barriers, api, _) => {
                self.run_barriers(tape, &tape.barriers[barriers.clone()], *api, now)
            }
            Action::SetEvent(event, signal) => self.set_event(*event, *signal, now),
            Action::ResetEvent(event, stages, api) => self.reset_event(*event, *stages, *api, now),
            Action::WaitEvents(waits, api) => {
                self.wait_events(tape, &tape.waits[waits.clone()], *api, now)
            }
            Action::Boundary { pass, index, transitions } => {
                self.cross(tape, pass, *index, &tape.barriers[transitions.clone()], now)
            }
            Action::BeginRendering { resumes } => self.begin_rendering(*resumes, now),
            Action::ContinueRenderPass => self.begin_rendering(false, now),
            Action::EndRendering { suspends: true } => self.queues.instance.is_suspended = true,
            Action::EndRendering { suspends: false } => self.end_instance(now),
            Action::Draw { .. } | Action::Command { .. } => {}
        }
    }
}

fn may_stand_while_suspended(action: &Action) -> bool {
    matches!(
        action,
        Action::BeginRendering { resumes: true }
            | Action::Uses(_, UsesOf::PreparedCommand)
            | Action::UnseenReads
            | Action::LateUses(_)
            | Action::Command { .. }
    )
}
