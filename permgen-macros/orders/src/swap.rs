//! How a rule moves items without seeing them.

use core::ops::Range;

/// A function that exchanges the items in two positions, and the moves that can be made from it.
pub trait Swap: FnMut(usize, usize) {
    /// Reverses the items in `positions`.
    #[inline(always)]
    fn reverse(&mut self, positions: Range<usize>) {
        for i in 0..positions.len() / 2 {
            self(positions.start + i, positions.end - 1 - i);
        }
    }

    /// Takes the first item in `positions` to the last, and the others one position to the left.
    #[inline(always)]
    fn rotate(&mut self, positions: Range<usize>) {
        // Not by neighbours, which LLVM would exchange as vectors that wait for one another.
        for later in (positions.start + 1..positions.end).rev() {
            self(positions.start, later);
        }
    }

    /// Takes the item in each position `i` to position `homes[i]`, in the fewest exchanges.
    ///
    /// `homes` must be a permutation of its own indices, and ends up sorted.
    #[inline(always)]
    fn scatter<I: Copy + Into<usize>>(&mut self, homes: &mut [I]) {
        for i in 0..homes.len() {
            while homes[i].into() != i {
                let home = homes[i].into();
                self(i, home);
                homes.swap(i, home);
            }
        }
    }
}

impl<F: FnMut(usize, usize)> Swap for F {}
