//! Operations on one piece of memory, the dependencies around them, and the search for races.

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
    /// A transition or a transfer, which happens in the middle of these dependencies.
    Rewrite(Vec<usize>),
}

#[derive(Debug, Clone)]
pub struct Operation {
    pub queue: usize,
    pub at: usize,
    pub kind: Kind,
}

#[derive(Debug, Clone)]
pub struct Dependency {
    first: (Span, (u64, bool)),
    second: (Span, (u64, bool)),
    /// The access scopes. `None` is all memory access, whatever the stage.
    memory: (Option<Masks>, Option<Masks>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Race {
    ReadAfterWrite,
    WriteAfterRead,
    WriteAfterWrite,
}

#[derive(Debug, Clone, Default)]
pub struct Graph {
    pub dependencies: Vec<Dependency>,
}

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
}

impl Dependency {
    pub fn new(first: Span, src: Masks, second: Span, dst: Masks) -> Self {
        let memory = (Some(table().access_scope(src)), Some(table().access_scope(dst)));
        Self {
            first: (first, table().before(src.0)),
            second: (second, table().after(dst.0)),
            memory,
        }
    }

    /// A semaphore or a fence: its access scopes have all memory access.
    pub fn with_all_memory(self) -> Self {
        Self { memory: (None, None), ..self }
    }

    fn leads_to(&self, next: &Self) -> bool {
        let ((span, stages), (next_span, next_stages)) = (self.second, next.first);
        span.meets(&next_span) && (stages.0 & next_stages.0 != 0 || stages.1 && next_stages.1)
    }
}

impl Operation {
    pub fn is_write(&self) -> bool {
        match self.kind {
            Kind::Access((_, access)) => access & table().writes != 0,
            Kind::Rewrite(_) => true,
        }
    }

    fn is_in(&self, (span, stages): &(Span, (u64, bool))) -> bool {
        span.meets(&Span { queue: self.queue, from: self.at, to: self.at })
            && match self.kind {
                Kind::Access((stage, _)) => stages.0 & stage != 0,
                Kind::Rewrite(_) => stages.1,
            }
    }

    /// A rewrite's writes are available, and it sees what is available, with no access scope.
    fn is_named_by(&self, scope: Option<Masks>) -> bool {
        match (&self.kind, scope) {
            (Kind::Access(own), Some(scope)) => own.0 & scope.0 != 0 && own.1 & scope.1 != 0,
            _ => true,
        }
    }
}

impl Graph {
    /// Adds a dependency, and gives its index.
    pub fn add(&mut self, dependency: Dependency) -> usize {
        self.dependencies.push(dependency);
        self.dependencies.len() - 1
    }

    pub fn race(&self, earlier: &Operation, later: &Operation) -> Option<Race> {
        match (earlier.is_write(), later.is_write()) {
            (false, false) => None,
            (false, true) => (!self.is_ordered(earlier, later)).then_some(Race::WriteAfterRead),
            (true, _) if self.is_visible(earlier, later) => None,
            (true, false) => Some(Race::ReadAfterWrite),
            (true, true) => Some(Race::WriteAfterWrite),
        }
    }

    pub fn is_ordered(&self, earlier: &Operation, later: &Operation) -> bool {
        self.chains(self.after(earlier)).into_iter().any(|index| self.precedes(index, later))
    }

    fn is_visible(&self, write: &Operation, later: &Operation) -> bool {
        if let (Kind::Rewrite(_), Kind::Rewrite(_)) = (&write.kind, &later.kind)
            && write.queue == later.queue
        {
            return true;
        }
        let all = &self.dependencies;
        let mut available = self.after(write);
        available.retain(|index| write.is_named_by(all[*index].memory.0));
        available.extend(
            self.chains(self.after(write)).iter().filter(|index| all[**index].memory.0.is_none()),
        );
        let mut visible = self.chains(available);
        // What is visible on one queue is not thereby visible on another.
        visible.retain(|index| all[*index].second.0.queue == later.queue);
        // A semaphore makes writes visible at the stages that wait for it.
        let waits = |index: usize| !matches!(later.kind, Kind::Access((stage, _)) if all[index].second.1.0 & stage == 0);
        visible.retain(|index| {
            all[*index].memory.1.map_or(waits(*index), |scope| later.is_named_by(Some(scope)))
        });
        self.chains(visible).into_iter().any(|index| self.precedes(index, later))
    }

    /// The dependencies that have the operation in their first scope, or in their middle.
    fn after(&self, operation: &Operation) -> Vec<usize> {
        let own = if let Kind::Rewrite(own) = &operation.kind { &own[..] } else { &[] };
        let all = 0..self.dependencies.len();
        all.filter(|index| own.contains(index) || operation.is_in(&self.dependencies[*index].first))
            .collect()
    }

    fn precedes(&self, index: usize, operation: &Operation) -> bool {
        matches!(&operation.kind, Kind::Rewrite(own) if own.contains(&index))
            || operation.is_in(&self.dependencies[index].second)
    }

    /// `found`, and every dependency that a chain from one of them reaches.
    fn chains(&self, mut found: Vec<usize>) -> Vec<usize> {
        let mut next = 0;
        while let Some(&from) = found.get(next) {
            for (index, dependency) in self.dependencies.iter().enumerate() {
                if self.dependencies[from].leads_to(dependency) && !found.contains(&index) {
                    found.push(index);
                }
            }
            next += 1;
        }
        found
    }
}
