//! What the tracker knows of an image or buffer besides its state. Every recording shares it.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use ash::vk;
use vk_barrier::rules::{ImageUsage, Layout, id_ends_with};
use vk_barrier::{BufferFacts, ImageFacts, Use};

use super::access::{Access, Handle, Range};
use super::error::Error;
use super::fit::Misfits;
use super::region::{Axis, Region, Span};
use super::subresources::Subresources;

/// What each use reads comes first, so that it is in one cache line.
#[repr(C)]
pub(crate) struct Resource {
    pub slot: AtomicU32,
    pub is_exclusive: bool,
    pub is_presentable: bool,
    /// Whether its usage lets a draw or a dispatch read it.
    pub is_readable_by_shaders: bool,
    pub is_alive: Flag,
    /// Off once something that we cannot see may change it.
    pub is_followed: Flag,
    /// On once another resource has shared its bytes.
    pub has_aliases: Flag,
    pub lacks_memory: Flag,
    /// Whether it may be used without that being declared, as through its device address.
    pub has_unseen_uses: Flag,
    /// Whether it may be written so, as by the host or by a shader that indexes an array.
    pub has_unseen_writes: Flag,
    /// Whether it is not known which bytes of memory it has, as for a disjoint image.
    pub has_unknown_aliases: Flag,
    pub misfits: Misfits,
    pub shape: Shape,
    pub handle: Handle,
    pub notes: Mutex<Notes>,
}

pub(crate) enum Shape {
    Buffer { size: u64, facts: BufferFacts },
    Image(Box<Image>),
}

pub(crate) struct Image {
    pub subresources: Subresources,
    pub facts: ImageFacts,
    pub usage: ImageUsage,
    pub format: vk::Format,
    pub is_linear: bool,
    /// With `ALIAS_BIT`, a hash of how it was created. Images with equal ones that are bound to the
    /// same bytes are *twins*: they share their contents and their layout.
    pub twin_key: Option<u64>,
}

/// What is seldom read.
#[derive(Default)]
pub(crate) struct Notes {
    pub name: Option<String>,
    pub muted: Vec<String>,
    pub binding: Option<Binding>,
}

/// The index of a resource's state. Twins have the same one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(pub u32);

/// A memory object. Unlike its handle, this is never used again.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct AllocationId(pub u64);

/// Where a resource lies in memory.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Binding {
    pub resource: Handle,
    pub allocation: AllocationId,
    pub bytes: Span,
    pub tiling: Tiling,
}

/// How a resource is laid out in its bytes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Tiling {
    Buffer,
    /// Each texel has bytes of its own, but we do not know which.
    Linear,
    /// An access to any texel may touch any of the bytes.
    Optimal,
}

pub(crate) struct View {
    pub image: Arc<Resource>,
    /// As it was given.
    pub range: vk::ImageSubresourceRange,
    /// Whether its layers are the slices of a 3D image.
    pub is_of_slices: bool,
    pub is_alive: Flag,
}

/// A fact that one thread changes and others read. Vulkan's own rules order the two.
pub(crate) struct Flag(AtomicBool);

impl Resource {
    pub fn new(handle: Handle, sharing_mode: vk::SharingMode, shape: Shape) -> Self {
        Self {
            handle,
            slot: AtomicU32::new(0),
            is_exclusive: sharing_mode == vk::SharingMode::EXCLUSIVE,
            is_presentable: false,
            is_readable_by_shaders: true,
            is_alive: true.into(),
            is_followed: true.into(),
            has_aliases: false.into(),
            lacks_memory: false.into(),
            has_unseen_uses: false.into(),
            has_unseen_writes: false.into(),
            has_unknown_aliases: false.into(),
            misfits: Misfits::default(),
            shape,
            notes: Mutex::default(),
        }
    }

    /// Where the device keeps its state.
    #[inline]
    pub fn slot(&self) -> Slot {
        Slot(self.slot.load(Relaxed))
    }

    pub fn set_slot(&self, slot: Slot) {
        self.slot.store(slot.0, Relaxed);
    }

    #[inline]
    pub fn image(&self) -> Option<&Image> {
        match &self.shape {
            Shape::Image(image) => Some(image),
            Shape::Buffer { .. } => None,
        }
    }

    #[inline]
    pub fn image_facts(&self) -> Option<ImageFacts> {
        let facts = self.image().filter(|_| self.is_alive.get())?.facts;
        Some(if self.lacks_memory.get() { facts.bound(false) } else { facts })
    }

    #[inline]
    pub fn buffer_facts(&self) -> Option<BufferFacts> {
        let Shape::Buffer { facts, .. } = &self.shape else { return None };
        self.is_alive.get().then(|| facts.bound(!self.lacks_memory.get()))
    }

    /// Its binding, if it has aliases.
    #[inline]
    pub fn shared_binding(&self) -> Option<Binding> {
        self.has_aliases.get().then(|| lock(&self.notes).binding).flatten()
    }

    /// As messages name it.
    pub fn name(&self) -> String {
        match &lock(&self.notes).name {
            Some(name) => format!("{} {name:?}", self.handle.type_name()),
            None => self.handle.to_string(),
        }
    }

