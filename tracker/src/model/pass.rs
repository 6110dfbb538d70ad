//! A render pass object, worked out into what happens at each boundary between its subpasses.

use std::sync::Arc;

use ash::vk::{self, Handle};
use vk_barrier::rules::{Accesses, Aspects, Format, Layout, Stages};

use vk_barrier::{RenderPassFacts, pointers};

use super::{Error, Masked};

/// A `VkRenderPass`, as the tracker needs it. It is cheap to clone.
#[derive(Clone)]
pub struct RenderPass(pub(crate) Arc<Pass>);

#[derive(Default)]
pub(crate) struct Pass {
    /// Depth and stencil have an entry each.
    pub attachments: Vec<Attachment>,
    pub attachment_count: usize,
    pub subpasses: Vec<Subpass>,
    /// One into each subpass, and the last out of the pass.
    pub boundaries: Vec<Boundary>,
    pub is_original: bool,
}

/// One aspect of an attachment.
#[derive(Clone, Copy)]
pub(crate) struct Attachment {
    pub index: usize,
    pub aspect: Aspects,
    pub load: vk::AttachmentLoadOp,
    pub store: vk::AttachmentStoreOp,
    pub initial: Layout,
    pub last: Layout,
}

pub(crate) struct Subpass {
    pub references: Vec<Reference>,
    pub view_mask: u32,
    /// In place of each image it has one more than the attachment's index.
    pub facts: RenderPassFacts,
}

#[derive(Clone, Copy)]
pub(crate) struct Reference {
    /// An index into [`Pass::attachments`].
    pub attachment: usize,
    pub layout: Layout,
    pub role: Role,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The colour attachment of this index, or depth or stencil.
    Output(usize),
    /// The target of that one's resolve.
    Resolve(usize),
    /// An input attachment.
    Read,
    /// A shading rate attachment, or an aspect that is not resolved: only its layout counts.
    Other,
}

#[derive(Default)]
pub(crate) struct Boundary {
    pub dependencies: Vec<Dependency>,
    pub transitions: Vec<Transition>,
}

pub(crate) struct Transition {
    pub attachment: usize,
    pub layouts: (Layout, Layout),
    /// The dependencies whose source it follows, and those whose destination it precedes.
    pub guards: Vec<Dependency>,
    pub afters: Vec<Dependency>,
}

#[derive(Clone, Copy)]
pub(crate) struct Dependency {
    /// `None` is `VK_SUBPASS_EXTERNAL`.
    pub src: Option<usize>,
    pub dst: Option<usize>,
    pub masks: &'static Masked,
}

/// The source and destination masks of a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Sides {
    pub src: (Stages, Accesses),
    pub dst: (Stages, Accesses),
}

