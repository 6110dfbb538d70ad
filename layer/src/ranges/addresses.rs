//! The ranges that start at a device address. One that is in no buffer that we know is unseen.

#![allow(dead_code, reason = "a release need not have the commands")]

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as P};
use vk_barrier::Use;
use vk_barrier_tracker::observer::{Certainty, Pointee};

use super::{AccessKind, CommandAccesses};

#[allow(clippy::too_many_arguments, reason = "they are those of Vulkan's commands")]
impl CommandAccesses {
    pub fn memory(
        &mut self,
        kind: AccessKind,
        address: vk::DeviceAddress,
        size: impl TryInto<u64>,
    ) {
        if let Some((at, size @ 1..)) = self.pointee(kind, address).zip(size.try_into().ok()) {
            self.bytes(self.as_device_names_it(kind), at.buffer, at.offset, size.min(at.rest));
        }
    }

    /// Some part of that.
    pub fn some_memory(&mut self, kind: AccessKind, address: vk::DeviceAddress, size: u64) {
        self.memory(kind.at_most(Certainty::Somewhere), address, size);
    }

    /// `count` runs of `size` bytes.
    pub fn strided_memory(
        &mut self,
        kind: AccessKind,
        address: vk::DeviceAddress,
        count: u32,
        stride: impl Into<u64>,
        size: u64,
    ) {
        if let Some(at) = self.pointee(kind, address) {
            self.runs(kind, at.buffer, at.offset, size, [(count.into(), stride.into()), (1, 0)]);
        }
    }

    pub fn memory_results(
        &mut self,
        kind: AccessKind,
        address: vk::DeviceAddress,
        count: u32,
        stride: u64,
        flags: vk::QueryResultFlags,
    ) {
        if let Some(at) = self.pointee(kind, address) {
            self.results(kind, at.buffer, at.offset, count, stride, flags);
        }
    }

    pub fn memory_rows(
        &mut self,
        kind: AccessKind,
        address: vk::DeviceAddress,
        row_length: u32,
        height: u32,
        image: vk::Image,
        layers: &vk::ImageSubresourceLayers,
        extent: &vk::Extent3D,
    ) {
        if let Some(at) = self.pointee(kind, address) {
            self.rows(kind, at.buffer, at.offset, row_length, height, image, layers, extent);
        }
    }

    /// What a pipeline that can be bound indirectly keeps in a buffer.
    pub fn metadata(&mut self, kind: AccessKind, pipeline: vk::Pipeline) {
        if let Some((address, size)) = self.stored.metadata.get(pipeline) {
            self.memory(kind, address, size);
        }
    }

    fn pointee(&mut self, kind: AccessKind, address: vk::DeviceAddress) -> Option<Pointee> {
        let found = self.tracker.pointee(address);
        if found.is_none() && address != 0 {
            self.add_unseen(kind.stages());
        }
        found
    }

    /// Without `rayTracingMaintenance1`, barriers and fixes have only the older stage and access.
    pub(super) fn as_device_names_it(&self, kind: AccessKind) -> AccessKind {
        let usage = match (kind.usage.stage_mask(), kind.usage.access_mask()) {
            _ if self.stored.has_maintenance1 => kind.usage,
            (P::ACCELERATION_STRUCTURE_COPY_KHR, access) => {
                Use::new(P::ACCELERATION_STRUCTURE_BUILD_KHR, access)
            }
            (stage, A::SHADER_BINDING_TABLE_READ_KHR) => Use::new(stage, A::SHADER_STORAGE_READ),
            _ => kind.usage,
        };
        AccessKind { usage, ..kind }
    }
}
