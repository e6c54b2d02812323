//! The runtime's own kernels, which the generator prints for every order.

use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove};
use crate::engine::basics::items::Swappable;
use crate::engine::llvm::inline::rarely;
use Slot::{A, B, C, D, E};
use permgen_orders::{End, Shape, Site};

/// The positions in a row of a [`RowsOfFive`].
pub(crate) const FIVE: usize = 5;

/// The rows in a [`RowsOfFive`].
pub(crate) const PERMUTATIONS_OF_FIVE: usize = 120;

/// One of five positions. An index of this type needs no check.
#[derive(Clone, Copy, Debug)]
pub enum Slot {
    A,
    B,
    C,
    D,
    E,
}

/// A row for each permutation of five positions.
pub(crate) type RowsOfFive = [[Slot; FIVE]; PERMUTATIONS_OF_FIVE];

/// The positions in the runtime's largest block, which has 24 copies of the closure.
pub(crate) const FULL: usize = 4;

/// The positions in its block of six.
pub(crate) const SHORT: usize = 3;

/// The positions in its block of two. A sweep of this size is a loop, and a larger one is unrolled.
pub(crate) const PAIR: usize = 2;

/// An order's block or sweep as exchanges, which serve any items. The generator implements it.
pub trait Unrolled: BlockMoves + Send + Sync {
    /// As in [`Kernel`].
    const DIGITS: usize;
    /// As in [`Kernel`].
    const IN_MEMORY: bool;
    /// What kind of kernel it has.
    const SHAPE: Shape;
    /// The move to each of its permutations of five items: for each position, the position that its
    /// item comes from. Both count from the fast end.
    const MOVES: &RowsOfFive;
    /// For a few lengths from 0, the exchanges that lead from the last permutation to the first.
    const RESETS: &[&[(u8, u8)]];

    /// [`Kernel::block`]. It has no more than `POSITIONS` positions.
    fn block<P: Swappable + ?Sized, const POSITIONS: usize>(
        p: &mut P,
        site: Site,
        closure: impl FnMut(&P, usize) -> bool,
    ) -> bool;
}

/// The kernel that makes the exchanges of `O` where the items lie.
#[derive(Debug)]
pub struct InPlace<O, const POSITIONS: usize = FULL>(pub O);

impl<O: Unrolled, P: Swappable + ?Sized, const POSITIONS: usize> Kernel<P>
    for InPlace<O, POSITIONS>
{
    const DIGITS: usize = if O::DIGITS < POSITIONS { O::DIGITS } else { POSITIONS - 1 };
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut P, site: Site, closure: impl FnMut(&P, usize) -> bool) -> bool {
        O::block::<P, POSITIONS>(p, site, closure)
    }
}

/// The kernel of `lanes!`: lexicographic, by stores.
#[cfg(feature = "simd")]
pub(crate) struct LaneKernel;

permgen_macros::runtime!();
