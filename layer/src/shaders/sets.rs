//! Descriptor sets, and the ways to write them.

use std::ffi::c_void;
use std::sync::{Arc, Mutex};

use ash::vk::{self, DescriptorType as Type};
use rustc_hash::FxHashMap;
use vk_barrier::pointers::{array, find};

use super::Shaders;
use super::layouts::SetLayout;
use crate::table::lock;

/// The descriptors at the places below this are kept in an array.
const FIRST_PLACES: usize = 256;

pub(crate) struct Set {
    pub layout: Arc<SetLayout>,
    kept: Mutex<Kept>,
}

/// The descriptors that have been written. Those that have not take no memory, however many.
#[derive(Default)]
struct Kept {
    first: Vec<Option<Descriptor>>,
    others: FxHashMap<usize, Descriptor>,
}

#[derive(Clone, Copy)]
pub(crate) struct Descriptor {
    pub ty: Type,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub(crate) enum Target {
    Image(vk::ImageView, vk::ImageLayout),
    /// With an offset and a size.
    Buffer(vk::Buffer, u64, u64),
    /// The same through a view.
    Texels(vk::BufferView, vk::Buffer, u64, u64),
}

pub(crate) struct Template {
    pub entries: Vec<vk::DescriptorUpdateTemplateEntry>,
    pub bind_point: vk::PipelineBindPoint,
}

impl Set {
    pub fn new(layout: Arc<SetLayout>) -> Self {
        Self { layout, kept: Mutex::default() }
    }

    /// A descriptor, with the index of its dynamic offset if it has one.
    pub fn get(&self, binding: u32, element: u32) -> Option<(Descriptor, Option<usize>)> {
        let binding = self.layout.binding(binding).filter(|binding| element < binding.count)?;
        let at = |first: usize| first.saturating_add(element as usize);
        Some((lock(&self.kept).get(at(binding.first_place?))?, binding.first_dynamic.map(at)))
    }

    /// Where it keeps each of `count` descriptors. A run goes on into the next bindings.
    fn places(&self, binding: u32, first: u32, count: u32) -> impl Iterator<Item = Option<usize>> {
        let bindings = self
            .layout
            .position(binding)
            .map_or(&[][..], |position| &self.layout.bindings[position..]);
        // Bindings that a run spans have the same type, so one that starts unkept stays so.
        let is_kept = bindings.first().is_some_and(|binding| binding.first_place.is_some());
        let mut skipped = first;
        let all = bindings.iter().flat_map(move |binding| {
            let elements = skipped.min(binding.count)..binding.count;
            skipped = skipped.saturating_sub(binding.count);
            elements.map(|element| binding.first_place?.checked_add(element as usize))
        });
        all.take(if is_kept { count as usize } else { 0 })
    }

    fn write(
        &self,
        (binding, first, count): (u32, u32, u32),
        mut descriptor: impl FnMut(usize) -> Option<Descriptor>,
    ) {
        let mut kept = lock(&self.kept);
        for (index, place) in self.places(binding, first, count).enumerate() {
            if let Some(place) = place {
                kept.set(place, descriptor(index));
            }
        }
    }
}

impl Kept {
    fn get(&self, place: usize) -> Option<Descriptor> {
        if place < FIRST_PLACES {
            *self.first.get(place)?
        } else {
            self.others.get(&place).copied()
        }
    }

    fn set(&mut self, place: usize, descriptor: Option<Descriptor>) {
        match descriptor {
            _ if place < FIRST_PLACES => {
                self.first.resize(self.first.len().max(place + 1), None);
                self.first[place] = descriptor;
            }
            Some(descriptor) => _ = self.others.insert(place, descriptor),
            None => _ = self.others.remove(&place),
        }
    }
}

impl Shaders {
    pub fn add_sets(
        &self,
        pool: vk::DescriptorPool,
        sets: &[vk::DescriptorSet],
        layouts: &[vk::DescriptorSetLayout],
    ) {
        for (set, layout) in sets
            .iter()
            .zip(layouts)
            .filter_map(|(set, layout)| Some((*set, self.set_layouts.get(*layout)?)))
        {
            self.sets.insert(set, Arc::new(Set::new(layout)));
        }
        self.pools.change(|pools| pools.entry(pool).or_default().extend(sets));
    }

    pub fn remove_sets(&self, pool: vk::DescriptorPool, sets: &[vk::DescriptorSet]) {
        for set in sets {
            self.sets.remove(*set);
            self.pools.change(|pools| pools.get_mut(&pool).map(|own| own.remove(set)));
        }
    }

    /// Gives the sets that it had.
    pub fn empty_pool(&self, pool: vk::DescriptorPool) -> rustc_hash::FxHashSet<vk::DescriptorSet> {
        let own = self.pools.remove(pool).unwrap_or_default();
        self.sets.change(|sets| own.iter().for_each(|set| drop(sets.remove(set))));
        own
    }

