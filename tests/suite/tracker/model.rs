//! Seeded programs, each safe up to its last step, held to the reference model.

use ash::vk::{self, AccessFlags2 as A, ImageLayout as L, PipelineStageFlags2 as S};
use fastrand::Rng;
use vk_barrier::{Barrier, Command, Use};
use vk_barrier_tests::reference::{Cells, Edge, Judge, Masks, Pass, Step};
use vk_barrier_tracker::{
    Access, Batch, Finding, Mode, Recorded, Recording, RenderPass, Severity, Tracker,
};

use super::{COLOR, begin, handle, semaphore, tracker};

const PROGRAMS: u64 = 3000;

/// The first three can be in a render pass.
const USES: [(S, A); 9] = [
    (S::VERTEX_SHADER, A::SHADER_STORAGE_READ),
    (S::FRAGMENT_SHADER, A::SHADER_STORAGE_READ),
    (S::FRAGMENT_SHADER, A::SHADER_STORAGE_WRITE),
    (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ),
    (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE),
    (S::COPY, A::TRANSFER_READ),
    (S::COPY, A::TRANSFER_WRITE),
    (S::COMPUTE_SHADER, A::SHADER_STORAGE_READ),
    (S::COMPUTE_SHADER, A::SHADER_STORAGE_WRITE),
];

struct Maker(Rng);

impl Maker {
    fn one(&mut self, of: usize) -> Masks {
        let (stage, access) = USES[self.0.usize(..of)];
        (stage.as_raw(), access.as_raw())
    }

    fn masks(&mut self, of: usize) -> Masks {
        let joined = (0..self.0.usize(1..5))
            .map(|_| self.one(of))
            .fold((0, 0), |all, one| (all.0 | one.0, all.1 | one.1));
        match self.0.usize(..12) {
            0 => (S::ALL_COMMANDS.as_raw(), (A::MEMORY_READ | A::MEMORY_WRITE).as_raw()),
            1 => (S::ALL_COMMANDS.as_raw(), joined.1),
            2 => (joined.0, (A::MEMORY_READ | A::MEMORY_WRITE).as_raw()),
            3 | 4 => (joined.0, 0),
            _ => joined,
        }
    }

    /// Of the image, a subresource, a level or all.
    fn cells(&mut self, of_image: bool) -> Cells {
        let (start, length) = (self.0.usize(..4), 1 << self.0.usize(..3));
        if of_image {
            4 + start / length * length..4 + (start / length + 1) * length
        } else {
            start..(start + length).min(4)
        }
    }

    fn edges(&mut self) -> Vec<Edge> {
        let kinds = [self.0.usize(..3), self.0.usize(..2)];
        let edge = |kind: &usize| Edge {
            cells: (*kind > 0).then(|| self.cells(*kind == 2)),
            src: self.masks(9),
            dst: self.masks(9),
            is_transition: *kind == 2 && self.0.bool(),
        };
        kinds[..1 + kinds[1].max(kinds[0] % 2)].iter().map(edge).collect()
    }

    fn pass(&mut self) -> Pass {
        let count = self.0.usize(1..4);
        let subpasses = (0..count)
            .map(|_| (0..self.0.usize(..2)).map(|_| (self.cells(false), self.one(3))).collect())
            .collect();
        let ends = || (0..count).map(Some).chain([None]);
        let pairs = ends()
            .flat_map(|src| ends().map(move |dst| (src, dst)))
            .filter(|(src, dst)| src != dst && (dst.is_none() || src < dst));
        let side =
            |maker: &mut Self, end: Option<usize>| maker.masks(if end.is_some() { 5 } else { 9 });
        let pairs: Vec<_> = pairs.filter(|_| self.0.bool()).collect();
        let dependencies = pairs
            .into_iter()
            .map(|(src, dst)| (src, dst, side(self, src), side(self, dst)))
            .collect();
        let moves_out = self.0.bool();
        Pass {
            subpasses,
            dependencies,
            attachment: (count == 1)
                .then(|| [self.0.bool(), moves_out || self.0.bool(), moves_out]),
        }
    }

    fn step(&mut self, queue: usize, judge: &Judge) -> Step {
        let is_used = |index| {
            judge.steps.iter().any(|step| matches!(step.2, Step::Wait(set) if set == index))
        };
        let mut earlier = |wanted: &dyn Fn(usize, usize, &Step) -> bool| {
            let found: Vec<_> = (0..)
                .zip(&judge.steps)
                .filter(|(index, step)| wanted(*index, step.0, &step.2))
                .map(|found| found.0)
                .collect();
            self.0.choice(found)
        };
        let set = earlier(&|index, own, step| {
            own == queue && matches!(step, Step::Set(_)) && !is_used(index)
        });
        let signal = earlier(&|_, _, step| matches!(step, Step::Signal(_)));
        match (self.0.usize(..40), set, signal) {
            (0..9, ..) => Step::Barrier(self.edges()),
            (9..11, ..) => Step::Set(self.edges()),
            (11..14, Some(set), _) => Step::Wait(set),
            (14..19, ..) => Step::Pass(self.pass()),
            (19..21, ..) => Step::Signal(self.masks(9).0),
            (21..23, _, Some(signal)) => Step::Await(signal, self.masks(9).0),
            (23, ..) if self.0.usize(..3) == 0 => Step::Idle,
            (kind, ..) => Step::Use(self.cells(kind % 2 == 0), self.one(9)),
        }
    }

