//! Submissions, and all by which the host learns that work has finished.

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
        self.submit_all(
            queue,
            fence,
            batches.iter().map(|one| unsafe {
                let waits = array(one.p_wait_semaphores, one.wait_semaphore_count);
                let signals = array(one.p_signal_semaphores, one.signal_semaphore_count);
                let recordings = array(one.p_command_buffers, one.command_buffer_count)
                    .iter()
                    .filter_map(|handle| CommandBuffer::recorded(*handle));
                Owned {
                    recordings: recordings.collect(),
                    ..original(
                        one.p_next,
                        waits,
                        array(one.p_wait_dst_stage_mask, one.wait_semaphore_count),
                        signals,
                    )
                }
            }),
        );
    }

    pub unsafe fn submit2(
        &self,
        queue: vk::Queue,
        batches: &[vk::SubmitInfo2<'_>],
        fence: vk::Fence,
    ) {
        let bare = |all: &[vk::SemaphoreSubmitInfo<'_>]| {
            all.iter().map(|one| operation(one.semaphore, one.value, one.stage_mask)).collect()
        };
        // SAFETY: the pointers are the program's.
        self.submit_all(
            queue,
            fence,
            batches.iter().map(|one| unsafe {
                let buffers = array(one.p_command_buffer_infos, one.command_buffer_info_count);
                Owned {
                    waits: bare(array(one.p_wait_semaphore_infos, one.wait_semaphore_info_count)),
                    recordings: buffers
                        .iter()
                        .filter_map(|info| CommandBuffer::recorded(info.command_buffer))
                        .collect(),
                    signals: bare(array(
                        one.p_signal_semaphore_infos,
                        one.signal_semaphore_info_count,
                    )),
                }
            }),
        );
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

    pub fn queue_idle(&self, queue: vk::Queue) {
        self.device.tracker.queue_idle(queue);
    }

    pub fn device_idle(&self) {
        self.device.tracker.device_idle();
    }

    /// After a wait for any one, the driver is asked which.
    pub fn fences_waited(
        &self,
        fences: &[vk::Fence],
        waits_for_all: vk::Bool32,
        result: vk::Result,
    ) {
        for fence in fences.iter().filter(|_| result == vk::Result::SUCCESS) {
            // SAFETY: that is the function's type, and the fence is the program's.
            let ask = || unsafe {
                Some(self.device.next_named::<vk::PFN_vkGetFenceStatus>(&[c"vkGetFenceStatus"])?(
                    self.device.handle,
                    *fence,
                ))
            };
            self.fence_polled(
                *fence,
                (waits_for_all == vk::FALSE && fences.len() > 1)
                    .then(ask)
                    .flatten()
                    .unwrap_or(result),
            );
        }
    }

    pub fn fence_polled(&self, fence: vk::Fence, result: vk::Result) {
        if result == vk::Result::SUCCESS {
            self.device.tracker.fence_signalled(fence);
        }
    }

    /// The program may now wait for it where we cannot see.
    pub fn fence_exported(&self, fence: vk::Fence) {
        self.device.tracker.fence_signalled(fence);
    }

    pub unsafe fn add_semaphore(
        &self,
        semaphore: vk::Semaphore,
        info: &vk::SemaphoreCreateInfo<'_>,
    ) {
        // SAFETY: the chain is the program's.
        if let Some(own) = unsafe { find::<vk::SemaphoreTypeCreateInfo<'_>>(info.p_next) }
            .filter(|own| own.semaphore_type == vk::SemaphoreType::TIMELINE)
        {
            self.device.tracker.add_timeline(semaphore, own.initial_value);
        }
    }

    pub fn share_semaphore(&self, semaphore: vk::Semaphore) {
        self.device.tracker.share_semaphore(semaphore);
    }

    /// After a wait for any one, the driver is asked how far each is.
    pub fn semaphores_waited(
        &self,
        flags: vk::SemaphoreWaitFlags,
        semaphores: &[vk::Semaphore],
        values: &[u64],
        result: vk::Result,
    ) {
        for (semaphore, mut value) in
            semaphores.iter().zip(values.iter().copied()).filter(|_| result == vk::Result::SUCCESS)
        {
            if flags.contains(vk::SemaphoreWaitFlags::ANY) && semaphores.len() > 1 {
                // SAFETY: that is the function's type, and the semaphore is the program's.
                unsafe {
                    let ask = self.device.next_named::<vk::PFN_vkGetSemaphoreCounterValue>(&[
                        c"vkGetSemaphoreCounterValueKHR",
                        c"vkGetSemaphoreCounterValue",
                    ]);
                    let _ = ask.map(|ask| ask(self.device.handle, *semaphore, &mut value));
                }
            }
            self.semaphore_polled(*semaphore, value);
        }
    }

    pub fn semaphore_polled(&self, semaphore: vk::Semaphore, value: u64) {
        self.device.tracker.semaphore_reached(semaphore, value);
    }

    pub fn signal_semaphore(&self, semaphore: vk::Semaphore, value: u64) {
        self.device.report(self.device.tracker.signal_semaphore(semaphore, value));
    }

    pub fn set_event(&self, event: vk::Event, is_set: vk::Bool32) {
        self.device.tracker.set_event(event, is_set != vk::FALSE);
        self.device.report(self.device.tracker.findings());
    }

    pub fn event_polled(&self, event: vk::Event, result: vk::Result) {
        if result == vk::Result::EVENT_SET {
            self.device.tracker.event_signalled(event);
        }
    }

    fn submit_all(&self, queue: vk::Queue, fence: vk::Fence, batches: impl Iterator<Item = Owned>) {
        let owned: SmallVec<[_; 2]> = batches.collect();
        let batches: SmallVec<[_; 2]> = owned
            .iter()
            .map(|one| Batch {
                waits: &one.waits,
                recordings: &one.recordings,
                signals: &one.signals,
            })
            .collect();
        self.device.report(self.device.tracker.submit(self.origin(), queue, &batches, fence));
        self.device.instance.reporter.tick();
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
