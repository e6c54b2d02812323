//! The merge of `min_total` and `max_total`, whose value is the best prefix that has reached a
//! state.
//!
//! A prefix is kept as one number, its *code*, whose digits in base `n` are its indices. So codes
//! compare as ranks do, which settles ties, and the winner's code spells its arrangement. No layer
//! need be kept to find the way back.
//!
//! A long prefix has too many digits for 64 bits. Before that happens, a [`Checkpoint`] lists the
//! codes of the layer in rising order, and each is replaced by its number in that list. That keeps
//! their order, and makes room for more digits.

use super::{Recurrence, budget::Budget, entries::Combine, layer::Layer};
use crate::engine::consumers::best::beats;
use alloc::{vec, vec::Vec};
use core::{mem, ops::Add};
use permgen_orders::Error;

/// A prefix and its cost, which is not a NaN. `MOST` says whether a greater cost is better.
pub(crate) struct Total<C, const MOST: bool> {
    pub cost: C,
    pub code: u64,
}

impl<C: PartialOrd, const MOST: bool> Combine for Total<C, MOST> {
    /// Of equal costs it keeps the first least, or the last greatest.
    #[inline(always)]
    fn combine(&mut self, other: &mut Self) {
        let (is_better, wins_tie) = match MOST {
            true => (other.cost > self.cost, other.code > self.code),
            false => (other.cost < self.cost, other.code < self.code),
        };
        if is_better | (wins_tie & (other.cost == self.cost)) {
            mem::swap(self, other);
        }
    }
}

/// The codes that the prefixes of one length had, in rising order.
struct Checkpoint {
    len: usize,
    codes: Vec<u64>,
}

/// The user's step, and what it takes to read the codes of one tree.
pub(crate) struct Totalling<F, const MOST: bool> {
    step: F,
    radix: u64,
    /// Every code of the latest layer is less than this.
    bound: u64,
    checkpoints: Vec<Checkpoint>,
}

impl<F, const MOST: bool> Totalling<F, MOST> {
    /// For `n` items.
    pub(crate) fn new(step: F, n: usize) -> Self {
        Self { step, radix: n as u64, bound: 1, checkpoints: Vec::new() }
    }

    /// The indices of the arrangement of `width` items that has this code.
    pub(crate) fn indices(&self, mut code: u64, width: usize) -> Vec<usize> {
        let (mut indices, mut checkpoints) =
            (vec![0; width], self.checkpoints.iter().rev().peekable());
        for position in (0..width).rev() {
            (indices[position], code) = ((code % self.radix) as usize, code / self.radix);
            if let Some(checkpoint) = checkpoints.next_if(|checkpoint| checkpoint.len == position) {
                code = checkpoint.codes[code as usize];
            }
        }
        indices
    }

    fn add_checkpoint<K, A, C>(
        &mut self,
        layer: &mut Layer<K, A, Total<C, MOST>>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let mut codes = Vec::new();
        budget.reserve_exact(&mut codes, layer.entry_count())?;
        layer.values_mut().for_each(|total| codes.push(total.code));
        sort(&mut codes);
        layer.values_mut().for_each(|total| total.code = number_of(total.code, &codes));
        self.bound = codes.len() as u64;
        budget.reserve(&mut self.checkpoints, 1)?;
        self.checkpoints.push(Checkpoint { len: layer.len, codes });
        Ok(())
    }
}

/// This and the next are not generic, so that a call site need not compile them.
fn sort(codes: &mut [u64]) {
    codes.sort_unstable();
}

fn number_of(code: u64, sorted: &[u64]) -> u64 {
    sorted.partition_point(|&other| other < code) as u64
}

impl<T, A, C, F, const MOST: bool> Recurrence<T, A> for Totalling<F, MOST>
where
    C: Clone + PartialOrd + Add<Output = C>,
    F: FnMut(&A, usize, &T) -> Option<(A, C)>,
{
    type Value = Total<C, MOST>;

    #[inline(always)]
    fn extend(
        &mut self,
        (state, total): &(A, Self::Value),
        position: usize,
        index: usize,
        item: &T,
    ) -> Option<(A, Self::Value)> {
        let (state, cost) = (self.step)(state, position, item)?;
        let (cost, code) = (total.cost.clone() + cost, total.code * self.radix + index as u64);
        // A sum that has become a NaN stays one, and can never win.
        beats::<MOST, false, C>(&cost, None).then_some((state, Total { cost, code }))
    }

    /// Makes sure that each code has room for one more digit.
    fn prepare<K>(
        &mut self,
        layer: &mut Layer<K, A, Self::Value>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        if self.bound.checked_mul(self.radix).is_none() {
            self.add_checkpoint(layer, budget)?;
        }
        self.bound = self.bound.checked_mul(self.radix).ok_or(Error::TooManyStates)?;
        Ok(())
    }
}
