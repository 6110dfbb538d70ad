//! What is known of one image.

use ash::vk;

use crate::convert::NO_IMAGE;
use crate::pointers;
use crate::rules::{Aspects, Format, HandleTypes, ImageFlags, ImageScreen, ImageType, ImageUsage};
use crate::rules::{Inputs, Known, Layout, SharingMode};

// The structs of VK_KHR_extended_flags, which ash lacks. Each holds one 64-bit mask.
const CREATE_FLAGS_2: vk::StructureType = vk::StructureType::from_raw(1_000_668_001);
const USAGE_FLAGS_2: vk::StructureType = vk::StructureType::from_raw(1_000_668_002);
const STENCIL_USAGE_2: vk::StructureType = vk::StructureType::from_raw(1_000_668_005);

/// What is known of an image. Make it once and keep it: making it does work that checks then save.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct ImageFacts {
    pub(crate) screen: ImageScreen,
    known: Known,
    mip_levels: u32,
    array_layers: u32,
    depth: u32,
    layout: Layout,
    image_type: ImageType,
    pub(crate) sharing_mode: SharingMode,
    aspects: Aspects,
    flags: ImageFlags,
    pub(crate) usage: ImageUsage,
    /// What the stencil aspect has besides.
    stencil_usage: ImageUsage,
    handle_types: HandleTypes,
    external_format: bool,
    bound: bool,
}

impl ImageFacts {
    /// The facts in a create info and its chain. Whether the image has memory, and its current
    /// layout, are unknown until you set them.
    ///
    /// # Safety
    ///
    /// `info.p_next` must be null or a valid chain, as for `vkCreateImage`.
    pub unsafe fn from_create_info(info: &vk::ImageCreateInfo<'_>) -> Self {
        let mut facts = Self::unchained(info);
        // SAFETY: the caller vouches for the chain.
        unsafe { facts.read_chain(info.p_next) };
        facts.digest()
    }

    /// The facts of the images of a swapchain.
    ///
    /// # Safety
    ///
    /// `info.p_next` must be null or a valid chain, as for `vkCreateSwapchainKHR`.
    pub unsafe fn from_swapchain(info: &vk::SwapchainCreateInfoKHR<'_>) -> Self {
        let image = vk::ImageCreateInfo {
            p_next: info.p_next,
            image_type: vk::ImageType::TYPE_2D,
            format: info.image_format,
            extent: info.image_extent.into(),
            mip_levels: 1,
            array_layers: info.image_array_layers,
            usage: info.image_usage,
            sharing_mode: info.image_sharing_mode,
            ..Default::default()
        };
        // SAFETY: the caller vouches for the chain.
        unsafe { Self::from_create_info(&image) }.bound(true)
    }

    /// Says whether memory is bound to the whole image.
    pub fn bound(self, bound: bool) -> Self {
        Self { known: self.known.union(Known::BINDING), bound, ..self }.digest()
    }

    /// Says which layout the range that a barrier names is in. Cheap enough for each look-up.
    #[inline]
    pub fn layout(self, layout: vk::ImageLayout) -> Self {
        Self {
            known: self.known.union(Known::LAYOUT),
            layout: Layout::from_raw(layout.as_raw()),
            ..self
        }
    }

    #[inline]
    pub(crate) fn depends_on_aspect(&self) -> bool {
        !self.stencil_usage.is_empty()
    }

    /// The facts for a barrier on these aspects, each of which must have the usage.
    #[inline]
    pub(crate) fn for_aspects(self, aspects: Aspects) -> Self {
        match self.depends_on_aspect() && aspects == Aspects::STENCIL {
            true => Self { usage: self.usage | self.stencil_usage, ..self }.digest(),
            false => self,
        }
    }

    #[inline]
    pub(crate) fn load(&self, it: &mut Inputs) {
        it.known = it.known.union(self.known).union(Known::IMAGE).union(Known::RESOURCE);
        it.image_mip_levels = self.mip_levels;
        it.image_array_layers = self.array_layers;
        it.image_depth = self.depth;
        it.image_layout = self.layout;
        it.image_image_type = self.image_type;
        it.image_sharing_mode = self.sharing_mode;
        it.resource_sharing_mode = self.sharing_mode;
        it.image_aspects = self.aspects;
        it.image_flags = self.flags;
        it.image_sparse = self.flags.intersects(ImageFlags::SPARSE_BINDING);
        it.image_usage = self.usage;
        it.image_handle_types = self.handle_types;
        it.image_external_format = self.external_format;
        it.image_bound = self.bound;
    }

    fn unchained(info: &vk::ImageCreateInfo<'_>) -> Self {
        let aspects = Format::from_raw(info.format.as_raw()).aspects();
        Self {
            screen: *NO_IMAGE,
            known: if aspects.is_empty() { Known::EMPTY } else { Known::FORMAT },
            mip_levels: info.mip_levels,
            array_layers: info.array_layers,
            depth: info.extent.depth,
            layout: Layout::UNDEFINED,
            image_type: ImageType::from_raw(info.image_type.as_raw()),
            sharing_mode: SharingMode::from_raw(info.sharing_mode.as_raw()),
            aspects,
            flags: ImageFlags::from_raw(info.flags.as_raw().into()),
            usage: ImageUsage::from_raw(info.usage.as_raw().into()),
            stencil_usage: ImageUsage::EMPTY,
            handle_types: HandleTypes::EMPTY,
            external_format: false,
            bound: false,
        }
    }

    unsafe fn read_chain(&mut self, p_next: *const std::ffi::c_void) {
        let mut stencil_usage = 0;
        // SAFETY: the caller vouches for the chain, and each of these structs has a first member
        // of the type that is read.
        unsafe {
            for link in pointers::links(p_next) {
                match link.s_type {
                    CREATE_FLAGS_2 => self.flags = ImageFlags::from_raw(link.member(0)),
                    USAGE_FLAGS_2 => self.usage = ImageUsage::from_raw(link.member(0)),
                    STENCIL_USAGE_2 => stencil_usage |= link.member::<u64>(0),
                    vk::StructureType::IMAGE_STENCIL_USAGE_CREATE_INFO => {
                        stencil_usage |= u64::from(link.member::<u32>(0));
                    }
                    vk::StructureType::EXTERNAL_MEMORY_IMAGE_CREATE_INFO => {
                        self.handle_types = HandleTypes::from_raw(link.member::<u32>(0).into());
                    }
                    vk::StructureType::EXTERNAL_FORMAT_ANDROID => {
                        self.external_format = link.member::<u64>(0) != 0;
                    }
                    _ => {}
                }
            }
        }
        self.stencil_usage = ImageUsage::from_raw(stencil_usage).without(self.usage);
    }

    fn digest(self) -> Self {
        let mut it = Inputs::EMPTY;
        self.load(&mut it);
        Self { screen: ImageScreen::new(&it), ..self }
    }
}
