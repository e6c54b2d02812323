//! `Derangements`: no item in its own position.
//!
//! Any remaining item may come next but the position's own: `120 201`. To leave no dead end, the
//! last item must also be used before the last position. [`may_take`] says both, for the rule and
//! for the mover.

#[cfg(all(feature = "alloc", feature = "rand"))]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::basics::counting::Copies;
use crate::engine::kernels::unrolled::{FIVE, Unrolled};
use crate::in_place::labels::{Label, LabelledItems};
use crate::in_place::mover::Mover;
use crate::tree::five::PUTS;
use crate::tree::index_set::{IndexSet, Member};
use crate::tree::rule::{Child, Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
#[cfg(feature = "alloc")]
use crate::{engine::lengths::rows, in_place::walk::HasMover, tree::skipping::Skips};
use core::ops::{ControlFlow, Range};
use permgen_orders::{Lexicographic, Site, Swap};

/// The permutations that leave no item in its position, in lexicographic order of indices.
///
/// Items are not compared, so an item may take the position of an equal one. No items give one
/// empty arrangement, and one item gives none. Each costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Derangements.iter(['a', 'b', 'c']).eq([['b', 'c', 'a'], ['c', 'a', 'b']]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Derangements;

#[derive(Clone, Debug)]
pub struct DerangementsRule {
    pub n: usize,
}

impl DerangementsRule {
    /// `member`, or the first later one, that may follow the prefix.
    #[inline(always)]
    fn first_allowed(
        &self,
        prefix: Prefix<Self>,
        marks: &Marks,
        mut member: Member,
    ) -> Option<Member> {
        // `may_take` calls this only when two items remain. Taking `member` must not leave the last
        // item for the last position.
        let uses_last = |member: Member| {
            IndexSet::after(marks, member).is_none_or(|other| other.index() != self.n - 1)
        };
        while !may_take(self.n, prefix.len, member.index(), || uses_last(member)) {
            member = IndexSet::after(marks, member)?;
        }
        Some(member)
    }
}

impl Rule for DerangementsRule {
    /// The indices that remain.
    type State = IndexSet;
    type Child = Member;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.n
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.n != 1
    }

    #[inline]
    fn marks_len(&self) -> usize {
        IndexSet::marks_len(self.n)
    }

    #[inline]
    fn root(&self, marks: &mut Marks) -> IndexSet {
        IndexSet::full(self.n, marks)
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> Member {
        self.first_allowed(prefix, marks, prefix.state.first(marks)).unwrap_or_default()
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, marks: &Marks, child: Member) -> Option<Member> {
        self.first_allowed(prefix, marks, IndexSet::after(marks, child)?)
    }

    #[inline(always)]
    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) -> IndexSet {
        prefix.state.without(marks, child.index())
    }

    #[inline(always)]
    fn pop(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) {
        prefix.state.with(marks, child.index());
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, marks: &Marks, words: &mut [usize]) -> usize {
        prefix.state.write_words(marks, words);
        0
    }
}

impl Counts for DerangementsRule {
    /// Counts the remaining items whose own position is still to be filled. Only those are
    /// restricted.
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, marks: &Marks) -> Option<u128> {
        let counts = COUNTS.get(self.n - prefix.len)?;
        Some(
            counts
                [(prefix.len..self.n).filter(|&index| prefix.state.contains(marks, index)).count()],
        )
    }
}

impl Tuning for DerangementsRule {}

#[cfg(all(feature = "alloc", feature = "rand"))]
impl Draw for DerangementsRule {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| while !sampler.shuffle_is_deranged(rule.n) {})
    }
}

/// The mover labels only this many positions at the end. No earlier one changes in 2^128 steps.
pub(crate) const WINDOW: usize = 40;

/// `COUNTS[n][ruled]` is the number of orders of `n` items, if `ruled` of them each have one
/// position that they may not take. It is those with one rule fewer, less those that break the last
/// rule. Even the derangements of 35 items do not fit.
static COUNTS: [[u128; 35]; 35] = {
    let (mut counts, mut n) = ([[1; 35]; 35], 1);
    while n < 35 {
        counts[n][0] = counts[n - 1][0] * n as u128;
        let mut ruled = 1;
        while ruled <= n {
            counts[n][ruled] = counts[n][ruled - 1] - counts[n - 1][ruled - 1];
            ruled += 1;
        }
        n += 1;
    }
    counts
};

