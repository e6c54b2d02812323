//! Keeps the tables of a merge within a limit, so that too many states give an error and never an
//! abort.

use alloc::vec::Vec;
use core::{hint::black_box, mem};
use hashbrown::HashTable;
use permgen_orders::Error;

/// The most bytes that a merge holds at once, unless the user says. What a state holds on the heap cannot be counted.
pub(crate) const DEFAULT_LIMIT: usize = 1 << 31;

/// About what an allocator adds to each block.
const OVERHEAD: usize = 16;

/// The bytes that are in use. Each collection of a merge grows through it.
pub(crate) struct Budget {
    used: usize,
    limit: usize,
}

impl Budget {
    pub(crate) fn new(limit: usize) -> Self {
        Self { used: 0, limit }
    }

    /// Checks that there is room for `count` more values of type `E`. The tables number their entries
    /// by `u32`, so no list may have more than that can count.
    pub(crate) fn check<E>(&self, count: usize) -> Result<(), Error> {
        let fits = count.saturating_mul(size_of::<E>()).saturating_add(self.used) <= self.limit;
        if fits && u32::try_from(count).is_ok() { Ok(()) } else { Err(Error::TooManyStates) }
    }

    /// Makes room in `vec` for `additional` more, and at least doubles it if it must grow.
    #[inline]
    pub(crate) fn reserve<E>(&mut self, vec: &mut Vec<E>, additional: usize) -> Result<(), Error> {
        if has_room(vec, additional) {
            return Ok(());
        }
        self.reserve_exact(vec, additional.max(vec.len()))
    }

    /// Makes room in `vec` for `additional` more.
    pub(crate) fn reserve_exact<E>(
        &mut self,
        vec: &mut Vec<E>,
        additional: usize,
    ) -> Result<(), Error> {
        if has_room(vec, additional) {
            return Ok(());
        }
        let before = vec_bytes(vec);
        // The old block may be in use until the new one has been filled.
        self.check::<E>(vec.len() + additional)?;
        vec.try_reserve_exact(additional).map_err(|_| Error::TooManyStates)?;
        self.used += vec_bytes(vec) - before;
        Ok(())
    }

    pub(crate) fn release<E>(&mut self, vec: Vec<E>) {
        self.used -= vec_bytes(&vec);
    }

    /// Empties `table`, and leaves it with room for `len` numbers.
    pub(crate) fn reset_table(
        &mut self,
        table: &mut HashTable<u32>,
        len: usize,
    ) -> Result<(), Error> {
        // Clearing takes time in proportion to the room, so a table with far too much is replaced.
        if (len..len.saturating_mul(16).max(256)).contains(&table.capacity()) {
            table.clear();
            return Ok(());
        }
        self.release_table(mem::take(table));
        // With the least load that a table can have, a number takes 12 bytes.
        self.check::<[u8; 12]>(len)?;
        table.try_reserve(len, |_| 0).map_err(|_| Error::TooManyStates)?;
        self.used += table.allocation_size();
        Ok(())
    }

    pub(crate) fn release_table(&mut self, table: HashTable<u32>) {
        self.used -= table.allocation_size();
    }
}

/// Checks that the allocator has this many bytes free, by taking them and giving them back.
pub(crate) fn probe(bytes: usize) -> Result<(), Error> {
    let mut block: Vec<u8> = Vec::new();
    block.try_reserve_exact(bytes).map_err(|_| Error::TooManyStates)?;
    // Without this, LLVM would remove the allocation and assume that it succeeds.
    black_box(&mut block);
    Ok(())
}

fn has_room<E>(vec: &Vec<E>, additional: usize) -> bool {
    vec.capacity() - vec.len() >= additional
}

fn vec_bytes<E>(vec: &Vec<E>) -> usize {
    match vec.capacity() * size_of::<E>() {
        0 => 0,
        bytes => bytes + OVERHEAD,
    }
}
