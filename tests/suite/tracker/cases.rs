//! One recording at a time: findings and their text, what is written, and misuse.

use ash::vk::{
    self, AccessFlags2 as A, ImageAspectFlags as Aspects, ImageLayout as L,
    PipelineStageFlags2 as S,
};
use vk_barrier::{Barrier, Barriers, Command, Use, between, between_image};
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::golden;
use vk_barrier_tracker::{
    Access, Batch, Drawn, Error, Finding, Mode, Recording, Spelling, Tracker,
};

use super::{COLOR, add_image, begin, buffer, handle, ids, submit, tracker};

fn image(usage: Use) -> Access {
    Access::image(handle(1), usage)
}

#[track_caller]
fn pass_on(
    recording: &mut Recording,
    memory: &[vk::MemoryBarrier2],
    images: &[vk::ImageMemoryBarrier2],
) {
    unsafe {
        recording.barrier(
            &vk::DependencyInfo::default().memory_barriers(memory).image_memory_barriers(images),
        )
    }
    .unwrap();
}

fn step(earlier: Use, later: Use) -> [vk::ImageMemoryBarrier2<'static>; 1] {
    [between_image(earlier, later, handle(1), COLOR).unwrap()]
}

fn run_on(
    tracker: &Tracker,
    record: impl FnOnce(&mut Recording) -> Result<(), Error>,
) -> Vec<Finding> {
    let mut recording = begin(tracker, 0);
    record(&mut recording).unwrap();
    submit(tracker, 1, recording, Batch::default())
}

fn run(record: impl FnOnce(&mut Recording) -> Result<(), Error>) -> Vec<Finding> {
    run_on(&tracker(), record)
}

fn render(it: &mut Recording, flags: vk::RenderingFlags, mode: Mode) -> Result<(), Error> {
    let colors = [vk::RenderingAttachmentInfo::default()
        .image_view(handle(1))
        .image_layout(L::COLOR_ATTACHMENT_OPTIMAL)];
    let info = vk::RenderingInfo::default()
        .flags(flags)
        .render_area(vk::Extent2D { width: 8, height: 8 }.into())
        .layer_count(1);
    unsafe { it.begin_rendering(&info.color_attachments(&colors), mode) }?;
    it.draw("vkCmdDraw", Drawn::colors(1));
    it.end_render_pass()
}

#[test]
fn a_finding_names_the_barrier_to_mend_and_the_change() {
    let weak = Barrier::new()
        .src(S::ALL_TRANSFER, A::TRANSFER_WRITE)
        .dst(S::VERTEX_SHADER, A::SHADER_READ);
    let findings = [
        run(|it| {
            it.check("vkCmdFillBuffer", &[buffer(Use::TRANSFER_DST).bytes(64..128)])?;
            pass_on(it, &[weak.memory()], &[]);
            it.set_label(Some("shadows".into()));
            it.check("vkCmdDraw", &[buffer(Use::VERTEX_BUFFER)])
        }),
        run(|it| {
            it.check("vkCmdDispatch", &[buffer(Use::COMPUTE_UNIFORM)])?;
            it.check("vkCmdFillBuffer", &[buffer(Use::TRANSFER_DST)])
        }),
        run(|it| {
            pass_on(it, &[], &step(Use::NOTHING, Use::TRANSFER_DST));
            it.check("vkCmdBlitImage", &[image(Use::TRANSFER_SRC).levels(1..)])
        }),
        run(|it| {
            it.prepare("vkCmdClearColorImage", &[image(Use::TRANSFER_DST)])?;
            pass_on(
                it,
                &[],
                &step(Use::TRANSFER_DST.in_layout(L::UNDEFINED), Use::FRAGMENT_SAMPLED),
            );
            it.check("vkCmdDraw", &[image(Use::FRAGMENT_SAMPLED)])
        }),
    ]
    .concat();
    let text: String =
        findings.iter().map(|finding| format!("{}: {finding}\n\n", finding.severity)).collect();
    let text = text + &findings[0].spelled(Spelling::C).to_string();
    assert!(findings.iter().all(|finding| finding.call.location.unwrap().file() == file!()));
    let without_lines = text
        .split(file!())
        .map(|piece| piece.strip_prefix(':').unwrap_or(piece).trim_start_matches(char::is_numeric));
    golden::check("findings.txt", &(without_lines.collect::<Vec<_>>().join("FILE:LINE") + "\n"));
}

#[test]
fn a_mistake_is_reported_once_and_can_be_muted() {
    let thrice = |it: &mut Recording| {
        it.prepare("vkCmdClearColorImage", &[image(Use::TRANSFER_DST)])?;
        (0..3).try_for_each(|_| it.check("vkCmdCopyImage", &[image(Use::TRANSFER_SRC)]))
    };
    // The transition that mends the layout mends the race too.
    assert_eq!(ids(&run(thrice)), ["00128"]);
    let tracker = tracker();
    tracker.mute(handle::<vk::Image>(1), "00128").unwrap();
    tracker.mute(handle::<vk::Buffer>(1), "READ-AFTER-WRITE").unwrap();
    assert_eq!(ids(&run_on(&tracker, thrice)), ["READ-AFTER-WRITE"]);
}

