//! The walk of an order.

use super::span::Span;
use super::walk::Walk;
use crate::engine::loops::dispatch::Loops;
use crate::engine::loops::drive::seek;
use crate::engine::loops::places::{ANY_LENGTH, exchange};
use crate::engine::loops::step::{Position, Visit};
use core::convert::identity;
use permgen_orders::{Counter, Error, Shape, Site, Way, factorial};

/// An order's rule and its counter. `N` is the number of items, if the compiler knows it.
#[derive(Clone, Debug)]
pub struct OrderWalk<O, const N: usize = ANY_LENGTH> {
    pub order: O,
    counter: Counter,
}

impl<O: Loops, const N: usize> OrderWalk<O, N> {
    #[inline]
    pub fn new(order: O) -> Self {
        Self { order, counter: order.start(0, 0) }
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
        self.order.step(items.len(), &mut self.counter, 0, |i, j| exchange(items, i, j));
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
    fn visit<T: Clone>(
        &mut self,
        items: &mut [T],
        span: Span,
        is_off: impl Fn() -> bool,
        body: &mut impl Visit<[T]>,
    ) -> Option<u128> {
        let mut stopped = None;
        let body = &mut identity(
            #[inline(always)]
            |p: &[T], at: &Position| {
                let stops = body(p, at);
                if stops {
                    stopped = Some((at.base, at.index));
                }
                stops
            },
        );
        O::in_locals::<T, N>(self.order, items, &mut self.counter, span, is_off, body);
        // The counter is still at the start of the block.
        let (base, index) = stopped?;
        (0..index).for_each(|_| _ = self.order.step(items.len(), &mut self.counter, 0, |_, _| {}));
        Some(base + index as u128)
    }
}
