//! A search with no state, as an iterator.

use super::base::Arrangements;
use crate::engine::remaining::never;
use crate::search::stack::Halt;
use crate::search::trees::{Search, Trees};
use crate::search::verdict::Go;
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::Prunable;
use alloc::vec::Vec;
use core::{iter::FusedIterator, mem};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// A lazy iterator of the arrangements all of whose non-empty prefixes pass `f`, in rank order.
    /// It takes any [`Prunable`] sequence, and skips as [`search`](Self::search) does. It is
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
        S: Prunable,
    {
        let (mut trees, mut items) = (self.trees(), self.items);
        // As with the other iterators, a `k` that no memory could hold panics here and not in `next`.
        let search = if trees.is_at_empty() { None } else { trees.next_search(&mut items, ()) };
        Prune { trees, items, search, any_passed: false, is_interrupted: false, f }
    }
}

/// What [`Arrangements::prune`] returns.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Prune<T, S: Prunable, F> {
    trees: Trees<S>,
    items: Vec<T>,
    /// The search of the current size, and whether it has found anything.
    search: Option<Search<T, S, ()>>,
    any_passed: bool,
    /// Whether a panic has cut a call of `next` short, which leaves the stack unusable.
    is_interrupted: bool,
    f: F,
}

impl<T: Clone, S: Sequence<T> + Prunable, F: FnMut(&[T]) -> bool> Prune<T, S, F> {
    /// The next arrangement of the current size.
    #[inline(always)]
    fn next_of_size(&mut self) -> Option<Vec<T>> {
        let (edges, stack) = self.search.as_mut()?;
        let (width, f) = (stack.width(), &mut self.f);
        let closure = |prefix: &[T], (): &()| match f(prefix) {
            true if prefix.len() == width => Go::Stop,
            true => Go::Deeper(()),
            false => Go::Skip,
        };
        let halt = stack.resume::<false>(edges, closure, never);
        (halt == Halt::Stopped).then(|| stack.take_found())
    }

    #[inline(always)]
    fn next_of_any_size(&mut self) -> Option<Vec<T>> {
        loop {
            if let Some(found) = self.next_of_size() {
                self.any_passed = true;
                return Some(found);
            }
            if self.search.take().is_some() && !mem::take(&mut self.any_passed) {
                self.trees.none_passed();
            }
            if self.trees.take_empty() {
                return Some(Vec::new());
            }
            self.search = Some(self.trees.next_search(&mut self.items, ())?);
        }
    }
}

impl<T: Clone, S: Sequence<T> + Prunable, F: FnMut(&[T]) -> bool> Iterator for Prune<T, S, F> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        if mem::replace(&mut self.is_interrupted, true) {
            return None;
        }
        let found = self.next_of_any_size();
        self.is_interrupted = false;
        found
    }
}

impl<T: Clone, S: Sequence<T> + Prunable, F: FnMut(&[T]) -> bool> FusedIterator for Prune<T, S, F> {}