/// Reads the members that `VkRenderPassCreateInfo` and its `2` form share.
macro_rules! read {
    ($info:ident, $facts:ident, |$one:ident| $chain:expr, $view_mask:expr) => {{
        let mut pass =
            Pass { attachment_count: $info.attachment_count as usize, ..Pass::default() };
        for (index, $one) in
            pointers::array($info.p_attachments, $info.attachment_count).iter().enumerate()
        {
            let own = pointers::find::<vk::AttachmentDescriptionStencilLayout<'_>>($chain);
            let layouts = [$one.initial_layout, $one.final_layout];
            let stencil =
                own.map_or(layouts, |own| [own.stencil_initial_layout, own.stencil_final_layout]);
            pass.describe(
                index,
                $one.format,
                ($one.load_op, $one.store_op, layouts),
                ($one.stencil_load_op, $one.stencil_store_op, stencil),
            );
        }
        let stand_ins: Vec<_> =
            (1..=pass.attachment_count as u64).map(vk::Image::from_raw).collect();
        for (index, subpass) in (0..).zip(pointers::array($info.p_subpasses, $info.subpass_count)) {
            let facts = RenderPassFacts::$facts($info, index, &stand_ins)?;
            pass.subpasses.push(Subpass {
                references: Vec::new(),
                view_mask: $view_mask(index, subpass),
                facts,
            });
            let listed = |first, count, role: fn(usize) -> Role| {
                pointers::array(first, count)
                    .iter()
                    .enumerate()
                    .map(move |(place, one)| (one, role(place)))
            };
            let all =
                listed(subpass.p_color_attachments, subpass.color_attachment_count, Role::Output)
                    .chain(listed(subpass.p_depth_stencil_attachment, 1, Role::Output))
                    .chain(listed(
                        subpass.p_resolve_attachments,
                        subpass.color_attachment_count,
                        Role::Resolve,
                    ))
                    .chain(listed(
                        subpass.p_input_attachments,
                        subpass.input_attachment_count,
                        |_| Role::Read,
                    ));
            for ($one, role) in all {
                pass.refer($one.attachment, $one.layout, $chain, role, Aspects::from_raw(!0));
            }
            let $one = subpass;
            pass.refer_by_chain($chain);
        }
        let dependencies =
            pointers::array($info.p_dependencies, $info.dependency_count).iter().map(|$one| {
                let own = Sides::original(
                    ($one.src_stage_mask, $one.src_access_mask),
                    ($one.dst_stage_mask, $one.dst_access_mask),
                );
                let end = |subpass| (subpass != vk::SUBPASS_EXTERNAL).then_some(subpass as usize);
                Dependency::new(
                    end($one.src_subpass),
                    end($one.dst_subpass),
                    pointers::find($chain).map_or(own, Sides::of),
                )
            });
        pass.connect(dependencies.collect())
    }};
}

impl RenderPass {
    /// The render pass that `info` creates.
    ///
    /// # Errors
    ///
    /// It has no subpass, or refers to an attachment that it lacks.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCreateRenderPass`.
    pub unsafe fn from_create_info(info: &vk::RenderPassCreateInfo<'_>) -> Result<Self, Error> {
        // SAFETY: the caller vouches for the pointers.
        let pass = unsafe {
            let views = pointers::find::<vk::RenderPassMultiviewCreateInfo<'_>>(info.p_next);
            let masks = views
                .map_or(&[][..], |views| pointers::array(views.p_view_masks, views.subpass_count));
            read!(info, from_create_info, |_one| std::ptr::null(), |index, _| masks
                .get(index as usize)
                .copied()
                .unwrap_or(0))?
        };
        Ok(Self(Arc::new(Pass { is_original: true, ..pass })))
    }

    /// [`from_create_info`](Self::from_create_info) for `vkCreateRenderPass2`.
    ///
    /// # Errors
    ///
    /// It has no subpass, or refers to an attachment that it lacks.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCreateRenderPass2`.
    pub unsafe fn from_create_info2(info: &vk::RenderPassCreateInfo2<'_>) -> Result<Self, Error> {
        let view_mask = |_, subpass: &vk::SubpassDescription2<'_>| subpass.view_mask;
        // SAFETY: the caller vouches for the pointers.
        Ok(Self(Arc::new(unsafe { read!(info, from_create_info2, |one| one.p_next, view_mask) }?)))
    }

    /// Whether a subpass has colour attachments, and whether it has one for depth or stencil.
    #[doc(hidden)]
    pub fn outputs(&self, subpass: u32) -> (bool, bool) {
        let references =
            self.0.subpasses.get(subpass as usize).into_iter().flat_map(|one| &one.references);
        let mut aspects = references
            .filter(|one| matches!(one.role, Role::Output(_)))
            .map(|one| self.0.attachments[one.attachment].aspect);
        (
            aspects.clone().any(|aspect| aspect == Aspects::COLOR),
            aspects.any(|aspect| aspect != Aspects::COLOR),
        )
    }
}

type Operations = (vk::AttachmentLoadOp, vk::AttachmentStoreOp, [vk::ImageLayout; 2]);

impl Pass {
    /// The subpasses that use an attachment, each with its first reference to it.
    pub fn users(
        &self,
        attachment: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, &Reference)> + Clone {
        let subpasses = self.subpasses.iter().enumerate();
        subpasses.filter_map(move |(index, subpass)| {
            Some((index, subpass.references.iter().find(|one| one.attachment == attachment)?))
        })
    }

