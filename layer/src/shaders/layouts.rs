//! Set layouts and pipeline layouts.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use ash::vk::{self, DescriptorBindingFlags as Flags, DescriptorType as Type};
use rustc_hash::FxHasher;
use vk_barrier::pointers::{array, find};

use super::Shaders;

pub(crate) struct SetLayout {
    /// By rising number.
    pub bindings: Vec<Binding>,
    pub dynamic_count: usize,
    /// Equal for layouts that are defined alike.
    hash: u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Binding {
    pub number: u32,
    pub count: u32,
    /// The place of its first descriptor among those of a set. `None` if they are of no image and
    /// no buffer, and so are not kept.
    pub first_place: Option<usize>,
    pub flags: Flags,
    /// Whether its descriptors are in a descriptor buffer, where we cannot read them.
    pub is_in_buffer: bool,
    /// The index of its first dynamic offset, if it has any.
    pub first_dynamic: Option<usize>,
}

pub(crate) struct PipelineLayout {
    /// Each with a number that is equal for layouts that are compatible up to there.
    pub sets: Vec<(Option<Arc<SetLayout>>, Option<u64>)>,
}

impl Binding {
    /// Whether it may be written while a submission uses its set.
    pub fn may_change_in_flight(&self) -> bool {
        self.flags.intersects(Flags::UPDATE_AFTER_BIND | Flags::UPDATE_UNUSED_WHILE_PENDING)
    }
}

impl SetLayout {
    pub fn is_like(&self, other: &Self) -> bool {
        self.hash == other.hash
    }

    pub fn position(&self, number: u32) -> Option<usize> {
        self.bindings.binary_search_by_key(&number, |binding| binding.number).ok()
    }

    pub fn binding(&self, number: u32) -> Option<&Binding> {
        self.bindings.get(self.position(number)?)
    }
}

impl Shaders {
    pub unsafe fn add_set_layout(
        &self,
        handle: vk::DescriptorSetLayout,
        info: &vk::DescriptorSetLayoutCreateInfo<'_>,
    ) {
        // SAFETY: the pointers are the program's.
        let (given, flags) = unsafe {
            let flags = find::<vk::DescriptorSetLayoutBindingFlagsCreateInfo<'_>>(info.p_next);
            (
                array(info.p_bindings, info.binding_count),
                flags.map_or(&[][..], |all| array(all.p_binding_flags, all.binding_count)),
            )
        };
        let mut given: Vec<_> = given
            .iter()
            .zip(flags.iter().copied().chain(std::iter::repeat(Flags::empty())))
            .collect();
        given.retain(|one| one.0.descriptor_count > 0);
        given.sort_by_key(|one| one.0.binding);
        let mut hasher = FxHasher::default();
        let mut kept_count = 0usize;
        let mut dynamic_count = 0usize;
        let bindings = given.iter().map(|(one, flags)| {
            let ty = one.descriptor_type;
            let count = one.descriptor_count;
            (one.binding, ty, count, one.stage_flags).hash(&mut hasher);
            let take =
                |next: &mut usize| std::mem::replace(next, next.saturating_add(count as usize));
            let is_kept = !matches!(
                ty,
                Type::SAMPLER | Type::INLINE_UNIFORM_BLOCK | Type::ACCELERATION_STRUCTURE_NV
            );
            let is_dynamic =
                matches!(ty, Type::UNIFORM_BUFFER_DYNAMIC | Type::STORAGE_BUFFER_DYNAMIC);
            Binding {
                number: one.binding,
                count,
                first_place: is_kept.then(|| take(&mut kept_count)),
                flags: *flags,
                is_in_buffer: info
                    .flags
                    .contains(vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT),
                first_dynamic: is_dynamic.then(|| take(&mut dynamic_count)),
            }
        });
        let bindings = bindings.collect();
        self.set_layouts
            .insert(handle, Arc::new(SetLayout { bindings, dynamic_count, hash: hasher.finish() }));
    }

    pub unsafe fn add_pipeline_layout(
        &self,
        handle: vk::PipelineLayout,
        info: &vk::PipelineLayoutCreateInfo<'_>,
    ) {
        // SAFETY: the pointers are the program's.
        let (sets, ranges) = unsafe {
            (
                array(info.p_set_layouts, info.set_layout_count),
                array(info.p_push_constant_ranges, info.push_constant_range_count),
            )
        };
        let is_independent =
            info.flags.contains(vk::PipelineLayoutCreateFlags::INDEPENDENT_SETS_EXT);
        self.layouts.insert(
            handle,
            Arc::new(self.pipeline_layout(sets, (!is_independent).then_some(ranges))),
        );
    }

    /// Without `ranges`, nothing is said of what it is compatible with.
    pub(super) fn pipeline_layout(
        &self,
        sets: &[vk::DescriptorSetLayout],
        ranges: Option<&[vk::PushConstantRange]>,
    ) -> PipelineLayout {
        let mut hasher = FxHasher::default();
        ranges
            .into_iter()
            .flatten()
            .for_each(|range| (range.stage_flags, range.offset, range.size).hash(&mut hasher));
        let sets = sets.iter().map(|set| {
            let layout = self.set_layouts.get(*set);
            layout.as_ref().map(|layout| layout.hash).hash(&mut hasher);
            (layout, ranges.map(|_| hasher.finish()))
        });
        PipelineLayout { sets: sets.collect() }
    }
}
