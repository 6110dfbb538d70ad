//! Finds the device or the command buffer of a call, and keeps a bug of ours from the program.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed};

use ash::vk::{self, Handle as _};

use crate::calls::Call;
use crate::commands::{self, CommandBuffer, Commands, GENERATION};
use crate::device::Device;
use crate::table::{Table, lock};

pub(crate) static DEVICES: Table<Key, Arc<Device>> = Table::new();

/// What an instance shares with its physical devices, and a device with its queues and buffers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Key(usize);

/// A command buffer, and the [`GENERATION`] in which it was looked up.
#[derive(Clone, Copy)]
struct Recent(usize, u64, *const CommandBuffer);

thread_local! {
    /// It has no destructor, which would keep the library from being unloaded.
    #[allow(clippy::missing_const_for_thread_local, reason = "clippy overlooks `const` for MinGW")]
    static RECENT: Cell<[Recent; 2]> = const { Cell::new([Recent(0, 0, std::ptr::null()); 2]) };
}

impl Key {
    /// `handle` must be null, or a dispatchable handle that is alive.
    pub unsafe fn of(handle: usize) -> Self {
        // SAFETY: the loader starts each such object with a pointer to its table of functions.
        Self(if handle == 0 { 0 } else { unsafe { *(handle as *const usize) } })
    }
}

/// Runs the hook of a call on a device or a queue, and gives the next layer's function. The call
/// gets its `number` unless it has one.
#[inline]
pub(crate) unsafe fn on_device(
    handle: usize,
    slot: usize,
    name: &'static str,
    number: &mut u32,
    hook: impl FnOnce(&mut Call<'_>) -> Option<()>,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the handle is the program's.
    let device = DEVICES.get(unsafe { Key::of(handle) })?;
    if *number == 0 {
        *number = device.count(slot);
    }
    guard(&device, name, || {
        Call::run(&device, name, *number, |call| hook(call).unwrap_or_default())
    });
    device.next[slot]
}

/// The same for a command buffer. Two threads that record share nothing here that they write.
#[inline]
pub(crate) unsafe fn on_commands(
    handle: usize,
    slot: usize,
    name: &'static str,
    hook: impl FnOnce(&mut Commands) -> Option<()>,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: no command buffer has been freed since the look-up, and the program may not free
    // this one during the call.
    match unsafe { find(handle).as_ref() } {
        Some(CommandBuffer { device, commands }) => {
            guard(device, name, || {
                lock(commands).record(slot, name, |commands| hook(commands).unwrap_or_default())
            });
            device.next[slot]
        }
        // SAFETY: the handle is the program's.
        None => DEVICES.get(unsafe { Key::of(handle) })?.next[slot],
    }
}

fn find(handle: usize) -> *const CommandBuffer {
    let generation = GENERATION.load(Acquire);
    let recent = RECENT.get();
    recent
        .iter()
        .find(|one| (one.0, one.1) == (handle, generation))
        .map(|one| one.2)
        .unwrap_or_else(|| {
            let Some(found) = commands::ALL.get(vk::CommandBuffer::from_raw(handle as u64)) else {
                return std::ptr::null();
            };
            RECENT.set([Recent(handle, generation, Arc::as_ptr(&found)), recent[0]]);
            Arc::as_ptr(&found)
        })
}

#[inline]
pub(crate) fn guard(device: &Device, name: &'static str, run: impl FnOnce()) {
    if !device.is_off.load(Relaxed)
        && let Err(panic) = catch_unwind(AssertUnwindSafe(run))
    {
        turn_off(device, name, &*panic);
    }
}

#[cold]
fn turn_off(device: &Device, name: &'static str, panic: &(dyn std::any::Any + Send)) {
    let text = panic
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(panic.downcast_ref::<&str>().copied());
    if !device.is_off.swap(true, Relaxed) {
        let _ = catch_unwind(AssertUnwindSafe(|| {
            device.instance.reporter.confess(name, text.unwrap_or("a panic"))
        }));
    }
}
