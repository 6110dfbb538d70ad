//! The instructions that only compute a result from their operands.

use rspirv::spirv::{GlslStd450Op as Glsl, Op};
use rustc_hash::FxHashMap;

use super::formula::{Bits, Builder, Term, is_arithmetic};
use super::grammar::Id;
use super::types::Types;
use super::value::Value;

/// The types, and the latest result of each instruction.
pub(super) struct Results {
    pub types: Types,
    pub terms: Builder,
    /// Those that are unknown are left out.
    values: FxHashMap<Id, Value>,
}

impl Results {
    pub fn new() -> Self {
        Self { types: Types::default(), terms: Builder::new(), values: FxHashMap::default() }
    }

    pub fn get(&self, id: Id) -> Value {
        self.values.get(&id).cloned().unwrap_or_default()
    }

    pub fn set(&mut self, id: Id, value: Value) {
        match value {
            Value::Unknown => self.values.remove(&id),
            known => self.values.insert(id, known),
        };
    }

    pub fn literal(&self, id: Id) -> Option<u64> {
        self.terms.as_literal(self.get(id).term())
    }

    /// The result, which has the type `ty`. `None` if it is not such an instruction.
    pub fn compute(&mut self, op: Op, ty: Id, operands: &[u32]) -> Option<Value> {
        let operand = |index: usize| Some(self.get(Id(*operands.get(index)?)));
        Some(match op {
            Op::CopyObject | Op::CopyLogical | Op::SampledImage | Op::Image => operand(0)?,
            Op::ImageTexelPointer | Op::ExpectKHR => operand(0)?,
            // What is known is the same in every invocation.
            Op::GroupNonUniformBroadcastFirst | Op::GroupNonUniformBroadcast => operand(1)?,
            Op::CompositeConstruct | Op::ConstantComposite | Op::SpecConstantComposite => {
                self.construct(ty, operands)
            }
            Op::CompositeExtract => {
                let whole = operand(0)?;
                let path = self.path(&operands[1..]);
                path.iter().fold(whole, |value, index| value.extract(*index, &mut self.terms))
            }
            Op::CompositeInsert => {
                let [new, whole] = [operand(0)?, operand(1)?];
                let path = self.path(&operands[2..]);
                whole.insert(&path, new, &self.terms)
            }
            Op::VectorExtractDynamic => {
                let [vector, index] = [operand(0)?, operand(1)?];
                vector.extract(index.term(), &mut self.terms)
            }
            // Only components of the first vector are followed. Those past its end are unknown.
            Op::VectorShuffle => {
                let vector = operand(0)?;
                let components = operands.get(2..)?.iter().map(|at| vector.part(*at as usize));
                Value::composite(components.collect())
            }
            Op::Select => {
                let [condition, yes, no] = [operand(0)?, operand(1)?, operand(2)?];
                match condition {
                    Value::Composite(_) => {
                        self.each(ty, [condition, yes, no], |terms, _, [c, a, b]| {
                            terms.select(c, a, b)
                        })
                    }
                    _ => Value::select(condition.term(), &yes, &no, &mut self.terms),
                }
            }
            Op::Bitcast => self.bitcast(ty, operand(0)?),
            Op::BitFieldUExtract => {
                let [base, offset, count] = [operand(0)?, operand(1)?, operand(2)?];
                self.each(ty, [base], |terms, bits, [base]| {
                    let one = terms.literal(1, Bits::ADDRESS);
                    let limit = terms.apply(Op::ShiftLeftLogical, Bits::ADDRESS, one, count.term());
                    let mask = terms.apply(Op::ISub, bits, limit, one);
                    let shifted = terms.apply(Op::ShiftRightLogical, bits, base, offset.term());
                    terms.apply(Op::BitwiseAnd, bits, shifted, mask)
                })
            }
            _ if is_arithmetic(op) => {
                let both = [operand(0)?, operand(operands.len() - 1)?];
                self.each(ty, both, |terms, bits, [a, b]| terms.apply(op, bits, a, b))
            }
            _ => return None,
        })
    }

