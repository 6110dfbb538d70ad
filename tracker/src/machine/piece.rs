//! The state of cells that have one history.

use smallvec::SmallVec;
use vk_barrier::rules::{Layout, Stages, Touch, Touches};
use vk_barrier::step::{Origin, Scopes, Trail};

use super::{Host, LaneId, Now};
use crate::model::{Need, Order, Region, Trace};

/// Accesses to different texels stand side by side. Beyond this many, the oldest is forgotten.
const MAX_PASTS: usize = 32;
/// How many reads at one stage are kept from earlier subpasses, whose dependencies differ.
const MAX_SUBPASS_READS: usize = 4;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Piece {
    pub layout: Held,
    pub owner: Owner,
    pub contents: Contents,
    /// Whether accesses from before the recording can still race with its next one.
    pub is_open: bool,
    /// Whether a write was forgotten that the host may not see yet.
    pub is_stale_on_host: bool,
    /// Whether an access was forgotten that can still race.
    pub is_incomplete: bool,
    pub need: Option<Need>,
    /// Oldest first.
    pub pasts: SmallVec<[Past; 2]>,
    pub marks: SmallVec<[Mark; 2]>,
}

/// What is known of a layout.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Held {
    /// It is whatever it was before the recording.
    Inherited,
    /// With the position of the step that gave it, or 0.
    Known(Layout, u64),
    /// A wrong one was reported, and this is what the program then named.
    Doubted(Layout),
    /// An alias or another API has had the memory.
    Lost,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Owner {
    Unknown,
    /// No queue family has used it yet.
    Nobody,
    Lane(LaneId),
    Released {
        lane: LaneId,
        at: u64,
        families: (u32, u32),
        layouts: (Layout, Layout),
    },
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Contents {
    /// Nothing that is known to be worth keeping.
    Blank,
    Written,
    /// Thrown away by the step at this position.
    Discarded(u64),
}

/// An access that later ones may race with.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Past {
    pub lane: LaneId,
    pub at: u64,
    pub what: What,
    pub order: Order,
    /// Whether it was in a subpass of a render pass object.
    pub is_scoped: bool,
    /// Whether a race with it has been reported, so that no more are.
    pub is_excused: bool,
    /// Whether it was through a descriptor.
    pub is_vague: bool,
    pub region: Region,
    pub trace: &'static Trace,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum What {
    Read,
    Write,
    Transition,
    Transfer,
    /// The read by the presentation engine, which ends with an acquire.
    Presentation,
}

/// A barrier on this piece that came after one of its writes was made available.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Mark {
    /// The position and the trace of the write, and the one touch that this is about, or else all.
    pub write: (u64, &'static Trace),
    pub of: Option<Touch>,
    pub lane: LaneId,
    pub at: u64,
    /// The start of the subpass that it is limited to, or 0.
    pub subpass: u64,
    pub holds: Stages,
    pub reveals: &'static Touches,
}

impl Piece {
    pub fn new(layout: Held, owner: Owner) -> Self {
        let (pasts, marks, is_open) = (SmallVec::new(), SmallVec::new(), layout == Held::Inherited);
        Self {
            layout,
            owner,
            contents: Contents::Blank,
            is_open,
            is_stale_on_host: false,
            is_incomplete: false,
            need: None,
            pasts,
            marks,
        }
    }

    /// `clone_from`, which keeps the memory of the lists.
    #[inline]
    pub fn copy_from(&mut self, other: &Self) {
        (self.layout, self.owner, self.contents, self.need) =
            (other.layout, other.owner, other.contents, other.need);
        (self.is_open, self.is_stale_on_host, self.is_incomplete) =
            (other.is_open, other.is_stale_on_host, other.is_incomplete);
        self.pasts.clear();
        self.pasts.extend_from_slice(&other.pasts);
        self.marks.clear();
        self.marks.extend_from_slice(&other.marks);
    }

    /// Drops the accesses that a write to `region` at `at` takes the place of.
    #[inline]
    pub fn overwrite(&mut self, region: &Region, at: u64) {
        self.is_incomplete &= *region != Region::WHOLE;
        self.is_open &= *region != Region::WHOLE;
        if *region == Region::WHOLE && self.pasts.last().is_none_or(|last| last.at != at) {
            self.pasts.clear();
            return self.marks.clear();
        }
        self.forget(|past| {
            past.region.within(region) && (past.at != at || past.what == What::Read)
        });
    }

    /// `subpass` is where the subpass of a render pass object began, or 0.
    #[inline]
    pub fn add(&mut self, new: Past, subpass: u64) {
        if new.what == What::Read && self.pasts.iter().any(|old| old.what == What::Read) {
            // Whatever orders a read also orders the earlier ones at its stage, but for a
            // dependency from one subpass.
            let is_like = |old: &Past| {
                old.what == What::Read
                    && old.lane == new.lane
                    && old.is_excused >= new.is_excused
                    && old.is_vague >= new.is_vague
                    && old.trace.reads.within(new.trace.reads)
                    && old.region.within(&new.region)
            };
            let mut spare = self
                .pasts
                .iter()
                .filter(|old| is_like(old) && old.at < subpass)
                .count()
                .saturating_sub(MAX_SUBPASS_READS);
            self.pasts.retain(|old| {
                let goes = is_like(old) && (old.at >= subpass || spare > 0);
                spare -= usize::from(goes && old.at < subpass);
                !goes
            });
        }
        if self.pasts.len() == MAX_PASTS {
            let oldest = self.pasts[0];
            self.forget(|past| *past == oldest);
            self.is_incomplete = true;
        }
        self.pasts.push(new);
    }

