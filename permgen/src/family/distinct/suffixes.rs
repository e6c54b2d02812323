//! Two ways through the last places of a multiset, for items that must move where they lie.
//!
//! Most of an unrolled block would be wasted on equal items, and finding each step from the labels
//! takes two scans. These need neither. Each leaves the row as it found it, unless it is stopped.

use crate::family::labels::{Row, carry};
use core::ops::ControlFlow::{self, Break, Continue};

/// Carries one item through a run of equal ones, which with it are all that follow `start`.
#[inline(always)]
pub fn sweep<T>(
    row: &mut Row<T>,
    start: usize,
    mut body: impl FnMut(&[T]) -> bool,
) -> ControlFlow<()> {
    let last = row.labels.len() - 1;
    let rises = |i: usize| row.labels[i].class < row.labels[i + 1].class;
    let (from, to) = match (rises(start), rises(last - 1)) {
        (true, _) => (start, last),
        (_, true) => (last, start),
        _ => (start, start),
    };
    let (mut place, step) = (from, if from < to { 1 } else { -1 });
    while !body(row.items) {
        if place == to {
            carry(row.items, to, from);
            return Continue(());
        }
        let next = place.wrapping_add_signed(step);
        row.items.swap(place, next);
        place = next;
    }
    carry(row.labels, from, place);
    Break(())
}

/// Runs through the last [`TAIL`] places by the table of their exchanges.
#[inline(always)]
pub fn by_table<T>(row: &mut Row<T>, mut body: impl FnMut(&[T]) -> bool) -> ControlFlow<()> {
    let labels = row.labels.last_chunk_mut::<TAIL>().expect("there is a tail");
    let equal = |i: usize| usize::from(labels[i].class == labels[i + 1].class) << i;
    let pattern: usize = (0..TAIL - 1).map(equal).sum();
    let all = &TABLE.exchanges[TABLE.starts[pattern]..TABLE.starts[pattern + 1]];
    let mut left = all.iter();
    while !body(row.items) {
        let tail = row.items.last_chunk_mut::<TAIL>().expect("there is a tail");
        loop {
            let Some(exchange) = left.next() else { return Continue(()) };
            tail.swap(exchange.i.into(), exchange.j.into());
            if exchange.ends_step {
                break;
            }
        }
    }
    let made = &all[..all.len() - left.len()];
    made.iter().for_each(|exchange| labels.swap(exchange.i.into(), exchange.j.into()));
    Break(())
}

/// The places in the table.
pub const TAIL: usize = 6;

/// A sorted tail's pattern has bit `i` set if items `i` and `i + 1` are equal.
const PATTERNS: usize = 1 << (TAIL - 1);

/// The exchanges of all patterns together.
const EXCHANGES: usize = 9000;

#[derive(Clone, Copy)]
struct Exchange {
    i: u8,
    j: u8,
    ends_step: bool,
}

/// For each pattern, the way through its arrangements and back to the first. They are the
/// permutations, in dictionary order, that leave equal items in order.
struct Table {
    exchanges: [Exchange; EXCHANGES],
    starts: [usize; PATTERNS + 1],
}

static TABLE: Table = {
    const ROWS: &[[u8; TAIL]; 720] = &crate::permutation_table!(N = 6, algo = lexicographic);
    // Bit `i` says that a row has item `i + 1` before item `i`.
    let (mut inverted, mut index) = ([0; 720], 0);
    while index < 720 {
        let (mut seen, mut place) = (0, 0);
        while place < TAIL {
            seen |= 1 << ROWS[index][place];
            inverted[index] |= (seen >> 1) & (1 << ROWS[index][place]);
            place += 1;
        }
        index += 1;
    }

    let mut exchanges = [Exchange { i: 0, j: 0, ends_step: false }; EXCHANGES];
    let (mut starts, mut len, mut pattern) = ([0; PATTERNS + 1], 0, 0);
    while pattern < PATTERNS {
        let (mut row, mut index) = (ROWS[0], 1);
        while index <= 720 {
            if inverted[index % 720] & pattern == 0 {
                let (next, mut i, mut j) = (&ROWS[index % 720], 0, 0);
                while i < TAIL {
                    if row[j] != next[i] {
                        j += 1;
                        continue;
                    }
                    if i != j {
                        (row[i], row[j]) = (row[j], row[i]);
                        exchanges[len] = Exchange { i: i as u8, j: j as u8, ends_step: false };
                        len += 1;
                    }
                    (i, j) = (i + 1, i + 1);
                }
                exchanges[len - 1].ends_step = index < 720;
            }
            index += 1;
        }
        pattern += 1;
        starts[pattern] = len;
    }
    Table { exchanges, starts }
};
