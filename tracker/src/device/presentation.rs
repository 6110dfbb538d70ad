//! The rules on swapchain images, and on the semaphores that their presents wait for.

use ash::vk;
use vk_barrier::rules::{Stages, ids};

use super::swapchains::Swapchains;
use crate::execution::{Chains, Execution, Fault, Rule};
use crate::model::{Api, Moment, Part, Region, Tape};

const SEMAPHORE_IN_USE: Rule = Rule {
    id: ids::SEMAPHORE_IN_USE,
    text: "it is signalled again, and an earlier present may still wait for it",
    fix: "keep one such semaphore for each swapchain image, and choose it by the acquired index",
};
const USED_WITHOUT_ACQUIRE: Rule = Rule {
    id: ids::NOT_ACQUIRED,
    text: "it is used, but has not been acquired",
    fix: "use only the image whose index the acquire has given",
};
const PRESENTED_WITHOUT_ACQUIRE: Rule = Rule {
    id: ids::PRESENT_LAYOUT,
    text: "it is presented, but has not been acquired",
    fix: "present the index that the acquire has given",
};

impl Swapchains {
    /// Gives the tape's images to their presentation engines, which wait for `awaited`.
    pub fn present(
        &mut self,
        tape: &Tape,
        awaited: &Chains,
        now: Moment,
        execution: &mut Execution,
    ) {
        for (resource, image) in tape.indexed_resources() {
            let Some(state) = self.images.get_mut(&image.handle) else { continue };
            let part = Part { resource, region: Region::ALL };
            execution.queues.wait(state.engine, awaited, Stages::ALL_COMMANDS);
            if !state.is_acquired && image.is_followed.get() {
                let problem = PRESENTED_WITHOUT_ACQUIRE.problem(None);
                execution.ledger.faults.push(Fault { at: now, part: Some(part), problem });
            } else if !state.is_shared {
                execution.present(tape, &part, now.queue, Moment { queue: state.engine, ..now });
            }
            state.is_acquired = state.is_shared;
        }
    }

    /// A semaphore may not be signalled while a present may still wait for it.
    pub fn check_signal(
        &mut self,
        semaphore: vk::Semaphore,
        api: Option<Api>,
        now: Moment,
    ) -> Option<Fault> {
        self.in_use.remove(&semaphore)?;
        let id = api.unwrap_or_default().choose(ids::SEMAPHORE_IN_USE, ids::SEMAPHORE_IN_USE_2);
        Some(Rule { id, ..SEMAPHORE_IN_USE }.broken(now, semaphore, None))
    }

    /// Adds a fault for each swapchain image that `tape` uses and the program has not acquired.
    pub fn check_acquired(&self, tape: &Tape, now: Moment, execution: &mut Execution) {
        for (resource, image) in tape.indexed_resources().filter(|(_, one)| one.is_presentable) {
            if self.images.get(&image.handle).is_some_and(|state| !state.is_acquired) {
                let part = Some(Part { resource, region: Region::ALL });
                let problem = USED_WITHOUT_ACQUIRE.problem(None);
                execution.ledger.faults.push(Fault { at: now, part, problem });
            }
        }
    }
}
