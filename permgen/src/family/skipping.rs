//! The tail of a family that places all the items, but skips some of their orders.

use super::five::SORTED;
use crate::engine::basics::items::whole_mut;
use crate::engine::inner_loop::Tail;
use crate::engine::kernels::unrolled::{ROW, ROWS};
use core::{hint::black_box, marker::PhantomData, ops::RangeInclusive};

/// A family that has tables of rows.
pub trait Skips {
    /// Its longest arrangement that has one.
    const WIDEST: usize;
}

/// The orders of the last five items in dictionary order, but for some. It leaves the items where
/// they are.
pub struct Rows<R> {
    skipped: u128,
    family: PhantomData<R>,
}

impl<R> Rows<R> {
    /// `skipped` has a bit for each row that is left out.
    #[inline(always)]
    pub fn without(skipped: u128) -> Self {
        Self { skipped, family: PhantomData }
    }
}

impl<T: Clone, R: Skips> Tail<T> for Rows<R> {
    const WIDTHS: RangeInclusive<usize> = ROW..=R::WIDEST;
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (items, start) = (whole_mut::<T, WIDTH>(items), WIDTH - ROW);
        let mut p = items.clone();
        let (prefix, pool) = items.split_at_mut(start);

        // If LLVM knew its length, it would make five copies of the loop below.
        let table = black_box(&SORTED[..]);

        // The first row has a copy of the body to itself, whose work on the prefix is reused.
        let mut left = !self.skipped;
        let first = &SORTED[left.trailing_zeros() as usize];
        (0..ROW).for_each(|i| p[start + i] = pool[first[i] as usize].clone());
        if body(&p) {
            return true;
        }
        (0..ROW).for_each(|i| pool[first[i] as usize] = p[start + i].clone());
        left &= left - 1;

        for rows in table.chunks_exact(ROWS / ROW) {
            let slowest = rows[0][0] as usize;
            p[start] = pool[slowest].clone();
            let mut bits = left as u32;
            while let Some(row) = rows.get(bits.trailing_zeros() as usize) {
                (1..ROW).for_each(|i| p[start + i] = pool[row[i] as usize].clone());
                if body(&p) {
                    return true;
                }
                (1..ROW).for_each(|i| pool[row[i] as usize] = p[start + i].clone());
                bits &= bits - 1;
            }
            pool[slowest] = p[start].clone();
            left >>= rows.len();
        }
        (0..start).for_each(|place| prefix[place] = p[place].clone());
        false
    }
}
