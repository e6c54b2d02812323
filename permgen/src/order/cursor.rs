//! Permutations of a slice, one call at a time.

use crate::engine::drive::seek;
use crate::engine::places::exchange;
use crate::engine::run::Engine;
use crate::engine::span::Span;
use permgen_orders::{Counter, Way};

/// Lends out each permutation of a slice in turn. [`Order::cursor`](crate::Order::cursor) makes one.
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
    order: O,
    items: &'a mut [T],
    counter: Counter,
    /// How many steps can still be taken.
    left: u128,
    stage: Stage,
}

#[derive(Debug)]
enum Stage {
    Fresh,
    Started,
    Finished,
}

impl<'a, O: Engine, T> Cursor<'a, O, T> {
    #[inline]
    pub(crate) fn new(order: O, items: &'a mut [T]) -> Self {
        let counter = order.start(items.len(), 0);
        Self { order, items, counter, left: 0, stage: Stage::Fresh }
    }

    /// The next permutation, or `None` from the end on.
    #[inline(always)]
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    pub fn next(&mut self) -> Option<&[T]> {
        let (order, items) = (self.order, &mut *self.items);
        if self.left != 0 {
            self.left -= 1;
            order.step(items.len(), &mut self.counter, 0, |i, j| exchange(items, i, j));
            return Some(items);
        }
        let last = Span::all(items.len()).last;
        match self.stage {
            Stage::Fresh => {
                (self.stage, self.left) = (Stage::Started, last);
                return Some(items);
            }
            Stage::Started => {
                self.stage = Stage::Finished;
                seek(order, items, last, Way::Home);
            }
            Stage::Finished => {}
        }
        None
    }
}
