//! Seeded programs of fills, copies, clears, passes and dispatches, whose barriers a tracker writes.
//!
//! Memory is in cells of 4 by 4 texels or 64 bytes, each of one colour, so that the host can say
//! what must come back.

use ash::vk::{self, AccessFlags2 as A, ImageLayout as L, PipelineStageFlags2 as S};
use fastrand::Rng;
use vk_barrier::{Barrier, Use};
use vk_barrier_tracker::{Access, Batch, Finding, Mode, Recording, RenderPass, Tracker};

use super::{Binding, Buffer, Gpu, Image, Pipeline, Target, image_info};

const COLOR: vk::ImageAspectFlags = vk::ImageAspectFlags::COLOR;
const CELL: u64 = 64;
const EXTENT: vk::Extent3D = vk::Extent3D { width: 4, height: 4, depth: 1 };
const BLACK: u32 = 0xff00_0000;
const SHADER: &str = "
@group(0) @binding(0) var<storage, read> source: array<u32>;
@group(0) @binding(1) var<storage, read_write> sum: array<u32>;
@compute @workgroup_size(64) fn compute(@builtin(local_invocation_index) i: u32) { sum[i] = source[i] + 1; }";

/// Two buffers and two images, each of four cells. Those of an image are two levels of two layers.
pub struct Stage<'a> {
    gpu: &'a Gpu,
    buffers: [Buffer; 2],
    images: [vk::Image; 2],
    target: Target,
    pipeline: Pipeline,
    commands: Vec<vk::CommandBuffer>,
}

/// Cells 0 to 7 are of the buffers, and 8 to 15 of the images.
#[derive(Debug, Clone, Copy)]
enum Action {
    Fill(usize, u32),
    Copy(usize, usize),
    Blit(usize, usize),
    /// A render pass clears cell 8.
    Pass,
    /// The second buffer becomes the first plus one.
    Dispatch,
    ReadBack,
}

/// One barrier call.
#[derive(Debug, Clone, Default)]
pub struct Barriers {
    pub buffers: Vec<vk::BufferMemoryBarrier2<'static>>,
    pub images: Vec<vk::ImageMemoryBarrier2<'static>>,
}

/// A program as it ran: each action, and the barrier calls before it.
#[derive(Debug, Clone, Default)]
pub struct Script(Vec<(Vec<Barriers>, Action)>);

impl Barriers {
    fn of(info: &vk::DependencyInfo) -> Self {
        let (_, buffers, images) = unsafe { vk_barrier::pointers::barriers(info) };
        // They have no chains.
        unsafe {
            Self {
                buffers: std::mem::transmute::<&[_], &[_]>(buffers).to_vec(),
                images: std::mem::transmute::<&[_], &[_]>(images).to_vec(),
            }
        }
    }

    fn info(&self) -> vk::DependencyInfo<'_> {
        vk::DependencyInfo::default()
            .buffer_memory_barriers(&self.buffers)
            .image_memory_barriers(&self.images)
    }
}

impl Script {
    /// The barrier that `weaker` lacks, and the actions with it, for a message.
    pub fn lost_in(&self, weaker: &Self) -> String {
        let all = |calls: &[Barriers]| {
            calls
                .iter()
                .flat_map(|call| {
                    call.buffers
                        .iter()
                        .map(|one| (Barrier::from(one), one.offset, one.size))
                        .chain(call.images.iter().map(|one| (one.into(), 0, 0)))
                })
                .collect::<Vec<_>>()
        };
        let steps = self.0.iter().zip(&weaker.0).map(|((own, action), (other, _))| {
            let other = all(other);
            format!(
                "{}{action:?} ",
                all(own)
                    .iter()
                    .filter(|one| !other.contains(one))
                    .map(|one| format!("{one:?} "))
                    .collect::<String>()
            )
        });
        steps.collect()
    }

    /// It with each one of its barriers left out.
    pub fn weakened(&self) -> Vec<Self> {
        let mut all = Vec::new();
        for (step, (calls, _)) in self.0.iter().enumerate() {
            for (call, Barriers { buffers, images }) in calls.iter().enumerate() {
                all.extend((0..buffers.len() + images.len()).map(|index| {
                    let mut weaker = self.clone();
                    let own = &mut weaker.0[step].0[call];
                    if index < buffers.len() {
                        _ = own.buffers.remove(index)
                    } else {
                        _ = own.images.remove(index - buffers.len())
                    }
                    weaker
                }));
            }
        }
        all
    }
}

