//! How a user names a part of a resource, and what a command does with it.

use std::fmt;
use std::ops::{Bound, RangeBounds};

use ash::vk::{self, Handle as _};
use vk_barrier::Use;
use vk_barrier::rules::Aspects;

use super::call::Descriptor;
use super::region::{Axis, Region};

/// An object that the tracker knows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Handle {
    /// A buffer.
    Buffer(vk::Buffer),
    /// An image.
    Image(vk::Image),
    /// An image view.
    View(vk::ImageView),
    /// An event.
    Event(vk::Event),
    /// A semaphore.
    Semaphore(vk::Semaphore),
    /// A fence.
    Fence(vk::Fence),
    /// A swapchain.
    Swapchain(vk::SwapchainKHR),
    /// A buffer view. This and the rest are named only by the layer's findings.
    BufferView(vk::BufferView),
    /// A descriptor set.
    DescriptorSet(vk::DescriptorSet),
    /// A command buffer.
    CommandBuffer(vk::CommandBuffer),
}

/// A part of a resource.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Range {
    /// Of a buffer: an offset, and a size that may be `WHOLE_SIZE`.
    Bytes(u64, u64),
    /// Of an image. An empty aspect mask stands for every aspect.
    Subresources(vk::ImageSubresourceRange),
}

/// What one command does with a part of one resource: the whole, unless you narrow it.
///
/// ```
/// # use ash::vk;
/// # use vk_barrier::Use;
/// # use vk_barrier_tracker::Access;
/// # let (image, buffer) = (vk::Image::null(), vk::Buffer::null());
/// let source = Access::image(image, Use::TRANSFER_SRC).levels(0..1);
/// let vertices = Access::buffer(buffer, Use::VERTEX_BUFFER).bytes(256..);
/// ```
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Access {
    pub(crate) handle: Handle,
    pub(crate) range: Range,
    pub(crate) usage: Use,
    pub(crate) texels: Region,
    pub(crate) certainty: Certainty,
    pub(crate) descriptor: Option<Descriptor>,
    pub(crate) is_atomic: bool,
    pub(crate) is_in_rasterization_order: bool,
}

/// How much is known about an access. A user's own accesses are certain, and the layer's may not be.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// It may happen or not. No race with it is reported, but a written barrier waits for it.
    Possible,
    /// It has some of its range, as an indexed draw has of its vertices. Only a race with a write of
    /// all that range is reported, as a warning.
    Somewhere,
    /// It is through a descriptor, of which a shader may use any part. A race with it is an error
    /// only against a layout transition or a write of all its range, and otherwise a warning.
    Likely,
    /// It is through a descriptor, and the user has asked for that to be taken as used whole.
    Descriptor,
    /// It happens, on all of its range.
    #[default]
    Certain,
}

impl Certainty {
    /// Whether some of its range may be left as it is.
    #[inline]
    pub(crate) fn is_doubtful(self) -> bool {
        self <= Self::Likely
    }
}

impl Access {
    /// A use of a whole buffer. The layout of `usage` is not looked at.
    #[inline]
    pub fn buffer(buffer: vk::Buffer, usage: Use) -> Self {
        let usage = usage.in_layout(vk::ImageLayout::UNDEFINED);
        Self::new(buffer.into(), Range::Bytes(0, vk::WHOLE_SIZE), usage)
    }

    /// A use of a whole image, in the layout of `usage`, or in any if that has none.
    #[inline]
    pub fn image(image: vk::Image, usage: Use) -> Self {
        let whole = vk::ImageSubresourceRange::default()
            .level_count(vk::REMAINING_MIP_LEVELS)
            .layer_count(vk::REMAINING_ARRAY_LAYERS);
        Self::new(image.into(), Range::Subresources(whole), usage)
    }

    /// Only these bytes of a buffer.
    #[inline]
    pub fn bytes(mut self, bytes: impl RangeBounds<u64>) -> Self {
        let (offset, size) = start_and_count(&bytes);
        self.range = Range::Bytes(offset, size.unwrap_or(vk::WHOLE_SIZE));
        self
    }

    /// Only these bytes of a buffer, as Vulkan names them. `size` may be `WHOLE_SIZE`.
    #[inline]
    pub fn byte_range(self, offset: u64, size: u64) -> Self {
        match size {
            vk::WHOLE_SIZE => self.bytes(offset..),
            _ => self.bytes(offset..offset.saturating_add(size)),
        }
    }

    /// Only this range of an image.
    #[inline]
    pub fn range(mut self, range: vk::ImageSubresourceRange) -> Self {
        self.range = Range::Subresources(range);
        self
    }

    /// Only these layers of one mip level, as a transfer names them.
    #[inline]
    pub fn subresource(self, layers: &vk::ImageSubresourceLayers) -> Self {
        self.range(vk::ImageSubresourceRange {
            aspect_mask: layers.aspect_mask,
            base_mip_level: layers.mip_level,
            level_count: 1,
            base_array_layer: layers.base_array_layer,
            layer_count: layers.layer_count,
        })
    }

    /// Only these aspects or planes of an image.
    #[inline]
    pub fn aspects(self, aspects: vk::ImageAspectFlags) -> Self {
        self.narrowed(|range| range.aspect_mask(aspects))
    }

    /// Only these mip levels of an image.
    #[inline]
    pub fn levels(self, levels: impl RangeBounds<u32>) -> Self {
        let (base, count) = start_and_count(&levels);
        self.narrowed(|range| {
            range.base_mip_level(base as u32).level_count(count.map_or(!0, |count| count as u32))
        })
    }

