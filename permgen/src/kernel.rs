//! What generated code implements, and the runtime's own copy of it for every order.

use crate::places::{Places, Slice};
use crate::step::Change;
use core::{hint::select_unpredictable, mem::needs_drop};
use permgen_orders::{Rule, Site};

/// Straight-line code for an order's fastest digits: one block or one sweep.
pub trait Kernel<P: Places + ?Sized> {
    /// How many of the counter's digits it runs through.
    const DIGITS: usize;

    /// Whether the items are better left in memory than kept [`InRegisters`].
    const IN_MEMORY: bool = false;

    /// Calls `visit` with each permutation and its index, starting with the one in `p`. Returns
    /// `true` as soon as `visit` does. Otherwise `p` is left at the last permutation.
    fn run(p: &mut P, site: Site, visit: impl FnMut(&P, usize) -> bool) -> bool;

    /// Makes one of the rule's exchanges between blocks, whose places are known only at run time.
    #[inline(always)]
    fn swap(p: &mut P, i: usize, j: usize) {
        p.swap(i, j);
    }
}

/// The kernel `K`, on an array that is never indexed by a variable.
///
/// The compiler can then keep the array in registers. If it stays in memory, each store might
/// change a table that the body reads, for all the compiler can prove, and nothing is shared.
pub struct InRegisters<K>(pub K);

impl<K: Kernel<[T; N]>, T: Clone, const N: usize> Kernel<[T; N]> for InRegisters<K> {
    const DIGITS: usize = K::DIGITS;
    const IN_MEMORY: bool = K::IN_MEMORY;

    #[inline(always)]
    fn run(p: &mut [T; N], site: Site, visit: impl FnMut(&[T; N], usize) -> bool) -> bool {
        K::run(p, site, visit)
    }

    #[inline(always)]
    fn swap(p: &mut [T; N], i: usize, j: usize) {
        if K::IN_MEMORY
            || cfg!(debug_assertions)
            || N > 20
            || size_of::<T>() > 64
            || needs_drop::<T>()
        {
            return p.swap(i, j);
        }
        if size_of::<T>() > 16 {
            // Vectors cannot be selected without a branch, but are quick to copy.
            let mut copy = p.clone();
            copy.swap(i, j);
            return *p = copy;
        }
        // Selecting at every place takes no branch, and folds away when `i` and `j` are constants.
        // As a loop it would fold too late, and leave stores of unchanged items behind.
        macro_rules! select {
            ($($place:literal)*) => {
                let (mut a, mut b) = (p[0].clone(), p[0].clone());
                $(if const { $place < N } {
                    a = select_unpredictable(i == $place, p[$place].clone(), a);
                    b = select_unpredictable(j == $place, p[$place].clone(), b);
                })*
                $(if const { $place < N } {
                    let other = select_unpredictable(j == $place, a.clone(), p[$place].clone());
                    p[$place] = select_unpredictable(i == $place, b.clone(), other);
                })*
            };
        }
        select!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
    }
}

/// What each step of an order's kernels does.
#[doc(hidden)]
pub trait Changes: Rule {
    /// The move that leads to `index`, which is not 0, and the parity since index 0.
    fn change(self, n: usize, site: &Site, index: usize) -> Change;
}

/// The kernel of `lanes!`, which the generator fills in: lexicographic, by stores.
#[cfg(feature = "simd")]
pub struct Code;

permgen_macros::runtime!();

/// The items twice over, so that each rotation is already in memory and costs no stores.
pub struct Ring<T, const N: usize>([[T; N]; 2]);

impl<T: Copy, const N: usize> Ring<T, N> {
    /// Copies the items.
    #[inline(always)]
    pub fn new(items: &[T; N]) -> Self {
        // Item by item: a block copy would wait for the narrower stores that made `items`.
        let mut ring = [*items; 2];
        for (i, &item) in items.iter().enumerate() {
            (ring[0][i], ring[1][i]) = (item, item);
        }
        Self(ring)
    }

    /// Moves the items to their last rotation.
    #[inline(always)]
    pub fn finish(items: &mut [T; N]) {
        for i in (1..N).rev() {
            items.swap(i - 1, i);
        }
    }

    /// The items, rotated `by` places to the left.
    #[inline(always)]
    pub fn turned(&self, by: usize) -> &[T; N] {
        self.0.as_flattened()[by..].first_chunk().expect("a rotation is at most N places")
    }
}
