//! Events: barriers whose first scopes were fixed when they were set, and the rules on their use.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::{Accesses, Stages, ids};
use vk_barrier::step::{STAGELESS, Scopes, StageAccesses, first_sync_scope};

use super::barriers::ResourceBarrier;
use super::chains::{Chain, Chains};
use super::fault::Rule;
use super::queues::{Event, EventStatus, Execution, Waited};
use super::vantage::Vantage;
use crate::model::{
    Api, BarrierOp, Certainty, EventSignal, EventWait, Moment, Position, QueueId, Tape,
};

const SAME_API: &str = "set it with the command of the same API as the wait";
const SET_BY_SECOND: Rule =
    Rule { id: ids::EVENT_SET_BY_SECOND, text: "it was set by vkCmdSetEvent2", fix: SAME_API };
const SET_BY_ORIGINAL: Rule =
    Rule { id: ids::EVENT_SET_BY_ORIGINAL, text: "it was set by vkCmdSetEvent", fix: SAME_API };
const NOT_ASYMMETRIC: Rule = Rule {
    id: ids::EVENT_NOT_ASYMMETRIC,
    text: "the wait has ASYMMETRIC_EVENT and the set has not",
    fix: "give both the flag, or neither",
};
const ASYMMETRIC_STAGES: Rule = Rule {
    id: ids::EVENT_ASYMMETRIC_STAGES,
    text: "the wait's source stages are not those of the set",
    fix: "set the event with the union of the wait's source stages",
};
const OTHER_DEPENDENCY: Rule = Rule {
    id: ids::EVENT_DEPENDENCY,
    text: "the wait's dependency is not that of the set",
    fix: "pass the same VkDependencyInfo to both",
};
const SET_BY_HOST: Rule = Rule {
    id: ids::EVENT_SET_BY_HOST,
    text: "the host set it, and the wait names other source stages",
    fix: "name HOST alone as the source stage",
};
const NOT_SET: Rule = Rule {
    id: ids::EVENT_NOT_SET,
    text: "no earlier command sets it",
    fix: "record vkCmdSetEvent2 before the wait, on the same queue",
};
const NOT_SET_ORIGINAL: Rule = Rule {
    id: ids::EVENT_STAGES,
    fix: "record vkCmdSetEvent before the wait, or name HOST as the source stage",
    ..NOT_SET
};
const OTHER_STAGES: Rule = Rule {
    id: ids::EVENT_STAGES,
    text: "srcStageMask is not the union of the stages with which the events were set",
    fix: "give the wait exactly those stages",
};
const OTHER_QUEUE: Rule = Rule {
    id: ids::EVENT_ON_OTHER_QUEUE,
    text: "it was set on another queue, and an event orders only its own",
    fix: "use a semaphore between queues",
};
const SET_OVERTAKES_RESET: Rule = Rule {
    id: ids::EVENT_SET_AFTER_RESET,
    text: "the set may overtake an earlier reset of the event",
    fix: "record a barrier between the two, from the reset's stages to the set's",
};
const RESET_OVERTAKES_WAIT: Rule = Rule {
    id: ids::RESET_AFTER_WAIT,
    text: "the reset may overtake an earlier wait for the event",
    fix: "reset it at a stage that the wait holds back, or at ALL_COMMANDS",
};
const CHANGED_WHILE_AWAITED: Rule = Rule {
    id: ids::HOST_SET_WHILE_AWAITED,
    text: "the host changes it, and a submitted command buffer may still wait for it",
    fix: "wait on the host for that submission first",
};

impl Execution {
    /// What the host does to an event.
    pub fn set_event_on_host(&mut self, handle: vk::Event, is_set: bool, position: Position) {
        let now = Moment { queue: QueueId::HOST, position };
        let event = self.events.entry(handle);
        if let Some(wait) = event.wait.take()
            && !self.queues.vantage(now).follows(wait.at, STAGELESS)
        {
            let on_reset =
                wait.api.choose(ids::HOST_RESET_AFTER_WAIT, ids::HOST_RESET_AFTER_WAIT_2);
            let id = if is_set { CHANGED_WHILE_AWAITED.id } else { on_reset };
            let rule = Rule { id, ..CHANGED_WHILE_AWAITED };
            self.ledger.faults.push(rule.broken(now, handle, Some(wait.at.position)));
        }
        // Setting an event that is set has no effect.
        if !(is_set && matches!(event.status, EventStatus::Set(..))) {
            event.status = if is_set { EventStatus::SetByHost } else { EventStatus::Reset(None) };
            event.is_known = true;
        }
    }

