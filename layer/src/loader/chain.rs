//! The chain of layers: how we find the next one, and the instance of a handle.

use std::ffi::{CStr, c_int, c_void};
use std::sync::Arc;

use ash::vk;
use vk_barrier::pointers;

use crate::device::{Instance, cast};
use crate::dispatch::Key;
use crate::table::Table;

pub(super) type Allocator<'a> = *const vk::AllocationCallbacks<'a>;

pub(super) const FAILED: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

pub(super) static INSTANCES: Table<Key, Arc<Instance>> = Table::new();

/// The start of `VkLayerInstanceCreateInfo` and of `VkLayerDeviceCreateInfo`.
#[repr(C)]
struct LayerInfo<T> {
    s_type: vk::StructureType,
    p_next: *const c_void,
    /// 0 if `link` is one.
    function: c_int,
    link: *const Link<T>,
}

/// The start of `VkLayerInstanceLink` or of `VkLayerDeviceLink`.
#[derive(Clone, Copy)]
#[repr(C)]
struct Link<T> {
    next: *const Link<T>,
    functions: T,
}

/// Takes our link out of the loader's list in this chain, so that the next layer finds its own.
/// `T` must be the first of the functions that such a link has.
pub(super) unsafe fn advance<T: Copy>(
    chain: *const c_void,
    s_type: vk::StructureType,
) -> Option<T> {
    // SAFETY: the chain is the loader's, which lets a layer change this struct.
    unsafe {
        let mut infos = pointers::links(chain)
            .filter(|link| link.s_type == s_type)
            .map(|link| link.start.cast::<LayerInfo<T>>().cast_mut());
        let info = infos.find(|info| (**info).function == 0)?;
        let link = *(*info).link.as_ref()?;
        (*info).link = link.next;
        Some(link.functions)
    }
}

/// `handle` must be null or alive.
pub(super) unsafe fn key(handle: impl vk::Handle) -> Key {
    // SAFETY: the caller vouches for it.
    unsafe { Key::of(handle.as_raw() as usize) }
}

/// The instance of an instance or a physical device, which must be null or alive.
pub(super) unsafe fn find(handle: impl vk::Handle) -> Option<Arc<Instance>> {
    // SAFETY: the caller vouches for it.
    INSTANCES.get(unsafe { key(handle) })
}

/// A function of the next layer. `F` must be its type.
pub(super) unsafe fn next<F: Copy>(instance: &Instance, name: &CStr) -> Option<F> {
    // SAFETY: the instance is alive, and the caller vouches for the type.
    unsafe {
        (instance.next_address)(instance.handle, name.as_ptr()).map(|function| cast(function))
    }
}
