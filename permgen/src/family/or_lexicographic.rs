//! A family that takes all of some items that differ is `Lexicographic`, which has a faster loop.

use super::choices::{ANY_ORDER, Choices};
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::walk::Walk;
use crate::order::walk::OrderWalk;
use alloc::vec::Vec;
use permgen_orders::Lexicographic;

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a box would cost each step a load")]
pub enum OrLexicographic<W> {
    Family(W),
    Order(OrderWalk<Lexicographic>),
}

impl<W, const TAKE: u8> From<Choices<TAKE, ANY_ORDER>> for OrLexicographic<W>
where
    W: From<Choices<TAKE, ANY_ORDER>>,
{
    #[inline]
    fn from(choices: Choices<TAKE, ANY_ORDER>) -> Self {
        match choices.are_permutations() {
            true => Self::Order(OrderWalk::new(Lexicographic)),
            false => Self::Family(choices.into()),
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

impl<W: Walk> Walk for OrLexicographic<W> {
    #[inline]
    fn width(&self, n: usize) -> usize {
        either!(self, |walk| walk.width(n))
    }

    #[inline(always)]
    fn indices(&self) -> Option<&[usize]> {
        either!(self, |walk| walk.indices())
    }

    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T]) -> &'a [T] {
        either!(self, |walk| walk.show(items))
    }

    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        either!(self, |walk| walk.into_arrangement(items))
    }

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

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &[T], buffer: &mut [T]) {
        either!(self, |walk| walk.step_into(items, buffer));
    }

    fn jump_cost(&self, n: usize) -> usize {
        either!(self, |walk| walk.jump_cost(n))
    }

    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        rank: u128,
        is_cancelled: impl Fn() -> bool,
        tally: Tally<F, V>,
    ) -> Tally<F, V> {
        either!(self, |walk| walk.visit(items, rank, is_cancelled, tally))
    }
}
