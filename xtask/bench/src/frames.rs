//! What a frame costs on `Queues`, and what the same frame costs on the API beneath.

use std::time::Instant;

use ash::vk::{self, Handle};
use vk_barrier::{DeviceInfo, Profile, Recorder, Use};
use vk_barrier_tests::device::{image_info, pretended};
use vk_barrier_tracker::{
    Access, Batch, BufferUses, Error, ImageUses, Mode, Queue, Queues, Recording, Tracker,
};

use crate::medians;

/// Each has an upload, a dispatch and a pass, on a buffer and two images of its own.
const ROUNDS: u64 = 100;
const FRAMES: u32 = 20;
const UPLOAD: [Use; 2] = {
    use vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
    let layout = vk::ImageLayout::TRANSFER_DST_OPTIMAL;
    [Use::new(S::COPY, A::TRANSFER_READ), Use::new(S::COPY, A::TRANSFER_WRITE).in_layout(layout)]
};

#[derive(Clone, Copy)]
struct Round {
    buffer: vk::Buffer,
    texture: vk::Image,
    target: vk::Image,
    view: vk::ImageView,
}

/// What a user of the API beneath keeps.
struct Beneath {
    tracker: Tracker,
    recording: Recording,
    labels: ash::ext::debug_utils::Device,
}

pub fn run() -> Vec<String> {
    let (instance, device) = pretended::open();
    pretended::with(|it| it.is_mute = true);
    let general = [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE];
    let info = DeviceInfo::new(vk::API_VERSION_1_3)
        .features(&["synchronization2", "dynamicRendering"])
        .queue_families(&general);
    let profile = Profile::new(&info).unwrap();
    let tracker = Tracker::new(profile.clone(), Recorder::new(&instance, &device, &profile));
    add_resources(&tracker).unwrap();
    let labels = ash::ext::debug_utils::Device::new(&instance, &device);
    let mut beneath = Beneath { recording: tracker.recording(0).unwrap(), tracker, labels };

    println!("\n| queues | ns a command | on the API beneath | ratio |\n|--:|--:|--:|--:|");
    let ratios = [1, 2].map(|count| {
        let mut queues = unsafe { Queues::new(&instance, &device, profile.clone()) };
        let all = (1..=count).map(|number| queues.add_queue(Handle::from_raw(number), 0, 1));
        let queue = all.last().unwrap().unwrap();
        add_resources(queues.tracker()).unwrap();
        let [front, beneath, ratio] = medians(|_| {
            let front = time(|| on_queues(&mut queues, queue, &device));
            let beneath = time(|| beneath.frame(&device));
            [front, beneath, front / beneath]
        });
        println!("| {count} | {front:.0} | {beneath:.0} | {ratio:.2} |");
        ratio
    });
    vec![format!("\"frame_vs_beneath\":{:.2}", ratios[0])]
}

fn time(mut frame: impl FnMut() -> Result<(), Error>) -> f64 {
    frame().unwrap();
    let start = Instant::now();
    (0..FRAMES).for_each(|_| frame().unwrap());
    start.elapsed().as_nanos() as f64 / f64::from(FRAMES) / (3 * ROUNDS) as f64
}

fn on_queues(queues: &mut Queues, queue: Queue, device: &ash::Device) -> Result<(), Error> {
    let mut frame = queues.frame(queue)?;
    for Round { buffer, texture, view, .. } in rounds() {
        frame.copy_buffer_to_image(buffer, texture, &[region()])?;
        frame.dispatch("filter", [texture.sampled(), buffer.write()], |commands| unsafe {
            device.cmd_dispatch(commands, 1, 1, 1)
        })?;
        let uses = [buffer.used_as(Use::FRAGMENT_UNIFORM)];
        with_pass(view, |pass| frame.render("scene", pass, uses, drop))?;
    }
    frame.submit().map(|outcome| assert!(outcome.findings.is_empty()))
}

