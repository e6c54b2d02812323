//! The walk of an order.

use super::by_tails::ByTails;
use super::span::Span;
use super::walk::Walk;
use crate::engine::llvm::inline::weighed;
use crate::engine::llvm::registers::Apart;
use crate::engine::loops::dispatch::Loops;
use crate::engine::loops::drive::seek;
use crate::engine::loops::places::{ANY_LENGTH, exchange, is_cheap};
use crate::engine::loops::step::Position;
use crate::engine::verbs::verb::{Tally, Verb};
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

    /// Takes the counter, but not the items, some steps into a block.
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
        let (order, first) = (self.order, span.first);
        if const { N == ANY_LENGTH && is_cheap::<T>() } && O::has_rows(order, items.len()) {
            let outer = ByTails { order, counter: &mut self.counter, items, first };
            return Tally::over(verb, span, |tally| outer.visit_rows(is_off, tally));
        }
        if const { V::WRITES && is_cheap::<T>() && O::BLOCK_DIGITS.is_some() } {
            let outer = ByTails { order, counter: &mut self.counter, items, first };
            return Tally::over(verb, span, |tally| outer.visit_blocks(is_off, tally));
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
