//! `min_set_by_key` and `max_set_by_key`.

use super::best::beats;
use super::sieve::{Entry, Shortlist};
use alloc::vec::Vec;

/// All the arrangements that have the best key.
pub(crate) struct Ties<K, P, const MOST: bool>(Vec<Entry<K, P>>);

impl<K, P, const MOST: bool> Ties<K, P, MOST> {
    pub(crate) fn new() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialOrd, P, const MOST: bool> Shortlist<K, P> for Ties<K, P, MOST> {
    fn offer(&mut self, key: K, rank: u128, payload: impl FnOnce() -> P) -> Option<K> {
        let best = self.0.first().map(|entry| &entry.key);
        if !beats::<MOST, true, K>(&key, best) {
            return Some(key);
        }
        if beats::<MOST, false, K>(&key, best) {
            self.0.clear();
        }
        self.0.push(Entry { key, rank, payload: payload() });
        None
    }

    #[cfg(feature = "rayon")]
    fn take(&mut self) -> Vec<Entry<K, P>> {
        core::mem::take(&mut self.0)
    }

    fn into_sorted(mut self) -> Vec<Entry<K, P>> {
        // The entries come in long runs that are already in order, which a stable sort finds.
        self.0.sort_by_key(|entry| entry.rank);
        self.0
    }
}
