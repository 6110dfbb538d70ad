//! Splits a SPIR-V module into instructions, by the grammar that rspirv has.

use std::sync::OnceLock;

use rspirv::grammar::{self, INSTRUCTION_TABLE, OperandKind, OperandQuantifier};
use rspirv::spirv::{MAGIC_NUMBER, Op};

/// A result or an operand of an instruction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(pub u32);

pub(super) struct Instruction<'a> {
    grammar: &'static grammar::Instruction<'static>,
    pub op: Op,
    pub result_type: Option<Id>,
    pub result: Option<Id>,
    /// The words after those two.
    pub operands: &'a [u32],
}

/// `None` stands for a damaged header, an instruction that is cut off or one that is unknown.
pub(super) fn instructions(module: &[u32]) -> impl Iterator<Item = Option<Instruction<'_>>> {
    let mut rest = module.get(5..).filter(|_| module[0] == MAGIC_NUMBER);
    std::iter::from_fn(move || {
        let Some(words) = rest else { return Some(None) };
        let (own, after) = words.split_at_checked((*words.first()? >> 16) as usize).unzip();
        rest = after;
        Some(own.and_then(Instruction::read))
    })
}

/// rspirv's own look-up goes through its whole table. This one's is not on the heap, where it would
/// be lost when the layer is unloaded.
fn look_up(opcode: u32) -> Option<&'static grammar::Instruction<'static>> {
    static FOUND: [OnceLock<&grammar::Instruction<'_>>; 1024] = [const { OnceLock::new() }; 1024];
    let search = || INSTRUCTION_TABLE.iter().find(|one| one.opcode as u32 == opcode);
    let remembered = &FOUND[opcode as usize % FOUND.len()];
    match remembered.get() {
        Some(found) if found.opcode as u32 == opcode => Some(found),
        _ => search().inspect(|found| _ = remembered.set(found)),
    }
}

impl<'a> Instruction<'a> {
    fn read(words: &'a [u32]) -> Option<Self> {
        let (first, mut operands) = words.split_first()?;
        let grammar = look_up(first & 0xffff)?;
        let mut take =
            |kind| match grammar.operands.iter().take(2).any(|operand| operand.kind == kind) {
                true => operands.split_off_first().map(|id| Some(Id(*id))),
                false => Some(None),
            };
        let result_type = take(OperandKind::IdResultType)?;
        let result = take(OperandKind::IdResult)?;
        Some(Self { grammar, op: grammar.opcode, result_type, result, operands })
    }

    pub fn name(&self) -> &'static str {
        self.grammar.opname
    }

    pub fn id(&self, index: usize) -> Option<Id> {
        self.operands.get(index).copied().map(Id)
    }

    /// The operands that are ids, up to the first whose length the grammar alone does not give.
    pub fn ids(&self) -> impl Iterator<Item = Id> {
        use OperandKind as K;
        let declared = self
            .grammar
            .operands
            .iter()
            .filter(|one| !matches!(one.kind, K::IdResultType | K::IdResult));
        let kinds = declared.flat_map(|one| {
            std::iter::repeat_n(
                one.kind,
                if one.quantifier == OperandQuantifier::ZeroOrMore { usize::MAX } else { 1 },
            )
        });
        let is_id = |kind: K| matches!(kind, K::IdRef | K::PairIdRefIdRef);
        let single = kinds.take_while(move |kind| {
            is_id(*kind)
                || matches!(kind, K::IdScope | K::IdMemorySemantics | K::LiteralExtInstInteger)
        });
        single
            .zip(self.operands)
            .filter(move |operand| is_id(operand.0))
            .map(|operand| Id(*operand.1))
    }

    /// The bytes of the string that starts at this operand.
    pub fn text(&self, index: usize) -> Vec<u8> {
        self.operands
            .iter()
            .skip(index)
            .flat_map(|word| word.to_le_bytes())
            .take_while(|byte| *byte != 0)
            .collect()
    }
}
