//! What a closure can learn about the move that led to its permutation.

use super::moves::{BlockMoves, NetMove};
use permgen_orders::Site;

/// The second parameter of `|p, step|`. What a closure does not ask of it costs nothing.
///
/// ```
/// use permgen::*;
///
/// let mut steps = Vec::new();
/// permutations!(N = 3, |_, step| steps.push((step.rank(), step.swap(), step.is_even())));
/// assert_eq!(steps[..3], [(0, None, true), (1, Some((0, 1)), false), (2, Some((0, 2)), true)]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Step {
    rank: u128,
    change: NetMove,
}

impl Step {
    /// The permutation's position in the whole order, from 0.
    #[inline(always)]
    #[must_use]
    pub fn rank(self) -> u128 {
        self.rank
    }

    /// `Some((i, j))`, with `i < j`, if this permutation is the one visited before it with
    /// positions `i` and `j` exchanged. `None` for the first one visited, and after any larger
    /// move.
    #[inline(always)]
    #[must_use]
    pub fn swap(self) -> Option<(usize, usize)> {
        self.change.swap
    }

    /// Whether an even number of exchanges leads here from the arrangement given.
    #[inline(always)]
    #[must_use]
    pub fn is_even(self) -> bool {
        !self.change.odd
    }
}

/// Where a loop is: all that a [`Step`] is made from, by a closure that wants one.
#[derive(Debug, Default)]
pub struct LoopState {
    /// The rank at the start of the block.
    pub(crate) base: u128,
    /// The move to the start of the block, and the parity there.
    pub(crate) entry: NetMove,
    pub(crate) site: Site,
    /// The index within the block, which is a constant in unrolled code.
    pub(crate) index: usize,
}

impl LoopState {
    #[inline(always)]
    pub(crate) fn rank(&self) -> u128 {
        self.base.wrapping_add(self.index as u128)
    }

    #[inline(always)]
    pub(crate) fn step(&self, order: impl BlockMoves, n: usize) -> Step {
        let mut change = self.entry;
        if self.index != 0 {
            change = order.net_move(n, &self.site, self.index);
            change.odd ^= self.entry.odd;
        }
        Step { rank: self.rank(), change }
    }
}

/// A closure as the loops see it. It returns `true` to stop them.
pub trait KernelClosure<P: ?Sized>: FnMut(&P, &LoopState) -> bool {}

impl<P: ?Sized, F: FnMut(&P, &LoopState) -> bool> KernelClosure<P> for F {}
