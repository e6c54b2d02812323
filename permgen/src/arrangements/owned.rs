//! The iterator of `Vec`s.

use super::base::Arrangements;
use crate::engine::walk::Stepper;
use crate::engine::{remaining::Remaining, traversal::Traversal};
use crate::sequence::parts::{Sequence, WalkOf};
use alloc::vec::Vec;
use core::{fmt, iter::FusedIterator};

impl<T: Clone, S: Sequence<T>> IntoIterator for Arrangements<T, S> {
    type Item = Vec<T>;
    type IntoIter = ArrangementsIter<T, S>;

    #[inline]
    fn into_iter(self) -> ArrangementsIter<T, S> {
        ArrangementsIter { is_open: self.is_open, all: self.begin() }
    }
}

/// Each of some [`Arrangements`], as a `Vec`.
///
/// Needs the feature `alloc`.
///
/// It owns the items. `next` costs one step, one allocation and a clone of each item in the
/// result. `nth` and `last` go by rank, and `size_hint` and `count` are exact. `fold`, and with it
/// `sum` and `max`, runs the fast loop, and the compiler can drop a `Vec` that is only read.
///
/// ```
/// use permgen::*;
///
/// let mut pairs = (0..100).arrangements(Partial(2)).into_iter();
/// assert_eq!(pairs.nth(99), Some(vec![1, 0]));
/// assert_eq!(pairs.count(), 9800);
/// ```
///
/// # Panics
///
/// `count` panics if the answer does not fit in a `usize`, and `last` if its rank would not fit
/// in a `u128`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ArrangementsIter<T, S: Sequence<T>> {
    all: Traversal<T, WalkOf<S>>,
    is_open: bool,
}

impl<T: Clone, S: Sequence<T>> Iterator for ArrangementsIter<T, S> {
    type Item = Vec<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Vec<T>> {
        self.all.next_vec()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.all.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Vec<T>> {
        self.all.skip(n as u128);
        self.next()
    }

    #[inline]
    fn fold<A, F: FnMut(A, Vec<T>) -> A>(mut self, init: A, mut f: F) -> A {
        self.all.fold(init, move |so_far, p| f(so_far, p.to_vec()))
    }

    #[track_caller]
    fn count(self) -> usize {
        count_by_rank(self.size_hint())
    }

    #[track_caller]
    fn last(mut self) -> Option<Vec<T>> {
        self.all.skip(steps_to_last(&self.all.remaining, self.is_open)?);
        self.next()
    }
}

/// An iterator's `count`.
#[track_caller]
pub(super) fn count_by_rank((_, len): (usize, Option<usize>)) -> usize {
    len.expect("the number of arrangements does not fit in a usize; use `Arrangements::count`")
}

/// How many arrangements an iterator's `last` must skip, if there are any.
#[track_caller]
pub(super) fn steps_to_last(remaining: &Remaining<impl Stepper>, is_open: bool) -> Option<u128> {
    assert!(!is_open, "the rank of the last arrangement does not fit in a u128");
    remaining.span().map(|span| span.last - span.first)
}

impl<T: Clone, S: Sequence<T>> FusedIterator for ArrangementsIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for ArrangementsIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ArrangementsIter")
            .field("ranks", &self.all.remaining.span())
            .finish_non_exhaustive()
    }
}
