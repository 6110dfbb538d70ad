//! Pipelines from GLSL, for what WGSL cannot say. `cargo xtask test` sets up the compiler.

use std::process::Command;
use std::{env, fs};

use ash::vk::{
    self, DescriptorBindingFlags as Flags, PipelineBindPoint as Point, ShaderStageFlags as S,
};

use super::{Gpu, Pipeline};

const PRELUDE: &str = "#version 460
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_samplerless_texture_functions : require
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
";

/// A binding, whose number is its place in the list.
#[derive(Clone, Copy)]
pub struct Slot {
    pub ty: vk::DescriptorType,
    pub count: u32,
    pub flags: Flags,
    pub immutable_sampler: Option<vk::Sampler>,
}

/// One set, and a layout that has it and 128 bytes of push constants for all stages.
#[derive(Clone, Copy)]
pub struct Interface {
    pub layout: vk::PipelineLayout,
    pub set: vk::DescriptorSet,
}

/// What a descriptor is written with.
#[derive(Clone, Copy)]
pub enum Written {
    Buffer(vk::Buffer),
    Image(vk::ImageView, vk::ImageLayout),
    Texels(vk::BufferView),
}

impl Slot {
    pub const fn one(ty: vk::DescriptorType) -> Self {
        Self { ty, count: 1, flags: Flags::empty(), immutable_sampler: None }
    }
}

impl Interface {
    pub fn with(self, handle: vk::Pipeline, point: Point) -> Pipeline {
        Pipeline { handle, point, layout: self.layout, set: self.set }
    }
}

