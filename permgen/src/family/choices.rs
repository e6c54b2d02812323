//! The six ways to choose `k` items, as one rule with two settings.
//!
//! | each item may be taken | `ANY_ORDER` | `AS_GIVEN` |
//! |---|---|---|
//! | `ONCE` | `Partial` | `Subsets` |
//! | `BY_VALUE`, as often as its value occurs | `DistinctPartial` | `DistinctSubsets` |
//! | `FREELY` | `Words` | `Multisets` |

use super::counts::{binomial, falling, multichoose, multiset_permutations, power, submultisets};
use super::distinct::gather::gather;
use super::labels::Label;
use crate::engine::lengths::Nesting;
use crate::tree::nest::Nested;
use crate::tree::path::LargeSet;
use crate::tree::prefix::{Branches, Kind, Prefix, Taken};
use crate::tree::ranks::Tree;
use alloc::{vec, vec::Vec};
use core::iter;

/// Every sequence of `k` items, each of which may be taken any number of times.
///
/// They come as from itertools' `repeat_n(items, k).multi_cartesian_product()`. Items are not
/// compared. `Words(0)` gives one empty arrangement.
///
/// ```
/// use permgen::*;
///
/// assert!("ab".chars().arrangements(Words(2)).map(|p| String::from_iter(p)).eq(["aa", "ab", "ba", "bb"]));
/// assert_eq!((1..=6).arrangements(Words(3)).filter(|dice| dice.iter().sum::<u32>() == 10).count(), 27);
/// ```
///
/// # Panics
///
/// A method that needs an arrangement panics if no memory could hold one.
#[doc(
    alias = "multi_cartesian_product",
    alias = "product",
    alias = "permutations_with_replacement"
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Words(pub usize);

/// Every choice of `k` items in the order given, each of which may be taken any number of times.
///
/// They come as from itertools' `combinations_with_replacement(k)`. Items are not compared.
/// `Multisets(0)` gives one empty arrangement.
///
/// ```
/// use permgen::*;
///
/// assert!("ab".chars().arrangements(Multisets(2)).map(|p| String::from_iter(p)).eq(["aa", "ab", "bb"]));
/// ```
///
/// # Panics
///
/// As [`Words`] does.
#[doc(alias = "combinations_with_replacement")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Multisets(pub usize);

/// Every choice of `k` items that differs, when equal items count as one and order does not count.
///
/// Values are ranked by where they first appear. The choices come in dictionary order of that
/// ranking, and each has its items in that order. It starts as [`Distinct`](crate::Distinct) does,
/// with the same limits. `DistinctSubsets(0)` gives one empty arrangement, and a `k` above the
/// number of items gives none.
///
/// ```
/// use permgen::*;
///
/// assert!("aba".chars().arrangements(DistinctSubsets(2)).map(|p| String::from_iter(p)).eq(["aa", "ab"]));
/// ```
#[doc(alias = "combinations", alias = "distinct_combinations", alias = "multiset_combinations")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DistinctSubsets(pub usize);

/// The values of `TAKE`, which says how often an item may be taken.
pub(crate) const ONCE: u8 = 0;
pub(crate) const BY_VALUE: u8 = 1;
pub(crate) const FREELY: u8 = 2;

/// The values of `SORTED`.
pub(crate) const ANY_ORDER: bool = false;
pub(crate) const AS_GIVEN: bool = true;

/// `k` of `n` items.
#[derive(Clone, Debug)]
pub struct Choices<const TAKE: u8, const SORTED: bool> {
    k: usize,
    n: usize,
    /// `BY_VALUE`, equal items lie side by side. This has the end of each one's run.
    ends: Vec<usize>,
    /// A bit for each of the first 64 that equals the one before it.
    repeats: u64,
}

impl<const SORTED: bool> Choices<BY_VALUE, SORTED> {
    /// Gathers equal items, and drops those that no arrangement needs.
    pub fn by_value<T: PartialEq>(k: usize, items: &mut Vec<T>) -> Self {
        let mut labels = vec![Label::default(); items.len()];
        let n = gather(items, &mut labels, k);
        items.truncate(n);
        let mut ends = Vec::with_capacity(n);
        for run in labels[..n].chunk_by(|a, b| a.class == b.class) {
            ends.extend(iter::repeat_n(ends.len() + run.len(), run.len()));
        }
        let repeats = (1..n.min(64))
            .fold(0, |bits, index| bits | u64::from(ends[index - 1] > index) << index);
        Self { k, n, ends, repeats }
    }
}

impl<const TAKE: u8, const SORTED: bool> Choices<TAKE, SORTED> {
    #[inline]
    pub fn new(k: usize, n: usize) -> Self {
        Self { k, n, ends: Vec::new(), repeats: 0 }
    }

    /// Whether it takes all the items, and no two count as one.
    #[inline]
    pub fn are_permutations(&self) -> bool {
        self.k == self.n && self.ends.iter().zip(1..).all(|(&end, next)| end == next)
    }

