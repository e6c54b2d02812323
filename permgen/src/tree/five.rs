//! The permutations of five positions in dictionary order, for the families that skip some.

use crate::engine::kernels::unrolled::Slot::{A, B, C, D, E};
use crate::engine::kernels::unrolled::{FIVE, PERMUTATIONS_OF_FIVE, RowsOfFive};

pub(crate) static SORTED: RowsOfFive =
    crate::permutation_table!(items = [A, B, C, D, E], algo = lexicographic);

/// Bit `i` of `PUTS[item][position]` says that row `i` puts `item` in `position`.
pub(crate) const PUTS: [[u128; FIVE]; FIVE] = {
    let (mut puts, mut i) = ([[0; FIVE]; FIVE], 0);
    while i < PERMUTATIONS_OF_FIVE * FIVE {
        puts[SORTED[i / FIVE][i % FIVE] as usize][i % FIVE] |= 1 << (i / FIVE);
        i += 1;
    }
    puts
};