    /// The host has seen that the event is set, and so that what it waited for has finished.
    pub fn see_event(&mut self, handle: vk::Event) {
        if let Some(Event { status: EventStatus::Set(set, signal), chains, .. }) =
            self.events.all.get(&handle)
        {
            let host = &mut self.queues.host;
            let mut carried = Chains::default();
            chains.signal(*set, signal.stages, &host.finished, &mut carried);
            host.wait(&carried);
        }
    }

    pub fn remove_event(&mut self, handle: vk::Event) {
        self.events.all.remove(&handle);
    }

    pub(super) fn set_event(&mut self, handle: vk::Event, signal: EventSignal, now: Moment) {
        let vantage = self.queues.vantage(now);
        let event = self.events.entry(handle);
        match event.status {
            // A host that has never told us of this event may have reset it since.
            EventStatus::Set(set, _) if !event.is_known && vantage.host.finished.has(set) => {}
            EventStatus::Set(..) | EventStatus::SetByHost => return,
            EventStatus::Reset(Some((reset, stages))) => {
                let waits_for = first_sync_scope(signal.stages);
                let waits_for_reset = reset.queue == now.queue && waits_for.intersects(STAGELESS);
                let is_at_no_stage = first_sync_scope(stages).is_empty();
                if !waits_for_reset && !is_at_no_stage && !vantage.follows(reset, waits_for) {
                    self.ledger.faults.push(SET_OVERTAKES_RESET.broken(
                        now,
                        handle,
                        Some(reset.position),
                    ));
                }
            }
            EventStatus::Reset(None) | EventStatus::Unknown => {}
        }
        event.status = EventStatus::Set(now, signal);
        event.chains.copy_from(self.queues.chains(now.queue));
    }

    pub(super) fn reset_event(&mut self, handle: vk::Event, stages: Stages, api: Api, now: Moment) {
        let event = self.events.entry(handle);
        event.status = EventStatus::Reset(Some((now, stages)));
        event.is_known |= self.ledger.memory.is_local();
        let Some(wait) = event.wait.take() else { return };
        let vantage = self.queues.vantage(now);
        let chains = vantage.chains.iter().chain(vantage.host.chains.as_slice()).filter(|chain| {
            chain.queue == wait.at.queue
                && chain.until > wait.at.position
                && chain.scopes.first_sync.intersects(wait.held_back)
        });
        let directly = if wait.at.queue == now.queue { wait.held_back } else { Stages::EMPTY };
        let after = chains.fold(directly, |all, chain| all | chain.scopes.second_sync);
        if !after.intersects(first_sync_scope(stages)) && !vantage.host.finished.has(wait.at) {
            let id = api.choose(
                wait.api.choose(ids::RESET_AFTER_WAIT, ids::RESET_AFTER_WAIT_2),
                wait.api.choose(ids::RESET_2_AFTER_WAIT, ids::RESET_2_AFTER_WAIT_2),
            );
            let rule = Rule { id, ..RESET_OVERTAKES_WAIT };
            self.ledger.faults.push(rule.broken(now, handle, Some(wait.at.position)));
        }
    }

    pub(super) fn wait_events(&mut self, tape: &Tape, waits: &[EventWait], api: Api, now: Moment) {
        self.check_waits(waits, api, now);
        // The barriers of the original command go with all of its events at once.
        for sharing in waits.chunks(api.choose(waits.len().max(1), 1)) {
            for op in &tape.barriers[sharing[0].barriers.clone()] {
                self.apply_event_barrier(tape, op, sharing, api, now);
            }
        }
        for wait in waits {
            self.chain_from_event(&tape.barriers[wait.barriers.clone()], wait.event, api, now);
        }
    }

    fn apply_event_barrier(
        &mut self,
        tape: &Tape,
        op: &BarrierOp,
        waits: &[EventWait],
        api: Api,
        now: Moment,
    ) {
        let Some(mut target) =
            op.part.as_ref().and_then(|part| self.ledger.target(tape, part, now))
        else {
            return;
        };
        let here = self.queues.vantage(now);
        let sets = waits.iter().filter_map(|wait| {
            source(self.events.all.get(&wait.event)?, &here, &op.dependency.scopes)
        });
        let sets: SmallVec<[_; 2]> = sets.collect();
        let mut follows: SmallVec<[_; 3]> =
            sets.iter().map(|(vantage, scopes)| (*vantage, scopes)).collect();
        // `vkCmdSetEvent2` has the barriers too, and may start their transitions.
        let earliest = match sets.first() {
            Some((set, _)) if api == Api::Second && !waits[0].expected.is_asymmetric => {
                set.position
            }
            _ => {
                follows.push((here, &Scopes::NONE));
                now.position
            }
        };
        let barrier = ResourceBarrier {
            op,
            queues: &self.queues,
            follows: &follows,
            precedes: &[op.dependency],
            earliest,
            layout_id: api.choose(ids::OLD_LAYOUT, ids::OLD_LAYOUT_2),
            certainty: Certainty::Certain,
        };
        barrier.apply(&mut target);
        self.has_releases |= op.families.src != op.families.dst;
    }

