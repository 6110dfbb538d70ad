//! What one instruction does to variables, and which resources it touches.

use std::rc::Rc;

use rspirv::spirv::{Decoration, Op, StorageClass};

use super::compute::Results;
use super::declarations::Declarations;
use super::flow::Budget;
use super::formula::{Bits, Term};
use super::grammar::{Id, Instruction};
use super::paths::Paths;
use super::types::Type;
use super::uses::{DescriptorOps as Ops, Found, Reached};
use super::value::{Extent, Local, MAX_NESTING, Pointer, Value};
use crate::report::Unseen;

/// One run of an entry point.
pub(super) struct Run<'a> {
    pub module: &'a Declarations<'a>,
    pub results: Results,
    pub paths: Paths,
    pub found: Found,
    pub budget: Budget,
    /// The `Private` variables that a call may store to.
    pub written_by_calls: Vec<Id>,
}

impl Run<'_> {
    /// It is not inlined, since its caller's stack frame is there once for each nested call.
    #[inline(never)]
    pub fn instruction(&mut self, one: &Instruction<'_>) -> Option<Value> {
        match one.op {
            Op::Variable => return Some(self.declare(one.id(1))),
            Op::AccessChain | Op::InBoundsAccessChain => return self.chain(one.operands),
            Op::PtrAccessChain | Op::InBoundsPtrAccessChain => return self.chain_from_element(one),
            Op::UntypedAccessChainKHR | Op::UntypedInBoundsAccessChainKHR => {
                // It may see a variable as another type, so only descriptors are followed.
                return Some(match self.chain(one.operands.get(1..)?)? {
                    Value::Descriptor(pointer) => {
                        Value::Descriptor(Pointer { place: None, ..pointer })
                    }
                    _ => Value::Unknown,
                });
            }
            Op::Load if self.results.types.is_opaque(one.result_type?) => {
                if let found @ Value::Descriptor(_) = self.results.get(one.id(0)?) {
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
            Op::ImageWrite => self.access_image(one, Ops::STORE)?,
            Op::ConvertUToAccelerationStructureKHR => self.found.unseen.add(Unseen::Address),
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
                self.access_image(one, Ops::LOAD)?;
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
                Value::Descriptor(Pointer { variable, .. })
                    if self.is_acceleration_structure(variable) =>
                {
                    self.access(id, Ops::LOAD)
                }
                Value::Descriptor(_) | Value::Addressed { .. } => {
                    self.found.unseen.add(Unseen::UnknownShader)
                }
                _ => {}
            }
        }
    }

    pub fn declare(&mut self, initializer: Option<Id>) -> Value {
        let initial = initializer.map(|id| self.results.get(id)).unwrap_or_default();
        Value::Local(self.paths.declare(initial), Rc::default())
    }

    /// `operands` are the base and the indices.
    fn chain(&mut self, operands: &[u32]) -> Option<Value> {
        let (base, indices) = operands.split_first()?;
        let indices: Vec<_> = indices.iter().map(|id| self.results.get(Id(*id)).term()).collect();
        let base = self.pointer(Id(*base));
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
            Value::Descriptor(Pointer { variable, element, place }) => {
                let mut within = indices.iter().copied().skip(element.is_none().into());
                if within.clone().any(|index| terms.reads_pushed(index)) {
                    self.found.indexed_by_draws.insert(variable);
                }
                let place = place.and_then(|start| {
                    within
                        .try_fold(start, |(ty, offset), index| types.step(ty, offset, index, terms))
                });
                Value::Descriptor(Pointer {
                    variable,
                    element: element.or(indices.first().copied()),
                    place,
                })
            }
            Value::Input(_) | Value::Addressed { .. } => base,
            _ => Value::Unknown,
        })
    }

    /// A pointer is indexed as if it were an array.
    fn chain_from_element(&mut self, one: &Instruction<'_>) -> Option<Value> {
        let base = one.id(0)?;
        let (Value::Scalar(address), Value::Addressed { extent, .. }) =
            (self.results.get(base), self.pointer(base))
        else {
            return self.other(one).map(|()| Value::Unknown);
        };
        let stride =
            self.module.decoration(*self.module.pointers.get(&base)?, Decoration::ArrayStride);
        let index = self.results.get(one.id(1)?).term();
        let terms = &mut self.results.terms;
        let stride =
            stride.map_or(Term::UNKNOWN, |stride| terms.literal(stride.into(), Bits::ADDRESS));
        let index = terms.apply(Op::SConvert, Bits::ADDRESS, index, index);
        let offset = terms.apply(Op::IMul, Bits::ADDRESS, index, stride);
        Some(match terms.apply(Op::IAdd, Bits::ADDRESS, address, offset) {
            Term::UNKNOWN => Value::Addressed { address, extent: Extent::AtLeast(extent.least()) },
            address if one.operands.len() == 2 => Value::Scalar(address),
            address => Value::Addressed { address, extent },
        })
    }

    /// Its value, in which a device address has the extent of what it points to.
    fn pointer(&self, id: Id) -> Value {
        match (self.results.get(id), self.pointer_type(id)) {
            (Value::Scalar(address), Some((StorageClass::PhysicalStorageBuffer, pointee))) => {
                let extent = pointee.and_then(|ty| self.results.types.extent(ty));
                Value::Addressed { address, extent: extent.unwrap_or(Extent::AtLeast(1)) }
            }
            (value, _) => value,
        }
    }

    fn pointer_type(&self, id: Id) -> Option<(StorageClass, Option<Id>)> {
        match *self.results.types.get(*self.module.pointers.get(&id)?)? {
            Type::Pointer { class, pointee } => Some((class, pointee)),
            _ => None,
        }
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
        match (self.pointer(pointer), self.pointer_type(pointer)) {
            (Value::Descriptor(at), _) => {
                self.access_descriptor(at, at.place.map(|place| place.1), ops)
            }
            (Value::Addressed { address, extent }, _) => {
                let reached = Reached::Address(address, extent);
                self.found.add(reached, None, ops, self.paths.guard(), &mut self.results.terms)
            }
            (_, Some((Class::PhysicalStorageBuffer, _))) => {
                self.found.add_unseen(Unseen::Address, ops)
            }
            (_, Some((Class::Uniform | Class::StorageBuffer | Class::Image, _))) => {
                self.found.add_unseen(Unseen::UnknownShader, ops)
            }
            _ => {}
        }
    }

    fn access_image(&mut self, one: &Instruction<'_>, ops: Ops) -> Option<()> {
        // In a texel buffer, the only coordinate whose offset needs no format.
        let coordinate = one.id(1).filter(|id| self.results.literal(*id) == Some(0));
        match self.results.get(one.id(0)?) {
            Value::Descriptor(at) => {
                self.access_descriptor(at, coordinate.map(|id| self.results.get(id).term()), ops)
            }
            _ => self.found.add_unseen(Unseen::UnknownShader, ops),
        }
        Some(())
    }

    fn access_descriptor(&mut self, at: Pointer, offset: Option<Term>, ops: Ops) {
        let terms = &mut self.results.terms;
        let offset = offset.and_then(|offset| terms.as_literal(offset)?.try_into().ok());
        let reached = Reached::Descriptor(at.variable, at.element.unwrap_or(Term::UNKNOWN));
        self.found.add(reached, offset, ops, self.paths.guard(), terms);
    }

    fn is_acceleration_structure(&self, variable: Id) -> bool {
        let types = &self.results.types;
        let ty = self.module.variables.get(&variable).and_then(|ty| types.get(types.element(*ty)));
        matches!(ty, Some(Type::AccelerationStructure))
    }
}
