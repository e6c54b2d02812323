use crate::Swap;
use crate::counter::{IDENTITY, POSITIONS};
use crate::shape::fixed::Fixed;

/// Sedgewick's Algorithm 1 with his Table 2: one exchange a step, and the last position takes the
/// items in decreasing order.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = IndexTable.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 2013 0213 1203 2103 3102 1302");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct IndexTable;

impl Fixed for IndexTable {
    #[inline(always)]
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        swap(TABLE[k][c].into(), k - 1);
    }
}

/// `TABLE[k][c]` is the position of item `k - 1 - c` after `c` runs over `k - 1` positions.
const TABLE: &[[u8; POSITIONS]; POSITIONS + 1] = &{
    let mut table = [[0; POSITIONS]; POSITIONS + 1];
    // Where a run over `k - 1` positions takes the item in each position.
    let mut run = IDENTITY;
    let mut k = 2;
    while k <= POSITIONS {
        let mut position_of = run;
        let mut c = 1;
        while c < k {
            table[k][c] = position_of[k - 1 - c];
            position_of.swap(k - 1 - c, k - c);
            let mut item = 0;
            while item < k {
                position_of[item] = run[position_of[item] as usize];
                item += 1;
            }
            c += 1;
        }
        run = position_of;
        k += 1;
    }
    table
};