#[test]
fn only_what_is_needed_is_written() {
    let mut it = begin(&tracker(), 0);
    let mut counts = |accesses: &[Access]| {
        it.prepare("a command", accesses).unwrap();
        let (_, buffers, images) = unsafe { vk_barrier::pointers::barriers(&it.written()) };
        (
            buffers.len(),
            images
                .iter()
                .map(|one| (one.old_layout, one.subresource_range.level_count))
                .collect::<Vec<_>>(),
        )
    };
    assert_eq!(
        counts(&[buffer(Use::TRANSFER_DST).bytes(..64), image(Use::TRANSFER_DST).levels(..1)]),
        (0, vec![])
    );
    assert_eq!(
        counts(&[buffer(Use::TRANSFER_DST).bytes(64..), image(Use::TRANSFER_DST).levels(1..)]),
        (0, vec![])
    );
    let reads = [buffer(Use::COMPUTE_UNIFORM), image(Use::COMPUTE_SAMPLED)];
    assert_eq!(
        counts(&reads),
        (1, vec![(L::TRANSFER_DST_OPTIMAL, 2)]),
        "neighbours share a barrier"
    );
    assert_eq!(counts(&reads), (0, vec![]), "a read after a read");
    assert_eq!(
        counts(&[image(Use::TRANSFER_DST.discarding()).levels(1..)]),
        (0, vec![(L::UNDEFINED, 1)])
    );
}

#[test]
fn aspects_and_planes_have_their_own_state() {
    let info = image_info(8, vk::ImageUsageFlags::empty());
    let planar =
        info.format(vk::Format::G8_B8R8_2PLANE_420_UNORM).flags(vk::ImageCreateFlags::DISJOINT);
    for (info, [one, other]) in [
        (info.format(vk::Format::D24_UNORM_S8_UINT), [Aspects::DEPTH, Aspects::STENCIL]),
        (planar, [Aspects::PLANE_0, Aspects::PLANE_1]),
    ] {
        let (tracker, part) =
            (tracker(), |usage, aspect| [Access::image(handle(2), usage).aspects(aspect)]);
        add_image(&tracker, 2, &info, "");
        let findings = run_on(&tracker, |it| {
            it.prepare("vkCmdCopyBufferToImage", &part(Use::TRANSFER_DST, one))?;
            it.prepare("vkCmdDraw", &part(Use::FRAGMENT_SAMPLED, other))?;
            it.check("vkCmdDraw", &part(Use::FRAGMENT_SAMPLED, other))?;
            assert!(it.findings().is_empty());
            it.check("vkCmdCopyBufferToImage", &part(Use::TRANSFER_DST, one))
        });
        assert_eq!(ids(&findings), ["WRITE-AFTER-WRITE"]);
    }
}

#[test]
fn with_maintenance9_each_slice_has_its_own_layout() {
    let info = image_info(8, vk::ImageUsageFlags::empty())
        .image_type(vk::ImageType::TYPE_3D)
        .flags(vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE);
    for (z, expected) in [(1, &[][..]), (2, &["00180"])] {
        let tracker = tracker();
        add_image(
            &tracker,
            2,
            &info.extent(vk::Extent3D { width: 8, height: 8, depth: 4 }).mip_levels(2),
            "",
        );
        let findings = run_on(&tracker, |it| {
            let front = vk::ImageSubresourceRange::default()
                .aspect_mask(COLOR)
                .level_count(1)
                .layer_count(2);
            pass_on(
                it,
                &[],
                &[step(Use::NOTHING, Use::TRANSFER_DST)[0]
                    .image(handle(2))
                    .subresource_range(front)],
            );
            let slice = Access::image(handle(2), Use::TRANSFER_DST)
                .levels(..1)
                .texels(vk::Offset3D { x: 0, y: 0, z }, info.extent);
            it.check("vkCmdCopyBufferToImage", &[slice])
        });
        assert_eq!(ids(&findings), expected);
        assert!(
            run_on(&tracker, |it| [Use::TRANSFER_DST, Use::TRANSFER_SRC]
                .iter()
                .try_for_each(|usage| it.prepare("a", &[Access::image(handle(2), *usage)])))
            .is_empty()
        );
    }
}

#[test]
fn aliases_are_one_piece_of_memory() {
    for (offset, mode, expected) in [
        (128, Mode::Check, &["WRITE-AFTER-WRITE"][..]),
        (256, Mode::Check, &[]),
        (128, Mode::Write, &[]),
    ] {
        let tracker = tracker();
        tracker.add_buffer(handle(2), &vk::BufferCreateInfo::default().size(256), "").unwrap();
        [(1, 0), (2, offset)].into_iter().for_each(|(number, offset)| {
            tracker.bind(handle::<vk::Buffer>(number), handle(1), offset, 256).unwrap()
        });
        let findings = run_on(&tracker, |it| {
            let second = [Access::buffer(handle(2), Use::TRANSFER_DST)];
            it.check("vkCmdFillBuffer", &[buffer(Use::TRANSFER_DST)])?;
            if mode == Mode::Write {
                it.prepare("vkCmdFillBuffer", &second)
            } else {
                it.check("vkCmdFillBuffer", &second)
            }
        });
        assert_eq!(ids(&findings), expected);
    }
}

