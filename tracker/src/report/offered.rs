//! The fixes that have been offered lately. Two that set one member must not undo each other.

use std::collections::VecDeque;

use vk_barrier::rules::Value;

use super::edit::{Argument, Change, Edit};
use super::finding::Severity;

/// How many earlier edits a new one is compared with.
const COMPARED: usize = 64;

/// Each sets a member, and has the severity of its finding. The newest is last.
#[derive(Default)]
pub(crate) struct Offered(VecDeque<(Edit, Severity)>);

impl Offered {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Gives each mask in `edits` the bits that an earlier fix has for it. Says whether the edits do
    /// anything that has not been offered for a finding as severe.
    pub(super) fn add(&mut self, edits: &mut [Edit], severity: Severity) -> bool {
        let mut is_new = edits.is_empty();
        for edit in edits {
            let earlier = self.0.iter().rfind(|old| sets_same_member(&old.0, edit));
            if let Some(both) = earlier.and_then(|old| with_both_masks(&old.0, edit)) {
                *edit = both;
            }
            if earlier.is_none_or(|old| old.0 != *edit || old.1 < severity) {
                is_new = true;
                let is_set = matches!(edit.change, Change::Set { .. });
                self.0.extend(is_set.then(|| (edit.clone(), severity)));
            }
        }
        self.0.drain(..self.0.len().saturating_sub(COMPARED));
        is_new
    }
}

/// Puts the values of `later` into `earlier`, if that sets all the same members. Says whether it does.
pub(super) fn fold(earlier: &mut [Edit], later: &[Edit]) -> bool {
    let has_masks_of = |new: &Edit| earlier.iter().any(|old| with_both_masks(old, new).is_some());
    if later.is_empty() || !later.iter().all(has_masks_of) {
        return false;
    }
    for old in earlier {
        if let Some(both) = later.iter().find_map(|new| with_both_masks(old, new)) {
            *old = both;
        }
    }
    true
}

fn sets_same_member(one: &Edit, other: &Edit) -> bool {
    match (&one.change, &other.change) {
        (Change::Set { path, .. }, Change::Set { path: other_path, .. }) => {
            path == other_path && one.call == other.call
        }
        _ => false,
    }
}

/// `None` unless the two set one mask.
fn with_both_masks(one: &Edit, other: &Edit) -> Option<Edit> {
    match (&one.change, &other.change) {
        (
            Change::Set { path, to: Argument::Constant(first) },
            Change::Set { to: Argument::Constant(second), .. },
        ) if first.ty().is_flags() && sets_same_member(one, other) => {
            let both = Value::new(first.ty(), first.raw() | second.raw());
            Some(Edit::set(&one.call, path.clone(), both))
        }
        _ => None,
    }
}
