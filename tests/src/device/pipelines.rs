//! Pipelines from WGSL source, and render passes that leave all synchronization to barriers.

use ash::vk;
use naga::back::spv;
use vk_barrier_tracker::{RenderPass, Tracker};

use super::{Gpu, Image};

/// What a shader finds at `@binding(n)`, where `n` is its place in the list.
#[derive(Clone, Copy)]
pub enum Binding {
    Storage(vk::Buffer),
    Uniform(vk::Buffer),
    Texture(Image, vk::ImageLayout),
    Sampler,
}

/// A pipeline with its descriptors.
#[derive(Clone, Copy)]
pub struct Pipeline {
    pub handle: vk::Pipeline,
    pub(super) point: vk::PipelineBindPoint,
    pub(super) layout: vk::PipelineLayout,
    pub(super) set: vk::DescriptorSet,
}

/// One colour attachment, which is in the same layout before, in and after its pass.
#[derive(Clone, Copy)]
pub struct Target {
    pub pass: vk::RenderPass,
    pub view: vk::ImageView,
    framebuffer: vk::Framebuffer,
    pub area: vk::Rect2D,
    layout: vk::ImageLayout,
    load: vk::AttachmentLoadOp,
}

/// A graphics pipeline, whose entry points are `vertex` and `fragment`.
pub struct Drawing<'a> {
    pub source: &'a str,
    pub bindings: &'a [Binding],
    pub topology: vk::PrimitiveTopology,
    /// Whether each vertex is a `vec4f` from a buffer.
    pub has_vertex_buffer: bool,
    pub target: Target,
}

impl Gpu {
    /// A compute pipeline, whose entry point is `compute`.
    pub fn compute(&self, source: &str, bindings: &[Binding]) -> Pipeline {
        let (layout, set) = self.descriptors(bindings);
        let stage = self.stage(source, vk::ShaderStageFlags::COMPUTE, c"compute");
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(layout);
        let handle =
            unsafe { self.device.create_compute_pipelines(Default::default(), &[info], None) }
                .unwrap()[0];
        let handle = self.keep(handle, ash::Device::destroy_pipeline);
        Pipeline { handle, point: vk::PipelineBindPoint::COMPUTE, layout, set }
    }

