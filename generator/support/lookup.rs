//! What the fast path is built from: many access-against-stage rules as one table.

use crate::context::Context;
use crate::tables::SUPPORT;
use crate::{Accesses, Stages};

/// The bytes of a stage mask that hold a defined bit.
const BYTES: usize = Stages::ALL.0.ilog2() as usize / 8 + 1;

/// For each byte of a stage mask, the accesses that its stages allow.
#[derive(Debug, Clone)]
pub(crate) struct AccessTable([[u64; 256]; BYTES]);

impl AccessTable {
    /// Each row whose flag is set lets its accesses go only with a mask that has one of its stages.
    /// No access may be in two such rows.
    pub const fn new(mut rows: &[(bool, Accesses, Stages)]) -> Self {
        let (mut of_stage, mut free) = ([0; BYTES * 8], !0);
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
        let mut table = [[free; 256]; BYTES];
        let mut index = 0;
        while index < BYTES * 256 {
            let (byte, bits) = (index / 256, index % 256);
            if bits != 0 {
                let lowest = of_stage[byte * 8 + bits.trailing_zeros() as usize];
                table[byte][bits] = table[byte][bits & (bits - 1)] | lowest;
            }
            index += 1;
        }
        Self(table)
    }

    /// The table of which stages do which access.
    pub const fn of_support(cx: &Context<'_>) -> Self {
        let (mut rows, mut index) = ([(true, Accesses::EMPTY, Stages::EMPTY); SUPPORT.len()], 0);
        while index < rows.len() {
            rows[index] = (true, SUPPORT[index].0, cx.reaching(SUPPORT[index].1));
            index += 1;
        }
        Self::new(&rows)
    }

    #[inline]
    pub const fn allowed(&self, mask: Stages) -> Accesses {
        let (mut allowed, mut byte) = (0, 0);
        while byte < BYTES {
            allowed |= self.0[byte][(mask.0 >> (8 * byte)) as u8 as usize];
            byte += 1;
        }
        Accesses(allowed)
    }
}

/// `bits` if `applies`, and else none, without a branch.
#[inline]
pub(crate) const fn when(applies: bool, bits: u64) -> u64 {
    bits & (applies as u64).wrapping_neg()
}
