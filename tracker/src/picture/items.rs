//! A frame as a list of the calls that its queues have run.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::rules::{Format, Layout, Stages};

use super::frames::{Entry, Frame, Frames};
use crate::advice::Advice;
use crate::model::{
    Action, BarrierOp, Call, Handle, Layouts, Masks, Part, Position, Range, Region, Resource,
    SemaphoreStep, Shape, Sides, Step, Tape, Through, UseOp, lock,
};
use crate::report::Finding;

/// Further commands are only counted.
const MAX_ITEMS: usize = 50_000;
/// How many of the pairs that a barrier orders are listed.
const MAX_ORDERED: usize = 32;

/// One frame. Its members refer to each other's elements by index.
#[derive(Debug, Default)]
pub struct Picture {
    /// From 1. It is 0 if there is no such frame as was asked for.
    pub number: u64,
    /// How many frames there have been.
    pub frames: u64,
    /// Whether they end at presents, and not at submissions.
    pub is_cut_at_presents: bool,
    /// How many commands at its end are left out.
    pub left_out: u64,
    /// In the order of their submission.
    pub items: Vec<Item>,
    /// In the order of their first use.
    pub resources: Vec<Described>,
    /// Each with the item of its earlier command and that of its own, if the frame has them.
    pub findings: Vec<(Finding, [Option<usize>; 2])>,
}

/// An image or a buffer.
#[derive(Debug)]
pub struct Described {
    /// Its handle.
    pub handle: Handle,
    /// The program's name for it.
    pub name: Option<String>,
    /// Its size, and an image's format, in words.
    pub shape: String,
}

/// One command, or one semaphore operation.
#[derive(Debug)]
pub struct Item {
    /// What it is drawn as.
    pub kind: ItemKind,
    /// With its queue, unless it is the host's.
    pub call: Call,
    /// The name of its pipeline, if it uses a descriptor.
    pub shaders: Option<String>,
    /// The item that has begun its render pass instance.
    pub pass: Option<usize>,
    /// What it reads and writes.
    pub uses: Vec<Touch>,
    /// Whether it may use more than that.
    pub has_unseen_uses: bool,
    /// Its barriers, its subpass dependencies and its automatic layout transitions.
    pub dependencies: Vec<Dependency>,
    /// What it waits for or signals, with the value of a timeline, and at which stages.
    pub semaphore: Option<(Handle, Option<u64>, Stages)>,
    /// The pairs that it keeps apart: an earlier item unless that is of an earlier frame, a later
    /// item, and their resource.
    pub ordered: Vec<(Option<usize>, usize, usize)>,
    /// The indices of its advice.
    pub advice: Vec<usize>,
    position: Position,
}

/// The kinds of [`Item`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ItemKind {
    /// An action command, or one that begins or ends a pass.
    Command,
    /// A pipeline barrier, or a command on an event.
    Barrier,
    /// A wait for a semaphore.
    Wait,
    /// A signal of one.
    Signal,
    /// A present.
    Present,
    /// An acquire.
    Acquire,
    /// A wait of the host's.
    HostWait,
}

/// An access to a part of a resource.
#[derive(Debug)]
pub struct Touch {
    /// The resource, and the part.
    pub target: (usize, Range),
    /// Its stages and accesses.
    pub masks: Masks,
    /// Whether it writes.
    pub writes: bool,
    /// `UNDEFINED` names none.
    pub layout: Layout,
}

/// A barrier, a subpass dependency or an automatic layout transition.
#[derive(Debug)]
pub struct Dependency {
    /// `None` is all memory.
    pub target: Option<(usize, Range)>,
    /// Its source and its destination.
    pub masks: [Masks; 2],
    /// The old layout and the new, if it names any.
    pub layouts: Option<[Layout; 2]>,
}

#[derive(Default)]
struct Lister {
    picture: Picture,
    indices: FxHashMap<Handle, usize>,
    /// The submission that is being listed.
    batch: Option<Call>,
    pass: Option<usize>,
}

impl Frames {
    /// The frame to draw, with the places of the given advice.
    pub fn picture(&self, advice: &[Advice]) -> Picture {
        let (frame, frames) = self.chosen();
        let mut lister = Lister::default();
        if let Some(frame) = frame {
            lister.picture.number = frame.number;
            lister.picture.left_out = frame.left_out;
            frame.entries.iter().for_each(|entry| lister.add_entry(entry));
            lister.add_ordered(frame);
            lister.add_advice(frame, advice);
            frame.findings.iter().for_each(|finding| lister.add_finding(finding));
        }
        Picture { frames, is_cut_at_presents: self.is_cut_at_presents(), ..lister.picture }
    }
}

