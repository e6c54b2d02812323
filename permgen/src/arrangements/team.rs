//! Shares a search among rayon's threads. One that has no work takes over prefixes from a busy one.

use super::stack::{Edges, Halt, Stack};
use crate::engine::basics::prefix::Branches;
use crate::engine::walking::threads::Wanted;
use crate::search::verdict::Go;
use alloc::vec::Vec;
use castaway::cast;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Searches each part with a closure that `visitor` makes from the part's [`start`](Stack::start).
/// When one of those stops, all do.
pub fn search_on_threads<T: Clone + Send, R: Branches, A: Send, F: FnMut(&[T], &A) -> Go<A>>(
    (edges, stack): (Edges, Stack<T, R, A>),
    visitor: impl Fn(Vec<usize>) -> F + Sync,
) {
    let idle = (rayon::current_num_threads() - 1).into();
    let team = Team { visitor, edges, idle, wanted: Wanted::all() };
    rayon::scope(|scope| team.work(scope, stack));
}

struct Team<V> {
    visitor: V,
    edges: Edges,
    /// How many more parts there are threads for.
    idle: AtomicUsize,
    wanted: Wanted,
}

impl<V: Sync> Team<V> {
    fn work<'a, T, R, A, F>(&'a self, scope: &rayon::Scope<'a>, mut stack: Stack<T, R, A>)
    where
        T: Clone + Send + 'a,
        R: Branches + 'a,
        A: Send + 'a,
        V: Fn(Vec<usize>) -> F,
        F: FnMut(&[T], &A) -> Go<A>,
    {
        let mut f = (self.visitor)(stack.start());
        let mut visit = |prefix: &[T], state: &A| match self.wanted.has(0) {
            true => f(prefix, state),
            false => Go::Stop,
        };
        let has_idle = || self.idle.load(Relaxed) != 0;
        let halt = self.wanted.guard(|| {
            loop {
                if self.idle.fetch_update(Relaxed, Relaxed, |idle| idle.checked_sub(1)).is_ok() {
                    match stack.split(twin) {
                        Some(given) => scope.spawn(move |scope| self.work(scope, given)),
                        None => _ = self.idle.fetch_add(1, Relaxed),
                    }
                }
                match stack.resume::<true>(&self.edges, &mut visit, has_idle) {
                    Halt::Paused => {}
                    halt => break halt,
                }
            }
        });
        if halt == Halt::Stopped {
            self.wanted.cut(0);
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
