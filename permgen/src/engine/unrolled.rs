//! The runtime's own kernels, which the generator prints for every order.

use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove};
use super::places::Places;
use permgen_orders::Site;

/// An order's block or sweep as exchanges, which serve any items.
pub trait Unrolled: BlockMoves + Send + Sync {
    /// As in [`Kernel`].
    const DIGITS: usize;
    /// As in [`Kernel`].
    const IN_MEMORY: bool;

    /// [`Kernel::run`].
    fn run<P: Places + ?Sized>(p: &mut P, site: Site, visit: impl FnMut(&P, usize) -> bool)
    -> bool;
}

/// The kernel that makes the exchanges of `O` where the items lie.
pub struct InPlace<O>(pub O);

impl<O: Unrolled, P: Places + ?Sized> Kernel<P> for InPlace<O> {
    const DIGITS: usize = O::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn run(p: &mut P, site: Site, visit: impl FnMut(&P, usize) -> bool) -> bool {
        O::run(p, site, visit)
    }
}

/// The kernel of `lanes!`: lexicographic, by stores.
#[cfg(feature = "simd")]
pub struct LaneKernel;

permgen_macros::runtime!();
