//! Follows an image's layout from one use through barriers to the next.

use std::fmt;

use super::Barrier;
use super::barrier::Half;
use crate::rules::{Aspects, Layout};

/// The image is in one layout, and something names another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Mismatch {
    actual: Layout,
    named: Layout,
    is_in_barrier: bool,
}

/// The first one. A use's `UNDEFINED` is no layout, and matches all.
pub(super) fn mismatch(
    mut actual: Layout,
    barriers: &[Barrier],
    wanted: Layout,
    aspects: Aspects,
) -> Option<Mismatch> {
    let compare = |actual: Layout, named: Layout, is_in_barrier| {
        let is_wrong =
            ![actual, named].contains(&Layout::UNDEFINED) && !actual.matches(named, aspects);
        is_wrong.then_some(Mismatch { actual, named, is_in_barrier })
    };
    let mut released = None;
    for barrier in barriers.iter().filter(|barrier| barrier.layouts.0 != barrier.layouts.1) {
        // Both halves of a transfer name the transition, which happens once.
        let is_repeat = barrier.half == Some(Half::Acquire) && released == Some(barrier.layouts);
        released = (barrier.half == Some(Half::Release)).then_some(barrier.layouts);
        if !is_repeat {
            if let Some(wrong) = compare(actual, Layout::from_raw(barrier.layouts.0), true) {
                return Some(wrong);
            }
            actual = Layout::from_raw(barrier.layouts.1);
        }
    }
    compare(actual, wanted, false)
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { actual, named, is_in_barrier } = self;
        write!(f, "the image is in {actual:?}, but ")?;
        match is_in_barrier {
            true => write!(f, "oldLayout is {named:?}\n  fix:  set oldLayout to {actual:?}"),
            false => write!(
                f,
                "the later use needs {named:?}\n  fix:  transition it to {named:?} between the uses"
            ),
        }
    }
}