    /// A transition or transfer takes the place of all that came before.
    #[inline]
    pub fn rewrite(&mut self, what: What, now: Now) {
        self.clear();
        self.pasts.push(Past::bare(what, now));
    }

    #[inline]
    pub fn clear(&mut self) {
        self.pasts.clear();
        self.marks.clear();
        (self.is_open, self.is_incomplete) = (false, false);
    }

    #[inline]
    pub fn mark(&mut self, new: Mark) {
        let implies = |old: &Mark| {
            (old.write, old.lane) == (new.write, new.lane)
                && (old.subpass == 0 || old.subpass == new.subpass)
                && new.holds.within(old.holds)
                && (old.of.is_none() || old.of == new.of)
                && new.reveals.within(*old.reveals)
        };
        if !self.marks.iter().any(implies) {
            // Only chains still go through the mark of a subpass that has ended.
            if self.marks.len() >= MAX_PASTS && new.subpass != 0 {
                self.marks.iter_mut().for_each(|old| old.subpass = 0);
                self.is_incomplete = true;
            }
            self.marks.push(new);
        }
    }

    /// Drops what the host has waited for.
    pub fn retire(&mut self, host: &Host) {
        let is_done = |past: &Past| host.is_done(past.lane, past.at);
        self.is_stale_on_host |= self.pasts.iter().any(|past| is_done(past) && past.writes());
        self.forget(is_done);
        if let (Held::Known(_, at), true) = (&mut self.layout, self.pasts.is_empty()) {
            *at = 0;
        }
    }

    #[inline]
    fn forget(&mut self, goes: impl Fn(&Past) -> bool) {
        self.pasts.retain(|past| !goes(past));
        let pasts = &self.pasts;
        self.marks.retain(|mark| pasts.iter().any(|past| (past.at, past.trace) == mark.write));
    }
}

impl Past {
    /// One that has no stage.
    #[inline]
    pub fn bare(what: What, now: Now) -> Self {
        Self {
            lane: now.lane,
            at: now.at,
            what,
            order: Order::None,
            is_scoped: false,
            is_excused: false,
            is_vague: false,
            region: Region::WHOLE,
            trace: Trace::stageless(what == What::Presentation),
        }
    }

    #[inline]
    pub fn writes(&self) -> bool {
        !matches!(self.what, What::Read | What::Presentation)
    }

    #[inline]
    pub fn is_rewrite(&self) -> bool {
        matches!(self.what, What::Transition | What::Transfer)
    }

    /// Its writes, and then with `reads`, the stages at which it reads.
    #[inline]
    pub fn origins(&self, reads: bool) -> impl Iterator<Item = Origin> + use<> {
        let (mut writes, mut is_rewrite) = (self.trace.writes, self.is_rewrite());
        let (mut has_writes, mut stages) =
            (self.what == What::Write, if reads { self.trace.reads } else { Stages::EMPTY }.bits());
        std::iter::from_fn(move || {
            if std::mem::take(&mut is_rewrite) {
                return Some(Origin::Rewrite);
            }
            let write = has_writes.then(|| writes.pop()).flatten();
            has_writes = write.is_some();
            write.map(Origin::Write).or_else(|| stages.next().map(Origin::Read))
        })
    }
}

impl Mark {
    #[inline]
    pub fn new(
        write: &Past,
        of: Option<Touch>,
        scopes: &'static Scopes,
        now: Now,
        subpass: u64,
    ) -> Self {
        Self {
            write: (write.at, write.trace),
            of,
            lane: now.lane,
            at: now.at,
            subpass,
            holds: scopes.holds,
            reveals: &scopes.reveals,
        }
    }

    /// The mark that a transition or transfer has from its own barrier.
    #[inline]
    pub fn of_rewrite(scopes: &'static Scopes, now: Now, subpass: u64) -> Self {
        Self {
            holds: Trail::of_rewrite(scopes).available,
            ..Self::new(&Past::bare(What::Transition, now), None, scopes, now, subpass)
        }
    }

    #[inline]
    pub fn is_about(&self, past: &Past, origin: Origin) -> bool {
        self.write == (past.at, past.trace)
            && match origin {
                Origin::Write(touch) => self.of.is_none_or(|own| own == touch),
                Origin::Rewrite => true,
                Origin::Read(_) => false,
            }
    }

    #[inline]
    pub fn trail(&self) -> Trail {
        Trail { ordered: self.holds, available: self.holds, visible: *self.reveals }
    }
}
