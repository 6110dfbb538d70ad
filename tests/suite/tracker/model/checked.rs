//! Programs with barriers of their own, each right up to its last step.

use std::collections::{BTreeMap, BTreeSet};

use vk_barrier_tests::reference::program::{
    Barrier, InPass, Pass, Step, SubpassDependency, UNDEFINED, Use,
};
use vk_barrier_tests::reference::world::{FAMILIES, Resource};
use vk_barrier_tests::reference::{Fault, Judge};

use super::Program;
use super::maker::{ALL_COMMANDS, Maker, is_attached, shares_memory};

struct Draft {
    maker: Maker,
    judge: Judge,
    program: Program,
    /// The events that have been set, by number.
    events: BTreeMap<usize, Event>,
}

struct Event {
    queue: usize,
    /// `None` once it has been reset.
    barriers: Option<Vec<Barrier>>,
    was_awaited: bool,
}

/// A program, and what is wrong with its last step.
pub fn program(seed: u64) -> (Program, BTreeSet<Fault>) {
    let mut draft = Draft {
        maker: Maker::new(seed),
        judge: Judge::default(),
        program: Vec::new(),
        events: BTreeMap::new(),
    };
    let length = draft.maker.rng.usize(1..30);
    let wanted = draft.maker.pick(&[
        None,
        None,
        Some(Fault::Race),
        Some(Fault::Unowned),
        Some(Fault::Layout),
    ]);
    let mut queue = 0;
    for attempt in 0..150 {
        if draft.maker.one_in(12) {
            queue = draft.maker.rng.usize(..FAMILIES.len());
        }
        let Some(step) = draft.step(queue) else { continue };
        let mut judge = draft.judge.clone();
        let mut faults = judge.add(queue, &step);
        faults.remove(&Fault::ContentsLost);
        let is_long = draft.program.len() >= length;
        // A fault of another kind will do at last, but not one among others, which may hide it.
        let is_wanted =
            |fault| faults.len() == 1 && (faults.contains(&fault) || attempt > 3 * length + 20);
        let is_last = is_long && wanted.map_or(faults.is_empty(), is_wanted);
        if is_last || faults.is_empty() {
            draft.judge = judge;
            draft.accept(queue, step);
        }
        if is_last {
            return (draft.program, faults);
        } else if draft.program.len() > length + 10 {
            break;
        }
    }
    (draft.program, BTreeSet::new())
}

impl Draft {
    fn step(&mut self, queue: usize) -> Option<Step> {
        let number = self.maker.rng.usize(..2);
        let event = self.events.get(&number);
        let set = event.and_then(|event| event.barriers.clone());
        let is_at_home = event.is_none_or(|event| event.queue == queue);
        let is_spent = event.is_some_and(|event| event.was_awaited && event.has_transition());
        // The model does not say when, between its set and its wait, a transition has finished.
        let may_wait = self.events.values().all(|one| one.was_awaited || !one.has_transition());
        let signals = self.program.iter().filter_map(|(_, step)| match step {
            Step::Signal(number, _) => Some(*number),
            _ => None,
        });
        let signal = self.maker.rng.choice(signals.collect::<Vec<_>>());
        let stages = if self.maker.rng.bool() { ALL_COMMANDS } else { self.maker.masks(false).0 };
        let has_screen = self.maker.resources.contains(&Resource::Screen);
        Some(match self.maker.rng.usize(..50) {
            0..11 => Step::Barriers(self.barriers(queue, true)),
            11..13 if is_at_home => {
                Step::SetEvent(number, set.unwrap_or_else(|| self.barriers(queue, false)))
            }
            13..16 if !is_spent => {
                Step::WaitEvent(number, set.unwrap_or_else(|| self.barriers(queue, false)))
            }
            16 if is_at_home && event.is_some() => Step::ResetEvent(number),
            17..20 => Step::Signal(self.program.len(), stages),
            20..23 => Step::Await(signal?, stages),
            23 if may_wait && self.maker.rng.bool() => Step::HostAwait(signal?),
            23 if may_wait => Step::Idle,
            24..28 if has_screen && !self.judge.is_acquired() => Step::Acquire(stages),
            24..28 if has_screen => Step::Present((!self.maker.one_in(5)).then_some(stages)),
            28..38 => Step::Pass(self.pass()),
            _ => Step::Command(self.uses(false)),
        })
    }

