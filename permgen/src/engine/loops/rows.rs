//! An inner loop over a table of five places. It serves the families that place all the items, and
//! the orders where a block would take too long to build.

use super::places::whole;
use super::tail::Tail;
use Place::{A, B, C, D, E};
use core::{array, hint::black_box};
use permgen_orders::{Counter, Rule, Site};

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

/// A table's rows, but for those that `skipped` has a bit for, on five places side by side.
pub struct Rows<'a, F> {
    table: &'a Table,
    skipped: u128,
    /// From the number of items, the first of the places, and which of the five changes slowest.
    layout: F,
}

/// The last places in dictionary order, but for some rows.
#[inline(always)]
pub fn last_rows<T: Clone>(skipped: u128) -> impl Tail<T> {
    Rows { table: &SORTED, skipped, layout: |width| (width - ROW, 0) }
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

impl<T: Clone, F: Fn(usize) -> (usize, usize)> Tail<T> for Rows<'_, F> {
    #[inline(always)]
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (start, slowest) = (self.layout)(WIDTH);
        let pool: [T; ROW] = whole(&p[start..]).clone();
        let item = |place: Place| pool[place as usize].clone();

        // If LLVM knew its length, it would make five copies of the loop below.
        let table = black_box(&self.table[..]);

        // The first row has a copy of the body to itself, whose work on the other places is reused.
        let mut left = !self.skipped;
        let first = &self.table[left.trailing_zeros() as usize];
        for i in 0..ROW {
            p[start + i] = item(first[i]);
        }
        if body(p) {
            return true;
        }
        left &= left - 1;

        for rows in table.chunks_exact(ROWS / ROW) {
            p[start + slowest] = item(rows[0][slowest]);
            let mut bits = left as u32;
            while let Some(row) = rows.get(bits.trailing_zeros() as usize) {
                for i in 0..ROW {
                    if i != slowest {
                        p[start + i] = item(row[i]);
                    }
                }
                if body(p) {
                    return true;
                }
                bits &= bits - 1;
            }
            left >>= rows.len();
        }
        false
    }
}

/// A table's rows, in places that are known only at run time.
pub struct Scattered<'a> {
    pub table: &'a Table,
    pub places: [usize; ROW],
}

impl Scattered<'_> {
    /// The same, for a fixed block whose `site` the compiler can work out from the length.
    #[inline(always)]
    pub fn fixed<T: Clone>(self, site: impl Fn(usize) -> Site) -> impl Tail<T> {
        let layout = move |n| {
            let [fastest, .., slowest, _] = site(n).places;
            (fastest.min(slowest), slowest.saturating_sub(fastest))
        };
        Rows { table: self.table, skipped: 0, layout }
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
                for i in 0..ROW {
                    p[self.places[i]] = pool[row[i] as usize].clone();
                }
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
