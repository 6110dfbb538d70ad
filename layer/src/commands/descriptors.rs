//! The commands that bind shaders, descriptors and push constants.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, ShaderStageFlags as S};
use smallvec::SmallVec;
use vk_barrier::pointers::array;
use vk_barrier::rules::Stages;

use super::Commands;
use super::bind_points::{BoundSet, Context, Point};
use crate::shaders::Set;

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

    pub unsafe fn push_constants(
        &mut self,
        stages: S,
        offset: u32,
        size: u32,
        values: *const c_void,
    ) {
        // SAFETY: the values are the program's, and have that size.
        let bytes = unsafe { array(values.cast::<u8>(), size) };
        Point::of_stages(stages)
            .for_each(|point| self.points[point as usize].push_constants(offset, bytes));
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
            point.resolve(&mut Context {
                tracker: &self.device.tracker,
                recording: &mut self.recording,
                references: &mut self.references,
                takes_whole: self.device.instance.reporter.settings.shaders,
            });
            self.references.may_write_unseen |= point.may_write_unseen;
        }
        self.draws.count(point.unseen);
        if !point.unseen.is_empty() {
            self.draws.count_place(point.names.as_ref(), self.labels.last());
        }
        if !(point.accesses.is_empty() && point.late.is_empty())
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
            if !point.late.is_empty() {
                let late = &mut self.references.late;
                self.recording.late_uses(late.len()..late.len() + point.late.len());
                late.extend(&point.late);
            }
        }
        let drawn = point.drawn;
        let stages = Stages::from_raw(point.stages.as_raw());
        let reads_more = point.has_open_array || !point.unseen.is_empty();
        self.declare();
        self.recording.drawn(drawn);
        if reads_more {
            self.recording.unseen_reads();
            self.accesses.add_unseen(stages);
        }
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
            self.references.add(*handle);
            point.vacate(&layout, index);
            point.sets[index] = shaders.sets.get(*handle).map(|set| {
                let own = offsets.split_off(..set.layout.dynamic_count).unwrap_or_default();
                BoundSet {
                    set,
                    offsets: own.into(),
                    compatibility: layout.sets[index].1,
                    handle: *handle,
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
            .filter(|old| old.handle == vk::DescriptorSet::null() && old.set.layout.is_like(own))
            .map_or_else(|| Arc::new(Set::new(Arc::clone(own))), |old| old.set);
        point.sets[index] = Some(BoundSet {
            set: Arc::clone(&set),
            offsets: SmallVec::new(),
            compatibility: *compatibility,
            handle: vk::DescriptorSet::null(),
        });
        Some(set)
    }
}