impl Gpu {
    /// A binding of variable size gets all that it may have.
    pub fn interface(&self, slots: &[Slot]) -> Interface {
        let bindings = (0..).zip(slots).map(|(number, slot)| {
            let binding =
                vk::DescriptorSetLayoutBinding::default().binding(number).descriptor_type(slot.ty);
            let binding = slot
                .immutable_sampler
                .as_ref()
                .map_or(binding, |one| binding.immutable_samplers(std::slice::from_ref(one)));
            binding.descriptor_count(slot.count).stage_flags(S::ALL)
        });
        let bindings: Vec<_> = bindings.collect();
        let flags: Vec<_> = slots.iter().map(|slot| slot.flags).collect();
        let mut flags =
            vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&flags);
        let set_layout = vk::DescriptorSetLayoutCreateInfo::default()
            .flags(vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL)
            .bindings(&bindings)
            .push_next(&mut flags);
        let sizes = slots
            .iter()
            .map(|slot| vk::DescriptorPoolSize { ty: slot.ty, descriptor_count: slot.count });
        let sizes: Vec<_> = sizes.collect();
        let mut blocks = vk::DescriptorPoolInlineUniformBlockCreateInfo::default()
            .max_inline_uniform_block_bindings(1);
        let pool = vk::DescriptorPoolCreateInfo::default()
            .flags(vk::DescriptorPoolCreateFlags::UPDATE_AFTER_BIND)
            .max_sets(1)
            .pool_sizes(&sizes)
            .push_next(&mut blocks);
        let counts = [slots.last().map_or(0, |slot| slot.count)];
        let mut counts = vk::DescriptorSetVariableDescriptorCountAllocateInfo::default()
            .descriptor_counts(&counts);
        let ranges = [vk::PushConstantRange::default().stage_flags(S::ALL).size(128)];
        let device = &self.device;
        unsafe {
            let set_layout = device.create_descriptor_set_layout(&set_layout, None).unwrap();
            let set_layouts = [self.keep(set_layout, ash::Device::destroy_descriptor_set_layout)];
            let layout = vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&set_layouts)
                .push_constant_ranges(&ranges);
            let layout = device.create_pipeline_layout(&layout, None).unwrap();
            let pool = device.create_descriptor_pool(&pool, None).unwrap();
            let set = vk::DescriptorSetAllocateInfo::default()
                .descriptor_pool(self.keep(pool, ash::Device::destroy_descriptor_pool))
                .set_layouts(&set_layouts)
                .push_next(&mut counts);
            Interface {
                layout: self.keep(layout, ash::Device::destroy_pipeline_layout),
                set: device.allocate_descriptor_sets(&set).unwrap()[0],
            }
        }
    }

    /// `place` is the binding and the element.
    pub fn write_descriptor(
        &self,
        to: Interface,
        place: (u32, u32),
        ty: vk::DescriptorType,
        written: Written,
    ) {
        let write = vk::WriteDescriptorSet::default()
            .dst_set(to.set)
            .dst_binding(place.0)
            .dst_array_element(place.1)
            .descriptor_type(ty);
        // The arrays of the other types are ignored, and so may dangle.
        let write = vk::WriteDescriptorSet {
            p_image_info: std::ptr::dangling(),
            p_buffer_info: std::ptr::dangling(),
            p_texel_buffer_view: std::ptr::dangling(),
            ..write
        };
        let update = |write: vk::WriteDescriptorSet| unsafe {
            self.device.update_descriptor_sets(&[write], &[])
        };
        match written {
            Written::Buffer(buffer) => update(write.buffer_info(&[vk::DescriptorBufferInfo {
                buffer,
                offset: 0,
                range: vk::WHOLE_SIZE,
            }])),
            Written::Image(view, layout) => update(write.image_info(&[
                vk::DescriptorImageInfo::default().image_view(view).image_layout(layout),
            ])),
            Written::Texels(view) => update(write.texel_buffer_view(&[view])),
        }
    }

    pub fn push(&self, commands: vk::CommandBuffer, to: Interface, words: &[u32]) {
        let bytes: Vec<_> = words.iter().flat_map(|word| word.to_ne_bytes()).collect();
        unsafe { self.device.cmd_push_constants(commands, to.layout, S::ALL, 0, &bytes) };
    }

    /// A source that has the comment `// optimized` is run through the optimizer.
    pub fn shader(&self, stage: S, source: &str) -> vk::PipelineShaderStageCreateInfo<'static> {
        let code = compile(stage, source);
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        let module = unsafe { self.device.create_shader_module(&info, None) }.unwrap();
        let module = self.keep(module, ash::Device::destroy_shader_module);
        vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main")
    }

    /// A compute pipeline. `constant` is the value of specialization constant 0.
    pub fn kernel(&self, interface: Interface, source: &str, constant: Option<u32>) -> Pipeline {
        let entries = constant.map(|_| vk::SpecializationMapEntry::default().size(4));
        let data = constant.unwrap_or(0).to_ne_bytes();
        let constants =
            vk::SpecializationInfo::default().map_entries(entries.as_slice()).data(&data);
        let stage = self.shader(S::COMPUTE, source).specialization_info(&constants);
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(interface.layout);
        let handle =
            unsafe { self.device.create_compute_pipelines(Default::default(), &[info], None) }
                .unwrap()[0];
        interface.with(self.keep(handle, ash::Device::destroy_pipeline), Point::COMPUTE)
    }

    /// A graphics pipeline, with a plain state for each that `info` leaves null.
    pub fn rasterizer(
        &self,
        interface: Interface,
        info: vk::GraphicsPipelineCreateInfo,
    ) -> Pipeline {
        fn or<T>(pointer: &mut *const T, plain: &T) {
            if pointer.is_null() {
                *pointer = plain;
            }
        }
        // It now lives no longer than the plain states.
        let mut info: vk::GraphicsPipelineCreateInfo = info;
        let input = Default::default();
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewports = [vk::Viewport::default().width(4.0).height(4.0)];
        let scissors = [vk::Extent2D { width: 4, height: 4 }.into()];
        let viewport = vk::PipelineViewportStateCreateInfo::default()
            .viewports(&viewports)
            .scissors(&scissors);
        let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let samples = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        or(&mut info.p_vertex_input_state, &input);
        or(&mut info.p_input_assembly_state, &assembly);
        or(&mut info.p_viewport_state, &viewport);
        or(&mut info.p_rasterization_state, &raster);
        or(&mut info.p_multisample_state, &samples);
        let infos = [info.layout(interface.layout)];
        let handle =
            unsafe { self.device.create_graphics_pipelines(Default::default(), &infos, None) }
                .unwrap()[0];
        interface.with(self.keep(handle, ash::Device::destroy_pipeline), Point::GRAPHICS)
    }
}

fn compile(stage: S, source: &str) -> Vec<u32> {
    let (extension, needs) = match stage {
        S::VERTEX => ("vert", ""),
        S::FRAGMENT => ("frag", ""),
        S::COMPUTE => ("comp", "#extension GL_EXT_ray_query : require\n"),
        S::MESH_EXT => ("mesh", "#extension GL_EXT_mesh_shader : require\n"),
        S::RAYGEN_KHR => ("rgen", "#extension GL_EXT_ray_tracing : require\n"),
        _ => panic!("no test has a {stage:?} shader"),
    };
    let folder = tempfile::tempdir().unwrap();
    let name = format!("shader.{extension}");
    fs::write(folder.path().join(&name), format!("{PRELUDE}{needs}{source}")).unwrap();
    let words = env::var_os("VK_BARRIER_GLSLANG").unwrap_or("glslangValidator".into());
    let mut words = env::split_paths(&words);
    let mut glslang = Command::new(words.next().unwrap());
    glslang.current_dir(&folder).args(words).args([
        "--target-env",
        "vulkan1.2",
        "-o",
        "code",
        &name,
    ]);
    glslang.args(source.contains("// optimized").then_some("-Os"));
    let output = glslang.output().expect("glslang; `cargo xtask test` sets it up");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    ash::util::read_spv(&mut fs::File::open(folder.path().join("code")).unwrap()).unwrap()
}
