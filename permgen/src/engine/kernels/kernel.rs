//! What generated code implements.

use crate::engine::basics::items::Swappable;
use permgen_orders::Site;

/// Straight-line code for an order's fastest digits: one block or one sweep.
///
/// An implementation must visit the permutations that the order's rule gives for those digits, in
/// the same sequence. It may assume that those digits are zero, and that `p` has over `DIGITS`
/// items.
pub trait Kernel<P: Swappable + ?Sized> {
    /// How many of the counter's digits it runs through.
    const DIGITS: usize;

    /// Whether the items are better left in memory than kept `InRegisters`.
    const IN_MEMORY: bool;

    /// Calls `closure` with each permutation and its index, starting with the one in `p`. Returns
    /// `true` as soon as `closure` does. Otherwise `p` is left at the last permutation.
    fn block(p: &mut P, site: Site, closure: impl FnMut(&P, usize) -> bool) -> bool;

    /// Makes one of the rule's exchanges between blocks, whose positions are known only at run
    /// time.
    #[inline(always)]
    fn swap(p: &mut P, i: usize, j: usize) {
        p.swap(i, j);
    }
}
