//! Formulas over push constants and literals: built when a pipeline is created, evaluated by a draw.

use rspirv::spirv::Op;
use rustc_hash::FxHashMap;

/// The terms that a shader would need beyond these are unknown.
const MAX_TERMS: usize = 1 << 16;
/// More than any device has, in words.
const MAX_PUSHED: usize = 1 << 14;

/// A scalar that a shader computes. It refers only to terms that come before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term(u32);

/// The width of a scalar. A Boolean has 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Bits(pub u8);

/// The terms that the uses of one shader need.
#[derive(Debug, Default)]
pub(crate) struct Formulas(Vec<(Node, Bits)>);

/// What the terms of some [`Formulas`] come to.
#[derive(Default)]
pub(crate) struct Values(Vec<Option<u64>>);

/// The words that have been pushed.
#[derive(Default)]
pub(crate) struct PushConstants(Vec<Option<u32>>);

/// Makes terms. It folds literals, and gives equal formulas the same term.
pub(super) struct Builder {
    nodes: Vec<(Node, Bits)>,
    reads_pushed: Vec<bool>,
    terms: FxHashMap<(Node, Bits), Term>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Unknown,
    Literal(u64),
    /// The push constant at this offset.
    Pushed(Term),
    /// An instruction with one operand has it twice.
    Apply(Op, Term, Term),
    Select(Term, Term, Term),
    /// The condition of one branch. The number keeps it apart from other unknown conditions.
    Branch(Term, usize),
}

impl Term {
    pub(super) const UNKNOWN: Self = Self(0);
    pub(super) const FALSE: Self = Self(1);
    pub(super) const TRUE: Self = Self(2);

    fn index(self) -> usize {
        self.0 as usize
    }
}

impl Bits {
    pub const BOOL: Self = Self(1);
    pub const WORD: Self = Self(32);
    pub const ADDRESS: Self = Self(64);

    fn truncate(self, value: u64) -> u64 {
        value & u64::MAX >> (64 - self.0.clamp(1, 64))
    }

    fn signed(self, value: u64) -> i64 {
        let spare = 64 - self.0.clamp(1, 64);
        (value << spare).cast_signed() >> spare
    }
}

impl Formulas {
    /// Whether its values can differ from draw to draw.
    pub fn read_push_constants(&self) -> bool {
        self.0.iter().any(|(node, _)| matches!(node, Node::Pushed(_)))
    }

    pub fn evaluate(&self, pushed: &PushConstants, values: &mut Values) {
        values.0.clear();
        for (node, bits) in &self.0 {
            let value = match *node {
                Node::Unknown => None,
                Node::Literal(value) => Some(value),
                Node::Pushed(offset) => values.of(offset).and_then(|at| pushed.read(at, *bits)),
                Node::Branch(condition, _) => values.of(condition),
                Node::Select(condition, yes, no) => match values.of(condition) {
                    Some(0) => values.of(no),
                    Some(_) => values.of(yes),
                    None => values.of(yes).filter(|yes| Some(*yes) == values.of(no)),
                },
                Node::Apply(op, a, b) => match (op, values.of(a), values.of(b)) {
                    (_, Some(x), Some(y)) => apply(op, self.0[a.index()].1, x, y),
                    (_, Some(known), None) | (_, None, Some(known)) => {
                        (deciding_operand(op) == Some(known)).then_some(known)
                    }
                    _ => None,
                },
            };
            values.0.push(value.map(|value| bits.truncate(value)));
        }
    }
}

impl Values {
    #[inline]
    pub fn of(&self, term: Term) -> Option<u64> {
        *self.0.get(term.index())?
    }
}

impl PushConstants {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Says whether anything has changed.
    #[inline]
    pub fn push(&mut self, offset: u32, bytes: &[u8]) -> bool {
        let first = offset as usize / 4;
        let end = (first + bytes.len() / 4).min(MAX_PUSHED);
        if self.0.len() < end {
            self.0.resize(end, None);
        }
        let mut has_changed = false;
        for (word, bytes) in self.0.iter_mut().skip(first).zip(bytes.as_chunks().0) {
            let new = Some(u32::from_le_bytes(*bytes));
            has_changed |= std::mem::replace(word, new) != new;
        }
        has_changed
    }

    fn read(&self, offset: u64, bits: Bits) -> Option<u64> {
        let word = |index: u64| self.0.get(usize::try_from(index).ok()?).copied()?.map(u64::from);
        let low = word(offset / 4)? >> (offset % 4 * 8);
        Some(if bits == Bits::ADDRESS { low | word(offset / 4 + 1)? << 32 } else { low })
    }
}

