//! The barriers and subpass dependencies between two accesses that may have been meant for them.

use vk_barrier::rules::Stages;
use vk_barrier::step::{OperationKind, STAGELESS, StageAccesses};

use super::barriers::Given;
use super::case::{Case, lacking};
use crate::execution::{Race, Racer};
use crate::model::{Action, Dependency, NO_MASKS, Pass, Position, Sides, SubpassDependency};
use crate::report::finding::Shortfall;
use crate::report::past::Found;

pub(super) struct Candidate<'a> {
    pub found: Found<'a>,
    pub kind: Kind<'a>,
    /// What it must have.
    pub sides: Sides,
}

#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    Barrier(Given<'a>),
    Dependency(&'a Pass, &'a SubpassDependency),
}

impl<'a> Case<'a> {
    /// Those from the last of the earlier accesses, at `latest`, to the later one, the likeliest first.
    pub(super) fn candidates(
        &self,
        race: &Race,
        latest: Position,
        sides: Sides,
    ) -> Vec<Candidate<'a>> {
        let mut all = Vec::new();
        // Whether no command stands between the step and the later access.
        let mut is_next = true;
        for found in
            self.past.steps(latest..self.at.position).filter(|one| one.at.queue == self.at.queue)
        {
            let position = found.at.position;
            // A transition's own barrier comes after it whatever its source masks are.
            let is_own = position == latest;
            let sides = if is_own { Sides { src: NO_MASKS, ..sides } } else { sides };
            if let Action::Boundary { pass, index, .. } = &found.step.action {
                let leading_here = pass.boundaries[*index].dependencies.iter();
                let fitting =
                    leading_here.filter(|one| self.is_dependency_for_it(race, &found, one));
                let meant = fitting.filter(|one| is_own || is_meant(one.dependency, sides, true));
                all.extend(meant.map(|one| Candidate {
                    found,
                    kind: Kind::Dependency(pass, one),
                    sides,
                }));
            } else if found.is_barrier_call() && position < self.barrier_place() {
                let barriers =
                    found.tape.barriers_of(&found.step.action).iter().map(|op| Given { found, op });
                let meant =
                    barriers.filter(|given| self.is_barrier_for_it(given, latest, sides, is_next));
                all.extend(meant.map(|given| Candidate {
                    found,
                    kind: Kind::Barrier(given),
                    sides,
                }));
            }
            is_next &=
                position >= self.barrier_place() || !matches!(found.step.action, Action::Uses(..));
        }
        all.sort_by_key(|one| {
            let Sides { src, dst } = lacking(one.dependency().sides, one.sides);
            let is_named = matches!(one.kind, Kind::Barrier(given) if given.op.part.is_some());
            (usize::from(src != NO_MASKS) + usize::from(dst != NO_MASKS), !is_named)
        });
        all
    }

    /// Says why a barrier or a dependency does not keep the two accesses apart.
    pub(super) fn shortfall_of(
        &self,
        race: &Race,
        found: &Found<'_>,
        dependency: &Dependency,
    ) -> Option<Shortfall> {
        let is_earlier = found.at.position == race.since;
        let source = source_falls_short(race, dependency).filter(|_| !is_earlier);
        let reasons: Vec<_> =
            source.into_iter().chain(destination_falls_short(race, dependency)).collect();
        (!reasons.is_empty()).then(|| Shortfall::new(self.past.call(found), reasons.join(", and ")))
    }

    fn is_barrier_for_it(
        &self,
        given: &Given<'_>,
        latest: Position,
        sides: Sides,
        is_next: bool,
    ) -> bool {
        let position = given.found.at.position;
        let is_too_early = self.event_set(given).is_some_and(|set| set.at.position < latest);
        match given.op.part {
            _ if is_too_early && position != latest => false,
            Some(part) => {
                given.found.tape[part.resource].handle == self.resource.handle
                    && part.region.meets(&self.region)
                    && (position != latest
                        || given.op.layouts.is_transition()
                        || given.op.families.src != given.op.families.dst)
            }
            None => position != latest && is_meant(given.op.dependency, sides, is_next),
        }
    }

    /// Whether it leads into the later access's subpass, or out of the earlier one's pass.
    fn is_dependency_for_it(
        &self,
        race: &Race,
        boundary: &Found<'_>,
        one: &SubpassDependency,
    ) -> bool {
        let position = boundary.at.position;
        if one.dst.is_some() {
            return self.past.subpass == Some(position) && one.src.is_none();
        }
        let earlier = self.past.steps(Position::START..race.since.plus(1));
        let subpass = earlier.filter_map(|found| self.boundary(found.at.position)).next();
        let mut between = self.past.steps(race.since.plus(1)..position);
        position == race.since && one.src == self.subpass_before_final_layout(position)
            || subpass.is_some_and(|(_, index)| one.src == Some(index))
                && between.all(|found| {
                    self.boundary(found.at.position).is_none_or(|(_, index)| index > 0)
                })
    }
}

impl Candidate<'_> {
    pub fn dependency(&self) -> &'static Dependency {
        match self.kind {
            Kind::Barrier(given) => given.op.dependency,
            Kind::Dependency(_, one) => one.dependency,
        }
    }
}

/// Whether a dependency on all memory looks made for two accesses. One whose destination is another's
/// is that other's, unless it stands `is_next` to the later access.
fn is_meant(dependency: &Dependency, wanted: Sides, is_next: bool) -> bool {
    let Sides { src, dst } = dependency.sides;
    let names = |given: Stages, wanted: Stages| given.expand().intersects(wanted.expand());
    let has_source = names(src.0, wanted.src.0);
    let has_destination = names(dst.0, wanted.dst.0);
    !dst.0.intersects(Stages::HOST.without(wanted.dst.0))
        && (has_source && has_destination || is_next && (has_source || has_destination))
}

fn source_falls_short(race: &Race, dependency: &Dependency) -> Option<String> {
    let Dependency { sides: Sides { src: (stages, accesses), .. }, scopes, .. } = dependency;
    let stage = race.operation.stage;
    match race.operation.kind {
        _ if stage == STAGELESS => {
            let after = race.sources?.masks.0;
            (!scopes.first_sync.intersects(after.expand())).then(|| {
                format!(
                    "its source stages ({stages:?}) do not wait for {after:?}, which follows that"
                )
            })
        }
        _ if !scopes.first_sync.intersects(stage) => {
            Some(format!("its source stages ({stages:?}) do not wait for {stage:?}"))
        }
        OperationKind::Write(write) if !scopes.first_access.has(write) => Some(format!(
            "its source ({accesses:?} at {stages:?}) does not make the write available"
        )),
        _ => None,
    }
}

fn destination_falls_short(race: &Race, dependency: &Dependency) -> Option<String> {
    let Dependency { sides: Sides { dst: (stages, accesses), .. }, scopes, .. } = dependency;
    let Racer::Access(access) = race.later else { return None };
    if !scopes.second_sync.intersects(access.stage()) {
        return Some(format!(
            "its destination stages ({stages:?}) do not hold back {:?}",
            access.stage()
        ));
    }
    let is_visible = StageAccesses::only(access).within(scopes.second_access);
    (!race.operation.is_read() && !is_visible).then(|| {
        format!(
            "its destination ({accesses:?} at {stages:?}) does not make it visible to {access:?}"
        )
    })
}
