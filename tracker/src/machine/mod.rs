//! The state of memory and of queues, and what each step of a tape does to it.
//!
//! Every step has a position, and positions only grow. A **piece** of a resource keeps the accesses
//! that can still race, and a **mark** for each barrier on it that made one of its writes available.
//! A **lane**, which is a queue, keeps **links**: each stands for a barrier and all that has chained
//! on from it. So a barrier on all memory visits no piece, and a question about an access is put to
//! the few links that are newer than it.
//!
//! A recording has a machine of its own, on which what came before is unknown. The device has one
//! that runs every submitted tape.

mod barriers;
mod events;
mod fault;
mod links;
mod memory;
mod passes;
mod piece;
mod plan;
mod uses;
mod view;

use ash::vk;
use rustc_hash::FxHashMap;

use events::Event;
pub(crate) use fault::{Fault, Kind, Later};
pub(crate) use links::{Host, Link, Links};
pub(crate) use piece::{Contents, Held, Owner, Past, Piece, What};
pub(crate) use plan::{Planned, Wish, wishes_of};
pub(crate) use uses::race;
pub(crate) use view::View;

use crate::model::{Action, Resource, Tape};
use memory::Memory;

/// A queue, or the presentation engine as it holds one image.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LaneId(pub u32);

#[derive(Default)]
pub(crate) struct Machine {
    /// Whether it is a recording's. Its states are then indexed as the tape's resources are.
    is_local: bool,
    /// Whether the program has reads that are not declared.
    pub is_blind: bool,
    pub memory: Memory,
    pub lanes: Vec<Lane>,
    pub host: Host,
    pub events: FxHashMap<vk::Event, Event>,
    pub faults: Vec<Fault>,
    /// Emptied lists, kept for their memory.
    spare: Vec<Links>,
    gates: Vec<Link>,
}

#[derive(Default)]
pub(crate) struct Lane {
    pub family: u32,
    pub links: Links,
    pass: passes::Active,
}

/// The step that is being run.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Now {
    pub lane: LaneId,
    pub at: u64,
}

impl Machine {
    /// Forgets everything, and becomes the machine of a new recording on `family`.
    pub fn start_recording(&mut self, family: u32) {
        self.is_local = true;
        self.memory.clear();
        self.lanes.resize_with(1, Lane::default);
        let lane = &mut self.lanes[0];
        lane.family = family;
        lane.links.clear();
        lane.pass.clear();
        self.spare.extend(self.events.drain().map(|(_, event)| event.links));
        self.faults.clear();
    }

    #[inline]
    pub fn run(&mut self, tape: &Tape, step: usize, now: Now) {
        match &tape.steps[step].action {
            Action::Uses(uses) => self.run_uses(tape, &tape.uses[uses.clone()], now),
            Action::Barriers { barriers, is_original } => {
                self.run_barriers(tape, &tape.barriers[barriers.clone()], *is_original, now)
            }
            Action::SetEvent(event, signal) => self.set_event(*event, *signal, now),
            Action::ResetEvent { event, stages, is_original } => {
                self.reset_event(*event, *stages, *is_original, now)
            }
            Action::WaitEvents { waits, is_original } => {
                self.wait_events(tape, &tape.waits[waits.clone()], *is_original, now)
            }
            Action::Boundary { pass, index, barriers } => {
                self.cross(tape, pass, *index, &tape.barriers[barriers.clone()], now)
            }
            Action::BeginRendering { resumes } => {
                self.lane(now).pass.begin_rendering(*resumes, now)
            }
            Action::EndRendering { suspends } => self.lane(now).pass.end_rendering(*suspends),
            Action::Draw(_) => {}
        }
    }

    /// One of the tape's resources and the index of its state, unless it is no longer followed.
    #[inline]
    pub fn state<'t>(&self, tape: &'t Tape, resource: u32) -> Option<(&'t Resource, usize)> {
        let shared = &*tape.resources[resource as usize];
        shared
            .is_followed
            .get()
            .then_some((shared, if self.is_local { resource as usize } else { shared.slot }))
    }

    #[inline]
    fn lane(&mut self, now: Now) -> &mut Lane {
        &mut self.lanes[now.lane.0 as usize]
    }
}
