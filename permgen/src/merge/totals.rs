//! The merge of `min_total` and `max_total`, whose value is the best prefix that has reached a
//! state.
//!
//! A prefix is kept as one number, its *digits*: its indices, read in base `n`. Such numbers compare
//! as ranks do, which settles ties, and the winner's digits spell its arrangement. So the way back
//! to the root needs no earlier layer.
//!
//! A long prefix has too many digits for 64 bits. Before that happens, a [`Checkpoint`] lists the
//! layer's numbers in rising order, and each is replaced by its position in that list. That keeps
//! their order, and makes room for more digits. The checkpoints are kept to the end.

use super::{budget::Budget, entries::Combine, layer::Layer, recurrence::Recurrence};
use crate::engine::consumers::best::beats;
use alloc::{vec, vec::Vec};
use core::{mem, ops::Add};
use permgen_orders::Error;

/// A prefix and its cost, which is not a NaN. `MOST` says whether a greater cost is better.
pub(crate) struct Total<C, const MOST: bool> {
    pub cost: C,
    pub digits: u64,
}

impl<C: PartialOrd, const MOST: bool> Combine for Total<C, MOST> {
    /// Of equal costs it keeps the first least, or the last greatest.
    #[inline(always)]
    fn combine(&mut self, other: &mut Self) {
        let (is_better, wins_tie) = match MOST {
            true => (other.cost > self.cost, other.digits > self.digits),
            false => (other.cost < self.cost, other.digits < self.digits),
        };
        if is_better | (wins_tie & (other.cost == self.cost)) {
            mem::swap(self, other);
        }
    }
}

/// The digits that each prefix of one length had, in rising order.
struct Checkpoint {
    len: usize,
    sorted: Vec<u64>,
}

/// The user's step, and what it takes to read the digits of one tree.
pub(crate) struct Totalling<F, const MOST: bool> {
    step: F,
    radix: u64,
    /// The digits of every prefix in the latest layer make a number less than this.
    bound: u64,
    checkpoints: Vec<Checkpoint>,
}

impl<F, const MOST: bool> Totalling<F, MOST> {
    /// For `n` items.
    pub(crate) fn new(step: F, n: usize) -> Self {
        Self { step, radix: n as u64, bound: 1, checkpoints: Vec::new() }
    }

    /// The indices of the arrangement of `width` items that has these digits.
    pub(crate) fn indices(&self, mut digits: u64, width: usize) -> Vec<usize> {
        let (mut indices, mut checkpoints) =
            (vec![0; width], self.checkpoints.iter().rev().peekable());
        for position in (0..width).rev() {
            (indices[position], digits) = ((digits % self.radix) as usize, digits / self.radix);
            if let Some(checkpoint) = checkpoints.next_if(|checkpoint| checkpoint.len == position) {
                digits = checkpoint.sorted[digits as usize];
            }
        }
        indices
    }

    fn add_checkpoint<K, A, C>(
        &mut self,
        layer: &mut Layer<K, A, Total<C, MOST>>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let mut sorted = Vec::new();
        budget.reserve_exact(&mut sorted, layer.entry_count())?;
        layer.values_mut().for_each(|total| sorted.push(total.digits));
        sort(&mut sorted);
        layer.values_mut().for_each(|total| total.digits = position_in(total.digits, &sorted));
        self.bound = sorted.len() as u64;
        budget.reserve(&mut self.checkpoints, 1)?;
        self.checkpoints.push(Checkpoint { len: layer.len, sorted });
        Ok(())
    }
}

/// Not generic, so that it is compiled once here and not at each call site.
fn sort(numbers: &mut [u64]) {
    numbers.sort_unstable();
}

fn position_in(digits: u64, sorted: &[u64]) -> u64 {
    sorted.partition_point(|&other| other < digits) as u64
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
        let (cost, digits) = (total.cost.clone() + cost, total.digits * self.radix + index as u64);
        // A sum that has become a NaN stays one, and can never win.
        beats::<MOST, false, C>(&cost, None).then_some((state, Total { cost, digits }))
    }

    /// Makes sure that each prefix has room for one more digit.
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
