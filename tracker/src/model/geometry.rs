//! Every resource is a line of cells: a buffer's bytes, or an image's aspects by levels by layers.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::{Aspects, Format};

/// A run of cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: u64,
    pub end: u64,
}

/// A box of texels within a subresource: the least coordinates, and those past the greatest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Region([u16; 3], [u16; 3]);

/// The subresources of an image.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Grid {
    /// Those that have cells. Of a format with planes, the planes.
    pub aspects: Aspects,
    pub levels: u32,
    pub layers: u32,
    pub extent: [u32; 3],
    /// Whether its layers are the slices of a 3D image, of which later levels have fewer.
    pub is_sliced: bool,
}

impl Span {
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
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
    pub const WHOLE: Self = Self([0; 3], [u16::MAX; 3]);

    #[inline]
    pub fn new(offset: vk::Offset3D, extent: vk::Extent3D) -> Self {
        let (starts, sizes) = (
            [offset.x, offset.y, offset.z].map(i64::from),
            [extent.width, extent.height, extent.depth],
        );
        let cut = |value: i64| value.clamp(0, u16::MAX.into()) as u16;
        Self(starts.map(cut), [0, 1, 2].map(|axis| cut(starts[axis] + i64::from(sizes[axis]))))
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.0[axis].max(other.0[axis]) < self.1[axis].min(other.1[axis]))
    }

    #[inline]
    pub fn within(&self, other: &Self) -> bool {
        (0..3).all(|axis| other.0[axis] <= self.0[axis] && self.1[axis] <= other.1[axis])
    }

    /// The same texels of these slices of a 3D image.
    pub fn in_slices(mut self, first: u32, count: u32) -> Self {
        [self.0[2], self.1[2]] =
            [first, first.saturating_add(count)].map(|slice| slice.min(u16::MAX.into()) as u16);
        self
    }
}

impl Grid {
    pub fn new(info: &vk::ImageCreateInfo<'_>, is_sliced: bool) -> Self {
        let format = Format::from_raw(info.format.as_raw());
        let planes = format.aspects().without(Aspects::COLOR);
        Self {
            aspects: if planes.is_empty() { Aspects::COLOR } else { planes },
            levels: info.mip_levels.clamp(1, 64),
            layers: if is_sliced { info.extent.depth } else { info.array_layers }.max(1),
            is_sliced,
            extent: [info.extent.width, info.extent.height, info.extent.depth],
        }
    }

    #[inline]
    pub fn size(&self) -> u64 {
        u64::from(self.aspects.raw().count_ones()) * self.per_aspect()
    }

    pub fn has_planes(&self) -> bool {
        !self.aspects.intersects(Aspects::COLOR | Aspects::DEPTH | Aspects::STENCIL)
    }

    /// `range` with its counts and aspects spelled out, unless it is empty or reaches outside.
    #[inline]
    pub fn resolve(&self, range: &vk::ImageSubresourceRange) -> Option<vk::ImageSubresourceRange> {
        let count = |base: u32, count: u32, size: u32| {
            let left = size.checked_sub(base)?;
            Some(if count == !0 { left } else { count }).filter(|count| (1..=left).contains(count))
        };
        let named = Aspects::from_raw(range.aspect_mask.as_raw().into());
        let is_all = named.is_empty() || named == Aspects::COLOR && self.has_planes();
        let aspects = Some(if is_all { self.aspects } else { named })
            .filter(|some| some.within(self.aspects))?;
        Some(vk::ImageSubresourceRange {
            aspect_mask: vk::ImageAspectFlags::from_raw(aspects.raw() as u32),
            level_count: count(range.base_mip_level, range.level_count, self.levels)?,
            layer_count: count(range.base_array_layer, range.layer_count, self.layers)?,
            ..*range
        })
    }

