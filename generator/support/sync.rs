//! Questions to the tables of stages and accesses.
//!
//! A bit of the original flags is the same bit in the synchronization2 flags, so one table
//! serves both. `ORIGINAL` is the part that the original flags have.

use crate::tables::{ACCESS_GROUPS, LATER, PIPELINES, QUEUES, STAGE_GATES, STAGE_GROUPS, SUPPORT};
use crate::{Accesses, Need, QueueFlags, Stages};

/// A kind of pipeline.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Pipeline {
    /// The registry's name for it.
    pub name: &'static str,
    /// Its stages in logical order.
    pub ordered: &'static [Stages],
    /// Its stages that have no one place in that order.
    pub unordered: Stages,
}

impl Pipeline {
    /// Every kind.
    pub const ALL: &[Self] = PIPELINES;
}

/// A relation between bits, to be read in either direction.
struct Relation {
    forward: [u64; 64],
    backward: [u64; 64],
    /// The bits that have a row.
    rows: u64,
}

macro_rules! relation {
    ($table:expr) => {{
        let mut relation = Relation { forward: [0; 64], backward: [0; 64], rows: 0 };
        let mut rows = $table;
        while let [(row, cell), rest @ ..] = rows {
            relation.add(row.0, cell.0);
            rows = rest;
        }
        relation
    }};
}

static DONE_BY: Relation = relation!(SUPPORT);
static RUNS_ON: Relation = relation!(QUEUES);
static STAGE_MEMBERS: Relation = relation!(STAGE_GROUPS);
static ACCESS_MEMBERS: Relation = relation!(ACCESS_GROUPS);
static PRECEDES: Relation = relation!(LATER);

impl Relation {
    const fn add(&mut self, row: u64, mut cell: u64) {
        self.rows |= row;
        self.forward[row.trailing_zeros() as usize] |= cell;
        while cell != 0 {
            self.backward[cell.trailing_zeros() as usize] |= row;
            cell &= cell - 1;
        }
    }
}

#[inline]
pub(crate) const fn union(cells: &[u64; 64], mut bits: u64) -> u64 {
    let mut all = 0;
    while bits != 0 {
        all |= cells[bits.trailing_zeros() as usize];
        bits &= bits - 1;
    }
    all
}

impl Stages {
    /// The bits that stand for other stages, or for none, and do no work of their own.
    pub const GROUPS: Self = Self(
        STAGE_MEMBERS.rows | Self::ALL_COMMANDS.0 | Self::TOP_OF_PIPE.0 | Self::BOTTOM_OF_PIPE.0,
    );

    /// These stages and all that their groups stand for. `ALL_COMMANDS` stands for the stages of
    /// any queue.
    pub const fn expand(self) -> Self {
        self.expand_on(Self::ALL)
    }

    /// [`expand`](Self::expand) on a queue that runs `queue`.
    pub const fn expand_on(self, queue: Self) -> Self {
        let commands = queue.intersection(Self::ALL).without(Self::HOST);
        let all = if self.intersects(Self::ALL_COMMANDS) { commands.0 } else { 0 };
        Self(self.0 | all | union(&STAGE_MEMBERS.forward, self.0))
    }

    /// The groups, other than `ALL_COMMANDS`, that stand for one of these stages.
    pub const fn groups(self) -> Self {
        Self(union(&STAGE_MEMBERS.backward, self.0))
    }

    /// The accesses that may go with this mask.
    pub const fn accesses(self) -> Accesses {
        self.accesses_on(Self::ALL).intersection(Accesses::ALL)
    }

    /// Also has each bit that this release does not define, which other rules report.
    pub(crate) const fn accesses_on(self, queue: Self) -> Accesses {
        Accesses(!DONE_BY.rows | union(&DONE_BY.backward, self.expand_on(queue).0))
    }

    /// The queue flags of which any one lets a queue run one of these stages. Empty if they need
    /// none.
    pub const fn queues(self) -> QueueFlags {
        QueueFlags(union(&RUNS_ON.forward, self.0))
    }

    /// The stages that are logically earlier than one of these in some pipeline.
    pub const fn earlier(self) -> Self {
        Self(union(&PRECEDES.backward, self.expand().0))
    }

    /// The stages that are logically later than one of these in some pipeline.
    pub const fn later(self) -> Self {
        Self(union(&PRECEDES.forward, self.expand().0))
    }

    /// The stages that a barrier waits for when this is its source mask. Has no group.
    pub const fn first_scope(self) -> Self {
        let named = self.as_all_commands(Self::BOTTOM_OF_PIPE);
        named.expand().union(named.earlier()).without(Self::GROUPS)
    }

    /// The stages that a barrier holds back when this is its destination mask. Has no group.
    pub const fn second_scope(self) -> Self {
        let named = self.as_all_commands(Self::TOP_OF_PIPE);
        named.expand().union(named.later()).without(Self::GROUPS)
    }

    /// For each of these stages that needs something enabled: the things of which one must be.
    #[inline]
    pub fn gates(self) -> impl Iterator<Item = &'static [Need]> {
        STAGE_GATES.iter().filter(move |gate| gate.0.intersects(self)).map(|gate| gate.1)
    }

    const fn as_all_commands(self, end: Self) -> Self {
        if self.intersects(end) { self.union(Self::ALL_COMMANDS) } else { self }
    }
}

impl Accesses {
    /// The bits that stand for other accesses.
    pub const GROUPS: Self = Self(ACCESS_MEMBERS.rows | Self::MEMORY_READ.0 | Self::MEMORY_WRITE.0);

    /// These accesses and all that their groups stand for.
    pub const fn expand(self) -> Self {
        let reads =
            if self.intersects(Self::MEMORY_READ) { Self::ALL.0 & !Self::WRITES.0 } else { 0 };
        let writes = if self.intersects(Self::MEMORY_WRITE) { Self::WRITES.0 } else { 0 };
        Self(self.0 | reads | writes | union(&ACCESS_MEMBERS.forward, self.0))
    }

    /// The groups, other than `MEMORY_READ` and `MEMORY_WRITE`, that stand for one of these.
    pub const fn groups(self) -> Self {
        Self(union(&ACCESS_MEMBERS.backward, self.0))
    }

    /// The stages, groups among them, that may go with one of these accesses. `ALL_COMMANDS` is
    /// left out, since that depends on the queue.
    pub const fn stages(self) -> Stages {
        if self.0 & Self::ALL.0 & !DONE_BY.rows != 0 {
            return Stages::ALL.without(Stages::ALL_COMMANDS);
        }
        let listed = Stages(union(&DONE_BY.forward, self.0));
        listed.union(listed.groups())
    }
}

impl QueueFlags {
    /// These flags and those that they imply: a graphics or compute queue can also transfer.
    pub const fn implied(self) -> Self {
        let transfers = self.intersects(Self::GRAPHICS.union(Self::COMPUTE));
        if transfers { self.union(Self::TRANSFER) } else { self }
    }

    /// The stages that a queue with these flags runs.
    pub const fn stages(self) -> Stages {
        Stages(Stages::ALL.0 & !RUNS_ON.rows | union(&RUNS_ON.backward, self.implied().0))
    }
}
