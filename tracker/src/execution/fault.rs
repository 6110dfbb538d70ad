//! What an execution finds, before it is put into words.

use vk_barrier::rules::Layout;
use vk_barrier::step::{Operation, StageAccess};

use super::record::Class;
use crate::model::{Handle, Masks, Moment, Part, Position, either};

#[derive(Clone, Copy)]
pub(crate) struct Fault {
    pub at: Moment,
    pub part: Option<Part>,
    pub problem: Problem,
}

#[derive(Clone, Copy)]
pub(crate) enum Problem {
    Race(Race),
    Layout(WrongLayout),
    /// The contents are read, which the step at this position threw away in leaving this layout.
    Discarded {
        since: Position,
        layout: Option<Layout>,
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

/// A command's races on one resource. One of them is described, and all are to be mended.
#[derive(Clone, Copy)]
pub(crate) struct Race {
    pub earlier: Class,
    pub since: Position,
    /// The one of the earlier access's operations that races.
    pub operation: Operation,
    /// The resource of the earlier access, if that is an alias.
    pub alias: Option<Handle>,
    pub later: Racer,
    /// Whether it is a race whatever the shaders compute.
    pub is_certain: bool,
    /// `None` if no barrier can take in the earlier access.
    pub sources: Option<Sources>,
}

/// What a barrier needs so as to take in some earlier accesses.
#[derive(Clone, Copy)]
pub(crate) struct Sources {
    pub masks: Masks,
    /// Whether it must make a write visible, and not only order.
    pub has_writes: bool,
    /// The position of the latest.
    pub latest: Position,
}

/// A layout that is not the one that a command names.
#[derive(Clone, Copy)]
pub(crate) struct WrongLayout {
    /// `None` if it follows from the command's name, and whether that writes the image.
    pub id: Option<&'static str>,
    pub writes: bool,
    pub actual: Layout,
    pub named: Layout,
    /// The step that gave it the actual one.
    pub since: Option<Position>,
    /// What a transition must wait for, if anything.
    pub sources: Option<Sources>,
}

/// The second of two things that race.
#[derive(Clone, Copy)]
pub(crate) enum Racer {
    Access(StageAccess),
    LayoutTransition,
    OwnershipTransfer,
    Present,
    Host { writes: bool },
}

/// A rule on an event, a semaphore, an ownership transfer or a swapchain.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub id: &'static str,
    /// What is wrong, and what to do.
    pub text: &'static str,
    pub fix: &'static str,
}

impl Sources {
    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self {
            masks: either(self.masks, other.masks),
            has_writes: self.has_writes || other.has_writes,
            latest: self.latest.max(other.latest),
        }
    }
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
