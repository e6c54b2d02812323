//! How many leaves a subtree has, which is all that ranks need.

use super::rule::{Marks, Prefix, Rule};
use core::{iter, ops::Range};
use permgen_orders::Error;

/// The counts of a rule's tree. Only the first method is required.
///
/// An implementation may assume what a [`Rule`] may. It must never change the counts of a released
/// family, since users store ranks.
pub trait Counts: Rule {
    /// How many arrangements start with the prefix, or `None` if that overflows. For `Subsets(2)` of
    /// four items, two start with index 1: `1 2` and `1 3`.
    fn count_completions(&self, prefix: Prefix<Self>, marks: &Marks) -> Option<u128>;

    // The next two items say how `rank` finds an item by its value.

    /// Whether equal items count as one. If so they lie side by side, and are taken in order.
    const BY_VALUE: bool = false;

    /// The indices of the items that could ever stand in `position`.
    fn candidates(&self, _position: usize) -> Range<usize> {
        0..self.n()
    }

    // The rest only make ranks faster.

    /// How many arrangements go on from the prefix with an index below `index`, which is past the
    /// first child. With `None`, the ranks try `Tuning::skip_to`, and then count child by child.
    #[inline(always)]
    fn count_before(&self, _prefix: Prefix<Self>, _marks: &Marks, _index: usize) -> Option<u128> {
        None
    }

    /// A cache key for the count under the child with `index`. Two children of one prefix may have
    /// the same key only if their counts are equal.
    #[inline(always)]
    fn count_class(&self, _prefix: Prefix<Self>, _index: usize) -> Option<usize> {
        None
    }

    /// The indices of the arrangement that has this rank, if a formula gives them with no marks.
    #[inline(always)]
    fn unrank_directly(&self, _rank: u128) -> Option<impl Iterator<Item = usize>> {
        None::<iter::Empty<usize>>
    }

    /// The inverse of [`unrank_directly`](Self::unrank_directly). No index is repeated, and there
    /// is one for each position.
    #[inline(always)]
    fn rank_directly(&self, _indices: &[usize]) -> Option<Result<u128, Error>> {
        None
    }
}
