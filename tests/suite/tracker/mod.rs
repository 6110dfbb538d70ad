//! The tracker: against the reference model, case by case, and for its costs.

mod cases;
mod checking;
mod costs;
mod frames;
mod model;
mod queues;
mod transfers;
mod writing;
mod written;

use ash::vk::{self, Handle};
use vk_barrier::{DeviceInfo, Profile, Use};
use vk_barrier_tests::device::image_info;
use vk_barrier_tracker::{Access, Batch, Finding, Recording, Tracker};

const RGBA: vk::Format = vk::Format::R8G8B8A8_UNORM;
const DEPTH_STENCIL: vk::Format = vk::Format::D24_UNORM_S8_UINT;
const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;

fn handle<H: Handle>(number: usize) -> H {
    H::from_raw(number as u64)
}

/// A tracker with no device, and two general queue families. It has buffer 1, of 256 bytes, and
/// image 1, of two levels and two layers, whose first subresource is view 1.
fn tracker() -> Tracker {
    tracker_without("")
}

fn tracker_without(feature: &str) -> Tracker {
    let general =
        [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE | vk::QueueFlags::TRANSFER; 2];
    let mut features = vec![
        "synchronization2",
        "dynamicRendering",
        "dynamicRenderingLocalRead",
        "separateDepthStencilLayouts",
        "attachmentFragmentShadingRate",
        "maintenance9",
    ];
    features.retain(|name| *name != feature);
    let device = DeviceInfo::new(vk::API_VERSION_1_3)
        .features(&features)
        .extensions(&["VK_KHR_swapchain", "VK_KHR_fragment_shading_rate"])
        .queue_families(&general);
    let tracker = Tracker::new(Profile::new(&device).unwrap(), None);
    tracker.add_buffer(handle(1), &vk::BufferCreateInfo::default().size(256), "particles").unwrap();
    add_image(
        &tracker,
        1,
        &image_info(8, vk::ImageUsageFlags::empty()).mip_levels(2).array_layers(2),
        "albedo",
    );
    tracker
}

/// With every usage, and a view of the same number.
fn add_image(tracker: &Tracker, number: usize, info: &vk::ImageCreateInfo, name: &str) {
    unsafe {
        tracker.add_image(handle(number), &info.usage(vk::ImageUsageFlags::from_raw(0x1bf)), name)
    }
    .unwrap();
    let first = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
    let view = vk::ImageViewCreateInfo::default()
        .image(handle(number))
        .view_type(vk::ImageViewType::TYPE_2D);
    tracker.add_view(handle(number), &view.subresource_range(first)).unwrap();
}

/// An image of 8 by 8 texels, with one level and one layer.
fn image_of(format: vk::Format) -> vk::ImageCreateInfo<'static> {
    image_info(8, vk::ImageUsageFlags::empty()).format(format)
}

fn buffer(usage: Use) -> Access {
    Access::buffer(handle(1), usage)
}

fn image(number: usize, usage: Use) -> Access {
    Access::image(handle(number), usage)
}

/// A view as an attachment that is loaded and stored.
fn attachment(view: usize, layout: vk::ImageLayout) -> vk::RenderingAttachmentInfo<'static> {
    vk::RenderingAttachmentInfo::default().image_view(handle(view)).image_layout(layout)
}

fn rendering<'a>() -> vk::RenderingInfo<'a> {
    let area = vk::Extent2D { width: 8, height: 8 };
    vk::RenderingInfo::default().render_area(area.into()).layer_count(1)
}

fn begin(tracker: &Tracker, family: u32) -> Recording {
    let mut recording = tracker.recording(family).unwrap();
    unsafe { recording.begin(vk::CommandBuffer::null()) };
    recording
}

/// Finishes a recording and submits it alone. Gives all its findings.
fn submit(tracker: &Tracker, queue: usize, mut recording: Recording, batch: Batch) -> Vec<Finding> {
    let mut findings = recording.findings();
    let recordings = &[recording.finish().unwrap()];
    findings.extend(
        tracker
            .submit(handle(queue), &[Batch { recordings, ..batch }], vk::Fence::null())
            .unwrap()
            .findings,
    );
    findings
}

/// The last words of their ids.
fn ids(findings: &[Finding]) -> Vec<&'static str> {
    let short = |id: &'static str| {
        id.strip_prefix("SYNC-HAZARD-")
            .or(id.strip_prefix("VKBARRIER-"))
            .or(id.rsplit('-').next())
            .unwrap()
    };
    findings.iter().map(|finding| short(finding.id)).collect()
}

fn semaphore(
    number: usize,
    value: u64,
    stages: vk::PipelineStageFlags2,
) -> [vk::SemaphoreSubmitInfo<'static>; 1] {
    [vk::SemaphoreSubmitInfo::default().semaphore(handle(number)).value(value).stage_mask(stages)]
}