    /// The cells of a resolved range, in as few runs as they make.
    #[inline]
    pub fn spans(&self, range: &vk::ImageSubresourceRange, mut take: impl FnMut(Span)) {
        let (layers, mut open) = (u64::from(self.layers), None::<Span>);
        let is_solid = range.layer_count == self.layers && !self.is_sliced;
        let (runs, length) = if is_solid { (1, range.level_count) } else { (range.level_count, 1) };
        for (index, aspect) in (0..).zip(self.aspects.bits()) {
            let runs =
                if aspect.raw() & u64::from(range.aspect_mask.as_raw()) == 0 { 0 } else { runs };
            for level in range.base_mip_level..range.base_mip_level + runs {
                let start = index * self.per_aspect()
                    + u64::from(level) * layers
                    + u64::from(range.base_array_layer);
                let left = if self.is_sliced {
                    self.slices(level).saturating_sub(range.base_array_layer)
                } else {
                    !0
                };
                let end = start + u64::from(length) * u64::from(range.layer_count.min(left));
                if start == end {
                    continue;
                }
                open = Some(match open {
                    Some(last) if last.end == start => Span { end, ..last },
                    last => {
                        last.map(&mut take);
                        Span { start, end }
                    }
                });
            }
        }
        open.map(take);
    }

    /// The ranges, each of one aspect, that make up `span`.
    pub fn ranges(
        &self,
        Span { mut start, end }: Span,
    ) -> SmallVec<[vk::ImageSubresourceRange; 6]> {
        let (layers, mut ranges) = (u64::from(self.layers), SmallVec::new());
        while start < end {
            let (level, layer) = (start % self.per_aspect() / layers, start % layers);
            let (level_count, layer_count) = match (end - start) / layers {
                levels @ 1.. if layer == 0 => (levels.min(u64::from(self.levels) - level), layers),
                _ => (1, (end - start).min(layers - layer)),
            };
            ranges.push(vk::ImageSubresourceRange {
                aspect_mask: vk::ImageAspectFlags::from_raw(self.aspect_at(start).raw() as u32),
                base_mip_level: level as u32,
                level_count: level_count as u32,
                base_array_layer: layer as u32,
                layer_count: layer_count as u32,
            });
            start += level_count * layer_count;
        }
        ranges
    }

    /// The aspects that `span` has cells of.
    pub fn aspects_in(&self, span: Span) -> Aspects {
        let indices = span.start / self.per_aspect()..=(span.end - 1) / self.per_aspect();
        indices.fold(Aspects::EMPTY, |all, index| all | self.aspect_at(index * self.per_aspect()))
    }

    /// `region`, open on each side where it reaches the edge of this level.
    #[inline]
    pub fn opened(&self, mut region: Region, level: u32) -> Region {
        for (end, size) in region.1.iter_mut().zip(self.extent) {
            if u32::from(*end) >= (size >> level.min(31)).max(1) {
                *end = u16::MAX;
            }
        }
        region
    }

    /// Where each slice has its own state, the cells of an access are the slices of its region.
    #[inline]
    pub fn in_slices(
        &self,
        range: vk::ImageSubresourceRange,
        mut region: Region,
    ) -> (vk::ImageSubresourceRange, Region) {
        if !self.is_sliced {
            return (range, region);
        }
        let (first, past) = (
            u32::from(std::mem::take(&mut region.0[2])),
            u32::from(std::mem::replace(&mut region.1[2], u16::MAX)),
        );
        (
            range.base_array_layer(first).layer_count(past.min(self.layers).saturating_sub(first)),
            region,
        )
    }

    fn slices(&self, level: u32) -> u32 {
        (self.layers >> level.min(31)).max(1)
    }

    fn aspect_at(&self, cell: u64) -> Aspects {
        self.aspects.bits().nth((cell / self.per_aspect()) as usize).unwrap_or(Aspects::COLOR)
    }

    #[inline]
    fn per_aspect(&self) -> u64 {
        u64::from(self.levels) * u64::from(self.layers)
    }
}
