//! A frame as engines write it today: a bindless texture, a buffer by its address, mapped uniforms and
//! a read-back. It runs under our layer, first as it should be and then with each textbook mistake.

use ash::vk::{self, BufferUsageFlags as B, DescriptorBindingFlags as Flags, DescriptorType as T};
use vk_barrier::{Use, between_image};
use vk_barrier_tests::device::{
    Buffer, Features, Gpu, Interface, Message, Pipeline, Slot, Spec, Validation, Written,
};

const MATERIAL: u32 = 4321;
const SHADER: &str = "
layout(binding = 0) uniform Frame { uint brightness; };
layout(binding = 1) uniform texture2D textures[];
layout(buffer_reference) buffer Words { uint all[]; };
layout(push_constant) uniform Pushed { Words offsets; Words results; uint material; };
void main() {
    uint texel = uint(255 * texelFetch(textures[material], ivec2(0), 0).r);
    results.all[gl_WorkGroupID.x] = brightness * texel + offsets.all[gl_WorkGroupID.x];
}";

#[derive(Debug, Clone, Copy, PartialEq)]
enum Mistake {
    TextureWithNoBarrier,
    AddressWithNoBarrier,
    UniformOverwrittenInFlight,
    ReadBackWithNoBarrier,
    ReadBackWithNoWait,
}

/// Each with the id that it gets.
const MISTAKES: [(Mistake, &str); 5] = [
    (Mistake::TextureWithNoBarrier, "SYNC-HAZARD-READ-AFTER-WRITE"),
    (Mistake::AddressWithNoBarrier, "SYNC-HAZARD-READ-AFTER-WRITE"),
    (Mistake::UniformOverwrittenInFlight, "VKBARRIER-HOST-WRITE"),
    (Mistake::ReadBackWithNoBarrier, "VKBARRIER-HOST-READ"),
    (Mistake::ReadBackWithNoWait, "VKBARRIER-HOST-READ"),
];

struct Scene<'a> {
    gpu: &'a Gpu,
    mistake: Option<Mistake>,
    interface: Interface,
    pipeline: Pipeline,
    texture: vk::Image,
    offsets: Buffer,
    results: Buffer,
}

fn main() {
    let (result, messages) = run(None);
    assert!(messages.is_empty(), "{messages:#?}");
    println!("The right frame gives {result}, and the layer says nothing.");
    for (mistake, _) in MISTAKES {
        run(Some(mistake))
            .1
            .iter()
            .for_each(|message| println!("\n{mistake:?}:\n{}", message.text));
    }
}

/// Gives the frame's result, and what the layer has said.
fn run(mistake: Option<Mistake>) -> (u32, Vec<Message>) {
    let gpu = &Gpu::new(Spec {
        features: Features::Everything,
        validation: Validation::Ours,
        ..Spec::USUAL
    });
    let scene = Scene::new(gpu, mistake);
    let uniforms = gpu.buffer(&[0; 256], B::UNIFORM_BUFFER);
    gpu.name_object(uniforms.handle, c"uniforms");
    gpu.write_descriptor(
        scene.interface,
        (0, 0),
        T::UNIFORM_BUFFER,
        Written::Buffer(uniforms.handle),
    );
    let brightness = gpu.map(uniforms).cast::<u32>();
    let result = gpu.map(scene.results).cast::<u32>();
    unsafe { brightness.write(2) };

    let fence = gpu.start(|commands| {
        scene.record(commands);
        // The texture may be chosen at any time before the submission.
        let view = Written::Image(gpu.view(scene.texture, 1), vk::ImageLayout::GENERAL);
        gpu.write_descriptor(scene.interface, (1, MATERIAL), T::SAMPLED_IMAGE, view);
    });
    // The next frame's uniforms. It is right to put them beyond the block that this frame reads.
    let next = if scene.makes(Mistake::UniformOverwrittenInFlight) { 0 } else { 16 };
    unsafe { brightness.add(next).write(3) };
    if !scene.makes(Mistake::ReadBackWithNoWait) {
        gpu.wait(fence);
    }
    gpu.invalidate(scene.results, 0, vk::WHOLE_SIZE);
    let result = unsafe { result.read_volatile() };
    gpu.wait(fence);
    (result, gpu.layer.take())
}

