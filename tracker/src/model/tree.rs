//! Values on regions, found by the regions that they meet.
//!
//! It is a treap in one array. Each node knows the hull of its subtree, so a search leaves out the
//! subtrees that lie elsewhere. Each also knows for which recent queries its whole subtree is
//! *settled*, so that asking again about a resource of 10,000 pieces visits only the new ones.

use std::cmp::Ordering;

use super::order::Position;
use super::region::Region;

/// A query is worth remembering once it has visited this many nodes. A debug build remembers every
/// query, so that the small programs of the tests reach that code.
const WORTH_REMEMBERING: usize = if cfg!(debug_assertions) { 0 } else { 16 };

/// Regions may overlap. `K` tells queries apart.
pub(crate) struct RegionTree<V, K = ()> {
    root: NodeId,
    len: u32,
    /// How many nodes have been handed out. The rest are kept for the memory that their values own.
    used: u32,
    /// The first of the nodes that have been handed back, which are linked by `right`.
    free: NodeId,
    /// The remembered queries. Each has the bit of its index in the nodes' masks.
    queries: Vec<Query<K>>,
    nodes: Vec<Node<V>>,
}

/// Names a node until it is removed or cut.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NodeId(u32);

/// Equal queries must get equal answers from a value that is settled.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Query<K> {
    pub key: K,
    pub subpass: Option<Position>,
}

/// What a query has to say of one value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Answer {
    /// It must be visited again next time.
    Open,
    /// The query will never have anything to do with it, for as long as it stays as it is.
    Settled,
    /// The same, but only within the query's subpass.
    SettledInSubpass,
    Changed,
}

struct Node<V> {
    region: Region,
    value: V,
    hull: Region,
    left: NodeId,
    right: NodeId,
    is_live: bool,
    settled: u32,
    subtree_settled: u32,
}

/// The bits of a query, or 0 where it is not remembered.
#[derive(Clone, Copy, Default)]
struct Bits {
    anywhere: u32,
    in_subpass: u32,
}

const NONE: NodeId = NodeId(u32::MAX);

impl<V, K> Default for RegionTree<V, K> {
    fn default() -> Self {
        Self { root: NONE, len: 0, used: 0, free: NONE, queries: Vec::new(), nodes: Vec::new() }
    }
}

impl<V: Clone, K: Copy + PartialEq> RegionTree<V, K> {
    #[inline]
    pub fn len(&self) -> usize {
        self.len as usize
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub fn clear(&mut self) {
        self.root = NONE;
        self.free = NONE;
        self.len = 0;
        self.used = 0;
        self.queries.clear();
    }

    #[inline]
    pub fn region(&self, id: NodeId) -> &Region {
        &self.node(id).region
    }

    pub fn value(&self, id: NodeId) -> &V {
        &self.node(id).value
    }

    pub fn insert(&mut self, region: Region, value: &V) -> NodeId {
        let id = match self.recycle() {
            Some(id) => {
                self.node_mut(id).value.clone_from(value);
                id
            }
            None => self.grow(value.clone()),
        };
        self.link(id, region);
        id
    }

    /// Puts `value` in the place of one on the same region, if that `goes`. Says whether it has.
    pub fn replace(&mut self, region: &Region, value: &V, goes: impl Fn(&V) -> bool) -> bool {
        let mut id = self.root;
        while let Some(node) = self.nodes.get_mut(id.0 as usize) {
            node.subtree_settled = 0;
            id = match region.cmp(&node.region) {
                Ordering::Less => node.left,
                Ordering::Greater => node.right,
                Ordering::Equal if goes(&node.value) => {
                    node.value.clone_from(value);
                    node.settled = 0;
                    return true;
                }
                Ordering::Equal => NONE,
            };
        }
        false
    }

    pub fn remove(&mut self, id: NodeId) {
        self.unlink(id);
        self.release(id);
    }

    /// Every value, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (&Region, &V)> {
        let live = self.nodes[..self.used as usize].iter().filter(|node| node.is_live);
        live.map(|node| (&node.region, &node.value))
    }

    pub fn retain(&mut self, mut stays: impl FnMut(&V) -> bool) {
        for id in (0..self.used).map(NodeId) {
            if self.node(id).is_live && !stays(&self.node(id).value) {
                self.remove(id);
            }
        }
    }

    /// The first node that meets `region` and that `is_wanted`.
    pub fn find(
        &self,
        region: &Region,
        mut is_wanted: impl FnMut(&Region, &V) -> bool,
    ) -> Option<NodeId> {
        self.find_below(self.root, region, &mut is_wanted)
    }

    /// Gives `take` each value that meets `region`, in order, with all of its own region.
    pub fn for_each(&self, region: &Region, take: &mut dyn FnMut(&Region, &V)) {
        self.find(region, |own, value| {
            take(own, value);
            false
        });
    }

