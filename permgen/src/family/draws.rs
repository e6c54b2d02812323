//! Uniform draws of `k` of `n` indices, for the ways to choose that have a direct one.

use crate::engine::ranking::{room_for, shuffled};
use alloc::vec::Vec;
use rand::distr::{Distribution, Uniform};
use rand::{Rng, seq::index};

pub(crate) fn partial(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    if k == n { shuffled(n, rng) } else { index::sample(rng, n, k).into_vec() }
}

pub(crate) fn subset(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = partial(n, k, rng);
    indices.sort_unstable();
    indices
}

pub(crate) fn word(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = room_for(k, 1);
    if let Ok(any) = Uniform::new(0, n) {
        indices.extend(any.sample_iter(rng).take(k));
    }
    indices
}

/// Moving each index of a multiset on by its position makes a subset, of `k - 1` more indices.
pub(crate) fn multiset(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = room_for(k, 1);
    let spread = subset((n + k).saturating_sub(1), k, rng);
    indices.extend(spread.into_iter().enumerate().map(|(position, index)| index - position));
    indices
}

/// A shuffle, with equal items put back in the order given. `ends` has the end of each one's run.
pub(crate) fn distinct(ends: &[usize], rng: &mut impl Rng) -> Vec<usize> {
    let (mut indices, mut unused) = (shuffled(ends.len(), rng), ends.to_vec());
    for index in indices.iter_mut().rev() {
        // A run keeps its count in its last index.
        let end = &mut unused[ends[*index] - 1];
        *end -= 1;
        *index = *end;
    }
    indices
}
