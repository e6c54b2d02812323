//! `for_each`, whose closure writes to what it has captured.

use super::verb::{Tally, Verb};
use crate::engine::llvm::inline::unaliased;
use crate::engine::walking::flow::{Flow, Outcome};

/// The closure, unless it is out on loan, and what has stopped it.
pub struct Each<F, R> {
    f: Option<F>,
    pub outcome: Outcome<R>,
}

impl<F, R: Flow> Each<F, R> {
    #[inline(always)]
    pub fn new(f: F) -> Self {
        Self { f: Some(f), outcome: Outcome::RUNNING }
    }
}

const BACK: &str = "each loan puts the closure back";

impl<T, F: FnMut(&[T]) -> R, R: Flow> Verb<T> for Each<F, R> {
    const ENDS_EARLY: bool = true;
    const WRITES: bool = true;

    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        self.outcome.stops(self.f.as_mut().expect(BACK)(arrangement))
    }

    #[inline(always)]
    fn lend(tally: &mut Tally<Self>, tail: impl FnOnce(&mut Tally<Self>) -> bool) -> bool {
        let (f, mut left) = (tally.verb.f.take().expect(BACK), false);
        let f = unaliased(f, |f| {
            let mut local = tally.with(Self::new(f));
            left = tail(&mut local);
            let f = local.verb.f.take().expect(BACK);
            *tally = local;
            f
        });
        tally.verb.f = Some(f);
        left
    }
}
