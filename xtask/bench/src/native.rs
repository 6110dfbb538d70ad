//! ash with and without the layer, and vk-barrier.

use std::cell::Cell;
use std::hint::black_box;

use ash::vk;
use vk_barrier::rules::Stages;
use vk_barrier::{Barrier, Barriers, Error};
use vk_barrier_tests::device::{Gpu, Spec, Validation};
use vk_barrier_tests::world::{self, Pass, SIDE};

use crate::inputs::{BUFFER_SIZE, Inputs, Kind, RESOURCES, image};
use crate::time;

pub struct Native {
    pub gpu: Gpu,
    images: Vec<vk::Image>,
    buffers: Vec<vk::Buffer>,
    attachment: vk::Image,
    pass: (vk::RenderPass, vk::Framebuffer),
}

impl Native {
    pub fn new(validation: Validation) -> Self {
        let gpu = Gpu::new(Spec { validation, ..Spec::USUAL });
        assert!(gpu.api_version >= vk::API_VERSION_1_3, "the benchmark needs Vulkan 1.3");
        let images =
            (0..RESOURCES).map(|index| gpu.create_image(&image(index), true).unwrap()).collect();
        let buffers = (0..RESOURCES)
            .map(|_| gpu.create_buffer(&world::buffer_info().size(BUFFER_SIZE), true).0)
            .collect();
        let attachment = gpu.create_image(&world::usual_images()[0].0, true).unwrap();
        let pass = Pass::all()[0]
            .with_create_info(|info| unsafe { gpu.device.create_render_pass(info, None) });
        let pass = gpu.keep(pass.unwrap(), ash::Device::destroy_render_pass);
        let pass = (pass, gpu.framebuffer(pass, &[gpu.view(attachment, 1)], SIDE));
        Self { gpu, images, buffers, attachment, pass }
    }

