//! Which orderings count as extreme.
//!
//! With n pairs, n * dot - sum(x) * sum(y) is r times a factor that no ordering changes. So every
//! alternative is a pair of limits on the dot product, and all the methods share those limits.

use crate::dot::wide_dot;
use clap::ValueEnum;
use ethnum::I256;
use std::ops::Range;

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Alternative {
    /// r is at least the observed one
    Greater,
    /// r is at most the observed one
    Less,
    /// |r| is at least the observed one
    TwoSided,
}

impl Alternative {
    /// The dot products that are less extreme than the observed one. The range may be empty.
    pub(crate) fn ordinary(self, x: &[i64], y: &[i64]) -> Range<I256> {
        let own: I256 = wide_dot(x, y);
        match self {
            Self::Greater => I256::ZERO..own,
            Self::Less => own + 1..I256::MAX,
            Self::TwoSided => {
                // The whole numbers strictly between (centre - reach) / n and (centre + reach) / n.
                let n: I256 = I256::from(x.len() as u64);
                let (centre, reach): (I256, I256) = (sum(x) * sum(y), covariance(x, y).abs());
                (centre - reach).div_euclid(n) + 1..(centre + reach + n - 1).div_euclid(n)
            }
        }
    }
}

/// The covariance times n squared, which has the sign of r.
pub(crate) fn covariance(x: &[i64], y: &[i64]) -> I256 {
    I256::from(x.len() as u64) * wide_dot(x, y) - sum(x) * sum(y)
}

fn sum(row: &[i64]) -> I256 {
    row.iter().copied().map(I256::from).sum()
}
