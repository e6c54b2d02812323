//! `DistinctSubsets`: `k` of `n` items in the order given, with equal items as one.
//!
//! Equal items are gathered into runs, so `a b a` becomes `a a b`. The rule is then that of
//! `Subsets`, except that a sibling must have a new value, and so starts the next run: `aa ab`.

use super::distinct::gather::Runs;
#[cfg(feature = "rand")]
use crate::chance::draw::Draw;
use crate::engine::basics::counting::submultisets;
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
use alloc::{vec, vec::Vec};

/// Every choice of `k` items that differs, when equal items count as one and order does not count.
///
/// Needs the feature `alloc`.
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

#[derive(Clone, Debug)]
pub struct DistinctSubsetsRule {
    pub k: usize,
    pub runs: Runs,
    /// `small_counts[j - 1][i]` is how many choices there are of `j` of the items from `i` on, or
    /// `u64::MAX` if that does not fit. Without it, each count takes a pass over all the values.
    pub small_counts: Vec<Vec<u64>>,
}

/// Up to this many items, that pass is quick enough.
const FEW_ITEMS: usize = 64;

/// The largest size whose counts are kept.
const SMALL: usize = 8;

impl DistinctSubsetsRule {
    /// A choice from index `i` on either takes item `i`, or takes nothing of its value.
    pub fn new(k: usize, runs: Runs) -> Self {
        let (n, mut small_counts): (usize, Vec<Vec<u64>>) = (runs.n(), Vec::new());
        for _ in 0..if n > FEW_ITEMS { k.min(SMALL) } else { 0 } {
            let mut counts: Vec<u64> = vec![0; n + 1];
            for i in (0..n).rev() {
                let taking: u64 = small_counts.last().map_or(1, |fewer| fewer[i + 1]);
                counts[i] = taking.saturating_add(counts[runs.end_of(i)]);
            }
            small_counts.push(counts);
        }
        Self { k, runs, small_counts }
    }
}

impl Rule for DistinctSubsetsRule {
    /// The least index that may come next.
    type State = usize;
    type Child = usize;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.runs.n()
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.k <= self.n()
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) -> usize {
        0
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, _marks: &Marks) -> usize {
        prefix.state
    }

    /// It must leave an item for each later position.
    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        let next = self.runs.end_of(child);
        (next <= self.n() - self.k + prefix.len).then_some(next)
    }

    #[inline(always)]
    fn push(&self, _prefix: Prefix<Self>, _marks: &mut Marks, child: usize) -> usize {
        child + 1
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, _marks: &Marks, _words: &mut [usize]) -> usize {
        prefix.state
    }
}

impl Counts for DistinctSubsetsRule {
    const BY_VALUE: bool = true;

    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        let size: usize = self.k - prefix.len;
        match self.small_counts.get(size - 1).map(|counts| counts[prefix.state]) {
            Some(count) if count < u64::MAX => Some(count.into()),
            _ => submultisets(size, self.runs.lengths_from(prefix.state)),
        }
    }
}

impl Tuning for DistinctSubsetsRule {
    const NESTING: Nesting = Nesting::SORTED;
    const HAS_SKIP_TO: bool = true;

    #[inline(always)]
    fn skip_to(&self, _prefix: Prefix<Self>, index: usize) -> Option<usize> {
        Some(self.runs.end_of(index - 1))
    }
}

#[cfg(feature = "rand")]
impl Draw for DistinctSubsetsRule {}
