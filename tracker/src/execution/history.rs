//! The accesses to one resource that later ones can still race with.
//!
//! An access is forgotten in three cases. Each is safe for a reason of its own.
//!
//! 1. A write that surely happens replaces all that it overwrites. It was itself checked against
//!    those accesses, and what is ordered after it is ordered after them.
//! 2. An access replaces earlier ones of its [`Class`]. They have the same stages, queue and
//!    subpass, so each first scope that has the newer one has the older ones too.
//! 3. What the host has waited for races with nothing that is submitted later.

use vk_barrier::Expansion;

use super::chains::Finished;
use super::record::{Class, Kind, Record};
use crate::model::{
    Answer, Dependency, MAX_LISTED, Moment, Position, Query, QueueId, Region, RegionList,
    RegionTree, Usage,
};

/// A few accesses are kept in a list. When there are many, each class gets a tree.
#[derive(Default)]
pub(super) struct History {
    /// It has no class that a group has.
    listed: RegionList<Listed, 2>,
    /// Whether any of the groups may have a record.
    has_groups: bool,
    /// Whether it may have an access of the current render pass instance.
    is_in_instance: bool,
    /// Whether a finished write has been forgotten. It may not be visible to the host yet.
    pub has_forgotten_writes: bool,
    /// The version of what had finished when that was last forgotten.
    forgotten_at: u32,
    /// Empty ones are kept for their memory.
    groups: Vec<Group>,
}

struct Listed {
    class: Class,
    record: Record,
}

/// The accesses of one class.
struct Group {
    class: Class,
    /// No record is later than this.
    newest: Position,
    tidy_at: usize,
    records: RegionTree<Record, RecordQuery>,
}

