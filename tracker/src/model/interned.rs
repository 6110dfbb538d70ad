//! Values that are worked out once for each distinct key, and kept until the program ends.
//!
//! A program has few distinct sets of masks, and uses them all the time. Looking one up takes no
//! lock, and the state of a resource needs only a pointer to it.

use std::hash::{BuildHasher, Hash};
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

const BUCKETS: usize = 1024;

pub(crate) struct Interned<K, V>([Link<K, V>; BUCKETS]);

type Link<K, V> = OnceLock<Box<Entry<K, V>>>;

struct Entry<K, V> {
    key: K,
    next: Link<K, V>,
    value: V,
}

impl<K: Hash + Eq + Copy, V> Interned<K, V> {
    pub const fn new() -> Self {
        Self([const { OnceLock::new() }; BUCKETS])
    }

    #[inline]
    pub fn get(&self, key: K, make: impl Fn() -> V) -> &V {
        let mut link = &self.0[FxBuildHasher.hash_one(key) as usize % BUCKETS];
        loop {
            let entry =
                link.get_or_init(|| Box::new(Entry { key, next: OnceLock::new(), value: make() }));
            if entry.key == key {
                return &entry.value;
            }
            link = &entry.next;
        }
    }
}
