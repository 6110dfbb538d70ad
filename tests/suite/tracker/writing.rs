//! The barriers that are written where an earlier access is easy to overlook.

use ash::vk::{self, Format, ImageAspectFlags as Aspects, ImageLayout as L, RenderingFlags};
use vk_barrier::rules::{Accesses, Layout, Stages};
use vk_barrier::{Use, pointers};
use vk_barrier_tracker::{Access, Batch, Error, Mode, Recorded, Recording, Tracker};

use super::{
    DEPTH_STENCIL, RGBA, add_image, attachment, begin, buffer, handle, image, image_of, rendering,
    tracker, tracker_without,
};

/// Each barrier as a line.
fn lines(info: &vk::DependencyInfo) -> Vec<String> {
    macro_rules! masks {
        ($b:ident) => {
            format!(
                "{:?}/{:?} to {:?}/{:?}",
                Stages::from_raw($b.src_stage_mask.as_raw()),
                Accesses::from_raw($b.src_access_mask.as_raw()),
                Stages::from_raw($b.dst_stage_mask.as_raw()),
                Accesses::from_raw($b.dst_access_mask.as_raw()),
            )
        };
    }
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    let images = images.iter().map(|b| {
        let [old, new] = [b.old_layout, b.new_layout].map(|one| Layout::from_raw(one.as_raw()));
        let range = vk_barrier_tracker::Range::Subresources(b.subresource_range);
        format!("{range}, {old:?} to {new:?}: {}", masks!(b))
    });
    let buffers = buffers.iter().map(|b| format!("buffer: {}", masks!(b)));
    memory.iter().map(|b| format!("memory: {}", masks!(b))).chain(buffers).chain(images).collect()
}

fn prepare(it: &mut Recording, accesses: &[Access]) -> Vec<String> {
    it.prepare("a command", accesses).unwrap();
    lines(&it.written())
}

/// Gives the barriers before the pass.
fn pass(it: &mut Recording, info: vk::RenderingInfo) -> Vec<String> {
    unsafe { it.begin_rendering(&info, Mode::Write) }.unwrap();
    let written = lines(&it.written());
    it.end_render_pass().unwrap();
    written
}

/// Gives the barriers that come back, which must be valid.
fn submit(tracker: &Tracker, queue: usize, recordings: &[Recorded]) -> Result<Vec<String>, Error> {
    let batch = Batch { recordings, ..Batch::default() };
    let submitted = tracker.submit(handle(queue), &[batch], vk::Fence::null())?;
    assert!(submitted.findings.is_empty(), "{:?}", submitted.findings);
    for between in &submitted.barriers {
        unsafe { between.record(vk::CommandBuffer::null()) }.unwrap();
    }
    Ok(submitted.barriers.iter().flat_map(|one| lines(&one.dependency_info())).collect())
}

/// Submits one command on the queue of a family.
fn run(tracker: &Tracker, family: u32, accesses: &[Access]) -> Vec<String> {
    let mut it = begin(tracker, family);
    prepare(&mut it, accesses);
    submit(tracker, 1 + family as usize, &[it.finish().unwrap()]).unwrap()
}

#[test]
fn a_draw_happens_after_the_barriers_of_its_pass() {
    let mut it = begin(&tracker(), 0);
    let target = [attachment(1, L::COLOR_ATTACHMENT_OPTIMAL)];
    prepare(&mut it, &[image(1, Use::FRAGMENT_SAMPLED)]);
    prepare(&mut it, &[buffer(Use::VERTEX_BUFFER)]);
    prepare(&mut it, &[image(1, Use::TRANSFER_DST)]);
    assert_eq!(pass(&mut it, rendering().color_attachments(&target)).len(), 1);
    assert_eq!(
        prepare(&mut it, &[buffer(Use::TRANSFER_DST)]),
        ["buffer: VERTEX_ATTRIBUTE_INPUT/NONE to ALL_TRANSFER/NONE"]
    );
}

