//! Rank ranges on rayon's threads.

use super::iter::Iter;
use super::shard::shard;
use crate::engine::run::Engine;
use crate::engine::span::Span;
use crate::engine::step::Position;
use core::mem;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use permgen_orders::factorial;
use rayon::iter::plumbing::{Consumer, Producer, ProducerCallback, UnindexedConsumer, bridge};
use rayon::prelude::*;

/// Permutations in a part: enough to hide the cost of finding its first rank.
const PART: u128 = 1 << 17;

/// Even a few permutations are shared out, since the body may be slow.
const FEWEST_PARTS: u128 = 64;

/// A fold keeps many cores busy with this many parts, and more would only cost joins.
const MOST_PARTS: u128 = 1 << 14;

/// How many parts are still wanted, counted from the first. The others stop at their next block.
struct Wanted(AtomicUsize);

impl Wanted {
    fn all() -> Self {
        Self(usize::MAX.into())
    }

    #[inline(always)]
    fn has(&self, part: usize) -> bool {
        part < self.0.load(Relaxed)
    }

    /// Keeps only the parts before this one. Returns whether it was itself still wanted.
    fn cut(&self, part: usize) -> bool {
        part < self.0.fetch_min(part, Relaxed)
    }

    /// Runs the caller's code. If that panics, no part is wanted any more.
    #[inline(always)]
    fn guard<R>(&self, run: impl FnOnce() -> R) -> R {
        struct CutAll<'a>(&'a Wanted);
        impl Drop for CutAll<'_> {
            fn drop(&mut self) {
                self.0.cut(0);
            }
        }
        let on_panic = CutAll(self);
        let value = run();
        mem::forget(on_panic);
        value
    }
}

pub fn fold<T: Clone + Sync, A: Send, const N: usize>(
    order: impl Engine,
    items: &[T; N],
    identity: impl Fn() -> A + Sync,
    fold: impl Fn(&mut A, &[T; N]) + Sync,
    join: impl Fn(A, A) -> A + Sync,
) -> A {
    let count =
        factorial(N).unwrap_or_else(|| panic!("the ranks of {N} items do not fit in a u128"));
    let parts = (count / PART).clamp(FEWEST_PARTS, MOST_PARTS).min(count) as usize;
    let wanted = Wanted::all();
    let part = |index| {
        let span = shard(N, index, parts).ok().and_then(|ranks| Span::new(ranks, N));
        let span = span.filter(|_| wanted.has(index))?;
        let mut folded = identity();
        let stopped = order.run_array(items.clone(), span, &mut |p: &[T; N], at: &Position| {
            let stop = at.index == 0 && !wanted.has(index);
            if !stop {
                fold(&mut folded, p);
            }
            stop
        });
        stopped.is_none().then_some(folded)
    };
    // Splitting down to single parts makes the tree of joins the same on any number of threads.
    let parts = (0..parts).into_par_iter().with_max_len(1);
    let folded = parts.map(|index| wanted.guard(|| part(index)));
    let folded = folded.reduce_with(|a, b| wanted.guard(|| Some(join(a?, b?))));
    folded.flatten().unwrap_or_else(identity)
}

pub fn find<T: Clone + Send + Sync, const N: usize>(
    order: impl Engine,
    items: &[T; N],
    matches: impl Fn(&[T; N]) -> bool + Sync,
) -> Option<[T; N]> {
    let end = Span::all(N).last;
    let len = (end / FEWEST_PARTS).clamp(1, PART);
    let wanted = Wanted::all();
    let part = |(index, first): (usize, u128)| {
        let span = Span { first, last: first + (len - 1).min(end - first) };
        let stopped = order.run_array(items.clone(), span, &mut |p: &[T; N], at: &Position| {
            at.index == 0 && !wanted.has(index) || matches(p)
        });
        stopped.filter(|_| wanted.cut(index)).map(|items| (index, items))
    };
    // Parts are handed out in order, so that every thread works near the front.
    let parts = (0..=end).step_by(len as usize).enumerate();
    let parts = parts.take_while(|&(index, _)| wanted.has(index));
    let matches = parts.par_bridge().filter_map(|start| wanted.guard(|| part(start)));
    matches.min_by_key(|&(index, _)| index).map(|(_, items)| items)
}

pub struct ParIter<O, T, const N: usize>(Iter<O, T, N>);

impl<O: Engine, T: Clone + Send, const N: usize> ParIter<O, T, N> {
    #[track_caller]
    pub fn new(iter: Iter<O, T, N>) -> Self {
        let fits = iter.size_hint().1.is_some();
        assert!(
            fits,
            "rayon cannot count the permutations of {N} items in a usize; use `par_fold`"
        );
        Self(iter)
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> ParallelIterator for ParIter<O, T, N> {
    type Item = [T; N];

    fn drive_unindexed<C: UnindexedConsumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn opt_len(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> IndexedParallelIterator for ParIter<O, T, N> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn drive<C: Consumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn with_producer<C: ProducerCallback<[T; N]>>(self, callback: C) -> C::Output {
        callback.callback(self)
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> Producer for ParIter<O, T, N> {
    type Item = [T; N];
    type IntoIter = Iter<O, T, N>;

    fn into_iter(self) -> Iter<O, T, N> {
        self.0
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let (mut left, mut right) = (self.0.clone(), self.0);
        left.skip_back(right.len() - index);
        right.skip_front(index);
        (Self(left), Self(right))
    }
}
