//! What each way to choose `k` items says about its other sizes.

use crate::engine::basics::counting::{
    binomial, falling, multichoose, multiset_permutations, power, submultisets_up_to,
};
use crate::family::{distinct::DistinctRule, distinct_subsets::DistinctSubsetsRule};
use crate::family::{multisets::MultisetsRule, partial::PartialRule};
use crate::family::{subsets::SubsetsRule, words::WordsRule};
use crate::tree::rule::Rule;
use crate::{chance::draw::Draw, tree::tuning::Tree};
use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

/// The last size of a range that has no end.
pub(crate) const ENDLESS: usize = usize::MAX;

/// A rule that can choose any number of its items.
///
/// An implementation must have an arrangement of every size up to the largest, and each prefix of
/// one must be an arrangement of the shorter size. A prefix must have the same state at every size,
/// and if it cannot be extended, `first_child` must give the index `n`. It may assume that a range
/// is not empty, and ends at or before the largest size, and before [`ENDLESS`].
pub trait AnySize: Tree + Draw {
    /// The count at size `k + 1` over that at `k`, given `n` and `k`, if there is a formula for it.
    const GROWTH: Option<fn(f64, f64) -> f64> = None;

    /// The rule for the same items, at another size.
    fn with_size(&self, k: usize) -> Self;

    /// The greatest size that has an arrangement, or [`ENDLESS`].
    fn largest_size(&self) -> usize {
        self.n()
    }

    /// How many arrangements these sizes have in all, if that fits.
    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128>;
}

/// It stops at the first overflow, which keeps a long range quick.
fn checked_sum(mut counts: impl Iterator<Item = Option<u128>>) -> Option<u128> {
    counts.try_fold(0u128, |sum, count| sum.checked_add(count?))
}

impl AnySize for SubsetsRule {
    const GROWTH: Option<fn(f64, f64) -> f64> = Some(|n, k| (n - k) / (k + 1.0));

    #[inline]
    fn with_size(&self, k: usize) -> Self {
        Self { k, n: self.n }
    }

    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        checked_sum(sizes.map(|k| binomial(self.n, k)))
    }
}

impl AnySize for PartialRule {
    const GROWTH: Option<fn(f64, f64) -> f64> = Some(|n, k| n - k);

    #[inline]
    fn with_size(&self, k: usize) -> Self {
        Self { k, n: self.n }
    }

    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        checked_sum(sizes.map(|k| falling(self.n, k)))
    }
}

impl AnySize for WordsRule {
    const GROWTH: Option<fn(f64, f64) -> f64> = Some(|n, _| n);

    #[inline]
    fn with_size(&self, k: usize) -> Self {
        Self { k, n: self.n }
    }

    fn largest_size(&self) -> usize {
        if self.n == 0 { 0 } else { ENDLESS }
    }

    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        match self.n {
            1 => Some((sizes.end() - sizes.start() + 1) as u128),
            n => checked_sum(sizes.map(|k| power(n, k))),
        }
    }
}

impl AnySize for MultisetsRule {
    const GROWTH: Option<fn(f64, f64) -> f64> = Some(|n, k| (n + k) / (k + 1.0));

    #[inline]
    fn with_size(&self, k: usize) -> Self {
        Self { k, n: self.n }
    }

    fn largest_size(&self) -> usize {
        if self.n == 0 { 0 } else { ENDLESS }
    }

    /// These counts grow too slowly to add them one by one. For `m` sizes from `a` on, they sum to
    /// `C(n - 1 + a + m, n) - C(n - 1 + a, n)`. Vandermonde's identity turns that into the sum over
    /// `j` of `C(n - 1 + a, n - 1 - j) × C(m, j + 1)`, which has few terms and subtracts nothing.
    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        let (n, a, m) = (self.n, *sizes.start(), sizes.end() - sizes.start() + 1);
        let term = |j: usize| multichoose(n - j, a + j)?.checked_mul(binomial(m, j + 1)?);
        // With no items, the one term counts the empty arrangement.
        checked_sum((0..n.clamp(1, m)).map(term))
    }
}

impl AnySize for DistinctRule {
    fn with_size(&self, k: usize) -> Self {
        Self { k, runs: self.runs.clone() }
    }

    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        checked_sum(sizes.map(|k| multiset_permutations(k, self.runs.lengths_from(0))))
    }
}

impl AnySize for DistinctSubsetsRule {
    fn with_size(&self, k: usize) -> Self {
        Self { k, runs: self.runs.clone() }
    }

    /// As many choices leave `k` items out as take `k`, so one table up to half the items serves.
    fn count_sizes(&self, sizes: RangeInclusive<usize>) -> Option<u128> {
        let smaller_sizes = sizes.map(|k| k.min(self.n() - k));
        let mut counts: Vec<u128> = vec![0; smaller_sizes.clone().max()? + 1];
        submultisets_up_to(&mut counts, self.runs.lengths_from(0))?;
        checked_sum(smaller_sizes.map(|k| Some(counts[k])))
    }
}
