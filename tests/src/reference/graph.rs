//! Operations, the dependencies around them, and what follows for a pair of operations.

use super::table::{Masks, table};

/// The commands of one queue from one place in submission order to another, both included.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span {
    pub queue: usize,
    pub from: usize,
    pub to: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Kind {
    /// One access at one stage. With an access of 0, work that a write must not overtake.
    Access(Masks),
    /// A layout transition or an ownership transfer. It comes after the availability operations of
    /// some dependencies, and before the visibility operations of some.
    Transition { follows: Vec<usize>, precedes: Vec<usize> },
}

#[derive(Debug, Clone)]
pub struct Operation {
    pub queue: usize,
    /// It may run at any place from one to the other. Only an event's transition has two.
    pub from: usize,
    pub to: usize,
    pub kind: Kind,
}

#[derive(Debug, Clone)]
pub struct Dependency {
    first: SynchronizationScope,
    second: SynchronizationScope,
    /// The access scopes. A semaphore or a fence has none of its own: it takes in all accesses.
    accesses: Option<(Masks, Masks)>,
}

#[derive(Debug, Clone, Copy)]
struct SynchronizationScope {
    span: Span,
    stages: u64,
    has_transitions: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Race {
    ReadAfterWrite,
    WriteAfterRead,
    WriteAfterWrite,
}

/// Dependencies, each with the earlier ones that chain into it.
#[derive(Debug, Clone, Default)]
pub struct Graph(Vec<(Dependency, Set)>);

/// Whether the access scopes of the dependency of this index have the memory in question.
pub type Covers<'a> = &'a dyn Fn(usize) -> bool;

/// Indices of dependencies.
#[derive(Debug, Clone, Copy, Default)]
struct Set([u128; 8]);

impl Span {
    /// All that a queue is given up to `at`.
    pub fn until(queue: usize, at: usize) -> Self {
        Self { queue, from: 0, to: at }
    }

    /// All that a queue is given from `at` on.
    pub fn since(queue: usize, at: usize) -> Self {
        Self { queue, from: at, to: usize::MAX }
    }

    fn meets(&self, other: &Self) -> bool {
        self.queue == other.queue && self.from <= other.to && other.from <= self.to
    }

    fn has(&self, queue: usize, at: usize) -> bool {
        self.meets(&Self { queue, from: at, to: at })
    }
}

impl Dependency {
    pub fn new(first: Span, src: Masks, second: Span, dst: Masks) -> Self {
        let scope = |span, (stages, has_transitions)| SynchronizationScope {
            span,
            stages,
            has_transitions,
        };
        Self {
            first: scope(first, table().before(src.0)),
            second: scope(second, table().after(dst.0)),
            accesses: Some((table().access_scope(src), table().access_scope(dst))),
        }
    }

    /// A signal at some stages, and a wait for it at others.
    pub fn semaphore(first: Span, signalled_at: u64, second: Span, awaited_at: u64) -> Self {
        Self { accesses: None, ..Self::new(first, (signalled_at, 0), second, (awaited_at, 0)) }
    }

    /// A queue's signals follow its earlier waits whatever their stages are.
    fn leads_to(&self, next: &Self) -> bool {
        self.second.span.meets(&next.first.span)
            && (self.second.stages & next.first.stages != 0
                || self.second.has_transitions && next.first.has_transitions
                || self.accesses.is_none() && next.accesses.is_none())
    }
}

impl Operation {
    pub fn new(queue: usize, at: usize, kind: Kind) -> Self {
        Self { queue, from: at, to: at, kind }
    }

    pub fn is_write(&self) -> bool {
        match self.kind {
            Kind::Access((_, access)) => access & table().writes != 0,
            Kind::Transition { .. } => true,
        }
    }

    fn has_stage_of(&self, scope: &SynchronizationScope) -> bool {
        match self.kind {
            Kind::Access((stage, _)) => scope.stages & stage != 0,
            Kind::Transition { .. } => scope.has_transitions,
        }
    }

    /// A transition's writes are available, and it sees what is available, with no access scope.
    fn is_named_by(&self, scope: Masks) -> bool {
        match self.kind {
            Kind::Access(own) => own.0 & scope.0 != 0 && own.1 & scope.1 != 0,
            Kind::Transition { .. } => true,
        }
    }
}

impl Graph {
    /// Adds a dependency, and gives its index. All that chain into it must have been added.
    pub fn add(&mut self, dependency: Dependency) -> usize {
        let before = self.those(|_, earlier| earlier.leads_to(&dependency));
        self.0.push((dependency, before));
        self.0.len() - 1
    }

