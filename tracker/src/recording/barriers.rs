//! The user's own barriers and events: validated, recorded and followed.

use std::hash::{Hash, Hasher};

use ash::vk;
use vk_barrier::rules::{Layout, Operand, Stages};
use vk_barrier::{Barriers, Checker, Command, pointers};

use super::Recording;
use super::known::Known;
use crate::device::record;
use crate::model::{Action, BarrierOp, Error, Facts, Handle, Range, Sides, Signal, Site, Wait};
use crate::report::Finding;

/// `VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR`, which ash lacks.
const ASYMMETRIC_EVENT: vk::DependencyFlags = vk::DependencyFlags::from_raw(1 << 6);

/// One buffer or image barrier.
struct Named {
    op: BarrierOp,
    handle: Handle,
    range: Range,
}

/// The buffer and image barriers of either API.
macro_rules! named {
    ($buffers:expr, $images:expr, |$b:ident| $sides:expr) => {{
        let op = |sides, families| BarrierOp { families, ..BarrierOp::new(sides) };
        let buffers = $buffers.iter().map(move |$b| Named {
            op: op($sides, ($b.src_queue_family_index, $b.dst_queue_family_index)),
            handle: $b.buffer.into(),
            range: Range::Bytes($b.offset, $b.size),
        });
        buffers.chain($images.iter().map(move |$b| Named {
            op: BarrierOp {
                layouts: (
                    Layout::from_raw($b.old_layout.as_raw()),
                    Layout::from_raw($b.new_layout.as_raw()),
                ),
                ..op($sides, ($b.src_queue_family_index, $b.dst_queue_family_index))
            },
            handle: $b.image.into(),
            range: Range::Subresources($b.subresource_range),
        }))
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
                record(&this.tracker, checker, this.commands, info)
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
                Some(recorder) => Ok(recorder.record(checker, this.commands, command)?),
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
        let (site, mark) = (self.site(command.owner().name()), self.mark());
        // SAFETY: the caller vouches for the pointers.
        let action =
            self.is_open.then(|| unsafe { self.read(command, false) }.ok()).flatten().flatten();
        // SAFETY: as above.
        self.observe_with(site.name, |checker| unsafe { checker.check(command) });
        match action {
            Some(action) => self.push_barriers(site, action),
            None => self.rewind(mark),
        }
    }

    /// Turns what `check` finds with all that the recording knows into findings.
    #[doc(hidden)]
    #[inline]
    pub fn observe_with(
        &mut self,
        command: &'static str,
        check: impl FnOnce(&Checker<'_, &Known>) -> Result<(), vk_barrier::Error>,
    ) {
        self.instance.update_facts(&self.tape);
        let Err(Error::Runtime(error)) = self.checker().and_then(|checker| Ok(check(&checker)?))
        else {
            return;
        };
        // The machine knows the layouts better than one call does.
        for violation in error
            .violations()
            .iter()
            .filter(|one| !self.is_open || !one.rule().operands().contains(&Operand::ImageLayout))
        {
            let finding = Finding {
                call: (&self.site(command)).into(),
                ..Finding::invalid(command, violation.clone())
            };
            self.findings.extend(self.tracker.named(finding));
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
        let (site, mark) = (self.site(command.owner().name()), self.mark());
        // SAFETY: the caller vouches for the pointers.
        let action = unsafe { self.read(command, true) }.and_then(|action| {
            self.instance.update_facts(&self.tape);
            issue(self, &self.checker()?).map(|()| action)
        });
        action
            .inspect_err(|_| self.rewind(mark))?
            .into_iter()
            .for_each(|action| self.push_barriers(site.clone(), action));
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
        self.instance.drawn = Default::default();
        self.push(site, action);
    }

    #[inline]
    fn mark(&self) -> (usize, usize) {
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
        let (first, first_wait) = self.mark();
        let original = |mask: vk::PipelineStageFlags| Signal {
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
                        self.tape.waits.push(Wait {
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
            Command::PipelineBarrier(..) => Action::Barriers { barriers, is_original: true },
            Command::PipelineBarrier2(_) => Action::Barriers { barriers, is_original: false },
            Command::SetEvent(event, mask) => Action::SetEvent(event, original(mask)),
            // SAFETY: the caller vouches for the pointers.
            Command::SetEvent2(event, info) => Action::SetEvent(event, unsafe { signal(info) }),
            Command::ResetEvent(event, mask) => {
                Action::ResetEvent { event, stages: original(mask).stages, is_original: true }
            }
            Command::ResetEvent2(event, mask) => Action::ResetEvent {
                event,
                stages: Stages::from_raw(mask.as_raw()),
                is_original: false,
            },
            Command::WaitEvents(events, all) => {
                let waits = events.iter().map(|event| Wait {
                    event: *event,
                    expected: original(all.src_stage_mask),
                    barriers: barriers.clone(),
                });
                self.tape.waits.extend(waits);
                Action::WaitEvents { waits: first_wait..self.tape.waits.len(), is_original: true }
            }
            Command::WaitEvents2(..) => {
                Action::WaitEvents { waits: first_wait..self.tape.waits.len(), is_original: false }
            }
            _ => return Ok(None),
        }))
    }

    #[inline]
    fn read_original(&mut self, all: &Barriers<'_>, is_strict: bool) -> Result<(), Error> {
        let sides =
            |src, dst| Sides::original((all.src_stage_mask, src), (all.dst_stage_mask, dst));
        self.tape.barriers.extend(
            all.memory.iter().map(|b| BarrierOp::new(sides(b.src_access_mask, b.dst_access_mask))),
        );
        if all.memory.len() + all.buffers.len() + all.images.len() == 0 {
            self.tape.barriers.push(BarrierOp::new(sides(Default::default(), Default::default())));
        }
        let keeps_layouts = !self.tracker.profile().has_synchronization2();
        named!(all.buffers, all.images, |b| sides(b.src_access_mask, b.dst_access_mask))
            .try_for_each(|named| self.add_named(named, keeps_layouts, is_strict))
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
        self.tape.barriers.extend(memory.iter().map(|b| BarrierOp::new(Sides::of(b))));
        // SAFETY: as above.
        unsafe {
            vk_barrier::chained_barriers(info, &mut |barrier| {
                self.tape.barriers.push(BarrierOp::new(Sides::of(&barrier.memory())))
            })
        };
        let all = named!(buffers, images, |b| Sides::second(
            (b.src_stage_mask, b.src_access_mask),
            (b.dst_stage_mask, b.dst_access_mask)
        ));
        { all }.try_for_each(|named| self.add_named(named, false, is_strict))
    }

    /// With synchronization2, equal layouts say nothing of the image, unless it `keeps_layouts`.
    #[inline]
    fn add_named(
        &mut self,
        Named { mut op, handle, mut range }: Named,
        keeps_layouts: bool,
        is_strict: bool,
    ) -> Result<(), Error> {
        if op.layouts.0 == op.layouts.1 && !keeps_layouts {
            op.layouts = (Layout::UNDEFINED, Layout::UNDEFINED);
        }
        let added = self.resource(handle).map(|resource| {
            let shared = &self.tape.resources[resource as usize];
            match (&mut range, &shared.facts) {
                (Range::Subresources(range), Facts::Image { is_3d: true, grid, .. })
                    if !grid.is_sliced =>
                {
                    (range.base_array_layer, range.layer_count) = (0, 1)
                }
                // Such a barrier is invalid on one aspect, and drivers take it for one on both.
                (Range::Subresources(range), Facts::Image { is_joint: true, grid, .. })
                    if !grid.has_planes() =>
                {
                    range.aspect_mask = Default::default()
                }
                _ => {}
            }
            if !self.tape.add_barrier(op, resource, &range) {
                // What an invalid barrier does is not known.
                self.tape.resources[resource as usize]
                    .is_followed
                    .set(is_strict && self.tape.resources[resource as usize].is_followed.get());
                self.tape.barriers.push(BarrierOp::new(op.masks.sides.without_accesses()));
            }
        });
        if added.is_err() && !is_strict {
            self.tape.barriers.push(BarrierOp::new(op.masks.sides.without_accesses()));
            return Ok(());
        }
        added
    }
}

/// How a dependency sets an event, or says that it was set. Its pointers must be null or valid.
unsafe fn signal(info: &vk::DependencyInfo<'_>) -> Signal {
    // SAFETY: the caller vouches for the pointers.
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    let (mut hasher, mut stages) = (rustc_hash::FxHasher::default(), Stages::EMPTY);
    let mut add = |Sides { src, dst }: Sides, hasher: &mut rustc_hash::FxHasher| {
        stages = stages | src.0;
        (src, dst).hash(hasher);
    };
    memory.iter().for_each(|b| add(Sides::of(b), &mut hasher));
    for Named { op, handle, range } in named!(buffers, images, |b| Sides::second(
        (b.src_stage_mask, b.src_access_mask),
        (b.dst_stage_mask, b.dst_access_mask)
    )) {
        add(op.masks.sides, &mut hasher);
        (op.layouts, op.families, handle).hash(&mut hasher);
        match range {
            Range::Bytes(offset, size) => (offset, size).hash(&mut hasher),
            Range::Subresources(r) => {
                (r.aspect_mask, r.base_mip_level, r.level_count, r.base_array_layer, r.layer_count)
                    .hash(&mut hasher)
            }
        }
    }
    // SAFETY: as above.
    unsafe {
        vk_barrier::chained_barriers(info, &mut |barrier| {
            add(Sides::of(&barrier.memory()), &mut hasher)
        })
    };
    info.dependency_flags.hash(&mut hasher);
    Signal {
        stages,
        dependency: Some(hasher.finish()),
        is_asymmetric: info.dependency_flags.contains(ASYMMETRIC_EVENT),
    }
}