impl<'a> Stage<'a> {
    pub fn new(gpu: &'a Gpu) -> Self {
        let buffers =
            [(); 2].map(|()| gpu.buffer(&[0; 4 * CELL as usize], Self::buffer_info().usage));
        let images = [(); 2].map(|()| gpu.create_image(&Self::image_info(), true).unwrap());
        let target = gpu.target(
            Image { handle: images[0], side: 8 },
            L::COLOR_ATTACHMENT_OPTIMAL,
            vk::AttachmentLoadOp::CLEAR,
        );
        let pipeline = gpu.compute(SHADER, &buffers.map(|buffer| Binding::Storage(buffer.handle)));
        Self {
            gpu,
            buffers,
            images,
            target,
            pipeline,
            commands: gpu.command_buffers(64, vk::CommandBufferLevel::PRIMARY),
        }
    }

    /// Runs a program with written barriers, in command buffers that are recorded in any order.
    /// Asserts what comes back.
    pub fn write(&self, seed: u64) -> Script {
        let mut rng = Rng::with_seed(seed);
        let (tracker, pass) = self.tracker(true);
        let device = &self.gpu.device;
        let mut parts: Vec<Vec<_>> = (0..rng.usize(1..4))
            .map(|_| (0..rng.usize(1..8)).map(|_| action(&mut rng)).collect())
            .collect();
        parts.push(vec![Action::ReadBack]);
        let mut spare = self.commands.iter().copied();
        let again = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        let mut begin = || {
            spare
                .next()
                .inspect(|commands| {
                    unsafe { device.begin_command_buffer(*commands, &again) }.unwrap()
                })
                .unwrap()
        };
        let recorded = parts.iter().rev().map(|actions| {
            let commands = begin();
            let mut recording = tracker.recording(self.gpu.family).unwrap();
            unsafe { recording.begin(commands) };
            let steps = actions.iter().map(|action| {
                self.declare(&mut recording, &pass, *action, Mode::Write);
                self.issue(commands, *action);
                (vec![Barriers::of(&recording.written())], *action)
            });
            let steps: Vec<_> = steps.collect();
            assert!(recording.findings().iter().all(is_warning));
            unsafe { device.end_command_buffer(commands) }.unwrap();
            (commands, [recording.finish().unwrap()], steps)
        });
        let recorded: Vec<_> = recorded.collect();

        let mut script = Script::default();
        let mut cells = [None; 16];
        let repeated = rng.usize(1..recorded.len());
        for (commands, recordings, steps) in
            recorded[1..].iter().rev().chain([&recorded[repeated], &recorded[0]])
        {
            let submitted = tracker
                .submit(
                    self.gpu.queue,
                    &[Batch { recordings, ..Batch::default() }],
                    vk::Fence::null(),
                )
                .unwrap();
            assert!(submitted.findings.iter().all(is_warning), "{:?}", submitted.findings);
            let first = script.0.len();
            let mut all = vec![*commands];
            script.0.extend(steps.iter().cloned());
            for between in &submitted.barriers {
                all.insert(0, begin());
                unsafe { between.record(all[0]).map(|()| device.end_command_buffer(all[0])) }
                    .unwrap()
                    .unwrap();
                script.0[first].0.insert(0, Barriers::of(&between.dependency_info()));
            }
            unsafe {
                device.queue_submit(
                    self.gpu.queue,
                    &[vk::SubmitInfo::default().command_buffers(&all)],
                    vk::Fence::null(),
                )
            }
            .unwrap();
            steps.iter().for_each(|step| simulate(step.1, &mut cells));
        }
        unsafe { device.queue_wait_idle(self.gpu.queue) }.unwrap();
        let bytes = self.buffers.map(|buffer| self.gpu.read(buffer)).concat();
        for (cell, (bytes, expected)) in bytes.chunks(CELL as usize).zip(cells).enumerate() {
            assert!(
                expected.is_none_or(|value: u32| bytes == value.to_le_bytes().repeat(16)),
                "cell {cell} of program {seed}"
            );
        }
        script
    }

