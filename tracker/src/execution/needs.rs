//! What prepared uses need: joined for one command, and noted for the command buffers before.

use vk_barrier::Expansion;
use vk_barrier::rules::{Layout, Stages};
use vk_barrier::step::first_sync_scope;

use super::chains::Reach;
use super::queues::Execution;
use super::state::{KnownLayout, State, StateQuery};
use crate::model::{
    Axis, Dependency, Error, Layouts, Moment, Need, Part, Position, QueueId, Region, RegionMap,
    Resource, Sides, Slot, Tape,
};

/// The needs of one command. Once they are joined, no two share a byte or a subresource.
#[derive(Default)]
pub(crate) struct Needs {
    pub(super) all: Vec<Entry>,
    /// These two are kept for their memory.
    joined: Vec<Entry>,
    pieces: RegionMap<Option<Need>>,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub slot: Slot,
    /// Whole subresources, since those are what a barrier can name.
    pub part: Part,
    pub need: Need,
    /// Whether it gives way to a need for another layout.
    is_optional: bool,
}

impl Needs {
    #[inline]
    pub fn clear(&mut self) {
        self.all.clear();
    }

    #[inline]
    pub fn add(&mut self, execution: &Execution, tape: &Tape, part: &Part, need: Need) {
        let Some(slot) = execution.ledger.memory.slot(tape, part.resource) else { return };
        let mut entry = Entry { slot, part: *part, need, is_optional: false };
        if let Some(image) = tape[part.resource].image() {
            entry.part.region = image.subresources.around(&part.region);
            // Joint aspects move together, and one that is not named keeps its contents.
            entry.need.discards &=
                entry.part.region.along(Axis::Aspect) == part.region.along(Axis::Aspect);
        }
        self.all.push(entry);
    }

    /// Lets the needs so far give way to later ones for another layout.
    pub fn make_optional(&mut self) {
        self.all.iter_mut().for_each(|entry| entry.is_optional = true);
    }

    /// The first resource that has a need.
    pub fn first(&self) -> Option<&Part> {
        self.all.first().map(|entry| &entry.part)
    }

    #[inline]
    pub fn join(&mut self, tape: &Tape) -> Result<(), Error> {
        if let [one, other] = &self.all[..]
            && one.slot != other.slot
        {
            return Ok(());
        }
        self.all.sort_unstable_by_key(|entry| (entry.slot, entry.is_optional));
        if self.all.windows(2).all(|pair| pair[0].slot != pair[1].slot) {
            return Ok(());
        }
        self.joined.clear();
        for same in self.all.chunk_by(|one, other| one.slot == other.slot) {
            let first = same[0];
            self.pieces.fill(&None);
            same.iter().try_for_each(|entry| {
                lay_over(&mut self.pieces, entry, &tape[first.part.resource])
            })?;
            self.pieces.for_each(&Region::ALL, |region, need| {
                let part = Part { region: *region, ..first.part };
                self.joined.extend(need.map(|need| Entry { part, need, ..first }));
            });
        }
        std::mem::swap(&mut self.all, &mut self.joined);
        Ok(())
    }
}

fn lay_over(
    pieces: &mut RegionMap<Option<Need>>,
    entry: &Entry,
    resource: &Resource,
) -> Result<(), Error> {
    let Entry { part: Part { region, .. }, need: new, .. } = entry;
    let conflicts = |own: &Region, old: &Option<Need>| {
        old.is_some_and(|old| {
            ![old.layout, new.layout].contains(&Layout::UNDEFINED)
                && !resource.same_layout(old.layout, new.layout, &own.intersection(region))
        })
    };
    let mut has_conflict = false;
    pieces.for_each(region, |own, old| has_conflict |= conflicts(own, old));
    if has_conflict {
        return if entry.is_optional { Ok(()) } else { Err(Error::TwoLayouts(resource.name())) };
    }
    pieces.update(
        region,
        || None,
        |_, old| {
            *old = Some(old.map_or(*new, |old| old.and(*new)));
            false
        },
    );
    Ok(())
}

impl Execution {
    /// Notes that a transition has been written into the recording. The accesses from before the
    /// recording must come before the stages that it waits for.
    pub(super) fn note_transition(
        &mut self,
        tape: &Tape,
        part: &Part,
        sides: Sides,
        layouts: Layouts,
    ) {
        let Some(mut target) = self.ledger.target(tape, part, LOCAL) else { return };
        let after = Some(sides.src.0).filter(|stages| !stages.is_empty());
        target.update_states(
            || None,
            |piece| {
                let state = &mut *piece.state;
                let mut need = Need::of_transition(after.unwrap_or(Stages::ALL_COMMANDS));
                need.discards = layouts.discards();
                need.awaited = first_sync_scope(sides.src.0);
                if !std::mem::take(&mut state.is_open) {
                    need.transition_after = Stages::EMPTY;
                    need.awaited = Stages::from_raw(!0);
                    if state.layout != KnownLayout::Inherited {
                        return;
                    }
                }
                if state.layout == KnownLayout::Inherited {
                    need.layout = layouts.old;
                    state.layout = KnownLayout::Known(layouts.old, None);
                }
                add_need(state, need);
            },
        );
    }

