//! A part of a resource as a box, so that buffers and images are cut and compared by the same code.

use std::hash::BuildHasher;
use std::ops::Range;

/// A run of bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub start: u64,
    pub end: u64,
}

/// The dimensions of an image, from the coarsest to the finest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Axis {
    /// The image's aspects or planes, counted from 0.
    Aspect,
    Level,
    Layer,
    Z,
    Y,
    X,
}

/// Some bytes of a buffer, or a box of an image's aspects, levels, layers and texels.
///
/// A side that reaches the end of its resource is left open, so all of any resource is
/// [`Region::ALL`]. A buffer is open on every axis. An image is open in its bytes, because a
/// subresource may lie anywhere in them; only a write through an alias cuts those.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Region {
    pub bytes: Span,
    starts: [u16; AXES],
    ends: [u16; AXES],
}

/// Two more than there are, which stay open. The compiler then compares all of them at once.
const AXES: usize = 8;

impl Span {
    pub const ALL: Self = Self { start: 0, end: u64::MAX };

    #[inline]
    pub fn within(self, other: Self) -> bool {
        other.start <= self.start && self.end <= other.end
    }

    #[inline]
    pub fn hull(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        Self { start: self.start.max(other.start), end: self.end.min(other.end) }
    }
}

impl Region {
    pub const ALL: Self = Self::of_bytes(Span::ALL);
    pub const NOTHING: Self = Self::of_bytes(Span { start: 0, end: 0 });
    /// The end of an open side.
    pub const OPEN: u32 = u16::MAX as u32;

    #[inline]
    pub const fn of_bytes(bytes: Span) -> Self {
        Self { bytes, starts: [0; AXES], ends: [u16::MAX; AXES] }
    }

    #[inline]
    pub fn with_bytes(self, bytes: Span) -> Self {
        Self { bytes, ..self }
    }

    pub fn first_byte(self) -> Self {
        self.with_bytes(Span { start: self.bytes.start, end: self.bytes.start.saturating_add(1) })
    }

    #[inline]
    pub fn along(&self, axis: Axis) -> Range<u32> {
        self.starts[axis as usize].into()..self.ends[axis as usize].into()
    }

    #[inline]
    pub fn with(mut self, axis: Axis, run: Range<u32>) -> Self {
        self.starts[axis as usize] = run.start.min(Self::OPEN) as u16;
        self.ends[axis as usize] = run.end.min(Self::OPEN) as u16;
        self
    }

    /// [`with`](Self::with) on an axis of this `size`. What lies beyond that is left out.
    #[inline]
    pub fn with_run(self, axis: Axis, run: Range<u32>, size: u32) -> Self {
        let open = |side: u32| if side >= size { Self::OPEN } else { side };
        self.with(axis, open(run.start)..open(run.end))
    }

    #[inline]
    pub fn with_all(self, axis: Axis) -> Self {
        self.with(axis, 0..Self::OPEN)
    }

    /// A number by which a region can be known again.
    #[inline]
    pub fn fingerprint(&self) -> u32 {
        rustc_hash::FxBuildHasher.hash_one(self) as u32
    }

    #[inline]
    pub fn is_all(&self) -> bool {
        Self::ALL.within(self)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.meets(self)
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        let Self { bytes, starts, ends } = self.intersection(other);
        (0..AXES).fold(bytes.start < bytes.end, |all, axis| all & (starts[axis] < ends[axis]))
    }

    #[inline]
    pub fn within(&self, other: &Self) -> bool {
        let within = |axis: usize| {
            (other.starts[axis] <= self.starts[axis]) & (self.ends[axis] <= other.ends[axis])
        };
        (0..AXES).fold(self.bytes.within(other.bytes), |all, axis| all & within(axis))
    }

    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        Self {
            bytes: self.bytes.intersection(other.bytes),
            starts: std::array::from_fn(|axis| self.starts[axis].max(other.starts[axis])),
            ends: std::array::from_fn(|axis| self.ends[axis].min(other.ends[axis])),
        }
    }

    /// The least box that has both.
    #[inline]
    pub fn hull(&self, other: &Self) -> Self {
        Self {
            bytes: self.bytes.hull(other.bytes),
            starts: std::array::from_fn(|axis| self.starts[axis].min(other.starts[axis])),
            ends: std::array::from_fn(|axis| self.ends[axis].max(other.ends[axis])),
        }
    }

    /// The box that has both and nothing else, if they touch and there is one.
    pub fn joined(&self, other: &Self) -> Option<Self> {
        let differs = |axis: &usize| {
            self.starts[*axis] != other.starts[*axis] || self.ends[*axis] != other.ends[*axis]
        };
        let mut axes = (0..AXES).filter(differs);
        let touches = match (axes.next(), axes.next()) {
            (None, _) => self.bytes.start <= other.bytes.end && other.bytes.start <= self.bytes.end,
            (Some(axis), None) if self.bytes == other.bytes => {
                self.starts[axis] <= other.ends[axis] && other.starts[axis] <= self.ends[axis]
            }
            _ => false,
        };
        touches.then(|| self.hull(other))
    }

    /// Gives `take` the boxes that are left when `other`, which it must meet, is taken out of it.
    pub fn subtract(mut self, other: &Self, mut take: impl FnMut(Self)) {
        if self.bytes.start < other.bytes.start {
            take(self.with_bytes(Span { start: self.bytes.start, end: other.bytes.start }));
        }
        if other.bytes.end < self.bytes.end {
            take(self.with_bytes(Span { start: other.bytes.end, end: self.bytes.end }));
        }
        self.bytes = self.bytes.intersection(other.bytes);
        for axis in 0..AXES {
            if self.starts[axis] < other.starts[axis] {
                let mut before = self;
                before.ends[axis] = other.starts[axis];
                take(before);
                self.starts[axis] = other.starts[axis];
            }
            if other.ends[axis] < self.ends[axis] {
                let mut after = self;
                after.starts[axis] = other.ends[axis];
                take(after);
                self.ends[axis] = other.ends[axis];
            }
        }
    }
}
