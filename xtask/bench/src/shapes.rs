//! Calls that are not the plainest, each against the plain call that is most like it.

use std::hint::black_box;

use ash::vk::{self, Handle, PipelineStageFlags2 as Stage};
use vk_barrier::{
    Barrier, BufferFacts, Checker, Command, DeviceInfo, ImageFacts, Profile, ResourceMap, Use,
    between_image,
};
use vk_barrier_tests::world::{self, Pass};

use crate::inputs::{BUFFER_SIZE, Inputs, Kind, RESOURCES, image};
use crate::{medians, time};

type Image = vk::ImageMemoryBarrier2<'static>;

/// Each with whether its plain call is an image barrier.
const ROWS: [(&str, bool); 13] = [
    ("plain memory barrier", false),
    ("plain image barrier", true),
    ("3D image", true),
    ("ownership transfer", true),
    ("`pNext` chain", true),
    ("`vkCmdWriteTimestamp2`", false),
    ("`vkCmdSetEvent2`", false),
    ("in a render pass", false),
    ("lowered image barrier", true),
    ("`between_image` at run time", true),
    ("memory barrier that breaks only a muted rule", false),
    ("image barrier that breaks only a muted rule", true),
    ("libplacebo's mix of calls", true),
];

pub fn run() -> Vec<String> {
    let general = [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE; 2];
    let device =
        |version| DeviceInfo::new(version).queue_families(&general).timestamp_valid_bits(&[64; 2]);
    let profile = Profile::new(
        &device(vk::API_VERSION_1_3)
            .features(&["synchronization2"])
            .extensions(&["VK_EXT_external_memory_acquire_unmodified"]),
    )
    .unwrap();
    let old = Profile::new(&device(vk::API_VERSION_1_1)).unwrap();
    let mut muting = profile.clone();
    assert!(["03917", "09601", "09241", "09242"].iter().all(|number| muting.mute(number)));
    let mut resources = ResourceMap::new();
    for index in 0..RESOURCES {
        let volume = image(index).image_type(vk::ImageType::TYPE_3D);
        for (number, info) in [(index, image(index)), (RESOURCES + index, volume)] {
            resources.insert_image(
                handle(number),
                unsafe { ImageFacts::from_create_info(&info) }.bound(true),
            );
        }
        resources.insert_buffer(
            handle(index),
            BufferFacts::from_create_info(&world::buffer_info().size(BUFFER_SIZE)).bound(true),
        );
    }
    let pass = Pass::all()[0].facts(handle(0));
    let [usual, old, muting] = [&profile, &old, &muting].map(|profile| {
        profile.checker(0).unwrap().with_resources(&resources).outside_render_pass().recording(true)
    });
    let in_pass = usual.inside_render_pass(&pass);
    let unmodified = vk::ExternalMemoryAcquireUnmodifiedEXT::default();

    let row = |seed: u64| {
        let memory = |kind| {
            Inputs::new(kind, 1, seed)
                .barriers
                .iter()
                .map(|one| Barrier::from(&one.1).memory())
                .collect::<Vec<_>>()
        };
        let inputs = Inputs::new(Kind::Image, 1, seed).barriers;
        let images = |change: &dyn Fn(Image, usize) -> Image| {
            inputs
                .iter()
                .map(|(index, one)| change(one.image(handle(*index)), *index))
                .collect::<Vec<_>>()
        };
        let plain = memory(Kind::Memory);
        let plain_images = images(&|one, _| one);
        let of_memory = |checker: &Checker<_>, flags, all: &[vk::MemoryBarrier2]| {
            timed(all, |one| {
                unsafe {
                    checker.pipeline_barrier2(black_box(
                        &vk::DependencyInfo::default().dependency_flags(flags).memory_barriers(one),
                    ))
                }
                .is_ok()
            })
        };
        let of_images = |checker: &Checker<_>, all: &[Image]| {
            timed(all, |one| {
                unsafe {
                    checker.pipeline_barrier2(black_box(
                        &vk::DependencyInfo::default().image_memory_barriers(one),
                    ))
                }
                .is_ok()
            })
        };
        let mut rng = fastrand::Rng::with_seed(seed);
        let stages: Vec<_> = plain
            .iter()
            .map(|_| rng.choice([Stage::COPY, Stage::COMPUTE_SHADER, Stage::ALL_COMMANDS]).unwrap())
            .collect();
        let used = |stages, accesses, layout| Use::new(stages, accesses).in_layout(layout);
        let uses: Vec<_> = plain_images
            .iter()
            .map(|b| {
                (
                    used(b.src_stage_mask, b.src_access_mask, b.old_layout),
                    used(b.dst_stage_mask, b.dst_access_mask, b.new_layout),
                    *b,
                )
            })
            .collect();
        let mix: Vec<_> = plain_images
            .iter()
            .zip(&inputs)
            .map(|(one, (index, _))| {
                (rng.u8(..100), [*one], [Barrier::from(one).buffer(handle(*index))])
            })
            .collect();
        let colors = plain_images
            .iter()
            .filter(|one| one.subresource_range.aspect_mask == vk::ImageAspectFlags::COLOR);
        let of_planes: Vec<_> = colors
            .map(|one| {
                one.subresource_range(
                    one.subresource_range.aspect_mask(vk::ImageAspectFlags::PLANE_0),
                )
            })
            .collect();
        let [usual, old, muting, in_pass] = black_box([&usual, &old, &muting, &in_pass]);
        [
            of_memory(usual, Default::default(), &plain),
            of_images(usual, &plain_images),
            of_images(
                usual,
                &images(&|one, index| {
                    one.image(handle(RESOURCES + index))
                        .subresource_range(one.subresource_range.layer_count(1))
                }),
            ),
            of_images(
                usual,
                &images(&|one, _| one.src_queue_family_index(0).dst_queue_family_index(1)),
            ),
            of_images(
                usual,
                &images(&|one, _| Image { p_next: std::ptr::from_ref(&unmodified).cast(), ..one }),
            ),
            timed(&stages, |stage| {
                unsafe { usual.check(Command::WriteTimestamp2(black_box(stage[0]), handle(0), 0)) }
                    .is_ok()
            }),
            timed(&plain, |one| {
                unsafe {
                    usual.check(Command::SetEvent2(
                        handle(0),
                        black_box(&vk::DependencyInfo::default().memory_barriers(one)),
                    ))
                }
                .is_ok()
            }),
            of_memory(in_pass, vk::DependencyFlags::BY_REGION, &memory(Kind::InPass)),
            timed(&plain_images, |one| {
                unsafe {
                    old.barrier(black_box(
                        &vk::DependencyInfo::default().image_memory_barriers(one),
                    ))
                }
                .is_ok()
            }),
            timed(&uses, |one| {
                black_box(between_image(
                    one[0].0,
                    one[0].1,
                    one[0].2.image,
                    one[0].2.subresource_range.aspect_mask,
                ))
                .is_none_or(|b| b.image == one[0].2.image)
            }),
            of_memory(muting, Default::default(), &memory(Kind::Invalid)),
            of_images(muting, &of_planes),
            timed(&mix, |one| unsafe { mixed(usual, &one[0]) }),
        ]
    };
    let times = medians(row);
    println!("\n| call | ns | times the plain call |\n|---|--:|--:|");
    for ((label, is_image), ns) in ROWS.into_iter().zip(times) {
        println!("| {label} | {ns:.1} | {:.1} |", ns / times[usize::from(is_image)]);
    }
    Vec::new()
}

