//! The public methods on arrangements, and their iterators.
//!
//! `items.arrangements(sequence)` only collects the items and counts the ranks (`base`). Each
//! method then pairs the user's closure with a consumer and feeds it the sequence's walk, or hands
//! the closure to a search. The loops themselves are in `engine`, `order`, `tree` and `search`.

pub(crate) mod base;
pub(crate) mod iter;
mod minimize;
pub(crate) mod owned;
#[cfg(feature = "rayon")]
pub(crate) mod par;
#[cfg(feature = "rayon")]
mod par_minimize;
#[cfg(feature = "rayon")]
mod par_search;
pub(crate) mod prune;
pub(crate) mod rc_iter;
#[cfg(feature = "rand")]
pub(crate) mod sample;
mod search;
mod serial;

use crate::sequence::Sequence;
use base::Arrangements;

/// Adds [`arrangements`](Self::arrangements) to a `Vec`, a range, an iterator and the like.
pub trait Arrange: IntoIterator<Item: Clone> + Sized {
    /// Collects the items, to go through their arrangements in an order or a family.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let words = ["ate", "egg", "tea"];
    /// let joins = |p: &[&str]| p.windows(2).filter(|w| w[0].ends_with(&w[1][..1])).count();
    /// assert_eq!(words.arrangements(Heap).max_by_key(joins).unwrap(), ["tea", "ate", "egg"]);
    /// assert_eq!((1..=4).arrangements(Partial(2)).map(|p| p[0] * p[1]).max(), Some(12));
    /// ```
    ///
    /// # Panics
    ///
    /// Past 65,536 items with [`Distinct`](crate::Distinct),
    /// [`DistinctPartial`](crate::DistinctPartial) or [`DistinctSubsets`](crate::DistinctSubsets).
    #[inline]
    fn arrangements<S: Sequence<Self::Item>>(self, sequence: S) -> Arrangements<Self::Item, S> {
        Arrangements::new(self.into_iter().collect(), sequence)
    }
}

impl<I: IntoIterator<Item: Clone>> Arrange for I {}
