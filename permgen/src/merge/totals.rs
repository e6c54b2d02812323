//! The merge of `min_total` and `max_total`, whose value is the best prefix that has reached a
//! state.

use super::digits::Digits;
use super::entries::{Combine, Entries, Merging, Store, absorb_if_equal, hash_of};
use super::{budget::Budget, layer::Layer, recurrence::Recurrence};
use crate::engine::consumers::best::beats;
use crate::tree::rule::Rule;
use alloc::vec::Vec;
use core::{hash::Hash, mem, ops::Add};
use permgen_orders::Error;

/// A prefix and its cost, which is not a NaN. `MOST` says whether a greater cost is better.
pub(crate) struct Total<C, const MOST: bool> {
    pub cost: C,
    pub digits: u64,
}

impl<C: Clone + PartialOrd + Default + Add<Output = C>, const MOST: bool> Total<C, MOST> {
    /// The total of the empty prefix.
    pub(crate) fn zero() -> Self {
        Self { cost: C::default(), digits: 0 }
    }

    /// The total after a step to `index` that has this cost. A sum that has become a NaN stays one
    /// and can never win, so that gives `None`.
    #[inline(always)]
    pub(super) fn after(&self, cost: C, index: usize, digits: &Digits) -> Option<Self> {
        let (cost, digits): (C, u64) =
            (self.cost.clone() + cost, digits.append(self.digits, index));
        beats::<MOST, false, C>(&cost, None).then_some(Self { cost, digits })
    }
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

/// [`Digits::make_room`], for a layer of totals.
pub(super) fn make_room_for_a_digit<K, A, C, const MOST: bool>(
    digits: &mut Digits,
    layer: &mut Layer<K, A, Total<C, MOST>>,
    budget: &mut Budget,
) -> Result<(), Error> {
    digits.make_room(layer.len, budget, &mut |visit| {
        layer.values_mut().for_each(|total| visit(&mut total.digits));
    })
}

/// The user's step, and the best arrangement of the widths so far.
pub(crate) struct Totalling<'a, C, F, const MOST: bool> {
    step: F,
    digits: Digits,
    best: &'a mut Option<(C, Vec<usize>)>,
}

impl<'a, C, F, const MOST: bool> Totalling<'a, C, F, MOST> {
    /// For one merge of `n` items.
    pub(crate) fn new(step: F, n: usize, best: &'a mut Option<(C, Vec<usize>)>) -> Self {
        Self { step, digits: Digits::new(n), best }
    }
}

impl<A: Eq + Hash, C: PartialOrd, F, const MOST: bool> Merging<A> for Totalling<'_, C, F, MOST> {
    type Value = Total<C, MOST>;

    #[inline(always)]
    fn hash(&mut self, state: &A) -> u64 {
        hash_of(state)
    }

    #[inline(always)]
    fn absorb(&mut self, kept: &mut (A, Self::Value), other: &mut (A, Self::Value)) -> bool {
        absorb_if_equal(kept, other)
    }
}

impl<T, A: Eq + Hash, C, F, const MOST: bool> Recurrence<T, A> for Totalling<'_, C, F, MOST>
where
    C: Clone + PartialOrd + Default + Add<Output = C>,
    F: FnMut(&A, usize, &T) -> Option<(A, C)>,
{
    fn prepare<R: Rule>(
        &mut self,
        _rule: &R,
        layer: &mut Layer<R::State, A, Self::Value>,
        store: &mut Store,
    ) -> Result<(), Error> {
        make_room_for_a_digit(&mut self.digits, layer, &mut store.budget)
    }

    #[inline(always)]
    fn extend(
        &mut self,
        (state, total): &(A, Self::Value),
        position: usize,
        index: usize,
        item: &T,
    ) -> Option<(A, Self::Value)> {
        let (state, cost) = (self.step)(state, position, item)?;
        Some((state, total.after(cost, index, &self.digits)?))
    }

    fn finish(
        &mut self,
        width: usize,
        mut ends: Entries<A, Self::Value>,
        store: &mut Store,
    ) -> Result<(), Error> {
        if let Some((_, mut winner)) = ends.pop() {
            ends.iter_mut().for_each(|(_, total)| winner.combine(total));
            if beats::<MOST, MOST, C>(&winner.cost, self.best.as_ref().map(|(cost, _)| cost)) {
                *self.best = Some((winner.cost, self.digits.indices(winner.digits, width)));
            }
        }
        store.budget.release(ends);
        Ok(())
    }
}