    /// The errors that a tracker finds in a script, with no device.
    pub fn check(&self, script: &Script) -> Vec<Finding> {
        let (tracker, pass) = self.tracker(false);
        let mut recording = tracker.recording(self.gpu.family).unwrap();
        unsafe { recording.begin(vk::CommandBuffer::null()) };
        for (calls, action) in &script.0 {
            calls.iter().for_each(|call| unsafe { recording.barrier(&call.info()) }.unwrap());
            self.declare(&mut recording, &pass, *action, Mode::Check);
        }
        let mut findings = recording.findings();
        let recordings = &[recording.finish().unwrap()];
        findings.extend(
            tracker
                .submit(
                    self.gpu.queue,
                    &[Batch { recordings, ..Batch::default() }],
                    vk::Fence::null(),
                )
                .unwrap()
                .findings,
        );
        findings.into_iter().filter(|finding| !is_warning(finding)).collect()
    }

    /// Runs a script with no tracker, for a layer to judge. Its images start out in `GENERAL`.
    pub fn replay(&self, script: &Script) {
        let reset = Barrier::new().layouts(L::UNDEFINED, L::GENERAL);
        self.gpu
            .run(|commands| {
                self.gpu.barrier(commands, &[], &self.images.map(|image| reset.image(image, COLOR)))
            })
            .unwrap();
        self.gpu.run(|commands| {
            for (calls, action) in &script.0 {
                calls.iter().for_each(|call| {
                    self.gpu.barrier(commands, &call.buffers, &call.images).unwrap()
                });
                self.issue(commands, *action);
            }
        });
    }

    fn buffer_info() -> vk::BufferCreateInfo<'static> {
        use vk::BufferUsageFlags as U;
        vk::BufferCreateInfo::default()
            .size(4 * CELL)
            .usage(U::TRANSFER_SRC | U::TRANSFER_DST | U::STORAGE_BUFFER)
    }

    fn image_info() -> vk::ImageCreateInfo<'static> {
        use vk::ImageUsageFlags as U;
        image_info(8, U::TRANSFER_SRC | U::TRANSFER_DST | U::COLOR_ATTACHMENT)
            .mip_levels(2)
            .array_layers(2)
    }

    fn tracker(&self, records: bool) -> (Tracker, RenderPass) {
        let tracker = Tracker::new(self.gpu.profile.clone(), records.then_some(self.gpu.recorder));
        self.buffers.iter().for_each(|buffer| {
            tracker.add_buffer(buffer.handle, &Self::buffer_info(), "").unwrap()
        });
        self.images.iter().for_each(|image| {
            unsafe { tracker.add_image(*image, &Self::image_info(), "") }.unwrap()
        });
        let pass = self.target.track(&tracker, self.images[0]);
        (tracker, pass)
    }

    fn access(&self, cell: usize, stage: S, writes: bool) -> Access {
        let usage = if writes {
            Use::new(stage, A::TRANSFER_WRITE).in_layout(L::TRANSFER_DST_OPTIMAL)
        } else {
            Use::new(stage, A::TRANSFER_READ).in_layout(L::TRANSFER_SRC_OPTIMAL)
        };
        match cell {
            ..8 => Access::buffer(self.buffers[cell / 4].handle, usage)
                .bytes(offset(cell)..offset(cell) + CELL),
            _ => Access::image(self.images[cell / 4 - 2], usage).range(range(cell)),
        }
    }

    fn declare(&self, recording: &mut Recording, pass: &RenderPass, action: Action, mode: Mode) {
        let whole = |uses: [Use; 2]| {
            [0, 1].map(|index| Access::buffer(self.buffers[index].handle, uses[index])).to_vec()
        };
        let accesses = match action {
            Action::Fill(cell, _) => vec![self.access(cell, S::CLEAR, true)],
            Action::Copy(from, to) => {
                vec![self.access(from, S::COPY, false), self.access(to, S::COPY, true)]
            }
            Action::Blit(from, to) => {
                vec![self.access(from, S::BLIT, false), self.access(to, S::BLIT, true)]
            }
            Action::Dispatch => whole([Use::COMPUTE_STORAGE_READ, Use::COMPUTE_STORAGE_WRITE]),
            Action::ReadBack => whole([Use::HOST_READ; 2]),
            Action::Pass => {
                return recording
                    .begin_render_pass(pass, &[self.target.view], self.target.area, 1, mode)
                    .and_then(|()| recording.end_render_pass())
                    .unwrap();
            }
        };
        if mode == Mode::Write {
            recording.prepare("an action", &accesses)
        } else {
            recording.check("an action", &accesses)
        }
        .unwrap();
    }

    fn issue(&self, commands: vk::CommandBuffer, action: Action) {
        let device = &self.gpu.device;
        let (src, dst) = (L::TRANSFER_SRC_OPTIMAL, L::TRANSFER_DST_OPTIMAL);
        let buffer = |cell: usize| self.buffers[cell / 4].handle;
        let image = |cell: usize| self.images[cell / 4 - 2];
        let layers = |cell| vk::ImageSubresourceLayers {
            aspect_mask: COLOR,
            mip_level: range(cell).base_mip_level,
            base_array_layer: range(cell).base_array_layer,
            layer_count: 1,
        };
        let region = |buffer, image| {
            [vk::BufferImageCopy::default()
                .buffer_offset(offset(buffer))
                .image_subresource(layers(image))
                .image_extent(EXTENT)]
        };
        let corners = [vk::Offset3D::default(), vk::Offset3D { x: 4, y: 4, z: 1 }];
        unsafe {
            match action {
                Action::Fill(cell @ ..8, value) => {
                    device.cmd_fill_buffer(commands, buffer(cell), offset(cell), CELL, value)
                }
                Action::Fill(cell, value) => {
                    let color = vk::ClearColorValue {
                        float32: value.to_le_bytes().map(|byte| f32::from(byte) / 255.0),
                    };
                    device.cmd_clear_color_image(
                        commands,
                        image(cell),
                        dst,
                        &color,
                        &[range(cell)],
                    );
                }
                Action::Copy(from @ ..8, to @ ..8) => {
                    device.cmd_copy_buffer(
                        commands,
                        buffer(from),
                        buffer(to),
                        &[vk::BufferCopy {
                            src_offset: offset(from),
                            dst_offset: offset(to),
                            size: CELL,
                        }],
                    );
                }
                Action::Copy(from @ ..8, to) => device.cmd_copy_buffer_to_image(
                    commands,
                    buffer(from),
                    image(to),
                    dst,
                    &region(from, to),
                ),
                Action::Copy(from, to @ ..8) => device.cmd_copy_image_to_buffer(
                    commands,
                    image(from),
                    src,
                    buffer(to),
                    &region(to, from),
                ),
                Action::Copy(from, to) => {
                    let region = vk::ImageCopy::default()
                        .src_subresource(layers(from))
                        .dst_subresource(layers(to))
                        .extent(EXTENT);
                    device.cmd_copy_image(commands, image(from), src, image(to), dst, &[region]);
                }
                Action::Blit(from, to) => {
                    let region = vk::ImageBlit {
                        src_subresource: layers(from),
                        src_offsets: corners,
                        dst_subresource: layers(to),
                        dst_offsets: corners,
                    };
                    device.cmd_blit_image(
                        commands,
                        image(from),
                        src,
                        image(to),
                        dst,
                        &[region],
                        vk::Filter::NEAREST,
                    );
                }
                Action::Pass => self.gpu.pass(commands, self.target, || ()),
                Action::Dispatch => {
                    self.gpu.bind(commands, self.pipeline);
                    device.cmd_dispatch(commands, 1, 1, 1);
                }
                Action::ReadBack => {}
            }
        }
    }
}

