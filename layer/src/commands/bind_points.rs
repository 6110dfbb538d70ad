//! What is bound at one bind point, and the accesses through descriptors that follow from it.

use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type, ShaderStageFlags as S};
use smallvec::SmallVec;
use vk_barrier_tracker::observer::{Certainty, CommandObserver, Observer, Shaders};
use vk_barrier_tracker::{Access, Drawn};

use super::reaches::{Reach, User};
use super::references::{LateUse, References};
use crate::report::{Reasons, Unseen};
use crate::shaders::{
    AddressUse, Binding, DescriptorOps, Locations, PipelineLayout, Program, PushConstants, Set,
    Several, Shader, StaticUse, Target, Values,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Point {
    Graphics,
    Compute,
    RayTracing,
}

#[derive(Default)]
pub(super) struct BindPoint {
    /// One pipeline for all stages, or a shader object for each. `None` is one that we do not know.
    programs: SmallVec<[(S, Option<Arc<Program>>); 2]>,
    pub sets: Vec<Option<BoundSet>>,
    pub discards: bool,
    pushed: PushConstants,
    /// Kept for its memory.
    values: Values,
    /// Whether the fields below say what a draw comes to. Binding anything ends that.
    pub is_fresh: bool,
    pub accesses: Vec<Access>,
    /// The uses of descriptors that may be updated after binding.
    pub late: Vec<LateUse>,
    pub may_write_unseen: bool,
    /// Whether it has a runtime array by its address, and so may read more than `accesses` say.
    pub has_open_array: bool,
    pub names: Option<Arc<dyn Shaders>>,
    pub unseen: Reasons,
    /// Those of its shaders, or all if one of them is not known.
    pub stages: vk::PipelineStageFlags2,
    pub drawn: Drawn,
    /// Whether one draw can race with the next.
    pub can_race: bool,
    /// The position of the recording after the last draw that declared them.
    pub declared_at: usize,
}

pub(super) struct BoundSet {
    pub set: Arc<Set>,
    pub offsets: SmallVec<[u32; 4]>,
    pub compatibility: Option<u64>,
    /// Null if it is pushed.
    pub handle: vk::DescriptorSet,
}

/// What working out a draw needs of its command buffer.
pub(super) struct Context<'a> {
    pub tracker: &'a Observer,
    pub recording: &'a mut CommandObserver,
    pub references: &'a mut References,
    /// Whether a shader is taken to touch all that is bound.
    pub takes_whole: bool,
}

impl Point {
    pub fn of(point: vk::PipelineBindPoint) -> Option<Self> {
        match point {
            vk::PipelineBindPoint::GRAPHICS => Some(Self::Graphics),
            vk::PipelineBindPoint::COMPUTE => Some(Self::Compute),
            vk::PipelineBindPoint::RAY_TRACING_KHR => Some(Self::RayTracing),
            _ => None,
        }
    }

    pub fn of_stages(stages: S) -> impl Iterator<Item = Self> {
        let rays = S::RAYGEN_KHR
            | S::ANY_HIT_KHR
            | S::CLOSEST_HIT_KHR
            | S::MISS_KHR
            | S::INTERSECTION_KHR
            | S::CALLABLE_KHR;
        let all = [
            (S::ALL_GRAPHICS | S::TASK_EXT | S::MESH_EXT, Self::Graphics),
            (S::COMPUTE, Self::Compute),
            (rays, Self::RayTracing),
        ];
        all.into_iter().filter(move |one| one.0.intersects(stages)).map(|one| one.1)
    }
}

impl BindPoint {
    pub fn clear(&mut self) {
        self.programs.clear();
        self.names = None;
        self.sets.clear();
        self.pushed.clear();
        self.discards = false;
        self.is_fresh = false;
    }

    pub fn pipeline(&self) -> Option<&Program> {
        self.programs.first().filter(|program| program.0 == S::ALL)?.1.as_deref()
    }

    pub fn bind_program(&mut self, stages: S, program: Option<Option<Arc<Program>>>) {
        self.programs.retain(|other| !other.0.intersects(stages));
        self.programs.extend(program.map(|program| (stages, program)));
        let all = || self.programs.iter().filter_map(|one| one.1.as_ref()?.names.clone());
        self.names = match self.programs.len() {
            ..=1 => all().next().map(|names| names as _),
            _ => Some(Arc::new(Several(all().collect()))),
        };
        self.is_fresh = false;
    }

    /// Takes the set out of a slot, and disturbs those that `layout` is not compatible with.
    pub fn vacate(&mut self, layout: &PipelineLayout, index: usize) -> Option<BoundSet> {
        let differs = |index: usize, bound: &BoundSet| {
            bound.compatibility.zip(layout.sets[index].1).is_some_and(|(one, other)| one != other)
        };
        self.sets.resize_with(self.sets.len().max(index + 1), || None);
        self.is_fresh = false;
        for (lower, slot) in self.sets[..index].iter_mut().enumerate() {
            slot.take_if(|bound| differs(lower, bound));
        }
        let old = self.sets[index].take();
        if old.as_ref().is_some_and(|old| differs(index, old)) {
            self.sets.truncate(index + 1);
            return None;
        }
        old
    }

