//! Every numbered VUID that has a check is made to fire, through the public API.

use std::collections::BTreeSet;

use ash::vk::{self, Handle};
use vk_barrier::rules::{Accesses, DependencyFlags, Layout, Owner, Part, Stages, Type, Vuid};
use vk_barrier::{Barrier, Command, Error, Profile, RenderPassFacts, ResourceMap};
use vk_barrier_tests::call::{Call, Draft};
use vk_barrier_tests::random::Random;
use vk_barrier_tests::world::{Pass, World, profiles};

#[derive(Default)]
struct Fired(BTreeSet<Vuid>);

#[test]
fn every_numbered_vuid_fires() {
    let (world, facts) = World::imagined();
    let mut fired = Fired::default();
    for profile in [0, 1, 4].map(|index| &profiles()[index]) {
        fired.sweep(profile, &world, &facts);
        fired.structs(profile, &world);
    }
    fired.at_random(&world, &facts);
    fired.chains();
    let is_numbered = |vuid: &Vuid| vuid.as_str().ends_with(|c: char| c.is_ascii_digit());
    let wanted = Vuid::all().filter(is_numbered).filter(|vuid| vuid.unchecked_reason().is_none());
    let silent: Vec<_> = wanted.filter(|vuid| !fired.0.contains(vuid)).collect();
    assert!(silent.is_empty(), "{} never fired: {silent:#?}", silent.len());
}

impl Fired {
    fn note(&mut self, result: Result<(), Error>) {
        self.0.extend(result.err().iter().flat_map(Error::violations).filter_map(|one| one.vuid()));
    }

    /// Each stage, access and layout alone, in each kind of barrier of each command.
    fn sweep(&mut self, profile: &Profile, world: &World, facts: &ResourceMap) {
        let blank =
            Draft { buffer: world.buffers[0], ..Draft::of_masks(Stages::EMPTY, Accesses::EMPTY) };
        let both =
            |stages, accesses| Draft { src: (stages, accesses), dst: (stages, accesses), ..blank };
        let stages = Stages::ALL.bits().map(|stage| both(stage, Accesses::EMPTY));
        let layouts = Type::Layout.names().iter().map(|name| Layout::from_raw(name.raw as i32));
        let layouts = layouts.flat_map(|layout| {
            let layouts = (layout, layout);
            [1, 3].map(|index| Draft {
                layouts,
                families: (0, 1),
                image: world.images[index].0,
                ..blank
            })
        });
        let drafts: Vec<_> =
            stages.chain(layouts).chain([both(Stages::EMPTY, Accesses::ALL)]).collect();
        let checker = profile.checker(0).unwrap().with_resources(facts);
        for owner in Owner::ALL.iter().copied().filter(|owner| owner.command().is_some()) {
            for draft in &drafts {
                let barriers = [Part::Memory, Part::Buffer, Part::Image]
                    .map(|part| Draft { part, ..*draft })
                    .into();
                let (stages, flags) = ((draft.src.0, draft.dst.0), DependencyFlags::EMPTY);
                let call =
                    Call { owner, flags, stages, barriers, event: world.event, pool: world.pool };
                self.note(call.with(|command| unsafe { checker.check(command) }));
            }
        }
    }

    fn at_random(&mut self, world: &World, facts: &ResourceMap) {
        let mut passes: Vec<_> =
            Pass::all().iter().map(|pass| pass.facts(world.images[0].0)).collect();
        passes.push(resolving_pass(world));
        let mut random = Random { care: 3, ..Random::new(2, world) };
        for _ in 0..9000 {
            let profile = &profiles()[random.rng.usize(..profiles().len())];
            let checker =
                profile.checker(random.pick(&[0, 0, 1, 2, 3])).unwrap().with_resources(facts);
            let checker = checker
                .device_mask(random.pick(&[1, 3]))
                .per_tile(random.slips())
                .outside_render_pass();
            let pass = passes.get(random.rng.usize(..3 * passes.len()));
            let checker = pass.map_or(checker, |pass| checker.inside_render_pass(pass));
            let owner = random.command();
            self.note(
                random
                    .call(owner, pass.is_some())
                    .with(|command| unsafe { checker.check(command) }),
            );
        }
    }

    fn structs(&mut self, profile: &Profile, world: &World) {
        let mut random = Random { care: 2, ..Random::new(3, world) };
        for round in 0..400 {
            let mut stages = || {
                vk::PipelineStageFlags::from_raw(if round == 0 {
                    !0
                } else {
                    random.stages(true, true).raw() as u32
                })
            };
            let two =
                vk::SubpassDependency2::default().src_stage_mask(stages()).dst_stage_mask(stages());
            let two = two
                .src_subpass(random.pick(&[0, 1, vk::SUBPASS_EXTERNAL]))
                .dst_subpass(random.pick(&[0, 1, vk::SUBPASS_EXTERNAL]))
                .src_access_mask(vk::AccessFlags::INDEX_READ)
                .dst_access_mask(vk::AccessFlags::INDEX_READ)
                .dependency_flags(vk::DependencyFlags::from_raw(
                    random.rng.u32(..) & random.rng.u32(..),
                ))
                .view_offset(random.rng.i32(0..2));
            let one = vk::SubpassDependency {
                src_subpass: two.src_subpass,
                dst_subpass: two.dst_subpass,
                src_stage_mask: two.src_stage_mask,
                dst_stage_mask: two.dst_stage_mask,
                src_access_mask: two.src_access_mask,
                dst_access_mask: two.dst_access_mask,
                dependency_flags: two.dependency_flags,
            };
            self.note(profile.check_subpass_dependency(&one, Some(3)));
            self.note(unsafe { profile.check_subpass_dependency2(&two) });
        }
        let signal =
            vk::SemaphoreSubmitInfo::default().stage_mask(vk::PipelineStageFlags2::from_raw(!0));
        self.note(unsafe { profile.check_semaphore_submit_info(&signal.device_index(2)) });
    }

    /// Every struct that extends an owner, twice over, on a dependency and on its barrier.
    fn chains(&mut self) {
        let types = Type::StructureType
            .names()
            .iter()
            .map(|name| vk::StructureType::from_raw(name.raw as i32));
        let mut links: Vec<_> = types
            .clone()
            .chain(types)
            .map(|s_type| vk::BaseInStructure { s_type, ..Default::default() })
            .collect();
        let mut p_next = std::ptr::null();
        for link in &mut links {
            link.p_next = std::mem::replace(&mut p_next, std::ptr::from_ref(link));
        }
        let barriers = [vk::MemoryBarrier2 { p_next: p_next.cast(), ..Barrier::new().memory() }];
        let info = vk::DependencyInfo { p_next: p_next.cast(), ..Default::default() }
            .memory_barriers(&barriers);
        self.note(unsafe {
            profiles()[4].checker(0).unwrap().check(Command::PipelineBarrier2(&info))
        });
    }
}

/// A subpass that resolves into the first image.
fn resolving_pass(world: &World) -> RenderPassFacts {
    let attachments = [vk::AttachmentDescription::default(); 2];
    let [resolves, colors] = [0, 1].map(|attachment| {
        [vk::AttachmentReference { attachment, layout: vk::ImageLayout::GENERAL }]
    });
    let subpasses = [vk::SubpassDescription::default()
        .color_attachments(&colors)
        .resolve_attachments(&resolves)];
    let info = vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
    unsafe {
        RenderPassFacts::from_create_info(&info, 0, &[world.images[0].0, vk::Image::from_raw(99)])
    }
    .unwrap()
}
