//! The traits of the sequences that can be gone through prefix by prefix.

use super::parts::{Parts, Sealed};
use crate::tree::tuning::Tree;

/// A [`Sequence`](crate::Sequence) that [`prune`](crate::Arrangements::prune),
/// [`minimize`](crate::Arrangements::minimize) and the merges, such as
/// [`distribution`](crate::Arrangements::distribution), can go through: `Lexicographic`, or any
/// family but `Reversible` and `CircularReversible`. The trait is sealed.
///
/// Needs the feature `alloc`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be gone through prefix by prefix",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Prunable: Sealed<__PermgenSequence: HasTree> {}

/// A [`Prunable`] sequence that [`search`](crate::Arrangements::search) and
/// [`solver`](crate::Arrangements::solver) can go through too: any but
/// [`OfSizes`](crate::OfSizes). The trait is sealed.
///
/// Needs the feature `alloc`.
///
/// ```
/// use permgen::*;
///
/// fn rising(sequence: impl Sequence<u8> + Searchable) -> usize {
///     (0..4).arrangements(sequence).prune(|prefix| prefix.is_sorted()).count()
/// }
/// assert_eq!([rising(Partial(2)), rising(Words(2))], [6, 10]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`search` cannot go through `{Self}`",
    label = "use `Lexicographic`, or one size of any family but `Reversible` and `CircularReversible`"
)]
pub trait Searchable: Prunable {}

/// A sequence whose arrangements of each length are the leaves of a tree, or its first leaves.
///
/// An implementation must give trees whose leaves are in rank order. It may assume that the
/// sequence has an arrangement of the `width` that is asked for.
pub trait HasTree: Parts {
    /// The tree, in the indices of the items.
    type Rule: Tree;

    /// The same tree as a search goes through it, which may be by `Relative` indices.
    type Searched: Tree + From<Self::Rule>;

    /// Whether the sequence has only the leaves that start with index 0.
    const KEEPS_FIRST: bool = false;

    fn rule(ranking: &Self::Ranking, width: usize) -> Self::Rule;
}

pub(crate) type RuleOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Rule;
pub(crate) type SearchedOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Searched;
