//! Frames on a pretended driver: what they refuse, what they wait for, and what they cost.

use std::time::{Duration, Instant};

use ash::vk::{self, BufferUsageFlags as B, ImageLayout as L, ImageUsageFlags as I};
use vk_barrier::Use;
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::device::pretended::{self, Call, Command};
use vk_barrier_tracker::{Access, BufferUses, Error, Frame, Group, ImageUses, Queue, Queues};

use super::{COLOR, attachment, handle, rendering, tracker};
use crate::allocation::ALLOCATIONS;

const BUFFER: usize = 1;
const SWAPCHAIN: usize = 1;

/// It has a buffer of 256 bytes, two images of two levels with a view each, and a swapchain.
struct Scene {
    queues: Queues,
    /// Of two families, each with two frames in flight.
    graphics: Queue,
    compute: Queue,
}

fn scene() -> Scene {
    let (instance, device) = pretended::open();
    let mut queues = unsafe { Queues::new(&instance, &device, tracker().profile().clone()) };
    let graphics = queues.add_queue(handle(1), 0, 2).unwrap();
    let compute = queues.add_queue(handle(2), 1, 2).unwrap();
    let usage = B::STORAGE_BUFFER | B::TRANSFER_SRC | B::TRANSFER_DST;
    let info = vk::BufferCreateInfo::default().size(256).usage(usage);
    queues.add_buffer(buffer(), &info, "particles").unwrap();
    (1..=2).for_each(|number| add_image(&mut queues, number));
    let info = vk::SwapchainCreateInfoKHR::default()
        .image_format(vk::Format::R8G8B8A8_UNORM)
        .image_extent(vk::Extent2D { width: 8, height: 8 })
        .image_array_layers(1)
        .image_usage(I::STORAGE);
    queues.add_swapchain(handle(SWAPCHAIN), &info).unwrap();
    Scene { queues, graphics, compute }
}

fn add_image(queues: &mut Queues, number: usize) {
    let usage = I::SAMPLED | I::STORAGE | I::COLOR_ATTACHMENT | I::TRANSFER_SRC | I::TRANSFER_DST;
    queues.add_image(image(number), &image_info(8, usage).mip_levels(2), "albedo").unwrap();
    let first = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
    let info = vk::ImageViewCreateInfo::default().image(image(number)).subresource_range(first);
    queues.add_view(handle(number), &info).unwrap();
}

fn buffer() -> vk::Buffer {
    handle(BUFFER)
}

fn image(number: usize) -> vk::Image {
    handle(number)
}

fn calls() -> Vec<Call> {
    pretended::with(|it| std::mem::take(&mut it.calls))
}

/// Those that have been submitted since the last call.
fn commands() -> Vec<Command> {
    let each = calls().into_iter().map(|call| match call {
        Call::Submit { commands, .. } => commands,
        _ => Vec::new(),
    });
    each.flatten().collect()
}

fn image_barriers() -> Vec<vk::ImageMemoryBarrier2<'static>> {
    let each = commands().into_iter().map(|command| match command {
        Command::Barriers(_, _, images) => images,
        _ => Vec::new(),
    });
    each.flatten().collect()
}

fn fence_waits() -> usize {
    calls().iter().filter(|call| matches!(call, Call::WaitForFence(_))).count()
}

fn submit(queues: &mut Queues, queue: Queue, record: impl FnOnce(&mut Frame) -> Result<(), Error>) {
    let mut frame = queues.frame(queue).unwrap();
    record(&mut frame).unwrap();
    let findings = frame.submit().unwrap().findings;
    assert!(findings.is_empty(), "{findings:#?}");
}

fn copy(src_level: u32, dst_level: u32) -> [vk::ImageCopy; 1] {
    let layers = vk::ImageSubresourceLayers::default().aspect_mask(COLOR).layer_count(1);
    [vk::ImageCopy::default()
        .src_subresource(layers.mip_level(src_level))
        .dst_subresource(layers.mip_level(dst_level))
        .dst_offset(vk::Offset3D { x: 2, y: 2, z: 0 })
        .extent(vk::Extent3D { width: 2, height: 2, depth: 1 })]
}

