//! The ranges of `registry/actions.rules`, as the transfer commands of a frame declare them.
//!
//! The layer must never say that a command touches more than it does. A frame must never say less,
//! so where a range has gaps or depends on the driver, these have all that it may be.

use ash::vk::{self, ImageLayout};
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Stages};

use super::commands::Frame;
use super::generated::BLOCKS;
use super::queues::Queues;
use crate::model::{Access, Error};

/// The layouts that a transfer has its images in.
pub(super) struct TransferLayouts {
    pub read: ImageLayout,
    pub written: ImageLayout,
}

/// The bytes and the extent of a texel block.
pub fn texel_block(format: vk::Format, aspects: vk::ImageAspectFlags) -> Option<(u64, [u32; 3])> {
    let key = (format.as_raw(), aspects.as_raw());
    let key_of = |row: &(i32, u32, u8, [u8; 3])| (row.0, row.1);
    // The usual formats count from 1 and have a row each, so they need no search.
    let usual = BLOCKS.get((key.0 as usize).wrapping_sub(1)).filter(|row| key_of(row) == key);
    let row = usual.or_else(|| BLOCKS.get(BLOCKS.binary_search_by_key(&key, key_of).ok()?))?;
    Some((row.2.into(), row.3.map(u32::from)))
}

/// What a clause of `actions.rules` says, as a use.
pub const fn touching(stages: Stages, accesses: Accesses) -> Use {
    let stages = vk::PipelineStageFlags2::from_raw(stages.raw());
    Use::new(stages, vk::AccessFlags2::from_raw(accesses.raw()))
}

#[allow(clippy::too_many_arguments, reason = "they are those of Vulkan's commands")]
impl Frame<'_> {
    #[inline]
    pub(super) fn begin_transfer(&mut self) -> Result<(), Error> {
        self.gather(&[], Stages::EMPTY)
    }

    /// Chooses the layouts, and records the barriers that the ranges since the beginning need.
    #[track_caller]
    pub(super) fn prepare_transfer(
        &mut self,
        name: &'static str,
    ) -> Result<TransferLayouts, Error> {
        if self.queues.command.accesses.is_empty() {
            return Err(Error::Misplaced("a transfer needs at least one region"));
        }
        let layouts = match self.reads_and_writes_one_subresource()? {
            true => TransferLayouts { read: ImageLayout::GENERAL, written: ImageLayout::GENERAL },
            false => TransferLayouts {
                read: ImageLayout::TRANSFER_SRC_OPTIMAL,
                written: ImageLayout::TRANSFER_DST_OPTIMAL,
            },
        };
        for access in self.queues.command.accesses.iter_mut().filter(|one| one.is_of_image()) {
            let layout = if is_write(access) { layouts.written } else { layouts.read };
            access.usage = access.usage.in_layout(layout);
        }
        self.prepare(name)?;
        Ok(layouts)
    }

    /// `size` may be `WHOLE_SIZE`.
    #[inline]
    pub(super) fn bytes(&mut self, usage: Use, buffer: vk::Buffer, offset: u64, size: u64) {
        self.add(Access::buffer(buffer, usage).byte_range(offset, size));
    }

    #[inline]
    pub(super) fn words(&mut self, usage: Use, buffer: vk::Buffer, offset: u64, size: u64) {
        self.bytes(usage, buffer, offset, size);
    }

    /// How many values a query has depends on its pool, which we do not know.
    pub(super) fn results(
        &mut self,
        usage: Use,
        buffer: vk::Buffer,
        offset: u64,
        _count: u32,
        _stride: u64,
        _flags: vk::QueryResultFlags,
    ) {
        self.bytes(usage, buffer, offset, vk::WHOLE_SIZE);
    }

    /// In the buffer of a copy with `image`, all from the first texel block to the last.
    pub(super) fn rows(
        &mut self,
        usage: Use,
        buffer: vk::Buffer,
        offset: u64,
        row_length: u32,
        height: u32,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        extent: &vk::Extent3D,
    ) {
        let resource = self.recording().look_up(image.into()).ok();
        let size = resource.and_then(|resource| resource.image()).and_then(|image| {
            let (bytes, block) = texel_block(image.format, layers.aspect_mask)?;
            let blocks = |texels: u32, axis: usize| u64::from(texels.div_ceil(block[axis]));
            let left = image.subresources.layers.checked_sub(layers.base_array_layer)?;
            let slices = blocks(extent.depth, 2) * u64::from(layers.layer_count.min(left));
            let rows_before_last = (slices.checked_sub(1)?)
                .checked_mul(blocks(height.max(extent.height), 1))?
                .checked_add(blocks(extent.height, 1).checked_sub(1)?)?;
            rows_before_last
                .checked_mul(blocks(row_length.max(extent.width), 0))?
                .checked_add(blocks(extent.width, 0))?
                .checked_mul(bytes)
        });
        self.bytes(usage, buffer, offset, size.unwrap_or(vk::WHOLE_SIZE));
    }

    #[inline]
    pub(super) fn levels(
        &mut self,
        usage: Use,
        image: vk::Image,
        range: &vk::ImageSubresourceRange,
    ) {
        self.add(Access::image(image, usage).range(*range));
    }

    #[inline]
    pub(super) fn texels(
        &mut self,
        usage: Use,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        offset: &vk::Offset3D,
        extent: &vk::Extent3D,
    ) {
        self.add(Access::image(image, usage).subresource(layers).texels(*offset, *extent));
    }

    /// The extent counts in the source's blocks and slices, so all texels are taken to be touched.
    #[inline]
    pub(super) fn blocks(
        &mut self,
        usage: Use,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        _offset: &vk::Offset3D,
        _extent: &vk::Extent3D,
        _source: vk::Image,
    ) {
        self.add(Access::image(image, usage).subresource(layers));
    }

    /// A blit's filter may read beyond the corners, so all texels are taken to be touched.
    #[inline]
    pub(super) fn corners(
        &mut self,
        usage: Use,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        _corners: &[vk::Offset3D; 2],
    ) {
        self.add(Access::image(image, usage).subresource(layers));
    }

    #[inline]
    fn add(&mut self, access: Access) {
        self.queues.command.accesses.push(access);
    }

    /// Such a subresource cannot be in the layout of a source and in that of a destination.
    fn reads_and_writes_one_subresource(&mut self) -> Result<bool, Error> {
        let Queues { schedule, command, .. } = self.queues;
        let images = || command.accesses.iter().filter(|one| one.is_of_image());
        let Some(written) = images().find(|one| is_write(one)) else { return Ok(false) };
        let reads = || images().filter(|one| !is_write(one) && one.handle == written.handle);
        if reads().next().is_none() {
            return Ok(false);
        }
        let image = schedule.next_slot(self.queue).recording.look_up(written.handle)?;
        let mut writes = images().filter(|one| is_write(one));
        Ok(writes.any(|write| reads().any(|read| image.shared_subresources(read, write).is_some())))
    }
}

#[inline]
fn is_write(access: &Access) -> bool {
    access.usage.access_mask().contains(vk::AccessFlags2::TRANSFER_WRITE)
}
