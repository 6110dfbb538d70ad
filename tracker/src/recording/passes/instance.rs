//! The render pass instance that a recording is in.

use std::sync::Arc;

use ash::vk::{self, Handle as _};
use vk_barrier::rules::Aspects;
use vk_barrier::{Checker, RenderPassFacts, Resources};

use crate::model::{Attachment, Drawing, Handle, Pass, Range, Reference, Region, Role, Tape};
use crate::recording::Mode;

pub(in crate::recording) struct Instance {
    pub(super) phase: Phase,
    /// A render pass object, and the index of its subpass.
    pub(super) object: Option<(Arc<Pass>, usize)>,
    pub(super) attached: Vec<Attached>,
    /// Those of the subpass.
    pub(super) references: Vec<Reference>,
    /// The views of all subpasses.
    pub(super) view_mask: u32,
    pub(super) suspends: bool,
    pub(super) mode: Mode,
    /// What the draws since the last barrier have been declared to do.
    pub drawn: Drawing,
    /// Worked out when a barrier needs them.
    facts: (RenderPassFacts, bool),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Outside,
    Inside,
    /// Inside one that another command buffer begins.
    Inherited,
    Suspended,
}

/// One aspect of an attachment, with its image.
#[derive(Clone, Copy)]
pub(super) struct Attached {
    pub resource: u32,
    pub range: vk::ImageSubresourceRange,
    pub region: Region,
    pub is_of_slices: bool,
    pub described: Attachment,
    /// With dynamic rendering, the id of a wrong layout.
    pub layout_id: Option<&'static str>,
}

impl Default for Instance {
    fn default() -> Self {
        let (attached, references, facts) =
            (Vec::new(), Vec::new(), (RenderPassFacts::dynamic(0, &[]), false));
        Self {
            phase: Phase::Outside,
            object: None,
            attached,
            references,
            view_mask: 0,
            suspends: false,
            mode: Mode::Check,
            drawn: Drawing::default(),
            facts,
        }
    }
}

impl Instance {
    #[inline]
    pub fn is_active(&self) -> bool {
        matches!(self.phase, Phase::Inside | Phase::Inherited)
    }

    pub fn inherit(&mut self) {
        self.phase = Phase::Inherited;
    }

    pub fn end(&mut self) {
        self.start(0, false, Mode::Check);
        self.phase = Phase::Outside;
    }

    /// Tells a checker where its command stands, once [`update_facts`](Self::update_facts) has run.
    #[inline]
    pub fn place<'a, R: Resources>(&'a self, checker: Checker<'a, R>) -> Checker<'a, R> {
        match self.phase {
            Phase::Outside => checker.outside_render_pass(),
            Phase::Suspended => checker.outside_render_pass().suspended(true),
            Phase::Inside => checker.inside_render_pass(&self.facts.0),
            Phase::Inherited => checker,
        }
    }

    #[inline]
    pub fn update_facts(&mut self, tape: &Tape) {
        if self.phase != Phase::Inside || std::mem::replace(&mut self.facts.1, true) {
            return;
        }
        let image = |attached: &Attached| match tape.resources[attached.resource as usize].handle {
            Handle::Image(image) => image,
            _ => vk::Image::null(),
        };
        match &self.object {
            Some((pass, index)) => self.facts.0.set(&pass.subpasses[*index].facts, |stand_in| {
                self.attached
                    .iter()
                    .find(|one| one.described.index as u64 + 1 == stand_in.as_raw())
                    .map(image)
            }),
            None => {
                let aspects = |one: &Attached| {
                    if one.described.aspect == Aspects::COLOR {
                        Aspects::from_raw(!0)
                    } else {
                        one.described.aspect
                    }
                };
                let all = self.attached.iter().map(|one| {
                    (
                        image(one),
                        vk::ImageLayout::from_raw(one.described.initial.raw()),
                        aspects(one),
                    )
                });
                self.facts.0.set_dynamic(self.view_mask, all);
            }
        }
    }

    pub(super) fn start(&mut self, view_mask: u32, suspends: bool, mode: Mode) {
        (self.object, self.view_mask, self.suspends, self.mode) = (None, view_mask, suspends, mode);
        (self.drawn, self.facts.1) = (Drawing::default(), false);
        self.attached.clear();
        self.references.clear();
    }

    pub(super) fn enter(&mut self, pass: Arc<Pass>, index: usize) {
        self.references.clear();
        self.references
            .extend(pass.subpasses.get(index).into_iter().flat_map(|subpass| &subpass.references));
        (self.object, self.drawn, self.facts.1) = (Some((pass, index)), Drawing::default(), false);
    }

    pub(super) fn subpass_view_mask(&self) -> u32 {
        self.object
            .as_ref()
            .map_or(self.view_mask, |(pass, index)| pass.subpasses[*index].view_mask)
    }

    /// Whether this subpass is the first, or else the last, to use the attachment.
    pub(super) fn is_end_user(&self, reference: &Reference, is_first: bool) -> bool {
        reference.role != Role::Other
            && self.object.as_ref().is_none_or(|(pass, index)| {
                let mut users = pass.users(reference.attachment);
                let user = if is_first { users.next() } else { users.next_back() };
                user.is_some_and(|(subpass, first)| {
                    subpass == *index && first.role == reference.role
                })
            })
    }

    /// Whether the subpass resolves this output.
    pub(super) fn resolves(&self, index: usize, aspect: Aspects) -> bool {
        self.references.iter().any(|one| {
            one.role == Role::Resolve(index)
                && self.attached[one.attachment].described.aspect == aspect
        })
    }
}

impl Attached {
    /// Its subresources: with multiview, a layer for each view.
    pub fn ranges(&self, view_mask: u32) -> impl Iterator<Item = Range> + use<> {
        let (range, mask) = (self.range, if self.is_of_slices { 0 } else { view_mask });
        let views = (0..u32::BITS - mask.leading_zeros()).filter(move |view| mask >> view & 1 != 0);
        let layers = views.map(move |view| {
            range.base_array_layer(range.base_array_layer.saturating_add(view)).layer_count(1)
        });
        layers.chain((mask == 0).then_some(range)).map(Range::Subresources)
    }
}
