//! Runs an entry point on formulas: every block that can be reached, once for each call.
//!
//! A loop's body runs once, with all that the loop changes unknown.

use std::rc::Rc;

use rspirv::spirv::{Decoration, ExecutionModel, Op, StorageClass};
use rustc_hash::{FxHashMap, FxHashSet};

use super::compute::Results;
use super::declarations::{Declarations, Specialization};
use super::flow::{Block, Budget, Loop};
use super::formula::{Bits, Term};
use super::grammar::{Id, Instruction};
use super::paths::{Paths, Visit};
use super::types::Type;
use super::uses::{DescriptorOps as Ops, Found, Reflection};
use super::value::{Local, MAX_NESTING, Value};
use crate::report::Unseen;

/// Calls that are nested deeper are taken for a damaged module's recursion.
const MAX_CALL_DEPTH: usize = 40;
/// A module may take this many steps, and some more for each of its words.
const STEPS: usize = 1 << 21;
const STEPS_FOR_A_WORD: usize = 16;

struct Run<'a> {
    module: &'a Declarations<'a>,
    results: Results,
    paths: Paths,
    found: Found,
    budget: Budget,
    /// The `Private` variables that a call may store to.
    written_by_calls: Vec<Id>,
}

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
    Some(run.found.finish(&module, run.results.terms))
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

    /// Kept out of [`block`](Self::block), whose stack frame is there once for each nested call.
    #[inline(never)]
    fn instruction(&mut self, one: &Instruction<'_>) -> Option<Value> {
        match one.op {
            Op::Variable => return Some(self.declare(one.id(1))),
            Op::AccessChain | Op::InBoundsAccessChain => return self.chain(one.operands),
            Op::UntypedAccessChainKHR | Op::UntypedInBoundsAccessChainKHR => {
                // It may see a variable as another type, so only descriptors are followed.
                let pointer = self.chain(one.operands.get(1..)?)?;
                return Some(if matches!(pointer, Value::Pushed { .. }) {
                    Value::Unknown
                } else {
                    pointer
                });
            }
            Op::Load if self.results.types.is_opaque(one.result_type?) => {
                if let found @ Value::Descriptor { .. } = self.results.get(one.id(0)?) {
                    return Some(found);
                }
                return self.read_variable(one.id(0)?);
            }
            Op::Load => return self.load(one.id(0)?),
            Op::Store => self.store(one.id(0)?, self.results.get(one.id(1)?))?,
            Op::CopyMemory | Op::CopyMemorySized => {
                let value = self.load(one.id(1)?)?;
                self.store(one.id(0)?, value)?;
            }
            Op::AtomicLoad => self.access(one.id(0)?, Ops::ATOMIC_LOAD),
            Op::AtomicStore => self.access(one.id(0)?, Ops::ATOMIC_STORE),
            Op::ImageWrite => self.access_image(one.id(0)?, Ops::STORE),
            Op::ArrayLength | Op::UntypedArrayLengthKHR => {}
            Op::ImageSparseTexelsResident => {}
            _ => return self.compute(one).or_else(|| self.other(one).map(|()| Value::Unknown)),
        }
        Some(Value::Unknown)
    }

    fn compute(&mut self, one: &Instruction<'_>) -> Option<Value> {
        match (one.op, one.operands) {
            (Op::ExtInst, [set, number, operands @ ..]) if self.module.glsl == Some(Id(*set)) => {
                self.results.compute_glsl(*number, one.result_type?, operands)
            }
            (op, operands) => self.results.compute(op, one.result_type?, operands),
        }
    }

    /// The families of instructions that extensions keep adding to go by their names.
    fn other(&mut self, one: &Instruction<'_>) -> Option<()> {
        let name = one.name();
        let is_cooperative = name.starts_with("Cooperative");
        match name {
            _ if name.starts_with("ImageQuery") => {}
            _ if name.starts_with("Atomic") => self.access(one.id(0)?, Ops::ATOMIC),
            _ if name.starts_with("Image") || name.starts_with("Fragment") => {
                self.access_image(one.id(0)?, Ops::LOAD);
                // Those that match blocks or weigh samples have a second image.
                self.pass_on(one.ids().skip(1));
            }
            _ if is_cooperative && name.contains("Load") => self.access(one.id(0)?, Ops::LOAD),
            _ if is_cooperative && name.contains("Store") => {
                self.store(one.id(0)?, Value::Unknown)?
            }
            _ => self.pass_on(one.ids()),
        }
        Some(())
    }

    /// For the operands of an instruction that may do anything with a pointer.
    fn pass_on(&mut self, operands: impl Iterator<Item = Id>) {
        for id in operands {
            match self.results.get(id) {
                Value::Local(local, _) => self.paths.store(local, Value::Unknown),
                Value::Input(variable) => self.read_input(variable),
                Value::Descriptor { variable, .. } if self.is_acceleration_structure(variable) => {
                    self.access(id, Ops::LOAD)
                }
                Value::Descriptor { .. } => self.found.unseen.add(Unseen::UnknownShader),
                _ => {}
            }
        }
    }

    fn declare(&mut self, initializer: Option<Id>) -> Value {
        let initial = initializer.map(|id| self.results.get(id)).unwrap_or_default();
        Value::Local(self.paths.declare(initial), Rc::default())
    }

    /// `operands` are the base and the indices.
    fn chain(&mut self, operands: &[u32]) -> Option<Value> {
        let (base, indices) = operands.split_first()?;
        let indices: Vec<_> = indices.iter().map(|id| self.results.get(Id(*id)).term()).collect();
        let base = self.results.get(Id(*base));
        let Results { types, terms, .. } = &mut self.results;
        Some(match base {
            Value::Local(local, path) => {
                // A path that is cut short here is still too long to lead to anything known.
                let path = path.iter().copied().chain(indices).take(MAX_NESTING + 1);
                Value::Local(local, path.collect())
            }
            Value::Pushed { pointee, offset } => indices
                .into_iter()
                .try_fold((pointee, offset), |(ty, offset), index| {
                    types.step(ty, offset, index, terms)
                })
                .map(|(pointee, offset)| Value::Pushed { pointee, offset })
                .unwrap_or_default(),
            Value::Descriptor { variable, element } => {
                Value::Descriptor { variable, element: element.or(indices.first().copied()) }
            }
            Value::Input(_) => base,
            _ => Value::Unknown,
        })
    }

    fn load(&mut self, pointer: Id) -> Option<Value> {
        self.access(pointer, Ops::LOAD);
        self.read_variable(pointer)
    }

    /// What is known of the value that `pointer` points to.
    fn read_variable(&mut self, pointer: Id) -> Option<Value> {
        Some(match self.results.get(pointer) {
            Value::Local(local, path) => {
                let whole = self.load_local(local)?;
                self.budget.spend(whole.scalars())?;
                path.iter()
                    .fold(whole, |value, index| value.extract(*index, &mut self.results.terms))
            }
            Value::Pushed { pointee, offset } => {
                self.results.types.pushed(pointee, offset, &mut self.results.terms)
            }
            Value::Input(variable) => {
                self.read_input(variable);
                Value::Unknown
            }
            _ => Value::Unknown,
        })
    }

    fn store(&mut self, pointer: Id, value: Value) -> Option<()> {
        self.access(pointer, Ops::STORE);
        if let Value::Local(local, path) = self.results.get(pointer) {
            let old = if path.is_empty() { Value::Unknown } else { self.load_local(local)? };
            let new = old.insert(&path, value, &self.results.terms);
            self.budget.spend(new.scalars())?;
            self.paths.store(local, new);
        }
        Some(())
    }

    fn load_local(&mut self, local: Local) -> Option<Value> {
        self.paths.load(local, &mut self.results.terms, &mut self.budget)
    }

    fn read_input(&mut self, variable: Id) {
        let location = self.module.decoration(variable, Decoration::Location);
        if let Some((location, ty)) = location.zip(self.module.variables.get(&variable)) {
            self.found.inputs.add(location, self.results.types.locations(*ty));
        }
    }

    /// Notes an access through a pointer, if that leads into a resource.
    fn access(&mut self, pointer: Id, ops: Ops) {
        use StorageClass as Class;
        match (self.results.get(pointer), self.module.classes.get(&pointer)) {
            (Value::Descriptor { variable, element }, _) => {
                let element = element.unwrap_or(Term::UNKNOWN);
                self.found.add(variable, element, ops, self.paths.guard(), &mut self.results.terms);
            }
            (_, Some(Class::PhysicalStorageBuffer)) => self.found.unseen.add(Unseen::Address),
            (_, Some(Class::Uniform | Class::StorageBuffer | Class::Image)) => {
                self.found.unseen.add(Unseen::UnknownShader)
            }
            _ => {}
        }
    }

    fn access_image(&mut self, image: Id, ops: Ops) {
        match self.results.get(image) {
            Value::Descriptor { .. } => self.access(image, ops),
            _ => self.found.unseen.add(Unseen::UnknownShader),
        }
    }

    fn is_acceleration_structure(&self, variable: Id) -> bool {
        let types = &self.results.types;
        let ty = self.module.variables.get(&variable).and_then(|ty| types.get(types.element(*ty)));
        matches!(ty, Some(Type::AccelerationStructure))
    }
}
