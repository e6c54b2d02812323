//! The statistic, for rows with no negative value.

use ethnum::I256;

/// The dot product, of rows for which `greatest` fits.
pub(crate) fn dot(x: &[i64], y: &[i64]) -> i128 {
    x.iter().zip(y).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
}

/// The dot product of any rows. It counts the carries apart, which is quicker than adding 256 bits.
pub(crate) fn wide_dot(x: &[i64], y: &[i64]) -> I256 {
    let (high, low): (u32, u128) = x.iter().zip(y).fold((0, 0), |(high, low), (&x, &y)| {
        let (low, carry) = low.overflowing_add((i128::from(x) * i128::from(y)) as u128);
        (high + u32::from(carry), low)
    });
    I256::from_words(high.into(), low as i128)
}

/// The greatest dot product of any ordering, if it fits. No partial sum exceeds it.
pub(crate) fn greatest(x: &[i64], y: &[i64]) -> Option<i128> {
    wide_dot(&sorted(x), &sorted(y)).try_into().ok()
}

pub(crate) fn sorted(row: &[i64]) -> Vec<i64> {
    let mut row = row.to_vec();
    row.sort_unstable();
    row
}
