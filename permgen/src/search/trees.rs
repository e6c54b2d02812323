//! The trees that hold a range of ranks: one for each width.
//!
//! Most sequences have one width, and so one tree. But take the subsets of four items, from `[2]` to
//! `[0, 1, 3]`. They lie in three trees: the end of that of width 1, all of that of width 2, and the
//! start of that of width 3. So the first edge limits only the first tree, and the last edge only
//! the last.

use super::edges::Edges;
use super::stack::Stack;
use crate::engine::ranking::Ranking;
use crate::family::{of_sizes::families::ENDLESS, partial::digits};
use crate::sequence::parts::RankingOf;
use crate::sequence::searchable::{HasTree, Prunable, RuleOf, SearchedOf};
use crate::tree::rule::{Kind, Rule};
use alloc::{vec, vec::Vec};
use core::{mem, ops::RangeInclusive};

/// The search of one tree, and the edges that it must keep within.
pub(crate) type Search<T, S, A> = (Edges, Stack<T, SearchedOf<S>, A>);

const NO_WIDTHS: RangeInclusive<usize> = RangeInclusive::new(1, 0);

/// The trees that are still to be gone through.
#[derive(Clone)]
pub(crate) struct Trees<S: Prunable> {
    ranking: RankingOf<S>,
    widths: RangeInclusive<usize>,
    /// The rank at which the next tree starts, or 0 if that tree is wanted from its start.
    first: u128,
    /// The last rank, or `None` to go to the end of the sequence.
    last: Option<u128>,
    /// Whether the range leaves out the start of the tree that was given last.
    started_partway: bool,
}

impl<S: Prunable> Trees<S> {
    /// For an empty range.
    pub(crate) fn none(ranking: RankingOf<S>) -> Self {
        Self { ranking, widths: NO_WIDTHS, first: 0, last: None, started_partway: false }
    }

    /// For ranks that exist, from `first` to `last`, or with `None` to the end of the sequence.
    pub(crate) fn new(ranking: RankingOf<S>, first: u128, last: Option<u128>) -> Self {
        let longest = last.map_or(*ranking.widths().end(), |last| ranking.width_at(last));
        let widths = ranking.width_at(first)..=longest;
        Self { ranking, widths, first, last, started_partway: false }
    }

    /// Whether the next arrangement is the empty one, which has no tree to search.
    pub(crate) fn is_at_empty(&self) -> bool {
        self.widths.contains(&0)
    }

    /// If the next arrangement is the empty one, this passes over it and returns `true`.
    pub(crate) fn take_empty(&mut self) -> bool {
        self.is_at_empty() && self.widths.next().is_some()
    }

    /// Whether the widths have no end.
    pub(crate) fn is_endless(&self) -> bool {
        *self.widths.end() == ENDLESS
    }

    /// Records that no arrangement of the latest tree has passed the user's test. Each longer
    /// arrangement starts with one of that width, so none of those could pass, and the trees end
    /// here. That does not follow if part of the tree was outside the range.
    pub(crate) fn none_passed(&mut self) {
        if !self.started_partway {
            self.widths = NO_WIDTHS;
        }
    }

    /// The rule of the tree of this width.
    pub(crate) fn rule(&self, width: usize) -> RuleOf<S> {
        S::__PermgenSequence::rule(&self.ranking, width)
    }

    /// The widths of up to `most` of the next trees, and their edges. A tree that lies only partly
    /// in the range comes alone.
    pub(crate) fn next_widths(&mut self, most: usize) -> Option<(RangeInclusive<usize>, Edges)> {
        let (first, edges): (usize, Edges) = self.next_tree()?;
        let mut last: usize = first;
        if most > 1 && !self.started_partway && !self.widths.is_empty() {
            let last_whole: usize = self.widths.end() - usize::from(self.last.is_some());
            last = last_whole.min(first.saturating_add(most - 1));
            if let Some(passed) = (last - first).checked_sub(1) {
                self.widths.nth(passed);
            }
        }
        Some((first..=last, edges))
    }

    /// The width of the next tree, and its edges.
    fn next_tree(&mut self) -> Option<(usize, Edges)> {
        let width: usize = self.widths.next()?;
        let mut edges = Edges::default();
        self.started_partway = self.first > 0;
        if self.started_partway {
            edges.first = self.ranking.unrank(mem::take(&mut self.first));
        }
        match self.last {
            Some(last) if self.widths.is_empty() => edges.last = self.ranking.unrank(last),
            None if S::__PermgenSequence::KEEPS_FIRST => edges.last = vec![0],
            _ => {}
        }
        Some((width, edges))
    }

    /// A search of the next tree, which is not that of the empty arrangement. The search moves its
    /// items, so only the last one takes them, and the others have clones.
    pub(crate) fn next_search<T: Clone, A>(
        &mut self,
        items: &mut Vec<T>,
        state: A,
    ) -> Option<Search<T, S, A>> {
        let (width, mut edges) = self.next_tree()?;
        if <SearchedOf<S> as Rule>::KIND == Kind::Relative {
            edges = Edges { first: relative(&edges.first), last: relative(&edges.last) };
        }
        let items = if self.widths.is_empty() { mem::take(items) } else { items.clone() };
        let stack = Stack::new(self.rule(width).into(), items, &edges, state);
        Some((edges, stack))
    }
}

/// The same path, in [`Kind::Relative`] indices.
fn relative(indices: &[usize]) -> Vec<usize> {
    digits(indices).zip(0..).map(|(digit, position)| position + digit).collect()
}
