//! When and where a command runs, and how a render pass orders its own accesses.

use std::num::NonZeroU64;

use ash::vk;
use vk_barrier::rules::Stages;

/// The place of a step in submission order. Positions only grow, across all queues.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position(NonZeroU64);

/// A queue, or the presentation engine as it holds one image.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct QueueId(pub u32);

/// A position on a queue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Moment {
    pub queue: QueueId,
    pub position: Position,
}

/// A wait for a semaphore, or a signal of one.
#[derive(Clone, Copy)]
pub(crate) struct SemaphoreStep {
    pub semaphore: vk::Semaphore,
    /// `None` for a binary semaphore.
    pub value: Option<u64>,
    pub stages: Stages,
    pub at: Moment,
    /// Whether the host or another API may signal the semaphore.
    pub is_signalled_outside: bool,
}

/// What an access is to its render pass instance, which orders some accesses without a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    /// It is not an access to an attachment.
    None,
    /// A load operation or a multisample resolve.
    LoadOrResolve,
    /// A draw's or a clear's access to a colour, depth or stencil attachment.
    Output,
    /// A fragment shader's read of an input attachment.
    Input,
    /// A store operation.
    Store,
    /// The write that a store of depth may do to stencil, or one of stencil to depth.
    WriteBack,
}

impl Position {
    /// Before every step.
    pub const START: Self = Self(NonZeroU64::MIN);
    /// After every step.
    pub const END: Self = Self(NonZeroU64::MAX);

    #[inline]
    pub fn plus(self, steps: usize) -> Self {
        Self(self.0.saturating_add(steps as u64))
    }

    /// How many steps it is after `earlier`, unless it is before that.
    pub fn steps_after(self, earlier: Self) -> Option<usize> {
        self.0.get().checked_sub(earlier.0.get()).map(|steps| steps as usize)
    }
}

impl QueueId {
    /// The one queue of a recording.
    pub const LOCAL: Self = Self(0);
    /// The host, which no barrier reaches.
    pub const HOST: Self = Self(u32::MAX);
}

impl Order {
    /// Whether an access of this kind comes before a `later` one of the same render pass instance.
    ///
    /// Rasterization order holds within a subpass, but not between an input attachment read and an
    /// attachment write. A store follows all that the instance did to its attachment.
    #[inline]
    pub fn precedes(self, later: Self, is_same_subpass: bool) -> bool {
        match (self, later) {
            (_, Self::WriteBack) => true,
            (Self::None, _) | (_, Self::None) => false,
            (Self::Output, Self::Input) | (Self::Input, Self::Output) => false,
            (_, Self::Store) => true,
            _ => is_same_subpass,
        }
    }
}
