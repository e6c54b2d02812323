//! The runtime's own kernels, which the generator prints for every order.

use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove};
use super::places::Places;
use super::tail::Tail;
use crate::engine::llvm::inline::rarely;
use permgen_orders::Site;

/// An order's block or sweep as exchanges, which serve any items.
pub trait Unrolled: BlockMoves + Send + Sync {
    /// As in [`Kernel`].
    const DIGITS: usize;
    /// As in [`Kernel`].
    const IN_MEMORY: bool;
    /// Whether it has a block, whose places are known only at run time.
    const ROAMS: bool = Self::IN_MEMORY && Self::DIGITS > 1;
    /// For a few lengths from 0, the exchanges that lead from the last permutation to the first.
    const WAYS_HOME: &[&[(u8, u8)]];

    /// [`Kernel::block`]. A `SHORT` block has three places.
    fn block<P: Places + ?Sized, const SHORT: bool>(
        p: &mut P,
        site: Site,
        visit: impl FnMut(&P, usize) -> bool,
    ) -> bool;
}

/// The kernel that makes the exchanges of `O` where the items lie.
pub struct InPlace<O, const SHORT: bool = false>(pub O);

impl<O: Unrolled, P: Places + ?Sized, const SHORT: bool> Kernel<P> for InPlace<O, SHORT> {
    const DIGITS: usize = if SHORT && O::DIGITS > 2 { 2 } else { O::DIGITS };
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut P, site: Site, visit: impl FnMut(&P, usize) -> bool) -> bool {
        O::block::<P, SHORT>(p, site, visit)
    }
}

/// One block of `O`, as a tail.
pub struct Block<O>(pub O, pub Site);

impl<O: Unrolled, T> Tail<T> for Block<O> {
    #[inline(always)]
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        O::block::<_, false>(
            p,
            self.1,
            #[inline(always)]
            |p, _| body(p),
        )
    }
}

/// The kernel of `lanes!`: lexicographic, by stores.
#[cfg(feature = "simd")]
pub struct LaneKernel;

permgen_macros::runtime!();
