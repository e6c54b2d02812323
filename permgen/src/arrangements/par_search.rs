//! Pruned search, on rayon's threads.

use super::par::ParArrangements;
use crate::engine::basics::flow::Outcome;
use crate::engine::threads::lock;
use crate::search::threads::search_on_threads;
use crate::search::verdict::{Go, Verdict, go};
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::Searchable;
use core::mem;
use std::sync::Mutex;

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    /// [`Arrangements::search`](crate::Arrangements::search), in unspecified order. A thread
    /// that runs out of work takes over the shallowest prefixes that another has still to try.
    ///
    /// Prefixes with one parent share its state, which need be neither `Sync` nor `Clone`. So two
    /// threads try them at once only if the state is `()`, a `bool` or a number.
    ///
    /// A `Break` or `Err` stops every thread at its next prefix, and one of them is returned.
    ///
    /// ```
    /// use permgen::*;
    /// use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
    ///
    /// // Eight queens. The state is the diagonals under attack.
    /// let solutions = AtomicU32::new(0);
    /// (0..8).arrangements(Lexicographic).par().search((0u32, 0u32), |prefix, &(left, right)| {
    ///     let queen = 1 << prefix[prefix.len() - 1];
    ///     if (left | right) & queen != 0 {
    ///         return None;
    ///     }
    ///     if prefix.len() == 8 {
    ///         solutions.fetch_add(1, Relaxed);
    ///     }
    ///     Some(((left | queen) << 1, (right | queen) >> 1))
    /// });
    /// assert_eq!(solutions.into_inner(), 92);
    /// ```
    pub fn search<A: Send, V: Verdict<A, Output: Send>>(
        self,
        state: A,
        f: impl Fn(&[T], &A) -> V + Sync,
    ) -> V::Output
    where
        S: Searchable,
    {
        let stopped = Mutex::new(Outcome::RUNNING);
        let closure = |prefix: &[T], state: &A| {
            let mut outcome = Outcome::RUNNING;
            let next = go(f(prefix, state), &mut outcome);
            if matches!(next, Go::Stop) {
                // By an exchange, so that an earlier value is dropped after the lock is released.
                mem::swap(&mut *lock(&stopped), &mut outcome);
            }
            next
        };
        if let Some((edges, stack)) = self.0.only_search(state) {
            search_on_threads(&edges, stack, |_| closure);
        }
        let outcome = mem::replace(&mut *lock(&stopped), Outcome::RUNNING);
        outcome.value()
    }
}
