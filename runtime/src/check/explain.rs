//! The closer looks at a call: whether it is valid after all, and if not, which rules it breaks.

use std::sync::Arc;

use super::checker::Setting;
use super::walk::{Place, Walk};
use crate::report::Snapshot;
use crate::rules::{ImageScreen, Inputs, Rule, Scene, Verdict, Vuid};
use crate::{Command, Error, Profile, Resources, Violation};

/// The violations of one call. It allocates only once it has one.
pub(super) struct Findings<'a> {
    profile: &'a Profile,
    violations: Vec<Violation>,
    /// Those that point at the call, and which each further barrier could find again.
    shared: Vec<(Rule, Option<usize>)>,
}

/// The pointers in `command` must be null or valid.
#[cold]
pub(crate) unsafe fn check(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    command_buffer: u64,
    command: Command<'_>,
) -> Result<(), Error> {
    if let Command::WaitEvents2(events, infos) = command
        && events.len() != infos.len()
    {
        let (first, second) = (("events", events.len()), ("dependencies", infos.len()));
        return Err(Error::Mismatch { first, second });
    }
    let mut findings = Findings::new(setting.profile);
    let mut visit = |place: Place, it: &Inputs, image: &ImageScreen| {
        if !setting.family.screen.passes::<true>(
            (place.owner, place.part),
            it,
            image,
            setting.scene(),
        ) {
            findings.search(place, it, setting.scene(), &|_| true);
        }
    };
    // SAFETY: the caller vouches for the pointers.
    unsafe { Walk { setting, resources, visit: &mut visit }.command(command_buffer, command) };
    findings.finish()
}

/// The pointers in `command` must be null or valid.
pub(super) unsafe fn skipped(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    command_buffer: u64,
    command: Command<'_>,
) -> Vec<Vuid> {
    let mut skipped = Vec::new();
    let mut visit = |place: Place, it: &Inputs, _: &ImageScreen| {
        for rule in place.owner.rules(place.part) {
            if let (Verdict::Unknown, Some(vuid)) = (rule.verdict(it, setting.scene()), rule.vuid())
                && let Err(index) = skipped.binary_search(&vuid)
            {
                skipped.insert(index, vuid);
            }
        }
    };
    // SAFETY: the caller vouches for the pointers.
    unsafe { Walk { setting, resources, visit: &mut visit }.command(command_buffer, command) };
    skipped
}

impl<'a> Findings<'a> {
    pub fn new(profile: &'a Profile) -> Self {
        Self { profile, violations: Vec::new(), shared: Vec::new() }
    }

    /// Tries each of the `wanted` rules on one part.
    #[cold]
    pub fn search(
        &mut self,
        place: Place,
        it: &Inputs,
        scene: Scene<'_>,
        wanted: &dyn Fn(&Rule) -> bool,
    ) {
        let mut snapshot = None;
        for rule in place.owner.rules(place.part) {
            if rule.verdict(it, scene) != Verdict::Broken
                || !wanted(rule)
                || rule.vuid().is_some_and(|vuid| self.profile.muted.contains(&vuid))
            {
                continue;
            }
            let snapshot = snapshot
                .get_or_insert_with(|| Arc::new(Snapshot::new(self.profile, place, it, scene)));
            let violation = Violation::new(rule, Arc::clone(snapshot));
            if !violation.is_in_barrier() {
                let key = (*rule, violation.dependency_index());
                if self.shared.contains(&key) {
                    continue;
                }
                self.shared.push(key);
            }
            self.violations.push(violation);
        }
    }

    pub fn finish(self) -> Result<(), Error> {
        if self.violations.is_empty() { Ok(()) } else { Err(Error::Invalid(self.violations)) }
    }
}
