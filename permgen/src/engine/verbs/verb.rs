//! What every verb can do.

/// A small state that is shown each arrangement, and can be joined to a later one. Its forms on one
/// thread and on many both follow from that.
pub trait Verb<T>: Sized {
    /// Whether the answer is known as soon as [`see`](Self::see) returns `true`.
    const ENDS_EARLY: bool = false;

    /// Looks at an arrangement, and returns `true` to leave the inner loop. Of the rank it gets the
    /// low half, which is enough since no run lasts 2^64 steps.
    ///
    /// It should only compute: a call that LLVM cannot see into, however rare, keeps the copies of
    /// the body from sharing their work.
    fn see(&mut self, arrangement: &[T], rank: u64) -> bool;

    /// Does the rare work for an arrangement that left the loop, which then goes on.
    fn keep(&mut self, _arrangement: &[T]) {}

    /// Whether later arrangements can no longer change the answer.
    #[cfg(feature = "rayon")]
    fn has_ended(&self) -> bool {
        false
    }

    /// What one verb would be after seeing all that these two have.
    #[cfg(feature = "rayon")]
    fn join(self, later: Self) -> Self;
}
