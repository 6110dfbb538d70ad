//! Real commands that each use one shared buffer or image in a known way.

use ash::vk::{
    self, AccessFlags2 as Access, BufferUsageFlags, ImageUsageFlags, PipelineStageFlags2 as Stage,
};
use vk_barrier::Use;
use vk_barrier_tests::device::{Binding, Buffer, Drawing, Gpu, Image, Target};

const SIDE: u32 = 4;
const BYTES: usize = 64;

pub struct Operation<'a> {
    pub usage: Use,
    pub record: Box<dyn Fn(vk::CommandBuffer) + 'a>,
}

pub struct Operations<'a> {
    pub buffer: Buffer,
    pub image: Image,
    /// On the buffer and on the image, as the earlier and as the later use.
    lists: [[Vec<Operation<'a>>; 2]; 2],
}

/// What one side works with. Each has scratch objects of its own, so only the shared ones race.
#[derive(Clone, Copy)]
struct Bench<'a> {
    gpu: &'a Gpu,
    buffer: Buffer,
    image: Image,
    scratch: Buffer,
    canvas: Target,
}

impl<'a> Operations<'a> {
    pub fn new(gpu: &'a Gpu) -> Self {
        use {BufferUsageFlags as B, ImageUsageFlags as I};
        let drawn = B::VERTEX_BUFFER | B::INDEX_BUFFER | B::INDIRECT_BUFFER;
        let any_use =
            B::TRANSFER_SRC | B::TRANSFER_DST | B::STORAGE_BUFFER | B::UNIFORM_BUFFER | drawn;
        let buffer = gpu.buffer(&[0; BYTES], any_use);
        let image =
            gpu.image(SIDE, I::TRANSFER_SRC | I::TRANSFER_DST | I::SAMPLED | I::COLOR_ATTACHMENT);
        let benches = [(); 2].map(|()| {
            let canvas = gpu.target(
                gpu.image(SIDE, I::COLOR_ATTACHMENT),
                vk::ImageLayout::GENERAL,
                vk::AttachmentLoadOp::CLEAR,
            );
            Bench { gpu, buffer, image, scratch: gpu.buffer(&[0; BYTES], any_use), canvas }
        });
        let lists = [benches.map(Bench::on_buffer), benches.map(Bench::on_image)];
        gpu.layer.assert_silent();
        Self { buffer, image, lists }
    }

    pub fn on(&self, is_image: bool, side: usize) -> &[Operation<'a>] {
        &self.lists[usize::from(is_image)][side]
    }
}

