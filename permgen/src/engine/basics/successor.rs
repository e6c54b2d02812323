//! Fischer and Krause's method (1812): the next arrangement from the items alone.

use super::items::Places;

/// Exchanges the item before the falling tail with the least greater item in it, and returns where
/// the tail starts. Reversing the tail then gives the next arrangement in dictionary order.
///
/// The last arrangement is all tail, so it gives 0 and wraps round to the first. The caller
/// knows that the tail starts before `end`.
#[inline(always)]
pub(crate) fn raise<P: Places + ?Sized>(
    p: &mut P,
    end: usize,
    mut less: impl FnMut(&P, usize, usize) -> bool,
) -> usize {
    let n = p.len();
    let Some(tail) = (1..end).rfind(|&place| less(p, place - 1, place)) else { return 0 };
    let mut greater = tail;
    // A look at the front first spares a scan through many small items.
    if tail + 1 < n && less(p, tail - 1, tail + 1) {
        greater = (tail + 1..n).rfind(|&place| less(p, tail - 1, place)).unwrap_or(tail);
    }
    p.swap(tail - 1, greater);
    tail
}

/// Moves to the next arrangement. After the last it wraps round, and returns `false`.
#[inline(always)]
pub fn step<T>(items: &mut [T], mut less: impl FnMut(&T, &T) -> bool) -> bool {
    let tail = raise(items, items.len(), |items, i, j| less(&items[i], &items[j]));
    items[tail..].reverse();
    tail != 0
}
