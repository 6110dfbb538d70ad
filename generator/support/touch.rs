//! The smallest things that a barrier can cover: one access at one stage.

use core::fmt;

use crate::sync::union;
use crate::tables::COVERS;
use crate::{Accesses, Stages};

/// One access at one stage that does work.
///
/// A group of accesses is a touch of its own at a stage that does none of its members, as
/// `SHADER_READ` is in an acceleration structure build.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Touch(u16);

/// A set of [`Touch`]es.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Touches([u64; WORDS]);

const WORKING: Stages = Stages::ALL.without(Stages::GROUPS);
const ANY_MEMORY: Accesses = Accesses::MEMORY_READ.union(Accesses::MEMORY_WRITE);
const WORDS: usize = LIST.1.div_ceil(64);

/// The bit positions of each touch's stage and access, and how many there are.
const LIST: ([(u8, u8); 1024], usize) = {
    let mut list = [(0, 0); 1024];
    let mut count = 0;
    let mut stages = WORKING.0;
    while stages != 0 {
        let can = Stages(stages & stages.wrapping_neg()).accesses();
        let mut accesses = can.0;
        while accesses != 0 {
            let access = Accesses(accesses & accesses.wrapping_neg());
            if !access.expand().without(access).intersects(can) {
                list[count] = (stages.trailing_zeros() as u8, accesses.trailing_zeros() as u8);
                count += 1;
            }
            accesses &= accesses - 1;
        }
        stages &= stages - 1;
    }
    (list, count)
};

/// By the position of a bit: what it comes to in a mask.
struct Tables {
    parts: [(u8, u8); LIST.1],
    at_stage: [Touches; 64],
    with_access: [Touches; 64],
    covered: [Touches; 64],
    first: [u64; 64],
    second: [u64; 64],
}

static TABLES: Tables = {
    let none = [Touches::EMPTY; 64];
    let parts = *LIST.0.first_chunk().unwrap();
    let mut at = none;
    let mut with = none;
    let mut index = 0;
    while index < parts.len() {
        at[parts[index].0 as usize].0[index / 64] |= 1 << (index % 64);
        with[parts[index].1 as usize].0[index / 64] |= 1 << (index % 64);
        index += 1;
    }
    let first = [0; 64];
    let second = [0; 64];
    let mut tables =
        Tables { parts, at_stage: none, with_access: none, covered: none, first, second };
    let mut bit = 0;
    while bit < 64 {
        let stage = Stages(1 << bit);
        let mut wider = Stages(1 << bit);
        let mut rows = COVERS;
        while let [(covering, covered), rest @ ..] = rows {
            wider.0 |= if covering.0 == stage.0 { covered.0 } else { 0 };
            rows = rest;
        }
        tables.at_stage[bit] = Touches::gather(&at, stage.expand().0);
        tables.covered[bit] = Touches::gather(&at, wider.expand().0);
        tables.with_access[bit] = Touches::gather(&with, Accesses(1 << bit).expand().0);
        tables.first[bit] = wider.first_scope().0 & WORKING.0;
        tables.second[bit] = wider.second_scope().0 & WORKING.0;
        bit += 1;
    }
    tables
};

impl Stages {
    /// The stages that a barrier with this source mask waits for: the
    /// [`first_scope`](Self::first_scope) of these and of those that they cover.
    #[inline]
    pub const fn waited_for(self) -> Self {
        Self(union(&TABLES.first, self.0))
    }

    /// The stages that a barrier with this destination mask holds back.
    #[inline]
    pub const fn held_back(self) -> Self {
        Self(union(&TABLES.second, self.0))
    }
}

impl Touch {
    /// Its stage.
    #[inline]
    pub const fn stage(self) -> Stages {
        Stages(1 << TABLES.parts[self.0 as usize].0)
    }

    /// Its access.
    #[inline]
    pub const fn access(self) -> Accesses {
        Accesses(1 << TABLES.parts[self.0 as usize].1)
    }
}

