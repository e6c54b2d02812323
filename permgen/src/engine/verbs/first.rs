//! `find_map`, and with it `find`, `any`, `all` and a `for_each` that may stop.

use super::verb::{Join, Verb};

/// The first value that `f` gives.
pub struct First<F, B> {
    f: F,
    pub found: Option<B>,
}

impl<F, B> First<F, B> {
    #[inline(always)]
    pub fn new<T>(f: F) -> Self
    where
        F: FnMut(&[T]) -> Option<B>,
    {
        Self { f, found: None }
    }
}

impl<T, F: FnMut(&[T]) -> Option<B>, B> Verb<T> for First<F, B> {
    const ENDS_EARLY: bool = true;

    #[inline(always)]
    fn see(&mut self, arrangement: &[T], _rank: u64) -> bool {
        (self.f)(arrangement).map(|value| self.found = Some(value)).is_some()
    }
}

impl<F, B> Join for First<F, B> {
    fn has_ended(&self) -> bool {
        self.found.is_some()
    }

    fn join(self, later: Self) -> Self {
        if self.found.is_some() { self } else { later }
    }
}
