//! Render passes of both kinds.

use ash::vk;
use vk_barrier::pointers::{array, find};
use vk_barrier_tracker::{Drawn, Mode};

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
            self.recording.lose_render_pass(true);
        }
    }

    pub unsafe fn begin_rendering(&mut self, info: &vk::RenderingInfo<'_>) {
        // SAFETY: the pointers are the program's.
        if unsafe { self.recording.begin_rendering(info, Mode::Check) }.is_err() {
            self.recording.lose_render_pass(true);
        }
    }

    pub fn next_subpass(&mut self) {
        if self.recording.next_subpass().is_err() {
            self.recording.lose_render_pass(true);
        }
    }

    pub fn end_render_pass(&mut self) {
        if self.recording.end_render_pass().is_err() {
            self.recording.lose_render_pass(false);
        }
    }

    pub fn clear_attachments(&mut self, attachments: &[vk::ClearAttachment]) {
        let of = |aspect| attachments.iter().filter(move |one| one.aspect_mask.contains(aspect));
        let colors = of(vk::ImageAspectFlags::COLOR)
            .filter_map(|one| 1u32.checked_shl(one.color_attachment));
        let drawn = Drawn::colors(colors.fold(0, |all, bit| all | bit));
        let drawn = of(vk::ImageAspectFlags::DEPTH).fold(drawn, |drawn, _| drawn.depth(true));
        self.recording.draw(
            self.name,
            of(vk::ImageAspectFlags::STENCIL).fold(drawn, |drawn, _| drawn.stencil(true)),
        );
    }
}
