//! Maps that all threads share.

use std::hash::Hash;
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock};

use rustc_hash::FxHashMap;

/// Objects by their handles. No lock outlives a call, but for [`change`](Self::change)'s own.
pub(crate) struct Table<K, V>(RwLock<FxHashMap<K, V>>);

/// Objects that have no state of their own. A driver may give equal ones the same handle, which then
/// lives until it has been destroyed as often as it was created.
pub(crate) struct Counted<K, V>(Table<K, (V, usize)>);

impl<K: Eq + Hash, V> Table<K, V> {
    pub const fn new() -> Self {
        Self(RwLock::new(FxHashMap::with_hasher(rustc_hash::FxBuildHasher)))
    }

    pub fn get(&self, key: K) -> Option<V>
    where
        V: Clone,
    {
        self.0.read().unwrap_or_else(PoisonError::into_inner).get(&key).cloned()
    }

    pub fn insert(&self, key: K, value: V) {
        self.change(|map| map.insert(key, value));
    }

    pub fn remove(&self, key: K) -> Option<V> {
        self.change(|map| {
            let removed = map.remove(&key);
            // A library that is unloaded must leave nothing behind.
            if map.is_empty() {
                map.shrink_to_fit();
            }
            removed
        })
    }

    pub fn is_empty(&self) -> bool {
        self.0.read().unwrap_or_else(PoisonError::into_inner).is_empty()
    }

    /// Visits none if the table is being changed.
    pub fn try_each(&self, visit: impl FnMut(&V)) {
        self.0.try_read().iter().flat_map(|map| map.values()).for_each(visit);
    }

    pub fn change<T>(&self, change: impl FnOnce(&mut FxHashMap<K, V>) -> T) -> T {
        change(&mut self.0.write().unwrap_or_else(PoisonError::into_inner))
    }
}

impl<K: Eq + Hash, V> Default for Table<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Eq + Hash + Copy, V: Clone> Counted<K, V> {
    pub fn get(&self, key: K) -> Option<V> {
        self.0.get(key).map(|(value, _)| value)
    }

    pub fn insert(&self, key: K, value: V) {
        self.0.change(|map| {
            let others = map.get(&key).map_or(0, |(_, count)| *count);
            map.insert(key, (value, others + 1));
        });
    }

    /// Says whether the handle is gone.
    pub fn remove(&self, key: K) -> bool {
        self.0.change(|map| match map.get_mut(&key) {
            Some((_, count @ 2..)) => {
                *count -= 1;
                false
            }
            _ => {
                map.remove(&key);
                true
            }
        })
    }
}

impl<K: Eq + Hash, V> Default for Counted<K, V> {
    fn default() -> Self {
        Self(Table::new())
    }
}

/// After a panic nothing is tracked any more, so what it left half done does no harm.
#[inline]
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