    pub fn race(&self, earlier: &Operation, later: &Operation, covers: Covers) -> Option<Race> {
        match (earlier.is_write(), later.is_write()) {
            (false, false) => None,
            (false, true) => (!self.is_ordered(earlier, later)).then_some(Race::WriteAfterRead),
            (true, _) if self.is_visible(earlier, later, covers) => None,
            (true, false) => Some(Race::ReadAfterWrite),
            (true, true) => Some(Race::WriteAfterWrite),
        }
    }

    pub fn is_ordered(&self, earlier: &Operation, later: &Operation) -> bool {
        self.chains(self.after(earlier)).meets(self.before(later))
    }

    /// Whether an availability operation for `write` happens before `later`.
    pub fn is_available(&self, write: &Operation, later: &Operation, covers: Covers) -> bool {
        self.available(write, covers).meets(self.before(later))
    }

    /// Whether some chain starts after the command at `at`, at whatever stage, and leads to `last`.
    pub fn reaches(&self, queue: usize, at: usize, last: &Dependency) -> bool {
        let first = self.those(|_, one| one.first.span.has(queue, at));
        self.chains(first).meets(self.those(|_, one| one.leads_to(last)))
    }

    fn is_visible(&self, write: &Operation, later: &Operation, covers: Covers) -> bool {
        let are_transitions =
            [write, later].iter().all(|one| matches!(one.kind, Kind::Transition { .. }));
        if are_transitions && write.queue == later.queue && write.to <= later.from {
            return true;
        }
        let available = self.available(write, covers);
        let is_transition = matches!(later.kind, Kind::Transition { .. });
        let visibility = self.those(|index, one| {
            // What is visible on one queue is not thereby visible on another, and a semaphore makes
            // writes visible at the stages that wait for it.
            available.has(index)
                && one.second.span.queue == later.queue
                && match one.accesses {
                    _ if is_transition => true,
                    Some((_, second)) => covers(index) && later.is_named_by(second),
                    None => later.has_stage_of(&one.second),
                }
        });
        self.chains(visibility).meets(self.before(later))
    }

    /// The dependencies that make `write` available, and those that chain on from them.
    fn available(&self, write: &Operation, covers: Covers) -> Set {
        let direct = self.after(write);
        let ordered = self.chains(direct);
        let is_transition = matches!(write.kind, Kind::Transition { .. });
        self.chains(self.those(|index, one| match one.accesses {
            Some((first, _)) => {
                direct.has(index) && (is_transition || covers(index) && write.is_named_by(first))
            }
            None => ordered.has(index),
        }))
    }

    /// The dependencies that have the operation in their first scope, or in their middle.
    fn after(&self, operation: &Operation) -> Set {
        self.those(|index, one| {
            matches!(&operation.kind, Kind::Transition { precedes, .. } if precedes.contains(&index))
                || one.first.span.has(operation.queue, operation.to)
                    && operation.has_stage_of(&one.first)
        })
    }

    /// Those that have it in their second scope, or in their middle.
    fn before(&self, operation: &Operation) -> Set {
        self.those(|index, one| {
            matches!(&operation.kind, Kind::Transition { follows, .. } if follows.contains(&index))
                || one.second.span.has(operation.queue, operation.from)
                    && operation.has_stage_of(&one.second)
        })
    }

    /// `found`, and every dependency that a chain from one of them reaches.
    fn chains(&self, mut found: Set) -> Set {
        for (index, (_, before)) in self.0.iter().enumerate() {
            if before.meets(found) {
                found.add(index);
            }
        }
        found
    }

    fn those(&self, is_wanted: impl Fn(usize, &Dependency) -> bool) -> Set {
        let mut set = Set::default();
        for (index, (dependency, _)) in self.0.iter().enumerate() {
            if is_wanted(index, dependency) {
                set.add(index);
            }
        }
        set
    }
}

impl Set {
    fn add(&mut self, index: usize) {
        self.0[index / 128] |= 1 << (index % 128);
    }

    fn has(&self, index: usize) -> bool {
        self.0[index / 128] >> (index % 128) & 1 != 0
    }

    fn meets(&self, other: Self) -> bool {
        self.0.iter().zip(other.0).any(|(own, other)| own & other != 0)
    }
}
