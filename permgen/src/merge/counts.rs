//! The merge of `distribution` and `probabilities`, whose value is how many prefixes have reached a state.

use super::entries::{Combine, Entries, Merging, Store, absorb_if_equal, hash_of};
use super::{budget::Budget, budget::probe, recurrence::Recurrence};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::{hash::Hash, mem, num::NonZeroU128};
use permgen_orders::Error;

/// `None` is a count that does not fit. That is no error yet, as a later step may rule it out.
#[derive(Clone, Copy)]
pub(crate) struct Count(Option<NonZeroU128>);

impl Count {
    pub(crate) fn get(self) -> Result<u128, Error> {
        self.0.map(NonZeroU128::get).ok_or(Error::Overflow)
    }
}

/// A number of prefixes, exact or rounded.
pub(crate) trait Amount: Combine + Copy {
    const ONE: Self;

    fn has_overflowed(self) -> bool;
}

impl Amount for Count {
    const ONE: Self = Self(Some(NonZeroU128::MIN));

    fn has_overflowed(self) -> bool {
        self.0.is_none()
    }
}

impl Combine for Count {
    #[inline(always)]
    fn combine(&mut self, other: &mut Self) {
        self.0 = self.0.zip(other.0).and_then(|(count, other)| count.checked_add(other.get()));
    }
}

/// The user's step, and the final states of the widths so far, each with its count.
pub(crate) struct Counting<A, V, F> {
    pub step: F,
    pub ends: Entries<A, V>,
}

impl<A: Eq + Hash, V: Amount, F> Merging<A> for Counting<A, V, F> {
    type Value = V;

    #[inline(always)]
    fn hash(&mut self, state: &A) -> u64 {
        hash_of(state)
    }

    #[inline(always)]
    fn absorb(&mut self, kept: &mut (A, V), other: &mut (A, V)) -> bool {
        absorb_if_equal(kept, other)
    }
}

impl<T, A: Eq + Hash, V: Amount, F: FnMut(&A, usize, &T) -> Option<A>> Recurrence<T, A>
    for Counting<A, V, F>
{
    #[inline(always)]
    fn extend(
        &mut self,
        (state, count): &(A, V),
        position: usize,
        _index: usize,
        item: &T,
    ) -> Option<(A, V)> {
        Some(((self.step)(state, position, item)?, *count))
    }

    fn finish(&mut self, _: usize, ends: Entries<A, V>, store: &mut Store) -> Result<(), Error> {
        let mut all: Entries<A, V> = mem::take(&mut self.ends);
        store.append(&mut all, ends)?;
        store.dedup(&mut all, self)?;
        self.ends = all;
        // Later widths could only add to a count that does not fit.
        match self.ends.iter().any(|(_, count)| count.has_overflowed()) {
            true => Err(Error::Overflow),
            false => Ok(()),
        }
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
