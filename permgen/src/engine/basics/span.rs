//! Ranges of ranks.

use core::ops::{Bound, RangeBounds};
use permgen_orders::factorial;

/// Ranks that exist. It is never empty, so that it can end at `u128::MAX`.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub first: u128,
    pub last: u128,
}

impl Span {
    /// Every rank of `n` items that fits.
    #[inline(always)]
    pub fn all(n: usize) -> Self {
        let last = factorial(n).map_or(u128::MAX, |count| count - 1);
        Self { first: 0, last }
    }

    /// Some of `count` ranks, where a `count` of `None` does not fit. Gives `None` if the range is
    /// empty, and panics where slicing would.
    #[inline(always)]
    #[track_caller]
    pub fn new(ranks: impl RangeBounds<u128>, count: Option<u128>) -> Option<Self> {
        match (ranks.start_bound().cloned(), ranks.end_bound().cloned()) {
            (Bound::Unbounded, Bound::Unbounded) => Some(Self {
                first: 0,
                last: count.map_or(Some(u128::MAX), |count| count.checked_sub(1))?,
            }),
            (start, end) => Self::bounded(start, end, count),
        }
    }

    /// The rank that has this low half. No run lasts 2^64 steps, so the loops keep only that.
    #[inline(always)]
    pub fn whole_rank(self, low: u64) -> u128 {
        self.first + u128::from(low.wrapping_sub(self.first as u64))
    }

    /// Number `index` of `shards` even, consecutive parts. The longer ones come first.
    pub fn shard(self, index: u128, shards: u128) -> Option<Self> {
        let steps = self.last - self.first;
        // Counted from `steps`, which always fits: shards up to `spare` have one more than `len`.
        let (len, spare) = (steps / shards, steps % shards);
        let steps = len.checked_sub((index > spare).into())?;
        let first = self.first + index * len + index.min(spare + 1);
        Some(Self { first, last: first + steps })
    }

    #[inline]
    #[track_caller]
    fn bounded(start: Bound<u128>, end: Bound<u128>, count: Option<u128>) -> Option<Self> {
        // A bound is a rank and 0 or 1 to add, since an end may lie just past `u128::MAX`.
        let past = |rank: u128| rank.checked_add(1).map_or((rank, 1), |next| (next, 0));
        let limit = count.map_or((u128::MAX, 1), |count| (count, 0));
        let (from, start) = match start {
            Bound::Included(rank) => (rank, (rank, 0)),
            Bound::Excluded(rank) => (rank, past(rank)),
            Bound::Unbounded => (0, (0, 0)),
        };
        let (to, end) = match end {
            Bound::Included(rank) => (rank, past(rank)),
            Bound::Excluded(rank) => (rank, (rank, 0)),
            Bound::Unbounded => (limit.0, limit),
        };
        let count = limit.0;
        assert!(end <= limit, "range end {to} is past the end: there are {count} permutations");
        assert!(
            start <= limit,
            "range start {from} is past the end: there are {count} permutations"
        );
        assert!(start <= end, "range starts at rank {from} but ends at {to}");
        (start < end).then(|| Self { first: start.0, last: end.0 - 1 + end.1 })
    }
}
