//! Shares a span among rayon's threads.

use super::span::Span;
use core::mem;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use rayon::prelude::*;

/// Arrangements in a part: enough to hide the cost of finding its first rank.
const PART: u128 = 1 << 17;

/// Even a few arrangements are shared out, since the body may be slow.
const FEWEST_PARTS: u128 = 64;

/// A fold keeps many cores busy with this many parts, and more would only cost joins.
const MOST_PARTS: u128 = 1 << 14;

/// How many parts are still wanted, counted from the first.
pub struct Wanted(AtomicUsize);

impl Wanted {
    pub fn all() -> Self {
        Self(usize::MAX.into())
    }

    #[inline(always)]
    pub fn has(&self, part: usize) -> bool {
        part < self.0.load(Relaxed)
    }

    /// Keeps only the parts before this one. Returns whether it was itself still wanted.
    pub fn cut(&self, part: usize) -> bool {
        part < self.0.fetch_min(part, Relaxed)
    }

    /// Runs the caller's code. If that panics, no part is wanted any more.
    #[inline(always)]
    pub fn guard<R>(&self, run: impl FnOnce() -> R) -> R {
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

/// The ranks that one thread takes at a time.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub span: Span,
    index: usize,
    wanted: &'a Wanted,
}

impl Part<'_> {
    /// Whether the loop should stop, as its answer is no longer wanted.
    #[inline(always)]
    pub fn is_off(self) -> bool {
        !self.wanted.has(self.index)
    }
}

/// Runs every part, and joins their answers in rank order. Neither the parts nor the tree of joins
/// depends on the number of threads.
pub fn fold<A: Send>(
    span: Span,
    run: impl Fn(Part) -> A + Sync,
    join: impl Fn(A, A) -> A + Sync,
) -> A {
    let count = (span.last - span.first).saturating_add(1);
    let parts = (count / PART).clamp(FEWEST_PARTS, MOST_PARTS).min(count) as usize;
    let wanted = &Wanted::all();
    let answers = (0..parts).into_par_iter().with_max_len(1).map(|index| {
        let part = Part { span: span.shard(index, parts)?, index, wanted };
        let answer = wanted.has(index).then(|| wanted.guard(|| run(part)));
        answer.filter(|_| wanted.has(index))
    });
    let joined = answers.reduce_with(|a, b| wanted.guard(|| Some(join(a?, b?))));
    joined.flatten().expect("a part is cut short only by a panic")
}

/// The answer of the first part that has one. `run` may give any answer once its part is off.
pub fn find<A: Send>(span: Span, run: impl Fn(Part) -> Option<A> + Sync) -> Option<A> {
    let len = ((span.last - span.first) / FEWEST_PARTS).clamp(1, PART);
    let wanted = &Wanted::all();
    // Parts are handed out in order, so that every thread works near the front.
    let starts = (span.first..=span.last).step_by(len as usize).enumerate();
    let starts = starts.take_while(|&(index, _)| wanted.has(index));
    let answers = starts.par_bridge().filter_map(|(index, first)| {
        let span = Span { first, last: first + (len - 1).min(span.last - first) };
        let answer = wanted.guard(|| run(Part { span, index, wanted }))?;
        wanted.cut(index).then_some((index, answer))
    });
    answers.min_by_key(|&(index, _)| index).map(|(_, answer)| answer)
}
