//! An order's outer loop, where the inner one is a tail.

use crate::engine::llvm::lengths::{LONGEST_BLOCK, SHORTEST_BLOCK};
use crate::engine::loops::rows::{ROW, ROWS, Scattered, block_places, table};
use crate::engine::loops::{dispatch::Loops, drive::block_size, places::exchange};
use crate::engine::verbs::verb::{Tally, Verb};
use permgen_orders::Counter;

/// An order, with its counter and its items, which all stand at rank `first`.
pub struct ByTails<'a, O, T> {
    pub order: O,
    pub counter: &'a mut Counter,
    pub items: &'a mut [T],
    pub first: u128,
}

impl<O: Loops, T: Clone> ByTails<'_, O, T> {
    /// With a table of rows in place of each block.
    #[inline(always)]
    pub fn visit_rows(self, is_off: impl Fn() -> bool, tally: &mut Tally<impl Verb<T>>) {
        let (order, n, mut rows) = (self.order, self.items.len(), None);
        self.visit(Some(ROW - 1), is_off, tally, |counter, items, tally| {
            // Not sooner, as a filter may stop again before it comes to a whole block.
            let table = rows.get_or_insert_with(|| table(order, n));
            let places = block_places(order, n, counter);
            let left = O::by_rows(order, Scattered { table, places }, items, tally);
            if !left {
                let last = table[ROWS - 1].map(|from| items[places[from as usize]].clone());
                places.into_iter().zip(last).for_each(|(place, item)| items[place] = item);
            }
            left
        });
    }

    /// With each block as a tail.
    #[inline(always)]
    pub fn visit_blocks(self, is_off: impl Fn() -> bool, tally: &mut Tally<impl Verb<T>>) {
        let (order, n) = (self.order, self.items.len());
        let digits = O::BLOCK_DIGITS.filter(|_| (SHORTEST_BLOCK..=LONGEST_BLOCK).contains(&n));
        self.visit(digits, is_off, tally, |counter, items, tally| {
            O::by_block(order, order.site(n, counter), items, tally)
        });
    }

    /// Calls `tail` for each whole run through the fastest `digits`, if any, and otherwise takes
    /// single steps. A tail moves the items to its end, unless it returns `true` to leave the loop.
    #[inline(never)]
    fn visit<V: Verb<T>>(
        mut self,
        digits: Option<usize>,
        is_off: impl Fn() -> bool,
        tally: &mut Tally<V>,
        mut tail: impl FnMut(&Counter, &mut [T], &mut Tally<V>) -> bool,
    ) {
        let n = self.items.len();
        let mut whole =
            digits.filter(|&digits| self.first % block_size(self.order, n, digits) == 0);
        while !is_off() {
            let before = tally.rank;
            let left = match whole {
                Some(_) => tail(self.counter, self.items, tally),
                None => tally.see(self.items),
            };
            if left {
                // The tail took these steps on its own copy of the items.
                return (1..tally.rank.wrapping_sub(before)).for_each(|_| _ = self.step(0));
            }
            let ticked = self.step(whole.unwrap_or(0));
            whole = digits.filter(|&digits| ticked >= digits);
        }
    }

    /// One step of the rule, past its first `digits`. Returns the digit that ticked.
    #[inline]
    fn step(&mut self, digits: usize) -> usize {
        self.order.step(self.items.len(), self.counter, digits, |i, j| exchange(self.items, i, j))
    }
}