    /// Only these array layers of an image.
    #[inline]
    pub fn layers(self, layers: impl RangeBounds<u32>) -> Self {
        let (base, count) = start_and_count(&layers);
        self.narrowed(|range| {
            range.base_array_layer(base as u32).layer_count(count.map_or(!0, |count| count as u32))
        })
    }

    /// Only these texels of each subresource. Accesses whose texels do not meet do not race.
    #[inline]
    pub fn texels(self, offset: vk::Offset3D, extent: vk::Extent3D) -> Self {
        Self { texels: texel_box(offset, extent), ..self }
    }

    /// Says that it has only atomic operations. Two such accesses do not race with each other.
    #[inline]
    pub fn atomic(self) -> Self {
        Self { is_atomic: true, ..self }
    }

    /// Says that an input attachment is read in rasterization order, by the flags of
    /// `VK_EXT_rasterization_order_attachment_access`. It then needs no barrier beside the draws
    /// that write the attachment.
    #[inline]
    pub fn in_rasterization_order(self) -> Self {
        Self { is_in_rasterization_order: true, ..self }
    }

    #[inline]
    pub(crate) fn new(handle: Handle, range: Range, usage: Use) -> Self {
        Self {
            handle,
            range,
            usage,
            texels: Region::ALL,
            certainty: Certainty::Certain,
            descriptor: None,
            is_atomic: false,
            is_in_rasterization_order: false,
        }
    }

    /// A use of all of a buffer or an image.
    pub(crate) fn whole(resource: Handle, usage: Use) -> Self {
        match resource {
            Handle::Buffer(buffer) => Self::buffer(buffer, usage),
            _ => Self { handle: resource, ..Self::image(vk::Image::null(), usage) },
        }
    }

    #[inline]
    pub(crate) fn is_of_image(&self) -> bool {
        matches!(self.handle, Handle::Image(_))
    }

    /// On a buffer this gives a range that the tracker then refuses.
    #[inline]
    fn narrowed(
        self,
        change: impl FnOnce(vk::ImageSubresourceRange) -> vk::ImageSubresourceRange,
    ) -> Self {
        self.range(change(match self.range {
            Range::Subresources(range) => range,
            Range::Bytes(..) => Default::default(),
        }))
    }
}

/// These texels of every subresource.
#[inline]
pub(crate) fn texel_box(offset: vk::Offset3D, extent: vk::Extent3D) -> Region {
    let run = |start: i32, size: u32| {
        let end = (i64::from(start) + i64::from(size)).clamp(0, u32::MAX.into());
        start.max(0) as u32..end as u32
    };
    Region::ALL
        .with(Axis::X, run(offset.x, extent.width))
        .with(Axis::Y, run(offset.y, extent.height))
        .with(Axis::Z, run(offset.z, extent.depth))
}

#[inline]
fn start_and_count<T: Copy + Into<u64>>(range: &impl RangeBounds<T>) -> (u64, Option<u64>) {
    let start = match range.start_bound() {
        Bound::Included(start) => (*start).into(),
        Bound::Excluded(before) => (*before).into().saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(last) => Some((*last).into().saturating_add(1)),
        Bound::Excluded(end) => Some((*end).into()),
        Bound::Unbounded => None,
    };
    (start, end.map(|end| end.saturating_sub(start)))
}

macro_rules! handles {
    ($($variant:ident($ty:ident)),+) => {
        $(impl From<vk::$ty> for Handle {
            #[inline]
            fn from(handle: vk::$ty) -> Self {
                Self::$variant(handle)
            }
        })+

        impl Handle {
            /// Its type and its number.
            pub fn raw(self) -> (vk::ObjectType, u64) {
                match self { $(Self::$variant(handle) => (vk::$ty::TYPE, handle.as_raw())),+ }
            }

            /// The name of its type, such as `VkImage`.
            pub fn type_name(self) -> &'static str {
                match self { $(Self::$variant(_) => concat!("Vk", stringify!($ty))),+ }
            }
        }
    };
}

handles!(
    Buffer(Buffer),
    Image(Image),
    View(ImageView),
    Event(Event),
    Semaphore(Semaphore),
    Fence(Fence),
    Swapchain(SwapchainKHR),
    BufferView(BufferView),
    DescriptorSet(DescriptorSet),
    CommandBuffer(CommandBuffer)
);

impl fmt::Display for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:#x}", self.type_name(), self.raw().1)
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let run = |what: &str, base: u64, count: u64, is_open: bool| match count {
            _ if is_open => format!("{what}s {base}.."),
            1 => format!("{what} {base}"),
            _ => format!("{what}s {base}..{}", base.saturating_add(count)),
        };
        match *self {
            Self::Bytes(offset, size) => {
                f.write_str(&run("byte", offset, size, size == vk::WHOLE_SIZE))
            }
            Self::Subresources(range) => {
                let of =
                    |what, base: u32, count: u32| run(what, base.into(), count.into(), count == !0);
                if !range.aspect_mask.is_empty() {
                    write!(f, "{:?}, ", Aspects::from_raw(range.aspect_mask.as_raw().into()))?;
                }
                write!(
                    f,
                    "{}, {}",
                    of("level", range.base_mip_level, range.level_count),
                    of("layer", range.base_array_layer, range.layer_count)
                )
            }
        }
    }
}

// ash's types are `Debug` only with a feature, which we leave for the user to choose.

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
