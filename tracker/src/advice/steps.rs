//! What each step of a tape is to advice: accesses, dependencies, or both.

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{STAGELESS, first_sync_scope};

use super::advisor::{Advisor, Instance};
use super::barriers::{BarrierCall, BarrierId};
use super::edges::{Bound, Edge};
use super::record::{Kind, Record, Transition};
use crate::execution::Host;
use crate::model::{
    Action, Api, BarrierOp, Certainty, Dependency, EventWait, Layouts, Moment, Part, Pass,
    Position, Region, Resource, Sides, Step, SubpassDependency, Tape, Usage, UseOp,
};

/// Builds and rays reach structures and buffers that their commands do not name.
const OF_STRUCTURES: Accesses =
    Accesses::ACCELERATION_STRUCTURE_READ.union(Accesses::ACCELERATION_STRUCTURE_WRITE);

/// A tape as it runs.
struct Run<'a> {
    advisor: &'a mut Advisor,
    tape: &'a Tape,
    host: &'a Host,
    now: Moment,
}

impl Advisor {
    /// Follows a tape whose first step is at `start`.
    pub fn play(&mut self, tape: &Tape, start: Moment, host: &Host) {
        for index in 0..tape.steps.len() {
            let now = Moment { position: start.position.plus(index), ..start };
            Run { advisor: self, tape, host, now }.step(&tape.steps[index..]);
        }
        self.neighbours.end();
        self.barriers.end_tape(tape, start.position);
    }
}

