//! Between Vulkan's subresource ranges and texel boxes, and the regions that stand for them.

use std::ops::Range;

use ash::vk;
use vk_barrier::rules::{Aspects, Format};

use super::region::{Axis, Region};

/// The subresources that an image has.
#[derive(Clone, Copy)]
pub(crate) struct Subresources {
    /// Of a format with planes, the planes.
    pub aspects: Aspects,
    pub levels: u32,
    pub layers: u32,
    pub extent: vk::Extent3D,
    pub is_3d: bool,
    /// Whether each slice of a 3D image has a layout of its own, as under `maintenance9`.
    pub is_sliced: bool,
    /// Whether all aspects have one layout and one owner, so that a barrier must name them all.
    pub is_joint: bool,
}

impl Subresources {
    /// `has_feature` says whether the device has the feature of this name enabled.
    pub fn new(info: &vk::ImageCreateInfo<'_>, has_feature: impl Fn(&str) -> bool) -> Self {
        use vk::ImageCreateFlags as Flags;
        let special = Format::from_raw(info.format.as_raw()).aspects().without(Aspects::COLOR);
        let is_3d = info.image_type == vk::ImageType::TYPE_3D;
        let is_joint = if special == Aspects::DEPTH | Aspects::STENCIL {
            !has_feature("separateDepthStencilLayouts")
        } else {
            special.bits().count() > 1 && !info.flags.contains(Flags::DISJOINT)
        };
        Self {
            aspects: if special.is_empty() { Aspects::COLOR } else { special },
            levels: info.mip_levels.clamp(1, 64),
            layers: info.array_layers.max(1),
            extent: info.extent,
            is_3d,
            is_sliced: is_3d
                && info.flags.contains(Flags::TYPE_2D_ARRAY_COMPATIBLE)
                && has_feature("maintenance9"),
            is_joint,
        }
    }

    pub fn has_planes(&self) -> bool {
        !self.aspects.intersects(Aspects::COLOR | Aspects::DEPTH | Aspects::STENCIL)
    }

    /// Gives `take` the regions of an access to `texels` of each subresource in `range`. There are
    /// two only where the planes that it names are not neighbours. `None` if it lacks the range.
    #[inline]
    pub fn regions(
        &self,
        range: &vk::ImageSubresourceRange,
        texels: Region,
        mut take: impl FnMut(Region),
    ) -> Option<()> {
        let levels = resolve(range.base_mip_level, range.level_count, self.levels)?;
        let layers = resolve(range.base_array_layer, range.layer_count, self.layers)?;
        let mut region = texels;
        for axis in [Axis::X, Axis::Y, Axis::Z].into_iter().filter(|_| texels != Region::ALL) {
            region = region.with_run(axis, texels.along(axis), self.size(axis, levels.start));
        }
        region = region.with_run(Axis::Level, levels, self.levels).with_run(
            Axis::Layer,
            layers,
            self.layers,
        );
        let named = Aspects::from_raw(range.aspect_mask.as_raw().into());
        if named == self.aspects || named.is_empty() || named == Aspects::COLOR && self.has_planes()
        {
            take(region);
            return Some(());
        }
        named.within(self.aspects).then_some(())?;
        let mut indices =
            (0..).zip(self.aspects.bits()).filter(|one| one.1.within(named)).peekable();
        while let Some((first, _)) = indices.next() {
            let count = 1 + u32::from(indices.next_if(|next| next.0 == first + 1).is_some());
            take(region.with_run(Axis::Aspect, first..first + count, self.size(Axis::Aspect, 0)));
        }
        Some(())
    }

    /// [`regions`](Self::regions) for a barrier, whose layers may stand for a 3D image's slices.
    #[inline]
    pub fn barrier_regions(
        &self,
        range: &vk::ImageSubresourceRange,
        take: impl FnMut(Region),
    ) -> Option<()> {
        let mut range = *range;
        let mut texels = Region::ALL;
        if self.is_sliced {
            let slices = resolve(range.base_array_layer, range.layer_count, self.extent.depth)?;
            texels = texels.with(Axis::Z, slices);
        }
        if self.is_3d {
            range = range.base_array_layer(0).layer_count(vk::REMAINING_ARRAY_LAYERS);
        }
        // A barrier on one of two joint aspects is invalid, and drivers take it for one on both.
        if self.is_joint && !self.has_planes() {
            range.aspect_mask = vk::ImageAspectFlags::empty();
        }
        self.regions(&range, texels, take)
    }

    /// How many aspects, levels or layers it has, or how many texels at this level.
    #[inline]
    pub fn size(&self, axis: Axis, level: u32) -> u32 {
        let at_level = |size: u32| (size >> level.min(31)).max(1);
        match axis {
            Axis::Aspect => self.aspects.raw().count_ones(),
            Axis::Level => self.levels,
            Axis::Layer => self.layers,
            Axis::Z => at_level(self.extent.depth),
            Axis::Y => at_level(self.extent.height),
            Axis::X => at_level(self.extent.width),
        }
    }

    /// All that has the same layout and owner as some texel of `region`.
    #[inline]
    pub fn around(&self, region: &Region) -> Region {
        let mut all = region.with_all(Axis::X).with_all(Axis::Y);
        if !self.is_sliced {
            all = all.with_all(Axis::Z);
        }
        if self.is_joint { all.with_all(Axis::Aspect) } else { all }
    }

    pub fn aspects_in(&self, region: &Region) -> Aspects {
        let indices = region.along(Axis::Aspect);
        let inside = (0..).zip(self.aspects.bits()).filter(|(index, _)| indices.contains(index));
        inside.fold(Aspects::EMPTY, |all, (_, aspect)| all | aspect)
    }

    /// The subresources of `region`, with the slices of a sliced image as its layers.
    pub fn range(&self, region: &Region) -> vk::ImageSubresourceRange {
        let levels = close(region.along(Axis::Level), self.levels);
        let layers = match self.is_sliced {
            true => close(region.along(Axis::Z), self.size(Axis::Z, levels.start)),
            false => close(region.along(Axis::Layer), self.layers),
        };
        vk::ImageSubresourceRange {
            aspect_mask: vk::ImageAspectFlags::from_raw(self.aspects_in(region).raw() as u32),
            base_mip_level: levels.start,
            level_count: levels.len() as u32,
            base_array_layer: layers.start,
            layer_count: layers.len() as u32,
        }
    }

    /// Gives `take` the ranges by which barriers name `region`. Each level of a sliced image needs
    /// its own, since it has fewer slices than the last.
    pub fn barrier_ranges(&self, region: &Region, mut take: impl FnMut(vk::ImageSubresourceRange)) {
        let mut range = self.range(region);
        if self.is_joint && self.has_planes() {
            range.aspect_mask = vk::ImageAspectFlags::COLOR;
        }
        if !self.is_sliced {
            return take(range);
        }
        for level in close(region.along(Axis::Level), self.levels) {
            let own = self.range(&region.with(Axis::Level, level..level + 1));
            if own.layer_count > 0 {
                take(own.aspect_mask(range.aspect_mask));
            }
        }
    }
}

/// The run that a base and a count name, unless it is empty or reaches past `size`.
#[inline]
fn resolve(base: u32, count: u32, size: u32) -> Option<Range<u32>> {
    let left = size.checked_sub(base)?;
    let count = if count == vk::REMAINING_ARRAY_LAYERS { left } else { count };
    (1..=left).contains(&count).then(|| base..base + count)
}

fn close(run: Range<u32>, size: u32) -> Range<u32> {
    run.start..if run.end == Region::OPEN { size } else { run.end.min(size) }
}
