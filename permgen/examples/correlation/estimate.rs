//! A Monte Carlo estimate, from random orderings.

use crate::{Share, dot::wide_dot};
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus, seq::SliceRandom};
use rayon::prelude::*;

/// Each batch of draws has its own generator, so the threads do not affect the answer.
const BATCHES: usize = 100;

const MOST_DRAWS: usize = 1_000_000;

/// Long rows get fewer draws, so that no more values than this are shuffled.
const MOST_VALUES: usize = 200_000_000;

/// The observed ordering counts as one more draw, so that the estimate is never 0.
pub(crate) fn share(x: &[i64], y: &[i64], seed: u64) -> Share {
    let own = wide_dot(x, y);
    let draws = MOST_DRAWS.min(MOST_VALUES / y.len()) / BATCHES;
    let mut seeds = Xoshiro256PlusPlus::seed_from_u64(seed);
    let rngs: Vec<_> = (0..BATCHES).map(|_| Xoshiro256PlusPlus::from_rng(&mut seeds)).collect();
    let count_batch = |mut rng: Xoshiro256PlusPlus| {
        let (mut y, mut count) = (y.to_vec(), 0);
        for _ in 0..draws {
            y.shuffle(&mut rng);
            count += u128::from(wide_dot(x, &y) >= own);
        }
        count
    };
    let extreme: u128 = rngs.into_par_iter().map(count_batch).sum();
    Share { extreme: extreme + 1, all: (BATCHES * draws) as u128 + 1 }
}
