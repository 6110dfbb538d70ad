//! Programs that are close to each other, of which one is right and the other wrong.

use ash::vk::{
    self, AccessFlags2 as A, AttachmentLoadOp as Load, AttachmentStoreOp as Store,
    ImageLayout as L, PipelineStageFlags2 as S,
};
use vk_barrier::{Barrier, Command, Use, between, between_image};
use vk_barrier_tracker::observer::Certainty;
use vk_barrier_tracker::{Access, Batch, Drawn, Mode, Recording, Tracker};

use super::{
    add_image, attachment, begin, buffer, handle, ids, image, image_of, rendering, semaphore,
    submit, tracker,
};

const NONE: [&str; 0] = [];
const COPY_WRITE: Use = Use::new(S::COPY, A::TRANSFER_WRITE);

/// A tracker whose image 1 is in `GENERAL`, and has both layers in view 2.
fn general() -> Tracker {
    let tracker = tracker();
    tracker.import(image(1, Use::NOTHING.in_layout(L::GENERAL)), vk::Queue::null(), 0).unwrap();
    let layers = vk::ImageSubresourceRange::default().level_count(1).layer_count(2);
    let view = vk::ImageViewCreateInfo::default().image(handle(1)).subresource_range(layers);
    tracker.add_view(handle(2), &view.view_type(vk::ImageViewType::TYPE_2D_ARRAY)).unwrap();
    tracker
}

fn run(tracker: &Tracker, record: impl FnOnce(&mut Recording)) -> Vec<&'static str> {
    let mut it = begin(tracker, 0);
    record(&mut it);
    ids(&submit(tracker, 1, it, Batch::default()))
}

fn check(it: &mut Recording, access: Access) {
    it.check("a command", &[access]).unwrap();
}

fn barrier(it: &mut Recording, barrier: vk::MemoryBarrier2) {
    unsafe { it.barrier(&vk::DependencyInfo::default().memory_barriers(&[barrier])) }.unwrap();
}

fn pass(it: &mut Recording, info: vk::RenderingInfo, inside: impl FnOnce(&mut Recording)) {
    unsafe { it.begin_rendering(&info, Mode::Check) }.unwrap();
    inside(it);
    it.end_render_pass().unwrap();
}

#[test]
fn atomics_race_only_with_plain_accesses() {
    let plain = buffer(Use::COMPUTE_STORAGE_READ_WRITE);
    let twice = |second| {
        run(&tracker(), |it| [plain.atomic(), second].into_iter().for_each(|one| check(it, one)))
    };
    assert_eq!(twice(plain.atomic()), NONE);
    assert_eq!(twice(plain), ["READ-AFTER-WRITE"]);
}

#[test]
fn a_draw_races_with_the_input_read_of_one_that_wrote_the_same() {
    let input = image(1, Use::INPUT_ATTACHMENT.in_layout(L::GENERAL)).levels(..1).layers(..1);
    let draws = |count| {
        run(&general(), |it| {
            pass(it, rendering().color_attachments(&[attachment(1, L::GENERAL)]), |it| {
                it.check("vkCmdDraw", &[input]).unwrap();
                (0..count).for_each(|_| it.draw("vkCmdDraw", Drawn::colors(1)));
            })
        })
    };
    assert_eq!(draws(1), NONE);
    assert_eq!(draws(2), ["WRITE-AFTER-READ"]);
}

#[test]
fn a_pass_keeps_to_its_views_and_a_clear_to_its_layers() {
    let after_copy_to_layer_1 = |info: vk::RenderingInfo, cleared: u32| {
        run(&general(), |it| {
            check(it, image(1, COPY_WRITE).layers(1..));
            pass(it, info, |it| {
                let color = vk::ClearAttachment::default().aspect_mask(vk::ImageAspectFlags::COLOR);
                let rect = vk::ClearRect {
                    rect: info.render_area,
                    base_array_layer: cleared,
                    layer_count: 1,
                };
                it.clear_attachments(&[color], &[rect]);
            })
        })
    };
    let loaded = [attachment(2, L::GENERAL)];
    let views = |mask| rendering().color_attachments(&loaded).view_mask(mask);
    assert_eq!(after_copy_to_layer_1(views(1), 0), NONE);
    assert_eq!(after_copy_to_layer_1(views(2), 0), ["READ-AFTER-WRITE"]);

    let untouched = [loaded[0].load_op(Load::NONE_KHR).store_op(Store::NONE)];
    let layers = rendering().color_attachments(&untouched).layer_count(2);
    assert_eq!(after_copy_to_layer_1(layers, 0), NONE);
    assert_eq!(after_copy_to_layer_1(layers, 1), ["WRITE-AFTER-WRITE"]);
}