#[test]
fn a_suspended_pass_keeps_rasterization_order() {
    let two = |[first, second]: [vk::RenderingFlags; 2], mode| {
        run(|it| render(it, first, Mode::Write).and_then(|()| render(it, second, mode)))
    };
    let plain = [vk::RenderingFlags::empty(); 2];
    let joined = [vk::RenderingFlags::SUSPENDING, vk::RenderingFlags::RESUMING];
    assert_eq!(ids(&two(plain, Mode::Check)), ["READ-AFTER-WRITE"]);
    assert!(two(plain, Mode::Write).is_empty() && two(joined, Mode::Check).is_empty());
    assert_eq!(ids(&run(|it| render(it, plain[0], Mode::Check))), ["09592"]);
}

#[test]
fn the_rules_on_events_are_checked() {
    let event = handle(1);
    let original = |src_stage_mask| Barriers {
        src_stage_mask,
        dst_stage_mask: vk::PipelineStageFlags::COMPUTE_SHADER,
        ..Default::default()
    };
    let [one, other] = [Use::COMPUTE_UNIFORM, Use::VERTEX_BUFFER]
        .map(|later| [between(Use::TRANSFER_DST, later).unwrap()]);
    let [one, other] =
        [&one, &other].map(|memory| [vk::DependencyInfo::default().memory_barriers(memory)]);
    let events = [event];
    let transfer = vk::PipelineStageFlags::TRANSFER;
    let set = Command::SetEvent(event, transfer);
    let set2 = Command::SetEvent2(event, &one[0]);
    let wait = Command::WaitEvents(&events, original(transfer));
    let wait2 = Command::WaitEvents2(&events, &one);
    let cases: [(&[Command], &[&str]); 8] = [
        (&[set, wait, Command::ResetEvent(event, vk::PipelineStageFlags::COMPUTE_SHADER)], &[]),
        (&[set2, wait2], &[]),
        (
            &[set, Command::WaitEvents(&events, original(vk::PipelineStageFlags::VERTEX_INPUT))],
            &["01158"],
        ),
        (&[set2, wait], &["03847"]),
        (&[set, wait2], &["03837"]),
        (&[set2, Command::WaitEvents2(&events, &other)], &["10788"]),
        (&[Command::ResetEvent2(event, S::ALL_COMMANDS), wait2], &["03841"]),
        (&[set2, wait2, Command::ResetEvent2(event, S::COPY)], &["03832"]),
    ];
    for (commands, expected) in cases {
        assert_eq!(
            ids(&run(|it| commands.iter().try_for_each(|command| unsafe { it.record(*command) }))),
            expected
        );
    }
}

#[test]
fn misuse_is_an_error_that_changes_nothing() {
    let tracker = tracker();
    let sampled = image_info(8, vk::ImageUsageFlags::SAMPLED);
    unsafe { tracker.add_image(handle(2), &sampled, "font") }.unwrap();
    let mut it = begin(&tracker, 0);
    let write = buffer(Use::TRANSFER_DST);
    let wrong_layout =
        [between_image(Use::NOTHING, Use::COLOR_ATTACHMENT, handle(2), COLOR).unwrap()];
    let refused = [
        it.check("a", &[write, Access::buffer(handle(9), Use::TRANSFER_SRC)]),
        it.prepare("a", &[write, buffer(Use::TRANSFER_SRC).bytes(200..300)]),
        it.prepare("a", &[write, image(Use::TRANSFER_SRC).levels(2..3)]),
        it.prepare("a", &[write, image(Use::TRANSFER_SRC), image(Use::TRANSFER_DST)]),
        it.check("a", &[write, buffer(Use::new(S::COPY, A::UNIFORM_READ))]),
        it.end_render_pass(),
        unsafe { it.barrier(&vk::DependencyInfo::default().image_memory_barriers(&wrong_layout)) },
        tracker.add_buffer(handle(1), &vk::BufferCreateInfo::default().size(1), ""),
        tracker.recording(0).unwrap().check("a", &[]),
    ];
    it.check("a", &[write]).unwrap();
    assert!(it.findings().is_empty());
    let recordings = &[it.finish().unwrap()];
    tracker.remove(handle::<vk::Buffer>(1)).unwrap();
    let late = [
        tracker
            .submit(handle(1), &[Batch { recordings, ..Batch::default() }], vk::Fence::null())
            .map(drop),
        begin(&tracker, 0).check("a", &[write]),
    ];
    let first_line = |result: Result<(), Error>| {
        format!("{}\n", result.unwrap_err().to_string().lines().next().unwrap())
    };
    golden::check(
        "misuse.txt",
        &refused.into_iter().chain(late).map(first_line).collect::<String>(),
    );
}
