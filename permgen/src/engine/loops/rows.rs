//! An inner loop over a table of four places. It serves the families that place all the items, and
//! the orders where a block would take too long to build.

use super::places::whole;
use super::tail::Tail;
use Place::{A, B, C, D};
use core::{array, convert::identity};
use permgen_orders::{Counter, Rule};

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

/// The four places of the block that an order is at the start of, from left to right.
#[inline(always)]
pub fn block_places(order: impl Rule, n: usize, counter: &Counter) -> [usize; ROW] {
    let [a, b, c, d, ..] = order.site(n, counter).places;
    if a < d { [a, b, c, d] } else { [d, c, b, a] }
}

/// An order's block, as a table.
pub fn table(order: impl Rule, n: usize) -> Table {
    let (mut table, mut counter) = (ROWS, order.start(n, 0));
    let [start, ..] = block_places(order, n, &counter);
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

/// A table's rows, in places that are known only at run time.
pub struct Scattered<'a> {
    pub table: &'a Table,
    pub places: [usize; ROW],
}

impl<'a> Scattered<'a> {
    /// The same, when the compiler can work out where the places `start`.
    #[inline(always)]
    pub fn at<F: Fn(usize) -> usize>(self, start: F) -> Rows<'a, F> {
        Rows { table: self.table, skipped: 0, start }
    }
}

impl<T: Clone> Tail<T> for Scattered<'_> {
    /// Six rows are written before any is read. A load that may or may not meet a store just made
    /// would stall.
    #[inline(always)]
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let pool = self.places.map(|place| p[place].clone());
        let mut six: [[T; WIDTH]; 6] = array::from_fn(|_| p.clone());
        for rows in self.table.chunks_exact(6) {
            for (p, row) in six.iter_mut().zip(rows) {
                (0..ROW).for_each(|i| p[self.places[i]] = pool[row[i] as usize].clone());
            }
            for p in &six {
                if body(p) {
                    return true;
                }
            }
        }
        false
    }
}
