//! Pruned search, on one thread.

use super::base::Arrangements;
use crate::engine::{basics::flow::Outcome, ranking::Ranking, remaining::never};
use crate::family::partial::digits;
use crate::search::searchable::{HasTree, Searchable, TreeOf};
use crate::search::verdict::{Verdict, go};
use crate::search::{edges::Edges, stack::Stack};
use crate::sequence::Sequence;
use crate::tree::rule::{self, Kind};
use alloc::{vec, vec::Vec};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// A pruned search, as [`search()`](crate::search()) makes, but to any depth. The sequence
    /// is `Lexicographic`, or any family but `Reversible` and `CircularReversible`.
    ///
    /// `f` sees each non-empty prefix that leads into the range once, with its parent's state.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The words in which no letter follows itself.
    /// let mut words = Vec::new();
    /// "aabb".chars().arrangements(Distinct).search(' ', |prefix, &before| {
    ///     let last = prefix[prefix.len() - 1];
    ///     if last != before && prefix.len() == 4 {
    ///         words.push(String::from_iter(prefix));
    ///     }
    ///     (last != before).then_some(last)
    /// });
    /// assert_eq!(words, ["abab", "baba"]);
    /// ```
    #[inline]
    pub fn search<A, V: Verdict<A>>(self, state: A, mut f: impl FnMut(&[T], &A) -> V) -> V::Output
    where
        S: Searchable,
    {
        let (edges, mut stack) = self.root(state);
        let mut outcome = Outcome::RUNNING;
        let stopped = &mut outcome;
        stack.resume::<false>(&edges, move |prefix, state| go(f(prefix, state), stopped), never);
        outcome.value()
    }
}

impl<T: Clone, S: Sequence<T> + Searchable> Arrangements<T, S> {
    /// The whole search, before its first prefix.
    pub(super) fn root<A>(self, state: A) -> (Edges, Stack<T, TreeOf<S>, A>) {
        let (edges, tree) = (self.edges(), S::__PermgenSequence::tree(self.ranking));
        let stack = Stack::new(tree, self.items, edges.as_ref(), state);
        (edges.unwrap_or_default(), stack)
    }

    /// Whether the only arrangement is the empty one, which has no prefix to search.
    pub(super) fn has_empty(&self) -> bool {
        self.ranking.width() == 0 && self.span.is_some()
    }

    /// The edges of the range, unless it is empty.
    fn edges(&self) -> Option<Edges> {
        let span = self.span?;
        let path_to = |rank: u128| {
            let indices = self.ranking.unrank(rank);
            match <TreeOf<S> as rule::Rule>::KIND {
                Kind::Relative => {
                    digits(&indices).zip(0..).map(|(digit, position)| position + digit).collect()
                }
                _ => indices,
            }
        };
        // An open range ends at the last rank that fits only if a loop could get there.
        let is_endless = self.is_open && span.last - span.first > u64::MAX.into();
        let to_the_end = is_endless || self.count.is_some_and(|count| span.last == count - 1);
        let whole_last = if S::__PermgenSequence::KEEPS_FIRST { vec![0] } else { Vec::new() };
        Some(Edges {
            first: if span.first == 0 { Vec::new() } else { path_to(span.first) },
            last: if to_the_end { whole_last } else { path_to(span.last) },
        })
    }
}