#[test]
fn a_store_writes_beyond_the_render_area_and_after_a_clear() {
    let then_read = |color: vk::RenderingAttachmentInfo| {
        run(&general(), |it| {
            let left = vk::Extent2D { width: 4, height: 8 };
            pass(it, rendering().render_area(left.into()).color_attachments(&[color]), |_| ());
            let right = vk::Offset3D { x: 4, y: 0, z: 0 };
            check(it, image(1, Use::COMPUTE_STORAGE_READ).texels(right, left.into()));
        })
    };
    let loaded = attachment(1, L::GENERAL);
    assert_eq!(then_read(loaded.store_op(Store::NONE)), NONE);
    assert_eq!(then_read(loaded), ["READ-AFTER-WRITE"]);
    assert_eq!(then_read(loaded.load_op(Load::CLEAR).store_op(Store::NONE)), ["READ-AFTER-WRITE"]);
}

#[test]
fn a_local_read_needs_a_barrier_or_rasterization_order() {
    let read = image(1, Use::INPUT_ATTACHMENT.in_layout(L::GENERAL)).levels(..1).layers(..1);
    let after_draw = |read: Access| {
        run(&general(), |it| {
            pass(it, rendering().color_attachments(&[attachment(1, L::GENERAL)]), |it| {
                it.draw("vkCmdDraw", Drawn::colors(1));
                check(it, read);
            })
        })
    };
    assert_eq!(after_draw(read.in_rasterization_order()), NONE);
    assert_eq!(after_draw(read), ["READ-AFTER-WRITE"]);
}

#[test]
fn no_command_may_stand_between_suspend_and_resume() {
    let target = [attachment(1, L::GENERAL)];
    let part = |flags| rendering().color_attachments(&target).flags(flags);
    let findings = run(&general(), |it| {
        pass(it, part(vk::RenderingFlags::SUSPENDING), |_| ());
        it.check("vkCmdFillBuffer", &[buffer(Use::TRANSFER_DST)]).unwrap();
        pass(it, part(vk::RenderingFlags::RESUMING), |_| ());
    });
    assert_eq!(findings, ["suspended"]);
}

#[test]
fn an_event_keeps_its_first_set_until_it_is_reset() {
    let memory = [between(COPY_WRITE, Use::COMPUTE_UNIFORM).unwrap()];
    let infos = [vk::DependencyInfo::default().memory_barriers(&memory)];
    let events = [handle(1)];
    let set = |it: &mut Recording| {
        unsafe { it.record(Command::SetEvent2(events[0], &infos[0])) }.unwrap()
    };
    let wait =
        |it: &mut Recording| unsafe { it.record(Command::WaitEvents2(&events, &infos)) }.unwrap();
    let write_and_read = |it: &mut Recording| {
        check(it, buffer(COPY_WRITE));
        set(it);
        wait(it);
        check(it, buffer(Use::COMPUTE_UNIFORM));
    };
    let with_event = || {
        let tracker = tracker();
        tracker.set_event(events[0], false);
        tracker
    };
    assert_eq!(run(&with_event(), write_and_read), NONE);

    let reused = with_event();
    assert_eq!(run(&reused, set), NONE);
    assert_eq!(run(&reused, write_and_read), ["READ-AFTER-WRITE"]);
    reused.set_event(events[0], false);
    assert_eq!(run(&reused, |_| ()), ["03822"], "the host resets it while it is awaited");

    let shared = with_event();
    assert_eq!(run(&shared, set), NONE);
    let mut other = begin(&shared, 0);
    wait(&mut other);
    assert_eq!(submit(&shared, 2, other, Batch::default()).len(), 1, "on another queue");
}

