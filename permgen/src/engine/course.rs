//! What an order and a family have in common.

use super::drive::seek;
use super::inline::weighed;
use super::places::exchange;
use super::run::Engine;
use super::span::Span;
use super::step::{Position, Visit};
use core::convert::identity;
use permgen_orders::{Counter, Way};

/// A sequence of arrangements, each with a rank. It keeps its place in a counter, apart from the
/// items, and every rank that it is given exists.
pub trait Course: Clone + Send + Sync {
    type Counter: Clone + Send + Sync;

    /// Takes the items from where they were given to `rank`.
    fn enter<T>(&self, items: &mut [T], rank: u128) -> Self::Counter;

    /// Takes them back.
    fn leave<T>(&self, items: &mut [T], rank: u128);

    /// Moves on to the next arrangement.
    fn step<T>(&self, items: &mut [T], counter: &mut Self::Counter);

    /// Visits `span`, from the unrolled loop for `N` items, which stand at its first rank. If
    /// `visit` stops it, returns that rank, and can go on from there. It ends soon after `is_off`.
    fn run<T: Clone, const N: usize>(
        &self,
        items: &mut [T],
        counter: &mut Self::Counter,
        span: Span,
        is_off: impl Fn() -> bool,
        visit: &mut impl Visit<[T]>,
    ) -> Option<u128>;
}

/// [`Course::run`], with `stops` inlined into each step unless it is long.
#[inline(always)]
pub fn run<C: Course, T: Clone, const N: usize>(
    course: &C,
    items: &mut [T],
    counter: &mut C::Counter,
    span: Span,
    is_off: impl Fn() -> bool,
    mut stops: impl Visit<[T]>,
) -> Option<u128> {
    let mut visit = identity(
        #[inline(always)]
        |p: &[T], at: &Position| weighed(&mut stops, p, at),
    );
    course.run::<T, N>(items, counter, span, is_off, &mut visit)
}

/// The course of an order.
#[derive(Clone, Debug)]
pub struct Permuting<O>(pub O);

impl<O: Engine> Course for Permuting<O> {
    type Counter = Counter;

    #[inline]
    fn enter<T>(&self, items: &mut [T], rank: u128) -> Counter {
        if rank != 0 {
            O::go_to(self.0, items, rank);
        }
        self.0.start(items.len(), rank)
    }

    #[inline]
    fn leave<T>(&self, items: &mut [T], rank: u128) {
        seek(self.0, items, rank, Way::Home);
    }

    #[inline(always)]
    fn step<T>(&self, items: &mut [T], counter: &mut Counter) {
        self.0.step(items.len(), counter, 0, |i, j| exchange(items, i, j));
    }

    #[inline(always)]
    fn run<T: Clone, const N: usize>(
        &self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        is_off: impl Fn() -> bool,
        visit: &mut impl Visit<[T]>,
    ) -> Option<u128> {
        let mut stopped = None;
        let mut visit = identity(
            #[inline(always)]
            |p: &[T], at: &Position| {
                let stops = visit(p, at);
                if stops {
                    stopped = Some((at.base, at.index));
                }
                stops
            },
        );
        O::in_locals::<T, N>(self.0, items, counter, span, is_off, &mut visit);
        // The counter is still at the start of the block.
        let (base, index) = stopped?;
        (0..index).for_each(|_| _ = self.0.step(items.len(), counter, 0, |_, _| {}));
        Some(base + index as u128)
    }
}
