//! The statistic, for rows with no negative value.

/// The dot product, of rows for which `greatest` fits.
pub(crate) fn dot(x: &[i64], y: &[i64]) -> i128 {
    x.iter().zip(y).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
}

/// The dot product of any rows, as its bits above the lowest 128 and then those 128.
pub(crate) fn wide_dot(x: &[i64], y: &[i64]) -> (u32, u128) {
    x.iter().zip(y).fold((0, 0), |(high, low), (&x, &y)| {
        let (low, carry) = low.overflowing_add((i128::from(x) * i128::from(y)) as u128);
        (high + u32::from(carry), low)
    })
}

/// The greatest dot product of any ordering, if it fits. No partial sum exceeds it.
pub(crate) fn greatest(x: &[i64], y: &[i64]) -> Option<i128> {
    let (high, low) = wide_dot(&sorted(x), &sorted(y));
    low.try_into().ok().filter(|_| high == 0)
}

pub(crate) fn sorted(row: &[i64]) -> Vec<i64> {
    let mut row = row.to_vec();
    row.sort_unstable();
    row
}
