//! The walk of an order.

use super::span::Span;
use super::walk::Walk;
use crate::engine::llvm::lengths::{LONGEST_BLOCK, SHORTEST_BLOCK};
use crate::engine::llvm::registers::Apart;
use crate::engine::loops::dispatch::Loops;
use crate::engine::loops::drive::{block_size, seek};
use crate::engine::loops::places::{ANY_LENGTH, exchange, is_cheap};
use crate::engine::loops::rows::{ROW, ROWS, Scattered, block_places, table};
use crate::engine::loops::step::Position;
use crate::engine::loops::tail::Tally;
use crate::engine::{llvm::inline::weighed, verbs::verb::Verb};
use core::convert::identity;
use permgen_orders::{Counter, Error, Shape, Site, Way, factorial};

/// An order's rule and its counter. `N` is the number of items, if the compiler knows it.
#[derive(Clone, Debug)]
pub struct OrderWalk<O, const N: usize = ANY_LENGTH> {
    pub order: O,
    counter: Counter,
    apart: Apart,
}

impl<O: Loops, const N: usize> OrderWalk<O, N> {
    #[inline]
    pub fn new(order: O) -> Self {
        Self { order, counter: order.start(0, 0), apart: Apart::new() }
    }

    /// The outer loop round tails, each of which runs through the fastest `digits`, if any.
    #[inline(never)]
    fn visit_tails<T: Clone, V: Verb<T>>(
        &mut self,
        items: &mut [T],
        (first, digits): (u128, Option<usize>),
        is_off: impl Fn() -> bool,
        tally: &mut Tally<V>,
        mut tail: impl FnMut(&Counter, &mut [T], &mut Tally<V>) -> bool,
    ) {
        let n = items.len();
        let mut whole = digits.filter(|&digits| first % block_size(self.order, n, digits) == 0);
        while !is_off() {
            let before = tally.rank;
            if if whole.is_some() { tail(&self.counter, items, tally) } else { tally.see(items) } {
                return self.catch_up(items, tally.rank.wrapping_sub(before) as usize - 1);
            }
            let ticked = self.tick(items, whole.unwrap_or(0));
            whole = digits.filter(|&digits| ticked >= digits);
        }
    }

    /// [`visit_tails`](Self::visit_tails), with a table of rows in place of each block.
    #[inline(always)]
    fn visit_rows<T: Clone>(
        &mut self,
        items: &mut [T],
        first: u128,
        is_off: impl Fn() -> bool,
        tally: &mut Tally<impl Verb<T>>,
    ) {
        let (order, n, mut rows) = (self.order, items.len(), None);
        self.visit_tails(items, (first, Some(ROW - 1)), is_off, tally, |counter, items, tally| {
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

    /// [`visit_tails`](Self::visit_tails), with each block as a tail.
    #[inline(always)]
    fn visit_blocks<T: Clone>(
        &mut self,
        items: &mut [T],
        first: u128,
        is_off: impl Fn() -> bool,
        tally: &mut Tally<impl Verb<T>>,
    ) {
        let (order, n) = (self.order, items.len());
        let digits = O::BLOCK_DIGITS.filter(|_| (SHORTEST_BLOCK..=LONGEST_BLOCK).contains(&n));
        self.visit_tails(items, (first, digits), is_off, tally, |counter, items, tally| {
            O::by_block(order, order.site(n, counter), items, tally)
        });
    }

    /// One step of the rule, past its first `digits`. Returns the digit that ticked.
    #[inline]
    fn tick<T>(&mut self, items: &mut [T], digits: usize) -> usize {
        self.order.step(items.len(), &mut self.counter, digits, |i, j| exchange(items, i, j))
    }

    /// Takes the steps that a block has made on its own copy of the items.
    #[inline]
    fn catch_up<T>(&mut self, items: &mut [T], steps: usize) {
        (0..steps).for_each(|_| _ = self.tick(items, 0));
    }

    /// The same, for the counter alone.
    #[inline]
    fn count_up(&mut self, n: usize, steps: usize) {
        (0..steps).for_each(|_| _ = self.order.step(n, &mut self.counter, 0, |_, _| {}));
    }
}

impl<O: Loops, const N: usize> Walk for OrderWalk<O, N> {
    #[inline]
    fn count(&self, n: usize) -> Option<u128> {
        factorial(n)
    }

    fn rank(&self, places: &mut [usize]) -> Result<u128, Error> {
        self.order.locate(places).ok_or(Error::Overflow)
    }

    #[inline]
    fn enter<T>(&mut self, items: &mut [T], rank: u128) {
        if rank != 0 {
            O::go_to(self.order, items, rank);
        }
        self.counter = self.order.start(items.len(), rank);
    }

    #[inline]
    fn leave<T>(&self, items: &mut [T], rank: u128) {
        seek(self.order, items, rank, Way::Home);
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        let (order, n, apart) = (self.order, items.len(), self.apart);
        let hide = |place: usize| if N == ANY_LENGTH { apart.hide(place) } else { place };
        let swap = |i: usize, j: usize| exchange(items, hide(i), j);
        // Every other step carries, and is quicker from a constant digit, except in an array.
        if N == ANY_LENGTH && matches!(order.shape(), Shape::Fixed(_)) && self.counter.clear_first()
        {
            order.step(n, &mut self.counter, 1, swap);
        } else {
            order.step(n, &mut self.counter, 0, swap);
        }
        0
    }

    fn jump_cost(&self, n: usize) -> usize {
        let steps = match self.order.shape() {
            // Each step of a rotation is as dear as a turn of a jump.
            Shape::Sweep if self.order.net_move(3, &Site::default(), 1).swap.is_none() => 32,
            Shape::Sweep => n.saturating_mul(8),
            _ => 4 * n.min(35).pow(2),
        };
        n.saturating_mul(steps)
    }

    #[inline(always)]
    fn visit<T: Clone, V: Verb<T>>(
        &mut self,
        items: &mut [T],
        span: Span,
        is_off: impl Fn() -> bool,
        mut verb: V,
    ) -> (V, Option<u128>) {
        if const { N == ANY_LENGTH && is_cheap::<T>() } && O::has_rows(self.order, items.len()) {
            return Tally::over(verb, span, |tally| {
                self.visit_rows(items, span.first, is_off, tally)
            });
        }
        if const { V::WRITES && is_cheap::<T>() && O::BLOCK_DIGITS.is_some() } {
            return Tally::over(verb, span, |tally| {
                self.visit_blocks(items, span.first, is_off, tally)
            });
        }
        let (mut stopped, mut see) = (None, |p: &[T], &rank: &u64| verb.see(p, rank));
        let body = &mut identity(
            #[inline(always)]
            |p: &[T], at: &Position| {
                let stops = weighed(&mut see, p, &(at.rank() as u64));
                if stops {
                    stopped = Some((at.base, at.index));
                }
                stops
            },
        );
        O::in_locals::<T, N>(self.order, items, &mut self.counter, span, is_off, body);
        let Some((base, index)) = stopped else { return (verb, None) };
        // The counter is still at the start of the block.
        self.count_up(items.len(), index);
        (verb, Some(base + index as u128))
    }
}