    fn accept(&mut self, queue: usize, step: Step) {
        match &step {
            Step::SetEvent(number, barriers) => {
                let is_set = self.events.get(number).is_some_and(|event| event.barriers.is_some());
                let event = Event { queue, barriers: Some(barriers.clone()), was_awaited: false };
                self.events.extend((!is_set).then_some((*number, event)));
            }
            Step::WaitEvent(number, _) => {
                self.events.entry(*number).and_modify(|event| event.was_awaited = true);
            }
            Step::ResetEvent(number) => {
                self.events.entry(*number).and_modify(|event| event.barriers = None);
            }
            _ => {}
        }
        self.program.push((queue, step));
    }

    fn uses(&mut self, is_draw: bool) -> Vec<Use> {
        let mut uses = self.maker.uses(is_draw);
        let names_layouts = !self.maker.one_in(4);
        for one in uses.iter_mut().filter(|_| names_layouts) {
            one.layout = self.judge.layout(&one.part);
        }
        // A write through one alias takes the layout from another, at no certain time.
        let first = uses[0].part.resource;
        uses.retain(|one| {
            let own = one.part.resource;
            own == first || own.is_buffer() && first.is_buffer() || !shares_memory(own, first)
        });
        uses
    }

    fn barriers(&mut self, queue: usize, may_transfer: bool) -> Vec<Barrier> {
        let mut all = vec![self.barrier(queue, may_transfer)];
        let second = self.barrier(queue, false);
        let meet = all[0].part.as_ref().zip(second.part.as_ref());
        let meet = meet.is_some_and(|(one, other)| shares_memory(one.resource, other.resource));
        if self.maker.one_in(3) && !(meet && (rewrites(&all[0]) || rewrites(&second))) {
            all.push(second);
        }
        all
    }

    fn barrier(&mut self, queue: usize, may_transfer: bool) -> Barrier {
        let family = FAMILIES[queue];
        let mut barrier = Barrier {
            part: None,
            src: self.maker.masks(false),
            dst: self.maker.masks(false),
            layouts: (UNDEFINED, UNDEFINED),
            families: None,
        };
        let release = self.judge.releases().find(|one| one.families == Some((1 - family, family)));
        if let Some(release) = release.filter(|_| may_transfer && self.maker.rng.bool()) {
            return Barrier { src: barrier.src, dst: barrier.dst, ..release.clone() };
        } else if self.maker.one_in(3) {
            return barrier;
        }
        let part = self.maker.part().with_all_texels();
        let old = self.judge.layout(&part);
        barrier.layouts = match self.maker.rng.usize(..3) {
            0 => (old, old),
            1 => (UNDEFINED, self.maker.layout(part.resource)),
            _ => (old, self.maker.layout(part.resource)),
        };
        if may_transfer && part.resource.blocks().is_empty() && self.maker.one_in(6) {
            let is_release = !self.maker.one_in(6);
            barrier.families =
                Some(if is_release { (family, 1 - family) } else { (1 - family, family) });
        }
        Barrier { part: Some(part), ..barrier }
    }

    fn pass(&mut self) -> Pass {
        let mut pass = self.maker.pass();
        for index in 0..pass.subpasses.len() {
            let mut commands = std::mem::take(&mut pass.subpasses[index].commands);
            for command in &mut commands {
                match command {
                    InPass::Draw(draw) => {
                        draw.uses = self.uses(true);
                        draw.uses.retain(|one| !is_attached(&pass, one.part.resource));
                    }
                    InPass::Suspend(barriers) => *barriers = usize::from(self.maker.one_in(8)),
                    _ => {}
                }
            }
            pass.subpasses[index].commands = commands;
        }
        if pass.is_dynamic {
            return pass;
        }
        for attachment in &mut pass.attachments {
            let is_kept = !self.maker.one_in(3);
            attachment.initial_layout =
                if is_kept { self.judge.layout(&attachment.part) } else { UNDEFINED };
            if self.maker.rng.bool() {
                attachment.final_layout = self.maker.layout(attachment.part.resource);
            }
        }
        let ends: Vec<_> = (0..pass.subpasses.len()).map(Some).chain([None]).collect();
        for (src_subpass, dst_subpass) in
            ends.iter().flat_map(|src| ends.iter().map(|dst| (*src, *dst)))
        {
            let is_forward =
                src_subpass != dst_subpass && (dst_subpass.is_none() || src_subpass < dst_subpass);
            if is_forward && !self.maker.one_in(3) {
                let src = self.maker.masks(src_subpass.is_some());
                let dst = self.maker.masks(dst_subpass.is_some());
                pass.dependencies.push(SubpassDependency { src_subpass, dst_subpass, src, dst });
            }
        }
        pass
    }
}

impl Event {
    fn has_transition(&self) -> bool {
        self.barriers.iter().flatten().any(rewrites)
    }
}

fn rewrites(barrier: &Barrier) -> bool {
    barrier.layouts.0 != barrier.layouts.1 || barrier.families.is_some()
}
