//! The trait `Sequence`, and the types that each sequence names.

use crate::chance::draw::Draw;
use crate::engine::ranking::Ranking;
use crate::engine::walk::{ArrayStepper, Walk};
use alloc::vec::Vec;

/// What [`arrangements`](crate::Arrange::arrangements) goes through. The trait is sealed.
///
/// Needs the feature `alloc`.
///
/// It is any [`Order`](crate::Order) or [`Family`](crate::Family), in the sequence that its `for_each` has, or
/// [`Words`](crate::Words), [`Multisets`](crate::Multisets),
/// [`DistinctSubsets`](crate::DistinctSubsets), [`Groupings`](crate::Groupings),
/// [`SetPartitions`](crate::SetPartitions) or [`OfSizes`](crate::OfSizes).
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
    type Ranking: Ranking + Draw;
    type Walk: Walk + From<Self::Ranking>;
    /// The walk for an iterator that takes only single steps.
    type Steps: Walk + From<Self::Ranking>;
    /// The same, for an iterator of arrays.
    type ArraySteps<const K: usize>: ArrayStepper<K> + From<Self::Ranking>;
}

pub(crate) type RankingOf<S> = <<S as Sealed>::__PermgenSequence as Parts>::Ranking;
pub(crate) type WalkOf<S> = <<S as Sealed>::__PermgenSequence as Parts>::Walk;
pub(crate) type StepsOf<S> = <<S as Sealed>::__PermgenSequence as Parts>::Steps;
pub(crate) type ArrayStepsOf<S, const K: usize> =
    <<S as Sealed>::__PermgenSequence as Parts>::ArraySteps<K>;

/// A sequence that can take items of type `T`.
pub trait OfItems<T>: Parts {
    /// The ranking of these items. It may put them in another order, and drop those that no
    /// arrangement needs.
    fn ranking(sequence: Self, items: &mut Vec<T>) -> Self::Ranking;
}
