//! What shaders touch, by each way to make a pipeline and to bind a descriptor.

use ash::vk::{
    self, DescriptorType as T, ImageLayout as L, PipelineBindPoint as P, ShaderStageFlags as S,
};
use vk_barrier_tests::device::{Binding, Gpu, compile};

use super::{EVERYTHING, RAW, SHADERS, WAW, buffer, fill, heard, named, set_layout};

/// Each entry point reads binding 0, and asks binding 1 for its size.
const READER: &str = "
@group(0) @binding(0) var<storage, read_write> read: array<f32>;
@group(0) @binding(1) var<storage, read_write> sized: array<f32>;
var<private> sink: f32;
fn value() -> f32 { return read[0] + f32(arrayLength(&sized)); }
@compute @workgroup_size(1) fn compute() { sink = value(); }
@fragment fn fragment() { sink = value(); }
@vertex fn vertex() -> @builtin(position) vec4f { return vec4f(0.0); }";

#[derive(Debug, Clone, Copy, PartialEq)]
enum Way {
    Write,
    Copy,
    Template,
    Push,
    PushTemplate,
    DynamicOffset,
    ChainedCode,
    ShaderObject,
    Libraries,
    /// It is bound, and then disturbed.
    Disturbed,
}

unsafe fn layouts(
    gpu: &Gpu,
    ty: T,
    count: u32,
    is_pushed: bool,
) -> ([vk::DescriptorSetLayout; 2], vk::PipelineLayout) {
    let bindings = [(0, 1), (1, count)].map(|(binding, count)| {
        vk::DescriptorSetLayoutBinding::default()
            .binding(binding)
            .descriptor_type(ty)
            .descriptor_count(count)
            .stage_flags(S::ALL)
    });
    let flags = if is_pushed {
        vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR
    } else {
        Default::default()
    };
    unsafe {
        let set = gpu.device.create_descriptor_set_layout(
            &vk::DescriptorSetLayoutCreateInfo::default().flags(flags).bindings(&bindings),
            None,
        );
        let sets = [gpu.keep(set.unwrap(), ash::Device::destroy_descriptor_set_layout); 2];
        let layout = gpu.device.create_pipeline_layout(
            &vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&sets[..2 - usize::from(is_pushed)]),
            None,
        );
        (sets, gpu.keep(layout.unwrap(), ash::Device::destroy_pipeline_layout))
    }
}

unsafe fn allocate(
    gpu: &Gpu,
    ty: T,
    layouts: &[vk::DescriptorSetLayout],
) -> Vec<vk::DescriptorSet> {
    let sizes = [vk::DescriptorPoolSize { ty, descriptor_count: 8 }];
    unsafe {
        let pool = gpu.device.create_descriptor_pool(
            &vk::DescriptorPoolCreateInfo::default().max_sets(2).pool_sizes(&sizes),
            None,
        );
        let pool = gpu.keep(pool.unwrap(), ash::Device::destroy_descriptor_pool);
        gpu.device
            .allocate_descriptor_sets(
                &vk::DescriptorSetAllocateInfo::default()
                    .descriptor_pool(pool)
                    .set_layouts(layouts),
            )
            .unwrap()
    }
}

/// A graphics pipeline with no attachment, linked from two libraries.
unsafe fn linked(
    gpu: &Gpu,
    layout: vk::PipelineLayout,
    stages: [vk::PipelineShaderStageCreateInfo; 2],
) -> vk::Pipeline {
    use vk::GraphicsPipelineLibraryFlagsEXT as F;
    let create = |info: vk::GraphicsPipelineCreateInfo| {
        gpu.keep(
            unsafe {
                gpu.device.create_graphics_pipelines(
                    Default::default(),
                    &[info.layout(layout)],
                    None,
                )
            }
            .unwrap()[0],
            ash::Device::destroy_pipeline,
        )
    };
    let input = Default::default();
    let assembly = Default::default();
    let raster = Default::default();
    let depth = Default::default();
    let viewports = [Default::default()];
    let scissors = [Default::default()];
    let viewport =
        vk::PipelineViewportStateCreateInfo::default().viewports(&viewports).scissors(&scissors);
    let samples = vk::PipelineMultisampleStateCreateInfo::default()
        .rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let libraries = [
        (F::VERTEX_INPUT_INTERFACE | F::PRE_RASTERIZATION_SHADERS, 0),
        (F::FRAGMENT_SHADER | F::FRAGMENT_OUTPUT_INTERFACE, 1),
    ]
    .map(|(parts, index)| {
        let mut parts = vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(parts);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .flags(vk::PipelineCreateFlags::LIBRARY_KHR)
            .stages(&stages[index..=index])
            .push_next(&mut parts);
        let info = info
            .vertex_input_state(&input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&raster);
        // The state that is ignored may dangle.
        create(vk::GraphicsPipelineCreateInfo {
            p_color_blend_state: if index == 0 { std::ptr::dangling() } else { std::ptr::null() },
            ..info.multisample_state(&samples).depth_stencil_state(&depth)
        })
    });
    create(
        vk::GraphicsPipelineCreateInfo::default()
            .push_next(&mut vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries)),
    )
}

