//! What a method keeps of the arrangements, apart from how they are generated.
//!
//! `min_by_key` is the user's closure and the consumer `Best`; `any` is a closure and `First`. Each
//! consumer is written once, and runs in every sequence's loops. One that can [`Reduce`] also runs
//! on threads.

use crate::engine::basics::span::Span;
use crate::engine::llvm::inline::weighed;

/// A small state that keeps what the user's closure `F` makes of each arrangement.
///
/// An implementation may assume that it gets consecutive arrangements in rank order. It must call
/// the closure once for each, and should otherwise only compute: a call that LLVM cannot see into,
/// however rare, makes it repeat all the closure's work for each arrangement.
pub trait Consumer<T, F> {
    /// Whether later calls must see what the closure writes to an item, through a `Cell`.
    const KEEPS_WRITES: bool = false;

    /// Looks at an arrangement, and returns `true` to stop the loop. `rank` is the low 64 bits of
    /// the rank, which are enough because no run lasts 2^64 steps.
    fn consume(&mut self, f: &mut F, arrangement: &[T], rank: u64) -> bool;
}

/// A consumer whose results for two neighbouring ranges of ranks can be combined, for threads.
#[cfg_attr(not(feature = "rayon"), allow(dead_code, reason = "only threads join"))]
pub(crate) trait Reduce {
    /// Whether it may have its answer before the last arrangement.
    const ENDS_EARLY: bool = false;

    /// Must give what one consumer would hold after this one's ranks and then `later`'s.
    fn reduce(self, later: Self) -> Self;

    /// Whether later arrangements can no longer change the answer.
    fn has_ended(&self) -> bool {
        false
    }
}

/// A closure, its consumer, and how far they have got. The loops pass it on by value.
#[derive(Debug)]
pub struct Tally<F, V> {
    pub f: F,
    pub consumer: V,
    pub progress: Progress,
}

/// The low 64 bits of the next rank, and of the rank before which the loop ends.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub rank: u64,
    pub end: u64,
    /// 1 if the consumer has stopped the loop, and otherwise 0. A `bool` would leave seven bytes of
    /// padding, which LLVM copies by overlapping moves that stall.
    stopped: u64,
}

impl Progress {
    #[inline(always)]
    pub fn new(span: Span) -> Self {
        let (rank, steps) = (span.first as u64, u64::try_from(span.last - span.first));
        let end = rank.wrapping_add(steps.unwrap_or(u64::MAX)).wrapping_add(1);
        Self { rank, end, stopped: 0 }
    }

    /// How many arrangements come after the next.
    #[inline(always)]
    pub fn more(self) -> u64 {
        self.end.wrapping_sub(self.rank).wrapping_sub(1)
    }

    /// Brings the end forward, so that at most `steps` arrangements come after the next. Returns
    /// the end that it had.
    #[inline(always)]
    pub fn limit(&mut self, steps: u64) -> u64 {
        let end = self.rank.wrapping_add(steps.min(self.more())).wrapping_add(1);
        core::mem::replace(&mut self.end, end)
    }

    #[inline(always)]
    pub fn is_stopped(self) -> bool {
        self.stopped != 0
    }

    #[inline(always)]
    pub fn is_at_end(self) -> bool {
        self.rank == self.end
    }
}

impl<F, V> Tally<F, V> {
    #[inline(always)]
    pub fn new(f: F, consumer: V, span: Span) -> Self {
        Self { f, consumer, progress: Progress::new(span) }
    }

    /// Shows the consumer the next arrangement. Returns `true` if it stops the loop.
    #[inline(always)]
    pub fn consume<T>(&mut self, arrangement: &[T]) -> bool
    where
        V: Consumer<T, F>,
    {
        let Self { f, consumer, progress } = self;
        let rank = progress.rank;
        progress.rank = rank.wrapping_add(1);
        let stops =
            weighed(&mut |p: &[T], &rank: &u64| consumer.consume(f, p, rank), arrangement, &rank);
        if stops {
            progress.stopped = 1;
        }
        stops
    }
}
