//! Events: barriers whose first scopes were fixed when they were set, and the rules on their use.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::{Accesses, Stages, Touches, ids};
use vk_barrier::step::{STAGELESS, Scopes};

use super::barriers::{Crossing, gate};
use super::{Fault, Links, Machine, Now, View};
use crate::model::{Signal, Tape, Wait};

#[derive(Default)]
pub(crate) struct Event {
    pub state: State,
    /// Those of its lane when it was set.
    pub links: Links,
    /// The last wait, the stages that it held back, and whether it was the original command.
    wait: Option<(Now, Stages, bool)>,
}

#[derive(Clone, Copy, Default)]
pub(crate) enum State {
    #[default]
    Unknown,
    Reset,
    SetByHost,
    Set(Now, Signal),
}

impl Machine {
    /// What the host does to an event.
    pub fn set_event_on_host(&mut self, event: vk::Event, is_set: bool) {
        let event = self.events.entry(event).or_default();
        (event.state, event.wait) = (if is_set { State::SetByHost } else { State::Reset }, None);
    }

    /// The host has seen that the event is set, and so that what it waited for has finished.
    pub fn see_event(&mut self, event: vk::Event) {
        if let Some(Event { state: State::Set(set, signal), links, .. }) = self.events.get(&event) {
            let carried =
                links.signal(&super::Link::signal(set.lane, set.at, signal.stages), &self.host);
            self.host.wait(&carried);
        }
    }

    pub(super) fn set_event(&mut self, event: vk::Event, signal: Signal, now: Now) {
        let event = Self::event(&mut self.events, &mut self.spare, event);
        event.state = State::Set(now, signal);
        event.links.copy_from(&self.lanes[now.lane.0 as usize].links);
    }

    pub(super) fn reset_event(
        &mut self,
        handle: vk::Event,
        stages: Stages,
        is_original: bool,
        now: Now,
    ) {
        let event = Self::event(&mut self.events, &mut self.spare, handle);
        event.state = State::Reset;
        let Some((wait, holds, was_original)) = event.wait.take() else { return };
        let links = self.lanes[now.lane.0 as usize].links.all.iter().chain(&self.host.links.all);
        let chained = links.filter(|link| {
            link.lane == wait.lane && link.until > wait.at && link.scopes.waits.intersects(holds)
        });
        let after = chained
            .fold(if wait.lane == now.lane { holds } else { Stages::EMPTY }, |all, link| {
                all | link.scopes.holds
            });
        if !after.intersects(first_scope(stages)) && !self.host.is_done(wait.lane, wait.at) {
            let id = match (is_original, was_original) {
                (true, true) => ids::RESET_AFTER_WAIT,
                (true, false) => ids::RESET_AFTER_WAIT_2,
                (false, true) => ids::RESET_2_AFTER_WAIT,
                (false, false) => ids::RESET_2_AFTER_WAIT_2,
            };
            let words = [
                "the reset may overtake an earlier wait for the event",
                "reset it at a stage that the wait holds back, or at ALL_COMMANDS",
            ];
            self.faults.push(Fault::on_event(now, handle, wait.at, id, words));
        }
    }

    pub(super) fn wait_events(&mut self, tape: &Tape, waits: &[Wait], is_original: bool, now: Now) {
        self.check_waits(waits, is_original, now);
        for (index, wait) in waits.iter().enumerate() {
            // The barriers of the original command go with all of its events at once.
            let (is_last, barriers) =
                (index + 1 == waits.len(), &tape.barriers[wait.barriers.clone()]);
            let sharing = if is_original { waits } else { std::slice::from_ref(wait) };
            for op in barriers.iter().filter(|_| is_last || !is_original) {
                let Some((place, (resource, slot))) =
                    op.place.and_then(|place| Some((place, self.state(tape, place.resource)?)))
                else {
                    continue;
                };
                let Self { memory, lanes, host, faults, events, .. } = self;
                let lane = &lanes[now.lane.0 as usize];
                let here = lane.view(host, now);
                let sources: SmallVec<[_; 2]> = sharing
                    .iter()
                    .map(|wait| source(events.get(&wait.event), &here, &op.masks.scopes))
                    .collect();
                let guards: SmallVec<[_; 3]> = sources
                    .iter()
                    .map(|(view, scopes)| (*view, scopes))
                    .chain([(here, &Scopes::NONE)])
                    .collect();
                let layout_id = if is_original { ids::OLD_LAYOUT } else { ids::OLD_LAYOUT_2 };
                let crossing = Crossing {
                    op,
                    resource,
                    guards: &guards,
                    afters: &[&op.masks.scopes],
                    layout_id,
                    family: lane.family,
                    subpass: here.subpass,
                    now,
                };
                memory.update(slot, place.span, host, |span, piece| {
                    crossing.apply(span, piece, faults)
                });
            }
        }
        for wait in waits {
            let (lane, mut holds) = (&mut self.lanes[now.lane.0 as usize], STAGELESS);
            let event = Self::event(&mut self.events, &mut self.spare, wait.event);
            for op in &tape.barriers[wait.barriers.clone()] {
                let here = lane.view(&self.host, now);
                let (first, scopes) = source(Some(event), &here, &op.masks.scopes);
                let mut gate = gate(op, &first, here.subpass);
                (gate.scopes.waits, gate.scopes.flushes) =
                    (scopes.waits, gate.scopes.flushes.intersection(scopes.flushes));
                lane.links.import(&event.links, &gate, &self.host);
                holds = holds | op.masks.scopes.holds;
            }
            event.wait = Some((now, holds, is_original));
        }
    }

