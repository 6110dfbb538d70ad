//! Finds a dependency chain between two accesses, and adds to the needs of the barriers on it.

use smallvec::SmallVec;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{Operation, OperationKind, STAGELESS, Scopes, StageAccess, StageAccesses};

use super::barriers::{Barriers, Needs, Side};
use super::edges::{Bound, Edge, Edges};
use crate::model::{
    FRAGMENT_TESTS, FRAMEBUFFER_SPACE, Handle, Position, Region, Slot, with_both_tests,
};

/// We do not see all that draws do to attachments. Who needs one access of such a set needs all.
const OF_ATTACHMENTS: [StageAccesses; 2] = [
    StageAccesses::of(
        Stages::COLOR_ATTACHMENT_OUTPUT,
        Accesses::COLOR_ATTACHMENT_READ.union(Accesses::COLOR_ATTACHMENT_WRITE),
    ),
    StageAccesses::of(
        FRAGMENT_TESTS,
        Accesses::DEPTH_STENCIL_ATTACHMENT_READ.union(Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE),
    ),
];

/// One earlier operation and one later one, on the same memory.
#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    pub earlier: Bound,
    pub operation: Operation,
    /// If that is a transition, the dependencies that it comes before.
    pub precedes: &'a [Edge],
    pub later: Bound,
    pub goal: Goal<'a>,
    /// The memory. `None` if the two have it through different resources.
    pub target: Option<(Slot, Region)>,
}

/// What the later operation is.
#[derive(Clone, Copy)]
pub(super) enum Goal<'a> {
    Access(StageAccess),
    /// A transition or a present, which comes after the availability operations of these.
    After(&'a [Edge]),
}

/// The steps at which a barrier has kept two accesses apart.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Ordered {
    pub barrier: Position,
    pub earlier: Position,
    pub later: Position,
    pub resource: Handle,
}

/// A chain, from its last edge to its first.
pub(super) struct Chain<'a>(SmallVec<[Node<'a>; 4]>);

/// An edge that the earlier operation has been found to come before.
#[derive(Clone, Copy)]
struct Node<'a> {
    edge: &'a Edge,
    second_sync: Stages,
    /// Whether a write is available by now. A read is as soon as it is ordered.
    is_available: bool,
    source: Source,
    /// Whether it is one of the edges that the goal comes after.
    is_of_goal: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    /// The operation is the edge's own transition.
    Own,
    /// The operation is in the edge's first scopes.
    Operation,
    /// The edge chains on from the node of this index.
    Node(usize),
}

/// Which masks a barrier is taken to have.
#[derive(Clone, Copy, PartialEq)]
enum View {
    Given,
    Needed,
}

struct Search<'a, 'b> {
    pair: &'b Pair<'a>,
    barriers: &'b Barriers,
    view: View,
}

