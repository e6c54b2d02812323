//! `fold`, and with it `sum`, `count` and the like.

use super::verb::{Join, Verb};

/// What the caller's closures make of the arrangements. One thread needs no `join`.
pub struct Fold<A, F, J> {
    pub folded: A,
    pub fold: F,
    pub join: J,
}

impl<T, A, F: FnMut(&mut A, &[T]), J> Verb<T> for Fold<A, F, J> {
    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        (self.fold)(&mut self.folded, arrangement);
        false
    }
}

impl<A, F, J: Fn(A, A) -> A> Join for Fold<A, F, J> {
    fn join(self, later: Self) -> Self {
        Self { folded: (self.join)(self.folded, later.folded), ..self }
    }
}
