//! `Distinct` and `DistinctPartial`: items in any order, with equal items as one.
//!
//! Equal items are gathered into runs, so `o n o` becomes `o o n`. Only the first remaining item of
//! each run may come next, which gives the indices `012 021 201`, or `oon ono noo`. The rule below
//! says so. The mover takes the same steps on a slice, by labels.

pub(crate) mod gather;
mod suffixes;

#[cfg(all(feature = "alloc", feature = "rand"))]
use crate::chance::{draw::Draw, draw::DrawFn, sampler::resized};
use crate::engine::basics::counting::{Copies, multiset_permutations};
use crate::in_place::labels::LabelledItems;
use crate::in_place::mover::Mover;
#[cfg(feature = "alloc")]
use crate::order::or_lexicographic::OrLexicographic;
use core::ops::ControlFlow;
use suffixes::{SUFFIX, by_table, sweep};
#[cfg(feature = "alloc")]
use {
    crate::engine::{kernels::unrolled::FIVE, lengths::Nesting, lengths::rows},
    crate::in_place::{labels::Label, walk::HasMover},
    crate::tree::index_set::{IndexSet, Member},
    crate::tree::rule::{Child, Kind, Marks, Prefix, Rule},
    crate::tree::{counts::Counts, tuning::Tuning},
    crate::tree::{five::PUTS, skipping::Skips},
    gather::Runs,
};

/// The arrangements that differ, when equal items count as one. Only `PartialEq` is needed, so
/// each NaN counts as different.
///
/// The items may start in any order. The first arrangement gathers equal items together, in the
/// order in which their values first appear, and the rest follow in dictionary order of that
/// ranking. Sorted items therefore give sorted arrangements. Equal items always stand in the
/// order given.
///
/// Starting takes up to `n` comparisons for each different value. On average each arrangement then
/// costs about a step of [`next_permutation`](crate::next_permutation), and no comparisons.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Distinct.for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oon", "ono", "noo"]);
/// ```
///
/// # Panics
///
/// `for_each` and `iter` panic past 65,536 items. They keep four bytes for each item on the stack,
/// and `for_each` rounds the number of items up to a power of two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Distinct;

/// Every ordered choice of `k` items that differs, when equal items count as one.
///
/// It ranks values and starts as [`Distinct`] does, with the same limits, and
/// gives the first `k` positions of those arrangements, each once. `DistinctPartial(0)` gives one
/// empty arrangement, and a `k` above the number of items gives none. Each costs O(k) on average,
/// however many items there are.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// DistinctPartial(2).for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oo", "on", "no"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DistinctPartial(pub usize);

/// The rule of both. For `Distinct`, `k` is the number of items.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub struct DistinctRule {
    pub k: usize,
    pub runs: Runs,
}

#[cfg(feature = "alloc")]
impl Rule for DistinctRule {
    /// The first remaining index of each run that has one.
    type State = IndexSet;
    type Child = Member;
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
    fn marks_len(&self) -> usize {
        IndexSet::marks_len(self.n())
    }

    #[inline]
    fn root(&self, marks: &mut Marks) -> IndexSet {
        let empty = IndexSet::empty(self.n(), marks);
        self.runs.starts_from(0).fold(empty, |set, start| set.with(marks, start))
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> Member {
        prefix.state.first(marks)
    }

    #[inline(always)]
    fn next_sibling(&self, _prefix: Prefix<Self>, marks: &Marks, child: Member) -> Option<Member> {
        IndexSet::after(marks, child)
    }

    #[inline(always)]
    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) -> IndexSet {
        let (index, set) = (child.index(), prefix.state);
        let set =
            if self.runs.end_of(index) > index + 1 { set.with(marks, index + 1) } else { set };
        set.without(marks, index)
    }

    #[inline(always)]
    fn pop(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) {
        prefix.state.with(marks, child.index());
        if !marks.is_empty() && self.runs.end_of(child.index()) > child.index() + 1 {
            prefix.state.without(marks, child.index() + 1);
        }
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, marks: &Marks, words: &mut [usize]) -> usize {
        words.fill(0);
        for index in prefix.state.members(marks).flat_map(|first| first..self.runs.end_of(first)) {
            words[index / usize::BITS as usize] |= 1 << (index % usize::BITS as usize);
        }
        0
    }
}

#[cfg(feature = "alloc")]
impl Counts for DistinctRule {
    const BY_VALUE: bool = true;

    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, marks: &Marks) -> Option<u128> {
        let copies = |first: Member| self.runs.end_of(first.index()) - first.index();
        multiset_permutations(self.k - prefix.len, self.children(prefix, marks).map(copies))
    }

    /// The count under a child depends only on how many items of its value remain.
    #[inline]
    fn count_class(&self, _prefix: Prefix<Self>, index: usize) -> Option<usize> {
        Some(self.runs.end_of(index) - index)
    }
}

