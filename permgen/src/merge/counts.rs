//! The merge of `distribution`, whose value is how many prefixes have reached a state.

use super::entries::{Combine, Entries, Store};
use super::{budget::Budget, recurrence::Recurrence};
use alloc::collections::BTreeMap;
use core::{hash::Hash, num::NonZeroU128};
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

/// The user's step.
pub(crate) struct Counting<F>(pub F);

impl<T, A, F: FnMut(&A, usize, &T) -> Option<A>> Recurrence<T, A> for Counting<F> {
    type Value = Count;

    #[inline(always)]
    fn extend(
        &mut self,
        (state, count): &(A, Count),
        position: usize,
        _index: usize,
        item: &T,
    ) -> Option<(A, Count)> {
        Some(((self.0)(state, position, item)?, *count))
    }
}

/// Adds the final counts of one size to those of the earlier sizes.
pub(crate) fn add_counts<A: Eq + Hash>(
    all: &mut Entries<A, Count>,
    counts: Entries<A, Count>,
    store: &mut Store,
) -> Result<(), Error> {
    if all.is_empty() {
        *all = counts;
    } else {
        store.add_all(all, counts)?;
        store.dedup(all)?;
    }
    // Later sizes could only add to a count that does not fit.
    all.iter().try_for_each(|(_, count)| count.get().map(drop))
}

/// The final counts, in the order of their states.
pub(crate) fn into_map<A: Ord>(
    counts: Entries<A, Count>,
    budget: &Budget,
) -> Result<BTreeMap<A, u128>, Error> {
    // A map is built from a sorted list of its entries, and so holds each twice on the way.
    budget.check::<[(A, u128); 2]>(counts.len())?;
    counts.into_iter().map(|(state, count)| Ok((state, count.get()?))).collect()
}
