//! Permutations of an array, as an iterator.

use crate::Order;
use crate::drive::seek;
use crate::places::indices;
use crate::span::Span;
use crate::step::Position;
use core::iter::FusedIterator;
use permgen_orders::{Counter, Swap, Way, factorial};

/// Fewer steps than this are cheaper to take than to jump.
const SHORT_HOP: usize = 64;

/// The permutations of an array. [`Order::iter`] makes one.
///
/// | method | cost |
/// |---|---|
/// | `next` | one step and one clone |
/// | `fold`, `for_each`, `sum`, `min` and the like | the unrolled loop |
/// | `len`, `count` | constant |
/// | `nth`, `nth_back`, `last` | two [`unrank`](Order::unrank)s |
/// | `next_back` | at most one [`unrank`](Order::unrank) |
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
/// `len` and `count` panic if the answer does not fit in a `usize`. Past 34 items the last rank
/// does not fit in a `u128`, and the methods that work from the back panic.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<O, T, const N: usize> {
    order: O,
    /// The permutation of rank `first`, or of the rank before if `behind`, and its counter.
    front: [T; N],
    counter: Counter,
    behind: bool,
    /// The permutation of rank `last`, once it has been asked for.
    back: Option<[T; N]>,
    first: u128,
    last: u128,
    empty: bool,
}

impl<O: Order, T: Clone, const N: usize> Iter<O, T, N> {
    #[inline]
    pub(crate) fn new(order: O, front: [T; N]) -> Self {
        let Span { first, last } = Span::all(N);
        let counter = order.start(N, first);
        Self { order, front, counter, behind: false, back: None, first, last, empty: false }
    }

    /// Passes over `n` permutations at the front.
    pub(crate) fn skip_front(&mut self, n: usize) {
        if self.runs_out(n) {
            return;
        }
        if n < SHORT_HOP {
            return (0..n).for_each(|_| self.step());
        }
        self.front = self.start();
        (self.first, self.behind) = (self.first + n as u128, false);
        seek(self.order, &mut self.front, self.first, Way::Out);
        self.counter = self.order.start(N, self.first);
    }

    /// The array that the iterator was made from.
    fn start(&self) -> [T; N] {
        let mut items = self.front.clone();
        seek(self.order, &mut items, self.first - u128::from(self.behind), Way::Home);
        items
    }

    /// Passes over `n` permutations at the back.
    pub(crate) fn skip_back(&mut self, n: usize) {
        assert!(factorial(N).is_some(), "the last rank of {N} items does not fit in a u128");
        if n != 0 && !self.runs_out(n) {
            self.last -= n as u128;
            self.back = None;
        }
    }

    /// Whether nothing is left after `n` more are taken. If so, they are.
    fn runs_out(&mut self, n: usize) -> bool {
        self.empty = self.empty || self.last - self.first < n as u128;
        self.empty
    }

    /// Brings `front` to rank `first`, and counts it as taken.
    #[inline(always)]
    fn step(&mut self) {
        if self.behind {
            self.order.step(N, &mut self.counter, 0, |i, j| self.front.swap(i, j));
        }
        self.empty = self.first == self.last;
        (self.first, self.behind) = (self.first.wrapping_add(1), true);
    }
}

impl<O: Order, T: Clone, const N: usize> Iterator for Iter<O, T, N> {
    type Item = [T; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; N]> {
        if self.empty {
            return None;
        }
        self.step();
        Some(self.front.clone())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.empty {
            return (0, Some(0));
        }
        let len =
            usize::try_from(self.last - self.first).ok().and_then(|steps| steps.checked_add(1));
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
        if !self.empty {
            let span = Span { first: self.first, last: self.last };
            self.order.run_array(self.start(), span, &mut |p: &[T; N], _: &Position| {
                folded = folded.take().map(|so_far| f(so_far, p.clone()));
                false
            });
        }
        folded.expect("each step puts the value back")
    }
}

impl<O: Order, T: Clone, const N: usize> DoubleEndedIterator for Iter<O, T, N> {
    fn next_back(&mut self) -> Option<[T; N]> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<[T; N]> {
        self.skip_back(n);
        if self.empty {
            return None;
        }
        let order = self.order;
        let item = self.back.take().unwrap_or_else(|| {
            let mut items = self.start();
            seek(order, &mut items, self.last, Way::Out);
            items
        });
        if !self.runs_out(1) {
            // Rules only go forwards, so take the step that leads here on indices, and undo it.
            self.last -= 1;
            let mut origins = indices::<N>();
            order.step(N, &mut order.start(N, self.last), 0, |i, j| origins.swap(i, j));
            let back = self.back.insert(item.clone());
            (|i, j| back.swap(i, j)).scatter(&mut origins);
        }
        Some(item)
    }
}

impl<O: Order, T: Clone, const N: usize> ExactSizeIterator for Iter<O, T, N> {
    #[track_caller]
    fn len(&self) -> usize {
        let (_, len) = self.size_hint();
        len.expect("the number of permutations does not fit in a usize; use `Order::count`")
    }
}

impl<O: Order, T: Clone, const N: usize> FusedIterator for Iter<O, T, N> {}
