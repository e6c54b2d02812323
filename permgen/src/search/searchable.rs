//! The sequences that can be searched, and the tree that is searched for each.

use super::relative::Relative;
use crate::engine::ranking::Ranking;
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::{
    derangements::Derangements, distinct_subsets::DistinctSubsets, groupings::Groupings,
};
use crate::family::{
    multisets::Multisets, partial::Partial, rings::Circular, subsets::Subsets, words::Words,
};
use crate::sequence::{Parts, Sealed};
use crate::tree::rule::Rule;
use permgen_orders::Lexicographic;

/// A [`Sequence`](crate::Sequence) that [`search`](crate::Arrangements::search) can go through:
/// `Lexicographic`, or any family but `Reversible` and `CircularReversible`. The trait is sealed.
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
    message = "`search`, `prune` and `minimize` cannot go through `{Self}`",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Searchable: Sealed<__PermgenSequence: HasTree> {}

/// A sequence whose arrangements are the leaves of a tree, or its first leaves, in the same order.
pub trait HasTree: Parts {
    type Tree: Rule;

    /// Whether the sequence has only the leaves that start with index 0.
    const KEEPS_FIRST: bool = false;

    fn tree(ranking: Self::Ranking) -> Self::Tree;
}

pub(crate) type TreeOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Tree;

macro_rules! by_their_rules {
    ($($Family:ty),*) => {$(
        impl Searchable for $Family {}

        impl HasTree for $Family {
            type Tree = Self::Ranking;

            #[inline]
            fn tree(rule: Self::Ranking) -> Self::Tree {
                rule
            }
        }
    )*};
}

by_their_rules!(
    Subsets,
    Words,
    Multisets,
    DistinctPartial,
    DistinctSubsets,
    Distinct,
    Derangements,
    Groupings
);

macro_rules! by_exchanges {
    ($($Sequence:ty: ALL = $all:literal, KEEPS_FIRST = $keeps_first:literal;)*) => {$(
        impl Searchable for $Sequence {}

        impl HasTree for $Sequence {
            type Tree = Relative<$all>;
            const KEEPS_FIRST: bool = $keeps_first;

            #[inline]
            fn tree(ranking: Self::Ranking) -> Self::Tree {
                Relative { k: Ranking::width(&ranking), n: ranking.n }
            }
        }
    )*};
}

by_exchanges! {
    Lexicographic: ALL = true, KEEPS_FIRST = false;
    Circular: ALL = true, KEEPS_FIRST = true;
    Partial: ALL = false, KEEPS_FIRST = false;
}
