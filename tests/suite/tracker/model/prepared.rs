//! Programs with no barriers of their own, but with every semaphore that they need.

use vk_barrier_tests::reference::program::{
    InPass, Layout, PRESENT_SRC, Pass, Step, SubpassDependency, UNDEFINED, Use,
};
use vk_barrier_tests::reference::table;
use vk_barrier_tests::reference::world::{FAMILIES, Part, Resource};

use super::Program;
use super::maker::{ALL_COMMANDS, EVERYTHING, Maker, is_attached, shares_memory};

struct Draft {
    maker: Maker,
    program: Program,
    queue: usize,
    is_acquired: bool,
    /// Whether a buffer may read what its alias wrote. Then one queue is used, because no transfer of
    /// the one's ownership can give its contents to the other.
    reads_through_aliases: bool,
    /// The resource that has last written each block of the aliases' memory.
    writers: [Option<Resource>; 4],
}

pub fn program(seed: u64) -> Program {
    let mut draft = Draft {
        maker: Maker::new(seed),
        program: Vec::new(),
        queue: 0,
        is_acquired: false,
        reads_through_aliases: seed.is_multiple_of(3),
        writers: [None; 4],
    };
    for _ in 0..draft.maker.rng.usize(2..16) {
        draft.add_step();
    }
    draft.program
}

impl Draft {
    fn add_step(&mut self) {
        let has_screen = self.maker.resources.contains(&Resource::Screen);
        if has_screen && !std::mem::replace(&mut self.is_acquired, true) {
            let stages = self.maker.masks(false).0;
            self.push(Step::Acquire(stages));
        }
        match self.maker.rng.usize(..20) {
            0 | 1 if !self.reads_through_aliases => {
                let number = self.program.len();
                self.push(Step::Signal(number, ALL_COMMANDS));
                self.queue = self.maker.rng.usize(..FAMILIES.len());
                self.push(Step::Await(number, ALL_COMMANDS));
            }
            2 => self.push(Step::Idle),
            3 | 4 if has_screen => {
                let part = Resource::Screen.whole();
                let masks = (0, 0);
                let layout = PRESENT_SRC;
                self.push(Step::Command(vec![Use {
                    part,
                    masks,
                    layout,
                    is_atomic: false,
                    discards: false,
                }]));
                self.push(Step::Present(Some(ALL_COMMANDS)));
                self.is_acquired = false;
            }
            5..11 => {
                let pass = self.pass();
                self.push(Step::Pass(pass));
            }
            _ => {
                let uses = self.uses(false, &|_| true);
                self.push(Step::Command(uses));
            }
        }
    }

    fn push(&mut self, step: Step) {
        self.program.push((self.queue, step));
    }

    /// They want each resource in one layout, and read nothing that an alias has written over.
    fn uses(&mut self, is_draw: bool, is_free: &dyn Fn(Resource) -> bool) -> Vec<Use> {
        let mut all: Vec<Use> = Vec::new();
        let drawn = self.maker.uses(is_draw);
        let is_alone = drawn.len() == 1;
        for mut one in drawn {
            let resource = one.part.resource;
            let other = all.iter().find(|other| shares_memory(other.part.resource, resource));
            let writes = one.masks.1 & table().writes != 0;
            one.layout = other.map_or_else(|| self.layout(resource), |other| other.layout);
            one.discards = is_alone && writes && !resource.is_buffer() && self.maker.one_in(3);
            if !self.has_contents(&one.part) {
                if !(is_alone && writes) {
                    continue;
                } else if !resource.is_buffer() {
                    one = Use {
                        part: resource.whole(),
                        discards: true,
                        layout: self.maker.layout(resource),
                        ..one
                    };
                }
            }
            if is_free(resource) && other.is_none_or(|other| other.part.resource == resource) {
                self.note_write(&one.part, writes);
                all.push(one);
            }
        }
        all
    }

    fn layout(&mut self, resource: Resource) -> Layout {
        if self.maker.one_in(8) { UNDEFINED } else { self.maker.layout(resource) }
    }

    fn has_contents(&self, part: &Part) -> bool {
        let is_own = |writer: Resource| {
            writer == part.resource
                || self.reads_through_aliases && writer.is_buffer() && part.resource.is_buffer()
        };
        blocks(part).all(|block| self.writers[block].is_some_and(is_own))
    }

    fn note_write(&mut self, part: &Part, writes: bool) {
        blocks(part).filter(|_| writes).for_each(|block| self.writers[block] = Some(part.resource));
    }

    /// Nothing in it races with anything else in it.
    fn pass(&mut self) -> Pass {
        let mut pass = self.maker.pass();
        let has_contents = pass.attachments.iter().all(|one| self.has_contents(&one.part));
        if !has_contents {
            return self.pass_without(pass);
        }
        for attachment in pass.attachments.iter_mut().filter(|_| !pass.is_dynamic) {
            // No implicit dependency makes a transition visible to a shading rate attachment's read.
            let is_shading_rate = attachment.part.levels.start == 1;
            if self.maker.one_in(3) && !is_shading_rate {
                let other = self.maker.layout(attachment.part.resource);
                attachment.initial_layout = self.maker.pick(&[UNDEFINED, other]);
            }
            if self.maker.rng.bool() {
                attachment.final_layout = self.maker.layout(attachment.part.resource);
            }
        }
        for (src, dst) in
            (0..pass.subpasses.len()).flat_map(|dst| (0..dst).map(move |src| (src, dst)))
        {
            pass.dependencies.push(SubpassDependency {
                src_subpass: Some(src),
                dst_subpass: Some(dst),
                src: EVERYTHING,
                dst: EVERYTHING,
            });
        }
        self.with_draws(pass)
    }

    fn pass_without(&mut self, mut pass: Pass) -> Pass {
        pass.attachments.clear();
        pass.subpasses.iter_mut().for_each(|subpass| subpass.references.clear());
        self.with_draws(pass)
    }

    /// Gives the draws uses, each of other resources than the draws before it.
    fn with_draws(&mut self, mut pass: Pass) -> Pass {
        let mut used: Vec<Resource> = Vec::new();
        for index in 0..pass.subpasses.len() {
            let mut commands = Vec::new();
            for mut command in std::mem::take(&mut pass.subpasses[index].commands) {
                if let InPass::Draw(draw) = &mut command {
                    let is_used = |one| used.iter().any(|other| shares_memory(*other, one));
                    draw.uses = self.uses(true, &|one| !is_attached(&pass, one) && !is_used(one));
                    draw.reads_inputs = false;
                    used.extend(draw.uses.iter().map(|one| one.part.resource));
                }
                commands.extend((!matches!(command, InPass::Barrier(..))).then_some(command));
            }
            pass.subpasses[index].commands = commands;
        }
        pass
    }
}

fn blocks(part: &Part) -> impl Iterator<Item = usize> {
    part.locations().into_iter().filter_map(|location| location.block).map(usize::from)
}
