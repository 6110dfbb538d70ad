//! The handle through which a program reaches all that is kept of its device.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

use ash::vk;
use vk_barrier::rules::{Feature, Need};
use vk_barrier::{Checker, Profile, Recorder, Resources};

use super::jobs::Jobs;
use super::registry::Registry;
use crate::model::{Error, lock};
use crate::report::Written;

/// Follows the images and buffers of one device. Clones are handles to the same tracker, and may
/// be used from any thread.
#[derive(Clone)]
pub struct Tracker(Arc<Shared>);

struct Shared {
    profile: Arc<Profile>,
    recorder: Option<Recorder>,
    /// How often resources have come to share bytes. A recording looks at its own again after that.
    aliasings: AtomicU64,
    /// Never taken by one who holds `jobs`.
    registry: RwLock<Registry>,
    jobs: Mutex<Jobs>,
}

impl Tracker {
    /// A tracker that records barriers through `recorder`. With `None` it calls no driver: it then
    /// checks, and [`Recording::written`](crate::Recording::written) shows what it would write.
    pub fn new(profile: Profile, recorder: impl Into<Option<Recorder>>) -> Self {
        let profile = Arc::new(profile);
        Self(Arc::new(Shared {
            jobs: Mutex::new(Jobs::new(Arc::clone(&profile))),
            profile,
            recorder: recorder.into(),
            aliasings: AtomicU64::new(0),
            registry: RwLock::default(),
        }))
    }

    /// The profile of its device.
    #[inline]
    pub fn profile(&self) -> &Profile {
        &self.0.profile
    }

    /// Says which family a queue is of. You need this only for a queue that presents and is never
    /// given a recording, which would tell.
    ///
    /// # Errors
    ///
    /// The device has no such family.
    pub fn add_queue(&self, queue: vk::Queue, family: u32) -> Result<(), Error> {
        let _ = self.profile().checker(family)?;
        let mut jobs = self.jobs();
        let id = jobs.queue(queue);
        jobs.execution.queues.set_family(id, family);
        Ok(())
    }

    #[inline]
    pub(crate) fn recorder(&self) -> Option<&Recorder> {
        self.0.recorder.as_ref()
    }

    /// Validates a dependency, and records it if there is a recorder.
    ///
    /// Its pointers must be null or valid, and `commands` must be recording, as the checker has it.
    #[inline]
    pub(crate) unsafe fn record_barrier<R: Resources>(
        &self,
        checker: &Checker<'_, R>,
        commands: vk::CommandBuffer,
        info: &vk::DependencyInfo<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for both.
        Ok(unsafe {
            match self.recorder() {
                Some(recorder) => recorder.barrier(checker, commands, info),
                None => checker.barrier(info),
            }
        }?)
    }

    /// The same for barriers that the tracker has written. Without synchronization2, one that keeps
    /// an image in its layout stays on that image, unless no original barrier may name the layout.
    #[inline]
    pub(crate) unsafe fn record_written<R: Resources + Copy>(
        &self,
        checker: &Checker<'_, R>,
        commands: vk::CommandBuffer,
        written: &Written,
    ) -> Result<(), Error> {
        let info = &written.info();
        // SAFETY: the arrays are ours, and the caller vouches for the command buffer.
        let record =
            |checker: &Checker<'_, R>| unsafe { self.record_barrier(checker, commands, info) };
        let has_images_to_lower =
            info.image_memory_barrier_count > 0 && !self.profile().has_synchronization2();
        if has_images_to_lower && record(&checker.with_true_layouts()).is_ok() {
            return Ok(());
        }
        record(checker)
    }

    pub(crate) fn has_feature(&self, name: &str) -> bool {
        Feature::named(name).is_some_and(|one| self.profile().device().has(Need::Feature(one)))
    }

    #[inline]
    pub(crate) fn aliasings(&self) -> u64 {
        self.0.aliasings.load(Ordering::Acquire)
    }

    pub(super) fn count_aliasing(&self) {
        self.0.aliasings.fetch_add(1, Ordering::Release);
    }

    pub(crate) fn registry(&self) -> RwLockReadGuard<'_, Registry> {
        self.0.registry.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn registry_mut(&self) -> RwLockWriteGuard<'_, Registry> {
        self.0.registry.write().unwrap_or_else(PoisonError::into_inner)
    }

    /// `None` if another thread has them.
    pub(crate) fn try_jobs(&self) -> Option<MutexGuard<'_, Jobs>> {
        self.0.jobs.try_lock().ok()
    }

    pub(crate) fn jobs(&self) -> MutexGuard<'_, Jobs> {
        lock(&self.0.jobs)
    }
}

impl std::fmt::Debug for Tracker {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Tracker")
            .field("resources", &self.registry().resources.len())
            .finish_non_exhaustive()
    }
}
