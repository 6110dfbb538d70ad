//! Under which conditions each part of a shader runs, and what its local variables hold there.
//!
//! Each block of each call is a *visit*. Visits form a tree, in which the parent of one is its
//! immediate dominator: the last visit that every path to it goes through.

use super::flow::Budget;
use super::formula::{Builder, Term};
use super::value::{Local, Value};

/// A load that could see more stores than this is unknown.
const MAX_STORES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Visit(usize);

pub(super) struct Paths {
    visits: Vec<Node>,
    /// The current visit and those that dominate it, each at its depth.
    dominators: Vec<Visit>,
    /// For each local variable, what has been stored in all of it, and where.
    stores: Vec<Vec<(Visit, Value)>>,
}

struct Node {
    parent: Visit,
    depth: usize,
    /// Whether it runs, given that its parent does.
    condition: Term,
    /// Whether it runs. All that push constants do not decide is the one unknown term.
    guard: Term,
}

impl Paths {
    pub fn new() -> Self {
        let start = Node { parent: Visit(0), depth: 0, condition: Term::TRUE, guard: Term::TRUE };
        Self { visits: vec![start], dominators: vec![Visit(0)], stores: Vec::new() }
    }

    pub fn current(&self) -> Visit {
        self.dominators[self.dominators.len() - 1]
    }

    /// The current visit does not run if this is false.
    pub fn guard(&self) -> Term {
        self.visits[self.current().0].guard
    }

    pub fn enter(&mut self, parent: Visit, condition: Term, terms: &mut Builder) {
        let decided = if terms.is_unknown(condition) { Term::UNKNOWN } else { condition };
        let above = &self.visits[parent.0];
        let depth = above.depth + 1;
        let guard = terms.and(above.guard, decided);
        let mut visit = Visit(self.visits.len());
        self.visits.push(Node { parent, depth, condition, guard });
        // The visits that this leaves as filler are not at their own depth, and are replaced.
        self.dominators.resize(depth + 1, Visit(0));
        while !self.dominates_current(visit) {
            let node = &self.visits[visit.0];
            self.dominators[node.depth] = visit;
            visit = node.parent;
        }
    }

    /// Whether `visit` runs, given that `dominator` does.
    pub fn condition_below(
        &self,
        dominator: Visit,
        visit: Visit,
        terms: &mut Builder,
        budget: &mut Budget,
    ) -> Option<Term> {
        let depth = self.visits[dominator.0].depth;
        self.condition(visit, |visit| self.visits[visit.0].depth <= depth, terms, budget)
    }

    pub fn common_dominator(
        &self,
        mut a: Visit,
        mut b: Visit,
        budget: &mut Budget,
    ) -> Option<Visit> {
        while a != b {
            budget.spend(1)?;
            let later = if a.0 > b.0 { &mut a } else { &mut b };
            *later = self.visits[later.0].parent;
        }
        Some(a)
    }

    pub fn declare(&mut self, initial: Value) -> Local {
        self.stores.push(vec![(self.current(), initial)]);
        Local(self.stores.len() - 1)
    }

    pub fn store(&mut self, local: Local, value: Value) {
        let current = self.current();
        let stores = &mut self.stores[local.0];
        stores.pop_if(|last| last.0 == current);
        stores.push((current, value));
    }

    /// The value of the last store that dominates, unless a later one has run.
    pub fn load(&self, local: Local, terms: &mut Builder, budget: &mut Budget) -> Option<Value> {
        let all = &self.stores[local.0];
        let recent = &all[all.len().saturating_sub(MAX_STORES)..];
        let Some(sure) = recent.iter().rposition(|store| self.dominates_current(store.0)) else {
            return Some(Value::Unknown);
        };
        let mut value = recent[sure].1.clone();
        for (visit, stored) in &recent[sure + 1..] {
            if *stored != value {
                budget.spend(value.scalars() + stored.scalars())?;
                let has_run =
                    self.condition(*visit, |one| self.dominates_current(one), terms, budget)?;
                value = Value::select(has_run, stored, &value, terms);
            }
        }
        Some(value)
    }

    fn dominates_current(&self, visit: Visit) -> bool {
        self.dominators.get(self.visits[visit.0].depth) == Some(&visit)
    }

    /// Whether `visit` runs, given the first of its dominators that `is_given`.
    fn condition(
        &self,
        mut visit: Visit,
        is_given: impl Fn(Visit) -> bool,
        terms: &mut Builder,
        budget: &mut Budget,
    ) -> Option<Term> {
        let mut all = Term::TRUE;
        while !is_given(visit) {
            budget.spend(1)?;
            let node = &self.visits[visit.0];
            all = terms.and(all, node.condition);
            visit = node.parent;
        }
        Some(all)
    }
}
