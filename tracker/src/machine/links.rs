//! What the barriers and semaphores so far have ordered before the next command of a lane.

use vk_barrier::rules::{Accesses, Stages, Touches};
use vk_barrier::step::{STAGELESS, Scopes, Trail};

use super::LaneId;

/// Beyond this many links, those of old subpasses are taken to cover earlier commands too.
const MAX_EXACT: usize = 32;
/// In a scope: the batch itself, whose signals follow its waits whatever their stages.
const BATCH: Stages = Stages::BOTTOM_OF_PIPE;
const ANY: Accesses = Accesses::MEMORY_READ.union(Accesses::MEMORY_WRITE);
const ON_DEVICE: Touches = Touches::of(Stages::ALL_COMMANDS, ANY);

/// A barrier and all that has chained on from it, which together act as one barrier.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Link {
    /// Its first scopes have the steps of this lane from one position until another.
    pub lane: LaneId,
    pub from: u64,
    pub until: u64,
    pub scopes: Scopes,
    pub reach: Reach,
    /// Whether it has come through a subpass, and so reveals only at the stages that it holds back.
    pub is_loose: bool,
    /// Whether its first scopes were widened to save memory, so that no written barrier trusts it.
    pub is_widened: bool,
}

/// Which later commands are in its second scopes, from the fewest to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// Those of a subpass that has ended. It still chains with a barrier on all earlier commands.
    Ended,
    Subpass,
    All,
}

/// No link in it is implied by a newer one.
#[derive(Debug, Clone, Default)]
pub(crate) struct Links {
    pub all: Vec<Link>,
    tidy_at: usize,
}

/// What the host has waited for.
#[derive(Default)]
pub(crate) struct Host {
    /// For each lane, the position before which everything has finished.
    done: Vec<u64>,
    /// Where only some stages are known to have.
    pub links: Links,
}

impl Link {
    /// Everything on `lane` before `until`.
    pub fn everything(lane: LaneId, until: u64) -> Self {
        Self::signal(lane, until, Stages::ALL_COMMANDS)
    }

    /// The first half of a semaphore or fence.
    pub fn signal(lane: LaneId, until: u64, stages: Stages) -> Self {
        let mut scopes = Scopes::new((stages, Accesses::EMPTY), (Stages::EMPTY, Accesses::EMPTY));
        (scopes.waits, scopes.holds) = (scopes.waits | BATCH, BATCH);
        Self { lane, from: 0, until, scopes, reach: Reach::All, is_loose: false, is_widened: false }
    }

    /// What `self` gains by chaining into `gate`, as a link.
    #[inline]
    fn then(&self, gate: &Self) -> Option<Self> {
        let chains = self.scopes.holds.intersects(gate.scopes.waits)
            && (self.reach != Reach::Ended || gate.from == 0);
        chains.then(|| {
            let Scopes { holds, reveals, .. } = gate.scopes;
            // What was made visible to a subpass stays so for what is ordered after that.
            let is_loose = self.is_loose || self.reach != Reach::All;
            let reveals = if is_loose { reveals.union(self.scopes.reveals) } else { reveals };
            Self {
                scopes: Scopes { holds, reveals, ..self.scopes },
                reach: gate.reach,
                is_loose,
                ..*self
            }
        })
    }

    #[inline]
    fn implies(&self, other: &Self) -> bool {
        let (own, others) = (&self.scopes, &other.scopes);
        others.waits.within(own.waits)
            && others.holds.within(own.holds)
            && (self.lane == other.lane && self.from <= other.from && self.until >= other.until)
            && self.reach >= other.reach
            && others.flushes.within(own.flushes)
            && others.reveals.within(own.reveals)
    }
}

