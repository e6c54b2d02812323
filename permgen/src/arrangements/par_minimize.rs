//! Branch and bound on rayon's threads, which share their bound.

use super::minimize::{cannot_win, of_empty};
use super::par::ParArrangements;
use crate::engine::consumers::best::{LEAST, beats};
use crate::engine::ranking::Ranking;
use crate::search::searchable::Searchable;
use crate::search::threads::{Signals, search_on_threads};
use crate::search::verdict::Go;
use crate::sequence::Sequence;
use alloc::{sync::Arc, vec::Vec};
use core::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};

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
        self,
        state: A,
        step: impl Fn(&[T], &A) -> Option<A> + Sync,
        cost: impl Fn(&A) -> K + Sync,
    ) -> Option<(K, Vec<T>)>
    where
        S: Searchable,
    {
        if self.0.has_empty() {
            return of_empty(cost(&state));
        }
        let (width, shared) = (
            self.0.ranking.width(),
            &SharedIncumbent { best: Mutex::new(None), signals: Signals::new() },
        );
        let (step, cost) = (&step, &cost);
        search_on_threads(self.0.root(state), &shared.signals, |start| {
            let mut known = Known::new(shared.lock().clone(), &start);
            move |prefix: &[T], parent: &A| {
                let Some(state) = step(prefix, parent) else { return Go::Skip };
                let cost = cost(&state);
                if known.beats(&cost) {
                    return Go::Skip;
                }
                if prefix.len() == width {
                    known = shared.offer(cost, prefix, &start);
                }
                Go::Deeper(state)
            }
        });
        let best = Arc::into_inner(shared.lock().take()?).expect("every part has ended");
        Some((best.cost, best.arrangement))
    }
}

struct Incumbent<T, K> {
    cost: K,
    arrangement: Vec<T>,
    /// The start of the part of the search that found it.
    start: Arc<[usize]>,
}

/// The best arrangement that any thread has found.
struct SharedIncumbent<T, K> {
    best: Mutex<Option<Arc<Incumbent<T, K>>>>,
    signals: Signals,
}

impl<T: Clone, K: PartialOrd> SharedIncumbent<T, K> {
    /// It is poisoned only by a panic that is on its way to the caller.
    fn lock(&self) -> MutexGuard<'_, Option<Arc<Incumbent<T, K>>>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Takes an arrangement that the part of `start` has found, unless it is beaten.
    #[cold]
    fn offer(&self, cost: K, arrangement: &[T], start: &Arc<[usize]>) -> Known<T, K> {
        let mut best = self.lock();
        let is_no_worse = beats::<LEAST, true, K>(&cost, best.as_ref().map(|best| &best.cost));
        if is_no_worse && !Known::new(best.clone(), start).beats(&cost) {
            let (arrangement, start) = (arrangement.to_vec(), start.clone());
            *best = Some(Arc::new(Incumbent { cost, arrangement, start }));
            self.signals.incumbent_version.fetch_add(1, Relaxed);
        }
        Known::new(best.clone(), start)
    }
}

/// What one part of the search has last read from the shared.
struct Known<T, K> {
    best: Option<Arc<Incumbent<T, K>>>,
    /// Whether that comes before all that the part has still to try.
    is_earlier: bool,
}

impl<T, K: PartialOrd> Known<T, K> {
    fn new(best: Option<Arc<Incumbent<T, K>>>, start: &[usize]) -> Self {
        Self { is_earlier: best.as_ref().is_some_and(|best| *best.start <= *start), best }
    }

    #[inline(always)]
    fn beats(&self, cost: &K) -> bool {
        cannot_win(cost, self.best.as_ref().map(|best| &best.cost), self.is_earlier)
    }
}