impl Lister {
    fn add_entry(&mut self, entry: &Entry) {
        let batch = self.batch.clone().unwrap_or(Call::named(""));
        let of_semaphore = |kind, step: &SemaphoreStep| Item {
            semaphore: Some((step.semaphore.into(), step.value, step.stages)),
            ..Item::new(kind, batch.clone(), step.at.position)
        };
        let item = match entry {
            Entry::Batch(queue, call) => {
                self.batch = Some(Call { queue: Some((*queue).into()), ..call.clone() });
                return;
            }
            Entry::Tape(tape, start) => {
                for (index, step) in tape.steps.iter().enumerate() {
                    self.add_step(tape, step, start.position.plus(index));
                }
                return;
            }
            Entry::Wait(step) => of_semaphore(ItemKind::Wait, step),
            Entry::Signal(step) => of_semaphore(ItemKind::Signal, step),
            Entry::Present(images, at) => Item {
                uses: images.iter().map(|image| self.presented(image)).collect(),
                ..Item::new(ItemKind::Present, batch, at.position)
            },
            Entry::Acquire(image, semaphore, at) => Item {
                uses: vec![Touch { layout: Layout::UNDEFINED, ..self.presented(image) }],
                semaphore: (*semaphore != vk::Semaphore::null())
                    .then(|| ((*semaphore).into(), None, Stages::ALL_COMMANDS)),
                ..Item::new(ItemKind::Acquire, Call::named("vkAcquireNextImageKHR"), at.position)
            },
            Entry::HostWait(call, at) => Item::new(ItemKind::HostWait, call.clone(), at.position),
        };
        if self.picture.items.len() < MAX_ITEMS {
            self.picture.items.push(item);
        }
    }

    /// A call may have several steps in a row.
    fn add_step(&mut self, tape: &Tape, step: &Step, position: Position) {
        let queue = self.batch.as_ref().and_then(|batch| batch.queue.clone());
        let call = Call { queue, ..tape.call(&step.site) };
        let items = &mut self.picture.items;
        let mut item = match items.pop_if(|last| is_same_call(&last.call, &call)) {
            Some(last) => last,
            None if items.len() < MAX_ITEMS => Item::new(ItemKind::Command, call, position),
            None => {
                self.picture.left_out += u64::from(matches!(step.action, Action::Command { .. }));
                return;
            }
        };
        if matches!(step.action, Action::Boundary { index: 0, .. } | Action::BeginRendering { .. })
        {
            self.pass = Some(self.picture.items.len());
        }
        item.pass = item.pass.or(self.pass);
        self.describe(&mut item, tape, &step.action);
        self.picture.items.push(item);
    }

    fn describe(&mut self, item: &mut Item, tape: &Tape, action: &Action) {
        item.dependencies
            .extend(tape.barriers_of(action).iter().map(|op| self.dependency(tape, op)));
        match action {
            Action::Uses(uses, _) => {
                let uses = &tape.uses[uses.clone()];
                item.uses.extend(uses.iter().map(|op| self.touch(tape, op)));
                if uses.iter().any(|op| matches!(op.through, Through::Descriptor(_))) {
                    item.shaders = item.call.shaders.as_ref().map(|shaders| shaders.0.name());
                }
            }
            Action::Command { unseen } => item.has_unseen_uses = !unseen.is_empty(),
            Action::Barriers(..)
            | Action::SetEvent(..)
            | Action::ResetEvent(..)
            | Action::WaitEvents(..) => item.kind = ItemKind::Barrier,
            Action::Boundary { pass, index, .. } => {
                item.dependencies.retain(|one| one.layouts.is_some());
                item.dependencies.extend(pass.boundaries[*index].dependencies.iter().map(|one| {
                    let Sides { src, dst } = one.dependency.sides;
                    Dependency { target: None, masks: [src, dst], layouts: None }
                }));
                self.pass.take_if(|_| *index == pass.subpasses.len());
            }
            Action::EndRendering { .. } => self.pass = None,
            _ => {}
        }
    }

