//! `k_smallest_by_key` and `k_largest_by_key`.
//!
//! The list grows to `2k` entries, and is then cut back to the best `k` by selection. That costs a
//! constant time for each entry, where a heap would cost a logarithm, and miss the cache for it.

use super::sieve::{Entry, Shortlist};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// The `k` best arrangements, and some that have yet to be cut.
pub(crate) struct Top<K, P, const MOST: bool> {
    k: usize,
    entries: Vec<Entry<K, P>>,
    /// Whether there has been a cut. If so, entry `k - 1` is the worst that survived it.
    is_cut: bool,
}

impl<K: PartialOrd, P, const MOST: bool> Top<K, P, MOST> {
    pub(crate) fn new(k: usize) -> Self {
        Self { k, entries: Vec::new(), is_cut: false }
    }

    /// The better of two entries is the less.
    fn compare<Q>(a: &Entry<K, P>, b: &Entry<K, Q>) -> Ordering {
        let by_key = a.key.partial_cmp(&b.key).unwrap_or(Ordering::Equal);
        if MOST { by_key.reverse() } else { by_key }.then(a.rank.cmp(&b.rank))
    }

    fn cut(&mut self) {
        if (1..=self.entries.len()).contains(&self.k) {
            self.entries.select_nth_unstable_by(self.k - 1, Self::compare);
            self.entries.truncate(self.k);
            self.is_cut = true;
        }
    }
}

impl<K: PartialOrd, P, const MOST: bool> Shortlist<K, P> for Top<K, P, MOST> {
    fn offer(&mut self, key: K, rank: u128, payload: impl FnOnce() -> P) -> Option<K> {
        let entry = Entry { key, rank, payload: () };
        if self.k == 0 || (self.is_cut && Self::compare(&self.entries[self.k - 1], &entry).is_lt())
        {
            return Some(entry.key);
        }
        self.entries.push(Entry { key: entry.key, rank, payload: payload() });
        if !self.is_cut || self.entries.len() / 2 >= self.k {
            self.cut();
        }
        None
    }

    #[cfg(feature = "rayon")]
    fn take(&mut self) -> Vec<Entry<K, P>> {
        self.is_cut = false;
        core::mem::take(&mut self.entries)
    }

    fn into_sorted(mut self) -> Vec<Entry<K, P>> {
        self.cut();
        self.entries.sort_by(Self::compare);
        self.entries
    }
}
