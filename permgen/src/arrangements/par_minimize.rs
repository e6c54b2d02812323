//! Branch and bound on rayon's threads, which share their bound.

use super::par::ParArrangements;
use crate::search::{incumbent::SharedIncumbent, threads::search_on_threads, verdict::Go};
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::Prunable;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    /// [`Arrangements::minimize`](crate::Arrangements::minimize), with the same answer on any
    /// number of threads. They share out the prefixes as in [`search`](Self::search), and each
    /// skips what cannot beat the best that any has found.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The order of jobs in which their customers wait least. The state is the time and the wait.
    /// let add_last = |jobs: &[u32], &(time, wait): &(u32, u32)| {
    ///     let time = time + jobs[jobs.len() - 1];
    ///     Some((time, wait + time))
    /// };
    /// let best = [4, 1, 3].arrangements(Lexicographic).par().minimize((0, 0), add_last, |&(_, wait)| wait);
    /// assert_eq!(best, Some((13, vec![1, 3, 4])));
    /// ```
    pub fn minimize<A: Send, K: PartialOrd + Send + Sync>(
        mut self,
        mut state: A,
        step: impl Fn(&[T], &A) -> Option<A> + Sync,
        cost: impl Fn(&A) -> K + Sync,
    ) -> Option<(K, Vec<T>)>
    where
        S: Prunable,
    {
        let (mut trees, incumbent) = (self.0.trees(), &SharedIncumbent::new());
        if trees.take_empty() {
            incumbent.view([0].into()).offer(cost(&state), &[]);
        }
        while let Some((edges, stack)) = trees.next_search(&mut self.0.items, state) {
            let (step, cost, width) = (&step, &cost, stack.width());
            let any_passed = &AtomicBool::new(false);
            let root_state = search_on_threads(&edges, stack, |part| {
                let mut view = incumbent.view(part);
                move |prefix: &[T], parent: &A| {
                    let Some(state) = step(prefix, parent) else { return Go::Skip };
                    let cost = cost(&state);
                    if view.rules_out(&cost) {
                        return Go::Skip;
                    }
                    if prefix.len() == width {
                        any_passed.store(true, Relaxed);
                        view.offer(cost, prefix);
                    }
                    Go::Deeper(state)
                }
            });
            state = root_state.expect("the search has finished");
            if !any_passed.load(Relaxed) {
                trees.none_passed();
            }
        }
        incumbent.take()
    }
}
