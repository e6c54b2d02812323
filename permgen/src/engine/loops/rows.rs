//! An inner loop over a table of five places. It serves the families that place all the items, and
//! the orders where a block would take too long to build.

use super::places::whole;
use super::tail::Tail;
use crate::engine::llvm::inline::rarely;
use Place::{A, B, C, D, E};
use core::{array, convert::identity, iter, mem, num::NonZero};
use permgen_orders::{Counter, Rule};

/// The places in a row.
pub const ROW: usize = 5;

/// The rows in a table.
pub const ROWS: usize = 120;

/// One of the five places. An index of this type needs no check.
#[derive(Clone, Copy)]
pub enum Place {
    A,
    B,
    C,
    D,
    E,
}

/// Every permutation of five places.
pub type Table = [[Place; ROW]; ROWS];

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

/// Some rows, for five places side by side.
pub struct Rows<I, F> {
    rows: I,
    /// The first of the places, from the number of items.
    start: F,
}

/// The last places in dictionary order, but for the rows that `skipped` has a bit for.
#[inline(always)]
pub fn last_rows<T: Clone>(skipped: u128) -> impl Tail<T> {
    // A word at a time, as a scan of two takes several times as long.
    let (mut left, mut later) = (!skipped as u64, (!skipped >> 64) as u64);
    let mut rows: &[[Place; ROW]; 64] = whole(&SORTED);
    let next = move || {
        if left == 0 {
            rarely();
            (left, rows) = (mem::take(&mut later) << (128 - ROWS), whole(&SORTED[ROWS - 64..]));
        }
        let row = &rows[NonZero::new(left)?.trailing_zeros() as usize];
        left &= left - 1;
        Some(row)
    };
    Rows { rows: iter::from_fn(next), start: |width| width - ROW }
}

/// The five places of the block that an order is at the start of, from left to right.
#[inline(always)]
pub fn block_places(order: impl Rule, n: usize, counter: &Counter) -> [usize; ROW] {
    let [a, b, c, d, e, ..] = order.site(n, counter).places;
    if a < e { [a, b, c, d, e] } else { [e, d, c, b, a] }
}

/// An order's block, as a table.
pub fn table(order: impl Rule, n: usize) -> Table {
    let (mut table, mut counter) = (SORTED, order.start(n, 0));
    let [start, ..] = block_places(order, n, &counter);
    for i in 1..ROWS {
        table[i] = table[i - 1];
        order.step(n, &mut counter, 0, |a, b| table[i].swap(a - start, b - start));
    }
    table
}

impl<'a, T: Clone, I: Iterator<Item = &'a [Place; ROW]> + Clone, F: Fn(usize) -> usize> Tail<T>
    for Rows<I, F>
{
    #[inline(always)]
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let start = (self.start)(WIDTH);
        let (pool, mut rows): ([T; ROW], I) = (whole(&p[start..]).clone(), self.rows.clone());
        let mut visit_next = identity(
            #[inline(always)]
            || {
                let row = rows.next()?;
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

impl Scattered<'_> {
    /// The same, when the compiler can work out where the places `start`.
    #[inline(always)]
    pub fn at<T: Clone>(self, start: impl Fn(usize) -> usize) -> impl Tail<T> {
        Rows { rows: self.table.iter(), start }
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
