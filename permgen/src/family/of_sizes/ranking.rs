//! The ranks of several sizes: those of the first size, and then each next size's after them.

use super::families::{AnySize, ENDLESS};
#[cfg(feature = "rand")]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::ranking::Ranking;
use crate::tree::{array_walk::ArrayWalk, counts::Counts};
use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};
use permgen_orders::Error;

/// The sizes `first..=last`, each of which has an arrangement. There may be none.
#[derive(Clone, Debug)]
pub struct Sizes<R> {
    /// The rule at any size.
    rule: R,
    first: usize,
    last: usize,
}

impl<R: AnySize> Sizes<R> {
    /// From `first` to the size that `rule` has.
    #[inline]
    pub fn new(first: usize, rule: R) -> Self {
        Self { first, last: rule.width().min(rule.largest_size()), rule }
    }

    #[inline]
    pub fn rule(&self, size: usize) -> R {
        self.rule.with_size(size)
    }

    /// How many arrangements are shorter than `size`, if that fits.
    fn count_shorter(&self, size: usize) -> Option<u128> {
        if size > self.first { self.rule.count_sizes(self.first..=size - 1) } else { Some(0) }
    }

    /// The size that holds a rank that exists, and the rank within that size.
    ///
    /// There may be billions of sizes, so it doubles its stride while the rank lies further on, and
    /// then halves it.
    pub fn locate(&self, rank: u128) -> (usize, u128) {
        let (mut size, mut passed, mut stride, mut is_doubling) = (self.first, 0, 1usize, true);
        while stride > 0 && passed < rank {
            let later = size.checked_add(stride).filter(|&later| later <= self.last);
            match later.and_then(|later| self.count_shorter(later)).filter(|&count| count <= rank) {
                Some(count) => (size, passed) = (size + stride, count),
                None => is_doubling = false,
            }
            stride = if is_doubling { stride.saturating_mul(2) } else { stride / 2 };
        }
        (size, rank - passed)
    }
}

impl<R: AnySize> Ranking for Sizes<R> {
    const BY_VALUE: bool = <R as Counts>::BY_VALUE;
    const REPEATS: bool = R::REPEATS;

    #[inline]
    fn widths(&self) -> RangeInclusive<usize> {
        self.first..=self.last
    }

    fn width_at(&self, rank: u128) -> usize {
        self.locate(rank).0
    }

    fn candidates(&self, _position: usize) -> Range<usize> {
        0..self.rule.n()
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        if self.last == ENDLESS { None } else { self.count_shorter(self.last + 1) }
    }

    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>) {
        let (size, rank) = self.locate(rank);
        self.rule(size).unrank_into(rank, indices);
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        let rank = self.rule(indices.len()).rank(indices)?;
        let passed = self.count_shorter(indices.len());
        passed.and_then(|passed| passed.checked_add(rank)).ok_or(Error::Overflow)
    }
}

#[cfg(feature = "rand")]
impl<R: AnySize> Draw for Sizes<R> {
    /// It draws a size in proportion to its count, and then an arrangement of that size.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        let draw: DrawFn<Self> = |sizes, sampler| {
            let (n, growth) = (sizes.rule.n() as f64, R::GROWTH.expect("it has been checked"));
            let rule = sizes.rule(sampler.dice.by_growth(sizes.widths(), |k| growth(n, k as f64)));
            rule.way_to_draw().expect("a rule with a growth can draw")(&rule, sampler);
        };
        (R::GROWTH.is_some() && self.last != ENDLESS).then_some(draw)
    }
}

/// For a range of the one size `K`, or of none.
impl<R: AnySize, const K: usize> From<Sizes<R>> for ArrayWalk<R, K> {
    #[inline]
    fn from(sizes: Sizes<R>) -> Self {
        sizes.rule(K).into()
    }
}
