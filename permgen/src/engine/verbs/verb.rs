//! What every verb can do, and how a tail keeps count for it.

use crate::engine::llvm::inline::weighed;
use crate::engine::walking::span::Span;

/// A small state that is shown each arrangement.
pub trait Verb<T>: Sized {
    /// Whether the answer is known as soon as [`see`](Self::see) returns `true`.
    const ENDS_EARLY: bool = false;

    /// Whether its closure is likely to write to what it has captured. A block is then run as a tail.
    const WRITES: bool = false;

    /// Looks at an arrangement, and returns `true` to leave the inner loop. Of the rank it gets the
    /// low half, which is enough since no run lasts 2^64 steps.
    ///
    /// It should only compute: a call that LLVM cannot see into, however rare, keeps the copies of
    /// the body from sharing their work.
    fn see(&mut self, arrangement: &[T], rank: u64) -> bool;

    /// Does the rare work for an arrangement that left the loop, which then goes on.
    fn keep(&mut self, _arrangement: &[T]) {}

    /// Lends itself to the loop of a tail.
    #[inline(always)]
    fn lend(tally: &mut Tally<Self>, tail: impl FnOnce(&mut Tally<Self>) -> bool) -> bool {
        tail(tally)
    }
}

/// What a verb also needs, to be shared among threads.
#[cfg_attr(not(feature = "rayon"), allow(dead_code, reason = "only threads join"))]
pub trait Join {
    /// What one verb would be after seeing all that these two have.
    fn join(self, later: Self) -> Self;

    /// Whether later arrangements can no longer change the answer.
    fn has_ended(&self) -> bool {
        false
    }
}

/// A verb, and the low halves of the next rank and of the one past its span.
pub struct Tally<V> {
    pub verb: V,
    pub rank: u64,
    end: u64,
    /// Whether it was the verb that left the loop.
    stopped: bool,
}

impl<V> Tally<V> {
    /// Gives `outer_loop` a tally of `span`. Returns the verb, and the rank where it left the loop.
    #[inline(always)]
    pub fn over(verb: V, span: Span, outer_loop: impl FnOnce(&mut Self)) -> (V, Option<u128>) {
        let (rank, steps) = (span.first as u64, u64::try_from(span.last - span.first));
        let end = rank.wrapping_add(steps.unwrap_or(u64::MAX)).wrapping_add(1);
        let mut tally = Self { verb, rank, end, stopped: false };
        outer_loop(&mut tally);
        (tally.verb, tally.stopped.then(|| span.whole_rank(tally.rank.wrapping_sub(1))))
    }

    /// The same ranks, with another verb.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn with(&self, verb: V) -> Self {
        Self { verb, ..*self }
    }

    /// Shows the verb the next arrangement. Returns `true` to leave the loop at that rank.
    #[inline(always)]
    pub fn see<T>(&mut self, arrangement: &[T]) -> bool
    where
        V: Verb<T>,
    {
        let rank = self.rank;
        self.rank = rank.wrapping_add(1);
        if weighed(&mut |p: &[T], &rank: &u64| self.verb.see(p, rank), arrangement, &rank) {
            self.stopped = true;
            return true;
        }
        self.rank == self.end
    }
}
