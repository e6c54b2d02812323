//! `Order::fill`: consecutive permutations of `0..N`, as rows of bytes.
//!
//! This file checks the ranks. `plain` then copies each permutation from the usual loop, unless
//! `shuffles` can write them a vector at a time.

mod plain;
#[cfg(feature = "simd")]
pub(crate) mod shuffles;

use super::walk::Loops;
use permgen_orders::{Error, check_rank};
use plain::one_by_one;

pub(crate) fn fill<const N: usize>(
    order: impl Loops,
    first: u128,
    rows: &mut [[u8; N]],
) -> Result<(), Error> {
    const { assert!(N <= 256, "a row of bytes holds at most 256 items") };
    let Some(steps) = rows.len().checked_sub(1) else {
        // As in a slice, an empty range may start just past the end.
        return check_rank(N, first).or_else(|error| check_rank(N, first - 1).or(Err(error)));
    };
    check_rank(N, first)?;
    let last = first.checked_add(steps as u128).ok_or(Error::Overflow)?;
    check_rank(N, last)?;

    #[cfg(feature = "simd")]
    if shuffles::fill(fearless_simd::Level::new(), order, first, rows) {
        return Ok(());
    }
    one_by_one(order, first, rows);
    Ok(())
}