#[test]
fn a_use_that_does_not_fit_is_refused_and_records_nothing() {
    let Scene { mut queues, graphics, .. } = scene();
    let group = queues.add_group(Use::FRAGMENT_SAMPLED).unwrap();
    let mut frame = queues.frame(graphics).unwrap();
    let unfit = "a use does not fit ";
    for (declared, expected) in [
        (
            image(1).used_as(Use::FRAGMENT_UNIFORM),
            format!("{unfit}VkImage \"albedo\": this kind of resource has no such access"),
        ),
        (
            buffer().indices(),
            format!(
                "{unfit}VkBuffer \"particles\": it was created without the usage flag for that access"
            ),
        ),
        (
            buffer().read().at(vk::PipelineStageFlags2::GEOMETRY_SHADER),
            format!("{unfit}VkBuffer \"particles\": the queue lacks a stage of it"),
        ),
        (
            image(pretended::SWAPCHAIN_IMAGE as usize).write(),
            format!("{unfit}VkImage \"swapchain image 0\": this frame has not acquired it"),
        ),
        (buffer().read().bytes(..300), "VkBuffer \"particles\" does not have bytes 0..300".into()),
        (group.all(), "the group's use has no shader stage of this command".into()),
    ] {
        let refused = frame.dispatch("cull", [image(2).write(), declared], |_| panic!("it ran"));
        assert_eq!(refused.unwrap_err().to_string(), expected);
    }
    let colors = [attachment(1, L::COLOR_ATTACHMENT_OPTIMAL)];
    let pass = rendering().color_attachments(&colors);
    let refused = frame.render("scene", &pass, [image(1).sampled()], |_| panic!("it ran"));
    assert!(matches!(refused, Err(Error::TwoLayouts(_))));
    let findings = frame.submit().unwrap().findings;
    assert!(findings.is_empty(), "{findings:#?}");
    assert!(commands().is_empty());
}

#[test]
fn in_the_api_beneath_such_a_use_is_one_finding() {
    let mut it = tracker().recording(0).unwrap();
    unsafe { it.begin(vk::CommandBuffer::null()) };
    for _ in 0..2 {
        it.prepare("vkCmdDraw", &[Access::image(image(1), Use::FRAGMENT_UNIFORM)]).unwrap();
    }
    let findings: Vec<_> = it.findings().into_iter().map(|one| (one.id, one.name)).collect();
    assert_eq!(findings, [("VKBARRIER-UNFIT-USE", Some("albedo".into()))]);
}

#[test]
fn a_transfer_chooses_its_layouts_and_has_its_own_stage() {
    let Scene { mut queues, graphics, .. } = scene();
    submit(&mut queues, graphics, |frame| {
        frame.dispatch("paint", [image(1).overwrite()], drop)?;
        frame.copy_image(image(1), image(1), &copy(0, 1))?;
        frame.copy_image(image(1), image(1), &copy(0, 0))
    });
    let all = commands();
    let layouts = all.iter().filter_map(|command| match command {
        Command::CopyImage(layouts) => Some(*layouts),
        _ => None,
    });
    let optimal = [L::TRANSFER_SRC_OPTIMAL, L::TRANSFER_DST_OPTIMAL];
    assert_eq!(layouts.collect::<Vec<_>>(), [optimal, [L::GENERAL; 2]]);
    let [_, Command::Label(name), Command::Barriers(_, _, images), ..] = &all[..] else {
        panic!("{all:#?}")
    };
    assert_eq!(name, "paint");
    assert!(images.iter().all(|one| one.dst_stage_mask == vk::PipelineStageFlags2::COPY));
}

