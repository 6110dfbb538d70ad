//! Every numbered VUID that has a check is made to fire, through the public API.

use std::collections::BTreeSet;

use ash::vk::{self, Handle};
use fastrand::Rng;
use vk_barrier::rules::{
    Accesses, DependencyFlags, Layout, Owner, Part, Record, Stages, Type, Vuid,
};
use vk_barrier::{
    Barrier, BufferFacts, Command, Error, ImageFacts, Profile, RenderPassFacts, ResourceMap,
    Resources,
};
use vk_barrier_tests::call::{COMMANDS, Call, Draft};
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
    fired.records(&world, &facts);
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
        for owner in COMMANDS {
            for draft in &drafts {
                let barriers = [Part::Memory, Part::Buffer, Part::Image]
                    .map(|part| Draft { part, ..*draft })
                    .into();
                let stages = (draft.src.0, draft.dst.0);
                let flags = DependencyFlags::EMPTY;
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

    /// Every record that has rules, with seeded members, straight from its table.
    fn records(&mut self, world: &World, facts: &ResourceMap) {
        let rng = &mut Rng::with_seed(5);
        let mut profiles = [0, 4].map(|index| profiles()[index].clone());
        profiles[1].set_host_layouts(&[], &[]);
        let is_unswept =
            |owner: Owner| !COMMANDS.contains(&owner) && !owner.name().contains("MemoryBarrier2");
        for record in Record::all().iter().filter(|record| record.owner.is_some_and(is_unswept)) {
            for _ in 0..1500 {
                let mut kept = Vec::new();
                let at = seeded(record, rng, world, &mut kept);
                let resources = AnyBuffer(facts, rng.u64(..));
                let checker = rng.choice(&profiles).unwrap().checker(rng.u32(..3)).unwrap();
                self.note(unsafe {
                    checker.with_resources(resources).check_record(record, at as *const _)
                });
            }
        }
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
            .map(|s_type| Padded(vk::BaseInStructure { s_type, ..Default::default() }, [0; 8]))
            .collect();
        let mut p_next = std::ptr::null();
        for link in &mut links {
            link.0.p_next = std::mem::replace(&mut p_next, std::ptr::from_ref(link).cast());
        }
        for link in &links {
            let alone =
                Padded(vk::BaseInStructure { s_type: link.0.s_type, ..Default::default() }, [0; 8]);
            let submit =
                vk::SubmitInfo { p_next: std::ptr::from_ref(&alone).cast(), ..Default::default() };
            self.note(unsafe { profiles()[4].check_submit_info(&submit) });
        }
        let barriers = [vk::MemoryBarrier2 { p_next: p_next.cast(), ..Barrier::new().memory() }];
        let info = vk::DependencyInfo { p_next: p_next.cast(), ..Default::default() }
            .memory_barriers(&barriers);
        self.note(unsafe {
            profiles()[4].checker(0).unwrap().check(Command::PipelineBarrier2(&info))
        });
    }
}

/// A header, and room for the members of any struct that has rules.
#[repr(C)]
struct Padded<'a>(vk::BaseInStructure<'a>, [u64; 8]);

/// The images of a map, and for every buffer, tensor and address, facts made from one seed.
struct AnyBuffer<'a>(&'a ResourceMap, u64);

impl Resources for AnyBuffer<'_> {
    fn image(&self, image: vk::Image, range: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.0.image(image, range).map(|facts| facts.layout(vk::ImageLayout::GENERAL))
    }

    fn buffer(&self, _: vk::Buffer) -> Option<BufferFacts> {
        let rng = &mut Rng::with_seed(self.1);
        let info = vk::BufferCreateInfo::default()
            .size(8)
            .flags(vk::BufferCreateFlags::from_raw(rng.u32(..16)))
            .usage(vk::BufferUsageFlags::from_raw(rng.u32(..)))
            .sharing_mode(vk::SharingMode::from_raw(rng.i32(0..2)));
        Some(BufferFacts::from_create_info(&info).bound(rng.bool()).address(1))
    }

    fn buffer_at(&self, _: u64) -> Option<BufferFacts> {
        self.buffer(vk::Buffer::null())
    }

    fn tensor(&self, _: u64) -> Option<BufferFacts> {
        self.buffer(vk::Buffer::null())
    }
}

/// The address of a record with seeded members. Each array has one element.
fn seeded(record: &Record, rng: &mut Rng, world: &World, kept: &mut Vec<Vec<u64>>) -> u64 {
    let mut words = vec![0_u64; record.size.div_ceil(8)];
    let bytes = words.as_mut_ptr().cast::<u8>();
    for field in record.fields {
        let names = field.ty.map_or(&[][..], Type::names);
        let mut raw = match (field.record, field.ty) {
            (Some(inner), _) => seeded(inner, rng, world, kept),
            _ if record.fields.iter().any(|array| array.count == Some(field.name)) => 1,
            _ if field.type_name == "VkImage" => rng.choice(&world.images).unwrap().0.as_raw(),
            (_, Some(Type::Chain)) => continue,
            (_, Some(ty)) if ty.is_flags() && rng.u8(..4) == 0 => rng.u64(..) & rng.u64(..),
            _ if names.is_empty() || rng.u8(..4) == 0 => rng.choice([0, 0, 1, 1, 2, 9]).unwrap(),
            _ => rng.choice(names).unwrap().raw,
        };
        if field.is_pointer && field.record.is_none() {
            kept.push(vec![raw]);
            raw = kept.last().unwrap().as_ptr() as u64;
        }
        let (from, size) = match (field.record, field.is_pointer) {
            (Some(inner), false) => (raw as *const u8, inner.size),
            (_, is_pointer) => {
                ((&raw const raw).cast(), if is_pointer { size_of::<usize>() } else { field.size })
            }
        };
        unsafe { bytes.add(field.offset).copy_from(from, size) };
    }
    kept.push(words);
    bytes as u64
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
