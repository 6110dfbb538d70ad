//! Gives a program to a tracker as a user would, and notes what its queues are really given.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use fastrand::Rng;
use vk_barrier::Command;
use vk_barrier_tests::reference::program::{
    Barrier, Draw, InPass, Pass, Role, Step, Subpass, UNDEFINED, Use,
};
use vk_barrier_tests::reference::world::{FAMILIES, Part, Resource};
use vk_barrier_tracker::observer::{Advice, Awaited, Observer};
use vk_barrier_tracker::{
    Batch, Drawn, Error, Finding, Mode, Recorded, Recording, Tracker, observer,
};

use super::Program;
use super::calls::{self, SWAPCHAIN};
use super::maker::{ALL_COMMANDS, EVERYTHING};
use super::original::{self, Api};
use crate::tracker::{handle, semaphore};

/// The numbers of binary semaphores begin here. Those below are for timelines.
const FIRST_BINARY: usize = 1000;

pub struct Player {
    tracker: Observer,
    mode: Mode,
    api: Api,
    /// With it, a program is cut at random into submissions, command buffers and secondaries.
    cuts: Option<Rng>,
    queue: usize,
    /// The index of the step that is being played.
    index: usize,
    bound: BTreeSet<Resource>,
    open: CommandBuffer,
    finished: Vec<(Recorded, Vec<Step>)>,
    played: Played,
}

#[derive(Default)]
pub struct Played {
    pub findings: Vec<Finding>,
    /// What was submitted, with the barriers that were written.
    pub program: Program,
    /// Why it ended early.
    pub error: Option<Error>,
    /// Empty unless it was asked for.
    pub advice: Vec<Advice>,
}

struct CommandBuffer {
    recording: Recording,
    steps: Vec<Step>,
}

impl Player {
    pub fn new(mode: Mode, is_joint: bool, cuts: Option<Rng>) -> Self {
        let tracker = calls::tracker(is_joint);
        Self {
            open: CommandBuffer { recording: begin(&tracker, 0), steps: Vec::new() },
            tracker: Observer(tracker),
            mode,
            api: Api::Second,
            cuts,
            queue: 0,
            index: 0,
            bound: BTreeSet::new(),
            finished: Vec::new(),
            played: Played::default(),
        }
    }

    pub fn with_api(self, api: Api) -> Self {
        Self { api, ..self }
    }

    pub fn with_advice(self) -> Self {
        self.tracker.start_review(None);
        self
    }

    pub fn play(self, program: &Program) -> Played {
        self.play_frames(std::slice::from_ref(program))
    }

    /// Each is recorded anew, and its steps are counted from 0.
    pub fn play_frames(mut self, frames: &[Program]) -> Played {
        let played = frames.iter().try_for_each(|frame| {
            self.index = 0;
            frame.iter().try_for_each(|(queue, step)| self.step(*queue, step))?;
            self.submit(Batch::default())
        });
        self.played.error = played.err();
        self.played.advice = self.tracker.review().map(|review| review.advice).unwrap_or_default();
        self.played
    }

    fn step(&mut self, queue: usize, step: &Step) -> Result<(), Error> {
        if queue != self.queue || self.cuts_here() {
            self.submit(Batch::default())?;
            self.queue = queue;
            self.open.recording = begin(&self.tracker, FAMILIES[queue]);
        } else if self.cuts_here() {
            self.cut();
        }
        self.label();
        match step {
            Step::Signal(..) | Step::Await(..) | Step::HostAwait(_) | Step::Idle => {
                self.on_queue(step)?
            }
            Step::Acquire(_) | Step::Present(_) => self.on_queue(step)?,
            _ if self.cuts_here() => self.in_secondary(false, |this| this.record(step))?,
            _ => self.record(step)?,
        }
        self.index += 1;
        Ok(())
    }

