//! `Subsets`: `k` of `n` items in the order given.
//!
//! Each index is greater than the one before it: `01 02 03 12 13 23`. The rule below says so, and
//! all the loops of `arrangements`, which are in `tree`, step by asking it. The mover takes the same
//! steps on a slice, with no allocator.

#[cfg(all(feature = "alloc", feature = "rand"))]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::basics::counting::{Copies, binomial};
use crate::engine::lengths::Nesting;
use crate::in_place::labels::LabelledItems;
use crate::in_place::mover::Mover;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
use core::mem;
use core::ops::ControlFlow::{self, Break, Continue};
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

/// `k` of `n` items.
#[derive(Clone, Debug)]
pub struct SubsetsRule {
    pub k: usize,
    pub n: usize,
}

impl Rule for SubsetsRule {
    /// The least index that may come next.
    type State = usize;
    type Child = usize;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.k <= self.n
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) -> usize {
        0
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, _marks: &Marks) -> usize {
        prefix.state
    }

    /// It must leave an item for each later position. In the last position `end` is `n`, so this
    /// test is also the bounds check.
    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        let end = self.n - self.k + prefix.len + 1;
        (child + 1 < end).then_some(child + 1)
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

impl Counts for SubsetsRule {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        binomial(self.n - prefix.state, self.k - prefix.len)
    }
}

impl Tuning for SubsetsRule {
    const NESTING: Nesting = Nesting::SORTED;
    const HAS_SKIP_TO: bool = true;

    #[inline(always)]
    fn skip_to(&self, _prefix: Prefix<Self>, index: usize) -> Option<usize> {
        Some(index)
    }
}

#[cfg(all(feature = "alloc", feature = "rand"))]
impl Draw for SubsetsRule {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| sampler.subset(rule.n, rule.k))
    }
}

/// How many items each position has passed over: its *gap*. A position takes its item by an
/// exchange with the position that much further on, which no earlier exchange has touched.
///
/// In `0 1 4 5` the gaps are `0 0 2 2`. They never fall, so only the positions where they rise are
/// kept. The first subset with 70 rises has a rank past 2^128, so 70 slots are enough.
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
        slice: &mut LabelledItems<T>,
        mut len: usize,
    ) -> Option<usize> {
        let (from, gap) = gaps.top();
        if gap == slice.items.len() - self.0 {
            (from..len).rev().for_each(|position| slice.items.swap(position, position + gap));
            (len, gaps.last) = (from, gaps.last.checked_sub(1)?);
        }
        let (position, (_, gap)) = (len.checked_sub(1)?, gaps.top());
        slice.items.swap(position, position + gap);
        slice.items.swap(position, position + gap + 1);
        gaps.set(position, gap + 1);
        Some(len)
    }

    #[inline(always)]
    fn extend<T>(self, gaps: &Gaps, slice: &mut LabelledItems<T>, positions: Range<usize>) {
        let (_, gap) = gaps.top();
        positions.for_each(|position| slice.items.swap(position, position + gap));
    }

    /// The last position is a plain loop, which leaves the counter alone.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        gaps: &mut Gaps,
        slice: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let Some(last) = self.0.checked_sub(1) else {
            return self.visit_one(gaps, slice, 0, closure);
        };
        self.extend(gaps, slice, len..last);
        let (chosen, later) = slice.items.split_at_mut(self.0);
        let (_, gap) = gaps.top();
        if gap == 0 && closure(chosen) {
            return Break(());
        }
        // Called through a pointer, or rustc would inline it before LLVM saw its arguments.
        let each_last: fn(&mut [T], &mut [T], _) -> bool = each_last;
        match each_last(chosen, &mut later[gap.saturating_sub(1)..], closure) {
            true => Break(()),
            false => Continue(last),
        }
    }
}

/// Shows `closure` the chosen items with each of the `later` ones as the last, until it returns
/// `true`. As arguments, the two slices are known not to overlap, so LLVM can drop the exchanges.
#[inline]
fn each_last<T>(chosen: &mut [T], later: &mut [T], mut closure: impl FnMut(&[T]) -> bool) -> bool {
    let last: usize = chosen.len() - 1;
    for item in later {
        mem::swap(&mut chosen[last], item);
        if closure(chosen) {
            return true;
        }
        mem::swap(&mut chosen[last], item);
    }
    false
}
