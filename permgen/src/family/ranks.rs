//! A tree's ranks, by counting the arrangements that a path through it passes by.

use super::labels::Label;
use super::tree::Tree;
use alloc::{collections::VecDeque, vec::Vec};
use core::{iter, ops::Range};
use permgen_orders::Error;

/// The places of each value among `n` items. Without `labels` each has one.
pub fn values(n: usize, labels: &[Label]) -> impl Iterator<Item = Range<usize>> + Clone {
    let mut end = 0;
    iter::from_fn(move || {
        let (start, rest) = (end, labels.get(end..).unwrap_or_default());
        end += rest.partition_point(|label| label.class == rest[0].class).max(1);
        (start < n).then_some(start..end)
    })
}

/// A prefix, on the way down from the root.
pub struct Path<F> {
    family: F,
    n: usize,
    prefix: Vec<usize>,
    /// For each value, the places of the items that are not in the prefix.
    rest: VecDeque<Range<usize>>,
    /// The counts so far of its children, by how many copies are left of their last value.
    known: Vec<(usize, Option<u128>)>,
}

impl<F: Tree> Path<F> {
    pub fn root(family: F, n: usize, labels: &[Label]) -> Self {
        let (prefix, rest) = (Vec::with_capacity(n), values(n, labels).collect());
        Self { family, n, prefix, rest, known: Vec::new() }
    }

    /// Where each item of the arrangement of this rank was given, and then the others in order.
    pub fn places(mut self, mut rank: u128) -> Vec<usize> {
        for _ in 0..self.family.width(self.n) {
            let mut child = 0;
            while let Some(past) = self.under(child).and_then(|count| rank.checked_sub(count)) {
                (rank, child) = (past, child + 1);
            }
            self.descend(child);
        }
        self.prefix.extend(self.rest.into_iter().flatten());
        self.prefix
    }

    /// The rank of the arrangement of these places. Equal items are taken in the order given.
    pub fn rank(mut self, places: &[usize]) -> Result<u128, Error> {
        let mut rank = Some(0u128);
        for (index, &place) in places.iter().enumerate() {
            if !self.family.admits(self.n, &places[..=index]) {
                return Err(Error::NotInFamily { index });
            }
            let child = self.rest.partition_point(|places| places.end <= place);
            let add = |rank: u128, earlier| rank.checked_add(self.under(earlier)?);
            rank = rank.and_then(|rank| (0..child).try_fold(rank, add));
            self.descend(child);
        }
        rank.ok_or(Error::Overflow)
    }

    fn descend(&mut self, child: usize) {
        self.prefix.extend(self.rest[child].next());
        if self.rest[child].is_empty() {
            self.rest.remove(child);
        }
        self.known.clear();
    }

    /// How many arrangements lie under a child, if that fits.
    fn under(&mut self, child: usize) -> Option<u128> {
        let places = self.rest[child].clone();
        if let Some(&(_, count)) = self.known.iter().find(|known| known.0 == places.len()) {
            return count;
        }
        self.prefix.extend(self.rest[child].next());
        let count = match self.family.admits(self.n, &self.prefix) {
            true => self.family.under(self.n, &self.prefix, self.rest.iter().map(Range::len)),
            false => Some(0),
        };
        self.prefix.pop();
        // Which value it is makes no difference, unless the family looks at places.
        if F::BY_VALUE || F::IS_FREE {
            self.known.push((places.len(), count));
        }
        self.rest[child] = places;
        count
    }
}
