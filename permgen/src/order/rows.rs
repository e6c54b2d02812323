//! Fills rows from the unrolled loop.

use crate::engine::run::Engine;
use crate::engine::span::Span;
use crate::engine::step::Position;

/// Fills one or more rows, whose ranks exist.
pub fn one_by_one<const N: usize>(order: impl Engine, first: u128, rows: &mut [[u8; N]]) {
    let span = Span { first, last: first + (rows.len() - 1) as u128 };
    let mut rows = rows.iter_mut();
    let items: [u8; N] = core::array::from_fn(|i| i as u8);
    order.run_array(items, span, &mut |p: &[u8; N], _: &Position| {
        rows.next().map(|row| *row = *p).is_none()
    });
}
