//! The writer: asks what each need races with, and plans the barriers that supply what is missing.

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Layout, Stages};
use vk_barrier::step::{STAGELESS, Scopes};

use super::fault::Sources;
use super::hazard::{Coming, Hazard, Later, Purpose, Question};
use super::needs::{Entry, Needs};
use super::queues::{Execution, Queues};
use super::state::{Contents, KnownLayout, NamedLayout, Owner, State, StateQuery};
use super::target::Ledger;
use crate::model::{
    AllocationId, Answer, BarrierOp, Dependency, Families, HOST_ACCESSES, Layouts, Masks, Moment,
    NO_MASKS, Need, Part, QueueId, Region, Resource, Sides, Slot, Tape, Tiling, Usage,
};

const ALL_WRITES: Masks = (Stages::ALL_COMMANDS, Accesses::MEMORY_WRITE);
const ALL_ACCESSES: Masks =
    (Stages::ALL_COMMANDS, Accesses::MEMORY_READ.union(Accesses::MEMORY_WRITE));

/// A barrier that is to be written.
#[derive(Clone, Copy)]
pub(crate) struct Planned {
    /// `None` is all memory.
    pub part: Option<Part>,
    pub sides: Sides,
    pub layouts: Layouts,
    pub families: Families,
    /// The queue of another family that must release the part first, with the source masks.
    pub release_on: Option<QueueId>,
}

/// Gives the layout that a region of an image has on the device now, if that is known.
pub(crate) type DeviceLayout<'a> = &'a dyn Fn(&Resource, &Region) -> Option<Layout>;

/// Plans for one need.
struct Planner<'a> {
    ledger: &'a mut Ledger,
    queues: &'a Queues,
    resource: &'a Resource,
    entry: &'a Entry,
    now: Moment,
    plan: &'a mut Vec<Planned>,
}

/// What must change about a state before it meets a need.
#[derive(Clone, Copy)]
struct Change {
    layouts: Layouts,
    release_on: Option<QueueId>,
}

