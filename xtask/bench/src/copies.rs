//! A frame of copies between random resources, with the barriers that a person would write.

use std::time::Instant;

use ash::vk::{self, AccessFlags2 as A, Handle, ImageLayout as L, PipelineStageFlags2 as S};
use vk_barrier::{Use, between_buffer, between_image};
use vk_barrier_tests::device::{Gpu, image_info};
use vk_barrier_tracker::{Access, Batch, Mode, Recording, Tracker};

use crate::inputs::{BUFFER_SIZE, RESOURCES};

pub const SIDE: u32 = 8;
/// Those of a copy's source and destination.
pub const USES: [Use; 2] = [
    Use::new(S::COPY, A::TRANSFER_READ).in_layout(L::TRANSFER_SRC_OPTIMAL),
    Use::new(S::COPY, A::TRANSFER_WRITE).in_layout(L::TRANSFER_DST_OPTIMAL),
];
const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;
const COMMANDS: usize = 2000;
const LEVELS: u32 = 4;

/// What is copied.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Buffers,
    /// One mip level of an image at a time.
    Levels,
}

pub struct CopyOp {
    /// The indices of its source and its destination.
    pub pair: [usize; 2],
    pub level: u32,
}

pub struct Resources {
    subject: Subject,
    pub handles: Vec<u64>,
    /// The last use of each buffer, or of each level of each image.
    last_uses: Vec<[Use; LEVELS as usize]>,
}

pub struct Frame(Subject, Vec<Command>);

struct Command {
    handles: [u64; 2],
    level: u32,
    buffer_barriers: Vec<vk::BufferMemoryBarrier2<'static>>,
    image_barriers: Vec<vk::ImageMemoryBarrier2<'static>>,
}

impl Subject {
    pub fn label(self) -> &'static str {
        if self == Self::Buffers { "buffers" } else { "mip levels" }
    }

    pub fn copies(self, seed: u64) -> Vec<CopyOp> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let copy = |_| {
            let from = rng.usize(..RESOURCES);
            let pair = [from, (from + rng.usize(1..RESOURCES)) % RESOURCES];
            CopyOp { pair, level: if self == Self::Levels { rng.u32(..LEVELS) } else { 0 } }
        };
        (0..COMMANDS).map(copy).collect()
    }
}

impl Resources {
    pub fn on_device(subject: Subject, gpu: &Gpu) -> Self {
        Self::new(subject, RESOURCES, |_| match subject {
            Subject::Buffers => gpu.create_buffer(&buffer(), true).0.as_raw(),
            Subject::Levels => gpu.create_image(&mip_chain(), true).unwrap().as_raw(),
        })
    }

    /// With made-up handles, for a tracker that calls no driver.
    pub fn tracked(subject: Subject, tracker: &Tracker, count: usize) -> Self {
        Self::new(subject, count, |index| {
            let raw = (index as u64 + 1) * 64;
            let added = match subject {
                Subject::Buffers => tracker.add_buffer(Handle::from_raw(raw), &buffer(), ""),
                Subject::Levels => unsafe {
                    tracker.add_image(Handle::from_raw(raw), &mip_chain(), "")
                },
            };
            added.map(|()| raw).unwrap()
        })
    }

    /// The next frame. The last has been waited for, so only its layouts still matter.
    pub fn frame(&mut self, seed: u64) -> Frame {
        for last in self.last_uses.iter_mut().flatten() {
            *last = Use::NOTHING.in_layout(last.layout());
        }
        let copies = self.subject.copies(seed);
        Frame(self.subject, copies.iter().map(|copy| self.command(copy)).collect())
    }

    fn new(subject: Subject, count: usize, create: impl FnMut(usize) -> u64) -> Self {
        let last_uses = vec![[Use::NOTHING; LEVELS as usize]; count];
        Self { subject, handles: (0..count).map(create).collect(), last_uses }
    }

    fn command(&mut self, &CopyOp { pair, level }: &CopyOp) -> Command {
        let handles = pair.map(|index| self.handles[index]);
        let mut command =
            Command { handles, level, buffer_barriers: Vec::new(), image_barriers: Vec::new() };
        for ((index, raw), usage) in pair.into_iter().zip(handles).zip(USES) {
            let last = std::mem::replace(&mut self.last_uses[index][level as usize], usage);
            if self.subject == Subject::Buffers {
                command.buffer_barriers.extend(between_buffer(last, usage, Handle::from_raw(raw)));
            } else if let Some(mut one) = between_image(last, usage, Handle::from_raw(raw), COLOR) {
                one.subresource_range = one.subresource_range.base_mip_level(level).level_count(1);
                command.image_barriers.push(one);
            }
        }
        command
    }
}

