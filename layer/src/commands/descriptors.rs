//! What is bound at each bind point, and the accesses through descriptors that follow from it.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, DescriptorType as Type, ShaderStageFlags as S};
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier_tracker::observer::{self, Certainty, CommandObserver, Shaders};
use vk_barrier_tracker::{Access, Drawn};

use super::Commands;
use crate::ranges::part;
use crate::report::{Reasons, Unseen};
use crate::shaders::{Descriptor, DescriptorOps, PipelineLayout, Program, Set, Several, Target};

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
    sets: Vec<Option<BoundSet>>,
    discards: bool,
    /// What a draw comes to, unless something was bound since.
    is_fresh: bool,
    accesses: Vec<Access>,
    names: Option<Arc<dyn Shaders>>,
    unseen: Reasons,
    drawn: Drawn,
    /// Whether one draw can race with the next.
    can_race: bool,
    /// The position of the recording after the last draw that declared them.
    declared_at: usize,
}

struct BoundSet {
    set: Arc<Set>,
    offsets: SmallVec<[u32; 4]>,
    compatibility: Option<u64>,
    is_pushed: bool,
}

impl Point {
    fn of(point: vk::PipelineBindPoint) -> Option<Self> {
        match point {
            vk::PipelineBindPoint::GRAPHICS => Some(Self::Graphics),
            vk::PipelineBindPoint::COMPUTE => Some(Self::Compute),
            vk::PipelineBindPoint::RAY_TRACING_KHR => Some(Self::RayTracing),
            _ => None,
        }
    }

    fn of_stages(stages: S) -> impl Iterator<Item = Self> {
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
        self.discards = false;
        self.is_fresh = false;
    }

    pub fn pipeline(&self) -> Option<&Program> {
        self.programs.first().filter(|program| program.0 == S::ALL)?.1.as_deref()
    }