    /// A program, and whether its last step races.
    fn program(&mut self) -> (Judge, bool) {
        let (mut judge, mut queue, length, wants_race) =
            (Judge::default(), 0, self.0.usize(2..40), self.0.bool());
        for _ in 0..200 {
            queue ^= usize::from(self.0.usize(..12) == 0);
            let mut longer = judge.clone();
            match (longer.add(queue, self.step(queue, &judge)), judge.steps.len() >= length) {
                (true, true) if wants_race => return (longer, true),
                (false, true) if !wants_race => return (longer, false),
                (false, _) => judge = longer,
                (true, _) => {}
            }
        }
        (judge, false)
    }
}

fn range(cells: &Cells) -> vk::ImageSubresourceRange {
    let (first, count) = (cells.start as u32 - 4, cells.len() as u32);
    vk::ImageSubresourceRange {
        aspect_mask: COLOR,
        base_mip_level: first / 2,
        level_count: count.div_ceil(2),
        base_array_layer: first % 2,
        layer_count: count.min(2),
    }
}

fn access(cells: &Cells, (stages, accesses): Masks) -> [Access; 1] {
    let usage = Use::new(S::from_raw(stages), A::from_raw(accesses));
    [if cells.start < 4 {
        Access::buffer(handle(1), usage).bytes(64 * cells.start as u64..64 * cells.end as u64)
    } else {
        Access::image(handle(1), usage).range(range(cells))
    }]
}

fn barrier(src: Masks, dst: Masks) -> Barrier {
    Barrier::new()
        .src(S::from_raw(src.0), A::from_raw(src.1))
        .dst(S::from_raw(dst.0), A::from_raw(dst.1))
}

fn with_dependency(edges: &[Edge], take: impl FnOnce(&vk::DependencyInfo)) {
    let (mut memory, mut buffers, mut images) = (Vec::new(), Vec::new(), Vec::new());
    for Edge { cells, src, dst, is_transition } in edges {
        let one = barrier(*src, *dst)
            .layouts(if *is_transition { L::UNDEFINED } else { L::GENERAL }, L::GENERAL);
        match cells {
            None => memory.push(one.memory()),
            Some(cells) if cells.start < 4 => buffers.push(
                one.buffer(handle(1)).offset(64 * cells.start as u64).size(64 * cells.len() as u64),
            ),
            Some(cells) => images.push(one.image(handle(1), COLOR).subresource_range(range(cells))),
        }
    }
    take(
        &vk::DependencyInfo::default()
            .memory_barriers(&memory)
            .buffer_memory_barriers(&buffers)
            .image_memory_barriers(&images),
    );
}

fn record_pass(recording: &mut Recording, pass: &Pass) {
    let [is_loaded, moves_in, moves_out] = pass.attachment.unwrap_or_default();
    let count = usize::from(pass.attachment.is_some());
    let load = if is_loaded { vk::AttachmentLoadOp::LOAD } else { vk::AttachmentLoadOp::CLEAR };
    let described = vk::AttachmentDescription2::default()
        .format(vk::Format::R8G8B8A8_UNORM)
        .load_op(load)
        .final_layout(L::GENERAL);
    let attachments = [described.initial_layout(if moves_in { L::UNDEFINED } else { L::GENERAL })];
    let colors = [vk::AttachmentReference2::default().layout(if moves_out {
        L::COLOR_ATTACHMENT_OPTIMAL
    } else {
        L::GENERAL
    })];
    let subpasses = vec![
        vk::SubpassDescription2::default().color_attachments(&colors[..count]);
        pass.subpasses.len()
    ];
    let mut masks: Vec<_> =
        pass.dependencies.iter().map(|one| barrier(one.2, one.3).memory()).collect();
    let end = |subpass: Option<usize>| subpass.map_or(vk::SUBPASS_EXTERNAL, |index| index as u32);
    let dependencies = pass.dependencies.iter().zip(&mut masks);
    let dependencies: Vec<_> = dependencies
        .map(|(one, masks)| {
            vk::SubpassDependency2::default()
                .src_subpass(end(one.0))
                .dst_subpass(end(one.1))
                .push_next(masks)
        })
        .collect();
    let info = vk::RenderPassCreateInfo2::default()
        .attachments(&attachments[..count])
        .subpasses(&subpasses)
        .dependencies(&dependencies);
    let (object, area) = (
        unsafe { RenderPass::from_create_info2(&info) }.unwrap(),
        vk::Extent2D { width: 8, height: 8 }.into(),
    );
    recording.begin_render_pass(&object, &[handle(1)][..count], area, 1, Mode::Check).unwrap();
    for (index, uses) in pass.subpasses.iter().enumerate() {
        (0..index.min(1)).for_each(|_| recording.next_subpass().unwrap());
        uses.iter().for_each(|(cells, masks)| {
            recording.check("vkCmdDraw", &access(cells, *masks)).unwrap()
        });
    }
    recording.end_render_pass().unwrap();
}

