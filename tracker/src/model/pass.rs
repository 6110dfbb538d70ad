//! Reads the create info of a render pass object.

use std::sync::Arc;

use ash::vk::{self, Handle};
use vk_barrier::rules::{Aspects, Format, Layout};
use vk_barrier::{RenderPassFacts, pointers};

use super::error::Error;
use super::subpasses::{Attachment, Pass, Reference, Role, Subpass, SubpassDependency};
use super::usage::{Dependency, Sides};

/// A `VkRenderPass`, as the tracker needs it. It is cheap to clone.
#[derive(Clone)]
pub struct RenderPass(pub(crate) Arc<Pass>);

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
                        |_| Role::Input,
                    ));
            for ($one, role) in all {
                pass.refer($one.attachment, $one.layout, $chain, role, Aspects::from_raw(!0));
            }
            let $one = subpass;
            pass.refer_by_chain($chain);
        }
        let dependencies = pointers::array($info.p_dependencies, $info.dependency_count)
            .iter()
            .enumerate()
            .map(|(index, $one)| {
                let own = Sides::original(
                    ($one.src_stage_mask, $one.src_access_mask),
                    ($one.dst_stage_mask, $one.dst_access_mask),
                );
                let end = |subpass| (subpass != vk::SUBPASS_EXTERNAL).then_some(subpass as usize);
                let chained = pointers::find($chain).map(Sides::of);
                SubpassDependency {
                    src: end($one.src_subpass),
                    dst: end($one.dst_subpass),
                    dependency: Dependency::of(chained.unwrap_or(own)),
                    index: Some(index),
                    is_chained: chained.is_some(),
                    is_by_region: $one.dependency_flags.contains(vk::DependencyFlags::BY_REGION),
                }
            });
        if pass.subpasses.is_empty() {
            return Err(Error::Misplaced("a render pass needs a subpass"));
        }
        pass.connect(dependencies.collect());
        pass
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
                .unwrap_or(0))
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
        Ok(Self(Arc::new(unsafe { read!(info, from_create_info2, |one| one.p_next, view_mask) })))
    }

    /// A framebuffer has one view for each attachment.
    pub(crate) fn require_views(&self, views: &[vk::ImageView]) -> Result<(), Error> {
        let first = ("views", views.len());
        let second = ("attachments", self.0.attachment_count);
        match first.1 == second.1 {
            true => Ok(()),
            false => Err(vk_barrier::Error::Mismatch { first, second }.into()),
        }
    }
}

/// The load and store operations of an aspect, and its initial and final layouts.
type Operations = (vk::AttachmentLoadOp, vk::AttachmentStoreOp, [vk::ImageLayout; 2]);

impl Pass {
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
            let [initial_layout, final_layout] =
                layouts.map(|layout| Layout::from_raw(layout.as_raw()));
            self.attachments.push(Attachment {
                index,
                aspect,
                load,
                store,
                initial_layout,
                final_layout,
            });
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
                role: if one.aspect.within(aspects) { role } else { Role::Unresolved },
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
                let role = Role::ShadingRate(rate.shading_rate_attachment_texel_size);
                self.refer(one.attachment, one.layout, one.p_next, role, Aspects::COLOR);
            }
        }
    }
}

impl std::fmt::Debug for RenderPass {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("RenderPass")
            .field("subpasses", &self.0.subpasses.len())
            .finish_non_exhaustive()
    }
}