impl Builder {
    pub fn new() -> Self {
        let mut builder =
            Self { nodes: Vec::new(), reads_pushed: Vec::new(), terms: FxHashMap::default() };
        builder.add(Node::Unknown, Bits::WORD);
        builder.literal(0, Bits::BOOL);
        builder.literal(1, Bits::BOOL);
        builder
    }

    pub fn literal(&mut self, value: u64, bits: Bits) -> Term {
        self.add(Node::Literal(bits.truncate(value)), bits)
    }

    pub fn as_literal(&self, term: Term) -> Option<u64> {
        if let Node::Literal(value) = self.nodes[term.index()].0 { Some(value) } else { None }
    }

    pub fn bits(&self, term: Term) -> Bits {
        self.nodes[term.index()].1
    }

    /// Whether no draw could give it a value.
    pub fn is_unknown(&self, term: Term) -> bool {
        !self.reads_pushed[term.index()] && self.as_literal(term).is_none()
    }

    pub fn reads_pushed(&self, term: Term) -> bool {
        self.reads_pushed[term.index()]
    }

    pub fn pushed(&mut self, offset: Term, bits: Bits) -> Term {
        if self.is_unknown(offset) { Term::UNKNOWN } else { self.add(Node::Pushed(offset), bits) }
    }

    /// The result of an instruction, which has `bits`.
    pub fn apply(&mut self, op: Op, bits: Bits, a: Term, b: Term) -> Term {
        match (self.as_literal(a), self.as_literal(b)) {
            (Some(x), Some(y)) => {
                apply(op, self.bits(a), x, y).map_or(Term::UNKNOWN, |z| self.literal(z, bits))
            }
            _ if op == Op::LogicalAnd => self.and(a, b),
            _ if op == Op::LogicalOr => self.or(a, b),
            _ if self.is_unknown(a) || self.is_unknown(b) => Term::UNKNOWN,
            _ => self.add(Node::Apply(op, a, b), bits),
        }
    }

    pub fn select(&mut self, condition: Term, yes: Term, no: Term) -> Term {
        match self.as_literal(condition) {
            Some(0) => no,
            Some(_) => yes,
            None if yes == no => yes,
            None if self.is_unknown(condition) => Term::UNKNOWN,
            None => {
                let bits = self.bits(if yes == Term::UNKNOWN { no } else { yes });
                self.add(Node::Select(condition, yes, no), bits)
            }
        }
    }

    /// The condition of a branch, such that "it or its negation" is true even if it is unknown.
    pub fn branch(&mut self, condition: Term) -> Term {
        match self.as_literal(condition) {
            Some(0) => Term::FALSE,
            Some(_) => Term::TRUE,
            None => self.add(Node::Branch(condition, self.nodes.len()), Bits::BOOL),
        }
    }

    pub fn not(&mut self, a: Term) -> Term {
        match a {
            Term::TRUE => Term::FALSE,
            Term::FALSE => Term::TRUE,
            Term::UNKNOWN => a,
            _ => self.add(Node::Apply(Op::LogicalNot, a, a), Bits::BOOL),
        }
    }

    pub fn and(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::FALSE, _) | (_, Term::FALSE) => Term::FALSE,
            (Term::TRUE, other) | (other, Term::TRUE) => other,
            _ if a == b => a,
            _ => self.add(Node::Apply(Op::LogicalAnd, a, b), Bits::BOOL),
        }
    }

    pub fn or(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::TRUE, _) | (_, Term::TRUE) => Term::TRUE,
            (Term::FALSE, other) | (other, Term::FALSE) => other,
            _ if a == b => a,
            _ if self.is_other_way(a, b) || self.is_other_way(b, a) => Term::TRUE,
            _ => self.add(Node::Apply(Op::LogicalOr, a, b), Bits::BOOL),
        }
    }

    /// Keeps only what `roots` need, and renumbers them.
    pub fn finish(self, roots: Vec<&mut Term>) -> Formulas {
        let mut is_needed = vec![false; self.nodes.len()];
        roots.iter().for_each(|root| is_needed[root.index()] = true);
        for (index, (mut node, _)) in self.nodes.iter().copied().enumerate().rev() {
            if is_needed[index] {
                node.each_operand(|operand| is_needed[operand.index()] = true);
            }
        }
        let mut kept = Vec::new();
        let mut renumbered = Vec::with_capacity(self.nodes.len());
        for ((mut node, bits), is_needed) in self.nodes.into_iter().zip(is_needed) {
            renumbered.push(Term(kept.len() as u32));
            if is_needed {
                node.each_operand(|operand| *operand = renumbered[operand.index()]);
                kept.push((node, bits));
            }
        }
        roots.into_iter().for_each(|root| *root = renumbered[root.index()]);
        Formulas(kept)
    }

    /// Whether these are the two ways out of one branch.
    fn is_other_way(&self, taken: Term, other: Term) -> bool {
        matches!(self.nodes[taken.index()].0, Node::Branch(..))
            && self.nodes[other.index()].0 == Node::Apply(Op::LogicalNot, taken, taken)
    }

    fn add(&mut self, mut node: Node, bits: Bits) -> Term {
        if let Some(known) = self.terms.get(&(node, bits)) {
            return *known;
        }
        if self.nodes.len() == MAX_TERMS {
            return Term::UNKNOWN;
        }
        let mut reads_pushed = matches!(node, Node::Pushed(_));
        node.each_operand(|operand| reads_pushed |= self.reads_pushed[operand.index()]);
        let term = Term(self.nodes.len() as u32);
        self.nodes.push((node, bits));
        self.reads_pushed.push(reads_pushed);
        self.terms.insert((node, bits), term);
        term
    }
}

