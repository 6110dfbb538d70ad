//! What does not change about an image or buffer, shared by every recording that uses it.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use ash::vk;
use vk_barrier::rules::{ImageUsage, Layout, id_ends_with};
use vk_barrier::{BufferFacts, ImageFacts, Use};

use super::{Access, Error, Grid, Handle, Range, Region, Sight, Span, Target};

pub(crate) struct Resource {
    pub handle: Handle,
    /// Its index among the device's states, for as long as it lives.
    pub slot: usize,
    /// How many cells it has.
    pub size: u64,
    pub is_exclusive: bool,
    /// Whether its usage lets no command write it, so that reads cannot race.
    pub is_constant: bool,
    pub is_presentable: bool,
    pub is_alive: Flag,
    /// Off once something that we cannot see may change it.
    pub is_followed: Flag,
    pub has_aliases: Flag,
    pub lacks_memory: Flag,
    /// Whether it may be written without a use being declared.
    pub has_unseen_writes: Flag,
    pub facts: Facts,
    pub notes: Mutex<Notes>,
}

pub(crate) enum Facts {
    Buffer(BufferFacts),
    Image {
        grid: Grid,
        facts: ImageFacts,
        usage: ImageUsage,
        format: vk::Format,
        is_3d: bool,
        /// Whether a barrier must name all of its aspects at once.
        is_joint: bool,
    },
}

/// What is seldom read.
#[derive(Default)]
pub(crate) struct Notes {
    pub name: Option<String>,
    pub muted: Vec<String>,
    pub aliases: Vec<Alias>,
    /// Its memory, and the bytes of that.
    pub binding: Option<(vk::DeviceMemory, Span)>,
}

/// Another resource in the same memory.
#[derive(Clone)]
pub(crate) struct Alias {
    pub other: Weak<Resource>,
    /// The bytes of the memory that each has.
    pub own: Span,
    pub others: Span,
}

pub(crate) struct View {
    pub image: Arc<Resource>,
    /// As it was given: of a 3D image, the layers may be slices.
    pub range: vk::ImageSubresourceRange,
    pub is_of_slices: bool,
    pub is_alive: Flag,
}

/// A fact that one thread changes and others read. Vulkan's own rules order the two.
pub(crate) struct Flag(AtomicBool);

impl Notes {
    pub fn mutes(&self, id: &str) -> bool {
        self.muted.iter().any(|end| id_ends_with(id, end))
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

impl Resource {
    pub fn new(handle: Handle, size: u64, sharing_mode: vk::SharingMode, facts: Facts) -> Self {
        Self {
            handle,
            slot: 0,
            size: size.max(1),
            is_exclusive: sharing_mode == vk::SharingMode::EXCLUSIVE,
            is_constant: false,
            is_presentable: false,
            is_alive: true.into(),
            is_followed: true.into(),
            has_aliases: false.into(),
            lacks_memory: false.into(),
            has_unseen_writes: false.into(),
            facts,
            notes: Mutex::default(),
        }
    }

    #[inline]
    pub fn grid(&self) -> Option<&Grid> {
        match &self.facts {
            Facts::Image { grid, .. } => Some(grid),
            Facts::Buffer(_) => None,
        }
    }

    #[inline]
    pub fn whole(&self) -> Span {
        Span { start: 0, end: self.size }
    }

    #[inline]
    pub fn image_facts(&self) -> Option<ImageFacts> {
        let Facts::Image { facts, .. } = &self.facts else { return None };
        self.is_alive
            .get()
            .then(|| if self.lacks_memory.get() { facts.bound(false) } else { *facts })
    }

    #[inline]
    pub fn buffer_facts(&self) -> Option<BufferFacts> {
        let Facts::Buffer(facts) = &self.facts else { return None };
        self.is_alive.get().then(|| facts.bound(!self.lacks_memory.get()))
    }

    /// As messages name it.
    pub fn name(&self) -> String {
        match &lock(&self.notes).name {
            Some(name) => format!("{} {name:?}", self.handle.type_name()),
            None => self.handle.to_string(),
        }
    }

    /// The range and the region of an access, as [`spans`](Self::spans) and the pieces take them.
    #[inline]
    pub fn locate(&self, range: &Range, region: Region) -> (Range, Region) {
        let (Some(grid), Range::Subresources(range)) = (self.grid(), range) else {
            return (*range, Region::WHOLE);
        };
        let (range, region) = grid.in_slices(*range, region);
        (
            Range::Subresources(range),
            if region == Region::WHOLE {
                region
            } else {
                grid.opened(region, range.base_mip_level)
            },
        )
    }

    /// Gives `take` the cells of `range`.
    #[inline]
    pub fn spans(&self, range: &Range, mut take: impl FnMut(Span)) -> Result<(), Error> {
        let done = match (range, self.grid()) {
            (&Range::Bytes(start, size), None) => {
                let end =
                    if size == vk::WHOLE_SIZE { Some(self.size) } else { start.checked_add(size) };
                end.filter(|end| start < *end && *end <= self.size)
                    .map(|end| take(Span { start, end }))
            }
            (Range::Subresources(range), Some(grid)) => {
                grid.resolve(range).map(|range| grid.spans(&range, take))
            }
            _ => None,
        };
        done.ok_or_else(|| Error::OutOfRange(self.name(), *range))
    }

    /// The first range of `span`, for a message.
    pub fn range(&self, span: Span) -> Range {
        let Some(grid) = self.grid() else {
            return Range::Bytes(span.start, span.end - span.start);
        };
        let ranges = grid.ranges(span);
        let alike = ranges.iter().filter(|one| {
            (one.base_mip_level, one.level_count)
                == (ranges[0].base_mip_level, ranges[0].level_count)
        });
        Range::Subresources(
            alike.fold(ranges[0], |all, one| all.aspect_mask(all.aspect_mask | one.aspect_mask)),
        )
    }

    #[inline]
    pub fn same_layout(&self, one: Layout, other: Layout, span: Span) -> bool {
        one == other
            || matches!(&self.facts, Facts::Image { grid, usage, .. } if usage.same_layout(one, other, grid.aspects_in(span)))
    }
}

impl View {
    pub fn access(&self, usage: Use) -> Access {
        let (mut range, mut region) = (self.range, Region::WHOLE);
        if self.is_of_slices {
            region = region.in_slices(range.base_array_layer, range.layer_count);
            range = range.base_array_layer(0).layer_count(1);
        }
        Access {
            target: Target { handle: self.image.handle, range: Range::Subresources(range) },
            usage,
            region,
            sight: Sight::Sure,
        }
    }
}

impl Alias {
    /// The cells of `other` that `span` of `own` may share, and whether it surely does. Where in its
    /// memory an image keeps a subresource is not known.
    pub fn map(&self, own: &Resource, span: Span, other: &Resource) -> Option<(Span, bool)> {
        let bytes = match own.grid() {
            None => Span {
                start: self.own.start.saturating_add(span.start),
                end: self.own.start.saturating_add(span.end),
            },
            Some(_) => self.own,
        };
        let shared = Some(bytes.intersection(self.others)).filter(|_| bytes.meets(self.others))?;
        let is_sure = own.grid().is_none() || span == own.whole();
        Some(match other.grid() {
            None => {
                let cells = Span {
                    start: shared.start - self.others.start,
                    end: shared.end - self.others.start,
                };
                (
                    Some(cells.intersection(other.whole()))
                        .filter(|_| cells.meets(other.whole()))?,
                    is_sure,
                )
            }
            Some(_) => (other.whole(), is_sure && (shared == self.others || other.size == 1)),
        })
    }
}
