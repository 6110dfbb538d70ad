//! A whole program on two queues, as one graph for each cell of memory.

use std::ops::Range;

use super::graph::{Dependency, Graph, Kind, Operation, Span};
use super::table::{ALL_COMMANDS, Masks};

const COLOR_OUTPUT: u64 = 1 << 10;
const COLOR_READ: u64 = 1 << 7;
const COLOR_WRITE: u64 = 1 << 8;
/// Input, colour and depth attachments, read and written.
const OF_ATTACHMENTS: u64 = 0b111_1001_0000;
const QUEUES: usize = 2;

/// The first four are quarters of a buffer, and the last four are subresources of an image.
pub type Cells = Range<usize>;

/// One barrier, on some cells or else on all memory.
#[derive(Debug, Clone)]
pub struct Edge {
    pub cells: Option<Cells>,
    pub src: Masks,
    pub dst: Masks,
    pub is_transition: bool,
}

#[derive(Debug, Clone)]
pub struct Pass {
    /// The uses in each subpass.
    pub subpasses: Vec<Vec<(Cells, Masks)>>,
    /// `None` is outside the pass.
    pub dependencies: Vec<(Option<usize>, Option<usize>, Masks, Masks)>,
    /// Whether cell 4, as the attachment of its one subpass, is loaded rather than cleared, is
    /// transitioned on the way in, and on the way out.
    pub attachment: Option<[bool; 3]>,
}

#[derive(Debug, Clone)]
pub enum Step {
    Use(Cells, Masks),
    Barrier(Vec<Edge>),
    /// It sets an event, and has the barriers of the wait for it.
    Set(Vec<Edge>),
    /// It waits for the event of the step of this index.
    Wait(usize),
    Pass(Pass),
    /// It signals a semaphore at these stages.
    Signal(u64),
    /// It waits at these stages for the semaphore of the step of this index.
    Await(usize, u64),
    /// The host waits for the queue.
    Idle,
}

#[derive(Clone, Default)]
pub struct Judge {
    /// Each with its queue and its position.
    pub steps: Vec<(usize, usize, Step)>,
    cells: [Cell; 8],
    at: usize,
}

#[derive(Clone, Default)]
struct Cell {
    graph: Graph,
    write: Option<Operation>,
    reads: Vec<Operation>,
}

impl Cell {
    /// Says whether it races. A read has seen the last write, so a write need only follow the read.
    fn does(&mut self, new: Operation) -> bool {
        let earlier = if new.is_write() && !self.reads.is_empty() {
            &self.reads[..]
        } else {
            self.write.as_slice()
        };
        let races = earlier.iter().any(|old| self.graph.race(old, &new).is_some());
        if new.is_write() {
            (self.write, self.reads) = (Some(new), Vec::new())
        } else {
            self.reads.push(new)
        }
        races
    }
}

impl Judge {
    /// Adds a step, and says whether it races with an earlier one.
    pub fn add(&mut self, queue: usize, step: Step) -> bool {
        self.at += 100;
        let at = self.at;
        self.steps.push((queue, at, step.clone()));
        let mut all = |first, src, second, dst| {
            let dependency = Dependency::new(first, (src, 0), second, (dst, 0)).with_all_memory();
            self.cells.iter_mut().for_each(|cell| _ = cell.graph.add(dependency.clone()));
            false
        };
        match step {
            Step::Use(cells, masks) => self.touch(cells, queue, at, masks),
            Step::Barrier(edges) => self.barriers(&edges, Span::until(queue, at - 1), at),
            Step::Wait(index) => {
                let (_, set, Step::Set(edges)) = self.steps[index].clone() else {
                    panic!("no event")
                };
                self.barriers(&edges, Span::until(queue, set), at)
            }
            Step::Await(index, stages) => {
                let (from, signalled, Step::Signal(src)) = self.steps[index] else {
                    panic!("no signal")
                };
                all(Span::until(from, signalled), src, Span::since(queue, at), stages)
            }
            Step::Idle => (0..QUEUES).any(|other| {
                all(Span::until(queue, at), ALL_COMMANDS, Span::since(other, at + 1), ALL_COMMANDS)
            }),
            Step::Pass(pass) => self.pass(&pass, queue, at),
            Step::Set(_) | Step::Signal(_) => false,
        }
    }

