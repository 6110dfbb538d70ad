//! Each kind of pipeline and of descriptor, and what a shader has but does not use.

use ash::vk::{
    self, DescriptorBindingFlags as Flags, DescriptorType as T, ImageLayout as L,
    ShaderStageFlags as S,
};
use vk_barrier::Barrier;
use vk_barrier_tests::device::{Gpu, Interface, Pipeline, Slot, Written, image_info};

use super::{RAW, SHADERS, buffer, fill, heard, named, set_layout};

const READS: &str = "layout(binding = 0) buffer Data { float data[]; };";
const PLAIN_VERTEX: &str = "void main() { gl_Position = vec4(0); }";
const AREA: vk::Rect2D = vk::Rect2D {
    offset: vk::Offset2D { x: 0, y: 0 },
    extent: vk::Extent2D { width: 4, height: 4 },
};

/// A set whose one binding has a new buffer.
fn with_buffer(gpu: &Gpu) -> (Interface, vk::Buffer) {
    let interface = gpu.interface(&[Slot::one(T::STORAGE_BUFFER)]);
    let buffer = buffer(gpu);
    gpu.write_descriptor(interface, (0, 0), T::STORAGE_BUFFER, Written::Buffer(buffer));
    (interface, buffer)
}

/// A view of an image that is in `GENERAL`, which its descriptor says is in another layout.
fn in_wrong_layout(gpu: &Gpu) -> Written {
    let image = named(gpu, gpu.image(4, vk::ImageUsageFlags::SAMPLED).handle);
    set_layout(gpu, image, L::GENERAL);
    Written::Image(gpu.view(image, 1), L::SHADER_READ_ONLY_OPTIMAL)
}

fn dispatch(gpu: &Gpu, commands: vk::CommandBuffer, pipeline: Pipeline) {
    gpu.bind(commands, pipeline);
    unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
}

