//! A family's step on a slice, for the methods that have no allocator.
//!
//! A mover keeps the arrangement at the front of the slice. For `Partial(2)` of `a b c` the slice
//! goes `ab|c`, `ac|b`, `ba|c`, and so on. A step finds the last position that can take a later item
//! (`advance`), and then fills the positions after it afresh (`extend`).

use super::labels::LabelledItems;
use crate::engine::basics::counting::Copies;
use core::ops::{ControlFlow, Range};

/// The step from one prefix to the next, made where the items lie.
///
/// A *subtree* is all the arrangements under one prefix. Between subtrees only the prefix is in
/// place. Each mover chooses how the other items lie: `Partial` keeps them in the order given, and
/// `Subsets` does not.
///
/// An implementation must give its rule's sequence, and move items only by exchanges, so that a
/// panic loses none. It may assume that `start` made its counter, for the same items.
pub trait Mover: Copy {
    /// What it must remember, besides the labels.
    type Counter: Clone;

    /// The length of an arrangement of `n` items.
    #[inline(always)]
    fn width(self, n: usize) -> usize {
        n
    }

    /// How many of the last of `n` positions have labels.
    #[inline(always)]
    fn labelled(self, _n: usize) -> usize {
        0
    }

    /// How many arrangements there are of `n` items, if that fits. `copies` counts each value.
    fn count(self, n: usize, copies: impl Copies) -> Option<u128>;

    /// The counter for the empty prefix, unless there is no arrangement.
    fn start(self, n: usize) -> Option<Self::Counter>;

    /// The outer step: from a prefix of `len` items to the next prefix of at most that many.
    /// Returns its length, or `None`, with the items as they began, if there is none.
    fn advance<T>(
        self,
        counter: &mut Self::Counter,
        slice: &mut LabelledItems<T>,
        len: usize,
    ) -> Option<usize>;

    /// Lengthens the prefix by the first item that each of `positions` may take.
    #[inline(always)]
    fn extend<T>(
        self,
        _counter: &Self::Counter,
        _row: &mut LabelledItems<T>,
        _positions: Range<usize>,
    ) {
    }

    /// Visits the first subtree under a prefix of `len` items, by moving them where they lie.
    /// Returns the length of that subtree's prefix, or stays at the arrangement where `closure`
    /// returns `true`.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        counter: &mut Self::Counter,
        slice: &mut LabelledItems<T>,
        len: usize,
        closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        self.visit_one(counter, slice, len, closure)
    }

    /// [`visit_subtree`](Self::visit_subtree), for a subtree of one arrangement.
    #[inline(always)]
    fn visit_one<T>(
        self,
        counter: &Self::Counter,
        slice: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let width = self.width(slice.items.len());
        self.extend(counter, slice, len..width);
        if closure(&slice.items[..width]) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(width)
        }
    }

    /// Moves from one arrangement to the next, if any, and returns how many positions did not
    /// change.
    #[inline(always)]
    fn step<T>(self, counter: &mut Self::Counter, slice: &mut LabelledItems<T>) -> Option<usize> {
        let width = self.width(slice.items.len());
        let len = self.advance(counter, slice, width)?;
        self.extend(counter, slice, len..width);
        Some(len - 1)
    }
}