    fn on_queue(&mut self, step: &Step) -> Result<(), Error> {
        self.submit(Batch::default())?;
        let queue = calls::queue(self.queue);
        let binary = FIRST_BINARY + self.index;
        let wait = |this: &mut Self, number, stages| {
            this.submit(Batch {
                waits: &semaphore(number, 1, S::from_raw(stages)),
                ..Batch::default()
            })
        };
        let signal = |this: &mut Self, number, stages| {
            this.submit(Batch {
                signals: &semaphore(number, 1, S::from_raw(stages)),
                ..Batch::default()
            })
        };
        match *step {
            Step::Signal(number, stages) => {
                self.tracker.add_timeline(handle(1 + number), 0);
                signal(self, 1 + number, stages)?;
            }
            Step::Await(number, stages) => wait(self, 1 + number, stages)?,
            Step::HostAwait(number) => {
                self.tracker.semaphore_reached(handle(1 + number), 1);
                self.block(Awaited::Timeline(handle(1 + number), 1));
            }
            Step::Acquire(stages) => {
                self.tracker.acquire(handle(SWAPCHAIN), 0, handle(binary), vk::Fence::null())?;
                wait(self, binary, stages)?;
            }
            Step::Present(stages) => {
                stages.into_iter().try_for_each(|stages| signal(self, binary, stages))?;
                let waits = Vec::from_iter(stages.map(|_| handle(binary)));
                let images = [(handle(SWAPCHAIN), 0)];
                let findings = self.tracker.0.present(queue, &waits, &images, vk::Fence::null())?;
                self.played.findings.extend(findings);
            }
            _ => {
                self.tracker.queue_idle(queue);
                self.block(Awaited::Queue(queue));
            }
        }
        self.played.program.push((self.queue, step.clone()));
        Ok(())
    }

    /// Every second wait is taken for a poll.
    fn block(&self, awaited: Awaited) {
        if self.index.is_multiple_of(2) {
            self.tracker.note_blocking_wait(awaited, observer::call("a wait", 1, None));
        }
    }

    fn record(&mut self, step: &Step) -> Result<(), Error> {
        match step {
            Step::Command(uses) => self.declare("a command", uses, self.mode)?,
            Step::Barriers(all) if self.api == Api::Original && original::fits(all) => {
                self.bind_all(all);
                original::with_command(all, |command| unsafe {
                    self.open.recording.observe(command)
                });
            }
            Step::Barriers(all) => {
                self.barriers(all, |infos| Command::PipelineBarrier2(&infos.1[0]), 0)
            }
            Step::SetEvent(event, all) => self.barriers(
                all,
                |(events, infos)| Command::SetEvent2(events[0], &infos[0]),
                *event,
            ),
            Step::WaitEvent(event, all) => {
                self.barriers(all, |(events, infos)| Command::WaitEvents2(events, infos), *event)
            }
            Step::ResetEvent(event) => unsafe {
                self.open
                    .recording
                    .observe(Command::ResetEvent2(calls::event(*event), S::ALL_COMMANDS))
            },
            Step::Pass(pass) => return self.pass(pass),
            _ => unreachable!(),
        }
        // A use with no access only asks for a layout.
        if !matches!(step, Step::Command(uses) if uses.iter().any(|one| one.masks == (0, 0))) {
            self.open.steps.push(step.clone());
        }
        Ok(())
    }

    fn declare(&mut self, command: &'static str, uses: &[Use], mode: Mode) -> Result<(), Error> {
        uses.iter().for_each(|one| self.bind(one.part.resource));
        if mode == Mode::Check {
            return self.open.recording.check(command, &calls::accesses(uses));
        }
        self.open.recording.prepare(command, &calls::accesses(uses))?;
        self.note_written();
        Ok(())
    }

