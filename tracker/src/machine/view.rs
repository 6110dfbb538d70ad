//! What holds of an earlier access, as seen from one place on one lane.

use vk_barrier::rules::{Stages, Touches};
use vk_barrier::step::{Origin, STAGELESS, Scopes, Trail};

use super::links::{Reach, revealed};
use super::piece::Mark;
use super::{Host, LaneId, Link, Past};

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub lane: LaneId,
    pub links: &'a [Link],
    pub host: &'a Host,
    /// What it looks back on: the steps of the lane from one position until another.
    pub from: u64,
    pub until: u64,
    /// Where the subpass of a render pass object began, or 0.
    pub subpass: u64,
    /// Whether a barrier is to be written from what it finds.
    pub is_wary: bool,
}

impl View<'_> {
    /// Whether what holds for a command here is `enough`.
    #[inline]
    pub fn finds(
        &self,
        past: &Past,
        origin: Origin,
        marks: &[Mark],
        enough: impl Fn(&Trail) -> bool,
    ) -> bool {
        enough(&self.gather(past, origin, marks, false, &enough))
    }

    /// Whether a write is visible to some read and available before `stage`, as is enough for a
    /// further write there if that read has come between.
    pub fn is_shown(&self, past: &Past, origin: Origin, marks: &[Mark], stage: Stages) -> bool {
        let is_shown = |trail: &Trail| {
            trail.available.intersects(stage) && !trail.visible.without(Touches::WRITES).is_empty()
        };
        !matches!(origin, Origin::Read(_)) && self.finds(past, origin, marks, is_shown)
    }

    /// All that a barrier here can chain from.
    pub fn trail(&self, past: &Past, origin: Origin, marks: &[Mark]) -> Trail {
        self.gather(past, origin, marks, true, &|_| false)
    }

    /// Whether a barrier here comes after the write has been made available.
    #[inline]
    pub fn makes_available(
        &self,
        past: &Past,
        origin: Origin,
        marks: &[Mark],
        barrier: &Scopes,
    ) -> bool {
        let own = self.origin(past, origin);
        let is_met = |trail: &Trail| trail.meets(own, barrier).1;
        is_met(&Trail::NONE) || is_met(&self.gather(past, origin, marks, true, &is_met))
    }

    /// Whether a transition or transfer in a barrier here is safe after it.
    #[inline]
    pub fn allows_rewrite(
        &self,
        past: &Past,
        origin: Origin,
        marks: &[Mark],
        barrier: &Scopes,
    ) -> bool {
        let own = self.origin(past, origin);
        let allows = |trail: &Trail| trail.allows_rewrite(own, barrier);
        allows(&Trail::NONE) || allows(&self.gather(past, origin, marks, true, &allows))
    }

    /// Those of `later` that race with it.
    #[inline]
    pub fn exposed(&self, past: &Past, origin: Origin, marks: &[Mark], later: Touches) -> Touches {
        self.gather(past, origin, marks, false, &|trail| trail.exposed(origin, later).is_empty())
            .exposed(origin, later)
    }

    #[inline]
    fn origin(&self, past: &Past, origin: Origin) -> Origin {
        if past.lane == self.lane && (self.from..self.until).contains(&past.at) {
            origin
        } else {
            out_of_scope(origin)
        }
    }

    /// The trail, or as much of it as is `enough`. What only chains counts with `for_barrier`.
    #[inline]
    fn gather(
        &self,
        past: &Past,
        origin: Origin,
        marks: &[Mark],
        for_barrier: bool,
        enough: &impl Fn(&Trail) -> bool,
    ) -> Trail {
        let mut trail =
            if self.host.is_done(past.lane, past.at) { Host::FINISHED } else { Trail::NONE };
        let marks = marks.iter().filter(|mark| mark.is_about(past, origin));
        for mark in marks.clone().filter(|mark| mark.lane == self.lane && mark.at < self.until) {
            if mark.subpass == 0
                || if for_barrier { mark.at >= self.from } else { mark.subpass == self.subpass }
            {
                trail = trail.union(&mark.trail());
            } else if origin == Origin::Rewrite {
                trail.available = trail.available | STAGELESS;
            }
        }
        if enough(&trail) {
            return trail;
        }
        for link in self.links.iter().rev().chain(&self.host.links.all) {
            if link.until <= past.at
                || link.is_widened && self.is_wary
                || link.reach == Reach::Ended && !(for_barrier && self.from == 0)
            {
                continue;
            }
            let before = marks.clone().filter(|mark| {
                mark.lane == link.lane
                    && mark.at < link.until
                    && (mark.subpass == 0 || mark.at >= link.from)
            });
            let holds = before.fold(Stages::EMPTY, |all, mark| all | mark.holds);
            let own = if link.lane == past.lane && link.from <= past.at {
                origin
            } else {
                out_of_scope(origin)
            };
            let mut gain =
                Trail { ordered: holds, available: holds, ..Trail::NONE }.step(own, &link.scopes);
            if !gain.ordered.is_empty() {
                if link.is_loose {
                    gain.visible = gain.visible.intersection(revealed(gain.ordered));
                }
                trail = trail.union(&gain);
                if enough(&trail) {
                    break;
                }
            }
        }
        trail
    }
}

/// An origin of the same kind that no first scope has, so that only a chain reaches it.
#[inline]
fn out_of_scope(origin: Origin) -> Origin {
    match origin {
        Origin::Read(_) => Origin::Read(Stages::EMPTY),
        _ => Origin::Rewrite,
    }
}
