//! Single steps through dictionary order, as in C++.

use crate::engine::basics::successor::step;
use core::cmp::Ordering;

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
    step(items, T::lt)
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
    step(items, T::gt)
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
    step(items, |a, b| compare(a, b).is_lt())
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