#[test]
fn only_a_later_read_of_the_same_memory_has_seen_a_write() {
    let mut it = begin(&tracker(), 0);
    prepare(&mut it, &[buffer(Use::COMPUTE_STORAGE_WRITE), buffer(Use::COMPUTE_UNIFORM)]);
    assert_eq!(
        prepare(&mut it, &[buffer(Use::TRANSFER_DST)]),
        ["buffer: COMPUTE_SHADER/SHADER_STORAGE_WRITE to ALL_TRANSFER/TRANSFER_WRITE"]
    );

    let half = |usage, x| {
        let extent = vk::Extent3D { width: 4, height: 8, depth: 1 };
        image(1, usage).levels(..1).texels(vk::Offset3D { x, y: 0, z: 0 }, extent)
    };
    prepare(&mut it, &[half(Use::COMPUTE_STORAGE_WRITE, 0)]);
    prepare(&mut it, &[half(Use::VERTEX_STORAGE_READ, 4)]);
    assert_eq!(
        prepare(&mut it, &[image(1, Use::FRAGMENT_STORAGE_READ).levels(..1)]),
        [
            "COLOR, level 0, layers 0..2, GENERAL to GENERAL: COMPUTE_SHADER/SHADER_STORAGE_WRITE to FRAGMENT_SHADER/SHADER_STORAGE_READ"
        ]
    );
}

#[test]
fn a_resolve_is_a_write_whatever_the_store_operation() {
    let tracker = tracker();
    add_image(&tracker, 2, &image_of(RGBA).samples(vk::SampleCountFlags::TYPE_4), "");
    let color = [attachment(2, L::GENERAL)
        .store_op(vk::AttachmentStoreOp::NONE)
        .resolve_mode(vk::ResolveModeFlags::AVERAGE)
        .resolve_image_view(handle(1))
        .resolve_image_layout(L::GENERAL)];
    let mut it = begin(&tracker, 0);
    pass(&mut it, rendering().color_attachments(&color));
    assert_eq!(
        prepare(&mut it, &[image(1, Use::COMPUTE_STORAGE_READ).levels(..1).layers(..1)]),
        [
            "COLOR, level 0, layer 0, GENERAL to GENERAL: COLOR_ATTACHMENT_OUTPUT/COLOR_ATTACHMENT_WRITE to COMPUTE_SHADER/SHADER_STORAGE_READ"
        ]
    );
}

#[test]
fn each_small_alias_waits_for_the_big_one() {
    let tracker = tracker();
    for (number, offset, size) in [(2, 0, 512), (3, 0, 256), (4, 256, 256)] {
        add_image(&tracker, number, &image_of(RGBA), "");
        tracker.bind(handle::<vk::Image>(number), handle(1), offset, size).unwrap();
    }
    let mut it = begin(&tracker, 0);
    prepare(&mut it, &[image(2, Use::COMPUTE_STORAGE_WRITE)]);
    for number in [3, 4] {
        assert_eq!(
            prepare(&mut it, &[image(number, Use::TRANSFER_DST.discarding())]),
            [
                "COLOR, level 0, layer 0, UNDEFINED to TRANSFER_DST_OPTIMAL: COMPUTE_SHADER/SHADER_STORAGE_WRITE to ALL_TRANSFER/TRANSFER_WRITE"
            ]
        );
    }
}

#[test]
fn an_alias_counts_from_when_it_is_bound() {
    let tracker = tracker();
    let add_alias = |number| {
        let alias: vk::Buffer = handle(number);
        tracker.add_buffer(alias, &vk::BufferCreateInfo::default().size(256), "").unwrap();
        tracker.bind(alias, handle(1), 0, 256).unwrap();
        Access::buffer(alias, Use::TRANSFER_DST)
    };
    tracker.bind(handle::<vk::Buffer>(1), handle(1), 0, 256).unwrap();
    let mut it = begin(&tracker, 0);
    prepare(&mut it, &[buffer(Use::COMPUTE_STORAGE_WRITE)]);
    let recorded = [it.finish().unwrap()];
    assert!(submit(&tracker, 1, &recorded).unwrap().is_empty());

    let mut it = begin(&tracker, 0);
    prepare(&mut it, &[buffer(Use::COMPUTE_STORAGE_WRITE)]);
    assert_eq!(
        prepare(&mut it, &[add_alias(2)]),
        ["memory: COMPUTE_SHADER/SHADER_STORAGE_WRITE to ALL_TRANSFER/TRANSFER_WRITE"]
    );
    submit(&tracker, 1, &[it.finish().unwrap()]).unwrap();
    assert_eq!(
        submit(&tracker, 1, &recorded).unwrap(),
        ["memory: ALL_TRANSFER/TRANSFER_WRITE to COMPUTE_SHADER/SHADER_STORAGE_WRITE"]
    );
}

