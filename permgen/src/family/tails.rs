//! Every step of every multiset of six items, worked out at compile time.
//!
//! Most of an unrolled block would be wasted on equal items, and finding each step by comparison
//! takes two scans. A table of the steps needs neither.

/// The items in a tail.
pub const TAIL: usize = 6;

/// A sorted tail's pattern has bit `i` set if items `i` and `i + 1` differ.
const PATTERNS: usize = 1 << (TAIL - 1);

/// The steps of all patterns together: the sixth ordered Bell number, less one for each pattern.
const STEPS: usize = 4683 - PATTERNS;

/// Fischer and Krause's exchange, then the two that reverse what follows it. Spares do nothing.
pub type Exchanges = [[u8; 2]; 3];

struct Table {
    moves: [Exchanges; STEPS],
    /// Where each pattern's moves start.
    starts: [usize; PATTERNS + 1],
    /// For each pattern, the place that each item of its last arrangement came from.
    ends: [[u8; TAIL]; PATTERNS],
}

/// The steps through a pattern's arrangements in dictionary order, and what they add up to.
#[inline(always)]
pub fn steps(pattern: usize) -> (&'static [Exchanges], [u8; TAIL]) {
    (&TABLE.moves[TABLE.starts[pattern]..TABLE.starts[pattern + 1]], TABLE.ends[pattern])
}

/// Takes one step.
#[inline(always)]
pub fn take<T>(step: &Exchanges, tail: &mut [T; TAIL]) {
    for &[i, j] in step.iter().take_while(|[i, j]| i != j) {
        tail.swap(i.into(), j.into());
    }
}

static TABLE: Table = {
    let mut table = Table {
        moves: [[[0; 2]; 3]; STEPS],
        starts: [0; PATTERNS + 1],
        ends: [[0, 1, 2, 3, 4, 5]; PATTERNS],
    };
    let (mut pattern, mut step) = (0, 0);
    while pattern < PATTERNS {
        let row = &mut table.ends[pattern];
        while let Some(next) = next_move(row, pattern) {
            let [[a, b], [c, d], [e, f]] = next;
            row.swap(a as usize, b as usize);
            row.swap(c as usize, d as usize);
            row.swap(e as usize, f as usize);
            table.moves[step] = next;
            step += 1;
        }
        pattern += 1;
        table.starts[pattern] = step;
    }
    table
};

const fn next_move(row: &[u8; TAIL], pattern: usize) -> Option<Exchanges> {
    let (mut tail, mut greater) = (5, 5);
    while !less(row, pattern, tail - 1, tail) {
        tail -= 1;
        if tail == 0 {
            return None;
        }
    }
    while !less(row, pattern, tail - 1, greater) {
        greater -= 1;
    }
    // After the exchange the tail still falls, and reversing it need not move equal items.
    let (mut step, mut after, mut pair) = ([[tail - 1, greater], [0, 0], [0, 0]], *row, 0);
    after.swap(tail as usize - 1, greater as usize);
    while tail + pair < 5 - pair && less(&after, pattern, 5 - pair, tail + pair) {
        step[1 + pair as usize] = [tail + pair, 5 - pair];
        pair += 1;
    }
    Some(step)
}

/// One item is less than another if the pattern has a bit between their starting places.
const fn less(row: &[u8; TAIL], pattern: usize, i: u8, j: u8) -> bool {
    pattern % (1 << row[i as usize]) < pattern % (1 << row[j as usize])
}