    fn bind_program(&mut self, stages: S, program: Option<Option<Arc<Program>>>) {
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
    fn vacate(&mut self, layout: &PipelineLayout, index: usize) -> Option<BoundSet> {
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

    fn resolve(&mut self, recording: &mut CommandObserver, takes_whole: bool) {
        self.accesses.clear();
        self.unseen = Reasons::default();
        self.can_race = false;
        self.is_fresh = true;
        self.declared_at = usize::MAX;
        let fixed = self.pipeline().map(|pipeline| &pipeline.fixed);
        let discards = fixed.and_then(|fixed| fixed.discards).unwrap_or(self.discards);
        let is_in_order = fixed.is_some_and(|fixed| fixed.has_rasterization_order);
        self.drawn = fixed.filter(|_| !discards).map(|fixed| fixed.drawn()).unwrap_or_default();
        for (_, program) in &self.programs {
            self.unseen.add(
                program.as_ref().map_or(Unseen::UnknownShader.into(), |program| program.unseen),
            );
            let Some(program) = program else { continue };
            for used in program
                .uses
                .iter()
                .filter(|one| !discards || one.stage != vk::PipelineStageFlags2::FRAGMENT_SHADER)
            {
                let Some(Some(bound)) = self.sets.get(used.set as usize) else {
                    self.unseen.add(Unseen::UnknownSet);
                    continue;
                };
                let Some((Descriptor { ty, target }, dynamic)) =
                    bound.set.get(used.binding, used.element)
                else {
                    continue;
                };
                let usage = Use::new(used.stage, access_mask(ty, used.ops));
                let access = match target {
                    Target::Image(view, layout) => recording.view_access(
                        view,
                        if program.is_sure(used) { usage.in_layout(layout) } else { usage },
                    ),
                    Target::Buffer(buffer, offset, size) => {
                        let more = dynamic
                            .and_then(|index| bound.offsets.get(index))
                            .map_or(0, |more| u64::from(*more));
                        Some(part(buffer, usage, offset.saturating_add(more), size))
                    }
                };
                let Some(mut access) = access else { continue };
                if used.ops.are_atomic() {
                    access = access.atomic();
                } else if is_in_order {
                    access = access.in_rasterization_order();
                }
                let certainty = match program.is_sure(used) {
                    _ if takes_whole => Certainty::Descriptor,
                    true => Certainty::Likely,
                    false => Certainty::Possible,
                };
                let descriptor = observer::Descriptor { set: used.set, binding: used.binding };
                self.accesses.push(descriptor.of(certainty.of(access)));
                let reads_input = ty == Type::INPUT_ATTACHMENT && !is_in_order;
                let writes = used.ops.writes() && !used.ops.are_atomic();
                self.can_race |= writes || reads_input;
            }
        }
    }
}

impl Commands {
    pub fn bind_pipeline(&mut self, point: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
        if let Some(point) = Point::of(point) {
            self.points[point as usize]
                .bind_program(S::ALL, Some(self.device.shaders.pipelines.get(pipeline)));
        }
    }

    pub fn bind_shaders(&mut self, stages: &[S], shaders: &[vk::ShaderEXT]) {
        for (index, stage) in stages.iter().enumerate() {
            let shader = shaders.get(index).filter(|shader| **shader != vk::ShaderEXT::null());
            for point in Point::of_stages(*stage) {
                self.points[point as usize].bind_program(
                    *stage,
                    shader.map(|shader| self.device.shaders.objects.get(*shader)),
                );
            }
        }
    }

    pub fn set_discard(&mut self, discards: vk::Bool32) {
        let point = &mut self.points[Point::Graphics as usize];
        point.is_fresh &=
            std::mem::replace(&mut point.discards, discards != vk::FALSE) == point.discards;
    }

    pub fn bind_sets(
        &mut self,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first: u32,
        sets: &[vk::DescriptorSet],
        offsets: &[u32],
    ) {
        Point::of(point)
            .into_iter()
            .for_each(|point| self.bind_at(point, layout, first, sets, offsets));
    }

    pub fn bind_stage_sets(
        &mut self,
        stages: S,
        layout: vk::PipelineLayout,
        first: u32,
        sets: &[vk::DescriptorSet],
        offsets: &[u32],
    ) {
        Point::of_stages(stages)
            .for_each(|point| self.bind_at(point, layout, first, sets, offsets));
    }

    pub unsafe fn push(
        &mut self,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        index: u32,
        writes: &[vk::WriteDescriptorSet<'_>],
    ) {
        // SAFETY: the writes are the program's.
        unsafe { self.push_at(Point::of(point).into_iter(), layout, index, writes) }
    }

    pub unsafe fn push_to_stages(
        &mut self,
        stages: S,
        layout: vk::PipelineLayout,
        index: u32,
        writes: &[vk::WriteDescriptorSet<'_>],
    ) {
        // SAFETY: the writes are the program's.
        unsafe { self.push_at(Point::of_stages(stages), layout, index, writes) }
    }

    pub unsafe fn push_template(
        &mut self,
        template: vk::DescriptorUpdateTemplate,
        layout: vk::PipelineLayout,
        index: u32,
        data: *const c_void,
    ) {
        if let Some(template) = self.device.shaders.templates.get(template)
            && let Some(set) =
                Point::of(template.bind_point).and_then(|point| self.pushed(point, layout, index))
        {
            // SAFETY: the data is the program's.
            unsafe { self.device.shaders.write_template(&set, &template, data) };
        }
    }

    /// Declares all that a draw or a dispatch touches. Its descriptors are left out if it binds
    /// nothing new, and nothing has happened since the last.
    pub(super) fn run(&mut self, which: Point) {
        let point = &mut self.points[which as usize];
        if !point.is_fresh {
            point.resolve(&mut self.recording, self.device.instance.reporter.settings.shaders);
        }
        self.draws.count(point.unseen);
        if !point.unseen.is_empty() {
            self.recording.unseen_reads();
            self.draws.count_place(point.names.as_ref(), self.labels.last());
        }
        if !point.accesses.is_empty()
            && (point.can_race || point.declared_at != self.recording.position())
        {
            let is_same = point
                .names
                .as_ref()
                .zip(self.shaders.as_ref())
                .is_some_and(|(own, told)| Arc::ptr_eq(own, told));
            if !is_same {
                self.shaders.clone_from(&point.names);
                self.recording.set_shaders(point.names.clone());
            }
            self.accesses.all.extend(&point.accesses);
        }
        let drawn = point.drawn;
        self.declare();
        self.recording.drawn(drawn);
        self.points[which as usize].declared_at = self.recording.position();
    }

    fn bind_at(
        &mut self,
        point: Point,
        layout: vk::PipelineLayout,
        first: u32,
        sets: &[vk::DescriptorSet],
        mut offsets: &[u32],
    ) {
        let point = &mut self.points[point as usize];
        let shaders = &self.device.shaders;
        let Some(layout) = shaders.layouts.get(layout) else {
            point.is_fresh = false;
            return point.sets.clear();
        };
        for (index, handle) in (first as usize..layout.sets.len()).zip(sets) {
            point.vacate(&layout, index);
            point.sets[index] = shaders.sets.get(*handle).map(|set| {
                let own = offsets.split_off(..set.layout.dynamic_count).unwrap_or_default();
                BoundSet {
                    set,
                    offsets: own.into(),
                    compatibility: layout.sets[index].1,
                    is_pushed: false,
                }
            });
        }
    }

    unsafe fn push_at(
        &mut self,
        points: impl Iterator<Item = Point>,
        layout: vk::PipelineLayout,
        index: u32,
        writes: &[vk::WriteDescriptorSet<'_>],
    ) {
        for point in points {
            let Some(set) = self.pushed(point, layout, index) else { continue };
            // SAFETY: the writes are the program's.
            writes.iter().for_each(|write| unsafe { self.device.shaders.write(&set, write) });
        }
    }

    /// The set that takes a push. It keeps the earlier pushes, unless it is disturbed.
    fn pushed(&mut self, point: Point, layout: vk::PipelineLayout, index: u32) -> Option<Arc<Set>> {
        let point = &mut self.points[point as usize];
        let index = index as usize;
        let Some(layout) =
            self.device.shaders.layouts.get(layout).filter(|layout| index < layout.sets.len())
        else {
            point.is_fresh = false;
            point.sets.clear();
            return None;
        };
        let old = point.vacate(&layout, index);
        let (own, compatibility) = &layout.sets[index];
        let own = own.as_ref()?;
        let set = old
            .filter(|old| old.is_pushed && old.set.layout.is_like(own))
            .map_or_else(|| Arc::new(Set::new(Arc::clone(own))), |old| old.set);
        point.sets[index] = Some(BoundSet {
            set: Arc::clone(&set),
            offsets: SmallVec::new(),
            compatibility: *compatibility,
            is_pushed: true,
        });
        Some(set)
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
