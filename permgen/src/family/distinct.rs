//! Equal items count as one.

use super::labels::{Label, Labelled};
use super::tails::{self, TAIL};
use super::tree::{Copies, Tree, Walk};
use super::words::words;
use crate::engine::places::Places;
use core::ops::Range;

/// The arrangements that differ, when equal items count as one. Only `PartialEq` is needed, so
/// each NaN counts as different.
///
/// The items may start in any order. The first arrangement gathers equal items together, in the
/// order in which their values first appear, and the rest follow in dictionary order of that
/// ranking. Sorted items therefore give sorted arrangements. Which of two equal items stands where
/// is not promised, and can differ between `for_each` and `iter`.
///
/// Starting takes up to `n` comparisons for each different value. Each arrangement then costs no more than a step of
/// [`next_permutation`](crate::next_permutation), and no comparisons.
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

impl Tree for Distinct {
    type Walk = Multiset;
    const BY_VALUE: bool = true;

    fn under(self, n: usize, prefix: &[usize], copies: impl Copies) -> Option<u128> {
        words(n - prefix.len(), copies)
    }

    fn walk(self, _n: usize) -> Multiset {
        Multiset { tail: 0 }
    }
}

#[derive(Clone)]
pub struct Multiset {
    /// From here on the labels are sorted before `run_tail`, and in reverse after it.
    tail: usize,
}

impl Walk for Multiset {
    #[inline(always)]
    fn labelled(&self, n: usize) -> Range<usize> {
        0..n
    }

    fn resume(&mut self, places: &[usize]) {
        self.tail = places.len();
    }

    #[inline(always)]
    fn step<T>(&mut self, row: &mut Labelled<T>) -> bool {
        self.tail = row.len();
        self.next_tail(row)
    }

    #[inline(always)]
    fn run_tail<T>(&mut self, row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        let (n, sorted) = (row.len(), self.tail);
        let (tail, stopped) = if n - sorted < TAIL {
            (n, visit(row.items))
        } else if n - sorted > TAIL && !(row.less(sorted, n - 2) && row.less(sorted + 1, n - 1)) {
            (sorted, sweep(row, sorted, visit))
        } else {
            (n - TAIL, by_table(row, visit))
        };
        self.tail = if stopped { n } else { tail };
        stopped
    }

    #[inline(always)]
    fn next_tail<T>(&mut self, row: &mut Labelled<T>) -> bool {
        let changed = row.advance_before(row.len().min(self.tail + 1));
        changed.map(|place| self.tail = place + 1).is_some()
    }
}

/// Carries one item through a run of equal ones, which with it are all that follow `start`.
#[inline(always)]
fn sweep<T>(row: &mut Labelled<T>, start: usize, mut visit: impl FnMut(&[T]) -> bool) -> bool {
    let last = row.len() - 1;
    let (mut place, end) = match (row.less(start, start + 1), row.less(last - 1, last)) {
        (true, _) => (start, last),
        (_, true) => (last, start),
        _ => (start, start),
    };
    while !visit(row.items) {
        if place == end {
            return false;
        }
        let next = if place < end { place + 1 } else { place - 1 };
        row.swap(place, next);
        place = next;
    }
    true
}

/// Runs through the last places by the table of their steps.
#[inline(always)]
fn by_table<T>(row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
    let labels: &mut [Label; TAIL] = row.labels.last_chunk_mut().expect("there is a tail");
    let differ = |i: usize| usize::from(labels[i].class != labels[i + 1].class) << i;
    let (steps, end) = tails::steps((0..TAIL - 1).map(differ).sum());
    let mut left = steps.iter();
    while !visit(row.items) {
        let Some(step) = left.next() else {
            *labels = end.map(|from| labels[usize::from(from)]);
            return false;
        };
        tails::take(step, row.items.last_chunk_mut().expect("there is a tail"));
    }
    steps[..steps.len() - left.len()].iter().for_each(|step| tails::take(step, labels));
    true
}
