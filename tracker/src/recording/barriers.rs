//! The user's own barriers and events: validated, recorded and followed.

use std::hash::{Hash, Hasher};
use std::num::NonZeroU64;

use ash::vk;
use vk_barrier::rules::{Layout, Stages};
use vk_barrier::{Barriers, Checker, Command, pointers};

use super::instance::Mode;
use super::known::Known;
use super::steps::Recording;
use crate::model::{
    Action, Api, BarrierOp, Drawing, Error, EventSignal, EventWait, Families, Handle, Layouts,
    Part, Range, Sides, Site,
};
use crate::report::{Finding, is_about_layout};

/// `VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR`, which ash lacks.
const ASYMMETRIC_EVENT: vk::DependencyFlags = vk::DependencyFlags::from_raw(1 << 6);

/// One buffer or image barrier.
struct Named {
    op: BarrierOp,
    handle: Handle,
    range: Range,
}

/// Runs `$take` for each buffer and image barrier of either API.
macro_rules! for_each_named {
    ($buffers:expr, $images:expr, |$b:ident| $sides:expr, |$named:ident| $take:expr) => {{
        for (index, $b) in (0..).zip($buffers) {
            let families =
                Families { src: $b.src_queue_family_index, dst: $b.dst_queue_family_index };
            let $named = Named {
                op: BarrierOp { families, ..element(index, $sides, $b.p_next) },
                handle: $b.buffer.into(),
                range: Range::Bytes($b.offset, $b.size),
            };
            $take;
        }
        for (index, $b) in (0..).zip($images) {
            let families =
                Families { src: $b.src_queue_family_index, dst: $b.dst_queue_family_index };
            let mut $named = Named {
                op: BarrierOp { families, ..element(index, $sides, $b.p_next) },
                handle: $b.image.into(),
                range: Range::Subresources($b.subresource_range),
            };
            $named.op.layouts.old = Layout::from_raw($b.old_layout.as_raw());
            $named.op.layouts.new = Layout::from_raw($b.new_layout.as_raw());
            $take;
        }
    }};
}

impl Recording {
    /// Validates, records and follows a pipeline barrier, on a device without synchronization2 too.
    ///
    /// # Errors
    ///
    /// It is invalid, or names a resource that is unknown. Nothing is recorded then.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as ash's builders leave them.
    #[inline]
    #[track_caller]
    pub unsafe fn barrier(&mut self, info: &vk::DependencyInfo<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers, and whoever began for the command buffer.
        unsafe {
            self.pass_on(Command::PipelineBarrier2(info), |this, checker| {
                this.tracker.record_barrier(checker, this.commands.unwrap_or_default(), info)
            })
        }
    }

    /// Validates, records and follows a barrier, event or timestamp command, as it is.
    ///
    /// # Errors
    ///
    /// As for [`barrier`](Self::barrier).
    ///
    /// # Safety
    ///
    /// Each pointer in `command` must be null or valid, and each handle alive.
    #[track_caller]
    pub unsafe fn record(&mut self, command: Command<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers, and whoever began for the command buffer.
        unsafe {
            self.pass_on(command, |this, checker| match this.tracker.recorder() {
                Some(recorder) => {
                    Ok(recorder.record(checker, this.commands.unwrap_or_default(), command)?)
                }
                None => Ok(checker.check(command)?),
            })
        }
    }

    /// Follows a command that someone else records. The rules that it breaks become findings.
    ///
    /// # Safety
    ///
    /// Each pointer in `command` must be null or valid.
    #[track_caller]
    pub unsafe fn observe(&mut self, command: Command<'_>) {
        let site = self.site(command.owner().name());
        let lengths = self.lengths();
        // SAFETY: the caller vouches for the pointers.
        let action =
            self.is_open.then(|| unsafe { self.read(command, false) }.ok()).flatten().flatten();
        // SAFETY: as above.
        self.report_violations(site, |checker| unsafe { checker.check(command) });
        match action {
            Some(action) => self.push_barriers(site, action),
            None if self.is_open => {
                self.rewind(lengths);
                self.push_command(site, self.tape.uses.len(), Mode::Check);
            }
            None => {}
        }
    }

