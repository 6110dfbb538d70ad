//! The advice on pipeline barrier commands that follow each other, and could be one.

use rustc_hash::FxHashMap;
use vk_barrier::rules::Stages;
use vk_barrier::step::STAGELESS;

use super::barriers::{Barrier, BarrierCall, BarrierId, Barriers, Owners};
use super::edges::Edge;
use super::piece::{Advice, Judged};
use crate::model::{Api, Region};
use crate::report::{Argument, Edit, barrier_struct};

const NEIGHBOURS: &str = "VKBARRIER-NEIGHBOURING-BARRIERS";
/// How many runs of calls are followed, and how many barriers one may have.
const MAX_RUNS: usize = 1024;
const MAX_LENGTH: usize = 256;

#[derive(Default)]
pub(super) struct Neighbours {
    /// The calls that have just run, each with the edges of its barriers.
    open: Vec<Vec<Edge>>,
    /// How often the barriers of each run of calls have stood together.
    counts: FxHashMap<Vec<Owners>, u64>,
}

impl Neighbours {
    /// Takes the call that comes straight after the last one.
    pub fn add(&mut self, edges: &[Edge], barriers: &Barriers) {
        let earlier = || self.open.iter().flatten();
        let can_join = earlier().count() + edges.len() <= MAX_LENGTH
            && earlier().all(|one| edges.iter().all(|other| can_share_call(one, other, barriers)));
        if !can_join {
            self.end();
        }
        self.open.push(edges.to_vec());
    }

    /// Ends the run at the start of a render pass instance. A last call on nothing but attachments
    /// stays by itself, as the part of a program that begins a pass seldom knows what its draws use.
    pub fn end_before_pass(&mut self, is_on_attachment: impl Fn(&Edge) -> bool) {
        self.open.pop_if(|last| last.iter().all(&is_on_attachment));
        self.end();
    }

    pub fn end(&mut self) {
        if self.open.len() > 1 {
            let owners = |edges: &Vec<Edge>| {
                let mut owners: Owners = edges.iter().filter_map(|edge| edge.owner).collect();
                owners.dedup();
                owners
            };
            let run: Vec<_> = self.open.iter().map(owners).collect();
            if self.counts.len() < MAX_RUNS || self.counts.contains_key(&run) {
                *self.counts.entry(run).or_default() += 1;
            }
        }
        self.open.clear();
    }

    /// It is given only for calls that always stood together, and none of whose barriers `has_advice`.
    pub fn advise(
        &self,
        barriers: &Barriers,
        has_advice: impl Fn(BarrierId) -> bool,
    ) -> Vec<Advice> {
        let is_due = |(run, count): &(&Vec<Owners>, &u64)| {
            let is_due = |id: BarrierId| {
                barriers[id].runs == **count && !barriers.is_shifting(id) && !has_advice(id)
            };
            run.iter().flatten().copied().all(is_due)
        };
        let mut runs: Vec<_> = self.counts.iter().filter(is_due).map(|(run, _)| run).collect();
        runs.sort();
        runs.into_iter().map(|run| advice_on(run, barriers)).collect()
    }
}

/// Whether two barriers do in one call all that they do in two.
fn can_share_call(first: &Edge, second: &Edge, barriers: &Barriers) -> bool {
    let Some((one, other)) =
        first.owner.zip(second.owner).map(|ids| (&barriers[ids.0], &barriers[ids.1]))
    else {
        return false;
    };
    let share_memory =
        first.target.zip(second.target).is_none_or(|(a, b)| a.0 == b.0 && a.1.meets(&b.1));
    let has_transition =
        |barrier: &Barrier| barrier.layouts.is_transition() || !barrier.last.is_plain;
    let have_same_stages = one.sides.without_accesses() == other.sides.without_accesses();
    let chain = first.dependency.scopes.second_sync.intersects(second.dependency.scopes.first_sync);
    // A scope of all commands has the other call's transition, though the two share no stage.
    let orders_transition = has_transition(other)
        && first.dependency.scopes.second_sync.intersects(STAGELESS)
        || has_transition(one) && second.dependency.scopes.first_sync.intersects(STAGELESS);
    let place = |barrier: &Barrier| {
        let BarrierCall { call, flags, .. } = &*barrier.last.call;
        (call.name, *flags, call.command_buffer.as_ref().map(|commands| commands.handle))
    };
    place(one) == place(other)
        && !are_on_aliases(one, other)
        && !(share_memory && (has_transition(one) || has_transition(other)))
        && (have_same_stages || !orders_transition)
        && match (chain, one.last.call.api) {
            (true, _) => have_same_stages && (!share_memory || one.sides == other.sides),
            (false, Api::Original) => have_same_stages,
            (false, Api::Second) => true,
        }
}

/// A write through one alias may need both barriers in turn, to reach a use of the other.
fn are_on_aliases(one: &Barrier, other: &Barrier) -> bool {
    let binding = |barrier: &Barrier| barrier.last.target.as_ref()?.0.shared_binding();
    binding(one).zip(binding(other)).is_some_and(|(one, other)| {
        one.resource != other.resource
            && one.allocation == other.allocation
            && Region::of_bytes(one.bytes).meets(&Region::of_bytes(other.bytes))
    })
}

fn advice_on(run: &[Owners], barriers: &Barriers) -> Advice {
    let judged: Vec<Judged> = run.iter().flatten().map(|id| (*id, barriers[*id].clone())).collect();
    let why = format!(
        "it and the next {} could be one call",
        match run.len() - 1 {
            1 => "barrier command".to_owned(),
            more => format!("{more} barrier commands"),
        }
    );
    let on: Vec<_> = judged.iter().collect();
    let mut advice = Advice::new(NEIGHBOURS, why, &on, [Stages::EMPTY; 2]);
    advice.weight = advice.weight.saturating_mul(run.len() as u64 - 1);
    advice.edits = edits(run, barriers).unwrap_or_default();
    advice.fix = "move the barriers of the later calls into this one";
    advice
}

fn edits(run: &[Owners], barriers: &Barriers) -> Option<Vec<Edit>> {
    let first = &barriers[run[0][0]].last.call;
    let mut lengths = first.lengths;
    let mut edits = Vec::new();
    let mut present: Vec<_> = run[0].iter().filter_map(|id| plain_struct(&barriers[*id])).collect();
    for barrier in run[1..].iter().flatten().map(|id| &barriers[*id]) {
        let last = &barrier.last;
        last.is_plain.then_some(())?;
        if let Some(moved) = plain_struct(barrier).filter(|one| !present.contains(one)) {
            present.push(moved.clone());
            let length = &mut lengths[last.array as usize];
            edits.push(Edit::set(&first.call, last.array.path(first.api, *length), moved));
            *length += 1;
        }
    }
    let later = run[1..].iter().map(|owners| &barriers[owners[0]].last.call.call);
    edits.extend(later.map(|call| Edit::remove(call, String::new())));
    Some(edits)
}

/// `None` if its struct has more to it than we keep, or if its call has no struct and only orders.
fn plain_struct(Barrier { sides, layouts, last, .. }: &Barrier) -> Option<Argument> {
    let target = last.target.as_ref().map(|(resource, region)| (&**resource, region));
    let is_plain_struct = last.is_plain && last.index.is_some();
    is_plain_struct.then(|| barrier_struct(last.call.api, *sides, *layouts, target))
}
