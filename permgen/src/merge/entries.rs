//! The user's states in one node, each with the value of some prefixes that have reached it.
//!
//! The plain way would be a hash table for each node. But a layer has many nodes, and each lookup
//! would miss the cache. So a node is a list that new entries are appended to. Duplicates are merged
//! when the list is full, and when it is read, through one hash table that stays in the cache.

use super::budget::Budget;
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

/// Says which entries of a node can become one.
pub(crate) trait Merging<A> {
    type Value;

    /// A hash that is the same for any two states whose entries can.
    fn hash(&mut self, state: &A) -> u64;

    /// If one entry can stand for both, makes `kept` that entry and returns `true`.
    fn absorb(&mut self, kept: &mut (A, Self::Value), other: &mut (A, Self::Value)) -> bool;
}

/// A hash that is the same in every run, so that a merge is too.
#[inline(always)]
pub(crate) fn hash_of(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// The usual [`Merging::absorb`], which combines the values of equal states.
#[inline(always)]
pub(crate) fn absorb_if_equal<A: Eq, V: Combine>(kept: &mut (A, V), other: &mut (A, V)) -> bool {
    let is_equal: bool = kept.0 == other.0;
    if is_equal {
        kept.1.combine(&mut other.1);
    }
    is_equal
}

/// States with their values. Until [`Store::dedup`], a state may come more than once.
pub(crate) type Entries<A, V> = alloc::vec::Vec<(A, V)>;

/// Up to this many entries are quicker to compare in pairs than to hash.
const FEW: usize = 6;

/// What all the lists of one merge share.
pub(crate) struct Store {
    pub budget: Budget,
    /// For `dedup`: where in the list each state has been kept.
    kept: HashTable<u32>,
}

impl Store {
    /// A store that holds at most `limit` bytes.
    pub(crate) fn new(limit: usize) -> Self {
        Self { budget: Budget::new(limit), kept: HashTable::new() }
    }

    /// Frees the hash table.
    pub(crate) fn into_budget(mut self) -> Budget {
        self.budget.release_table(self.kept);
        self.budget
    }

    #[inline(always)]
    pub(crate) fn push<A, M: Merging<A>>(
        &mut self,
        entries: &mut Entries<A, M::Value>,
        entry: (A, M::Value),
        merging: &mut M,
    ) -> Result<(), Error> {
        if entries.len() == entries.capacity() {
            self.make_room(entries, merging)?;
        }
        entries.push(entry);
        Ok(())
    }

    /// Moves every entry of `from` to `entries`, and frees `from`.
    pub(crate) fn append<A, V>(
        &mut self,
        entries: &mut Entries<A, V>,
        mut from: Entries<A, V>,
    ) -> Result<(), Error> {
        if entries.capacity() < from.capacity() {
            mem::swap(entries, &mut from);
        }
        self.budget.reserve_exact(entries, from.len())?;
        entries.append(&mut from);
        self.budget.release(from);
        Ok(())
    }

    /// Removes the duplicates of a full list, and grows it unless that has freed a third of it.
    #[inline(never)]
    fn make_room<A, M: Merging<A>>(
        &mut self,
        entries: &mut Entries<A, M::Value>,
        merging: &mut M,
    ) -> Result<(), Error> {
        self.dedup(entries, merging)?;
        if entries.capacity() - entries.len() <= entries.len() / 2 {
            self.budget.reserve_exact(entries, entries.len().max(1))?;
        }
        Ok(())
    }

    /// Merges the entries that can be merged.
    #[inline(always)]
    pub(crate) fn dedup<A, M: Merging<A>>(
        &mut self,
        entries: &mut Entries<A, M::Value>,
        merging: &mut M,
    ) -> Result<(), Error> {
        if entries.len() > 1 {
            let len: usize = self.gather_in_front(entries, merging)?;
            entries.truncate(len);
        }
        Ok(())
    }

    /// Moves the entries that survive to the front, and returns how many they are.
    #[inline(never)]
    fn gather_in_front<A, M: Merging<A>>(
        &mut self,
        entries: &mut [(A, M::Value)],
        merging: &mut M,
    ) -> Result<usize, Error> {
        let (are_few, mut len): (bool, usize) = (entries.len() <= FEW, 0);
        if !are_few {
            self.budget.reset_table(&mut self.kept, entries.len())?;
        }
        for next in 0..entries.len() {
            let (earlier, later) = entries.split_at_mut(next);
            let entry: &mut (A, M::Value) = &mut later[0];
            if are_few {
                if earlier[..len].iter_mut().any(|kept| merging.absorb(kept, entry)) {
                    continue;
                }
            } else {
                let hash: u64 = merging.hash(&entry.0);
                let absorbs = |&kept: &u32| merging.absorb(&mut earlier[kept as usize], entry);
                match self.kept.entry(hash, absorbs, |_| unreachable!("the table has room")) {
                    Entry::Occupied(_) => continue,
                    // The budget allows fewer than 2^32 entries.
                    Entry::Vacant(slot) => _ = slot.insert(len as u32),
                }
            }
            if let Some(gap) = earlier.get_mut(len) {
                mem::swap(gap, entry);
            }
            len += 1;
        }
        Ok(len)
    }
}
