//! The ranks of the rings.

use super::ends::Rings;
use super::walk::RingWalk;
use crate::engine::kernels::unrolled::Unrolled;
use crate::engine::ranking::Ranking;
use crate::order::ranking::entered;
use alloc::vec::Vec;
use permgen_orders::Error;

impl<O: Unrolled> Ranking for Rings<O> {
    #[inline]
    fn width(&self) -> usize {
        self.n
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        self.size()
    }

    fn places(&self, rank: u128) -> Vec<usize> {
        entered(RingWalk::from(*self), self.n, rank)
    }

    fn rank(&self, places: &mut [usize]) -> Result<u128, Error> {
        self.locate(places)
    }

    /// Each arrangement stands for as many permutations as any other.
    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>> {
        Some(|rings, rng| {
            let mut places: Vec<usize> = (0..rings.n).collect();
            let moving = &mut places[rings.start..];
            rand::seq::SliceRandom::shuffle(moving, rng);
            if rings.has_ends && moving.first() > moving.last() {
                moving.reverse();
            }
            places
        })
    }
}
