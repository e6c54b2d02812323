//! A walk that owns its items: what the methods and iterators of `Arrangements` work with.

use super::basics::span::Span;
use super::consumers::{consumer::Consumer, sieve::Sieve, sieve::raise};
use super::remaining::{Next, Remaining};
use super::walk::Walk;
use alloc::vec::Vec;

#[derive(Clone)]
pub(crate) struct Traversal<T, W> {
    pub remaining: Remaining<W>,
    pub items: Vec<T>,
    buffer: Vec<T>,
}

impl<T: Clone, W: Walk> Traversal<T, W> {
    /// It must be [`start`](Self::start)ed before any other use.
    #[inline(always)]
    pub(crate) fn unstarted(walk: W, items: Vec<T>, span: Option<Span>) -> Self {
        Self { remaining: Remaining::unstarted(walk, span), items, buffer: Vec::new() }
    }

    /// Seeks to the first rank.
    #[inline(always)]
    pub(crate) fn start(&mut self) -> &mut Self {
        self.remaining.start(&mut self.items);
        self
    }

    /// Makes now what [`next`](Self::next) would otherwise allocate on its first call.
    #[inline(always)]
    pub(crate) fn prepare_to_lend(&mut self) {
        if self.remaining.span().is_some() {
            self.remaining.walk.show(&mut self.items, &mut self.buffer);
        }
    }

    /// The next arrangement, on loan.
    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<&[T]> {
        let Self { remaining, items, buffer } = self;
        Some(match remaining.next()? {
            Next::Stay => remaining.walk.show(items, buffer),
            Next::Step => remaining.walk.step_and_show(items, buffer),
        })
    }

    /// A clone of the next arrangement.
    #[inline(always)]
    pub(crate) fn next_vec(&mut self) -> Option<Vec<T>> {
        self.remaining.step(&mut self.items)?;
        Some(self.to_vec())
    }

    /// A clone of the current arrangement.
    #[inline(always)]
    pub(crate) fn to_vec(&self) -> Vec<T> {
        self.remaining.walk.to_vec(&self.items)
    }

    #[inline]
    pub(crate) fn into_arrangement(self) -> Vec<T> {
        self.remaining.walk.into_arrangement(self.items)
    }

    pub(crate) fn skip(&mut self, count: u128) {
        self.remaining.skip(&mut self.items, count);
    }

    #[cfg(feature = "rayon")]
    pub(crate) fn jump_to(&mut self, span: Span) {
        self.remaining.jump_to(&mut self.items, span);
    }

    /// [`Remaining::feed`].
    #[inline(always)]
    pub(crate) fn feed<F, V: Consumer<T, F>>(
        &mut self,
        is_cancelled: impl Fn() -> bool,
        f: F,
        consumer: V,
    ) -> V {
        let (_, consumer) =
            self.remaining.feed(&mut self.items, &mut self.buffer, is_cancelled, f, consumer);
        consumer
    }

    /// [`Remaining::find_map`].
    #[inline(always)]
    pub(crate) fn find_map<B>(&mut self, f: impl FnMut(&[T]) -> Option<B>) -> Option<B> {
        self.remaining.find_map(&mut self.items, &mut self.buffer, f)
    }

    /// [`Remaining::fold`].
    #[inline(always)]
    pub(crate) fn fold<A>(&mut self, init: A, f: impl FnMut(A, &[T]) -> A) -> A {
        self.remaining.fold(&mut self.items, &mut self.buffer, init, f)
    }

    /// Calls `offer` with the key and rank of each arrangement that a shortlist might keep, and a
    /// way to clone it. `offer` returns a key that has lost, if it learns of one.
    ///
    /// `bar` is a key that has lost at an earlier rank, if one is known. It returns the latest.
    #[inline(always)]
    pub(crate) fn sift<const MOST: bool, K: PartialOrd>(
        &mut self,
        is_cancelled: impl Fn() -> bool,
        bar: Option<K>,
        mut key: impl FnMut(&[T]) -> K,
        mut offer: impl FnMut(K, u128, &dyn Fn() -> Vec<T>) -> Option<K>,
    ) -> Option<K> {
        let mut sieve = Sieve::<K, MOST> { bar, passed: None };
        loop {
            (key, sieve) =
                self.remaining.feed(&mut self.items, &mut self.buffer, &is_cancelled, key, sieve);
            let Some(passed) = sieve.passed.take().filter(|_| !is_cancelled()) else {
                return sieve.bar;
            };
            if let Some(loser) = offer(passed, self.remaining.rank(), &|| self.to_vec()) {
                raise::<MOST, K>(&mut sieve.bar, loser);
            }
        }
    }
}
