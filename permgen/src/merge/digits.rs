//! A prefix as one number, so that the way back to the root needs no earlier layer.
//!
//! A prefix's *digits* are its indices, read in base `n`. Such numbers compare as ranks do, which
//! settles ties, and the winner's digits spell its arrangement.
//!
//! A long prefix has too many digits for 64 bits. Before that happens, a [`Checkpoint`] lists the
//! layer's numbers in rising order, and each is replaced by its position in that list. That keeps
//! their order, and makes room for more digits. The checkpoints are kept to the end.

use super::budget::Budget;
use alloc::{vec, vec::Vec};
use permgen_orders::Error;

/// The digits that each prefix of one length had, in rising order.
struct Checkpoint {
    len: usize,
    sorted: Vec<u64>,
}

/// A closure that may change the digits of a prefix.
type Visit<'a> = &'a mut dyn FnMut(&mut u64);

/// Writes and reads the digits of one merge.
pub(crate) struct Digits {
    radix: u64,
    /// The digits of every prefix in the latest layer make a number less than this.
    bound: u64,
    checkpoints: Vec<Checkpoint>,
}

impl Digits {
    /// For `n` items. The empty prefix has the digits 0.
    pub(crate) fn new(n: usize) -> Self {
        Self { radix: n as u64, bound: 1, checkpoints: Vec::new() }
    }

    /// The digits of the prefix that is longer by `index`.
    #[inline(always)]
    pub(crate) fn append(&self, digits: u64, index: usize) -> u64 {
        digits * self.radix + index as u64
    }

    /// Makes sure that each prefix of `len` items has room for one more digit. `for_each` calls its
    /// argument with the digits of each.
    pub(crate) fn make_room(
        &mut self,
        len: usize,
        budget: &mut Budget,
        for_each: &mut dyn FnMut(Visit),
    ) -> Result<(), Error> {
        if self.bound.checked_mul(self.radix).is_none() {
            let (mut sorted, mut count): (Vec<u64>, usize) = (Vec::new(), 0);
            for_each(&mut |_| count += 1);
            budget.reserve_exact(&mut sorted, count)?;
            for_each(&mut |digits| sorted.push(*digits));
            sorted.sort_unstable();
            for_each(&mut |digits| *digits = sorted.partition_point(|other| other < digits) as u64);
            self.bound = sorted.len() as u64;
            budget.reserve(&mut self.checkpoints, 1)?;
            self.checkpoints.push(Checkpoint { len, sorted });
        }
        self.bound = self.bound.checked_mul(self.radix).ok_or(Error::TooManyStates)?;
        Ok(())
    }

    /// The indices of the prefix of `len` items that has these digits. No later layer has had its
    /// turn in [`make_room`](Self::make_room).
    pub(crate) fn indices(&self, mut digits: u64, len: usize) -> Vec<usize> {
        let mut checkpoints = self.checkpoints.iter().rev().peekable();
        let mut indices: Vec<usize> = vec![0; len];
        for position in (0..len).rev() {
            if let Some(checkpoint) = checkpoints.next_if(|at| at.len == position + 1) {
                digits = checkpoint.sorted[digits as usize];
            }
            (indices[position], digits) = ((digits % self.radix) as usize, digits / self.radix);
        }
        indices
    }
}
