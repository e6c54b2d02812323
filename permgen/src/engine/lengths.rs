//! The lengths of arrangement for which inner loops are compiled.
//!
//! Each length costs build time at every call site, so the ranges end a little past the lengths at
//! which a whole run can finish. Any other length takes its sequence's general loop.

use super::kernels::unrolled::{FULL, SHORT};
use core::ops::RangeInclusive;

/// The lengths for an order. `Algo` compiles five kinds of inner loop, and so gets fewer lengths.
pub(crate) const fn of_order(is_algo: bool) -> RangeInclusive<usize> {
    if is_algo { 6..=13 } else { 3..=20 }
}

/// How many positions an order's unrolled block permutes. Four make 24 copies of the closure, and
/// three make 6.
pub(crate) const fn block_positions(length: usize) -> usize {
    match length {
        9..=13 => FULL,
        _ => SHORT,
    }
}

/// From this length on, each block's first permutation is visited apart from the block.
pub(crate) const FIRST_APART: usize = 14;

/// The longest arrangements that have a table of rows.
#[cfg(feature = "alloc")]
pub(crate) mod rows {
    pub(crate) const DISTINCT: usize = 24;
    pub(crate) const DERANGEMENTS: usize = 20;
}

/// How many loops a family's nest has, and its longest arrangement.
#[derive(Debug)]
pub struct Nesting {
    pub depth: usize,
    pub widest: usize,
}

/// The fewer children a prefix has, the more loops it takes to hide the cost of starting a nest.
impl Nesting {
    pub const NONE: Self = Self { depth: 0, widest: 0 };
    pub const PARTIAL: Self = Self { depth: 4, widest: 12 };
    /// With more than 64 items, the last position alone has enough children.
    pub const PARTIAL_OF_MANY: Self = Self { depth: 1, widest: 4 };
    pub const SORTED: Self = Self { depth: 4, widest: 16 };
    pub const WORDS: Self = Self { depth: DEEPEST, widest: 24 };
    pub const SET_PARTITIONS: Self = Self { depth: 4, widest: 20 };
    pub const GROUPINGS: Self = Self { depth: DEEPEST, widest: 20 };
}

/// The most loops in a nest.
pub(crate) const DEEPEST: usize = 6;
