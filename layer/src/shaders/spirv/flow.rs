//! The control flow graph of a function: the order of its blocks, their dominators, and its loops.

use rspirv::spirv::Op;
use rustc_hash::{FxHashMap, FxHashSet};

use super::grammar::{Id, Instruction};

/// How much work is left. Reading a module gives up when it has none.
pub(super) struct Budget(pub usize);

pub(super) struct Function<'a> {
    pub parameters: Vec<Id>,
    /// Those that can be reached. Each comes after all that lead to it other than round a loop, and
    /// directly before those that it dominates.
    pub blocks: Vec<Block<'a>>,
}

pub(super) struct Block<'a> {
    pub label: Id,
    pub instructions: Vec<Instruction<'a>>,
    /// The label of each that it branches to. For `OpSwitch` the default comes first.
    pub targets: Vec<Id>,
    /// The index of its immediate dominator. The first block has its own.
    pub dominator: usize,
    /// If it is the header of a loop.
    pub repeats: Option<Loop>,
}

/// What can change from one iteration to the next.
#[derive(Default)]
pub(super) struct Loop {
    /// The variables and parameters that it may store to.
    pub written: Vec<Id>,
    pub has_call: bool,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Option<()> {
        self.0 = self.0.checked_sub(steps)?;
        Some(())
    }
}

impl<'a> Function<'a> {
    /// `blocks` are in the module's order, with no dominators or loops yet.
    pub fn new(parameters: Vec<Id>, blocks: Vec<Block<'a>>, budget: &mut Budget) -> Option<Self> {
        let order = reverse_postorder(&successors(&blocks)?);
        let blocks = rearranged(blocks, &order);
        let dominators = dominators(&predecessors(&blocks)?, budget)?;
        let order = preorder(&dominators);
        let mut positions = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, old)| positions[*old] = position);
        let mut blocks = rearranged(blocks, &order);
        for (block, old) in blocks.iter_mut().zip(order) {
            block.dominator = positions[dominators[old]];
        }
        let mut function = Self { parameters, blocks };
        function.find_loops(budget)?;
        Some(function)
    }

    /// For each block, the variables and parameters that it may store to.
    pub fn written(&self) -> Vec<Vec<Id>> {
        let mut roots: FxHashMap<Id, Id> = self.parameters.iter().map(|id| (*id, *id)).collect();
        let of_block = |block: &Block<'_>| {
            let mut written = Vec::new();
            for one in &block.instructions {
                let root = |id: Id| roots.get(&id).copied().unwrap_or(id);
                match one.op {
                    Op::AccessChain | Op::InBoundsAccessChain | Op::CopyObject => {
                        roots.extend(one.result.zip(one.id(0).map(root)))
                    }
                    Op::Store | Op::CopyMemory => written.extend(one.id(0).map(root)),
                    Op::FunctionCall | Op::ExtInst => written.extend(one.ids().map(root)),
                    _ => {}
                }
            }
            written
        };
        self.blocks.iter().map(of_block).collect()
    }

    fn find_loops(&mut self, budget: &mut Budget) -> Option<()> {
        let predecessors = predecessors(&self.blocks)?;
        let mut written = None;
        for (header, own) in predecessors.iter().enumerate() {
            let mut pending: Vec<_> = own.iter().copied().filter(|from| *from >= header).collect();
            if pending.is_empty() {
                continue;
            }
            let written = written.get_or_insert_with(|| self.written());
            let mut members = FxHashSet::from_iter([header]);
            while let Some(block) = pending.pop() {
                budget.spend(1)?;
                if members.insert(block) {
                    pending.extend(&predecessors[block]);
                }
            }
            let mut found = Loop::default();
            for member in members {
                let instructions = &self.blocks[member].instructions;
                budget.spend(instructions.len() / 8 + written[member].len())?;
                found.written.extend(&written[member]);
                found.has_call |= instructions.iter().any(|one| one.op == Op::FunctionCall);
            }
            found.written.sort_unstable();
            found.written.dedup();
            self.blocks[header].repeats = Some(found);
        }
        Some(())
    }
}

/// `None` if a block branches to a label that is not there.
fn successors(blocks: &[Block<'_>]) -> Option<Vec<Vec<usize>>> {
    let indices: FxHashMap<_, _> = blocks.iter().map(|block| block.label).zip(0..).collect();
    let of = |block: &Block<'_>| block.targets.iter().map(|id| indices.get(id).copied()).collect();
    blocks.iter().map(of).collect()
}

fn predecessors(blocks: &[Block<'_>]) -> Option<Vec<Vec<usize>>> {
    let mut all = vec![Vec::new(); blocks.len()];
    for (from, targets) in successors(blocks)?.iter().enumerate() {
        targets.iter().for_each(|to| all[*to].push(from));
    }
    Some(all)
}

fn rearranged<'a>(blocks: Vec<Block<'a>>, order: &[usize]) -> Vec<Block<'a>> {
    let mut blocks: Vec<_> = blocks.into_iter().map(Some).collect();
    order.iter().filter_map(|index| blocks[*index].take()).collect()
}

fn reverse_postorder(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut order = Vec::new();
    let mut is_seen = vec![false; successors.len()];
    let mut path = Vec::from_iter(successors.first().map(|first| (0, first.iter())));
    while let Some((block, rest)) = path.last_mut() {
        is_seen[*block] = true;
        match rest.find(|next| !is_seen[**next]) {
            Some(next) => path.push((*next, successors[*next].iter())),
            None => order.extend(path.pop().map(|done| done.0)),
        }
    }
    order.reverse();
    order
}

/// The blocks are in reverse postorder. Vulkan's control flow is structured, so back edges do not
/// matter, and one pass is enough.
fn dominators(predecessors: &[Vec<usize>], budget: &mut Budget) -> Option<Vec<usize>> {
    let mut dominators = vec![0; predecessors.len()];
    for (block, own) in predecessors.iter().enumerate().skip(1) {
        let mut earlier = own.iter().copied().filter(|from| *from < block);
        let mut common = earlier.next()?;
        for mut other in earlier {
            while other != common {
                budget.spend(1)?;
                let later = if other > common { &mut other } else { &mut common };
                *later = dominators[*later];
            }
        }
        dominators[block] = common;
    }
    Some(dominators)
}

/// A walk of the dominator tree that takes the children of a block in their order.
fn preorder(dominators: &[usize]) -> Vec<usize> {
    let mut children = vec![Vec::new(); dominators.len()];
    for (block, dominator) in dominators.iter().enumerate().skip(1) {
        children[*dominator].push(block);
    }
    let mut order = Vec::new();
    let mut pending = Vec::from_iter(dominators.first().map(|_| 0));
    while let Some(block) = pending.pop() {
        order.push(block);
        pending.extend(children[block].iter().rev());
    }
    order
}
