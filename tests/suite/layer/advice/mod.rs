//! What advice says.

mod doubts;

use ash::vk::{self, ImageLayout as L};
use vk_barrier::{Use, between_buffer, between_image};
use vk_barrier_tests::device::{Gpu, Spec};
use vk_barrier_tests::golden;

use super::{COLOR, buffer, fill};

const NEEDLESS: &str = "NEEDLESS-BARRIER";
const WIDE: &str = "WIDE-MASKS";

/// The ids of the advice on a program, without their prefix, and that on its waits left out.
fn advised(spec: Spec, program: impl FnOnce(&Gpu)) -> Vec<String> {
    advised_on(Gpu::new(spec), program)
}

fn advised_on(gpu: Gpu, program: impl FnOnce(&Gpu)) -> Vec<String> {
    program(&gpu);
    let ids = gpu.end().into_iter().map(|one| one.id.replace("VKBARRIER-", ""));
    ids.filter(|id| id != "IDLE-EVERY-FRAME").collect()
}

fn copy(gpu: &Gpu, commands: vk::CommandBuffer, from: vk::Buffer, to: vk::Buffer) {
    unsafe {
        gpu.device.cmd_copy_buffer(commands, from, to, &[vk::BufferCopy::default().size(64)])
    };
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn each_kind_of_waste_gives_one_piece_with_its_fix() {
    let gpu = Gpu::new(Spec::ADVISED);
    let [counts, sums, results] = [c"counts", c"sums", c"results"].map(|name| {
        let handle = buffer(&gpu);
        gpu.name_object(handle, name);
        handle
    });
    let image = gpu.image(4, vk::ImageUsageFlags::TRANSFER_DST | vk::ImageUsageFlags::SAMPLED);
    gpu.name_object(image.handle, c"albedo");
    let transition = |commands, earlier, later| {
        let barrier = between_image(earlier, later, image.handle, COLOR);
        gpu.barrier(commands, &[], barrier.as_slice()).unwrap();
    };
    for _ in 0..5 {
        gpu.run(|commands| {
            gpu.name_object(commands, c"frame");
            fill(&gpu, commands, counts, 0..64);
            (0..2).for_each(|_| gpu.order_everything(commands));
            copy(&gpu, commands, counts, sums);
            fill(&gpu, commands, results, 0..64);
            for written in [sums, results] {
                let barrier = between_buffer(Use::TRANSFER_DST, Use::TRANSFER_DST, written);
                gpu.barrier(commands, barrier.as_slice(), &[]).unwrap();
            }
            [sums, results].into_iter().for_each(|one| fill(&gpu, commands, one, 0..64));
            transition(commands, Use::NOTHING, Use::TRANSFER_DST);
            let upload = || unsafe {
                let layout = L::TRANSFER_DST_OPTIMAL;
                gpu.device.cmd_copy_buffer_to_image(
                    commands,
                    counts,
                    image.handle,
                    layout,
                    &image.region(),
                )
            };
            upload();
            transition(commands, Use::TRANSFER_DST, Use::FRAGMENT_SAMPLED);
            transition(commands, Use::FRAGMENT_SAMPLED, Use::TRANSFER_DST);
            upload();
        });
    }
    let texts: Vec<_> = gpu.end().into_iter().map(|one| one.text + "\n\n").collect();
    golden::check("advice.txt", &texts.concat());
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_is_judged_over_all_the_times_that_it_ran() {
    for (needed_in, expected) in [(7, WIDE), (20, NEEDLESS)] {
        let advice = advised(Spec::ADVISED, |gpu| {
            for frame in 0..10 {
                let [from, to] = [0; 2].map(|_| buffer(gpu));
                // Each frame has a command buffer and resources of its own.
                gpu.wait(gpu.start(|commands| {
                    if frame == needed_in {
                        fill(gpu, commands, from, 0..64);
                    }
                    gpu.order_everything(commands);
                    copy(gpu, commands, from, to);
                }));
            }
        });
        assert_eq!(advice, [expected]);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn barriers_whose_places_shift_share_their_needs() {
    let frame = |gpu: &Gpu, commands, has_upload| {
        let [staging, from, to] = [0; 3].map(|_| buffer(gpu));
        fill(gpu, commands, from, 0..64);
        if has_upload {
            fill(gpu, commands, staging, 0..64);
            gpu.order_everything(commands);
            copy(gpu, commands, staging, to);
            copy(gpu, commands, from, buffer(gpu));
        }
        // It is needless with the upload, where it is the second, and needed without.
        gpu.order_everything(commands);
        copy(gpu, commands, from, buffer(gpu));
    };
    let in_one_command_buffer = advised(Spec::ADVISED, |gpu| {
        for has_upload in [true, false] {
            gpu.run(|commands| frame(gpu, commands, has_upload));
        }
    });
    assert_eq!(in_one_command_buffer, [WIDE]);
    let each_in_its_own = advised(Spec::ADVISED, |gpu| {
        for has_upload in [true, false, true, false] {
            gpu.wait(gpu.start(|commands| frame(gpu, commands, has_upload)));
        }
    });
    assert_eq!(each_in_its_own, [WIDE]);
    let after_set_up = advised(Spec::ADVISED, |gpu| {
        gpu.wait(gpu.start(|commands| gpu.order_everything(commands)));
        (0..3).for_each(|_| gpu.run(|commands| frame(gpu, commands, true)));
    });
    assert_eq!(after_set_up, [WIDE, NEEDLESS]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn only_a_wait_that_blocks_a_submitting_thread_makes_a_barrier_needless() {
    type Wait = fn(&Gpu, vk::Fence);
    let polls: Wait = |gpu, fence| while !unsafe { gpu.device.get_fence_status(fence) }.unwrap() {};
    let elsewhere: Wait = |gpu, fence| {
        let device = &gpu.device;
        let wait = || unsafe { device.wait_for_fences(&[fence], true, u64::MAX) }.unwrap();
        std::thread::scope(|scope| drop(scope.spawn(wait)));
    };
    for (wait, expected) in [(Gpu::wait as Wait, NEEDLESS), (polls, WIDE), (elsewhere, WIDE)] {
        let advice = advised(Spec::ADVISED, |gpu| {
            let [from, to] = [0; 2].map(|_| buffer(gpu));
            wait(gpu, gpu.start(|commands| fill(gpu, commands, from, 0..64)));
            gpu.run(|commands| {
                gpu.order_everything(commands);
                copy(gpu, commands, from, to);
            });
        });
        assert_eq!(advice, [expected]);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn narrowing_an_original_call_takes_out_the_barriers_that_its_stages_would_not_allow() {
    let gpu = Gpu::new(Spec::ADVISED);
    let [from, to, unused] = [0; 3].map(|_| buffer(&gpu));
    let barrier = |buffer, src, dst| {
        let whole = vk::BufferMemoryBarrier::default().buffer(buffer).size(vk::WHOLE_SIZE);
        whole.src_access_mask(src).dst_access_mask(dst)
    };
    let barriers = [
        barrier(from, vk::AccessFlags::TRANSFER_WRITE, vk::AccessFlags::TRANSFER_READ),
        barrier(unused, vk::AccessFlags::SHADER_WRITE, vk::AccessFlags::SHADER_READ),
    ];
    gpu.run(|commands| {
        fill(&gpu, commands, from, 0..64);
        let all = vk::PipelineStageFlags::ALL_COMMANDS;
        let flags = vk::DependencyFlags::empty();
        unsafe { gpu.device.cmd_pipeline_barrier(commands, all, all, flags, &[], &barriers, &[]) };
        copy(&gpu, commands, from, to);
    });
    let advice = gpu.end();
    let fix = ["VK_PIPELINE_STAGE_TRANSFER_BIT", "take out pBufferMemoryBarriers[1]"];
    assert!(
        advice.len() == 1 && fix.iter().all(|words| advice[0].text.contains(words)),
        "{advice:?}"
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn joining_calls_leaves_out_a_barrier_that_the_first_already_has() {
    let gpu = Gpu::new(Spec::ADVISED);
    // A barrier to the host is never needless.
    gpu.run(|commands| (0..3).for_each(|_| gpu.order(commands, Use::TRANSFER_DST, Use::HOST_READ)));
    let advice = gpu.end();
    let text = &advice[0].text;
    assert!(text.matches("remove the").count() == 2 && !text.contains("change the"), "{text}");
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn joining_a_few_calls_is_shown_as_code_and_joining_many_in_words() {
    for (calls, fix) in [(5, ".buffer = buffer /* VkBuffer 0x"), (6, "fix:     move the barriers")]
    {
        let gpu = Gpu::new(Spec::ADVISED);
        gpu.run(|commands| {
            for _ in 0..calls {
                let nameless = gpu.buffer(&[0; 64], vk::BufferUsageFlags::TRANSFER_DST).handle;
                let barrier = between_buffer(Use::TRANSFER_DST, Use::HOST_READ, nameless);
                gpu.barrier(commands, barrier.as_slice(), &[]).unwrap();
            }
        });
        let advice = gpu.end();
        assert!(advice[0].text.contains(fix), "{advice:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_middle_rows_of_a_long_copy_keep_their_barrier_and_no_other() {
    let advice = advised(Spec::ADVISED, |gpu| {
        let image = gpu.image(128, vk::ImageUsageFlags::TRANSFER_SRC);
        let usage = vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST;
        let rows = gpu.buffer(&[0; 128 * 1024], usage).handle;
        gpu.run(|commands| {
            let first = between_image(Use::NOTHING, Use::TRANSFER_SRC, image.handle, COLOR);
            gpu.barrier(commands, &[], first.as_slice()).unwrap();
            let padded = image.region().map(|region| region.buffer_row_length(256));
            let layout = L::TRANSFER_SRC_OPTIMAL;
            unsafe {
                gpu.device.cmd_copy_image_to_buffer(commands, image.handle, layout, rows, &padded)
            };
            gpu.order_everything(commands);
            let middle = vk::BufferCopy::default().src_offset(64 * 1024).size(64);
            unsafe { gpu.device.cmd_copy_buffer(commands, rows, buffer(gpu), &[middle]) };
        });
    });
    assert_eq!(advice, [WIDE]);
}
