//! The one table of sequences. It gives each order and family a `Ranking`, which answers by
//! formula, and a `Walk`, which goes through the arrangements.

use crate::chance::draw::Draw;
use crate::engine::ranking::Ranking;
use crate::engine::walk::{ArrayStepper, Walk};
use crate::family::derangements::{Derangements, DerangementsRule};
use crate::family::distinct::{Distinct, DistinctPartial, DistinctRule, gather::Runs};
use crate::family::distinct_subsets::{DistinctSubsets, DistinctSubsetsRule};
use crate::family::groupings::{Groupings, GroupingsRule};
#[cfg(test)]
use crate::family::involutions::{Involutions, InvolutionsRule};
use crate::family::multisets::{Multisets, MultisetsRule};
use crate::family::of_sizes::{OfSizes, families::AnySize, ranking::Sizes, walk::SizesWalk};
use crate::family::one_of_each::{OneOfEach, OneOfEachRule};
use crate::family::partial::{Partial, PartialRule};
use crate::family::rings::{
    Circular, CircularReversible, Reversible, Ring, ends::Rings, walk::RingWalk,
};
use crate::family::set_partitions::{SetPartitions, SetPartitionsRule};
use crate::family::subsets::{Subsets, SubsetsRule};
use crate::family::words::{Words, WordsRule};
use crate::in_place::walk::LabelledWalk;
use crate::order::or_lexicographic::OrLexicographic;
use crate::order::{Order, ranking::Permutations, walk::OrderWalk};
use crate::tree::{array_walk::ArrayWalk, walk::TreeWalk};
use alloc::vec::Vec;
use core::iter;

/// What [`arrangements`](crate::Arrange::arrangements) goes through. The trait is sealed.
///
/// It is any [`Order`] or [`Family`](crate::Family), in the sequence that its `for_each` has, or
/// [`Words`], [`Multisets`], [`DistinctSubsets`], [`Groupings`], [`SetPartitions`] or [`OfSizes`].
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

impl<T, O: Order> Sequence<T> for O {}

impl<O: Order> Parts for O {
    type Ranking = Permutations<O>;
    type Walk = OrderWalk<O>;
    type Steps = OrderWalk<O>;
    type ArraySteps<const K: usize> = OrderWalk<O>;
}

impl<T, O: Order> OfItems<T> for O {
    #[inline]
    fn ranking(order: Self, items: &mut Vec<T>) -> Permutations<O> {
        Permutations { order, n: items.len() }
    }
}

macro_rules! first_of {
    ($First:ty $(, $Other:ty)*) => {
        $First
    };
}

/// Each family: what it asks of the items, and its ranking, which is usually its rule. Its walk is
/// the one that follows from the rule, unless another is named.
macro_rules! families {
    ($(
        $Family:ident $(where $Bound:ident)?: |$family:pat_param, $items:ident| -> $Ranking:ty { $new:expr }
        $(walk $Walk:ty $(, steps $Steps:ty)? $(=> arrays $Arrays:ty)?)?;
    )*) => {$(
        impl<T $(: $Bound)?> Sequence<T> for $Family {}

        impl Parts for $Family {
            type Ranking = $Ranking;
            type Walk = first_of!($($Walk,)? TreeWalk<$Ranking>);
            type Steps = first_of!($($($Steps,)?)? Self::Walk);
            type ArraySteps<const K: usize> = first_of!($($($Arrays,)?)? ArrayWalk<$Ranking, K>);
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
    Subsets: |Subsets(k), items| -> SubsetsRule { SubsetsRule { k, n: items.len() } };
    Words: |Words(k), items| -> WordsRule { WordsRule { k, n: items.len() } };
    Multisets: |Multisets(k), items| -> MultisetsRule { MultisetsRule { k, n: items.len() } };
    Groupings: |Groupings(k), items| -> GroupingsRule { GroupingsRule { k, n: items.len() } };
    SetPartitions: |SetPartitions(k), items| -> SetPartitionsRule {
        SetPartitionsRule { k, n: items.len() }
    };
    OneOfEach: |_, items| -> OneOfEachRule { OneOfEachRule::new(iter::once(0..items.len())) };
    DistinctSubsets where PartialEq: |DistinctSubsets(k), items| -> DistinctSubsetsRule {
        DistinctSubsetsRule { k, runs: Runs::gather(items, k) }
    };
    Partial: |Partial(k), items| -> PartialRule { PartialRule { k, n: items.len() } }
        walk OrLexicographic<TreeWalk<PartialRule>>;
    DistinctPartial where PartialEq: |DistinctPartial(k), items| -> DistinctRule {
        DistinctRule { k, runs: Runs::gather(items, k) }
    }
        walk OrLexicographic<TreeWalk<DistinctRule>>;
    Distinct where PartialEq: |_, items| -> DistinctRule {
        DistinctRule { k: items.len(), runs: Runs::gather(items, usize::MAX) }
    }
        walk OrLexicographic<LabelledWalk<DistinctRule>>, steps OrLexicographic<TreeWalk<DistinctRule>>;
    Derangements: |_, items| -> DerangementsRule { DerangementsRule { n: items.len() } }
        walk LabelledWalk<DerangementsRule>, steps TreeWalk<DerangementsRule>;
    Circular: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle> => arrays Self::Walk;
    Reversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle> => arrays Self::Walk;
    CircularReversible: |ring, items| -> Rings<<Self as Ring>::Middle> { ring.of(items.len()) }
        walk RingWalk<<Self as Ring>::Middle> => arrays Self::Walk;
}

#[cfg(test)]
families! {
    Involutions: |_, items| -> InvolutionsRule { InvolutionsRule { n: items.len() } };
}

impl<T, F: Sequence<T> + OfItems<T, Ranking: AnySize>> Sequence<T> for OfSizes<F> {}

impl<F: Parts<Ranking: AnySize>> Parts for OfSizes<F> {
    type Ranking = Sizes<F::Ranking>;
    type Walk = SizesWalk<F::Ranking>;
    type Steps = SizesWalk<F::Ranking>;
    type ArraySteps<const K: usize> = ArrayWalk<F::Ranking, K>;
}

impl<T, F: OfItems<T, Ranking: AnySize>> OfItems<T> for OfSizes<F> {
    #[inline]
    fn ranking(sizes: Self, items: &mut Vec<T>) -> Self::Ranking {
        Sizes::new(sizes.first, F::ranking(sizes.last, items))
    }
}
