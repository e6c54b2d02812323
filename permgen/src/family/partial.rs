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
    #[inline(always)]
    fn labelled(&self, _n: usize) -> Range<usize> {
        0..0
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
    fn step<T>(&mut self, Labelled { items, .. }: &mut Labelled<T>) -> bool {
        for (place, tried) in (0..self.k).rev().zip(&mut self.later) {
            *tried += 1;
            if place + *tried < items.len() {
                items.swap(place, place + *tried);
                return true;
            }
            *tried = 0;
            // A call of `memmove` pays only on a long run.
            match &mut items[place..] {
                rest if rest.len() > 16 => rest.rotate_left(1),
                rest => rewind(rest, 0),
            }
        }
        false
    }

    /// The last place has a loop of its own, which keeps the counter out of most steps.
    #[inline(always)]
    fn run_tail<T>(
        &mut self,
        Labelled { items, .. }: &mut Labelled<T>,
        mut visit: impl FnMut(&[T]) -> bool,
    ) -> bool {
        let Some(last) = self.k.checked_sub(1) else { return visit(&[]) };
        let mut from = last + self.later[0];
        let stopped = loop {
            let stopped = visit(&items[..self.k]);
            if stopped || from + 1 >= items.len() {
                break stopped;
            }
            from += 1;
            items.swap(last, from);
        };
        self.later[0] = from - last;
        stopped
    }
}