#[cfg(feature = "alloc")]
impl Tuning for DistinctRule {
    const HAS_FORCED_SUFFIXES: bool = true;
    const NESTING: Nesting = Nesting::PARTIAL;
    const NESTING_WITH_MARKS: Nesting = Nesting::PARTIAL_OF_MANY;

    /// If only one value remains, its items follow in order. A short suffix is not worth the test.
    #[inline(always)]
    fn forced_suffix(
        &self,
        prefix: Prefix<Self>,
        marks: &Marks,
    ) -> Option<impl Iterator<Item = Member>> {
        let first = (prefix.len + 2 < self.k).then(|| prefix.state.first(marks))?;
        IndexSet::after(marks, first)
            .is_none()
            .then(|| (first.index()..self.n()).map(Member::alone))
    }
}

#[cfg(all(feature = "alloc", feature = "rand"))]
impl Draw for DistinctRule {
    /// A shuffle, with equal items put back in the order given.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        let draw: DrawFn<Self> = |Self { runs, .. }, sampler| {
            sampler.shuffle(runs.n());
            // How many items of each run have been placed, kept at the run's last index.
            let placed: &mut [usize] = resized(&mut sampler.scratch, runs.n());
            placed.fill(0);
            for index in sampler.indices.iter_mut().rev() {
                let last: usize = runs.end_of(*index) - 1;
                *index = last - placed[last];
                placed[last] += 1;
            }
        };
        (self.k == self.n()).then_some(draw)
    }
}

#[cfg(feature = "alloc")]
impl<W: From<DistinctRule>> From<DistinctRule> for OrLexicographic<W> {
    #[inline]
    fn from(rule: DistinctRule) -> Self {
        let all_differ = rule.runs.lengths_from(0).all(|len| len == 1);
        Self::new(rule.k == rule.runs.n() && all_differ, rule)
    }
}

/// The two families share a mover, and differ only in their width.
pub trait ByValue: Copy {
    fn k(self, n: usize) -> usize;
}

impl ByValue for Distinct {
    #[inline(always)]
    fn k(self, n: usize) -> usize {
        n
    }
}

impl ByValue for DistinctPartial {
    #[inline(always)]
    fn k(self, _n: usize) -> usize {
        self.0
    }
}

impl<F: ByValue> Mover for F {
    type Counter = ();

    #[inline(always)]
    fn width(self, n: usize) -> usize {
        self.k(n)
    }

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n
    }

    fn count(self, n: usize, copies: impl Copies) -> Option<u128> {
        multiset_permutations(self.k(n), copies)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (self.k(n) <= n).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), slice: &mut LabelledItems<T>, len: usize) -> Option<usize> {
        (0..len).rfind(|&position| slice.raise(position)).map(|position| position + 1)
    }

    #[inline(always)]
    fn visit_subtree<T>(
        self,
        (): &mut (),
        slice: &mut LabelledItems<T>,
        len: usize,
        closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = slice.items.len();
        let differ = |i: usize, j: usize| slice.labels[i].class != slice.labels[j].class;
        if self.k(n) < n || n - len < SUFFIX {
            return self.visit_one(&(), slice, len, closure);
        }
        let start = match n - len > SUFFIX {
            true if !differ(len, n - 2) => len,
            // The item before the last run, if that is long.
            true if !differ(n - SUFFIX, n - 1) => {
                let last = slice.labels[n - 1].class;
                len + slice.labels[len..].partition_point(|label| label.class < last) - 1
            }
            _ => return by_table(slice, closure).map_continue(|()| n - SUFFIX),
        };
        sweep(slice, start, closure).map_continue(|()| start)
    }
}

#[cfg(feature = "alloc")]
impl Skips for DistinctRule {
    const WIDEST: usize = rows::DISTINCT;
}

#[cfg(feature = "alloc")]
impl HasMover for DistinctRule {
    type Mover = Distinct;
    const MOVER: Distinct = Distinct;

    fn class(&self, index: usize, _label: usize) -> usize {
        self.runs.end_of(index) - 1
    }

    /// No item may overtake an equal one.
    #[inline(always)]
    fn skipped(labels: &[Label]) -> u128 {
        let pairs = labels[labels.len() - FIVE..].windows(2).zip(&OVERTAKES[1..]);
        pairs.fold(0, |all, (pair, rows)| {
            all | if pair[0].class == pair[1].class { *rows } else { 0 }
        })
    }
}

/// For each item, a bit for each row in which it comes before the item that was before it.
#[cfg(feature = "alloc")]
const OVERTAKES: [u128; FIVE] = {
    let (mut rows, mut i) = ([0; FIVE], FIVE * FIVE);
    while i < FIVE * FIVE * FIVE {
        let (item, position, other) = (i / (FIVE * FIVE), i / FIVE % FIVE, i % FIVE);
        if position < other {
            rows[item] |= PUTS[item][position] & PUTS[item - 1][other];
        }
        i += 1;
    }
    rows
};
