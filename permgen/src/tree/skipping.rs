//! The inner loop of a family that arranges all the items, but skips some permutations.
//!
//! A table has a row for each of the 120 permutations of the last five positions. The family gives
//! a mask with a bit for each row that it rules out: `Derangements` those that leave an item at home,
//! and `Distinct` those that reorder equal items. The loop visits the other rows.

use super::five::SORTED;
use crate::engine::basics::items::whole_mut;
use crate::engine::inner_loop::InnerLoop;
use crate::engine::kernels::unrolled::{FIVE, PERMUTATIONS_OF_FIVE};
use core::{hint::black_box, marker::PhantomData, ops::RangeInclusive};

/// A family whose last five positions can run by [`SkippingLoop`].
pub trait Skips {
    /// The longest arrangement for which the loop is compiled.
    const WIDEST: usize;
}

/// Visits the permutations of the last five items in dictionary order, and skips some. It leaves the
/// items where they are.
pub(crate) struct SkippingLoop<R> {
    skipped: u128,
    family: PhantomData<R>,
}

impl<R> SkippingLoop<R> {
    /// `skipped` has a bit for each row that is left out.
    #[inline(always)]
    pub(crate) fn without(skipped: u128) -> Self {
        Self { skipped, family: PhantomData }
    }
}

impl<T: Clone, R: Skips> InnerLoop<T> for SkippingLoop<R> {
    const WIDTHS: RangeInclusive<usize> = FIVE..=R::WIDEST;
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (items, start) = (whole_mut::<T, WIDTH>(items), WIDTH - FIVE);
        let mut p = items.clone();
        let (prefix, pool) = items.split_at_mut(start);

        // Hide the table's length, or LLVM would unroll the loop below into five copies.
        let table = black_box(&SORTED[..]);

        // The first row is peeled, so that LLVM can reuse the closure's work on the prefix.
        let mut remaining = !self.skipped;
        let first = &SORTED[remaining.trailing_zeros() as usize];
        (0..FIVE).for_each(|i| p[start + i] = pool[first[i] as usize].clone());
        if closure(&p) {
            return true;
        }
        (0..FIVE).for_each(|i| pool[first[i] as usize] = p[start + i].clone());
        remaining &= remaining - 1;

        for rows in table.chunks_exact(PERMUTATIONS_OF_FIVE / FIVE) {
            let slowest = rows[0][0] as usize;
            p[start] = pool[slowest].clone();
            let mut bits = remaining as u32;
            while let Some(row) = rows.get(bits.trailing_zeros() as usize) {
                (1..FIVE).for_each(|i| p[start + i] = pool[row[i] as usize].clone());
                if closure(&p) {
                    return true;
                }
                (1..FIVE).for_each(|i| pool[row[i] as usize] = p[start + i].clone());
                bits &= bits - 1;
            }
            pool[slowest] = p[start].clone();
            remaining >>= rows.len();
        }
        (0..start).for_each(|position| prefix[position] = p[position].clone());
        false
    }
}
