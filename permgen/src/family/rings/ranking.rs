//! The ranks of the rings.

use super::ends::Rings;
use super::walk::RingWalk;
#[cfg(feature = "rand")]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::kernels::unrolled::Unrolled;
use crate::engine::ranking::Ranking;
use crate::order::ranking::indices_at;
use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};
use permgen_orders::Error;

impl<O: Unrolled> Ranking for Rings<O> {
    #[inline]
    fn widths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn candidates(&self, _position: usize) -> Range<usize> {
        0..self.n
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        Rings::count(self)
    }

    fn unrank(&self, rank: u128) -> Vec<usize> {
        indices_at(RingWalk::from(*self), self.n, rank)
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        Rings::rank(self, indices)
    }
}

#[cfg(feature = "rand")]
impl<O: Unrolled> Draw for Rings<O> {
    /// Each arrangement stands for as many permutations as any other.
    fn way_to_draw<G: rand::Rng>(&self) -> Option<DrawFn<Self, G>> {
        Some(|rings, rng| {
            let mut indices: Vec<usize> = (0..rings.n).collect();
            let moving = &mut indices[rings.start..];
            rand::seq::SliceRandom::shuffle(moving, rng);
            if rings.has_ends && moving.first() > moving.last() {
                moving.reverse();
            }
            indices
        })
    }
}
