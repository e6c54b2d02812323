//! How to go through a sequence: seek to a rank, take a step, or visit many arrangements at speed.
//!
//! There are two kinds of walk. An order's moves the items at each step, so that they *are* the
//! arrangement. A rule's steps only through indices, and fetches the items when it is asked to show
//! them. The default methods here are those of the first kind.

use super::basics::items::whole;
use super::consumers::consumer::{Consumer, Tally};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;

/// Where a walk may keep an arrangement that is made of clones. It starts empty.
#[cfg(feature = "alloc")]
pub(crate) type Buffer<T> = Vec<T>;
#[cfg(not(feature = "alloc"))]
pub type Buffer<T> = [T; 0];

/// One arrangement of a sequence, and the ways to move on from it.
///
/// An implementation must give the arrangements in rank order, and must never lose an item. It may
/// assume that it seeks first, that every rank and step asked for exists, and that it always gets
/// the same items, as it left them.
pub trait Stepper: Clone + Send + Sync {
    /// Goes to `rank`. The walk is new, or has been reset.
    fn seek<T>(&mut self, items: &mut [T], rank: u128);

    /// Makes the walk, which is at `rank`, ready to seek again.
    fn reset<T>(&mut self, items: &mut [T], rank: u128);

    /// Moves to the next arrangement. Returns what that cost, as a number of positions.
    fn step<T>(&mut self, items: &mut [T]) -> usize;

    /// What it costs to reset and seek among `n` items, in the same units.
    fn jump_cost(&self, n: usize) -> usize;
}

/// A stepper through arrangements of `K` items, which gives them as arrays.
pub trait ArrayStepper<const K: usize>: Stepper {
    /// A clone of the arrangement.
    #[inline(always)]
    fn to_array<T: Clone>(&self, items: &[T]) -> [T; K] {
        whole(items).clone()
    }
}

/// A stepper that shows its arrangements as slices, and has a fast loop.
///
/// An implementation must keep to rank order however its methods are mixed. It may assume that it
/// always gets the same buffer, as it left it.
pub trait Walk: Stepper {
    /// Gives `tally` each arrangement from the current one, which has `rank`, to the tally's end.
    ///
    /// If the consumer stops the loop, the walk stays at that arrangement. Otherwise it must be
    /// reset. It returns soon after `is_cancelled`, and is then of no more use.
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Buffer<T>,
        rank: u128,
        is_cancelled: impl Fn() -> bool,
        tally: Tally<F, V>,
    ) -> Tally<F, V>;

    /// Whether the items are the arrangement.
    #[inline(always)]
    fn moves_items(&self) -> bool {
        true
    }

    /// The arrangement.
    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T], _buffer: &'a mut Buffer<T>) -> &'a [T] {
        items
    }

    /// A step, and then [`show`](Self::show).
    #[inline(always)]
    fn step_and_show<'a, T: Clone>(
        &mut self,
        items: &'a mut [T],
        _buffer: &'a mut Buffer<T>,
    ) -> &'a [T] {
        self.step(items);
        items
    }

    /// Makes `buffer` the arrangement, for a walk that is never shown. A walk that moves its items
    /// must have been given the buffer as its items, and so has nothing to do.
    #[inline(always)]
    fn copy_into<T: Clone>(&mut self, _items: &mut [T], _buffer: &mut Buffer<T>) {}

    /// A step, and then [`copy_into`](Self::copy_into).
    #[inline(always)]
    fn step_into<T: Clone>(&mut self, _items: &mut [T], buffer: &mut Buffer<T>) {
        self.step(buffer);
    }

    /// A clone of the arrangement.
    #[cfg(feature = "alloc")]
    #[inline]
    fn to_vec<T: Clone>(&self, items: &[T]) -> Vec<T> {
        items.to_vec()
    }

    /// The arrangement, made of the items themselves where that spares clones that are not cheap.
    #[cfg(feature = "alloc")]
    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        items
    }
}