    fn chain_from_event(
        &mut self,
        barriers: &[BarrierOp],
        handle: vk::Event,
        api: Api,
        now: Moment,
    ) {
        let event = self.events.entry(handle);
        let mut held_back = STAGELESS;
        for op in barriers {
            held_back = held_back | op.dependency.scopes.second_sync;
            let here = self.queues.vantage(now);
            let Some((set, scopes)) = source(event, &here, op.scopes_for_all_memory()) else {
                continue;
            };
            let chain = Chain::new(Position::START, set.moment(), scopes, here.subpass.is_some());
            let (chains, host, _) = self.queues.chains_mut(now.queue);
            chains.add_dependency(&event.chains, &chain, &host.finished);
        }
        event.wait = Some(Waited { at: now, held_back, api });
    }

    fn check_waits(&mut self, waits: &[EventWait], api: Api, now: Moment) {
        // The stages at which all of the events were set, for as long as that is known.
        let mut stages = Some(Stages::EMPTY);
        let mut last_set = None;
        for wait in waits {
            // A recording's own set may have had no effect, which only its submission shows.
            let event = self.events.all.get(&wait.event);
            let event = event.filter(|event| event.is_known || !self.ledger.memory.is_local());
            let status = event.map_or(EventStatus::Unknown, |event| event.status);
            let broken = broken_rule(status, &wait.expected, api, now.queue);
            stages = match status {
                EventStatus::Set(_, set) if broken.is_none() => stages.map(|all| all | set.stages),
                EventStatus::SetByHost => stages.map(|all| all | Stages::HOST),
                _ => None,
            };
            if let EventStatus::Set(set, _) = status {
                last_set = Some(set.position);
            }
            self.ledger.faults.extend(broken.map(|rule| rule.broken(now, wait.event, last_set)));
        }
        // The host may set an event that a command has set too.
        if let (Some(wait), Some(all), Api::Original) = (waits.first(), stages, api)
            && ![all, all | Stages::HOST].contains(&wait.expected.stages)
        {
            self.ledger.faults.push(OTHER_STAGES.broken(now, wait.event, last_set));
        }
    }
}

fn broken_rule(
    status: EventStatus,
    expected: &EventSignal,
    api: Api,
    queue: QueueId,
) -> Option<Rule> {
    let is_on_device = !expected.stages.without(Stages::HOST).is_empty();
    let may_be_on_host = expected.stages.intersects(Stages::HOST);
    match (status, api) {
        (EventStatus::Set(set, _), _) if set.queue != queue => Some(OTHER_QUEUE),
        (EventStatus::Set(_, set), Api::Original) => set.dependency.map(|_| SET_BY_SECOND),
        (EventStatus::Set(_, set), _) if set.dependency.is_none() => Some(SET_BY_ORIGINAL),
        (EventStatus::Set(_, set), _) if !expected.is_asymmetric => {
            (set.dependency != expected.dependency).then_some(OTHER_DEPENDENCY)
        }
        (EventStatus::Set(_, set), _) if !set.is_asymmetric => Some(NOT_ASYMMETRIC),
        (EventStatus::Set(_, set), _) => {
            (set.stages != expected.stages).then_some(ASYMMETRIC_STAGES)
        }
        (EventStatus::SetByHost, Api::Second) => is_on_device.then_some(SET_BY_HOST),
        (EventStatus::Reset(_), _) if is_on_device && !may_be_on_host => {
            Some(api.choose(NOT_SET_ORIGINAL, NOT_SET))
        }
        _ => None,
    }
}

/// The place from which a wait's barrier looks back, and its scopes as far as the set had them.
/// `None` unless a command on this queue has set the event.
fn source<'a>(
    event: &'a Event,
    here: &Vantage<'a>,
    scopes: &Scopes,
) -> Option<(Vantage<'a>, Scopes)> {
    let EventStatus::Set(set, signal) = event.status else { return None };
    let mut scopes = *scopes;
    scopes.first_sync = scopes.first_sync & first_sync_scope(signal.stages);
    let writes = StageAccesses::of(scopes.first_sync.without(STAGELESS), Accesses::MEMORY_WRITE);
    scopes.first_access = scopes.first_access.intersection(writes);
    let vantage =
        Vantage { position: set.position, subpass: None, chains: event.chains.as_slice(), ..*here };
    (set.queue == here.queue).then_some((vantage, scopes))
}
