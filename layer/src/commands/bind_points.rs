//! What is bound at one bind point, and the accesses through descriptors that follow from it.

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, DescriptorType as Type, ShaderStageFlags as S};
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier_tracker::observer::{self, Certainty, CommandObserver, Shaders};
use vk_barrier_tracker::{Access, Drawn};

use crate::ranges::part;
use crate::report::{Reasons, Unseen};
use crate::shaders::{
    Descriptor, DescriptorOps, Locations, PipelineLayout, Program, PushConstants, Set, Several,
    StaticUse, Target, Values,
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
    pub names: Option<Arc<dyn Shaders>>,
    pub unseen: Reasons,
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
    pub is_pushed: bool,
}

/// What all the accesses of one shader have in common.
struct User {
    stage: vk::PipelineStageFlags2,
    certainty: Certainty,
    /// Whether it runs whenever its pipeline does.
    is_sure: bool,
    /// Whether its accesses are in rasterization order.
    is_in_order: bool,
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

    /// Works out what a draw comes to. With `takes_whole`, a shader touches all that is bound.
    pub fn resolve(&mut self, recording: &mut CommandObserver, takes_whole: bool) {
        self.accesses.clear();
        self.unseen = Reasons::default();
        self.can_race = false;
        self.is_fresh = true;
        self.declared_at = usize::MAX;
        let fixed = self.pipeline().map(|pipeline| &pipeline.fixed);
        let discards = fixed.and_then(|fixed| fixed.discards).unwrap_or(self.discards);
        let is_in_order = fixed.is_some_and(|fixed| fixed.has_rasterization_order);
        self.drawn = fixed.filter(|_| !discards).map(|fixed| fixed.drawn()).unwrap_or_default();
        let programs = std::mem::take(&mut self.programs);
        for (_, program) in &programs {
            let Some(program) = program else {
                self.unseen.add(Unseen::UnknownShader);
                continue;
            };
            self.unseen.add(program.unseen);
            for shader in &program.shaders {
                if discards && shader.stage == vk::PipelineStageFlags2::FRAGMENT_SHADER {
                    continue;
                }
                let is_sure = program.is_sure(shader);
                let certainty = match is_sure {
                    _ if takes_whole => Certainty::Descriptor,
                    true => Certainty::Likely,
                    false => Certainty::Possible,
                };
                let user = User { stage: shader.stage, certainty, is_sure, is_in_order };
                shader.reflection.formulas.evaluate(&self.pushed, &mut self.values);
                for (used, is_array) in &shader.uses {
                    if let Some(descriptor) = self.descriptor(used, *is_array) {
                        self.add_access(used, descriptor, &user, recording);
                    }
                }
            }
        }
        self.programs = programs;
    }

    fn known(&self) -> impl Iterator<Item = &Program> {
        self.programs.iter().filter_map(|program| program.1.as_deref())
    }

    /// The one that a use reaches with the current push constants, at its dynamic offset.
    fn descriptor(&mut self, used: &StaticUse, is_array: bool) -> Option<Descriptor> {
        if self.values.of(used.guard) == Some(0) {
            return None;
        }
        let Some(element) = (if is_array { self.values.of(used.element) } else { Some(0) }) else {
            self.unseen.add(Unseen::Indexed);
            return None;
        };
        let Some(Some(bound)) = self.sets.get(used.set as usize) else {
            self.unseen.add(Unseen::UnknownSet);
            return None;
        };
        let (mut descriptor, dynamic) = bound.set.get(used.binding, element.try_into().ok()?)?;
        if let Target::Buffer(_, offset, _) = &mut descriptor.target {
            let more = dynamic.and_then(|index| bound.offsets.get(index)).copied().unwrap_or(0);
            *offset = offset.saturating_add(more.into());
        }
        Some(descriptor)
    }

    fn add_access(
        &mut self,
        used: &StaticUse,
        descriptor: Descriptor,
        user: &User,
        recording: &mut CommandObserver,
    ) {
        let usage = Use::new(user.stage, access_mask(descriptor.ty, used.ops));
        let access = match descriptor.target {
            Target::Image(view, layout) if user.is_sure => {
                recording.view_access(view, usage.in_layout(layout))
            }
            Target::Image(view, _) => recording.view_access(view, usage),
            Target::Buffer(buffer, offset, size) => Some(part(buffer, usage, offset, size)),
        };
        let Some(mut access) = access else { return };
        if used.ops.are_atomic() {
            access = access.atomic();
        } else if user.is_in_order {
            access = access.in_rasterization_order();
        }
        let place = observer::Descriptor { set: used.set, binding: used.binding };
        self.accesses.push(place.of(user.certainty.of(access)));
        let reads_input = descriptor.ty == Type::INPUT_ATTACHMENT && !user.is_in_order;
        let writes = used.ops.writes() && !used.ops.are_atomic();
        self.can_race |= writes || reads_input;
    }
}

fn access_mask(ty: Type, ops: DescriptorOps) -> A {
    let when = |does: bool, access| if does { access } else { A::NONE };
    match ty {
        Type::UNIFORM_BUFFER | Type::UNIFORM_BUFFER_DYNAMIC => A::UNIFORM_READ,
        Type::COMBINED_IMAGE_SAMPLER | Type::SAMPLED_IMAGE | Type::UNIFORM_TEXEL_BUFFER => {
            A::SHADER_SAMPLED_READ
        }
        Type::INPUT_ATTACHMENT => A::INPUT_ATTACHMENT_READ,
        _ => {
            when(ops.reads(), A::SHADER_STORAGE_READ) | when(ops.writes(), A::SHADER_STORAGE_WRITE)
        }
    }
}