fn in_rendering(
    gpu: &Gpu,
    commands: vk::CommandBuffer,
    info: vk::RenderingInfo,
    draw: impl FnOnce(),
) {
    unsafe { gpu.device.cmd_begin_rendering(commands, &info.render_area(AREA).layer_count(1)) };
    draw();
    unsafe { gpu.device.cmd_end_rendering(commands) };
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_descriptor_behind_a_constant_that_is_off_is_not_used() {
    let gpu = &Gpu::new(SHADERS);
    let declarations = "
        layout(binding = 0) uniform texture2D fog;
        layout(push_constant) uniform Pushed { uint pushed; };
        shared int count;
        void use() { atomicAdd(count, int(texelFetch(fog, ivec2(0), 0).x)); }";
    let bodies = [
        "layout(constant_id = 0) const bool ON = true; void main() { if (ON) use(); }",
        "layout(constant_id = 0) const int N = 1; void main() { if (N * 2 < 1) return; use(); }",
        "layout(constant_id = 0) const int N = 1; void main() { switch (N) { case 0: break; default: use(); } }",
        "layout(constant_id = 0) const bool ON = true; void main() { bool on = ON && count > 0; if (on) use(); }",
        "void main() { for (int i = 0; i <= int(gl_WorkGroupID.x); i++) if (pushed != 0) use(); }",
    ];
    for (body, mode) in bodies.into_iter().flat_map(|body| [(body, ""), (body, "// optimized")]) {
        for value in [0, 1] {
            let interface = gpu.interface(&[Slot::one(T::SAMPLED_IMAGE)]);
            gpu.write_descriptor(interface, (0, 0), T::SAMPLED_IMAGE, in_wrong_layout(gpu));
            let pipeline =
                gpu.kernel(interface, &format!("{declarations}\n{body} {mode}"), Some(value));
            gpu.run(|commands| {
                gpu.push(commands, interface, &[value]);
                dispatch(gpu, commands, pipeline);
            });
            assert_eq!(heard(gpu), ["00344"][..value as usize], "{body} {mode} with {value}");
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn only_the_attributes_that_the_shader_reads_are_read() {
    let gpu = &Gpu::new(SHADERS);
    let bindings = [vk::VertexInputBindingDescription::default().stride(64)];
    let attributes = [0, 1, 2, 3].map(|location| vk::VertexInputAttributeDescription {
        location,
        binding: 0,
        format: vk::Format::R32G32_SFLOAT,
        offset: 8 * location,
    });
    let input = vk::PipelineVertexInputStateCreateInfo::default()
        .vertex_binding_descriptions(&bindings)
        .vertex_attribute_descriptions(&attributes);
    let source = "
        layout(location = 0) in vec2 unread;
        layout(location = 1) in mat2 turn;
        void main() { gl_Position = vec4(turn[0], turn[1]); }";
    let stages = [gpu.shader(S::VERTEX, source)];
    let info = vk::GraphicsPipelineCreateInfo::default().stages(&stages).vertex_input_state(&input);
    let pipeline = gpu.rasterizer(with_buffer(gpu).0, info);
    for (location, is_read) in [(0, false), (1, true), (2, true), (3, false)] {
        let vertices = buffer(gpu);
        gpu.record(|commands| unsafe {
            fill(gpu, commands, vertices, 8 * location..8 * location + 8);
            gpu.bind(commands, pipeline);
            gpu.device.cmd_bind_vertex_buffers(commands, 0, &[vertices], &[0]);
            in_rendering(gpu, commands, Default::default(), || {
                gpu.device.cmd_draw(commands, 1, 1, 0, 0)
            });
        });
        assert_eq!(heard(gpu), [RAW][..usize::from(is_read)], "location {location}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_descriptor_is_found_beside_inline_blocks_and_variable_counts_and_with_its_own_sampler() {
    let gpu = &Gpu::new(SHADERS);
    let ty = T::COMBINED_IMAGE_SAMPLER;
    let sampler = gpu.keep(
        unsafe { gpu.device.create_sampler(&Default::default(), None) }.unwrap(),
        ash::Device::destroy_sampler,
    );
    let interface = gpu.interface(&[
        Slot { count: 64, ..Slot::one(T::INLINE_UNIFORM_BLOCK) },
        Slot { immutable_sampler: Some(sampler), ..Slot::one(ty) },
        Slot {
            count: 1000,
            flags: Flags::VARIABLE_DESCRIPTOR_COUNT,
            ..Slot::one(T::SAMPLED_IMAGE)
        },
    ]);
    let mut block = vk::WriteDescriptorSetInlineUniformBlock::default().data(&[0; 64]);
    let write = vk::WriteDescriptorSet::default()
        .dst_set(interface.set)
        .descriptor_type(T::INLINE_UNIFORM_BLOCK)
        .descriptor_count(64);
    let write = vk::WriteDescriptorSet { p_buffer_info: std::ptr::dangling(), ..write };
    unsafe { gpu.device.update_descriptor_sets(&[write.push_next(&mut block)], &[]) };
    gpu.write_descriptor(interface, (1, 0), ty, in_wrong_layout(gpu));
    gpu.write_descriptor(interface, (2, 998), T::SAMPLED_IMAGE, in_wrong_layout(gpu));

    // The last is copied from a set that is partly bound.
    let source = gpu.interface(&[Slot {
        count: 4,
        flags: Flags::PARTIALLY_BOUND,
        ..Slot::one(T::SAMPLED_IMAGE)
    }]);
    gpu.write_descriptor(source, (0, 3), T::SAMPLED_IMAGE, in_wrong_layout(gpu));
    let copy = vk::CopyDescriptorSet::default()
        .src_set(source.set)
        .src_array_element(3)
        .descriptor_count(1);
    unsafe {
        gpu.device.update_descriptor_sets(
            &[],
            &[copy.dst_set(interface.set).dst_binding(2).dst_array_element(999)],
        )
    };

    let source = "
        layout(binding = 0) uniform Inline { vec2 at; };
        layout(binding = 1) uniform sampler2D first;
        layout(binding = 2) uniform texture2D all[];
        shared vec4 sink;
        void main() { sink = textureLod(first, at, 0) + texelFetch(all[998], ivec2(0), 0) + texelFetch(all[999], ivec2(0), 0); }";
    let pipeline = gpu.kernel(interface, source, None);
    gpu.run(|commands| dispatch(gpu, commands, pipeline));
    assert_eq!(heard(gpu), ["00344"; 3]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_texel_view_reaches_its_own_bytes() {
    let gpu = &Gpu::new(SHADERS);
    let source = "layout(binding = 0) uniform textureBuffer texels; shared vec4 sink; void main() { sink = texelFetch(texels, 0); }";
    for (filled, races) in [(0..64, false), (124..128, true), (128..256, false)] {
        let buffer = buffer(gpu);
        let info = vk::BufferViewCreateInfo::default()
            .buffer(buffer)
            .format(vk::Format::R32_SFLOAT)
            .offset(64)
            .range(64);
        let view = gpu.keep(
            unsafe { gpu.device.create_buffer_view(&info, None) }.unwrap(),
            ash::Device::destroy_buffer_view,
        );
        let interface = gpu.interface(&[Slot::one(T::UNIFORM_TEXEL_BUFFER)]);
        gpu.write_descriptor(interface, (0, 0), T::UNIFORM_TEXEL_BUFFER, Written::Texels(view));
        let pipeline = gpu.kernel(interface, source, None);
        gpu.record(|commands| {
            fill(gpu, commands, buffer, filled.clone());
            dispatch(gpu, commands, pipeline);
        });
        assert_eq!(heard(gpu), [RAW][..usize::from(races)], "{filled:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn mesh_and_ray_generation_shaders_read_at_their_own_stages() {
    use vk::PipelineStageFlags2 as P;
    let gpu = &Gpu::new(SHADERS);
    let meshes = ash::ext::mesh_shader::Device::new(&gpu.layer.instance, &gpu.device);
    let rays = ash::khr::ray_tracing_pipeline::Device::new(&gpu.layer.instance, &gpu.device);
    let outputs = "layout(triangles, max_vertices = 3, max_primitives = 1) out;";
    let mesh = [gpu.shader(
        S::MESH_EXT,
        &format!("{READS} {outputs} void main() {{ SetMeshOutputsEXT(uint(data[0]), 0); }}"),
    )];
    let generator = [gpu
        .shader(S::RAYGEN_KHR, &format!("{READS} float sink; void main() {{ sink = data[0]; }}"))];
    let unused = vk::SHADER_UNUSED_KHR;
    let groups = [vk::RayTracingShaderGroupCreateInfoKHR::default()
        .closest_hit_shader(unused)
        .any_hit_shader(unused)
        .intersection_shader(unused)];
    for stage in [P::MESH_SHADER_EXT, P::RAY_TRACING_SHADER_KHR] {
        let (interface, buffer) = with_buffer(gpu);
        let drawing =
            gpu.rasterizer(interface, vk::GraphicsPipelineCreateInfo::default().stages(&mesh));
        let info = vk::RayTracingPipelineCreateInfoKHR::default()
            .stages(&generator)
            .groups(&groups)
            .layout(interface.layout);
        let tracing = unsafe {
            rays.create_ray_tracing_pipelines(Default::default(), Default::default(), &[info], None)
        }
        .unwrap()[0];
        let tracing = interface.with(
            gpu.keep(tracing, ash::Device::destroy_pipeline),
            vk::PipelineBindPoint::RAY_TRACING_KHR,
        );
        let barriers = [vk::MemoryBarrier2::default()
            .src_stage_mask(P::CLEAR)
            .src_access_mask(vk::AccessFlags2::TRANSFER_WRITE)
            .dst_stage_mask(stage)
            .dst_access_mask(vk::AccessFlags2::SHADER_READ)];
        gpu.record(|commands| unsafe {
            fill(gpu, commands, buffer, 0..64);
            gpu.device.cmd_pipeline_barrier2(
                commands,
                &vk::DependencyInfo::default().memory_barriers(&barriers),
            );
            gpu.bind(commands, drawing);
            gpu.bind(commands, tracing);
            in_rendering(gpu, commands, Default::default(), || {
                meshes.cmd_draw_mesh_tasks(commands, 1, 1, 1)
            });
            let none = &Default::default();
            rays.cmd_trace_rays(commands, none, none, none, none, 1, 1, 1);
        });
        let messages = gpu.layer.take();
        let other =
            if stage == P::MESH_SHADER_EXT { "vkCmdTraceRaysKHR" } else { "vkCmdDrawMeshTasksEXT" };
        assert!(
            matches!(&messages[..], [one] if one.id.ends_with(RAW) && one.text.contains(other)),
            "{messages:?}"
        );
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn an_input_attachment_needs_a_dependency_on_the_subpass_that_wrote_it() {
    let gpu = &Gpu::new(SHADERS);
    let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::INPUT_ATTACHMENT;
    let source = "layout(binding = 0, input_attachment_index = 0) uniform subpassInput seen; void main() { if (subpassLoad(seen).a > 0) discard; }";
    let stages = [gpu.shader(S::VERTEX, PLAIN_VERTEX), gpu.shader(S::FRAGMENT, source)];
    for access in [vk::AccessFlags::INPUT_ATTACHMENT_READ, vk::AccessFlags::SHADER_READ] {
        let image = named(gpu, gpu.image(4, usage).handle);
        set_layout(gpu, image, L::GENERAL);
        let attachments = [vk::AttachmentDescription::default()
            .format(vk::Format::R8G8B8A8_UNORM)
            .samples(vk::SampleCountFlags::TYPE_1)
            .load_op(vk::AttachmentLoadOp::DONT_CARE)
            .store_op(vk::AttachmentStoreOp::NONE)
            .initial_layout(L::GENERAL)
            .final_layout(L::GENERAL)];
        let references = [vk::AttachmentReference { attachment: 0, layout: L::GENERAL }];
        let subpass = vk::SubpassDescription::default();
        let subpasses =
            [subpass.color_attachments(&references), subpass.input_attachments(&references)];
        let dependencies = [vk::SubpassDependency::default()
            .dst_subpass(1)
            .src_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
            .src_access_mask(vk::AccessFlags::COLOR_ATTACHMENT_WRITE)
            .dst_stage_mask(vk::PipelineStageFlags::FRAGMENT_SHADER)
            .dst_access_mask(access)];
        let info = vk::RenderPassCreateInfo::default()
            .attachments(&attachments)
            .subpasses(&subpasses)
            .dependencies(&dependencies);
        let pass = gpu.keep(
            unsafe { gpu.device.create_render_pass(&info, None) }.unwrap(),
            ash::Device::destroy_render_pass,
        );
        let view = gpu.view(image, 1);
        let interface = gpu.interface(&[Slot::one(T::INPUT_ATTACHMENT)]);
        gpu.write_descriptor(
            interface,
            (0, 0),
            T::INPUT_ATTACHMENT,
            Written::Image(view, L::GENERAL),
        );
        let pipeline = gpu.rasterizer(
            interface,
            vk::GraphicsPipelineCreateInfo::default().stages(&stages).render_pass(pass).subpass(1),
        );
        let begin = vk::RenderPassBeginInfo::default()
            .render_pass(pass)
            .framebuffer(gpu.framebuffer(pass, &[view], 4))
            .render_area(AREA);
        gpu.record(|commands| unsafe {
            gpu.device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE);
            gpu.device.cmd_next_subpass(commands, vk::SubpassContents::INLINE);
            gpu.bind(commands, pipeline);
            gpu.device.cmd_draw(commands, 3, 1, 0, 0);
            gpu.device.cmd_end_render_pass(commands);
        });
        assert_eq!(heard(gpu), [RAW][..usize::from(access == vk::AccessFlags::SHADER_READ)]);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_depth_state_of_a_library_counts() {
    use vk::GraphicsPipelineLibraryFlagsEXT as Parts;
    let gpu = &Gpu::new(SHADERS);
    let format = vk::Format::D32_SFLOAT;
    let interface = with_buffer(gpu).0;
    let vertex = [gpu.shader(S::VERTEX, PLAIN_VERTEX)];
    for writes in [true, false] {
        let depth = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_test_enable(writes)
            .depth_write_enable(writes);
        let parts = [
            Parts::VERTEX_INPUT_INTERFACE | Parts::PRE_RASTERIZATION_SHADERS,
            Parts::FRAGMENT_SHADER,
            Parts::FRAGMENT_OUTPUT_INTERFACE,
        ];
        let libraries = parts.map(|own| {
            let mut part = vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(own);
            let mut formats =
                vk::PipelineRenderingCreateInfo::default().depth_attachment_format(format);
            let info = vk::GraphicsPipelineCreateInfo::default()
                .flags(vk::PipelineCreateFlags::LIBRARY_KHR)
                .push_next(&mut part);
            let info = match own {
                Parts::FRAGMENT_SHADER => info.depth_stencil_state(&depth),
                Parts::FRAGMENT_OUTPUT_INTERFACE => info.push_next(&mut formats),
                _ => info.stages(&vertex),
            };
            gpu.rasterizer(interface, info).handle
        });
        let mut libraries = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
        let pipeline = gpu.rasterizer(
            interface,
            vk::GraphicsPipelineCreateInfo::default().push_next(&mut libraries),
        );

        let info = image_info(4, vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT).format(format);
        let image = named(gpu, gpu.create_image(&info, true).unwrap());
        let barrier = Barrier::new()
            .layouts(L::UNDEFINED, L::GENERAL)
            .image(image, vk::ImageAspectFlags::DEPTH);
        gpu.run(|commands| gpu.barrier(commands, &[], &[barrier])).unwrap();
        let info = vk::ImageViewCreateInfo::default()
            .image(image)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(format);
        let view = unsafe {
            gpu.device.create_image_view(&info.subresource_range(barrier.subresource_range), None)
        };
        // It neither loads nor stores, so only the draws touch it.
        let attachment = vk::RenderingAttachmentInfo::default()
            .image_view(gpu.keep(view.unwrap(), ash::Device::destroy_image_view))
            .image_layout(L::GENERAL)
            .load_op(vk::AttachmentLoadOp::NONE_KHR)
            .store_op(vk::AttachmentStoreOp::NONE);
        gpu.record(|commands| {
            gpu.bind(commands, pipeline);
            let info = vk::RenderingInfo::default().depth_attachment(&attachment);
            (0..2).for_each(|_| {
                in_rendering(gpu, commands, info, || unsafe {
                    gpu.device.cmd_draw(commands, 3, 1, 0, 0)
                })
            });
        });
        assert_eq!(!heard(gpu).is_empty(), writes);
    }
}