fn action(rng: &mut Rng) -> Action {
    let from = rng.usize(..16);
    let step = rng.usize(1..8);
    match rng.usize(..12) {
        0..4 => Action::Fill(from, rng.u32(..)),
        4..9 => Action::Copy(from, (from + step + 8 * rng.usize(..2)) % 16),
        9 => Action::Blit(8 + from % 8, 8 + (from + step) % 8),
        10 => Action::Pass,
        _ => Action::Dispatch,
    }
}

fn simulate(action: Action, cells: &mut [Option<u32>; 16]) {
    match action {
        Action::Fill(cell, value) => cells[cell] = Some(value),
        Action::Copy(from, to) | Action::Blit(from, to) => cells[to] = cells[from],
        Action::Pass => cells[8] = Some(BLACK),
        Action::Dispatch => {
            (0..4).for_each(|cell| cells[4 + cell] = cells[cell].map(|value| value.wrapping_add(1)))
        }
        Action::ReadBack => {}
    }
}

fn is_warning(finding: &Finding) -> bool {
    finding.severity == vk_barrier_tracker::Severity::Warning
}

fn offset(cell: usize) -> u64 {
    cell as u64 % 4 * CELL
}

fn range(cell: usize) -> vk::ImageSubresourceRange {
    vk::ImageSubresourceRange {
        aspect_mask: COLOR,
        base_mip_level: cell as u32 / 2 % 2,
        level_count: 1,
        base_array_layer: cell as u32 % 2,
        layer_count: 1,
    }
}