impl<'a> Bench<'a> {
    fn on_buffer(self) -> Vec<Operation<'a>> {
        let device = &self.gpu.device;
        let shared = self.buffer.handle;
        let scratch = self.scratch.handle;
        let whole = [vk::BufferCopy::default().size(BYTES as u64)];
        let storage = Binding::Storage(shared);
        let uniform = Binding::Uniform(shared);
        let reader = "var<storage> it: vec4f";
        let constant = "var<uniform> it: vec4f";
        let plain = |commands| unsafe { device.cmd_draw(commands, 3, 1, 0, 0) };
        unsafe {
            vec![
                operation(Stage::CLEAR, Access::TRANSFER_WRITE, move |c| {
                    device.cmd_fill_buffer(c, shared, 0, vk::WHOLE_SIZE, 1)
                }),
                operation(Stage::COPY, Access::TRANSFER_WRITE, move |c| {
                    device.cmd_copy_buffer(c, scratch, shared, &whole)
                }),
                operation(Stage::COPY, Access::TRANSFER_READ, move |c| {
                    device.cmd_copy_buffer(c, shared, scratch, &whole)
                }),
                self.dispatch(
                    Access::SHADER_STORAGE_WRITE,
                    storage,
                    "var<storage, read_write> it: vec4f",
                    "it = vec4f(1.0)",
                ),
                self.dispatch(Access::SHADER_STORAGE_READ, storage, reader, "out = it"),
                self.dispatch(Access::UNIFORM_READ, uniform, constant, "out = it"),
                self.draw(
                    Stage::VERTEX_SHADER,
                    Access::SHADER_STORAGE_READ,
                    Some((storage, reader, "it")),
                    plain,
                ),
                self.draw(
                    Stage::FRAGMENT_SHADER,
                    Access::UNIFORM_READ,
                    Some((uniform, constant, "it")),
                    plain,
                ),
                self.draw(
                    Stage::VERTEX_ATTRIBUTE_INPUT,
                    Access::VERTEX_ATTRIBUTE_READ,
                    None,
                    move |c| {
                        device.cmd_bind_vertex_buffers(c, 0, &[shared], &[0]);
                        plain(c);
                    },
                ),
                self.draw(Stage::INDEX_INPUT, Access::INDEX_READ, None, move |c| {
                    device.cmd_bind_index_buffer(c, shared, 0, vk::IndexType::UINT32);
                    device.cmd_draw_indexed(c, 3, 1, 0, 0, 0);
                }),
                self.draw(Stage::DRAW_INDIRECT, Access::INDIRECT_COMMAND_READ, None, move |c| {
                    device.cmd_draw_indirect(c, shared, 0, 1, 16)
                }),
            ]
        }
    }

    /// Each in `GENERAL` and in the layout that is made for it.
    fn on_image(self) -> Vec<Operation<'a>> {
        let (gpu, device, image, scratch) =
            (self.gpu, &self.gpu.device, self.image, self.scratch.handle);
        let range = vk_barrier::Barrier::new()
            .image(image.handle, vk::ImageAspectFlags::COLOR)
            .subresource_range;
        let texture = "var it: texture_2d<f32>";
        let texel = "textureLoad(it, vec2i(0), 0)";
        let mut all = Vec::new();
        for is_general in [true, false] {
            let [src, dst, sampled, attached] = [
                Use::TRANSFER_SRC,
                Use::TRANSFER_DST,
                Use::FRAGMENT_SAMPLED,
                Use::COLOR_ATTACHMENT,
            ]
            .map(|usage| if is_general { vk::ImageLayout::GENERAL } else { usage.layout() });
            let pass = |accesses, load| {
                let target = gpu.target(image, attached, load);
                operation(Stage::COLOR_ATTACHMENT_OUTPUT, accesses, move |c| {
                    gpu.pass(c, target, || ())
                })
            };
            let binding = Binding::Texture(image, sampled);
            let plain = |commands| unsafe { device.cmd_draw(commands, 3, 1, 0, 0) };
            let list = unsafe {
                [
                    (
                        dst,
                        operation(Stage::CLEAR, Access::TRANSFER_WRITE, move |c| {
                            device.cmd_clear_color_image(
                                c,
                                image.handle,
                                dst,
                                &Default::default(),
                                &[range],
                            )
                        }),
                    ),
                    (
                        dst,
                        operation(Stage::COPY, Access::TRANSFER_WRITE, move |c| {
                            device.cmd_copy_buffer_to_image(
                                c,
                                scratch,
                                image.handle,
                                dst,
                                &image.region(),
                            )
                        }),
                    ),
                    (
                        src,
                        operation(Stage::COPY, Access::TRANSFER_READ, move |c| {
                            device.cmd_copy_image_to_buffer(
                                c,
                                image.handle,
                                src,
                                scratch,
                                &image.region(),
                            )
                        }),
                    ),
                    (
                        sampled,
                        self.dispatch(
                            Access::SHADER_SAMPLED_READ,
                            binding,
                            texture,
                            &format!("out = {texel}"),
                        ),
                    ),
                    (
                        sampled,
                        self.draw(
                            Stage::FRAGMENT_SHADER,
                            Access::SHADER_SAMPLED_READ,
                            Some((binding, texture, texel)),
                            plain,
                        ),
                    ),
                    (attached, pass(Access::COLOR_ATTACHMENT_WRITE, vk::AttachmentLoadOp::CLEAR)),
                    (
                        attached,
                        pass(Use::COLOR_ATTACHMENT.access_mask(), vk::AttachmentLoadOp::LOAD),
                    ),
                ]
            };
            all.extend(
                list.map(|(layout, one)| Operation { usage: one.usage.in_layout(layout), ..one }),
            );
        }
        all
    }

    fn dispatch(
        self,
        access: Access,
        binding: Binding,
        declaration: &str,
        statement: &str,
    ) -> Operation<'a> {
        let source = format!(
            "@group(0) @binding(0) {declaration}; @group(0) @binding(1) var<storage, read_write> out: vec4f;
             @compute @workgroup_size(1) fn compute() {{ {statement}; }}"
        );
        let (gpu, pipeline) = (
            self.gpu,
            self.gpu.compute(&source, &[binding, Binding::Storage(self.scratch.handle)]),
        );
        operation(Stage::COMPUTE_SHADER, access, move |commands| {
            gpu.bind(commands, pipeline);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        })
    }

    /// `read` is a binding, its declaration and an expression that the shader of `stage` evaluates.
    fn draw(
        self,
        stage: Stage,
        access: Access,
        read: Option<(Binding, &str, &str)>,
        draw: impl Fn(vk::CommandBuffer) + 'a,
    ) -> Operation<'a> {
        let has_vertex_buffer = stage == Stage::VERTEX_ATTRIBUTE_INPUT;
        let value = |wanted| read.filter(|_| stage == wanted).map_or("vec4f(0.0)", |read| read.2);
        let (input, place) = if has_vertex_buffer {
            ("@location(0) it: vec4f", "it")
        } else {
            ("", value(Stage::VERTEX_SHADER))
        };
        let source = &format!(
            "{} @vertex fn vertex({input}) -> @builtin(position) vec4f {{ return {place}; }}
             @fragment fn fragment() -> @location(0) vec4f {{ return {}; }}",
            read.map_or(String::new(), |read| format!("@group(0) @binding(0) {};", read.1)),
            value(Stage::FRAGMENT_SHADER),
        );
        let gpu = self.gpu;
        let binding = read.map(|read| read.0);
        let topology = vk::PrimitiveTopology::TRIANGLE_LIST;
        let pipeline = gpu.graphics(&Drawing {
            source,
            bindings: binding.as_slice(),
            topology,
            has_vertex_buffer,
            target: self.canvas,
        });
        operation(stage, access, move |commands| {
            gpu.pass(commands, self.canvas, || {
                gpu.bind(commands, pipeline);
                draw(commands);
            });
        })
    }
}

fn operation<'a>(
    stage: Stage,
    access: Access,
    record: impl Fn(vk::CommandBuffer) + 'a,
) -> Operation<'a> {
    Operation { usage: Use::new(stage, access), record: Box::new(record) }
}
