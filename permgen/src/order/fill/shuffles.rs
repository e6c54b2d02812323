//! Fills rows by byte shuffles.
//!
//! In an order with a fixed block, every block rearranges its first row as the first block
//! rearranges `0..N`. So the bytes of the first block are the shuffle's indices, whatever the
//! length of a row, and each vector of output takes one load, one shuffle and one store.

use super::plain::one_by_one;
use crate::engine::kernels::drive::unrank;
use crate::order::walk::Loops;
use core::array;
use fearless_simd::{Level, Simd, SimdBase, dispatch, u8x16};
use permgen_orders::{Direction, Shape};

/// The positions in a block, and its rows.
const BLOCK: usize = 5;
const ROWS: usize = 120;

/// Fills rows whose ranks exist, or returns `false` if shuffles cannot, or would not pay.
pub fn fill<const N: usize>(
    level: Level,
    order: impl Loops,
    first: u128,
    rows: &mut [[u8; N]],
) -> bool {
    let suits = matches!(order.shape(), Shape::Fixed(_)) && N <= 16 && rows.len() >= ROWS;
    if suits {
        let mut pattern = [[0; N]; ROWS];
        one_by_one(order, 0, &mut pattern);
        dispatch!(level, simd => blocks(simd, order, first, &pattern, rows.as_flattened_mut()));
    }
    suits
}

#[inline(always)]
fn blocks<S: Simd, const N: usize>(
    simd: S,
    order: impl Loops,
    first: u128,
    pattern: &[[u8; N]; ROWS],
    out: &mut [u8],
) {
    let skipped = (first % ROWS as u128) as usize;
    let start = first - skipped as u128;
    let mut counter = order.start(N, start);
    let mut row: [u8; 16] = array::from_fn(|i| i as u8);
    unrank(order, &mut row[..N], start, Direction::Forward);
    let last = u8x16::from_fn(simd, |i| pattern[ROWS - 1].get(i).copied().unwrap_or(0));
    let pattern = pattern.as_flattened();

    let (head, rest) = out.split_at_mut((ROWS - skipped) * N);
    shuffle(simd, row, &pattern[skipped * N..], head);
    for block in rest.chunks_mut(ROWS * N) {
        row = *u8x16::load_array(simd, row).swizzle_dyn_within_blocks(last);
        order.step(N, &mut counter, BLOCK - 1, |i, j| row.swap(i, j));
        // The second call lets the first be compiled for a constant length.
        if block.len() == ROWS * N {
            shuffle(simd, row, pattern, block);
        } else {
            shuffle(simd, row, &pattern[..block.len()], block);
        }
    }
}

/// Sets `out[i]` to `row[indices[i]]`.
#[inline(always)]
fn shuffle<S: Simd>(simd: S, row: [u8; 16], indices: &[u8], out: &mut [u8]) {
    let width = S::u8s::LEN;
    let Some(last) = indices.len().checked_sub(width) else {
        return out.iter_mut().zip(indices).for_each(|(byte, &i)| *byte = row[usize::from(i)]);
    };
    let table = S::u8s::block_splat(u8x16::load_array(simd, row));
    // Stores that cross a cache line cost double, so all but the two at the ends are aligned.
    let aligned = out.as_ptr().addr().wrapping_neg() % width;
    write(simd, table, &indices[..width], &mut out[..width]);
    for (indices, out) in
        indices[aligned..].chunks_exact(width).zip(out[aligned..].chunks_exact_mut(width))
    {
        write(simd, table, indices, out);
    }
    write(simd, table, &indices[last..], &mut out[last..]);
}

#[inline(always)]
fn write<S: Simd>(simd: S, table: S::u8s, indices: &[u8], out: &mut [u8]) {
    table.swizzle_dyn_within_blocks(S::u8s::from_slice(simd, indices)).store_slice(out);
}
