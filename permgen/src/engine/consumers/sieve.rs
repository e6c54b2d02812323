//! What the methods that keep several arrangements have in common.
//!
//! Keeping an arrangement allocates, which would slow the loop even if it were rare. So the loop
//! only compares each key with the *bar*, a key that has already lost. A key that beats the bar
//! stops the loop, and is offered to a [`Shortlist`]. If the list refuses it, it becomes the new
//! bar.

use super::best::beats;
use super::consumer::Consumer;
use alloc::vec::Vec;

/// An arrangement on a shortlist.
pub(crate) struct Entry<K, P> {
    pub key: K,
    pub rank: u128,
    /// A clone of the arrangement, or `()` if it is to be made from its rank at the end.
    pub payload: P,
}

/// The best arrangements so far. They may be offered in any sequence, but none twice.
pub(crate) trait Shortlist<K, P>: Sized {
    /// Keeps an entry. Or gives its key back, which it may do only if it would keep no entry with
    /// that key and a later rank either.
    fn offer(&mut self, key: K, rank: u128, payload: impl FnOnce() -> P) -> Option<K>;

    /// Empties the list, and gives what it held, in any sequence.
    #[cfg(feature = "rayon")]
    fn take(&mut self) -> Vec<Entry<K, P>>;

    /// Best first, and ties in rank order.
    fn into_sorted(self) -> Vec<Entry<K, P>>;
}

/// Stops the loop at each key that beats the bar.
pub(crate) struct Sieve<K, const MOST: bool> {
    pub bar: Option<K>,
    pub passed: Option<K>,
}

/// Makes `loser` the bar, if it is the better key.
#[inline]
pub(crate) fn raise<const MOST: bool, K: PartialOrd>(bar: &mut Option<K>, loser: K) {
    if beats::<MOST, false, K>(&loser, bar.as_ref()) {
        *bar = Some(loser);
    }
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool> Consumer<T, F> for Sieve<K, MOST> {
    #[inline(always)]
    fn consume(&mut self, key: &mut F, arrangement: &[T], _rank: u64) -> bool {
        let key = key(arrangement);
        if !beats::<MOST, false, K>(&key, self.bar.as_ref()) {
            return false;
        }
        self.passed = Some(key);
        true
    }
}
