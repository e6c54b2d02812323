//! How to go through a sequence: seek to a rank, take a step, or visit many arrangements at speed.

use super::consumers::consumer::{Consumer, Tally};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;

/// A position in a sequence of arrangements, and the ways to move from it.
///
/// The items are kept apart. Most walks move them with each step, so that they stand at the walk's
/// rank. Every rank that it is given exists.
pub trait Walk: Clone + Send + Sync {
    /// The length of an arrangement of `n` items.
    #[inline]
    fn width(&self, n: usize) -> usize {
        n
    }

    /// Where the arrangement's items were given, if the walk moves them only to
    /// [`show`](Self::show) them.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn indices(&self) -> Option<&[usize]> {
        None
    }

    /// The arrangement.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T]) -> &'a [T] {
        items
    }

    /// The arrangement, made of the items themselves.
    #[cfg(feature = "alloc")]
    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        items
    }

    /// Takes the items from where they were given to `rank`.
    fn seek<T>(&mut self, items: &mut [T], rank: u128);

    /// Takes them back.
    fn reset<T>(&mut self, items: &mut [T], rank: u128);

    /// Moves to the next arrangement, and returns how many positions at its front cannot have
    /// changed.
    fn step<T>(&mut self, items: &mut [T]) -> usize;

    /// Moves on, and makes `buffer` the next arrangement too. A walk with
    /// [`indices`](Self::indices) reads `items`, and must have shown none. Any other takes the
    /// buffer for its items.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn step_into<T: Clone>(&mut self, _items: &[T], buffer: &mut [T]) {
        self.step(buffer);
    }

    /// What it costs to leave and seek, where a step costs the positions that may have changed.
    fn jump_cost(&self, n: usize) -> usize;

    /// Shows `tally` each arrangement from that of `rank`, at which the items stand, to its end.
    ///
    /// If the consumer leaves the loop, the walk stays there. Otherwise it must be indices_at again
    /// before it takes a step. It ends soon after `is_cancelled`.
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        rank: u128,
        is_cancelled: impl Fn() -> bool,
        tally: Tally<F, V>,
    ) -> Tally<F, V>;
}
