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

#[derive(Clone, Debug)]
pub struct DistinctSubsetsRule {
    pub k: usize,
    pub runs: Runs,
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
        submultisets(self.k - prefix.len, self.runs.lengths_from(prefix.state))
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
