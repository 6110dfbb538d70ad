//! Submissions.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::pointers::{array, find};
use vk_barrier_tracker::Recorded;

use super::Call;
use crate::commands::CommandBuffer;
use crate::flight::{self, Batch, Ids, Submission};

impl Call<'_> {
    pub unsafe fn submit(
        &self,
        queue: vk::Queue,
        batches: &[vk::SubmitInfo<'_>],
        fence: vk::Fence,
    ) {
        // SAFETY: the pointers are the program's.
        self.submit_all(
            flight::SUBMIT,
            queue,
            fence,
            batches.iter().map(|one| unsafe { Batch::of(one) }),
        );
    }

    pub unsafe fn submit2(
        &self,
        queue: vk::Queue,
        batches: &[vk::SubmitInfo2<'_>],
        fence: vk::Fence,
    ) {
        // SAFETY: the pointers are the program's.
        self.submit_all(
            flight::SUBMIT_2,
            queue,
            fence,
            batches.iter().map(|one| unsafe { Batch::of2(one) }),
        );
    }

    pub unsafe fn submit_failed(&self, batches: &[vk::SubmitInfo<'_>], fence: vk::Fence) {
        // SAFETY: the pointers are the program's.
        self.take_back(fence, batches.iter().map(|one| unsafe { Batch::of(one) }));
    }

    pub unsafe fn submit2_failed(&self, batches: &[vk::SubmitInfo2<'_>], fence: vk::Fence) {
        // SAFETY: the pointers are the program's.
        self.take_back(fence, batches.iter().map(|one| unsafe { Batch::of2(one) }));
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
            flight::BIND_SPARSE,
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

    fn submit_all(
        &self,
        ids: Ids,
        queue: vk::Queue,
        fence: vk::Fence,
        batches: impl Iterator<Item = Batch>,
    ) {
        let tracker = &self.device.tracker;
        let mut batches: SmallVec<[_; 2]> = batches.collect();
        if batches.is_empty() {
            batches.push(Batch::default());
        }
        let call = self.origin();
        // The program may learn where we cannot see that what it shares has been signalled.
        let is_shared = |handle| self.device.objects.shared.get(handle).is_some();
        let followed_fence = if is_shared(fence.into()) { vk::Fence::null() } else { fence };

        let mut flight = self.flight();
        let first = tracker.next_batch();
        let races = lend(&batches, |lent| tracker.submit(call.clone(), queue, lent, fence));
        let submission =
            Submission { call, ids, queue, batches: &batches, first, fence: followed_fence };
        let mut findings = Vec::new();
        let unwatched = flight.submit(&submission, tracker, &mut findings);
        drop(flight);
        self.device.report_unnamed(findings);
        self.device.report(races);

        let signals = batches.iter().flat_map(|batch| &batch.signals).map(|one| one.semaphore);
        signals.filter(|one| is_shared((*one).into())).for_each(|one| tracker.signals_seen(one));
        if followed_fence != fence {
            tracker.fence_signalled(fence);
        }
        self.retire();
        self.device.instance.reporter.add_submission(unwatched);
        self.device.note_submission();
    }

    fn take_back(&self, fence: vk::Fence, batches: impl Iterator<Item = Batch>) {
        let batches: Vec<_> = batches.collect();
        let call = self.origin();
        self.flight().take_back(&call, &batches, fence);
        lend(&batches, |lent| self.device.tracker.take_back_submission(&call, lent, fence));
    }
}

/// Gives `take` the batches as the tracker has them.
fn lend<T>(batches: &[Batch], take: impl FnOnce(&[vk_barrier_tracker::Batch<'_>]) -> T) -> T {
    let recorded = |batch: &Batch| batch.commands.iter().map(|one| one.recorded.clone()).collect();
    let recordings: SmallVec<[SmallVec<[Recorded; 4]>; 2]> = batches.iter().map(recorded).collect();
    let lent = batches.iter().zip(&recordings).map(|(batch, recordings)| {
        vk_barrier_tracker::Batch { waits: &batch.waits, recordings, signals: &batch.signals }
    });
    take(&lent.collect::<SmallVec<[_; 2]>>())
}

impl Batch {
    unsafe fn of(info: &vk::SubmitInfo<'_>) -> Self {
        // SAFETY: the pointers are the program's.
        unsafe {
            let buffers = array(info.p_command_buffers, info.command_buffer_count).iter();
            Self {
                commands: buffers.filter_map(|handle| CommandBuffer::executable(*handle)).collect(),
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
                commands: buffers
                    .filter_map(|one| CommandBuffer::executable(one.command_buffer))
                    .collect(),
                signals: bare(array(
                    info.p_signal_semaphore_infos,
                    info.signal_semaphore_info_count,
                )),
            }
        }
    }
}

/// The semaphores of a batch of the original API, whose chain must be null or valid.
unsafe fn original(
    chain: *const std::ffi::c_void,
    waits: &[vk::Semaphore],
    stages: &[vk::PipelineStageFlags],
    signals: &[vk::Semaphore],
) -> Batch {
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
    Batch {
        waits: all(waits, values.0, stages),
        commands: Vec::new(),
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
