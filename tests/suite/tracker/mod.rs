//! The tracker: against the reference model, case by case, and for its costs.

mod cases;
mod costs;
mod model;
mod queues;
mod written;

use ash::vk::{self, Handle};
use vk_barrier::{DeviceInfo, Profile};
use vk_barrier_tests::device::image_info;
use vk_barrier_tracker::{Batch, Finding, Recording, Tracker};

const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;

fn handle<H: Handle>(number: usize) -> H {
    H::from_raw(number as u64)
}

/// A tracker with no device, and two general queue families. It has buffer 1, of 256 bytes, and
/// image 1, of two levels and two layers, whose first subresource is view 1.
fn tracker() -> Tracker {
    let general =
        [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE | vk::QueueFlags::TRANSFER; 2];
    let features =
        ["synchronization2", "dynamicRendering", "separateDepthStencilLayouts", "maintenance9"];
    let device = DeviceInfo::new(vk::API_VERSION_1_3)
        .features(&features)
        .extensions(&["VK_KHR_swapchain"])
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
        tracker.add_image(handle(number), &info.usage(vk::ImageUsageFlags::from_raw(0xbf)), name)
    }
    .unwrap();
    let first = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
    let view = vk::ImageViewCreateInfo::default()
        .image(handle(number))
        .view_type(vk::ImageViewType::TYPE_2D);
    tracker.add_view(handle(number), &view.subresource_range(first)).unwrap();
}

fn begin(tracker: &Tracker, family: u32) -> Recording {
    let mut recording = tracker.recording(family).unwrap();
    unsafe { recording.begin(vk::CommandBuffer::null()) };
    recording
}

/// Finishes a recording and submits it alone. Gives all its findings.
fn submit(tracker: &Tracker, queue: usize, mut recording: Recording, batch: Batch) -> Vec<Finding> {
    let (mut findings, recordings) = (recording.findings(), &[recording.finish().unwrap()]);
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
