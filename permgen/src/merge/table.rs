//! The user's states in one node, each with the value of all the prefixes that have reached it.

use super::budget::Budget;
use core::hash::{BuildHasher, Hash};
use foldhash::fast::FixedState;
use hashbrown::HashTable;
use permgen_orders::Error;

/// What is kept of some prefixes that have merged.
pub(crate) trait Combine {
    /// Makes this the value of `other`'s prefixes too. The result may not depend on which of the two
    /// came first.
    fn combine(&mut self, other: Self);
}

pub(crate) struct Table<A, V> {
    entries: HashTable<(A, V)>,
    hasher: FixedState,
}

impl<A, V> Table<A, V> {
    /// A table that is filled in the order of another should have a different `seed`, or its
    /// entries would crowd together while it is still small.
    pub(crate) fn new(seed: usize) -> Self {
        Self { entries: HashTable::new(), hasher: FixedState::with_seed(seed as u64) }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.entries.iter_mut().map(|(_, value)| value)
    }

    pub(crate) fn into_entries(
        self,
        budget: &mut Budget,
    ) -> impl Iterator<Item = (A, V)> + use<A, V> {
        budget.release_table(&self.entries);
        self.entries.into_iter()
    }
}

impl<A: Eq + Hash, V: Combine> Table<A, V> {
    #[inline(always)]
    pub(crate) fn add(&mut self, (state, value): (A, V), budget: &mut Budget) -> Result<(), Error> {
        let (hash, rehash) =
            (self.hasher.hash_one(&state), |(state, _): &(A, V)| self.hasher.hash_one(state));
        if let Some((_, kept)) = self.entries.find_mut(hash, |(other, _)| *other == state) {
            kept.combine(value);
            return Ok(());
        }
        if self.entries.len() == self.entries.capacity() {
            budget.grow_table(&mut self.entries, rehash)?;
        }
        self.entries.insert_unique(hash, (state, value), rehash);
        Ok(())
    }

    /// Adds `first` and all the `rest`. A run of equal states is combined before it is looked up,
    /// which saves nearly every lookup if the state is just the last item.
    #[inline(always)]
    pub(crate) fn add_runs(
        &mut self,
        first: (A, V),
        mut rest: impl Iterator<Item = (A, V)>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let mut next = Some(first);
        while let Some((state, mut value)) = next {
            next = loop {
                match rest.next() {
                    Some((same, other)) if same == state => value.combine(other),
                    different => break different,
                }
            };
            self.add((state, value), budget)?;
        }
        Ok(())
    }
}
