//! Pruned search, on one thread.

use super::base::Arrangements;
use crate::engine::{basics::flow::Outcome, remaining::never};
use crate::search::trees::{Search, Trees};
use crate::search::verdict::{Verdict, go};
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::{Prunable, Searchable};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// A pruned search, as [`search()`](crate::search()) makes, but to any depth. The sequence
    /// is `Lexicographic`, or one size of any family but `Reversible` and `CircularReversible`.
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
        let mut outcome = Outcome::RUNNING;
        if let Some((edges, mut stack)) = self.only_search(state) {
            let stopped = &mut outcome;
            let closure = move |prefix: &[T], state: &A| go(f(prefix, state), stopped);
            stack.resume::<false>(&edges, closure, never);
        }
        outcome.value()
    }
}

impl<T: Clone, S: Sequence<T> + Prunable> Arrangements<T, S> {
    /// The trees that hold the range.
    pub(super) fn trees(&self) -> Trees<S> {
        let Some(span) = self.span else { return Trees::none(self.ranking.clone()) };
        // Treat an open range of more than 2^64 ranks as unbounded.
        let is_endless = self.is_open && span.last - span.first > u64::MAX.into();
        let to_the_end = is_endless || self.count.is_some_and(|count| span.last == count - 1);
        Trees::new(self.ranking.clone(), span.first, (!to_the_end).then_some(span.last))
    }

    /// The search of a sequence that has one size, if there is any prefix to search.
    pub(super) fn only_search<A>(mut self, state: A) -> Option<Search<T, S, A>> {
        let mut trees = self.trees();
        trees.take_empty();
        trees.next_search(&mut self.items, state)
    }
}
