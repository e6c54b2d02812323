//! Equal items count as one.

pub(crate) mod gather;
mod suffixes;

use super::counts::{Copies, multiset_permutations};
use super::labels::LabelledItems;
use super::mover::Mover;
use core::ops::ControlFlow;
use suffixes::{SUFFIX, by_table, sweep};

/// The arrangements that differ, when equal items count as one. Only `PartialEq` is needed, so
/// each NaN counts as different.
///
/// The items may start in any order. The first arrangement gathers equal items together, in the
/// order in which their values first appear, and the rest follow in dictionary order of that
/// ranking. Sorted items therefore give sorted arrangements. Equal items always stand in the
/// order given.
///
/// Starting takes up to `n` comparisons for each different value. On average each arrangement then
/// costs about a step of [`next_permutation`](crate::next_permutation), and no comparisons.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Distinct.for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oon", "ono", "noo"]);
/// ```
///
/// # Panics
///
/// `for_each` and `iter` panic past 65,536 items. They keep four bytes for each item on the stack,
/// and `for_each` rounds the number of items up to a power of two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Distinct;

/// Every ordered choice of `k` items that differs, when equal items count as one.
///
/// It ranks values and starts as [`Distinct`] does, with the same limits, and
/// gives the first `k` positions of those arrangements, each once. `DistinctPartial(0)` gives one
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

/// The two families, which differ only in their width.
pub trait ByValue: Copy {
    fn k(self, n: usize) -> usize;
}

impl ByValue for Distinct {
    #[inline(always)]
    fn k(self, n: usize) -> usize {
        n
    }
}

impl ByValue for DistinctPartial {
    #[inline(always)]
    fn k(self, _n: usize) -> usize {
        self.0
    }
}

impl<F: ByValue> Mover for F {
    type Counter = ();

    #[inline(always)]
    fn width(self, n: usize) -> usize {
        self.k(n)
    }

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n
    }

    fn count(self, n: usize, copies: impl Copies) -> Option<u128> {
        multiset_permutations(self.k(n), copies)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (self.k(n) <= n).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), row: &mut LabelledItems<T>, len: usize) -> Option<usize> {
        (0..len).rfind(|&position| row.raise(position)).map(|position| position + 1)
    }

    #[inline(always)]
    fn visit_subtree<T>(
        self,
        (): &mut (),
        row: &mut LabelledItems<T>,
        len: usize,
        closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = row.items.len();
        let differ = |i: usize, j: usize| row.labels[i].class != row.labels[j].class;
        if self.k(n) < n || n - len < SUFFIX {
            return self.visit_one(&(), row, len, closure);
        }
        let start = match n - len > SUFFIX {
            true if !differ(len, n - 2) => len,
            // The item before the last run, if that is long.
            true if !differ(n - SUFFIX, n - 1) => {
                let last = row.labels[n - 1].class;
                len + row.labels[len..].partition_point(|label| label.class < last) - 1
            }
            _ => return by_table(row, closure).map_continue(|()| n - SUFFIX),
        };
        sweep(row, start, closure).map_continue(|()| start)
    }
}
