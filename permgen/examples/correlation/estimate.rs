//! A Monte Carlo estimate, from random orderings.

use crate::{Share, dot::wide_dot};
use ethnum::I256;
use permgen::*;
use std::ops::Range;

const MOST_DRAWS: usize = 1_000_000;

/// Long rows get fewer draws, so that no more values than this are shuffled.
const MOST_VALUES: usize = 200_000_000;

/// The observed ordering counts as one more draw, so that the estimate is never 0.
pub(crate) fn share(
    x: &[i64],
    y: &[i64],
    ordinary: &Range<I256>,
    seed: u64,
) -> Result<Share, Error> {
    let draws: usize = MOST_DRAWS.min(MOST_VALUES / y.len());
    let orderings: Arrangements<i64, _> =
        y.iter().copied().arrangements(Heap).draws(draws, seed)?;
    let count = |n: &mut u128, y: &[i64]| *n += u128::from(!ordinary.contains(&wide_dot(x, y)));
    let extreme: u128 = orderings.par().fold(|| 0, count, |a, b| a + b);
    Ok(Share { extreme: extreme + 1, all: draws as u128 + 1 })
}