    pub unsafe fn write(&self, set: &Set, write: &vk::WriteDescriptorSet<'_>) {
        let (first, stride) = match shape(write.descriptor_type) {
            Some(Shape::Image) => (write.p_image_info.cast(), size_of::<vk::DescriptorImageInfo>()),
            Some(Shape::Buffer) => {
                (write.p_buffer_info.cast(), size_of::<vk::DescriptorBufferInfo>())
            }
            Some(Shape::Texels) => (write.p_texel_buffer_view.cast(), size_of::<vk::BufferView>()),
            Some(Shape::Structure) => {
                // SAFETY: the chain is the program's.
                let own = unsafe {
                    find::<vk::WriteDescriptorSetAccelerationStructureKHR<'_>>(write.p_next)
                };
                (
                    own.map_or(std::ptr::null(), |own| own.p_acceleration_structures.cast()),
                    size_of::<vk::AccelerationStructureKHR>(),
                )
            }
            None => (std::ptr::null(), 0),
        };
        let run = (write.dst_binding, write.dst_array_element, write.descriptor_count);
        // SAFETY: the array of this type has that many elements.
        set.write(run, |index| unsafe {
            self.descriptor(write.descriptor_type, first, index * stride)
        });
    }

    pub fn copy(&self, copy: &vk::CopyDescriptorSet<'_>) {
        let (from, Some(to)) = (self.sets.get(copy.src_set), self.sets.get(copy.dst_set)) else {
            return;
        };
        let copied: Vec<_> = from.map_or(Vec::new(), |from| {
            let kept = lock(&from.kept);
            from.places(copy.src_binding, copy.src_array_element, copy.descriptor_count)
                .map(|place| kept.get(place?))
                .collect()
        });
        to.write((copy.dst_binding, copy.dst_array_element, copy.descriptor_count), |index| {
            *copied.get(index)?
        });
    }

    pub unsafe fn add_template(
        &self,
        handle: vk::DescriptorUpdateTemplate,
        info: &vk::DescriptorUpdateTemplateCreateInfo<'_>,
    ) {
        // SAFETY: the pointer is the program's.
        let entries =
            unsafe { array(info.p_descriptor_update_entries, info.descriptor_update_entry_count) }
                .to_vec();
        self.templates
            .insert(handle, Arc::new(Template { entries, bind_point: info.pipeline_bind_point }));
    }

    pub unsafe fn write_template(&self, set: &Set, template: &Template, data: *const c_void) {
        for entry in &template.entries {
            let run = (entry.dst_binding, entry.dst_array_element, entry.descriptor_count);
            // SAFETY: the template says where in the data each descriptor is.
            set.write(run, |index| unsafe {
                self.descriptor(entry.descriptor_type, data, entry.offset + index * entry.stride)
            });
        }
    }

    /// Unless `start` is null, the info for a descriptor of this type must be at that offset.
    unsafe fn descriptor(
        &self,
        ty: Type,
        start: *const c_void,
        offset: usize,
    ) -> Option<Descriptor> {
        let at = (!start.is_null()).then(|| start.wrapping_byte_add(offset))?;
        // SAFETY: the caller vouches for it.
        let target = unsafe {
            match shape(ty)? {
                Shape::Image => {
                    let info = at.cast::<vk::DescriptorImageInfo>().read_unaligned();
                    Target::Image(info.image_view, info.image_layout)
                }
                Shape::Buffer => {
                    let info = at.cast::<vk::DescriptorBufferInfo>().read_unaligned();
                    Target::Buffer(info.buffer, info.offset, info.range)
                }
                Shape::Texels => {
                    let view = at.cast::<vk::BufferView>().read_unaligned();
                    let (buffer, offset, size) = self.texel_views.get(view)?;
                    Target::Texels(view, buffer, offset, size)
                }
                Shape::Structure => {
                    let storage = self
                        .stored
                        .structures
                        .get(at.cast::<vk::AccelerationStructureKHR>().read_unaligned())?;
                    Target::Buffer(storage.buffer, storage.offset, storage.size)
                }
            }
        };
        Some(Descriptor { ty, target })
    }
}

/// Which info describes a descriptor.
enum Shape {
    Image,
    Buffer,
    Texels,
    Structure,
}

fn shape(ty: Type) -> Option<Shape> {
    match ty {
        Type::COMBINED_IMAGE_SAMPLER
        | Type::SAMPLED_IMAGE
        | Type::STORAGE_IMAGE
        | Type::INPUT_ATTACHMENT => Some(Shape::Image),
        Type::UNIFORM_BUFFER
        | Type::STORAGE_BUFFER
        | Type::UNIFORM_BUFFER_DYNAMIC
        | Type::STORAGE_BUFFER_DYNAMIC => Some(Shape::Buffer),
        Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => Some(Shape::Texels),
        Type::ACCELERATION_STRUCTURE_KHR => Some(Shape::Structure),
        _ => None,
    }
}
