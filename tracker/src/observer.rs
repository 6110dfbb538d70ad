//! What the layer needs of a tracker besides what users do. None of it is public API.
//!
//! The layer watches a program that it cannot refuse, and does not see all that its shaders do.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use ash::vk;
use vk_barrier::rules::Aspects;
use vk_barrier::{Checker, Resources, Use};

pub use crate::model::{Caller, Certainty, Descriptor, Shaders};
pub use crate::report::is_about_layout;

use crate::device::Tracker;
use crate::model::{Access, Action, Api, Call, Error, Handle, RenderPass, Role, Shape, Shared};
use crate::recording::{Drawn, Known, Mode, Recording};
use crate::report::Finding;
use crate::submit::Batch;

/// A tracker, as the layer has it.
#[derive(Debug, Clone)]
pub struct Observer(pub Tracker);

/// A recording, as the layer has it.
#[derive(Debug)]
pub struct CommandObserver(Recording);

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

impl CommandObserver {
    /// Says which call the steps to come are of.
    #[inline]
    pub fn start_call(&mut self, name: &'static str, number: u32) {
        self.0.call.name = name;
        self.0.call.number = number;
    }

    /// Says which of the program's functions has made that call.
    pub fn set_caller(&mut self, caller: Arc<dyn Caller>) {
        self.change_context(|context| context.caller = Some(caller));
    }

    /// Says which shaders the draws or dispatches to come have.
    pub fn set_shaders(&mut self, shaders: Option<Arc<dyn Shaders>>) {
        self.change_context(|context| context.shaders = shaders);
    }

    /// [`Recording::check`], which passes over an access that would be refused.
    #[inline]
    pub fn uses(&mut self, accesses: &[Access]) {
        if self.is_open {
            let first = self.tape.uses.len();
            accesses.iter().for_each(|access| _ = self.add_access(access, Mode::Check));
            self.0.push_command(self.0.call, first, Mode::Check);
        }
    }

    /// [`Recording::draw`].
    #[inline]
    pub fn drawn(&mut self, drawn: Drawn) {
        self.0.draw(self.0.call.name, drawn);
    }

    /// Says that the shaders of a command may read what is not declared.
    #[inline]
    pub fn unseen_reads(&mut self) {
        // Such a read matters only to a write that has been made visible since the last.
        if self.is_open && std::mem::take(&mut self.0.has_new_dependency) {
            self.0.push(self.0.call, Action::UnseenReads);
        }
    }

    /// Turns what `check` finds with all that the recording knows into findings.
    #[inline]
    pub fn validate(
        &mut self,
        check: impl FnOnce(&Checker<'_, &Known>) -> Result<(), vk_barrier::Error>,
    ) {
        self.0.report_violations(self.0.call, check);
    }

    /// [`Tracker::view`], with no lock for a view that it has met.
    pub fn view_access(&mut self, view: vk::ImageView, usage: Use) -> Option<Access> {
        Some(self.view(view).ok()?.access(usage))
    }

    /// A number that grows with each command that changes what the next one finds.
    #[inline]
    pub fn position(&self) -> usize {
        self.tape.steps.len()
    }

    /// Whether there are findings to take.
    #[inline]
    pub fn has_findings(&self) -> bool {
        !self.findings.is_empty()
    }

    /// Says that a pass cannot be followed. Inside it, no rule on passes is judged.
    pub fn lose_render_pass(&mut self, is_inside: bool) {
        if is_inside {
            self.continue_render_pass();
        } else if self.is_open {
            self.instance.end();
            self.0.push(self.0.call, Action::EndRendering { suspends: false });
        }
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

impl Deref for CommandObserver {
    type Target = Recording;

    fn deref(&self) -> &Recording {
        &self.0
    }
}

impl DerefMut for CommandObserver {
    fn deref_mut(&mut self) -> &mut Recording {
        &mut self.0
    }
}
