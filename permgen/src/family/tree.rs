//! What a family states: its tree of prefixes, and a quick way along the leaves.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only ranks need some of it"))]

use super::labels::{Label, Labelled};
use crate::engine::inline::inlined_read_only;
use core::ops::Range;

/// A family, as a tree of prefixes. Counts and ranks follow from [`under`](Self::under).
pub trait Tree: Copy + Send + Sync {
    type Walk: Walk;

    /// Whether equal items count as one. If so they have been gathered, and a label tells them.
    const BY_VALUE: bool = false;

    /// Whether [`is_lexicographic`](Self::is_lexicographic) can be true.
    const MAY_BE_LEXICOGRAPHIC: bool = false;

    /// The length of an arrangement of `n` items.
    fn width(self, n: usize) -> usize {
        n
    }

    /// How many arrangements of `n` items start with `prefix`, or `None` if that does not fit.
    ///
    /// The prefix is a list of the items' first places, and all but its last entry is known to
    /// have arrangements. `copies` counts the items of each value that are not in it.
    fn under(self, n: usize, prefix: &[usize], copies: impl Copies) -> Option<u128>;

    /// The depth at which the tree chooses the last place, if that is out of turn.
    fn far_end(self, _n: usize) -> Option<usize> {
        None
    }

    /// Whether the family is how `Lexicographic` starts, so that the order's faster loops serve.
    fn is_lexicographic(self, _n: usize) -> bool {
        false
    }

    fn walk(self, n: usize) -> Self::Walk;
}

/// How many items there are of each value.
pub trait Copies: Iterator<Item = usize> + Clone {}

impl<I: Iterator<Item = usize> + Clone> Copies for I {}

/// A place among a family's arrangements. A *tail* is a run of them that is quick to go through.
///
/// The methods that move on return `false`, with the items as they began, if nothing is left.
pub trait Walk: Clone + Send + Sync {
    /// Which of `n` places have labels.
    fn labelled(&self, n: usize) -> Range<usize>;

    /// The items with their labels, which are the first of `labels`.
    #[inline(always)]
    fn row<'a, T>(&self, items: &'a mut [T], labels: &'a mut [Label]) -> Labelled<'a, T> {
        let places = self.labelled(items.len());
        Labelled { items, labels: &mut labels[..places.len()], start: places.start }
    }

    /// Moves to the first arrangement.
    fn start<T>(&mut self, _row: &mut Labelled<T>) -> bool {
        true
    }

    /// Takes up from the arrangement of these places instead.
    fn resume(&mut self, _places: &[usize]) {}

    /// Moves to the next arrangement.
    fn step<T>(&mut self, row: &mut Labelled<T>) -> bool;

    /// Visits this arrangement and the rest of its tail, and stays at the last one visited.
    /// Returns `true` as soon as `visit` does.
    #[inline(always)]
    fn run_tail<T>(&mut self, row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        if row.at_block() { row.run_block(u32::MAX, visit) } else { visit(row.items) }
    }

    /// Moves from the end of one tail to the start of the next.
    #[inline(always)]
    fn next_tail<T>(&mut self, row: &mut Labelled<T>) -> bool {
        self.step(row)
    }

    /// The loop of every family: visits this arrangement and all after it, until `body` stops it.
    #[inline(always)]
    fn run<T>(&mut self, row: &mut Labelled<T>, body: &mut impl FnMut(&[T], &()) -> bool) -> bool {
        let body = &mut inlined_read_only(body);
        loop {
            if self.run_tail(
                row,
                #[inline(always)]
                |p| body(p, &()),
            ) {
                return true;
            }
            if !self.next_tail(row) {
                return false;
            }
        }
    }
}

/// How many ordered choices there are of `k` of `n` items.
pub fn choices(n: usize, k: usize) -> Option<u128> {
    let Some(left) = n.checked_sub(k) else { return Some(0) };
    (left..n).try_fold(1u128, |product, factor| product.checked_mul(factor as u128 + 1))
}