    /// Notes what a command asks of the accesses before the recording. `written` has the masks of
    /// the barriers that have been written for it.
    #[inline]
    pub(super) fn note_need(
        &mut self,
        tape: &Tape,
        entry: &Entry,
        written: impl Iterator<Item = Sides>,
    ) {
        if let Some(whole) = self.ledger.memory.whole(entry.slot) {
            if whole.is_written() {
                return;
            } else if entry.part.region.is_all() {
                let need =
                    Need { awaited: self.awaited_before(&entry.need, written), ..entry.need };
                let whole = self.ledger.memory.whole_mut(entry.slot).into_iter();
                return whole.for_each(|one| one.need = Some(need.after(one.need, one.is_used())));
            }
            self.ledger.memory.expand(entry.slot);
        }
        let states = &self.ledger.memory[entry.slot].states;
        let mut is_undecided = states.is_large();
        if !is_undecided {
            states.for_each(&entry.part.region, |_, state| {
                is_undecided |= state.is_open || state.layout == KnownLayout::Inherited;
            });
        }
        if !is_undecided {
            return;
        }
        let need = Need { awaited: self.awaited_before(&entry.need, written), ..entry.need };
        let Some(mut target) = self.ledger.target(tape, &entry.part, LOCAL) else { return };
        target.update_states(
            || Some(StateQuery::Note(need)),
            |piece| {
                let state = &mut *piece.state;
                let gives_layout =
                    state.layout == KnownLayout::Inherited && need.layout != Layout::UNDEFINED;
                if state.is_open || gives_layout {
                    let layout = if gives_layout { need.layout } else { Layout::UNDEFINED };
                    add_need(state, Need { layout, ..need });
                }
            },
        );
    }

    /// Whether a need is on a whole buffer whose accesses have all finished, and so is met. That
    /// does not make them visible to the host.
    #[inline]
    pub fn is_plainly_met(&self, tape: &Tape, part: &Part, need: &Need, queue: QueueId) -> bool {
        let memory = &self.ledger.memory;
        let whole = memory.slot(tape, part.resource).and_then(|slot| memory.whole(slot));
        need.usage.is_on_queue_alone
            && whole.is_some_and(|whole| {
                whole.is_free_for(queue) && whole.has_finished(&self.queues.host.finished)
            })
    }

    /// Moves what has been noted into the tape.
    pub fn collect_needs(&self, tape: &mut Tape) {
        let memory = &self.ledger.memory;
        let mut needs = std::mem::take(&mut tape.needs);
        for (resource, _) in tape.indexed_resources() {
            // Of twins, the first has the needs of both.
            let Some(slot) = memory.slot(tape, resource).filter(|slot| slot.0 == resource.0) else {
                continue;
            };
            if let Some(whole) = memory.whole(slot) {
                needs.extend(whole.need.map(|need| (Part { resource, region: Region::ALL }, need)));
                continue;
            }
            memory[slot].states.for_each(&Region::ALL, |region, state| {
                let Some(need) = state.need else { return };
                let mut region = *region;
                while let Some((last, last_need)) = needs.last()
                    && last.resource == resource
                    && *last_need == need
                    && let Some(both) = last.region.joined(&region)
                {
                    needs.pop();
                    region = both;
                }
                needs.push((Part { resource, region }, need));
            });
        }
        tape.needs = needs;
    }

    /// The stages whose earlier reads the recording's own barriers order before the need's writes.
    #[inline]
    fn awaited_before(&self, need: &Need, written: impl Iterator<Item = Sides>) -> Stages {
        if !need.transition_after.is_empty() {
            return need.awaited;
        } else if !need.usage.writes {
            return Stages::from_raw(!0);
        }
        let stages = need.usage.accesses(Expansion::Possible).write_stages;
        let chains = self.queues.chains(QueueId::LOCAL).as_slice().iter();
        let chains =
            chains.filter(|chain| chain.from == Position::START && chain.reach == Reach::All);
        let written = written.map(|sides| &Dependency::of(sides).scopes);
        let holding_back = chains.map(|chain| &chain.scopes).chain(written);
        holding_back
            .filter(|scopes| stages.within(scopes.second_sync))
            .fold(need.awaited, |all, scopes| all | scopes.first_sync)
    }
}

/// Noting a need reports nothing, so its position does not matter.
const LOCAL: Moment = Moment { queue: QueueId::LOCAL, position: Position::START };

#[inline]
fn add_need(state: &mut State, need: Need) {
    state.need = Some(need.after(state.need, state.is_used));
    if state.layout == KnownLayout::Inherited && need.layout != Layout::UNDEFINED {
        state.layout = KnownLayout::Known(need.layout, None);
    }
}
