//! The sequences that can be searched, and the tree that is searched for each.

use super::relative::Relative;
use crate::family::choices::{DistinctSubsets, Multisets, Words};
use crate::family::derangements::Derangements;
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::groupings::Groupings;
use crate::family::partial::Partial;
use crate::family::rings::Circular;
use crate::family::subsets::Subsets;
use crate::sequence::{Parts, Sealed};
use crate::tree::prefix::Branches;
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

pub trait HasTree: Parts {
    type Tree: Branches + From<Self::Ranking>;
}

pub(crate) type TreeOf<S> = <<S as Sealed>::__PermgenSequence as HasTree>::Tree;

macro_rules! searchable {
    ($($Tree:ty: $($Sequence:ty),*;)*) => {$($(
        impl Searchable for $Sequence {}

        impl HasTree for $Sequence {
            type Tree = $Tree;
        }
    )*)*};
}

searchable! {
    Relative: Lexicographic, Partial, Circular;
    Self::Ranking: Subsets, Words, Multisets, DistinctPartial, DistinctSubsets, Distinct, Derangements, Groupings;
}