#[test]
fn what_is_not_discarded_is_kept() {
    let planes = image_of(Format::G8_B8R8_2PLANE_420_UNORM);
    for (info, aspect, named) in [
        (image_of(DEPTH_STENCIL), Aspects::DEPTH, "DEPTH | STENCIL"),
        (planes, Aspects::PLANE_1, "COLOR"),
    ] {
        let tracker = tracker_without("separateDepthStencilLayouts");
        add_image(&tracker, 2, &info, "");
        run(&tracker, 0, &[image(2, Use::FRAGMENT_SAMPLED)]);
        assert_eq!(
            run(&tracker, 0, &[image(2, Use::TRANSFER_DST.discarding()).aspects(aspect)]),
            [format!(
                "{named}, level 0, layer 0, SHADER_READ_ONLY_OPTIMAL to TRANSFER_DST_OPTIMAL: FRAGMENT_SHADER/NONE to ALL_TRANSFER/TRANSFER_WRITE"
            )]
        );
    }

    let tracker = tracker();
    for number in [2, 3] {
        add_image(&tracker, number, &image_of(RGBA).flags(vk::ImageCreateFlags::ALIAS), "");
        tracker.bind(handle::<vk::Image>(number), handle(1), 0, 256).unwrap();
    }
    run(&tracker, 0, &[image(2, Use::TRANSFER_DST)]);
    assert_eq!(
        run(&tracker, 0, &[image(3, Use::FRAGMENT_SAMPLED)]),
        [
            "COLOR, level 0, layer 0, TRANSFER_DST_OPTIMAL to SHADER_READ_ONLY_OPTIMAL: ALL_TRANSFER/TRANSFER_WRITE to FRAGMENT_SHADER/SHADER_SAMPLED_READ"
        ]
    );
}

#[test]
fn joint_aspects_change_family_in_one_barrier() {
    let tracker = tracker_without("separateDepthStencilLayouts");
    add_image(&tracker, 2, &image_of(DEPTH_STENCIL), "");
    run(&tracker, 0, &[image(2, Use::TRANSFER_DST).aspects(Aspects::STENCIL)]);
    let both = [
        image(2, Use::TRANSFER_SRC).aspects(Aspects::STENCIL),
        image(2, Use::TRANSFER_SRC.discarding()).aspects(Aspects::DEPTH),
    ];
    let moved = "DEPTH | STENCIL, level 0, layer 0, TRANSFER_DST_OPTIMAL to TRANSFER_SRC_OPTIMAL";
    assert_eq!(
        run(&tracker, 1, &both),
        [
            format!("{moved}: ALL_TRANSFER/TRANSFER_WRITE to NONE/NONE"),
            format!("{moved}: NONE/NONE to ALL_TRANSFER/TRANSFER_READ"),
        ]
    );
}

#[test]
fn the_host_reads_a_buffer_that_has_changed_family() {
    let tracker = tracker();
    run(&tracker, 0, &[buffer(Use::TRANSFER_DST)]);
    let lines = run(&tracker, 1, &[buffer(Use::HOST_READ)]);
    assert!(lines.last().unwrap().ends_with("to HOST/HOST_READ"), "{lines:?}");
}

#[test]
fn nothing_is_written_while_a_pass_is_suspended() {
    let tracker = tracker();
    let target = [attachment(1, L::GENERAL)];
    let part = |flags| rendering().color_attachments(&target).flags(flags);
    run(&tracker, 0, &[buffer(Use::TRANSFER_DST), image(1, Use::COMPUTE_STORAGE_READ)]);

    let mut first = begin(&tracker, 0);
    pass(&mut first, part(RenderingFlags::SUSPENDING));
    let mut second = begin(&tracker, 0);
    prepare(&mut second, &[buffer(Use::VERTEX_BUFFER)]);
    pass(&mut second, part(RenderingFlags::RESUMING));
    let recordings = &[first.finish().unwrap(), second.finish().unwrap()];
    let batch = Batch { recordings, ..Batch::default() };
    let submitted = tracker.submit(handle(1), &[batch], vk::Fence::null()).unwrap();
    let [before] = &submitted.barriers[..] else { panic!("{submitted:?}") };
    assert_eq!((before.recording, before.dependency_info().buffer_memory_barrier_count), (0, 1));

    let mut it = begin(&tracker, 0);
    prepare(&mut it, &[buffer(Use::TRANSFER_DST)]);
    pass(&mut it, part(RenderingFlags::SUSPENDING));
    let refused = it.prepare("vkCmdDraw", &[buffer(Use::VERTEX_BUFFER)]);
    assert!(matches!(refused, Err(Error::InsideRenderPass(_))), "{refused:?}");
}

