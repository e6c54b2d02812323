//! `k` of `n`.

use super::counts::{Copies, falling};
use super::labels::LabelledItems;
use super::mover::Mover;
use crate::engine::basics::items::{rewind, try_each};
use core::mem;
use core::ops::ControlFlow::{self, Break, Continue};

/// Every ordered choice of `k` items, in lexicographic order of their indices, as itertools gives.
///
/// `Partial(0)` gives one empty arrangement, and a `k` above the number of items gives none. Each
/// costs about two exchanges, however many items there are. A loop that is stopped leaves its
/// last choice at the front of the slice. `iter` clones the whole array for each choice, where
/// `arrangements` clones only the `k` items.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Partial(2).for_each(&mut ["a", "b", "c"], |p| words.push(p.concat()));
/// assert_eq!(words, ["ab", "ac", "ba", "bc", "ca", "cb"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Partial(pub usize);

impl Mover for Partial {
    /// How many later items each position has tried, from the last chosen position back. The
    /// radices are at least 1, 2, 3 and so on, so a 37th digit would not tick in 2^128 steps.
    type Counter = [usize; 36];

    #[inline(always)]
    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn count(self, n: usize, _copies: impl Copies) -> Option<u128> {
        falling(n, self.0)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<[usize; 36]> {
        (self.0 <= n).then_some([0; 36])
    }

    #[inline(always)]
    fn advance<T>(
        self,
        tried: &mut [usize; 36],
        row: &mut LabelledItems<T>,
        len: usize,
    ) -> Option<usize> {
        for (position, tried) in (0..len).rev().zip(&mut tried[self.0 - len..]) {
            *tried += 1;
            if position + *tried < row.items.len() {
                row.items.swap(position, position + *tried);
                return Some(position + 1);
            }
            *tried = 0;
            rewind(row.items, position);
        }
        None
    }

    /// Most steps change only the last position.
    #[inline(always)]
    fn step<T>(self, tried: &mut [usize; 36], row: &mut LabelledItems<T>) -> Option<usize> {
        let (last, next) = (self.0.checked_sub(1)?, self.0 + tried[0]);
        if next < row.items.len() {
            tried[0] += 1;
            row.items.swap(last, next);
            return Some(last);
        }
        tried[0] = 0;
        rewind(row.items, last);
        Some(self.advance(tried, row, last)? - 1)
    }

    /// The last position has a loop of its own, which keeps the counter out of most steps.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        tried: &mut [usize; 36],
        row: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let Some(last) = self.0.checked_sub(1) else {
            return self.visit_one(tried, row, 0, closure);
        };
        let n = row.items.len();
        let closure = |items: &mut [T], next: usize| match closure(&items[..=last]) {
            true => Break(next - last),
            false => Continue(()),
        };
        let subtree = if len <= last {
            try_each(row.items, last, last..n, closure)
        } else {
            // The rest of a subtree that was begun, from before its last exchange.
            let next = last + mem::take(&mut tried[0]);
            row.items.swap(last, next);
            try_each(row.items, last, next..n, closure)
        };
        subtree.map_break(|count| tried[0] = count).map_continue(|()| last)
    }
}
