//! Permutations of a slice, one call at a time.

use super::walk::{OrderWalk, Sealed};
use crate::engine::basics::span::Span;
use crate::engine::remaining::Remaining;
use crate::engine::walk::Stepper;
use core::mem;

/// Lends out each permutation of a slice in turn. [`Order::cursor`](crate::Order::cursor) makes
/// one.
///
/// A cursor that has returned `None` has put the slice back as it was. One that is dropped
/// earlier leaves the permutation it last returned.
///
/// ```
/// use permgen::*;
///
/// let mut items = [1, 2, 3];
/// let mut cursor = Heap.cursor(&mut items);
/// assert_eq!(cursor.next(), Some(&[1, 2, 3][..]));
/// assert_eq!(cursor.next(), Some(&[2, 1, 3][..]));
/// assert_eq!(items, [2, 1, 3]);
/// ```
#[derive(Debug)]
#[must_use = "a cursor does nothing until `next` is called"]
pub struct Cursor<'a, O, T> {
    remaining: Remaining<OrderWalk<O>>,
    items: &'a mut [T],
    finished: bool,
}

impl<'a, O: Sealed, T> Cursor<'a, O, T> {
    #[inline]
    pub(crate) fn new(order: O, items: &'a mut [T]) -> Self {
        let span = Span::all(items.len());
        Self {
            remaining: Remaining::new(OrderWalk::new(order), items, Some(span)),
            items,
            finished: false,
        }
    }

    /// The next permutation, or `None` from the end on.
    #[inline(always)]
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    pub fn next(&mut self) -> Option<&[T]> {
        if self.remaining.step(self.items).is_some() {
            return Some(self.items);
        }
        if !mem::replace(&mut self.finished, true) {
            let rank = self.remaining.rank();
            self.remaining.walk.reset(self.items, rank);
        }
        None
    }
}
