//! Permutations of an array, as an iterator.

use crate::engine::drive::seek;
use crate::engine::places::{exchange, indices};
use crate::engine::run::Engine;
use crate::engine::span::Span;
use crate::engine::step::Position;
use core::{array, iter::FusedIterator, mem};
use permgen_orders::{Counter, Swap, Way, factorial};

/// Fewer steps than this are cheaper to take than to jump.
const SHORT_HOP: usize = 64;

/// The permutations of an array. [`Order::iter`](crate::Order::iter) makes one.
///
/// | method | cost |
/// |---|---|
/// | `next` | one step and one clone |
/// | `fold`, `for_each`, `sum`, `min` and the like | the unrolled loop |
/// | `len`, `count` | constant |
/// | `nth`, `nth_back`, `last` | two [`unrank`](crate::Order::unrank)s |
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
    order: O,
    /// The permutation of rank `last - left`, and its counter.
    front: [T; N],
    counter: Counter,
    /// Whether `front` is still to come, as well as the `left` permutations after it.
    fresh: bool,
    left: u128,
    last: u128,
    /// The permutation of rank `last`, once it has been asked for.
    back: Option<[T; N]>,
}

impl<O: Engine, T: Clone, const N: usize> Iter<O, T, N> {
    #[inline]
    pub(crate) fn new(order: O, front: [T; N]) -> Self {
        let (counter, last) = (order.start(N, 0), Span::all(N).last);
        Self { order, front, counter, fresh: true, left: last, last, back: None }
    }

    /// The ranks that are still to come.
    fn span(&self) -> Option<Span> {
        let steps = self.left.checked_sub((!self.fresh).into())?;
        Some(Span { first: self.last - steps, last: self.last })
    }

    /// The array that the iterator was made from.
    fn start(&self) -> [T; N] {
        let mut items = self.front.clone();
        seek(self.order, &mut items, self.last - self.left, Way::Home);
        items
    }

    /// The permutation of any rank.
    fn at(&self, rank: u128) -> [T; N] {
        let mut items = self.start();
        seek(self.order, &mut items, rank, Way::Out);
        items
    }

    /// Passes over `n` permutations at the front.
    pub(crate) fn skip_front(&mut self, n: usize) {
        if n < SHORT_HOP {
            (0..n).for_each(|_| _ = self.step());
        } else if let Some(Span { first, last }) = self.span_or_end(n) {
            let first = first + n as u128;
            (self.front, self.counter) = (self.at(first), self.order.start(N, first));
            (self.fresh, self.left) = (true, last - first);
        }
    }

    /// Passes over `n` permutations at the back.
    pub(crate) fn skip_back(&mut self, n: usize) {
        assert!(factorial(N).is_some(), "the last rank of {N} items does not fit in a u128");
        if n != 0 && self.span_or_end(n).is_some() {
            self.left -= n as u128;
            self.last -= n as u128;
            self.back = None;
        }
    }

    /// The ranks to come, if there are more than `n`. If not, the iterator ends.
    fn span_or_end(&mut self, n: usize) -> Option<Span> {
        let span = self.span().filter(|span| span.last - span.first >= n as u128);
        if span.is_none() {
            (self.fresh, self.left, self.last) = (false, 0, self.last - self.left);
        }
        span
    }

    /// Takes the next permutation and leaves it in `front`. Returns `false` if there is none.
    #[inline(always)]
    fn step(&mut self) -> bool {
        if self.fresh || self.left == 0 {
            return mem::take(&mut self.fresh);
        }
        self.left -= 1;
        self.order.step(N, &mut self.counter, 0, |i, j| exchange(&mut self.front, i, j));
        true
    }
}

impl<O: Engine, T: Clone, const N: usize> Iterator for Iter<O, T, N> {
    type Item = [T; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; N]> {
        if !self.step() {
            None
        } else if cfg!(debug_assertions) {
            Some(self.front.clone())
        } else {
            // Item by item: a block copy would wait for the narrower stores of the step.
            Some(array::from_fn(|i| self.front[i].clone()))
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len =
            usize::try_from(self.left).ok().and_then(|left| left.checked_add(self.fresh.into()));
        (len.unwrap_or(usize::MAX), len)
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
    fn fold<A, F: FnMut(A, [T; N]) -> A>(self, init: A, mut f: F) -> A {
        let mut folded = Some(init);
        if let Some(span) = self.span() {
            self.order.run_array(self.start(), span, &mut |p: &[T; N], _: &Position| {
                folded = folded.take().map(|so_far| f(so_far, p.clone()));
                false
            });
        }
        folded.expect("each step puts the value back")
    }
}

impl<O: Engine, T: Clone, const N: usize> DoubleEndedIterator for Iter<O, T, N> {
    fn next_back(&mut self) -> Option<[T; N]> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<[T; N]> {
        self.skip_back(n);
        let last = self.span()?.last;
        let item = self.back.take().unwrap_or_else(|| self.at(last));
        self.skip_back(1);
        if self.span().is_some() {
            // Rules only go forwards, so take the step that leads here on indices, and undo it.
            let (order, mut origins) = (self.order, indices::<N>());
            order.step(N, &mut order.start(N, self.last), 0, |i, j| origins.swap(i, j));
            let back = self.back.insert(item.clone());
            (|i, j| back.swap(i, j)).scatter(&mut origins);
        }
        Some(item)
    }
}

impl<O: Engine, T: Clone, const N: usize> ExactSizeIterator for Iter<O, T, N> {
    #[track_caller]
    fn len(&self) -> usize {
        let (_, len) = self.size_hint();
        len.expect("the number of permutations does not fit in a usize; use `Order::count`")
    }
}

impl<O: Engine, T: Clone, const N: usize> FusedIterator for Iter<O, T, N> {}
