//! The public methods on arrangements, and their iterators.
//!
//! `items.arrangements(sequence)` only collects the items and counts the ranks (`base`). Each
//! method then pairs the user's closure with a consumer and feeds it the sequence's walk, or hands
//! the closure to a search or a merge. The loops themselves are in `engine`, `order`, `tree`,
//! `search` and `merge`.

pub(crate) mod arrays;
pub(crate) mod base;
#[cfg(feature = "rand")]
mod draws;
pub(crate) mod iter;
mod merge;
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
pub(crate) mod solver;

use crate::family::one_of_each::{OneOfEach, OneOfEachRule};
use crate::sequence::parts::Sequence;
use alloc::vec::Vec;
use base::Arrangements;

/// Adds [`arrangements`](Self::arrangements) and [`one_of_each`](Self::one_of_each) to a `Vec`, a
/// range, an iterator and the like.
///
/// Needs the feature `alloc`.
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

    /// Collects some lists, to go through every way to take one item from each: their product.
    ///
    /// The last list changes fastest, as in itertools' `multi_cartesian_product`. Items are not
    /// compared. No lists give one empty arrangement, and an empty list gives none.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let cards = ["AK".chars(), "♠♥".chars()].one_of_each();
    /// assert!(cards.map(|p| String::from_iter(p)).eq(["A♠", "A♥", "K♠", "K♥"]));
    /// ```
    #[doc(alias = "multi_cartesian_product", alias = "cartesian_product")]
    #[doc(alias = "product", alias = "iproduct")]
    fn one_of_each<T: Clone>(self) -> Arrangements<T, OneOfEach>
    where
        Self::Item: IntoIterator<Item = T>,
    {
        let mut items = Vec::new();
        let rule = OneOfEachRule::new(self.into_iter().map(|list| {
            let start = items.len();
            items.extend(list);
            start..items.len()
        }));
        Arrangements::with_ranking(items, rule)
    }
}

impl<I: IntoIterator<Item: Clone>> Arrange for I {}
