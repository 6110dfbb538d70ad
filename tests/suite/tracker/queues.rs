//! What only submissions show: semaphores, fences, ownership and presentation.

use ash::vk::{self, ImageLayout as L, PipelineStageFlags2 as S};
use vk_barrier::{Use, between_image, transfer_buffer};
use vk_barrier_tracker::{Access, Batch, Error, Finding, Recording, Tracker};

use super::{COLOR, begin, buffer, handle, ids, semaphore, submit, tracker};

fn using(tracker: &Tracker, family: u32, usage: Use) -> Recording {
    let mut recording = begin(tracker, family);
    recording.check("a command", &[Access::buffer(handle(1), usage)]).unwrap();
    recording
}

fn waiting<'a>(waits: &'a [vk::SemaphoreSubmitInfo<'a>]) -> Batch<'a> {
    Batch { waits, ..Batch::default() }
}

fn signalling<'a>(signals: &'a [vk::SemaphoreSubmitInfo<'a>]) -> Batch<'a> {
    Batch { signals, ..Batch::default() }
}

#[test]
fn a_wait_may_be_submitted_before_its_signal() {
    for (stages, expected) in [(S::COMPUTE_SHADER, &[][..]), (S::COPY, &["READ-AFTER-WRITE"])] {
        let tracker = tracker();
        tracker.add_timeline(handle(1), 0);
        assert!(
            submit(
                &tracker,
                2,
                using(&tracker, 0, Use::COMPUTE_UNIFORM),
                waiting(&semaphore(1, 5, stages))
            )
            .is_empty()
        );
        let findings = submit(
            &tracker,
            1,
            using(&tracker, 0, Use::TRANSFER_DST),
            signalling(&semaphore(1, 7, S::ALL_COMMANDS)),
        );
        assert_eq!(ids(&findings), expected);
    }
}

#[test]
fn what_the_host_has_waited_for_is_safe() {
    let waits: [fn(&Tracker); 5] = [
        |_| (),
        |it| it.fence_signalled(handle(1)),
        |it| it.semaphore_reached(handle(1), 1),
        |it| it.queue_idle(handle(1)),
        Tracker::device_idle,
    ];
    for (index, wait) in waits.into_iter().enumerate() {
        let tracker = tracker();
        tracker.add_timeline(handle(1), 0);
        let recordings = &[using(&tracker, 0, Use::TRANSFER_DST).finish().unwrap()];
        let signals = &semaphore(1, 1, S::ALL_COMMANDS);
        assert!(
            tracker
                .submit(handle(1), &[Batch { recordings, signals, waits: &[] }], handle(1))
                .unwrap()
                .findings
                .is_empty()
        );
        wait(&tracker);
        let findings =
            submit(&tracker, 2, using(&tracker, 0, Use::VERTEX_BUFFER), Batch::default());
        assert_eq!(ids(&findings), ["READ-RACING-WRITE"][..usize::from(index == 0)]);
    }
}

#[test]
fn a_release_and_its_acquire_are_paired() {
    let transfer =
        transfer_buffer(Use::TRANSFER_DST, Use::VERTEX_BUFFER, (0, 1), handle(1)).unwrap();
    let run = |releases: bool, waits: bool, acquires: bool| {
        let tracker = tracker();
        let both = semaphore(1, 0, S::ALL_COMMANDS);
        let half = |it: &mut Recording, half: &[_]| {
            unsafe { it.barrier(&vk::DependencyInfo::default().buffer_memory_barriers(half)) }
                .unwrap()
        };
        let mut first = using(&tracker, 0, Use::TRANSFER_DST);
        let mut second = begin(&tracker, 1);
        half(&mut first, &[transfer.release][..usize::from(releases)]);
        half(&mut second, &[transfer.acquire][..usize::from(acquires)]);
        second.check("vkCmdDraw", &[Access::buffer(handle(1), Use::VERTEX_BUFFER)]).unwrap();
        ids(&[
            submit(&tracker, 1, first, signalling(&both)),
            submit(&tracker, 2, second, waiting(&both[..usize::from(waits)])),
        ]
        .concat())
    };
    assert_eq!(run(true, true, true), [""; 0]);
    assert_eq!(run(false, true, true), ["02207"]);
    assert_eq!(run(true, false, true), ["WRITE-RACING-WRITE"]);
    assert_eq!(run(false, true, false), ["UNOWNED-CONTENTS"]);
}

#[test]
fn submission_hands_back_the_release_and_the_acquire() {
    let tracker = tracker();
    let prepared = |queue: usize, usage, waits| {
        let mut recording = begin(&tracker, queue as u32 - 1);
        recording.prepare("a command", &[Access::image(handle(1), usage)]).unwrap();
        tracker.submit(
            handle(queue),
            &[Batch { recordings: &[recording.finish().unwrap()], waits, signals: &[] }],
            vk::Fence::null(),
        )
    };
    assert_eq!(prepared(1, Use::TRANSFER_DST, &[]).unwrap().barriers.len(), 1);
    let submitted = prepared(2, Use::FRAGMENT_SAMPLED, &[]).unwrap();
    let halves = submitted.barriers.iter().map(|between| {
        let one = unsafe { *between.dependency_info().p_image_memory_barriers };
        (
            between.queue,
            (one.src_queue_family_index, one.dst_queue_family_index),
            (one.old_layout, one.new_layout),
            one.src_stage_mask,
            one.dst_stage_mask,
        )
    });
    let layouts = (L::TRANSFER_DST_OPTIMAL, L::SHADER_READ_ONLY_OPTIMAL);
    assert_eq!(
        halves.collect::<Vec<_>>(),
        [
            (handle(1), (0, 1), layouts, S::ALL_TRANSFER, S::NONE),
            (handle(2), (0, 1), layouts, S::NONE, S::FRAGMENT_SHADER)
        ]
    );
    assert!(submitted.findings.is_empty(), "{:?}", submitted.findings);

    tracker.add_timeline(handle(1), 0);
    let later = semaphore(1, 1, S::ALL_COMMANDS);
    assert!(matches!(prepared(2, Use::TRANSFER_DST, &later), Err(Error::WaitsForLaterSignal)));
}

#[test]
fn a_batch_that_waits_gains_nothing_from_later_waits_on_the_host() {
    for (stages, expected) in [(S::VERTEX_INPUT, &[][..]), (S::COPY, &["READ-AFTER-WRITE"])] {
        let tracker = tracker();
        tracker.add_timeline(handle(1), 0);
        let waits = semaphore(1, 1, stages);
        let mut findings =
            submit(&tracker, 2, using(&tracker, 0, Use::VERTEX_BUFFER), waiting(&waits));
        findings.extend(submit(
            &tracker,
            1,
            using(&tracker, 0, Use::TRANSFER_DST),
            Batch::default(),
        ));
        tracker.queue_idle(handle(1));
        findings.extend(tracker.signal_semaphore(handle(1), 1));
        assert_eq!(ids(&findings), expected);
    }
}

#[test]
fn a_wait_for_an_old_signal_is_followed_or_says_once_that_it_is_not() {
    for (signals, expected) in [(1000, "READ-RACING-WRITE"), (3000, "LIMIT-REACHED")] {
        let tracker = tracker();
        tracker.add_timeline(handle(1), 0);
        for value in 1..=signals {
            let it =
                if value == 2 { using(&tracker, 0, Use::TRANSFER_DST) } else { begin(&tracker, 0) };
            assert!(
                submit(&tracker, 1, it, signalling(&semaphore(1, value, S::ALL_COMMANDS)))
                    .is_empty()
            );
        }
        let waits = semaphore(1, 1, S::ALL_COMMANDS);
        let read = || submit(&tracker, 2, using(&tracker, 0, Use::VERTEX_BUFFER), waiting(&waits));
        assert_eq!(ids(&[read(), read()].concat()), [expected]);
    }
}

#[test]
fn the_host_races_with_what_it_has_not_waited_for() {
    for usage in [Use::VERTEX_UNIFORM, Use::TRANSFER_SRC] {
        let tracker = tracker();
        assert!(submit(&tracker, 1, using(&tracker, 0, usage), Batch::default()).is_empty());
        let on_host = |usage| ids(&tracker.use_on_host("memcpy", &[buffer(usage)]).unwrap());
        assert_eq!(on_host(Use::HOST_READ), [""; 0]);
        assert_eq!(on_host(Use::HOST_WRITE), ["WRITE-RACING-READ"]);
        assert!(submit(&tracker, 1, using(&tracker, 0, usage), Batch::default()).is_empty());
        tracker.queue_idle(handle(1));
        assert_eq!(on_host(Use::HOST_WRITE), [""; 0]);
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
enum Slip {
    None,
    NoAcquire,
    TransitionBeforeAcquire,
    WrongLayout,
    NoSemaphore,
    OneSemaphore,
}

/// Three frames on a swapchain of two images.
fn frames(slip: Slip) -> Vec<Finding> {
    let tracker = tracker();
    let mut findings = Vec::new();
    let output = S::COLOR_ATTACHMENT_OUTPUT;
    let info = vk::SwapchainCreateInfoKHR::default()
        .image_format(vk::Format::R8G8B8A8_UNORM)
        .image_array_layers(1)
        .image_usage(vk::ImageUsageFlags::COLOR_ATTACHMENT);
    unsafe { tracker.add_swapchain(handle(1), &info, &[handle(10), handle(11)]) }.unwrap();
    for frame in 0..3 {
        let index = frame % 2;
        let mut it = begin(&tracker, 0);
        let image = handle(10 + index);
        let done = if slip == Slip::OneSemaphore { 2 } else { 2 + index };
        if slip != Slip::NoAcquire {
            tracker.acquire(handle(1), index as u32, handle(1), vk::Fence::null()).unwrap();
        }
        let pass_on = |it: &mut Recording, barrier| {
            unsafe { it.barrier(&vk::DependencyInfo::default().image_memory_barriers(&[barrier])) }
                .unwrap()
        };
        let source = if slip == Slip::TransitionBeforeAcquire { S::NONE } else { output };
        pass_on(
            &mut it,
            between_image(Use::NOTHING, Use::COLOR_ATTACHMENT, image, COLOR)
                .unwrap()
                .src_stage_mask(source),
        );
        it.check("vkCmdDraw", &[Access::image(image, Use::COLOR_ATTACHMENT)]).unwrap();
        if slip != Slip::WrongLayout {
            pass_on(
                &mut it,
                between_image(
                    Use::COLOR_ATTACHMENT,
                    Use::NOTHING.in_layout(L::PRESENT_SRC_KHR),
                    image,
                    COLOR,
                )
                .unwrap(),
            );
        }
        findings.extend(submit(
            &tracker,
            1,
            it,
            Batch {
                waits: &semaphore(1, 0, output),
                signals: &semaphore(done, 0, S::ALL_COMMANDS),
                recordings: &[],
            },
        ));
        let waits = &[handle(done)][..usize::from(slip != Slip::NoSemaphore)];
        findings.extend(
            tracker
                .present(handle(1), waits, &[(handle(1), index as u32)], vk::Fence::null())
                .unwrap(),
        );
    }
    findings
}

#[test]
fn presentation_is_followed() {
    assert!(frames(Slip::None).is_empty(), "{:?}", frames(Slip::None));
    let cases = [
        (Slip::NoAcquire, "used"),
        (Slip::TransitionBeforeAcquire, "WRITE-AFTER-READ"),
        (Slip::WrongLayout, "01430"),
        (Slip::NoSemaphore, "PRESENT-AFTER-WRITE"),
        (Slip::OneSemaphore, "03868"),
    ];
    for (slip, expected) in cases {
        assert_eq!(ids(&frames(slip)).first(), Some(&expected), "{slip:?}");
    }
}