#[test]
fn an_attachment_is_thrown_away_only_if_all_of_it_is_overwritten() {
    use vk::AttachmentLoadOp as Op;
    for (load, side, old_layout) in [
        (Op::CLEAR, 8, L::UNDEFINED),
        (Op::DONT_CARE, 8, L::UNDEFINED),
        (Op::CLEAR, 7, L::GENERAL),
        (Op::LOAD, 8, L::GENERAL),
    ] {
        let Scene { mut queues, graphics, .. } = scene();
        let colors = [attachment(1, L::COLOR_ATTACHMENT_OPTIMAL).load_op(load)];
        let area = vk::Extent2D { width: 8, height: side }.into();
        submit(&mut queues, graphics, |frame| {
            frame.dispatch("paint", [image(1).overwrite()], drop)?;
            frame.render(
                "scene",
                &rendering().render_area(area).color_attachments(&colors),
                [],
                drop,
            )
        });
        assert_eq!(image_barriers().pop().unwrap().old_layout, old_layout, "{load:?} {side}");
    }
}

#[test]
fn the_host_waits_for_just_the_frames_that_it_would_race_with() {
    let Scene { mut queues, graphics, .. } = scene();
    let mut memory = [7; 256];
    unsafe { queues.add_mapping(buffer(), memory.as_mut_ptr()) }.unwrap();
    submit(&mut queues, graphics, |frame| {
        frame.dispatch(
            "step",
            [buffer().write().bytes(..64), buffer().read().bytes(128..192)],
            drop,
        )?;
        assert!(frame.write(buffer(), 190..200).is_err() && frame.read(buffer(), 60..70).is_err());
        frame.write(buffer(), 64..128).map(|bytes| bytes.fill(9))
    });
    let Some(Command::Barriers(_, to_host, _)) = commands().pop() else { panic!("no barrier") };
    assert_eq!((to_host[0].dst_access_mask, to_host[0].size), (vk::AccessFlags2::HOST_READ, 64));

    assert_eq!(queues.read(buffer(), 126..130).unwrap(), [9, 9, 7, 7]);
    queues.write(buffer(), 192..).unwrap();
    assert_eq!(fence_waits(), 0);
    queues.write(buffer(), 191..).unwrap();
    assert_eq!(fence_waits(), 1);
    submit(&mut queues, graphics, |frame| frame.fill_buffer(buffer(), 0, 4, 0));
    queues.read(buffer(), 3..4).unwrap();
    assert_eq!(fence_waits(), 1);
    assert!(matches!(queues.read(buffer(), ..257), Err(Error::OutOfRange(..))));
}

#[test]
fn a_removal_waits_for_the_frames_that_use_the_resource() {
    let Scene { mut queues, graphics, .. } = scene();
    let group = queues.add_group(Use::COMPUTE_SAMPLED).unwrap();
    queues.add_member(group, image(1)).unwrap();
    submit(&mut queues, graphics, |frame| frame.dispatch("first", [group.all()], drop));
    queues.wait_idle().unwrap();
    submit(&mut queues, graphics, |frame| frame.dispatch("second", [group.all()], drop));
    calls();
    queues.remove(image(2)).unwrap();
    assert_eq!(fence_waits(), 0);
    queues.remove(image(1)).unwrap();
    assert_eq!(fence_waits(), 1);
}

#[test]
fn a_release_waits_for_the_other_readers_of_its_family() {
    let Scene { mut queues, graphics, compute } = scene();
    let second = queues.add_queue(handle(3), 0, 2).unwrap();
    submit(&mut queues, graphics, |frame| frame.fill_buffer(buffer(), 0, 256, 0));
    for queue in [second, graphics, compute] {
        calls();
        submit(&mut queues, queue, |frame| frame.dispatch("read", [buffer().read()], drop));
    }
    let batches = calls().into_iter().filter_map(|call| match call {
        Call::Submit { queue, waits, commands, .. } => Some((queue, waits.len(), commands.len())),
        _ => None,
    });
    let of_family: Vec<_> = batches.filter(|(queue, ..)| *queue != handle(2)).collect();
    let release = of_family.iter().position(|(_, _, commands)| *commands > 0).unwrap();
    let owner = of_family[release].0;
    assert!(of_family[..release].contains(&(owner, 1, 0)), "{of_family:?}");
}

