//! A search with no state, as an iterator.

use super::base::Arrangements;
use crate::engine::ranking::Ranking;
use crate::engine::remaining::never;
use crate::search::edges::Edges;
use crate::search::searchable::{Searchable, TreeOf};
use crate::search::stack::{Halt, Stack};
use crate::search::verdict::Go;
use crate::sequence::Sequence;
use alloc::vec::Vec;
use core::{iter::FusedIterator, mem};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// A lazy iterator of the arrangements all of whose non-empty prefixes pass `f`, in rank order.
    /// It takes the sequences that [`search`](Self::search) does, and skips as that does. It is
    /// `Clone` if `f` is.
    ///
    /// `f` sees a prefix only if the shorter ones have passed, so it need test only the last item.
    /// If `f` or a clone panics, the iterator ends.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // Tasks 0 and 1 come before task 2, and 1 before 3.
    /// let needs = [vec![], vec![], vec![0, 1], vec![1]];
    /// let is_ready = |done: &[usize]| needs[done[done.len() - 1]].iter().all(|task| done.contains(task));
    /// assert_eq!((0..4).arrangements(Lexicographic).prune(is_ready).count(), 5);
    /// ```
    #[inline]
    pub fn prune<F: FnMut(&[T]) -> bool>(self, f: F) -> Prune<T, S, F>
    where
        S: Searchable,
    {
        let (width, has_empty) = (self.ranking.width(), self.has_empty());
        let (edges, stack) = self.root(());
        Prune { edges, stack, width, has_empty, is_interrupted: false, f }
    }
}

/// What [`Arrangements::prune`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Prune<T, S: Searchable, F> {
    edges: Edges,
    stack: Stack<T, TreeOf<S>, ()>,
    width: usize,
    /// Whether the empty arrangement is still to come. It has no prefix that could fail.
    has_empty: bool,
    /// Whether a panic has cut a call of `next` short, which leaves the stack unusable.
    is_interrupted: bool,
    f: F,
}

impl<T: Clone, S: Sequence<T> + Searchable, F: FnMut(&[T]) -> bool> Iterator for Prune<T, S, F> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        if mem::take(&mut self.has_empty) {
            return Some(Vec::new());
        }
        if mem::replace(&mut self.is_interrupted, true) {
            return None;
        }
        let (width, f) = (self.width, &mut self.f);
        let closure = |prefix: &[T], (): &()| match f(prefix) {
            true if prefix.len() == width => Go::Stop,
            true => Go::Deeper(()),
            false => Go::Skip,
        };
        let halt = self.stack.resume::<false>(&self.edges, closure, never);
        let found = (halt == Halt::Stopped).then(|| self.stack.take_found());
        self.is_interrupted = false;
        found
    }
}

impl<T: Clone, S: Sequence<T> + Searchable, F: FnMut(&[T]) -> bool> FusedIterator
    for Prune<T, S, F>
{
}
