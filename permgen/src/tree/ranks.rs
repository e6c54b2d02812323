//! The ranks that follow from a rule's counts.
//!
//! To unrank, go down from the root. At each prefix, pass over children for as long as the rank is
//! at least their count, and subtract those counts. In `Subsets(2)` of four items the root's
//! children have 3, 2 and 1 completions, so rank 4 lies under index 1, at rank 4 - 3 = 1 there. To
//! rank, add up the counts of the children that are passed over.
//!
//! Two shortcuts keep unranking quick for many items. Among many children it bisects, if the rule
//! has `count_before` or `skip_to`. And in a long arrangement, a rank that fits in 128 bits takes the
//! first child in nearly every position, so it finds the next other position by exponential search.

use super::counts::Counts;
use super::rule::{Child, Kind, Prefix};
use super::tuning::Tree;
use crate::engine::ranking::{Ranking, room_for};
use alloc::{vec, vec::Vec};
use core::ops::{Range, RangeInclusive};
use permgen_orders::Error;

impl<R: Tree> Ranking for R {
    const BY_VALUE: bool = <R as Counts>::BY_VALUE;
    const REPEATS: bool = matches!(R::KIND, Kind::Repeating);

    #[inline]
    fn widths(&self) -> RangeInclusive<usize> {
        self.width()..=self.width()
    }

    fn candidates(&self, position: usize) -> Range<usize> {
        Counts::candidates(self, position)
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        if self.has_any() { Node::root(self).count() } else { Some(0) }
    }

    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>) {
        indices.clear();
        if indices.capacity() < self.width() {
            *indices = room_for(self.width());
        }
        unrank(self, rank, |index| indices.push(index));
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        if !self.has_any() {
            return Err(Error::NotInFamily { index: 0 });
        }
        if let Some(rank) = self.rank_directly(indices) {
            return rank;
        }
        let (mut node, mut rank) = (Node::root(self), Some(0u128));
        for (position, &index) in indices.iter().enumerate() {
            let child =
                self.children(node.prefix, &node.marks).find(|child| child.index() >= index);
            let Some(child) = child.filter(|child| child.index() == index) else {
                return Err(Error::NotInFamily { index: position });
            };
            rank = rank.and_then(|rank| rank.checked_add(node.count_before(index)?));
            node.descend(child);
        }
        rank.ok_or(Error::Overflow)
    }
}

/// Up to this many children are quicker to count one by one than by a formula.
const FEW_CHILDREN: usize = 16;

/// Up to this many positions are quicker to take one by one than in strides.
const FEW_POSITIONS: usize = 64;

/// Calls `append` with each index of the arrangement of a rank that exists.
#[inline]
pub(crate) fn unrank<R: Tree>(rule: &R, mut rank: u128, mut append: impl FnMut(usize)) {
    if let Some(indices) = rule.unrank_directly(rank) {
        return indices.for_each(append);
    }
    let mut node = Node::root(rule);
    while rank > 0 {
        let (child, passed) = node.find_child(rank);
        append(child.index());
        node.descend(child);
        rank -= passed;
        if passed == 0 && node.positions_remaining() > FEW_POSITIONS {
            node.descend_first(node.first_children_at(rank), &mut append);
        }
    }
    node.descend_first(node.positions_remaining(), append);
}

/// About how many positions a step could change in the time that [`unrank`] takes.
pub(crate) fn unrank_cost<R: Tree>(rule: &R) -> usize {
    let (counts, each) = if <R as Counts>::BY_VALUE { (rule.n(), 64) } else { (rule.width(), 16) };
    counts.saturating_add(8).saturating_mul(each)
}

/// A prefix with its marks.
#[derive(Clone)]
struct Node<'a, R: Tree> {
    rule: &'a R,
    prefix: Prefix<R>,
    marks: Vec<usize>,
}

impl<'a, R: Tree> Node<'a, R> {
    #[inline]
    fn root(rule: &'a R) -> Self {
        let mut marks = vec![0; rule.marks_len()];
        Self { rule, prefix: Prefix { len: 0, state: rule.root(&mut marks) }, marks }
    }

    #[inline]
    fn positions_remaining(&self) -> usize {
        self.rule.width() - self.prefix.len
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        match self.positions_remaining() {
            0 => Some(1),
            _ => self.rule.count_completions(self.prefix, &self.marks),
        }
    }

