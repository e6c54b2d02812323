//! Random draws are uniform.

use crate::common::*;
use itertools::Itertools;
use permgen::*;
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};

fn assert_uniform(mut draw: impl FnMut(&mut [usize], &mut Xoshiro256PlusPlus)) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1964);
    let draws = (0..24 * 500).map(|_| {
        let mut items = array::<4>();
        draw(&mut items, &mut rng);
        items
    });
    let counts = draws.counts();
    let chi_square: f64 =
        counts.values().map(|&count| (count as f64 - 500.0).powi(2) / 500.0).sum();
    // The 99.9th percentile for 23 degrees of freedom.
    assert!(counts.len() == 24 && chi_square < 49.73, "{chi_square}");
}

#[test]
fn shuffle_is_uniform() {
    assert_uniform(shuffle);
}

#[test]
fn draws_by_rank_are_uniform() {
    for algo in algos() {
        assert_uniform(|items, rng| {
            let rank = algo.random(items, rng).unwrap();
            assert_eq!(algo.rank(items), Ok(rank));
        });
    }
}

#[test]
fn short_and_long_slices() {
    let rng = &mut Xoshiro256PlusPlus::seed_from_u64(1);
    for n in [0, 1, 1000] {
        let mut items = identity(n);
        shuffle(&mut items, rng);
        assert_eq!(items == identity(n), n < 2);
        assert!(items.into_iter().sorted().eq(0..n));
    }
    assert!(Level.random(&mut identity(34), rng).unwrap() > u64::MAX.into());
    assert_eq!(Level.random(&mut identity(35), rng), Err(Error::Overflow));
}
