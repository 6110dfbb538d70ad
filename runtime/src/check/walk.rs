//! Takes a command apart, and shows each part to a visitor as the rules' inputs.
//!
//! Every function here requires that each pointer in the command is null or valid. In an
//! optimised build they are inlined whole, so that the inputs stay in registers.

use std::ffi::c_void;

use ash::vk::{self, Handle};

use super::checker::Setting;
use super::members::{
    Members, Resource, dependency_flags, original_stages, stages, structure_type,
};
use crate::rules::{Chain, ImageScreen, Inputs, Known, Owner, Part};
use crate::{Barriers, Command, Resources, pointers};

/// Where in a call a part stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Place {
    pub owner: Owner,
    pub part: Part,
    /// Its place in its array of barriers.
    pub index: usize,
    /// Which of `pDependencyInfos` it is in.
    pub info: Option<usize>,
}

pub(super) trait Visitor {
    /// Whether it would rather stop than meet a `pNext` chain or a render pass.
    const PLAIN: bool;

    /// Returns whether to go on.
    fn visit(&mut self, place: Place, it: &Inputs, image: &ImageScreen) -> bool;
}

/// Stops at the first part that is invalid or, without `RARE`, unusual.
pub(super) struct Screening<'a, const RARE: bool>(pub &'a Setting<'a>);

struct Walk<'a, R: ?Sized, V> {
    setting: &'a Setting<'a>,
    resources: &'a R,
    visitor: &'a mut V,
}

pub(super) const NO_IMAGE: &ImageScreen = &ImageScreen::new(&Inputs::EMPTY);

/// The first look at a call. If it says no, the call may still be valid.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn is_plainly_valid<R: Resources>(
    setting: &Setting<'_>,
    resources: &R,
    command_buffer: u64,
    command: &Command<'_>,
) -> bool {
    // SAFETY: the module's contract.
    unsafe { walk(setting, resources, command_buffer, command, &mut Screening::<false>(setting)) }
}

