//! `k` of `n`, when equal items count as one.

use super::labels::Labelled;
use super::tree::{Copies, Tree, Walk};
use super::words::words;
use crate::engine::places::Places;
use core::ops::Range;
use permgen_orders::Swap;

/// Every ordered choice of `k` items that differs, when equal items count as one.
///
/// It ranks values and starts as [`Distinct`](crate::Distinct) does, with the same limits, and
/// gives the first `k` places of those arrangements, each once. `DistinctPartial(0)` gives one
/// empty arrangement, and a `k` above the number of items gives none. Each costs O(k) on average,
/// however many items there are.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// DistinctPartial(2).for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oo", "on", "no"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DistinctPartial(pub usize);

impl Tree for DistinctPartial {
    type Walk = Self;
    const BY_VALUE: bool = true;

    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn under(self, _n: usize, prefix: &[usize], copies: impl Copies) -> Option<u128> {
        words(self.0 - prefix.len(), copies)
    }

    fn walk(self, _n: usize) -> Self {
        self
    }
}

/// The items that are not chosen stay sorted.
impl Walk for DistinctPartial {
    #[inline(always)]
    fn labelled(&self, n: usize) -> Range<usize> {
        0..n
    }

    fn start<T>(&mut self, row: &mut Labelled<T>) -> bool {
        self.0 <= row.len()
    }

    #[inline(always)]
    fn step<T>(&mut self, row: &mut Labelled<T>) -> bool {
        let (k, n) = (self.0, row.len());
        let Some(last) = k.checked_sub(1) else { return false };
        let greater =
            k + row.labels[k..].partition_point(|label| label.class <= row.labels[last].class);
        if greater < n {
            row.swap(last, greater);
            return true;
        }
        // Go to the last whole arrangement that starts this way, and on from there.
        (|i, j| row.swap(i, j)).reverse(k..n);
        row.advance_before(k).is_some()
    }

    #[inline(always)]
    fn run_tail<T>(&mut self, row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        visit(&row.items[..self.0])
    }
}
