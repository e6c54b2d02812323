//! How a rule moves items without seeing them.

use core::ops::Range;

/// A function that exchanges the items in two places, and the moves that can be made from it.
pub trait Swap: FnMut(usize, usize) {
    /// Reverses the items in `places`.
    #[inline(always)]
    fn reverse(&mut self, places: Range<usize>) {
        for i in 0..places.len() / 2 {
            self(places.start + i, places.end - 1 - i);
        }
    }

    /// Takes the first item in `places` to the last, and the others one place to the left.
    #[inline(always)]
    fn rotate(&mut self, places: Range<usize>) {
        // Not by neighbours, which LLVM would exchange as vectors that wait for one another.
        for later in (places.start + 1..places.end).rev() {
            self(places.start, later);
        }
    }

    /// Takes the item in each place `i` to place `homes[i]`, in the fewest exchanges.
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
