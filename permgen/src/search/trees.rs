//! The trees that hold a range of ranks: one for each size.
//!
//! Most sequences have one size, and so one tree. If a range runs from `2` to `0 1 3` through the
//! subsets of four items, it has three. The first edge limits only the tree of size 1, and the last
//! only that of size 3.

use super::edges::Edges;
use super::searchable::{HasTree, Prunable, RuleOf, SearchedOf};
use super::stack::Stack;
use crate::engine::ranking::Ranking;
use crate::family::{of_sizes::ENDLESS, partial::digits};
use crate::sequence::RankingOf;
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
    edges: Edges,
    /// Whether the latest tree had a first edge.
    was_cut: bool,
}

impl<S: Prunable> Trees<S> {
    /// For an empty range.
    pub(crate) fn none(ranking: RankingOf<S>) -> Self {
        Self { ranking, widths: NO_WIDTHS, edges: Edges::default(), was_cut: false }
    }

    /// For ranks that exist, from `first` to `last`, or with `None` to the end of the sequence.
    pub(crate) fn new(ranking: RankingOf<S>, first: u128, last: Option<u128>) -> Self {
        let (mut shortest, mut longest) = ranking.widths().into_inner();
        let mut edges = Edges::default();
        if first > 0 {
            edges.first = ranking.unrank(first);
            shortest = edges.first.len();
        }
        if let Some(last) = last {
            edges.last = ranking.unrank(last);
            longest = edges.last.len();
        } else if S::__PermgenSequence::KEEPS_FIRST {
            edges.last = vec![0];
        }
        Self { ranking, widths: shortest..=longest, edges, was_cut: false }
    }

    /// Passes over the empty arrangement, which has no prefix. Returns whether it was to come.
    pub(crate) fn take_empty(&mut self) -> bool {
        self.widths.contains(&0) && self.widths.next().is_some()
    }

    /// Whether the sizes have no end.
    pub(crate) fn is_endless(&self) -> bool {
        *self.widths.end() == ENDLESS
    }

    /// Says that no arrangement of the latest tree has passed the user's test of its prefixes. Each
    /// longer arrangement starts with one of that size, so if it was a whole tree, that is the end.
    pub(crate) fn none_passed(&mut self) {
        if !self.was_cut {
            self.widths = NO_WIDTHS;
        }
    }

    /// The rule of the next tree, and its edges.
    pub(crate) fn next_rule(&mut self) -> Option<(RuleOf<S>, Edges)> {
        let rule = S::__PermgenSequence::rule(&self.ranking, self.widths.next()?);
        let first = mem::take(&mut self.edges.first);
        let last =
            if self.widths.is_empty() { mem::take(&mut self.edges.last) } else { Vec::new() };
        self.was_cut = !first.is_empty();
        Some((rule, Edges { first, last }))
    }

    /// A search of the next tree, which is not that of the empty arrangement. The search moves its
    /// items, so only the last one takes them, and the others have clones.
    pub(crate) fn next_search<T: Clone, A>(
        &mut self,
        items: &mut Vec<T>,
        state: A,
    ) -> Option<Search<T, S, A>> {
        let (rule, mut edges) = self.next_rule()?;
        if <SearchedOf<S> as Rule>::KIND == Kind::Relative {
            edges = Edges { first: relative(&edges.first), last: relative(&edges.last) };
        }
        let items = if self.widths.is_empty() { mem::take(items) } else { items.clone() };
        let stack = Stack::new(rule.into(), items, &edges, state);
        Some((edges, stack))
    }
}

/// The same path, in [`Kind::Relative`] indices.
fn relative(indices: &[usize]) -> Vec<usize> {
    digits(indices).zip(0..).map(|(digit, position)| position + digit).collect()
}