/// Returns whether the visitor saw every part.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn walk<R: Resources + ?Sized, V: Visitor>(
    setting: &Setting<'_>,
    resources: &R,
    command_buffer: u64,
    command: &Command<'_>,
    visitor: &mut V,
) -> bool {
    if V::PLAIN && setting.pass.is_some() {
        return false;
    }
    let mut it = setting.inputs();
    it.command_buffer = command_buffer;
    load_arguments(command, &mut it);
    let own = Place { owner: command.owner(), part: Part::Own, index: 0, info: None };
    let mut walk = Walk { setting, resources, visitor };
    // SAFETY: the module's contract.
    unsafe {
        match *command {
            Command::PipelineBarrier(_, ref barriers) | Command::WaitEvents(_, ref barriers) => {
                walk.original(own, it, barriers)
            }
            Command::PipelineBarrier2(info) | Command::SetEvent2(_, info) => {
                walk.dependency(own, it, info)
            }
            Command::WaitEvents2(events, infos) if events.len() != infos.len() => false,
            Command::WaitEvents2(_, []) => walk.dependency(own, it, &vk::DependencyInfo::default()),
            Command::WaitEvents2(_, infos) => (0..infos.len()).all(|index| {
                walk.dependency(Place { info: Some(index), ..own }, it, &infos[index])
            }),
            _ => walk.visitor.visit(own, &it, NO_IMAGE),
        }
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn load_arguments(command: &Command<'_>, it: &mut Inputs) {
    match *command {
        Command::PipelineBarrier(flags, _) => it.dependency_flags = dependency_flags(flags),
        Command::PipelineBarrier2(_) => {}
        Command::SetEvent(event, mask) | Command::ResetEvent(event, mask) => {
            (it.event, it.stage_mask) = (event.as_raw(), original_stages(mask));
        }
        Command::SetEvent2(event, _) => it.event = event.as_raw(),
        Command::ResetEvent2(event, mask) => {
            (it.event, it.stage_mask) = (event.as_raw(), stages(mask))
        }
        Command::WaitEvents(events, _) | Command::WaitEvents2(events, _) => {
            // An array that holds a null handle is as invalid as a null array.
            it.p_events =
                if events.contains(&vk::Event::null()) { 0 } else { address(events.as_ptr()) };
            it.event_count = events.len() as u32;
        }
        Command::WriteTimestamp(stage, pool, query) => {
            (it.pipeline_stage, it.query_pool, it.query) =
                (original_stages(stage), pool.as_raw(), query);
        }
        Command::WriteTimestamp2(stage, pool, query) => {
            (it.stage, it.query_pool, it.query) = (stages(stage), pool.as_raw(), query);
        }
    }
}

impl<const RARE: bool> Visitor for Screening<'_, RARE> {
    const PLAIN: bool = !RARE;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit(&mut self, place: Place, it: &Inputs, image: &ImageScreen) -> bool {
        self.0.family.screen.passes::<RARE>((place.owner, place.part), it, image, self.0.scene())
    }
}

impl<R: Resources + ?Sized, V: Visitor> Walk<'_, R, V> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn original(&mut self, own: Place, mut it: Inputs, barriers: &Barriers<'_>) -> bool {
        let Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images } = *barriers;
        (it.src_stage_mask, it.dst_stage_mask) =
            (original_stages(src_stage_mask), original_stages(dst_stage_mask));
        (it.barriers_src_stage_mask, it.barriers_dst_stage_mask) =
            (it.src_stage_mask, it.dst_stage_mask);
        it.memory_barrier_count = memory.len() as u32;
        it.buffer_memory_barrier_count = buffers.len() as u32;
        it.image_memory_barrier_count = images.len() as u32;
        it.p_memory_barriers = address(memory.as_ptr());
        it.p_buffer_memory_barriers = address(buffers.as_ptr());
        it.p_image_memory_barriers = address(images.as_ptr());
        // SAFETY: the module's contract.
        unsafe { self.parts(own, it, (memory, buffers, images)) }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn dependency(
        &mut self,
        own: Place,
        mut it: Inputs,
        info: &vk::DependencyInfo<'_>,
    ) -> bool {
        (it.p_dependency_info, it.p_dependency_infos) = (address(info), address(info));
        it.s_type = structure_type(info.s_type);
        it.dependency_flags = dependency_flags(info.dependency_flags);
        it.memory_barrier_count = info.memory_barrier_count;
        it.buffer_memory_barrier_count = info.buffer_memory_barrier_count;
        it.image_memory_barrier_count = info.image_memory_barrier_count;
        it.p_memory_barriers = address(info.p_memory_barriers);
        it.p_buffer_memory_barriers = address(info.p_buffer_memory_barriers);
        it.p_image_memory_barriers = address(info.p_image_memory_barriers);
        // SAFETY: the module's contract.
        unsafe {
            Self::chain(info.p_next, &mut it) && self.parts(own, it, pointers::barriers(info))
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn parts<M: Members, B: Members, I: Members>(
        &mut self,
        own: Place,
        mut it: Inputs,
        (memory, buffers, images): (&[M], &[B], &[I]),
    ) -> bool {
        // Only rules on render passes read the totals.
        if !V::PLAIN && (it.pass_inside || !Known::RENDER_PASS.within(it.known)) {
            total(memory, &mut it);
            total(buffers, &mut it);
            total(images, &mut it);
        }
        // SAFETY: the module's contract.
        unsafe {
            self.visitor.visit(own, &it, NO_IMAGE)
                && self.barriers(Place { part: Part::Memory, ..own }, &it, memory)
                && self.barriers(Place { part: Part::Buffer, ..own }, &it, buffers)
                && self.barriers(Place { part: Part::Image, ..own }, &it, images)
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn barriers<B: Members>(
        &mut self,
        mut place: Place,
        call: &Inputs,
        barriers: &[B],
    ) -> bool {
        for barrier in barriers {
            let mut it = *call;
            barrier.load(&mut it);
            // SAFETY: the module's contract.
            if !(unsafe { Self::chain(barrier.p_next(), &mut it) }
                && self.resource(place, it, barrier.resource()))
            {
                return false;
            }
            place.index += 1;
        }
        true
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resource(&mut self, place: Place, mut it: Inputs, resource: Resource<'_>) -> bool {
        match resource {
            Resource::None => {}
            Resource::Buffer(buffer) => {
                if let Some(facts) = self.resources.buffer(buffer) {
                    facts.load(&mut it);
                    return self.visitor.visit(place, &it, NO_IMAGE);
                }
            }
            Resource::Image(image, range) => {
                let pass = if V::PLAIN { None } else { self.setting.pass };
                let attach = |it: &mut Inputs| pass.map(|pass| pass.load_attachment(image, it));
                // A visit in each branch lets the optimiser fit the checks to what is known.
                if let Some(facts) = self.resources.image(image, range) {
                    facts.load(&mut it);
                    attach(&mut it);
                    return self.visitor.visit(place, &it, &facts.screen);
                }
                attach(&mut it);
            }
        }
        self.visitor.visit(place, &it, NO_IMAGE)
    }

    #[inline]
    unsafe fn chain(p_next: *const c_void, it: &mut Inputs) -> bool {
        it.p_next = Chain::EMPTY;
        if !V::PLAIN && !p_next.is_null() {
            // SAFETY: the module's contract.
            it.p_next = unsafe { pointers::chain(p_next) };
        }
        !V::PLAIN || p_next.is_null()
    }
}

/// Adds the masks of `barriers` to those of the whole call.
#[inline]
fn total<B: Members>(barriers: &[B], it: &mut Inputs) {
    for barrier in barriers {
        let mut one = Inputs::EMPTY;
        barrier.load(&mut one);
        it.barriers_src_stage_mask = it.barriers_src_stage_mask | one.src_stage_mask;
        it.barriers_dst_stage_mask = it.barriers_dst_stage_mask | one.dst_stage_mask;
        it.barriers_src_access_mask = it.barriers_src_access_mask | one.src_access_mask;
        it.barriers_dst_access_mask = it.barriers_dst_access_mask | one.dst_access_mask;
    }
}

#[inline]
fn address<T>(pointer: *const T) -> u64 {
    pointer.addr() as u64
}
