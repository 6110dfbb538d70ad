//! A lowered dependency is valid on its device, and never weaker than the original.

use ash::vk::{self, AccessFlags2 as Access, Handle, ImageLayout, PipelineStageFlags2 as Stage};
use vk_barrier::rules::{Accesses, Owner, Part, Stages};
use vk_barrier::{Barrier, Command, Error, Lowered, Use, hazards};
use vk_barrier_tests::call::Draft;
use vk_barrier_tests::device::{Gpu, Spec, Validation};
use vk_barrier_tests::random::Random;
use vk_barrier_tests::world::{World, buffer_info, profiles, usual_images};

use crate::found;

fn dependency<'a>(command: Command<'a>) -> &'a vk::DependencyInfo<'a> {
    let Command::PipelineBarrier2(info) = command else { panic!("{command:?}") };
    info
}

fn barriers_of(calls: &[Lowered]) -> Vec<Barrier> {
    calls.iter().flat_map(|call| unsafe { Barrier::all_of(call.command()) }).collect()
}

/// Every core stage, with each access that it can do and with none.
fn single_uses() -> Vec<Use> {
    let stages = vk_barrier::rules::Device::new(1, 3).stages().without(Stages::GROUPS).bits();
    let pairs = stages.flat_map(|stage| {
        stage.accesses().without(Accesses::GROUPS).bits().map(move |access| (stage, access))
    });
    pairs
        .map(|(stage, access)| {
            Use::new(Stage::from_raw(stage.raw()), Access::from_raw(access.raw()))
        })
        .collect()
}

/// Whatever pair of uses `draft` keeps apart, `lowered` does too.
fn assert_no_weaker(draft: &Draft, lowered: &[Barrier], uses: &[Use]) -> usize {
    let masks = |barrier: &Barrier| Barrier::from(&barrier.memory());
    let given = [masks(&draft.masks())];
    let lowered = lowered.iter().map(masks).collect::<Vec<_>>();
    let within = |stages: Stages| {
        uses.iter()
            .filter(move |one| stages.intersects(Stages::from_raw(one.stage_mask().as_raw())))
    };
    let mut protected = 0;
    for (earlier, later) in within(draft.src.0.first_scope())
        .step_by(3)
        .zip(within(draft.dst.0.second_scope()).cycle().step_by(5))
    {
        let count = |barriers: &[Barrier]| hazards(*earlier, &[barriers], *later).len();
        if count(&given) < count(&[Barrier::new()]) {
            assert_eq!(count(&lowered), 0, "{earlier:?} {later:?} {given:?} {lowered:?}");
            protected += 1;
        }
    }
    // The same once more, straight from the scopes, with the stages and accesses of extensions.
    let scopes = |barrier: &Barrier| {
        let b = barrier.memory();
        let [src, dst] =
            [b.src_stage_mask, b.dst_stage_mask].map(|mask| Stages::from_raw(mask.as_raw()));
        let accesses = [b.src_access_mask, b.dst_access_mask]
            .map(|mask| Accesses::from_raw(mask.as_raw()).expand());
        let named = [src, dst].map(|mask| {
            mask.expand().without(Stages::GROUPS) & vk_barrier::rules::Device::new(1, 3).stages()
                | mask.without(Stages::GROUPS)
        });
        (named, [src.expand(), dst.expand()], accesses)
    };
    let (named, _, accesses) = scopes(&given[0]);
    let covers = |other: &Barrier| {
        (0..2).all(|side| {
            named[side].within(scopes(other).1[side])
                && accesses[side].within(scopes(other).2[side])
        })
    };
    assert!(lowered.iter().any(covers), "{given:?} {lowered:?}");
    protected
}

#[test]
fn what_is_lowered_is_valid_and_never_weaker() {
    let (world, facts) = World::imagined();
    let uses = single_uses();
    let mut random = Random { care: 10, ..Random::new(9, &world) };
    let mut lowered = 0;
    let mut protected = 0;
    let mut refused = 0;
    for round in 0..2500 {
        let checker =
            profiles()[round % 2].checker(0).unwrap().with_resources(&facts).outside_render_pass();
        let call = random.call(Owner::CmdPipelineBarrier2, false);
        call.with(|command| match unsafe { checker.lower(dependency(command)) } {
            Ok(calls) => {
                for one in &calls {
                    assert_eq!(found(unsafe { checker.check(one.command()) }), [""; 0]);
                }
                let barriers = barriers_of(&calls);
                for draft in call.barriers.iter().filter(|draft| {
                    draft.part == Part::Memory || draft.families.0 == draft.families.1
                }) {
                    protected += assert_no_weaker(draft, &barriers, &uses);
                }
                let is_transition =
                    |b: &&Draft| b.part == Part::Image && b.layouts.0 != b.layouts.1;
                let images = |one: &Lowered| {
                    if let Command::PipelineBarrier(_, b) = one.command() {
                        b.images.len()
                    } else {
                        0
                    }
                };
                assert!(
                    calls.iter().map(images).sum::<usize>()
                        >= call.barriers.iter().filter(is_transition).count()
                );
                lowered += 1;
            }
            Err(Error::Invalid(_)) => {}
            Err(_) => refused += 1,
        });
    }
    assert!(
        lowered > 800 && protected > 300 && refused * 20 < lowered,
        "{lowered} {protected} {refused}"
    );
}