impl Execution {
    /// Puts the barriers that `needs` ask for into `plan`. It changes no state.
    #[inline]
    pub fn plan(
        &mut self,
        tape: &Tape,
        needs: &Needs,
        (now, device_layout): (Moment, DeviceLayout<'_>),
        plan: &mut Vec<Planned>,
    ) {
        plan.clear();
        for entry in &needs.all {
            let resource = &tape[entry.part.resource];
            let Self { ledger, queues, .. } = self;
            Planner { ledger, queues, resource, entry, now, plan }.plan(device_layout);
        }
        if plan.len() > 1 && plan.iter().any(Planned::only_orders) {
            self.drop_implied(tape, now, plan);
        }
    }

    /// Every barrier of a call orders all commands, so one that only orders may add nothing.
    fn drop_implied(&mut self, tape: &Tape, now: Moment, plan: &mut Vec<Planned>) {
        let mut kept = SmallVec::<[&Scopes; 16]>::new();
        let keep = |kept: &mut SmallVec<[_; 16]>, planned: &Planned| {
            let new = Dependency::of(planned.sides).order;
            kept.extend((!kept.contains(&new)).then_some(new));
        };
        for planned in plan.iter().filter(|one| !one.only_orders() && one.release_on.is_none()) {
            keep(&mut kept, planned);
        }
        plan.retain(|planned| {
            if !planned.only_orders() {
                return true;
            } else if self.is_implied(tape, now, planned, &kept) {
                return false;
            }
            keep(&mut kept, planned);
            true
        });
    }

    /// Whether `others` order all that `planned` would, by themselves or through earlier barriers.
    fn is_implied(
        &mut self,
        tape: &Tape,
        now: Moment,
        planned: &Planned,
        others: &[&Scopes],
    ) -> bool {
        let own = Dependency::of(planned.sides).order;
        let holding_back = others.iter().filter(|one| own.second_sync.within(one.second_sync));
        let awaited = holding_back.fold(Stages::EMPTY, |all, one| all | one.first_sync);
        if own.first_sync.within(awaited) {
            return true;
        } else if awaited.is_empty() || own.second_sync.intersects(STAGELESS) {
            return false;
        }
        let Ledger { memory, hazards, .. } = &mut self.ledger;
        let Some(part) = &planned.part else { return false };
        let Some(slot) = memory.slot(tape, part.resource) else { return false };
        let stages = vk::PipelineStageFlags2::from_raw(planned.sides.dst.0.raw());
        let any_write = Usage::of(Use::new(stages, vk::AccessFlags2::MEMORY_WRITE));
        let question = Question {
            slot,
            region: &part.region,
            vantage: &self.queues.vantage(now),
            later: Later::Access(Coming::plain(any_write)),
            purpose: Purpose::Barrier { transition_after: Stages::EMPTY, awaited },
        };
        memory.find_hazards(&question, hazards);
        hazards.is_empty()
    }

    /// Lets the transitions before a recording hold back the aliases that it uses. A transition
    /// writes their bytes too, and the recording's own barriers were written without knowing of it.
    pub fn hold_back_aliases(&self, tape: &Tape, needs: &Needs, plan: &mut [Planned]) {
        let memory = &self.ledger.memory;
        let mut needed = FxHashMap::<AllocationId, Sides>::default();
        for entry in &needs.all {
            let Some(binding) = memory.binding(entry.slot) else { continue };
            let (stages, accesses) = entry.need.destination();
            let dst = (stages.without(Stages::HOST), accesses.without(HOST_ACCESSES));
            let all = needed.entry(binding.allocation).or_insert(Sides::NONE);
            *all = all.union(Sides { dst, ..Sides::NONE });
        }
        for planned in plan.iter_mut().filter(|one| one.writes()) {
            let slot = planned.part.and_then(|part| memory.slot(tape, part.resource));
            let binding = slot.and_then(|slot| memory.binding(slot));
            if let Some(all) = binding.and_then(|binding| needed.get(&binding.allocation)) {
                planned.sides = planned.sides.union(*all);
            }
        }
    }

    /// Plans the acquires for what the program has released to this family and `needs` now.
    pub fn plan_acquires(&self, needs: &Needs, family: u32, plan: &mut Vec<Planned>) {
        plan.clear();
        let memory = &self.ledger.memory;
        for entry in
            needs.all.iter().filter(|one| self.has_releases && memory.whole(one.slot).is_none())
        {
            memory[entry.slot].states.for_each(&entry.part.region, |region, state| {
                let part = Some(Part { region: *region, ..entry.part });
                if let Owner::Released { families, layouts, .. } = state.owner
                    && families.dst == family
                    && plan.iter().all(|other| other.part != part)
                {
                    let sides = Sides { src: NO_MASKS, dst: ALL_ACCESSES };
                    let kept = Layouts::staying(state.layout.get().unwrap_or(Layout::UNDEFINED));
                    let layouts = if layouts.is_transition() { layouts } else { kept };
                    plan.push(Planned { part, sides, layouts, families, release_on: None });
                }
            });
        }
    }

    /// Calls `take` for each layout transition or ownership transfer that a need would get before its
    /// recording, with the queue that would release.
    pub fn foresee_changes(
        &mut self,
        tape: &Tape,
        part: &Part,
        need: &Need,
        queue: QueueId,
        mut take: impl FnMut(Option<QueueId>),
    ) {
        let memory = &mut self.ledger.memory;
        let Some(slot) = memory.slot(tape, part.resource) else { return };
        if memory.whole(slot).is_some_and(|whole| !whole.is_used() || whole.is_free_for(queue)) {
            return;
        }
        memory.expand(slot);
        memory[slot].states.for_each(&part.region, |own, state| {
            let piece = (&tape[part.resource], &own.intersection(&part.region));
            if let Some(change) = Change::needed(state, need, piece, (&self.queues, queue)) {
                take(change.release_on);
            }
        });
    }

    /// In a recording, notes what `needs` ask of earlier command buffers once `plan` is written.
    #[inline]
    pub fn note_needs(&mut self, tape: &Tape, needs: &Needs, plan: &[Planned]) {
        for planned in plan.iter().filter(|one| one.layouts.is_transition()) {
            if let Some(part) = &planned.part {
                self.note_transition(tape, part, planned.sides, planned.layouts);
            }
        }
        // Leaving some out only makes a need ask for more.
        let written = plan.iter().take(8).map(|one| one.sides);
        needs.all.iter().for_each(|entry| self.note_need(tape, entry, written.clone()));
    }
}

impl Planner<'_> {
    #[inline]
    fn plan(&mut self, device_layout: DeviceLayout<'_>) {
        let Entry { slot, part: Part { region, .. }, .. } = *self.entry;
        match self.ledger.memory.whole(slot) {
            Some(whole) if !whole.is_used() => {}
            Some(whole) if whole.is_free_for(self.now.queue) => self.plan_dependency(region),
            _ => self.plan_pieces(device_layout),
        }
    }