    fn describe(
        &mut self,
        index: usize,
        format: vk::Format,
        usual: Operations,
        stencil: Operations,
    ) {
        let special =
            Format::from_raw(format.as_raw()).aspects() & (Aspects::DEPTH | Aspects::STENCIL);
        for aspect in if special.is_empty() { Aspects::COLOR } else { special }.bits() {
            let (load, store, layouts) = if aspect == Aspects::STENCIL { stencil } else { usual };
            let [initial, last] = layouts.map(|layout| Layout::from_raw(layout.as_raw()));
            self.attachments.push(Attachment { index, aspect, load, store, initial, last });
        }
    }

    /// Adds a reference to the last subpass. `p_next` must be null or a valid chain.
    unsafe fn refer(
        &mut self,
        index: u32,
        layout: vk::ImageLayout,
        p_next: *const std::ffi::c_void,
        role: Role,
        aspects: Aspects,
    ) {
        // SAFETY: the caller vouches for the chain.
        let stencil = unsafe { pointers::find::<vk::AttachmentReferenceStencilLayout<'_>>(p_next) };
        let named =
            self.attachments.iter().enumerate().filter(|(_, one)| one.index == index as usize);
        let references = named.map(|(attachment, one)| {
            let layout = stencil
                .filter(|_| one.aspect == Aspects::STENCIL)
                .map_or(layout, |own| own.stencil_layout);
            Reference {
                attachment,
                layout: Layout::from_raw(layout.as_raw()),
                role: if one.aspect.within(aspects) { role } else { Role::Other },
            }
        });
        self.subpasses
            .last_mut()
            .into_iter()
            .for_each(|subpass| subpass.references.extend(references.clone()));
    }

    /// Adds the references in the chain of the last subpass, which must be null or valid.
    unsafe fn refer_by_chain(&mut self, p_next: *const std::ffi::c_void) {
        // SAFETY: the caller vouches for the chain, and so for the pointers in it.
        unsafe {
            if let Some(resolve) =
                pointers::find::<vk::SubpassDescriptionDepthStencilResolve<'_>>(p_next)
                && let Some(one) = pointers::optional(resolve.p_depth_stencil_resolve_attachment)
            {
                let modes = [
                    (resolve.depth_resolve_mode, Aspects::DEPTH),
                    (resolve.stencil_resolve_mode, Aspects::STENCIL),
                ];
                let aspects = modes
                    .iter()
                    .filter(|mode| !mode.0.is_empty())
                    .fold(Aspects::EMPTY, |all, mode| all | mode.1);
                self.refer(one.attachment, one.layout, one.p_next, Role::Resolve(0), aspects);
            }
            if let Some(rate) =
                pointers::find::<vk::FragmentShadingRateAttachmentInfoKHR<'_>>(p_next)
                && let Some(one) = pointers::optional(rate.p_fragment_shading_rate_attachment)
            {
                self.refer(one.attachment, one.layout, one.p_next, Role::Read, Aspects::EMPTY);
            }
        }
    }

    fn connect(mut self, mut all: Vec<Dependency>) -> Result<Self, Error> {
        let count = self.subpasses.len();
        if count == 0 {
            return Err(Error::Misplaced("a render pass needs a subpass"));
        }
        // A dependency of a subpass on itself only allows barriers.
        all.retain(|one| {
            one.src < Some(one.dst.unwrap_or(count)) && one.dst < Some(count) && one.src != one.dst
        });
        let those = |wanted: &dyn Fn(&Dependency) -> bool| {
            all.iter().copied().filter(wanted).collect::<Vec<_>>()
        };
        let boundary = |index| Boundary {
            dependencies: those(&|one| one.dst.unwrap_or(count) == index),
            transitions: Vec::new(),
        };
        let mut boundaries: Vec<_> = (0..=count).map(boundary).collect();
        for (attachment, described) in self.attachments.iter().enumerate() {
            let is_user =
                |subpass: Option<usize>| self.users(attachment).any(|user| Some(user.0) == subpass);
            let stops =
                self.users(attachment).map(|(index, reference)| (Some(index), reference.layout));
            let (mut from, mut old) = (None, described.initial);
            for (to, new) in stops.chain([(None, described.last)]) {
                let mut guards = those(&|one| {
                    one.src == from && (from.is_some() || is_user(one.dst))
                        || one.dst == to && one.src.is_some()
                });
                let mut afters = those(&|one| one.dst == to && (to.is_some() || is_user(one.src)));
                if !old.matches(new, described.aspect)
                    && !all.iter().any(|one| (one.src, one.dst) == (from, to))
                {
                    let implicit = Dependency::implicit(from, to, [old, new]);
                    guards.extend(implicit);
                    afters.extend(implicit);
                }
                boundaries[to.unwrap_or(count)].transitions.push(Transition {
                    attachment,
                    layouts: (old, new),
                    guards,
                    afters,
                });
                (from, old) = (to, new);
            }
        }
        self.boundaries = boundaries;
        Ok(self)
    }
}

impl Dependency {
    fn new(src: Option<usize>, dst: Option<usize>, sides: Sides) -> Self {
        Self { src, dst, masks: Masked::of(sides) }
    }

