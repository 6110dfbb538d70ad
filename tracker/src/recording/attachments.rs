//! What a render pass instance does to its attachments: loads, draws, clears, resolves and stores.

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use vk_barrier::Use;
use vk_barrier::rules::{Aspects, Layout, Stages};
use vk_barrier::step::STAGELESS;

use super::instance::{Attached, Instance, Phase};
use super::steps::Recording;
use crate::model::{
    Action, Attachment, Axis, Certainty, Drawing, Need, Order, Part, Reference, Region, Role, Site,
    Step, Usage, UseOp, UsesOf, is_read_only, texel_box,
};

const TESTS: S = S::from_raw(S::EARLY_FRAGMENT_TESTS.as_raw() | S::LATE_FRAGMENT_TESTS.as_raw());
const COLOR_READ: Use = Use::new(S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ);
const COLOR_WRITE: Use = Use::new(S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE);
const SHADING_RATE_READ: Use = Use::SHADING_RATE_ATTACHMENT.in_layout(vk::ImageLayout::UNDEFINED);

/// Which attachments of the subpass a draw surely uses.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[must_use]
pub struct Drawn(Drawing);

impl Drawn {
    /// It writes the colour attachments whose bits are set in `mask`.
    pub const fn colors(mask: u32) -> Self {
        Self(Drawing { writes: mask as u64, ..Drawing::NOTHING })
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
            ..self.0
        })
    }
}

/// One access to an attachment.
#[derive(Clone, Copy)]
struct AttachmentUse {
    usage: Use,
    order: Order,
    views: u32,
    /// The texels and layers of the framebuffer that it keeps to.
    clip: Region,
    certainty: Certainty,
    only_if_written: bool,
}

impl Recording {
    /// Declares what a draw does to the attachments. If the draw has other uses, call it straight
    /// after their [`check`](Self::check), with the same name.
    ///
    /// Without it, only the loads, stores and resolves of a checked pass are seen. In a pass begun
    /// in [`Mode::Write`](crate::Mode::Write), every attachment may be written that is not in a read-only layout.
    #[inline]
    #[track_caller]
    pub fn draw(&mut self, command: &'static str, drawn: Drawn) {
        let is_joinable = std::mem::take(&mut self.instance.is_joinable);
        let is_same_call = self.is_observer || self.is_after_check && self.call.name == command;
        let site = if is_same_call { self.call } else { self.site(command) };
        self.is_after_check = false;
        let drawing = Drawing { reads: drawn.0.reads | Drawing::SHADING_RATE, ..drawn.0 };
        // Rasterization order puts it after the draws that did the same, and it adds nothing to them.
        let known = &mut self.instance.drawn;
        if self.is_open && (drawing.writes & !known.writes | drawing.reads & !known.reads) != 0 {
            known.writes |= drawing.writes;
            known.reads |= drawing.reads;
            let is_its_step =
                |last: &Step| (last.site.name, last.site.number) == (site.name, site.number);
            let joins = is_joinable && self.tape.steps.last().is_some_and(is_its_step);
            self.add_drawing(site, drawing, joins);
        }
        // A draw's writes do not race with its own input reads, but those of the next draw do.
        if std::mem::take(&mut self.instance.reads_input) {
            self.instance.drawn = Drawing::NOTHING;
        }
    }

    /// Declares a `vkCmdClearAttachments`.
    #[track_caller]
    pub fn clear_attachments(
        &mut self,
        attachments: &[vk::ClearAttachment],
        rects: &[vk::ClearRect],
    ) {
        let site = self.site("vkCmdClearAttachments");
        let bits = |one: &vk::ClearAttachment| {
            let has = |aspect, bit| if one.aspect_mask.contains(aspect) { bit } else { 0 };
            has(vk::ImageAspectFlags::COLOR, 1 << one.color_attachment.min(31))
                | has(vk::ImageAspectFlags::DEPTH, Drawing::DEPTH)
                | has(vk::ImageAspectFlags::STENCIL, Drawing::STENCIL)
        };
        let writes = attachments.iter().fold(0, |all, one| all | bits(one));
        for vk::ClearRect { rect, base_array_layer, layer_count } in rects {
            let layers = *base_array_layer..base_array_layer.saturating_add(*layer_count);
            let drawing =
                Drawing { writes, reads: 0, area: area_of(*rect).with(Axis::Layer, layers) };
            if self.is_open {
                self.add_drawing(site, drawing, false);
            }
        }
    }

