//! The render pass instance that a recording is in, and where its attachments lie in their images.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{self, Handle as _};
use vk_barrier::rules::Aspects;
use vk_barrier::{Checker, RenderPassFacts, Resources};

use crate::model::{
    Attachment, Axis, Drawing, Handle, Pass, Reference, Region, ResourceIndex, Role, Tape, Through,
    View,
};

/// Who sees to the barriers that a command needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// You do, and the tracker reports what is missing.
    Check,
    /// The tracker writes them.
    Write,
}

pub(crate) struct Instance {
    pub(super) phase: Phase,
    /// A render pass object, and the index of its subpass.
    pub(super) object: Option<(Arc<Pass>, usize)>,
    pub(super) attached: Vec<Attached>,
    /// Those of the subpass.
    pub(super) references: Vec<Reference>,
    pub(super) framebuffer: Framebuffer,
    pub(super) suspends: bool,
    pub(super) mode: Mode,
    /// Whether a written barrier throws away an attachment that is cleared or not cared for.
    pub discards_what_is_not_loaded: bool,
    /// What the draws since the last barrier have been declared to do.
    pub(super) drawn: Drawing,
    /// Whether the draw that is being declared reads an input attachment.
    pub(super) reads_input: bool,
    /// Whether the last step has the uses of a command whose `draw` may be still to come.
    pub(super) is_joinable: bool,
    /// Worked out when a barrier needs them.
    facts: RenderPassFacts,
    has_facts: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Outside,
    Inside,
    /// Inside one that another command buffer begins.
    Inherited,
}

#[derive(Clone, Copy)]
pub(super) struct Framebuffer {
    /// The render area.
    pub area: Region,
    pub layers: u32,
    /// The views of all subpasses.
    pub view_mask: u32,
}

/// One aspect of an attachment, with its image.
#[derive(Clone, Copy)]
pub(super) struct Attached {
    pub resource: ResourceIndex,
    pub described: Attachment,
    pub through: Through,
    /// All texels of its view's aspect, level and layers. Empty if the image lacks the aspect.
    region: Region,
    /// The axis along which the framebuffer's layers run.
    layer_axis: Axis,
    /// The width and height of its level, and the image's size along that axis.
    size: [u32; 3],
}

impl Default for Instance {
    fn default() -> Self {
        Self {
            phase: Phase::Outside,
            object: None,
            attached: Vec::new(),
            references: Vec::new(),
            framebuffer: Framebuffer { area: Region::ALL, layers: 0, view_mask: 0 },
            suspends: false,
            mode: Mode::Check,
            discards_what_is_not_loaded: false,
            drawn: Drawing::NOTHING,
            reads_input: false,
            is_joinable: false,
            facts: RenderPassFacts::dynamic(0, &[]),
            has_facts: false,
        }
    }
}

impl Instance {
    #[inline]
    pub fn is_active(&self) -> bool {
        self.phase != Phase::Outside
    }

    pub fn end(&mut self) {
        self.start(self.framebuffer, Mode::Check);
        self.phase = Phase::Outside;
    }

    /// Tells a checker where its command stands, once [`update_facts`](Self::update_facts) has run.
    #[inline]
    pub(super) fn place<'a, R: Resources>(&'a self, checker: Checker<'a, R>) -> Checker<'a, R> {
        match self.phase {
            Phase::Outside => checker.outside_render_pass(),
            Phase::Inside => checker.inside_render_pass(&self.facts),
            Phase::Inherited => checker,
        }
    }

    #[inline]
    pub(super) fn update_facts(&mut self, tape: &Tape) {
        if self.phase != Phase::Inside || std::mem::replace(&mut self.has_facts, true) {
            return;
        }
        let image = |attached: &Attached| match tape[attached.resource].handle {
            Handle::Image(image) => image,
            _ => vk::Image::null(),
        };
        if let Some((pass, index)) = &self.object {
            return self.facts.set(&pass.subpasses[*index].facts, |stand_in| {
                let is_it = |one: &&Attached| one.described.index as u64 + 1 == stand_in.as_raw();
                self.attached.iter().find(is_it).map(image)
            });
        }
        let written =
            self.references.iter().filter(|one| !matches!(one.role, Role::ShadingRate(_)));
        let all = written.map(|reference| {
            let attached = &self.attached[reference.attachment];
            let aspect = attached.described.aspect;
            let aspects = if aspect == Aspects::COLOR { Aspects::from_raw(!0) } else { aspect };
            (image(attached), vk::ImageLayout::from_raw(reference.layout.raw()), aspects)
        });
        self.facts.set_dynamic(self.framebuffer.view_mask, all);
    }