    /// For a resource whose pieces may differ in their layouts and owners.
    #[inline(never)]
    fn plan_pieces(&mut self, device_layout: DeviceLayout<'_>) {
        let Entry { slot, part: Part { region, .. }, need, .. } = *self.entry;
        self.ledger.memory.expand(slot);
        self.ledger.memory.tidy(slot, &self.queues.host.finished);
        let is_overwritten = self.has_alias_in_recording();
        let Self { queues, resource, now, .. } = *self;
        let change = |region: &Region, state: &State| {
            let layout = match state.layout {
                KnownLayout::Inherited if is_overwritten => {
                    KnownLayout::Known(Layout::UNDEFINED, None)
                }
                // A use that named no layout has come first, so the transition must stand here.
                // The barriers before the recording will see to it that the old layout is right.
                KnownLayout::Inherited if state.is_used && need.layout != Layout::UNDEFINED => {
                    let known =
                        device_layout(resource, region).filter(|one| *one != Layout::UNDEFINED);
                    KnownLayout::Known(known.unwrap_or(Layout::GENERAL), None)
                }
                layout => layout,
            };
            Change::needed(
                &State { layout, ..*state },
                &need,
                (resource, region),
                (queues, now.queue),
            )
        };
        let states = &mut self.ledger.memory[slot].states;
        let key = || StateQuery::Plan(need, NamedLayout::new(need.layout, &region), now.queue);
        let mut has_changes = false;
        states.visit(&region, key, |own, state| {
            has_changes |= change(&own.intersection(&region), state).is_some();
            if has_changes || state.layout == KnownLayout::Inherited {
                Answer::Open
            } else {
                Answer::Settled
            }
        });
        if !has_changes {
            return self.plan_dependency(region);
        }
        let mut pieces = SmallVec::<[_; 32]>::new();
        states.for_each(&region, |own, state| {
            let piece = own.intersection(&region);
            pieces.push((piece, change(&piece, state)));
        });
        for (piece, change) in pieces {
            match change {
                Some(change) => self.plan_change(piece, change),
                None => self.plan_dependency(piece),
            }
        }
    }

    /// Whether the recording has used an alias of an image, whose contents are therefore gone. Its
    /// transition then cannot go before the recording.
    #[inline]
    fn has_alias_in_recording(&self) -> bool {
        let memory = &self.ledger.memory;
        let Entry { slot, part, .. } = self.entry;
        memory[*slot].binding.is_some_and(|own| own.tiling == Tiling::Optimal)
            && memory.is_local()
            && !memory.aliases(*slot, &part.region, false).is_empty()
    }

    /// A layout transition, an ownership transfer or both. They write, so all comes before them.
    fn plan_change(&mut self, region: Region, Change { layouts, release_on }: Change) {
        let queue = release_on.unwrap_or(self.now.queue);
        self.ask(region, &Need::of_transition(STAGELESS), queue);
        let src = self.sources(|_| true).map_or(NO_MASKS, |sources| sources.masks);
        let dst = self.entry.need.destination();
        let family = |queue| self.queues.family(queue);
        let families = match release_on.and_then(family).zip(family(self.now.queue)) {
            Some((src, dst)) => Families { src, dst },
            None => Families::IGNORED,
        };
        let part = Some(Part { region, ..self.entry.part });
        self.add(Planned { part, sides: Sides { src, dst }, layouts, families, release_on });
    }

    /// A barrier on the resource for its own earlier accesses, and one on all memory for its aliases'.
    #[inline]
    fn plan_dependency(&mut self, region: Region) {
        let Entry { slot, need, .. } = self.entry;
        self.ask(region, need, self.now.queue);
        if need.usage.as_destination.1.intersects(Accesses::HOST_READ)
            && self.ledger.memory.may_have_forgotten_writes(*slot)
        {
            self.add_dependency(
                None,
                Sources { masks: ALL_WRITES, has_writes: true, latest: self.now.position },
                Layouts::NONE,
            );
        }
        if self.ledger.hazards.is_empty() {
            return;
        }
        if let Some(sources) = self.sources(|other| other != *slot) {
            self.add_dependency(None, sources, Layouts::NONE);
        }
        let Some(sources) = self.sources(|other| other == *slot) else { return };
        let own = self.ledger.hazards.iter().filter(|hazard| hazard.slot == *slot);
        let hull = own.map(|hazard| hazard.region).reduce(|all, one| all.hull(&one));
        let hull = hull.unwrap_or(region);
        match self.resource.image() {
            None => self.add_dependency(Some(hull), sources, Layouts::NONE),
            Some(_) => self.add_image_dependency(self.resource.around(&hull), sources),
        }
    }

    #[inline(never)]
    fn add_image_dependency(&mut self, hull: Region, sources: Sources) {
        let slot = &self.entry.slot;
        if self.ledger.memory[*slot].binding.is_some() {
            // An alias's transition in the same call would leave the image with no layout to name.
            return self.add_dependency(None, sources, Layouts::NONE);
        }
        let mut pieces = SmallVec::<[_; 32]>::new();
        self.ledger.memory[*slot]
            .states
            .for_each(&hull, |piece, state| pieces.push((piece.intersection(&hull), state.layout)));
        for (piece, layout) in pieces {
            // An image barrier must name a layout.
            match layout.get().filter(|layout| *layout != Layout::UNDEFINED) {
                Some(layout) => self.add_dependency(Some(piece), sources, Layouts::staying(layout)),
                None => self.add_dependency(None, sources, Layouts::NONE),
            }
        }
    }

