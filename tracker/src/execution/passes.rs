//! Render pass instances: their subpasses, which only dependencies order, and their transitions.

use smallvec::SmallVec;
use vk_barrier::Expansion;
use vk_barrier::rules::ids;
use vk_barrier::step::{Guarantees, Scopes};

use super::barriers::ResourceBarrier;
use super::chains::{Chain, Chains};
use super::queues::{Execution, Queues, Section};
use super::record::{Class, Mark, Record};
use super::vantage::{Asker, Earlier, Vantage};
use crate::model::{Answer, BarrierOp, Certainty, Interned, Moment, Pass, Position, Region, Tape};

impl Execution {
    pub(super) fn begin_rendering(&mut self, resumes: bool, now: Moment) {
        if !(resumes && self.queues.instance.is_suspended) {
            self.end_instance(now);
            self.queues.instance.begin(now.position);
        }
        self.queues.instance.is_suspended = false;
    }

    /// Goes into subpass `index` of a render pass object, or past the last one, out of it.
    pub(super) fn cross(
        &mut self,
        tape: &Tape,
        pass: &Pass,
        index: usize,
        transitions: &[BarrierOp],
        now: Moment,
    ) {
        if index == 0 {
            self.end_instance(now);
            self.queues.instance.start = Some(now.position);
        }
        self.queues.enter_section(pass, index, now);
        transitions.iter().for_each(|op| self.move_attachment(tape, pass, index, op, now));
        if index == pass.subpasses.len() {
            self.end_instance(now);
        }
    }

    /// Ends the render pass instance, if there is one. What its dependencies guarantee about each
    /// of its accesses becomes two marks: one for later commands, and one for later dependencies.
    pub fn end_instance(&mut self, now: Moment) {
        let Some(start) = self.queues.instance.start else { return };
        self.queues.instance.end();
        self.queues.chains_mut(now.queue).0.end_subpass();
        let after = self.queues.vantage(Moment { position: now.position.plus(1), ..now });
        let has_dependencies = after.chains.iter().any(|chain| chain.until > start);
        let memory = &mut self.ledger.memory;
        while let Some((slot, marked)) = memory.in_subpasses.pop() {
            let mut spare = std::mem::take(&mut memory.spare_record);
            let history = &mut memory[slot].history;
            if has_dependencies {
                let is_in_instance = |mark: &Mark| mark.subpass >= Some(start);
                let mut replace_marks = |class: &Class, record: &mut Record| {
                    if class.subpass.is_none() && !record.marks.iter().any(is_in_instance) {
                        return Answer::Open;
                    }
                    sum_up(class, record, &after, now);
                    record.marks.retain(|mark| !is_in_instance(mark));
                    Answer::Changed
                };
                history.update(&marked, |one| one.subpass.is_none(), None, &mut replace_marks);
                history.update(&Region::ALL, |one| one.subpass.is_some(), None, replace_marks);
            }
            history.leave_instance(&mut spare);
            memory.spare_record = spare;
        }
        let (chains, host, _) = self.queues.chains_mut(now.queue);
        chains.forget_subpasses(&host.finished);
    }

