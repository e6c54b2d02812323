//! `min_set_by_key` and `max_set_by_key`.

use super::best::beats;
use super::verb::{Join, Verb};
use alloc::vec::Vec;

/// All the arrangements that have the best key.
pub struct Ties<T, F, K, const MOST: bool> {
    key: F,
    best: Option<K>,
    /// The key that has just left the loop.
    seen: Option<K>,
    pub tied: Vec<Vec<T>>,
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Ties<T, F, K, MOST> {
    #[inline(always)]
    pub fn new(key: F) -> Self {
        Self { key, best: None, seen: None, tied: Vec::new() }
    }

    /// Adds arrangements whose key is no worse than the best.
    fn add(&mut self, key: K, tied: impl IntoIterator<Item = Vec<T>>) {
        if beats::<MOST, false, K>(&key, self.best.as_ref()) {
            self.best = Some(key);
            self.tied.clear();
        }
        self.tied.extend(tied);
    }
}

impl<T: Clone, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Verb<T>
    for Ties<T, F, K, MOST>
{
    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        let key = (self.key)(arrangement);
        beats::<MOST, true, K>(&key, self.best.as_ref()).then(|| self.seen = Some(key)).is_some()
    }

    fn keep(&mut self, arrangement: &[T]) {
        if let Some(key) = self.seen.take() {
            self.add(key, [arrangement.to_vec()]);
        }
    }
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Join for Ties<T, F, K, MOST> {
    fn join(mut self, later: Self) -> Self {
        if let Some(key) = later.best.filter(|key| beats::<MOST, true, K>(key, self.best.as_ref()))
        {
            self.add(key, later.tied);
        }
        self
    }
}
