//! What generated code implements, and the runtime's own copy of it for every order.

use crate::places::Places;
use crate::step::Change;
use permgen_orders::{Rule, Site};

/// Straight-line code for an order's fastest digits: one block or one sweep.
pub trait Kernel<P: ?Sized> {
    /// How many of the counter's digits it runs through.
    const DIGITS: usize;

    /// Calls `visit` with each permutation and its index, starting with the one in `p`. Returns
    /// `true` as soon as `visit` does. Otherwise `p` is left at the last permutation.
    fn run(p: &mut P, site: Site, visit: impl FnMut(&P, usize) -> bool) -> bool;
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
        Self([*items; 2])
    }

    /// The items, rotated `by` places to the left.
    #[inline(always)]
    pub fn turned(&self, by: usize) -> &[T; N] {
        self.0.as_flattened()[by..].first_chunk().expect("a rotation is at most N places")
    }
}