#[test]
fn the_host_and_a_transfer_go_in_calls_of_their_own() {
    let buffer = vk::Buffer::from_raw(1);
    let to_host =
        Barrier::new().src(Stage::COPY, Access::TRANSFER_WRITE).dst(Stage::HOST, Access::HOST_READ);
    let release = Barrier::new().src(Stage::BLIT, Access::TRANSFER_WRITE).queue_families(0, 1);
    let barriers =
        [to_host.buffer(buffer), release.dst(Stage::NONE, Access::SHADER_READ).buffer(buffer)];
    let calls = unsafe {
        profiles()[0]
            .checker(0)
            .unwrap()
            .lower(&vk::DependencyInfo::default().buffer_memory_barriers(&barriers))
    };
    let written = Barrier::new().src(Stage::TRANSFER, Access::TRANSFER_WRITE);
    let expected = [
        written.dst(Stage::HOST, Access::HOST_READ),
        written.dst(Stage::BOTTOM_OF_PIPE, Access::NONE).queue_families(0, 1),
    ];
    assert_eq!(barriers_of(&calls.unwrap()), expected);
}

#[test]
fn what_has_no_equivalent_is_refused_with_the_cause() {
    let (world, facts) = World::imagined();
    let checker = profiles()[0].checker(0).unwrap().with_resources(&facts);
    let mut facts = facts.clone();
    let sampled_depth = usual_images()[4].0.usage(vk::ImageUsageFlags::SAMPLED);
    facts.insert_image(world.images[4].0, unsafe {
        vk_barrier::ImageFacts::from_create_info(&sampled_depth)
    });
    let read_only = Barrier::new().layouts(ImageLayout::UNDEFINED, ImageLayout::READ_ONLY_OPTIMAL);
    let barriers = [read_only.image(world.images[4].0, vk::ImageAspectFlags::DEPTH)];
    let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);

    let lowered =
        read_only.layouts(ImageLayout::UNDEFINED, ImageLayout::DEPTH_STENCIL_READ_ONLY_OPTIMAL);
    let lowered =
        lowered.src(Stage::TOP_OF_PIPE, Access::NONE).dst(Stage::BOTTOM_OF_PIPE, Access::NONE);
    assert_eq!(barriers_of(&unsafe { checker.lower(&info) }.unwrap()), [lowered]);
    let more = vk_barrier::rules::structs::MemoryBarrierAccessFlags3KHR::EMPTY;
    let barriers =
        [vk::ImageMemoryBarrier2 { p_next: std::ptr::from_ref(&more).cast(), ..barriers[0] }];
    let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
    let error = unsafe { checker.with_resources(&facts).lower(&info) }.unwrap_err();
    assert!(
        matches!(error, Error::NoEquivalent(_)) && error.to_string().contains("has no equivalent"),
        "{error}"
    );
    assert_eq!(found(Err(error)), ["pNext pImageMemoryBarriers[0].pNext"]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_layer_takes_what_is_lowered_for_a_vulkan_1_0_device() {
    let gpu = Gpu::new(Spec { validation: Validation::Core, ..Spec::OLDEST });
    let images = usual_images()
        .into_iter()
        .filter_map(|(info, bound)| Some((gpu.create_image(&info, bound)?, info)));
    let buffers = vec![gpu.create_buffer(&buffer_info(), true).0];
    let world = World {
        images: images.collect(),
        buffers,
        family_count: gpu.family_count,
        ..World::default()
    };
    let mut random = Random::new(10, &world);
    let mut recorded = 0;
    let resources = gpu.resources.borrow();
    for _ in 0..2000 {
        let mut call = random.call(Owner::CmdPipelineBarrier2, false);
        call.barriers.truncate(1);
        let checker = gpu.checker().with_resources(&*resources);
        let result = gpu.record(|commands| {
            call.with(|command| unsafe {
                gpu.recorder.barrier(&checker, commands, dependency(command))
            })
        });
        let said = gpu.layer.take();
        assert!(said.is_empty(), "{call:?} {said:#?}");
        recorded += usize::from(result.is_ok());
    }
    assert!(recorded > 600, "only {recorded} were recorded");
}
