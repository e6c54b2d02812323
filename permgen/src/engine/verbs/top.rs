//! `k_smallest_by_key` and `k_largest_by_key`.

use super::best::beats;
use super::verb::{Join, Verb};
use alloc::vec::{IntoIter, Vec};
use core::cmp::Ordering;

/// The `k` best arrangements. It gathers up to twice as many, and then drops the worse half.
pub struct Top<T, F, K, const MOST: bool> {
    key: F,
    k: usize,
    /// Those with equal keys are in rank order.
    kept: Vec<(K, Vec<T>)>,
    /// The last of the `k` that were best when they were last sorted. A newcomer has to beat it.
    bar: Option<(K, Vec<T>)>,
    /// The key that has just left the loop.
    seen: Option<K>,
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Top<T, F, K, MOST> {
    #[inline(always)]
    pub fn new(k: usize, key: F) -> Self {
        Self { key, k, kept: Vec::new(), bar: None, seen: None }
    }

    /// Best first.
    pub fn into_ranking(self) -> IntoIter<Vec<T>> {
        Vec::from_iter(self.into_entries().map(|(_, arrangement)| arrangement)).into_iter()
    }

    fn into_entries(mut self) -> impl Iterator<Item = (K, Vec<T>)> {
        self.sort();
        self.kept.into_iter().chain(self.bar)
    }

    fn add(&mut self, entry: (K, Vec<T>)) {
        self.kept.push(entry);
        if self.kept.len() / 2 >= self.k {
            self.sort();
        }
    }

    fn sort(&mut self) {
        // Any with the bar's key came before it.
        self.kept.extend(self.bar.take());
        self.kept.sort_by(|(a, _), (b, _)| {
            if MOST { b.partial_cmp(a) } else { a.partial_cmp(b) }.unwrap_or(Ordering::Equal)
        });
        if self.kept.len() >= self.k {
            self.kept.truncate(self.k);
            self.bar = self.kept.pop();
        }
    }

    #[inline(always)]
    fn passes(&self, key: &K) -> bool {
        beats::<MOST, false, K>(key, self.bar.as_ref().map(|(bar, _)| bar)) && self.k > 0
    }
}

impl<T: Clone, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Verb<T>
    for Top<T, F, K, MOST>
{
    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        let key = (self.key)(arrangement);
        self.passes(&key).then(|| self.seen = Some(key)).is_some()
    }

    fn keep(&mut self, arrangement: &[T]) {
        if let Some(key) = self.seen.take() {
            self.add((key, arrangement.to_vec()));
        }
    }
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Join for Top<T, F, K, MOST> {
    fn join(mut self, later: Self) -> Self {
        for entry in later.into_entries() {
            if self.passes(&entry.0) {
                self.add(entry);
            }
        }
        self
    }
}
