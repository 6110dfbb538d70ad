//! Render passes of both kinds.

use ash::vk;
use vk_barrier::pointers::{array, find, optional};
use vk_barrier_tracker::Mode;

use super::Commands;

impl Commands {
    pub unsafe fn begin_render_pass(&mut self, info: &vk::RenderPassBeginInfo<'_>) {
        let objects = &self.device.objects;
        let begun = objects
            .passes
            .get(info.render_pass)
            .zip(objects.framebuffers.get(info.framebuffer))
            .and_then(|(pass, framebuffer)| {
                // SAFETY: the chain is the program's.
                let given = || unsafe {
                    find::<vk::RenderPassAttachmentBeginInfo<'_>>(info.p_next)
                        .map(|all| array(all.p_attachments, all.attachment_count))
                };
                let views = framebuffer.views.as_deref().or_else(given).unwrap_or_default();
                views.iter().for_each(|view| self.references.add(*view));
                self.recording
                    .begin_render_pass(
                        &pass,
                        views,
                        info.render_area,
                        framebuffer.layers,
                        Mode::Check,
                    )
                    .ok()
            });
        if begun.is_none() {
            self.lose_render_pass(true);
        }
    }

    pub unsafe fn begin_rendering(&mut self, info: &vk::RenderingInfo<'_>) {
        // SAFETY: the pointers are the program's.
        let (colors, others) = unsafe {
            let others =
                [info.p_depth_attachment, info.p_stencil_attachment].map(|one| optional(one));
            (array(info.p_color_attachments, info.color_attachment_count), others)
        };
        for one in colors.iter().chain(others.into_iter().flatten()) {
            self.references.add(one.image_view);
            if one.image_view != vk::ImageView::null()
                && one.resolve_mode != vk::ResolveModeFlags::NONE
            {
                self.references.add(one.resolve_image_view);
            }
        }
        // SAFETY: the same.
        if unsafe { self.recording.begin_rendering(info, Mode::Check) }.is_err() {
            self.lose_render_pass(true);
        }
    }

    pub fn next_subpass(&mut self) {
        if self.recording.next_subpass().is_err() {
            self.lose_render_pass(true);
        }
    }

    pub fn end_render_pass(&mut self) {
        if self.recording.end_render_pass().is_err() {
            self.lose_render_pass(false);
        }
    }

    pub fn clear_rects(&mut self, attachments: &[vk::ClearAttachment], rects: &[vk::ClearRect]) {
        self.recording.clear_attachments(attachments, rects);
    }

    /// A clear whose rectangles are not given has all of the render area.
    #[allow(dead_code, reason = "an `actions.rules` of an earlier release calls it")]
    pub fn clear_attachments(&mut self, attachments: &[vk::ClearAttachment]) {
        let extent = vk::Extent2D { width: u32::MAX, height: u32::MAX };
        let all = vk::ClearRect { rect: extent.into(), base_array_layer: 0, layer_count: u32::MAX };
        self.clear_rects(attachments, &[all]);
    }

    fn lose_render_pass(&mut self, is_inside: bool) {
        self.recording.lose_render_pass(is_inside);
        self.access_unseen();
    }
}