    fn add_ordered(&mut self, frame: &Frame) {
        for one in &frame.trace.ordered {
            let resource = self.indices.get(&one.resource).copied();
            let places = self.item_at(one.barrier).zip(self.item_at(one.later)).zip(resource);
            let Some(((barrier, later), resource)) = places else { continue };
            let pair = (self.item_at(one.earlier), later, resource);
            let listed = &mut self.picture.items[barrier].ordered;
            if listed.len() < MAX_ORDERED && !listed.contains(&pair) {
                listed.push(pair);
            }
        }
    }

    fn add_advice(&mut self, frame: &Frame, advice: &[Advice]) {
        let pieces = advice.iter().enumerate();
        let of_barrier: FxHashMap<_, _> = pieces
            .flat_map(|(index, one)| one.barriers.iter().map(move |id| (*id, index)))
            .collect();
        for (position, id) in &frame.trace.barriers {
            let Some((item, index)) = self.item_at(*position).zip(of_barrier.get(id)) else {
                continue;
            };
            let listed = &mut self.picture.items[item].advice;
            listed.extend((!listed.contains(index)).then_some(*index));
        }
        for (index, one) in advice.iter().enumerate().filter(|(_, one)| one.barriers.is_empty()) {
            let waits =
                self.picture.items.iter_mut().filter(|item| item.call.name == one.call.name);
            waits.for_each(|item| item.advice.push(index));
        }
    }

    fn add_finding(&mut self, finding: &Finding) {
        let items = &self.picture.items;
        let find = |call: &Call, end: usize| {
            items[..end].iter().rposition(|item| is_same_call(&item.call, call))
        };
        let own = find(&finding.call, items.len());
        let earlier =
            finding.earlier.as_ref().and_then(|call| find(call, own.unwrap_or(items.len())));
        self.picture.findings.push((finding.clone(), [earlier, own]));
    }

    /// The item that has the step at a position, unless that is outside what is listed.
    fn item_at(&self, position: Position) -> Option<usize> {
        let items = &self.picture.items;
        let count = items.partition_point(|item| item.position <= position);
        count.checked_sub(1).filter(|_| count < MAX_ITEMS)
    }

    fn touch(&mut self, tape: &Tape, op: &UseOp) -> Touch {
        let target = self.part(tape, &op.part);
        Touch { target, masks: op.usage.as_destination, writes: op.usage.writes, layout: op.layout }
    }

    fn presented(&mut self, image: &Arc<Resource>) -> Touch {
        let layout = Layout::from_raw(vk::ImageLayout::PRESENT_SRC_KHR.as_raw());
        Touch {
            target: self.target(image, &Region::ALL),
            masks: Sides::NONE.dst,
            writes: false,
            layout,
        }
    }

    fn dependency(&mut self, tape: &Tape, op: &BarrierOp) -> Dependency {
        let Sides { src, dst } = op.dependency.sides;
        Dependency {
            target: op.part.map(|part| self.part(tape, &part)),
            masks: [src, dst],
            layouts: (op.layouts != Layouts::NONE).then_some([op.layouts.old, op.layouts.new]),
        }
    }

    fn part(&mut self, tape: &Tape, part: &Part) -> (usize, Range) {
        self.target(&tape[part.resource], &part.region)
    }

    fn target(&mut self, resource: &Resource, region: &Region) -> (usize, Range) {
        let resources = &mut self.picture.resources;
        let index = *self.indices.entry(resource.handle).or_insert_with(|| {
            let name = lock(&resource.notes).name.clone();
            resources.push(Described { handle: resource.handle, name, shape: shape_of(resource) });
            resources.len() - 1
        });
        (index, resource.range(region))
    }
}

impl Item {
    fn new(kind: ItemKind, call: Call, position: Position) -> Self {
        Self {
            kind,
            call,
            shaders: None,
            pass: None,
            uses: Vec::new(),
            has_unseen_uses: false,
            dependencies: Vec::new(),
            semaphore: None,
            ordered: Vec::new(),
            advice: Vec::new(),
            position,
        }
    }
}

fn shape_of(resource: &Resource) -> String {
    let image = match &resource.shape {
        Shape::Buffer { size, .. } => return format!("{size} bytes"),
        Shape::Image(image) => image,
    };
    let vk::Extent3D { width, height, depth } = image.subresources.extent;
    let depth = if image.subresources.is_3d { format!("×{depth}") } else { String::new() };
    format!("{width}×{height}{depth} {:?}", Format::from_raw(image.format.as_raw()))
}

fn is_same_call(one: &Call, other: &Call) -> bool {
    let key =
        |call: &Call| (call.name, call.number, call.command_buffer.as_ref().map(|own| own.handle));
    key(one) == key(other)
}
