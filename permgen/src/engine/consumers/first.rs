//! `find_map`, and with it `find`, `any`, `all` and `for_each`.

use super::consumer::{Consumer, Reduce};

/// The first value that the closure gives.
pub(crate) struct First<B>(pub Option<B>);

impl<T, F: FnMut(&[T]) -> Option<B>, B> Consumer<T, F> for First<B> {
    #[inline(always)]
    fn consume(&mut self, f: &mut F, arrangement: &[T], _rank: u64) -> bool {
        f(arrangement).map(|value| self.0 = Some(value)).is_some()
    }
}

impl<B> Reduce for First<B> {
    const ENDS_EARLY: bool = true;

    fn reduce(self, later: Self) -> Self {
        Self(self.0.or(later.0))
    }

    fn has_ended(&self) -> bool {
        self.0.is_some()
    }
}
