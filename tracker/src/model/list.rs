//! A few values on regions, searched one by one, and a map that turns into a tree when it grows.

use smallvec::SmallVec;

use super::region::Region;
use super::tree::{Answer, Query, RegionTree};

/// With more values than this, a tree is quicker than a list. A debug build has a low limit, so
/// that the small programs of the tests reach both.
pub(crate) const MAX_LISTED: usize = if cfg!(debug_assertions) { 3 } else { 16 };

/// Regions may overlap. The first `N` are stored in place.
pub(crate) struct RegionList<V, const N: usize> {
    len: usize,
    /// Those past `len` are kept for the memory that they own.
    items: SmallVec<[(Region, V); N]>,
}

/// A value for every part of a resource. Most resources have one for all of it.
pub(crate) struct RegionMap<V, K = ()> {
    /// Sorted. It is empty once the tree has the values.
    list: RegionList<V, 1>,
    tree: Option<Box<RegionTree<V, K>>>,
}

impl<V, const N: usize> Default for RegionList<V, N> {
    fn default() -> Self {
        Self { len: 0, items: SmallVec::new() }
    }
}

impl<V: Clone + Default, const N: usize> RegionList<V, N> {
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub fn as_slice(&self) -> &[(Region, V)] {
        &self.items[..self.len]
    }

    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [(Region, V)] {
        &mut self.items[..self.len]
    }

    /// Adds a region. Its value is a leftover, which the caller must overwrite.
    #[inline]
    pub fn push(&mut self, region: &Region) -> &mut V {
        if self.len == self.items.len() {
            self.grow();
        }
        self.len += 1;
        let item = &mut self.items[self.len - 1];
        item.0 = *region;
        &mut item.1
    }

    /// Puts the last value in the place of this one.
    #[inline]
    pub fn remove(&mut self, index: usize) {
        self.len -= 1;
        if index < self.len {
            self.copy(self.len, index);
        }
    }

    /// Takes `region` out of the values for which `goes` holds. That is asked of each.
    #[inline]
    pub fn cut(&mut self, region: &Region, mut goes: impl FnMut(&Region, &mut V) -> bool) {
        let mut unasked = self.as_mut_slice().iter_mut();
        while let Some((own, value)) = unasked.next_back() {
            if goes(own, value) && own.meets(region) {
                let index = unasked.len();
                if !own.within(region) {
                    self.split(index, region);
                }
                self.remove(index);
                unasked = self.items[..index].iter_mut();
            }
        }
    }

    /// Lets `change` work on the part in `region` of each value that `is_wanted`. It says whether it
    /// has changed that, and only then is a value split.
    #[inline]
    pub fn update(
        &mut self,
        region: &Region,
        is_wanted: impl Fn(&V) -> bool,
        mut change: impl FnMut(&Region, &mut V) -> bool,
    ) {
        for index in 0..self.len {
            let (own, value) = &mut self.items[index];
            if !is_wanted(value) {
                continue;
            } else if own.within(region) {
                change(own, value);
            } else if own.meets(region) {
                self.update_part(index, region, &mut change);
            }
        }
    }

    fn update_part(
        &mut self,
        index: usize,
        region: &Region,
        change: &mut dyn FnMut(&Region, &mut V) -> bool,
    ) {
        let shared = self.items[index].0.intersection(region);
        let copy = self.push_copy(index, &shared);
        if change(&shared, &mut self.items[copy].1) {
            self.split(index, region);
            self.remove(index);
        } else {
            self.len -= 1;
        }
    }

    /// Adds copies of a value for all of its region that lies outside `region`.
    fn split(&mut self, index: usize, region: &Region) {
        self.items[index].0.subtract(region, |rest| _ = self.push_copy(index, &rest));
    }

    /// Gives the index of the copy.
    fn push_copy(&mut self, index: usize, region: &Region) -> usize {
        self.push(region);
        let last = self.len - 1;
        self.copy(index, last);
        self.items[last].0 = *region;
        last
    }

    /// Each place keeps the memory that it owns, so that a frame like the last allocates nothing.
    fn copy(&mut self, from: usize, to: usize) {
        if let Ok([from, to]) = self.items.get_disjoint_mut([from, to]) {
            to.0 = from.0;
            to.1.clone_from(&from.1);
        }
    }

    #[cold]
    fn grow(&mut self) {
        self.items.push((Region::ALL, V::default()));
    }
}

impl<V, K> Default for RegionMap<V, K> {
    fn default() -> Self {
        Self { list: RegionList::default(), tree: None }
    }
}

impl<V: Copy + Default + PartialEq, K: Copy + PartialEq> RegionMap<V, K> {
    /// Gives all of the resource this value.
    #[inline]
    pub fn fill(&mut self, value: &V) {
        self.list.clear();
        *self.list.push(&Region::ALL) = *value;
    }