    fn barriers(
        &mut self,
        barriers: &[Barrier],
        command: for<'a> fn((&'a [vk::Event], &'a [vk::DependencyInfo<'a>])) -> Command<'a>,
        event: usize,
    ) {
        self.bind_all(barriers);
        let arrays = calls::Arrays::new(barriers);
        unsafe { self.open.recording.observe(command((&[calls::event(event)], &[arrays.info()]))) };
    }

    /// The draws are prepared before the pass, or before the command buffer's part of it.
    fn pass(&mut self, pass: &Pass) -> Result<(), Error> {
        pass.attachments.iter().for_each(|one| self.bind(one.part.resource));
        let views: Vec<_> =
            pass.attachments.iter().map(|one| calls::view(&self.tracker, &one.part)).collect();
        if !pass.is_dynamic {
            self.prepare_draws(pass.subpasses.iter().flat_map(|subpass| &subpass.commands))?;
            let area = calls::area(&pass.area);
            let layers = calls::layer_count(pass);
            let object = calls::render_pass(pass);
            let number = 1 + self.index as u32;
            observer::set_creation(&object, observer::call("vkCreateRenderPass2", number, None));
            self.open.recording.begin_render_pass(&object, &views, area, layers, self.mode)?;
            self.note_written();
            self.open.steps.push(Step::Pass(pass.clone()));
            for (index, subpass) in pass.subpasses.iter().enumerate() {
                (0..index.min(1)).try_for_each(|_| self.open.recording.next_subpass())?;
                subpass.commands.iter().try_for_each(|one| self.in_pass(pass, subpass, one))?;
            }
            return self.open.recording.end_render_pass();
        }
        let subpass = &pass.subpasses[0];
        let parts: Vec<_> = subpass.commands.split_inclusive(is_suspension).collect();
        let count = 1 + subpass.commands.iter().filter(|one| is_suspension(one)).count();
        let is_cut = count > 1 && self.cuts.as_mut().is_some_and(Rng::bool);
        for index in 0..count {
            let part = parts.get(index).copied().unwrap_or_default();
            let mut flags = vk::RenderingFlags::empty();
            if index > 0 {
                flags |= vk::RenderingFlags::RESUMING;
            }
            if index + 1 < count {
                flags |= vk::RenderingFlags::SUSPENDING;
            }
            if is_cut || index == 0 {
                self.prepare_draws(if is_cut { part } else { &subpass.commands })?;
            }
            calls::with_rendering(pass, &views, flags, |info| unsafe {
                self.open.recording.begin_rendering(info, self.mode)
            })?;
            if index == 0 {
                self.note_written();
                self.open.steps.push(Step::Pass(pass.clone()));
            }
            part.iter().try_for_each(|one| self.in_pass(pass, subpass, one))?;
            self.open.recording.end_render_pass()?;
            if is_cut && index + 1 < count {
                self.cut();
            }
            if let Some(InPass::Suspend(1..)) = part.last() {
                self.global_barrier(EVERYTHING, EVERYTHING);
            }
        }
        Ok(())
    }

    fn prepare_draws<'a>(
        &mut self,
        commands: impl IntoIterator<Item = &'a InPass>,
    ) -> Result<(), Error> {
        commands.into_iter().try_for_each(|command| match command {
            InPass::Draw(draw) if self.mode == Mode::Write => {
                self.declare("vkCmdDraw", &draw.uses, Mode::Write)
            }
            _ => Ok(()),
        })
    }

    fn in_pass(&mut self, pass: &Pass, subpass: &Subpass, command: &InPass) -> Result<(), Error> {
        let attached = |role| {
            let reference = subpass.references.iter().find(|one| one.role == role)?;
            Some(pass.attachments[reference.attachment].part.clone())
        };
        match (command, attached(Role::Color)) {
            (InPass::Draw(draw), _) if self.mode == Mode::Check => {
                let input = attached(Role::Input).filter(|_| draw.reads_inputs);
                match self.cuts_here() {
                    true => self.in_secondary(true, |this| this.draw(draw, input))?,
                    false => self.draw(draw, input)?,
                }
            }
            (InPass::Clear(layers, columns), Some(color)) => {
                let has_views = subpass.view_mask != 0;
                let layers = if has_views {
                    color.layers.start..color.layers.start + 1
                } else {
                    layers.clone()
                };
                let rect = vk::ClearRect {
                    rect: calls::area(columns),
                    base_array_layer: (layers.start - color.layers.start).into(),
                    layer_count: layers.len() as u32,
                };
                let first = vk::ClearAttachment::default().aspect_mask(vk::ImageAspectFlags::COLOR);
                self.open.recording.clear_attachments(&[first], &[rect]);
            }
            (InPass::Barrier(src, dst), _) if self.mode == Mode::Check => {
                self.global_barrier(*src, *dst)
            }
            _ => {}
        }
        Ok(())
    }

    fn draw(&mut self, draw: &Draw, input: Option<Part>) -> Result<(), Error> {
        let input = input.map(|part| Use {
            part,
            masks: (S::FRAGMENT_SHADER.as_raw(), A::INPUT_ATTACHMENT_READ.as_raw()),
            layout: UNDEFINED,
            is_atomic: false,
            discards: false,
        });
        let uses: Vec<_> = draw.uses.iter().cloned().chain(input).collect();
        self.declare("vkCmdDraw", &uses, Mode::Check)?;
        let colors = Drawn::colors(draw.writes_color.into());
        let drawn = draw.tests.map_or(colors, |writes| colors.depth(writes).stencil(writes));
        self.open.recording.draw("vkCmdDraw", drawn);
        Ok(())
    }

    fn global_barrier(&mut self, src: (u64, u64), dst: (u64, u64)) {
        let barrier =
            Barrier { part: None, src, dst, layouts: (UNDEFINED, UNDEFINED), families: None };
        self.barriers(&[barrier], |infos| Command::PipelineBarrier2(&infos.1[0]), 0);
    }

    fn in_secondary(
        &mut self,
        continues: bool,
        record: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let recording = begin(&self.tracker, FAMILIES[self.queue]);
        let primary =
            std::mem::replace(&mut self.open, CommandBuffer { recording, steps: Vec::new() });
        let cuts = self.cuts.take();
        self.label();
        if continues {
            self.open.recording.continue_render_pass();
        }
        record(self)?;
        self.cuts = cuts;
        let mut secondary = std::mem::replace(&mut self.open, primary);
        self.played.findings.extend(secondary.recording.findings());
        self.open.recording.execute(&secondary.recording.finish()?)?;
        self.note_written();
        self.open.steps.extend(secondary.steps);
        Ok(())
    }

    fn submit(&mut self, batch: Batch) -> Result<(), Error> {
        self.cut();
        let (recordings, steps): (Vec<_>, Vec<_>) = self.finished.drain(..).unzip();
        let batches = [Batch { recordings: &recordings, ..Batch::default() }, batch];
        let submitted =
            self.tracker.0.submit(calls::queue(self.queue), &batches, vk::Fence::null())?;
        self.played.findings.extend(submitted.findings);
        let program = &mut self.played.program;
        for (index, steps) in steps.into_iter().enumerate() {
            for between in submitted.barriers.iter().filter(|one| one.recording == index) {
                unsafe { between.record(vk::CommandBuffer::null()) }?;
                let queue = (0..).find(|queue| calls::queue(*queue) == between.queue).unwrap();
                program.push((queue, Step::Barriers(calls::barriers(&between.dependency_info()))));
                if queue != self.queue {
                    let number = FIRST_BINARY + program.len();
                    program.push((queue, Step::Signal(number, ALL_COMMANDS)));
                    program.push((self.queue, Step::Await(number, ALL_COMMANDS)));
                }
            }
            program.extend(steps.into_iter().map(|step| (self.queue, step)));
        }
        Ok(())
    }

    /// Ends the command buffer, and begins another.
    fn cut(&mut self) {
        let CommandBuffer { recording, steps } = &mut self.open;
        self.played.findings.extend(recording.findings());
        self.finished.push((recording.finish().unwrap(), std::mem::take(steps)));
        unsafe { recording.begin(new_command_buffer()) };
        self.label();
    }

    fn note_written(&mut self) {
        let barriers = calls::barriers(&self.open.recording.written());
        self.open.steps.extend((!barriers.is_empty()).then_some(Step::Barriers(barriers)));
    }

    /// An alias is bound as late as it can be.
    fn bind(&mut self, resource: Resource) {
        if self.bound.insert(resource) {
            calls::bind(&self.tracker, resource);
        }
    }

    fn bind_all(&mut self, barriers: &[Barrier]) {
        barriers.iter().flat_map(|one| &one.part).for_each(|part| self.bind(part.resource));
    }

    fn label(&mut self) {
        self.open.recording.set_label(Some(self.index.to_string().into()));
    }

    fn cuts_here(&mut self) -> bool {
        self.cuts.as_mut().is_some_and(|rng| rng.usize(..8) == 0)
    }
}

fn begin(tracker: &Tracker, family: u32) -> Recording {
    let mut recording = tracker.recording(family).unwrap();
    unsafe { recording.begin(new_command_buffer()) };
    recording
}

fn new_command_buffer() -> vk::CommandBuffer {
    static COUNT: AtomicUsize = AtomicUsize::new(1);
    handle(COUNT.fetch_add(1, Relaxed))
}

fn is_suspension(command: &InPass) -> bool {
    matches!(command, InPass::Suspend(_))
}
