//! A device with real images, buffers and render passes, on which any call can be tried.

use std::collections::BTreeSet;

use ash::vk;
use vk_barrier::Error;
use vk_barrier_tests::call::{Call, record_unchecked};
use vk_barrier_tests::device::{Features, Gpu, Spec, Validation};
use vk_barrier_tests::world::{Pass, SIDE, World, buffer_info, newer_images, usual_images};

pub struct Stage {
    pub gpu: Gpu,
    pub world: World,
    pub passes: Vec<Begun>,
    view: vk::ImageView,
}

#[derive(Clone, Copy)]
pub struct Begun {
    pub pass: Pass,
    objects: Option<(vk::RenderPass, vk::Framebuffer)>,
}

/// The VUIDs that each side reported.
pub struct Verdicts {
    pub ours: BTreeSet<String>,
    pub layers: BTreeSet<String>,
}

impl Stage {
    pub fn new(api_version: u32, features: Features) -> Self {
        let gpu =
            Gpu::new(Spec { api_version, features, validation: Validation::Core, settings: &[] });
        let is_modern = features >= Features::Rendering;
        let images = [usual_images(), if is_modern { newer_images() } else { Vec::new() }].concat();
        let images = images
            .into_iter()
            .filter_map(|(info, bound)| Some((gpu.create_image(&info, bound)?, info)));
        let timestamps =
            vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP).query_count(4);
        let (event, pool) = unsafe {
            (
                gpu.device.create_event(&Default::default(), None),
                gpu.device.create_query_pool(&timestamps, None),
            )
        };
        let world = World {
            images: images.collect(),
            buffers: [true, false].map(|bound| gpu.create_buffer(&buffer_info(), bound).0).into(),
            family_count: gpu.family_count,
            event: gpu.keep(event.unwrap(), ash::Device::destroy_event),
            pool: gpu.keep(pool.unwrap(), ash::Device::destroy_query_pool),
        };
        let view = gpu.view(world.images[0].0, 2);
        let has_dynamic = is_modern && gpu.api_version >= vk::API_VERSION_1_3;
        let passes = Pass::all()
            .into_iter()
            .filter(|pass| (is_modern || pass.view_mask == 0) && (has_dynamic || !pass.is_dynamic));
        let passes = passes.map(|pass| {
            let objects = (!pass.is_dynamic).then(|| {
                let object = pass
                    .with_create_info(|info| unsafe { gpu.device.create_render_pass(info, None) });
                let object = gpu.keep(object.unwrap(), ash::Device::destroy_render_pass);
                (object, gpu.framebuffer(object, &[view], SIDE))
            });
            Begun { pass, objects }
        });
        let passes = passes.collect();
        gpu.layer.assert_silent();
        Self { gpu, world, passes, view }
    }

    /// Records `call` in a command buffer of its own: through us if we take it, and else past us.
    pub fn verdicts(&self, call: &Call, begun: Option<Begun>) -> Verdicts {
        let (gpu, resources) = (&self.gpu, self.gpu.resources.borrow());
        let facts = begun.map(|begun| begun.pass.facts(self.world.images[0].0));
        let checker = gpu.checker().with_resources(&*resources);
        let checker = facts.as_ref().map_or(checker, |facts| checker.inside_render_pass(facts));
        let verdicts = gpu.record(|commands| {
            begun.inspect(|begun| self.begin(commands, begun));
            gpu.layer.assert_silent();
            let verdicts = self.compare(call.with(|command| unsafe {
                let recorded = gpu.recorder.record(&checker, commands, command);
                recorded.inspect_err(|_| record_unchecked(&gpu.device, commands, command))
            }));
            match begun.map(|begun| begun.objects) {
                Some(Some(_)) => unsafe { gpu.device.cmd_end_render_pass(commands) },
                Some(None) => unsafe { gpu.device.cmd_end_rendering(commands) },
                None => {}
            }
            verdicts
        });
        gpu.layer.take();
        verdicts
    }

    /// Our result beside what the layer has just said.
    pub fn compare(&self, ours: Result<(), Error>) -> Verdicts {
        assert!(matches!(ours, Ok(()) | Err(Error::Invalid(_))), "{ours:?}");
        let ours = ours.as_ref().err().map_or(&[][..], Error::violations).iter();
        Verdicts {
            ours: ours
                .map(|violation| violation.vuid().map_or("none", |vuid| vuid.as_str()).to_owned())
                .collect(),
            layers: self.gpu.layer.take().into_iter().map(|message| message.id).collect(),
        }
    }

    fn begin(&self, commands: vk::CommandBuffer, begun: &Begun) {
        let area = vk::Extent2D { width: SIDE, height: SIDE }.into();
        if let Some((pass, framebuffer)) = begun.objects {
            let info = vk::RenderPassBeginInfo::default()
                .render_pass(pass)
                .framebuffer(framebuffer)
                .render_area(area);
            return unsafe {
                self.gpu.device.cmd_begin_render_pass(commands, &info, vk::SubpassContents::INLINE)
            };
        }
        let colors = [vk::RenderingAttachmentInfo::default()
            .image_view(self.view)
            .image_layout(begun.pass.layout)];
        let info = vk::RenderingInfo::default()
            .render_area(area)
            .layer_count(1)
            .view_mask(begun.pass.view_mask);
        unsafe { self.gpu.device.cmd_begin_rendering(commands, &info.color_attachments(&colors)) };
    }
}
