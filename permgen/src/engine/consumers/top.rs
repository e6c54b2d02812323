//! `k_smallest_by_key` and `k_largest_by_key`.

use super::sieve::Shortlist;
use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Ordering;

/// The `k` best arrangements, with the worst of them on top.
pub(crate) struct Top<T, K, const MOST: bool> {
    k: usize,
    kept: BinaryHeap<Entry<T, K, MOST>>,
}

impl<T, K: PartialOrd, const MOST: bool> Top<T, K, MOST> {
    pub(crate) fn new(k: usize) -> Self {
        Self { k, kept: BinaryHeap::new() }
    }
}

impl<T: Clone, K: PartialOrd, const MOST: bool> Shortlist<T, K> for Top<T, K, MOST> {
    fn offer(&mut self, key: K, rank: u128, arrangement: &[T]) -> Option<K> {
        let mut entry = Entry { key, rank, arrangement: Vec::new() };
        if self.kept.len() == self.k {
            if self.kept.peek().is_none_or(|worst| *worst < entry) {
                return Some(entry.key);
            }
            self.kept.pop();
        }
        entry.arrangement = arrangement.to_vec();
        self.kept.push(entry);
        None
    }

    fn into_vec(self) -> Vec<Vec<T>> {
        self.kept.into_sorted_vec().into_iter().map(|entry| entry.arrangement).collect()
    }
}

/// The better of two is the less.
struct Entry<T, K, const MOST: bool> {
    key: K,
    rank: u128,
    arrangement: Vec<T>,
}

impl<T, K: PartialOrd, const MOST: bool> Ord for Entry<T, K, MOST> {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_key = self.key.partial_cmp(&other.key).unwrap_or(Ordering::Equal);
        if MOST { by_key.reverse() } else { by_key }.then(self.rank.cmp(&other.rank))
    }
}

impl<T, K: PartialOrd, const MOST: bool> PartialOrd for Entry<T, K, MOST> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, K: PartialOrd, const MOST: bool> PartialEq for Entry<T, K, MOST> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T, K: PartialOrd, const MOST: bool> Eq for Entry<T, K, MOST> {}
