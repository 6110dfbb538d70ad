//! All that an execution keeps: memory, queues, the host, events and the render pass instance.

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vk_barrier::rules::Stages;
use vk_barrier::step::Scopes;

use super::chains::{Chains, Host};
use super::fault::Problem;
use super::state::Owner;
use super::target::{Ledger, Piece};
use super::vantage::Vantage;
use crate::model::{
    Api, Axis, Certainty, EventSignal, Moment, Order, Part, Position, QueueId, Region, Slot, UseOp,
};

#[derive(Default)]
pub(crate) struct Execution {
    pub ledger: Ledger,
    pub queues: Queues,
    pub(super) events: Events,
    /// The last draw or dispatch whose shaders may have read what is not declared.
    pub(super) last_unseen_reads: Option<Position>,
    /// Whether the program has released a resource by a barrier of its own.
    pub(super) has_releases: bool,
    /// Those of one command's barriers, kept for its memory.
    pub(super) scopes: Vec<&'static Scopes>,
}

/// What has been ordered so far.
#[derive(Default)]
pub(crate) struct Queues {
    all: Vec<Queue>,
    pub host: Host,
    /// That of the batch that is being run. None outlasts its batch.
    pub(super) instance: Instance,
}

#[derive(Default)]
struct Queue {
    family: Option<u32>,
    chains: Chains,
}

/// A render pass instance. Dynamic rendering has one subpass, however often it is suspended.
#[derive(Default)]
pub(super) struct Instance {
    pub start: Option<Position>,
    /// Where the current subpass began.
    pub subpass: Option<Position>,
    pub is_suspended: bool,
    /// The subresources of attachments that it has written, and how sure that is.
    written: Vec<(Slot, Region, Certainty)>,
    /// What came before a render pass object, and then each of its subpasses that has ended. Those
    /// past the current one are left over, and kept for their memory.
    pub sections: Vec<Section>,
}

pub(super) struct Section {
    pub subpass: Option<Position>,
    pub end: Position,
    /// Those that the queue had at its end.
    pub chains: Chains,
}

#[derive(Default)]
pub(super) struct Events {
    pub all: FxHashMap<vk::Event, Event>,
    /// The lists of events that are gone, kept for their memory.
    pub spare: Vec<Chains>,
}

#[derive(Default)]
pub(super) struct Event {
    pub status: EventStatus,
    /// Whether its status is sure. It is not if the event may have been set before we first saw it.
    pub is_known: bool,
    /// Those of its queue when it was set.
    pub chains: Chains,
    /// The last wait for it, since it was reset.
    pub wait: Option<Waited>,
}

#[derive(Clone, Copy, Default)]
pub(super) enum EventStatus {
    #[default]
    Unknown,
    /// By the host, or by a command at these stages.
    Reset(Option<(Moment, Stages)>),
    SetByHost,
    Set(Moment, EventSignal),
}

#[derive(Clone, Copy)]
pub(super) struct Waited {
    pub at: Moment,
    pub held_back: Stages,
    pub api: Api,
}

impl Execution {
    /// Forgets everything, and becomes the execution of a new recording on `family`.
    pub fn start_recording(&mut self, family: u32) {
        self.ledger.memory.start_recording();
        self.ledger.faults.clear();
        self.queues.all.resize_with(1, Queue::default);
        self.queues.set_family(QueueId::LOCAL, family);
        self.queues.all[0].chains.clear();
        self.queues.instance.end();
        self.events.spare.extend(self.events.all.drain().map(|(_, event)| event.chains));
        self.last_unseen_reads = None;
    }
}

impl Queues {
    pub fn add(&mut self) -> QueueId {
        self.all.push(Queue::default());
        QueueId(self.all.len() as u32 - 1)
    }

    /// Makes a queue that is no longer in use as good as new.
    pub fn reset(&mut self, queue: QueueId) {
        self.all[queue.0 as usize] = Queue::default();
    }

    pub fn ids(&self) -> impl Iterator<Item = QueueId> + use<> {
        (0..self.all.len() as u32).map(QueueId)
    }

    #[inline]
    pub fn family(&self, queue: QueueId) -> Option<u32> {
        self.all.get(queue.0 as usize)?.family
    }

    pub fn set_family(&mut self, queue: QueueId, family: u32) {
        self.all[queue.0 as usize].family = Some(family);
    }

