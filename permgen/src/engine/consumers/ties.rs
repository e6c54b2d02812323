//! `min_set_by_key` and `max_set_by_key`.

use super::best::beats;
use super::sieve::Shortlist;
use alloc::vec::Vec;

/// All the arrangements that have the best key, each after its rank.
pub(crate) struct Ties<T, K, const MOST: bool> {
    best: Option<K>,
    tied: Vec<(u128, Vec<T>)>,
}

impl<T, K, const MOST: bool> Ties<T, K, MOST> {
    pub(crate) const NONE: Self = Self { best: None, tied: Vec::new() };
}

impl<T: Clone, K: PartialOrd, const MOST: bool> Shortlist<T, K> for Ties<T, K, MOST> {
    fn offer(&mut self, key: K, rank: u128, arrangement: &[T]) -> Option<K> {
        if !beats::<MOST, true, K>(&key, self.best.as_ref()) {
            return Some(key);
        }
        if beats::<MOST, false, K>(&key, self.best.as_ref()) {
            self.best = Some(key);
            self.tied.clear();
        }
        self.tied.push((rank, arrangement.to_vec()));
        None
    }

    fn into_vec(mut self) -> Vec<Vec<T>> {
        self.tied.sort_unstable_by_key(|&(rank, _)| rank);
        self.tied.into_iter().map(|(_, arrangement)| arrangement).collect()
    }
}
