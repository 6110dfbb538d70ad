//! What holds of every call: no panic, no alarm from ignorance, and fixes that fix.

use ash::vk;
use vk_barrier::rules::{Accesses, Operand, Owner, Stages, Value, Vuid};
use vk_barrier::{Error, Fix, ImageFacts};
use vk_barrier_tests::call::Call;
use vk_barrier_tests::random::Random;
use vk_barrier_tests::world::{Pass, World, profiles};

use crate::found;

#[test]
fn no_masks_counts_or_ranges_panic() {
    let (world, facts) = World::imagined();
    let passes: Vec<_> = Pass::all().iter().map(|pass| pass.facts(world.images[0].0)).collect();
    let mut random = Random { care: 2, is_wild: true, ..Random::new(4, &world) };
    let mut messages = 0;
    for round in 0..3000 {
        let checker =
            profiles()[round % 5].checker(random.rng.u32(..4)).unwrap().with_resources(&facts);
        let checker =
            passes.get(round % 16).map_or(checker, |pass| checker.inside_render_pass(pass));
        let owner = random.command();
        let result = random.call(owner, false).with(|command| unsafe { checker.check(command) });
        if let Some(violation) =
            result.err().as_ref().and_then(|error| random.rng.choice(error.violations()))
        {
            assert!(violation.to_string().contains(&violation.path()));
            messages += 1;
        }
    }
    assert!(messages > 2000);
}

#[test]
fn knowing_fewer_facts_never_adds_a_violation_and_what_is_lost_is_listed() {
    let (world, facts) = World::imagined();
    let passes: Vec<_> = Pass::all().iter().map(|pass| pass.facts(world.images[0].0)).collect();
    let mut random = Random { care: 5, ..Random::new(5, &world) };
    let mut lost = 0;
    for round in 0..1500 {
        let bare = profiles()[round % 5].checker(random.rng.u32(..3)).unwrap();
        let pass = passes.get(round % 14);
        let placed = pass.map_or(bare.outside_render_pass(), |pass| bare.inside_render_pass(pass));
        let owner = random.command();
        random.call(owner, pass.is_some()).with(|command| unsafe {
            let most = placed.with_resources(&facts).device_mask(3).check(command);
            let lesser = [
                (bare.check(command), bare.skipped(command)),
                (placed.check(command), placed.skipped(command)),
                (
                    bare.with_resources(&facts).check(command),
                    bare.with_resources(&facts).skipped(command),
                ),
            ];
            for (result, skipped) in lesser {
                let fewer = found(result);
                let all = found(most.clone());
                assert!(fewer.iter().all(|one| all.contains(one)), "{fewer:?} {all:?}");
                for (line, violation) in
                    all.iter().zip(most.as_ref().err().into_iter().flat_map(Error::violations))
                {
                    let is_listed = |vuid: Vuid| skipped.contains(&vuid);
                    assert!(
                        fewer.contains(line) || violation.vuid().is_some_and(is_listed),
                        "{line} is neither found nor listed"
                    );
                    lost += usize::from(!fewer.contains(line));
                }
            }
        });
    }
    assert!(lost > 500, "the facts should matter");
}

#[test]
fn applying_a_suggested_stage_access_or_usage_removes_the_violation() {
    let (world, facts) = World::imagined();
    let mut random = Random { care: 4, ..Random::new(6, &world) };
    let mut applied = [0; 3];
    for round in 0..1200 {
        let checker =
            profiles()[round % 5].checker(random.rng.u32(..3)).unwrap().outside_render_pass();
        let owner = random.pick(&[Owner::CmdPipelineBarrier, Owner::CmdPipelineBarrier2]);
        let mut call = random.call(owner, false);
        call.barriers.truncate(1);
        let Err(error) =
            call.with(|command| unsafe { checker.with_resources(&facts).check(command) })
        else {
            continue;
        };
        for (violation, fix) in error
            .violations()
            .iter()
            .flat_map(|one| one.fixes().into_iter().map(move |fix| (one, fix)))
        {
            let (operand, choices) = match &fix {
                Fix::Add(operand, choices) => (*operand, choices.clone()),
                Fix::Remove(operand, bits) => (*operand, vec![*bits]),
                _ => continue,
            };
            for bits in choices {
                let mut call = call.clone();
                let mut facts = facts.clone();
                let kind = match operand {
                    Operand::ImageUsage => {
                        let (image, info) = *world
                            .images
                            .iter()
                            .find(|one| one.0 == call.barriers[0].image)
                            .unwrap();
                        let info = info
                            .usage(info.usage | vk::ImageUsageFlags::from_raw(bits.raw() as u32));
                        facts.insert_image(image, unsafe { ImageFacts::from_create_info(&info) });
                        2
                    }
                    _ if toggle(&mut call, operand, bits) => {
                        usize::from(operand.name().ends_with("AccessMask"))
                    }
                    _ => continue,
                };
                let after =
                    call.with(|command| unsafe { checker.with_resources(&facts).check(command) });
                let remains = after.err().is_some_and(|after| {
                    after.violations().iter().any(|one| one.rule() == violation.rule())
                });
                assert!(!remains, "{violation}\nis not mended by {bits}");
                assert!(
                    matches!(fix, Fix::Remove(..)) || !bits.to_string().contains("ALL_COMMANDS")
                );
                applied[kind] += 1;
            }
        }
    }
    assert!(applied.iter().all(|count| *count > 50), "{applied:?}");
}

#[test]
fn a_muted_vuid_is_not_reported_and_others_are() {
    let mut profile = profiles()[2].clone();
    let wrong = vk_barrier::Barrier::new()
        .dst(vk::PipelineStageFlags2::GEOMETRY_SHADER, vk::AccessFlags2::INDEX_READ);
    let barriers = [wrong.memory()];
    let info = vk::DependencyInfo::default().memory_barriers(&barriers);
    let mut after_muting = |id: &str| {
        (profile.mute(id), found(unsafe { profile.checker(0).unwrap().pipeline_barrier2(&info) }))
    };
    let [access, stage] =
        ["03901 pMemoryBarriers[0].dstAccessMask", "03929 pMemoryBarriers[0].dstStageMask"]
            .map(String::from);
    assert_eq!(
        after_muting("VUID-vkCmdDraw-None-02699"),
        (false, vec![access.clone(), stage.clone()])
    );
    assert_eq!(
        after_muting("VUID-VkImageMemoryBarrier2-dstAccessMask-03901"),
        (true, vec![access, stage.clone()])
    );
    assert_eq!(after_muting("VUID-VkMemoryBarrier2-dstAccessMask-03901"), (true, vec![stage]));
    assert_eq!(after_muting("3929"), (true, vec![]));
}

/// Flips `bits` in a stage or access mask. Returns false for any other operand.
fn toggle(call: &mut Call, operand: Operand, bits: Value) -> bool {
    let is_original = call.is_original();
    let stages = |mask: &mut Stages| *mask = Stages::from_raw(mask.raw() ^ bits.raw());
    let accesses = |mask: &mut Accesses| *mask = Accesses::from_raw(mask.raw() ^ bits.raw());
    match operand.name() {
        "srcStageMask" => {
            stages(if is_original { &mut call.stages.0 } else { &mut call.barriers[0].src.0 })
        }
        "dstStageMask" => {
            stages(if is_original { &mut call.stages.1 } else { &mut call.barriers[0].dst.0 })
        }
        "srcAccessMask" => accesses(&mut call.barriers[0].src.1),
        "dstAccessMask" => accesses(&mut call.barriers[0].dst.1),
        _ => return false,
    }
    true
}
