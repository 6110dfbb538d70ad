//! One pass over a module: its types, constants and variables, and the blocks of its functions.

use std::sync::Arc;

use rspirv::spirv::{Decoration, ExecutionModel, Op, StorageClass};
use rustc_hash::{FxHashMap, FxHashSet};

use super::compute::Results;
use super::flow::{Block, Budget, Function};
use super::formula::Bits;
use super::grammar::{Id, Instruction, instructions};
use super::types::Type;
use super::value::{Pointer, Value};

/// The value of each specialization constant that is given, by its `SpecId`.
#[derive(Default, PartialEq)]
pub(crate) struct Specialization(pub FxHashMap<u32, u64>);

#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub entries: Vec<Entry>,
    pub functions: FxHashMap<Id, Function<'a>>,
    /// The type of what each global variable holds.
    pub variables: FxHashMap<Id, Id>,
    /// The variables of the `Private` storage class, with their initializers.
    pub privates: Vec<(Id, Option<Id>)>,
    /// The type of each result that is a pointer.
    pub pointers: FxHashMap<Id, Id>,
    pub names: FxHashMap<Id, Arc<str>>,
    pub glsl: Option<Id>,
    /// The sets of extended instructions that only describe the source.
    non_semantic: FxHashSet<Id>,
    decorations: FxHashMap<(Id, Decoration), u32>,
    /// By struct and member.
    offsets: FxHashMap<(Id, u32), u32>,
    /// The results that have 64 bits, for which `OpSwitch` has literals of two words.
    wide: FxHashSet<Id>,
}

pub(super) struct Entry {
    pub model: Option<ExecutionModel>,
    pub name: Vec<u8>,
    pub function: Id,
}

/// The decorations that are read.
const DECORATIONS: [Decoration; 5] = [
    Decoration::DescriptorSet,
    Decoration::Binding,
    Decoration::Location,
    Decoration::SpecId,
    Decoration::ArrayStride,
];

impl<'a> Declarations<'a> {
    /// Puts the types and the constants into `results`.
    pub fn read(
        module: &'a [u32],
        specialization: &Specialization,
        results: &mut Results,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut all = Self::default();
        let mut rest = instructions(module);
        while let Some(one) = rest.next() {
            let one = one?;
            all.note_type(&one, results);
            match one.op {
                Op::Function => {
                    let function = all.function(&mut rest, results, budget)?;
                    all.functions.insert(one.result?, function);
                }
                Op::Variable | Op::UntypedVariableKHR => all.variable(&one, results)?,
                _ if one.name().starts_with("Type") => all.declare_type(&one, results)?,
                _ if one.result_type.is_some() => {
                    let value = all.constant(&one, specialization, results).unwrap_or_default();
                    budget.spend(value.scalars())?;
                    results.set(one.result?, value);
                }
                _ => all.annotate(&one),
            }
        }
        Some(all)
    }

    pub fn decoration(&self, id: Id, kind: Decoration) -> Option<u32> {
        self.decorations.get(&(id, kind)).copied()
    }

