//! No item in its own place.

use super::labels::{BLOCK, Labelled, WINDOW};
use super::tree::{Copies, Tree, Walk};
use crate::engine::places::Places;
use core::{array, ops::Range};
use permgen_orders::{Swap, factorial};

/// Bit `i` of `PUTS[item][place]` says that permutation `i` of the block puts `item` in `place`.
const PUTS: [[u32; BLOCK]; BLOCK] = {
    let mut puts = [[0; BLOCK]; BLOCK];
    // In base 4, the permutations are the numbers whose four digits differ.
    let (mut number, mut bit) = (0, 1);
    while number < 256 {
        let [a, b, c, d] = [number >> 6, (number >> 4) & 3, (number >> 2) & 3, number & 3];
        if (1 << a) | (1 << b) | (1 << c) | (1 << d) == 0b1111 {
            puts[a][0] |= bit;
            puts[b][1] |= bit;
            puts[c][2] |= bit;
            puts[d][3] |= bit;
            bit <<= 1;
        }
        number += 1;
    }
    puts
};

/// The permutations that leave no item in its place, in lexicographic order of places.
///
/// Items are not compared, so an item may take the place of an equal one. No items give one empty
/// arrangement, and one item gives none. Each costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Derangements.iter(['a', 'b', 'c']).eq([['b', 'c', 'a'], ['c', 'a', 'b']]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Derangements;

impl Tree for Derangements {
    type Walk = Self;

    fn under(self, n: usize, prefix: &[usize], _copies: impl Copies) -> Option<u128> {
        if prefix.last().is_some_and(|&last| last == prefix.len() - 1) {
            return Some(0);
        }
        // Even the derangements of 35 items do not fit.
        let left = n - prefix.len();
        factorial(left)?;
        // Each item whose own place is still free rules out the arrangements that put it there.
        let mut counts: [u128; 35] = array::from_fn(|len| factorial(len).unwrap_or(0));
        for ruled in 1..=left - prefix.iter().filter(|&&item| item >= prefix.len()).count() {
            (ruled..=left).rev().for_each(|len| counts[len] -= counts[len - 1]);
        }
        Some(counts[left])
    }

    fn walk(self, _n: usize) -> Self {
        self
    }
}

impl Walk for Derangements {
    #[inline(always)]
    fn labelled(&self, n: usize) -> Range<usize> {
        n.saturating_sub(WINDOW - n % 2)..n
    }

    #[inline]
    fn start<T>(&mut self, row: &mut Labelled<T>) -> bool {
        // The first derangement exchanges neighbours in pairs, and unlabelled places never change.
        row.items[..row.start].chunks_mut(2).for_each(<[T]>::reverse);
        settle(row, Some(0), 0)
    }

    #[inline(always)]
    fn step<T>(&mut self, row: &mut Labelled<T>) -> bool {
        let changed = row.advance();
        settle(row, changed, 0)
    }

    #[inline(always)]
    fn run_tail<T>(&mut self, row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        let place = row.len().saturating_sub(BLOCK);
        if !row.at_block() {
            return at_home(row, place..row.len()).is_none() && visit(row.items);
        }
        let at_home = row.labels[place..].iter().zip(&PUTS).map(|(&label, puts)| {
            puts.get(usize::from(label).wrapping_sub(place)).copied().unwrap_or(0)
        });
        row.run_block(at_home.fold(u32::MAX, |mask, at_home| mask & !at_home), visit)
    }

    /// It may land on a permutation with an item at home in the block, which `run_tail` leaves out.
    #[inline(always)]
    fn next_tail<T>(&mut self, row: &mut Labelled<T>) -> bool {
        let changed = row.advance();
        settle(row, changed, BLOCK)
    }
}

/// The first of `places` that has its own item.
#[inline(always)]
fn at_home<T>(row: &Labelled<T>, mut places: Range<usize>) -> Option<usize> {
    places.find(|&place| usize::from(row.labels[place]) == place)
}

/// Passes over every prefix that has an item at home, looking from the place that `changed` to
/// the last `tail` places.
#[inline(always)]
fn settle<T>(row: &mut Labelled<T>, mut changed: Option<usize>, tail: usize) -> bool {
    let n = row.len();
    while let Some(from) = changed {
        let Some(home) = at_home(row, from..n.saturating_sub(tail)) else { return true };
        (|i, j| row.swap(i, j)).reverse(home + 1..n);
        changed = row.advance();
    }
    false
}
