//! The sequences that can be searched, and the tree that is searched for each.

use super::relative::Relative;
use crate::family::choices::{DistinctSubsets, Multisets, Words};
use crate::family::derangements::Derangements;
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::groupings::Groupings;
use crate::family::partial::Partial;
use crate::family::rings::Circular;
use crate::family::subsets::Subsets;
use crate::sequence::Parts;
use crate::tree::prefix::Branches;
use permgen_orders::Lexicographic;

/// A sequence in dictionary order, whose prefixes form a tree.
#[diagnostic::on_unimplemented(
    message = "`search`, `prune` and `minimize` cannot go through `{Self}`",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Searchable: Parts {
    type Tree: Branches + From<Self::Ranking>;
}

macro_rules! searchable {
    ($($Tree:ty: $($Sequence:ty),*;)*) => {$($(
        impl Searchable for $Sequence {
            type Tree = $Tree;
        }
    )*)*};
}

searchable! {
    Relative: Lexicographic, Partial, Circular;
    Self::Ranking: Subsets, Words, Multisets, DistinctPartial, DistinctSubsets, Distinct, Derangements, Groupings;
}
