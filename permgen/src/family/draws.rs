//! Uniform draws of an arrangement's indices, for the families that need no rank for that.

use super::distinct::gather::Runs;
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
    let mut indices = room_for(k);
    if let Ok(any) = Uniform::new(0, n) {
        indices.extend(any.sample_iter(rng).take(k));
    }
    indices
}

/// Moving each index of a multiset on by its position makes a subset, of `k - 1` more indices.
pub(crate) fn multiset(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = room_for(k);
    let spread = subset((n + k).saturating_sub(1), k, rng);
    indices.extend(spread.into_iter().enumerate().map(|(position, index)| index - position));
    indices
}

/// A shuffle, with equal items put back in the order given.
pub(crate) fn distinct(runs: &Runs, rng: &mut impl Rng) -> Vec<usize> {
    // The last entry of each run counts down through that run's indices.
    let mut unused: Vec<usize> = (0..runs.n()).map(|index| runs.end_of(index)).collect();
    let mut indices = shuffled(runs.n(), rng);
    for index in indices.iter_mut().rev() {
        let end = &mut unused[runs.end_of(*index) - 1];
        *end -= 1;
        *index = *end;
    }
    indices
}

/// About one shuffle in three is deranged.
pub(crate) fn derangement(n: usize, rng: &mut impl Rng) -> Vec<usize> {
    loop {
        let indices = shuffled(n, rng);
        if indices.iter().enumerate().all(|(position, &index)| position != index) {
            return indices;
        }
    }
}

/// A shuffle, cut into groups, which are sorted within and among themselves.
pub(crate) fn grouping(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = shuffled(n, rng);
    let mut groups: Vec<&mut [usize]> = indices.chunks_mut(k.max(1)).collect();
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable();
    groups.iter().flat_map(|group| group.iter().copied()).collect()
}
