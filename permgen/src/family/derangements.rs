//! No item in its own place.

use super::walk::{self, BLOCK, Label, Labelled, WINDOW, Walk};
use super::{Family, Sealed};
use crate::engine::flow::Flow;
use crate::engine::places::Places;
use core::iter::FusedIterator;
use permgen_orders::Error;
use permgen_orders::Swap;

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

impl Sealed for Derangements {}

impl<T> Family<T> for Derangements {
    type Item<const N: usize> = [T; N];

    #[inline]
    fn for_each<R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
        walk::for_each(self, items, &mut [Label::default(); WINDOW], f)
    }

    fn iter<const N: usize>(self, items: [T; N]) -> impl FusedIterator<Item = [T; N]> + Clone
    where
        T: Clone,
    {
        walk::iter(self, items)
    }

    fn count(self, items: &[T]) -> Result<u128, Error> {
        // D(n) = n D(n - 1) + (-1)^n
        let count = (1..=items.len()).try_fold(1u128, |count, n| {
            count.checked_mul(n as u128)?.checked_add_signed(if n % 2 == 0 { 1 } else { -1 })
        });
        count.ok_or(Error::Overflow)
    }
}

impl<T> Walk<T> for Derangements {
    #[inline(always)]
    fn labelled(&self, n: usize) -> (usize, usize) {
        (n.min(WINDOW - n % 2), n)
    }

    #[inline]
    fn start(&mut self, row: &mut Labelled<T>, tail: usize) -> bool {
        // The first derangement exchanges neighbours in pairs, and unlabelled places never change.
        let unlabelled = row.end - row.len();
        row.items[..unlabelled].chunks_mut(2).for_each(<[T]>::reverse);
        settle(row, Some(0), tail)
    }

    #[inline(always)]
    fn advance(&mut self, row: &mut Labelled<T>, tail: usize) -> bool {
        let changed = row.advance();
        settle(row, changed, tail)
    }

    #[inline(always)]
    fn run_tail(&self, row: &mut Labelled<T>, visit: impl FnMut(&[T]) -> bool) -> bool {
        let place = row.len() - BLOCK;
        let at_home = row.labels[place..].iter().zip(&PUTS).map(|(&label, puts)| {
            puts.get(usize::from(label).wrapping_sub(place)).copied().unwrap_or(0)
        });
        row.run_block(at_home.fold(u32::MAX, |mask, at_home| mask & !at_home), visit)
    }
}

/// Passes over every prefix that has an item at home, looking from the place that `changed`.
#[inline(always)]
fn settle<T>(row: &mut Labelled<T>, mut changed: Option<usize>, tail: usize) -> bool {
    let n = row.len();
    while let Some(from) = changed {
        let Some(home) = (from..n - tail).find(|&place| usize::from(row.labels[place]) == place)
        else {
            return true;
        };
        (|i, j| row.swap(i, j)).reverse(home + 1..n);
        changed = row.advance();
    }
    false
}