    /// With `joins`, it is part of the same command as the last step.
    pub(super) fn add_drawing(&mut self, site: Site, drawing: Drawing, joins: bool) {
        if self.instance.phase == Phase::Inherited {
            self.tape.drawings.push(drawing);
            return self.push(site, Action::Draw { drawing: self.tape.drawings.len() - 1, joins });
        }
        let first = self.tape.uses.len();
        self.add_draw_uses(&drawing, Certainty::Certain);
        if joins { self.extend_last_step() } else { self.push_pass_uses(site, first) }
    }

    /// The load operations of a subpass. With dynamic rendering this is also where the layouts are
    /// compared, even if it `resumes` and loads nothing.
    pub(super) fn load(&mut self, site: Site, resumes: bool) {
        let first = self.tape.uses.len();
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            let attached = self.instance.attached[reference.attachment];
            let Attachment { aspect, load, .. } = attached.described;
            let views = self.instance.end_views(index, true);
            let mut one = self.attachment_use(Use::NOTHING, Order::LoadOrResolve);
            if let Some(views) =
                views.filter(|_| !resumes && load != vk::AttachmentLoadOp::NONE_KHR)
            {
                let writes = load != vk::AttachmentLoadOp::LOAD;
                one.usage = output_use(aspect, S::EARLY_FRAGMENT_TESTS, writes);
                one.views = views;
                // A write may touch all of the subresource, beyond the render area too.
                one.clip = if writes { Region::ALL } else { one.clip };
            } else if self.instance.object.is_some() {
                continue;
            }
            if self.instance.object.is_none() {
                one.usage = one.usage.in_layout(vk::ImageLayout::from_raw(reference.layout.raw()));
            }
            self.add_reference_use(&reference, one);
        }
        self.push_pass_uses(site, first);
    }

    /// All that the draws of a pass may have done for which the tracker writes the barriers.
    pub(super) fn assume_draws(&mut self, site: Site) {
        let first = self.tape.uses.len();
        self.add_draw_uses(
            &Drawing { writes: !0, reads: !0, area: Region::ALL },
            Certainty::Possible,
        );
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            if reference.role == Role::Input {
                let usage = Use::INPUT_ATTACHMENT.in_layout(vk::ImageLayout::UNDEFINED);
                let one = AttachmentUse {
                    certainty: Certainty::Possible,
                    ..self.attachment_use(usage, Order::Input)
                };
                self.add_reference_use(&reference, one);
            }
        }
        self.push_pass_uses(site, first);
    }

    /// The multisample resolves of a subpass. Those of depth and stencil have the masks of colour.
    pub(super) fn resolve(&mut self, site: Site) {
        let first = self.tape.uses.len();
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            let aspect = self.instance.attached[reference.attachment].described.aspect;
            let read = self.attachment_use(COLOR_READ, Order::LoadOrResolve);
            match reference.role {
                Role::Resolve(_) => self.add_reference_use(
                    &reference,
                    AttachmentUse { usage: COLOR_WRITE, clip: Region::ALL, ..read },
                ),
                Role::Output(output) if self.instance.resolves(output, aspect) => {
                    self.add_reference_use(&reference, read)
                }
                _ => {}
            }
        }
        self.push_pass_uses(site, first);
    }

    /// The store operations of a subpass. Even `NONE` stores what the instance has written.
    pub(super) fn store(&mut self, site: Site) {
        let first = self.tape.uses.len();
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            let attached = self.instance.attached[reference.attachment];
            let views = self.instance.end_views(index, false);
            let Some(views) = views.filter(|_| !matches!(reference.role, Role::Resolve(_))) else {
                continue;
            };
            let usage = output_use(attached.described.aspect, S::LATE_FRAGMENT_TESTS, true);
            let only_if_written = attached.described.store == vk::AttachmentStoreOp::NONE;
            let stored = self.tape.uses.len();
            let one = self.attachment_use(usage, Order::Store);
            self.add_reference_use(
                &reference,
                AttachmentUse { views, clip: Region::ALL, only_if_written, ..one },
            );
            if let Some(other) = self.unattached_aspect(&attached) {
                self.add_write_backs(stored, other);
            }
        }
        self.push_pass_uses(site, first);
    }

    /// Adds what each attachment needs before the instance begins.
    pub(super) fn add_attachment_needs(&mut self) {
        for index in 0..self.instance.attached.len() {
            let attached = self.instance.attached[index];
            let need = self.attachment_need(index);
            let framebuffer = &self.instance.framebuffer;
            let is_rate =
                self.references_to(index).any(|one| matches!(one.role, Role::ShadingRate(_)));
            let views = if is_rate && attached.has_one_layer() { 0 } else { framebuffer.view_mask };
            let write_back = self.unattached_aspect(&attached).filter(|_| need.usage.writes);
            for region in attached.regions(framebuffer, views, Region::ALL) {
                let part = Part { resource: attached.resource, region };
                self.needs.add(&self.execution, &self.tape, &part, need);
                if let Some(aspect) = write_back {
                    let part = Part { region: with_aspect(region, aspect), ..part };
                    let usage = Usage::of(output_use(Aspects::DEPTH, S::LATE_FRAGMENT_TESTS, true));
                    let need =
                        Need { usage, layout: Layout::UNDEFINED, allows_undefined: true, ..need };
                    self.needs.add(&self.execution, &self.tape, &part, need);
                }
            }
        }
    }

    fn attachment_need(&self, index: usize) -> Need {
        let Attachment { aspect, load, store, initial_layout, final_layout, .. } =
            self.instance.attached[index].described;
        let stays = |layout: Layout| layout.matches(initial_layout, aspect);
        let in_first_layout = self.references_to(index).take_while(|one| stays(one.layout));
        let has_writing_operation = store != vk::AttachmentStoreOp::NONE
            || ![vk::AttachmentLoadOp::LOAD, vk::AttachmentLoadOp::NONE_KHR].contains(&load);
        let usage = in_first_layout.fold(Use::NOTHING, |all, Reference { layout, role, .. }| {
            let may_write = has_writing_operation || !is_read_only(*layout, aspect);
            let own = output_use(aspect, TESTS, false).and(output_use(aspect, TESTS, may_write));
            all.and(match role {
                Role::Output(output) if self.is_resolved(*output, aspect) => own.and(COLOR_READ),
                Role::Output(_) | Role::Unresolved => own,
                Role::Resolve(_) => own.and(COLOR_READ).and(COLOR_WRITE),
                Role::Input => own.and(Use::INPUT_ATTACHMENT),
                Role::ShadingRate(_) => SHADING_RATE_READ,
            })
        });
        let usage = Usage::of(usage);
        // The pass's own transition follows whatever the attachment is used for before it. But if
        // that is no write, only a barrier that holds back all commands is sure to come first.
        let moves = !stays(final_layout) || !self.references_to(index).all(|one| stays(one.layout));
        let is_written_first = usage.writes && self.instance.framebuffer.view_mask == 0;
        let mut need =
            Need::of_transition(if moves && !is_written_first { STAGELESS } else { Stages::EMPTY });
        need.usage = usage;
        need.layout = initial_layout;
        need.discards = initial_layout == Layout::UNDEFINED
            || self.instance.discards_what_is_not_loaded && self.is_overwritten_at_load(index);
        need
    }

    /// Whether the load operation leaves nothing of what an attachment held.
    fn is_overwritten_at_load(&self, index: usize) -> bool {
        let Instance { attached, framebuffer, object, .. } = &self.instance;
        let overwriting = [vk::AttachmentLoadOp::CLEAR, vk::AttachmentLoadOp::DONT_CARE];
        // With multiview, the subpasses that refer to it may not have all views.
        let has_all_layers = object.is_none() || framebuffer.view_mask == 0;
        overwriting.contains(&attached[index].described.load)
            && attached[index].is_covered_by(&framebuffer.area)
            && has_all_layers
            && self.references_to(index).any(|one| one.role != Role::Unresolved)
    }

    /// Those of all subpasses, in order.
    fn references_to(&self, attachment: usize) -> impl Iterator<Item = &Reference> {
        self.all_references().filter(move |one| one.attachment == attachment)
    }

    fn all_references(&self) -> impl Iterator<Item = &Reference> {
        let subpasses = self.instance.object.iter().flat_map(|(pass, _)| &pass.subpasses);
        subpasses.flat_map(|subpass| &subpass.references).chain(&self.instance.references)
    }

    fn is_resolved(&self, output: usize, aspect: Aspects) -> bool {
        let mut targets = self.all_references().filter(|one| one.role == Role::Resolve(output));
        targets.any(|one| self.instance.attached[one.attachment].described.aspect == aspect)
    }

    /// The index of the stencil aspect where only depth is attached, or the other way round. A
    /// store may read and write that too.
    fn unattached_aspect(&self, attached: &Attached) -> Option<u32> {
        let both = Aspects::DEPTH | Aspects::STENCIL;
        let aspect = attached.described.aspect;
        let has_both = self.tape[attached.resource].image()?.subresources.aspects == both;
        let is_other =
            |one: &Attached| one.resource == attached.resource && one.described.aspect != aspect;
        let is_alone =
            has_both && aspect.within(both) && !self.instance.attached.iter().any(is_other);
        is_alone.then_some(u32::from(aspect == Aspects::DEPTH))
    }

    /// Adds a write-back for each of the tape's uses from `first` on.
    fn add_write_backs(&mut self, first: usize, aspect: u32) {
        // With `maintenance7` a property, which we are not told, may say that there is none.
        let certainty = if self.tracker.has_feature("maintenance7") {
            Certainty::Possible
        } else {
            Certainty::Certain
        };
        for index in first..self.tape.uses.len() {
            let store = self.tape.uses[index];
            let part = Part { region: with_aspect(store.part.region, aspect), ..store.part };
            self.tape.uses.push(UseOp { part, order: Order::WriteBack, certainty, ..store });
        }
    }

    fn add_draw_uses(&mut self, drawing: &Drawing, certainty: Certainty) {
        for index in 0..self.instance.references.len() {
            let reference = self.instance.references[index];
            let aspect = self.instance.attached[reference.attachment].described.aspect;
            let bit = match (reference.role, aspect) {
                (Role::Output(_), Aspects::DEPTH) => Drawing::DEPTH,
                (Role::Output(_), Aspects::STENCIL) => Drawing::STENCIL,
                (Role::Output(index), _) => 1 << index.min(31),
                (Role::ShadingRate(_), _) => Drawing::SHADING_RATE,
                _ => 0,
            };
            let writes = drawing.writes & bit != 0 && !is_read_only(reference.layout, aspect);
            let one = match reference.role {
                _ if !writes && drawing.reads & bit == 0 => continue,
                Role::ShadingRate(_) => self.attachment_use(SHADING_RATE_READ, Order::None),
                _ => self.attachment_use(
                    output_use(aspect, S::LATE_FRAGMENT_TESTS, writes),
                    Order::Output,
                ),
            };
            let clip = one.clip.intersection(&drawing.area);
            self.add_reference_use(&reference, AttachmentUse { clip, certainty, ..one });
        }
    }

    /// A certain one, in the render area and in the views of the subpass.
    fn attachment_use(&self, usage: Use, order: Order) -> AttachmentUse {
        AttachmentUse {
            usage,
            order,
            views: self.instance.views(),
            clip: self.instance.framebuffer.area,
            certainty: Certainty::Certain,
            only_if_written: false,
        }
    }

    fn add_reference_use(&mut self, reference: &Reference, mut one: AttachmentUse) {
        let attached = &self.instance.attached[reference.attachment];
        if let Role::ShadingRate(texel) = reference.role {
            one.clip =
                scaled_down(scaled_down(one.clip, Axis::X, texel.width), Axis::Y, texel.height);
            one.views = if attached.has_one_layer() { 0 } else { one.views };
        }
        for region in attached.regions(&self.instance.framebuffer, one.views, one.clip) {
            self.tape.uses.push(UseOp {
                through: attached.through,
                order: one.order,
                certainty: one.certainty,
                only_if_written: one.only_if_written,
                ..UseOp::new(Part { resource: attached.resource, region }, one.usage)
            });
        }
    }

    fn push_pass_uses(&mut self, site: Site, first: usize) {
        if first < self.tape.uses.len() {
            self.push(site, Action::Uses(first..self.tape.uses.len(), UsesOf::Command));
        }
    }
}

/// The texels of a rectangle, in every layer and slice.
pub(super) fn area_of(rect: vk::Rect2D) -> Region {
    let offset = vk::Offset3D { x: rect.offset.x, y: rect.offset.y, z: 0 };
    texel_box(offset, rect.extent.into()).with_all(Axis::Z)
}

/// A read or a write of an attachment. `tests` is its stage for depth and stencil.
fn output_use(aspect: Aspects, tests: S, writes: bool) -> Use {
    match (aspect == Aspects::COLOR, writes) {
        (true, false) => COLOR_READ,
        (true, true) => COLOR_WRITE,
        (false, false) => Use::new(tests, A::DEPTH_STENCIL_ATTACHMENT_READ),
        (false, true) => Use::new(tests, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
    }
}

/// The depth aspect has the index 0, and stencil, which is the last, 1.
fn with_aspect(region: Region, index: u32) -> Region {
    region.with(Axis::Aspect, if index == 0 { 0..1 } else { 1..Region::OPEN })
}

fn scaled_down(region: Region, axis: Axis, factor: u32) -> Region {
    let run = region.along(axis);
    region.with(axis, run.start / factor.max(1)..run.end.div_ceil(factor.max(1)))
}