/// Defines an operation that works word by word.
macro_rules! wordwise {
    ($(#[$about:meta] $name:ident: |$a:ident, $b:ident| $word:expr;)+) => {$(
        #[$about]
        #[inline]
        pub const fn $name(mut self, other: Self) -> Self {
            let mut index = 0;
            while index < WORDS {
let $a = self.0[index];
let $b = other.0[index];
                self.0[index] = $word;
                index += 1;
            }
            self
        }
    )+};
}

impl Touches {
    /// No touch.
    pub const EMPTY: Self = Self([0; WORDS]);
    /// Those that write.
    pub const WRITES: Self = Self::having(WORKING, Accesses::WRITES);
    /// Those that need no extension.
    pub const CORE: Self = Self::having(Stages::CORE, Accesses::CORE);
    /// `MEMORY_READ` and `MEMORY_WRITE` at the stages that do no other read or write.
    pub const UNNAMED: Self = Self::having(WORKING, ANY_MEMORY);

    /// What these accesses come to at these stages, with all groups expanded.
    #[inline]
    pub const fn of(stages: Stages, accesses: Accesses) -> Self {
        Self::gather(&TABLES.at_stage, stages.0)
            .intersection(Self::gather(&TABLES.with_access, accesses.0))
    }

    /// The access scope of one side of a barrier.
    #[inline]
    pub const fn scope(stages: Stages, accesses: Accesses) -> Self {
        if accesses.is_empty() {
            return Self::EMPTY;
        }
        Self::gather(&TABLES.covered, stages.0)
            .intersection(Self::gather(&TABLES.with_access, accesses.0))
    }

    /// One touch alone.
    #[inline]
    pub const fn only(touch: Touch) -> Self {
        let mut set = Self::EMPTY;
        set.0[touch.0 as usize / 64] = 1 << (touch.0 % 64);
        set
    }

    wordwise! {
        /// The touches of either.
        union: |a, b| a | b;
        /// The touches of both.
        intersection: |a, b| a & b;
        /// The touches that `other` lacks.
        without: |a, b| a & !b;
    }

    /// Whether it has none.
    #[inline]
    pub const fn is_empty(self) -> bool {
        let mut any = 0;
        let mut index = 0;
        while index < WORDS {
            any |= self.0[index];
            index += 1;
        }
        any == 0
    }

    /// Whether `other` has every one of these.
    #[inline]
    pub const fn within(self, other: Self) -> bool {
        self.without(other).is_empty()
    }

    /// Whether it has this one.
    #[inline]
    pub const fn has(&self, touch: Touch) -> bool {
        self.0[touch.0 as usize / 64] >> (touch.0 % 64) & 1 != 0
    }

    /// Takes out its first touch.
    #[inline]
    pub const fn pop(&mut self) -> Option<Touch> {
        let mut index = 0;
        while index < WORDS {
            let word = self.0[index];
            if word != 0 {
                self.0[index] &= word - 1;
                return Some(Touch((index * 64) as u16 + word.trailing_zeros() as u16));
            }
            index += 1;
        }
        None
    }

    /// The stages and the accesses that occur in it.
    #[inline]
    pub const fn masks(mut self) -> (Stages, Accesses) {
        let mut masks = (Stages::EMPTY, Accesses::EMPTY);
        while let Some(touch) = self.pop() {
            masks = (masks.0.union(touch.stage()), masks.1.union(touch.access()));
        }
        masks
    }

    #[inline]
    const fn gather(rows: &[Self; 64], mut bits: u64) -> Self {
        let mut all = Self::EMPTY;
        while bits != 0 {
            all = all.union(rows[bits.trailing_zeros() as usize]);
            bits &= bits - 1;
        }
        all
    }

    const fn having(stages: Stages, accesses: Accesses) -> Self {
        let mut set = Self::EMPTY;
        let mut index = 0;
        while index < LIST.1 {
            let (stage, access) = TABLES.parts[index];
            set.0[index / 64] |= (stages.0 >> stage & accesses.0 >> access & 1) << (index % 64);
            index += 1;
        }
        set
    }
}

impl fmt::Debug for Touch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}", self.access(), self.stage())
    }
}

impl fmt::Debug for Touches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rest = *self;
        f.debug_list().entries(core::iter::from_fn(|| rest.pop())).finish()
    }
}
