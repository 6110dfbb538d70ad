//! Beginning, continuing and ending render pass instances of both kinds.

use std::sync::Arc;

use ash::vk;
use vk_barrier::pointers;
use vk_barrier::rules::{Aspects, Layout, ids};

use super::attachments::area_of;
use super::instance::{Attached, Framebuffer, Mode, Phase};
use super::steps::Recording;
use super::uses::WRITTEN_BARRIER;
use crate::model::{
    Action, Attachment, BarrierOp, Certainty, Error, Layouts, Need, Part, Reference, Region,
    RenderPass, Role, Sides, Site, Through, UseOp, UsesOf,
};

/// The load and store operations of what is only resolved to, or only read.
const NO_OPERATIONS: (vk::AttachmentLoadOp, vk::AttachmentStoreOp) =
    (vk::AttachmentLoadOp::NONE_KHR, vk::AttachmentStoreOp::NONE);

impl Recording {
    /// Follows a `vkCmdBeginRendering`. Call it just before that. In [`Mode::Write`] it records
    /// the barriers that the attachments need.
    ///
    /// # Errors
    ///
    /// A view is unknown, a render pass is active, or the barriers cannot be recorded. Or it resumes
    /// an instance, and a barrier has been written since that was suspended.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as ash's builders leave them.
    #[track_caller]
    pub unsafe fn begin_rendering(
        &mut self,
        info: &vk::RenderingInfo<'_>,
        mode: Mode,
    ) -> Result<(), Error> {
        self.require_outside()?;
        let framebuffer = Framebuffer {
            area: area_of(info.render_area),
            layers: if info.view_mask == 0 { info.layer_count } else { 1 },
            view_mask: info.view_mask,
        };
        self.instance.start(framebuffer, mode);
        self.instance.suspends = info.flags.contains(vk::RenderingFlags::SUSPENDING);
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.attach_all(info) }?;
        let site = self.site("vkCmdBeginRendering");
        let resumes = info.flags.contains(vk::RenderingFlags::RESUMING);
        if resumes {
            self.require_no_written_barrier()?;
            self.written.clear();
        } else {
            self.prepare_instance(site)?;
        }
        self.instance.phase = Phase::Inside;
        self.push(site, Action::BeginRendering { resumes });
        self.load(site, resumes);
        Ok(())
    }

    /// Follows a `vkCmdBeginRenderPass`. Call it just before that, with the framebuffer's views
    /// and its number of layers. In [`Mode::Write`] it records the barriers that the attachments
    /// need before the pass. Those within it are the pass's own dependencies.
    ///
    /// # Errors
    ///
    /// A view is unknown or missing, a render pass is active, or the barriers cannot be recorded.
    #[track_caller]
    pub fn begin_render_pass(
        &mut self,
        pass: &RenderPass,
        views: &[vk::ImageView],
        area: vk::Rect2D,
        layers: u32,
        mode: Mode,
    ) -> Result<(), Error> {
        self.require_outside()?;
        pass.require_views(views)?;
        let pass = &pass.0;
        let view_mask = pass.subpasses.iter().fold(0, |all, subpass| all | subpass.view_mask);
        self.instance
            .start(Framebuffer { area: area_of(area), layers: layers.max(1), view_mask }, mode);
        for described in &pass.attachments {
            let attached = self.attached(views[described.index], *described)?;
            self.instance.attached.push(attached);
        }
        self.instance.object = Some((Arc::clone(pass), 0));
        let site = self.site(if pass.is_original {
            "vkCmdBeginRenderPass"
        } else {
            "vkCmdBeginRenderPass2"
        });
        self.prepare_instance(site)?;
        self.instance.phase = Phase::Inside;
        self.cross(site, 0);
        Ok(())
    }

    /// Follows a `vkCmdNextSubpass`.
    ///
    /// # Errors
    ///
    /// No render pass object is active, or it has no further subpass.
    #[track_caller]
    pub fn next_subpass(&mut self) -> Result<(), Error> {
        self.require_open()?;
        let next = match &self.instance.object {
            Some((pass, index))
                if self.instance.phase == Phase::Inside && index + 1 < pass.subpasses.len() =>
            {
                index + 1
            }
            _ => return Err(Error::Misplaced("there is no next subpass")),
        };
        let site = self.site("vkCmdNextSubpass");
        self.end_subpass(site);
        self.cross(site, next);
        Ok(())
    }

    /// Follows a `vkCmdEndRenderPass` or a `vkCmdEndRendering`.
    ///
    /// # Errors
    ///
    /// No render pass is active, or it is not in its last subpass.
    #[track_caller]
    pub fn end_render_pass(&mut self) -> Result<(), Error> {
        self.require_open()?;
        let object =
            self.instance.object.as_ref().map(|(pass, index)| (index + 1, pass.subpasses.len()));
        if self.instance.phase != Phase::Inside || object.is_some_and(|(next, count)| next != count)
        {
            return Err(Error::Misplaced("no render pass is in its last subpass"));
        }
        let site =
            self.site(if object.is_some() { "vkCmdEndRenderPass" } else { "vkCmdEndRendering" });
        let suspends = self.instance.suspends;
        self.end_subpass(site);
        match object {
            Some((_, count)) => self.cross(site, count),
            None => self.push(site, Action::EndRendering { suspends }),
        }
        self.instance.end();
        if !suspends {
            self.draws.clear();
        }
        Ok(())
    }

    fn require_outside(&self) -> Result<(), Error> {
        self.require_open()?;
        if self.instance.is_active() {
            Err(Error::Misplaced("a render pass is active already"))
        } else {
            Ok(())
        }
    }

    /// A recording that begins while an instance is suspended learns of that only when it resumes it.
    fn require_no_written_barrier(&self) -> Result<(), Error> {
        let steps = self.tape.steps.iter().rev();
        let mut since =
            steps.take_while(|step| !matches!(step.action, Action::EndRendering { .. }));
        let Some(step) = since.find(|step| step.site.name == WRITTEN_BARRIER) else {
            return Ok(());
        };
        let part = self.tape.barriers_of(&step.action).iter().find_map(|op| op.part);
        Err(Error::InsideRenderPass(
            part.map_or("an alias".into(), |part| self.tape[part.resource].name()),
        ))
    }

    /// Adds the attachments of dynamic rendering. The pointers must be null or valid.
    unsafe fn attach_all(&mut self, info: &vk::RenderingInfo<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let colors = pointers::array(info.p_color_attachments, info.color_attachment_count);
            for (index, color) in colors.iter().enumerate() {
                self.attach_output(
                    color,
                    index,
                    Aspects::COLOR,
                    &[ids::COLOR_LAYOUT, ids::COLOR_RESOLVE_LAYOUT],
                )?;
            }
            if let Some(depth) = pointers::optional(info.p_depth_attachment) {
                self.attach_output(
                    depth,
                    0,
                    Aspects::DEPTH,
                    &[ids::DEPTH_LAYOUT, ids::DEPTH_RESOLVE_LAYOUT],
                )?;
            }
            if let Some(stencil) = pointers::optional(info.p_stencil_attachment) {
                self.attach_output(
                    stencil,
                    0,
                    Aspects::STENCIL,
                    &[ids::STENCIL_LAYOUT, ids::STENCIL_RESOLVE_LAYOUT],
                )?;
            }
            let rate = pointers::find::<vk::RenderingFragmentShadingRateAttachmentInfoKHR<'_>>(
                info.p_next,
            );
            rate.into_iter().try_for_each(|rate| {
                let described = described(Aspects::COLOR, rate.image_layout, NO_OPERATIONS);
                let role = Role::ShadingRate(rate.shading_rate_attachment_texel_size);
                self.attach(rate.image_view, described, role, Through::Arguments)
            })
        }
    }

    /// `layout_ids` has the ids of a wrong layout of the attachment, and of what it is resolved to.
    fn attach_output(
        &mut self,
        info: &vk::RenderingAttachmentInfo<'_>,
        index: usize,
        aspect: Aspects,
        layout_ids: &'static [&'static str; 2],
    ) -> Result<(), Error> {
        let output = described(aspect, info.image_layout, (info.load_op, info.store_op));
        self.attach(
            info.image_view,
            output,
            Role::Output(index),
            Through::RenderingAttachment(&layout_ids[0]),
        )?;
        if info.image_view == vk::ImageView::null() || info.resolve_mode.is_empty() {
            return Ok(());
        }
        let target = described(aspect, info.resolve_image_layout, NO_OPERATIONS);
        self.attach(
            info.resolve_image_view,
            target,
            Role::Resolve(index),
            Through::RenderingAttachment(&layout_ids[1]),
        )
    }

    fn attach(
        &mut self,
        view: vk::ImageView,
        described: Attachment,
        role: Role,
        through: Through,
    ) -> Result<(), Error> {
        if view != vk::ImageView::null() {
            let mut attached = self.attached(view, described)?;
            attached.through = through;
            let attachment = self.instance.attached.len();
            self.instance.references.push(Reference {
                attachment,
                layout: described.initial_layout,
                role,
            });
            self.instance.attached.push(attached);
        }
        Ok(())
    }

    fn attached(&mut self, view: vk::ImageView, described: Attachment) -> Result<Attached, Error> {
        let view = Arc::clone(self.view(view)?);
        Ok(Attached::new(self.resource(view.image.handle)?, &view, described))
    }

    /// Writes the barriers that the attachments need, and those that prepared draws need again.
    fn prepare_instance(&mut self, site: Site) -> Result<(), Error> {
        self.needs.clear();
        for op in self.draws.disturbed(&self.tape) {
            self.needs.add(&self.execution, &self.tape, &op.part, Need::of(op, false));
        }
        self.needs.make_optional();
        if self.instance.mode == Mode::Write {
            self.add_attachment_needs();
        }
        self.write_barriers(site)
    }

    /// Goes into a subpass of a render pass object, or past the last, out of it.
    fn cross(&mut self, site: Site, index: usize) {
        let Some((pass, _)) = self.instance.object.take() else { return };
        let first = self.tape.barriers.len();
        for (transition, one) in (0..).zip(&pass.boundaries[index].transitions) {
            let op = BarrierOp { index: Some(transition), ..BarrierOp::new(Sides::NONE) };
            self.add_transition(
                op,
                one.attachment,
                Layouts { old: one.old_layout, new: one.new_layout },
            );
        }
        self.instance.enter(Arc::clone(&pass), index);
        let is_end = index == pass.subpasses.len();
        let transitions = first..self.tape.barriers.len();
        self.push(site, Action::Boundary { pass, index, transitions });
        if !is_end {
            self.load(site, false);
        }
    }

    fn add_transition(&mut self, op: BarrierOp, attachment: usize, mut layouts: Layouts) {
        let attached = &self.instance.attached[attachment];
        let resource = &self.tape.resources[attached.resource.0 as usize];
        let Some(image) = resource.image() else { return };
        let mut aspects = attached.described.aspect;
        if image.subresources.is_joint && !image.subresources.has_planes() {
            // Depth's transition moves both.
            if aspects == Aspects::STENCIL {
                return;
            }
            aspects = image.subresources.aspects;
        }
        if layouts.old.matches(layouts.new, aspects) {
            layouts = Layouts::staying(layouts.old);
        }
        let framebuffer = &self.instance.framebuffer;
        let first = self.tape.barriers.len();
        for region in attached.regions(framebuffer, framebuffer.view_mask, Region::ALL) {
            // Neighbouring views move as one. Those of a 3D image may even be one subresource.
            let region = resource.around(&region);
            if let Some(last) =
                self.tape.barriers[first..].last_mut().and_then(|op| op.part.as_mut())
                && let Some(both) = last.region.joined(&region)
            {
                last.region = both;
            } else {
                let part = Some(Part { resource: attached.resource, region });
                self.tape.barriers.push(BarrierOp { part, layouts, ..op });
            }
        }
    }

    /// What happens at the end of a subpass, or where dynamic rendering is suspended.
    fn end_subpass(&mut self, site: Site) {
        self.repeat_prepared_draws(site);
        if self.instance.mode == Mode::Write {
            self.assume_draws(site);
        }
        if !self.instance.suspends {
            self.resolve(site);
            self.store(site);
        }
    }

    /// Records the accesses of the prepared draws where they happen. Of several subpasses or parts,
    /// we do not know which has them.
    fn repeat_prepared_draws(&mut self, site: Site) {
        let suspends = self.instance.suspends;
        let is_whole_instance = !suspends
            && self.draws.repeated == 0
            && self.instance.object.as_ref().is_none_or(|(pass, _)| pass.subpasses.len() == 1);
        let first = self.tape.uses.len();
        let due = &self.draws.uses[if suspends { self.draws.repeated } else { 0 }..];
        self.tape.uses.extend(due.iter().map(|one| {
            let is_certain = is_whole_instance && self.draws.is_certain(one);
            UseOp {
                certainty: if is_certain { one.op.certainty } else { Certainty::Possible },
                ..one.op
            }
        }));
        self.draws.repeated = if suspends { self.draws.uses.len() } else { 0 };
        if first < self.tape.uses.len() {
            let site = site.renamed("a draw that was prepared before the pass");
            self.push(site, Action::Uses(first..self.tape.uses.len(), UsesOf::PreparedDraws));
        }
    }
}

/// An attachment of dynamic rendering, which keeps its layout.
fn described(
    aspect: Aspects,
    layout: vk::ImageLayout,
    (load, store): (vk::AttachmentLoadOp, vk::AttachmentStoreOp),
) -> Attachment {
    let layout = Layout::from_raw(layout.as_raw());
    Attachment { index: 0, aspect, load, store, initial_layout: layout, final_layout: layout }
}
