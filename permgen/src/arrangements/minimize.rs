//! Branch and bound.

use super::base::Arrangements;
use crate::engine::consumers::best::{LEAST, beats, cannot_win};
use crate::engine::remaining::never;
use crate::search::searchable::Prunable;
use crate::search::verdict::Go;
use crate::sequence::Sequence;
use alloc::vec::Vec;

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// The least cost and the first arrangement that has it, found by branch and bound.
    ///
    /// It takes any [`Prunable`] sequence. `step` is the closure of [`search`](Self::search): from a
    /// prefix and its parent's state it makes the prefix's own, or rules the prefix out. `cost`
    /// reads a state.
    ///
    /// You promise that a prefix costs no more than any whole arrangement that starts with it. One
    /// that cannot win is then skipped. A NaN never wins, and skips nothing. The empty arrangement
    /// has the cost of the first state. For the greatest, wrap the cost in
    /// [`Reverse`](core::cmp::Reverse).
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The cheapest way to give each of three workers one job.
    /// let pay = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
    /// let add_last = |jobs: &[usize], &so_far: &u32| Some(so_far + pay[jobs.len() - 1][jobs[jobs.len() - 1]]);
    /// let best = (0..3).arrangements(Lexicographic).minimize(0, add_last, |&total| total);
    /// assert_eq!(best, Some((5, vec![1, 0, 2])));
    /// ```
    #[doc(alias = "branch_and_bound", alias = "maximize")]
    #[inline]
    pub fn minimize<A, K: PartialOrd>(
        mut self,
        mut state: A,
        mut step: impl FnMut(&[T], &A) -> Option<A>,
        mut cost: impl FnMut(&A) -> K,
    ) -> Option<(K, Vec<T>)>
    where
        S: Prunable,
    {
        let (mut trees, mut best) = (self.trees(), None::<(K, Vec<T>)>);
        if trees.take_empty() {
            offer(&mut best, cost(&state), &[]);
        }
        while let Some((edges, mut stack)) = trees.next_search(&mut self.items, state) {
            let (width, mut any_passed) = (stack.width(), false);
            let closure = |prefix: &[T], parent: &A| {
                let Some(state) = step(prefix, parent) else { return Go::Skip };
                let (cost, least) = (cost(&state), best.as_ref().map(|(least, _)| least));
                if cannot_win(&cost, least, true) {
                    return Go::Skip;
                }
                if prefix.len() == width {
                    any_passed = true;
                    offer(&mut best, cost, prefix);
                    return Go::Skip;
                }
                Go::Deeper(state)
            };
            stack.resume::<false>(&edges, closure, never);
            state = stack.into_root_state().expect("the search has finished");
            if !any_passed {
                trees.none_passed();
            }
        }
        best
    }
}

/// Makes an arrangement the best, unless that is better. A search has up to 64 copies of its closure,
/// so this is kept out of them.
#[cold]
#[inline(never)]
fn offer<T: Clone, K: PartialOrd>(best: &mut Option<(K, Vec<T>)>, cost: K, arrangement: &[T]) {
    if beats::<LEAST, false, K>(&cost, best.as_ref().map(|(least, _)| least)) {
        *best = Some((cost, arrangement.to_vec()));
    }
}
