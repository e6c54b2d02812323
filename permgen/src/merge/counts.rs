//! The merge of `distribution` and `probabilities`, whose value is how many prefixes have reached a state.

use super::entries::{Combine, Entries};
use super::{budget::Budget, budget::probe, recurrence::Recurrence};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::{marker::PhantomData, num::NonZeroU128};
use permgen_orders::Error;

/// `None` is a count that does not fit. That is no error yet, as a later step may rule it out.
#[derive(Clone, Copy)]
pub(crate) struct Count(Option<NonZeroU128>);

impl Count {
    pub(crate) const ONE: Self = Self(Some(NonZeroU128::MIN));

    pub(crate) fn get(self) -> Result<u128, Error> {
        self.0.map(NonZeroU128::get).ok_or(Error::Overflow)
    }
}

impl Combine for Count {
    #[inline(always)]
    fn combine(&mut self, other: &mut Self) {
        self.0 = self.0.zip(other.0).and_then(|(count, other)| count.checked_add(other.get()));
    }
}

/// The user's step, for counts of type `V`.
pub(crate) struct Counting<F, V>(pub F, pub PhantomData<V>);

impl<T, A, V: Combine + Copy, F: FnMut(&A, usize, &T) -> Option<A>> Recurrence<T, A>
    for Counting<F, V>
{
    type Value = V;

    #[inline(always)]
    fn extend(
        &mut self,
        (state, count): &(A, V),
        position: usize,
        _index: usize,
        item: &T,
    ) -> Option<(A, V)> {
        Some(((self.0)(state, position, item)?, *count))
    }
}

/// A map from each state to `finish` of its count.
pub(crate) fn into_map<A: Ord, V, W>(
    counts: Entries<A, V>,
    budget: &mut Budget,
    finish: impl Fn(V) -> Result<W, Error>,
) -> Result<BTreeMap<A, W>, Error> {
    // A map is built from a list of its entries, and so holds each twice on the way.
    budget.check::<[(A, W); 2]>(counts.len())?;
    let mut list: Vec<(A, W)> = Vec::new();
    budget.reserve_exact(&mut list, counts.len())?;
    for (state, count) in counts {
        list.push((state, finish(count)?));
    }
    // A `BTreeMap` aborts if an allocation fails, so first make sure that its nodes will fit. Each
    // holds eleven entries, and its header and pointers add less than eight bytes to each.
    probe(list.len().saturating_mul(size_of::<(A, W)>() + 8))?;
    Ok(BTreeMap::from_iter(list))
}
