//! What the host does with mapped memory. The example `bindless` has the textbook cases.

use ash::vk::{self, BufferUsageFlags as B};
use vk_barrier::Use;
use vk_barrier_tests::device::{Buffer, Gpu};

use super::{OURS, buffer, fill, heard, named};

fn mappable(gpu: &Gpu, size: usize, usage: B) -> Buffer {
    let buffer = gpu.buffer(&vec![0; size], usage);
    named(gpu, buffer.handle);
    buffer
}

fn copy(gpu: &Gpu, commands: vk::CommandBuffer, from: Buffer, bytes: std::ops::Range<u64>) {
    let to = mappable(gpu, (bytes.end - bytes.start) as usize, B::TRANSFER_DST).handle;
    let region = vk::BufferCopy::default().src_offset(bytes.start).size(bytes.end - bytes.start);
    unsafe { gpu.device.cmd_copy_buffer(commands, from.handle, to, &[region]) };
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_write_is_found_in_a_lasting_mapping_and_in_a_short_one() {
    let gpu = &Gpu::new(OURS);
    for is_lasting in [true, false] {
        for (written, is_read) in [(63, false), (64, true), (127, true), (128, false)] {
            let staging = mappable(gpu, 256, B::TRANSFER_SRC);
            let lasting = is_lasting.then(|| gpu.map(staging));
            let fence = gpu.start(|commands| copy(gpu, commands, staging, 64..128));
            unsafe {
                lasting.unwrap_or_else(|| gpu.map(staging)).add(written).write(1);
                if !is_lasting {
                    gpu.device.unmap_memory(staging.memory);
                }
            }
            gpu.wait(fence);
            assert_eq!(
                heard(gpu),
                ["WRITE"][..usize::from(is_read)],
                "byte {written}, lasting: {is_lasting}"
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn what_the_device_writes_is_not_taken_for_the_host_s() {
    let gpu = &Gpu::new(OURS);
    let both = mappable(gpu, 256, B::TRANSFER_SRC | B::TRANSFER_DST);
    let bytes = gpu.map(both);
    unsafe { bytes.write(1) };
    let first = gpu.start(|commands| copy(gpu, commands, both, 0..64));
    gpu.start(|commands| {
        gpu.order(commands, Use::TRANSFER_SRC, Use::TRANSFER_DST);
        fill(gpu, commands, both.handle, 0..64);
    });
    while unsafe { bytes.read_volatile() } == 1 {
        std::thread::yield_now();
    }
    gpu.wait(first);
    gpu.layer.assert_silent();
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn only_what_is_mapped_is_read_and_only_within_the_budget() {
    let gpu = &Gpu::new(OURS);
    let large = mappable(gpu, 1 << 20, B::TRANSFER_SRC);
    let bytes = gpu.map(large);
    for (written, is_watched) in [(0, true), (1 << 19, false), ((1 << 20) - 1, true)] {
        named(gpu, large.handle);
        let fence = gpu.start(|commands| {
            copy(gpu, commands, large, 0..(1 << 20) - 128);
            copy(gpu, commands, large, (1 << 20) - 64..1 << 20);
        });
        unsafe { bytes.add(written).write(1) };
        gpu.wait(fence);
        assert_eq!(heard(gpu), ["WRITE"][..usize::from(is_watched)], "byte {written}");
    }
    // These bytes are there, since lavapipe maps all or nothing, but they are not ours to read.
    unsafe {
        gpu.device.unmap_memory(large.memory);
        gpu.device.map_memory(large.memory, 4096, 4096, Default::default()).unwrap();
        let fence = gpu.start(|commands| copy(gpu, commands, large, 0..64));
        bytes.write(2);
        gpu.wait(fence);
    }
    gpu.layer.assert_silent();
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_short_mapping_of_results_is_a_read() {
    let gpu = &Gpu::new(OURS);
    for (has_barrier, has_waited) in [(true, true), (false, true), (true, false)] {
        let results = mappable(gpu, 256, B::TRANSFER_DST);
        let fence = gpu.start(|commands| {
            fill(gpu, commands, results.handle, 0..64);
            fill(gpu, commands, buffer(gpu), 0..64);
            has_barrier.then(|| gpu.order(commands, Use::TRANSFER_DST, Use::HOST_READ));
        });
        has_waited.then(|| gpu.wait(fence));
        gpu.read(results);
        assert_eq!(
            heard(gpu),
            ["READ"][..usize::from(!(has_barrier && has_waited))],
            "{has_barrier}, {has_waited}"
        );
        gpu.wait(fence);
    }
}