impl Links {
    pub fn of<'a>(links: impl IntoIterator<Item = &'a Link>) -> Self {
        Self { all: links.into_iter().copied().collect(), tidy_at: 0 }
    }

    pub fn clear(&mut self) {
        self.all.clear();
        self.tidy_at = 0;
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.all.clone_from(&other.all);
        self.tidy_at = other.tidy_at;
    }

    /// Adds the barriers of one command, which do not chain with each other.
    #[inline]
    pub fn chain(&mut self, gates: &[Link], host: &Host) {
        for index in 0..self.all.len() {
            let holds = self.all[index].scopes.holds;
            for gate in gates.iter().filter(|gate| holds.intersects(gate.scopes.waits)) {
                let link = &mut self.all[index];
                if link.reach != gate.reach {
                    let gain = link.then(gate);
                    self.all.extend(gain);
                    continue;
                }

                link.scopes.holds = link.scopes.holds | gate.scopes.holds;
                link.scopes.reveals = link.scopes.reveals.union(gate.scopes.reveals);
            }
        }
        gates.iter().for_each(|gate| self.add(*gate));
        self.tidy(host);
    }

    /// Adds a dependency whose first scopes had `source` before them.
    pub fn import(&mut self, source: &Self, gate: &Link, host: &Host) {
        source.all.iter().filter_map(|link| link.then(gate)).for_each(|link| self.add(link));
        self.add(*gate);
        self.tidy(host);
    }

    /// What a semaphore or a fence carries. It makes every write available that it comes after.
    pub fn signal(&self, gate: &Link, host: &Host) -> Self {
        let mut carried = Self::default();
        for mut link in self.all.iter().filter_map(|link| link.then(gate)).chain([*gate]) {
            link.scopes.flushes =
                Touches::of(link.scopes.waits.without(Stages::GROUPS), Accesses::MEMORY_WRITE);
            (link.scopes.reveals, link.is_loose) = (Touches::EMPTY, false);
            if !host.has_passed(&link) {
                carried.add(link);
            }
        }
        carried
    }

    /// Waits for what a semaphore carries. That is visible at the stages that wait, and no others.
    pub fn wait(&mut self, carried: &Self, stages: Stages, host: &Host) {
        let holds =
            Scopes::new((Stages::EMPTY, Accesses::EMPTY), (stages, Accesses::EMPTY)).holds | BATCH;
        let reveals = revealed(holds);
        for link in &carried.all {
            self.add(Link { scopes: Scopes { holds, reveals, ..link.scopes }, ..*link });
        }
        self.tidy(host);
    }

    #[inline]
    pub fn add(&mut self, link: Link) {
        if link.scopes.waits.is_empty() || link.scopes.holds.is_empty() {
            return;
        }
        let mut index = 0;
        while let Some(old) = self.all.get(index) {
            if old.until >= link.until && old.implies(&link) {
                return;
            }
            if link.implies(old) { _ = self.all.remove(index) } else { index += 1 }
        }
        self.all.push(link);
    }

    /// Chaining lets newer links catch up with older ones, which then go.
    #[inline]
    fn tidy(&mut self, host: &Host) {
        if self.all.len() < self.tidy_at.max(8) {
            return;
        }
        self.all.retain(|link| !host.has_passed(link));
        self.drop_implied();
        let old = self.all.len().saturating_sub(MAX_EXACT);
        for link in self.all[..old].iter_mut().filter(|link| link.from != 0) {
            (link.from, link.is_widened) = (0, true);
        }
        if old > 0 {
            self.drop_implied();
        }
        self.tidy_at = self.all.len() * 3 / 2;
    }

    fn drop_implied(&mut self) {
        for index in (0..self.all.len()).rev() {
            let link = self.all[index];
            if self
                .all
                .iter()
                .enumerate()
                .any(|(other, wider)| other != index && wider.implies(&link))
            {
                self.all.remove(index);
            }
        }
    }
}

impl Host {
    /// What holds of an access that the host has waited for. A later submission sees all of it.
    pub const FINISHED: Trail = {
        let all = Stages::ALL_COMMANDS.held_back().union(STAGELESS);
        Trail { ordered: all, available: all, visible: ON_DEVICE }
    };

    #[inline]
    pub fn is_done(&self, lane: LaneId, at: u64) -> bool {
        self.done.get(lane.0 as usize).is_some_and(|done| at < *done)
    }

    /// Takes in what a semaphore or a fence carries.
    pub fn wait(&mut self, carried: &Links) {
        let mut partial = Links::default();
        for link in &carried.all {
            if link.from == 0 && link.scopes.waits.intersects(STAGELESS) {
                let lane = link.lane.0 as usize;
                self.done.resize(self.done.len().max(lane + 1), 0);
                self.done[lane] = self.done[lane].max(link.until);
            } else {
                partial.all.push(*link);
            }
        }
        let mut links = std::mem::take(&mut self.links);
        links.wait(&partial, Stages::ALL_COMMANDS, self);
        links.all.retain(|link| !self.has_passed(link));
        self.links = links;
    }

    #[inline]
    pub fn has_passed(&self, link: &Link) -> bool {
        self.is_done(link.lane, link.until.saturating_sub(1))
    }
}

pub(super) fn revealed(holds: Stages) -> Touches {
    if holds.intersects(STAGELESS) {
        ON_DEVICE
    } else {
        Touches::of(holds.without(Stages::HOST), ANY)
    }
}
