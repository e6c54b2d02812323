//! Equal items count as one.

use super::labels::Row;
use super::tails::{TAIL, by_table, sweep};
use super::tree::{Copies, Searchable, Tree, falling, nest_depths, pools};
use super::words::words;
use crate::engine::basics::places::ANY_LENGTH;
use crate::engine::kernels::unrolled::ROW;
use crate::engine::tails::nest::{Left, Nest};
use crate::engine::tails::rows::{PUTS, Rows};
use crate::engine::tails::tail::run;
use crate::engine::verbs::verb::{Tally, Verb};
use core::ops::{ControlFlow, RangeInclusive};

/// The arrangements that differ, when equal items count as one. Only `PartialEq` is needed, so
/// each NaN counts as different.
///
/// The items may start in any order. The first arrangement gathers equal items together, in the
/// order in which their values first appear, and the rest follow in dictionary order of that
/// ranking. Sorted items therefore give sorted arrangements. Equal items always stand in the
/// order given.
///
/// Starting takes up to `n` comparisons for each different value. On average each arrangement then
/// costs about a step of [`next_permutation`](crate::next_permutation), and no comparisons.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Distinct.for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oon", "ono", "noo"]);
/// ```
///
/// # Panics
///
/// `for_each` and `iter` panic past 65,536 items. They keep four bytes for each item on the stack,
/// and `for_each` rounds the number of items up to a power of two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Distinct;

/// Every ordered choice of `k` items that differs, when equal items count as one.
///
/// It ranks values and starts as [`Distinct`] does, with the same limits, and
/// gives the first `k` places of those arrangements, each once. `DistinctPartial(0)` gives one
/// empty arrangement, and a `k` above the number of items gives none. Each costs O(k) on average,
/// however many items there are.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// DistinctPartial(2).for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oo", "on", "no"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DistinctPartial(pub usize);

const WIDEST: usize = 24;
const WIDEST_PARTIAL: usize = 10;

/// The two families, which differ only in their width.
pub trait ByValue: Searchable {
    const IS_WHOLE: bool = false;

    fn k(self, n: usize) -> usize;
}

impl Searchable for Distinct {}
impl ByValue for Distinct {
    const IS_WHOLE: bool = true;

    #[inline(always)]
    fn k(self, n: usize) -> usize {
        n
    }
}

impl Searchable for DistinctPartial {}
impl ByValue for DistinctPartial {
    #[inline(always)]
    fn k(self, _n: usize) -> usize {
        self.0
    }
}

impl<F: ByValue> Tree for F {
    type Counter = ();
    const BY_VALUE: bool = true;
    const WIDEST: usize = if F::IS_WHOLE { WIDEST } else { WIDEST_PARTIAL };
    const MAY_BE_LEXICOGRAPHIC: bool = true;

    #[inline(always)]
    fn width(self, n: usize) -> usize {
        self.k(n)
    }

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n
    }

    fn under(self, n: usize, prefix: &[usize], copies: impl Copies) -> Option<u128> {
        words(self.k(n) - prefix.len(), copies)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (self.k(n) <= n).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), row: &mut Row<T>, len: usize) -> Option<usize> {
        (0..len).rfind(|&place| row.raise(place)).map(|place| place + 1)
    }

    #[inline(always)]
    fn visit_tail<T>(
        self,
        (): &mut (),
        row: &mut Row<T>,
        len: usize,
        body: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = row.items.len();
        let differ = |i: usize, j: usize| row.labels[i].class != row.labels[j].class;
        if self.k(n) < n || n - len < TAIL {
            return self.visit_one(&(), row, len, body);
        }
        let start = match n - len > TAIL {
            true if !differ(len, n - 2) => len,
            // The item before the last run, if that is long.
            true if !differ(n - TAIL, n - 1) => {
                let last = row.labels[n - 1].class;
                len + row.labels[len..].partition_point(|label| label.class < last) - 1
            }
            _ => return by_table(row, body).map_continue(|()| n - TAIL),
        };
        sweep(row, start, body).map_continue(|()| start)
    }

    fn depths(self, n: usize) -> RangeInclusive<usize> {
        match n.saturating_sub(self.k(n)) {
            0 => ROW..=ROW,
            spare => nest_depths(3, |depth| falling(spare + depth, depth)),
        }
    }

    #[inline(always)]
    fn visit_copies<T: Clone, G, V: Verb<T, G>>(
        self,
        (): &(),
        Row { items, labels }: &mut Row<T>,
        len: usize,
        mut tally: Tally<G, V>,
    ) -> (Tally<G, V>, bool) {
        // An item that equals the one before it must wait until that has been placed.
        let waits = |i: usize| i > len && labels[i].class == labels[i - 1].class;
        let (n, k) = (items.len(), self.k(items.len()));
        let skipped =
            || (1..ROW).fold(0, |rows, i| rows | if waits(len + i) { OVERTAKES[i] } else { 0 });
        if const { F::IS_WHOLE } {
            return run::<ANY_LENGTH, _, _, _, _>(
                Rows::<WIDEST> { skipped: skipped() },
                items,
                n,
                tally,
            );
        } else if k == n {
            return run::<ANY_LENGTH, _, _, _, _>(
                Rows::<WIDEST_PARTIAL> { skipped: skipped() },
                items,
                n,
                tally,
            );
        }
        for pool in pools(len, n) {
            let waiting = pool.clone().rev().fold(0, |bits, i| (bits << 1) | u64::from(waits(i)));
            let choices = move |_, Left { free, .. }| free & !(waiting & ((free << 1) | 1));
            let left;
            (tally, left) = run::<ANY_LENGTH, _, _, _, _>(
                Nest::<_, 3, WIDEST_PARTIAL> { len, pool, choices },
                items,
                k,
                tally,
            );
            if left {
                return (tally, true);
            }
        }
        (tally, false)
    }
}

/// For each item, a bit for each row in which it comes before the item that was before it.
const OVERTAKES: [u128; ROW] = {
    let (mut rows, mut i) = ([0; ROW], ROW * ROW);
    while i < ROW * ROW * ROW {
        let (item, place, other) = (i / (ROW * ROW), i / ROW % ROW, i % ROW);
        if place < other {
            rows[item] |= PUTS[item][place] & PUTS[item - 1][other];
        }
        i += 1;
    }
    rows
};
