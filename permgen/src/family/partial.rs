//! `k` of `n`.

use super::labels::Labelled;
use super::tree::{Copies, Tree, Walk, choices};
use crate::engine::places::rewind;
use core::ops::Range;

/// Every ordered choice of `k` items, in lexicographic order of their places, as itertools gives.
///
/// `Partial(0)` gives one empty arrangement, and a `k` above the number of items gives none. Each
/// costs about two exchanges, however many items there are. A loop that is stopped leaves its
/// last choice at the front of the slice. `iter` clones the whole array for each choice, where
/// `arrangements` clones only the `k` items.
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

impl Tree for Partial {
    type Walk = Tried;
    const MAY_BE_LEXICOGRAPHIC: bool = true;

    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn under(self, n: usize, prefix: &[usize], _copies: impl Copies) -> Option<u128> {
        choices(n - prefix.len(), self.0 - prefix.len())
    }

    fn is_lexicographic(self, n: usize) -> bool {
        self.0 == n
    }

    #[inline(always)]
    fn walk(self, _n: usize) -> Tried {
        Tried { k: self.0, later: [0; 36] }
    }
}

/// A walk that needs no labels, however many items there are.
#[derive(Clone)]
pub struct Tried {
    k: usize,
    /// How many later items each place has tried, from the last chosen place back. The radices are
    /// at least 1, 2, 3 and so on, so a 37th digit would not tick in 2^128 steps.
    later: [usize; 36],
}

impl Walk for Tried {
    /// The loops take `k` from the row. Beside the digits, LLVM sees too late that it is a constant.
    #[inline(always)]
    fn labelled(&self, _n: usize) -> Range<usize> {
        self.k..self.k
    }

    #[inline(always)]
    fn start<T>(&mut self, row: &mut Labelled<T>) -> bool {
        self.k <= row.items.len()
    }

    fn resume(&mut self, places: &[usize]) {
        for (place, tried) in (0..self.k).rev().zip(&mut self.later) {
            *tried = places[place..].iter().filter(|&&later| later < places[place]).count();
        }
    }

    #[inline(always)]
    fn step<T>(&mut self, &mut Labelled { ref mut items, start: k, .. }: &mut Labelled<T>) -> bool {
        for (place, tried) in (0..k).rev().zip(&mut self.later) {
            *tried += 1;
            if place + *tried < items.len() {
                items.swap(place, place + *tried);
                return true;
            }
            *tried = 0;
            rewind(*items, place);
        }
        false
    }

    /// The last place has a loop of its own, which keeps the counter out of most steps.
    #[inline(always)]
    fn run_tail<T>(
        &mut self,
        &mut Labelled { ref mut items, start: k, .. }: &mut Labelled<T>,
        mut visit: impl FnMut(&[T]) -> bool,
    ) -> bool {
        let Some(last) = k.checked_sub(1).filter(|_| self.later[0] == 0) else {
            return visit(&items[..k]);
        };
        for next in last..items.len() {
            items.swap(last, next);
            if visit(&items[..=last]) {
                self.later[0] = next - last;
                return true;
            }
        }
        self.later[0] = items.len() - k;
        false
    }
}
