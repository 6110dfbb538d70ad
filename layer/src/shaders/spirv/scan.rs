//! One pass over a module: what each function does with variables and with its own parameters.

use std::sync::Arc;

use rspirv::spirv::{Decoration, Op, StorageClass};
use rustc_hash::{FxHashMap, FxHashSet};

use super::grammar::{Id, Instruction, instructions};
use super::{DescriptorOps, Element};

/// What a pointer, or a loaded image, comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Source {
    pub root: Root,
    /// The first index that was applied to the root.
    pub index: Option<Element>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Root {
    Variable(Id),
    Parameter(usize),
}

#[derive(Default)]
pub(super) struct Function {
    parameters: usize,
    pub ops: FxHashMap<Source, DescriptorOps>,
    pub calls: Vec<(Id, Vec<Option<Source>>)>,
}

#[derive(Default)]
pub(super) struct Scan {
    /// The execution model, the name and the function of each.
    pub entries: Vec<(u32, Vec<u8>, Id)>,
    pub functions: FxHashMap<Id, Function>,
    pub sets: FxHashMap<Id, u32>,
    pub bindings: FxHashMap<Id, u32>,
    /// The array types, the pointers to them and the variables of those.
    pub arrays: FxHashSet<Id>,
    /// A variable that has no name has that of its block.
    pub names: FxHashMap<Id, Arc<str>>,
    pub has_addresses: bool,
    /// The types whose values stand for descriptors.
    opaque: FxHashSet<Id>,
    constants: FxHashMap<Id, u32>,
    /// The sets of extended instructions that only describe the source.
    non_semantic: FxHashSet<Id>,
    sources: FxHashMap<Id, Source>,
    current: Option<(Id, Function)>,
}

impl Scan {
    pub fn of(module: &[u32]) -> Option<Self> {
        let mut scan = Self::default();
        for instruction in instructions(module) {
            let instruction = instruction?;
            match scan.current.take() {
                None => scan.declare(&instruction)?,
                Some((id, function)) if instruction.op == Op::FunctionEnd => {
                    drop(scan.functions.insert(id, function))
                }
                Some((id, mut function)) => {
                    scan.run(&instruction, &mut function)?;
                    scan.current = Some((id, function));
                }
            }
        }
        scan.current.is_none().then_some(scan)
    }

    fn declare(&mut self, one: &Instruction<'_>) -> Option<()> {
        use StorageClass as C;
        let class = || one.operands.first().and_then(|word| C::from_u32(*word));
        let note = |set: &mut FxHashSet<Id>, holds: bool| set.extend(one.result.filter(|_| holds));
        match (one.op, one.operands) {
            (Op::EntryPoint, &[model, function, ..]) => {
                self.entries.push((model, one.text(2), Id(function)))
            }
            (Op::Name, &[target, first, ..]) if first & 0xff != 0 => {
                self.names.insert(Id(target), String::from_utf8_lossy(&one.text(1)).into());
            }
            (Op::ExtInstImport, _) => {
                note(&mut self.non_semantic, one.text(0).starts_with(b"NonSemantic."))
            }
            (Op::Decorate, &[target, kind, number]) if kind == Decoration::DescriptorSet as u32 => {
                _ = self.sets.insert(Id(target), number)
            }
            (Op::Decorate, &[target, kind, number]) if kind == Decoration::Binding as u32 => {
                _ = self.bindings.insert(Id(target), number)
            }
            (Op::GroupDecorate, [group, targets @ ..]) => {
                for map in [&mut self.sets, &mut self.bindings] {
                    let number = map.get(&Id(*group)).copied();
                    map.extend(targets.iter().filter_map(|target| Some((Id(*target), number?))));
                }
            }
            (Op::TypeImage | Op::TypeSampledImage, _) => note(&mut self.opaque, true),
            (Op::TypeArray | Op::TypeRuntimeArray, _) => {
                let is_opaque = self.opaque.contains(&one.id(0)?);
                note(&mut self.opaque, is_opaque);
                note(&mut self.arrays, true);
            }
            (Op::TypePointer | Op::TypeUntypedPointerKHR, _) => {
                inherit_name(&mut self.names, one.result?, one.id(1));
                self.has_addresses |= class() == Some(C::PhysicalStorageBuffer);
                let is_array = one.id(1).is_some_and(|pointee| self.arrays.contains(&pointee));
                note(&mut self.arrays, is_array);
            }
            (Op::Constant, &[value] | &[value, 0]) => _ = self.constants.insert(one.result?, value),
            (Op::ConstantNull, _) => _ = self.constants.insert(one.result?, 0),
            (Op::Variable | Op::UntypedVariableKHR, _)
                if matches!(class(), Some(C::UniformConstant | C::Uniform | C::StorageBuffer)) =>
            {
                let ty = if one.op == Op::Variable { one.result_type } else { one.id(1) };
                inherit_name(&mut self.names, one.result?, ty);
                let is_array = ty.is_some_and(|ty| self.arrays.contains(&ty));
                note(&mut self.arrays, is_array);
                self.sources
                    .insert(one.result?, Source { root: Root::Variable(one.result?), index: None });
            }
            (Op::Function, _) => self.current = Some((one.result?, Function::default())),
            _ => {}
        }
        Some(())
    }

