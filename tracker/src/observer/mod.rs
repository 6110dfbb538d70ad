//! What the layer needs of a tracker besides what users do. None of it is public API.
//!
//! The layer watches a program that it cannot refuse, and does not see all that its shaders do.

mod commands;
mod recorded;
mod review;

use std::ops::{Deref, Range};
use std::sync::Arc;

use ash::vk;
use vk_barrier::rules::Aspects;
use vk_barrier::{Checker, Resources};

pub use crate::advice::{Advice, Awaited};
pub use crate::device::{BatchNumber, Pointee};
pub use crate::frame::{texel_block, touching};
pub use crate::model::{Caller, Certainty, Descriptor, Shaders, Way};
pub use crate::picture::{Dependency, Described, Item, ItemKind, Picture, Touch};
pub use crate::report::is_about_layout;
pub use commands::CommandObserver;
pub use recorded::{BufferAccess, Watched};
pub use review::{Review, WantedFrame};

use crate::device::Tracker;
use crate::model::{
    Access, Api, Call, Error, Handle, Named, Part, Region, RenderPass, ResourceIndex, Role, Shape,
    Shared, Span, Tape,
};
use crate::report::Finding;
use crate::submit::Batch;

/// A tracker, as the layer has it.
#[derive(Debug, Clone)]
pub struct Observer(pub Tracker);

impl Observer {
    /// [`Tracker::recording`].
    ///
    /// # Errors
    ///
    /// The device has no such family.
    pub fn commands(&self, queue_family: u32) -> Result<CommandObserver, Error> {
        let mut recording = self.0.recording(queue_family)?;
        recording.is_observer = true;
        Ok(CommandObserver(recording))
    }

    /// Says whether a resource is still to be bound to memory.
    pub fn set_lacks_memory(&self, resource: Handle, lacks_memory: bool) {
        let _ = self
            .registry()
            .get(resource)
            .inspect(|resource| resource.lacks_memory.set(lacks_memory));
    }

    /// Says that a resource may be used without that being declared.
    pub fn allow_unseen_uses(&self, resource: Handle) {
        let _ =
            self.registry().get(resource).inspect(|resource| resource.has_unseen_uses.set(true));
    }

    /// Says that a resource may be written without that being declared.
    pub fn allow_unseen_writes(&self, resource: Handle) {
        let _ =
            self.registry().get(resource).inspect(|resource| resource.has_unseen_writes.set(true));
    }

    /// Says that a memory object is freed.
    pub fn free_memory(&self, memory: vk::DeviceMemory) {
        self.registry_mut().free(memory);
    }