#[test]
fn a_layout_is_given_after_a_write_that_named_none() {
    let tracker = tracker();
    let mut it = begin(&tracker, 0);
    let level = |usage| image(1, usage).levels(..1).layers(..1);
    prepare(&mut it, &[level(Use::COMPUTE_STORAGE_WRITE.in_layout(L::UNDEFINED))]);
    assert_eq!(
        prepare(&mut it, &[level(Use::FRAGMENT_SAMPLED)]),
        [
            "COLOR, level 0, layer 0, GENERAL to SHADER_READ_ONLY_OPTIMAL: COMPUTE_SHADER/SHADER_STORAGE_WRITE to FRAGMENT_SHADER/SHADER_SAMPLED_READ"
        ]
    );
    let before = submit(&tracker, 1, &[it.finish().unwrap()]).unwrap();
    assert!(before[0].contains("UNDEFINED to GENERAL"), "{before:?}");
}

#[test]
fn a_shading_rate_attachment_has_its_own_masks() {
    let mut it = begin(&tracker(), 0);
    let mut rate = vk::RenderingFragmentShadingRateAttachmentInfoKHR::default()
        .image_view(handle(1))
        .image_layout(L::GENERAL)
        .shading_rate_attachment_texel_size(vk::Extent2D { width: 1, height: 1 });
    prepare(&mut it, &[image(1, Use::COMPUTE_STORAGE_WRITE)]);
    assert_eq!(
        pass(&mut it, rendering().push_next(&mut rate)),
        [
            "COLOR, level 0, layer 0, GENERAL to GENERAL: COMPUTE_SHADER/SHADER_STORAGE_WRITE to FRAGMENT_SHADING_RATE_ATTACHMENT/FRAGMENT_SHADING_RATE_ATTACHMENT_READ"
        ]
    );
}

#[test]
fn with_maintenance9_one_slice_moves_alone() {
    let tracker = tracker();
    let slice = vk::Extent3D { width: 8, height: 8, depth: 1 };
    let info = image_of(RGBA)
        .image_type(vk::ImageType::TYPE_3D)
        .flags(vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE);
    add_image(&tracker, 2, &info.extent(slice.depth(4)), "");
    run(&tracker, 0, &[image(2, Use::FRAGMENT_SAMPLED)]);
    let third = image(2, Use::TRANSFER_DST).texels(vk::Offset3D { x: 0, y: 0, z: 2 }, slice);
    assert_eq!(
        run(&tracker, 0, &[third]),
        [
            "COLOR, level 0, layer 2, SHADER_READ_ONLY_OPTIMAL to TRANSFER_DST_OPTIMAL: FRAGMENT_SHADER/NONE to ALL_TRANSFER/TRANSFER_WRITE"
        ]
    );
}

#[test]
fn a_depth_only_pass_waits_for_a_write_to_stencil() {
    let tracker = tracker();
    add_image(&tracker, 2, &image_of(DEPTH_STENCIL), "");
    let mut it = begin(&tracker, 0);
    prepare(&mut it, &[image(2, Use::TRANSFER_DST).aspects(Aspects::STENCIL)]);
    let depth = attachment(2, L::DEPTH_ATTACHMENT_OPTIMAL);
    assert_eq!(
        pass(&mut it, rendering().depth_attachment(&depth)),
        [
            "STENCIL, level 0, layer 0, TRANSFER_DST_OPTIMAL to TRANSFER_DST_OPTIMAL: ALL_TRANSFER/TRANSFER_WRITE to LATE_FRAGMENT_TESTS/DEPTH_STENCIL_ATTACHMENT_WRITE"
        ]
    );
}

#[test]
fn a_layout_that_no_original_barrier_may_keep_does_not_stop_the_writer() {
    let tracker = tracker_without("synchronization2");
    add_image(&tracker, 2, &image_of(RGBA).initial_layout(L::PREINITIALIZED), "staged");
    let write = [image(2, Use::TRANSFER_DST.in_layout(L::PREINITIALIZED))];
    let mut it = begin(&tracker, 0);
    prepare(&mut it, &write);
    let written = prepare(&mut it, &write);
    assert!(written[0].contains("PREINITIALIZED to PREINITIALIZED"), "{written:?}");
}
