//! The permutations of five places in dictionary order, for the families that skip some.

use crate::engine::kernels::unrolled::Place::{A, B, C, D, E};
use crate::engine::kernels::unrolled::{ROW, ROWS, Table};

pub static SORTED: Table = crate::permutation_table!(items = [A, B, C, D, E], algo = lexicographic);

/// Bit `i` of `PUTS[item][place]` says that row `i` puts `item` in `place`.
pub const PUTS: [[u128; ROW]; ROW] = {
    let (mut puts, mut i) = ([[0; ROW]; ROW], 0);
    while i < ROWS * ROW {
        puts[SORTED[i / ROW][i % ROW] as usize][i % ROW] |= 1 << (i / ROW);
        i += 1;
    }
    puts
};
