//! Our own layer, on a device. `cargo xtask test` installs it.

mod addresses;
mod advice;
mod bindless;
mod commands;
mod descriptors;
mod drivers;
mod flight;
mod guest;
mod host;
mod mapped;
mod messages;
#[cfg(unix)]
mod picture;
mod pipelines;
mod presents;
mod process;
#[cfg(unix)]
mod run;

use ash::vk;
use vk_barrier::Barrier;
use vk_barrier_tests::device::{Features, Gpu, Spec, Validation};

const OURS: Spec = Spec { validation: Validation::Ours, ..Spec::USUAL };
const EVERYTHING: Spec = Spec { features: Features::Everything, ..OURS };
const SHADERS: Spec = Spec { validation: Validation::OursWithShaders, ..EVERYTHING };
const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;
const WAW: &str = "WRITE-AFTER-WRITE";
const RAW: &str = "READ-AFTER-WRITE";

/// The last words of the ids that our layer has reported since the last call.
fn heard(gpu: &Gpu) -> Vec<String> {
    let short =
        |id: &str| id.strip_prefix("SYNC-HAZARD-").or(id.rsplit('-').next()).unwrap().to_owned();
    gpu.layer
        .take()
        .iter()
        .filter(|message| message.is_ours())
        .map(|message| short(&message.id))
        .collect()
}

/// Of 256 bytes, with each usage of Vulkan 1.0. It has a name of its own, so that no finding on it
/// is taken for a repeat.
fn buffer(gpu: &Gpu) -> vk::Buffer {
    named(gpu, gpu.buffer(&[0; 256], vk::BufferUsageFlags::from_raw(0x1ff)).handle)
}

fn named<H: vk::Handle + Copy>(gpu: &Gpu, handle: H) -> H {
    gpu.name_object(handle, &std::ffi::CString::new(fastrand::u64(..).to_string()).unwrap());
    handle
}

fn fill(gpu: &Gpu, commands: vk::CommandBuffer, buffer: vk::Buffer, bytes: std::ops::Range<u64>) {
    unsafe {
        gpu.device.cmd_fill_buffer(commands, buffer, bytes.start, bytes.end - bytes.start, 0)
    };
}

/// Two fills with no barrier between them.
fn race(gpu: &Gpu, buffer: vk::Buffer) {
    gpu.record(|commands| (0..2).for_each(|_| fill(gpu, commands, buffer, 0..64)));
}

fn set_layout(gpu: &Gpu, image: vk::Image, layout: vk::ImageLayout) {
    let barrier = Barrier::new().layouts(vk::ImageLayout::UNDEFINED, layout).image(image, COLOR);
    gpu.run(|commands| gpu.barrier(commands, &[], &[barrier])).unwrap();
}
