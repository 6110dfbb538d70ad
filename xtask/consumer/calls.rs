//! Checks calls of one shape, for `cargo xtask instructions`: `consumer SHAPE ROUNDS`.
//!
//! It uses only what the first release has. It prints how many calls it has made, and the
//! nanoseconds of one in its quickest round.

use std::hint::black_box;
use std::time::Instant;

use ash::vk::{self, Handle, ImageAspectFlags as Aspect, ImageLayout, ImageUsageFlags as Usage};
use vk_barrier::{
    Barrier, BufferFacts, Checker, Command, DeviceInfo, ImageFacts, Profile, RenderPassFacts,
    ResourceMap, Use,
};

const CALLS: usize = 1000;
const USES: [Use; 5] = [
    Use::TRANSFER_SRC,
    Use::TRANSFER_DST,
    Use::COLOR_ATTACHMENT,
    Use::FRAGMENT_SAMPLED,
    Use::COMPUTE_STORAGE_WRITE,
];

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let shape = arguments[1].as_str();
    let rounds = arguments[2].parse().unwrap();
    let families = [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE; 2];
    let device = match shape {
        "lowered" => DeviceInfo::new(vk::API_VERSION_1_1),
        _ => DeviceInfo::new(vk::API_VERSION_1_3)
            .features(&["synchronization2", "dynamicRendering", "dynamicRenderingLocalRead"])
            .extensions(&["VK_EXT_external_memory_acquire_unmodified"]),
    };
    let mut profile = Profile::new(&device.queue_families(&families)).unwrap();
    if shape == "muted" {
        // The rules that a plane's aspect breaks on an image without planes.
        assert!(["09601", "09241", "09242"].iter().all(|number| profile.mute(number)));
    }
    let resources = resources(shape == "3D");
    let pass = RenderPassFacts::dynamic(0, &[]);
    let checker = profile.checker(0).unwrap().with_resources(&resources).recording(true);
    let checker = match shape {
        "pass" => checker.inside_render_pass(&pass),
        _ => checker.outside_render_pass(),
    };
    let nanoseconds = check_all(shape, rounds, black_box(&checker));
    println!("{} {nanoseconds:.2}", rounds * CALLS);
}

fn resources(is_3d: bool) -> ResourceMap {
    let usage = Usage::TRANSFER_SRC | Usage::TRANSFER_DST | Usage::SAMPLED | Usage::STORAGE;
    let image = vk::ImageCreateInfo::default()
        .image_type(if is_3d { vk::ImageType::TYPE_3D } else { vk::ImageType::TYPE_2D })
        .format(vk::Format::R8G8B8A8_UNORM)
        .extent(vk::Extent3D { width: 8, height: 8, depth: 1 })
        .mip_levels(2)
        .array_layers(1)
        .usage(usage | Usage::COLOR_ATTACHMENT);
    let buffer = BufferFacts::from_create_info(&vk::BufferCreateInfo::default().size(256));
    let mut all = ResourceMap::new();
    for index in 0..CALLS {
        // SAFETY: it has no chain.
        all.insert_image(
            handle(index),
            unsafe { ImageFacts::from_create_info(&image) }.bound(true),
        );
        all.insert_buffer(handle(index), buffer.bound(true));
    }
    all
}

fn check_all(shape: &str, rounds: usize, checker: &Checker<&ResourceMap>) -> f64 {
    let unmodified = vk::ExternalMemoryAcquireUnmodifiedEXT::default();
    let image = |index| {
        let aspect = if shape == "muted" { Aspect::PLANE_0 } else { Aspect::COLOR };
        let plain = barrier(index, shape).image(handle(index * 7), aspect);
        match shape {
            "transfer" => plain.src_queue_family_index(0).dst_queue_family_index(1),
            "chain" => vk::ImageMemoryBarrier2 { p_next: (&raw const unmodified).cast(), ..plain },
            _ => plain,
        }
    };
    let memory = |index| barrier(index, shape).memory();
    let buffer = |index| barrier(index, shape).buffer(handle(index * 7));
    let by_region =
        if shape == "pass" { vk::DependencyFlags::BY_REGION } else { Default::default() };
    let info = || vk::DependencyInfo::default().dependency_flags(by_region);
    // SAFETY: ash's builders have left each pointer valid.
    unsafe {
        match shape {
            "nothing" => time(rounds, memory, |one| {
                black_box(&info().memory_barriers(one));
                true
            }),
            "memory" | "pass" => time(rounds, memory, |one| {
                checker.pipeline_barrier2(black_box(&info().memory_barriers(one))).is_ok()
            }),
            "event" => time(rounds, memory, |one| {
                let info = info().memory_barriers(one);
                checker.check(Command::SetEvent2(handle(0), black_box(&info))).is_ok()
            }),
            "buffer" => time(rounds, buffer, |one| {
                checker.pipeline_barrier2(black_box(&info().buffer_memory_barriers(one))).is_ok()
            }),
            "lowered" => {
                time(rounds, image, |one| lower(checker, &info().image_memory_barriers(one)))
            }
            _ => time(rounds, image, |one| {
                checker.pipeline_barrier2(black_box(&info().image_memory_barriers(one))).is_ok()
            }),
        }
    }
}

/// The first release has only the slower `lower`.
unsafe fn lower(checker: &Checker<&ResourceMap>, info: &vk::DependencyInfo<'_>) -> bool {
    // SAFETY: the caller vouches for the pointers.
    #[cfg(feature = "first")]
    return unsafe { checker.lower(black_box(info)) }.is_ok();
    // SAFETY: the same.
    #[cfg(not(feature = "first"))]
    unsafe { checker.barrier(black_box(info)) }.is_ok()
}

fn barrier(index: usize, shape: &str) -> Barrier {
    let (earlier, later) = match shape {
        "pass" => (Use::COLOR_ATTACHMENT, Use::INPUT_ATTACHMENT),
        _ => (USES[index % USES.len()], USES[index / USES.len() % USES.len()]),
    };
    let old = if index.is_multiple_of(3) { ImageLayout::UNDEFINED } else { earlier.layout() };
    Barrier::new()
        .src(earlier.stage_mask(), earlier.access_mask())
        .dst(later.stage_mask(), later.access_mask())
        .layouts(old, later.layout())
}

#[inline(never)]
fn time<T>(rounds: usize, make: impl Fn(usize) -> T, is_valid: impl Fn(&[T]) -> bool) -> f64 {
    let barriers: Vec<_> = (0..CALLS).map(make).collect();
    let round = |_| {
        let start = Instant::now();
        let valid = barriers.chunks(1).filter(|one| is_valid(one)).count();
        assert_eq!(valid, CALLS);
        start.elapsed().as_nanos() as f64 / CALLS as f64
    };
    (0..rounds).map(round).fold(f64::INFINITY, f64::min)
}

fn handle<H: Handle>(index: usize) -> H {
    H::from_raw(0x1000 + 64 * (index % CALLS) as u64)
}
