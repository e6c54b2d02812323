//! The user's states in one node, each with the value of some prefixes that have reached it.
//!
//! The plain way would be a hash table for each node. But a layer has many nodes, and each lookup
//! would wait for memory. So a node is a list that new entries are just appended to. Entries that
//! have equal states are combined when the list is full, and when it is read, through one hash table
//! that stays in the cache.

use super::budget::Budget;
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};
use core::mem;
use foldhash::fast::FixedState;
use hashbrown::{HashTable, hash_table::Entry};
use permgen_orders::Error;

/// What is kept of some prefixes that have merged.
pub(crate) trait Combine {
    /// Makes this the value of `other`'s prefixes too, and may leave anything in `other`. The result
    /// must not depend on which of the two came first.
    fn combine(&mut self, other: &mut Self);
}

/// States with their values. Until [`Store::dedup`], a state may come more than once.
pub(crate) type Entries<A, V> = Vec<(A, V)>;

/// What all the lists of one merge share.
#[derive(Default)]
pub(crate) struct Store {
    pub budget: Budget,
    /// For `dedup`: where in the list each state has been kept.
    kept: HashTable<u32>,
}

impl Store {
    /// Frees the hash table.
    pub(crate) fn into_budget(mut self) -> Budget {
        self.budget.release_table(self.kept);
        self.budget
    }

    #[inline(always)]
    pub(crate) fn add<A: Eq + Hash, V: Combine>(
        &mut self,
        entries: &mut Entries<A, V>,
        entry: (A, V),
    ) -> Result<(), Error> {
        if entries.len() == entries.capacity() {
            self.make_room(entries)?;
        }
        entries.push(entry);
        Ok(())
    }

    /// Adds `first` and all the `rest`. Neighbours that have equal states are combined before they
    /// are added. In a tour, the new state is the city just chosen, so all of them become one.
    #[inline(always)]
    pub(crate) fn add_runs<A: Eq + Hash, V: Combine>(
        &mut self,
        entries: &mut Entries<A, V>,
        first: (A, V),
        mut rest: impl Iterator<Item = (A, V)>,
    ) -> Result<(), Error> {
        let mut next = Some(first);
        while let Some((state, mut value)) = next {
            next = loop {
                match rest.next() {
                    Some((same, mut other)) if same == state => value.combine(&mut other),
                    different => break different,
                }
            };
            self.add(entries, (state, value))?;
        }
        Ok(())
    }

    /// Moves every entry of `from` to `entries`, and frees it.
    pub(crate) fn add_all<A: Eq + Hash, V: Combine>(
        &mut self,
        entries: &mut Entries<A, V>,
        mut from: Entries<A, V>,
    ) -> Result<(), Error> {
        self.budget.reserve_exact(entries, from.len())?;
        entries.append(&mut from);
        self.budget.release(from);
        Ok(())
    }

    /// Removes the duplicates of a full list, and grows it unless that has freed a third of it.
    #[inline(never)]
    fn make_room<A: Eq + Hash, V: Combine>(
        &mut self,
        entries: &mut Entries<A, V>,
    ) -> Result<(), Error> {
        self.dedup(entries)?;
        if entries.capacity() - entries.len() <= entries.len() / 2 {
            self.budget.reserve_exact(entries, entries.len().max(1))?;
        }
        Ok(())
    }

    /// Combines the entries that have equal states, and so leaves one for each.
    #[inline(never)]
    pub(crate) fn dedup<A: Eq + Hash, V: Combine>(
        &mut self,
        entries: &mut Entries<A, V>,
    ) -> Result<(), Error> {
        if entries.len() < 2 {
            return Ok(());
        }
        self.budget.reset_table(&mut self.kept, entries.len())?;
        let (hasher, mut len) = (FixedState::default(), 0);
        for next in 0..entries.len() {
            let (earlier, later) = entries.split_at_mut(next);
            let (state, value) = &mut later[0];
            let is_same = |&kept: &u32| earlier[kept as usize].0 == *state;
            match self
                .kept
                .entry(hasher.hash_one(&*state), is_same, |_| unreachable!("it has room"))
            {
                Entry::Occupied(kept) => earlier[*kept.get() as usize].1.combine(value),
                Entry::Vacant(slot) => {
                    // The budget allows fewer than 2^32 entries.
                    slot.insert(len as u32);
                    if let Some(gap) = earlier.get_mut(len) {
                        mem::swap(gap, &mut later[0]);
                    }
                    len += 1;
                }
            }
        }
        entries.truncate(len);
        Ok(())
    }
}
