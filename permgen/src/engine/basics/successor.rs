//! Fischer and Krause's method (1812): the next arrangement in dictionary order, from the items
//! alone.
//!
//! In `1 3 5 4 2` the longest falling suffix is `5 4 2`. Exchange the `3` before it with the least
//! greater item in it, `4`, and reverse the suffix. That gives `1 4 2 3 5`.

use super::items::Swappable;

/// Exchanges the item before the falling suffix with the least greater item in it, and returns
/// where the suffix starts. Reversing the suffix then gives the next arrangement in dictionary
/// order.
///
/// The last arrangement is all suffix, so it gives 0 and wraps round to the first. The caller
/// knows that the suffix starts before `end`.
#[inline(always)]
pub(crate) fn raise<P: Swappable + ?Sized>(
    p: &mut P,
    end: usize,
    mut less: impl FnMut(&P, usize, usize) -> bool,
) -> usize {
    let n = p.len();
    let Some(suffix) = (1..end).rfind(|&position| less(p, position - 1, position)) else {
        return 0;
    };
    let mut greater = suffix;
    // A look at the front first spares a scan through many small items.
    if suffix + 1 < n && less(p, suffix - 1, suffix + 1) {
        greater =
            (suffix + 1..n).rfind(|&position| less(p, suffix - 1, position)).unwrap_or(suffix);
    }
    p.swap(suffix - 1, greater);
    suffix
}

/// Moves to the next arrangement. After the last it wraps round, and returns `false`.
#[inline(always)]
pub(crate) fn step<T>(items: &mut [T], mut less: impl FnMut(&T, &T) -> bool) -> bool {
    let suffix = raise(items, items.len(), |items, i, j| less(&items[i], &items[j]));
    items[suffix..].reverse();
    suffix != 0
}
