//! The program's pipeline barriers, each with what it has needed in all the times that it ran.
//!
//! Programs record their frames anew, into other command buffers and for other resources. So a
//! barrier is known again by its *likeness*, which is its label, masks and layouts, and by how many
//! like it its command buffer has before it. If that number changes from one recording to the next, we
//! cannot tell which is which, and all of that likeness share their needs. The same holds if two numbers
//! both recur, in whichever command buffers. One that occurs just once is taken for the program's set-up.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;
use vk_barrier::rules::Stages;
use vk_barrier::step::{Scopes, StageAccesses, first_sync_scope, second_sync_scope};

use crate::model::{
    Api, BarrierArray, BarrierOp, Call, Layouts, Position, Region, Resource, Sides, Tape,
};

/// Further barriers get no advice.
const MAX_BARRIERS: usize = 16_384;
/// For how many command buffers the last recording is remembered.
const MAX_RECORDINGS: usize = 4096;

#[derive(Default)]
pub(super) struct Barriers {
    pub all: Vec<Barrier>,
    /// By likeness, and by how many like it come before it.
    ids: FxHashMap<(Likeness, u32), BarrierId>,
    /// Those whose barriers cannot be told apart, since their number changes.
    shifting: FxHashSet<Likeness>,
    /// Those for which some number has come up twice. A second such number makes them shift.
    recurring: FxHashSet<Likeness>,
    recordings: FxHashMap<vk::CommandBuffer, Recording>,
    /// The calls of the tape that is running. A secondary command buffer may be executed twice.
    calls: FxHashMap<(vk::CommandBuffer, &'static str, u32), Owners>,
    counts: FxHashMap<vk::CommandBuffer, Counts>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct BarrierId(pub(super) u32);

/// For each [`BarrierOp`] of a call, the barrier that it comes from.
pub(super) type Owners = SmallVec<[BarrierId; 4]>;

/// One element of the arrays of a pipeline barrier command.
#[derive(Clone)]
pub(super) struct Barrier {
    pub sides: Sides,
    pub layouts: Layouts,
    pub needs: Needs,
    /// Its source and destination for the pairs on its own resource, whether those need it or not.
    /// A barrier that has no more than that is exact, and is left alone.
    pub purpose: [Side; 2],
    /// Whether its transition has ever come straight after another, and straight before another.
    /// Transitions need no dependency between them, and other accesses would.
    pub follows_transition: bool,
    pub precedes_transition: bool,
    pub runs: u64,
    /// The commands that have followed it before the next barrier, in all its runs.
    pub held_back: u64,
    pub last: LastRun,
    likeness: Likeness,
    /// How often it was the last of its likeness in a command buffer.
    times_last: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Needs {
    pub src: Side,
    pub dst: Side,
    /// Whether it must stay as it is.
    pub is_kept: bool,
    /// Those of a barrier that has just these needs.
    pub scopes: Scopes,
}

/// What the source or the destination of a barrier must have in its scopes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Side {
    /// The stages of `accesses` are among these.
    pub stages: Stages,
    pub accesses: StageAccesses,
}

/// Where a barrier stood when it last ran. Its advice names that call.
#[derive(Clone)]
pub(super) struct LastRun {
    pub call: Arc<BarrierCall>,
    pub array: BarrierArray,
    /// `None` if the call has no barrier at all, and only orders.
    pub index: Option<u32>,
    pub target: Option<(Arc<Resource>, Region)>,
    /// Whether the above, with its masks and layouts, is all that there is to its struct.
    pub is_plain: bool,
}

/// One run of a pipeline barrier command.
pub(super) struct BarrierCall {
    pub call: Call,
    pub api: Api,
    pub flags: vk::DependencyFlags,
    pub family: u32,
    pub position: Position,
    /// Those of its arrays.
    pub lengths: [u32; 3],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Likeness(u64);

type Counts = FxHashMap<Likeness, u32>;

struct Recording {
    /// Where it last began to run.
    start: Position,
    counts: Counts,
}

impl Barriers {
    /// Counts a run of a pipeline barrier command. `None` if it is to get no advice.
    pub fn run(&mut self, tape: &Tape, ops: &[BarrierOp], call: BarrierCall) -> Option<Owners> {
        let commands = call.call.command_buffer.as_ref()?.handle;
        let key = (commands, call.call.name, call.call.number?);
        let is_whole =
            ops.iter().all(|op| op.index.is_some()) || call.api == Api::Original && ops.len() == 1;
        if !is_whole {
            return None;
        }
        let owners = match self.calls.get(&key) {
            Some(owners) => owners.clone(),
            None => self.identify(tape, ops, call, commands)?,
        };
        self.calls.insert(key, owners.clone());
        owners.chunk_by(PartialEq::eq).for_each(|same| self[same[0]].runs += 1);
        Some(owners)
    }

    /// Ends the run of a tape that began at `start`.
    pub fn end_tape(&mut self, tape: &Tape, start: Position) {
        self.calls.clear();
        if self.recordings.len() > MAX_RECORDINGS {
            self.recordings.clear();
        }
        for context in &tape.contexts {
            self.counts.entry(context.command_buffer).or_default();
        }
        for (commands, counts) in self.counts.drain() {
            let before = self.recordings.get(&commands).map(|before| &before.counts);
            for (&likeness, &count) in &counts {
                let has_changed =
                    before.and_then(|all| all.get(&likeness)).is_some_and(|old| *old != count);
                let recurs_now = self.ids.get(&(likeness, count)).is_some_and(|id| {
                    let last = &mut self.all[id.0 as usize];
                    last.times_last += 1;
                    last.times_last == 2
                });
                if has_changed || recurs_now && !self.recurring.insert(likeness) {
                    self.shifting.insert(likeness);
                }
            }
            self.recordings.insert(commands, Recording { start, counts });
        }
    }

    /// All of them, as advice judges them. One stands for all that cannot be told apart.
    pub fn judged(&self) -> Vec<(BarrierId, Barrier)> {
        let mut judged: Vec<(BarrierId, Barrier)> = Vec::new();
        let mut firsts = FxHashMap::default();
        for (id, barrier) in (0..).map(BarrierId).zip(&self.all) {
            let index = match self.is_shifting(id) {
                true => *firsts.entry(barrier.likeness).or_insert(judged.len()),
                false => judged.len(),
            };
            match judged.get_mut(index) {
                Some((_, first)) => first.include(barrier),
                None => judged.push((id, barrier.clone())),
            }
        }
        judged
    }

    pub fn is_shifting(&self, id: BarrierId) -> bool {
        self.shifting.contains(&self[id].likeness)
    }

    /// Whether the command buffer of a call has run with other commands since.
    pub fn is_overwritten(&self, call: &BarrierCall) -> bool {
        let commands = call.call.command_buffer.as_ref();
        let recording = commands.and_then(|commands| self.recordings.get(&commands.handle));
        recording.is_some_and(|recording| recording.start > call.position)
    }

    fn identify(
        &mut self,
        tape: &Tape,
        ops: &[BarrierOp],
        mut call: BarrierCall,
        commands: vk::CommandBuffer,
    ) -> Option<Owners> {
        let same_struct = |one: &BarrierOp, other: &BarrierOp| {
            (array_of(tape, one), one.index) == (array_of(tape, other), other.index)
        };
        let structs = || ops.chunk_by(same_struct);
        for op in structs().map(|ops| &ops[0]).filter(|op| op.index.is_some()) {
            call.lengths[array_of(tape, op) as usize] += 1;
        }
        let setting = setting_of(tape, ops, &call, commands);
        let call = Arc::new(call);
        let mut owners = Owners::new();
        for ops in structs() {
            let op = &ops[0];
            let last = LastRun {
                call: Arc::clone(&call),
                array: array_of(tape, op),
                index: op.index,
                target: op.part.map(|part| {
                    (Arc::clone(&tape.resources[part.resource.0 as usize]), part.region)
                }),
                is_plain: ops.len() == 1 && !op.has_chain && op.families.src == op.families.dst,
            };
            // The barriers of the original command share their stages, and so are known together.
            let place = call.api.choose(op.index, None);
            let likeness = FxBuildHasher.hash_one((setting, content_of(tape, op), place));
            let id = self.find_or_add(Likeness(likeness), commands, op, last);
            owners.extend(ops.iter().filter_map(|_| id));
        }
        if owners.len() < ops.len() {
            owners.iter().for_each(|id| self[*id].needs.is_kept = true);
            return None;
        }
        Some(owners)
    }

    fn find_or_add(
        &mut self,
        likeness: Likeness,
        commands: vk::CommandBuffer,
        op: &BarrierOp,
        last: LastRun,
    ) -> Option<BarrierId> {
        let count = self.counts.entry(commands).or_default().entry(likeness).or_default();
        *count += 1;
        if let Some(&id) = self.ids.get(&(likeness, *count)) {
            self[id].last = last;
            return Some(id);
        } else if self.all.len() == MAX_BARRIERS {
            return None;
        }
        let id = BarrierId(self.all.len() as u32);
        self.ids.insert((likeness, *count), id);
        self.all.push(Barrier {
            sides: op.dependency.sides,
            layouts: op.layouts,
            needs: Needs::NONE,
            purpose: [Side::NONE; 2],
            follows_transition: false,
            precedes_transition: false,
            runs: 0,
            held_back: 0,
            last,
            likeness,
            times_last: 0,
        });
        Some(id)
    }
}

impl Barrier {
    /// Whether every pair can do without it.
    pub fn is_needless(&self) -> bool {
        let Needs { src, dst, is_kept, .. } = self.needs;
        !is_kept && !self.layouts.is_transition() && [src, dst] == [Side::NONE; 2]
    }

    pub fn add_purpose(&mut self, more: [Side; 2]) {
        self.purpose = [0, 1].map(|side| self.purpose[side].union(more[side]));
    }

    fn include(&mut self, other: &Self) {
        self.add_purpose(other.purpose);
        self.needs.add_source(other.needs.src);
        self.needs.add_destination(other.needs.dst);
        self.needs.is_kept |= other.needs.is_kept;
        self.follows_transition |= other.follows_transition;
        self.precedes_transition |= other.precedes_transition;
        self.runs += other.runs;
        self.held_back += other.held_back;
    }
}

impl Needs {
    const NONE: Self =
        Self { src: Side::NONE, dst: Side::NONE, is_kept: false, scopes: Scopes::NONE };

    pub fn add_source(&mut self, more: Side) {
        self.src = self.src.union(more);
        self.scopes.first_sync = first_sync_scope(self.src.stages);
        self.scopes.first_access = self.src.accesses;
    }

    pub fn add_destination(&mut self, more: Side) {
        self.dst = self.dst.union(more);
        self.scopes.second_sync = second_sync_scope(self.dst.stages);
        self.scopes.second_access = self.dst.accesses;
    }
}

impl Side {
    pub const NONE: Self = Self::ordering(Stages::EMPTY);

    pub const fn ordering(stages: Stages) -> Self {
        Self { stages, accesses: StageAccesses::EMPTY }
    }

    pub fn accessing(accesses: StageAccesses) -> Self {
        Self { stages: accesses.masks().0, accesses }
    }

    pub fn union(self, other: Self) -> Self {
        Self { stages: self.stages | other.stages, accesses: self.accesses.union(other.accesses) }
    }
}

impl std::ops::Index<BarrierId> for Barriers {
    type Output = Barrier;

    fn index(&self, id: BarrierId) -> &Barrier {
        &self.all[id.0 as usize]
    }
}

impl std::ops::IndexMut<BarrierId> for Barriers {
    fn index_mut(&mut self, id: BarrierId) -> &mut Barrier {
        &mut self.all[id.0 as usize]
    }
}

fn array_of(tape: &Tape, op: &BarrierOp) -> BarrierArray {
    BarrierArray::of(op.part.map(|part| &tape[part.resource]))
}

fn content_of(tape: &Tape, op: &BarrierOp) -> impl Hash {
    (array_of(tape, op), op.dependency.sides, op.layouts)
}

/// A hash of what the likenesses of one call's barriers have in common.
fn setting_of(
    tape: &Tape,
    ops: &[BarrierOp],
    call: &BarrierCall,
    commands: vk::CommandBuffer,
) -> u64 {
    let mut hasher = FxBuildHasher.build_hasher();
    (call.call.name, call.flags, call.family).hash(&mut hasher);
    // A secondary command buffer takes on the label of whichever primary executes it.
    let primary = tape.end.as_ref().and_then(|end| end.command_buffer.as_ref());
    if primary.is_some_and(|primary| primary.handle == commands) {
        // Labels often have the number of their frame in them.
        let label = call.call.label.iter().flat_map(|label| label.bytes());
        label.filter(|byte| !byte.is_ascii_digit()).for_each(|byte| hasher.write_u8(byte));
    }
    if call.api == Api::Original {
        ops.iter().for_each(|op| content_of(tape, op).hash(&mut hasher));
    }
    hasher.finish()
}
