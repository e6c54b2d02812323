//! Shares a range of ranks among rayon's threads.
//!
//! The range is cut into parts of equal length. Each thread takes the next part from a shared
//! counter, seeks to its first rank, and runs a new consumer over it. The consumers are reduced in
//! pairs, up a fixed binary tree: four parts give `(0 + 1) + (2 + 3)`, whichever ends first. So the
//! answer does not depend on the number of threads, even for a sum of floats.
//!
//! A match cancels the parts after its own, and a panic cancels them all. A pruned search cannot be
//! cut by rank in advance, and has a scheme of its own in `search/threads.rs`.

use super::basics::span::Span;
use super::consumers::consumer::{Consumer, Reduce};
use super::remaining::Remaining;
use super::walk::Walk;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use core::{mem, ops::Range};
use std::sync::{Mutex, MutexGuard};

/// The usual number of arrangements in a part: enough to hide the cost of seeking to its first.
const PART: u128 = 1 << 17;

/// Even a few arrangements are shared out, since the closure may be slow.
const FEWEST_PARTS: u128 = 64;

/// This many keep many cores busy to the end, and more would only cost joins. A consumer that may
/// end early has no limit, so that every thread works near the front.
const MOST_PARTS: u128 = 1 << 14;

/// Tells the threads which parts are cancelled. It holds the number of the first such part.
pub(crate) struct Cancellation(AtomicUsize);

impl Cancellation {
    pub(crate) fn new() -> Self {
        Self(usize::MAX.into())
    }

    #[inline(always)]
    pub(crate) fn is_cancelled(&self, part: usize) -> bool {
        part >= self.0.load(Relaxed)
    }

    /// Cancels this part and all later ones.
    pub(crate) fn cancel_from(&self, part: usize) {
        self.0.fetch_min(part, Relaxed);
    }

    /// Runs the caller's code. If that panics, every part is cancelled.
    #[inline(always)]
    pub(crate) fn guard<R>(&self, work: impl FnOnce() -> R) -> R {
        struct CancelAll<'a>(&'a Cancellation);
        impl Drop for CancelAll<'_> {
            fn drop(&mut self) {
                self.0.cancel_from(0);
            }
        }
        let on_panic = CancelAll(self);
        let value = work();
        mem::forget(on_panic);
        value
    }
}

/// The ranks that one thread takes at a time.
#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    pub span: Span,
    index: usize,
    cancellation: &'a Cancellation,
}

impl Part<'_> {
    #[inline(always)]
    pub(crate) fn is_cancelled(self) -> bool {
        self.cancellation.is_cancelled(self.index)
    }

    /// [`Remaining::feed`], from where the items were given.
    #[inline(always)]
    pub(crate) fn feed<T: Clone, F, V: Consumer<T, F>>(
        self,
        walk: impl Walk,
        items: &mut [T],
        f: F,
        consumer: V,
    ) -> V {
        Remaining::new(walk, items, Some(self.span))
            .feed(items, &mut Vec::new(), || self.is_cancelled(), f, consumer)
            .1
    }
}

/// Calls `feed` on every part, and joins the consumers in rank order. Neither the parts nor the
/// tree of joins depends on the number of threads. `feed` also gets what the part before it left in
/// `C`.
pub(crate) fn share<V: Reduce + Send, C: Default + Send>(
    span: Span,
    feed: impl Fn(Part, &mut C) -> V + Sync,
) -> V {
    let waiting = Mutex::new(Vec::new());
    hand_out(span, V::ENDS_EARLY, &|part, parts, carried| {
        let consumer = feed(part, carried);
        let has_ended = consumer.has_ended();
        if let Some(whole) = reduce_up(&waiting, 0..parts, part.index as u128, consumer) {
            lock(&waiting).push((0, whole));
        }
        has_ended
    });
    // Several remain only if the later parts were cancelled.
    let consumers = mem::take(&mut *lock(&waiting)).into_iter();
    consumers
        .map(|(_, consumer)| consumer)
        .reduce(V::reduce)
        .expect("the first part is always wanted")
}

/// Calls `work` with each part and their number. If it returns `true`, no later part is
/// wanted.
fn hand_out<C: Default + Send>(
    span: Span,
    ends_early: bool,
    work: &(dyn Fn(Part, u128, &mut C) -> bool + Sync),
) {
    let count = (span.last - span.first).saturating_add(1);
    let most = if ends_early { u128::MAX } else { MOST_PARTS };
    let parts = (count / PART).clamp(FEWEST_PARTS, most).min(count);
    let (next, cancellation) = (AtomicUsize::new(0), &Cancellation::new());
    let take_part = &|carried: &mut C| {
        let index = next.fetch_add(1, Relaxed);
        if index as u128 >= parts || cancellation.is_cancelled(index) {
            return false;
        }
        let span = span.shard(index as u128, parts).expect("no part is empty");
        if cancellation.guard(|| work(Part { span, index, cancellation }, parts, carried)) {
            cancellation.cancel_from(index + 1);
        }
        true
    };
    let threads = parts.min(rayon::current_num_threads() as u128);
    rayon::scope(|scope| (0..threads).for_each(|_| relay(scope, take_part, C::default())));
}

/// Queues a job that takes one part, and then queues the next such job.
///
/// A closure that waits on another pool lets its thread start a queued job on top of it. So no more
/// jobs are queued than there are threads, and each is short.
fn relay<'a, C: Send + 'a>(
    scope: &rayon::Scope<'a>,
    take_part: &'a (dyn Fn(&mut C) -> bool + Sync),
    mut carried: C,
) {
    scope.spawn(move |scope| {
        if take_part(&mut carried) {
            relay(scope, take_part, carried);
        }
    });
}

/// Locks a mutex. No code of the user's may run under the lock, not even a clone, a comparison or a
/// drop: if that waited for rayon, the thread could start a job that wants the same lock.
pub(crate) fn lock<V>(mutex: &Mutex<V>) -> MutexGuard<'_, V> {
    mutex.lock().expect("nothing panics under the lock")
}

/// Joins the consumer of part `index` up a tree that halves `parts`, and returns the root if it
/// gets there. The first half of a node to be ready waits for the other, sorted by the part between
/// them.
fn reduce_up<V: Reduce>(
    waiting: &Mutex<Vec<(u128, V)>>,
    parts: Range<u128>,
    index: u128,
    consumer: V,
) -> Option<V> {
    let middle = parts.start + (parts.end - parts.start) / 2;
    if middle == parts.start {
        return Some(consumer);
    }
    let half = if index < middle { parts.start..middle } else { middle..parts.end };
    let ours = reduce_up(waiting, half, index, consumer)?;
    let mut halves = lock(waiting);
    let other = match halves.binary_search_by_key(&middle, |&(middle, _)| middle) {
        Ok(found) => halves.remove(found).1,
        Err(position) => {
            halves.insert(position, (middle, ours));
            return None;
        }
    };
    drop(halves);
    Some(if index < middle { ours.reduce(other) } else { other.reduce(ours) })
}
