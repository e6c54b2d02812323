//! Branch and bound on rayon's threads, which share their bound.

use super::minimize::{cannot_win, of_empty};
use super::par::ParArrangements;
use super::team::search_on_threads;
use crate::engine::verbs::best::{LEAST, beats};
use crate::search::verdict::Go;
use crate::sequence::{Searchable, Sequence, ranking::Ranking};
use alloc::{sync::Arc, vec::Vec};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    /// [`Arrangements::minimize`](crate::Arrangements::minimize), with the same answer on any number
    /// of threads. They share out the prefixes as in [`search`](Self::search), and each skips what
    /// cannot beat the best that any has found.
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
        let (width, board) =
            (self.0.ranking.width(), Board { best: Mutex::new(None), edition: 0.into() });
        let (step, cost) = (&step, &cost);
        search_on_threads(self.0.root(state), |start| {
            let mut reader =
                Reader { board: &board, start, best: None, is_earlier: false, edition: 0 };
            move |prefix: &[T], parent: &A| {
                let Some(state) = step(prefix, parent) else { return Go::Skip };
                let cost = cost(&state);
                if reader.rules_out(&cost) {
                    return Go::Skip;
                }
                if prefix.len() == width {
                    reader.offer(cost, prefix);
                }
                Go::Deeper(state)
            }
        });
        let best = Arc::into_inner(board.lock().take()?).expect("the readers are gone");
        Some((best.cost, best.arrangement))
    }
}

struct Winner<T, K> {
    cost: K,
    arrangement: Vec<T>,
    /// The start of the part of the search that found it.
    start: Vec<usize>,
}

/// The best arrangement that any thread has found.
struct Board<T, K> {
    best: Mutex<Option<Arc<Winner<T, K>>>>,
    /// How often that has changed.
    edition: AtomicUsize,
}

impl<T, K> Board<T, K> {
    /// It is poisoned only by a panic that is on its way to the caller.
    fn lock(&self) -> MutexGuard<'_, Option<Arc<Winner<T, K>>>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// What one part of the search has last read from the board.
struct Reader<'a, T, K> {
    board: &'a Board<T, K>,
    start: Vec<usize>,
    best: Option<Arc<Winner<T, K>>>,
    /// Whether that comes before all that this part has still to try.
    is_earlier: bool,
    edition: usize,
}

impl<T: Clone, K: PartialOrd> Reader<'_, T, K> {
    #[inline(always)]
    fn rules_out(&mut self, cost: &K) -> bool {
        if self.board.edition.load(Relaxed) != self.edition {
            self.read(&self.board.lock());
        }
        self.is_beaten(cost)
    }

    #[inline(always)]
    fn is_beaten(&self, cost: &K) -> bool {
        cannot_win(cost, self.best.as_ref().map(|best| &best.cost), self.is_earlier)
    }

    #[cold]
    fn read(&mut self, best: &Option<Arc<Winner<T, K>>>) {
        self.edition = self.board.edition.load(Relaxed);
        self.is_earlier = best.as_ref().is_some_and(|best| best.start <= self.start);
        self.best.clone_from(best);
    }

    /// Puts an arrangement on the board, unless it is beaten there.
    #[cold]
    fn offer(&mut self, cost: K, arrangement: &[T]) {
        let mut best = self.board.lock();
        self.read(&best);
        let least = best.as_ref().map(|best| &best.cost);
        if beats::<LEAST, true, K>(&cost, least) && !self.is_beaten(&cost) {
            let (arrangement, start) = (arrangement.to_vec(), self.start.clone());
            *best = Some(Arc::new(Winner { cost, arrangement, start }));
            self.board.edition.fetch_add(1, Relaxed);
        }
    }
}
