//! Runs an entry point on formulas: every block that can be reached, once for each call.
//!
//! A loop's body runs once, with all that the loop changes unknown.

use rspirv::spirv::{ExecutionModel, Op};
use rustc_hash::{FxHashMap, FxHashSet};

use super::compute::Results;
use super::declarations::{Declarations, Specialization};
use super::flow::{Block, Budget, Loop};
use super::formula::{Bits, Term};
use super::grammar::Id;
use super::instructions::Run;
use super::paths::{Paths, Visit};
use super::uses::{Found, Reflection};
use super::value::Value;

/// Calls that are nested deeper are taken for a damaged module's recursion.
const MAX_CALL_DEPTH: usize = 40;
/// A module may take this many steps, and some more for each of its words.
const STEPS: usize = 1 << 21;
const STEPS_FOR_A_WORD: usize = 16;

/// A way into a block, or out of a function.
struct Edge {
    from: Visit,
    /// The label of the block that it leaves.
    label: Id,
    condition: Term,
}

/// How a block ends.
enum End {
    Branches,
    Returns(Value),
    /// It discards, or calls a function that never returns.
    Stops,
}

pub(super) fn reflect(
    words: &[u32],
    name: &str,
    models: &[ExecutionModel],
    specialization: &Specialization,
) -> Option<Reflection> {
    let mut budget = Budget(words.len().saturating_mul(STEPS_FOR_A_WORD).saturating_add(STEPS));
    let mut results = Results::new();
    let module = Declarations::read(words, specialization, &mut results, &mut budget)?;
    let entry = module.entries.iter().find(|entry| {
        entry.name == name.as_bytes() && entry.model.is_some_and(|own| models.contains(&own))
    })?;
    let mut run = Run {
        module: &module,
        results,
        paths: Paths::new(),
        found: Found::default(),
        budget,
        written_by_calls: written_by_calls(&module, entry.function),
    };
    for (variable, initializer) in &module.privates {
        let pointer = run.declare(*initializer);
        run.results.set(*variable, pointer);
    }
    run.call(entry.function, Vec::new(), 0)?;
    Some(run.found.finish(&module, run.results))
}

fn written_by_calls(module: &Declarations<'_>, entry: Id) -> Vec<Id> {
    let called = module.functions.iter().filter(|function| *function.0 != entry);
    let written: FxHashSet<_> =
        called.flat_map(|function| function.1.written()).flatten().collect();
    module.privates.iter().map(|private| private.0).filter(|id| written.contains(id)).collect()
}

