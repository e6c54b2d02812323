//! Fills rows from the unrolled loop.

use crate::engine::course::Permuting;
use crate::engine::places::whole;
use crate::engine::run::Engine;
use crate::engine::span::Span;
use crate::engine::walker::Walker;

/// Fills one or more rows, whose ranks exist.
pub fn one_by_one<const N: usize>(order: impl Engine, first: u128, rows: &mut [[u8; N]]) {
    let span = Span { first, last: first + (rows.len() - 1) as u128 };
    let mut rows = rows.iter_mut();
    let mut items: [u8; N] = core::array::from_fn(|i| i as u8);
    let mut walker = Walker::<_, _, N>::new(Permuting(order), &mut items, Some(span));
    walker.until(&mut items, |p, _| rows.next().map(|row| *row = *whole(p)).is_none());
}