    /// Turns what `check` finds with all that the recording knows into findings.
    #[inline]
    pub(crate) fn report_violations(
        &mut self,
        site: Site,
        check: impl FnOnce(&Checker<'_, &Known>) -> Result<(), vk_barrier::Error>,
    ) {
        self.instance.update_facts(&self.tape);
        let Err(Error::Runtime(error)) = self.checker().and_then(|checker| Ok(check(&checker)?))
        else {
            return;
        };
        for violation in
            error.violations().iter().filter(|one| !self.is_open || !is_about_layout(one))
        {
            let finding = Finding::invalid_at(self.tape.call(&site), violation.clone());
            self.findings.extend(self.tracker.registry().named(finding));
        }
    }

    #[inline]
    #[track_caller]
    unsafe fn pass_on(
        &mut self,
        command: Command<'_>,
        issue: impl FnOnce(&Self, &Checker<'_, &Known>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.require_open()?;
        let site = self.site(command.owner().name());
        let lengths = self.lengths();
        // SAFETY: the caller vouches for the pointers.
        let action = unsafe { self.read(command, true) }.and_then(|action| {
            self.instance.update_facts(&self.tape);
            let checker = self.checker()?;
            let is_suspended = self.execution.queues.is_suspended();
            issue(self, &if is_suspended { checker.suspended(true) } else { checker })
                .map(|()| action)
        });
        action
            .inspect_err(|_| self.rewind(lengths))?
            .into_iter()
            .for_each(|action| self.push_barriers(site, action));
        Ok(())
    }

    #[inline]
    fn checker(&self) -> Result<Checker<'_, &Known>, Error> {
        let checker = self
            .tracker
            .profile()
            .checker(self.tape.family)?
            .with_resources(&self.known)
            .recording(self.is_open);
        Ok(self.instance.place(checker))
    }

    #[inline]
    fn push_barriers(&mut self, site: Site, action: Action) {
        // What is drawn after a barrier in a pass is not what was drawn before it.
        self.instance.drawn = Drawing::NOTHING;
        self.push(site, action);
    }

    /// Those of the tape's barriers and waits.
    #[inline]
    fn lengths(&self) -> (usize, usize) {
        (self.tape.barriers.len(), self.tape.waits.len())
    }

    fn rewind(&mut self, (barriers, waits): (usize, usize)) {
        self.tape.barriers.truncate(barriers);
        self.tape.waits.truncate(waits);
    }

    /// Puts the barriers of `command` on the tape. Unless it `is_strict`, one on a resource that is
    /// unknown only orders. The pointers must be null or valid.
    #[inline]
    unsafe fn read(
        &mut self,
        command: Command<'_>,
        is_strict: bool,
    ) -> Result<Option<Action>, Error> {
        let (first, first_wait) = self.lengths();
        let original = |mask: vk::PipelineStageFlags| EventSignal {
            stages: Stages::from_raw(mask.as_raw().into()),
            dependency: None,
            is_asymmetric: false,
        };
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            match command {
                Command::PipelineBarrier(_, all) | Command::WaitEvents(_, all) => {
                    self.read_original(&all, is_strict)?
                }
                Command::PipelineBarrier2(info) => self.read_dependency(info, is_strict)?,
                Command::WaitEvents2(events, infos) => {
                    for (event, info) in events.iter().zip(infos) {
                        let first = self.tape.barriers.len();
                        self.read_dependency(info, is_strict)?;
                        self.tape.waits.push(EventWait {
                            event: *event,
                            expected: signal(info),
                            barriers: first..self.tape.barriers.len(),
                        });
                    }
                }
                _ => {}
            }
        }
        let barriers = first..self.tape.barriers.len();
        Ok(Some(match command {
            Command::PipelineBarrier(flags, _) => Action::Barriers(barriers, Api::Original, flags),
            Command::PipelineBarrier2(info) => {
                Action::Barriers(barriers, Api::Second, info.dependency_flags)
            }
            Command::SetEvent(event, mask) => Action::SetEvent(event, original(mask)),
            // SAFETY: the caller vouches for the pointers.
            Command::SetEvent2(event, info) => Action::SetEvent(event, unsafe { signal(info) }),
            Command::ResetEvent(event, mask) => {
                Action::ResetEvent(event, original(mask).stages, Api::Original)
            }
            Command::ResetEvent2(event, mask) => {
                Action::ResetEvent(event, Stages::from_raw(mask.as_raw()), Api::Second)
            }
            Command::WaitEvents(events, all) => {
                let waits = events.iter().map(|event| EventWait {
                    event: *event,
                    expected: original(all.src_stage_mask),
                    barriers: barriers.clone(),
                });
                self.tape.waits.extend(waits);
                Action::WaitEvents(first_wait..self.tape.waits.len(), Api::Original)
            }
            Command::WaitEvents2(..) => {
                Action::WaitEvents(first_wait..self.tape.waits.len(), Api::Second)
            }
            _ => return Ok(None),
        }))
    }

