//! Pruned search, on rayon's threads.

use super::par::ParArrangements;
use super::search::{Bounds, Halt, Stack};
use super::sequence::Sequence;
use crate::engine::basics::flow::{Flow, Outcome};
use crate::engine::walking::threads::Wanted;
use crate::family::tree::Searchable;
use crate::search::verdict::{Go, Verdict};
use castaway::cast;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Mutex;

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    /// [`Arrangements::search`](crate::Arrangements::search), in no promised sequence. A thread that runs out of work takes
    /// over the shallowest prefixes that another has still to try.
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
        let (bounds, stack) = self.0.root(state);
        let idle = (rayon::current_num_threads() - 1).into();
        let team =
            Team { f, bounds, idle, wanted: Wanted::all(), outcome: Mutex::new(Outcome::RUNNING) };
        rayon::scope(|scope| team.work(scope, stack));
        team.outcome.into_inner().expect("a panic has already left the scope").value()
    }
}

/// What the threads of a search share.
struct Team<T, S: Sequence<T>, F, R> {
    f: F,
    bounds: Bounds<T, S>,
    /// How many more parts there are threads for.
    idle: AtomicUsize,
    wanted: Wanted,
    outcome: Mutex<Outcome<R>>,
}

impl<T: Clone + Send, S: Sequence<T> + Searchable, F: Sync, R: Flow + Send> Team<T, S, F, R> {
    fn work<'a, A: Send + 'a, V>(&'a self, scope: &rayon::Scope<'a>, mut stack: Stack<T, A>)
    where
        F: Fn(&[T], &A) -> V,
        V: Verdict<A, Output = R>,
    {
        let mut outcome = Outcome::RUNNING;
        let mut visit = |prefix: &[T], state: &A| match self.wanted.has(0) {
            true => (self.f)(prefix, state).go(&mut outcome),
            false => Go::Stop,
        };
        let has_idle = || self.idle.load(Relaxed) != 0;
        self.wanted.guard(|| {
            loop {
                if self.idle.fetch_update(Relaxed, Relaxed, |idle| idle.checked_sub(1)).is_ok() {
                    match stack.split(twin) {
                        Some(given) => scope.spawn(move |scope| self.work(scope, given)),
                        None => _ = self.idle.fetch_add(1, Relaxed),
                    }
                }
                if stack.resume(&self.bounds, &mut visit, has_idle) != Halt::Paused {
                    break;
                }
            }
        });
        if outcome.has_stopped() && self.wanted.cut(0) {
            *self.outcome.lock().expect("only one thread gets here") = outcome;
        }
        self.idle.fetch_add(1, Relaxed);
    }
}

/// A copy of `state`, if it is of a plain type. A bound that gave more would break callers.
fn twin<A>(state: &A) -> Option<A> {
    let mut twin = None;
    macro_rules! copy_if_one_of {
        ($($Plain:ty)*) => {$(
            if let (Ok(state), Ok(twin)) = (cast!(state, &$Plain), cast!(&mut twin, &mut Option<$Plain>)) {
                *twin = Some(*state);
            }
        )*};
    }
    copy_if_one_of!(() bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
    twin
}
