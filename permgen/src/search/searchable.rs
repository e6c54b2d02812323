//! The sequences that can be searched, and the tree that is searched for each.

use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::of_sizes::{OfSizes, families::AnySize};
use crate::family::partial::{Partial, PartialRule};
use crate::family::{derangements::Derangements, distinct_subsets::DistinctSubsets};
use crate::family::{groupings::Groupings, multisets::Multisets, one_of_each::OneOfEach};
use crate::family::{
    rings::Circular, set_partitions::SetPartitions, subsets::Subsets, words::Words,
};
use crate::sequence::{Parts, Sealed};
use crate::tree::relative::Relative;
use crate::tree::tuning::Tree;
use permgen_orders::Lexicographic;

/// A [`Sequence`](crate::Sequence) that [`prune`](crate::Arrangements::prune),
/// [`minimize`](crate::Arrangements::minimize) and the merges, such as
/// [`distribution`](crate::Arrangements::distribution), can go through: `Lexicographic`, or any
/// family but `Reversible` and `CircularReversible`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be gone through prefix by prefix",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Prunable: Sealed<__PermgenSequence: HasTree> {}

/// A [`Prunable`] sequence that [`search`](crate::Arrangements::search) can go through too: any
/// but [`OfSizes`]. The trait is sealed.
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

    /// The same tree as a search goes through it, which may be by [`Relative`] indices.
    type Searched: Tree + From<Self::Rule>;

    /// Whether the sequence has only the leaves that start with index 0.
    const KEEPS_FIRST: bool = false;

    fn rule(ranking: &Self::Ranking, width: usize) -> Self::Rule;
}

pub(crate) type RuleOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Rule;
pub(crate) type SearchedOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Searched;

macro_rules! by_their_rules {
    ($($Family:ty,)*) => {$(
        impl Prunable for $Family {}
        impl Searchable for $Family {}

        impl HasTree for $Family {
            type Rule = Self::Ranking;
            type Searched = Self::Ranking;

            #[inline]
            fn rule(rule: &Self::Ranking, _width: usize) -> Self::Rule {
                rule.clone()
            }
        }
    )*};
}

by_their_rules! {
    Subsets,
    Words,
    Multisets,
    DistinctPartial,
    DistinctSubsets,
    Distinct,
    Derangements,
    Groupings,
    SetPartitions,
    OneOfEach,
}

#[cfg(test)]
by_their_rules!(crate::family::involutions::Involutions,);

macro_rules! by_exchanges {
    ($($Sequence:ty: ALL = $all:literal, KEEPS_FIRST = $keeps_first:literal;)*) => {$(
        impl Prunable for $Sequence {}
        impl Searchable for $Sequence {}

        impl HasTree for $Sequence {
            type Rule = PartialRule;
            type Searched = Relative<$all>;
            const KEEPS_FIRST: bool = $keeps_first;

            #[inline]
            fn rule(ranking: &Self::Ranking, width: usize) -> PartialRule {
                PartialRule { k: width, n: ranking.n }
            }
        }
    )*};
}

by_exchanges! {
    Lexicographic: ALL = true, KEEPS_FIRST = false;
    Circular: ALL = true, KEEPS_FIRST = true;
    Partial: ALL = false, KEEPS_FIRST = false;
}

impl<F> Prunable for OfSizes<F> where Self: HasTree {}

impl<F: HasTree<Rule = <F as Parts>::Ranking, Ranking: AnySize>> HasTree for OfSizes<F> {
    type Rule = F::Rule;
    type Searched = F::Searched;

    #[inline]
    fn rule(sizes: &Self::Ranking, width: usize) -> Self::Rule {
        sizes.rule(width)
    }
}