impl Frame {
    /// Nanoseconds for each copy that is recorded and submitted.
    pub fn on_device(&self, gpu: &Gpu) -> f64 {
        let mut start = Instant::now();
        let commands = gpu.record(|commands| {
            start = Instant::now();
            self.1.iter().for_each(|one| unsafe { one.record(self.0, &gpu.device, commands) });
            [commands]
        });
        let batch = vk::SubmitInfo::default().command_buffers(&commands);
        unsafe { gpu.device.queue_submit(gpu.queue, &[batch], vk::Fence::null()) }.unwrap();
        let taken = start.elapsed().as_nanos() as f64;
        unsafe { gpu.device.queue_wait_idle(gpu.queue) }.unwrap();
        gpu.layer.assert_silent();
        taken / COMMANDS as f64
    }

    /// The same for a tracker.
    pub fn tracked(&self, tracker: &Tracker, it: &mut Recording, mode: Mode) -> f64 {
        let start = Instant::now();
        unsafe { it.begin(vk::CommandBuffer::null()) };
        for command in &self.1 {
            let Command { handles, level, .. } = *command;
            let access = |side: usize| match self.0 {
                Subject::Buffers => Access::buffer(Handle::from_raw(handles[side]), USES[side]),
                Subject::Levels => {
                    Access::image(Handle::from_raw(handles[side]), USES[side]).levels(level..=level)
                }
            };
            let accesses = [access(0), access(1)];
            if mode == Mode::Write {
                it.prepare("a copy", &accesses).unwrap();
                continue;
            }
            if let Some(info) = command.barriers() {
                unsafe { it.barrier(&info) }.unwrap();
            }
            it.check("a copy", &accesses).unwrap();
        }
        submit(tracker, it);
        start.elapsed().as_nanos() as f64 / COMMANDS as f64
    }
}

impl Command {
    fn barriers(&self) -> Option<vk::DependencyInfo<'_>> {
        let info = vk::DependencyInfo::default()
            .buffer_memory_barriers(&self.buffer_barriers)
            .image_memory_barriers(&self.image_barriers);
        (self.buffer_barriers.len() + self.image_barriers.len() > 0).then_some(info)
    }

    unsafe fn record(&self, subject: Subject, device: &ash::Device, commands: vk::CommandBuffer) {
        if let Some(info) = self.barriers() {
            unsafe { device.cmd_pipeline_barrier2(commands, &info) };
        }
        if subject == Subject::Buffers {
            let [from, to] = self.handles.map(Handle::from_raw);
            let region = vk::BufferCopy::default().size(BUFFER_SIZE);
            return unsafe { device.cmd_copy_buffer(commands, from, to, &[region]) };
        }
        let [from, to] = self.handles.map(Handle::from_raw);
        let [read, written] = USES.map(Use::layout);
        let level = vk::ImageSubresourceLayers::default()
            .aspect_mask(COLOR)
            .mip_level(self.level)
            .layer_count(1);
        let side = SIDE >> self.level;
        let region = vk::ImageCopy::default()
            .src_subresource(level)
            .dst_subresource(level)
            .extent(vk::Extent3D { width: side, height: side, depth: 1 });
        unsafe { device.cmd_copy_image(commands, from, read, to, written, &[region]) };
    }
}

/// Finishes a recording, submits it and waits for it.
pub fn submit(tracker: &Tracker, it: &mut Recording) {
    let queue = vk::Queue::from_raw(1);
    let batch = Batch { recordings: &[it.finish().unwrap()], ..Batch::default() };
    let submitted = tracker.submit(queue, &[batch], vk::Fence::null()).unwrap();
    assert!(submitted.findings.is_empty() && it.findings().is_empty());
    tracker.queue_idle(queue);
}

pub fn mip_chain() -> vk::ImageCreateInfo<'static> {
    let usage = vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST;
    image_info(SIDE, usage).mip_levels(LEVELS)
}

fn buffer() -> vk::BufferCreateInfo<'static> {
    let usage = vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST;
    vk::BufferCreateInfo::default().size(BUFFER_SIZE).usage(usage)
}
