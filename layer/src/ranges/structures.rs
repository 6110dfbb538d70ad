//! The ranges of acceleration structures, and of what building them reads and writes.

#![allow(dead_code, reason = "an `actions.rules` of an earlier release calls none of it")]

use std::ops::Range;

use ash::vk::{self, AccelerationStructureBuildRangeInfoKHR as BuildRange};
use vk_barrier::pointers::{array, optional};
use vk_barrier::rules::ids;
use vk_barrier_tracker::observer::{Certainty, texel_block};

use super::{AccessKind, CommandAccesses};

type Build<'a> = vk::AccelerationStructureBuildGeometryInfoKHR<'a>;

impl CommandAccesses {
    pub fn structure(&mut self, kind: AccessKind, structure: vk::AccelerationStructureKHR) {
        if let Some(at) = self.stored.structures.get(structure) {
            self.bytes(self.as_device_names_it(kind), at.buffer, at.offset, at.size);
        }
    }

    /// The source of each build that is an update.
    pub fn updated_structures(&mut self, kind: AccessKind, builds: &[Build<'_>]) {
        for build in builds.iter().filter(|build| is_update(build)) {
            self.structure(kind, build.src_acceleration_structure);
        }
    }

    /// The vertices, indices, transforms, boxes and instances of each build.
    pub unsafe fn geometries(
        &mut self,
        kind: AccessKind,
        builds: &[Build<'_>],
        ranges: *const *const BuildRange,
    ) {
        // SAFETY: the pointers are the program's, and each build has a range for each geometry.
        unsafe {
            for (build, ranges) in with_lists(builds, ranges) {
                for (index, range) in
                    ranges.iter().enumerate().filter(|one| one.1.primitive_count > 0)
                {
                    geometry(build, index).inspect(|geometry| self.geometry(kind, geometry, range));
                }
            }
        }
    }

    pub unsafe fn scratch(
        &mut self,
        kind: AccessKind,
        builds: &[Build<'_>],
        ranges: *const *const BuildRange,
    ) {
        // SAFETY: the pointers are the program's.
        let all = unsafe { with_lists(builds, ranges) }.filter_map(|(build, ranges)| {
            let counts: Vec<_> = ranges.iter().map(|range| range.primitive_count).collect();
            // SAFETY: the same.
            unsafe { self.scratch_of(build, &counts) }
        });
        self.add_scratch(kind, all.collect(), ids::SHARED_SCRATCH);
    }

    pub unsafe fn indirect_scratch(
        &mut self,
        kind: AccessKind,
        builds: &[Build<'_>],
        counts: *const *const u32,
    ) {
        // SAFETY: the pointers are the program's.
        let all = unsafe {
            with_lists(builds, counts).filter_map(|(build, counts)| self.scratch_of(build, counts))
        };
        self.add_scratch(kind, all.collect(), ids::SHARED_SCRATCH_INDIRECT);
    }

    /// Those that an indirect build reads from memory.
    pub fn build_ranges(
        &mut self,
        kind: AccessKind,
        builds: &[Build<'_>],
        addresses: &[vk::DeviceAddress],
        strides: &[u32],
    ) {
        for ((build, address), stride) in builds.iter().zip(addresses).zip(strides) {
            self.strided_memory(
                kind,
                *address,
                build.geometry_count,
                *stride,
                size_of::<BuildRange>() as u64,
            );
        }
    }

    fn geometry(
        &mut self,
        kind: AccessKind,
        geometry: &vk::AccelerationStructureGeometryKHR<'_>,
        range: &BuildRange,
    ) {
        let count = range.primitive_count;
        let first = |address: vk::DeviceOrHostAddressConstKHR| {
            moved(address, range.primitive_offset.into())
        };
        // SAFETY: its type says which member of the union it has.
        unsafe {
            match geometry.geometry_type {
                vk::GeometryTypeKHR::TRIANGLES => {
                    self.triangles(kind, &geometry.geometry.triangles, range)
                }
                vk::GeometryTypeKHR::AABBS => {
                    let boxes = &geometry.geometry.aabbs;
                    self.strided_memory(
                        kind,
                        first(boxes.data),
                        count,
                        boxes.stride,
                        size_of::<vk::AabbPositionsKHR>() as u64,
                    );
                }
                vk::GeometryTypeKHR::INSTANCES => {
                    let instances = &geometry.geometry.instances;
                    let size = match instances.array_of_pointers {
                        vk::FALSE => size_of::<vk::AccelerationStructureInstanceKHR>(),
                        _ => size_of::<vk::DeviceAddress>(),
                    };
                    self.memory(kind, first(instances.data), u64::from(count) * size as u64);
                }
                _ => {}
            }
        }
    }

    fn triangles(
        &mut self,
        kind: AccessKind,
        data: &vk::AccelerationStructureGeometryTrianglesDataKHR<'_>,
        range: &BuildRange,
    ) {
        let corners = range.primitive_count.saturating_mul(3);
        let stride = data.vertex_stride;
        let skipped = u64::from(range.first_vertex).saturating_mul(stride);
        let size =
            texel_block(data.vertex_format, vk::ImageAspectFlags::COLOR).map_or(1, |block| block.0);
        if data.index_type == vk::IndexType::NONE_KHR {
            let first =
                moved(data.vertex_data, skipped.saturating_add(range.primitive_offset.into()));
            self.strided_memory(kind, first, corners, stride, size);
        } else {
            let index_size = if data.index_type == vk::IndexType::UINT32 { 4 } else { 2 };
            self.memory(
                kind,
                moved(data.index_data, range.primitive_offset.into()),
                u64::from(corners) * index_size,
            );
            // The indices choose among the vertices. Programs often give a last one that is too high,
            // so only the first is held to be theirs.
            let first = moved(data.vertex_data, skipped);
            let others = u64::from(data.max_vertex.saturating_sub(range.first_vertex));
            self.memory(kind, first, size);
            self.memory(
                kind.at_most(Certainty::Likely),
                first.saturating_add(size),
                others.saturating_mul(stride),
            );
        }
        self.memory(
            kind,
            moved(data.transform_data, range.transform_offset.into()),
            size_of::<vk::TransformMatrixKHR>(),
        );
    }

    /// The addresses that a build uses, of which the driver knows how many.
    unsafe fn scratch_of(&self, build: &Build<'_>, primitive_counts: &[u32]) -> Option<Range<u64>> {
        let (device, ask) = self.stored.build_sizes?;
        let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
        // SAFETY: the build is the program's, with a count for each geometry. It is for a device.
        let start = unsafe {
            ask(
                device,
                vk::AccelerationStructureBuildTypeKHR::DEVICE,
                build,
                primitive_counts.as_ptr(),
                &mut sizes,
            );
            build.scratch_data.device_address
        };
        let size =
            if is_update(build) { sizes.update_scratch_size } else { sizes.build_scratch_size };
        (size > 0).then(|| start..start.saturating_add(size))
    }

    /// `id` is that of two builds that share some.
    fn add_scratch(&mut self, kind: AccessKind, mut all: Vec<Range<u64>>, id: &'static str) {
        all.sort_by_key(|addresses| addresses.start);
        if all.windows(2).any(|pair| pair[1].start < pair[0].end) {
            let fix = "give each build scratch memory of its own, or record them one by one with a barrier between";
            self.broken = Some([id, "two of its builds share scratch memory", fix]);
        }
        all.into_iter().for_each(|addresses| {
            self.memory(kind, addresses.start, addresses.end - addresses.start)
        });
    }
}

fn is_update(build: &Build<'_>) -> bool {
    build.mode == vk::BuildAccelerationStructureModeKHR::UPDATE
}

/// An address that is null stays so.
fn moved(address: vk::DeviceOrHostAddressConstKHR, offset: u64) -> vk::DeviceAddress {
    // SAFETY: a command buffer is given device addresses.
    match unsafe { address.device_address } {
        0 => 0,
        start => start.saturating_add(offset),
    }
}

/// Each build with its list. `lists` must have one for each build, as long as that has geometries.
unsafe fn with_lists<'a, T: 'a>(
    builds: &'a [Build<'a>],
    lists: *const *const T,
) -> impl Iterator<Item = (&'a Build<'a>, &'a [T])> {
    // SAFETY: the caller vouches for them.
    let all = builds.iter().zip(unsafe { array(lists, builds.len() as u32) });
    // SAFETY: the same.
    let all = all.map(|(build, list)| (build, unsafe { array(*list, build.geometry_count) }));
    all.filter(|(build, list)| list.len() == build.geometry_count as usize)
}

unsafe fn geometry<'a>(
    build: &Build<'a>,
    index: usize,
) -> Option<&'a vk::AccelerationStructureGeometryKHR<'a>> {
    // SAFETY: one of the two arrays is null, and the other is the program's.
    unsafe {
        let listed = array(build.p_geometries, build.geometry_count).get(index);
        listed.or_else(|| optional(*array(build.pp_geometries, build.geometry_count).get(index)?))
    }
}
