//! Shares a search among rayon's threads. One that has no work takes over prefixes from a busy one.

use super::stack::{Edges, Halt, Stack};
use super::verdict::Go;
use crate::engine::threads::Cancellation;
use crate::tree::prefix::Branches;
use alloc::sync::Arc;
use castaway::cast;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What the threads of a search tell each other.
pub(crate) struct Signals {
    /// Whether the search is to go on, as its part 0.
    pub cancellation: Cancellation,
    /// It rises when something has changed that the parts should know.
    pub incumbent_version: AtomicUsize,
}

impl Signals {
    pub(crate) fn new() -> Self {
        Self { cancellation: Cancellation::new(), incumbent_version: 0.into() }
    }
}

/// Searches each part with a closure that `visitor` makes from the part's [`start`](Stack::start),
/// and makes again soon after each change of the `signals`. When one of those stops, all
/// do.
pub(crate) fn search_on_threads<
    T: Clone + Send,
    R: Branches,
    A: Send,
    F: FnMut(&[T], &A) -> Go<A>,
>(
    (edges, stack): (Edges, Stack<T, R, A>),
    signals: &Signals,
    visitor: impl Fn(Arc<[usize]>) -> F + Sync,
) {
    let team = Team { visitor, edges, signals, idle: (rayon::current_num_threads() - 1).into() };
    rayon::scope(|scope| team.work(scope, stack));
}

struct Team<'a, V> {
    visitor: V,
    edges: Edges,
    signals: &'a Signals,
    /// How many more parts there are threads for.
    idle: AtomicUsize,
}

impl<V: Sync> Team<'_, V> {
    fn work<'a, T, R, A, F>(&'a self, scope: &rayon::Scope<'a>, mut stack: Stack<T, R, A>)
    where
        T: Clone + Send + 'a,
        R: Branches + 'a,
        A: Send + 'a,
        V: Fn(Arc<[usize]>) -> F,
        F: FnMut(&[T], &A) -> Go<A>,
    {
        let (Signals { cancellation, incumbent_version }, start) = (self.signals, stack.start());
        let mut halt = Halt::Paused;
        while halt == Halt::Paused && !cancellation.is_cancelled(0) {
            halt = cancellation.guard(|| {
                if self.idle.fetch_update(Relaxed, Relaxed, |idle| idle.checked_sub(1)).is_ok() {
                    match stack.split(twin) {
                        Some(given) => scope.spawn(move |scope| self.work(scope, given)),
                        None => _ = self.idle.fetch_add(1, Relaxed),
                    }
                }
                let known = incumbent_version.load(Relaxed);
                let is_signalled =
                    || incumbent_version.load(Relaxed) != known || cancellation.is_cancelled(0);
                let should_pause = || self.idle.load(Relaxed) != 0 || is_signalled();
                stack.resume::<true>(&self.edges, (self.visitor)(start.clone()), should_pause)
            });
        }
        if halt == Halt::Stopped {
            cancellation.cancel_from(0);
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