impl<'a> Pair<'a> {
    /// Finds a chain, and has its barriers need it. It prefers one that adds nothing to their needs,
    /// and then one barrier alone.
    pub fn connect(&self, edges: &'a Edges, barriers: &mut Barriers) -> Option<Chain<'a>> {
        let between = edges.after(self.earlier.position);
        let needed = Search { pair: self, barriers, view: View::Needed };
        if let Some(chain) = needed.any_chain(between.clone()) {
            return Some(chain);
        }
        let given = Search { view: View::Given, ..needed };
        let chain = given.best_single(between.clone()).or_else(|| given.any_chain(between))?;
        self.add_needs(&chain, barriers);
        Some(chain)
    }

    /// Notes the pair in the barrier on its own memory that covers it alone, if there is one.
    pub fn note_purpose(&self, edges: &'a Edges, barriers: &mut Barriers) {
        let Some((slot, region)) = self.target else { return };
        let is_on_it =
            |edge: &&Edge| edge.target.is_some_and(|own| own.0 == slot && own.1.meets(&region));
        let between = edges.after(self.earlier.position).filter(is_on_it);
        let given = Search { pair: self, barriers, view: View::Given };
        if let Some(Chain(nodes)) = given.best_single(between)
            && let Some(id) = nodes[0].edge.owner
        {
            barriers[id].add_purpose([self.source(&nodes[0]), self.destination(&nodes[0])]);
        }
    }

    /// Whether a chain may order the two operations only where they are at the same pixel. That does
    /// not serve a shader which samples another, and we do not know which pixels a shader samples.
    pub fn may_be_framebuffer_local(&self, chain: &Chain<'_>) -> bool {
        // A layout transition may be done region by region too.
        let is_per_pixel = |stages: Stages| stages.intersects(FRAMEBUFFER_SPACE | STAGELESS);
        let are_both_per_pixel =
            is_per_pixel(self.operation.stage) && is_per_pixel(self.goal.stages());
        chain.edges().any(|edge| edge.is_by_region) && (are_both_per_pixel || chain.0.len() > 1)
    }

    fn add_needs(&self, Chain(nodes): &Chain<'_>, barriers: &mut Barriers) {
        let [last, first] = [&nodes[0], &nodes[nodes.len() - 1]];
        change(first.edge, barriers, |needs| needs.add_source(self.source(first)));
        change(last.edge, barriers, |needs| needs.add_destination(self.destination(last)));
        nodes.windows(2).for_each(|two| link(two[1].edge, two[0].edge, barriers));
    }

    /// What the first edge of a chain must wait for.
    fn source(&self, first: &Node<'_>) -> Side {
        let scopes = &first.edge.dependency.scopes;
        match self.operation.kind {
            _ if first.source == Source::Own => Side::NONE,
            OperationKind::Write(write) if first.is_available => {
                Side::accessing(with_its_kin(write).intersection(scopes.first_access))
            }
            _ => Side::ordering(with_both_tests(self.operation.stage) & scopes.first_sync),
        }
    }

    /// What the last one must hold back.
    fn destination(&self, last: &Node<'_>) -> Side {
        let scopes = &last.edge.dependency.scopes;
        match self.goal {
            Goal::After(_) if last.is_of_goal => Side::NONE,
            Goal::After(_) => Side::ordering(STAGELESS),
            Goal::Access(access) if self.operation.is_read() => {
                Side::ordering(with_both_tests(access.stage()) & scopes.second_sync)
            }
            Goal::Access(access) => {
                Side::accessing(with_its_kin(access).intersection(scopes.second_access))
            }
        }
    }
}

impl<'a> Goal<'a> {
    /// The dependencies that it comes after by itself.
    pub fn edges(&self) -> &'a [Edge] {
        if let Self::After(edges) = self { edges } else { &[] }
    }

    /// A chain to it holds back one of these.
    pub fn stages(&self) -> Stages {
        match self {
            Self::Access(access) => access.stage(),
            Self::After(edges) => {
                let awaited = edges.iter().map(|edge| edge.dependency.scopes.first_sync);
                awaited.fold(STAGELESS, Stages::union)
            }
        }
    }
}

impl Chain<'_> {
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = &Edge> {
        self.0.iter().map(|node| node.edge)
    }
}

