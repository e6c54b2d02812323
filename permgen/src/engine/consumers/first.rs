//! `find_map`, and with it `find`, `any`, `all` and `for_each`.

use super::consumer::{Consumer, Reduce};

/// The first value that the closure gives. Only `for_each` promises that it `KEEPS_WRITES`.
pub(crate) struct First<B, const KEEPS_WRITES: bool = false> {
    pub found: Option<B>,
}

impl<B, const KEEPS_WRITES: bool> First<B, KEEPS_WRITES> {
    pub(crate) const NONE: Self = Self { found: None };
}

impl<T, F: FnMut(&[T]) -> Option<B>, B, const KEEPS_WRITES: bool> Consumer<T, F>
    for First<B, KEEPS_WRITES>
{
    const KEEPS_WRITES: bool = KEEPS_WRITES;

    #[inline(always)]
    fn consume(&mut self, f: &mut F, arrangement: &[T], _rank: u64) -> bool {
        let Some(value) = f(arrangement) else { return false };
        self.found = Some(value);
        true
    }
}

impl<B, const KEEPS_WRITES: bool> Reduce for First<B, KEEPS_WRITES> {
    const ENDS_EARLY: bool = true;

    fn reduce(self, later: Self) -> Self {
        Self { found: self.found.or(later.found) }
    }

    fn has_ended(&self) -> bool {
        self.found.is_some()
    }
}