    /// What Vulkan supplies around a transition for which the pass has no dependency.
    fn implicit(src: Option<usize>, dst: Option<usize>, layouts: [Layout; 2]) -> Option<Self> {
        let none = (Stages::EMPTY, Accesses::EMPTY);
        let writes = Accesses::COLOR_ATTACHMENT_WRITE | Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE;
        let reads = Accesses::INPUT_ATTACHMENT_READ
            | Accesses::COLOR_ATTACHMENT_READ
            | Accesses::DEPTH_STENCIL_ATTACHMENT_READ;
        let is_read_only = |layout: &Layout| {
            !layout.accesses().is_empty() && !layout.accesses().intersects(Accesses::WRITES)
        };
        let sides = match (src, dst) {
            (None, Some(_)) => Sides { src: none, dst: (Stages::ALL_COMMANDS, reads | writes) },
            (Some(_), None) => Sides { src: (Stages::ALL_COMMANDS, writes), dst: none },
            (Some(_), Some(_)) if layouts.iter().all(is_read_only) => Sides {
                src: (Stages::ALL_COMMANDS, Accesses::EMPTY),
                dst: (Stages::ALL_GRAPHICS, reads),
            },
            _ => return None,
        };
        Some(Self::new(src, dst, sides))
    }
}

impl Sides {
    pub const NONE: Self =
        Self { src: (Stages::EMPTY, Accesses::EMPTY), dst: (Stages::EMPTY, Accesses::EMPTY) };

    #[inline]
    pub fn of(b: &vk::MemoryBarrier2<'_>) -> Self {
        Self::second((b.src_stage_mask, b.src_access_mask), (b.dst_stage_mask, b.dst_access_mask))
    }

    #[inline]
    pub fn second(
        src: (vk::PipelineStageFlags2, vk::AccessFlags2),
        dst: (vk::PipelineStageFlags2, vk::AccessFlags2),
    ) -> Self {
        let [src, dst] = [src, dst]
            .map(|side| (Stages::from_raw(side.0.as_raw()), Accesses::from_raw(side.1.as_raw())));
        Self { src, dst }
    }

    #[inline]
    pub fn original(
        src: (vk::PipelineStageFlags, vk::AccessFlags),
        dst: (vk::PipelineStageFlags, vk::AccessFlags),
    ) -> Self {
        let [src, dst] = [src, dst].map(|side| {
            (Stages::from_raw(side.0.as_raw().into()), Accesses::from_raw(side.1.as_raw().into()))
        });
        Self { src, dst }
    }

    pub fn without_accesses(self) -> Self {
        Self { src: (self.src.0, Accesses::EMPTY), dst: (self.dst.0, Accesses::EMPTY) }
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        let join =
            |one: (Stages, Accesses), other: (Stages, Accesses)| (one.0 | other.0, one.1 | other.1);
        Self { src: join(self.src, other.src), dst: join(self.dst, other.dst) }
    }
}

impl std::fmt::Debug for RenderPass {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("RenderPass")
            .field("subpasses", &self.0.subpasses.len())
            .finish_non_exhaustive()
    }
}