    pub fn graphics(&self, drawing: &Drawing) -> Pipeline {
        let (layout, set) = self.descriptors(drawing.bindings);
        let stages = [
            self.stage(drawing.source, vk::ShaderStageFlags::VERTEX, c"vertex"),
            self.stage(drawing.source, vk::ShaderStageFlags::FRAGMENT, c"fragment"),
        ];
        let count = usize::from(drawing.has_vertex_buffer);
        let buffers = [vk::VertexInputBindingDescription::default().stride(16)];
        let attributes =
            [vk::VertexInputAttributeDescription::default()
                .format(vk::Format::R32G32B32A32_SFLOAT)];
        let input = vk::PipelineVertexInputStateCreateInfo::default()
            .vertex_binding_descriptions(&buffers[..count])
            .vertex_attribute_descriptions(&attributes[..count]);
        let assembly =
            vk::PipelineInputAssemblyStateCreateInfo::default().topology(drawing.topology);
        let scissors = [drawing.target.area];
        let side = drawing.target.area.extent.width as f32;
        let viewports = [vk::Viewport::default().width(side).height(side).max_depth(1.0)];
        let viewport = vk::PipelineViewportStateCreateInfo::default()
            .viewports(&viewports)
            .scissors(&scissors);
        let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let samples = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let written = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&written);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&raster)
            .multisample_state(&samples)
            .color_blend_state(&blend)
            .layout(layout)
            .render_pass(drawing.target.pass);
        let handle =
            unsafe { self.device.create_graphics_pipelines(Default::default(), &[info], None) }
                .unwrap()[0];
        let handle = self.keep(handle, ash::Device::destroy_pipeline);
        Pipeline { handle, point: vk::PipelineBindPoint::GRAPHICS, layout, set }
    }

    pub fn target(
        &self,
        image: Image,
        layout: vk::ImageLayout,
        load: vk::AttachmentLoadOp,
    ) -> Target {
        self.target_with_dependencies(image, layout, load, &[])
    }

    /// [`Target::track`] leaves the dependencies out.
    pub fn target_with_dependencies(
        &self,
        image: Image,
        layout: vk::ImageLayout,
        load: vk::AttachmentLoadOp,
        dependencies: &[vk::SubpassDependency],
    ) -> Target {
        let create = |info: &vk::RenderPassCreateInfo| unsafe {
            self.device.create_render_pass(&info.dependencies(dependencies), None)
        };
        let pass = describe(layout, load, create).unwrap();
        let pass = self.keep(pass, ash::Device::destroy_render_pass);
        let view = self.view(image.handle, 1);
        let framebuffer = self.framebuffer(pass, &[view], image.side);
        Target {
            pass,
            view,
            layout,
            load,
            framebuffer,
            area: vk::Extent2D { width: image.side, height: image.side }.into(),
        }
    }

    pub fn bind(&self, commands: vk::CommandBuffer, pipeline: Pipeline) {
        pipeline.bind(&self.device, commands);
    }

    pub fn pass(&self, commands: vk::CommandBuffer, target: Target, draw: impl FnOnce()) {
        target.pass(&self.device, commands, draw);
    }

    fn stage(
        &self,
        source: &str,
        stage: vk::ShaderStageFlags,
        entry: &'static std::ffi::CStr,
    ) -> vk::PipelineShaderStageCreateInfo<'static> {
        let code = compile(source);
        let module = unsafe {
            self.device
                .create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)
        };
        let module = self.keep(module.unwrap(), ash::Device::destroy_shader_module);
        vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(entry)
    }

    fn descriptors(&self, bindings: &[Binding]) -> (vk::PipelineLayout, vk::DescriptorSet) {
        use vk::DescriptorType as T;
        let kind = |binding: &Binding| match binding {
            Binding::Storage(_) => T::STORAGE_BUFFER,
            Binding::Uniform(_) => T::UNIFORM_BUFFER,
            Binding::Texture(..) => T::SAMPLED_IMAGE,
            Binding::Sampler => T::SAMPLER,
        };
        let slots = (0..).zip(bindings).map(|(index, binding)| {
            let slot = vk::DescriptorSetLayoutBinding::default()
                .binding(index)
                .descriptor_type(kind(binding));
            slot.descriptor_count(1).stage_flags(vk::ShaderStageFlags::ALL)
        });
        let slots = slots.collect::<Vec<_>>();
        let device = &self.device;
        let sizes = [T::STORAGE_BUFFER, T::UNIFORM_BUFFER, T::SAMPLED_IMAGE, T::SAMPLER];
        let sizes = sizes.map(|ty| vk::DescriptorPoolSize { ty, descriptor_count: 4 });
        unsafe {
            let sets = device.create_descriptor_set_layout(
                &vk::DescriptorSetLayoutCreateInfo::default().bindings(&slots),
                None,
            );
            let sets = [self.keep(sets.unwrap(), ash::Device::destroy_descriptor_set_layout)];
            let layout = device.create_pipeline_layout(
                &vk::PipelineLayoutCreateInfo::default().set_layouts(&sets),
                None,
            );
            let pool = device.create_descriptor_pool(
                &vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes),
                None,
            );
            let pool = self.keep(pool.unwrap(), ash::Device::destroy_descriptor_pool);
            let one =
                vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&sets);
            let set = device.allocate_descriptor_sets(&one).unwrap()[0];
            for (index, binding) in (0..).zip(bindings) {
                self.write(
                    vk::WriteDescriptorSet::default()
                        .dst_set(set)
                        .dst_binding(index)
                        .descriptor_type(kind(binding)),
                    *binding,
                );
            }
            (self.keep(layout.unwrap(), ash::Device::destroy_pipeline_layout), set)
        }
    }

    fn write(&self, write: vk::WriteDescriptorSet, binding: Binding) {
        let mut buffers = [vk::DescriptorBufferInfo::default()];
        let mut images = [vk::DescriptorImageInfo::default()];
        match binding {
            Binding::Storage(buffer) | Binding::Uniform(buffer) => {
                buffers[0] = buffers[0].buffer(buffer).range(vk::WHOLE_SIZE)
            }
            Binding::Texture(image, layout) => {
                images[0] = images[0]
                    .image_view(self.view_of_levels(image.handle, vk::REMAINING_MIP_LEVELS, 1))
                    .image_layout(layout)
            }
            Binding::Sampler => {
                let sampler =
                    unsafe { self.device.create_sampler(&Default::default(), None) }.unwrap();
                images[0].sampler = self.keep(sampler, ash::Device::destroy_sampler);
            }
        }
        unsafe {
            self.device
                .update_descriptor_sets(&[write.buffer_info(&buffers).image_info(&images)], &[])
        };
    }
}

