//! An inner loop over a table of four places. It serves the families that place all the items, and
//! the orders where a block would take too long to build.

use super::places::whole;
use super::tail::Tail;
use Place::{A, B, C, D};
use core::convert::identity;
use permgen_orders::Rule;

/// The places in a row.
pub const ROW: usize = 4;

/// One of the four places. An index of this type needs no check.
#[derive(Clone, Copy)]
pub enum Place {
    A,
    B,
    C,
    D,
}

/// Every permutation of four places.
pub type Table = [[Place; ROW]; 24];

const ROWS: Table = crate::permutation_table!(items = [A, B, C, D], algo = lexicographic);

/// Bit `i` of `PUTS[item][place]` says that row `i` puts `item` in `place`.
pub const PUTS: [[u32; ROW]; ROW] = {
    let (mut puts, mut i) = ([[0; ROW]; ROW], 0);
    while i < 24 * ROW {
        puts[ROWS[i / ROW][i % ROW] as usize][i % ROW] |= 1 << (i / ROW);
        i += 1;
    }
    puts
};

/// A table's rows, but for those that `skipped` has a bit for.
pub struct Rows<'a, F> {
    pub table: &'a Table,
    pub skipped: u32,
    /// The first of the four places, from the number of items.
    pub start: F,
}

/// The last places in dictionary order, but for some rows.
#[inline(always)]
pub fn last_rows(skipped: u32) -> Rows<'static, impl Fn(usize) -> usize> {
    Rows { table: &ROWS, skipped, start: |width| width - ROW }
}

/// The first place of an order's fixed block.
#[inline(always)]
pub fn block_start(order: impl Rule, n: usize) -> usize {
    let [fastest, _, _, slowest, ..] = order.site(n, &order.start(n, 0)).places;
    fastest.min(slowest)
}

/// An order's block, as a table.
pub fn table(order: impl Rule, n: usize) -> Table {
    let (mut table, mut counter, start) = (ROWS, order.start(n, 0), block_start(order, n));
    for i in 1..24 {
        table[i] = table[i - 1];
        order.step(n, &mut counter, 0, |a, b| table[i].swap(a - start, b - start));
    }
    table
}

impl<T: Clone, F: Fn(usize) -> usize> Tail<T> for Rows<'_, F> {
    #[inline(always)]
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let start = (self.start)(WIDTH);
        let (pool, mut rows): ([T; ROW], u32) = (whole(&p[start..]).clone(), !self.skipped);
        let mut visit_next = identity(
            #[inline(always)]
            || {
                let row = self.table.get(rows.trailing_zeros() as usize)?;
                rows &= rows - 1;
                (0..ROW).for_each(|i| p[start + i] = pool[row[i] as usize].clone());
                Some(body(p))
            },
        );
        // The first has a copy of the body to itself, whose work on the other places the loop reuses.
        let mut stopped = visit_next();
        while stopped == Some(false) {
            stopped = visit_next();
        }
        stopped.is_some()
    }
}
