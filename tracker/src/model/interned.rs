//! Values that are worked out once for each distinct key, and kept until the program ends.
//!
//! A program has few distinct sets of masks, and uses them all the time. Looking one up takes no
//! lock, and the state of a resource needs only a pointer to it.

use std::hash::{BuildHasher, Hash};
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

const BUCKETS: usize = 256;
/// How many buckets a key may look at for a free one.
const PROBES: usize = 8;

/// The first of each bucket is not on the heap, where it would be lost when a layer is unloaded.
/// A key goes to the heap only if all the buckets that it may look at are taken.
pub(crate) struct Interned<K, V>([OnceLock<Entry<K, V>>; BUCKETS]);

struct Entry<K, V> {
    key: K,
    next: OnceLock<Box<Self>>,
    value: V,
}

impl<K: Hash + Eq + Copy, V> Interned<K, V> {
    pub const fn new() -> Self {
        Self([const { OnceLock::new() }; BUCKETS])
    }

    #[inline]
    pub fn get(&self, key: K, make: impl Fn() -> V) -> &V {
        let new = || Entry { key, next: OnceLock::new(), value: make() };
        let home = FxBuildHasher.hash_one(key) as usize % BUCKETS;
        let mut entry = self.0[home].get_or_init(new);
        let mut probes = 1..PROBES;
        while entry.key != key {
            entry = match probes.next() {
                Some(probe) => self.0[(home + probe) % BUCKETS].get_or_init(new),
                None => entry.next.get_or_init(|| Box::new(new())),
            };
        }
        &entry.value
    }
}
