//! The ranks of the orders, and of the rings, which run an order between their ends.

use super::ranking::Ranking;
#[cfg(feature = "rand")]
use super::ranking::shuffled;
use crate::engine::kernels::unrolled::Unrolled;
use crate::engine::walking::order::{Loops, OrderWalk};
use crate::engine::walking::walk::Walk;
use crate::family::rings::{RingWalk, Rings};
use alloc::vec::Vec;
use permgen_orders::{Error, factorial};

/// An order of `n` items.
#[derive(Clone)]
pub struct Permutations<O> {
    pub order: O,
    pub n: usize,
}

impl<O: Loops> From<Permutations<O>> for OrderWalk<O> {
    #[inline]
    fn from(all: Permutations<O>) -> Self {
        Self::new(all.order)
    }
}

impl<O: Loops> Ranking for Permutations<O> {
    #[inline]
    fn width(&self) -> usize {
        self.n
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        factorial(self.n)
    }

    fn places(&self, rank: u128) -> Vec<usize> {
        entered(OrderWalk::<O>::new(self.order), self.n, rank)
    }

    fn rank(&self, places: &mut [usize]) -> Result<u128, Error> {
        self.order.locate(places).ok_or(Error::Overflow)
    }

    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>> {
        Some(|all, rng| shuffled(all.n, rng))
    }
}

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

/// Where `walk` takes `0..n` at `rank`.
fn entered(mut walk: impl Walk, n: usize, rank: u128) -> Vec<usize> {
    let mut places: Vec<usize> = (0..n).collect();
    walk.enter(&mut places, rank);
    places
}
