//! What the layer keeps for an instance and for a device.

use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashSet;
use vk_barrier_tracker::observer::{Observer, Review};
use vk_barrier_tracker::{Call, Finding, Handle, RenderPass};

use crate::flight::{Flight, Rule};
use crate::ranges::CommandAccesses;
use crate::report::Reporter;
use crate::review::Reviewer;
use crate::shaders::Shaders;
use crate::table::{Counted, Table, lock};

pub(crate) struct Instance {
    pub handle: vk::Instance,
    pub next_address: vk::PFN_vkGetInstanceProcAddr,
    pub api_version: u32,
    /// Whether the program has enabled `VK_EXT_debug_utils`.
    pub has_debug_utils: bool,
    pub reporter: Reporter,
}

pub(crate) struct Device {
    pub handle: vk::Device,
    pub instance: Arc<Instance>,
    pub next_address: vk::PFN_vkGetDeviceProcAddr,
    /// For each slot, the function of the next layer.
    pub next: Box<[vk::PFN_vkVoidFunction]>,
    /// For each slot, how often it has been called.
    pub counts: Box<[AtomicU32]>,
    /// Set by a bug of ours, after which calls only pass through.
    pub is_off: AtomicBool,
    /// Whether it is a group, in which each device has layouts of its own.
    pub is_group: bool,
    pub tracker: Observer,
    pub shaders: Shaders,
    pub objects: Objects,
    pub flight: Mutex<Flight>,
    /// `None` unless advice or a picture is wanted.
    pub reviewer: Option<Reviewer>,
}

/// The objects that the tracker does not keep.
#[derive(Default)]
pub(crate) struct Objects {
    /// Of those that are no image or buffer.
    pub names: Table<Handle, String>,
    pub queue_names: Table<vk::Queue, String>,
    pub passes: Counted<vk::RenderPass, RenderPass>,
    pub framebuffers: Counted<vk::Framebuffer, Arc<Framebuffer>>,
    pub views: Counted<vk::ImageView, ()>,
    /// The fences and semaphores that another process or API can wait for.
    pub shared: Table<Handle, ()>,
    /// The queue family and the command buffers of each.
    pub pools: Table<vk::CommandPool, (u32, FxHashSet<vk::CommandBuffer>)>,
    /// The resources that were created for memory which other processes or APIs can share.
    pub external: Table<Handle, Option<vk::DeviceMemory>>,
    /// The images whose planes have memory of their own.
    pub disjoint: Table<vk::Image, ()>,
    /// The memory that could be exported, and has not been.
    pub unshared: Table<vk::DeviceMemory, ()>,
    /// What each was created with, and how many of its images the tracker has.
    pub swapchains: Table<vk::SwapchainKHR, (vk::SwapchainCreateInfoKHR<'static>, usize)>,
}

pub(crate) struct Framebuffer {
    /// `None` if it is imageless.
    pub views: Option<Vec<vk::ImageView>>,
    pub layers: u32,
}

impl Device {
    pub fn report(&self, findings: impl IntoIterator<Item = Finding>) {
        for mut finding in findings {
            let names = &self.objects.names;
            finding.name = finding.name.or_else(|| names.get(finding.handle?));
            finding
                .between
                .iter_mut()
                .for_each(|one| one.name = one.about.and_then(|about| names.get(about)));
            let between = finding.between.iter_mut().map(|one| &mut one.call);
            let edited = finding.edits.iter_mut().map(|edit| &mut edit.call);
            let own = [&mut finding.call].into_iter().chain(&mut finding.earlier);
            own.chain(between).chain(edited).for_each(|call| self.name_objects(call));
            self.instance.reporter.deliver(&finding);
            if let Some(reviewer) =
                self.drawer().filter(|_| !self.instance.reporter.mutes(&finding))
            {
                self.tracker.draw_finding(&finding);
                reviewer.note_finding();
            }
        }
    }

    /// A command buffer is begun anew, or freed.
    pub fn forget_recording(&self, commands: vk::CommandBuffer) {
        if self.drawer().is_some() {
            self.tracker.forget_recording(commands);
        }
    }

