//! Seeded calls and every single stage and access pair, with the two sets of VUIDs compared.

use ash::vk;
use vk_barrier::rules::{Accesses, DependencyFlags, Owner, Stages, Type};
use vk_barrier_tests::call::{Call, Draft};
use vk_barrier_tests::device::Features;
use vk_barrier_tests::random::Random;

use super::chained;
use super::stage::Stage;
use super::tally::Tally;

const CALLS_PER_DEVICE: u64 = 2500;
const STRUCTS_PER_DEVICE: u64 = 300;

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn every_difference_from_the_layer_is_a_listed_one() {
    let devices = [
        (vk::API_VERSION_1_0, Features::None),
        (vk::API_VERSION_1_2, Features::Rendering),
        (vk::API_VERSION_1_3, Features::Rendering),
        (vk::make_api_version(0, 1, 4, 0), Features::Rich),
    ];
    let stages = devices.map(|(version, features)| Stage::new(version, features));
    let mut tally = Tally::new(&stages[0].gpu.layer.release);
    for (seed, stage) in (0..).zip(&stages) {
        let mut random = Random::new(seed, &stage.world);
        random_calls(stage, &mut random, &mut tally);
        subpass_dependencies(stage, &mut random, &mut tally);
        wait_stages(stage, &mut tally);
        if stage.gpu.api_version > vk::API_VERSION_1_3 {
            chained::compare(stage, &mut random, &mut tally);
        }
        if has_second_api(stage) {
            semaphores(stage, &mut tally);
            pairs(stage, Owner::CmdPipelineBarrier2, (Type::Stages, Type::Accesses), &mut tally);
        }
        pairs(
            stage,
            Owner::CmdPipelineBarrier,
            (Type::OriginalStages, Type::OriginalAccesses),
            &mut tally,
        );
    }
    tally.finish();
}

/// Whether the `2` commands can be called past us, which ash's `Device` does through core.
fn has_second_api(stage: &Stage) -> bool {
    stage.gpu.api_version >= vk::API_VERSION_1_3
}

fn random_calls(stage: &Stage, random: &mut Random, tally: &mut Tally) {
    for _ in 0..CALLS_PER_DEVICE {
        let begun = (random.rng.u8(..4) == 0).then(|| random.pick(&stage.passes));
        let owner = random.command();
        let mut call = random.call(owner, begun.is_some());
        // The layer follows an image's layout from barrier to barrier, and we are not told it.
        let mut seen = Vec::new();
        call.barriers.retain(|draft| {
            !seen.contains(&draft.image) && {
                seen.push(draft.image);
                true
            }
        });
        if call.is_original() || has_second_api(stage) {
            tally.add(stage, &call, begun.map(|begun| begun.pass), stage.verdicts(&call, begun));
        }
    }
}

fn pairs(stage: &Stage, owner: Owner, types: (Type, Type), tally: &mut Tally) {
    for stages in types.0.names().iter().map(|name| Stages::from_raw(name.raw)) {
        for accesses in types.1.names().iter().map(|name| Accesses::from_raw(name.raw)) {
            let call = call_of(owner, Draft::of_masks(stages, accesses), DependencyFlags::EMPTY);
            tally.add(stage, &call, None, stage.verdicts(&call, None));
        }
    }
}

