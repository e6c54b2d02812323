//! Pruned search, on one thread.

use super::base::Arrangements;
use crate::engine::{basics::flow::Outcome, walking::remaining::never};
use crate::search::verdict::Verdict;
use crate::sequence::{Searchable, Sequence};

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
        stack.resume::<false>(&edges, move |prefix, state| f(prefix, state).go(stopped), never);
        outcome.value()
    }
}