    fn touch(&mut self, cells: Cells, queue: usize, at: usize, masks: Masks) -> bool {
        self.cells[cells]
            .iter_mut()
            .any(|cell| cell.does(Operation { queue, at, kind: Kind::Access(masks) }))
    }

    fn barriers(&mut self, edges: &[Edge], first: Span, at: usize) -> bool {
        let (queue, mut races) = (first.queue, false);
        for (index, cell) in self.cells.iter_mut().enumerate() {
            let mut rewrite = None;
            for edge in edges {
                let is_named = edge.cells.as_ref().is_none_or(|cells| cells.contains(&index));
                let [src, dst] =
                    [edge.src, edge.dst].map(|masks| (masks.0, if is_named { masks.1 } else { 0 }));
                let own =
                    cell.graph.add(Dependency::new(first, src, Span::since(queue, at + 1), dst));
                rewrite = rewrite.or((is_named && edge.is_transition).then_some(own));
            }
            races |= rewrite.is_some_and(|own| {
                cell.does(Operation { queue, at, kind: Kind::Rewrite(vec![own]) })
            });
        }
        races
    }

    fn pass(&mut self, pass: &Pass, queue: usize, at: usize) -> bool {
        let inside = |subpass: usize| Span {
            queue,
            from: at + 1 + 20 * subpass,
            to: at + 20 + 20 * subpass,
        };
        let dependency = |src: Option<usize>, dst: Option<usize>, masks: (Masks, Masks)| {
            Dependency::new(
                src.map_or(Span::until(queue, at - 1), inside),
                masks.0,
                dst.map_or(Span::since(queue, at + 91), inside),
                masks.1,
            )
        };
        let mut own = [Vec::new(), Vec::new()];
        for &(src, dst, from, to) in &pass.dependencies {
            let indices: Vec<_> = self
                .cells
                .iter_mut()
                .map(|cell| cell.graph.add(dependency(src, dst, (from, to))))
                .collect();
            own[usize::from(dst.is_none())].push(indices[4]);
        }
        let mut races = false;
        if let Some([is_loaded, moves_in, moves_out]) = pass.attachment {
            let (cell, operation) = (&mut self.cells[4], |at, kind| Operation { queue, at, kind });
            let implicit = [
                dependency(None, Some(0), ((0, 0), (ALL_COMMANDS, OF_ATTACHMENTS))),
                dependency(Some(0), None, ((ALL_COMMANDS, COLOR_WRITE), (0, 0))),
            ];
            for ((own, implicit), moves) in own.iter_mut().zip(implicit).zip([moves_in, moves_out])
            {
                if moves && own.is_empty() {
                    own.push(cell.graph.add(implicit));
                }
            }
            races |= moves_in && cell.does(operation(at, Kind::Rewrite(own[0].clone())));
            let store = operation(at + 20, Kind::Access((COLOR_OUTPUT, COLOR_WRITE)));
            races |= cell.does(operation(
                at + 1,
                Kind::Access((COLOR_OUTPUT, if is_loaded { COLOR_READ } else { COLOR_WRITE })),
            ));
            // The pass itself puts the store after the load.
            cell.reads.pop();
            races |= cell.reads.iter().any(|read| cell.graph.race(read, &store).is_some());
            (cell.write, cell.reads) = (Some(store), Vec::new());
            races |= moves_out && cell.does(operation(at + 90, Kind::Rewrite(own[1].clone())));
        }
        for (subpass, uses) in pass.subpasses.iter().enumerate() {
            for (offset, (cells, masks)) in (1..).zip(uses) {
                races |= self.touch(cells.clone(), queue, inside(subpass).from + offset, *masks);
            }
        }
        races
    }
}
