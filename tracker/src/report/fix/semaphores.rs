//! The edits to the waits and signals of submissions.

use vk_barrier::rules::{Accesses, Stages, Type};
use vk_barrier::step::{STAGELESS, first_sync_scope, second_sync_scope};

use super::case::{Case, Remedy};
use crate::execution::Race;
use crate::model::{Api, Moment, NO_MASKS, Sides};
use crate::report::edit::{Argument, Edit};
use crate::report::finding::{Fix, Shortfall};
use crate::report::past::SemaphoreUse;

impl<'a> Case<'a> {
    /// Mends a race by a semaphore that the program has already. The later command needs the wait to
    /// hold back `stages`.
    pub(super) fn mend_semaphore(&self, race: &Race, stages: Stages) -> Option<Remedy> {
        let earlier = Moment { queue: race.earlier.queue, position: race.since };
        let covers =
            |wait: &&SemaphoreUse| wait.carried.as_ref().is_some_and(|all| all.come_after(earlier));
        let mut remedy = Remedy::new(Fix::Other(""), Vec::new());
        let (wait, signal) = match self.waits().find(covers) {
            Some(wait) => (wait, self.signal_after(earlier, wait, wait.value)),
            None => self.raise_value(earlier, &mut remedy)?,
        };
        // A chain would have given the race its sources, had the signal waited for the access.
        if let Some(signal) =
            signal.filter(|_| race.sources.is_none() || earlier.queue == self.at.queue)
            && !first_sync_scope(signal.stages).intersects(race.operation.stage)
            && api(signal) == Some(Api::Second)
        {
            let why =
                format!("it is signalled at {:?}, which does not wait for that", signal.stages);
            self.add_stages(signal, race.operation.stage, why, &mut remedy)?;
        }
        if !stages.expand().without(Stages::GROUPS).within(second_sync_scope(wait.stages)) {
            let why = format!(
                "it is waited for at {:?}, which does not hold back {stages:?}",
                wait.stages
            );
            self.add_stages(wait, stages, why, &mut remedy)?;
        }
        (!remedy.edits.is_empty()).then_some(remedy)
    }

    /// Those of the faulty command's queue before it, newest first.
    fn waits(&self) -> impl Iterator<Item = &'a SemaphoreUse> {
        let at = self.at;
        let all = self.past.semaphores.iter().rev().filter(|one| one.carried.is_some());
        all.filter(move |one| one.at.queue == at.queue && one.at.position <= at.position)
    }

    /// The first signal of the wait's semaphore between `earlier` and it, of at least this value.
    fn signal_after(
        &self,
        earlier: Moment,
        wait: &SemaphoreUse,
        value: Option<u64>,
    ) -> Option<&'a SemaphoreUse> {
        let mut signals = self.past.semaphores.iter().filter(|one| one.carried.is_none());
        signals.find(|one| {
            one.semaphore == wait.semaphore
                && one.at.queue == earlier.queue
                && (earlier.position..=wait.at.position).contains(&one.at.position)
                && one.value >= value
        })
    }

    /// Has a wait for a timeline wait for the value that is signalled after `earlier`.
    fn raise_value(
        &self,
        earlier: Moment,
        remedy: &mut Remedy,
    ) -> Option<(&'a SemaphoreUse, Option<&'a SemaphoreUse>)> {
        let (wait, signal) = self.waits().find_map(|wait| {
            Some((wait, self.signal_after(earlier, wait, Some(wait.value? + 1))?))
        })?;
        let SemaphoreUse { batch, index, value: Some(low), .. } = wait else { return None };
        let needed = signal.value?;
        let path = api(wait)?.choose(
            format!("pSubmits[{batch}].pNext.VkTimelineSemaphoreSubmitInfo.pWaitSemaphoreValues[{index}]"),
            format!("pSubmits[{batch}].pWaitSemaphoreInfos[{index}].value"),
        );
        let why = format!(
            "it is waited for at the value {low}, and the earlier command is followed by the signal of {needed}"
        );
        remedy.between.push(self.shortfall(wait, why));
        remedy.edits.push(Edit::set(&wait.call, path, Argument::Number(needed)));
        remedy.fix = Fix::Other("wait for the value that is signalled after the earlier command");
        Some((wait, Some(signal)))
    }

    fn add_stages(
        &self,
        one: &SemaphoreUse,
        stages: Stages,
        why: String,
        remedy: &mut Remedy,
    ) -> Option<()> {
        let api = api(one)?;
        let SemaphoreUse { batch, index, .. } = one;
        let more = self
            .in_api(api, self.past.family, Sides { src: (stages, Accesses::EMPTY), dst: NO_MASKS })
            .src;
        let idle = Stages::TOP_OF_PIPE | Stages::BOTTOM_OF_PIPE;
        let all = if more.0.intersects(STAGELESS) {
            STAGELESS
        } else {
            one.stages.without(idle) | more.0
        };
        let path = match (api, &one.carried) {
            (Api::Original, _) => format!("pSubmits[{batch}].pWaitDstStageMask[{index}]"),
            (_, Some(_)) => format!("pSubmits[{batch}].pWaitSemaphoreInfos[{index}].stageMask"),
            (_, None) => format!("pSubmits[{batch}].pSignalSemaphoreInfos[{index}].stageMask"),
        };
        let mask = Argument::constant(api.choose(Type::OriginalStages, Type::Stages), all.raw());
        remedy.edits.push(Edit::set(&one.call, path, mask));
        remedy.between.push(self.shortfall(one, why));
        let (src, dst) = if one.carried.is_some() { (NO_MASKS, more) } else { (more, NO_MASKS) };
        remedy.fix = Fix::Widen(one.call.clone(), src, dst);
        Some(())
    }

    fn shortfall(&self, one: &SemaphoreUse, why: String) -> Shortfall {
        Shortfall {
            call: self.past.on_queue(one.call.clone(), one.at.queue),
            about: Some(one.semaphore.into()),
            name: None,
            why,
        }
    }
}

/// `None` unless it belongs to a submission of command buffers.
fn api(one: &SemaphoreUse) -> Option<Api> {
    let rest = one.call.name.strip_prefix("vkQueueSubmit")?;
    Some(if rest.is_empty() { Api::Original } else { Api::Second })
}