    fn check_waits(&mut self, waits: &[Wait], is_original: bool, now: Now) {
        let (mut all, mut last) = (Some(Stages::EMPTY), 0);
        for Wait { event, expected, .. } in waits {
            let state = self.events.get(event).map_or(State::Unknown, |event| event.state);
            let on_device = !expected.stages.without(Stages::HOST).is_empty();
            let same_api = "set it with the command of the same API as the wait";
            let broken = match (state, is_original) {
                (State::Set(_, set), true) if set.dependency.is_some() => {
                    Some((ids::EVENT_SET_BY_SECOND, ["it was set by vkCmdSetEvent2", same_api]))
                }
                (State::Set(_, set), false) if set.dependency.is_none() => {
                    Some((ids::EVENT_SET_BY_ORIGINAL, ["it was set by vkCmdSetEvent", same_api]))
                }
                (State::Set(_, set), false) if expected.is_asymmetric && !set.is_asymmetric => {
                    Some((
                        ids::EVENT_NOT_ASYMMETRIC,
                        [
                            "the wait has ASYMMETRIC_EVENT and the set has not",
                            "give both the flag, or neither",
                        ],
                    ))
                }
                (State::Set(_, set), false)
                    if expected.is_asymmetric && set.stages != expected.stages =>
                {
                    Some((
                        ids::EVENT_ASYMMETRIC_STAGES,
                        [
                            "the wait's source stages are not those of the set",
                            "set the event with the union of the wait's source stages",
                        ],
                    ))
                }
                (State::Set(_, set), false)
                    if !expected.is_asymmetric && set.dependency != expected.dependency =>
                {
                    Some((
                        ids::EVENT_DEPENDENCY,
                        [
                            "the wait's dependency is not that of the set",
                            "pass the same VkDependencyInfo to both",
                        ],
                    ))
                }
                (State::SetByHost, false) if on_device => Some((
                    ids::EVENT_SET_BY_HOST,
                    [
                        "the host set it, and the wait names other source stages",
                        "name HOST alone as the source stage",
                    ],
                )),
                (State::Reset, false) if on_device && !expected.stages.intersects(Stages::HOST) => {
                    Some((
                        ids::EVENT_NOT_SET,
                        [
                            "no earlier command sets it",
                            "record vkCmdSetEvent2 before the wait, on the same queue",
                        ],
                    ))
                }
                _ => None,
            };
            (all, last) = match state {
                State::Set(set, signal) if broken.is_none() => {
                    (all.map(|all| all | signal.stages), set.at)
                }
                State::SetByHost => (all.map(|all| all | Stages::HOST), last),
                State::Set(set, _) => (None, set.at),
                _ => (None, last),
            };
            self.faults
                .extend(broken.map(|(id, words)| Fault::on_event(now, *event, last, id, words)));
        }
        // The host may set an event that a command has set too.
        if let (Some(wait), Some(all), true) = (waits.first(), all, is_original)
            && ![all, all | Stages::HOST].contains(&wait.expected.stages)
        {
            let words = [
                "srcStageMask is not the union of the stages with which the events were set",
                "give the wait exactly those stages",
            ];
            self.faults.push(Fault::on_event(now, wait.event, last, ids::EVENT_STAGES, words));
        }
    }

    fn event<'e>(
        events: &'e mut rustc_hash::FxHashMap<vk::Event, Event>,
        spare: &mut Vec<Links>,
        handle: vk::Event,
    ) -> &'e mut Event {
        events.entry(handle).or_insert_with(|| {
            let mut links = spare.pop().unwrap_or_default();
            links.clear();
            Event { links, ..Event::default() }
        })
    }
}

/// The place from which a wait's barrier looks back, and its scopes as far as the set had them.
fn source<'a>(event: Option<&'a Event>, here: &View<'a>, scopes: &Scopes) -> (View<'a>, Scopes) {
    match event {
        Some(Event { state: State::Set(set, signal), links, .. }) if set.lane == here.lane => {
            let waits = scopes.waits & first_scope(signal.stages);
            let flushes = scopes
                .flushes
                .intersection(Touches::of(waits.without(STAGELESS), Accesses::MEMORY_WRITE));
            (
                View { links: &links.all, from: 0, until: set.at, ..*here },
                Scopes { waits, flushes, ..*scopes },
            )
        }
        _ => (*here, Scopes { waits: Stages::EMPTY, flushes: Touches::EMPTY, ..*scopes }),
    }
}

fn first_scope(stages: Stages) -> Stages {
    Scopes::new((stages, Accesses::EMPTY), (Stages::EMPTY, Accesses::EMPTY)).waits
}