impl Run<'_> {
    /// Takes the first of these steps.
    fn step(&mut self, steps: &[Step]) {
        let tape = self.tape;
        let action = &steps[0].action;
        self.end_neighbours(steps);
        match action {
            Action::Uses(uses, _) => self.uses(&tape.uses[uses.clone()]),
            Action::Command { unseen } => {
                self.advisor.holding.1 += 1;
                self.advisor.commands += 1;
                self.advisor.add_unseen(*unseen, self.now);
            }
            Action::Barriers(_, api, flags) => self.pipeline_barrier(&steps[0], *api, *flags),
            Action::SetEvent(event, signal) => {
                self.use_event(*event, signal.stages);
                let set = &mut self.advisor.events.entry(*event).or_default().set;
                set.get_or_insert((self.now, signal.stages));
            }
            Action::ResetEvent(event, stages, _) => {
                self.use_event(*event, *stages);
                let event = self.advisor.events.entry(*event).or_default();
                event.set = None;
                event.last_use = Some((self.now, first_sync_scope(*stages)));
            }
            Action::WaitEvents(waits, api) => self.wait_events(&tape.waits[waits.clone()], *api),
            Action::Boundary { pass, index, .. } => {
                self.cross(pass, *index, tape.barriers_of(action))
            }
            Action::BeginRendering { resumes: false } => {
                self.begin_instance();
                self.advisor.instance.subpasses.push(self.now.position);
            }
            Action::EndRendering { suspends: false } => self.advisor.instance = Instance::default(),
            _ => {}
        }
    }

    fn end_neighbours(&mut self, steps: &[Step]) {
        let tape = self.tape;
        let neighbours = &mut self.advisor.neighbours;
        let parts: SmallVec<[Part; 8]> =
            match (&steps[0].action, steps.get(1).map(|next| &next.action)) {
                (Action::Barriers(..), _) => return,
                (Action::BeginRendering { .. }, Some(Action::Uses(loads, _))) => {
                    tape.uses[loads.clone()].iter().map(|op| op.part).collect()
                }
                (action @ Action::Boundary { .. }, _) => {
                    tape.barriers_of(action).iter().filter_map(|op| op.part).collect()
                }
                _ => return neighbours.end(),
            };
        let is_attached = |slot| parts.iter().any(|part| tape[part.resource].slot() == slot);
        neighbours.end_before_pass(|edge| edge.target.is_some_and(|target| is_attached(target.0)));
    }

    /// The accesses of one command do not race with each other, so all are paired before any is added.
    fn uses(&mut self, uses: &[UseOp]) {
        let tape = self.tape;
        let here = self.here();
        for op in uses {
            let (stages, accesses) = op.usage.as_destination;
            if accesses.intersects(OF_STRUCTURES) || has_unknown_conflicts(&tape[op.part.resource])
            {
                self.advisor.add_unseen(stages, self.now);
            }
        }
        let accesses = || uses.iter().flat_map(|op| accesses_of(op, &tape[op.part.resource], here));
        self.advisor.with_histories(self.host, |histories, with| {
            for (resource, region, record) in accesses() {
                histories.pair(resource, &region, &record, with);
            }
            for (resource, region, record) in
                accesses().filter(|one| !one.2.operations().is_empty())
            {
                histories.add(resource, &region, record, with);
            }
        });
    }

    fn pipeline_barrier(&mut self, step: &Step, api: Api, flags: vk::DependencyFlags) {
        let ops = self.tape.barriers_of(&step.action);
        let call = || BarrierCall {
            call: self.tape.call(&step.site),
            api,
            flags,
            family: self.tape.family,
            position: self.now.position,
            lengths: [0; 3],
        };
        let is_outside = self.advisor.instance.start.is_none();
        let owners =
            is_outside.then(|| self.advisor.barriers.run(self.tape, ops, call())).flatten();
        let edges = ops.iter().enumerate().map(|(index, op)| {
            let mut edge = self.edge(op, self.here());
            edge.owner = owners.as_ref().map(|all| all[index]);
            edge.is_by_region = flags.contains(vk::DependencyFlags::BY_REGION);
            edge
        });
        let edges: SmallVec<[_; 4]> = edges.collect();
        for (op, edge) in ops.iter().zip(&edges) {
            if self.has_unknown_needs(op) {
                edge.keep(&mut self.advisor.barriers);
            }
            self.apply(op, std::slice::from_ref(edge));
        }
        let advisor = &mut *self.advisor;
        advisor.edges.add(&edges, &mut advisor.barriers);
        match owners {
            Some(owners) if !edges.is_empty() => self.note_barriers(&owners, &edges),
            _ => advisor.neighbours.end(),
        }
        ops.iter().for_each(|op| self.let_host_read(op));
    }

    fn note_barriers(&mut self, owners: &[BarrierId], edges: &[Edge]) {
        let advisor = &mut *self.advisor;
        advisor.count_held_back();
        advisor.neighbours.add(edges, &advisor.barriers);
        for id in owners.chunk_by(PartialEq::eq).map(|same| same[0]) {
            advisor.holding.0.insert(id);
            advisor.trace.iter_mut().for_each(|trace| trace.barriers.push((self.now.position, id)));
        }
    }

    /// Whether a barrier may serve the host, another queue family, or accesses that we do not follow.
    fn has_unknown_needs(&self, op: &BarrierOp) -> bool {
        let Sides { src, dst } = op.dependency.sides;
        let resource = op.part.map(|part| &self.tape[part.resource]);
        (src.0 | dst.0).intersects(Stages::HOST)
            || op.has_chain
            || op.families.src != op.families.dst
            || resource.is_some_and(|one| one.has_unseen_uses.get() || has_unknown_conflicts(one))
    }

    /// A barrier to the host may chain on from others, which the host's reads then need.
    fn let_host_read(&mut self, op: &BarrierOp) {
        if op.dependency.sides.dst.0.intersects(Stages::HOST) {
            let after = Bound { position: self.now.position.plus(1), ..self.here() };
            let mut read = Record::new(Kind::Access(Usage::of(Use::HOST_READ)), after);
            read.certainty = Certainty::Possible;
            let target = op.part.map(|part| (self.tape[part.resource].slot(), part.region));
            self.advisor
                .with_histories(self.host, |all, with| all.pair_with_host(target, &read, with));
        }
    }

    /// Follows the transition of a barrier, if it has one. That lies within these dependencies.
    fn apply(&mut self, op: &BarrierOp, edges: &[Edge]) {
        if op.layouts.is_transition() || op.families.src != op.families.dst {
            self.transition(op, edges.into(), edges.into());
        } else if let Some(part) = op.part.filter(|_| op.layouts != Layouts::NONE) {
            self.advisor.histories.mark_used(&self.tape[part.resource]);
        }
    }

    fn transition(
        &mut self,
        op: &BarrierOp,
        follows: SmallVec<[Edge; 1]>,
        precedes: SmallVec<[Edge; 1]>,
    ) {
        let Some(part) = op.part else { return };
        let resource = &self.tape[part.resource];
        if has_unknown_conflicts(resource) {
            let awaited = follows.iter().map(|edge| edge.dependency.scopes.first_sync);
            let held_back = precedes.iter().map(|edge| edge.dependency.scopes.second_sync);
            let around = awaited.chain(held_back).fold(STAGELESS, Stages::union);
            self.advisor.add_unseen(around, self.now);
        }
        let region = resource.around(&part.region);
        let barrier = follows.first().and_then(|edge| edge.owner);
        self.note_unused_transition(resource, &region, barrier);
        let transition = Transition { follows, precedes, region, barrier };
        let record =
            Record::new(Kind::Transition(Arc::new(transition)), Bound::new(self.now, None));
        self.advisor.with_histories(self.host, |histories, with| {
            histories.pair(resource, &region, &record, with);
            histories.add(resource, &region, record, with);
        });
    }

    fn note_unused_transition(
        &mut self,
        image: &Resource,
        region: &Region,
        next: Option<BarrierId>,
    ) {
        let Advisor { histories, unused, barriers, last_unseen, .. } = self.advisor;
        let Some(Record { kind: Kind::Transition(last), at, .. }) =
            histories.unused_transition(image, region)
        else {
            return;
        };
        let may_have_been_used = *last_unseen > Some(at.position) || image.has_unseen_uses.get();
        let is_known = !may_have_been_used && at.queue == self.now.queue;
        last.barrier.inspect(|id| unused.add(*id, next.filter(|_| is_known), barriers));
    }

    /// A reset must come after the last wait for its event, and a set after the last reset.
    fn use_event(&mut self, event: vk::Event, stages: Stages) {
        let last = self.advisor.events.get(&event).and_then(|event| event.last_use);
        let Some((at, after)) = last.filter(|(at, _)| !self.advisor.has_surely_finished(*at))
        else {
            return;
        };
        let advisor = &mut *self.advisor;
        let awaited = first_sync_scope(stages);
        advisor.edges.keep_chains(at.position, after, awaited, &mut advisor.barriers);
    }

    fn wait_events(&mut self, waits: &[EventWait], api: Api) {
        let mut all = Vec::new();
        // The barriers of the original command go with all of its events at once.
        for sharing in waits.chunks(api.choose(waits.len().max(1), 1)) {
            for op in &self.tape.barriers[sharing[0].barriers.clone()] {
                let edges = sharing.iter().filter_map(|wait| self.event_edge(op, wait));
                let edges: SmallVec<[_; 1]> = edges.collect();
                if edges.len() < sharing.len() {
                    self.advisor.wait_for_outside(op.dependency.scopes.second_sync, self.now);
                }
                self.apply(op, &edges);
                all.extend(edges);
            }
        }
        let held_back = all.iter().map(|edge| edge.dependency.scopes.second_sync);
        let held_back = held_back.fold(STAGELESS, Stages::union);
        let advisor = &mut *self.advisor;
        advisor.edges.add(&all, &mut advisor.barriers);
        for wait in waits {
            advisor.events.entry(wait.event).or_default().last_use = Some((self.now, held_back));
        }
        let ops = waits.iter().flat_map(|wait| &self.tape.barriers[wait.barriers.clone()]);
        ops.for_each(|op| self.let_host_read(op));
    }

    /// `None` unless a command on this queue has set the event.
    fn event_edge(&self, op: &BarrierOp, wait: &EventWait) -> Option<Edge> {
        let (set, stages) = self.advisor.events.get(&wait.event)?.set?;
        let mut edge = self.edge(op, Bound::new(set, None));
        let Sides { src, dst } = op.dependency.sides;
        if !first_sync_scope(src.0).within(first_sync_scope(stages)) {
            edge.dependency = Dependency::of(Sides { src: (stages & src.0, src.1), dst });
        }
        (set.queue == self.now.queue).then_some(edge)
    }

    fn begin_instance(&mut self) {
        self.advisor.instance = Instance { start: Some(self.now.position), subpasses: Vec::new() };
        if self.advisor.has_unseen_attachments {
            self.advisor.add_unseen(Stages::ALL_GRAPHICS, self.now);
        }
    }

    /// Goes into subpass `index` of a render pass object, or past the last one, out of it.
    fn cross(&mut self, pass: &Pass, index: usize, transitions: &[BarrierOp]) {
        if index == 0 {
            self.begin_instance();
        }
        self.advisor.instance.subpasses.push(self.now.position);
        let boundary = &pass.boundaries[index];
        for op in transitions {
            let around = &boundary.transitions[op.index.unwrap_or(0) as usize];
            if op.layouts.is_transition() {
                self.transition(
                    op,
                    self.pass_edges(&around.follows),
                    self.pass_edges(&around.precedes),
                );
            } else {
                self.apply(op, &[]);
            }
        }
        let edges = self.pass_edges(&boundary.dependencies);
        self.advisor.edges.add(&edges, &mut self.advisor.barriers);
        if index == pass.subpasses.len() {
            self.advisor.instance = Instance::default();
        }
    }

    fn pass_edges(&self, dependencies: &[SubpassDependency]) -> SmallVec<[Edge; 1]> {
        let starts = &self.advisor.instance.subpasses;
        let start = |subpass: usize| starts.get(subpass).copied();
        let edge = |one: &SubpassDependency| {
            let end: Position = start(one.src.map_or(0, |subpass| subpass + 1))?;
            let first = Bound::new(Moment { position: end, ..self.now }, one.src.and_then(start));
            let second = Bound::new(self.now, one.dst.map(|_| self.now.position));
            let mut edge = Edge::new(first, second, one.dependency);
            edge.is_by_region = one.is_by_region;
            Some(edge)
        };
        dependencies.iter().filter_map(edge).collect()
    }

    fn edge(&self, op: &BarrierOp, first: Bound) -> Edge {
        let mut edge = Edge::new(first, self.here(), op.dependency);
        edge.target = op.part.map(|part| {
            let resource = &self.tape[part.resource];
            let moves = op.layouts.is_transition();
            (resource.slot(), if moves { resource.around(&part.region) } else { part.region })
        });
        edge
    }

    fn here(&self) -> Bound {
        Bound::new(self.now, self.advisor.instance.subpasses.last().copied())
    }
}

/// Whether an access to it may conflict with accesses that are in no history, or in another's.
fn has_unknown_conflicts(resource: &Resource) -> bool {
    !resource.is_followed.get() || resource.has_unknown_aliases.get()
}

/// A use as it is, and for a blit's read, all that its filter may reach beyond that.
fn accesses_of<'a>(
    op: &UseOp,
    resource: &'a Resource,
    at: Bound,
) -> impl Iterator<Item = (&'a Resource, Region, Record)> + use<'a> {
    let mut record = Record::new(Kind::Access(op.usage), at);
    record.order = op.order;
    record.is_atomic = op.is_atomic;
    record.certainty = if op.only_if_written { Certainty::Possible } else { op.certainty };
    let around = resource.around(&op.part.region);
    let is_filtered = op.usage.as_destination == (Stages::BLIT, Accesses::TRANSFER_READ);
    let beyond = (is_filtered && around != op.part.region)
        .then(|| (resource, around, Record { certainty: Certainty::Possible, ..record.clone() }));
    [(resource, op.part.region, record)].into_iter().chain(beyond)
}
