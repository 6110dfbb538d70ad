//! Counts the draws and dispatches that have accesses which we cannot see.

use std::collections::BTreeMap;
use std::sync::Arc;

use vk_barrier_tracker::observer::Shaders;

/// Why an access of a shader is not seen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Unseen {
    Indexed,
    Heap,
    Address,
    UnknownShader,
    UnknownSet,
}

/// A set of reasons.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Reasons(u8);

#[derive(Default)]
pub(crate) struct Counts {
    pub all: u64,
    pub unseen: u64,
    by_reason: [u64; WORDS.len()],
    /// Runs of the unseen ones that have the same shaders and label.
    runs: Vec<Run>,
    /// Those of finished command buffers, by the words for their shaders and label.
    pub places: BTreeMap<String, u64>,
}

struct Run {
    shaders: Option<Arc<dyn Shaders>>,
    label: Option<Arc<str>>,
    count: u64,
}

const WORDS: [&str; 5] = [
    "an array of descriptors whose index only the device knows",
    "a descriptor buffer or heap",
    "a device address that only the device knows",
    "a shader that could not be read",
    "a descriptor set that is not bound, or was disturbed",
];

impl Reasons {
    pub fn add(&mut self, reasons: impl Into<Self>) {
        self.0 |= reasons.into().0;
    }

    pub fn has(self, reason: Unseen) -> bool {
        self.0 & Self::from(reason).0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl From<Unseen> for Reasons {
    fn from(reason: Unseen) -> Self {
        Self(1 << reason as u8)
    }
}

impl Counts {
    #[inline]
    pub fn count(&mut self, reasons: Reasons) {
        self.all += 1;
        if !reasons.is_empty() {
            self.unseen += 1;
            (0..)
                .zip(&mut self.by_reason)
                .for_each(|(bit, count)| *count += u64::from(reasons.0 >> bit & 1));
        }
    }

    /// Says where the unseen one that has just been counted is.
    #[inline]
    pub fn count_place(&mut self, shaders: Option<&Arc<dyn Shaders>>, label: Option<&Arc<str>>) {
        let address =
            |shaders: Option<&Arc<dyn Shaders>>| shaders.map(|one| Arc::as_ptr(one).addr());
        match self.runs.last_mut() {
            Some(run)
                if address(run.shaders.as_ref()) == address(shaders)
                    && run.label.as_ref() == label =>
            {
                run.count += 1
            }
            _ => self.runs.push(Run { shaders: shaders.cloned(), label: label.cloned(), count: 1 }),
        }
    }

    pub fn add(&mut self, other: Self) {
        for Run { shaders, label, count } in other.runs {
            let shaders = shaders.map_or("no known pipeline".to_owned(), |one| one.name());
            let label = label.map(|label| format!(", in {label:?}")).unwrap_or_default();
            *self.places.entry(shaders + &label).or_default() += count;
        }
        self.all += other.all;
        self.unseen += other.unseen;
        self.by_reason.iter_mut().zip(other.by_reason).for_each(|(own, more)| *own += more);
    }

    pub fn reasons(&self) -> impl Iterator<Item = (&'static str, u64)> {
        WORDS.into_iter().zip(self.by_reason).filter(|reason| reason.1 > 0)
    }
}
