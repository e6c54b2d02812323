//! Fischer and Krause's method (1812): the next arrangement from the items alone.

use crate::places::Places;
use core::cmp::Ordering;
use permgen_orders::Swap;

/// Moves to the next arrangement in dictionary order, and returns the first place that changed.
/// The last one wraps round to the first, and gives `None`.
#[inline(always)]
pub(crate) fn successor<P: Places + ?Sized>(
    p: &mut P,
    mut less: impl FnMut(&P, usize, usize) -> bool,
) -> Option<usize> {
    let n = p.len();
    let mut tail = n.saturating_sub(1);
    while tail > 0 && !less(p, tail - 1, tail) {
        tail -= 1;
    }
    let pivot = tail.checked_sub(1);
    if let Some(pivot) = pivot {
        let greater = (tail + 1..n).rfind(|&place| less(p, pivot, place)).unwrap_or(tail);
        p.swap(pivot, greater);
    }
    (|i, j| p.swap(i, j)).reverse(tail..n);
    pivot
}

/// Rearranges `items` into the next arrangement in dictionary order, as C++ does.
///
/// Equal items count as one. The last arrangement wraps round to the first, which is sorted, and
/// gives `false`. A step costs O(n) at most, and a constant on average if the items all differ.
///
/// ```
/// let mut items = [1, 2, 2];
/// assert!(permgen::next_permutation(&mut items));
/// assert_eq!(items, [2, 1, 2]);
/// ```
#[inline]
pub fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    successor(items, |items, i, j| items[i] < items[j]).is_some()
}

/// Undoes [`next_permutation`], at the same cost. The first arrangement wraps round to the last,
/// and gives `false`.
///
/// ```
/// let mut items = [1, 2, 2];
/// assert!(!permgen::prev_permutation(&mut items));
/// assert_eq!(items, [2, 2, 1]);
/// ```
#[inline]
pub fn prev_permutation<T: Ord>(items: &mut [T]) -> bool {
    successor(items, |items, i, j| items[i] > items[j]).is_some()
}

/// [`next_permutation`] with a comparison, as `sort_by` takes.
///
/// ```
/// let mut items = [0.5, 1.5];
/// assert!(permgen::next_permutation_by(&mut items, f64::total_cmp));
/// assert_eq!(items, [1.5, 0.5]);
/// ```
#[inline]
pub fn next_permutation_by<T>(
    items: &mut [T],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> bool {
    successor(items, |items, i, j| compare(&items[i], &items[j]).is_lt()).is_some()
}

/// [`prev_permutation`] with a comparison, as `sort_by` takes.
///
/// ```
/// let mut items = [1.5, 0.5];
/// assert!(permgen::prev_permutation_by(&mut items, f64::total_cmp));
/// assert_eq!(items, [0.5, 1.5]);
/// ```
#[inline]
pub fn prev_permutation_by<T>(
    items: &mut [T],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> bool {
    next_permutation_by(items, |a, b| compare(b, a))
}
