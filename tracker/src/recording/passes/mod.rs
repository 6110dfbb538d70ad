//! Render passes of both kinds, as the loads, draws, resolves, stores and transitions that they do.

mod instance;

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use vk_barrier::rules::{Aspects, Layout, Stages, ids};
use vk_barrier::step::STAGELESS;
use vk_barrier::{Use, pointers};

pub(super) use instance::Instance;
use instance::{Attached, Phase};

use super::{Mode, Recording};
use crate::model::{
    Action, Attachment, BarrierOp, Drawing, Error, Need, Order, Range, Reference, Region,
    RenderPass, Role, Sides, Sight, Site,
};

const TESTS: S = S::from_raw(S::EARLY_FRAGMENT_TESTS.as_raw() | S::LATE_FRAGMENT_TESTS.as_raw());

/// Which attachments of the subpass a draw surely uses.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[must_use]
pub struct Drawn(Drawing);

impl Drawn {
    /// It writes the colour attachments whose bits are set in `mask`.
    pub const fn colors(mask: u32) -> Self {
        Self(Drawing { writes: mask as u64, reads: 0 })
    }

    /// It also tests depth, and perhaps writes it.
    pub const fn depth(self, writes: bool) -> Self {
        self.with(Drawing::DEPTH, writes)
    }

    /// It also tests stencil, and perhaps writes it.
    pub const fn stencil(self, writes: bool) -> Self {
        self.with(Drawing::STENCIL, writes)
    }

    const fn with(self, bit: u64, writes: bool) -> Self {
        Self(Drawing {
            writes: self.0.writes | if writes { bit } else { 0 },
            reads: self.0.reads | bit,
        })
    }
}

