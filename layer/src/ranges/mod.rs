//! The ranges of `registry/actions.rules`: each turns a command's arguments into accesses.

mod addresses;
mod structures;

use std::sync::Arc;

use ash::vk::{self, Handle as _};
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier_tracker::observer::{Certainty, Observer, texel_block, touching, worded};
use vk_barrier_tracker::{Access, Finding};

use crate::table::Table;

/// The usages whose every access is declared, but for those of commands that say they have more:
/// those of Vulkan 1.0, and four others. A ray reaches acceleration structures that nothing names.
pub(crate) const SEEN_ON_BUFFERS: vk::BufferUsageFlags = {
    use vk::BufferUsageFlags as B;
    B::from_raw(
        (B::INDIRECT_BUFFER.as_raw() * 2 - 1)
            | B::SHADER_DEVICE_ADDRESS.as_raw()
            | B::CONDITIONAL_RENDERING_EXT.as_raw()
            | B::SHADER_BINDING_TABLE_KHR.as_raw()
            | B::ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR.as_raw(),
    )
};

/// Of more rows than this with gaps between them, only the first and the last few are sure.
const MAX_ROWS: u64 = 64;

/// What a command does with one of its resources.
#[derive(Clone, Copy)]
pub(crate) struct AccessKind {
    usage: Use,
    certainty: Certainty,
    /// The VUID of a null handle.
    null_id: Option<&'static str>,
    /// The VUID of an image that is said to be in `UNDEFINED`.
    undefined_id: Option<&'static str>,
}

/// The accesses of one command.
pub(crate) struct CommandAccesses {
    tracker: Observer,
    stored: Arc<Stored>,
    pub all: Vec<Access>,
    /// The stages at which it may access more than that. Advice must allow for it.
    pub unseen: Stages,
    /// The last rule that an argument breaks: its id, what is wrong, and what to do.
    broken: Option<[&'static str; 3]>,
}

/// The objects of a device that are stored in buffers, and what is needed to follow their commands.
#[derive(Default)]
pub(crate) struct Stored {
    pub structures: Table<vk::AccelerationStructureKHR, Storage>,
    /// The address and the size of the metadata of each pipeline that can be bound indirectly.
    pub metadata: Table<vk::Pipeline, (vk::DeviceAddress, u64)>,
    pub build_sizes: Option<(vk::Device, vk::PFN_vkGetAccelerationStructureBuildSizesKHR)>,
    /// Whether copies of structures have a stage of their own, and binding tables an access.
    pub has_maintenance1: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Storage {
    pub buffer: vk::Buffer,
    pub offset: u64,
    pub size: u64,
}

impl AccessKind {
    pub const fn certain(stages: Stages, accesses: Accesses) -> Self {
        let usage = touching(stages, accesses);
        Self { usage, certainty: Certainty::Certain, null_id: None, undefined_id: None }
    }

    pub const fn possible(stages: Stages, accesses: Accesses) -> Self {
        Self { certainty: Certainty::Possible, ..Self::certain(stages, accesses) }
    }

    pub const fn needing_handle(self, null_id: &'static str) -> Self {
        Self { null_id: Some(null_id), ..self }
    }

    fn stages(self) -> Stages {
        Stages::from_raw(self.usage.stage_mask().as_raw())
    }

    /// The same with no more than this certainty.
    fn at_most(self, certainty: Certainty) -> Self {
        Self { certainty: self.certainty.min(certainty), ..self }
    }

    pub const fn needing_layout(self, undefined_id: &'static str) -> Self {
        Self { undefined_id: Some(undefined_id), ..self }
    }
}

#[allow(clippy::too_many_arguments, reason = "they are those of Vulkan's commands")]
impl CommandAccesses {
    pub fn new(tracker: Observer, stored: Arc<Stored>) -> Self {
        Self { tracker, stored, all: Vec::new(), unseen: Stages::EMPTY, broken: None }
    }

    /// Takes the finding about the arguments of `command`, if they are invalid.
    #[inline]
    pub fn finding(&mut self, command: &'static str) -> Option<Finding> {
        self.broken.take().map(|[id, text, fix]| worded(id, command, text, fix))
    }

