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

    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>) {
        indices_at(RingWalk::from(*self), self.n, rank, indices);
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        Rings::rank(self, indices)
    }
}

#[cfg(feature = "rand")]
impl<O: Unrolled> Draw for Rings<O> {
    /// Each arrangement stands for as many permutations as any other.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rings, sampler| {
            sampler.shuffle(rings.n - rings.start);
            let indices: &mut Vec<usize> = &mut sampler.indices;
            if rings.has_ends && indices.first() > indices.last() {
                indices.reverse();
            }
            if rings.start > 0 {
                indices.iter_mut().for_each(|index| *index += 1);
                indices.insert(0, 0);
            }
        })
    }
}