/// The queries that a group's records can be settled for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum RecordQuery {
    /// Settled means that the use does not race with the record, or that this has been reported.
    Hazards { usage: &'static Usage, expansion: Expansion, queue: QueueId, is_doubtful: bool },
    /// Settled means that the record has all marks that the barrier can give it.
    Marks(&'static Dependency, QueueId),
}

impl History {
    #[inline]
    pub fn clear(&mut self) {
        self.listed.clear();
        self.is_in_instance = false;
        self.has_forgotten_writes = false;
        if std::mem::take(&mut self.has_groups) {
            self.groups.iter_mut().for_each(|group| group.records.clear());
        }
    }

    pub fn is_empty(&self) -> bool {
        self.listed.len() == 0 && self.groups.iter().all(|group| group.records.is_empty())
    }

    /// Whether it has so many accesses that forgetting the finished ones pays.
    #[inline]
    pub fn is_large(&self) -> bool {
        self.has_groups || self.listed.len() > MAX_LISTED / 2
    }

    /// Adds an access in the place of those of its class, and of all that it overwrites.
    #[inline]
    pub fn add(&mut self, class: &Class, region: &Region, record: &Record) {
        let overwrites = class.overwrites();
        let surely_reads = class.reads() && !class.certainty.is_doubtful();
        self.listed.cut(region, |own, old| {
            let is_earlier = old.record.position < record.position;
            if is_earlier && overwrites || old.class == *class {
                return true;
            }
            if surely_reads && is_earlier && old.class.writes() && own.within(region) {
                old.record.has_been_read = true;
            }
            false
        });
        if overwrites && (self.has_groups || self.has_forgotten_writes) {
            self.overwrite(region, record.position);
        }
        self.insert(class, region, record, &|_| true);
    }

    /// Notes that it has an access of the current render pass instance. Says whether that is news.
    #[inline]
    pub fn enter_instance(&mut self) -> bool {
        !std::mem::replace(&mut self.is_in_instance, true)
    }

    /// Forgets the accesses to `region` before `position`, where a write replaces them.
    pub fn overwrite(&mut self, region: &Region, position: Position) {
        let is_all = *region == Region::ALL;
        self.has_forgotten_writes &= !is_all;
        self.listed.cut(region, |_, old| old.record.position < position);
        self.for_groups(|group| match is_all && group.newest < position {
            true => group.records.clear(),
            false => group.records.cut(region, |record| record.position < position),
        });
    }

    /// Forgets finished accesses.
    pub fn forget(&mut self, finished: &Finished) {
        if std::mem::replace(&mut self.forgotten_at, finished.version()) == finished.version() {
            return;
        }
        let mut has_lost_write = false;
        self.listed.cut(&Region::ALL, |_, Listed { class, record }| {
            let goes = finished.has(Moment { queue: class.queue, position: record.position });
            has_lost_write |= goes && class.writes();
            goes
        });
        self.for_groups(|group| has_lost_write |= group.forget(finished));
        self.has_forgotten_writes |= has_lost_write;
    }

    /// The accesses that are in the list. With [`visit_groups`](Self::visit_groups), that is all.
    #[inline]
    pub fn listed(&self) -> impl Iterator<Item = (&Class, &Region, &Record)> {
        self.listed.as_slice().iter().map(|(region, one)| (&one.class, region, &one.record))
    }

    #[inline]
    pub fn has_groups(&self) -> bool {
        self.has_groups
    }

    /// Asks about each grouped access to `region` whose class `is_wanted`, but for those that have
    /// been settled for `query`.
    pub fn visit_groups(
        &mut self,
        region: &Region,
        is_wanted: impl Fn(&Class) -> bool,
        query: Option<Query<RecordQuery>>,
        mut ask: impl FnMut(&Class, &Region, &Record) -> Answer,
    ) {
        self.for_groups(|Group { class, records, .. }| {
            if is_wanted(class) {
                records.visit(region, query, &mut |own, record| ask(class, own, record));
            }
        });
    }

    /// Lets `change` work on the part in `region` of each access whose class `is_wanted`.
    #[inline]
    pub fn update(
        &mut self,
        region: &Region,
        is_wanted: impl Fn(&Class) -> bool,
        query: Option<Query<RecordQuery>>,
        mut change: impl FnMut(&Class, &mut Record) -> Answer,
    ) {
        self.listed.update(
            region,
            |one| is_wanted(&one.class),
            |_, one| change(&one.class, &mut one.record) == Answer::Changed,
        );
        if self.has_groups {
            self.for_groups(|Group { class, records, .. }| {
                if is_wanted(class) {
                    records.update(region, query, &mut |_, record| change(class, record));
                }
            });
        }
    }

    /// The region of some access that meets `region`, is later than `position`, and `counts`.
    pub fn find_later(
        &self,
        region: &Region,
        position: Position,
        counts: impl Fn(&Class) -> bool,
    ) -> Option<Region> {
        let listed = self.listed.as_slice().iter().find(|(own, one)| {
            one.record.position > position && counts(&one.class) && own.meets(region)
        });
        listed.map(|found| found.0).or_else(|| {
            let mut groups = self.groups.iter().filter(|group| group.newest > position);
            groups.find_map(|Group { class, records, .. }| {
                let is_later = |_: &Region, record: &Record| record.position > position;
                let node = counts(class).then(|| records.find(region, is_later))??;
                Some(*records.region(node))
            })
        })
    }

    /// Makes the accesses of subpasses into ones outside any, once their marks say all that the
    /// instance's dependencies guarantee. `spare` is for the function's own use.
    pub fn leave_instance(&mut self, spare: &mut Record) {
        if !std::mem::take(&mut self.is_in_instance) {
            return;
        }
        let is_inside = |class: &Class| class.subpass.is_some();
        while let Some(index) =
            self.listed.as_slice().iter().rposition(|one| is_inside(&one.1.class))
        {
            let (region, ref one) = self.listed.as_slice()[index];
            let class = one.class;
            spare.clone_from(&one.record);
            self.listed.remove(index);
            self.add_outside(&class, &region, spare);
        }
        for index in 0..self.groups.len() {
            let group = &mut self.groups[index];
            if is_inside(&group.class) && !group.records.is_empty() {
                self.move_group_outside(index);
            }
        }
    }

    fn move_group_outside(&mut self, index: usize) {
        let class = Class { subpass: None, ..self.groups[index].class };
        self.move_list_into_groups();
        let Some(outside) = self.group_of(&class) else {
            self.groups[index].class = class;
            return;
        };
        if let Ok([inside, outside]) = self.groups.get_disjoint_mut([index, outside]) {
            for (region, new) in inside.records.iter() {
                outside.insert(region, new, &|old| new.stands_for(old));
            }
            inside.records.clear();
        }
    }

    fn add_outside(&mut self, class: &Class, region: &Region, new: &Record) {
        let class = Class { subpass: None, ..*class };
        self.listed.cut(region, |_, old| old.class == class && new.stands_for(&old.record));
        self.insert(&class, region, new, &|old| new.stands_for(old));
    }

    /// Puts a record where its class is. In a group it takes the place of those that it `replaces`.
    #[inline]
    fn insert(
        &mut self,
        class: &Class,
        region: &Region,
        record: &Record,
        replaces: &dyn Fn(&Record) -> bool,
    ) {
        if self.has_groups
            && let Some(index) = self.group_of(class)
        {
            return self.groups[index].insert(region, record, replaces);
        }
        let new = self.listed.push(region);
        new.class = *class;
        new.record.clone_from(record);
        if self.listed.len() > MAX_LISTED {
            self.move_list_into_groups();
        }
    }

    #[cold]
    fn move_list_into_groups(&mut self) {
        for index in 0..self.listed.len() {
            let class = self.listed.as_slice()[index].1.class;
            let group = self.group_of(&class).unwrap_or_else(|| self.add_group(class));
            let (region, one) = &self.listed.as_slice()[index];
            self.groups[group].insert(region, &one.record, &|_| false);
        }
        self.listed.clear();
        self.has_groups = true;
    }

    fn group_of(&self, class: &Class) -> Option<usize> {
        self.groups.iter().position(|group| !group.records.is_empty() && group.class == *class)
    }

    /// Gives its index. An empty one that had this kind before has the memory for it.
    fn add_group(&mut self, class: Class) -> usize {
        let empty = self.groups.iter().enumerate().filter(|(_, group)| group.records.is_empty());
        let best = empty.max_by_key(|(_, group)| group.class.kind == class.kind);
        let mut new =
            Group { class, newest: Position::START, tidy_at: 0, records: RegionTree::default() };
        let Some(index) = best.map(|(index, _)| index) else {
            self.groups.push(new);
            return self.groups.len() - 1;
        };
        std::mem::swap(&mut new.records, &mut self.groups[index].records);
        self.groups[index] = new;
        index
    }

    /// Lets `work` have each group that has records.
    fn for_groups(&mut self, mut work: impl FnMut(&mut Group)) {
        if std::mem::take(&mut self.has_groups) {
            for group in self.groups.iter_mut().filter(|group| !group.records.is_empty()) {
                work(group);
                self.has_groups |= !group.records.is_empty();
            }
        }
    }
}

impl Group {
    fn insert(&mut self, region: &Region, record: &Record, replaces: &dyn Fn(&Record) -> bool) {
        // Frames repeat their ranges.
        if !self.records.replace(region, record, replaces) {
            self.records.cut(region, replaces);
            self.records.insert(*region, record);
        }
        self.newest = self.newest.max(record.position);
    }

    /// Drops all records if all have finished. Otherwise it looks at each, but only once their
    /// number has doubled. Says whether a write has gone.
    fn forget(&mut self, finished: &Finished) -> bool {
        let queue = self.class.queue;
        let count = self.records.len();
        if finished.has(Moment { queue, position: self.newest }) {
            self.records.clear();
        } else if count >= self.tidy_at {
            self.records
                .retain(|record| !finished.has(Moment { queue, position: record.position }));
            self.tidy_at = 2 * self.records.len();
        }
        self.records.len() < count && self.class.writes()
    }
}

impl Default for Listed {
    fn default() -> Self {
        Self { class: Class::new(Kind::Presentation, QueueId::HOST), record: Record::default() }
    }
}

impl Clone for Listed {
    fn clone(&self) -> Self {
        Self { class: self.class, record: self.record.clone() }
    }

    #[inline]
    fn clone_from(&mut self, other: &Self) {
        self.class = other.class;
        self.record.clone_from(&other.record);
    }
}
