// Copied by `cargo xtask regen` from generator/support/chain.rs. Do not edit.

//! A `pNext` chain as a set of struct types.
//!
//! The low 30 bits are the structs that extend some owner. The high 32 keep the `sType` of the
//! first other struct, for messages.

use core::fmt;

use crate::tables::CHAINED;
use crate::{Chain, StructureType, Type};

const FOREIGN: u64 = 1 << 30;
const REPEATED: u64 = 1 << 31;

impl Chain {
    /// A null `pNext`.
    pub const EMPTY: Self = Self(0);

    /// The chain with one more struct.
    pub const fn with(self, next: StructureType) -> Self {
        let mut rows = CHAINED;
        while let [(structure_type, bit), rest @ ..] = rows {
            if structure_type.0 == next.0 {
                return Self(self.0 | if self.0 & bit.0 == 0 { bit.0 } else { REPEATED });
            }
            rows = rest;
        }
        if self.0 & FOREIGN == 0 { Self(self.0 | FOREIGN | (next.0 as u64) << 32) } else { self }
    }

    #[inline]
    pub(crate) const fn within(self, allowed: Self) -> bool {
        self.0 & !REPEATED & !allowed.0 == 0
    }

    #[inline]
    pub(crate) const fn is_unique(self) -> bool {
        self.0 & REPEATED == 0
    }

    #[inline]
    #[allow(dead_code, reason = "some releases have no rule that needs it")]
    pub(crate) const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    #[allow(dead_code, reason = "some releases have no rule that needs it")]
    pub(crate) const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl fmt::Debug for Chain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for name in Type::Chain.names() {
            if name.raw & self.0 != 0 {
                list.entry(&format_args!("{}", name.full));
            }
        }
        if self.0 & FOREIGN != 0 {
            list.entry(&format_args!("sType {}", StructureType((self.0 >> 32) as i32).value()));
        }
        list.finish()
    }
}
