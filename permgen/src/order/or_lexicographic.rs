//! A family that takes all of some items that differ is `Lexicographic`, which has a faster loop.
//!
//! That is the usual port from itertools, `Partial(n)` of `n` items.

use super::walk::OrderWalk;
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::walk::{Stepper, Walk};
use alloc::vec::Vec;
use permgen_orders::Lexicographic;

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a box would cost each step a load")]
pub enum OrLexicographic<W> {
    Family(W),
    Order(OrderWalk<Lexicographic>),
}

impl<W> OrLexicographic<W> {
    #[inline]
    pub(crate) fn new(is_permutations: bool, rule: impl Into<W>) -> Self {
        if is_permutations {
            Self::Order(OrderWalk::new(Lexicographic))
        } else {
            Self::Family(rule.into())
        }
    }
}

macro_rules! either {
    ($self:ident, |$walk:ident| $run:expr) => {
        match $self {
            Self::Family($walk) => $run,
            Self::Order($walk) => $run,
        }
    };
}

impl<W: Walk> Stepper for OrLexicographic<W> {
    #[inline]
    fn seek<T>(&mut self, items: &mut [T], rank: u128) {
        either!(self, |walk| walk.seek(items, rank));
    }

    #[inline]
    fn reset<T>(&mut self, items: &mut [T], rank: u128) {
        either!(self, |walk| walk.reset(items, rank));
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        either!(self, |walk| walk.step(items))
    }

    fn jump_cost(&self, n: usize) -> usize {
        either!(self, |walk| walk.jump_cost(n))
    }
}

impl<W: Walk> Walk for OrLexicographic<W> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Vec<T>,
        rank: u128,
        is_cancelled: impl Fn() -> bool,
        tally: Tally<F, V>,
    ) -> Tally<F, V> {
        either!(self, |walk| walk.visit(items, buffer, rank, is_cancelled, tally))
    }

    #[inline(always)]
    fn moves_items(&self) -> bool {
        either!(self, |walk| walk.moves_items())
    }

    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T], buffer: &'a mut Vec<T>) -> &'a [T] {
        either!(self, |walk| walk.show(items, buffer))
    }

    #[inline(always)]
    fn step_and_show<'a, T: Clone>(
        &mut self,
        items: &'a mut [T],
        buffer: &'a mut Vec<T>,
    ) -> &'a [T] {
        either!(self, |walk| walk.step_and_show(items, buffer))
    }

    #[inline(always)]
    fn copy_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        either!(self, |walk| walk.copy_into(items, buffer));
    }

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        either!(self, |walk| walk.step_into(items, buffer));
    }

    #[inline]
    fn to_vec<T: Clone>(&self, items: &[T]) -> Vec<T> {
        either!(self, |walk| walk.to_vec(items))
    }

    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        either!(self, |walk| walk.into_arrangement(items))
    }
}
