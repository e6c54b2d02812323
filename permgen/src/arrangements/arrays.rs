//! The iterator of arrays.

use super::base::Arrangements;
use super::owned::{count_by_rank, steps_to_last};
use crate::engine::{ranking::Ranking, remaining::Remaining, walk::ArrayStepper};
use crate::sequence::parts::{ArrayStepsOf, Sequence};
use alloc::vec::Vec;
use core::{fmt, iter::FusedIterator, ops::RangeInclusive};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// An iterator of arrays, for a `for` loop that takes each arrangement apart. A pattern often
    /// gives `K`. Each array costs a step and a clone of its items, and no allocation.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut gaps = Vec::new();
    /// for [a, b] in [1, 4, 9].arrangements(Subsets(2)).arrays() {
    ///     gaps.push(b - a);
    /// }
    /// assert_eq!(gaps, [3, 8, 5]);
    /// ```
    ///
    /// # Panics
    ///
    /// At once, unless `K` is the length of every arrangement.
    #[doc(alias = "array_combinations", alias = "tuple_combinations")]
    #[doc(alias = "array_combinations_with_replacement")]
    #[inline(always)]
    #[track_caller]
    pub fn arrays<const K: usize>(self) -> Arrays<T, S, K> {
        let Self { mut items, ranking, span, is_open, .. } = self;
        let widths = ranking.widths();
        if !widths.is_empty() && widths != (K..=K) {
            wrong_length(K, widths);
        }
        Arrays { remaining: Remaining::new(ranking.into(), &mut items, span), items, is_open }
    }
}

#[cold]
#[track_caller]
fn wrong_length(len: usize, widths: RangeInclusive<usize>) -> ! {
    match widths.into_inner() {
        (first, last) if first == last => {
            panic!("the arrays have {len} items, but the arrangements have {first}")
        }
        _ => panic!("the arrays have {len} items, but the arrangements are not of one size"),
    }
}

/// What [`Arrangements::arrays`] returns. Its `nth`, `count` and `last` go by rank, and panic where
/// those of [`ArrangementsIter`](crate::ArrangementsIter) do.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Arrays<T, S: Sequence<T>, const K: usize> {
    remaining: Remaining<ArrayStepsOf<S, K>>,
    items: Vec<T>,
    is_open: bool,
}

impl<T: Clone, S: Sequence<T>, const K: usize> Iterator for Arrays<T, S, K> {
    type Item = [T; K];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; K]> {
        self.remaining.step(&mut self.items)?;
        Some(self.remaining.walk.to_array(&self.items))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<[T; K]> {
        self.remaining.skip(&mut self.items, n as u128);
        self.next()
    }

    #[track_caller]
    fn count(self) -> usize {
        count_by_rank(self.size_hint())
    }

    #[track_caller]
    fn last(mut self) -> Option<[T; K]> {
        let steps = steps_to_last(&self.remaining, self.is_open)?;
        self.remaining.skip(&mut self.items, steps);
        self.next()
    }
}

impl<T: Clone, S: Sequence<T>, const K: usize> FusedIterator for Arrays<T, S, K> {}

impl<T, S: Sequence<T>, const K: usize> fmt::Debug for Arrays<T, S, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrays").field("ranks", &self.remaining.span()).finish_non_exhaustive()
    }
}