    fn move_attachment(
        &mut self,
        tape: &Tape,
        pass: &Pass,
        index: usize,
        op: &BarrierOp,
        now: Moment,
    ) {
        let Some(mut target) =
            op.part.as_ref().and_then(|part| self.ledger.target(tape, part, now))
        else {
            return;
        };
        let queues = &self.queues;
        let transition = &pass.boundaries[index].transitions[op.index.unwrap_or(0) as usize];
        let given = transition.follows.iter().map(|one| (one.src, &one.dependency.scopes));
        let follows: SmallVec<[_; 4]> = given
            .chain([(None, &Scopes::NONE)])
            .map(|(src, scopes)| (queues.end_of(src, now), scopes))
            .collect();
        let precedes: SmallVec<[_; 4]> =
            transition.precedes.iter().map(|one| one.dependency).collect();
        // Nothing is said of when an attachment moves that no subpass uses.
        let is_used = pass.users(transition.attachment).next().is_some();
        let barrier = ResourceBarrier {
            op,
            queues,
            follows: &follows,
            precedes: &precedes,
            earliest: now.position,
            layout_id: if pass.is_original { ids::INITIAL_LAYOUT } else { ids::INITIAL_LAYOUT_2 },
            certainty: if is_used { Certainty::Certain } else { Certainty::Possible },
        };
        if op.layouts.is_transition() {
            return barrier.apply(&mut target);
        }
        target.expect_layout(op.layouts.old, barrier.layout_id, queues.vantage(now));
        if queues.instance.subpass.is_none() {
            return;
        }
        // An earlier transition into this layout was for this subpass too.
        let is_of_instance = |class: &Class| class.is_transition() && class.subpass.is_some();
        let history = &mut target.ledger.memory[target.slot].history;
        history.update(&target.part.region, is_of_instance, None, |_, record| {
            barrier.marks(now).for_each(|mark| _ = record.add_mark(mark));
            Answer::Changed
        });
    }
}

impl Queues {
    /// Gives the queue the chains of what follows a boundary: those from before the pass, and those
    /// of the dependencies that lead here.
    fn enter_section(&mut self, pass: &Pass, index: usize, now: Moment) {
        let is_end = index == pass.subpasses.len();
        let (chains, host, instance) = self.chains_mut(now.queue);
        let empty = || Section { subpass: None, end: now.position, chains: Chains::default() };
        instance.sections.resize_with(instance.sections.len().max(index + 1), empty);
        let ended = &mut instance.sections[index];
        ended.subpass = instance.subpass;
        ended.end = now.position;
        ended.chains.copy_from(chains);
        instance.subpass = (!is_end).then_some(now.position);

        let sections = &instance.sections[..=index];
        chains.copy_from(&sections[0].chains);
        if is_end {
            sections.iter().for_each(|section| chains.add_ended(&section.chains));
        }
        for one in &pass.boundaries[index].dependencies {
            let source = &sections[one.src.map_or(0, |subpass| subpass + 1)];
            let from = source.subpass.unwrap_or(Position::START);
            let until = Moment { position: source.end, ..now };
            let chain = Chain::new(from, until, one.dependency.scopes, !is_end);
            chains.add_dependency(&source.chains, &chain, &host.finished);
        }
    }

    /// The place from which a dependency on this subpass, or on `VK_SUBPASS_EXTERNAL`, looks back.
    fn end_of(&self, subpass: Option<usize>, now: Moment) -> Vantage<'_> {
        let section = &self.instance.sections[subpass.map_or(0, |subpass| subpass + 1)];
        Vantage {
            position: section.end,
            subpass: section.subpass,
            chains: section.chains.as_slice(),
            ..self.vantage(now)
        }
    }
}

/// Adds marks that say all that is guaranteed about a record just after its render pass instance.
fn sum_up(class: &Class, record: &mut Record, after: &Vantage<'_>, end: Moment) {
    static ALL: Interned<Guarantees, Guarantees> = Interned::new();
    let operations = class.operations(Expansion::Possible);
    let is_one_write = operations.iter().filter(|one| !one.is_read()).count() == 1;
    for (index, operation) in operations.iter().copied().enumerate() {
        for (asker, subpass) in [(Asker::Command, None), (Asker::Dependency, Mark::ENDED_SUBPASS)] {
            let earlier = Earlier { queue: class.queue, record, index, operation };
            let known = after.guarantees(&earlier, asker);
            if !known.ordered.is_empty() {
                record.add_mark(Mark {
                    guarantees: ALL.get(known, || known),
                    position: end.position,
                    subpass,
                    queue: end.queue,
                    operation: (operation.is_read() || !is_one_write).then_some(index as u16),
                });
            }
        }
    }
}