#[test]
fn a_swapchain_may_be_outdated_or_removed_at_any_time() {
    let Scene { mut queues, graphics, .. } = scene();
    let swapchain = handle(SWAPCHAIN);
    let give = |result| pretended::with(|it| it.next_result = result);
    let mut frame = queues.frame(graphics).unwrap();
    give(vk::Result::ERROR_OUT_OF_DATE_KHR);
    assert!(frame.acquire(swapchain).unwrap().is_none());
    give(vk::Result::SUBOPTIMAL_KHR);
    assert!(frame.acquire(swapchain).unwrap().is_some());
    assert!(frame.submit().unwrap().is_outdated);

    queues.frame(graphics).unwrap().acquire(swapchain).unwrap();
    queues.remove(swapchain).unwrap();
    assert!(matches!(queues.frame(graphics).unwrap().acquire(swapchain), Err(Error::Unknown(_))));
    drop(queues);
    assert_eq!(pretended::with(|it| it.objects), 0);
}

#[test]
fn no_frame_follows_a_failed_submission() {
    let Scene { mut queues, graphics, compute } = scene();
    pretended::with(|it| it.next_result = vk::Result::ERROR_DEVICE_LOST);
    let first = queues.frame(graphics).unwrap().submit().unwrap_err();
    for error in [first, queues.frame(compute).unwrap_err()] {
        assert_eq!(error.to_string(), "the driver has failed with ERROR_DEVICE_LOST");
    }
}

/// An upload and a dispatch on one family, and on the other a pass, a group and a present.
fn steady_frame(Scene { queues, graphics, compute }: &mut Scene, group: Group) {
    submit(queues, *compute, |frame| {
        frame.write(buffer(), ..4)?.fill(1);
        frame.fill_buffer(buffer(), 4, 64, 0)?;
        frame.dispatch("step", [buffer().read_write()], drop)
    });
    let colors = [attachment(1, L::COLOR_ATTACHMENT_OPTIMAL).load_op(vk::AttachmentLoadOp::CLEAR)];
    submit(queues, *graphics, |frame| {
        let pass = rendering().color_attachments(&colors);
        frame.render("scene", &pass, [buffer().read(), group.all()], drop)?;
        let screen = frame.acquire(handle(SWAPCHAIN))?.unwrap().image;
        frame.dispatch("compose", [group.all(), screen.overwrite()], drop)
    });
}

/// How long the quickest of many steady frames takes with a group of this size.
fn steady_time(members: usize) -> Duration {
    let mut scene = scene();
    pretended::with(|it| it.is_mute = true);
    let mut memory = [0; 256];
    unsafe { scene.queues.add_mapping(buffer(), memory.as_mut_ptr()) }.unwrap();
    let group = scene.queues.add_group(Use::FRAGMENT_SAMPLED.and(Use::COMPUTE_SAMPLED)).unwrap();
    scene.queues.add_member(group, image(1)).unwrap();
    for number in (100..).take(members - 1) {
        add_image(&mut scene.queues, number);
        scene.queues.add_member(group, image(number)).unwrap();
    }
    (0..1000).for_each(|_| steady_frame(&mut scene, group));
    let before = ALLOCATIONS.get();
    let times = (0..300).map(|_| {
        let start = Instant::now();
        steady_frame(&mut scene, group);
        start.elapsed()
    });
    let quickest = times.min().unwrap();
    assert_eq!(ALLOCATIONS.get() - before, 0, "a steady frame has allocated");
    quickest
}

#[test]
fn a_steady_frame_allocates_nothing_and_costs_the_same_for_any_size_of_group() {
    let [small, large] = [10, 100_000].map(steady_time);
    assert!(large < small * 2, "{small:?} with 10 members, and {large:?} with 100,000");
}