    #[inline]
    pub fn require_fit(&self, usage: Use) -> Result<(), Error> {
        let reason = self.misfits.reason(usage.access_mask());
        reason.map_or(Ok(()), |reason| Err(Error::Unfit(self.name(), reason)))
    }

    /// Some of the subresources that two accesses both have, if they are of this image and have any.
    pub fn shared_subresources(&self, one: &Access, other: &Access) -> Option<Region> {
        let mut shared = None;
        if one.handle == self.handle && other.handle == self.handle {
            // An access with a range that the image lacks shares nothing.
            let _ = self.regions(one, |own| {
                let _ = self.regions(other, |others| {
                    let both = self.around(&own).intersection(&self.around(&others));
                    shared = shared.or((!both.is_empty()).then_some(both));
                });
            });
        }
        shared
    }

    /// Gives `take` the regions that an access names. Its texels may be none.
    #[inline]
    pub fn regions(&self, access: &Access, mut take: impl FnMut(Region)) -> Result<(), Error> {
        let done = match (&access.range, &self.shape) {
            (Range::Bytes(offset, count), Shape::Buffer { size, .. }) => {
                bytes(*offset, *count, *size).map(&mut take)
            }
            (Range::Subresources(range), Shape::Image(image)) => {
                image.subresources.regions(range, access.texels, take)
            }
            _ => None,
        };
        done.ok_or_else(|| Error::OutOfRange(self.name(), access.range))
    }

    /// Gives `take` the regions that a barrier names. `None` if the resource lacks the range.
    #[inline]
    pub fn barrier_regions(&self, range: &Range, take: impl FnMut(Region)) -> Option<()> {
        match (range, &self.shape) {
            (Range::Bytes(offset, count), Shape::Buffer { size, .. }) => {
                bytes(*offset, *count, *size).map(take)
            }
            (Range::Subresources(range), Shape::Image(image)) => {
                image.subresources.barrier_regions(range, take)
            }
            _ => None,
        }
    }

    /// All that has the same layout and owner as some byte or texel of `region`.
    #[inline]
    pub fn around(&self, region: &Region) -> Region {
        match self.image() {
            Some(image) => image.subresources.around(&region.with_bytes(Span::ALL)),
            None => *region,
        }
    }

    /// `region` in Vulkan's terms.
    #[inline]
    pub fn range(&self, region: &Region) -> Range {
        match &self.shape {
            Shape::Buffer { size, .. } => {
                let Span { start, end } = region.bytes;
                Range::Bytes(start, end.min(*size).saturating_sub(start))
            }
            Shape::Image(image) => Range::Subresources(image.subresources.range(region)),
        }
    }

    /// Whether two layouts mean the same for the aspects of `region`.
    #[inline]
    pub fn same_layout(&self, one: Layout, other: Layout, region: &Region) -> bool {
        one == other
            || self.image().is_some_and(|image| {
                image.usage.same_layout(one, other, image.subresources.aspects_in(region))
            })
    }
}

#[inline]
fn bytes(start: u64, count: u64, size: u64) -> Option<Region> {
    let end = if count == vk::WHOLE_SIZE { size } else { start.checked_add(count)? };
    let span = Span { start, end: if end == size { Span::ALL.end } else { end } };
    (start < end && end <= size).then_some(Region::of_bytes(span))
}

impl Notes {
    pub fn mutes(&self, id: &str) -> bool {
        self.muted.iter().any(|end| id_ends_with(id, end))
    }
}

impl Binding {
    /// The bytes of the memory object that a region of the resource may lie in.
    pub fn in_memory(&self, region: &Region) -> Span {
        let Span { start, end } = region.bytes;
        let offset = self.bytes.start;
        Span { start: offset.saturating_add(start), end: offset.saturating_add(end) }
            .intersection(self.bytes)
    }

    /// The region of the resource that may lie in these bytes of the memory object, which meet it.
    pub fn in_resource(&self, bytes: Span) -> Region {
        let offset = self.bytes.start;
        let end = if bytes.end >= self.bytes.end { Span::ALL.end } else { bytes.end - offset };
        Region::of_bytes(Span { start: bytes.start.saturating_sub(offset), end })
    }

    /// Whether `region` has every byte that it may lie in.
    pub fn is_filled_by(&self, region: &Region) -> bool {
        self.tiling == Tiling::Buffer || *region == Region::ALL
    }
}

impl View {
    pub fn access(&self, usage: Use) -> Access {
        let access = Access::new(self.image.handle, Range::Subresources(self.range), usage);
        if !self.is_of_slices {
            return access;
        }
        let first = self.range.base_array_layer;
        let slices = first..first.saturating_add(self.range.layer_count);
        Access { texels: Region::ALL.with(Axis::Z, slices), ..access.layers(0..1) }
    }
}

impl Flag {
    #[inline]
    pub fn get(&self) -> bool {
        self.0.load(Relaxed)
    }

    pub fn set(&self, value: bool) {
        self.0.store(value, Relaxed);
    }
}

impl From<bool> for Flag {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

/// No lock is held while a user's code runs, so a poisoned one guards nothing half done of theirs.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
