// Copied by `cargo xtask regen` from generator/support/lookup.rs. Do not edit.

//! What the fast path is built from: many access-against-stage rules as one table.

use crate::context::Context;
use crate::tables::SUPPORT;
use crate::{Accesses, Stages};

/// The bytes of a stage mask that hold a defined bit.
const BYTES: usize = Stages::ALL.0.ilog2() as usize / 8 + 1;

/// For each byte of a stage mask, the accesses that none of its stages allows.
#[derive(Debug, Clone)]
pub(crate) struct AccessTable([[u64; 256]; BYTES]);

impl AccessTable {
    /// Each row whose flag is set lets its accesses go only with a mask that has one of its stages.
    /// No access may be in two such rows.
    pub const fn new(mut rows: &[(bool, Accesses, Stages)]) -> Self {
        let mut of_stage = [0; BYTES * 8];
        let mut free = !0;
        while let [(applies, accesses, stages), rest @ ..] = rows {
            if *applies {
                free &= !accesses.0;
                let mut bits = stages.0 & Stages::ALL.0;
                while bits != 0 {
                    of_stage[bits.trailing_zeros() as usize] |= accesses.0;
                    bits &= bits - 1;
                }
            }
            rows = rest;
        }
        let mut table = [[!free; 256]; BYTES];
        let mut index = 0;
        while index < BYTES * 256 {
            let byte = index / 256;
            let bits = index % 256;
            if bits != 0 {
                let lowest = of_stage[byte * 8 + bits.trailing_zeros() as usize];
                table[byte][bits] = table[byte][bits & (bits - 1)] & !lowest;
            }
            index += 1;
        }
        Self(table)
    }

    /// The table of which stages do which access.
    pub const fn of_support(cx: &Context<'_>) -> Self {
        let mut rows = [(true, Accesses::EMPTY, Stages::EMPTY); SUPPORT.len()];
        let mut index = 0;
        while index < rows.len() {
            rows[index] = (true, SUPPORT[index].0, cx.reaching(SUPPORT[index].1));
            index += 1;
        }
        Self::new(&rows)
    }

    /// Those of `accesses` that no stage of `mask` allows.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn refused(&self, accesses: Accesses, mask: Stages) -> u64 {
        let refused = self.refused_by::<true>(accesses.0, mask);
        if seldom(refused != 0) { self.refused_by::<false>(refused, mask) } else { 0 }
    }

    /// Looks at the bytes that have a core stage, which settle most calls, or at the others.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn refused_by<const CORE: bool>(&self, mut refused: u64, mask: Stages) -> u64 {
        let mut byte = 0;
        while byte < BYTES {
            if (Stages::CORE.0 >> (8 * byte) & 0xff != 0) == CORE {
                refused &= self.0[byte][(mask.0 >> (8 * byte)) as u8 as usize];
            }
            byte += 1;
        }
        refused
    }
}

/// `bits` if `applies`, and else none, without a branch.
#[inline]
pub(crate) const fn when(applies: bool, bits: u64) -> u64 {
    bits & (applies as u64).wrapping_neg()
}

/// `holds`, with a hint that keeps the optimiser from testing something less predictable first.
#[inline(always)]
pub const fn seldom(holds: bool) -> bool {
    #[cold]
    #[inline(always)]
    const fn cold() {}
    if holds {
        cold();
    }
    holds
}