    #[inline]
    pub fn add_unseen(&mut self, stages: Stages) {
        self.unseen = self.unseen | stages;
    }

    #[inline]
    pub fn bytes(&mut self, kind: AccessKind, buffer: vk::Buffer, offset: u64, size: u64) {
        self.add(kind, buffer.as_raw(), part(buffer, kind.usage, offset, size));
    }

    /// As `bytes`, but `WHOLE_SIZE` ends with the buffer's last whole word.
    #[inline]
    pub fn words(&mut self, kind: AccessKind, buffer: vk::Buffer, offset: u64, size: u64) {
        let whole = (size == vk::WHOLE_SIZE).then(|| self.tracker.size(buffer)).flatten();
        self.bytes(kind, buffer, offset, whole.map_or(size, |all| all.saturating_sub(offset) & !3));
    }

    /// `count` runs of `size` bytes.
    pub fn strided(
        &mut self,
        kind: AccessKind,
        buffer: vk::Buffer,
        offset: u64,
        count: u32,
        stride: u32,
        size: u64,
    ) {
        self.runs(kind, buffer, offset, size, [(count.into(), stride.into()), (1, 0)]);
    }

    /// Of each query, the first value, which every kind has.
    pub fn results(
        &mut self,
        kind: AccessKind,
        buffer: vk::Buffer,
        offset: u64,
        count: u32,
        stride: u64,
        flags: vk::QueryResultFlags,
    ) {
        let size = if flags.contains(vk::QueryResultFlags::TYPE_64) { 8 } else { 4 };
        let values = if flags.contains(vk::QueryResultFlags::WITH_AVAILABILITY) { 2 } else { 1 };
        if stride > size * values {
            // A query of statistics has several values, which may fill the stride.
            let span = stride.saturating_mul(count.into());
            self.bytes(kind.at_most(Certainty::Possible), buffer, offset, span);
        }
        self.runs(kind, buffer, offset, size * values, [(count.into(), stride), (1, 0)]);
    }

    /// The rows of texel blocks in the buffer of a copy with `image`.
    pub fn rows(
        &mut self,
        kind: AccessKind,
        buffer: vk::Buffer,
        offset: u64,
        row_length: u32,
        height: u32,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        extent: &vk::Extent3D,
    ) {
        let Some((bytes, size)) = self.block(image, layers) else { return };
        let blocks = |texels: u32, axis: usize| u64::from(texels.div_ceil(size[axis]));
        let row = blocks(row_length.max(extent.width), 0) * bytes;
        let slice = row.saturating_mul(blocks(height.max(extent.height), 1));
        let layer_count = match layers.layer_count {
            vk::REMAINING_ARRAY_LAYERS => {
                self.tracker.layers(image).unwrap_or(0).saturating_sub(layers.base_array_layer)
            }
            count => count,
        };
        let slices = blocks(extent.depth, 2) * u64::from(layer_count);
        self.runs(
            kind,
            buffer,
            offset,
            blocks(extent.width, 0) * bytes,
            [(blocks(extent.height, 1), row), (slices, slice)],
        );
    }

    #[inline]
    pub fn levels(
        &mut self,
        kind: AccessKind,
        image: vk::Image,
        layout: vk::ImageLayout,
        range: &vk::ImageSubresourceRange,
    ) {
        let access = self.image(kind, image, layout).range(*range);
        self.add(kind, image.as_raw(), access);
    }

    pub fn layers(
        &mut self,
        kind: AccessKind,
        image: vk::Image,
        layout: vk::ImageLayout,
        layers: &vk::ImageSubresourceLayers,
    ) {
        let access = self.image(kind, image, layout).subresource(layers);
        self.add(kind, image.as_raw(), access);
    }

    #[inline]
    pub fn texels(
        &mut self,
        kind: AccessKind,
        image: vk::Image,
        layout: vk::ImageLayout,
        layers: &vk::ImageSubresourceLayers,
        offset: &vk::Offset3D,
        extent: &vk::Extent3D,
    ) {
        let access = self.image(kind, image, layout).subresource(layers).texels(*offset, *extent);
        self.add(kind, image.as_raw(), access);
    }