impl<'a> Search<'a, '_> {
    /// A chain of one edge. The best is a transition's own, then one that waits for the operation
    /// anyway, then one that names the resource, then one that is needed anyway, and then the latest.
    fn best_single(&self, between: impl Iterator<Item = &'a Edge>) -> Option<Chain<'a>> {
        let needed = Search { view: View::Needed, ..*self };
        let nodes = self.edges(between).filter_map(|(edge, is_of_goal)| {
            self.direct(edge, is_of_goal).filter(|node| self.reaches_goal(node))
        });
        let best = self.own_nodes().find(|node| self.reaches_goal(node)).or_else(|| {
            nodes.max_by_key(|node| {
                let edge = node.edge;
                let waits_anyway = needed.direct(edge, false).is_some_and(|one| one.is_available);
                let names_it = edge.target.zip(self.pair.target).is_some_and(|(a, b)| a.0 == b.0);
                let is_needed = edge.owner.is_none_or(|id| !self.barriers[id].is_needless());
                (waits_anyway, node.is_of_goal, names_it, is_needed)
            })
        });
        Some(Chain([best?].into_iter().collect()))
    }

    /// Goes through the edges in order, and keeps those that lead somewhere new.
    fn any_chain(&self, between: impl Iterator<Item = &'a Edge>) -> Option<Chain<'a>> {
        let mut nodes: SmallVec<[Node<'a>; 16]> = self.own_nodes().collect();
        let mut last = nodes.iter().copied().find(|node| self.reaches_goal(node));
        let mut edges = self.edges(between);
        while last.is_none() {
            let (edge, is_of_goal) = edges.next()?;
            let Some(node) = self.best_node(edge, is_of_goal, &nodes) else { continue };
            if self.reaches_goal(&node) {
                last = Some(node);
            } else if !is_of_goal && !nodes.iter().any(|old| old.implies(&node)) {
                nodes.push(node);
            }
        }
        let parent = |node: &Node<'a>| match node.source {
            Source::Node(index) => Some(nodes[index]),
            _ => None,
        };
        Some(Chain(std::iter::successors(last, parent).collect()))
    }

    /// Each with whether it is one of the goal's.
    fn edges<I: Iterator<Item = &'a Edge>>(
        &self,
        between: I,
    ) -> impl Iterator<Item = (&'a Edge, bool)> + use<'a, I> {
        let of_goal = self.pair.goal.edges();
        between.map(|edge| (edge, false)).chain(of_goal.iter().map(|edge| (edge, true)))
    }

    fn own_nodes(&self) -> impl Iterator<Item = Node<'a>> {
        self.pair.precedes.iter().map(|edge| self.node(edge, Source::Own, true, false))
    }

    fn best_node(&self, edge: &'a Edge, is_of_goal: bool, nodes: &[Node<'a>]) -> Option<Node<'a>> {
        let first_sync = self.scopes(edge).first_sync;
        let chained = nodes.iter().enumerate().filter(|(_, node)| node.leads_to(edge, first_sync));
        let chained = chained.min_by_key(|(_, node)| !node.is_available).map(|(index, node)| {
            let is_available = node.is_available || edge.is_semaphore;
            self.node(edge, Source::Node(index), is_available, is_of_goal)
        });
        // A barrier has a transition in its first scope only if it waits for all commands.
        let prefers_chain = self.pair.operation == Operation::TRANSITION && edge.owner.is_some();
        let direct = self.direct(edge, is_of_goal);
        let both = if prefers_chain { [chained, direct] } else { [direct, chained] };
        both.into_iter().flatten().min_by_key(|node| !node.is_available)
    }

    /// The node of an edge that has the operation in its first synchronization scope.
    fn direct(&self, edge: &'a Edge, is_of_goal: bool) -> Option<Node<'a>> {
        let Pair { earlier, operation, .. } = *self.pair;
        let scopes = self.scopes(edge);
        let is_in_scope = edge.first.queue == earlier.queue
            && earlier.position < edge.first.position
            && edge.first.subpass.is_none_or(|subpass| earlier.subpass == Some(subpass))
            && scopes.first_sync.intersects(operation.stage);
        is_in_scope.then(|| {
            let is_available = match operation.kind {
                OperationKind::Write(write) if !edge.is_semaphore => {
                    scopes.first_access.has(write) && (is_of_goal || self.has_memory(edge))
                }
                _ => true,
            };
            self.node(edge, Source::Operation, is_available, is_of_goal)
        })
    }

    fn reaches_goal(&self, node: &Node<'_>) -> bool {
        let Pair { later, operation, goal, .. } = *self.pair;
        let second = node.edge.second;
        let is_in_scope = second.queue == later.queue
            && second.position < later.position
            && second.subpass.is_none_or(|subpass| later.subpass == Some(subpass));
        node.is_available
            && match goal {
                _ if node.is_of_goal => true,
                // The transition of an event's barrier may run as soon as the event is set.
                Goal::After(edges) => {
                    is_in_scope
                        && node.second_sync.intersects(STAGELESS)
                        && edges.iter().all(|edge| second.position < edge.first.position)
                }
                _ if !is_in_scope => false,
                Goal::Access(access) if operation.is_read() => {
                    node.second_sync.intersects(access.stage())
                }
                Goal::Access(access) => {
                    self.scopes(node.edge).second_access.has(access) && self.has_memory(node.edge)
                }
            }
    }

    fn node(
        &self,
        edge: &'a Edge,
        source: Source,
        is_available: bool,
        is_of_goal: bool,
    ) -> Node<'a> {
        // No layout transition is part of a subpass.
        let left_out = if edge.second.subpass.is_some() { STAGELESS } else { Stages::EMPTY };
        let second_sync = self.scopes(edge).second_sync.without(left_out);
        Node { edge, second_sync, is_available, source, is_of_goal }
    }

    /// Whether the access scopes of an edge have all of the pair's memory.
    fn has_memory(&self, edge: &Edge) -> bool {
        edge.target.is_none_or(|(slot, region)| {
            self.pair.target.is_some_and(|own| own.0 == slot && own.1.within(&region))
        })
    }

    fn scopes(&self, edge: &Edge) -> &Scopes {
        match self.view {
            View::Given => &edge.dependency.scopes,
            View::Needed => needed_scopes(edge, self.barriers),
        }
    }
}

