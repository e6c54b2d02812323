//! `fold`, and with it `sum`, `count` and the like.

use super::consumer::{Consumer, Reduce};

/// What the caller's closures make of the arrangements. One thread needs no `join`.
pub(crate) struct Fold<A, J> {
    pub folded: A,
    pub join: J,
}

impl<T, F: FnMut(&mut A, &[T]), A, J> Consumer<T, F> for Fold<A, J> {
    #[inline(always)]
    fn consume(&mut self, fold: &mut F, arrangement: &[T], _rank: u64) -> bool {
        fold(&mut self.folded, arrangement);
        false
    }
}

impl<A, J: Fn(A, A) -> A> Reduce for Fold<A, J> {
    fn reduce(self, later: Self) -> Self {
        Self { folded: (self.join)(self.folded, later.folded), ..self }
    }
}
