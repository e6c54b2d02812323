//! The ranks of an order.

use super::walk::{OrderWalk, Sealed, loops};
#[cfg(feature = "rand")]
use crate::chance::{
    draw::{Draw, DrawFn},
    indices as draws,
};
use crate::engine::ranking::Ranking;
use crate::engine::walk::Stepper;
use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};
use permgen_orders::{Error, Rule, factorial};

/// An order of `n` items.
#[derive(Clone, Debug)]
pub struct Permutations<O> {
    pub order: O,
    pub n: usize,
}

impl<O: Sealed> From<Permutations<O>> for OrderWalk<O> {
    #[inline]
    fn from(all: Permutations<O>) -> Self {
        Self::new(all.order)
    }
}

impl<O: Sealed> Ranking for Permutations<O> {
    #[inline]
    fn widths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn candidates(&self, _position: usize) -> Range<usize> {
        0..self.n
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        factorial(self.n)
    }

    fn unrank(&self, rank: u128) -> Vec<usize> {
        indices_at(OrderWalk::<O>::new(self.order), self.n, rank)
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        loops(self.order).rank(indices).ok_or(Error::Overflow)
    }
}

#[cfg(feature = "rand")]
impl<O: Sealed> Draw for Permutations<O> {
    fn way_to_draw<G: rand::Rng>(&self) -> Option<DrawFn<Self, G>> {
        Some(|all, rng| draws::shuffled(all.n, rng))
    }
}

/// Where `walk` takes `0..n` at `rank`.
pub(crate) fn indices_at(mut walk: impl Stepper, n: usize, rank: u128) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..n).collect();
    walk.seek(&mut indices, rank);
    indices
}