    /// As many texel blocks as `extent` has of `source`.
    pub fn blocks(
        &mut self,
        kind: AccessKind,
        image: vk::Image,
        layout: vk::ImageLayout,
        layers: &vk::ImageSubresourceLayers,
        offset: &vk::Offset3D,
        extent: &vk::Extent3D,
        source: vk::Image,
    ) {
        let [from, to] =
            [source, image].map(|image| self.block(image, layers).map_or([1; 3], |block| block.1));
        let scale = |texels: u32, axis: usize| texels.div_ceil(from[axis]).saturating_mul(to[axis]);
        let extent = vk::Extent3D {
            width: scale(extent.width, 0),
            height: scale(extent.height, 1),
            depth: scale(extent.depth, 2),
        };
        self.texels(kind, image, layout, layers, offset, &extent);
    }

    /// The box between two corners, in either order.
    pub fn corners(
        &mut self,
        kind: AccessKind,
        image: vk::Image,
        layout: vk::ImageLayout,
        layers: &vk::ImageSubresourceLayers,
        [a, b]: &[vk::Offset3D; 2],
    ) {
        let offset = vk::Offset3D { x: a.x.min(b.x), y: a.y.min(b.y), z: a.z.min(b.z) };
        let extent = vk::Extent3D {
            width: a.x.abs_diff(b.x),
            height: a.y.abs_diff(b.y),
            depth: a.z.abs_diff(b.z),
        };
        self.texels(kind, image, layout, layers, &offset, &extent);
    }

    #[inline]
    fn image(&mut self, kind: AccessKind, image: vk::Image, layout: vk::ImageLayout) -> Access {
        if let Some(id) = kind.undefined_id.filter(|_| layout == vk::ImageLayout::UNDEFINED) {
            let fix = "transition the image to a layout for transfers, and name that";
            self.broken =
                Some([id, "it names the layout UNDEFINED, in which no image can be used", fix]);
        }
        Access::image(image, kind.usage.in_layout(layout))
    }

    fn block(
        &self,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
    ) -> Option<(u64, [u32; 3])> {
        texel_block(self.tracker.format(image)?, layers.aspect_mask)
    }

    /// Runs of `size` bytes, along two axes that each have a count and a stride.
    fn runs(
        &mut self,
        kind: AccessKind,
        buffer: vk::Buffer,
        offset: u64,
        mut size: u64,
        mut axes: [(u64, u64); 2],
    ) {
        if axes.iter().any(|axis| axis.0 == 0) {
            return;
        }
        for (count, stride) in &mut axes {
            if *count > 1 && *stride > size {
                break;
            }
            size = (*count - 1).saturating_mul(*stride).saturating_add(size);
            *count = 1;
        }
        let all = axes[0].0.saturating_mul(axes[1].0);
        let start = |run: u64| {
            offset
                .saturating_add((run % axes[0].0).saturating_mul(axes[0].1))
                .saturating_add((run / axes[0].0).saturating_mul(axes[1].1))
        };
        let (front, back) = if all <= MAX_ROWS { (all, all) } else { (4, all - 4) };
        if front < back {
            self.bytes(
                kind.at_most(Certainty::Possible),
                buffer,
                start(front),
                start(back).saturating_sub(start(front)),
            );
        }
        (0..front).chain(back..all).for_each(|run| self.bytes(kind, buffer, start(run), size));
    }

    #[inline]
    fn add(&mut self, kind: AccessKind, handle: u64, access: Access) {
        if handle == 0 {
            let fix = "pass the resource that you have created";
            self.broken = kind.null_id.map(|id| [id, "the handle is null", fix]);
        } else {
            self.all.push(kind.certainty.of(access))
        }
    }
}

/// `size` may be `WHOLE_SIZE`.
#[inline]
pub(crate) fn part(buffer: vk::Buffer, usage: Use, offset: u64, size: u64) -> Access {
    Access::buffer(buffer, usage).byte_range(offset, size)
}
