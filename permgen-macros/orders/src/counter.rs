//! Sedgewick's factorial counting, which drives every order.

use crate::Error;

/// The most positions that a rank reaches in a block order, since 34! < 2^128 < 35!.
pub(crate) const POSITIONS: usize = 35;

/// The most digits that a rank can make other than zero.
pub(crate) const DIGITS: usize = POSITIONS - 1;

/// `n!`, if it fits.
#[inline]
pub fn factorial(n: usize) -> Option<u128> {
    const TABLE: [u128; POSITIONS] = {
        let mut table = [1; POSITIONS];
        let mut n = 1;
        while n < POSITIONS {
            table[n] = table[n - 1] * n as u128;
            n += 1;
        }
        table
    };
    TABLE.get(n).copied()
}

/// Checks that `n` items have a permutation of this rank.
pub fn check_rank(n: usize, rank: u128) -> Result<(), Error> {
    match factorial(n) {
        Some(count) if rank >= count => Err(Error::RankPastEnd { rank, count }),
        _ => Ok(()),
    }
}

/// A position in an order: a mixed-radix number, fastest digit first.
#[derive(Clone, Debug)]
pub struct Counter {
    /// Two spare zeros let a rule look at the digits above any that can tick.
    pub(crate) digits: [usize; DIGITS + 2],
    /// What a rule keeps from step to step beside the digits. Starts as 0, 1, 2 and so on.
    pub(crate) notes: [u8; POSITIONS],
}

impl Counter {
    /// The counter that reads `rank`, which must be less than the product of the radices.
    #[inline]
    pub(crate) fn new(rank: u128, radix: impl Fn(usize) -> usize) -> Self {
        let digits = if rank == 0 { [0; DIGITS + 2] } else { Self::digits(rank, radix) };
        Self { digits, notes: IDENTITY }
    }

    #[inline(never)]
    fn digits(mut rank: u128, radix: impl Fn(usize) -> usize) -> [usize; DIGITS + 2] {
        let mut digits = [0; DIGITS + 2];
        let mut digit = 0;
        while rank != 0 {
            let radix = radix(digit) as u128;
            // Most ranks fit in 64 bits, where a division is one instruction and not a call.
            let rest = u64::try_from(rank)
                .map_or_else(|_| rank / radix, |rank| (rank / radix as u64).into());
            digits[digit] = (rank - rest * radix) as usize;
            rank = rest;
            digit += 1;
        }
        digits
    }

    /// The number that the counter reads, if it fits.
    pub(crate) fn rank(&self, radix: impl Fn(usize) -> usize) -> Option<u128> {
        (0..self.width()).rev().try_fold(0u128, |rank, digit| {
            rank.checked_mul(radix(digit) as u128)?.checked_add(self.digits[digit] as u128)
        })
    }

    /// How many digits there are up to the slowest that is not zero.
    pub(crate) fn width(&self) -> usize {
        let slowest = self.digits.iter().rposition(|&value| value != 0);
        slowest.map_or(0, |digit| digit + 1)
    }

    /// Sets the fastest digit to 0, and returns whether it was anything else.
    #[inline(always)]
    pub fn clear_first(&mut self) -> bool {
        core::mem::take(&mut self.digits[0]) != 0
    }

    /// Adds one at digit `first`, calls `rule` with the digit where the carry stopped, and
    /// returns that digit.
    #[inline(always)]
    pub(crate) fn tick(
        &mut self,
        n: usize,
        first: usize,
        radix: impl Fn(usize) -> usize,
        mut rule: impl FnMut(&mut Self, usize),
    ) -> usize {
        // Most ticks carry nothing. Their own call lets `rule` be compiled for a constant digit.
        if self.digits[first] < radix(first) - 1 {
            self.digits[first] += 1;
            rule(self, first);
            return first;
        }
        // Bounded by `n`, or the compiler writes this loop out for all the digits there could be.
        let digits = &mut self.digits[..n.min(DIGITS)];
        let mut digit = first;
        while digits[digit] + 1 >= radix(digit) {
            digits[digit] = 0;
            digit += 1;
        }
        digits[digit] += 1;
        rule(self, digit);
        digit
    }
}

/// 0, 1, 2 and so on.
pub(crate) const IDENTITY: [u8; POSITIONS] = {
    let mut row = [0; POSITIONS];
    let mut i = 0;
    while i < POSITIONS {
        row[i] = i as u8;
        i += 1;
    }
    row
};
