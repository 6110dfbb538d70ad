//! What is known of the render pass instance that a command is recorded in.

use std::ffi::c_void;

use ash::vk;

use crate::convert::{accesses, dependency_flags, original_accesses, original_stages, stages};
use crate::rules::{Accesses, Aspects, Inputs, Known, Layout, SelfDependency, Stages};
use crate::{Error, pointers};

/// What is known of one subpass, or of one use of dynamic rendering.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RenderPassFacts {
    dynamic: bool,
    view_mask: u32,
    attachments: Vec<Attachment>,
    /// Whether an image that is not among `attachments` is surely not attached.
    is_complete: bool,
    pub(crate) self_dependencies: Vec<SelfDependency>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Attachment {
    image: vk::Image,
    layout: Layout,
    /// The layout of its stencil aspect.
    stencil: Layout,
    /// The aspects that are attached.
    aspects: Aspects,
    role: Role,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Role {
    Input,
    Output,
    ColorResolve { of_unused: bool },
}

/// A layout, and that of the stencil aspect if it has its own.
type Layouts = (vk::ImageLayout, Option<vk::ImageLayout>);

const EVERY_ASPECT: Aspects = Aspects::from_raw(!0);

/// Reads the same members of `VkRenderPassCreateInfo` or of its `2` form.
macro_rules! read_subpass {
    ($info:expr, $index:expr, $images:expr, $view_mask:expr, $chain:expr, $stencil:expr) => {{
        let info = $info;
        let index = $index;
        let images = $images;
        let subpasses = pointers::array(info.p_subpasses, info.subpass_count);
        let subpass = element(subpasses, index, "subpass")?;
        let mut facts =
            RenderPassFacts::of_object($view_mask(subpass), info.attachment_count, images)?;
        let colors = pointers::array(subpass.p_color_attachments, subpass.color_attachment_count);
        let resolves =
            pointers::array(subpass.p_resolve_attachments, subpass.color_attachment_count);
        for input in pointers::array(subpass.p_input_attachments, subpass.input_attachment_count) {
            facts.attach(images, input.attachment, (input.layout, $stencil(input)), Role::Input)?;
        }
        for output in colors.iter().chain(pointers::optional(subpass.p_depth_stencil_attachment)) {
            facts.attach(
                images,
                output.attachment,
                (output.layout, $stencil(output)),
                Role::Output,
            )?;
        }
        for (place, resolve) in resolves.iter().enumerate() {
            let of_unused = colors.get(place).is_none_or(|c| c.attachment == vk::ATTACHMENT_UNUSED);
            facts.attach(
                images,
                resolve.attachment,
                (resolve.layout, None),
                Role::ColorResolve { of_unused },
            )?;
        }
        for own in pointers::array(info.p_dependencies, info.dependency_count) {
            if own.src_subpass == index && own.dst_subpass == index {
                let src =
                    (original_stages(own.src_stage_mask), original_accesses(own.src_access_mask));
                let dst =
                    (original_stages(own.dst_stage_mask), original_accesses(own.dst_access_mask));
                let (src, dst) = pointers::find($chain(own)).map_or((src, dst), chained_masks);
                let flags = dependency_flags(own.dependency_flags);
                facts.self_dependencies.push(SelfDependency::new(flags, src, dst));
            }
        }
        Ok(facts)
    }};
}

impl RenderPassFacts {
    /// Subpass `subpass` of a render pass. `images` are those of the framebuffer's attachments,
    /// in order. Leave them empty to skip the rules on attachments.
    ///
    /// # Errors
    ///
    /// An index is out of range, or the number of images is not that of the attachments.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCreateRenderPass2`.
    pub unsafe fn from_create_info2(
        info: &vk::RenderPassCreateInfo2<'_>,
        subpass: u32,
        images: &[vk::Image],
    ) -> Result<Self, Error> {
        let view_mask = |subpass: &vk::SubpassDescription2<'_>| subpass.view_mask;
        let chain = |dependency: &vk::SubpassDependency2<'_>| dependency.p_next;
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let stencil = |reference: &vk::AttachmentReference2<'_>| {
                let own =
                    pointers::find::<vk::AttachmentReferenceStencilLayout<'_>>(reference.p_next);
                own.map(|own| own.stencil_layout)
            };
            read_subpass!(info, subpass, images, view_mask, chain, stencil)
        }
    }

    /// [`from_create_info2`](Self::from_create_info2) for the original create info.
    ///
    /// # Errors
    ///
    /// An index is out of range, or the number of images is not that of the attachments.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCreateRenderPass`.
    pub unsafe fn from_create_info(
        info: &vk::RenderPassCreateInfo<'_>,
        subpass: u32,
        images: &[vk::Image],
    ) -> Result<Self, Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let masks = pointers::view_masks(info.p_next);
            let view_mask = |_| masks.get(subpass as usize).copied().unwrap_or(0);
            read_subpass!(info, subpass, images, view_mask, |_| std::ptr::null::<c_void>(), |_| {
                None
            })
        }
    }

    /// Dynamic rendering, with every attached image and its layout.
    pub fn dynamic(view_mask: u32, attachments: &[(vk::Image, vk::ImageLayout)]) -> Self {
        let mut facts = Self::new(true, view_mask, true);
        for &(image, layout) in attachments {
            facts.push(image, (layout, None), EVERY_ASPECT, Role::Output);
        }
        facts
    }

    /// Dynamic rendering as `info` begins it. `image_of` gives the image of a view, if you know it.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCmdBeginRendering`.
    pub unsafe fn from_rendering_info(
        info: &vk::RenderingInfo<'_>,
        mut image_of: impl FnMut(vk::ImageView) -> Option<vk::Image>,
    ) -> Self {
        // SAFETY: the caller vouches for the pointers.
        let attachments = unsafe {
            let colors = pointers::array(info.p_color_attachments, info.color_attachment_count);
            let depth =
                pointers::optional(info.p_depth_attachment).map(|one| (one, Aspects::DEPTH));
            let stencil =
                pointers::optional(info.p_stencil_attachment).map(|one| (one, Aspects::STENCIL));
            colors.iter().map(|one| (one, EVERY_ASPECT)).chain(depth).chain(stencil)
        };
        let mut facts = Self::new(true, info.view_mask, true);
        for (one, aspects) in attachments.filter(|one| one.0.image_view != vk::ImageView::null()) {
            let resolves = one.resolve_mode != vk::ResolveModeFlags::NONE;
            let resolve = resolves.then_some((one.resolve_image_view, one.resolve_image_layout));
            for (view, layout) in [(one.image_view, one.image_layout)].into_iter().chain(resolve) {
                match image_of(view) {
                    Some(image) => facts.push(image, (layout, None), aspects, Role::Output),
                    None => facts.is_complete = false,
                }
            }
        }
        facts
    }

    /// Becomes `other` with other images, in the memory that it has.
    #[doc(hidden)]
    #[inline]
    pub fn set(&mut self, other: &Self, image_of: impl Fn(vk::Image) -> Option<vk::Image>) {
        self.set_dynamic(other.view_mask, []);
        let known = other
            .attachments
            .iter()
            .filter_map(|one| Some(Attachment { image: image_of(one.image)?, ..*one }));
        self.attachments.extend(known);
        self.self_dependencies.clone_from(&other.self_dependencies);
        self.dynamic = other.dynamic;
        self.is_complete = self.attachments.len() == other.attachments.len();
    }

    /// Becomes dynamic rendering, in the memory that it has.
    #[doc(hidden)]
    #[inline]
    pub fn set_dynamic(
        &mut self,
        view_mask: u32,
        attachments: impl IntoIterator<Item = (vk::Image, vk::ImageLayout, Aspects)>,
    ) {
        self.dynamic = true;
        self.view_mask = view_mask;
        self.is_complete = true;
        self.attachments.clear();
        self.self_dependencies.clear();
        for (image, layout, aspects) in attachments {
            self.push(image, (layout, None), aspects, Role::Output);
        }
    }

    #[inline]
    pub(crate) fn load(&self, it: &mut Inputs) {
        it.pass_inside = true;
        it.pass_dynamic = self.dynamic;
        it.pass_view_mask = self.view_mask;
    }

    /// Adds what the pass says of the image of the barrier in `it`.
    pub(crate) fn load_attachment(&self, image: vk::Image, it: &mut Inputs) {
        for attachment in &self.attachments {
            if attachment.image != image {
                continue;
            }
            it.attachment_used = true;
            it.attachment_input |= attachment.role == Role::Input;
            it.attachment_output |= attachment.role != Role::Input;
            if let Role::ColorResolve { of_unused } = attachment.role {
                it.attachment_resolve = true;
                it.attachment_resolves_unused = of_unused;
            }
        }
        if it.attachment_used {
            it.attachment_layout = self.layout_of(image, it.aspect_mask, it.old_layout);
        }
        if it.attachment_used || self.is_complete {
            it.known = it.known.union(Known::ATTACHMENTS);
        }
        if it.attachment_used && !Known::LAYOUT.within(it.known) {
            it.known = it.known.union(Known::LAYOUT);
            it.image_layout = it.attachment_layout;
        }
    }

    /// The layout of an attached aspect that is not in `named`, or else `named`. Views of one image
    /// may have several layouts, and a barrier may mean any of them.
    fn layout_of(&self, image: vk::Image, aspects: Aspects, named: Layout) -> Layout {
        let other =
            if aspects.is_empty() { Aspects::COLOR } else { aspects }.bits().find_map(|aspect| {
                let views = self
                    .attachments
                    .iter()
                    .filter(|one| one.image == image && one.aspects.intersects(aspect));
                let mut layouts = views
                    .map(|one| if aspect == Aspects::STENCIL { one.stencil } else { one.layout });
                layouts
                    .clone()
                    .next()
                    .filter(|_| !layouts.any(|layout| layout.matches(named, aspect)))
            });
        other.unwrap_or(named)
    }

    fn new(dynamic: bool, view_mask: u32, is_complete: bool) -> Self {
        Self {
            dynamic,
            view_mask,
            attachments: Vec::new(),
            is_complete,
            self_dependencies: Vec::new(),
        }
    }

    fn of_object(view_mask: u32, attachments: u32, images: &[vk::Image]) -> Result<Self, Error> {
        let is_complete = images.len() == attachments as usize;
        if is_complete || images.is_empty() {
            return Ok(Self::new(false, view_mask, is_complete));
        }
        Err(Error::Mismatch {
            first: ("images", images.len()),
            second: ("attachments", attachments as usize),
        })
    }

    fn attach(
        &mut self,
        images: &[vk::Image],
        index: u32,
        layouts: Layouts,
        role: Role,
    ) -> Result<(), Error> {
        if self.is_complete && index != vk::ATTACHMENT_UNUSED {
            let image = *element(images, index, "attachment")?;
            self.push(image, layouts, EVERY_ASPECT, role);
        }
        Ok(())
    }

    fn push(&mut self, image: vk::Image, (layout, stencil): Layouts, aspects: Aspects, role: Role) {
        let [layout, stencil] =
            [layout, stencil.unwrap_or(layout)].map(|one| Layout::from_raw(one.as_raw()));
        self.attachments.push(Attachment { image, layout, stencil, aspects, role });
    }
}

/// The source and the destination masks of a barrier that is chained to a dependency.
fn chained_masks(barrier: &vk::MemoryBarrier2<'_>) -> ((Stages, Accesses), (Stages, Accesses)) {
    let src = (stages(barrier.src_stage_mask), accesses(barrier.src_access_mask));
    (src, (stages(barrier.dst_stage_mask), accesses(barrier.dst_access_mask)))
}

fn element<'a, T>(list: &'a [T], index: u32, what: &'static str) -> Result<&'a T, Error> {
    list.get(index as usize).ok_or(Error::OutOfRange { what, index, count: list.len() })
}
