//! Seeded frames on three queues of two families. The model is given what the driver was given.

use std::collections::BTreeMap;

use ash::vk::{self, AccessFlags2 as A, Handle, ImageLayout as L, PipelineStageFlags2 as S};
use fastrand::Rng;
use vk_barrier_tests::device::pretended::{self, Call, Command};
use vk_barrier_tests::reference::Judge;
use vk_barrier_tests::reference::program::{Step, Use};
use vk_barrier_tests::reference::world::{FAMILIES, Part, Resource};
use vk_barrier_tracker::{Cause, Declared, Error, Finding, Frame, Group, Queues};

use super::maker::ALL_COMMANDS;
use super::{Program, calls, for_each_seed};
use crate::tracker::handle;

const MEMBERS: [Resource; 2] = [Resource::Picture, Resource::Resolved];
const IMAGES: [Resource; 3] = [Resource::Picture, Resource::Resolved, Resource::DepthStencil];
/// The last two share bytes, and are only written.
const BUFFERS: [Resource; 3] = [Resource::Buffer, Resource::Heap, Resource::Overlay];
const SHADERS: [S; 3] = [S::COMPUTE_SHADER, S::VERTEX_SHADER, S::FRAGMENT_SHADER];

struct Author<'a> {
    rng: Rng,
    device: &'a ash::Device,
    group: Group,
    /// What each command does, by the count of its dispatch.
    commands: Vec<Vec<Use>>,
}

#[test]
fn seeded_frames_satisfy_the_model() {
    let mut releases = 0;
    for_each_seed(|seed| {
        let (commands, findings) = run(seed).map_err(|error| (Vec::new(), error.to_string()))?;
        let program = program_of(pretended::with(|it| std::mem::take(&mut it.calls)), &commands);
        let mut judge = Judge::default();
        for (index, (queue, step)) in program.iter().enumerate() {
            let faults = judge.add(*queue, step);
            if !faults.is_empty() {
                return Err((program[..=index].to_vec(), format!("{faults:?}")));
            }
            releases += judge.releases().count();
        }
        let is_right = findings.iter().all(|one| matches!(one.cause, Cause::Discarded))
            && pretended::with(|it| it.objects) == 0;
        is_right.then_some(()).ok_or((program, format!("{findings:#?}")))
    });
    assert!(releases > 10_000, "only {releases} releases");
}

fn run(seed: u64) -> Result<(Vec<Vec<Use>>, Vec<Finding>), Error> {
    let mut rng = Rng::with_seed(seed);
    let (instance, device) = pretended::open();
    let mut queues = unsafe { Queues::new(&instance, &device, calls::profile(false)) };
    let all = (0..).zip(FAMILIES).take(rng.usize(1..=4));
    let all =
        all.map(|(index, family)| queues.add_queue(calls::queue(index), family, rng.usize(1..4)));
    let all = all.collect::<Result<Vec<_>, _>>()?;
    for resource in IMAGES.into_iter().chain(BUFFERS) {
        calls::add(queues.tracker(), resource);
        calls::bind(queues.tracker(), resource);
    }
    queues.add_swapchain(handle(calls::SWAPCHAIN), &calls::swapchain_info())?;
    let sampled = vk_barrier::Use::COMPUTE_SAMPLED.and(vk_barrier::Use::FRAGMENT_SAMPLED);
    let group = queues.add_group(sampled)?;
    MEMBERS.iter().try_for_each(|one| queues.add_member(group, calls::of::<vk::Image>(*one)))?;

    let mut author = Author { rng, device: &device, group, commands: Vec::new() };
    let mut findings = Vec::new();
    for _ in 0..author.rng.usize(2..10) {
        let mut frame = queues.frame(all[author.rng.usize(..all.len())])?;
        (0..author.rng.usize(..4)).try_for_each(|_| author.add_command(&mut frame))?;
        if author.rng.usize(..8) > 0 {
            findings.extend(frame.submit()?.findings);
        }
    }
    Ok((author.commands, findings))
}

