//! The render pass instances of a frame, of both kinds.

use ash::vk;
use vk_barrier::rules::{Aspects, Layout, Stages};
use vk_barrier::{Use, pointers};

use super::commands::Frame;
use super::declared::Declared;
use super::queues::Queues;
use crate::model::{Access, Error, RenderPass, Resource, Role};
use crate::recording::Mode;

/// A `VkFramebuffer` with its render pass, as a frame needs them.
#[derive(Clone)]
pub struct Framebuffer {
    pass: RenderPass,
    views: Vec<vk::ImageView>,
    layers: u32,
}

impl Framebuffer {
    /// One with these attachments and this many layers.
    pub fn new(pass: &RenderPass, views: &[vk::ImageView], layers: u32) -> Self {
        Self { pass: pass.clone(), views: views.to_vec(), layers }
    }
}

impl Frame<'_> {
    /// Begins dynamic rendering, has `record` draw, and ends it. `uses` has what the draws use besides
    /// the attachments, and no draw may use what another writes there.
    ///
    /// An attachment is brought into the layout that `info` names. Its contents are thrown away if it
    /// is not loaded, and the render area has all of it.
    ///
    /// # Errors
    ///
    /// As for [`dispatch`](Self::dispatch). Or the draws want an attachment in another layout, the
    /// instance suspends or resumes, or the device lacks `dynamicRendering`.
    #[track_caller]
    pub fn render<T>(
        &mut self,
        name: &'static str,
        info: &vk::RenderingInfo<'_>,
        uses: impl AsRef<[Declared]>,
        record: impl FnOnce(vk::CommandBuffer) -> T,
    ) -> Result<T, Error> {
        let rendering = self.queues.schedule.driver.rendering;
        let rendering = rendering.ok_or(Error::Misplaced("the device lacks dynamic rendering"))?;
        self.prepare_rendering(name, info, uses.as_ref())?;
        self.begin_command(name);
        // SAFETY: the command buffer is recording, and whoever made the `Queues` vouched for `info`.
        unsafe { (rendering.begin)(self.commands, info) };
        let result = record(self.commands);
        // SAFETY: the instance has been begun.
        unsafe { (rendering.end)(self.commands) };
        self.recording().end_render_pass()?;
        self.end_command();
        Ok(result)
    }

    /// [`render`](Self::render) for a render pass object. `record` is called for each subpass, with
    /// its index. The attachments are brought into their initial layouts, and the dependencies between
    /// the subpasses are the render pass's own.
    ///
    /// # Errors
    ///
    /// As for [`dispatch`](Self::dispatch). Or the draws want an attachment in another layout.
    #[track_caller]
    pub fn render_pass(
        &mut self,
        name: &'static str,
        framebuffer: &Framebuffer,
        info: &vk::RenderPassBeginInfo<'_>,
        uses: impl AsRef<[Declared]>,
        mut record: impl FnMut(vk::CommandBuffer, u32),
    ) -> Result<(), Error> {
        self.prepare_render_pass(name, framebuffer, info.render_area, uses.as_ref())?;
        let commands = self.commands;
        let inline = vk::SubpassContents::INLINE;
        self.begin_command(name);
        // SAFETY: the command buffer is recording, and whoever made the `Queues` vouched for `info`.
        unsafe { self.device().cmd_begin_render_pass(commands, info, inline) };
        record(commands, 0);
        for subpass in 1..framebuffer.pass.0.subpasses.len() as u32 {
            self.recording().next_subpass()?;
            // SAFETY: the render pass has a further subpass.
            unsafe { self.device().cmd_next_subpass(commands, inline) };
            record(commands, subpass);
        }
        // SAFETY: it is in its last subpass.
        unsafe { self.device().cmd_end_render_pass(commands) };
        self.recording().end_render_pass()?;
        self.end_command();
        Ok(())
    }

    #[inline]
    pub(super) fn device(&self) -> &ash::Device {
        &self.queues.schedule.driver.device
    }

    #[track_caller]
    fn prepare_rendering(
        &mut self,
        name: &'static str,
        info: &vk::RenderingInfo<'_>,
        uses: &[Declared],
    ) -> Result<(), Error> {
        if info.flags.intersects(vk::RenderingFlags::SUSPENDING | vk::RenderingFlags::RESUMING) {
            return Err(Error::Misplaced("a frame's render pass instances cannot be suspended"));
        }
        self.gather(uses, self.shaders_of_draws())?;
        // SAFETY: whoever made the `Queues` vouched for the pointers.
        unsafe { self.add_attachments(info) }?;
        self.prepare(name)?;
        // SAFETY: as above.
        unsafe { self.recording().begin_rendering(info, Mode::Write) }
    }

    #[track_caller]
    fn prepare_render_pass(
        &mut self,
        name: &'static str,
        Framebuffer { pass, views, layers }: &Framebuffer,
        area: vk::Rect2D,
        uses: &[Declared],
    ) -> Result<(), Error> {
        pass.require_views(views)?;
        self.gather(uses, self.shaders_of_draws())?;
        // Even one that no subpass refers to has its layout changed.
        views
            .iter()
            .try_for_each(|view| self.add_attachment(*view, Use::NOTHING, Aspects::COLOR))?;
        for reference in pass.0.subpasses.iter().flat_map(|subpass| &subpass.references) {
            let attachment = &pass.0.attachments[reference.attachment];
            let usage = match reference.role {
                Role::Input => Use::INPUT_ATTACHMENT,
                Role::ShadingRate(_) => Use::SHADING_RATE_ATTACHMENT,
                _ => output_of(attachment.aspect),
            };
            let usage = usage.in_layout(vk::ImageLayout::from_raw(reference.layout.raw()));
            self.add_attachment(views[attachment.index], usage, attachment.aspect)?;
        }
        self.prepare(name)?;
        self.recording().begin_render_pass(pass, views, area, *layers, Mode::Write)
    }

    fn shaders_of_draws(&self) -> Stages {
        self.queues.schedule.queues[self.queue.0].shaders_of_draws
    }

    /// The pointers of `info` must be null or valid.
    unsafe fn add_attachments(&mut self, info: &vk::RenderingInfo<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let colors = pointers::array(info.p_color_attachments, info.color_attachment_count);
            let colors = colors.iter().map(|one| (one, Aspects::COLOR));
            let depth = pointers::optional(info.p_depth_attachment).zip(Some(Aspects::DEPTH));
            let stencil = pointers::optional(info.p_stencil_attachment).zip(Some(Aspects::STENCIL));
            for (one, aspect) in colors.chain(depth).chain(stencil) {
                let usage = output_of(aspect);
                self.add_attachment(one.image_view, usage.in_layout(one.image_layout), aspect)?;
                if one.image_view != vk::ImageView::null() && !one.resolve_mode.is_empty() {
                    let usage = usage.in_layout(one.resolve_image_layout);
                    self.add_attachment(one.resolve_image_view, usage, aspect)?;
                }
            }
            let rate = pointers::find::<vk::RenderingFragmentShadingRateAttachmentInfoKHR<'_>>(
                info.p_next,
            );
            rate.map_or(Ok(()), |rate| {
                let usage = Use::SHADING_RATE_ATTACHMENT.in_layout(rate.image_layout);
                self.add_attachment(rate.image_view, usage, Aspects::COLOR)
            })
        }
    }

    /// `usage` need only tell which usage flag and layout the image must have.
    fn add_attachment(
        &mut self,
        view: vk::ImageView,
        usage: Use,
        aspect: Aspects,
    ) -> Result<(), Error> {
        if view == vk::ImageView::null() {
            return Ok(());
        }
        let Queues { schedule, command, .. } = self.queues;
        let view = schedule.next_slot(self.queue).recording.view(view)?;
        let mut attachment = view.access(usage);
        if aspect != Aspects::COLOR {
            attachment = attachment.aspects(vk::ImageAspectFlags::from_raw(aspect.raw() as u32));
        }
        if command.accesses.iter().any(|other| have_two_layouts(&view.image, &attachment, other)) {
            return Err(Error::TwoLayouts(view.image.name()));
        }
        command.attachments.push(attachment);
        Ok(())
    }
}

fn output_of(aspect: Aspects) -> Use {
    if aspect == Aspects::COLOR { Use::COLOR_ATTACHMENT } else { Use::DEPTH_ATTACHMENT }
}

/// Whether two accesses want a subresource of `image` in different layouts.
fn have_two_layouts(image: &Resource, one: &Access, other: &Access) -> bool {
    let layouts = [one, other].map(|access| Layout::from_raw(access.usage.layout().as_raw()));
    !layouts.contains(&Layout::UNDEFINED)
        && image
            .shared_subresources(one, other)
            .is_some_and(|shared| !image.same_layout(layouts[0], layouts[1], &shared))
}

impl std::fmt::Debug for Framebuffer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Framebuffer")
            .field("attachments", &self.views.len())
            .finish_non_exhaustive()
    }
}
