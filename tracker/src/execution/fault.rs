//! What an execution finds, before it is put into words.

use vk_barrier::rules::Layout;
use vk_barrier::step::{Operation, StageAccess};

use super::record::Class;
use crate::model::{Certainty, Handle, Masks, Moment, Part, Position};

#[derive(Clone, Copy)]
pub(crate) struct Fault {
    pub at: Moment,
    pub part: Option<Part>,
    pub problem: Problem,
}

#[derive(Clone, Copy)]
pub(crate) enum Problem {
    Race(Race),
    Layout {
        /// `None` if it follows from the command's name, and whether that writes the image.
        id: Option<&'static str>,
        writes: bool,
        actual: Layout,
        named: Layout,
        since: Option<Position>,
    },
    Discarded {
        since: Position,
    },
    /// The contents are used, but this queue family has them or has released them.
    Unowned {
        family: u32,
    },
    /// A command stands between a suspended render pass instance and its resumption.
    Suspended,
    Rule {
        rule: Rule,
        about: Option<Handle>,
        since: Option<Position>,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Race {
    pub earlier: Class,
    pub since: Position,
    /// The one of the earlier access's operations that races.
    pub operation: Operation,
    pub later: Racer,
    /// The source masks of a barrier that would mend it. `None` if no barrier can.
    pub source: Option<Masks>,
}

/// The second of two things that race.
#[derive(Clone, Copy)]
pub(crate) enum Racer {
    Access {
        access: StageAccess,
        /// Destination masks for all of its use.
        masks: Masks,
        certainty: Certainty,
    },
    LayoutTransition,
    OwnershipTransfer,
    Present,
    Host {
        writes: bool,
    },
}

/// A rule on an event, a semaphore, an ownership transfer or a swapchain.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub id: &'static str,
    /// What is wrong, and what to do.
    pub text: &'static str,
    pub fix: &'static str,
}

impl Rule {
    /// The fault of breaking it for an object that has no parts.
    pub fn broken(self, at: Moment, about: impl Into<Handle>, since: Option<Position>) -> Fault {
        Fault {
            at,
            part: None,
            problem: Problem::Rule { rule: self, about: Some(about.into()), since },
        }
    }

    /// The problem of breaking it for a part of a resource.
    pub fn problem(self, since: Option<Position>) -> Problem {
        Problem::Rule { rule: self, about: None, since }
    }
}