/// The positions in the unrolled block.
const BLOCK: usize = Lexicographic::DIGITS + 1;

/// Whether `position` may take `item`. It may not take its own. And the last position but one may
/// not leave the last item for the last position, so `uses_last` must say that it has been used.
#[inline(always)]
pub(crate) fn may_take(
    n: usize,
    position: usize,
    item: usize,
    uses_last: impl FnOnce() -> bool,
) -> bool {
    item != position && (position + 2 != n || uses_last())
}

/// [`may_take`], for the item in `position`, where every item has a label.
#[inline(always)]
fn may_stay<T>(slice: &LabelledItems<T>, position: usize) -> bool {
    let (n, item) =
        (slice.labels.len(), |position: usize| usize::from(slice.labels[position].class));
    may_take(n, position, item(position), || item(n - 1) != n - 1)
}

impl Mover for Derangements {
    type Counter = ();

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n.min(WINDOW - n % 2)
    }

    fn count(self, n: usize, _copies: impl Copies) -> Option<u128> {
        Some(COUNTS.get(n)?[n])
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (n != 1).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), slice: &mut LabelledItems<T>, len: usize) -> Option<usize> {
        let (start, mut slice) = slice.labelled();
        for position in (0..len - start).rev() {
            while slice.raise(position) {
                if may_stay(&slice, position) {
                    return Some(start + position + 1);
                }
            }
        }
        None
    }

    #[inline(always)]
    fn extend<T>(self, (): &(), slice: &mut LabelledItems<T>, positions: Range<usize>) {
        let start = slice.items.len() - slice.labels.len();
        if positions.start < start {
            slice.items[..start].chunks_mut(2).for_each(<[T]>::reverse);
        }
        let (_, mut slice) = slice.labelled();
        for position in positions.start.saturating_sub(start)..positions.end - start {
            if !may_stay(&slice, position) {
                slice.raise(position);
            }
        }
    }

    /// Runs the unrolled block on the last positions, and passes over what is not deranged.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        (): &mut (),
        slice: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = slice.items.len();
        if n < FIVE || n - len < BLOCK {
            return self.visit_one(&(), slice, len, closure);
        }
        let start = n - BLOCK;
        self.extend(&(), slice, len..start);
        // The first rows of the table are the block.
        let (at_home, mut steps) = (at_home(slice.labels) as u32, 0);
        let stopped = Lexicographic::block::<_, BLOCK>(
            slice.items,
            Site::default(),
            #[inline(always)]
            |p, index| {
                steps = index;
                at_home & (1 << index) == 0 && closure(p)
            },
        );
        if stopped {
            let first = slice.labels.len() - BLOCK;
            let mut labels =
                LabelledItems { items: &mut [(); BLOCK], labels: &mut slice.labels[first..] };
            (0..steps).for_each(|_| _ = (0..BLOCK).rfind(|&position| labels.raise(position)));
            return ControlFlow::Break(());
        }
        (|i, j| slice.items.swap(i, j)).reverse(start..n);
        ControlFlow::Continue(start)
    }
}

/// A bit for each permutation of the last positions that has an item at home.
#[inline(always)]
pub(crate) fn at_home(labels: &[Label]) -> u128 {
    let first = labels.len() - FIVE;
    labels[first..].iter().zip(&PUTS).fold(0, |rows, (&label, puts)| {
        rows | puts.get(usize::from(label.class).wrapping_sub(first)).unwrap_or(&0)
    })
}

#[cfg(feature = "alloc")]
impl Skips for DerangementsRule {
    const WIDEST: usize = rows::DERANGEMENTS;
}

#[cfg(feature = "alloc")]
impl HasMover for DerangementsRule {
    type Mover = Derangements;
    const MOVER: Derangements = Derangements;

    fn class(&self, _index: usize, label: usize) -> usize {
        label
    }

    #[inline(always)]
    fn skipped(labels: &[Label]) -> u128 {
        at_home(labels)
    }
}
