//! Render pass instances: rasterization order, and subpasses, which only dependencies order.

use smallvec::SmallVec;
use vk_barrier::rules::ids;
use vk_barrier::step::{STAGELESS, Scopes};

use super::barriers::Crossing;
use super::links::Reach;
use super::{Host, Link, Links, Machine, Now, Past, View};
use crate::model::{BarrierOp, Dependency, Order, Pass, Tape};

/// The render pass instance of a lane. A position of 0 is none.
#[derive(Default)]
pub(super) struct Active {
    start: u64,
    subpass: u64,
    is_object: bool,
    is_suspended: bool,
    /// The links and the positions of what came before the pass, and then of each subpass so far.
    ended: Vec<(Links, u64, u64)>,
}

impl Active {
    pub fn clear(&mut self) {
        (self.start, self.subpass, self.is_object, self.is_suspended) = (0, 0, false, false);
    }

    /// Where the subpass of a render pass object began, or 0.
    #[inline]
    pub fn scope(&self) -> u64 {
        if self.is_object { self.subpass } else { 0 }
    }

    /// Whether the pass itself puts an access of this order after `past`.
    #[inline]
    pub fn orders(&self, past: &Past, order: Order, now: Now) -> bool {
        let since = match order {
            Order::None => return false,
            Order::Subpass => self.subpass,
            Order::Pass => self.start,
        };
        past.order != Order::None && past.lane == now.lane && past.at >= since
    }

    pub fn begin_rendering(&mut self, resumes: bool, now: Now) {
        if !(resumes && self.is_suspended) {
            (self.start, self.subpass) = (now.at, now.at);
        }
        (self.is_object, self.is_suspended) = (false, false);
    }

    pub fn end_rendering(&mut self, suspends: bool) {
        self.is_suspended = suspends;
    }

    /// The place from which a dependency looks back.
    fn view<'a>(&'a self, src: Option<usize>, host: &'a Host, now: Now) -> View<'a> {
        let (links, from, until) = &self.ended[src.map_or(0, |subpass| subpass + 1)];
        View {
            lane: now.lane,
            links: &links.all,
            host,
            from: *from,
            until: *until,
            subpass: 0,
            is_wary: false,
        }
    }
}

impl Machine {
    /// Goes into subpass `index`, or past the last one, out of the pass.
    pub(super) fn cross(
        &mut self,
        tape: &Tape,
        pass: &Pass,
        index: usize,
        transitions: &[BarrierOp],
        now: Now,
    ) {
        let (boundary, is_end) = (&pass.boundaries[index], index == pass.subpasses.len());
        let lane = &mut self.lanes[now.lane.0 as usize];
        let active = &mut lane.pass;
        if active.ended.len() <= index {
            active.ended.resize_with(index + 1, Default::default);
        }
        let ended = &mut active.ended[index];
        ended.0.copy_from(&lane.links);
        (ended.1, ended.2) = (if index == 0 { 0 } else { active.subpass }, now.at);
        active.start = if index == 0 { now.at } else { active.start };
        (active.subpass, active.is_object, active.is_suspended) = (now.at, !is_end, false);

        lane.links.copy_from(&active.ended[0].0);
        let scoped = active.ended[1..=index]
            .iter()
            .flat_map(|ended| &ended.0.all)
            .filter(|link| is_end && link.reach == Reach::Subpass);
        // Even one that held back all of its subpass holds back no later transition.
        let ended = |link: &Link| Link {
            reach: Reach::Ended,
            scopes: Scopes { holds: link.scopes.holds.without(STAGELESS), ..link.scopes },
            ..*link
        };
        scoped.for_each(|link| lane.links.add(ended(link)));
        for Dependency { src, masks, .. } in &boundary.dependencies {
            let (links, from, until) = &active.ended[src.map_or(0, |subpass| subpass + 1)];
            let reach = if is_end { Reach::All } else { Reach::Subpass };
            let gate = Link {
                lane: now.lane,
                from: *from,
                until: *until,
                scopes: masks.scopes,
                reach,
                is_loose: false,
                is_widened: false,
            };
            lane.links.import(links, &gate, &self.host);
        }

        let layout_id = if pass.is_original { ids::INITIAL_LAYOUT } else { ids::INITIAL_LAYOUT_2 };
        for op in transitions {
            let Some((place, (resource, slot))) =
                op.place.and_then(|place| Some((place, self.state(tape, place.resource)?)))
            else {
                continue;
            };
            let Self { memory, lanes, host, faults, .. } = self;
            let (lane, transition) =
                (&lanes[now.lane.0 as usize], &boundary.transitions[op.transition]);
            let given = if op.layouts.0 == op.layouts.1 { &[][..] } else { &transition.guards };
            let mut guards: SmallVec<[_; 3]> = given
                .iter()
                .map(|one| (lane.pass.view(one.src, host, now), &one.masks.scopes))
                .collect();
            // An attachment that no subpass uses has no dependency, and nothing is said of its order.
            if guards.is_empty()
                && op.layouts.0 != op.layouts.1
                && pass.users(transition.attachment).next().is_some()
            {
                guards.push((lane.pass.view(index.checked_sub(1), host, now), &Scopes::NONE));
            }
            let afters: SmallVec<[_; 3]> =
                transition.afters.iter().map(|one| &one.masks.scopes).collect();
            let subpass = lane.pass.scope();
            let crossing = Crossing {
                op,
                resource,
                guards: &guards,
                afters: &afters,
                layout_id,
                family: lane.family,
                subpass,
                now,
            };
            memory.update(slot, place.span, host, |span, piece| {
                crossing.apply(span, piece, faults);
                if guards.is_empty() && op.layouts.0 != op.layouts.1 {
                    piece.clear();
                }
            });
        }
    }
}