/// WGSL as SPIR-V.
pub fn compile(source: &str) -> Vec<u32> {
    let module = naga::front::wgsl::parse_str(source)
        .unwrap_or_else(|e| panic!("{}", e.emit_to_string(source)));
    let mut validator =
        naga::valid::Validator::new(Default::default(), naga::valid::Capabilities::all());
    let options = spv::Options {
        flags: spv::WriterFlags::FORCE_POINT_SIZE | spv::WriterFlags::DEBUG,
        ..Default::default()
    };
    spv::write_vec(&module, &validator.validate(&module).unwrap(), &options, None).unwrap()
}

impl Pipeline {
    pub fn bind(self, device: &ash::Device, commands: vk::CommandBuffer) {
        unsafe {
            device.cmd_bind_pipeline(commands, self.point, self.handle);
            device.cmd_bind_descriptor_sets(commands, self.point, self.layout, 0, &[self.set], &[]);
        }
    }
}

impl Target {
    /// A clear makes it opaque black.
    pub fn begin_info(&self) -> vk::RenderPassBeginInfo<'static> {
        static BLACK: [vk::ClearValue; 1] =
            [vk::ClearValue { color: vk::ClearColorValue { float32: [0.0, 0.0, 0.0, 1.0] } }];
        vk::RenderPassBeginInfo::default()
            .render_pass(self.pass)
            .framebuffer(self.framebuffer)
            .render_area(self.area)
            .clear_values(&BLACK)
    }

    /// Runs `draw` in a pass on it.
    pub fn pass(self, device: &ash::Device, commands: vk::CommandBuffer, draw: impl FnOnce()) {
        let begin = self.begin_info();
        unsafe { device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE) };
        draw();
        unsafe { device.cmd_end_render_pass(commands) };
    }

    /// Its render pass for a tracker, which is given its view too.
    pub fn track(&self, tracker: &Tracker, image: vk::Image) -> RenderPass {
        let first = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
        tracker
            .add_view(
                self.view,
                &vk::ImageViewCreateInfo::default().image(image).subresource_range(first),
            )
            .unwrap();
        describe(self.layout, self.load, |info| unsafe { RenderPass::from_create_info(info) })
            .unwrap()
    }
}

fn describe<T>(
    layout: vk::ImageLayout,
    load: vk::AttachmentLoadOp,
    take: impl FnOnce(&vk::RenderPassCreateInfo) -> T,
) -> T {
    let attachment = vk::AttachmentDescription::default()
        .format(vk::Format::R8G8B8A8_UNORM)
        .samples(vk::SampleCountFlags::TYPE_1);
    let attachments = [attachment.load_op(load).initial_layout(layout).final_layout(layout)];
    let colors = [vk::AttachmentReference { attachment: 0, layout }];
    let subpasses = [vk::SubpassDescription::default().color_attachments(&colors)];
    take(&vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses))
}
