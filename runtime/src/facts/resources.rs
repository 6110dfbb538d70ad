//! Where a checker looks up images and buffers.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasherDefault, Hasher};
use std::sync::Arc;

use ash::vk;

use crate::{BufferFacts, ImageFacts};

/// Looks up the facts of a handle. `None` skips the rules that need them.
///
/// Implement it on your engine's own tables, or use [`ResourceMap`]. `()` knows nothing. A check
/// may ask about one handle more than once.
///
/// ```
/// use ash::vk;
/// use vk_barrier::{ImageFacts, Resources};
///
/// struct Texture { handle: vk::Image, facts: ImageFacts, layout: vk::ImageLayout }
/// struct Textures(Vec<Texture>);
///
/// impl Resources for Textures {
///     fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
///         let texture = self.0.iter().find(|texture| texture.handle == image)?;
///         Some(texture.facts.layout(texture.layout))
///     }
/// }
/// ```
pub trait Resources {
    /// The facts of `image`. Give a [`layout`](ImageFacts::layout) only if all of `range` has it.
    #[inline]
    fn image(&self, image: vk::Image, range: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        let _ = (image, range);
        None
    }

    /// What [`image`](Self::image) gives, by reference. Facts that are stored nowhere go in `room`.
    ///
    /// A check that has a reference reads each fact when it needs it, and keeps none on the stack.
    #[doc(hidden)]
    #[inline(always)]
    fn lend_image<'a>(
        &'a self,
        image: vk::Image,
        range: &vk::ImageSubresourceRange,
        room: &'a mut Option<ImageFacts>,
    ) -> Option<&'a ImageFacts> {
        *room = self.image(image, range);
        room.as_ref()
    }

    /// The facts of `buffer`.
    #[inline]
    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        let _ = buffer;
        None
    }

    /// The facts of the buffer that has `address`. Of several, give the one that reaches furthest.
    #[inline]
    fn buffer_at(&self, address: vk::DeviceAddress) -> Option<BufferFacts> {
        let _ = address;
        None
    }

    /// The sharing mode and the binding of a `VkTensorARM`, as if it were a buffer.
    #[inline]
    fn tensor(&self, tensor: u64) -> Option<BufferFacts> {
        let _ = tensor;
        None
    }
}

/// Facts by handle. Remove a handle when you destroy it, since drivers use handles again.
///
/// ```
/// use ash::vk::{self, Handle};
/// use vk_barrier::{BufferFacts, ImageFacts, ResourceMap};
///
/// let (first, second) = (vk::Image::from_raw(1), vk::Image::from_raw(2));
/// let facts = unsafe { ImageFacts::from_create_info(&vk::ImageCreateInfo::default()) };
/// let mut resources = ResourceMap::new();
/// resources.insert_image(first, facts);
/// resources.insert_image(second, facts);
/// assert_eq!(resources.insert_image(first, facts.bound(true)), Some(facts));
/// assert_eq!(resources.remove_image(first), Some(facts.bound(true)));
/// assert_eq!(resources.remove_image(first), None);
/// assert_eq!(resources.remove_image(second), Some(facts));
///
/// let buffer = vk::Buffer::from_raw(3);
/// let facts = BufferFacts::from_create_info(&vk::BufferCreateInfo::default().size(256));
/// resources.insert_buffer(buffer, facts);
/// assert_eq!(resources.remove_buffer(buffer), Some(facts));
/// ```
#[derive(Debug, Clone, Default)]
pub struct ResourceMap {
    images: HashMap<vk::Image, Arc<ImageFacts>, BuildHasherDefault<HandleHasher>>,
    /// Most images have the same facts as many others. Sharing them keeps look-ups in the cache.
    distinct: HashSet<Arc<ImageFacts>>,
    buffers: HashMap<vk::Buffer, BufferFacts, BuildHasherDefault<HandleHasher>>,
}

/// Handles come from the driver, so their hash need not withstand chosen keys.
#[derive(Default)]
struct HandleHasher(u64);

// These are inline so that a build that does not use the map does not compile it.
impl ResourceMap {
    /// An empty map.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an image, and returns the facts that these replace.
    #[inline]
    pub fn insert_image(&mut self, image: vk::Image, facts: ImageFacts) -> Option<ImageFacts> {
        let replaced = self.remove_image(image);
        let shared = self.distinct.get(&facts).cloned().unwrap_or_else(|| Arc::new(facts));
        self.distinct.insert(Arc::clone(&shared));
        self.images.insert(image, shared);
        replaced
    }

    /// Adds a buffer, and returns the facts that these replace.
    #[inline]
    pub fn insert_buffer(&mut self, buffer: vk::Buffer, facts: BufferFacts) -> Option<BufferFacts> {
        self.buffers.insert(buffer, facts)
    }

    /// Forgets an image, and returns its facts.
    #[inline]
    pub fn remove_image(&mut self, image: vk::Image) -> Option<ImageFacts> {
        let facts = self.images.remove(&image)?;
        if Arc::strong_count(&facts) == 2 {
            self.distinct.remove(&facts);
        }
        Some(*facts)
    }

    /// Forgets a buffer, and returns its facts.
    #[inline]
    pub fn remove_buffer(&mut self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.buffers.remove(&buffer)
    }
}

impl Resources for ResourceMap {
    #[inline(always)]
    fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.images.get(&image).map(|facts| **facts)
    }

    #[inline(always)]
    fn lend_image<'a>(
        &'a self,
        image: vk::Image,
        _: &vk::ImageSubresourceRange,
        _: &'a mut Option<ImageFacts>,
    ) -> Option<&'a ImageFacts> {
        self.images.get(&image).map(|facts| &**facts)
    }

    #[inline(always)]
    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.buffers.get(&buffer).copied()
    }

    /// Tries every buffer, so keep a table of your own if you record many range barriers.
    #[inline]
    fn buffer_at(&self, address: vk::DeviceAddress) -> Option<BufferFacts> {
        let has = |facts: &&BufferFacts| {
            facts.address != 0 && address.wrapping_sub(facts.address) < facts.size
        };
        self.buffers
            .values()
            .filter(has)
            .max_by_key(|facts| facts.address.saturating_add(facts.size))
            .copied()
    }
}

impl Resources for () {}

impl<R: Resources + ?Sized> Resources for &R {
    #[inline(always)]
    fn image(&self, image: vk::Image, range: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        (**self).image(image, range)
    }

    #[inline(always)]
    fn lend_image<'a>(
        &'a self,
        image: vk::Image,
        range: &vk::ImageSubresourceRange,
        room: &'a mut Option<ImageFacts>,
    ) -> Option<&'a ImageFacts> {
        (**self).lend_image(image, range, room)
    }

    #[inline(always)]
    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        (**self).buffer(buffer)
    }

    fn buffer_at(&self, address: vk::DeviceAddress) -> Option<BufferFacts> {
        (**self).buffer_at(address)
    }

    fn tensor(&self, tensor: u64) -> Option<BufferFacts> {
        (**self).tensor(tensor)
    }
}

impl Hasher for HandleHasher {
    #[inline]
    fn write_u64(&mut self, handle: u64) {
        // The middle bits of the product depend on the most bits of the handle.
        self.0 = (self.0 ^ handle).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26);
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u64((*byte).into()));
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