impl Node {
    fn each_operand(&mut self, mut visit: impl FnMut(&mut Term)) {
        match self {
            Self::Unknown | Self::Literal(_) => {}
            Self::Pushed(a) | Self::Branch(a, _) => visit(a),
            Self::Apply(_, a, b) => [a, b].into_iter().for_each(visit),
            Self::Select(a, b, c) => [a, b, c].into_iter().for_each(visit),
        }
    }
}

/// Whether [`Builder::apply`] knows the instruction.
pub(super) fn is_arithmetic(op: Op) -> bool {
    apply(op, Bits::WORD, 1, 1).is_some()
}

/// The value of one operand that is the result, whatever the other is.
fn deciding_operand(op: Op) -> Option<u64> {
    match op {
        Op::LogicalAnd => Some(0),
        Op::LogicalOr => Some(1),
        _ => None,
    }
}

/// `bits` are those of `a`. `None` is a result that SPIR-V leaves undefined.
fn apply(op: Op, bits: Bits, a: u64, b: u64) -> Option<u64> {
    let [signed_a, signed_b] = [a, b].map(|value| bits.signed(value));
    let shift = (b < u64::from(bits.0)).then_some(b);
    let float = |value: u64| (bits == Bits::WORD).then(|| f32::from_bits(value as u32));
    Some(match op {
        Op::IAdd => a.wrapping_add(b),
        Op::ISub => a.wrapping_sub(b),
        Op::IMul => a.wrapping_mul(b),
        Op::UDiv => a.checked_div(b)?,
        Op::UMod => a.checked_rem(b)?,
        Op::SDiv => signed_a.checked_div(signed_b)?.cast_unsigned(),
        // Vulkan leaves both undefined for negative operands.
        Op::SRem | Op::SMod if signed_a < 0 || signed_b < 0 => return None,
        Op::SRem | Op::SMod => a.checked_rem(b)?,
        Op::SNegate => a.wrapping_neg(),
        Op::ShiftLeftLogical => a << shift?,
        Op::ShiftRightLogical => a >> shift?,
        Op::ShiftRightArithmetic => (signed_a >> shift?).cast_unsigned(),
        Op::BitwiseAnd | Op::LogicalAnd => a & b,
        Op::BitwiseOr | Op::LogicalOr => a | b,
        Op::BitwiseXor => a ^ b,
        Op::Not | Op::LogicalNot => !a,
        Op::UConvert | Op::ConvertUToPtr | Op::ConvertPtrToU => a,
        Op::SConvert => signed_a.cast_unsigned(),
        Op::ConvertFToU => float(a).filter(|value| *value > -1.0)? as u64,
        Op::ConvertFToS => (float(a)? as i64).cast_unsigned(),
        Op::IEqual | Op::LogicalEqual => (a == b).into(),
        Op::INotEqual | Op::LogicalNotEqual => (a != b).into(),
        Op::ULessThan => (a < b).into(),
        Op::ULessThanEqual => (a <= b).into(),
        Op::UGreaterThan => (a > b).into(),
        Op::UGreaterThanEqual => (a >= b).into(),
        Op::SLessThan => (signed_a < signed_b).into(),
        Op::SLessThanEqual => (signed_a <= signed_b).into(),
        Op::SGreaterThan => (signed_a > signed_b).into(),
        Op::SGreaterThanEqual => (signed_a >= signed_b).into(),
        Op::FOrdEqual => (float(a)? == float(b)?).into(),
        Op::FOrdNotEqual => float(a)?.partial_cmp(&float(b)?)?.is_ne().into(),
        Op::FUnordNotEqual => (float(a)? != float(b)?).into(),
        Op::FOrdLessThan => (float(a)? < float(b)?).into(),
        Op::FOrdLessThanEqual => (float(a)? <= float(b)?).into(),
        Op::FOrdGreaterThan => (float(a)? > float(b)?).into(),
        Op::FOrdGreaterThanEqual => (float(a)? >= float(b)?).into(),
        _ => return None,
    })
}
