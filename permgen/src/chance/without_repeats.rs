//! The two ways in which `sample` avoids repeats: it remembers its draws, or it shuffles the ranks.

use super::dice::Dice;
use alloc::collections::BTreeMap;
use hashbrown::{HashTable, hash_table::Entry};
use rand::Rng;

/// A hash of each arrangement that has been drawn. Two that share one only cost another draw.
#[derive(Clone)]
pub(crate) struct Seen {
    seed: u64,
    hashes: HashTable<u64>,
}

impl Seen {
    pub(crate) fn new(dice: &mut Dice) -> Self {
        Self { seed: dice.0.next_u64(), hashes: HashTable::new() }
    }

    /// Returns whether it is new.
    pub(crate) fn insert(&mut self, indices: &[usize]) -> bool {
        let hash = indices.iter().fold(self.seed, |hash, &index| {
            let product = u128::from(hash ^ index as u64) * 0x9E37_79B9_7F4A_7C15;
            (product >> 64) as u64 ^ product as u64
        });
        let entry = self.hashes.entry(hash, |&other| other == hash, |&other| other);
        let is_new = matches!(entry, Entry::Vacant(_));
        entry.insert(hash);
        is_new
    }
}

/// Durstenfeld's shuffle of some ranks, of which only the entries that have changed are kept.
#[derive(Clone)]
pub(crate) struct Shuffle {
    first: u128,
    count: u128,
    drawn: u128,
    moved: BTreeMap<u128, u128>,
}

impl Shuffle {
    pub(crate) fn new(first: u128, count: u128) -> Self {
        Self { first, count, drawn: 0, moved: BTreeMap::new() }
    }

    pub(crate) fn next(&mut self, dice: &mut Dice) -> u128 {
        let Self { first, count, drawn, moved } = self;
        let (index, front) =
            (dice.rank(*drawn..=*count - 1), moved.remove(drawn).unwrap_or(*drawn));
        let offset =
            if index == *drawn { front } else { moved.insert(index, front).unwrap_or(index) };
        *drawn += 1;
        *first + offset
    }
}
