//! Device addresses: in shaders, in commands, and in the builds of acceleration structures.

use std::ffi::c_void;

use ash::vk::{
    self, AccessFlags2 as A, BufferUsageFlags as B, DescriptorType as T, PipelineStageFlags2 as P,
};
use vk_barrier::Use;
use vk_barrier_tests::device::{Gpu, Slot};

use super::{EVERYTHING, RAW, WAW, fill, heard, named};

const BUILT: Use =
    Use::new(P::ACCELERATION_STRUCTURE_BUILD_KHR, A::ACCELERATION_STRUCTURE_WRITE_KHR);

fn addressed(gpu: &Gpu, size: usize, usage: B) -> (vk::Buffer, vk::DeviceAddress) {
    let usage =
        usage | B::SHADER_DEVICE_ADDRESS | B::STORAGE_BUFFER | B::TRANSFER_DST | B::TRANSFER_SRC;
    let buffer = named(gpu, gpu.buffer(&vec![0; size], usage).handle);
    (buffer, gpu.address(buffer))
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_pointer_from_push_constants_reaches_its_block() {
    let gpu = &Gpu::new(EVERYTHING);
    let interface = gpu.interface(&[Slot::one(T::STORAGE_BUFFER)]);
    // Each is given the address of byte 64, and reads a block of 32 bytes from byte 128 on.
    let shapes = [
        ("Block block;", "Block(uint64_t(block) + 64)"),
        ("uint64_t address;", "Block(address + 64)"),
        ("uvec2 words;", "Block(words + uvec2(64, 0))"),
        ("uint low; uint high;", "Block((uint64_t(high) << 32 | low) + 64)"),
    ];
    for (members, pointer) in shapes {
        for mode in ["", "// optimized"] {
            let source = format!(
                "layout(buffer_reference) buffer Block {{ uvec4 first; uvec4 second; }};
                layout(push_constant) uniform Pushed {{ {members} }};
                shared uint sink;
                uint second(Block own) {{ return own.second.x; }}
                void main() {{ atomicAdd(sink, second({pointer})); }} {mode}"
            );
            let pipeline = gpu.kernel(interface, &source, None);
            for (filled, races) in [(0..128, false), (156..160, true), (160..256, false)] {
                let (buffer, address) = addressed(gpu, 256, B::empty());
                gpu.record(|commands| {
                    fill(gpu, commands, buffer, filled.clone());
                    gpu.bind(commands, pipeline);
                    gpu.push(
                        commands,
                        interface,
                        &[(address + 64) as u32, ((address + 64) >> 32) as u32],
                    );
                    unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
                });
                assert_eq!(heard(gpu), [RAW][..usize::from(races)], "{pointer} {mode}: {filled:?}");
            }
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn commands_that_name_memory_by_address_are_followed() {
    /// `VkDeviceAddressRangeKHR`, `VkDeviceMemoryCopyKHR` and `VkCopyDeviceMemoryInfoKHR`, which ash lacks.
    #[repr(C)]
    struct Range(u64, u64);
    #[repr(C)]
    struct Region(i32, *const c_void, Range, u32, Range, u32);
    #[repr(C)]
    struct Info(i32, *const c_void, u32, *const Region);
    extern "system" fn nothing() {}

    let gpu = &super::host::gpu(&[
        (c"vkCmdFillMemoryKHR", nothing as _),
        (c"vkCmdCopyMemoryKHR", nothing as _),
    ]);
    let function = |name: &std::ffi::CStr| {
        unsafe { gpu.layer.instance.get_device_proc_addr(gpu.device.handle(), name.as_ptr()) }
            .unwrap()
    };
    type Fill = unsafe extern "system" fn(vk::CommandBuffer, &Range, u32, u32);
    type Copy = unsafe extern "system" fn(vk::CommandBuffer, &Info);
    let fill_memory: Fill = unsafe { std::mem::transmute(function(c"vkCmdFillMemoryKHR")) };
    let copy_memory: Copy = unsafe { std::mem::transmute(function(c"vkCmdCopyMemoryKHR")) };
    for (filled, expected) in [(60, &[RAW][..]), (64, &[]), (128, &[WAW])] {
        let (_, start) = addressed(gpu, 256, B::empty());
        let null = std::ptr::null();
        let region = Region(0, null, Range(start, 64), 0, Range(start + 128, 64), 0);
        gpu.record(|commands| unsafe {
            fill_memory(commands, &Range(start + filled, 64), 0, 0);
            copy_memory(commands, &Info(0, null, 1, &region));
        });
        assert_eq!(heard(gpu), expected, "{filled}");
    }
}

/// Two bottom-level structures of one triangle, and a query on the first.
struct Builds<'a> {
    gpu: &'a Gpu,
    functions: ash::khr::acceleration_structure::Device,
    structures: [vk::AccelerationStructureKHR; 2],
    vertices: (vk::Buffer, vk::DeviceAddress),
    scratch: vk::DeviceAddress,
}

impl<'a> Builds<'a> {
    const SIZE: u64 = 1 << 16;

    fn new(gpu: &'a Gpu) -> Self {
        let functions =
            ash::khr::acceleration_structure::Device::new(&gpu.layer.instance, &gpu.device);
        let (storage, _) =
            addressed(gpu, 2 * Self::SIZE as usize, B::ACCELERATION_STRUCTURE_STORAGE_KHR);
        let structures = [0, Self::SIZE].map(|offset| {
            let info = vk::AccelerationStructureCreateInfoKHR::default()
                .buffer(storage)
                .offset(offset)
                .size(Self::SIZE);
            unsafe {
                functions.create_acceleration_structure(
                    &info.ty(vk::AccelerationStructureTypeKHR::GENERIC),
                    None,
                )
            }
            .unwrap()
        });
        let vertices = addressed(gpu, 256, B::ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR);
        Self {
            gpu,
            functions,
            structures,
            vertices,
            scratch: addressed(gpu, 2 * Self::SIZE as usize, B::empty()).1,
        }
    }

    /// One command. Each build is of a structure, with one half of the scratch memory.
    fn build(&self, commands: vk::CommandBuffer, builds: &[(usize, u64)]) {
        let triangles = vk::AccelerationStructureGeometryTrianglesDataKHR::default()
            .vertex_format(vk::Format::R32G32B32_SFLOAT)
            .vertex_data(vk::DeviceOrHostAddressConstKHR { device_address: self.vertices.1 })
            .vertex_stride(12)
            .max_vertex(3)
            .index_type(vk::IndexType::NONE_KHR);
        let geometries = [vk::AccelerationStructureGeometryKHR::default()
            .geometry(vk::AccelerationStructureGeometryDataKHR { triangles })];
        let infos = builds.iter().map(|(structure, half)| {
            vk::AccelerationStructureBuildGeometryInfoKHR::default()
                .ty(vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL)
                .dst_acceleration_structure(self.structures[*structure])
                .geometries(&geometries)
                .scratch_data(vk::DeviceOrHostAddressKHR {
                    device_address: self.scratch + half * Self::SIZE,
                })
        });
        let range = [vk::AccelerationStructureBuildRangeInfoKHR::default()
            .primitive_count(1)
            .first_vertex(1)];
        unsafe {
            self.functions.cmd_build_acceleration_structures(
                commands,
                &infos.collect::<Vec<_>>(),
                &vec![&range[..]; builds.len()],
            )
        };
    }

    fn copy(&self, commands: vk::CommandBuffer) {
        let info = vk::CopyAccelerationStructureInfoKHR::default()
            .src(self.structures[0])
            .dst(self.structures[1]);
        unsafe { self.functions.cmd_copy_acceleration_structure(commands, &info) };
    }

    fn query(&self, commands: vk::CommandBuffer) {
        let gpu = self.gpu;
        let interface = gpu.interface(&[Slot::one(T::ACCELERATION_STRUCTURE_KHR)]);
        let mut own = vk::WriteDescriptorSetAccelerationStructureKHR::default()
            .acceleration_structures(&self.structures[..1]);
        let write = vk::WriteDescriptorSet::default()
            .dst_set(interface.set)
            .descriptor_type(T::ACCELERATION_STRUCTURE_KHR);
        unsafe {
            gpu.device.update_descriptor_sets(&[write.descriptor_count(1).push_next(&mut own)], &[])
        };
        let source = "
            layout(binding = 0) uniform accelerationStructureEXT scene;
            void main() { rayQueryEXT query; rayQueryInitializeEXT(query, scene, 0, 255, vec3(0), 0, vec3(1), 1); }";
        gpu.bind(commands, gpu.kernel(interface, source, None));
        unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
    }
}

impl Drop for Builds<'_> {
    fn drop(&mut self) {
        self.structures
            .iter()
            .for_each(|one| unsafe { self.functions.destroy_acceleration_structure(*one, None) });
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn builds_have_their_inputs_scratch_and_storage() {
    let gpu = &Gpu::new(EVERYTHING);
    let check = |what: &str, expected: &[&str], record: &dyn Fn(&Builds, vk::CommandBuffer)| {
        let builds = Builds::new(gpu);
        gpu.record(|commands| record(&builds, commands));
        assert_eq!(heard(gpu), expected, "{what}");
    };
    check("two apart", &[], &|all, commands| all.build(commands, &[(0, 0), (1, 1)]));
    check("one scratch in one command", &["03704"], &|all, commands| {
        all.build(commands, &[(0, 0), (1, 0)])
    });
    check("one scratch in two", &[WAW], &|all, commands| {
        [0, 1].into_iter().for_each(|one| all.build(commands, &[(one, 0)]))
    });
    for (filled, expected) in [(0..12, &[][..]), (44..48, &[RAW]), (48..256, &[])] {
        check("vertices", expected, &|all, commands| {
            fill(gpu, commands, all.vertices.0, filled.clone());
            all.build(commands, &[(0, 0)]);
        });
    }
    for stage in
        [P::ACCELERATION_STRUCTURE_BUILD_KHR, P::ACCELERATION_STRUCTURE_COPY_KHR, P::COMPUTE_SHADER]
    {
        for (is_query, read) in [(false, Builds::copy as fn(&_, _)), (true, Builds::query)] {
            let builds = Builds::new(gpu);
            gpu.record(|commands| {
                builds.build(commands, &[(0, 0)]);
                gpu.order(commands, BUILT, Use::new(stage, A::ACCELERATION_STRUCTURE_READ_KHR));
                read(&builds, commands);
            });
            assert_eq!(
                heard(gpu),
                [RAW][..usize::from(is_query != (stage == P::COMPUTE_SHADER))],
                "{stage:?}"
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_binding_table_is_read_under_either_name() {
    let gpu = &Gpu::new(EVERYTHING);
    let rays = ash::khr::ray_tracing_pipeline::Device::new(&gpu.layer.instance, &gpu.device);
    for (access, races) in [
        (A::SHADER_BINDING_TABLE_READ_KHR, false),
        (A::SHADER_READ, false),
        (A::UNIFORM_READ, true),
    ] {
        let (buffer, device_address) = addressed(gpu, 256, B::SHADER_BINDING_TABLE_KHR);
        let table = vk::StridedDeviceAddressRegionKHR { device_address, stride: 32, size: 32 };
        let barriers = [vk::MemoryBarrier2::default()
            .src_stage_mask(P::CLEAR)
            .src_access_mask(A::TRANSFER_WRITE)
            .dst_stage_mask(P::RAY_TRACING_SHADER_KHR)
            .dst_access_mask(access)];
        gpu.record(|commands| unsafe {
            fill(gpu, commands, buffer, 0..256);
            gpu.device.cmd_pipeline_barrier2(
                commands,
                &vk::DependencyInfo::default().memory_barriers(&barriers),
            );
            let none = &Default::default();
            rays.cmd_trace_rays(commands, &table, none, none, none, 1, 1, 1);
        });
        assert_eq!(heard(gpu), [RAW][..usize::from(races)], "{access:?}");
    }
}