fn subpass_dependencies(stage: &Stage, random: &mut Random, tally: &mut Tally) {
    let device = &stage.gpu.device;
    for _ in 0..STRUCTS_PER_DEVICE {
        let in_pass = random.rng.bool();
        let src = random.stages(true, in_pass);
        let dst = random.stages(true, in_pass);
        let draft = Draft {
            src: (src, random.accesses(src, true)),
            dst: (dst, random.accesses(dst, true)),
            ..Draft::of_masks(src, Accesses::EMPTY)
        };
        let flags = random.pick(&[0, 1, 1, 1, 3]);
        let ends = [0, 1, vk::SUBPASS_EXTERNAL];
        let one = vk::SubpassDependency {
            src_subpass: random.pick(&ends),
            dst_subpass: random.pick(&ends),
            src_stage_mask: vk::PipelineStageFlags::from_raw(src.raw() as u32),
            dst_stage_mask: vk::PipelineStageFlags::from_raw(dst.raw() as u32),
            src_access_mask: vk::AccessFlags::from_raw(draft.src.1.raw() as u32),
            dst_access_mask: vk::AccessFlags::from_raw(draft.dst.1.raw() as u32),
            dependency_flags: vk::DependencyFlags::from_raw(flags),
        };
        let (owner, ours, created) = if stage.gpu.api_version >= vk::API_VERSION_1_2
            && random.rng.bool()
        {
            let two = [vk::SubpassDependency2::default()
                .src_subpass(one.src_subpass)
                .dst_subpass(one.dst_subpass)
                .src_stage_mask(one.src_stage_mask)
                .dst_stage_mask(one.dst_stage_mask)
                .src_access_mask(one.src_access_mask)
                .dst_access_mask(one.dst_access_mask)
                .dependency_flags(one.dependency_flags)
                .view_offset(random.slips().into())];
            let subpasses = [vk::SubpassDescription2::default(); 2];
            let info =
                vk::RenderPassCreateInfo2::default().subpasses(&subpasses).dependencies(&two);
            let ours = unsafe { stage.gpu.profile.check_subpass_dependency2(&two[0]) };
            (Owner::SubpassDependency2, ours, unsafe { device.create_render_pass2(&info, None) })
        } else {
            let subpasses = [vk::SubpassDescription::default(); 2];
            let one = [one];
            let info = vk::RenderPassCreateInfo::default().subpasses(&subpasses).dependencies(&one);
            let ours = stage.gpu.profile.check_subpass_dependency(&one[0], Some(0));
            (Owner::SubpassDependency, ours, unsafe { device.create_render_pass(&info, None) })
        };
        let call = call_of(owner, draft, DependencyFlags::from_raw(flags.into()));
        tally.add(stage, &call, None, stage.compare(ours));
        unsafe { device.destroy_render_pass(created.unwrap_or_default(), None) };
    }
}

fn semaphores(stage: &Stage, tally: &mut Tally) {
    let gpu = &stage.gpu;
    for name in Type::Stages.names() {
        let semaphore = unsafe { gpu.device.create_semaphore(&Default::default(), None) }.unwrap();
        let signals = [vk::SemaphoreSubmitInfo::default()
            .semaphore(gpu.keep(semaphore, ash::Device::destroy_semaphore))
            .stage_mask(vk::PipelineStageFlags2::from_raw(name.raw))];
        let ours = unsafe { gpu.profile.check_semaphore_submit_info(&signals[0]) };
        let submit = vk::SubmitInfo2::default().signal_semaphore_infos(&signals);
        unsafe { gpu.device.queue_submit2(gpu.queue, &[submit], vk::Fence::null()) }.unwrap();
        let draft = Draft::of_masks(Stages::from_raw(name.raw), Accesses::EMPTY);
        tally.add(
            stage,
            &call_of(Owner::SemaphoreSubmitInfo, draft, DependencyFlags::EMPTY),
            None,
            stage.compare(ours),
        );
    }
}

fn wait_stages(stage: &Stage, tally: &mut Tally) {
    let gpu = &stage.gpu;
    for name in Type::OriginalStages.names() {
        let semaphore = unsafe { gpu.device.create_semaphore(&Default::default(), None) }.unwrap();
        let semaphores = [gpu.keep(semaphore, ash::Device::destroy_semaphore)];
        let masks = [vk::PipelineStageFlags::from_raw(name.raw as u32)];
        let wait =
            vk::SubmitInfo::default().wait_semaphores(&semaphores).wait_dst_stage_mask(&masks);
        let submits = [vk::SubmitInfo::default().signal_semaphores(&semaphores), wait];
        unsafe { gpu.device.queue_submit(gpu.queue, &submits, vk::Fence::null()) }.unwrap();
        let draft = Draft::of_masks(Stages::from_raw(name.raw), Accesses::EMPTY);
        let verdicts = stage.compare(unsafe { gpu.profile.check_submit_info(&wait) });
        tally.add(
            stage,
            &call_of(Owner::SubmitInfo, draft, DependencyFlags::EMPTY),
            None,
            verdicts,
        );
    }
}

pub(super) fn call_of(owner: Owner, draft: Draft, flags: DependencyFlags) -> Call {
    let (event, pool) = Default::default();
    Call { owner, flags, stages: (draft.src.0, draft.dst.0), barriers: vec![draft], event, pool }
}