    pub(super) fn start(&mut self, framebuffer: Framebuffer, mode: Mode) {
        self.object = None;
        self.framebuffer = framebuffer;
        self.suspends = false;
        self.mode = mode;
        self.attached.clear();
        self.start_subpass();
    }

    pub(super) fn enter(&mut self, pass: Arc<Pass>, index: usize) {
        self.start_subpass();
        self.references
            .extend(pass.subpasses.get(index).into_iter().flat_map(|one| &one.references));
        self.object = Some((pass, index));
    }

    /// Those of the subpass, or 0 without multiview.
    pub(super) fn views(&self) -> u32 {
        let of_subpass = self.object.as_ref().map(|(pass, index)| pass.subpasses[*index].view_mask);
        of_subpass.unwrap_or(self.framebuffer.view_mask)
    }

    /// The views of an attachment that the subpass loads, or else stores. `None` if it does neither
    /// through the reference of this index.
    pub(super) fn end_views(&self, index: usize, is_load: bool) -> Option<u32> {
        let Reference { attachment, role, .. } = self.references[index];
        let is_repeated = self.references[..index].iter().any(|one| one.attachment == attachment);
        if is_repeated || matches!(role, Role::ShadingRate(_) | Role::Unresolved) {
            return None;
        }
        let Some((pass, subpass)) = &self.object else { return Some(self.views()) };
        let views =
            if is_load { Pass::first_views } else { Pass::last_views }(pass, attachment, *subpass);
        (views != 0).then_some(views & self.views())
    }

    /// Whether the subpass resolves this output.
    pub(super) fn resolves(&self, index: usize, aspect: Aspects) -> bool {
        let is_it = |one: &&Reference| one.role == Role::Resolve(index);
        self.references
            .iter()
            .filter(is_it)
            .any(|one| self.attached[one.attachment].described.aspect == aspect)
    }

    fn start_subpass(&mut self) {
        self.references.clear();
        self.drawn = Drawing::NOTHING;
        self.is_joinable = false;
        self.has_facts = false;
    }
}

impl Attached {
    pub fn new(resource: ResourceIndex, view: &View, described: Attachment) -> Self {
        let mut access = view.access(vk_barrier::Use::NOTHING);
        access = access.levels(view.range.base_mip_level..=view.range.base_mip_level);
        if described.aspect != Aspects::COLOR {
            access = access.aspects(vk::ImageAspectFlags::from_raw(described.aspect.raw() as u32));
        }
        let mut region = Region::NOTHING;
        let _ = view.image.regions(&access, |found| region = found);
        let layer_axis = if view.is_of_slices { Axis::Z } else { Axis::Layer };
        let size = view.image.image().map_or([1; 3], |image| {
            [Axis::X, Axis::Y, layer_axis]
                .map(|axis| image.subresources.size(axis, view.range.base_mip_level))
        });
        Self { resource, described, through: Through::Arguments, region, layer_axis, size }
    }

    /// Its regions for these views, one for each. Without multiview, that of the framebuffer's
    /// layers. Each is cut to `clip`, which has texels and layers of the framebuffer.
    pub fn regions(
        &self,
        framebuffer: &Framebuffer,
        views: u32,
        clip: Region,
    ) -> impl Iterator<Item = Region> + use<> {
        let this = *self;
        let each =
            (0..u32::BITS - views.leading_zeros()).filter(move |view| views >> view & 1 != 0);
        let Range { start, end } = clip.along(Axis::Layer);
        let all = (views == 0).then_some(start..end.min(framebuffer.layers));
        let texels = Region::ALL.with_run(Axis::X, clip.along(Axis::X), self.size[0]).with_run(
            Axis::Y,
            clip.along(Axis::Y),
            self.size[1],
        );
        let regions = each
            .map(|view| view..view + 1)
            .chain(all)
            .map(move |layers| this.layers(layers).intersection(&texels));
        regions.filter(|region| !region.is_empty())
    }

    /// Whether a render area has all texels of its subresources.
    pub fn is_covered_by(&self, area: &Region) -> bool {
        let covers =
            |axis, size| matches!(area.along(axis), Range { start: 0, end } if end >= size);
        self.layer_axis == Axis::Layer
            && covers(Axis::X, self.size[0])
            && covers(Axis::Y, self.size[1])
    }

    pub fn has_one_layer(&self) -> bool {
        let Range { start, end } = self.region.along(self.layer_axis);
        end.min(self.size[2]) <= start + 1
    }

    fn layers(&self, layers: Range<u32>) -> Region {
        let own = self.region.along(self.layer_axis);
        let [start, end] = [layers.start, layers.end].map(|layer| own.start.saturating_add(layer));
        self.region.with_run(self.layer_axis, start..end.min(own.end), self.size[2])
    }
}