    /// [`for_each`](Self::for_each), but for the values that are known to be settled for `query`.
    pub fn visit(
        &mut self,
        region: &Region,
        query: Option<Query<K>>,
        ask: &mut dyn FnMut(&Region, &V) -> Answer,
    ) {
        self.walk(region, query, &mut |tree, id| ask(tree.region(id), tree.value(id)));
    }

    /// Lets `change` work on the part of each value that lies in `region`. A value is split only if
    /// that part changes.
    pub fn update(
        &mut self,
        region: &Region,
        query: Option<Query<K>>,
        change: &mut dyn FnMut(&Region, &mut V) -> Answer,
    ) {
        // The tree cannot change shape while it is walked. So a changed part waits in a spare node,
        // whose `left` is the node to split and whose `right` is the next part that waits.
        let mut waiting = NONE;
        self.walk(region, query, &mut |tree, id| {
            let node = tree.node_mut(id);
            if node.region.within(region) {
                return change(&node.region, &mut node.value);
            }
            let shared = node.region.intersection(region);
            let copy = tree.copy(id);
            let answer = change(&shared, &mut tree.node_mut(copy).value);
            if answer == Answer::Changed {
                tree.node_mut(copy).left = id;
                tree.node_mut(copy).right = std::mem::replace(&mut waiting, copy);
            } else {
                tree.release(copy);
            }
            answer
        });
        while waiting != NONE {
            let Node { left: original, right: next, .. } = *self.node(waiting);
            let shared = self.region(original).intersection(region);
            self.cut_node(original, region);
            self.link(waiting, shared);
            waiting = next;
        }
    }

    /// Takes `region` out of the values for which `goes` holds.
    pub fn cut(&mut self, region: &Region, goes: impl Fn(&V) -> bool) {
        while let Some(id) = self.find(region, |_, value| goes(value)) {
            self.cut_node(id, region);
        }
    }

    fn cut_node(&mut self, id: NodeId, region: &Region) {
        self.unlink(id);
        self.node(id).region.subtract(region, |rest| {
            let copy = self.copy(id);
            self.link(copy, rest);
        });
        self.release(id);
    }

    fn find_below(
        &self,
        id: NodeId,
        region: &Region,
        is_wanted: &mut impl FnMut(&Region, &V) -> bool,
    ) -> Option<NodeId> {
        let node = self.nodes.get(id.0 as usize).filter(|node| node.hull.meets(region))?;
        if let Some(found) = self.find_below(node.left, region, is_wanted) {
            return Some(found);
        } else if node.region.meets(region) && is_wanted(&node.region, &node.value) {
            return Some(id);
        }
        self.find_below(node.right, region, is_wanted)
    }

    fn walk(
        &mut self,
        region: &Region,
        query: Option<Query<K>>,
        ask: &mut dyn FnMut(&mut Self, NodeId) -> Answer,
    ) {
        let anywhere = query.map(|query| Query { subpass: None, ..query });
        let bits = Bits { anywhere: self.bit(anywhere), in_subpass: self.bit(query) };
        let visited = self.walk_below(self.root, region, bits, ask);
        if visited > WORTH_REMEMBERING {
            anywhere.into_iter().chain(query).for_each(|query| self.remember(query));
        }
    }

    /// Gives the number of nodes that it has asked about.
    fn walk_below(
        &mut self,
        id: NodeId,
        region: &Region,
        bits: Bits,
        ask: &mut dyn FnMut(&mut Self, NodeId) -> Answer,
    ) -> usize {
        let either = bits.anywhere | bits.in_subpass;
        let Some(node) = self.nodes.get(id.0 as usize) else { return 0 };
        if node.subtree_settled & either != 0 || !node.hull.meets(region) {
            return 0;
        }
        let Node { left, right, settled, .. } = *node;
        let is_due = settled & either == 0 && node.region.meets(region);
        let mut visited = self.walk_below(left, region, bits, ask);
        if is_due {
            visited += 1;
            self.node_mut(id).settled = match ask(self, id) {
                Answer::Open => settled,
                Answer::Settled => settled | either,
                Answer::SettledInSubpass => settled | bits.in_subpass,
                Answer::Changed => 0,
            };
        }
        visited += self.walk_below(right, region, bits, ask);
        // What is settled anywhere is settled in this subpass, so a subtree may mix the two.
        let children = [left, right].map(|child| self.settled_below(child));
        let all = [self.node(id).settled, children[0], children[1]]
            .map(|own| if own & bits.anywhere != 0 { own | bits.in_subpass } else { own });
        self.node_mut(id).subtree_settled = all[0] & all[1] & all[2];
        visited
    }

    fn bit(&self, query: Option<Query<K>>) -> u32 {
        self.queries.iter().position(|known| Some(*known) == query).map_or(0, |index| 1 << index)
    }

