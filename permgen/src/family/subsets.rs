//! `k` of `n`, in the order given.

use super::counts::{Copies, binomial};
use super::labels::LabelledItems;
use super::mover::Mover;
use core::ops::Range;

/// Every choice of `k` items, each in the order given, as itertools' `combinations` runs.
///
/// Items are not compared. `Subsets(0)` gives one empty arrangement, and a `k` above the number of
/// items gives none. Each costs O(k) at most. A loop that is stopped leaves its last choice at the
/// front of the slice.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Subsets(2).for_each(&mut ["a", "b", "c", "d"], |p| words.push(p.concat()));
/// assert_eq!(words, ["ab", "ac", "ad", "bc", "bd", "cd"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subsets(pub usize);

/// How many items each position has passed over: its *gap*. A position takes its item by an
/// exchange with the position that much further on, which no earlier exchange has touched.
///
/// Gaps never fall, so only their rises are kept. It takes over 2^128 steps to come to 70 of them.
#[derive(Clone, Debug)]
pub struct Gaps {
    /// A position, and the gap from there on.
    rises: [(usize, usize); 70],
    last: usize,
}

impl Gaps {
    #[inline(always)]
    fn top(&self) -> (usize, usize) {
        self.rises[self.last]
    }

    /// Sets the gap from `position` on.
    #[inline(always)]
    fn set(&mut self, position: usize, gap: usize) {
        self.last += usize::from(self.top().0 < position);
        self.rises[self.last] = (position, gap);
    }
}

impl Mover for Subsets {
    type Counter = Gaps;

    #[inline(always)]
    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn count(self, n: usize, _copies: impl Copies) -> Option<u128> {
        binomial(n, self.0)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<Gaps> {
        (self.0 <= n).then_some(Gaps { rises: [(0, 0); 70], last: 0 })
    }

    #[inline(always)]
    fn advance<T>(
        self,
        gaps: &mut Gaps,
        row: &mut LabelledItems<T>,
        mut len: usize,
    ) -> Option<usize> {
        let (from, gap) = gaps.top();
        if gap == row.items.len() - self.0 {
            (from..len).rev().for_each(|position| row.items.swap(position, position + gap));
            (len, gaps.last) = (from, gaps.last.checked_sub(1)?);
        }
        let (position, (_, gap)) = (len.checked_sub(1)?, gaps.top());
        row.items.swap(position, position + gap);
        row.items.swap(position, position + gap + 1);
        gaps.set(position, gap + 1);
        Some(len)
    }

    #[inline(always)]
    fn extend<T>(self, gaps: &Gaps, row: &mut LabelledItems<T>, positions: Range<usize>) {
        let (_, gap) = gaps.top();
        positions.for_each(|position| row.items.swap(position, position + gap));
    }
}
