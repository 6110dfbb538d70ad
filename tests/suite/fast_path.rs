//! The fast path and the explaining path agree.
//!
//! Random inputs nearly always break some rule, which would test little. So this walks: it changes
//! one operand at a time, keeps to the edge of validity, and compares at every step.

use std::collections::BTreeSet;

use ash::vk;
use fastrand::Rng;
use vk_barrier::Profile;
use vk_barrier::rules::{
    Accesses, DependencyFlags, Device, Extension, Feature, ImageScreen, Inputs, Known, Need,
};
use vk_barrier::rules::{
    Operand, Owner, Part, QueueFlags, Rule, Scene, Screen, SelfDependency, Stages, Verdict, Vuid,
};

use vk_barrier_tests::random::Random;
use vk_barrier_tests::world::{Pass, World, profiles};

use crate::found;

const DEVICES: u64 = 6;
const STEPS: usize = 400;
const OPTIONAL: [Known; 15] = [
    Known::BUFFER_ADDRESS,
    Known::BUFFER_USAGE,
    Known::ATTACHMENTS,
    Known::BINDING,
    Known::BUFFER,
    Known::DEVICE_MASK,
    Known::FORMAT,
    Known::IMAGE,
    Known::LAYOUT,
    Known::RECORDING,
    Known::RENDER_PASS,
    Known::RESOURCE,
    Known::SUBPASS_VIEWS,
    Known::SUSPENSION,
    Known::TILING,
];

#[test]
fn the_screen_passes_exactly_what_breaks_no_rule() {
    let mut valid = 0;
    let mut plain = 0;
    let mut barely_invalid = 0;
    for seed in 0..DEVICES {
        let rng = &mut Rng::with_seed(seed);
        let (device, base) = device(rng);
        let masks = (Stages::FRAGMENT_SHADER, Accesses::MEMORY_READ);
        let dependencies = [SelfDependency::new(DependencyFlags::EMPTY, masks, masks)];
        let scene = Scene::new(&device, &dependencies);
        let screen = Screen::new(&base, scene);
        for site @ (owner, part) in sites() {
            let broken = |it: &Inputs| -> Vec<&Rule> {
                owner
                    .rules(part)
                    .filter(|rule| rule.verdict(it, scene) == Verdict::Broken)
                    .collect()
            };
            let mut it = base;
            let mut faults = broken(&base);
            for _ in 0..STEPS {
                let next = step(it, &faults, site, rng);
                let found = broken(&next);
                let image = ImageScreen::new(&next);
                let passes = [
                    screen.passes::<true>(site, &next, &image, scene),
                    screen.passes::<false>(site, &next, &image, scene),
                ];
                assert_eq!(passes[0], found.is_empty(), "{site:?} {found:?} {next:?}");
                assert!(passes[0] || !passes[1], "{site:?} {found:?} {next:?}");
                valid += usize::from(passes[0]);
                plain += usize::from(passes[1]);
                barely_invalid += usize::from(found.len() == 1);
                if found.len() <= faults.len() {
                    it = next;
                    faults = found;
                }
            }
        }
    }
    assert!(
        valid.min(plain).min(barely_invalid) > 5000,
        "{valid} valid, {plain} plain, {barely_invalid} barely invalid"
    );
}

fn sites() -> impl Iterator<Item = (Owner, Part)> {
    let parts = [Part::Own, Part::Memory, Part::Buffer, Part::Image, Part::Mask];
    let all = Owner::ALL.iter().flat_map(move |owner| parts.map(|part| (*owner, part)));
    all.filter(|(owner, part)| owner.rules(*part).next().is_some())
}

fn device(rng: &mut Rng) -> (Device, Inputs) {
    let mut device = Device::new(1, rng.u32(..5));
    let share = rng.u8(1..=4);
    for need in Feature::all().map(Need::Feature).chain(Extension::all().map(Need::Extension)) {
        device = if rng.u8(..4) < share { device.with(need) } else { device };
    }
    let flags = rng
        .choice([
            QueueFlags::GRAPHICS | QueueFlags::COMPUTE,
            QueueFlags::GRAPHICS,
            QueueFlags::COMPUTE,
        ])
        .unwrap();
    let mut it = Inputs::EMPTY.on_queue(rng.u32(..2), flags);
    it.device_queue_families = 2;
    it.device_physical_devices = rng.u32(1..3);
    it.known = OPTIONAL.into_iter().fold(it.known.union(Known::DEVICE), Known::union);
    (device, it)
}

