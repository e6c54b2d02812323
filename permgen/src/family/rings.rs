//! Arrangements that count as one when rotated, reversed or both.
//!
//! Each is `Lexicographic` on the positions between its ends, so it has that order's loops.

pub(crate) mod ends;
pub(crate) mod middle;
#[cfg(feature = "alloc")]
mod ranking;
pub(crate) mod walk;

use crate::engine::kernels::unrolled::Unrolled;
use ends::Rings;
use middle::AllButLast;
use permgen_orders::Lexicographic;

/// Arrangements round a table: rotations count as one, which leaves `(n - 1)!`.
///
/// The first item stays first, and the rest run in lexicographic order of indices. Each
/// arrangement costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Circular.iter([1, 2, 3]).eq([[1, 2, 3], [1, 3, 2]]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Circular;

/// Paths with no direction: an arrangement and its reverse count as one, which leaves `n! / 2`.
///
/// The item at the front always started before the item at the back. Those pairs come in
/// lexicographic order of indices, and so do the items between each pair. Each arrangement costs
/// a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Reversible.iter([1, 2, 3]).eq([[1, 3, 2], [1, 2, 3], [2, 1, 3]]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reversible;

/// Necklaces and round trips: rotations and reversals count as one, which leaves `(n - 1)! / 2`.
///
/// The first item stays first, and the rest run as in [`Reversible`], at the same cost.
///
/// ```
/// use permgen::*;
///
/// let all = [[0, 1, 3, 2], [0, 1, 2, 3], [0, 2, 1, 3]];
/// assert!(CircularReversible.iter([0, 1, 2, 3]).eq(all));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct CircularReversible;

/// What tells the three apart.
pub trait Ring: Copy {
    /// The order that runs between the ends.
    type Middle: Unrolled;

    fn of(self, n: usize) -> Rings<Self::Middle>;
}

macro_rules! rings {
    ($($Family:ident: $Middle:ident, $is_circular:literal, $is_reversible:literal;)*) => {$(
        impl Ring for $Family {
            type Middle = $Middle;

            #[inline]
            fn of(self, n: usize) -> Rings<$Middle> {
                let start = n.min($is_circular.into());
                Rings { order: $Middle, n, start, has_ends: $is_reversible && n - start >= 2 }
            }
        }
    )*};
}

rings! {
    Circular: Lexicographic, true, false;
    Reversible: AllButLast, false, true;
    CircularReversible: AllButLast, true, true;
}