    #[inline]
    fn read_original(&mut self, all: &Barriers<'_>, is_strict: bool) -> Result<(), Error> {
        let sides =
            |src, dst| Sides::original((all.src_stage_mask, src), (all.dst_stage_mask, dst));
        self.tape.barriers.extend((0..).zip(all.memory).map(|(index, b)| {
            element(index, sides(b.src_access_mask, b.dst_access_mask), b.p_next)
        }));
        if all.memory.len() + all.buffers.len() + all.images.len() == 0 {
            self.tape.barriers.push(BarrierOp::new(sides(Default::default(), Default::default())));
        }
        let keeps_layouts = !self.tracker.profile().has_synchronization2();
        for_each_named!(
            all.buffers,
            all.images,
            |b| sides(b.src_access_mask, b.dst_access_mask),
            |named| self.add_named(named, keeps_layouts, is_strict)?
        );
        Ok(())
    }

    /// The pointers must be null or valid.
    #[inline]
    unsafe fn read_dependency(
        &mut self,
        info: &vk::DependencyInfo<'_>,
        is_strict: bool,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        let (memory, buffers, images) = unsafe { pointers::barriers(info) };
        self.tape
            .barriers
            .extend((0..).zip(memory).map(|(index, b)| element(index, Sides::of(b), b.p_next)));
        // SAFETY: as above.
        unsafe {
            vk_barrier::chained_barriers(info, &mut |barrier| {
                self.tape.barriers.push(BarrierOp::new(Sides::of(&barrier.memory())))
            })
        };
        for_each_named!(
            buffers,
            images,
            |b| Sides::second(
                (b.src_stage_mask, b.src_access_mask),
                (b.dst_stage_mask, b.dst_access_mask)
            ),
            |named| self.add_named(named, false, is_strict)?
        );
        Ok(())
    }

    /// With synchronization2, equal layouts say nothing of the image, unless it `keeps_layouts`.
    #[inline(always)]
    fn add_named(
        &mut self,
        Named { mut op, handle, range }: Named,
        keeps_layouts: bool,
        is_strict: bool,
    ) -> Result<(), Error> {
        if !op.layouts.is_transition() && !keeps_layouts {
            op.layouts = Layouts::NONE;
        }
        match self.resource(handle) {
            Ok(index) => {
                let resource = &self.tape.resources[index.0 as usize];
                let add = |region| {
                    self.tape
                        .barriers
                        .push(BarrierOp { part: Some(Part { resource: index, region }), ..op })
                };
                if resource.barrier_regions(&range, add).is_some() {
                    return Ok(());
                } else if !is_strict {
                    // What an invalid barrier does is not known. A strict one is refused.
                    resource.is_followed.set(false);
                }
            }
            Err(error) if is_strict => return Err(error),
            Err(_) => {}
        }
        self.tape.barriers.push(BarrierOp::new(op.dependency.sides.without_accesses()));
        Ok(())
    }
}

/// The barrier of this index in its array, on all memory.
#[inline]
fn element(index: u32, sides: Sides, chain: *const std::ffi::c_void) -> BarrierOp {
    BarrierOp { index: Some(index), has_chain: !chain.is_null(), ..BarrierOp::new(sides) }
}

impl Named {
    /// Hashes all of it but its masks.
    fn hash_target(&self, hasher: &mut impl Hasher) {
        (self.op.layouts, self.op.families, self.handle).hash(hasher);
        match self.range {
            Range::Bytes(offset, size) => (offset, size).hash(hasher),
            Range::Subresources(r) => {
                (r.aspect_mask, r.base_mip_level, r.level_count, r.base_array_layer, r.layer_count)
                    .hash(hasher)
            }
        }
    }
}

/// How a dependency sets an event, or says that it was set. Its pointers must be null or valid.
unsafe fn signal(info: &vk::DependencyInfo<'_>) -> EventSignal {
    // SAFETY: the caller vouches for the pointers.
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    let mut hasher = rustc_hash::FxHasher::default();
    let mut stages = Stages::EMPTY;
    let mut add = |Sides { src, dst }: Sides, hasher: &mut rustc_hash::FxHasher| {
        stages = stages | src.0;
        (src, dst).hash(hasher);
    };
    memory.iter().for_each(|b| add(Sides::of(b), &mut hasher));
    for_each_named!(
        buffers,
        images,
        |b| Sides::second(
            (b.src_stage_mask, b.src_access_mask),
            (b.dst_stage_mask, b.dst_access_mask)
        ),
        |named| {
            add(named.op.dependency.sides, &mut hasher);
            named.hash_target(&mut hasher);
        }
    );
    // SAFETY: as above.
    unsafe {
        vk_barrier::chained_barriers(info, &mut |barrier| {
            add(Sides::of(&barrier.memory()), &mut hasher)
        })
    };
    info.dependency_flags.hash(&mut hasher);
    EventSignal {
        stages,
        dependency: Some(NonZeroU64::MIN | hasher.finish()),
        is_asymmetric: info.dependency_flags.contains(ASYMMETRIC_EVENT),
    }
}