/// Changes one operand: mostly one of a broken rule, or else of any rule.
fn step(mut it: Inputs, faults: &[&Rule], (owner, part): (Owner, Part), rng: &mut Rng) -> Inputs {
    let mending = rng.choice(faults).and_then(|rule| rng.choice(rule.operands()));
    let operand = match rng.u8(..16) {
        0 => {
            let fact = rng.choice(OPTIONAL).unwrap();
            it.known = if rng.u8(..4) == 0 { it.known.without(fact) } else { it.known.union(fact) };
            return it;
        }
        1..=4 => rng.choice(Operand::ALL),
        5..=7 => rng.choice(owner.members(part)),
        _ => mending.or_else(|| {
            rng.choice(rng.clone().choice(owner.rules(part).collect::<Vec<_>>())?.operands())
        }),
    };
    // The screen is built from the facts of the device and queue.
    let is_fixed = |operand: &&Operand| {
        operand.name().starts_with("device.") || operand.name().starts_with("queue.")
    };
    if let Some(operand) = operand.filter(|operand| !is_fixed(operand)) {
        let value = operand.value(&it);
        let named = rng.choice(value.ty().names()).map_or(1, |name| name.raw);
        let raw = match rng.u8(..12) {
            _ if *operand == Operand::SType => {
                right_s_type(owner, part).filter(|_| rng.bool()).unwrap_or(named)
            }
            0 => rng.u64(..),
            1 => 0,
            2..=4 if value.ty().is_flags() => value.raw() | named,
            2..=6 if !value.ty().is_flags() => rng.u64(..9),
            _ => named,
        };
        operand.set(&mut it, raw);
    }
    it
}

/// The value that the rule on `sType` names.
fn right_s_type(owner: Owner, part: Part) -> Option<u64> {
    let rule = owner.rules(part).find(|rule| rule.subject() == Some(Operand::SType))?;
    let mut names = vk_barrier::rules::Type::StructureType.names().iter();
    names.find(|name| rule.requires().rsplit(' ').next() == Some(name.short)).map(|name| name.raw)
}

#[test]
fn the_first_look_at_a_call_agrees_with_the_closer_one() {
    let (world, facts) = World::imagined();
    let passes: Vec<_> = Pass::all().iter().map(|pass| pass.facts(world.images[0].0)).collect();
    let mut valid = [0; 2];
    let mut random = Random { care: 20, is_wild: true, ..Random::new(11, &world) };
    for round in 0..30_000 {
        let checker =
            profiles()[round % 5].checker(random.rng.u32(..3)).unwrap().with_resources(&facts);
        let in_pass = random.rng.bool();
        let checker = match in_pass {
            true => checker.inside_render_pass(random.rng.choice(&passes).unwrap()),
            false => checker,
        };
        let checker = match random.rng.u8(..6) {
            0 => checker.recording(false),
            1 => checker.suspended(true),
            2 => checker.per_tile(true),
            _ => checker,
        };
        // No rule of a pipeline barrier reads the device mask, but this one forgoes the first look.
        let unusual = checker.device_mask(3);
        let owner = random.pick(&[Owner::CmdPipelineBarrier, Owner::CmdPipelineBarrier2]);
        let call = random.call(owner, in_pass);
        let [first, closer] = [checker, unusual]
            .map(|checker| found(call.with(|command| unsafe { checker.check(command) })));
        assert_eq!(first, closer, "{call:?}");
        valid[usize::from(in_pass)] += usize::from(first.is_empty());
    }
    assert!(valid.iter().all(|count| (200..10_000).contains(count)), "{valid:?} were valid");
}

#[test]
fn a_chain_on_a_memory_barrier_is_seen_inside_a_render_pass() {
    let pass = Pass::all()[0].facts(vk::Image::null());
    let checker = profiles()[2].checker(0).unwrap().inside_render_pass(&pass);
    let stray = vk::FenceCreateInfo::default();
    let found = [std::ptr::null(), (&raw const stray).cast()].map(|p_next| {
        let barriers = [vk::MemoryBarrier2 { p_next, ..Default::default() }];
        let info = vk::DependencyInfo::default()
            .dependency_flags(vk::DependencyFlags::BY_REGION)
            .memory_barriers(&barriers);
        found(unsafe { checker.pipeline_barrier2(&info) }).concat()
    });
    assert!(found[0].is_empty() && found[1].contains("pMemoryBarriers[0].pNext"), "{found:?}");
}

/// One test of the fast path stands for many rules, and must still fail for the one that is left.
#[test]
fn muting_all_that_a_call_breaks_but_one_leaves_that_one() {
    let (world, facts) = World::imagined();
    let mut random = Random::new(12, &world);
    let mut with_several = 0;
    for round in 0..3000 {
        let mut profile = profiles()[round % 5].clone();
        let owner = random.pick(&[Owner::CmdPipelineBarrier, Owner::CmdPipelineBarrier2]);
        let call = random.call(owner, false);
        let broken = |profile: &Profile| -> BTreeSet<_> {
            let checker = profile.checker(0).unwrap().with_resources(&facts);
            let error = call.with(|command| unsafe { checker.check(command) }).err();
            let violations = error.iter().flat_map(|error| error.violations());
            // The fast path leaves a rule out only if its number is muted, for every struct.
            let id = |vuid: Vuid| match vuid.as_str().rsplit_once('-') {
                Some((_, number)) if number.parse::<u32>().is_ok() => number,
                _ => vuid.as_str(),
            };
            violations.filter_map(|one| one.vuid()).map(id).collect()
        };
        let mut others = broken(&profile);
        let Some(left) = random.rng.choice(&others).copied() else { continue };
        others.remove(&left);
        assert!(others.iter().all(|vuid| profile.mute(vuid)));
        assert_eq!(broken(&profile), BTreeSet::from([left]), "{call:?} without {others:?}");
        with_several += usize::from(!others.is_empty());
    }
    assert!(with_several > 300, "{with_several} broke several rules");
}
