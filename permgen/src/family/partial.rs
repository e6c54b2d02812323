//! `k` of `n`.

use super::{Family, Sealed, product};
use crate::engine::flow::Flow;
use crate::engine::places::rewind;
use core::hash::{Hash, Hasher};
use core::iter::{self, FusedIterator};
use core::{fmt, ops::Deref};
use permgen_orders::Error;

/// Every ordered choice of `k` items, in lexicographic order of their places, as itertools gives.
///
/// `Partial(0)` gives one empty arrangement, and a `k` above the number of items gives none. Each
/// costs about two exchanges, however many items there are. A loop that is stopped leaves its
/// last choice at the front of the slice.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Partial(2).for_each(&mut ["a", "b", "c"], |p| words.push(p.concat()));
/// assert_eq!(words, ["ab", "ac", "ba", "bc", "ca", "cb"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Partial(pub usize);

/// How many later items each place has tried, from the last chosen place back. The radices are at
/// least 1, 2, 3 and so on, so a 37th digit would not tick in 2^128 steps.
#[derive(Clone)]
struct Tried([usize; 36]);

impl Tried {
    const NONE: Self = Self([0; 36]);

    /// Moves to the next choice of `k` items. After the last, the items are as they began.
    #[inline(always)]
    fn advance<T>(&mut self, items: &mut [T], k: usize) -> bool {
        for (place, tried) in (0..k).rev().zip(&mut self.0) {
            *tried += 1;
            if place + *tried < items.len() {
                items.swap(place, place + *tried);
                return true;
            }
            *tried = 0;
            rewind(items, place);
        }
        false
    }
}

impl Sealed for Partial {}

impl<T> Family<T> for Partial {
    type Item<const N: usize> = Selection<T, N>;

    #[inline(always)]
    fn for_each<R: Flow>(self, items: &mut [T], mut f: impl FnMut(&[T]) -> R) -> R {
        let (Self(k), mut tried) = (self, Tried::NONE);
        let last = match k.checked_sub(1) {
            None => return f(&[]),
            Some(last) if last < items.len() => last,
            Some(_) => return R::finished(),
        };
        loop {
            // The last place has a loop of its own, which keeps the counter out of most steps.
            for next in last..items.len() {
                items.swap(last, next);
                let flow = f(&items[..k]);
                if flow.stops() {
                    return flow;
                }
            }
            rewind(items, last);
            if !tried.advance(items, last) {
                return R::finished();
            }
        }
    }

    fn iter<const N: usize>(
        self,
        mut items: [T; N],
    ) -> impl FusedIterator<Item = Selection<T, N>> + Clone
    where
        T: Clone,
    {
        let (Self(len), mut tried) = (self, Tried::NONE);
        let mut more = len <= N;
        let next = move || {
            let selection = more.then(|| Selection { items: items.clone(), len })?;
            more = tried.advance(&mut items, len);
            Some(selection)
        };
        iter::from_fn(next).fuse()
    }

    fn count(self, items: &[T]) -> Result<u128, Error> {
        let n = items.len();
        if self.0 > n { Ok(0) } else { product((0..self.0).map(|chosen| n - chosen)) }
    }
}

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
    items: [T; N],
    len: usize,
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