impl Beneath {
    /// It leaves out the driver's calls on command pools, fences and queues.
    fn frame(&mut self, device: &ash::Device) -> Result<(), Error> {
        let Self { tracker, recording: it, labels } = self;
        let commands = vk::CommandBuffer::from_raw(1);
        let labelled = |name, record: &dyn Fn()| unsafe {
            let label = vk::DebugUtilsLabelEXT::default().label_name(name);
            labels.cmd_begin_debug_utils_label(commands, &label);
            record();
            labels.cmd_end_debug_utils_label(commands);
        };
        let fence = vk::Fence::from_raw(1);
        tracker.fence_signalled(fence);
        unsafe { it.begin(commands) };
        for Round { buffer, texture, view, .. } in rounds() {
            let upload = [Access::buffer(buffer, UPLOAD[0]), Access::image(texture, UPLOAD[1])];
            it.prepare("vkCmdCopyBufferToImage", &upload)?;
            let layout = UPLOAD[1].layout();
            unsafe {
                device.cmd_copy_buffer_to_image(commands, buffer, texture, layout, &[region()])
            };
            let sampled = Access::image(texture, Use::COMPUTE_SAMPLED);
            it.prepare("filter", &[sampled, Access::buffer(buffer, Use::COMPUTE_STORAGE_WRITE)])?;
            labelled(c"filter", &|| unsafe { device.cmd_dispatch(commands, 1, 1, 1) });
            it.prepare("scene", &[Access::buffer(buffer, Use::FRAGMENT_UNIFORM)])?;
            with_pass(view, |pass| unsafe {
                it.begin_rendering(pass, Mode::Write)?;
                labelled(c"scene", &|| {
                    device.cmd_begin_rendering(commands, pass);
                    device.cmd_end_rendering(commands);
                });
                it.end_render_pass()
            })?;
        }
        let batch = Batch { recordings: &[it.finish()?], ..Batch::default() };
        let submitted = tracker.submit(Handle::from_raw(1), &[batch], fence)?;
        assert!(it.findings().is_empty() && submitted.findings.is_empty());
        submitted.barriers.iter().try_for_each(|between| unsafe { between.record(commands) })
    }
}

fn rounds() -> impl Iterator<Item = Round> {
    (1..=ROUNDS).map(|number| Round {
        buffer: Handle::from_raw(number),
        texture: Handle::from_raw(number),
        target: Handle::from_raw(ROUNDS + number),
        view: Handle::from_raw(number),
    })
}

fn add_resources(tracker: &Tracker) -> Result<(), Error> {
    use vk::ImageUsageFlags as I;
    let first = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
    for Round { buffer, texture, target, view } in rounds() {
        tracker.add_buffer(buffer, &vk::BufferCreateInfo::default().size(256), "")?;
        unsafe {
            tracker.add_image(texture, &image_info(8, I::SAMPLED | I::TRANSFER_DST), "")?;
            tracker.add_image(target, &image_info(8, I::COLOR_ATTACHMENT), "")?;
        }
        let info = vk::ImageViewCreateInfo::default().image(target).subresource_range(first);
        tracker.add_view(view, &info)?;
    }
    Ok(())
}

fn region() -> vk::BufferImageCopy {
    vk_barrier_tests::device::Image { handle: vk::Image::null(), side: 8 }.region()[0]
}

fn with_pass<T>(view: vk::ImageView, take: impl FnOnce(&vk::RenderingInfo) -> T) -> T {
    let colors = [vk::RenderingAttachmentInfo::default()
        .image_view(view)
        .image_layout(Use::COLOR_ATTACHMENT.layout())
        .load_op(vk::AttachmentLoadOp::CLEAR)];
    let area = vk::Extent2D { width: 8, height: 8 }.into();
    take(&vk::RenderingInfo::default().render_area(area).layer_count(1).color_attachments(&colors))
}
