//! Two ways through the last positions of a multiset, for items that must move where they lie.
//!
//! Most of an unrolled block would be wasted on equal items, and finding each step from the labels
//! takes two scans. These loops need neither. Each restores the slice, unless the closure stops it.

use crate::in_place::labels::{LabelledItems, shift};
use core::ops::ControlFlow::{self, Break, Continue};

/// Visits the arrangements from `start` on, where all the items but at most one are equal. It carries
/// the odd one through the others, as in `abb bab bba` or `aab aba baa`.
#[inline(always)]
pub(crate) fn sweep<T>(
    slice: &mut LabelledItems<T>,
    start: usize,
    mut closure: impl FnMut(&[T]) -> bool,
) -> ControlFlow<()> {
    let last = slice.labels.len() - 1;
    let rises = |i: usize| slice.labels[i].class < slice.labels[i + 1].class;
    let (from, to) = match (rises(start), rises(last - 1)) {
        (true, _) => (start, last),
        (_, true) => (last, start),
        _ => (start, start),
    };
    let (mut position, step) = (from, if from < to { 1 } else { -1 });
    while !closure(slice.items) {
        if position == to {
            shift(slice.items, to, from);
            return Continue(());
        }
        let next = position.wrapping_add_signed(step);
        slice.items.swap(position, next);
        position = next;
    }
    shift(slice.labels, from, position);
    Break(())
}

/// Runs through the last [`SUFFIX`] positions by the table of their exchanges.
#[inline(always)]
pub(crate) fn by_table<T>(
    slice: &mut LabelledItems<T>,
    mut closure: impl FnMut(&[T]) -> bool,
) -> ControlFlow<()> {
    let labels = slice.labels.last_chunk_mut::<SUFFIX>().expect("there is a suffix");
    let equal = |i: usize| usize::from(labels[i].class == labels[i + 1].class) << i;
    let pattern: usize = (0..SUFFIX - 1).map(equal).sum();
    let all = &TABLE.exchanges[TABLE.starts[pattern]..TABLE.starts[pattern + 1]];
    let mut remaining = all.iter();
    while !closure(slice.items) {
        let suffix = slice.items.last_chunk_mut::<SUFFIX>().expect("there is a suffix");
        loop {
            let Some(exchange) = remaining.next() else { return Continue(()) };
            suffix.swap(exchange.i as usize, exchange.j as usize);
            if exchange.ends_step {
                break;
            }
        }
    }
    let made = &all[..all.len() - remaining.len()];
    made.iter().for_each(|exchange| labels.swap(exchange.i as usize, exchange.j as usize));
    Break(())
}

/// The positions in the table.
pub(crate) const SUFFIX: usize = 6;

/// A sorted suffix's pattern has bit `i` set if items `i` and `i + 1` are equal.
const PATTERNS: usize = 1 << (SUFFIX - 1);

/// The exchanges of all patterns together.
const EXCHANGES: usize = 9000;

/// A position in the suffix. An index of this type needs no bounds check.
#[derive(Clone, Copy)]
enum Slot {
    A,
    B,
    C,
    D,
    E,
    F,
}

const SLOTS: [Slot; SUFFIX] = [Slot::A, Slot::B, Slot::C, Slot::D, Slot::E, Slot::F];

#[derive(Clone, Copy)]
struct Exchange {
    i: Slot,
    j: Slot,
    ends_step: bool,
}

/// For each pattern, the way through its arrangements and back to the first. They are the
/// permutations, in dictionary order, that leave equal items in order.
struct ExchangeTable {
    exchanges: [Exchange; EXCHANGES],
    starts: [usize; PATTERNS + 1],
}

static TABLE: ExchangeTable = {
    const ROWS: &[[u8; SUFFIX]; 720] = &crate::permutation_table!(N = 6, algo = lexicographic);
    // Bit `i` says that a row has item `i + 1` before item `i`.
    let (mut inverted, mut index) = ([0; 720], 0);
    while index < 720 {
        let (mut seen, mut position) = (0, 0);
        while position < SUFFIX {
            seen |= 1 << ROWS[index][position];
            inverted[index] |= (seen >> 1) & (1 << ROWS[index][position]);
            position += 1;
        }
        index += 1;
    }

    let mut exchanges = [Exchange { i: Slot::A, j: Slot::A, ends_step: false }; EXCHANGES];
    let (mut starts, mut len, mut pattern) = ([0; PATTERNS + 1], 0, 0);
    while pattern < PATTERNS {
        let (mut row, mut index) = (ROWS[0], 1);
        while index <= 720 {
            if inverted[index % 720] & pattern == 0 {
                let (next, mut i, mut j) = (&ROWS[index % 720], 0, 0);
                while i < SUFFIX {
                    if row[j] != next[i] {
                        j += 1;
                        continue;
                    }
                    if i != j {
                        (row[i], row[j]) = (row[j], row[i]);
                        exchanges[len] = Exchange { i: SLOTS[i], j: SLOTS[j], ends_step: false };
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
    ExchangeTable { exchanges, starts }
};
