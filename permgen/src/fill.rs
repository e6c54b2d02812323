//! Permutations as rows of bytes.

use crate::span::Span;
use crate::step::Position;
use crate::{Error, Order};
use permgen_orders::check_rank;

pub fn fill<const N: usize>(
    order: impl Order,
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

/// Fills one or more rows from the unrolled loop.
fn one_by_one<const N: usize>(order: impl Order, first: u128, rows: &mut [[u8; N]]) {
    let span = Span { first, last: first + (rows.len() - 1) as u128 };
    let mut rows = rows.iter_mut();
    let items: [u8; N] = core::array::from_fn(|i| i as u8);
    order.run_array(items, span, &mut |p: &[u8; N], _: &Position| {
        rows.next().map(|row| *row = *p).is_none()
    });
}

#[cfg(feature = "simd")]
pub mod shuffles;
