//! Takes any command apart, and shows each part to a visitor as the rules' inputs.
//!
//! Every function here requires that each pointer in the command is null or valid.

use ash::vk::{self, Handle};

use super::checker::Setting;
use super::members::{
    self, Members, NO_IMAGE, Resource, dependency_flags, original_stages, stages,
};
use crate::rules::{ImageScreen, Inputs, Known, Owner, Part};
use crate::{Command, Resources, pointers};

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

pub(super) struct Walk<'a> {
    pub setting: &'a Setting<'a>,
    pub resources: &'a dyn Resources,
    pub visit: &'a mut dyn FnMut(Place, &Inputs, &ImageScreen),
}

impl Walk<'_> {
    pub unsafe fn command(&mut self, command_buffer: u64, command: Command<'_>) {
        let it = &mut self.setting.inputs();
        it.command_buffer = command_buffer;
        load_arguments(command, it);
        let own = Place { owner: command.owner(), part: Part::Own, index: 0, info: None };
        // SAFETY: the module's contract.
        unsafe {
            match command {
                Command::PipelineBarrier(_, all) | Command::WaitEvents(_, all) => {
                    members::barriers(&all, it);
                    self.parts(own, it, (all.memory, all.buffers, all.images));
                }
                Command::PipelineBarrier2(info) | Command::SetEvent2(_, info) => {
                    self.dependency(own, it, info)
                }
                Command::WaitEvents2(_, []) => {
                    self.dependency(own, it, &vk::DependencyInfo::default())
                }
                Command::WaitEvents2(_, infos) => {
                    for (index, info) in infos.iter().enumerate() {
                        self.dependency(Place { info: Some(index), ..own }, &mut { *it }, info);
                    }
                }
                _ => (self.visit)(own, it, NO_IMAGE),
            }
        }
    }

    unsafe fn dependency(&mut self, own: Place, it: &mut Inputs, info: &vk::DependencyInfo<'_>) {
        members::dependency(info, it);
        // SAFETY: the module's contract.
        unsafe {
            it.p_next = pointers::chain(info.p_next);
            self.parts(own, it, pointers::barriers(info));
        }
    }

    unsafe fn parts<M: Members, B: Members, I: Members>(
        &mut self,
        own: Place,
        it: &mut Inputs,
        (memory, buffers, images): (&[M], &[B], &[I]),
    ) {
        // Only rules on render passes read the totals.
        if it.pass_inside || !Known::RENDER_PASS.within(it.known) {
            total(memory, it);
            total(buffers, it);
            total(images, it);
        }
        (self.visit)(own, it, NO_IMAGE);
        // SAFETY: the module's contract.
        unsafe {
            self.barriers(own, it, memory);
            self.barriers(own, it, buffers);
            self.barriers(own, it, images);
        }
    }

    unsafe fn barriers<B: Members>(&mut self, own: Place, call: &Inputs, barriers: &[B]) {
        let mut place = Place { part: B::PART, ..own };
        for barrier in barriers {
            let it = &mut { *call };
            barrier.load(it);
            // SAFETY: the module's contract.
            it.p_next = unsafe { pointers::chain(barrier.p_next()) };
            self.resource(place, it, barrier.resource());
            place.index += 1;
        }
    }

    fn resource(&mut self, place: Place, it: &mut Inputs, resource: Resource<'_>) {
        let mut screen = *NO_IMAGE;
        match resource {
            Resource::None => {}
            Resource::Buffer(buffer) => {
                if let Some(facts) = self.resources.buffer(buffer) {
                    facts.load(it);
                }
            }
            Resource::Image(image, range) => {
                if let Some(facts) = self.resources.image(image, range) {
                    facts.load(it);
                    screen = facts.screen;
                }
                if let Some(pass) = self.setting.pass {
                    pass.load_attachment(image, it);
                }
            }
        }
        (self.visit)(place, it, &screen);
    }
}

fn load_arguments(command: Command<'_>, it: &mut Inputs) {
    match command {
        Command::PipelineBarrier(flags, _) => it.dependency_flags = dependency_flags(flags),
        Command::PipelineBarrier2(_) => {}
        Command::SetEvent(event, mask) | Command::ResetEvent(event, mask) => {
            (it.event, it.stage_mask) = (event.as_raw(), original_stages(mask));
        }
        Command::SetEvent2(event, _) => it.event = event.as_raw(),
        Command::ResetEvent2(event, mask) => {
            (it.event, it.stage_mask) = (event.as_raw(), stages(mask));
        }
        Command::WaitEvents(events, _) | Command::WaitEvents2(events, _) => {
            // An array that holds a null handle is as invalid as a null array.
            let has_null = events.contains(&vk::Event::null());
            it.p_events = if has_null { 0 } else { members::address(events.as_ptr()) };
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

/// Adds the masks of `barriers` to those of the whole call.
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