#[test]
fn an_image_has_no_layout_after_a_write_to_its_alias() {
    let tracker = general();
    tracker.bind(handle::<vk::Image>(1), handle(1), 0, 1024).unwrap();
    tracker.bind(handle::<vk::Buffer>(1), handle(1), 512, 256).unwrap();
    let read = |it: &mut Recording| check(it, image(1, Use::COMPUTE_STORAGE_READ).levels(1..));
    assert_eq!(run(&tracker, read), NONE);
    assert_eq!(run(&tracker, |it| check(it, buffer(COPY_WRITE))), ["WRITE-AFTER-READ"]);
    tracker.device_idle();
    assert_eq!(run(&tracker, read), ["09600"]);
}

#[test]
fn a_barrier_for_each_joint_plane_breaks_only_the_rule_on_its_aspect() {
    let tracker = tracker();
    add_image(&tracker, 2, &image_of(vk::Format::G8_B8R8_2PLANE_420_UNORM), "");
    let findings = run(&tracker, |it| {
        for (earlier, later) in
            [(Use::NOTHING, Use::TRANSFER_DST), (Use::TRANSFER_DST, Use::TRANSFER_SRC)]
        {
            for plane in [vk::ImageAspectFlags::PLANE_0, vk::ImageAspectFlags::PLANE_1] {
                let one = [between_image(earlier, later, handle(2), plane).unwrap()];
                let info = vk::DependencyInfo::default().image_memory_barriers(&one);
                unsafe { it.observe(Command::PipelineBarrier2(&info)) };
                check(it, image(2, later).aspects(plane));
            }
        }
    });
    assert_eq!(findings, ["09242"; 4]);
}

#[test]
fn an_exclusive_buffer_is_read_only_by_the_family_that_has_it() {
    for (family, expected) in [(0, &[][..]), (1, &["UNOWNED-CONTENTS"])] {
        let tracker = tracker();
        let both = &semaphore(1, 0, S::ALL_COMMANDS);
        let mut first = begin(&tracker, 0);
        check(&mut first, buffer(COPY_WRITE));
        assert!(submit(&tracker, 1, first, Batch { signals: both, ..Batch::default() }).is_empty());
        let mut second = begin(&tracker, family);
        check(&mut second, buffer(Use::VERTEX_BUFFER));
        assert_eq!(
            ids(&submit(&tracker, 2, second, Batch { waits: both, ..Batch::default() })),
            expected
        );
    }
}

/// A write that has been read needs only to be available before the next write.
#[test]
fn a_doubtful_read_excuses_only_what_a_certain_one_would() {
    let vertices = Certainty::Possible.of(buffer(Use::VERTEX_BUFFER));
    let order = Barrier::new().src(S::VERTEX_INPUT, A::NONE).dst(S::COPY, A::NONE).memory();
    let overwrite = |visible_to: Use, read: Access, order: Option<vk::MemoryBarrier2>| {
        run(&tracker(), |it| {
            check(it, buffer(COPY_WRITE).bytes(..64));
            barrier(it, between(COPY_WRITE, visible_to).unwrap());
            check(it, read);
            order.into_iter().for_each(|order| barrier(it, order));
            check(it, buffer(COPY_WRITE).bytes(..64));
        })
    };
    assert_eq!(overwrite(Use::VERTEX_BUFFER, vertices, Some(order)), NONE);
    let race = ["WRITE-AFTER-WRITE"];
    assert_eq!(overwrite(Use::VERTEX_BUFFER, vertices, None), race, "with no order");
    assert_eq!(
        overwrite(Use::VERTEX_BUFFER, vertices.bytes(64..), Some(order)),
        race,
        "of other bytes"
    );
    assert_eq!(overwrite(Use::INDEX_BUFFER, vertices, Some(order)), race, "that could not see it");
}
