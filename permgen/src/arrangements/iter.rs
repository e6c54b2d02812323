//! The iterators that `Arrangements` gives.

use super::scope::Scope;
use super::sequence::{Ranked, Sequence};
use crate::engine::places::ANY_LENGTH;
use crate::engine::walker::{Walker, by_cmp, searches};
use alloc::{vec, vec::Vec};
use core::{cmp::Ordering, fmt, iter::FusedIterator};

/// What `f` makes of each arrangement.
#[derive(Clone)]
pub struct Map<T, C: Ranked, F> {
    walker: Walker<C, C::Counter, ANY_LENGTH>,
    items: Vec<T>,
    width: usize,
    f: F,
}

impl<T: Clone, C: Ranked, F> Map<T, C, F> {
    #[inline]
    pub fn new(scope: Scope<T, C>, f: F) -> Self {
        let width = scope.width();
        let (walker, items) = scope.walk();
        Self { walker, items, width, f }
    }

    /// It builds in half the time that `fold` takes.
    #[inline(always)]
    fn best<B: Ord>(mut self, loses: impl Fn(Ordering) -> bool) -> Option<B>
    where
        F: FnMut(&[T]) -> B,
    {
        self.walker.best(&mut self.items, self.f, by_cmp(loses), || false).map(|(best, _)| best)
    }
}

impl<T: Clone, C: Ranked, B, F: FnMut(&[T]) -> B> Iterator for Map<T, C, F> {
    type Item = B;

    #[inline(always)]
    fn next(&mut self) -> Option<B> {
        self.walker.step(&mut self.items).then(|| (self.f)(&self.items[..self.width]))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.walker.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<B> {
        self.walker.skip(&mut self.items, n as u128);
        self.next()
    }

    #[inline]
    fn fold<A, G: FnMut(A, B) -> A>(self, init: A, mut g: G) -> A {
        let Self { mut walker, mut items, mut f, .. } = self;
        walker.fold(&mut items, init, |so_far, p| g(so_far, f(p)))
    }

    #[inline]
    fn find_map<R, G: FnMut(B) -> Option<R>>(&mut self, mut g: G) -> Option<R> {
        self.walker.find_map(&mut self.items, |p| g((self.f)(p)))
    }

    searches!();

    #[inline]
    fn min(self) -> Option<B>
    where
        B: Ord,
    {
        self.best(Ordering::is_gt)
    }

    #[inline]
    fn max(self) -> Option<B>
    where
        B: Ord,
    {
        self.best(Ordering::is_le)
    }
}

impl<T: Clone, C: Ranked, B, F: FnMut(&[T]) -> B> FusedIterator for Map<T, C, F> {}

/// The arrangements that `f` passes.
#[derive(Clone)]
pub struct Filter<T, C: Ranked, F>(pub Map<T, C, F>);

impl<T: Clone, C: Ranked, F: FnMut(&[T]) -> bool> Iterator for Filter<T, C, F> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        let Map { walker, items, width, f } = &mut self.0;
        walker.until(items, |p, _| f(p)).then(|| owned(&items[..*width]))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.walker.size_hint().1)
    }
}

impl<T: Clone, C: Ranked, F: FnMut(&[T]) -> bool> FusedIterator for Filter<T, C, F> {}

/// Each of some [`Arrangements`](crate::Arrangements), as a `Vec`.
///
/// It owns the items. `next` costs one step, one allocation and a clone of each item in the
/// result. `nth` and `last` go by rank, and `size_hint` and `count` are exact.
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
    inner: Map<T, S::Course, ()>,
    endless: bool,
}

impl<T: Clone, S: Sequence<T>> ArrangementsIter<T, S> {
    #[inline]
    pub(super) fn new(scope: Scope<T, S::Course>) -> Self {
        Self { endless: scope.endless, inner: Map::new(scope, ()) }
    }
}

impl<T: Clone, S: Sequence<T>> Iterator for ArrangementsIter<T, S> {
    type Item = Vec<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Vec<T>> {
        let Map { walker, items, width, .. } = &mut self.inner;
        walker.step(items).then(|| owned(&items[..*width]))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.walker.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Vec<T>> {
        self.inner.walker.skip(&mut self.inner.items, n as u128);
        self.next()
    }

    #[track_caller]
    fn count(self) -> usize {
        let (_, len) = self.size_hint();
        len.expect("the number of arrangements does not fit in a usize; use `Arrangements::count`")
    }

    #[track_caller]
    fn last(mut self) -> Option<Vec<T>> {
        assert!(!self.endless, "the rank of the last arrangement does not fit in a u128");
        let span = self.inner.walker.span()?;
        self.inner.walker.skip(&mut self.inner.items, span.last - span.first);
        self.next()
    }
}

impl<T: Clone, S: Sequence<T>> FusedIterator for ArrangementsIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for ArrangementsIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ArrangementsIter")
            .field("ranks", &self.inner.walker.span())
            .finish_non_exhaustive()
    }
}

/// `to_vec`, but pairs and triples are cloned straight into place, which saves a fifth of the time.
#[inline(always)]
fn owned<T: Clone>(arrangement: &[T]) -> Vec<T> {
    match arrangement {
        [a, b] => vec![a.clone(), b.clone()],
        [a, b, c] => vec![a.clone(), b.clone(), c.clone()],
        _ => arrangement.to_vec(),
    }
}
