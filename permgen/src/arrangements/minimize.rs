//! Branch and bound.

use super::base::Arrangements;
use crate::engine::consumers::best::{LEAST, beats, cannot_win};
use crate::engine::remaining::never;
use crate::search::verdict::Go;
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::Prunable;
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
            let cost = cost(&state);
            best = beats::<LEAST, false, K>(&cost, None).then(|| (cost, Vec::new()));
        }
        while let Some((edges, mut stack)) = trees.next_search(&mut self.items, state) {
            let (width, mut saw_nan) = (stack.width(), false);
            let closure = |prefix: &[T], parent: &A| {
                let Some(state) = step(prefix, parent) else { return Go::Skip };
                let (cost, least) = (cost(&state), best.as_ref().map(|(least, _)| least));
                if prefix.len() < width {
                    return if cannot_win(&cost, least, true) {
                        Go::Skip
                    } else {
                        Go::Deeper(state)
                    };
                }
                if beats::<LEAST, false, K>(&cost, least) {
                    best = Some((cost, prefix.to_vec()));
                } else if !cannot_win(&cost, least, true) {
                    saw_nan = true;
                }
                Go::Skip
            };
            stack.resume::<false>(&edges, closure, never);
            state = stack.into_root_state().expect("the search has finished");
            // A longer arrangement can win only if its prefix of this size won, or cost a NaN.
            let has_won = best.as_ref().is_some_and(|(_, best)| best.len() == width);
            if !has_won && !saw_nan {
                trees.none_passed();
            }
        }
        best
    }
}
