//! What every consumer can do, and how a loop keeps count for it.

use crate::engine::basics::span::Span;
use crate::engine::llvm::inline::weighed;

/// A small state that keeps what the caller's closure `F` makes of each arrangement.
pub trait Consumer<T, F> {
    /// Looks at an arrangement, and returns `true` to leave the loop. Of the rank it gets the low
    /// half, which is enough since no run lasts 2^64 steps.
    ///
    /// It should only compute: a call that LLVM cannot see into, however rare, keeps the copies of
    /// the closure from sharing their work.
    fn consume(&mut self, f: &mut F, arrangement: &[T], rank: u64) -> bool;
}

/// What a consumer also needs, to be shared among threads.
#[cfg_attr(not(feature = "rayon"), allow(dead_code, reason = "only threads join"))]
pub(crate) trait Reduce {
    /// Whether it may have its answer before the last arrangement.
    const ENDS_EARLY: bool = false;

    /// What one consumer would be after seeing all that these two have.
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

/// The low halves of the next rank, and of the one at which the loop is to be left.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub rank: u64,
    pub end: u64,
    /// Whether it was the consumer that left the loop.
    pub stopped: bool,
}

impl Progress {
    #[inline(always)]
    pub fn new(span: Span) -> Self {
        let (rank, steps) = (span.first as u64, u64::try_from(span.last - span.first));
        let end = rank.wrapping_add(steps.unwrap_or(u64::MAX)).wrapping_add(1);
        Self { rank, end, stopped: false }
    }

    /// How many arrangements come after the next.
    #[inline(always)]
    pub fn more(self) -> u64 {
        self.end.wrapping_sub(self.rank).wrapping_sub(1)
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

    /// Shows the consumer the next arrangement. Returns `true` to leave the loop there.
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
            progress.stopped = true;
        }
        stops
    }
}

/// Parts that leave their answers elsewhere.
impl Reduce for () {
    fn reduce(self, (): Self) {}
}
