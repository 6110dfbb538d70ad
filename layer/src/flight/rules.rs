//! The ids and the words of the findings on work in flight.

use vk_barrier::rules::ids;
use vk_barrier_tracker::{Call, Finding, Handle, observer};

#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub(super) id: &'static str,
    pub(super) text: &'static str,
    pub(super) fix: &'static str,
}

/// The ids that differ between the commands which submit.
#[derive(Clone, Copy)]
pub(crate) struct Ids {
    pub(super) resubmitted: &'static str,
    pub(super) fence_in_flight: &'static str,
    pub(super) fence_signalled: &'static str,
    pub(super) signalled_twice: &'static str,
    pub(super) never_signalled: &'static str,
}

pub(crate) const SUBMIT: Ids = Ids {
    resubmitted: ids::SUBMITTED_IN_FLIGHT,
    fence_in_flight: ids::FENCE_IN_FLIGHT,
    fence_signalled: ids::FENCE_SIGNALLED,
    signalled_twice: ids::SEMAPHORE_IN_USE,
    never_signalled: ids::NEVER_SIGNALLED,
};
pub(crate) const SUBMIT_2: Ids = Ids {
    resubmitted: ids::SUBMITTED_IN_FLIGHT_2,
    fence_in_flight: ids::FENCE_IN_FLIGHT_2,
    fence_signalled: ids::FENCE_SIGNALLED_2,
    signalled_twice: ids::SEMAPHORE_IN_USE_2,
    never_signalled: ids::NEVER_SIGNALLED_2,
};
pub(crate) const BIND_SPARSE: Ids = Ids {
    fence_in_flight: ids::FENCE_IN_FLIGHT_SPARSE,
    fence_signalled: ids::FENCE_SIGNALLED_SPARSE,
    signalled_twice: ids::SIGNALLED_TWICE_SPARSE,
    never_signalled: ids::NEVER_SIGNALLED_SPARSE,
    ..SUBMIT
};

const WAIT_FIRST: &str = "wait for that submission first, by its fence or by a timeline semaphore";

pub(crate) const BEGUN: Rule = Rule {
    id: ids::BEGUN_IN_FLIGHT,
    text: "it is begun again, and the host has not waited for its submission",
    fix: WAIT_FIRST,
};
pub(crate) const RESET: Rule = Rule {
    id: ids::RESET_IN_FLIGHT,
    text: "it is reset, and the host has not waited for its submission",
    fix: WAIT_FIRST,
};
pub(crate) const POOL_RESET: Rule = Rule { id: ids::POOL_RESET_IN_FLIGHT, ..RESET };
pub(crate) const FREED: Rule = Rule {
    id: ids::FREED_IN_FLIGHT,
    text: "it is freed, and the host has not waited for a submission that uses it",
    fix: WAIT_FIRST,
};
pub(crate) const POOL_DESTROYED: Rule = Rule { id: ids::POOL_DESTROYED_IN_FLIGHT, ..FREED };
pub(crate) const MEMORY_FREED: Rule = Rule {
    id: ids::MEMORY_IN_FLIGHT,
    text: "its memory is freed, and the host has not waited for a submission that uses it",
    fix: WAIT_FIRST,
};
pub(crate) const UPDATED: Rule = Rule {
    id: ids::SET_IN_FLIGHT,
    text: "it is updated, and the host has not waited for a submission that uses it",
    fix: "wait for that submission first, or keep one set for each frame in flight",
};
pub(crate) const FENCE_RESET: Rule =
    Rule { id: ids::FENCE_RESET_IN_FLIGHT, fix: "wait for the fence first", ..RESET };

impl Rule {
    /// That for destroying an object, if there is one.
    pub fn of_destroying(object: Handle) -> Option<Self> {
        let id = match object {
            Handle::Buffer(_) => ids::BUFFER_IN_FLIGHT,
            Handle::BufferView(_) => ids::BUFFER_VIEW_IN_FLIGHT,
            Handle::Image(_) => ids::IMAGE_IN_FLIGHT,
            Handle::View(_) => ids::VIEW_IN_FLIGHT,
            Handle::Fence(_) => ids::FENCE_DESTROYED_IN_FLIGHT,
            _ => return None,
        };
        Some(Self {
            id,
            text: "it is destroyed, and the host has not waited for a submission that uses it",
            fix: WAIT_FIRST,
        })
    }

    pub(super) fn resubmitted(ids: &Ids) -> Self {
        Self {
            id: ids.resubmitted,
            text: "it is submitted again, and the host has not waited for its last submission",
            fix: "wait for that submission first, or begin it with SIMULTANEOUS_USE",
        }
    }

    pub(super) fn broken(self, object: Handle, call: Call, earlier: Option<Call>) -> Finding {
        let mut finding = observer::worded(self.id, call.name, self.text, self.fix);
        finding.handle = Some(object);
        finding.call = call;
        finding.earlier = earlier;
        finding
    }
}
