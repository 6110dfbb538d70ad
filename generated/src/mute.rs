// Copied by `cargo xtask regen` from generator/support/mute.rs. Do not edit.

//! The checks that the fast path leaves out.

use crate::checks::Check;
use crate::descriptions::DESCRIPTIONS;
use crate::{Rule, Vuid};

const COUNT: usize = DESCRIPTIONS.len();

/// For each check, whether it is muted.
#[derive(Debug, Clone)]
pub(crate) struct Muted([bool; COUNT]);

impl Muted {
    pub const NONE: Self = Self([false; COUNT]);

    /// A check that several VUIDs share is muted only if all of them are.
    pub fn new(vuids: &[Vuid]) -> Self {
        let mut muted = [!vuids.is_empty(); COUNT];
        for rule in Rule::all() {
            muted[rule.check as usize] &= rule.vuid().is_some_and(|vuid| vuids.contains(&vuid));
        }
        Self(muted)
    }

    /// Whether any of these is not muted.
    #[inline]
    pub const fn heeds(&self, mut checks: &[Check]) -> bool {
        while let [check, rest @ ..] = checks {
            if !self.0[*check as usize] {
                return true;
            }
            checks = rest;
        }
        false
    }
}
