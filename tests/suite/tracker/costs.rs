//! Threads, allocations and memory.

use std::sync::Barrier;
use std::time::{Duration, Instant};

use ash::vk;
use vk_barrier::Use;
use vk_barrier_tests::device::image_info;
use vk_barrier_tracker::{Access, Batch, Mode, Recorded, Recording, Tracker};

use super::{add_image, begin, handle, semaphore, submit, tracker};
use crate::allocation::{ALLOCATIONS, HELD};

/// An upload to an image and its second level, a pass that draws to it, and a dispatch that reads it.
fn frame(it: &mut Recording, number: usize) -> Recorded {
    let image = |usage| Access::image(handle(number), usage);
    let buffer = |usage| Access::buffer(handle(1), usage);
    let colors = [vk::RenderingAttachmentInfo::default()
        .image_view(handle(number))
        .image_layout(Use::COLOR_ATTACHMENT.layout())];
    let pass = vk::RenderingInfo::default()
        .render_area(vk::Extent2D { width: 8, height: 8 }.into())
        .layer_count(1)
        .color_attachments(&colors);
    unsafe { it.begin(vk::CommandBuffer::null()) };
    it.prepare(
        "vkCmdCopyBufferToImage",
        &[buffer(Use::TRANSFER_SRC).bytes(..64), image(Use::TRANSFER_DST).levels(..1)],
    )
    .unwrap();
    it.prepare(
        "vkCmdBlitImage",
        &[image(Use::TRANSFER_SRC).levels(..1), image(Use::TRANSFER_DST).levels(1..)],
    )
    .unwrap();
    unsafe { it.begin_rendering(&pass, Mode::Write) }.and_then(|()| it.end_render_pass()).unwrap();
    it.prepare(
        "vkCmdDispatch",
        &[image(Use::COMPUTE_SAMPLED), buffer(Use::COMPUTE_STORAGE_READ_WRITE)],
    )
    .unwrap();
    assert!(it.findings().is_empty());
    it.finish().unwrap()
}

fn add(tracker: &Tracker, number: usize) {
    add_image(
        tracker,
        number,
        &image_info(8, vk::ImageUsageFlags::empty()).mip_levels(2),
        "transient",
    );
}

#[test]
fn several_threads_record_at_once() {
    let tracker = tracker();
    let start = Barrier::new(4);
    let record = |thread: usize| {
        let mut it = tracker.recording(0).unwrap();
        let frames = (0..200).map(|round| {
            add(&tracker, 2 + thread + 4 * round);
            start.wait();
            frame(&mut it, 2 + thread + 4 * round)
        });
        frames.collect::<Vec<_>>()
    };
    let all = std::thread::scope(|threads| {
        [0, 1, 2, 3]
            .map(|thread| threads.spawn(move || record(thread)))
            .map(|thread| thread.join().unwrap())
    });
    let submitted = tracker
        .submit(
            handle(1),
            &[Batch { recordings: &all.concat(), ..Batch::default() }],
            vk::Fence::null(),
        )
        .unwrap();
    assert!(submitted.findings.is_empty(), "{:?}", submitted.findings);
    // Each but the first follows a write to the buffer that they share.
    assert_eq!(
        submitted
            .barriers
            .iter()
            .filter(|between| between.dependency_info().buffer_memory_barrier_count > 0)
            .count(),
        799
    );
}

#[test]
fn a_steady_frame_allocates_nothing_in_recording() {
    let tracker = tracker();
    let mut it = tracker.recording(0).unwrap();
    for round in 0..20 {
        let before = ALLOCATIONS.get();
        let recordings = &[frame(&mut it, 1)];
        assert!(round < 4 || ALLOCATIONS.get() == before, "frame {round}");
        assert!(
            tracker
                .submit(handle(1), &[Batch { recordings, ..Batch::default() }], handle(1))
                .unwrap()
                .findings
                .is_empty()
        );
        tracker.fence_signalled(handle(1));
    }
}

#[test]
fn memory_is_flat_while_resources_come_and_go() {
    // A program need never tell the tracker that it has waited.
    for (frames, waits) in [(100_000, true), (10_000, false)] {
        let tracker = tracker();
        let mut peaks = [0; 2];
        let mut it = tracker.recording(0).unwrap();
        tracker.add_timeline(handle(1), 0);
        for number in 2..frames {
            add(&tracker, number);
            let batch = Batch {
                recordings: &[frame(&mut it, number)],
                signals: &semaphore(1, number as u64, vk::PipelineStageFlags2::ALL_COMMANDS),
                waits: &[],
            };
            assert!(
                tracker.submit(handle(1), &[batch], vk::Fence::null()).unwrap().findings.is_empty()
            );
            if waits {
                tracker.semaphore_reached(handle(1), number as u64 - 2);
            }
            tracker
                .remove(handle::<vk::ImageView>(number))
                .and(tracker.remove(handle::<vk::Image>(number)))
                .unwrap();
            let peak = &mut peaks[usize::from(number > 2000)];
            *peak = HELD.get().max(*peak);
        }
        assert!(
            peaks[1] <= peaks[0] + 1024,
            "the peak went from {} to {} bytes",
            peaks[0],
            peaks[1]
        );
    }
}

/// The least time of several runs, which other tests disturb the least.
fn least_time(mut run: impl FnMut()) -> Duration {
    let time = |_| {
        let start = Instant::now();
        run();
        start.elapsed()
    };
    (0..9).map(time).min().unwrap()
}

#[test]
fn draws_cost_the_same_however_many_pieces_their_buffer_was_uploaded_in() {
    let [few, many] = [100, 10_000].map(|pieces: u64| {
        let tracker = tracker();
        let info = vk::BufferCreateInfo::default().size(64 * pieces);
        tracker.add_buffer(handle(2), &info, "").unwrap();
        let mut it = begin(&tracker, 0);
        for start in (0..pieces).map(|piece| 64 * piece) {
            let piece = Access::buffer(handle(2), Use::TRANSFER_DST).bytes(start..start + 48);
            it.prepare("vkCmdCopyBuffer", &[piece]).unwrap();
        }
        assert!(submit(&tracker, 1, it, Batch::default()).is_empty());
        // The host never waits, so no piece can be forgotten.
        least_time(|| {
            let mut it = begin(&tracker, 0);
            let vertices = [Access::buffer(handle(2), Use::VERTEX_BUFFER)];
            (0..1000).for_each(|_| it.prepare("vkCmdDraw", &vertices).unwrap());
            assert!(submit(&tracker, 1, it, Batch::default()).is_empty());
        })
    });
    assert!(many < 10 * few, "{few:?} became {many:?}");
}

#[test]
fn aliases_take_memory_in_proportion_to_their_number() {
    let [few, many] = [200, 2000].map(|count| {
        let tracker = tracker();
        let before = HELD.get();
        let mut it = begin(&tracker, 0);
        for number in 2..2 + count {
            let alias: vk::Buffer = handle(number);
            tracker.add_buffer(alias, &vk::BufferCreateInfo::default().size(256), "").unwrap();
            tracker.bind(alias, handle(1), 0, 256).unwrap();
            it.prepare("vkCmdFillBuffer", &[Access::buffer(alias, Use::TRANSFER_DST)]).unwrap();
        }
        assert!(submit(&tracker, 1, it, Batch::default()).is_empty());
        HELD.get() - before
    });
    assert!(many < 15 * few, "{few} bytes became {many}");
}