    /// Leaves the hazards of a need in the ledger.
    #[inline]
    fn ask(&mut self, region: Region, need: &Need, queue: QueueId) {
        let question = Question {
            slot: self.entry.slot,
            region: &region,
            vantage: &self.queues.vantage(Moment { queue, ..self.now }),
            later: Later::Access(Coming::plain(need.usage)),
            purpose: Purpose::Barrier {
                transition_after: need.transition_after,
                awaited: need.awaited,
            },
        };
        self.ledger.memory.find_hazards(&question, &mut self.ledger.hazards);
    }

    /// Those of the last answer's hazards that are in some slots. No barrier helps against one that
    /// has no source masks, and the submission will report it.
    #[inline]
    fn sources(&self, has_slot: impl Fn(Slot) -> bool) -> Option<Sources> {
        let hazards = self.ledger.hazards.iter().filter(|hazard| has_slot(hazard.slot));
        hazards.filter_map(Hazard::sources).reduce(Sources::and)
    }

    #[inline]
    fn add_dependency(&mut self, region: Option<Region>, sources: Sources, layouts: Layouts) {
        let (stages, accesses) = self.entry.need.destination();
        // A write after a read needs order alone, and so no access.
        let dst = (stages, if sources.has_writes { accesses } else { Accesses::EMPTY });
        self.add(Planned {
            part: region.map(|region| Part { region, ..self.entry.part }),
            sides: Sides { src: sources.masks, dst },
            layouts,
            families: Families::IGNORED,
            release_on: None,
        });
    }

    /// Joins it to the last barriers where one barrier can stand for them.
    #[inline]
    fn add(&mut self, mut new: Planned) {
        while let Some(both) = self.plan.last().and_then(|last| last.joined(&new)) {
            self.plan.pop();
            new = both;
        }
        self.plan.push(new);
    }
}

impl Change {
    #[inline]
    fn needed(
        state: &State,
        need: &Need,
        (resource, region): (&Resource, &Region),
        (queues, queue): (&Queues, QueueId),
    ) -> Option<Self> {
        let release_on = match state.owner {
            Owner::Queue(owner)
                if owner != queue && queues.family(owner) != queues.family(queue) =>
            {
                let is_needed =
                    resource.is_exclusive && state.contents == Contents::Written && !need.discards;
                is_needed.then_some(owner)
            }
            _ => None,
        };
        let current = state.layout.get();
        let wanted = match need.layout {
            _ if resource.image().is_none() || state.layout == KnownLayout::Inherited => None,
            // An image cannot be accessed in `UNDEFINED`, and would lose at its first transition
            // what was written there.
            Layout::UNDEFINED if current == Some(Layout::UNDEFINED) && !need.allows_undefined => {
                Some(Layout::GENERAL)
            }
            Layout::UNDEFINED => None,
            wanted => Some(wanted),
        };
        let is_new =
            |new: &Layout| current.is_none_or(|old| !resource.same_layout(old, *new, region));
        let old = current.unwrap_or(Layout::UNDEFINED);
        let layouts = match wanted.filter(is_new) {
            Some(new) => Layouts { old: if need.discards { Layout::UNDEFINED } else { old }, new },
            None => Layouts::staying(old),
        };
        (layouts.is_transition() || release_on.is_some()).then_some(Self { layouts, release_on })
    }
}

impl Planned {
    pub fn on_all_memory(sides: Sides) -> Self {
        Self {
            part: None,
            sides,
            layouts: Layouts::NONE,
            families: Families::IGNORED,
            release_on: None,
        }
    }

    /// As a step of a tape has it.
    #[inline]
    pub fn op(&self) -> BarrierOp {
        BarrierOp {
            part: self.part,
            layouts: self.layouts,
            families: self.families,
            ..BarrierOp::new(self.sides)
        }
    }

    #[inline]
    fn joined(&self, other: &Self) -> Option<Self> {
        let part = match (self.part, other.part) {
            (None, None) if self.sides.dst == other.sides.dst => None,
            (Some(own), Some(others))
                if own.resource == others.resource
                    && self.layouts == other.layouts
                    && self.release_on == other.release_on =>
            {
                Some(Part { region: own.region.joined(&others.region)?, ..own })
            }
            _ => return None,
        };
        Some(Self { part, sides: self.sides.union(other.sides), ..*self })
    }

    #[inline]
    fn only_orders(&self) -> bool {
        self.sides == self.sides.without_accesses() && !self.writes()
    }

    /// Whether it has a layout transition or an ownership transfer.
    #[inline]
    fn writes(&self) -> bool {
        self.layouts.is_transition() || self.release_on.is_some()
    }
}
