//! The verbs, on rayon's threads.

use super::prefixes::{Bounds, Branch};
use super::scope::{Scope, front, is_greatest, is_least};
use super::sequence::{Ranked, Searchable, Sequence};
use super::serial::Arrangements;
use crate::engine::flow::{Flow, Outcome};
use crate::engine::parts::Shared;
use crate::engine::places::ANY_LENGTH;
use crate::engine::threads::Wanted;
use crate::search::verdict::{Go, Verdict};
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Mutex;

impl<T: Clone + Send + Sync, S: Sequence<T>> Arrangements<T, S> {
    /// The same arrangements, to go through on rayon's threads.
    pub fn par(self) -> ParArrangements<T, S> {
        ParArrangements(self)
    }
}

/// [`Arrangements`] on rayon's threads. [`Arrangements::par`] makes one.
///
/// Each thread takes ranges of ranks and runs the unrolled loop on them. Every method but `search`
/// gives the answer that one thread would. A panic reaches the caller, and stops the other threads
/// within a few blocks.
///
/// ```
/// use permgen::*;
///
/// let rising = |p: &[u32]| p.windows(2).filter(|w| w[0] < w[1]).count();
/// assert_eq!((0..7).arrangements(Heap).par().min_by_key(rising), Some(vec![6, 5, 4, 3, 2, 1, 0]));
/// ```
#[derive(Clone, Debug)]
#[must_use = "arrangements do nothing until a method goes through them"]
pub struct ParArrangements<T, S: Sequence<T>>(Arrangements<T, S>);

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    fn shared(&self) -> Option<Shared<'_, S::Course, impl Fn() -> Vec<T> + Sync, ANY_LENGTH>> {
        let Scope { items, course, span, .. } = &self.0.scope;
        Some(Shared { course, span: (*span)?, copy: || items.clone() })
    }

    /// [`Arrangements::min_by_key`].
    pub fn min_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<Vec<T>> {
        let (_, rank) = self.shared()?.best(key, is_least)?;
        Some(self.0.scope.into_arrangement(rank))
    }

    /// [`Arrangements::max_by_key`].
    pub fn max_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<Vec<T>> {
        let (_, rank) = self.shared()?.best(key, is_greatest)?;
        Some(self.0.scope.into_arrangement(rank))
    }

    /// [`Arrangements::find`]. A thread that is past a match stops within a few blocks.
    pub fn find(self, f: impl Fn(&[T]) -> bool + Sync) -> Option<Vec<T>> {
        Some(front(self.shared()?.find(f)?, self.0.scope.width()))
    }

    /// Folds each part from `identity()`, and joins the parts in rank order. They do not depend on
    /// the number of threads, so neither does the answer.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let all = (1..=3).arrangements(Heap).par();
    /// assert_eq!(all.fold(|| 0, |sum, p| *sum += p[0], |a, b| a + b), 12);
    /// ```
    pub fn fold<A: Send>(
        self,
        identity: impl Fn() -> A + Sync,
        fold: impl Fn(&mut A, &[T]) + Sync,
        join: impl Fn(A, A) -> A + Sync,
    ) -> A {
        match self.shared() {
            Some(shared) => shared.fold(identity, fold, join),
            None => identity(),
        }
    }

    /// [`Arrangements::search`], in no promised sequence. A thread that runs out of work takes
    /// over the shallowest prefixes that another has still to try.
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
        let Some((root, bounds)) = Branch::root(self.0.scope, state) else {
            return Outcome::RUNNING.value();
        };
        let idle = (rayon::current_num_threads() - 1).into();
        let team =
            Team { f, bounds, idle, wanted: Wanted::all(), outcome: Mutex::new(Outcome::RUNNING) };
        rayon::scope(|scope| team.work::<T, S::Course, A, V>(scope, root));
        team.outcome.into_inner().expect("a panic has already left the scope").value()
    }
}

/// What the threads of a search share.
struct Team<F, R> {
    f: F,
    bounds: Bounds,
    /// How many more branches there are threads for.
    idle: AtomicUsize,
    wanted: Wanted,
    outcome: Mutex<Outcome<R>>,
}

impl<F: Sync, R: Flow + Send> Team<F, R> {
    fn work<'a, T, C: Ranked, A, V>(&'a self, scope: &rayon::Scope<'a>, branch: Branch<T, A>)
    where
        T: Clone + Send + 'a,
        A: Send + 'a,
        F: Fn(&[T], &A) -> V,
        V: Verdict<A, Output = R>,
    {
        let mut outcome = Outcome::RUNNING;
        let visit = |prefix: &[T], state: &A| match self.wanted.has(0) {
            true => (self.f)(prefix, state).go(&mut outcome),
            false => Go::Stop,
        };
        let are_busy = || self.idle.load(Relaxed) == 0;
        let share = |branch: &mut Branch<T, A>| {
            if self.idle.fetch_update(Relaxed, Relaxed, |idle| idle.checked_sub(1)).is_ok() {
                match branch.split() {
                    Some(given) => scope.spawn(move |scope| self.work::<T, C, A, V>(scope, given)),
                    None => _ = self.idle.fetch_add(1, Relaxed),
                }
            }
        };
        self.wanted.guard(|| branch.run::<C>(&self.bounds, visit, are_busy, share));
        if outcome.has_stopped() && self.wanted.cut(0) {
            *self.outcome.lock().expect("only one thread gets here") = outcome;
        }
        self.idle.fetch_add(1, Relaxed);
    }
}
