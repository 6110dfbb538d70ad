//! What a machine finds, before it is put into words.

use ash::vk;
use vk_barrier::rules::{Accesses, Layout, Stages, Touch};

use super::{Now, Past};
use crate::model::{Place, Sight};

#[derive(Clone, Copy)]
pub(crate) struct Fault {
    pub now: Now,
    pub place: Option<Place>,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Race {
        earlier: Past,
        /// The earlier access that races: its write, or with no access, the stage of its read.
        culprit: (Stages, Accesses),
        later: Later,
        /// The source masks of a barrier that would mend it. `None` if no barrier can.
        source: Option<(Stages, Accesses)>,
    },
    Layout {
        id: Option<&'static str>,
        writes: bool,
        actual: Layout,
        named: Layout,
        since: u64,
    },
    Discarded {
        since: u64,
    },
    Unowned {
        owner: u32,
    },
    /// A rule on an event, a semaphore or a swapchain: its id, what is wrong, and what to do.
    Rule {
        id: &'static str,
        about: Option<crate::model::Handle>,
        since: u64,
        text: &'static str,
        fix: &'static str,
    },
}

/// The second of two things that race.
#[derive(Clone, Copy)]
pub(crate) enum Later {
    /// One access, and destination masks for all of its use.
    Access(Touch, (Stages, Accesses), Sight),
    Transition,
    Transfer,
    Present,
    /// An access on the host, which writes or not.
    Host(bool),
}

impl Fault {
    pub fn on_event(
        now: Now,
        event: vk::Event,
        since: u64,
        id: &'static str,
        [text, fix]: [&'static str; 2],
    ) -> Self {
        Self {
            now,
            place: None,
            kind: Kind::Rule { id, about: Some(event.into()), since, text, fix },
        }
    }
}