/// One call of a mix that has the shares of libplacebo's calls under FFmpeg, by a number below 100.
unsafe fn mixed(
    checker: &Checker<&ResourceMap>,
    (draw, images, buffers): &(u8, [Image; 1], [vk::BufferMemoryBarrier2; 1]),
) -> bool {
    let info = vk::DependencyInfo::default();
    let info = match draw {
        0..47 => {
            return unsafe {
                checker.check(Command::WriteTimestamp(
                    vk::PipelineStageFlags::BOTTOM_OF_PIPE,
                    handle(0),
                    0,
                ))
            }
            .is_ok();
        }
        47..50 => info.buffer_memory_barriers(buffers),
        _ => info.image_memory_barriers(images),
    };
    unsafe { checker.pipeline_barrier2(black_box(&info)) }.is_ok()
}

fn handle<H: Handle>(index: usize) -> H {
    H::from_raw(0x1000 + 64 * index as u64)
}

/// Each call must pass. The bare loop around it is taken off.
#[inline(never)]
fn timed<T: Clone>(items: &[T], call: impl Fn(&[T]) -> bool) -> f64 {
    let mut passed = 0;
    time(&items[items.len() / 2..], 1, 1, |one| _ = call(one));
    let taken =
        time(&items[..items.len() / 2], 1, items.len() / 2, |one| passed += usize::from(call(one)));
    assert_eq!(passed, items.len() / 2);
    taken - time(items, 1, items.len(), |one| _ = black_box(one))
}
