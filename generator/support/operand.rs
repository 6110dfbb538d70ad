//! The fields of the inputs as values, so that a rule can say which ones it reads.

use crate::inputs::OPERANDS;
use crate::{Inputs, Known, Operand, Type, Value};

/// Its name, its type, the facts that it is among, and whether it is a member.
pub(crate) struct OperandInfo(pub &'static str, pub Type, pub Known, pub bool);

impl Operand {
    /// A member's name in Vulkan, such as `subresourceRange.aspectMask`, or a fact's name in the
    /// rule language, such as `image.usage`.
    pub const fn name(self) -> &'static str {
        OPERANDS[self as usize].0
    }

    /// Whether it is part of the call, and not a fact of its setting.
    pub const fn is_member(self) -> bool {
        OPERANDS[self as usize].3
    }

    /// Whether `inputs` have it filled in.
    pub const fn is_known(self, inputs: &Inputs) -> bool {
        OPERANDS[self as usize].2.within(inputs.known)
    }

    /// Its value in `inputs`.
    pub const fn value(self, inputs: &Inputs) -> Value {
        Value::new(OPERANDS[self as usize].1, self.read(inputs))
    }
}