    /// The same for an instruction of `GLSL.std.450`.
    pub fn compute_glsl(&mut self, number: u32, ty: Id, operands: &[u32]) -> Option<Value> {
        let operand = |index: usize| Some(self.get(Id(*operands.get(index)?)));
        let choose = |terms: &mut Builder, op, a, b| {
            let is_first = terms.apply(op, Bits::BOOL, a, b);
            terms.select(is_first, a, b)
        };
        let op = Glsl::from_u32(number)?;
        let (less, greater) = match op {
            Glsl::UMin | Glsl::UMax | Glsl::UClamp => (Op::ULessThan, Op::UGreaterThan),
            Glsl::SMin | Glsl::SMax | Glsl::SClamp => (Op::SLessThan, Op::SGreaterThan),
            _ => return None,
        };
        let all = [operand(0)?, operand(1)?, operand(2).unwrap_or_default()];
        Some(self.each(ty, all, |terms, _, [a, b, c]| match op {
            Glsl::UMin | Glsl::SMin => choose(terms, less, a, b),
            Glsl::UMax | Glsl::SMax => choose(terms, greater, a, b),
            _ => {
                let raised = choose(terms, greater, a, b);
                choose(terms, less, raised, c)
            }
        }))
    }

    /// Computes a scalar, or each component of a vector.
    fn each<const N: usize>(
        &mut self,
        ty: Id,
        operands: [Value; N],
        mut one: impl FnMut(&mut Builder, Bits, [Term; N]) -> Term,
    ) -> Value {
        let components = self.types.components(ty);
        let is_any_known = operands.iter().any(|operand| *operand != Value::Unknown);
        let Some((bits, count)) = components.filter(|_| is_any_known) else {
            return Value::Unknown;
        };
        let mut scalar = |terms| Value::scalar(one(&mut self.terms, bits, terms));
        match count {
            None => scalar(operands.each_ref().map(Value::term)),
            Some(count) => {
                let at = |index| scalar(operands.each_ref().map(|all| all.part(index).term()));
                Value::composite((0..count).map(at).collect())
            }
        }
    }

    fn construct(&self, ty: Id, operands: &[u32]) -> Value {
        let parts = operands.iter().map(|id| self.get(Id(*id)));
        match self.types.components(ty) {
            // It is made of shorter vectors. If one of those is unknown, so is its length.
            Some((_, Some(count))) if count != operands.len() => {
                let flat = parts.flat_map(|part| match part {
                    Value::Composite(_) => part.parts().to_vec(),
                    scalar => vec![scalar],
                });
                let flat: Vec<_> = flat.take(count).collect();
                if flat.len() == count { Value::composite(flat) } else { Value::Unknown }
            }
            _ => Value::composite(parts.collect()),
        }
    }

    /// Between equal widths, and between two words and an address.
    fn bitcast(&mut self, ty: Id, from: Value) -> Value {
        let terms = &mut self.terms;
        let width = terms.literal(32, Bits::WORD);
        let first = if from.parts().is_empty() { from.term() } else { from.part(0).term() };
        let from_bits = (first != Term::UNKNOWN).then(|| terms.bits(first));
        match (self.types.components(ty), from_bits) {
            (Some((to, _)), Some(from_bits)) if to == from_bits => from,
            (Some((Bits::ADDRESS, None)), Some(Bits::WORD)) => {
                let high = from.part(1).term();
                let high = terms.apply(Op::UConvert, Bits::ADDRESS, high, high);
                let high = terms.apply(Op::ShiftLeftLogical, Bits::ADDRESS, high, width);
                Value::scalar(terms.apply(Op::BitwiseOr, Bits::ADDRESS, high, first))
            }
            (Some((Bits::WORD, Some(2))), Some(Bits::ADDRESS)) => {
                let low = terms.apply(Op::UConvert, Bits::WORD, first, first);
                let high = terms.apply(Op::ShiftRightLogical, Bits::WORD, first, width);
                Value::composite(vec![Value::scalar(low), Value::scalar(high)])
            }
            _ => Value::Unknown,
        }
    }

    fn path(&mut self, indices: &[u32]) -> Vec<Term> {
        indices.iter().map(|index| self.terms.literal((*index).into(), Bits::WORD)).collect()
    }
}