impl Node<'_> {
    /// Whether `next`, which waits for these stages, chains on from it.
    fn leads_to(&self, next: &Edge, first_sync: Stages) -> bool {
        let own = self.edge.second;
        // A queue's signals follow its earlier waits, whatever the stages of either are.
        let are_semaphores = self.edge.is_semaphore && next.is_semaphore;
        own.queue == next.first.queue
            && own.position < next.first.position
            && own.subpass.zip(next.first.subpass).is_none_or(|(own, next)| own == next)
            && (are_semaphores || self.second_sync.intersects(first_sync))
    }

    /// Whether all that chains on from a `later` node chains on from this one too.
    fn implies(&self, later: &Self) -> bool {
        let [own, other] = [self, later].map(|node| node.edge);
        later.second_sync.within(self.second_sync)
            && self.is_available >= later.is_available
            && own.is_semaphore >= other.is_semaphore
            && own.second.queue == other.second.queue
            && own.second.subpass.is_none_or(|subpass| other.second.subpass == Some(subpass))
    }
}

fn needed_scopes<'a>(edge: &Edge, barriers: &'a Barriers) -> &'a Scopes {
    let needs = edge.owner.map(|id| &barriers[id].needs).filter(|needs| !needs.is_kept);
    needs.map_or(&edge.dependency.scopes, |needs| &needs.scopes)
}

fn change(edge: &Edge, barriers: &mut Barriers, change: impl FnOnce(&mut Needs)) {
    if let Some(id) = edge.owner {
        change(&mut barriers[id].needs);
    }
}

/// Has two edges need a stage at which they chain. If neither has one yet, both are kept.
fn link(earlier: &Edge, later: &Edge, barriers: &mut Barriers) {
    let shared = earlier.dependency.scopes.second_sync & later.dependency.scopes.first_sync;
    let held_back = needed_scopes(earlier, barriers).second_sync & shared;
    let awaited = needed_scopes(later, barriers).first_sync & shared;
    if held_back.intersects(awaited) {
        return;
    }
    let one_of = |stages: Stages, beyond: fn(Stages) -> Stages| {
        let named = stages.without(STAGELESS | Stages::HOST);
        let nearest = named.without(beyond(named));
        [nearest & Stages::CORE, nearest, stages].into_iter().find_map(|some| some.bits().next())
    };
    if let Some(stage) = one_of(held_back, Stages::later) {
        change(later, barriers, |needs| needs.add_source(Side::ordering(stage)));
    } else if let Some(stage) = one_of(awaited, Stages::earlier) {
        change(earlier, barriers, |needs| needs.add_destination(Side::ordering(stage)));
    } else {
        earlier.keep(barriers);
        later.keep(barriers);
    }
}

fn with_its_kin(access: StageAccess) -> StageAccesses {
    OF_ATTACHMENTS.into_iter().find(|kin| kin.has(access)).unwrap_or(StageAccesses::only(access))
}
