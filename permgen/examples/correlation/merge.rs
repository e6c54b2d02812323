//! The exact share, by merging prefixes that have used the same values and reached the same sum.

use crate::Share;
use crate::dot::{dot, greatest, sorted};
use ethnum::I256;
use permgen::*;
use std::ops::Range;

/// A merge that cannot have more states than this is run to its end, which takes a few seconds.
const MOST_STATES: f64 = 6e7;

/// Any other merge may still have few states, so it is tried for this many steps.
const MOST_STEPS: u64 = 5_000_000;

/// The share of the distinct orderings, unless that takes too long or their number does not fit.
pub(crate) fn share(x: &[i64], y: &[i64], ordinary: &Range<I256>) -> Option<Share> {
    let greatest = greatest(x, y)?;
    // Either row may be the one that moves. Sorted weights keep the partial sums close together.
    let (x, y) = (sorted(x), sorted(y));
    let (weights, items) = if choices(&y) <= choices(&x) { (x, y) } else { (y, x) };

    let reversed: Vec<i64> = items.iter().rev().copied().collect();
    let range = (greatest - dot(&weights, &reversed)) as f64;
    let most_sums = range / unit(&weights) / unit(&items) + 1.0;
    let budget = if choices(&items) * most_sums <= MOST_STATES { u64::MAX } else { MOST_STEPS };

    let orderings = items.arrangements(Distinct);
    let all = orderings.count().ok()?;
    let mut steps: u64 = 0;
    let step = |&sum: &i128, position: usize, &item: &i64| {
        steps += 1;
        (steps <= budget).then(|| sum + i128::from(weights[position]) * i128::from(item))
    };
    let sums = orderings.distribution(0, step).ok()?;
    // The counts add up to at most `all`, which fits, so their sum cannot wrap.
    let extreme: u128 =
        sums.iter().filter(|&(&sum, _)| !ordinary.contains(&I256::new(sum))).map(|(_, n)| n).sum();
    (steps <= budget).then_some(Share { extreme, all })
}

/// How many different sets of values a prefix can have used, for a sorted row.
fn choices(row: &[i64]) -> f64 {
    row.chunk_by(i64::eq).map(|ties| ties.len() as f64 + 1.0).product()
}

/// The greatest common divisor of the row, or 1 if it is all zeros.
fn unit(row: &[i64]) -> f64 {
    fn gcd(a: i64, b: i64) -> i64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    row.iter().copied().fold(0, gcd).max(1) as f64
}
