//! Fills rows from the unrolled loop.

use crate::engine::basics::items::whole;
use crate::engine::basics::span::Span;
use crate::engine::{remaining::Remaining, walk::Buffer};
use crate::order::walk::{Loops, OrderWalk};

/// Fills one or more rows, whose ranks exist.
pub(crate) fn one_by_one<const N: usize>(order: impl Loops, first: u128, rows: &mut [[u8; N]]) {
    let span = Span { first, last: first + (rows.len() - 1) as u128 };
    let mut rows = rows.iter_mut();
    let mut items: [u8; N] = core::array::from_fn(|i| i as u8);
    let mut remaining = Remaining::new(OrderWalk::<_, N>::new(order), &mut items, Some(span));
    remaining.fold(&mut items, &mut Buffer::default(), (), |(), p| {
        _ = rows.next().map(|row| *row = *whole(p))
    });
}
