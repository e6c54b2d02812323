//! The ranks of an order.

use super::walk::{OrderWalk, Sealed, loops};
#[cfg(feature = "rand")]
use crate::chance::draw::{Draw, DrawFn};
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

    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>) {
        indices_at(OrderWalk::<O>::new(self.order), self.n, rank, indices);
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        loops(self.order).rank(indices).ok_or(Error::Overflow)
    }
}

#[cfg(feature = "rand")]
impl<O: Sealed> Draw for Permutations<O> {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|all, sampler| sampler.shuffle(all.n))
    }
}

/// Makes `indices` what `walk` turns `0..n` into at `rank`.
pub(crate) fn indices_at(mut walk: impl Stepper, n: usize, rank: u128, indices: &mut Vec<usize>) {
    indices.clear();
    indices.extend(0..n);
    walk.seek(indices, rank);
}
