//! One access or transition, as advice remembers it.

use std::sync::Arc;

use smallvec::SmallVec;
use vk_barrier::Expansion;
use vk_barrier::step::{Operation, StageAccesses};

use super::barriers::BarrierId;
use super::edges::{Bound, Edge};
use crate::model::{Certainty, Order, PRESENTATION, Position, Region, Usage};

#[derive(Clone)]
pub(super) struct Record {
    pub kind: Kind,
    pub at: Bound,
    pub order: Order,
    pub certainty: Certainty,
    pub is_atomic: bool,
    /// Whether a command has used what a transition has left.
    pub is_used: bool,
    /// Whether a present has come after it, by a chain.
    pub is_presented: bool,
    /// It stands for the earlier accesses like it, from this position on.
    pub since: Position,
    /// The last read that a write has been made visible to.
    pub reader: Option<(Position, Order)>,
    pub asked: Option<Asked>,
}

#[derive(Clone)]
pub(super) enum Kind {
    Access(&'static Usage),
    /// A layout transition or an ownership transfer.
    Transition(Arc<Transition>),
    /// The presentation engine's read, which comes after these. It counts as a write, since the next
    /// frame's writes may come after this frame's reads only by way of it.
    Presentation(Vec<Edge>),
    /// The engine's return of an image. It stands for the engine's read and for all that was
    /// presented, so a later read needs a chain from it too, as it would from a transition.
    Acquire,
}

pub(super) struct Transition {
    pub follows: SmallVec<[Edge; 1]>,
    pub precedes: SmallVec<[Edge; 1]>,
    pub region: Region,
    pub barrier: Option<BarrierId>,
}

/// Later accesses whose pairs with a record need not be looked at again.
#[derive(Clone, Copy)]
pub(super) struct Asked {
    pub later: Bound,
    pub accesses: StageAccesses,
    /// If some pair had no chain, how many edges there were then.
    pub edge_count: Option<u64>,
}

impl Record {
    /// One that is certain, and is no access to an attachment.
    pub fn new(kind: Kind, at: Bound) -> Self {
        Self {
            kind,
            at,
            order: Order::None,
            certainty: Certainty::Certain,
            is_atomic: false,
            is_used: false,
            is_presented: false,
            since: at.position,
            reader: None,
            asked: None,
        }
    }

    pub fn writes(&self) -> bool {
        match self.kind {
            Kind::Access(usage) => usage.writes_on_queue,
            Kind::Transition(_) | Kind::Presentation(_) | Kind::Acquire => true,
        }
    }

    /// The dependencies that a transition or a present comes after.
    pub fn follows(&self) -> &[Edge] {
        match &self.kind {
            Kind::Access(_) | Kind::Acquire => &[],
            Kind::Transition(transition) => &transition.follows,
            Kind::Presentation(waits) => waits,
        }
    }

    pub fn operations(&self) -> &'static [Operation] {
        match self.kind {
            Kind::Access(usage) => usage.operations(Expansion::Possible),
            Kind::Transition(_) | Kind::Acquire => &[Operation::TRANSITION],
            Kind::Presentation(_) => &[PRESENTATION],
        }
    }

    /// Whether a barrier that waits for this access waits for an `old` one too. A render pass orders
    /// only the accesses of its own attachments, so those of two subpasses differ.
    pub fn is_like(&self, old: &Self) -> bool {
        let class = |one: &Self| {
            let subpass = one.at.subpass.filter(|_| one.order != Order::None);
            (one.at.queue, one.certainty, one.is_atomic, one.order, subpass)
        };
        matches!((&self.kind, &old.kind), (Kind::Access(one), Kind::Access(other)) if one == other)
            && class(self) == class(old)
    }
}
