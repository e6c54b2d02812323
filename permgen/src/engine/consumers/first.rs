//! `find_map`, and with it `find`, `any`, `all` and `for_each`.

use super::consumer::{Consumer, Reduce};

/// The first value that the closure gives.
pub(crate) struct First<B> {
    pub found: Option<B>,
}

impl<B> First<B> {
    pub(crate) const NONE: Self = Self { found: None };
}

impl<T, F: FnMut(&[T]) -> Option<B>, B> Consumer<T, F> for First<B> {
    #[inline(always)]
    fn consume(&mut self, f: &mut F, arrangement: &[T], _rank: u64) -> bool {
        let Some(value) = f(arrangement) else { return false };
        self.found = Some(value);
        true
    }
}

impl<B> Reduce for First<B> {
    const ENDS_EARLY: bool = true;

    fn reduce(self, later: Self) -> Self {
        Self { found: self.found.or(later.found) }
    }

    fn has_ended(&self) -> bool {
        self.found.is_some()
    }
}
