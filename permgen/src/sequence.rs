//! The one table of sequences. It gives each order and family a `Ranking`, which answers by
//! formula, a `Walk`, which goes through the arrangements, and the tree that a search takes.

#[cfg(feature = "rand")]
mod draws;
pub(crate) mod parts;
pub(crate) mod searchable;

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
use crate::tree::relative::Relative;
use crate::tree::{array_walk::ArrayWalk, walk::TreeWalk};
use alloc::vec::Vec;
use core::iter;
use parts::{OfItems, Parts, Sequence};
use permgen_orders::Lexicographic;
use searchable::{HasTree, Prunable, Searchable};

/// Registers each family that has a rule, which gives it every method of `Arrangements`.
///
/// A row names the family, what it asks of the items, and how to make its rule. After that, `walk`,
/// `steps` and `search` each replace the default that follows from the rule.
macro_rules! families {
    ($(
        $Family:ident $(where $Bound:ident)?: |$family:pat_param, $items:ident| -> $Rule:ty { $new:expr }
        $(walk $Walk:ty $(, steps $Steps:ty)? $(, search $Searched:ty)?)?;
    )*) => {$(
        impl<T $(: $Bound)?> Sequence<T> for $Family {}
        impl Prunable for $Family {}
        impl Searchable for $Family {}

        impl Parts for $Family {
            type Ranking = $Rule;
            type Walk = first_of!($($Walk,)? TreeWalk<$Rule>);
            type Steps = first_of!($($($Steps,)?)? Self::Walk);
            type ArraySteps<const K: usize> = ArrayWalk<$Rule, K>;
        }

        impl<T $(: $Bound)?> OfItems<T> for $Family {
            #[inline]
            fn ranking($family: Self, $items: &mut Vec<T>) -> $Rule {
                $new
            }
        }

        impl HasTree for $Family {
            type Rule = $Rule;
            type Searched = first_of!($($($Searched,)?)? $Rule);

            #[inline]
            fn rule(rule: &$Rule, _width: usize) -> $Rule {
                rule.clone()
            }
        }
    )*};
}

macro_rules! first_of {
    ($First:ty $(, $Other:ty)*) => {
        $First
    };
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
        walk OrLexicographic<TreeWalk<PartialRule>>, search Relative<false>;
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
}

#[cfg(test)]
families! {
    Involutions: |_, items| -> InvolutionsRule { InvolutionsRule { n: items.len() } };
}

// The orders, the rings and `OfSizes` have no one rule, and so each names its own parts.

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

macro_rules! rings {
    ($($Ring:ident)*) => {$(
        impl<T> Sequence<T> for $Ring {}

        impl Parts for $Ring {
            type Ranking = Rings<<Self as Ring>::Middle>;
            type Walk = RingWalk<<Self as Ring>::Middle>;
            type Steps = Self::Walk;
            type ArraySteps<const K: usize> = Self::Walk;
        }

        impl<T> OfItems<T> for $Ring {
            #[inline]
            fn ranking(ring: Self, items: &mut Vec<T>) -> Self::Ranking {
                ring.of(items.len())
            }
        }
    )*};
}

rings!(Circular Reversible CircularReversible);

/// The sequences that are searched as `Partial` of all the items.
macro_rules! permutation_trees {
    ($($Sequence:ident: KEEPS_FIRST = $keeps_first:literal;)*) => {$(
        impl Prunable for $Sequence {}
        impl Searchable for $Sequence {}

        impl HasTree for $Sequence {
            type Rule = PartialRule;
            type Searched = Relative<true>;
            const KEEPS_FIRST: bool = $keeps_first;

            #[inline]
            fn rule(ranking: &Self::Ranking, width: usize) -> PartialRule {
                PartialRule { k: width, n: ranking.n }
            }
        }
    )*};
}

permutation_trees! {
    Lexicographic: KEEPS_FIRST = false;
    Circular: KEEPS_FIRST = true;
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

impl<F> Prunable for OfSizes<F> where Self: HasTree {}

impl<F: HasTree<Rule = <F as Parts>::Ranking, Ranking: AnySize>> HasTree for OfSizes<F> {
    type Rule = F::Rule;
    type Searched = F::Searched;

    #[inline]
    fn rule(sizes: &Self::Ranking, width: usize) -> Self::Rule {
        sizes.rule(width)
    }
}
