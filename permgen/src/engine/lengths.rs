//! Which length of arrangement gets what. Any other takes a plain loop.
//!
//! Build time follows the lengths and the copies of the closure at each, so they go a little past
//! those at which people wait for whole runs.

use super::kernels::unrolled::{FULL, SHORT};
use core::ops::RangeInclusive;

/// An order has an inner loop at these lengths. `Algo` has five kinds of inner loop, and so fewer
/// lengths.
pub(crate) const fn of_order(is_algo: bool) -> RangeInclusive<usize> {
    if is_algo { 6..=13 } else { 3..=20 }
}

/// The positions in its block: 24 copies of the closure, or 6.
pub(crate) const fn block_positions(length: usize) -> usize {
    match length {
        9..=13 => FULL,
        _ => SHORT,
    }
}

/// From this length on, the first permutation has one more copy.
pub(crate) const FIRST_APART: usize = 14;

/// The longest arrangements that have a table of rows.
#[cfg(feature = "alloc")]
pub(crate) mod rows {
    pub(crate) const DISTINCT: usize = 24;
    pub(crate) const DERANGEMENTS: usize = 20;
}

/// How many loops a family's nest has, and its longest arrangement.
#[cfg(feature = "alloc")]
#[derive(Debug)]
pub struct Nesting {
    pub depth: usize,
    pub widest: usize,
}

/// The fewer choices a position has, the more loops it takes to hide the cost of a call.
#[cfg(feature = "alloc")]
impl Nesting {
    pub const PARTIAL: Self = Self { depth: 4, widest: 12 };
    pub const SORTED: Self = Self { depth: 4, widest: 16 };
    pub const WORDS: Self = Self { depth: DEEPEST, widest: 24 };
    pub const GROUPINGS: Self = Self { depth: DEEPEST, widest: 20 };
}

#[cfg(feature = "alloc")]
pub(crate) const DEEPEST: usize = 6;
