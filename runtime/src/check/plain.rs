//! The first look at a pipeline barrier, which settles the usual call in a few nanoseconds.
//!
//! It says yes only to a valid call. It also says no to one with a `pNext` chain, in an unusual
//! setting, or that meets a `rare` condition of `stated.rules`; those get a closer look.
//!
//! The inputs never exist in memory: everything is inlined around them, and the optimiser keeps
//! the few fields that are read in registers.

use ash::vk;

use super::checker::Setting;
use super::members::{self, Members, NO_IMAGE, Resource};
use super::profile::Family;
use crate::rules::{ImageScreen, Inputs, Known, Owner, Part, Scene};
use crate::{Barriers, Resources, pointers};

/// The arguments of one of the two commands.
trait Call: Copy {
    const OWNER: Owner;

    fn load(self, it: &mut Inputs);
}

/// The arrays of `info` must be null or valid.
#[inline(always)]
pub(super) unsafe fn second<R: Resources>(
    setting: &Setting<'_>,
    resources: &R,
    command_buffer: u64,
    info: &vk::DependencyInfo<'_>,
) -> bool {
    let family = setting.family;
    if !(setting.is_plain && info.p_next.is_null() && own(family, command_buffer, info)) {
        return false;
    }
    // SAFETY: the caller vouches for the arrays.
    unsafe {
        // Most calls have one barrier, and are spared the loops.
        match (
            info.memory_barrier_count,
            info.buffer_memory_barrier_count,
            info.image_memory_barrier_count,
        ) {
            (1, 0, 0) => array(family, resources, info, (info.p_memory_barriers, 1)),
            (0, 0, 1) => array(family, resources, info, (info.p_image_memory_barriers, 1)),
            _ => arrays(family, resources, info),
        }
    }
}

/// The arrays of `info` must be null or valid.
#[inline(never)]
unsafe fn arrays<R: Resources>(
    family: &Family,
    resources: &R,
    info: &vk::DependencyInfo<'_>,
) -> bool {
    let memory = (info.p_memory_barriers, info.memory_barrier_count);
    let buffers = (info.p_buffer_memory_barriers, info.buffer_memory_barrier_count);
    let images = (info.p_image_memory_barriers, info.image_memory_barrier_count);
    // SAFETY: the caller vouches for the arrays.
    unsafe {
        array(family, resources, info, memory)
            && array(family, resources, info, buffers)
            && array(family, resources, info, images)
    }
}

#[inline(always)]
pub(super) fn original<R: Resources>(
    setting: &Setting<'_>,
    resources: &R,
    command_buffer: u64,
    call: (vk::DependencyFlags, &Barriers<'_>),
) -> bool {
    let (family, Barriers { memory, buffers, images, .. }) = (setting.family, *call.1);
    setting.is_plain
        && own(family, command_buffer, call)
        && each(family, resources, call, memory)
        && each(family, resources, call, buffers)
        && each(family, resources, call, images)
}

#[inline(always)]
fn own<C: Call>(family: &Family, command_buffer: u64, call: C) -> bool {
    let mut it = inputs(family, call);
    it.command_buffer = command_buffer;
    passes::<C>(family, Part::Own, &it, NO_IMAGE)
}

/// The array must be null or valid.
#[inline(always)]
unsafe fn array<C: Call, B: Members, R: Resources>(
    family: &Family,
    resources: &R,
    call: C,
    (first, count): (*const B, u32),
) -> bool {
    // SAFETY: the caller vouches for the array.
    count == 0
        || !first.is_null()
            && each(family, resources, call, unsafe { pointers::array(first, count) })
}

#[inline(always)]
fn each<C: Call, B: Members, R: Resources>(
    family: &Family,
    resources: &R,
    call: C,
    barriers: &[B],
) -> bool {
    for barrier in barriers {
        let is_valid = match B::PART {
            Part::Memory => one(family, call, barrier, NO_IMAGE, |_| ()),
            _ => on_resource(family, resources, call, barrier),
        };
        if !is_valid {
            return false;
        }
    }
    true
}

/// A function of its own, so that a call site does not grow by its code, and no loop around it
/// loads the device's fields ahead for what is mostly one barrier.
#[inline(never)]
fn on_resource<C: Call, B: Members, R: Resources>(
    family: &Family,
    resources: &R,
    call: C,
    barrier: &B,
) -> bool {
    // A test in each branch lets the optimiser fit it to what is known.
    match barrier.resource() {
        Resource::Image(image, range) => {
            if let Some(facts) = resources.image(image, range) {
                return one(family, call, barrier, &facts.screen, |it| facts.load(it));
            }
        }
        Resource::Buffer(buffer) => {
            if let Some(facts) = resources.buffer(buffer) {
                return one(family, call, barrier, NO_IMAGE, |it| facts.load(it));
            }
        }
        Resource::None => {}
    }
    one(family, call, barrier, NO_IMAGE, |_| ())
}

#[inline(always)]
fn one<C: Call, B: Members>(
    family: &Family,
    call: C,
    barrier: &B,
    image: &ImageScreen,
    facts: impl FnOnce(&mut Inputs),
) -> bool {
    let mut it = inputs(family, call);
    barrier.load(&mut it);
    facts(&mut it);
    barrier.p_next().is_null() && passes::<C>(family, B::PART, &it, image)
}

#[inline(always)]
fn passes<C: Call>(family: &Family, part: Part, it: &Inputs, image: &ImageScreen) -> bool {
    family.screen.passes::<false>((C::OWNER, part), it, image, Scene::new(&family.device, &[]))
}

/// The call in the usual setting: recording on one device, outside a render pass. What is valid
/// there is valid with any of these facts unknown too.
#[inline(always)]
fn inputs<C: Call>(family: &Family, call: C) -> Inputs {
    let mut it = Inputs::EMPTY;
    let of_commands =
        Known::RECORDING.union(Known::SUSPENSION).union(Known::TILING).union(Known::DEVICE_MASK);
    it.known = of_commands.union(Known::DEVICE).union(Known::QUEUE).union(Known::RENDER_PASS);
    it.device_queue_families = family.inputs.device_queue_families;
    it.device_physical_devices = family.inputs.device_physical_devices;
    it.queue_family = family.inputs.queue_family;
    it.queue_flags = family.inputs.queue_flags;
    it.queue_stages = family.inputs.queue_stages;
    (it.commands_device_mask, it.commands_recording) = (1, true);
    call.load(&mut it);
    // An array that has elements is found to be there as it is read.
    (it.p_memory_barriers, it.p_buffer_memory_barriers, it.p_image_memory_barriers) = (1, 1, 1);
    it
}

impl Call for &vk::DependencyInfo<'_> {
    const OWNER: Owner = Owner::CmdPipelineBarrier2;

    #[inline(always)]
    fn load(self, it: &mut Inputs) {
        members::dependency(self, it);
    }
}

impl Call for (vk::DependencyFlags, &Barriers<'_>) {
    const OWNER: Owner = Owner::CmdPipelineBarrier;

    #[inline(always)]
    fn load(self, it: &mut Inputs) {
        it.dependency_flags = members::dependency_flags(self.0);
        members::barriers(self.1, it);
    }
}
