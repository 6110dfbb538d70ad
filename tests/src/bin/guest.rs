//! A Vulkan program for the tests that need a process of their own: `guest FRAMES ENDING`.
//!
//! Each frame has a race. It asks for no layer, and has no messenger.

use std::sync::Arc;

use ash::vk;
use vk_barrier_tests::device::{Binding, Gpu, Layer, Spec, Validation};

const NO_LAYER: Spec = Spec { validation: Validation::Off, ..Spec::USUAL };

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let frames = arguments[0].parse().unwrap();
    let ending = &*arguments[1];
    let run = || {
        let mut gpu = Gpu::new(NO_LAYER);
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
    if ending == "no-device" {
        return drop(Layer::through(unsafe { ash::Entry::load() }.unwrap(), NO_LAYER));
    }
    let gpu = run();
    #[cfg(unix)]
    if ending == "signals" {
        count_signals();
    }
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
        #[cfg(unix)]
        "fork" => unsafe {
            if libc::fork() == 0 {
                libc::exit(0);
            }
            libc::wait(std::ptr::null_mut());
        },
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        "again" => {
            drop(gpu);
            // It prints by how many bytes the heap grows for each instance, once that has settled.
            let [_, before, after] = [0; 3].map(|_| {
                (0..5).for_each(|_| dispatch(&run()));
                unsafe { libc::mallinfo2() }.uordblks as i64
            });
            println!("{}", (after - before) / 5);
        }
        // It destroys nothing.
        status => std::process::exit(status.parse().unwrap()),
    }
}

/// Two dispatches that may race, and one whose descriptors the layer cannot know.
fn dispatch(gpu: &Gpu) {
    let source = "
        @group(0) @binding(0) var<storage, read_write> sums: array<u32>;
        @compute @workgroup_size(1) fn compute() { sums[sums[0]] = 1u; }";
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

/// Ends with 10 more than the number of times that it gets `SIGUSR1`, soon after the first.
#[cfg(unix)]
fn count_signals() {
    use std::sync::atomic::{AtomicI32, Ordering::Relaxed};
    static COUNT: AtomicI32 = AtomicI32::new(0);
    extern "C" fn count(_: i32) {
        COUNT.fetch_add(1, Relaxed);
    }
    unsafe { libc::signal(libc::SIGUSR1, count as *const () as libc::sighandler_t) };
    println!("drawn");
    while COUNT.load(Relaxed) == 0 {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    std::thread::sleep(std::time::Duration::from_millis(300));
    std::process::exit(10 + COUNT.load(Relaxed));
}
