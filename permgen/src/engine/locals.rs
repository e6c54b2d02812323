//! Runs each block on a local copy of the items.
//!
//! Copies of a body share their work only if its loops have a constant length, and if no store to
//! an item can change what it reads. A local array gives both, wherever the items came from.

use super::kernel::Kernel;
use super::places::{is_cheap, whole_mut};
use super::unrolled::Unrolled;
use core::array;
use permgen_orders::Site;

/// In place of a length: it is known only at run time.
pub const ANY_LENGTH: usize = 0;

/// The kernel of `O`, for `N` items.
pub struct InLocals<O, const N: usize>(O);

impl<O: Unrolled, T: Clone, const N: usize> Kernel<[T]> for InLocals<O, N> {
    const DIGITS: usize = O::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn run(p: &mut [T], site: Site, visit: impl FnMut(&[T], usize) -> bool) -> bool {
        if const { N != ANY_LENGTH } {
            return on_copy::<O, T, N>(p, site, visit);
        }
        // Each length costs build time. These take a noticeable time to run, but do finish.
        macro_rules! by_length {
            ($($n:literal)*) => {
                if const { is_cheap::<T>() } {
                    match p.len() {
                        $($n => return on_copy::<O, T, $n>(p, site, visit),)*
                        _ => {}
                    }
                }
            };
        }
        by_length!(6 7 8 9 10 11 12 13);
        O::run::<_, false>(p, site, visit)
    }
}

#[inline]
fn on_copy<O: Unrolled, T: Clone, const N: usize>(
    p: &mut [T],
    site: Site,
    mut visit: impl FnMut(&[T], usize) -> bool,
) -> bool {
    let p: &mut [T; N] = whole_mut(p);
    // Item by item: a block copy would wait for the narrower stores of the last step.
    let mut copy = const { is_cheap::<T>() && N <= 20 }.then(|| array::from_fn(|i| p[i].clone()));
    let stopped = O::run::<_, false>(
        copy.as_mut().unwrap_or(p),
        site,
        #[inline(always)]
        |p, index| visit(p, index),
    );
    if let Some(copy) = copy {
        *p = copy;
    }
    stopped
}
