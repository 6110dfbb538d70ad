//! Where a barrier may be needed in a way that the layer does not follow, and so gets no advice.

use ash::vk::{self, AccessFlags2 as A, DependencyFlags, PipelineStageFlags2 as S};
use vk_barrier::{Barrier, ImageFacts, Use, between, between_buffer, between_image};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Image, Slot, Spec, Written, image_info};

use super::{NEEDLESS, WIDE, advised, advised_on, copy};
use crate::layer::{COLOR, EVERYTHING, buffer, fill, host, set_layout};

const WITH_EVERYTHING: Spec = EVERYTHING.advised();
const GLOBAL: DependencyFlags = DependencyFlags::empty();
const BY_REGION: DependencyFlags = DependencyFlags::BY_REGION;
const GENERAL: vk::ImageLayout = vk::ImageLayout::GENERAL;

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_that_an_unseen_access_may_need_gets_none() {
    for (index, expected) in [("1", &[WIDE, WIDE][..]), ("gl_WorkGroupID.x", &[])] {
        let advice = advised(WITH_EVERYTHING, |gpu| {
            let storage = vk::DescriptorType::STORAGE_BUFFER;
            let interface = gpu.interface(&[Slot { count: 2, ..Slot::one(storage) }]);
            let data = buffer(gpu);
            (0..2).for_each(|at| {
                gpu.write_descriptor(interface, (0, at), storage, Written::Buffer(data))
            });
            let source = format!(
                "layout(binding = 0) buffer Data {{ uint word; }} all[2]; shared uint sink;
                void main() {{ atomicAdd(sink, all[{index}].word); }}"
            );
            let pipeline = gpu.kernel(interface, &source, None);
            gpu.run(|commands| {
                fill(gpu, commands, data, 0..64);
                gpu.order_everything(commands);
                gpu.bind(commands, pipeline);
                unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
                gpu.order_everything(commands);
                fill(gpu, commands, data, 0..64);
            });
        });
        assert_eq!(advice, expected, "{index}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn no_barrier_gets_any_beside_an_extension_that_is_newer_than_the_registry() {
    for (extension, expected) in [(c"VK_KHR_maintenance1", &[NEEDLESS][..]), (c"VK_EXT_new", &[])] {
        let gpu = host::gpu_with_extension(Spec::ADVISED, extension);
        let advice = advised_on(gpu, |gpu| gpu.run(|commands| gpu.order_everything(commands)));
        assert_eq!(advice, expected, "{extension:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_write_that_a_shader_may_have_read_still_needs_its_barrier_before_the_next() {
    let advice = advised(Spec::ADVISED, |gpu| {
        let data = buffer(gpu);
        let source = "
            @group(0) @binding(0) var<storage, read> data: array<u32>;
            var<private> sink: u32;
            @compute @workgroup_size(1) fn compute() { sink = data[data[40]]; }";
        let pipeline = gpu.compute(source, &[Binding::Storage(data)]);
        gpu.run(|commands| {
            fill(gpu, commands, data, 0..64);
            gpu.order(commands, Use::TRANSFER_DST, Use::COMPUTE_STORAGE_READ);
            gpu.bind(commands, pipeline);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
            // The shader keeps to other bytes, so nothing waits for it.
            gpu.order(commands, Use::TRANSFER_DST, Use::TRANSFER_DST);
            fill(gpu, commands, data, 0..64);
        });
    });
    assert!(!advice.iter().any(|id| id == NEEDLESS), "{advice:?}");
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_to_the_host_and_the_one_that_it_chains_from_stay() {
    let advice = advised(Spec::ADVISED, |gpu| {
        let data = buffer(gpu);
        let copies = S::COPY;
        let written = Barrier::new().src(S::CLEAR, A::TRANSFER_WRITE);
        let available = written.dst(copies, A::NONE);
        let visible = Barrier::new().src(copies, A::NONE);
        let visible = visible.dst(S::HOST, A::HOST_READ);
        gpu.run(|commands| {
            fill(gpu, commands, data, 0..64);
            for barrier in [available, visible] {
                gpu.barrier(commands, &[barrier.buffer(data)], &[]).unwrap();
            }
        });
    });
    assert_eq!(advice, [""; 0]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_that_falls_short_of_a_race_gets_none() {
    let advice = advised(Spec::ADVISED, |gpu| {
        let data = buffer(gpu);
        let source = "
            @group(0) @binding(0) var<storage, read_write> data: array<u32>;
            @compute @workgroup_size(1) fn compute() { data[data[40]] = 1; }";
        let pipeline = gpu.compute(source, &[Binding::Storage(data)]);
        gpu.run(|commands| {
            fill(gpu, commands, data, 0..64);
            gpu.order(commands, Use::COLOR_ATTACHMENT, Use::COMPUTE_STORAGE_READ_WRITE);
            gpu.bind(commands, pipeline);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        });
        assert_eq!(gpu.layer.take().len(), 1);
    });
    assert_eq!(advice, [""; 0]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn two_transitions_with_no_use_between_keep_their_chain() {
    let advice = advised(Spec::ADVISED, |gpu| {
        let usage = vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::SAMPLED;
        let image = gpu.image(4, usage);
        gpu.run(|commands| {
            for [earlier, later] in
                [[Use::NOTHING, Use::FRAGMENT_SAMPLED], [Use::FRAGMENT_SAMPLED, Use::TRANSFER_SRC]]
            {
                let barrier = between_image(earlier, later, image.handle, COLOR);
                gpu.barrier(commands, &[], barrier.as_slice()).unwrap();
            }
        });
    });
    assert_eq!(advice, [""; 0]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_by_region_does_not_stand_for_one_over_the_whole_framebuffer() {
    let exact = between(Use::COLOR_ATTACHMENT, Use::FRAGMENT_SAMPLED).unwrap();
    for (flags, expected) in [(GLOBAL, &[NEEDLESS][..]), (BY_REGION, &[])] {
        let advice = advised_between_passes(None, |gpu, commands| {
            [GLOBAL, flags].into_iter().for_each(|flags| record(gpu, commands, exact, flags));
        });
        assert_eq!(advice, expected, "{flags:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_subpass_dependency_by_region_does_not_either() {
    for (flags, expected) in [(GLOBAL, &[NEEDLESS][..]), (BY_REGION, &[])] {
        let dependency = vk::SubpassDependency::default()
            .dst_subpass(vk::SUBPASS_EXTERNAL)
            .src_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
            .src_access_mask(vk::AccessFlags::COLOR_ATTACHMENT_WRITE)
            .dst_stage_mask(vk::PipelineStageFlags::FRAGMENT_SHADER)
            .dst_access_mask(vk::AccessFlags::SHADER_READ)
            .dependency_flags(flags);
        let advice = advised_between_passes(Some(dependency), Gpu::order_everything);
        assert_eq!(advice, expected, "{flags:?}");
    }
}

/// Its other stages are what makes it wait for every pixel.
#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_by_region_is_narrowed_only_for_uses_outside_the_framebuffer() {
    let any = A::MEMORY_READ | A::MEMORY_WRITE;
    let everything = Barrier::new().src(S::ALL_COMMANDS, any).dst(S::ALL_COMMANDS, any).memory();
    let between_passes =
        advised_between_passes(None, |gpu, commands| record(gpu, commands, everything, BY_REGION));
    assert_eq!(between_passes, [""; 0]);
    let between_copies = advised(Spec::ADVISED, |gpu| {
        let [from, to] = [0; 2].map(|_| buffer(gpu));
        gpu.run(|commands| {
            fill(gpu, commands, from, 0..64);
            record(gpu, commands, everything, BY_REGION);
            copy(gpu, commands, from, to);
        });
    });
    assert_eq!(between_copies, [WIDE]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn calls_with_different_flags_are_not_made_one() {
    for (first, expected) in [(GLOBAL, &["NEIGHBOURING-BARRIERS"][..]), (BY_REGION, &[])] {
        let advice = advised(Spec::ADVISED, |gpu| {
            let buffers = [0; 2].map(|_| buffer(gpu));
            gpu.run(|commands| {
                let fill_both = || buffers.iter().for_each(|one| fill(gpu, commands, *one, 0..64));
                fill_both();
                for (written, flags) in buffers.into_iter().zip([first, GLOBAL]) {
                    let barrier = between_buffer(Use::TRANSFER_DST, Use::TRANSFER_DST, written);
                    let info = vk::DependencyInfo::default()
                        .dependency_flags(flags)
                        .buffer_memory_barriers(barrier.as_slice());
                    unsafe { gpu.device.cmd_pipeline_barrier2(commands, &info) };
                }
                fill_both();
            });
        });
        assert_eq!(advice, expected, "{first:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_planes_of_a_disjoint_image_may_be_aliases_of_anything() {
    let advice = advised(WITH_EVERYTHING, |gpu| {
        let heap = gpu.buffer(&[0; 1 << 17], vk::BufferUsageFlags::TRANSFER_DST);
        let info = image_info(4, vk::ImageUsageFlags::TRANSFER_DST)
            .format(vk::Format::G8_B8R8_2PLANE_420_UNORM)
            .flags(vk::ImageCreateFlags::DISJOINT);
        let image = Image { handle: gpu.create_image(&info, false).unwrap(), side: 4 };
        let planes = [vk::ImageAspectFlags::PLANE_0, vk::ImageAspectFlags::PLANE_1];
        let mut places =
            planes.map(|one| vk::BindImagePlaneMemoryInfo::default().plane_aspect(one));
        let binds = places.iter_mut().zip([0, 1 << 16]).map(|(place, offset)| {
            let bind = vk::BindImageMemoryInfo::default().image(image.handle).memory(heap.memory);
            bind.memory_offset(offset).push_next(place)
        });
        unsafe { gpu.device.bind_image_memory2(&binds.collect::<Vec<_>>()) }.unwrap();
        let facts = unsafe { ImageFacts::from_create_info(&info) };
        gpu.resources.borrow_mut().insert_image(image.handle, facts.bound(true));
        set_layout(gpu, image.handle, GENERAL);
        let mut region = image.region();
        region[0].image_subresource.aspect_mask = planes[0];
        let staging = buffer(gpu);
        gpu.run(|commands| {
            unsafe {
                gpu.device.cmd_copy_buffer_to_image(
                    commands,
                    staging,
                    image.handle,
                    GENERAL,
                    &region,
                )
            };
            gpu.order_everything(commands);
            fill(gpu, commands, heap.handle, 0..64);
        });
    });
    assert_eq!(advice, [""; 0]);
}

/// The host may read the buffer until it signals, and only the barrier makes the fill wait for that.
#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_that_chains_from_a_signal_of_the_host_stays() {
    for (awaited, expected) in [(0, &[NEEDLESS][..]), (1, &[])] {
        let advice = advised(WITH_EVERYTHING, |gpu| unsafe {
            let semaphore = gpu.semaphore_of_type(vk::SemaphoreType::TIMELINE);
            let commands = gpu.record(|commands| {
                fill_after_compute_shaders(gpu, commands);
                [vk::CommandBufferSubmitInfo::default().command_buffer(commands)]
            });
            let waits = [vk::SemaphoreSubmitInfo::default()
                .semaphore(semaphore)
                .value(awaited)
                .stage_mask(S::COMPUTE_SHADER)];
            let batch = vk::SubmitInfo2::default()
                .wait_semaphore_infos(&waits)
                .command_buffer_infos(&commands);
            gpu.device.queue_submit2(gpu.queue, &[batch], vk::Fence::null()).unwrap();
            if awaited > 0 {
                let signal = vk::SemaphoreSignalInfo::default().semaphore(semaphore).value(awaited);
                gpu.device.signal_semaphore(&signal).unwrap();
            }
        });
        assert_eq!(advice, expected, "{awaited}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_barrier_that_chains_from_an_event_of_the_host_stays() {
    let advice = advised(Spec::ADVISED, |gpu| unsafe {
        let event = gpu.device.create_event(&Default::default(), None).unwrap();
        let events = [gpu.keep(event, ash::Device::destroy_event)];
        gpu.device.set_event(event).unwrap();
        gpu.run(|commands| {
            let [host, compute] =
                [vk::PipelineStageFlags::HOST, vk::PipelineStageFlags::COMPUTE_SHADER];
            gpu.device.cmd_wait_events(commands, &events, host, compute, &[], &[], &[]);
            fill_after_compute_shaders(gpu, commands);
        });
    });
    assert_eq!(advice, [""; 0]);
}

fn record(
    gpu: &Gpu,
    commands: vk::CommandBuffer,
    barrier: vk::MemoryBarrier2,
    flags: DependencyFlags,
) {
    let barriers = [barrier];
    let info = vk::DependencyInfo::default().dependency_flags(flags).memory_barriers(&barriers);
    unsafe { gpu.device.cmd_pipeline_barrier2(commands, &info) };
}

fn fill_after_compute_shaders(gpu: &Gpu, commands: vk::CommandBuffer) {
    gpu.order(commands, Use::COMPUTE_STORAGE_READ, Use::TRANSFER_DST);
    fill(gpu, commands, buffer(gpu), 0..64);
}

/// One pass, which has the `dependency`, clears an image. Every fragment of the next reads its corner.
fn advised_between_passes(
    dependency: Option<vk::SubpassDependency>,
    barriers: impl FnOnce(&Gpu, vk::CommandBuffer),
) -> Vec<String> {
    let source = "
        @group(0) @binding(0) var cleared: texture_2d<f32>;
        @vertex fn vertex() -> @builtin(position) vec4f { return vec4f(0.0, 0.0, 0.0, 1.0); }
        @fragment fn fragment() -> @location(0) vec4f { return textureLoad(cleared, vec2(0), 0); }";
    advised(Spec::ADVISED, |gpu| {
        let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::SAMPLED;
        let [cleared, drawn] = [0; 2].map(|_| gpu.image(4, usage));
        [cleared, drawn].iter().for_each(|image| set_layout(gpu, image.handle, GENERAL));
        let clear = vk::AttachmentLoadOp::CLEAR;
        let first = gpu.target_with_dependencies(cleared, GENERAL, clear, dependency.as_slice());
        let second = gpu.target(drawn, GENERAL, clear);
        let pipeline = gpu.graphics(&Drawing {
            source,
            bindings: &[Binding::Texture(cleared, GENERAL)],
            topology: vk::PrimitiveTopology::POINT_LIST,
            has_vertex_buffer: false,
            target: second,
        });
        gpu.run(|commands| {
            gpu.pass(commands, first, || ());
            barriers(gpu, commands);
            gpu.pass(commands, second, || {
                gpu.bind(commands, pipeline);
                unsafe { gpu.device.cmd_draw(commands, 1, 1, 0, 0) };
            });
        });
    })
}
