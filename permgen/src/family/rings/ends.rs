//! The pairs of items at the two ends, which come first in a rank.

use core::ops::Range;
#[cfg(feature = "alloc")]
use permgen_orders::Lexicographic;
use permgen_orders::factorial;

/// The rings or paths of `n` items. `order` moves the items between the ends.
#[derive(Clone, Copy, Debug)]
pub struct Rings<O> {
    pub order: O,
    pub n: usize,
    /// The first position that moves.
    pub start: usize,
    /// Whether reversals count as one, so that the pair at the ends comes first.
    pub has_ends: bool,
}

impl<O> Rings<O> {
    /// The positions between the ends.
    #[inline]
    pub fn between(&self) -> Range<usize> {
        let ends = usize::from(self.has_ends);
        self.start + ends..self.n - ends
    }

    /// Each pair of ends, in order.
    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (self.start..self.n).flat_map(|front| (front + 1..self.n).map(move |back| (front, back)))
    }

    /// How many there are, if that fits.
    #[inline]
    pub fn count(&self) -> Option<u128> {
        let (middles, moving) = (factorial(self.between().len())?, (self.n - self.start) as u128);
        middles.checked_mul(if self.has_ends { moving * (moving - 1) / 2 } else { 1 })
    }

    /// The ends at `rank`, and the rank of the middle.
    #[inline]
    pub fn split(&self, rank: u128) -> (Option<(usize, usize)>, u128) {
        let size = factorial(self.between().len()).filter(|&size| size <= rank);
        let (pair, rank) = size.map_or((0, rank), |size| (rank / size, rank % size));
        (self.pairs().nth(pair as usize).filter(|_| self.has_ends), rank)
    }

    /// The rank of a permutation of `0..n`.
    #[cfg(feature = "alloc")]
    pub fn rank(&self, positions: &mut [usize]) -> Result<u128, permgen_orders::Error> {
        use permgen_orders::{Error, Rule};
        let n = self.n;
        let ends = self.has_ends.then(|| (positions[self.start], positions[n - 1]));
        match ends {
            _ if self.start > 0 && positions[0] != 0 => {
                return Err(Error::NotInFamily { index: 0 });
            }
            Some((front, back)) if back < front => {
                let index = if front == n - 1 { self.start } else { n - 1 };
                return Err(Error::NotInFamily { index });
            }
            _ => {}
        }
        let (middle, (front, back)) = (&mut positions[self.between()], ends.unwrap_or((n, n)));
        for position in &mut *middle {
            *position -=
                self.start + usize::from(*position > front) + usize::from(*position > back);
        }
        let mut earlier = self.pairs().take_while(|&pair| ends.is_some_and(|ends| pair < ends));
        let add = |rank: u128, _| rank.checked_add(factorial(middle.len())?);
        let rank = Lexicographic.rank(middle).and_then(|rank| earlier.try_fold(rank, add));
        rank.ok_or(Error::Overflow)
    }
}