    pub fn record(&self, inputs: &Inputs) -> f64 {
        let device = &self.gpu.device;
        let taken = self.gpu.record(|commands| unsafe {
            let area = vk::Extent2D { width: SIDE, height: SIDE }.into();
            let begin = vk::RenderPassBeginInfo::default()
                .render_pass(self.pass.0)
                .framebuffer(self.pass.1)
                .render_area(area);
            if inputs.kind == Kind::InPass {
                device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE);
            }
            let taken = self.each_call(
                inputs,
                |info| device.cmd_pipeline_barrier2(commands, info),
                |b| {
                    device.cmd_pipeline_barrier(
                        commands,
                        b.src_stage_mask,
                        b.dst_stage_mask,
                        Default::default(),
                        b.memory,
                        b.buffers,
                        b.images,
                    )
                },
            );
            if inputs.kind == Kind::InPass {
                device.cmd_end_render_pass(commands);
            }
            taken
        });
        self.gpu.layer.assert_silent();
        taken
    }

    /// The public call, with every fact known and so every rule on, less the bare loop around it.
    pub fn check(&self, inputs: &Inputs) -> f64 {
        let resources = self.gpu.resources.borrow();
        let pass = Pass::all()[0].facts(self.attachment);
        let checker = self.gpu.checker().with_resources(&*resources).suspended(false);
        let checker =
            if inputs.kind == Kind::InPass { checker.inside_render_pass(&pass) } else { checker };
        // Once it has escaped, each call's `black_box` may have changed it, and nothing is hoisted.
        let checker = black_box(&checker);
        let refusals = Cell::new(0);
        let expect = |result: Result<(), Error>| {
            if let Err(_error) = result {
                refusals.set(refusals.get() + 1);
            }
        };
        let checked = self.each_call(
            inputs,
            #[inline(always)]
            |info| expect(unsafe { checker.pipeline_barrier2(info) }),
            #[inline(always)]
            |b| {
                expect(unsafe {
                    checker.pipeline_barrier(
                        b.src_stage_mask,
                        b.dst_stage_mask,
                        Default::default(),
                        b.memory,
                        b.buffers,
                        b.images,
                    )
                })
            },
        );
        assert_eq!(
            refusals.get(),
            if inputs.kind == Kind::Invalid { inputs.barriers.len() } else { 0 }
        );
        checked - self.each_call(inputs, |_| (), |_| ())
    }

    /// The least that any check of a memory barrier could cost: a table look-up for each side.
    pub fn look_up(&self, inputs: &Inputs) -> f64 {
        let table: [u64; 65] = black_box(std::array::from_fn(|bit| {
            Stages::from_raw(1_u64.unbounded_shl(bit as u32)).accesses().raw()
        }));
        let stray = |stages: vk::PipelineStageFlags2, accesses: vk::AccessFlags2| {
            accesses.as_raw() & !table[stages.as_raw().trailing_zeros() as usize]
        };
        let look_up = |info: &vk::DependencyInfo| {
            // SAFETY: each call of these inputs has a memory barrier.
            let b = unsafe { &*info.p_memory_barriers };
            black_box(
                stray(b.src_stage_mask, b.src_access_mask)
                    | stray(b.dst_stage_mask, b.dst_access_mask),
            );
        };
        assert!(inputs.kind == Kind::Memory && inputs.batch == 1);
        self.each_call(inputs, look_up, |_| ()) - self.each_call(inputs, |_| (), |_| ())
    }

    #[inline(never)]
    fn each_call(
        &self,
        inputs: &Inputs,
        second: impl Fn(&vk::DependencyInfo),
        original: impl Fn(&Barriers),
    ) -> f64 {
        let batch = inputs.batch;
        let count = inputs.barriers.len();
        let all = inputs.barriers.iter();
        let flags = if inputs.kind == Kind::InPass {
            vk::DependencyFlags::BY_REGION
        } else {
            Default::default()
        };
        let info = || vk::DependencyInfo::default().dependency_flags(flags);
        match inputs.kind {
            Kind::Image => {
                let barriers: Vec<_> = all.map(|(index, b)| b.image(self.images[*index])).collect();
                time(&barriers, batch, count, |some| {
                    second(black_box(&info().image_memory_barriers(some)))
                })
            }
            Kind::Buffer => {
                let barriers: Vec<_> =
                    all.map(|(index, b)| Barrier::from(b).buffer(self.buffers[*index])).collect();
                time(&barriers, batch, count, |some| {
                    second(black_box(&info().buffer_memory_barriers(some)))
                })
            }
            Kind::OriginalImage => {
                let calls: Vec<_> =
                    all.map(|(index, b)| as_original(&b.image(self.images[*index]))).collect();
                time(&calls, 1, count, |call| {
                    let ([src_stage_mask, dst_stage_mask], images) = &call[0];
                    original(black_box(&Barriers {
                        src_stage_mask: *src_stage_mask,
                        dst_stage_mask: *dst_stage_mask,
                        images,
                        ..Default::default()
                    }));
                })
            }
            _ => {
                let barriers: Vec<_> = all.map(|(_, b)| Barrier::from(b).memory()).collect();
                time(&barriers, batch, count, |some| {
                    second(black_box(&info().memory_barriers(some)))
                })
            }
        }
    }
}

fn as_original(
    b: &vk::ImageMemoryBarrier2,
) -> ([vk::PipelineStageFlags; 2], [vk::ImageMemoryBarrier<'static>; 1]) {
    let barrier = vk::ImageMemoryBarrier::default()
        .src_access_mask(vk::AccessFlags::from_raw(b.src_access_mask.as_raw() as u32))
        .dst_access_mask(vk::AccessFlags::from_raw(b.dst_access_mask.as_raw() as u32))
        .old_layout(b.old_layout)
        .new_layout(b.new_layout)
        .src_queue_family_index(b.src_queue_family_index)
        .dst_queue_family_index(b.dst_queue_family_index)
        .image(b.image)
        .subresource_range(b.subresource_range);
    (
        [b.src_stage_mask, b.dst_stage_mask]
            .map(|mask| vk::PipelineStageFlags::from_raw(mask.as_raw() as u32)),
        [barrier],
    )
}
