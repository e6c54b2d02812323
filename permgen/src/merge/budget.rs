//! Keeps the tables of a merge within a limit, so that too many states give an error and never an
//! abort.

use alloc::vec::Vec;
use hashbrown::HashTable;
use permgen_orders::Error;

/// The most bytes that a merge holds at once. What a state holds on the heap cannot be counted.
const LIMIT: usize = 1 << 31;

/// About what an allocator adds to each block.
const OVERHEAD: usize = 16;

/// The bytes that are in use. Each collection of a merge grows through it.
#[derive(Default)]
pub(crate) struct Budget {
    used: usize,
}

impl Budget {
    /// Checks that there is room for `count` more values of type `E`.
    pub(crate) fn check<E>(&self, count: usize) -> Result<(), Error> {
        let fits = count.saturating_mul(size_of::<E>()).saturating_add(self.used) <= LIMIT;
        if fits { Ok(()) } else { Err(Error::TooManyStates) }
    }

    /// Makes room in `vec` for `additional` more.
    #[inline]
    pub(crate) fn reserve<E>(&mut self, vec: &mut Vec<E>, additional: usize) -> Result<(), Error> {
        if vec.capacity() - vec.len() >= additional {
            Ok(())
        } else {
            self.grow_vec(vec, additional)
        }
    }

    #[cold]
    fn grow_vec<E>(&mut self, vec: &mut Vec<E>, additional: usize) -> Result<(), Error> {
        let (before, additional) = (vec_bytes(vec), additional.max(vec.len()));
        // The old block is in use until the new one has been filled.
        self.check::<E>(vec.len() + additional)?;
        vec.try_reserve_exact(additional).map_err(|_| Error::TooManyStates)?;
        self.used += vec_bytes(vec) - before;
        Ok(())
    }

    /// Makes room in a full `table` for at least one more.
    #[inline(never)]
    pub(crate) fn grow_table<E>(
        &mut self,
        table: &mut HashTable<E>,
        hash: impl Fn(&E) -> u64,
    ) -> Result<(), Error> {
        let before = table_bytes(table);
        self.check::<u8>(before.saturating_mul(2))?;
        table.try_reserve(1, hash).map_err(|_| Error::TooManyStates)?;
        self.used += table_bytes(table) - before;
        Ok(())
    }

    pub(crate) fn release_vec<E>(&mut self, vec: Vec<E>) {
        self.used -= vec_bytes(&vec);
    }

    /// Counts a table as freed, which the caller must then do.
    #[inline]
    pub(crate) fn release_table<E>(&mut self, table: &HashTable<E>) {
        self.used -= table_bytes(table);
    }
}

fn vec_bytes<E>(vec: &Vec<E>) -> usize {
    vec.capacity() * size_of::<E>()
}

#[inline]
fn table_bytes<E>(table: &HashTable<E>) -> usize {
    match table.allocation_size() {
        0 => 0,
        bytes => bytes + OVERHEAD,
    }
}
