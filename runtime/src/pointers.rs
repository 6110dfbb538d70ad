//! All reading of Vulkan's raw pointers.
//!
//! Every function here has one contract: the pointer is null, or points to what Vulkan says it
//! does, and that stays unchanged for `'a`.
#![allow(
    missing_docs,
    missing_debug_implementations,
    clippy::missing_safety_doc,
    reason = "it is hidden, and has the one contract"
)]

use std::ffi::{CStr, c_char, c_void};

use ash::vk;

use crate::convert::structure_type;
use crate::rules::{Chain, Record};

/// A longer chain is taken for a loop, and cut off. A loop still shows, as a repeated struct.
const MAX_CHAIN: usize = 1024;

/// One struct of a `pNext` chain.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    /// Not a reference, which would give leave to read only the header.
    pub start: *const vk::BaseInStructure<'a>,
    pub p_next: *const c_void,
    pub s_type: vk::StructureType,
}

/// A null array is empty, whatever its count.
#[inline]
pub unsafe fn array<'a, T>(first: *const T, count: u32) -> &'a [T] {
    // SAFETY: the module's contract.
    if first.is_null() { &[] } else { unsafe { std::slice::from_raw_parts(first, count as usize) } }
}

/// The three arrays of a dependency.
#[inline]
pub unsafe fn barriers<'a>(
    info: &vk::DependencyInfo<'a>,
) -> (
    &'a [vk::MemoryBarrier2<'a>],
    &'a [vk::BufferMemoryBarrier2<'a>],
    &'a [vk::ImageMemoryBarrier2<'a>],
) {
    // SAFETY: the module's contract.
    unsafe {
        (
            array(info.p_memory_barriers, info.memory_barrier_count),
            array(info.p_buffer_memory_barriers, info.buffer_memory_barrier_count),
            array(info.p_image_memory_barriers, info.image_memory_barrier_count),
        )
    }
}

pub unsafe fn optional<'a, T>(pointer: *const T) -> Option<&'a T> {
    // SAFETY: the module's contract.
    unsafe { pointer.as_ref() }
}

/// A name that is null or not UTF-8 is no name that the registry has.
pub unsafe fn name<'a>(text: *const c_char) -> Option<&'a str> {
    // SAFETY: the module's contract.
    if text.is_null() { None } else { unsafe { CStr::from_ptr(text) }.to_str().ok() }
}

pub unsafe fn links<'a>(p_next: *const c_void) -> impl Iterator<Item = Link<'a>> {
    let mut start = p_next.cast::<vk::BaseInStructure<'a>>();
    let mut left = MAX_CHAIN;
    std::iter::from_fn(move || {
        left = left.checked_sub(1)?;
        // SAFETY: the module's contract, and every chained struct starts with this header.
        let header = unsafe { start.as_ref() }?;
        let p_next = header.p_next.cast();
        let s_type = header.s_type;
        Some(Link { start: std::mem::replace(&mut start, header.p_next), p_next, s_type })
    })
}

/// The first `T` in a chain.
pub unsafe fn find<'a, T: vk::TaggedStructure>(p_next: *const c_void) -> Option<&'a T> {
    // SAFETY: the module's contract.
    let link = unsafe { links(p_next) }.find(|link| link.s_type == T::STRUCTURE_TYPE)?;
    // SAFETY: its sType says that it is a `T`.
    Some(unsafe { &*link.start.cast() })
}

/// The view mask of each subpass, from the chain of a `VkRenderPassCreateInfo`.
pub(crate) unsafe fn view_masks<'a>(p_next: *const c_void) -> &'a [u32] {
    // SAFETY: the module's contract.
    unsafe {
        let views = find::<vk::RenderPassMultiviewCreateInfo<'_>>(p_next);
        views.map_or(&[], |views| array(views.p_view_masks, views.subpass_count))
    }
}

/// Gives `take` the four masks of the struct at `at` if it has them, and of each in its arrays.
pub(crate) unsafe fn masks(record: &Record, at: *const u8, take: &mut dyn FnMut([u64; 4])) {
    let find = |name| record.fields.iter().find(|field| field.name == name);
    // SAFETY: the module's contract, and the record says where each member is and how large.
    unsafe {
        if let [Some(a), Some(b), Some(c), Some(d)] =
            ["srcStageMask", "srcAccessMask", "dstStageMask", "dstAccessMask"]
                .map(|name| find(name).filter(|field| field.size == 8))
        {
            take([a, b, c, d].map(|field| at.add(field.offset).cast::<u64>().read_unaligned()));
        }
        for field in record.fields {
            if let (Some(inner), Some(count)) = (field.record, field.count.and_then(find)) {
                let first = at.add(field.offset).cast::<*const u8>().read();
                let count = at.add(count.offset).cast::<u32>().read();
                (0..if first.is_null() { 0 } else { count as usize })
                    .for_each(|index| masks(inner, first.add(index * inner.size), take));
            }
        }
    }
}

/// Which structs a chain has.
pub(crate) unsafe fn chain(p_next: *const c_void) -> Chain {
    let mut chain = Chain::EMPTY;
    // SAFETY: the module's contract.
    for link in unsafe { links(p_next) } {
        chain = chain.with(structure_type(link.s_type));
    }
    chain
}

impl Link<'_> {
    /// Element `index` of the run of `T` after the header. The struct must have that many.
    pub unsafe fn member<T: Copy>(self, index: usize) -> T {
        // SAFETY: the caller knows the struct from its sType.
        unsafe { self.start.add(1).cast::<T>().add(index).read_unaligned() }
    }
}

/// Element `index` of the core features, if there are that many.
pub(crate) fn core_feature(
    features: &vk::PhysicalDeviceFeatures,
    index: usize,
) -> Option<vk::Bool32> {
    let count = size_of::<vk::PhysicalDeviceFeatures>() / size_of::<vk::Bool32>();
    // SAFETY: the struct is `repr(C)` and has nothing but `VkBool32` members.
    unsafe { array(std::ptr::from_ref(features).cast(), count as u32) }.get(index).copied()
}
