//! Uniform draws of `k` of `n` places, for the ways to choose that have a direct one.

use crate::engine::ranking::{room_for, shuffled};
use alloc::vec::Vec;
use rand::distr::{Distribution, Uniform};
use rand::{Rng, seq::index};

pub fn partial(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    if k == n { shuffled(n, rng) } else { index::sample(rng, n, k).into_vec() }
}

pub fn subset(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut places = partial(n, k, rng);
    places.sort_unstable();
    places
}

pub fn word(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut places = room_for(k, 1);
    if let Ok(any) = Uniform::new(0, n) {
        places.extend(any.sample_iter(rng).take(k));
    }
    places
}

/// Moving each place of a multiset on by its index makes a subset, of `k - 1` more places.
pub fn multiset(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut places = room_for(k, 1);
    let spread = subset((n + k).saturating_sub(1), k, rng);
    places.extend(spread.into_iter().enumerate().map(|(index, place)| place - index));
    places
}

/// A shuffle, with equal items put back in the order given. `ends` has the end of each one's run.
pub fn distinct(ends: &[usize], rng: &mut impl Rng) -> Vec<usize> {
    let (mut places, mut unused) = (shuffled(ends.len(), rng), ends.to_vec());
    for place in places.iter_mut().rev() {
        // A run keeps its count in its last place.
        let end = &mut unused[ends[*place] - 1];
        *end -= 1;
        *place = *end;
    }
    places
}
