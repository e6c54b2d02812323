//! The one table of sequences. It gives each order and family a `Ranking`, which answers by
//! formula, and a `Walk`, which goes through the arrangements.

use crate::engine::ranking::Ranking;
use crate::engine::walk::Walk;
use crate::family::choices::{
    ANY_ORDER, AS_GIVEN, BY_VALUE, Choices, DistinctSubsets, FREELY, Multisets, ONCE, Words,
};
use crate::family::derangements::Derangements;
use crate::family::derangements::rule::Deranged;
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::groupings::{Grouped, Groupings};
use crate::family::labelled::LabelledWalk;
use crate::family::or_lexicographic::OrLexicographic;
use crate::family::partial::Partial;
use crate::family::rings::ends::Rings;
use crate::family::rings::walk::RingWalk;
use crate::family::rings::{Circular, CircularReversible, Reversible, Ring};
use crate::family::subsets::Subsets;
use crate::order::Order;
use crate::order::ranking::Permutations;
use crate::order::walk::OrderWalk;
use crate::tree::walk::TreeWalk;
use alloc::vec::Vec;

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
pub trait Sequence<T>: Sealed<__PermgenSequence: OfItems<T>> + Copy + Send + Sync {}

/// Hides a sequence's [`Parts`] behind one name, which no trait of the user's is likely to have.
pub trait Sealed: Sized {
    type __PermgenSequence: Parts + From<Self>;
}

impl<S: Parts> Sealed for S {
    type __PermgenSequence = S;
}

/// The types that a sequence is made of. They do not depend on the type of the items, so that
/// `Arrangements` is covariant in that.
pub trait Parts {
    type Ranking: Ranking;
    type Walk: Walk + From<Self::Ranking>;
}

pub(crate) type RankingOf<S> = <<S as Sealed>::__PermgenSequence as Parts>::Ranking;
pub(crate) type WalkOf<S> = <<S as Sealed>::__PermgenSequence as Parts>::Walk;

/// A sequence that can take items of type `T`.
pub trait OfItems<T>: Parts {
    /// The ranking of these items. It may put them in another order, and drop those that no
    /// arrangement needs.
    fn ranking(sequence: Self, items: &mut Vec<T>) -> Self::Ranking;
}

impl<T, O: Order> Sequence<T> for O {}

impl<O: Order> Parts for O {
    type Ranking = Permutations<O>;
    type Walk = OrderWalk<O>;
}

impl<T, O: Order> OfItems<T> for O {
    #[inline]
    fn ranking(order: Self, items: &mut Vec<T>) -> Permutations<O> {
        Permutations { order, n: items.len() }
    }
}

/// Each family: what it asks of the items, its ranking and its walk.
macro_rules! families {
    ($(
        $Family:ident $(where $Bound:ident)?: |$family:pat_param, $items:ident| -> $Ranking:ty { $new:expr }
        walk $Walk:ty;
    )*) => {$(
        impl<T $(: $Bound)?> Sequence<T> for $Family {}

        impl Parts for $Family {
            type Ranking = $Ranking;
            type Walk = $Walk;
        }

        impl<T $(: $Bound)?> OfItems<T> for $Family {
            #[inline]
            fn ranking($family: Self, $items: &mut Vec<T>) -> $Ranking {
                $new
            }
        }
    )*};
}

families! {
    Partial: |Partial(k), items| -> Choices<ONCE, ANY_ORDER> { Choices::new(k, items.len()) }
        walk OrLexicographic<TreeWalk<Self::Ranking>>;
    Subsets: |Subsets(k), items| -> Choices<ONCE, AS_GIVEN> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>;
    Words: |Words(k), items| -> Choices<FREELY, ANY_ORDER> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>;
    Multisets: |Multisets(k), items| -> Choices<FREELY, AS_GIVEN> { Choices::new(k, items.len()) }
        walk TreeWalk<Self::Ranking>;
    DistinctPartial where PartialEq: |DistinctPartial(k), items| -> Choices<BY_VALUE, ANY_ORDER> { Choices::by_value(k, items) }
        walk OrLexicographic<TreeWalk<Self::Ranking>>;
    DistinctSubsets where PartialEq: |DistinctSubsets(k), items| -> Choices<BY_VALUE, AS_GIVEN> { Choices::by_value(k, items) }
        walk TreeWalk<Self::Ranking>;
    Distinct where PartialEq: |_, items| -> Choices<BY_VALUE, ANY_ORDER> { Choices::by_value(items.len(), items) }
        walk OrLexicographic<LabelledWalk<Self::Ranking>>;
    Derangements: |_, items| -> Deranged { Deranged { n: items.len() } }
        walk LabelledWalk<Deranged>;
    Groupings: |Groupings(k), items| -> Grouped { Grouped::new(k, items.len()) }
        walk TreeWalk<Grouped>;
    Circular: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>;
    Reversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>;
    CircularReversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle>;
}