    /// The first later index that is a different choice.
    #[inline(always)]
    pub fn past(&self, index: usize) -> usize {
        if TAKE == BY_VALUE { self.ends[index] } else { index + 1 }
    }

    /// How many sorted choices there are of `k` of the items from `index` on.
    #[inline]
    fn sorted_from(&self, index: usize, k: usize) -> Option<u128> {
        match TAKE {
            ONCE => binomial(self.n - index, k),
            FREELY => multichoose(self.n - index, k),
            _ => {
                let starts = iter::successors(Some(index), |&start| self.ends.get(start).copied());
                submultisets(k, starts.filter_map(|start| Some(self.ends.get(start)? - start)))
            }
        }
    }

    /// How many ways there are to go on from any prefix of `len`, if items are not compared and
    /// come in any order.
    #[inline]
    fn unsorted_after(&self, len: usize) -> Option<u128> {
        if TAKE == FREELY {
            power(self.n, self.k - len)
        } else {
            falling(self.n - len, self.k - len)
        }
    }
}

impl<const TAKE: u8, const SORTED: bool> Branches for Choices<TAKE, SORTED> {
    const KIND: Kind = match (TAKE, SORTED) {
        (FREELY, _) => Kind::Repeating,
        (_, AS_GIVEN) => Kind::Rising,
        (_, ANY_ORDER) => Kind::Scattered,
    };

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<impl Taken>) -> usize {
        match (TAKE, SORTED) {
            (FREELY, ANY_ORDER) => 0,
            (FREELY, AS_GIVEN) => prefix.end.saturating_sub(1),
            (_, ANY_ORDER) => prefix.taken.free_from(0),
            (_, AS_GIVEN) => prefix.end,
        }
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<impl Taken>, index: usize) -> Option<usize> {
        let next = self.past(index);
        let (next, limit) = match Self::KIND {
            Kind::Scattered => (prefix.taken.free_from(next), self.n),
            // It leaves an item for each index after it.
            Kind::Rising => (next, self.n - self.k + prefix.len + 1),
            _ => (next, self.n),
        };
        (next < limit).then_some(next)
    }
}

impl<const TAKE: u8, const SORTED: bool> Nested for Choices<TAKE, SORTED> {
    const NESTING: Nesting = match (TAKE, SORTED) {
        (_, AS_GIVEN) => Nesting::SORTED,
        (FREELY, ANY_ORDER) => Nesting::WORDS,
        (_, ANY_ORDER) => Nesting::PARTIAL,
    };

    #[inline(always)]
    fn among(&self, free: u64) -> Option<u64> {
        let waiting = if TAKE == BY_VALUE { self.repeats & (free << 1) } else { 0 };
        (Self::KIND == Kind::Scattered).then_some(free & !waiting)
    }
}

impl<const TAKE: u8, const SORTED: bool> Tree for Choices<TAKE, SORTED> {
    const BY_VALUE: bool = TAKE == BY_VALUE;

    #[inline]
    fn has_any(&self) -> bool {
        self.k <= self.n || (TAKE == FREELY && self.n > 0)
    }

    #[inline]
    fn count_completions(&self, prefix: Prefix<&LargeSet>) -> Option<u128> {
        match self.k - prefix.len {
            0 => Some(1),
            remaining if SORTED => self.sorted_from(self.first_child(prefix), remaining),
            remaining if TAKE == BY_VALUE => multiset_permutations(
                remaining,
                self.choices(prefix).map(|index| self.past(index) - index),
            ),
            _ => self.unsorted_after(prefix.len),
        }
    }

    fn count_before(&self, prefix: Prefix<&LargeSet>, index: usize) -> Option<u128> {
        if SORTED {
            let later = self.sorted_from(self.past(index - 1), self.k - prefix.len)?;
            return Some(self.count_completions(prefix)? - later);
        }
        let choices = match TAKE {
            ONCE => index - prefix.taken.below(index),
            FREELY => index,
            _ => return None,
        };
        self.unsorted_after(prefix.len + 1)?.checked_mul(choices as u128)
    }

    /// In any order, it matters only how many items of the value are left.
    #[inline]
    fn likeness(&self, index: usize) -> Option<usize> {
        (TAKE == BY_VALUE && !SORTED).then(|| self.past(index) - index)
    }

    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>> {
        use super::draws;
        match (TAKE, SORTED) {
            (ONCE, ANY_ORDER) => Some(|all, rng| draws::partial(all.n, all.k, rng)),
            (ONCE, AS_GIVEN) => Some(|all, rng| draws::subset(all.n, all.k, rng)),
            (FREELY, ANY_ORDER) => Some(|all, rng| draws::word(all.n, all.k, rng)),
            (FREELY, AS_GIVEN) => Some(|all, rng| draws::multiset(all.n, all.k, rng)),
            (_, ANY_ORDER) if self.k == self.n => Some(|all, rng| draws::distinct(&all.ends, rng)),
            _ => None,
        }
    }
}