    /// Gives `check` a checker that knows every resource.
    pub fn with_checker<T>(
        &self,
        check: impl FnOnce(Checker<'_, &dyn Resources>) -> T,
    ) -> Option<T> {
        Some(check(self.profile().checker(0).ok()?.with_resources(&*self.registry())))
    }

    /// The format of an image.
    pub fn format(&self, image: vk::Image) -> Option<vk::Format> {
        Some(self.registry().resources.get(&image.into())?.image()?.format)
    }

    /// The size of a buffer.
    pub fn size(&self, buffer: vk::Buffer) -> Option<u64> {
        match self.registry().resources.get(&buffer.into())?.shape {
            Shape::Buffer { size, .. } => Some(size),
            Shape::Image(_) => None,
        }
    }

    /// Says which device address a buffer has.
    pub fn set_address(&self, buffer: vk::Buffer, address: vk::DeviceAddress) {
        if let Some(size) = self.size(buffer) {
            self.registry_mut().addresses.add(buffer, address, size);
        }
    }

    /// What an address points to, if just one buffer is known to have it.
    pub fn pointee(&self, address: vk::DeviceAddress) -> Option<Pointee> {
        self.registry().addresses.find(address)
    }

    /// The resources that have some of these bytes of a memory object, each with all of its own.
    pub fn bound_in(
        &self,
        memory: vk::DeviceMemory,
        bytes: Range<u64>,
    ) -> Vec<(Handle, Range<u64>)> {
        let all = self.registry().bound_in(
            memory,
            Span { start: bytes.start, end: bytes.end },
            usize::MAX,
        );
        all.into_iter().map(|(handle, span)| (handle, span.start..span.end)).collect()
    }

    /// The resource that has some of these bytes, if no other has.
    pub fn only_bound_in(&self, memory: vk::DeviceMemory, bytes: Range<u64>) -> Option<Handle> {
        match self.registry().bound_in(memory, Span { start: bytes.start, end: bytes.end }, 2)[..] {
            [(only, _)] => Some(only),
            _ => None,
        }
    }

    /// Whether the device was created with a feature.
    pub fn is_enabled(&self, feature: &str) -> bool {
        self.has_feature(feature)
    }

    /// The number that the next batch will have.
    pub fn next_batch(&self) -> BatchNumber {
        self.jobs().next_batch
    }

    /// The first batch of a queue that the host does not know to have finished.
    pub fn oldest_unfinished(&self, queue: vk::Queue) -> Option<BatchNumber> {
        let mut jobs = self.jobs();
        let queue = jobs.queue(queue);
        jobs.oldest_unfinished(queue)
    }

    /// Whether a batch waits for a signal that is still to be submitted.
    pub fn has_waiting(&self) -> bool {
        self.jobs().has_waiting()
    }

    /// Whether all writes to some bytes are visible to the host at the end of what `queue` has run.
    pub fn is_visible_to_host(
        &self,
        queue: vk::Queue,
        buffer: vk::Buffer,
        bytes: Range<u64>,
    ) -> bool {
        let Ok(resource) = self.registry().get(buffer.into()).cloned() else { return true };
        let region = Region::of_bytes(Span { start: bytes.start, end: bytes.end });
        let mut jobs = self.jobs();
        let queue = jobs.queue(queue);
        let now = jobs.now(queue);
        let part = Part { resource: ResourceIndex(0), region };
        jobs.execution.is_visible_to_host(&Tape::of_resources(vec![resource]), &part, now)
    }

    /// How many array layers an image has.
    pub fn layers(&self, image: vk::Image) -> Option<u32> {
        Some(self.registry().resources.get(&image.into())?.image()?.subresources.layers)
    }

    /// The finding with the name of its resource, unless it is muted there.
    pub fn named(&self, finding: Finding) -> Option<Finding> {
        self.registry().named(finding)
    }

    /// [`Tracker::submit`], for `vkQueueSubmit` or `vkQueueSubmit2`.
    pub fn submit(
        &self,
        call: Call,
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Vec<Finding> {
        let api = if call.name == "vkQueueSubmit" { Api::Original } else { Api::Second };
        let submitted = self.submit_from((call, Some(api)), queue, batches, fence);
        submitted.map(|submitted| submitted.findings).unwrap_or_default()
    }

    /// [`Tracker::present`].
    pub fn present(
        &self,
        call: Call,
        queue: vk::Queue,
        waits: &[vk::Semaphore],
        images: &[(vk::SwapchainKHR, u32)],
        fences: &[vk::Fence],
    ) -> Vec<Finding> {
        self.present_from(call, queue, waits, images, fences).unwrap_or_default()
    }

    /// Says that the driver has refused the submission of this call.
    pub fn take_back_submission(&self, call: &Call, batches: &[Batch<'_>], fence: vk::Fence) {
        let recordings = batches.iter().flat_map(|batch| batch.recordings);
        self.jobs().take_back(call, recordings.map(|recorded| &*recorded.0), fence);
    }

    /// Says that the driver has refused the last present of an image.
    pub fn take_back_present(&self, swapchain: vk::SwapchainKHR, index: u32) {
        self.jobs().take_back_present(swapchain, index);
    }

    /// Says that the host may learn of the pending signals of a semaphore where we cannot see.
    pub fn signals_seen(&self, semaphore: vk::Semaphore) {
        self.jobs().see_signals(semaphore);
    }

    /// Makes `image` a second handle of one of a swapchain's images, if that is known.
    pub fn bind_to_swapchain(&self, image: vk::Image, swapchain: vk::SwapchainKHR, index: u32) {
        let found = self.jobs().swapchain_image(swapchain, index);
        if let Some(resource) = found {
            let _ = self.remove(image);
            self.registry_mut().resources.insert(image.into(), resource);
        }
    }

    /// Takes the findings of the calls that give none.
    pub fn findings(&self) -> Vec<Finding> {
        std::mem::take(&mut self.jobs().findings)
    }

    /// Says that the program has given an image back without presenting it.
    pub fn release_image(&self, swapchain: vk::SwapchainKHR, index: u32) {
        self.jobs().release_image(swapchain, index);
    }
}

impl Certainty {
    /// The access, with this certainty.
    #[inline]
    pub fn of(self, access: Access) -> Access {
        Access { certainty: self, ..access }
    }
}

impl Descriptor {
    /// The access, as one through this descriptor.
    #[inline]
    pub fn of(self, access: Access) -> Access {
        Access { descriptor: Some(self), ..access }
    }
}

/// The call of this number among those of its name on the device.
pub fn call(name: &'static str, number: u32, caller: Option<Arc<dyn Caller>>) -> Call {
    Call { number: Some(number), caller: caller.map(Shared), ..Call::named(name) }
}

/// The call, as one that has gone to this queue.
pub fn on_queue(call: Call, queue: vk::Queue) -> Call {
    Call { queue: Some(Named { handle: queue, name: None }), ..call }
}

/// For the earlier command of a finding and for its own: the name of the shaders if it uses a
/// descriptor, and else that of the command.
pub fn parties(finding: &Finding) -> [Option<String>; 2] {
    let party = |call: Option<&Call>, index: usize| {
        let shaders = call?.shaders.as_ref().filter(|_| finding.reached[index].is_some());
        Some(shaders.map_or(call?.name.to_owned(), |shaders| shaders.0.name()))
    };
    [party(finding.earlier.as_ref(), 0), party(Some(&finding.call), 1)]
}

/// Says which call has created a render pass.
pub fn set_creation(pass: &RenderPass, call: Call) {
    let _ = pass.0.creation.set(call);
}

/// [`Finding::invalid`] for a call.
pub fn invalid(call: Call, violation: vk_barrier::Violation) -> Finding {
    Finding::invalid_at(call, violation)
}

/// Whether a subpass has colour attachments, and whether it has one for depth or stencil.
pub fn outputs(pass: &RenderPass, subpass: u32) -> (bool, bool) {
    let references =
        pass.0.subpasses.get(subpass as usize).into_iter().flat_map(|one| &one.references);
    let outputs = references.filter(|one| matches!(one.role, Role::Output(_)));
    let mut are_color =
        outputs.map(|one| pass.0.attachments[one.attachment].aspect == Aspects::COLOR);
    (are_color.clone().any(|is_color| is_color), are_color.any(|is_color| !is_color))
}

/// A finding in words alone.
pub fn worded(
    id: &'static str,
    command: &'static str,
    text: &'static str,
    fix: &'static str,
) -> Finding {
    Finding::worded(id, command, text, fix)
}

impl Deref for Observer {
    type Target = Tracker;

    fn deref(&self) -> &Tracker {
        &self.0
    }
}
