//! The kernel of `lanes!`.

use crate::engine::kernels::kernel::Kernel;
use crate::engine::kernels::unrolled::LaneKernel;
use permgen_orders::{Site, Swap};

/// All permutations of the last five positions: the unrolled block of four, in a loop.
///
/// That loop moves no other position, so what the closure makes of those is worked out once for 120
/// steps. A block of five would do the same for five times the build time. Lanes promise no
/// sequence, so only the first and last permutations are those of lexicographic order.
pub(crate) struct Fives;

impl<T: Copy, const N: usize> Kernel<[T; N]> for Fives {
    const DIGITS: usize = 4;
    const IN_MEMORY: bool = true;

    #[inline(always)]
    fn block(p: &mut [T; N], site: Site, mut closure: impl FnMut(&[T; N], usize) -> bool) -> bool {
        let (mut row, start) = (*p, N.saturating_sub(5));
        for _ in 0..5 {
            if LaneKernel::block(
                &mut { row },
                site,
                #[inline(always)]
                |p, index| closure(p, index),
            ) {
                return true;
            }
            if let Some(last) = row.last_chunk_mut() {
                let [a, b, c, d, e] = *last;
                *last = [b, c, d, e, a];
            }
        }
        (|i, j| p.swap(i, j)).reverse(start..N);
        false
    }
}
