//! Shares of a run, for threads or machines.

use crate::engine::basics::span::Span;
use core::ops::Range;
use permgen_orders::{Error, factorial};

/// Cuts the `n!` ranks into `shards` ranges, and returns number `index`, counting from 0.
///
/// The ranges follow one another, hold every rank once, and differ in length by at most one. If
/// there are more shards than ranks, the last ones are empty. The cost is one division.
///
/// ```
/// use permgen::*;
///
/// assert_eq!([0, 1, 2, 3].map(|i| shard(3, i, 4).unwrap()), [0..2, 2..4, 4..5, 5..6]);
/// ```
///
/// # Errors
///
/// [`Error::NoSuchShard`] unless `index < shards`, and [`Error::Overflow`] past 34 items.
pub fn shard(n: usize, index: usize, shards: usize) -> Result<Range<u128>, Error> {
    if index >= shards {
        return Err(Error::NoSuchShard { index, shards });
    }
    let count = factorial(n).ok_or(Error::Overflow)?;
    let span = Span::all(n).shard(index as u128, shards as u128);
    Ok(span.map_or(count..count, |span| span.first..span.last + 1))
}
