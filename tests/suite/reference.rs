//! `hazards` and `between`, held to the reference model.

use std::collections::BTreeSet;

use ash::vk::{self, AccessFlags2 as Access, ImageLayout, PipelineStageFlags2 as Stage};
use fastrand::Rng;
use vk_barrier::{Barrier, HazardKind, Use, between, between_image, hazards, transfer_image};
use vk_barrier_tests::reference::{Half, Link, Masks, Race, Reading, bits, races, table};

const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;
const HOST: u64 = Stage::HOST.as_raw();

/// Every stage bit with no access, and with every access that it can do.
fn singles() -> Vec<Masks> {
    let accesses = |stage| bits(table().accesses).filter(move |access| table().can(stage, *access));
    bits(table().stages)
        .flat_map(|stage| accesses(stage).chain([0]).map(move |access| (stage, access)))
        .collect()
}

fn joined(uses: &[Masks]) -> Use {
    uses.iter().fold(Use::NOTHING, |all, one| {
        all.and(Use::new(Stage::from_raw(one.0), Access::from_raw(one.1)))
    })
}

fn link(b: vk::ImageMemoryBarrier2, half: Option<Half>) -> Link {
    let src = (b.src_stage_mask.as_raw(), b.src_access_mask.as_raw());
    let dst = (b.dst_stage_mask.as_raw(), b.dst_access_mask.as_raw());
    Link { src, dst, is_transition: b.old_layout != b.new_layout, half }
}

fn barrier(link: &Link) -> Barrier {
    let new = if link.is_transition { ImageLayout::GENERAL } else { ImageLayout::UNDEFINED };
    let masks = Barrier::new()
        .src(Stage::from_raw(link.src.0), Access::from_raw(link.src.1))
        .dst(Stage::from_raw(link.dst.0), Access::from_raw(link.dst.1))
        .layouts(ImageLayout::UNDEFINED, new);
    link.half.map_or(masks, |half| masks.queue_families(0, 1).recorded_on(half as u32))
}

/// Holds `hazards` to the model, and says whether there is any.
#[track_caller]
fn agree(earlier: &[Masks], commands: &[Vec<Link>], later: &[Masks]) -> bool {
    let barriers: Vec<Vec<_>> =
        commands.iter().map(|links| links.iter().map(barrier).collect()).collect();
    let slices: Vec<_> = barriers.iter().map(Vec::as_slice).collect();
    let found = hazards(joined(earlier), &slices, joined(later));
    let kinds = found.iter().map(|hazard| match hazard.kind() {
        HazardKind::ReadAfterWrite => Race::ReadAfterWrite,
        HazardKind::WriteAfterRead => Race::WriteAfterRead,
        _ => Race::WriteAfterWrite,
    });
    let expected = races(earlier, commands, later, Reading::Sure);
    assert_eq!(
        kinds.collect::<BTreeSet<_>>(),
        expected,
        "{:?} {barriers:?} {:?}",
        joined(earlier),
        joined(later)
    );
    !expected.is_empty()
}

/// The written barriers leave no race, and without any one bit they leave one or are invalid.
#[track_caller]
fn is_least(earlier: &[Masks], written: &[Link], later: &[Masks]) {
    let has_race = |links: &[Link]| {
        let commands: Vec<_> = links.iter().map(|link| vec![*link]).collect();
        !races(earlier, &commands, later, Reading::Possible).is_empty()
    };
    let story = || {
        format!(
            "{:?} {:?} {:?}",
            joined(earlier),
            Vec::from_iter(written.iter().map(barrier)),
            joined(later)
        )
    };
    let is_valid =
        |(stages, accesses): Masks| bits(accesses).all(|access| table().can(stages, access));
    assert!(!has_race(written), "too weak: {}", story());
    for (index, whole) in written.iter().enumerate() {
        assert!(is_valid(whole.src) && is_valid(whole.dst), "invalid: {}", story());
        let fewer = |(stages, accesses): Masks| {
            let each = bits(stages).map(move |bit| (stages ^ bit, accesses));
            each.chain(bits(accesses).map(move |bit| (stages, accesses ^ bit)))
                .filter(|masks| is_valid(*masks))
        };
        let lesser = fewer(whole.src).map(|src| Link { src, ..*whole });
        for less in lesser.chain(fewer(whole.dst).map(|dst| Link { dst, ..*whole })) {
            let mut links = written.to_vec();
            links[index] = less;
            assert!(has_race(&links), "too wide: {}", story());
        }
    }
}

fn check_between(earlier: &[Masks], later: &[Masks]) -> bool {
    let written = between(joined(earlier), joined(later));
    let written = written.map(|b| link(Barrier::from(&b).image(vk::Image::null(), COLOR), None));
    is_least(earlier, written.as_slice(), later);
    written.is_some()
}