    /// Call it after each submission and present.
    #[inline]
    pub fn note_submission(&self) {
        if let Some(reviewer) = &self.reviewer {
            reviewer.note_submission(|| drop(self.write_review(self.tracker.review())));
        }
    }

    /// Gives the advice, now that the device or with `is_exit` the program ends.
    pub fn end_review(&self, is_exit: bool) {
        let reporter = &self.instance.reporter;
        if self.reviewer.is_none() || reporter.is_forked() || self.is_off.load(Relaxed) {
            return;
        }
        let review = if is_exit { self.tracker.review_at_exit() } else { self.tracker.review() };
        for advice in self.write_review(review).into_iter().flat_map(|review| review.advice) {
            if reporter.settings.reports_advice(&advice) {
                reporter.deliver_advice(&advice, is_exit);
            }
        }
    }

    /// Reports it if a pending batch uses one of `objects`.
    pub fn expect_finished(
        &self,
        rule: Rule,
        objects: impl IntoIterator<Item = Handle>,
        call: impl Fn() -> Call,
    ) {
        let finding = lock(&self.flight).expect_finished(rule, objects, call);
        self.report_unnamed(finding);
    }

    /// The same as `report`, for findings that the tracker has not made.
    pub fn report_unnamed(&self, findings: impl IntoIterator<Item = Finding>) {
        self.report(findings.into_iter().filter_map(|finding| self.tracker.named(finding)));
    }

    pub fn accesses(&self) -> CommandAccesses {
        CommandAccesses::new(self.tracker.clone(), Arc::clone(&self.shaders.stored))
    }

    /// Counts a call on the device, and gives its number.
    #[inline]
    pub fn count(&self, slot: usize) -> u32 {
        self.counts[slot].fetch_add(1, Relaxed).wrapping_add(1)
    }

    /// The reviewer, if a picture is wanted.
    fn drawer(&self) -> Option<&Reviewer> {
        self.reviewer.as_ref().filter(|_| self.instance.reporter.settings.frame.is_some())
    }

    /// Gives the review back, with the names of its objects.
    fn write_review(&self, review: Option<Review>) -> Option<Review> {
        let (mut review, reviewer) = review.zip(self.reviewer.as_ref())?;
        let name_objects = |call: &mut Call| {
            self.name_objects(call);
            if let Some(commands) = call.command_buffer.as_mut().filter(|own| own.name.is_none()) {
                commands.name = reviewer.name_of_freed(commands.handle);
            }
        };
        for advice in &mut review.advice {
            let edited = advice.edits.iter_mut().map(|edit| &mut edit.call);
            edited.chain([&mut advice.call]).for_each(name_objects);
        }
        let items = review.picture.iter_mut().flat_map(|picture| &mut picture.items);
        items.for_each(|item| name_objects(&mut item.call));
        let settings = &self.instance.reporter.settings;
        reviewer.write(&review, settings, &|handle| self.objects.names.get(handle));
        Some(review)
    }

    fn name_objects(&self, call: &mut Call) {
        // The tracker has the lines of the layer, and not of the program.
        call.location = None;
        if let Some(commands) = &mut call.command_buffer {
            commands.name = self.objects.names.get(commands.handle.into());
        }
        if let Some(queue) = &mut call.queue {
            queue.name = self.objects.queue_names.get(queue.handle);
        }
    }

    /// A function of the next layer, for a question of our own. `F` must be its type.
    pub unsafe fn next_named<F: Copy>(&self, names: &[&CStr]) -> Option<F> {
        // SAFETY: the device is alive, and the caller vouches for the type.
        unsafe {
            names
                .iter()
                .find_map(|name| (self.next_address)(self.handle, name.as_ptr()))
                .map(|function| cast(function))
        }
    }
}

/// The same bits as a type of the same size: ash's for C's, or a function's own for a bare one.
#[inline(always)]
pub(crate) unsafe fn cast<A: Copy, B: Copy>(value: A) -> B {
    const { assert!(size_of::<A>() == size_of::<B>()) };
    // SAFETY: the sizes are equal, and the caller vouches that the bits suit `B`.
    unsafe { std::mem::transmute_copy(&value) }
}