/// Plays a program. It is cut where it must be, and with `cuts` also at random.
struct Player {
    tracker: Tracker,
    queue: usize,
    open: Recording,
    finished: Vec<Recorded>,
    findings: Vec<Finding>,
}

impl Player {
    fn cut(&mut self) {
        self.findings.extend(self.open.findings());
        self.finished.push(self.open.finish().unwrap());
        unsafe { self.open.begin(vk::CommandBuffer::null()) };
    }

    fn submit(&mut self, batch: Batch) {
        self.cut();
        let batches = [Batch { recordings: &self.finished, ..Batch::default() }, batch];
        self.findings.extend(
            self.tracker
                .submit(handle(1 + self.queue), &batches, vk::Fence::null())
                .unwrap()
                .findings,
        );
        self.finished.clear();
    }

    /// The steps that have errors, each with the id.
    fn play(judge: &Judge, mut cuts: Option<Rng>) -> Vec<(usize, &'static str)> {
        let tracker = tracker();
        tracker
            .import(
                Access::image(handle(1), Use::NOTHING.in_layout(L::GENERAL)),
                vk::Queue::null(),
                0,
            )
            .unwrap();
        let mut it = Self {
            open: begin(&tracker, 0),
            tracker,
            queue: 0,
            finished: Vec::new(),
            findings: Vec::new(),
        };
        for (index, (queue, _, step)) in judge.steps.iter().enumerate() {
            let cut = cuts.as_mut().map(|rng| rng.usize(..8));
            match cut {
                _ if *queue != it.queue => it.submit(Batch::default()),
                Some(0) => it.submit(Batch::default()),
                Some(1) => it.cut(),
                _ => {}
            }
            it.queue = *queue;
            let mut secondary = (cut == Some(2)).then(|| begin(&it.tracker, 0));
            let recording = secondary.as_mut().unwrap_or(&mut it.open);
            recording.set_label(Some(index.to_string().into()));
            let mut observe = |command: Command| unsafe { recording.observe(command) };
            match step {
                Step::Use(cells, masks) => {
                    recording.check("a command", &access(cells, *masks)).unwrap()
                }
                Step::Barrier(edges) => {
                    with_dependency(edges, |info| observe(Command::PipelineBarrier2(info)))
                }
                Step::Set(edges) => with_dependency(edges, |info| {
                    observe(Command::SetEvent2(handle(1 + index), info))
                }),
                Step::Wait(set) => {
                    let Step::Set(edges) = &judge.steps[*set].2 else { unreachable!() };
                    with_dependency(edges, |info| {
                        observe(Command::WaitEvents2(&[handle(1 + set)], &[*info]))
                    });
                }
                Step::Pass(pass) => record_pass(recording, pass),
                Step::Signal(stages) => {
                    it.tracker.add_timeline(handle(1 + index), 0);
                    it.submit(Batch {
                        signals: &semaphore(1 + index, 1, S::from_raw(*stages)),
                        ..Batch::default()
                    });
                }
                Step::Await(signal, stages) => it.submit(Batch {
                    waits: &semaphore(1 + signal, 1, S::from_raw(*stages)),
                    ..Batch::default()
                }),
                Step::Idle => {
                    it.submit(Batch::default());
                    it.tracker.queue_idle(handle(1 + queue));
                }
            }
            if let Some(mut secondary) = secondary {
                it.findings.extend(secondary.findings());
                it.open.execute(&secondary.finish().unwrap()).unwrap();
            }
        }
        it.submit(Batch::default());
        let errors = it.findings.iter().filter(|finding| finding.severity == Severity::Error);
        errors
            .map(|finding| (finding.call.label.as_ref().unwrap().parse().unwrap(), finding.id))
            .collect()
    }
}

#[test]
fn seeded_programs_agree_with_the_model_however_they_are_cut() {
    let (mut racing, mut wrong) = (0, Vec::new());
    for seed in 0..PROGRAMS {
        let (judge, races) = Maker(Rng::with_seed(seed)).program();
        let verdicts = [None, Some(Rng::with_seed(seed)), Some(Rng::with_seed(!seed))]
            .map(|cuts| Player::play(&judge, cuts));
        let is_right = |errors: &Vec<(usize, &str)>| {
            errors.is_empty() != races
                && errors.iter().all(|(step, id)| {
                    step + 1 == judge.steps.len() && id.starts_with("SYNC-HAZARD")
                })
        };
        wrong.extend((!verdicts.iter().all(is_right)).then_some((
            judge.steps.len(),
            seed,
            races,
            verdicts,
            judge.steps,
        )));
        racing += u64::from(races);
    }
    let shortest = wrong.iter().min_by_key(|case| case.0);
    assert!(wrong.is_empty(), "{} programs differ, and the shortest is {shortest:x?}", wrong.len());
    assert!((PROGRAMS / 3..PROGRAMS * 2 / 3).contains(&racing), "{racing} programs race");
}
