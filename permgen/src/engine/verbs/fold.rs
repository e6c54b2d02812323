//! The `fold` of threads.

use super::verb::Verb;

/// What the caller's closures make of the arrangements.
pub struct Fold<'a, A, F, J> {
    pub folded: A,
    pub fold: &'a F,
    pub join: &'a J,
}

impl<T, A, F: Fn(&mut A, &[T]), J: Fn(A, A) -> A> Verb<T> for Fold<'_, A, F, J> {
    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        (self.fold)(&mut self.folded, arrangement);
        false
    }

    fn join(self, later: Self) -> Self {
        Self { folded: (self.join)(self.folded, later.folded), ..self }
    }
}