    /// The value and the label of each case of an `OpSwitch`.
    pub fn cases(&self, switch: &Instruction<'a>) -> impl Iterator<Item = (u64, Id)> + use<'a> {
        let is_wide = switch.id(0).is_some_and(|selector| self.wide.contains(&selector));
        let width = if is_wide { 2 } else { 1 };
        let cases = switch.operands.get(2..).unwrap_or_default().chunks_exact(width + 1);
        cases.map(move |case| (number(&case[..width]), Id(case[width])))
    }

    fn annotate(&mut self, one: &Instruction<'_>) {
        match (one.op, one.operands) {
            (Op::EntryPoint, &[model, function, ..]) => self.entries.push(Entry {
                model: ExecutionModel::from_u32(model),
                name: one.text(2),
                function: Id(function),
            }),
            (Op::Name, &[target, first, ..]) if first & 0xff != 0 => {
                self.names.insert(Id(target), String::from_utf8_lossy(&one.text(1)).into());
            }
            (Op::ExtInstImport, _) if one.text(0) == b"GLSL.std.450" => self.glsl = one.result,
            (Op::ExtInstImport, _) if one.text(0).starts_with(b"NonSemantic.") => {
                self.non_semantic.extend(one.result)
            }
            (Op::Decorate, &[target, kind, number]) => {
                let kind = DECORATIONS.into_iter().find(|one| *one as u32 == kind);
                self.decorations.extend(kind.map(|kind| ((Id(target), kind), number)));
            }
            (Op::MemberDecorate, &[target, member, kind, offset])
                if kind == Decoration::Offset as u32 =>
            {
                self.offsets.insert((Id(target), member), offset);
            }
            (Op::GroupDecorate, [group, targets @ ..]) => {
                for kind in DECORATIONS {
                    let Some(number) = self.decoration(Id(*group), kind) else { continue };
                    self.decorations.extend(targets.iter().map(|id| ((Id(*id), kind), number)));
                }
            }
            _ => {}
        }
    }

    fn declare_type(&self, one: &Instruction<'_>, results: &mut Results) -> Option<()> {
        let pointer = |class: u32, pointee| {
            StorageClass::from_u32(class).map(|class| Type::Pointer { class, pointee })
        };
        let array = |element: u32, length| {
            let stride = self.decoration(one.result?, Decoration::ArrayStride);
            Some(Type::Array { element: Id(element), length, stride })
        };
        let ty = match (one.op, one.operands) {
            (Op::TypeForwardPointer, &[id, class]) => {
                return results.types.declare(Id(id), pointer(class, None)?);
            }
            (Op::TypePointer, &[_, pointee]) if results.types.get(one.result?).is_some() => {
                return results.types.complete(one.result?, Id(pointee));
            }
            (Op::TypePointer | Op::TypeUntypedPointerKHR, &[class, ..]) => {
                pointer(class, one.id(1))?
            }
            (Op::TypeBool, _) => Type::Scalar(Bits::BOOL),
            (Op::TypeInt | Op::TypeFloat, &[width @ 1..=64, ..]) => Type::Scalar(Bits(width as u8)),
            (Op::TypeVector, &[component, count]) => {
                Type::Vector { component: Id(component), count: count.into() }
            }
            (Op::TypeMatrix, &[column, count]) => {
                Type::Matrix { column: Id(column), count: count.into() }
            }
            (Op::TypeArray, &[element, length]) => array(element, results.literal(Id(length)))?,
            (Op::TypeRuntimeArray, &[element]) => array(element, None)?,
            (Op::TypeStruct, members) => {
                let id = one.result?;
                let member =
                    |(index, ty): (u32, &u32)| (Id(*ty), self.offsets.get(&(id, index)).copied());
                Type::Struct((0..).zip(members).map(member).collect())
            }
            (Op::TypeImage | Op::TypeSampledImage | Op::TypeSampler, _) => Type::Image,
            (Op::TypeAccelerationStructureKHR, _) => Type::AccelerationStructure,
            _ => Type::Other,
        };
        one.result.map_or(Some(()), |id| results.types.declare(id, ty))
    }

    fn constant(
        &self,
        one: &Instruction<'_>,
        specialization: &Specialization,
        results: &mut Results,
    ) -> Option<Value> {
        let ty = one.result_type?;
        let spec_id = self.decoration(one.result?, Decoration::SpecId);
        let given = spec_id.and_then(|id| specialization.0.get(&id)).copied();
        let number = match one.op {
            Op::ConstantTrue | Op::SpecConstantTrue => given.is_none_or(|value| value != 0).into(),
            Op::ConstantFalse | Op::SpecConstantFalse => {
                given.is_some_and(|value| value != 0).into()
            }
            Op::Constant | Op::SpecConstant => given.unwrap_or(number(one.operands)),
            Op::ConstantNull => return Some(results.types.zero(ty, &mut results.terms)),
            Op::SpecConstantOp => {
                let (op, operands) = one.operands.split_first()?;
                return results.compute(Op::from_u32(*op)?, ty, operands);
            }
            op => return results.compute(op, ty, one.operands),
        };
        Some(Value::scalar(results.terms.literal(number, results.types.bits(ty)?)))
    }

    fn variable(&mut self, one: &Instruction<'_>, results: &mut Results) -> Option<()> {
        use StorageClass as Class;
        let variable = one.result?;
        let &Type::Pointer { class, pointee } = results.types.get(one.result_type?)? else {
            return None;
        };
        // An untyped variable names the type of its contents before its initializer.
        let initializer = one.id(if pointee.is_some() { 1 } else { 2 });
        let Some(ty) = pointee.or(one.id(1)) else { return Some(()) };
        self.variables.insert(variable, ty);
        let zero = results.terms.literal(0, Bits::WORD);
        let value = match class {
            Class::UniformConstant | Class::Uniform | Class::StorageBuffer => {
                let block = results.types.element(ty);
                // A variable that has no name goes by that of its block.
                if let Some(name) = self.names.get(&block).cloned() {
                    self.names.entry(variable).or_insert(name);
                }
                let element = (block == ty).then_some(zero);
                Value::Descriptor(Pointer { variable, element, place: Some((block, zero)) })
            }
            Class::PushConstant => Value::Pushed { pointee: ty, offset: zero },
            Class::Input => Value::Input(variable),
            Class::Private => {
                self.privates.push((variable, initializer));
                Value::Unknown
            }
            _ => Value::Unknown,
        };
        results.set(variable, value);
        Some(())
    }

    /// Takes the instructions up to `OpFunctionEnd`.
    fn function(
        &mut self,
        rest: &mut impl Iterator<Item = Option<Instruction<'a>>>,
        results: &Results,
        budget: &mut Budget,
    ) -> Option<Function<'a>> {
        let mut parameters = Vec::new();
        let mut blocks: Vec<Block<'a>> = Vec::new();
        loop {
            let one = rest.next()??;
            self.note_type(&one, results);
            match (one.op, blocks.last_mut()) {
                (Op::FunctionEnd, _) => return Function::new(parameters, blocks, budget),
                (Op::FunctionParameter, _) => parameters.push(one.result?),
                (Op::Label, _) => blocks.push(Block {
                    label: one.result?,
                    instructions: Vec::new(),
                    targets: Vec::new(),
                    dominator: 0,
                    repeats: None,
                }),
                (Op::Line | Op::NoLine, _) | (_, None) => {}
                (Op::ExtInst, _) if self.non_semantic.contains(&one.id(0)?) => {}
                (_, Some(block)) => {
                    block.targets = self.targets(&one)?;
                    block.instructions.push(one);
                }
            }
        }
    }

    fn targets(&self, one: &Instruction<'a>) -> Option<Vec<Id>> {
        Some(match one.op {
            Op::Branch => vec![one.id(0)?],
            Op::BranchConditional => vec![one.id(1)?, one.id(2)?],
            Op::Switch => {
                [one.id(1)?].into_iter().chain(self.cases(one).map(|case| case.1)).collect()
            }
            _ => Vec::new(),
        })
    }

    fn note_type(&mut self, one: &Instruction<'_>, results: &Results) {
        let Some((id, ty)) = one.result.zip(one.result_type) else { return };
        match results.types.get(ty) {
            Some(Type::Pointer { .. }) => _ = self.pointers.insert(id, ty),
            Some(Type::Scalar(Bits::ADDRESS)) => _ = self.wide.insert(id),
            _ => {}
        }
    }
}

/// A literal of one or two words.
fn number(words: &[u32]) -> u64 {
    words.iter().take(2).rev().fold(0, |high, word| high << 32 | u64::from(*word))
}