impl<'a> Run<'a> {
    fn call(&mut self, id: Id, arguments: Vec<Value>, depth: usize) -> Option<End> {
        let function = self.module.functions.get(&id).filter(|_| depth < MAX_CALL_DEPTH)?;
        self.budget.spend(function.blocks.len() + arguments.len())?;
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            self.results.set(*parameter, argument);
        }
        let mut edges: FxHashMap<Id, Vec<Edge>> = FxHashMap::default();
        // The last visit of each block, if it has run.
        let mut ends: Vec<Option<Visit>> = vec![None; function.blocks.len()];
        let mut returns = Vec::new();
        for (index, block) in function.blocks.iter().enumerate() {
            if index > 0 {
                let Some((edges, dominator)) =
                    edges.remove(&block.label).zip(ends[block.dominator])
                else {
                    continue;
                };
                self.enter(block, dominator, &edges)?;
            }
            let end = self.block(block, depth)?;
            let from = self.paths.current();
            ends[index] = Some(from);
            let edge = |condition| Edge { from, label: block.label, condition };
            match end {
                End::Branches => {
                    for (target, condition) in block.targets.iter().zip(self.conditions(block)?) {
                        if condition != Term::FALSE {
                            edges.entry(*target).or_default().push(edge(condition));
                        }
                    }
                }
                End::Returns(value) => returns.push((edge(Term::TRUE), value)),
                End::Stops => {}
            }
        }
        self.leave(returns)
    }

    /// Starts a block, and gives its `OpPhi`s their values.
    fn enter(&mut self, block: &Block<'_>, dominator: Visit, edges: &[Edge]) -> Option<()> {
        let conditions = self.join(dominator, edges)?;
        for phi in block.instructions.iter().take_while(|one| one.op == Op::Phi) {
            self.budget.spend(edges.len().saturating_mul(phi.operands.len()))?;
            let of_edge = |edge: &Edge| {
                let pair = phi.operands.chunks_exact(2).find(|pair| Id(pair[1]) == edge.label);
                pair.map(|pair| self.results.get(Id(pair[0]))).unwrap_or_default()
            };
            let value = match block.repeats {
                Some(_) => Value::Unknown,
                None => self.choose(&conditions, edges.iter().map(of_edge).collect())?,
            };
            self.results.set(phi.result?, value);
        }
        block.repeats.as_ref().map_or(Some(()), |repeats| self.forget_what_changes(repeats))
    }

    /// Goes on in the caller.
    fn leave(&mut self, returns: Vec<(Edge, Value)>) -> Option<End> {
        let (edges, values): (Vec<_>, Vec<_>) = returns.into_iter().unzip();
        let Some(first) = edges.first() else { return Some(End::Stops) };
        let dominator = edges.iter().try_fold(first.from, |common, edge| {
            self.paths.common_dominator(common, edge.from, &mut self.budget)
        })?;
        let conditions = self.join(dominator, &edges)?;
        self.choose(&conditions, values).map(End::Returns)
    }

    /// Starts the visit that `edges` lead to. Says for each whether it is taken, given `dominator`.
    fn join(&mut self, dominator: Visit, edges: &[Edge]) -> Option<Vec<Term>> {
        let terms = &mut self.results.terms;
        let taken = edges.iter().map(|edge| {
            let runs = self.paths.condition_below(dominator, edge.from, terms, &mut self.budget)?;
            Some(terms.and(runs, edge.condition))
        });
        let taken = taken.collect::<Option<Vec<_>>>()?;
        let any = taken.iter().fold(Term::FALSE, |any, one| terms.or(any, *one));
        self.paths.enter(dominator, any, terms);
        Some(taken)
    }

    /// The value whose condition holds. One of them does.
    fn choose(&mut self, conditions: &[Term], mut values: Vec<Value>) -> Option<Value> {
        let mut chosen = values.pop()?;
        for (condition, value) in conditions.iter().zip(values) {
            self.budget.spend(value.scalars() + chosen.scalars())?;
            chosen = Value::select(*condition, &value, &chosen, &mut self.results.terms);
        }
        Some(chosen)
    }

    fn forget_what_changes(&mut self, repeats: &Loop) -> Option<()> {
        let by_calls = if repeats.has_call { &self.written_by_calls[..] } else { &[] };
        self.budget.spend(repeats.written.len() + by_calls.len())?;
        for pointer in repeats.written.iter().chain(by_calls) {
            if let Value::Local(local, _) = self.results.get(*pointer) {
                self.paths.store(local, Value::Unknown);
            }
        }
        Some(())
    }

    /// For each target of a block, whether the block branches to it.
    fn conditions(&mut self, block: &Block<'a>) -> Option<Vec<Term>> {
        let last = block.instructions.last()?;
        let selector = self.results.get(last.id(0)?).term();
        let terms = &mut self.results.terms;
        match last.op {
            Op::BranchConditional => {
                let taken = terms.branch(selector);
                Some(vec![taken, terms.not(taken)])
            }
            Op::Switch => {
                self.budget.spend(block.targets.len())?;
                let mut all = vec![Term::FALSE];
                for (value, _) in self.module.cases(last) {
                    let value = terms.literal(value, terms.bits(selector));
                    let is_equal = terms.apply(Op::IEqual, Bits::BOOL, selector, value);
                    all.push(terms.branch(is_equal));
                }
                let any = all.iter().fold(Term::FALSE, |any, one| terms.or(any, *one));
                all[0] = terms.not(any);
                Some(all)
            }
            _ => Some(vec![Term::TRUE]),
        }
    }

    fn block(&mut self, block: &Block<'_>, depth: usize) -> Option<End> {
        for one in block.instructions.iter().skip_while(|one| one.op == Op::Phi) {
            let value = match one.op {
                Op::Branch | Op::BranchConditional | Op::Switch => return Some(End::Branches),
                Op::Return => return Some(End::Returns(Value::Unknown)),
                Op::ReturnValue => return Some(End::Returns(self.results.get(one.id(0)?))),
                Op::FunctionCall => {
                    let arguments = one.ids().skip(1).map(|id| self.results.get(id)).collect();
                    match self.call(one.id(0)?, arguments, depth + 1)? {
                        End::Returns(value) => value,
                        _ => break,
                    }
                }
                _ => self.instruction(one)?,
            };
            self.budget.spend(value.scalars() + one.operands.len() / 4)?;
            if let Some(result) = one.result {
                self.results.set(result, value);
            }
        }
        Some(End::Stops)
    }
}
