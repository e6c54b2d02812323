//! The iterators of what a closure makes of the arrangements, or passes.

use crate::engine::consumers::best::{Best, ByCmp, GREATEST, LEAST};
use crate::engine::remaining::{find_methods, never};
use crate::engine::traversal::Traversal;
use crate::sequence::parts::{Sequence, WalkOf};
use alloc::vec::Vec;
use core::iter::FusedIterator;

/// What [`Arrangements::map`](crate::Arrangements::map) returns.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Map<T, S: Sequence<T>, F> {
    pub(super) all: Traversal<T, WalkOf<S>>,
    pub(super) f: F,
}

impl<T: Clone, S: Sequence<T>, F> Map<T, S, F> {
    /// `min` and `max`. Their defaults would call `next` once, and so compile the closure once
    /// more.
    #[inline(always)]
    fn best<const MOST: bool, B: Ord>(self) -> Option<B>
    where
        F: FnMut(&[T]) -> B,
    {
        let Self { mut all, mut f } = self;
        let best = all.feed(never, move |p: &[T]| ByCmp(f(p)), Best::<_, MOST, false>::NONE);
        best.key.map(|ByCmp(key)| key)
    }
}

impl<T: Clone, S: Sequence<T>, B, F: FnMut(&[T]) -> B> Iterator for Map<T, S, F> {
    type Item = B;

    #[inline(always)]
    fn next(&mut self) -> Option<B> {
        Some((self.f)(self.all.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.all.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<B> {
        self.all.skip(n as u128);
        self.next()
    }

    #[inline]
    fn fold<A, G: FnMut(A, B) -> A>(self, init: A, mut g: G) -> A {
        let Self { mut all, mut f } = self;
        all.fold(init, move |so_far, p| g(so_far, f(p)))
    }

    #[inline]
    fn find_map<R, G: FnMut(B) -> Option<R>>(&mut self, mut g: G) -> Option<R> {
        self.all.find_map(|p| g((self.f)(p)))
    }

    find_methods!(all.remaining);

    #[inline]
    fn min(self) -> Option<B>
    where
        B: Ord,
    {
        self.best::<LEAST, B>()
    }

    #[inline]
    fn max(self) -> Option<B>
    where
        B: Ord,
    {
        self.best::<GREATEST, B>()
    }
}

impl<T: Clone, S: Sequence<T>, B, F: FnMut(&[T]) -> B> FusedIterator for Map<T, S, F> {}

/// What [`Arrangements::filter`](crate::Arrangements::filter) returns.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Filter<T, S: Sequence<T>, F>(pub(super) Map<T, S, F>);

impl<T: Clone, S: Sequence<T>, F: FnMut(&[T]) -> bool> Iterator for Filter<T, S, F> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        let Map { all, f } = &mut self.0;
        all.find_map(|p| f(p).then_some(()))?;
        Some(all.to_vec())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.size_hint().1)
    }

    #[inline]
    fn count(self) -> usize {
        count_hits(self.0)
    }

    /// It stays in the fast loop, where the compiler can drop a `Vec` that is only read.
    #[inline]
    fn fold<A, G: FnMut(A, Vec<T>) -> A>(self, init: A, mut g: G) -> A {
        let Map { mut all, mut f } = self.0;
        all.fold(init, move |so_far, p| if f(p) { g(so_far, p.to_vec()) } else { so_far })
    }
}

impl<T: Clone, S: Sequence<T>, F: FnMut(&[T]) -> bool> FusedIterator for Filter<T, S, F> {}

/// What [`Arrangements::filter_map`](crate::Arrangements::filter_map) returns.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FilterMap<T, S: Sequence<T>, F>(pub(super) Map<T, S, F>);

impl<T: Clone, S: Sequence<T>, B, F: FnMut(&[T]) -> Option<B>> Iterator for FilterMap<T, S, F> {
    type Item = B;

    #[inline]
    fn next(&mut self) -> Option<B> {
        self.0.find_map(|value| value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.size_hint().1)
    }

    #[inline]
    fn fold<A, G: FnMut(A, B) -> A>(self, init: A, g: G) -> A {
        self.0.flatten().fold(init, g)
    }
}

impl<T: Clone, S: Sequence<T>, B, F: FnMut(&[T]) -> Option<B>> FusedIterator
    for FilterMap<T, S, F>
{
}

/// Counts in 64 bits, which no run can overflow.
#[inline(always)]
fn count_hits(hits: impl Iterator<Item = bool>) -> usize {
    let count = hits.fold(0, |count: u64, hit| count.wrapping_add(hit.into()));
    count.try_into().expect("the count does not fit in a usize")
}