    /// Whether it has so many pieces that they are in a tree.
    #[inline]
    pub fn is_large(&self) -> bool {
        self.list.len() == 0
    }

    pub fn len(&self) -> usize {
        self.tree().map_or(self.list.len(), RegionTree::len)
    }

    /// Gives `take` each piece that meets `region`, in order, with all of its own region.
    #[inline]
    pub fn for_each(&self, region: &Region, mut take: impl FnMut(&Region, &V)) {
        if let Some(tree) = self.tree() {
            return tree.for_each(region, &mut take);
        }
        let pieces = self.list.as_slice().iter().filter(|piece| piece.0.meets(region));
        pieces.for_each(|(own, value)| take(own, value));
    }

    /// The value of the first piece that meets `region`.
    pub fn first(&self, region: &Region) -> Option<V> {
        match self.tree() {
            Some(tree) => tree.find(region, |_, _| true).map(|node| *tree.value(node)),
            None => self.list.as_slice().iter().find(|one| one.0.meets(region)).map(|one| one.1),
        }
    }

    /// [`for_each`](Self::for_each), but for the pieces that are known to be settled for the query.
    #[inline]
    pub fn visit(
        &mut self,
        region: &Region,
        key: impl FnOnce() -> K,
        mut ask: impl FnMut(&Region, &V) -> Answer,
    ) {
        match self.tree_mut() {
            Some(tree) => tree.visit(region, Some(Query { key: key(), subpass: None }), &mut ask),
            None => self.for_each(region, |own, value| _ = ask(own, value)),
        }
    }

    /// Lets `change` work on the part of each piece that lies in `region`. It says whether it has
    /// more to do there next time, even if it has changed nothing.
    #[inline]
    pub fn update(
        &mut self,
        region: &Region,
        key: impl FnOnce() -> Option<K>,
        mut change: impl FnMut(&Region, &mut V) -> bool,
    ) {
        let around = self.list.as_mut_slice().iter_mut().find(|piece| region.within(&piece.0));
        let Some((own, value)) = around else {
            return self.update_pieces(region, key(), &mut change);
        };
        if own.within(region) {
            change(region, value);
            return;
        }
        let mut new = *value;
        change(region, &mut new);
        if new != *value {
            self.update_pieces(region, None, &mut |_, value| {
                *value = new;
                false
            });
        }
    }

    /// Joins neighbours that have equal values.
    pub fn merge(&mut self) {
        let mut merged: Vec<(Region, V)> = Vec::new();
        self.for_each(&Region::ALL, |region, value| {
            let mut region = *region;
            while let Some((last, last_value)) = merged.last()
                && let Some(both) = last.joined(&region).filter(|_| last_value == value)
            {
                merged.pop();
                region = both;
            }
            merged.push((region, *value));
        });
        if merged.len() < self.len() {
            self.list.clear();
            merged.iter().for_each(|(region, value)| *self.list.push(region) = *value);
            self.rearrange();
        }
    }

    fn update_pieces(
        &mut self,
        region: &Region,
        key: Option<K>,
        change: &mut dyn FnMut(&Region, &mut V) -> bool,
    ) {
        let mut answer = |region: &Region, value: &mut V| {
            let before = *value;
            let is_open = change(region, value);
            match (*value == before, is_open) {
                (false, _) => Answer::Changed,
                (true, true) => Answer::Open,
                (true, false) => Answer::Settled,
            }
        };
        if let Some(tree) = self.tree_mut() {
            return tree.update(region, key.map(|key| Query { key, subpass: None }), &mut answer);
        }
        let count = self.list.len();
        self.list.update(region, |_| true, |own, value| answer(own, value) == Answer::Changed);
        if self.list.len() > count {
            self.rearrange();
        }
    }

    /// Sorts the list, or moves it into the tree if it is too long.
    fn rearrange(&mut self) {
        if self.list.len() <= MAX_LISTED {
            return self.list.as_mut_slice().sort_unstable_by_key(|piece| piece.0);
        }
        let tree = self.tree.get_or_insert_default();
        tree.clear();
        self.list.as_slice().iter().for_each(|(region, value)| _ = tree.insert(*region, value));
        self.list.clear();
    }

    #[inline]
    fn tree(&self) -> Option<&RegionTree<V, K>> {
        self.tree.as_deref().filter(|_| self.is_large())
    }

    #[inline]
    fn tree_mut(&mut self) -> Option<&mut RegionTree<V, K>> {
        let is_large = self.is_large();
        self.tree.as_deref_mut().filter(|_| is_large)
    }
}
