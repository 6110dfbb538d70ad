//! A Vulkan program for the tests that need a process of their own: `guest FRAMES ENDING`.
//!
//! Each frame has a race. It asks for no layer, and has no messenger.

use std::sync::Arc;

use ash::vk;
use vk_barrier_tests::device::{Binding, Gpu, Spec, Validation};

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let frames = arguments[0].parse().unwrap();
    let ending = &*arguments[1];
    let run = || {
        let mut gpu = Gpu::new(Spec { validation: Validation::Off, ..Spec::USUAL });
        Arc::get_mut(&mut gpu.layer).unwrap().stop_listening();
        let buffer = gpu.buffer(&[0; 64], vk::BufferUsageFlags::TRANSFER_DST).handle;
        gpu.name_object(buffer, c"particles");
        gpu.name_object(gpu.queue, c"graphics");
        for _ in 0..frames {
            gpu.run(|commands| {
                gpu.name_object(commands, c"frame");
                (0..2)
                    .for_each(|_| unsafe { gpu.device.cmd_fill_buffer(commands, buffer, 0, 64, 0) })
            });
        }
        gpu
    };
    let is_loaded =
        || std::fs::read_to_string("/proc/self/maps").unwrap().contains("vk_barrier_layer");
    let gpu = run();
    println!("drawn");
    match ending {
        "wait" => std::thread::sleep(std::time::Duration::from_secs(60)),
        "shaders" => dispatch(&gpu),
        "reload" => {
            assert!(is_loaded());
            drop(gpu);
            assert!(!is_loaded());
            run();
        }
        // It destroys nothing.
        status => std::process::exit(status.parse().unwrap()),
    }
}

/// Two dispatches that may race, and one whose descriptors the layer cannot know.
fn dispatch(gpu: &Gpu) {
    let source = "
        @group(0) @binding(0) var<storage, read_write> sums: array<u32>;
        @compute @workgroup_size(1) fn compute() { sums[0] = 1u; }";
    let sums =
        [Binding::Storage(gpu.buffer(&[0; 64], vk::BufferUsageFlags::STORAGE_BUFFER).handle)];
    let [sum, chase] = [0; 2].map(|_| gpu.compute(source, &sums));
    gpu.name_object(chase.handle, c"chase");
    gpu.record(|commands| unsafe {
        gpu.device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::COMPUTE, chase.handle);
        gpu.device.cmd_dispatch(commands, 1, 1, 1);
        gpu.bind(commands, sum);
        (0..2).for_each(|_| gpu.device.cmd_dispatch(commands, 1, 1, 1));
    });
}