impl<'a> Scene<'a> {
    fn new(gpu: &'a Gpu, mistake: Option<Mistake>) -> Self {
        let flags = Flags::PARTIALLY_BOUND | Flags::UPDATE_AFTER_BIND;
        let interface = gpu.interface(&[
            Slot::one(T::UNIFORM_BUFFER),
            Slot { count: 10_000, flags, ..Slot::one(T::SAMPLED_IMAGE) },
        ]);
        let texture =
            gpu.image(4, vk::ImageUsageFlags::SAMPLED | vk::ImageUsageFlags::TRANSFER_DST).handle;
        let usage = B::STORAGE_BUFFER | B::SHADER_DEVICE_ADDRESS | B::TRANSFER_DST;
        let [offsets, results] = [0; 2].map(|_| gpu.buffer(&[0; 64], usage));
        gpu.name_object(texture, c"albedo");
        gpu.name_object(offsets.handle, c"offsets");
        gpu.name_object(results.handle, c"results");
        Self {
            gpu,
            mistake,
            interface,
            pipeline: gpu.kernel(interface, SHADER, None),
            texture,
            offsets,
            results,
        }
    }

    fn makes(&self, mistake: Mistake) -> bool {
        self.mistake == Some(mistake)
    }

    fn record(&self, commands: vk::CommandBuffer) {
        let Self { gpu, texture, .. } = *self;
        let cleared = Use::TRANSFER_DST.in_layout(vk::ImageLayout::GENERAL);
        let first =
            between_image(Use::NOTHING, cleared, texture, vk::ImageAspectFlags::COLOR).unwrap();
        gpu.barrier(commands, &[], &[first]).unwrap();
        let white = vk::ClearColorValue { float32: [1.0; 4] };
        unsafe {
            gpu.device.cmd_clear_color_image(
                commands,
                texture,
                cleared.layout(),
                &white,
                &[first.subresource_range],
            );
            gpu.device.cmd_fill_buffer(commands, self.offsets.handle, 0, 64, 7);
        }
        if !self.makes(Mistake::TextureWithNoBarrier) {
            gpu.order(commands, Use::TRANSFER_DST, Use::COMPUTE_SAMPLED);
        }
        if !self.makes(Mistake::AddressWithNoBarrier) {
            gpu.order(commands, Use::TRANSFER_DST, Use::COMPUTE_STORAGE_READ);
        }
        let addresses = [self.offsets, self.results].map(|buffer| gpu.address(buffer.handle));
        let words = addresses.map(|address| [address as u32, (address >> 32) as u32]);
        gpu.bind(commands, self.pipeline);
        gpu.push(commands, self.interface, &[words.as_flattened(), &[MATERIAL]].concat());
        unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        if !self.makes(Mistake::ReadBackWithNoBarrier) {
            gpu.order(commands, Use::COMPUTE_STORAGE_WRITE, Use::HOST_READ);
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_right_frame_is_silent_and_each_mistake_is_found_once() {
    let (result, messages) = run(None);
    assert_eq!((result, messages.len()), (2 * 255 + 7, 0), "{messages:#?}");
    let mut texts = String::new();
    for (mistake, id) in MISTAKES {
        let messages = run(Some(mistake)).1;
        assert!(matches!(&messages[..], [one] if one.id == id), "{mistake:?}: {messages:#?}");
        let words = messages[0].text.split(' ').map(|word| {
            if word.starts_with("0x") {
                format!("HANDLE{}", word.trim_start_matches(char::is_alphanumeric))
            } else {
                word.to_owned()
            }
        });
        texts += &format!("# {mistake:?}\n{}\n\n", words.collect::<Vec<_>>().join(" "));
    }
    vk_barrier_tests::golden::check("bindless-messages.txt", &texts);
}
