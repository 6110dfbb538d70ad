//! What all recordings of one device share: its resources, and what its queues have been given.

mod host;
mod observer;
mod present;
mod prologue;
mod queues;
mod registry;
mod semaphores;
mod submit;
mod written;

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

use vk_barrier::{Profile, Recorder};

pub use prologue::Between;
pub use submit::{Batch, Submitted};
pub(crate) use written::{Written, record};

use queues::Queues;
use registry::Registry;

/// Follows the images and buffers of one device. Clones are handles to the same tracker, and may
/// be used from any thread.
#[derive(Clone)]
pub struct Tracker(Arc<Shared>);

struct Shared {
    profile: Profile,
    recorder: Option<Recorder>,
    /// Whether the program has reads that are not declared.
    is_blind: AtomicBool,
    /// Never taken by one who holds `queues`.
    registry: RwLock<Registry>,
    queues: Mutex<Queues>,
}

impl Tracker {
    /// A tracker that records barriers through `recorder`. With `None` it calls no driver: it then
    /// checks, and [`Recording::written`](crate::Recording::written) shows what it would write.
    pub fn new(profile: Profile, recorder: impl Into<Option<Recorder>>) -> Self {
        Self(Arc::new(Shared {
            profile,
            recorder: recorder.into(),
            is_blind: false.into(),
            registry: RwLock::default(),
            queues: Mutex::default(),
        }))
    }

    /// The profile of its device.
    #[inline]
    pub fn profile(&self) -> &Profile {
        &self.0.profile
    }

    #[inline]
    pub(crate) fn recorder(&self) -> Option<&Recorder> {
        self.0.recorder.as_ref()
    }

    pub(crate) fn registry(&self) -> RwLockReadGuard<'_, Registry> {
        self.0.registry.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn registry_mut(&self) -> RwLockWriteGuard<'_, Registry> {
        self.0.registry.write().unwrap_or_else(PoisonError::into_inner)
    }

    fn queues(&self) -> std::sync::MutexGuard<'_, Queues> {
        crate::model::lock(&self.0.queues)
    }
}

impl std::fmt::Debug for Tracker {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Tracker")
            .field("resources", &self.registry().resources.len())
            .finish_non_exhaustive()
    }
}
