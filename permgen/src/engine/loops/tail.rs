//! What the inner loops that are not unrolled have in common.

use crate::engine::llvm::inline::weighed;
use crate::engine::verbs::verb::Verb;
use crate::engine::walking::span::Span;

/// The arrangements that have one prefix, and a loop through them.
///
/// The loop works on copies, and only reads the items. It has one or two copies of the body, whose
/// work on the prefix the compiler does once.
pub trait Tail<T> {
    /// Calls `body` with each in turn, until it returns `true`. `p` starts as the first items.
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool;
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
