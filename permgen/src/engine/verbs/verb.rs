//! What every verb can do.

use crate::engine::loops::tail::Tally;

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
