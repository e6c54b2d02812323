//! Pruned search, on one thread.

use super::base::Arrangements;
use crate::engine::basics::flow::Outcome;
use crate::engine::ranking::Ranking;
use crate::engine::remaining::never;
use crate::search::relative::make_relative;
use crate::search::searchable::{Searchable, TreeOf};
use crate::search::stack::{Edges, Stack};
use crate::search::verdict::{Verdict, go};
use crate::sequence::Sequence;
use crate::tree::path::Path;
use crate::tree::prefix::{Branches, Kind};
use alloc::vec::Vec;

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
        let (edges, has_any) = (self.edges(), self.span.is_some());
        let (path, items) = self.open(|ranking| Path::new(TreeOf::<S>::from(ranking), has_any));
        let stack = Stack::new(items, path, has_any, &edges, state);
        (edges, stack)
    }

    /// Whether the only arrangement is the empty one, which has no prefix to search.
    pub(super) fn has_empty(&self) -> bool {
        self.ranking.width() == 0 && self.span.is_some()
    }

    fn edges(&self) -> Edges {
        let Some(span) = self.span else { return Edges::default() };
        // An open range ends at the last rank that fits only if a loop could get there.
        let is_endless = self.is_open && span.last - span.first > u64::MAX.into();
        let to_the_end = is_endless || self.count.is_some_and(|count| span.last == count - 1);
        [(span.first, span.first == 0), (span.last, to_the_end)].map(|(rank, is_edge)| {
            let mut indices = if is_edge { Vec::new() } else { self.ranking.indices(rank) };
            if TreeOf::<S>::KIND == Kind::Relative {
                make_relative(self.items.len(), &mut indices);
            }
            indices
        })
    }
}
