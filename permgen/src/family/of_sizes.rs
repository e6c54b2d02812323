//! `OfSizes`: a way to choose `k` items, for each `k` of a range in turn.
//!
//! `Subsets::of_sizes(..)` of two items is `[]`, then `[0]` and `[1]`, then `[0, 1]`. Each size has a
//! tree of its own, and a rule describes only one tree. So this has a ranking and a walk instead.
//! Each finds the size that holds a rank, and leaves the rest to that size's rule.

pub(crate) mod families;
pub(crate) mod ranking;
pub(crate) mod walk;

use super::distinct::DistinctPartial;
use super::{distinct_subsets::DistinctSubsets, multisets::Multisets};
use super::{partial::Partial, subsets::Subsets, words::Words};
use core::ops::{Bound, RangeBounds};
use families::ENDLESS;

/// All the arrangements of one size, then all of the next. [`Subsets::of_sizes`] makes one, and so
/// does the same function of the other five ways to choose `k` items.
///
/// Needs the feature `alloc`.
///
/// A range with no end stops at the last size that has an arrangement. [`Words`] and [`Multisets`]
/// of some items have no such size, and then act as a sequence whose count does not fit. A range
/// that is empty or reversed gives no arrangement.
///
/// It has every method but `search` and `solver`, whose closures could not tell a prefix from a
/// whole arrangement. `prune` and `minimize` go size by size, so they meet a prefix once for each
/// size. The merges share their prefixes among the sizes. All stop at the first size of which
/// nothing passes, since nothing longer could.
///
/// The closures of those methods cannot tell a prefix from a whole arrangement either, so to rule
/// one out also rules out all that start with it. And cost never falls as items are added, so
/// `minimize` picks the smallest size. For a knapsack or a cover, choose by `[0,
/// 1].arrangements(Words(n))` instead.
///
/// ```
/// use permgen::*;
///
/// let subsets = "abc".chars().arrangements(Subsets::of_sizes(..));
/// assert!(subsets.map(|p| String::from_iter(p)).eq(["", "a", "b", "c", "ab", "ac", "bc", "abc"]));
///
/// let shortest = [3, 5].arrangements(Words::of_sizes(1..)).find(|p| p.iter().sum::<u32>() == 11);
/// assert_eq!(shortest, Some(vec![3, 3, 5]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OfSizes<F> {
    pub(crate) first: usize,
    /// The family at the last size.
    pub(crate) last: F,
}

/// The first and last sizes of a range. If it is empty, the first is the greater.
fn ends(sizes: impl RangeBounds<usize>) -> (usize, usize) {
    let first = match sizes.start_bound() {
        Bound::Included(&size) => Some(size),
        Bound::Excluded(&size) => size.checked_add(1),
        Bound::Unbounded => Some(0),
    };
    let last = match sizes.end_bound() {
        Bound::Included(&size) => Some(size),
        Bound::Excluded(&size) => size.checked_sub(1),
        Bound::Unbounded => Some(ENDLESS),
    };
    first.zip(last).unwrap_or((1, 0))
}

macro_rules! constructors {
    ($($(#[$alias:meta])? $Family:ident,)*) => {$(
        impl $Family {
            #[doc = concat!("`", stringify!($Family), "(k)` for each `k` of a range in turn. See [`OfSizes`].")]
            ///
            /// Needs the feature `alloc`.
            $(#[$alias])?
            pub fn of_sizes(sizes: impl RangeBounds<usize>) -> OfSizes<Self> {
                let (first, last) = ends(sizes);
                OfSizes { first, last: Self(last) }
            }
        }
    )*};
}

constructors! {
    #[doc(alias = "powerset")] Subsets,
    #[doc(alias = "powerset")] DistinctSubsets,
    Partial,
    DistinctPartial,
    Words,
    Multisets,
}
