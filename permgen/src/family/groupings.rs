//! All the items, dealt into groups that have no names.

use super::counts::binomial;
use crate::engine::lengths::Nesting;
use crate::tree::nest::Nested;
use crate::tree::path::LargeSet;
use crate::tree::prefix::{Branches, Kind, Prefix, Taken};
use crate::tree::ranks::Tree;
use core::num::NonZeroUsize;

/// Every way to deal all the items into groups of `k` that have no names. `p.chunks(k)` are the
/// groups.
///
/// Each group has its items in the order given, and the groups come in the order of their first
/// items. The arrangements are in dictionary order by index, and items are not compared. There is
/// one if there are no items, and none if `k` does not divide their number.
///
/// ```
/// use permgen::*;
///
/// let pairings = "abcd".chars().arrangements(Groupings(2));
/// assert!(pairings.map(|p| String::from_iter(p)).eq(["abcd", "acbd", "adbc"]));
/// ```
#[doc(alias = "set_partitions", alias = "pairings", alias = "perfect_matchings")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Groupings(pub usize);

#[derive(Clone, Debug)]
pub struct Grouped {
    k: NonZeroUsize,
    n: usize,
}

impl Grouped {
    #[inline]
    pub fn new(k: usize, n: usize) -> Self {
        // k = 0 has a grouping only if n = 0. usize::MAX behaves the same, and avoids dividing by
        // zero.
        Self { k: NonZeroUsize::new(k).unwrap_or(NonZeroUsize::MAX), n }
    }

    /// How many more items the last group of a prefix needs.
    #[inline(always)]
    fn lacking(&self, len: usize) -> usize {
        (self.n - len) % self.k
    }

    /// How many indices are free from `index` on.
    #[inline(always)]
    fn count_remaining_from(&self, prefix: Prefix<impl Taken>, index: usize) -> usize {
        (self.n - index) - (prefix.len - prefix.taken.below(index))
    }
}

impl Branches for Grouped {
    const KIND: Kind = Kind::Scattered;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<impl Taken>) -> usize {
        prefix.taken.free_from(if self.lacking(prefix.len) == 0 { 0 } else { prefix.end })
    }

    /// A new group must start with the first item that is left.
    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<impl Taken>, index: usize) -> Option<usize> {
        let (lacking, next) = (self.lacking(prefix.len), prefix.taken.free_from(index + 1));
        let fills_group = match lacking {
            0 => false,
            1 => next < self.n,
            _ => self.count_remaining_from(prefix, next) >= lacking,
        };
        fills_group.then_some(next)
    }
}

impl Nested for Grouped {
    const NESTING: Nesting = Nesting::GROUPINGS;
}

impl Tree for Grouped {
    #[inline]
    fn has_any(&self) -> bool {
        self.n % self.k == 0
    }

    /// The first item of each later group chooses its fellows.
    fn count_completions(&self, prefix: Prefix<&LargeSet>) -> Option<u128> {
        let (k, lacking) = (self.k.get(), self.lacking(prefix.len));
        let last_group = binomial(self.count_remaining_from(prefix, prefix.end), lacking)?;
        let mut remainders = (k..=self.n - prefix.len - lacking).step_by(k);
        remainders.try_fold(last_group, |count, remaining| {
            count.checked_mul(binomial(remaining - 1, k - 1)?)
        })
    }

    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> alloc::vec::Vec<usize>> {
        Some(|all, rng| {
            let mut indices = crate::engine::ranking::shuffled(all.n, rng);
            let mut groups: alloc::vec::Vec<_> = indices.chunks_mut(all.k.get()).collect();
            groups.iter_mut().for_each(|group| group.sort_unstable());
            groups.sort_unstable();
            groups.iter().flat_map(|group| group.iter().copied()).collect()
        })
    }
}