    #[inline]
    pub fn push_constants(&mut self, offset: u32, bytes: &[u8]) {
        if self.pushed.push(offset, bytes) && self.known().any(|one| one.reads_push_constants) {
            self.is_fresh = false;
        }
    }

    /// Those that the vertex shader reads. One that we do not know is taken to read none.
    #[inline]
    pub fn inputs(&self) -> Locations {
        self.known().find_map(|program| program.inputs).unwrap_or_default()
    }

    /// Works out what a draw comes to.
    pub fn resolve(&mut self, context: &mut Context<'_>) {
        self.accesses.clear();
        self.late.clear();
        self.has_open_array = false;
        self.unseen = Reasons::default();
        self.stages = vk::PipelineStageFlags2::NONE;
        self.can_race = false;
        self.is_fresh = true;
        self.declared_at = usize::MAX;
        let fixed = self.pipeline().map(|pipeline| &pipeline.fixed);
        let discards = fixed.and_then(|fixed| fixed.discards).unwrap_or(self.discards);
        let is_in_order = fixed.is_some_and(|fixed| fixed.has_rasterization_order);
        self.drawn = fixed.filter(|_| !discards).map(|fixed| fixed.drawn()).unwrap_or_default();
        let mut writes = false;
        let programs = std::mem::take(&mut self.programs);
        for (_, program) in &programs {
            let Some(program) = program else {
                self.unseen.add(Unseen::UnknownShader);
                continue;
            };
            self.unseen.add(program.unseen);
            let runs = |shader: &&Arc<Shader>| {
                !discards || shader.stage != vk::PipelineStageFlags2::FRAGMENT_SHADER
            };
            for shader in program.shaders.iter().filter(runs) {
                let is_sure = program.is_sure(shader);
                let certainty = match is_sure {
                    _ if context.takes_whole => Certainty::Descriptor,
                    true => Certainty::Likely,
                    false => Certainty::Possible,
                };
                writes |= shader.reflection.writes;
                self.stages |= shader.stage;
                self.add_shader(
                    shader,
                    User { stage: shader.stage, certainty, is_sure, is_in_order },
                    context,
                );
            }
        }
        self.programs = programs;
        if self.unseen.has(Unseen::UnknownShader) {
            self.stages = vk::PipelineStageFlags2::ALL_COMMANDS;
        }
        self.may_write_unseen =
            writes && !self.unseen.is_empty() || self.unseen.has(Unseen::UnknownShader);
    }

    fn known(&self) -> impl Iterator<Item = &Program> {
        self.programs.iter().filter_map(|program| program.1.as_deref())
    }

    fn add_shader(&mut self, shader: &Shader, user: User, context: &mut Context<'_>) {
        shader.reflection.formulas.evaluate(&self.pushed, &mut self.values);
        for (used, binding) in &shader.uses {
            let guard = self.values.of(used.guard);
            if guard != Some(0) {
                self.note_race(used.ops);
                self.add_descriptor(used, binding, guard, user, context);
            }
        }
        for used in &shader.reflection.addresses {
            let guard = self.values.of(used.guard);
            if guard != Some(0) {
                self.note_race(used.ops);
                self.add_address(used, guard, user, context.tracker);
            }
        }
    }

    fn add_descriptor(
        &mut self,
        used: &StaticUse,
        binding: &Binding,
        guard: Option<u64>,
        user: User,
        context: &mut Context<'_>,
    ) {
        let element = if binding.count > 1 { self.values.of(used.element) } else { Some(0) };
        let Some(element) = element else { return self.unseen.add(Unseen::Indexed) };
        let Some(Some(bound)) = self.sets.get(used.set as usize) else {
            return self.unseen.add(Unseen::UnknownSet);
        };
        let element = element.try_into().unwrap_or(u32::MAX);
        let reach = Reach::of_descriptor(used, binding, element, guard, user);
        if binding.flags.contains(vk::DescriptorBindingFlags::UPDATE_AFTER_BIND) {
            return self.late.push(LateUse { set: bound.handle, reach });
        }
        let Some((mut descriptor, dynamic)) = bound.set.get(used.binding, element) else { return };
        if let Target::Buffer(_, offset, _) = &mut descriptor.target {
            let more = dynamic.and_then(|index| bound.offsets.get(index)).copied().unwrap_or(0);
            *offset = offset.saturating_add(more.into());
        }
        self.can_race |= descriptor.ty == Type::INPUT_ATTACHMENT && !user.is_in_order;
        self.accesses.extend(
            reach.access(descriptor, |view, usage| context.recording.view_access(view, usage)),
        );
        reach.view(descriptor).inspect(|view| context.references.add(*view));
    }

    fn add_address(
        &mut self,
        used: &AddressUse,
        guard: Option<u64>,
        user: User,
        tracker: &Observer,
    ) {
        self.has_open_array |= used.extent.exact().is_none();
        match self.values.of(used.address).and_then(|address| tracker.pointee(address)) {
            Some(at) => Reach::of_address(used, at, guard, user, &mut self.accesses),
            None => self.unseen.add(Unseen::Address),
        }
    }

    fn note_race(&mut self, ops: DescriptorOps) {
        self.can_race |= ops.writes() && !ops.are_atomic();
    }
}
