//! Uniform draws of an arrangement's indices, for the families that need no rank for that.

use crate::engine::ranking::room_for;
use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;
use rand::distr::{Distribution, Uniform};
use rand::{Rng, RngExt, seq::index};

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
pub(crate) fn distinct(
    n: usize,
    end_of: impl Fn(usize) -> usize,
    rng: &mut impl Rng,
) -> Vec<usize> {
    // The last entry of each run counts down through that run's indices.
    let mut unused: Vec<usize> = (0..n).map(&end_of).collect();
    let mut indices = shuffled(n, rng);
    for index in indices.iter_mut().rev() {
        let end = &mut unused[end_of(*index) - 1];
        *end -= 1;
        *index = *end;
    }
    indices
}

/// About one shuffle in three is deranged.
pub(crate) fn derangement(n: usize, rng: &mut impl Rng) -> Vec<usize> {
    loop {
        let indices = shuffled(n, rng);
        if is_deranged(&indices) {
            return indices;
        }
    }
}

fn is_deranged(indices: &[usize]) -> bool {
    indices.iter().enumerate().all(|(position, &index)| position != index)
}

/// A shuffle, cut into groups, which are sorted within and among themselves.
pub(crate) fn grouping(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let mut indices = shuffled(n, rng);
    let mut groups: Vec<&mut [usize]> = indices.chunks_mut(k.max(1)).collect();
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable();
    groups.iter().flat_map(|group| group.iter().copied()).collect()
}

/// A partition of `k` things into at most `n` groups, by the method of Dixon and Wilf (1983).
///
/// Put the things into `u` urns at random, and forget the urns' names. That is uniform if `u` is
/// drawn with the weight `u^k / u!`, times the chance that a shuffle of `n - u` items is deranged.
pub(crate) fn set_partition(n: usize, k: usize, rng: &mut impl Rng) -> Vec<usize> {
    let n = n.min(k);
    if n == 0 {
        return Vec::new();
    }
    let growth = |urns: usize| power(1.0 + 1.0 / urns as f64, k) / (urns + 1) as f64;
    let urns = loop {
        let urns = by_growth(1..=n, growth, rng);
        if is_deranged(&shuffled(n - urns, rng)) {
            break urns;
        }
    };
    // Name the urns in the order in which they first appear.
    let (mut indices, mut labels, mut used) = (word(urns, k, rng), vec![None; urns], 0);
    for index in &mut indices {
        *index = *labels[*index].get_or_insert(used);
        used = used.max(*index + 1);
    }
    indices
}

/// A number of a range that is not empty, where `i + 1` is `growth(i)` times as likely as `i`.
///
/// Each number in turn replaces the one drawn so far, with its share of the weight so far. Only
/// ratios are kept, so the weights themselves may be far too large for a float.
pub(crate) fn by_growth(
    range: RangeInclusive<usize>,
    growth: impl Fn(usize) -> f64,
    rng: &mut impl Rng,
) -> usize {
    let (mut drawn, mut total_over_latest) = (*range.start(), 1.0);
    for number in *range.start()..*range.end() {
        total_over_latest = 1.0 + total_over_latest / growth(number);
        if rng.random_bool(1.0 / total_over_latest) {
            drawn = number + 1;
        }
    }
    drawn
}

/// `f64::powi`, which `core` lacks.
fn power(base: f64, exponent: usize) -> f64 {
    match exponent {
        0 => 1.0,
        _ if exponent % 2 == 0 => power(base * base, exponent / 2),
        _ => base * power(base, exponent - 1),
    }
}

/// `0..n`, in random order.
pub(crate) fn shuffled(n: usize, rng: &mut impl rand::Rng) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..n).collect();
    rand::seq::SliceRandom::shuffle(&mut indices[..], rng);
    indices
}
