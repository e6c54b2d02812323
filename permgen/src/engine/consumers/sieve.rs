//! What the consumers that keep several arrangements have in common.
//!
//! The loop only compares each key with one that has already lost. What beats that leaves the loop,
//! and is offered to a [`Shortlist`]. Threads share one shortlist, so a key that has lost on one of
//! them is not gathered on another.

use super::best::beats;
use super::consumer::Consumer;
use alloc::vec::Vec;

/// The best arrangements so far. They may be offered in any sequence.
pub(crate) trait Shortlist<T, K> {
    /// Keeps a clone of the arrangement. Or gives its key back, if no later arrangement with such a
    /// key will be kept either.
    fn offer(&mut self, key: K, rank: u128, arrangement: &[T]) -> Option<K>;

    /// Best first, and ties in rank order.
    fn into_vec(self) -> Vec<Vec<T>>;
}

/// Leaves the loop at each key that beats the bar.
pub(crate) struct Sieve<K, const MOST: bool> {
    pub bar: Option<K>,
    pub passed: Option<K>,
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Consumer<T, F> for Sieve<K, MOST> {
    #[inline(always)]
    fn consume(&mut self, key: &mut F, arrangement: &[T], _rank: u64) -> bool {
        let key = key(arrangement);
        beats::<MOST, false, K>(&key, self.bar.as_ref()).then(|| self.passed = Some(key)).is_some()
    }
}