#[test]
fn every_pair_of_single_uses_gets_its_hazards() {
    let all = singles();
    let racing =
        all.iter().flat_map(|one| all.iter().filter(|other| agree(&[*one], &[], &[**other])));
    assert!(all.len() > 355 && racing.count() > 50_000);
}

#[test]
fn every_pair_of_single_uses_gets_its_least_barrier() {
    let all = singles();
    let parted =
        all.iter().flat_map(|one| all.iter().filter(|other| check_between(&[*one], &[**other])));
    assert!(parted.count() > 50_000);
}

fn some(rng: &mut Rng, among: &[Masks]) -> Vec<Masks> {
    (0..rng.usize(1..4)).map(|_| *rng.choice(among).unwrap()).collect()
}

#[test]
fn joined_uses_transitions_and_transfers_get_their_least_barriers() {
    let rng = &mut Rng::with_seed(1);
    let all = singles();
    let on_device: Vec<_> = all.iter().copied().filter(|one| one.0 != HOST).collect();
    let uses = |earlier: &[Masks], later: &[Masks]| {
        (
            joined(earlier).in_layout(ImageLayout::GENERAL),
            joined(later).in_layout(ImageLayout::TRANSFER_SRC_OPTIMAL),
        )
    };
    for _ in 0..3000 {
        let earlier = some(rng, &all);
        let later = some(rng, &all);
        check_between(&earlier, &later);
        let (from, to) = uses(&earlier, &later);
        let transition = link(between_image(from, to, vk::Image::null(), COLOR).unwrap(), None);
        is_least(&earlier, &[transition], &later);
        assert!(!agree(&earlier, &[vec![transition]], &later));

        let earlier = some(rng, &on_device);
        let later = some(rng, &on_device);
        let (from, to) = uses(&earlier, &later);
        let pair = transfer_image(from, to, (0, 1), vk::Image::null(), COLOR).unwrap();
        is_least(
            &earlier,
            &[link(pair.release, Some(Half::Release)), link(pair.acquire, Some(Half::Acquire))],
            &later,
        );
        assert_eq!(hazards(from, &[&[(&pair.release).into()], &[(&pair.acquire).into()]], to), []);
    }
}

#[test]
fn chains_of_up_to_four_barriers_get_their_hazards() {
    let rng = &mut Rng::with_seed(2);
    let all = singles();
    let mut safe = 0;
    let wide = [
        Stage::ALL_COMMANDS,
        Stage::ALL_GRAPHICS,
        Stage::TOP_OF_PIPE,
        Stage::BOTTOM_OF_PIPE,
        Stage::NONE,
    ];
    let everything = (Access::MEMORY_READ | Access::MEMORY_WRITE).as_raw();
    for _ in 0..20_000 {
        // Few masks for each sequence, so that its barriers often fit its uses and each other.
        let few = [some(rng, &all), some(rng, &all)].concat();
        let earlier = some(rng, &few);
        let later = some(rng, &few);
        let side = |rng: &mut Rng| {
            let masks =
                some(rng, &few).iter().fold((0, 0), |all, one| (all.0 | one.0, all.1 | one.1));
            let stages =
                if rng.u8(..4) == 0 { rng.choice(wide).unwrap().as_raw() } else { masks.0 };
            (stages, rng.choice([masks.1, masks.1, 0, everything]).unwrap())
        };
        let mut commands: Vec<Vec<Link>> = Vec::new();
        for _ in 0..rng.usize(1..=4) {
            let half = rng.choice([Half::Release, Half::Acquire]).filter(|_| rng.u8(..12) == 0);
            let link =
                Link { src: side(rng), dst: side(rng), is_transition: rng.u8(..4) == 0, half };
            match commands.last_mut().filter(|_| rng.u8(..4) == 0) {
                Some(command) => command.push(link),
                None => commands.push(vec![link]),
            }
        }
        let is_raced = agree(&earlier, &commands, &later);
        safe += usize::from(!is_raced && !races(&earlier, &[], &later, Reading::Sure).is_empty());
    }
    assert!(safe > 2000, "{safe} sequences were made safe by their barriers");
}

#[test]
fn joining_a_use_never_takes_a_hazard_away() {
    let rng = &mut Rng::with_seed(3);
    let all = singles();
    for _ in 0..3000 {
        let [one, other, more] = [(); 3].map(|()| joined(&some(rng, &all)));
        let kinds = |earlier, later| {
            Vec::from_iter(hazards(earlier, &[], later).iter().map(|found| found.kind()))
        };
        for wider in [kinds(one.and(more), other), kinds(one, other.and(more))] {
            assert!(
                kinds(one, other).iter().all(|kind| wider.contains(kind)),
                "{one:?} {other:?} {more:?}"
            );
        }
    }
}