    fn remember(&mut self, query: Query<K>) {
        if self.queries.contains(&query) {
            return;
        } else if self.queries.len() == u32::BITS as usize {
            self.queries.clear();
            for node in &mut self.nodes {
                node.settled = 0;
                node.subtree_settled = 0;
            }
        }
        self.queries.push(query);
    }

    #[inline]
    fn link(&mut self, id: NodeId, region: Region) {
        let node = self.node_mut(id);
        node.region = region;
        node.hull = region;
        node.left = NONE;
        node.right = NONE;
        node.is_live = true;
        node.settled = 0;
        node.subtree_settled = 0;
        self.len += 1;
        self.root = if self.root == NONE { id } else { self.insert_below(self.root, id) };
    }

    fn unlink(&mut self, id: NodeId) {
        self.root = self.remove_below(self.root, id);
        self.len -= 1;
    }

    /// Gives the new root of the subtree, as do the two functions below.
    fn insert_below(&mut self, root: NodeId, id: NodeId) -> NodeId {
        if root == NONE {
            return id;
        }
        let goes_left = self.is_before(id, root);
        let below = *self.child(root, goes_left);
        let child = self.insert_below(below, id);
        if priority(child) <= priority(root) {
            *self.child(root, goes_left) = child;
            return self.summarize(root);
        }
        *self.child(root, goes_left) = std::mem::replace(self.child(child, !goes_left), root);
        self.summarize(root);
        self.summarize(child)
    }

    fn remove_below(&mut self, root: NodeId, id: NodeId) -> NodeId {
        if root == id {
            return self.concatenate(self.node(id).left, self.node(id).right);
        }
        let goes_left = self.is_before(id, root);
        let below = *self.child(root, goes_left);
        *self.child(root, goes_left) = self.remove_below(below, id);
        self.summarize(root)
    }

    fn concatenate(&mut self, left: NodeId, right: NodeId) -> NodeId {
        if left == NONE || right == NONE {
            left.min(right)
        } else if priority(left) > priority(right) {
            self.node_mut(left).right = self.concatenate(self.node(left).right, right);
            self.summarize(left)
        } else {
            self.node_mut(right).left = self.concatenate(left, self.node(right).left);
            self.summarize(right)
        }
    }

    fn summarize(&mut self, id: NodeId) -> NodeId {
        let Node { region: mut hull, mut settled, left, right, .. } = *self.node(id);
        for child in [left, right].iter().filter_map(|child| self.nodes.get(child.0 as usize)) {
            hull = hull.hull(&child.hull);
            settled &= child.subtree_settled;
        }
        self.node_mut(id).hull = hull;
        self.node_mut(id).subtree_settled = settled;
        id
    }

    fn settled_below(&self, id: NodeId) -> u32 {
        self.nodes.get(id.0 as usize).map_or(u32::MAX, |node| node.subtree_settled)
    }

    fn is_before(&self, one: NodeId, other: NodeId) -> bool {
        (self.region(one), one) < (self.region(other), other)
    }

    fn child(&mut self, id: NodeId, is_left: bool) -> &mut NodeId {
        let node = self.node_mut(id);
        if is_left { &mut node.left } else { &mut node.right }
    }

    /// A node outside the tree, with the value of `id`.
    fn copy(&mut self, id: NodeId) -> NodeId {
        let Some(copy) = self.recycle() else { return self.grow(self.node(id).value.clone()) };
        if let Ok([to, from]) = self.nodes.get_disjoint_mut([copy.0 as usize, id.0 as usize]) {
            to.value.clone_from(&from.value);
        }
        copy
    }

    #[inline]
    fn recycle(&mut self) -> Option<NodeId> {
        if self.free != NONE {
            let next = self.node(self.free).right;
            return Some(std::mem::replace(&mut self.free, next));
        }
        ((self.used as usize) < self.nodes.len()).then(|| {
            self.used += 1;
            NodeId(self.used - 1)
        })
    }

    fn grow(&mut self, value: V) -> NodeId {
        self.nodes.push(Node {
            region: Region::ALL,
            value,
            hull: Region::ALL,
            left: NONE,
            right: NONE,
            is_live: false,
            settled: 0,
            subtree_settled: 0,
        });
        self.used += 1;
        NodeId(self.used - 1)
    }

    fn release(&mut self, id: NodeId) {
        self.node_mut(id).is_live = false;
        self.node_mut(id).right = std::mem::replace(&mut self.free, id);
    }

    #[inline]
    fn node(&self, id: NodeId) -> &Node<V> {
        &self.nodes[id.0 as usize]
    }

    #[inline]
    fn node_mut(&mut self, id: NodeId) -> &mut Node<V> {
        &mut self.nodes[id.0 as usize]
    }
}

/// A treap is balanced if its priorities look random. These are a hash of the index.
fn priority(id: NodeId) -> u32 {
    let mixed = id.0.wrapping_add(1).wrapping_mul(0x9e37_79b9);
    (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b)
}
