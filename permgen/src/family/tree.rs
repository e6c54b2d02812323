//! What a family states, if it fills its places from left to right.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only ranks need some of it"))]

use super::labels::Row;
use crate::engine::tails::nest::POOL;
use crate::engine::verbs::verb::{Tally, Verb};
use core::ops::{ControlFlow, Range, RangeInclusive};
use permgen_orders::Lexicographic;

/// A sequence in dictionary order, which says what may follow a prefix.
#[diagnostic::on_unimplemented(
    message = "`search` and `prune` cannot go through `{Self}`",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Searchable: Copy + Send + Sync {
    /// Whether any item that is left may follow any prefix.
    const IS_FREE: bool = false;

    /// Whether some arrangement of `n` items starts with `prefix`, if all but its last entry has
    /// passed. A prefix is a list of the places where its items were given.
    #[inline]
    fn admits(self, _n: usize, _prefix: &[usize]) -> bool {
        true
    }
}

impl Searchable for Lexicographic {
    const IS_FREE: bool = true;
}

/// A family, as a tree of prefixes: how many arrangements lie under each, the outer step from one
/// to the next, and what the inner loop may put in the last few places.
///
/// A *tail* is all the arrangements under one prefix. Between tails only the prefix is in place,
/// and the other items are in the order given.
pub trait Tree: Searchable {
    /// What it must remember, besides the labels.
    type Counter: Clone + Send + Sync;

    /// Whether equal items count as one. If so they have been gathered, and a label tells them.
    const BY_VALUE: bool = false;

    /// Whether it is `Lexicographic` when it takes all of some items that differ.
    const MAY_BE_LEXICOGRAPHIC: bool = false;

    /// The longest arrangement that [`visit_copies`](Self::visit_copies) takes. Each length costs
    /// build time, so it goes a little past those that programs run to the end.
    const WIDEST: usize;

    /// The length of an arrangement of `n` items.
    #[inline(always)]
    fn width(self, n: usize) -> usize {
        n
    }

    /// How many of the last of `n` places have labels.
    #[inline(always)]
    fn labelled(self, _n: usize) -> usize {
        0
    }

    /// How many arrangements of `n` items start with a prefix that it admits, or `None` if that
    /// does not fit. `copies` counts the items of each value that are not in the prefix.
    fn under(self, n: usize, prefix: &[usize], copies: impl Copies) -> Option<u128>;

    /// The counter for the empty prefix, unless there is no arrangement.
    fn start(self, n: usize) -> Option<Self::Counter>;

    /// Sets a new counter to the arrangement that `places` begins with. The other items follow in
    /// order, and are moved if the family keeps them otherwise.
    fn resume(self, _counter: &mut Self::Counter, _places: &mut [usize]) {}

    /// The outer step: from a prefix of `len` items to the next that is no longer. Returns its
    /// length, or `None`, with the items as they began, if there is none.
    fn advance<T>(self, counter: &mut Self::Counter, row: &mut Row<T>, len: usize)
    -> Option<usize>;

    /// Lengthens the prefix by the first item that each of `places` may take.
    #[inline(always)]
    fn extend<T>(self, _counter: &Self::Counter, _row: &mut Row<T>, _places: Range<usize>) {}

    /// Visits the first tail under a prefix of `len` items, by moving them where they lie. Returns
    /// the length of that tail's prefix, or stays at the arrangement where `body` returns `true`.
    #[inline(always)]
    fn visit_tail<T>(
        self,
        counter: &mut Self::Counter,
        row: &mut Row<T>,
        len: usize,
        body: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        self.visit_one(counter, row, len, body)
    }

    /// [`visit_tail`](Self::visit_tail), for a tail of one arrangement.
    #[inline(always)]
    fn visit_one<T>(
        self,
        counter: &Self::Counter,
        row: &mut Row<T>,
        len: usize,
        mut body: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let width = self.width(row.items.len());
        self.extend(counter, row, len..width);
        if body(&row.items[..width]) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(width)
        }
    }

    /// Moves from one arrangement to the next, if any, and returns how many places did not change.
    #[inline(always)]
    fn step<T>(self, counter: &mut Self::Counter, row: &mut Row<T>) -> Option<usize> {
        let width = self.width(row.items.len());
        let len = self.advance(counter, row, width)?;
        self.extend(counter, row, len..width);
        Some(len - 1)
    }

    /// How many places a tail may have for [`visit_copies`](Self::visit_copies).
    fn depths(self, n: usize) -> RangeInclusive<usize>;

    /// Visits the tail of a prefix of `len` items by a `Tail`, until `tally` leaves the loop.
    fn visit_copies<T: Clone, G, V: Verb<T, G>>(
        self,
        counter: &Self::Counter,
        row: &mut Row<T>,
        len: usize,
        tally: Tally<G, V>,
    ) -> (Tally<G, V>, bool);
}

/// The depths for a nest of up to `most` loops, given the most arrangements that each would hold.
///
/// A walk that stops inside a tail has to step to that place, and a thread looks only between tails
/// whether it should stop. So several loops hold at most 2,048, and then their pool fits a word.
pub fn nest_depths(most: usize, size: impl Fn(usize) -> Option<u128>) -> RangeInclusive<usize> {
    1..=(2..=most).rfind(|&depth| size(depth).is_some_and(|size| size <= 2048)).unwrap_or(1)
}

/// Cuts the places `start..end` into pools that fit a word.
#[inline(always)]
pub fn pools(start: usize, end: usize) -> impl Iterator<Item = Range<usize>> {
    (start..end).step_by(POOL).map(move |start| start..end.min(start + POOL))
}

/// How many items there are of each value.
pub trait Copies: Iterator<Item = usize> + Clone {}

impl<I: Iterator<Item = usize> + Clone> Copies for I {}

/// How many ordered choices there are of `k` of `n` items.
pub fn falling(n: usize, k: usize) -> Option<u128> {
    let Some(left) = n.checked_sub(k) else { return Some(0) };
    (left..n).try_fold(1u128, |product, factor| product.checked_mul(factor as u128 + 1))
}