impl Author<'_> {
    fn add_command(&mut self, frame: &mut Frame) -> Result<(), Error> {
        let mut resources: Vec<_> = IMAGES.into_iter().chain([self.pick(&BUFFERS)]).collect();
        self.rng.shuffle(&mut resources);
        resources.truncate(self.rng.usize(..3));
        let mut uses: Vec<_> = resources.iter().map(|one| self.use_of(*one)).collect();
        if self.rng.usize(..10) == 0 {
            frame.acquire(handle(calls::SWAPCHAIN))?;
            let drawn = (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE);
            let (stage, access) = self.pick(&[drawn, (S::COPY, A::TRANSFER_WRITE)]);
            let write = model_use(Resource::Screen.whole(), stage, access, L::GENERAL);
            uses.push(Use { discards: true, ..write });
        }
        let mut declared: Vec<Declared> =
            uses.iter().map(|one| calls::access(one).into()).collect();
        if self.rng.usize(..3) == 0 {
            declared.push(self.group.all());
            let stage = self.pick(&[S::COMPUTE_SHADER, S::FRAGMENT_SHADER]);
            let read = MEMBERS.iter().filter(|member| !resources.contains(member)).map(|member| {
                model_use(
                    member.whole(),
                    stage,
                    A::SHADER_SAMPLED_READ,
                    L::SHADER_READ_ONLY_OPTIMAL,
                )
            });
            uses.extend(read);
        }
        let number = self.commands.len() as u32;
        self.commands.push(uses);
        frame.record("seeded", declared, |to| unsafe { self.device.cmd_dispatch(to, number, 1, 1) })
    }

    fn use_of(&mut self, resource: Resource) -> Use {
        let mut part = resource.whole();
        for run in [&mut part.levels, &mut part.layers, &mut part.columns] {
            if self.rng.bool() {
                let start = self.rng.u8(run.clone());
                *run = start..self.rng.u8(start + 1..=run.end);
            }
        }
        let shader = self.pick(&SHADERS);
        let kinds = [
            (shader, A::SHADER_STORAGE_WRITE, L::GENERAL),
            (S::COPY, A::TRANSFER_WRITE, L::TRANSFER_DST_OPTIMAL),
            (shader, A::SHADER_STORAGE_READ, L::GENERAL),
            (shader, A::SHADER_SAMPLED_READ, L::SHADER_READ_ONLY_OPTIMAL),
            (S::COPY, A::TRANSFER_READ, L::TRANSFER_SRC_OPTIMAL),
        ];
        let count = if resource.blocks().is_empty() { kinds.len() } else { 2 };
        let (stage, access, layout) = self.pick(&kinds[..count]);
        model_use(part, stage, access, if resource.is_buffer() { L::UNDEFINED } else { layout })
    }

    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.rng.usize(..all.len())]
    }
}

fn model_use(part: Part, stage: S, access: A, layout: L) -> Use {
    let masks = (stage.as_raw(), access.as_raw());
    Use { part, masks, layout: layout.as_raw(), is_atomic: false, discards: false }
}

/// The driver's calls as steps. A signal has the number of its step.
fn program_of(all: Vec<Call>, uses: &[Vec<Use>]) -> Program {
    let index = |queue: vk::Queue| queue.as_raw() as usize - 1;
    let mut program = Program::new();
    // An acquire's has none.
    let mut signals = BTreeMap::<u64, Option<usize>>::new();
    for call in all {
        match call {
            Call::Submit { queue, waits, commands, signals: signalled, fence } => {
                let waits = waits.iter().map(|(semaphore, stages)| {
                    let stages = stages.as_raw().into();
                    let signal = signals[&semaphore.as_raw()];
                    signal.map_or(Step::Acquire(stages), |number| Step::Await(number, stages))
                });
                let commands = commands.into_iter().filter_map(|command| step_of(command, uses));
                program.extend(waits.chain(commands).map(|step| (index(queue), step)));
                let fence = (!fence.is_null()).then_some(fence.as_raw());
                for object in signalled.iter().map(|one| one.as_raw()).chain(fence) {
                    signals.insert(object, Some(program.len()));
                    program.push((index(queue), Step::Signal(program.len(), ALL_COMMANDS)));
                }
            }
            Call::WaitForFence(fence) => {
                program.push((0, Step::HostAwait(signals[&fence.as_raw()].unwrap())));
            }
            Call::WaitForQueue(queue) => program.push((index(queue), Step::Idle)),
            Call::Acquire(semaphore) => _ = signals.insert(semaphore.as_raw(), None),
            Call::Present(queue) => program.push((index(queue), Step::Present(Some(ALL_COMMANDS)))),
        }
    }
    program
}

fn step_of(command: Command, uses: &[Vec<Use>]) -> Option<Step> {
    match command {
        Command::Barriers(memory, buffers, images) => {
            Some(Step::Barriers(calls::barriers(&calls::Arrays { memory, buffers, images }.info())))
        }
        Command::Dispatch(number) => Some(Step::Command(uses[number as usize].clone())),
        Command::CopyImage(_) | Command::Label(_) => None,
    }
}
