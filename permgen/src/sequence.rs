//! What `arrangements` needs of each order and family: its ranks, and a walk.

pub mod choices;
mod derangements;
#[cfg(feature = "rand")]
mod draws;
pub mod front;
pub mod groupings;
mod labelled;
mod or_lexicographic;
mod orders;
pub mod path;
pub mod ranking;
pub mod relative;
mod tree;
mod tree_walk;

use crate::engine::basics::prefix::Branches;
use crate::engine::walking::{order::OrderWalk, walk::Walk};
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::rings::{Circular, CircularReversible, Reversible, Ring, RingWalk, Rings};
use crate::family::{derangements::Derangements, partial::Partial, subsets::Subsets};
use crate::order::Order;
use alloc::vec::Vec;
use choices::{ANY_ORDER, AS_GIVEN, BY_VALUE, Choices, FREELY, ONCE};
use choices::{DistinctSubsets, Multisets, Words};
use derangements::Deranged;
use groupings::{Grouped, Groupings};
use labelled::LabelledWalk;
use or_lexicographic::OrLexicographic;
use orders::Permutations;
use permgen_orders::Lexicographic;
use ranking::Ranking;
use relative::Relative;
use tree_walk::TreeWalk;

/// What [`arrangements`](crate::Arrange::arrangements) goes through. The trait is sealed.
///
/// It is any [`Order`] or [`Family`](crate::Family), in the sequence that its `for_each` has, or
/// [`Words`], [`Multisets`], [`DistinctSubsets`] or [`Groupings`].
///
/// ```
/// use permgen::*;
///
/// fn size(sequence: impl Sequence<char>) -> u128 {
///     "abbc".chars().arrangements(sequence).count().unwrap()
/// }
/// assert_eq!([size(Heap), size(Algo::Ives), size(Distinct), size(Circular)], [24, 24, 12, 6]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sequence of arrangements of `{T}`",
    label = "give an order such as `Heap`, or a family such as `Partial(k)`",
    note = "`Distinct`, `DistinctPartial` and `DistinctSubsets` need items that are `PartialEq`"
)]
pub trait Sequence<T>: Sealed<T> + Copy + Send + Sync {}

pub trait Parts {
    type Ranking: Ranking;
    type Walk: Walk + From<Self::Ranking>;
}

pub trait Sealed<T>: Parts {
    /// It may put the items in another order, and drop those that no arrangement needs.
    fn ranking(sequence: Self, items: &mut Vec<T>) -> Self::Ranking;
}

/// A sequence in dictionary order, whose prefixes form a tree.
#[diagnostic::on_unimplemented(
    message = "`search`, `prune` and `minimize` cannot go through `{Self}`",
    label = "use `Lexicographic`, or any family but `Reversible` and `CircularReversible`"
)]
pub trait Searchable: Parts {
    type Tree: Branches + From<Self::Ranking>;
}

impl<T, O: Order> Sequence<T> for O {}

impl<O: Order> Parts for O {
    type Ranking = Permutations<O>;
    type Walk = OrderWalk<O>;
}

impl<T, O: Order> Sealed<T> for O {
    #[inline]
    fn ranking(order: Self, items: &mut Vec<T>) -> Permutations<O> {
        Permutations { order, n: items.len() }
    }
}

impl Searchable for Lexicographic {
    type Tree = Relative;
}

/// Each family: what it asks of the items, its ranking, its walk, and the tree that is searched.
macro_rules! families {
    ($(
        $Family:ident $(where $Bound:ident)?: |$family:pat_param, $items:ident| -> $Ranking:ty { $new:expr }
        walk $Walk:ty $(, search $Tree:ty)?;
    )*) => {$(
        impl<T $(: $Bound)?> Sequence<T> for $Family {}

        impl Parts for $Family {
            type Ranking = $Ranking;
            type Walk = $Walk;
        }

        impl<T $(: $Bound)?> Sealed<T> for $Family {
            #[inline]
            fn ranking($family: Self, $items: &mut Vec<T>) -> $Ranking {
                $new
            }
        }

        $(impl Searchable for $Family {
            type Tree = $Tree;
        })?
    )*};
}

families! {
    Partial: |Partial(k), items| -> Choices<ONCE, ANY_ORDER> { Choices::new(k, items.len()) }
        walk OrLexicographic<TreeWalk<Self::Ranking>>, search Relative;
    Subsets: |Subsets(k), items| -> Choices<ONCE, AS_GIVEN> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>, search Self::Ranking;
    Words: |Words(k), items| -> Choices<FREELY, ANY_ORDER> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>, search Self::Ranking;
    Multisets: |Multisets(k), items| -> Choices<FREELY, AS_GIVEN> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>, search Self::Ranking;
    DistinctPartial where PartialEq: |DistinctPartial(k), items| -> Choices<BY_VALUE, ANY_ORDER> { Choices::by_value(k, items) }
        walk OrLexicographic<TreeWalk<Self::Ranking>>, search Self::Ranking;
    DistinctSubsets where PartialEq: |DistinctSubsets(k), items| -> Choices<BY_VALUE, AS_GIVEN> { Choices::by_value(k, items) }
        walk TreeWalk<Self::Ranking>, search Self::Ranking;
    Distinct where PartialEq: |_, items| -> Choices<BY_VALUE, ANY_ORDER> { Choices::by_value(items.len(), items) }
        walk OrLexicographic<LabelledWalk<Self::Ranking>>, search Self::Ranking;
    Derangements: |_, items| -> Deranged { Deranged { n: items.len() } }
        walk LabelledWalk<Deranged>, search Deranged;
    Groupings: |Groupings(k), items| -> Grouped { Grouped::new(k, items.len()) }
        walk TreeWalk<Grouped>, search Grouped;
    Circular: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>, search Relative;
    Reversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>;
    CircularReversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>;
}
