//! The three looks at a call. Each later one is slower, and gets what the one before did not pass.

use std::sync::Arc;

use super::setting::Setting;
use super::walker::Judge;
use crate::report::{Place, Snapshot, Step};
use crate::rules::{ImageScreen, Inputs, Operand, Owner, Part, Rule, Verdict, Vuid, seldom};
use crate::{Error, Violation};

/// The walk ends with the part that brings a call to this many, so that memory stays bounded.
const MAX_VIOLATIONS: usize = 100_000;

/// Passes a valid call in the usual setting that has no chain and meets no `rare` condition.
#[derive(Default)]
pub(super) struct Glance;

/// A [`Screening`] of one barrier that a glance did not pass. It is quicker, since it knows that the
/// setting is the usual one.
#[derive(Default)]
pub(super) struct UsualScreening;

/// Passes every valid call.
#[derive(Default)]
pub(super) struct Screening;

/// Holds each part that fails against each rule. It allocates only once it has found something.
#[derive(Default)]
pub(super) struct Inquest {
    /// Whether it gathers the rules that lack a fact, and not those that are broken.
    seeks_skipped: bool,
    /// Where the walk is, and how deep.
    steps: ([Step; Place::MAX_DEPTH], usize),
    masks_are_replaced: bool,
    violations: Vec<Violation>,
    /// Those that point at the call, and which each further barrier could find again.
    shared: Vec<(Rule, String)>,
    pub skipped: Vec<Vuid>,
}

impl Judge for Glance {
    const IS_GLANCE: bool = true;
    type Next = UsualScreening;

    #[inline(always)]
    fn part(
        &mut self,
        setting: &Setting<'_>,
        site: (Owner, Part),
        it: &Inputs,
        image: &ImageScreen,
    ) -> bool {
        mostly(setting.family.screen.passes::<false>(site, it, image, setting.usual_scene()))
    }
}

impl Judge for UsualScreening {
    const HAS_USUAL_SETTING: bool = true;
    type Next = Self;

    #[inline(always)]
    fn part(
        &mut self,
        setting: &Setting<'_>,
        site: (Owner, Part),
        it: &Inputs,
        image: &ImageScreen,
    ) -> bool {
        mostly(setting.family.screen.passes::<true>(site, it, image, setting.usual_scene()))
    }
}

impl Judge for Screening {
    type Next = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn part(
        &mut self,
        setting: &Setting<'_>,
        site: (Owner, Part),
        it: &Inputs,
        image: &ImageScreen,
    ) -> bool {
        mostly(setting.family.screen.passes::<true>(site, it, image, setting.scene()))
    }
}

impl Judge for Inquest {
    type Next = Self;

    #[inline(never)]
    fn part(
        &mut self,
        setting: &Setting<'_>,
        (owner, part): (Owner, Part),
        it: &Inputs,
        image: &ImageScreen,
    ) -> bool {
        if !self.seeks_skipped && Screening.part(setting, (owner, part), it, image) {
            return true;
        }
        let mut snapshot = None;
        for rule in owner.rules(part) {
            match (rule.verdict(it, setting.scene()), rule.vuid()) {
                _ if self.masks_are_replaced && is_on_masks_alone(rule) => {}
                (Verdict::Unknown, Some(vuid)) if self.seeks_skipped => {
                    if let Err(index) = self.skipped.binary_search(&vuid) {
                        self.skipped.insert(index, vuid);
                    }
                }
                (Verdict::Broken, vuid)
                    if vuid.is_none_or(|vuid| !setting.profile.muted.contains(&vuid)) =>
                {
                    let snapshot = snapshot.get_or_insert_with(|| {
                        let steps = self.steps.0[..self.steps.1.min(Place::MAX_DEPTH)].to_vec();
                        let families =
                            setting.profile.families.iter().map(|family| family.inputs.queue_flags);
                        Arc::new(Snapshot::new(
                            Place { owner, part, steps },
                            it,
                            setting.scene(),
                            families.collect(),
                        ))
                    });
                    self.add(Violation::new(rule, Arc::clone(snapshot)));
                }
                _ => {}
            }
        }
        self.violations.len() < MAX_VIOLATIONS
    }

    fn enter(&mut self, step: Step) {
        self.steps.0[self.steps.1.min(Place::MAX_DEPTH - 1)] = step;
        self.steps.1 += 1;
    }

    fn leave(&mut self) {
        self.steps.1 -= 1;
    }

    fn masks_are_replaced(&mut self, are_replaced: bool) {
        self.masks_are_replaced = are_replaced;
    }
}

impl Inquest {
    pub fn of_skipped() -> Self {
        Self { seeks_skipped: true, ..Self::default() }
    }

    pub fn finish(self) -> Result<(), Error> {
        if self.violations.is_empty() { Ok(()) } else { Err(Error::Invalid(self.violations)) }
    }

    fn add(&mut self, violation: Violation) {
        if violation.points_above() {
            let key = (*violation.rule(), violation.path());
            if self.shared.contains(&key) {
                return;
            }
            self.shared.push(key);
        }
        self.violations.push(violation);
    }
}

/// `holds`, with a hint that has the optimiser give its registers to the path on which it does.
#[inline(always)]
pub(super) fn mostly(holds: bool) -> bool {
    !seldom(!holds)
}

fn is_on_masks_alone(rule: &Rule) -> bool {
    use Operand::*;
    let masks =
        [OriginalSrcStageMask, OriginalDstStageMask, OriginalSrcAccessMask, OriginalDstAccessMask];
    rule.operands().iter().all(|operand| masks.contains(operand))
}
