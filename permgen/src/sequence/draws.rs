//! Registers the sequence of random draws from any other sequence.

use super::parts::{OfItems, Parts, RankingOf, Sealed, Sequence};
use crate::chance::independent::{Draws, Independent};
use crate::chance::walk::DrawWalk;
use alloc::vec::Vec;

impl<T, S: Sequence<T>> Sequence<T> for Draws<S> {}

impl<S: Sealed> Parts for Draws<S> {
    type Ranking = Independent<RankingOf<S>>;
    type Walk = DrawWalk<RankingOf<S>>;
    type Steps = Self::Walk;
    type ArraySteps<const K: usize> = Self::Walk;
}

impl<T, S: Sequence<T>> OfItems<T> for Draws<S> {
    fn ranking(draws: Self, _items: &mut Vec<T>) -> Self::Ranking {
        match draws.0 {}
    }
}