/// Fills some bytes, and runs a shader that reads bytes 64 to 128 and has 128 to 192 bound too.
unsafe fn run(gpu: &Gpu, way: Way, filled: std::ops::Range<u64>) {
    let device = &gpu.device;
    let buffer = buffer(gpu);
    let code = compile(READER);
    let pushes = ash::khr::push_descriptor::Device::new(&gpu.layer.instance, device);
    let objects = ash::ext::shader_object::Device::new(&gpu.layer.instance, device);
    let (ty, moved) = if way == Way::DynamicOffset {
        (T::STORAGE_BUFFER_DYNAMIC, &[64, 64][..])
    } else {
        (T::STORAGE_BUFFER, &[][..])
    };
    let infos = [64, 128].map(|offset| vk::DescriptorBufferInfo {
        buffer,
        offset: offset - moved.first().map_or(0, |by| u64::from(*by)),
        range: 64,
    });
    let is_pushed = matches!(way, Way::Push | Way::PushTemplate);
    let point = if way == Way::Libraries { P::GRAPHICS } else { P::COMPUTE };
    unsafe {
        let (set_layouts, layout) = layouts(gpu, ty, 1, is_pushed);
        let sets =
            if is_pushed { vec![Default::default(); 2] } else { allocate(gpu, ty, &set_layouts) };
        // One write runs on into the next binding.
        let write = |set| {
            [vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(ty).buffer_info(&infos)]
        };
        let entries = [vk::DescriptorUpdateTemplateEntry::default()
            .descriptor_count(2)
            .descriptor_type(ty)
            .stride(size_of_val(&infos[0]))];
        let template = vk::DescriptorUpdateTemplateCreateInfo::default()
            .descriptor_update_entries(&entries)
            .descriptor_set_layout(set_layouts[0]);
        let template = template
            .template_type(vk::DescriptorUpdateTemplateType::from_raw(is_pushed.into()))
            .pipeline_bind_point(point)
            .pipeline_layout(layout);
        let template = gpu.keep(
            device.create_descriptor_update_template(&template, None).unwrap(),
            ash::Device::destroy_descriptor_update_template,
        );
        match way {
            Way::Push | Way::PushTemplate => {}
            Way::Template => {
                device.update_descriptor_set_with_template(sets[0], template, infos.as_ptr().cast())
            }
            Way::Copy => device.update_descriptor_sets(
                &write(sets[1]),
                &[vk::CopyDescriptorSet::default()
                    .src_set(sets[1])
                    .dst_set(sets[0])
                    .descriptor_count(2)],
            ),
            _ => device.update_descriptor_sets(&write(sets[0]), &[]),
        }

        let mut module_info = vk::ShaderModuleCreateInfo::default().code(&code);
        let module = gpu.keep(
            device.create_shader_module(&module_info, None).unwrap(),
            ash::Device::destroy_shader_module,
        );
        let stage = |stage, name| {
            vk::PipelineShaderStageCreateInfo::default().stage(stage).name(name).module(module)
        };
        let compute = |stage| {
            gpu.keep(
                device
                    .create_compute_pipelines(
                        Default::default(),
                        &[vk::ComputePipelineCreateInfo::default().stage(stage).layout(layout)],
                        None,
                    )
                    .unwrap()[0],
                ash::Device::destroy_pipeline,
            )
        };
        let pipeline = match way {
            Way::Libraries => {
                linked(gpu, layout, [stage(S::VERTEX, c"vertex"), stage(S::FRAGMENT, c"fragment")])
            }
            Way::ChainedCode => compute(
                stage(S::COMPUTE, c"compute")
                    .module(Default::default())
                    .push_next(&mut module_info),
            ),
            _ => compute(stage(S::COMPUTE, c"compute")),
        };
        let object = vk::ShaderCreateInfoEXT::default()
            .stage(S::COMPUTE)
            .code_type(vk::ShaderCodeTypeEXT::SPIRV)
            .code(code.align_to().1)
            .name(c"compute");
        let object = objects.create_shaders(&[object.set_layouts(&set_layouts)], None).unwrap();

        gpu.record(|commands| {
            fill(gpu, commands, buffer, filled);
            if way == Way::ShaderObject {
                objects.cmd_bind_shaders(commands, &[S::COMPUTE], &object)
            } else {
                device.cmd_bind_pipeline(commands, point, pipeline)
            }
            match way {
                Way::Push => {
                    pushes.cmd_push_descriptor_set(commands, point, layout, 0, &write(sets[0]))
                }
                Way::PushTemplate => pushes.cmd_push_descriptor_set_with_template(
                    commands,
                    template,
                    layout,
                    0,
                    infos.as_ptr().cast(),
                ),
                _ => device.cmd_bind_descriptor_sets(commands, point, layout, 0, &sets[..1], moved),
            }
            if way == Way::Disturbed {
                let (others, other) = layouts(gpu, ty, 2, false);
                device.cmd_bind_descriptor_sets(
                    commands,
                    point,
                    other,
                    1,
                    &allocate(gpu, ty, &others)[..1],
                    &[],
                );
            }
            if point == P::COMPUTE {
                return device.cmd_dispatch(commands, 1, 1, 1);
            }
            device.cmd_begin_rendering(commands, &vk::RenderingInfo::default().layer_count(1));
            device.cmd_draw(commands, 1, 1, 0, 0);
            device.cmd_end_rendering(commands);
        });
        objects.destroy_shader(object[0], None);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_read_is_seen_however_its_shader_and_descriptor_come() {
    use Way::*;
    let gpu = &Gpu::new(SHADERS);
    for way in [
        Write,
        Copy,
        Template,
        Push,
        PushTemplate,
        DynamicOffset,
        ChainedCode,
        ShaderObject,
        Libraries,
        Disturbed,
    ] {
        for (filled, races) in [(124..128, way != Disturbed), (0..64, false), (128..192, false)] {
            unsafe { run(gpu, way, filled.clone()) };
            assert_eq!(
                heard(gpu),
                [RAW][..usize::from(races)],
                "{way:?} after a fill of {filled:?}"
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_race_between_shaders_is_a_warning_unless_they_surely_meet_or_it_is_asked_to_be_an_error() {
    let source = "
        @group(0) @binding(0) var picture: texture_2d<f32>;
        @group(0) @binding(1) var<storage, read_write> sums: array<f32>;
        @compute @workgroup_size(1) fn compute(@builtin(workgroup_id) group: vec3u) {
            sums[INDEX] = textureLoad(picture, vec2(0), 0).r;
        }";
    for (spec, index, is_error) in
        [(EVERYTHING, "group.x", false), (SHADERS, "group.x", true), (EVERYTHING, "1", true)]
    {
        let gpu = &Gpu::new(spec);
        let image = gpu.image(4, vk::ImageUsageFlags::SAMPLED);
        set_layout(gpu, named(gpu, image.handle), L::GENERAL);
        let pipeline = gpu.compute(
            &source.replace("INDEX", index),
            &[Binding::Texture(image, L::SHADER_READ_ONLY_OPTIMAL), Binding::Storage(buffer(gpu))],
        );
        gpu.run(|commands| {
            gpu.bind(commands, pipeline);
            (0..2).for_each(|_| unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) });
        });
        let messages = gpu.layer.take();
        let [race, layout] = &messages[..] else { panic!("{messages:?}") };
        assert!(race.id.ends_with(WAW) && layout.id.ends_with("00344"), "{messages:?}");
        assert_eq!((race.is_error, layout.is_error), (is_error, true));
    }
}
