//! `min_with_key` and `max_with_key`, and the one test of whether a key is better.

use super::consumer::{Consumer, Reduce};
use crate::engine::basics::span::Span;
use core::cmp::Ordering;

/// The values of `MOST`, which says whether a greater key is better.
pub(crate) const LEAST: bool = false;
pub(crate) const GREATEST: bool = true;

/// Whether `key` is better than `best`, or with `OR_EQUAL` no worse. A NaN is neither.
#[inline(always)]
pub(crate) fn beats<const MOST: bool, const OR_EQUAL: bool, K: PartialOrd>(
    key: &K,
    best: Option<&K>,
) -> bool {
    let beats = |best: &K| match (MOST, OR_EQUAL) {
        (LEAST, false) => key < best,
        (LEAST, true) => key <= best,
        (GREATEST, false) => key > best,
        (GREATEST, true) => key >= best,
    };
    best.is_none_or(beats) && key.partial_cmp(key).is_some()
}

/// Whether nothing that costs this much or more can beat the `least` so far, which wins a tie if it
/// `is_earlier`. A NaN bounds nothing.
#[inline(always)]
pub(crate) fn cannot_win<K: PartialOrd>(cost: &K, least: Option<&K>, is_earlier: bool) -> bool {
    let loses = |least: &K| if is_earlier { cost >= least } else { cost > least };
    least.is_some_and(loses) && cost.partial_cmp(cost).is_some()
}

/// The first least key or the last greatest, as an iterator chooses. Only its rank is kept with it,
/// since keeping the arrangement costs half the speed. Even the rank costs a quarter, so a
/// caller that wants only the key turns `RANKED` off.
pub(crate) struct Best<K, const MOST: bool, const RANKED: bool = true> {
    pub key: Option<K>,
    rank: u64,
}

impl<K, const MOST: bool, const RANKED: bool> Best<K, MOST, RANKED> {
    pub(crate) const NONE: Self = Self { key: None, rank: 0 };
}

impl<K, const MOST: bool> Best<K, MOST> {
    /// The key and its whole rank, in a run through `span`.
    #[inline(always)]
    pub(crate) fn winner(self, span: Span) -> Option<(K, u128)> {
        Some((self.key?, span.whole_rank(self.rank)))
    }
}

impl<T, F: FnMut(&[T]) -> K, K: PartialOrd, const MOST: bool, const RANKED: bool> Consumer<T, F>
    for Best<K, MOST, RANKED>
{
    #[inline(always)]
    fn consume(&mut self, key: &mut F, arrangement: &[T], rank: u64) -> bool {
        let key = key(arrangement);
        if beats::<MOST, MOST, K>(&key, self.key.as_ref()) {
            self.key = Some(key);
            if RANKED {
                self.rank = rank;
            }
        }
        false
    }
}

impl<K: PartialOrd, const MOST: bool> Reduce for Best<K, MOST> {
    fn reduce(self, later: Self) -> Self {
        let wins = |key: &K| beats::<MOST, MOST, K>(key, self.key.as_ref());
        if later.key.as_ref().is_some_and(wins) { later } else { self }
    }
}

/// A key that is compared by `Ord` alone, as an iterator's is.
#[derive(PartialEq)]
pub(crate) struct ByCmp<K>(pub K);

impl<K: Ord> PartialOrd for ByCmp<K> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.0.cmp(&other.0))
    }
}
