//! Shares a search among rayon's threads.
//!
//! Nobody knows in advance which subtrees the closure will prune, so the work cannot be cut by
//! rank. One thread starts on the whole search. Whenever another is idle, a busy one pauses, splits
//! its [`Stack`], and spawns the piece that it gives away. If it is at `0 2 1`, it keeps what
//! starts with `0`, and gives away all that starts with `1` or more.
//!
//! A split copies the items, and the piece may turn out to be tiny. So a [`Throttle`] keeps a
//! thread from spending more than about a tenth of its time on splits.

use super::edges::Edges;
use super::stack::{Halt, Stack};
use super::verdict::Go;
use crate::engine::threads::{Cancellation, lock};
use crate::tree::tuning::Tree;
use alloc::sync::Arc;
use castaway::cast;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Mutex;
use std::time::{Duration, Instant};

/// Searches each part with a closure that `new_closure` makes from its [`Stack::sort_key`]. When
/// a closure stops or panics, all the threads stop at their next prefix. If none does, it returns
/// the state that the search began with.
pub(crate) fn search_on_threads<T: Clone + Send, R: Tree, A: Send, F: FnMut(&[T], &A) -> Go<A>>(
    edges: &Edges,
    stack: Stack<T, R, A>,
    new_closure: impl Fn(Arc<[usize]>) -> F + Sync,
) -> Option<A> {
    let (idle, root_state) = ((rayon::current_num_threads() - 1).into(), Mutex::new(None));
    let team = Team { new_closure, edges, cancellation: Cancellation::new(), idle, root_state };
    rayon::scope(|scope| team.work(scope, stack, Throttle::default()));
    lock(&team.root_state).take()
}

/// Every thread reads this at each prefix, so it shares no cache line with what the closure writes.
#[repr(align(128))]
struct Team<'a, N, A> {
    new_closure: N,
    edges: &'a Edges,
    /// The whole search counts as part 0.
    cancellation: Cancellation,
    /// How many more parts there are threads for.
    idle: AtomicUsize,
    root_state: Mutex<Option<A>>,
}

impl<N: Sync, A: Send> Team<'_, N, A> {
    /// Takes one from the count of idle threads. It fails if there is none, or if another thread
    /// changes the count first.
    fn claim_idle_thread(&self) -> bool {
        let idle: usize = self.idle.load(Relaxed);
        idle > 0 && self.idle.compare_exchange(idle, idle - 1, Relaxed, Relaxed).is_ok()
    }

    /// Searches one part.
    fn work<'a, T, R, F>(
        &'a self,
        scope: &rayon::Scope<'a>,
        mut stack: Stack<T, R, A>,
        mut throttle: Throttle,
    ) where
        T: Clone + Send + 'a,
        R: Tree + 'a,
        N: Fn(Arc<[usize]>) -> F,
        F: FnMut(&[T], &A) -> Go<A>,
    {
        let Self { cancellation, idle, .. } = self;
        let halt = cancellation.guard(|| {
            let mut closure = (self.new_closure)(stack.sort_key().collect());
            loop {
                let unless_cancelled = |prefix: &[T], state: &A| {
                    if cancellation.is_cancelled(0) { Go::Stop } else { closure(prefix, state) }
                };
                let should_pause = || idle.load(Relaxed) != 0 && throttle.allows_split();
                match stack.resume::<true>(self.edges, unless_cancelled, should_pause) {
                    Halt::Paused => {}
                    halt => return halt,
                }
                if self.claim_idle_thread() {
                    match throttle.time(|| stack.split(twin)) {
                        Some(piece) => scope.spawn(move |scope| self.work(scope, piece, throttle)),
                        None => _ = idle.fetch_add(1, Relaxed),
                    }
                }
            }
        });
        if halt == Halt::Stopped {
            cancellation.cancel_from(0);
        }
        idle.fetch_add(1, Relaxed);
        if let Some(state) = stack.into_root_state() {
            // If another thread has left a copy of the state, drop it after the lock is released.
            let _twin = lock(&self.root_state).replace(state);
        }
    }
}

/// Says when a part may split again.
#[derive(Clone, Copy, Default)]
struct Throttle {
    not_before: Option<Instant>,
    /// How often it has been asked since the last split.
    requests: u64,
}

impl Throttle {
    /// Reading the clock takes longer than most prefixes do, so it is read only at the 1st, 2nd,
    /// 4th request and so on.
    #[inline(always)]
    fn allows_split(&mut self) -> bool {
        self.requests += 1;
        self.requests.is_power_of_two() && self.not_before.is_none_or(|time| Instant::now() >= time)
    }

    fn time<R>(&mut self, split: impl FnOnce() -> R) -> R {
        /// About what it takes to wake another thread.
        const SPAWN: Duration = Duration::from_micros(2);
        let start = Instant::now();
        let piece = split();
        *self = Self { not_before: Some(start + 10 * (start.elapsed() + SPAWN)), requests: 0 };
        piece
    }
}

/// A copy of `state`, if it is `()`, a `bool` or a number. A `Clone` bound would break released
/// callers.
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
