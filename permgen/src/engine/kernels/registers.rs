//! Keeps an array out of memory.

use super::kernel::Kernel;
use crate::engine::basics::items::is_cheap;
use permgen_orders::Site;

/// The kernel `K`, on an array that is never indexed by a variable.
///
/// The compiler can then keep the array in registers. If it stays in memory, each store might
/// change a table that the closure reads, for all the compiler can prove, and nothing is shared.
#[derive(Debug)]
pub struct InRegisters<K>(pub K);

impl<K: Kernel<[T; N]>, T: Clone, const N: usize> Kernel<[T; N]> for InRegisters<K> {
    const DIGITS: usize = K::DIGITS;
    const IN_MEMORY: bool = K::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut [T; N], site: Site, closure: impl FnMut(&[T; N], usize) -> bool) -> bool {
        K::block(p, site, closure)
    }

    #[inline(always)]
    fn swap(p: &mut [T; N], i: usize, j: usize) {
        if const { K::IN_MEMORY || N > 20 || !is_cheap::<T>() } {
            return p.swap(i, j);
        }
        if size_of::<T>() > 16 {
            // Vectors cannot be selected without a branch, but are quick to copy.
            let mut copy = p.clone();
            copy.swap(i, j);
            *p = copy;
            return;
        }
        // Selecting at every position takes no branch, and folds away when `i` and `j` are
        // constants. As a loop it would fold too late, and leave stores of unchanged items behind.
        macro_rules! select {
            ($($position:literal)*) => {
                let (mut a, mut b) = (p[0].clone(), p[0].clone());
                $(if const { $position < N } {
                    a = choose(i == $position, p[$position].clone(), a);
                    b = choose(j == $position, p[$position].clone(), b);
                })*
                $(if const { $position < N } {
                    let other = choose(j == $position, a.clone(), p[$position].clone());
                    p[$position] = choose(i == $position, b.clone(), other);
                })*
            };
        }
        select!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
    }
}

/// A conditional move. A plain `if` makes one only for items that fit a register or two.
#[inline(always)]
fn choose<T>(condition: bool, yes: T, no: T) -> T {
    #[cfg(has_select)]
    #[expect(clippy::incompatible_msrv, reason = "build.rs has checked the compiler")]
    return core::hint::select_unpredictable(condition, yes, no);
    #[cfg(not(has_select))]
    if condition { yes } else { no }
}