    /// What a signal at these stages carries.
    pub fn signal(&self, now: Moment, stages: Stages, carried: &mut Chains) {
        self.all[now.queue.0 as usize].chains.signal(now, stages, &self.host.finished, carried);
    }

    /// Has a queue wait, at these stages, for what a semaphore carries.
    pub fn wait(&mut self, queue: QueueId, carried: &Chains, stages: Stages) {
        self.all[queue.0 as usize].chains.wait(carried, stages, &self.host.finished);
    }

    /// Where the current render pass instance began, and where its subpass did.
    pub fn render_pass(&self) -> (Option<Position>, Option<Position>) {
        (self.instance.start, self.instance.subpass)
    }

    #[inline]
    pub fn is_suspended(&self) -> bool {
        self.instance.is_suspended
    }

    #[inline]
    pub(super) fn chains(&self, queue: QueueId) -> &Chains {
        &self.all[queue.0 as usize].chains
    }

    /// The chains of a queue to change, beside the rest.
    #[inline]
    pub(super) fn chains_mut(&mut self, queue: QueueId) -> (&mut Chains, &Host, &mut Instance) {
        (&mut self.all[queue.0 as usize].chains, &self.host, &mut self.instance)
    }

    #[inline]
    pub(super) fn vantage(&self, now: Moment) -> Vantage<'_> {
        Vantage {
            queue: now.queue,
            position: now.position,
            subpass: self.instance.subpass,
            chains: self.all.get(now.queue.0 as usize).map_or(&[], |one| one.chains.as_slice()),
            host: &self.host,
        }
    }

    /// The other family that has the contents of a piece, or the one that has released them.
    #[inline]
    pub(super) fn other_owner(&self, piece: &Piece<'_>, queue: QueueId) -> Option<u32> {
        let is_released = matches!(piece.state.owner, Owner::Released { .. });
        let holder = piece.state.holder().filter(|holder| is_released || *holder != queue)?;
        let family = self.family(holder).filter(|_| piece.resource().is_exclusive)?;
        (is_released || self.family(queue)? != family).then_some(family)
    }

    /// Reports it if `queue` uses a piece that its family has not acquired, where that `matters`.
    #[inline]
    pub(super) fn expect_ownership(&self, piece: &mut Piece<'_>, queue: QueueId, matters: bool) {
        if matters && let Some(family) = self.other_owner(piece, queue) {
            piece.report(Problem::Unowned { family });
        }
    }
}

impl Instance {
    pub fn begin(&mut self, position: Position) {
        self.start = Some(position);
        self.subpass = Some(position);
    }

    pub fn end(&mut self) {
        self.start = None;
        self.subpass = None;
        self.is_suspended = false;
        self.written.clear();
    }

    pub fn note_write(&mut self, slot: Slot, region: &Region, certainty: Certainty) {
        let region = region.with_all(Axis::X).with_all(Axis::Y);
        if !self
            .written
            .iter()
            .any(|old| old.0 == slot && region.within(&old.1) && old.2 >= certainty)
        {
            self.written.push((slot, region, certainty));
        }
    }

    /// What the store operation `NONE` comes to. It stores the subresources that the instance has
    /// written, and if there are any, may store the attachment's others too.
    pub fn stores(&self, slot: Slot, store: &UseOp) -> SmallVec<[UseOp; 4]> {
        let mut all = SmallVec::<[UseOp; 4]>::new();
        for (_, written, certainty) in self.written.iter().filter(|one| one.0 == slot) {
            let is_write_back = store.order == Order::WriteBack;
            let written = if is_write_back { written.with_all(Axis::Aspect) } else { *written };
            let part = Part { region: written.intersection(&store.part.region), ..store.part };
            if !part.region.is_empty() {
                all.push(UseOp { part, certainty: store.certainty.min(*certainty), ..*store });
            }
        }
        if !all.is_empty() && all.iter().all(|one| one.part != store.part) {
            all.push(UseOp { certainty: Certainty::Possible, ..*store });
        }
        all
    }
}

impl Events {
    pub fn entry(&mut self, handle: vk::Event) -> &mut Event {
        self.all.entry(handle).or_insert_with(|| {
            let mut chains = self.spare.pop().unwrap_or_default();
            chains.clear();
            Event { chains, ..Event::default() }
        })
    }
}
