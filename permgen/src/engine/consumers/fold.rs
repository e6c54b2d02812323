//! `fold`, and with it `sum`, `count` and the like.

use super::consumer::{Join, Verb};

/// What the caller's closures make of the arrangements. One thread needs no `join`.
pub struct Fold<A, J> {
    pub folded: A,
    pub join: J,
}

impl<T, F: FnMut(&mut A, &[T]), A, J> Verb<T, F> for Fold<A, J> {
    #[inline(always)]
    fn see(&mut self, fold: &mut F, arrangement: &[T], _rank: u64) -> bool {
        fold(&mut self.folded, arrangement);
        false
    }
}

impl<A, J: Fn(A, A) -> A> Join for Fold<A, J> {
    fn join(self, later: Self) -> Self {
        Self { folded: (self.join)(self.folded, later.folded), ..self }
    }
}