    fn run(&mut self, one: &Instruction<'_>, function: &mut Function) -> Option<()> {
        let source = |index: usize| self.sources.get(&one.id(index)?).copied();
        let chain = |base: usize| {
            let element = one.id(base + 1).map(|id| {
                self.constants.get(&id).map_or(Element::Unknown, |number| Element::At(*number))
            });
            source(base).map(|base| Source { index: base.index.or(element), ..base })
        };
        let mut does = |source: Option<Source>, ops: DescriptorOps| {
            source.into_iter().for_each(|source| function.ops.entry(source).or_default().add(ops))
        };
        let mut passed = None;
        match (one.op, one.name()) {
            (Op::FunctionParameter, _) => {
                passed = Some(Source { root: Root::Parameter(function.parameters), index: None });
                function.parameters += 1;
            }
            (Op::FunctionCall, _) => {
                function.calls.push((one.id(0)?, (1..one.operands.len()).map(source).collect()))
            }
            (Op::AccessChain | Op::InBoundsAccessChain, _) => passed = chain(0),
            (Op::UntypedAccessChainKHR | Op::UntypedInBoundsAccessChainKHR, _) => passed = chain(1),
            (Op::Load, _) if self.opaque.contains(&one.result_type?) => passed = source(0),
            (Op::CopyObject | Op::SampledImage | Op::Image | Op::ImageTexelPointer, _) => {
                passed = source(0)
            }
            (Op::Load, _) => does(source(0), DescriptorOps::LOAD),
            (Op::AtomicLoad, _) => does(source(0), DescriptorOps::ATOMIC_LOAD),
            (Op::AtomicStore, _) => does(source(0), DescriptorOps::ATOMIC_STORE),
            (Op::Store | Op::ImageWrite, _) => {
                does(source(0), DescriptorOps::STORE);
                does(source(1).filter(|_| one.op == Op::Store), DescriptorOps::ESCAPE);
            }
            (Op::CopyMemory | Op::CopyMemorySized, _) => {
                does(source(0), DescriptorOps::STORE);
                does(source(1), DescriptorOps::LOAD);
            }
            (Op::ArrayLength, _) => does(source(0), DescriptorOps::SIZE),
            (Op::UntypedArrayLengthKHR, _) => does(source(1), DescriptorOps::SIZE),
            (Op::ExtInst, _) if self.non_semantic.contains(&one.id(0)?) => {}
            (_, name) if name.starts_with("ImageQuery") => does(source(0), DescriptorOps::SIZE),
            (_, name) if name.starts_with("Atomic") => does(source(0), DescriptorOps::ATOMIC),
            (_, name) if name.starts_with("Image") || name.starts_with("Fragment") => {
                does(source(0), DescriptorOps::LOAD)
            }
            (_, name) if name.starts_with("Cooperative") && name.contains("Load") => {
                does(source(0), DescriptorOps::LOAD)
            }
            (_, name) if name.starts_with("Cooperative") && name.contains("Store") => {
                does(source(0), DescriptorOps::STORE)
            }
            _ => {
                one.ids().for_each(|id| does(self.sources.get(&id).copied(), DescriptorOps::ESCAPE))
            }
        }
        self.sources.extend(one.result.zip(passed));
        Some(())
    }
}

fn inherit_name(names: &mut FxHashMap<Id, Arc<str>>, id: Id, from: Option<Id>) {
    if let Some(name) = from.and_then(|from| names.get(&from).cloned()) {
        names.entry(id).or_insert(name);
    }
}
