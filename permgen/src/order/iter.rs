//! Permutations of an array, as an iterator.

use super::walk::{OrderWalk, Sealed, loops};
use crate::engine::basics::items::{indices, whole};
use crate::engine::basics::span::Span;
use crate::engine::consumers::best::{Best, ByCmp, GREATEST, LEAST};
use crate::engine::kernels::drive::unrank;
use crate::engine::kernels::in_place::OnSlices;
use crate::engine::remaining::{Remaining, find_methods, never};
use crate::engine::walk::Buffer;
use core::{array, iter::FusedIterator};
use permgen_orders::{Direction, Rule, Swap, factorial};

/// The permutations of an array. [`Order::iter`](crate::Order::iter) makes one.
///
/// | method | cost |
/// |---|---|
/// | `next` | one step and one clone |
/// | `fold`, `for_each`, `sum`, `min`, `min_by_key`, `find`, `any` and the like | the unrolled loop |
/// | `len`, `count` | constant |
/// | `nth`, `nth_back`, `last` | steps, or two [`unrank`](crate::Order::unrank)s if that is quicker |
/// | `next_back` | at most one [`unrank`](crate::Order::unrank) |
///
/// ```
/// use permgen::*;
///
/// let mut all = Lexicographic.iter([1, 2, 3, 4]);
/// assert_eq!(all.nth(6), Some([2, 1, 3, 4]));
/// assert_eq!(all.next_back(), Some([4, 3, 2, 1]));
/// assert_eq!(all.len(), 16);
/// ```
///
/// # Panics
///
/// It can honour [`ExactSizeIterator`] only while its length fits in a `usize`: to 20 items on a
/// 64-bit target, and 12 on a 32-bit one. Past that `len` and `count` panic. So does going
/// backwards through `take`, `skip`, `step_by`, `zip` or `enumerate`, which ask for the length,
/// some in an assertion of the standard library's. Use `nth` in place of `skip`, or collect what
/// `take` gives and reverse that.
///
/// It can honour [`DoubleEndedIterator`] only to 34 items. Past that the last rank does not fit in
/// a `u128`, and `last` and the methods that work from the back panic.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<O, T, const N: usize> {
    remaining: Remaining<OrderWalk<O, N>>,
    front: [T; N],
    /// The last permutation that is still to come, once it has been asked for.
    back: Option<[T; N]>,
}

impl<O: Sealed, T: Clone, const N: usize> Iter<O, T, N> {
    #[inline]
    pub(crate) fn new(order: O, mut front: [T; N]) -> Self {
        let remaining = Remaining::new(OrderWalk::new(order), &mut front, Some(Span::all(N)));
        Self { remaining, front, back: None }
    }

    /// The array that the iterator was made from.
    fn start(&self) -> [T; N] {
        let mut items = self.front.clone();
        unrank(
            loops(self.remaining.walk.order),
            &mut items,
            self.remaining.rank(),
            Direction::Back,
        );
        items
    }

    /// The permutation of any rank.
    fn at(&self, rank: u128) -> [T; N] {
        let mut items = self.start();
        OnSlices::unrank_slice(loops(self.remaining.walk.order), &mut items, rank);
        items
    }

    /// The permutation with the best key.
    #[inline(always)]
    fn best<const MOST: bool, K: Ord>(
        mut self,
        mut key: impl FnMut(&[T; N]) -> K,
    ) -> Option<[T; N]> {
        let mut items = self.start();
        let (span, key) = (self.remaining.span()?, move |p: &[T]| ByCmp(key(whole(p))));
        let (_, best) = self.remaining.feed(
            &mut self.front,
            &mut Buffer::default(),
            never,
            key,
            Best::<_, MOST>::NONE,
        );
        let (_, rank) = best.winner(span)?;
        OnSlices::unrank_slice(loops(self.remaining.walk.order), &mut items, rank);
        Some(items)
    }

    /// Passes over `n` permutations at the front.
    pub(crate) fn skip_front(&mut self, n: usize) {
        self.remaining.skip(&mut self.front, n as u128);
    }

    /// Passes over `n` permutations at the back.
    pub(crate) fn skip_back(&mut self, n: usize) {
        assert!(factorial(N).is_some(), "the last rank of {N} items does not fit in a u128");
        if n != 0 {
            self.remaining.skip_back(n as u128);
            self.back = None;
        }
    }
}

impl<O: Sealed, T: Clone, const N: usize> Iterator for Iter<O, T, N> {
    type Item = [T; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; N]> {
        if self.remaining.step(&mut self.front).is_none() {
            None
        } else if cfg!(debug_assertions) {
            // Such a build is probably unoptimised, and then one block copy is far quicker.
            Some(self.front.clone())
        } else {
            // Item by item: a block copy would wait for the narrower stores of the step.
            Some(array::from_fn(|i| self.front[i].clone()))
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<[T; N]> {
        self.skip_front(n);
        self.next()
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<[T; N]> {
        self.next_back()
    }

    #[inline]
    fn fold<A, F: FnMut(A, [T; N]) -> A>(mut self, init: A, mut f: F) -> A {
        self.remaining.fold(&mut self.front, &mut Buffer::default(), init, |so_far, p| {
            f(so_far, whole(p).clone())
        })
    }

    #[inline]
    fn find_map<B, F: FnMut([T; N]) -> Option<B>>(&mut self, mut f: F) -> Option<B> {
        self.remaining.find_map(&mut self.front, &mut Buffer::default(), |p| f(whole(p).clone()))
    }

    find_methods!(remaining);

    #[inline]
    fn min_by_key<K: Ord, F: FnMut(&[T; N]) -> K>(self, key: F) -> Option<[T; N]> {
        self.best::<LEAST, K>(key)
    }

    #[inline]
    fn max_by_key<K: Ord, F: FnMut(&[T; N]) -> K>(self, key: F) -> Option<[T; N]> {
        self.best::<GREATEST, K>(key)
    }
}

impl<O: Sealed, T: Clone, const N: usize> DoubleEndedIterator for Iter<O, T, N> {
    fn next_back(&mut self) -> Option<[T; N]> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<[T; N]> {
        self.skip_back(n);
        let last = self.remaining.span()?.last;
        let item = self.back.take().unwrap_or_else(|| self.at(last));
        self.skip_back(1);
        if self.remaining.span().is_some() {
            // Rules only go forwards, so take the step that leads here on indices, and undo it.
            let (order, mut origins) = (loops(self.remaining.walk.order), indices::<N>());
            order.step(N, &mut order.start(N, last - 1), 0, |i, j| origins.swap(i, j));
            let back = self.back.insert(item.clone());
            (|i, j| back.swap(i, j)).scatter(&mut origins);
        }
        Some(item)
    }
}

impl<O: Sealed, T: Clone, const N: usize> ExactSizeIterator for Iter<O, T, N> {
    #[track_caller]
    fn len(&self) -> usize {
        let (_, len) = self.size_hint();
        len.expect("the number of permutations does not fit in a usize; use `Order::count`")
    }
}

impl<O: Sealed, T: Clone, const N: usize> FusedIterator for Iter<O, T, N> {}