    #[inline]
    fn descend(&mut self, child: R::Child) {
        self.prefix = self.rule.extend(self.prefix, &mut self.marks, child);
    }

    /// Takes the first child `depth` times.
    #[inline]
    fn descend_first(&mut self, depth: usize, mut append: impl FnMut(usize)) {
        for _ in 0..depth {
            let child = self.rule.first_child(self.prefix, &self.marks);
            append(child.index());
            self.descend(child);
        }
    }

    /// A lower bound on how many of the next positions hold first children, in the arrangement of
    /// `rank`. The bound is at least about half of the true number.
    fn first_children_at(&self, rank: u128) -> usize {
        let (mut ahead, mut depth) = (self.clone(), 0);
        loop {
            let stride = (depth + 1).min(ahead.positions_remaining());
            ahead.descend_first(stride, |_| {});
            if stride == 0 || ahead.count().is_some_and(|count| count <= rank) {
                return depth;
            }
            depth += stride;
        }
    }

    /// The child that holds `rank`, and how many arrangements lie under the earlier ones.
    #[inline]
    fn find_child(&mut self, rank: u128) -> (R::Child, u128) {
        let (rule, prefix, mut known) = (self.rule, self.prefix, KnownCounts::default());
        let (mut child, mut passed) = (rule.first_child(prefix, &self.marks), 0);
        for scanned in 0.. {
            if scanned == FEW_CHILDREN {
                (child, passed) = self.bisect(child, rank).unwrap_or((child, passed));
            }
            let Some(next) = rule.next_sibling(prefix, &self.marks, child) else { break };
            match self.count_under(child, &mut known) {
                Some(count) if count <= rank - passed => (child, passed) = (next, passed + count),
                _ => break,
            }
        }
        (child, passed)
    }

    /// [`find_child`](Self::find_child), from `child` on, by bisection, if a formula gives the counts.
    fn bisect(&self, child: R::Child, rank: u128) -> Option<(R::Child, u128)> {
        let passed =
            |index: usize| self.count_before_by_formula(index).filter(|&count| count <= rank);
        let (mut low, mut high) =
            (child.index(), Counts::candidates(self.rule, self.prefix.len).end);
        let mut passed_low = passed(low)?;
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            match passed(middle) {
                Some(count) => (low, passed_low) = (middle, count),
                None => high = middle,
            }
        }
        Some((self.rule.child_at(self.prefix, &self.marks, low), passed_low))
    }

    /// How many arrangements lie under the children before `index`, which is a child's.
    fn count_before(&mut self, index: usize) -> Option<u128> {
        let (rule, prefix, mut known) = (self.rule, self.prefix, KnownCounts::default());
        let (mut child, mut sum) = (rule.first_child(prefix, &self.marks), 0u128);
        let is_far = index > child.index() + FEW_CHILDREN;
        if let Some(count) = is_far.then(|| self.count_before_by_formula(index)).flatten() {
            return Some(count);
        }
        while child.index() < index {
            sum = sum.checked_add(self.count_under(child, &mut known)?)?;
            child = rule.next_sibling(prefix, &self.marks, child)?;
        }
        Some(sum)
    }

    /// [`count_before`](Self::count_before), if the rule can tell without going through the children.
    fn count_before_by_formula(&self, index: usize) -> Option<u128> {
        let Self { rule, prefix, ref marks } = *self;
        rule.count_before(prefix, marks, index).or_else(|| {
            let later = Prefix { len: prefix.len, state: rule.skip_to(prefix, index)? };
            Some(rule.count_completions(prefix, marks)? - rule.count_completions(later, marks)?)
        })
    }

    /// How many arrangements lie under one child.
    #[inline]
    fn count_under(&mut self, child: R::Child, known: &mut KnownCounts) -> Option<u128> {
        let (parent, class) = (self.prefix, self.rule.count_class(self.prefix, child.index()));
        let slot = &mut known[class.unwrap_or(0) % CACHED_COUNTS];
        if let Some((_, count)) = slot.filter(|&(other, _)| Some(other) == class) {
            return count;
        }
        self.descend(child);
        let count = self.count();
        self.rule.pop(parent, &mut self.marks, child);
        self.prefix = parent;
        *slot = class.map(|class| (class, count));
        count
    }
}

/// A cache of the counts under one prefix's children, each with its `count_class`.
type KnownCounts = [Option<(usize, Option<u128>)>; CACHED_COUNTS];

const CACHED_COUNTS: usize = 8;
