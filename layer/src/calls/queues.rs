//! Submissions.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::pointers::{array, find};
use vk_barrier_tracker::{Batch, Recorded};

use super::Call;
use crate::commands::CommandBuffer;

type Operations = SmallVec<[vk::SemaphoreSubmitInfo<'static>; 2]>;

/// A batch in the form of `vkQueueSubmit2`.
struct Owned {
    waits: Operations,
    recordings: SmallVec<[Recorded; 4]>,
    signals: Operations,
}

impl Call<'_> {
    pub unsafe fn submit(
        &self,
        queue: vk::Queue,
        batches: &[vk::SubmitInfo<'_>],
        fence: vk::Fence,
    ) {
        // SAFETY: the pointers are the program's.
        self.submit_all(queue, fence, batches.iter().map(|one| unsafe { Owned::of(one) }));
    }

    pub unsafe fn submit2(
        &self,
        queue: vk::Queue,
        batches: &[vk::SubmitInfo2<'_>],
        fence: vk::Fence,
    ) {
        // SAFETY: the pointers are the program's.
        self.submit_all(queue, fence, batches.iter().map(|one| unsafe { Owned::of2(one) }));
    }

    pub unsafe fn submit_failed(&self, batches: &[vk::SubmitInfo<'_>], fence: vk::Fence) {
        // SAFETY: the pointers are the program's.
        self.take_back(fence, batches.iter().map(|one| unsafe { Owned::of(one) }));
    }

    pub unsafe fn submit2_failed(&self, batches: &[vk::SubmitInfo2<'_>], fence: vk::Fence) {
        // SAFETY: the pointers are the program's.
        self.take_back(fence, batches.iter().map(|one| unsafe { Owned::of2(one) }));
    }

    /// Sparse resources are not followed, but the semaphores pass order on.
    pub unsafe fn bind_sparse(
        &self,
        queue: vk::Queue,
        batches: &[vk::BindSparseInfo<'_>],
        fence: vk::Fence,
    ) {
        // SAFETY: the pointers are the program's.
        self.submit_all(
            queue,
            fence,
            batches.iter().map(|one| unsafe {
                original(
                    one.p_next,
                    array(one.p_wait_semaphores, one.wait_semaphore_count),
                    &[],
                    array(one.p_signal_semaphores, one.signal_semaphore_count),
                )
            }),
        );
    }

    pub fn add_queue(&self, queue: vk::Queue, family: u32) {
        let _ = self.device.tracker.add_queue(queue, family);
    }

    fn submit_all(&self, queue: vk::Queue, fence: vk::Fence, batches: impl Iterator<Item = Owned>) {
        let tracker = &self.device.tracker;
        let owned: SmallVec<[_; 2]> = batches.collect();
        let batches: SmallVec<[_; 2]> = owned.iter().map(Owned::lend).collect();
        self.device.report(tracker.submit(self.origin(), queue, &batches, fence));

        // The program may learn where we cannot see that these have been signalled.
        let is_shared = |handle| self.device.objects.shared.get(handle).is_some();
        let signals = owned.iter().flat_map(|batch| &batch.signals).map(|one| one.semaphore);
        signals.filter(|one| is_shared((*one).into())).for_each(|one| tracker.signals_seen(one));
        if is_shared(fence.into()) {
            tracker.fence_signalled(fence);
        }
        self.device.instance.reporter.tick();
    }

    fn take_back(&self, fence: vk::Fence, batches: impl Iterator<Item = Owned>) {
        let owned: Vec<_> = batches.collect();
        let batches: Vec<_> = owned.iter().map(Owned::lend).collect();
        self.device.tracker.take_back_submission(&self.origin(), &batches, fence);
    }
}

impl Owned {
    unsafe fn of(info: &vk::SubmitInfo<'_>) -> Self {
        // SAFETY: the pointers are the program's.
        unsafe {
            let buffers = array(info.p_command_buffers, info.command_buffer_count).iter();
            Self {
                recordings: buffers.filter_map(|handle| CommandBuffer::recorded(*handle)).collect(),
                ..original(
                    info.p_next,
                    array(info.p_wait_semaphores, info.wait_semaphore_count),
                    array(info.p_wait_dst_stage_mask, info.wait_semaphore_count),
                    array(info.p_signal_semaphores, info.signal_semaphore_count),
                )
            }
        }
    }

    unsafe fn of2(info: &vk::SubmitInfo2<'_>) -> Self {
        let bare = |all: &[vk::SemaphoreSubmitInfo<'_>]| {
            all.iter().map(|one| operation(one.semaphore, one.value, one.stage_mask)).collect()
        };
        // SAFETY: the pointers are the program's.
        unsafe {
            let buffers = array(info.p_command_buffer_infos, info.command_buffer_info_count).iter();
            Self {
                waits: bare(array(info.p_wait_semaphore_infos, info.wait_semaphore_info_count)),
                recordings: buffers
                    .filter_map(|one| CommandBuffer::recorded(one.command_buffer))
                    .collect(),
                signals: bare(array(
                    info.p_signal_semaphore_infos,
                    info.signal_semaphore_info_count,
                )),
            }
        }
    }

    fn lend(&self) -> Batch<'_> {
        Batch { waits: &self.waits, recordings: &self.recordings, signals: &self.signals }
    }
}

/// The semaphores of a batch of the original API, whose chain must be null or valid.
unsafe fn original(
    chain: *const std::ffi::c_void,
    waits: &[vk::Semaphore],
    stages: &[vk::PipelineStageFlags],
    signals: &[vk::Semaphore],
) -> Owned {
    // SAFETY: the caller vouches for the chain.
    let values = unsafe {
        find::<vk::TimelineSemaphoreSubmitInfo<'_>>(chain).map(|all| {
            (
                array(all.p_wait_semaphore_values, all.wait_semaphore_value_count),
                array(all.p_signal_semaphore_values, all.signal_semaphore_value_count),
            )
        })
    };
    let all = |semaphores: &[vk::Semaphore], values: &[u64], stages: &[vk::PipelineStageFlags]| {
        let stage = |index| {
            stages.get(index).unwrap_or(&vk::PipelineStageFlags::ALL_COMMANDS).as_raw().into()
        };
        let one = |(index, semaphore): (usize, &vk::Semaphore)| {
            operation(
                *semaphore,
                *values.get(index).unwrap_or(&0),
                vk::PipelineStageFlags2::from_raw(stage(index)),
            )
        };
        semaphores.iter().enumerate().map(one).collect()
    };
    let values = values.unwrap_or_default();
    Owned {
        waits: all(waits, values.0, stages),
        recordings: SmallVec::new(),
        signals: all(signals, values.1, &[]),
    }
}

fn operation(
    semaphore: vk::Semaphore,
    value: u64,
    stages: vk::PipelineStageFlags2,
) -> vk::SemaphoreSubmitInfo<'static> {
    vk::SemaphoreSubmitInfo::default().semaphore(semaphore).value(value).stage_mask(stages)
}
