//! The iterator of `Vec`s.

use super::base::Arrangements;
use super::iter::Map;
use crate::engine::walk::Walk;
use crate::sequence::Sequence;
use alloc::vec::Vec;
use core::{fmt, iter::FusedIterator};

impl<T: Clone, S: Sequence<T>> IntoIterator for Arrangements<T, S> {
    type Item = Vec<T>;
    type IntoIter = ArrangementsIter<T, S>;

    #[inline]
    fn into_iter(self) -> ArrangementsIter<T, S> {
        ArrangementsIter { is_open: self.is_open, inner: Map::new(self, ()) }
    }
}

/// Each of some [`Arrangements`], as a `Vec`.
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
    inner: Map<T, S, ()>,
    is_open: bool,
}

impl<T: Clone, S: Sequence<T>> Iterator for ArrangementsIter<T, S> {
    type Item = Vec<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Vec<T>> {
        let Map { remaining, items, .. } = &mut self.inner;
        remaining.step(items)?;
        Some(match remaining.walk.indices() {
            Some(indices) => indices.iter().map(|&index| items[index].clone()).collect(),
            None => items.clone(),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Vec<T>> {
        self.inner.remaining.skip(&mut self.inner.items, n as u128);
        self.next()
    }

    #[inline]
    fn fold<A, F: FnMut(A, Vec<T>) -> A>(self, init: A, mut f: F) -> A {
        let Map { mut remaining, mut items, .. } = self.inner;
        remaining.fold(&mut items, init, move |so_far, p| f(so_far, p.to_vec()))
    }

    #[track_caller]
    fn count(self) -> usize {
        let (_, len) = self.size_hint();
        len.expect("the number of arrangements does not fit in a usize; use `Arrangements::count`")
    }

    #[track_caller]
    fn last(mut self) -> Option<Vec<T>> {
        assert!(!self.is_open, "the rank of the last arrangement does not fit in a u128");
        let span = self.inner.remaining.span()?;
        self.inner.remaining.skip(&mut self.inner.items, span.last - span.first);
        self.next()
    }
}

impl<T: Clone, S: Sequence<T>> FusedIterator for ArrangementsIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for ArrangementsIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ArrangementsIter")
            .field("ranks", &self.inner.remaining.span())
            .finish_non_exhaustive()
    }
}