impl Recording {
    /// Follows a `vkCmdBeginRendering`. Call it just before that. In [`Mode::Write`] it records
    /// the barriers that the attachments need.
    ///
    /// # Errors
    ///
    /// A view is unknown, a render pass is active, or the barriers cannot be recorded.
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
        // SAFETY: the caller vouches for the pointers.
        let all = unsafe {
            let colors = pointers::array(info.p_color_attachments, info.color_attachment_count)
                .iter()
                .enumerate();
            let depth = pointers::optional(info.p_depth_attachment).map(|one| {
                (0, one, Aspects::DEPTH, [ids::DEPTH_LAYOUT, ids::DEPTH_RESOLVE_LAYOUT])
            });
            let stencil = pointers::optional(info.p_stencil_attachment).map(|one| {
                (0, one, Aspects::STENCIL, [ids::STENCIL_LAYOUT, ids::STENCIL_RESOLVE_LAYOUT])
            });
            colors
                .map(|(index, one)| {
                    (index, one, Aspects::COLOR, [ids::COLOR_LAYOUT, ids::COLOR_RESOLVE_LAYOUT])
                })
                .chain(depth)
                .chain(stencil)
        };
        self.instance.start(
            info.view_mask,
            info.flags.contains(vk::RenderingFlags::SUSPENDING),
            mode,
        );
        for (index, one, aspect, ids) in all.filter(|one| one.1.image_view != vk::ImageView::null())
        {
            let is_resolved =
                !one.resolve_mode.is_empty() && one.resolve_image_view != vk::ImageView::null();
            let resolve = is_resolved.then_some((
                one.resolve_image_view,
                one.resolve_image_layout,
                Role::Resolve(index),
                ids[1],
            ));
            for (view, layout, role, id) in
                [(one.image_view, one.image_layout, Role::Output(index), ids[0])]
                    .into_iter()
                    .chain(resolve)
            {
                let none = (vk::AttachmentLoadOp::NONE_KHR, vk::AttachmentStoreOp::NONE);
                let (load, store) =
                    if role == Role::Output(index) { (one.load_op, one.store_op) } else { none };
                let layout = Layout::from_raw(layout.as_raw());
                let described =
                    Attachment { index, aspect, load, store, initial: layout, last: layout };
                self.instance.references.push(Reference {
                    attachment: self.instance.attached.len(),
                    layout,
                    role,
                });
                self.attach(view, described, (info.render_area, info.layer_count), Some(id))?;
            }
        }
        let (site, resumes) =
            (self.site("vkCmdBeginRendering"), info.flags.contains(vk::RenderingFlags::RESUMING));
        if mode == Mode::Write && !resumes {
            self.prepare_attachments(&site)?;
        }
        self.instance.phase = Phase::Inside;
        self.push(site.clone(), Action::BeginRendering { resumes });
        self.load(site, !resumes);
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
        let pass = &pass.0;
        if views.len() != pass.attachment_count {
            return Err(vk_barrier::Error::Mismatch {
                first: ("views", views.len()),
                second: ("attachments", pass.attachment_count),
            }
            .into());
        }
        self.instance.start(
            pass.subpasses.iter().fold(0, |all, subpass| all | subpass.view_mask),
            false,
            mode,
        );
        pass.attachments.iter().try_for_each(|described| {
            self.attach(views[described.index], *described, (area, layers), None)
        })?;
        self.instance.object = Some((Arc::clone(pass), 0));
        let site = self.site(if pass.is_original {
            "vkCmdBeginRenderPass"
        } else {
            "vkCmdBeginRenderPass2"
        });
        if mode == Mode::Write {
            self.prepare_attachments(&site)?;
        }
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
        let next = self.instance.object.as_ref().filter(|(pass, index)| {
            self.instance.phase == Phase::Inside && index + 1 < pass.subpasses.len()
        });
        let (index, site) = (
            next.ok_or(Error::Misplaced("there is no next subpass"))?.1 + 1,
            self.site("vkCmdNextSubpass"),
        );
        self.store(site.clone());
        self.cross(site, index);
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
        let counts =
            self.instance.object.as_ref().map(|(pass, index)| (index + 1, pass.subpasses.len()));
        if self.instance.phase != Phase::Inside || counts.is_some_and(|(next, count)| next != count)
        {
            return Err(Error::Misplaced("no render pass is in its last subpass"));
        }
        let (site, suspends) = (
            self.site(if counts.is_some() { "vkCmdEndRenderPass" } else { "vkCmdEndRendering" }),
            self.instance.suspends,
        );
        if !suspends {
            self.store(site.clone());
        }
        match counts {
            Some((_, count)) => self.cross(site, count),
            None => self.push(site, Action::EndRendering { suspends }),
        }
        self.instance.end();
        self.instance.phase = if suspends { Phase::Suspended } else { Phase::Outside };
        Ok(())
    }

    /// Declares what a draw or a clear does to the attachments. Without it, only the loads, stores
    /// and resolves of a checked pass are seen. In a pass begun in [`Mode::Write`], every
    /// attachment is taken to be written that is not in a read-only layout.
    #[inline]
    #[track_caller]
    pub fn draw(&mut self, command: &'static str, drawn: Drawn) {
        let known = self.instance.drawn;
        if self.is_open && (drawn.0.writes & !known.writes | drawn.0.reads & !known.reads) != 0 {
            self.draw_from(self.site(command), drawn.0);
        }
    }

    pub(super) fn draw_from(&mut self, site: Site, drawing: Drawing) {
        let known = self.instance.drawn;
        self.instance.drawn =
            Drawing { writes: known.writes | drawing.writes, reads: known.reads | drawing.reads };
        if self.instance.phase == Phase::Inherited {
            return self.push(site, Action::Draw(drawing));
        }
        let view_mask = self.instance.subpass_view_mask();
        self.on_references(site, view_mask, Order::Subpass, |_, reference, attached| {
            let bit = match (reference.role, attached.described.aspect) {
                (Role::Output(_), Aspects::DEPTH) => Drawing::DEPTH,
                (Role::Output(_), Aspects::STENCIL) => Drawing::STENCIL,
                (Role::Output(index), _) => 1 << index.min(31),
                _ => 0,
            };
            let writes = drawing.writes & bit != 0
                && !is_read_only(reference.layout, attached.described.aspect);
            (writes || drawing.reads & bit != 0)
                .then(|| operation(attached.described.aspect, S::LATE_FRAGMENT_TESTS, writes))
        });
    }

    fn require_outside(&self) -> Result<(), Error> {
        self.require_open()?;
        if self.instance.is_active() {
            Err(Error::Misplaced("a render pass is active already"))
        } else {
            Ok(())
        }
    }

    fn attach(
        &mut self,
        view: vk::ImageView,
        described: Attachment,
        (area, layers): (vk::Rect2D, u32),
        layout_id: Option<&'static str>,
    ) -> Result<(), Error> {
        let view = self.view(view)?;
        let resource = self.resource(view.image.handle)?;
        let mut range = view.range;
        if described.aspect != Aspects::COLOR {
            range.aspect_mask = vk::ImageAspectFlags::from_raw(described.aspect.raw() as u32);
        }
        range.layer_count = if self.instance.view_mask == 0 {
            range.layer_count.min(layers)
        } else {
            range.layer_count
        };
        let offset = vk::Offset3D { x: area.offset.x, y: area.offset.y, z: 0 };
        let mut region = Region::new(offset, area.extent.into());
        if view.is_of_slices {
            region = region.in_slices(range.base_array_layer, range.layer_count);
            range = range.base_array_layer(0).layer_count(1);
        }
        self.instance.attached.push(Attached {
            resource,
            range: range.level_count(1),
            region,
            is_of_slices: view.is_of_slices,
            described,
            layout_id,
        });
        Ok(())
    }

    fn prepare_attachments(&mut self, site: &Site) -> Result<(), Error> {
        self.wishes.clear();
        for index in 0..self.instance.attached.len() {
            let (attached, object) = (self.instance.attached[index], self.instance.object.as_ref());
            let Attachment { aspect, initial, .. } = attached.described;
            let first = object.map_or(self.instance.references.get(index), |(pass, _)| {
                pass.users(index).next().map(|user| user.1)
            });
            let both = |aspect| operation(aspect, TESTS, false).and(operation(aspect, TESTS, true));
            let need = match first {
                Some(first) if first.layout.matches(initial, aspect) => {
                    let more = match first.role {
                        Role::Resolve(_) => both(Aspects::COLOR),
                        Role::Read => Use::new(S::FRAGMENT_SHADER, A::INPUT_ATTACHMENT_READ),
                        _ => Use::NOTHING,
                    };
                    Need::new(both(aspect).and(more), Stages::EMPTY)
                }
                // Only a barrier that holds back all commands holds back the pass's own transition.
                _ => Need::new(Use::NOTHING, STAGELESS),
            };
            let need = Need {
                usage: need.usage.in_layout(vk::ImageLayout::from_raw(initial.raw())),
                ..need
            };
            attached
                .ranges(self.instance.view_mask)
                .try_for_each(|range| self.wish(attached.resource, &range, need))?;
        }
        self.grant(site)
    }

    /// Goes into a subpass of a render pass object, or past the last, out of it.
    fn cross(&mut self, site: Site, index: usize) {
        let Some((pass, _)) = self.instance.object.take() else { return };
        let first = self.tape.barriers.len();
        for (transition, moved) in pass.boundaries[index].transitions.iter().enumerate() {
            let (attached, (old, new)) = (self.instance.attached[moved.attachment], moved.layouts);
            let layouts =
                (old, if old.matches(new, attached.described.aspect) { old } else { new });
            for range in attached.ranges(self.instance.view_mask) {
                let range = self.tape.resources[attached.resource as usize]
                    .locate(&range, attached.region)
                    .0;
                self.tape.add_barrier(
                    BarrierOp { layouts, transition, ..BarrierOp::new(Sides::NONE) },
                    attached.resource,
                    &range,
                );
            }
        }
        self.instance.enter(Arc::clone(&pass), index);
        let is_end = index == pass.subpasses.len();
        self.push(
            site.clone(),
            Action::Boundary { pass, index, barriers: first..self.tape.barriers.len() },
        );
        if !is_end {
            self.load(site, true);
        }
    }

    /// With dynamic rendering, this is also where the layouts are compared.
    fn load(&mut self, site: Site, loads: bool) {
        self.on_references(
            site.clone(),
            self.instance.view_mask,
            Order::Subpass,
            |instance, reference, attached| {
                let Attachment { aspect, load, .. } = attached.described;
                let is_loaded = loads
                    && load != vk::AttachmentLoadOp::NONE_KHR
                    && instance.is_end_user(reference, true);
                let usage = if is_loaded {
                    operation(aspect, S::EARLY_FRAGMENT_TESTS, load != vk::AttachmentLoadOp::LOAD)
                } else {
                    Use::NOTHING
                };
                let named = attached
                    .layout_id
                    .map(|_| usage.in_layout(vk::ImageLayout::from_raw(reference.layout.raw())));
                named.or(is_loaded.then_some(usage))
            },
        );
        if self.instance.mode == Mode::Write {
            self.draw_from(site, Drawing { writes: !0, reads: Drawing::DEPTH | Drawing::STENCIL });
        }
    }

    /// The resolves of a subpass, and the stores of the attachments that it is the last to use.
    fn store(&mut self, site: Site) {
        self.on_references(
            site.clone(),
            self.instance.subpass_view_mask(),
            Order::Pass,
            |instance, reference, attached| match reference.role {
                Role::Resolve(_) => Some(operation(Aspects::COLOR, TESTS, true)),
                Role::Output(index) if instance.resolves(index, attached.described.aspect) => {
                    Some(operation(Aspects::COLOR, TESTS, false))
                }
                _ => None,
            },
        );
        self.on_references(
            site,
            self.instance.view_mask,
            Order::Pass,
            |instance, reference, attached| {
                let Attachment { aspect, store, .. } = attached.described;
                let is_stored = store != vk::AttachmentStoreOp::NONE
                    && !matches!(reference.role, Role::Resolve(_));
                (is_stored && instance.is_end_user(reference, false))
                    .then(|| operation(aspect, S::LATE_FRAGMENT_TESTS, true))
            },
        );
    }

    /// One step with the use that `usage` gives for each reference of the subpass.
    fn on_references(
        &mut self,
        site: Site,
        view_mask: u32,
        order: Order,
        usage: impl Fn(&Instance, &Reference, &Attached) -> Option<Use>,
    ) {
        let first = self.tape.uses.len();
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            let attached = self.instance.attached[reference.attachment];
            if let Some(usage) = usage(&self.instance, &reference, &attached) {
                // A view that lacks the aspect or the layers is invalid, and is passed over.
                attached.ranges(view_mask).for_each(|range: Range| {
                    drop(self.add_use(
                        attached.resource,
                        &range,
                        (usage, attached.region, order, Sight::Sure),
                        attached.layout_id,
                    ))
                });
            }
        }
        self.push_uses(site, first);
    }
}

/// A read or a write of an attachment. `tests` is its stage for depth and stencil.
fn operation(aspect: Aspects, tests: S, writes: bool) -> Use {
    match (aspect == Aspects::COLOR, writes) {
        (true, false) => Use::new(S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ),
        (true, true) => Use::new(S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE),
        (false, false) => Use::new(tests, A::DEPTH_STENCIL_ATTACHMENT_READ),
        (false, true) => Use::new(tests, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
    }
}

fn is_read_only(layout: Layout, aspect: Aspects) -> bool {
    layout.meaning(aspect) == Layout::READ_ONLY_OPTIMAL
}
