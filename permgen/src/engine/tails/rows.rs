//! The tail of a family that places all the items, but skips some of their orders.

use super::tail::{Tail, copy};
use crate::engine::basics::places::whole_mut;
use crate::engine::kernels::unrolled::Place::{A, B, C, D, E};
use crate::engine::kernels::unrolled::{ROW, ROWS, Table};
use core::{hint::black_box, ops::RangeInclusive};

static SORTED: Table = crate::permutation_table!(items = [A, B, C, D, E], algo = lexicographic);

/// Bit `i` of `PUTS[item][place]` says that row `i` puts `item` in `place`.
pub const PUTS: [[u128; ROW]; ROW] = {
    let (mut puts, mut i) = ([[0; ROW]; ROW], 0);
    while i < ROWS * ROW {
        puts[SORTED[i / ROW][i % ROW] as usize][i % ROW] |= 1 << (i / ROW);
        i += 1;
    }
    puts
};

/// The orders of the last five items in dictionary order, but for those that `skipped` has a bit
/// for. It leaves the items where they are. No arrangement is longer than `WIDEST`.
pub struct Rows<const WIDEST: usize> {
    pub skipped: u128,
}

impl<T: Clone, const WIDEST: usize> Tail<T> for Rows<WIDEST> {
    const WIDTHS: RangeInclusive<usize> = ROW..=WIDEST;
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (items, start) = (whole_mut::<T, WIDTH>(items), WIDTH - ROW);
        let mut p = copy(items);
        let (prefix, pool) = items.split_at_mut(start);

        // If LLVM knew its length, it would make five copies of the loop below.
        let table = black_box(&SORTED[..]);

        // The first row has a copy of the body to itself, whose work on the prefix is reused.
        let mut left = !self.skipped;
        let first = &SORTED[left.trailing_zeros() as usize];
        (0..ROW).for_each(|i| p[start + i] = pool[first[i] as usize].clone());
        if body(&p) {
            return true;
        }
        (0..ROW).for_each(|i| pool[first[i] as usize] = p[start + i].clone());
        left &= left - 1;

        for rows in table.chunks_exact(ROWS / ROW) {
            let slowest = rows[0][0] as usize;
            p[start] = pool[slowest].clone();
            let mut bits = left as u32;
            while let Some(&row) = rows.get(bits.trailing_zeros() as usize) {
                (1..ROW).for_each(|i| p[start + i] = pool[row[i] as usize].clone());
                if body(&p) {
                    return true;
                }
                (1..ROW).for_each(|i| pool[row[i] as usize] = p[start + i].clone());
                bits &= bits - 1;
            }
            pool[slowest] = p[start].clone();
            left >>= rows.len();
        }
        (0..start).for_each(|place| prefix[place] = p[place].clone());
        false
    }
}
