//! What the iterators over `k` of `n` yield.

use core::hash::{Hash, Hasher};
use core::{fmt, ops::Deref};

/// Some items chosen from an array of `N`, held without allocating. It derefs to their slice.
///
/// ```
/// use permgen::*;
///
/// let last = Partial(2).iter([1, 2, 3]).last().unwrap();
/// assert_eq!(*last, [3, 2]);
/// ```
#[derive(Clone, Copy)]
pub struct Selection<T, const N: usize> {
    pub(crate) items: [T; N],
    pub(crate) len: usize,
}

impl<T, const N: usize> Deref for Selection<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}

impl<T, const N: usize> AsRef<[T]> for Selection<T, N> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T: fmt::Debug, const N: usize> fmt::Debug for Selection<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

impl<T: PartialEq, U: AsRef<[T]>, const N: usize> PartialEq<U> for Selection<T, N> {
    fn eq(&self, other: &U) -> bool {
        **self == *other.as_ref()
    }
}

impl<T: Eq, const N: usize> Eq for Selection<T, N> {}

impl<T: Hash, const N: usize> Hash for Selection<T, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
