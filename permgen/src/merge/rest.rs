//! The items that may still come after a prefix, as the solver's closures see them.

use crate::tree::rule::{Marks, Prefix, Rule};
use alloc::{vec, vec::Vec};
use core::fmt;

const BITS: usize = usize::BITS as usize;

/// The items that may still come, at any number of items. It is empty just when no position remains.
///
/// Needs the feature `alloc`.
///
/// In a sequence that takes each item at most once and in any order, such as `Lexicographic`,
/// `Circular`, `Partial` or `Distinct`, it is otherwise exactly the items not yet used. In `Subsets`
/// it is the later items, in a product those of the later lists, and in `Words` all of them. It takes
/// no account of a range of ranks.
///
/// Of equal items, `DistinctPartial(k)` and `DistinctSubsets(k)` keep only the first `k`. The others
/// are in no rest, and have no index.
///
/// ```
/// use permgen::*;
///
/// // Each job makes all the later ones wait.
/// let wait = |(): &(), _, &length: &u32, rest: solving::Rest<u32>| Some(((), length * rest.iter().count() as u32));
/// let found = [4, 1, 3].arrangements(Lexicographic).solver((), wait).min();
/// assert_eq!(found.best, Some((5, vec![1, 3, 4])));
/// ```
pub struct Rest<'a, T> {
    items: &'a [T],
    /// A bit for each index. Those below `first` do not count.
    words: &'a [usize],
    first: usize,
}

impl<'a, T> Rest<'a, T> {
    /// The items, in rising order of index.
    #[inline]
    pub fn iter(&self) -> RestIter<'a, T> {
        let (word, mask): (usize, usize) = (self.first / BITS, usize::MAX << (self.first % BITS));
        let bits: usize = self.words.get(word).map_or(0, |bits| bits & mask);
        RestIter { items: self.items, words: self.words, word, bits }
    }

    /// Whether it holds the item that was given at this index, counting from 0. The families that
    /// compare items first gather equal ones together, and count in that order.
    #[inline]
    pub fn contains_index(&self, index: usize) -> bool {
        let word: Option<&usize> = self.words.get(index / BITS);
        index >= self.first && word.is_some_and(|word| (word >> (index % BITS)) & 1 == 1)
    }

    /// Whether no item can come, because the arrangement is whole.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.first == self.items.len()
    }
}

impl<T> Clone for Rest<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Rest<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for Rest<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<'a, T> IntoIterator for Rest<'a, T> {
    type Item = &'a T;
    type IntoIter = RestIter<'a, T>;

    #[inline]
    fn into_iter(self) -> RestIter<'a, T> {
        self.iter()
    }
}

/// What [`Rest::iter`] returns.
///
/// Needs the feature `alloc`.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RestIter<'a, T> {
    items: &'a [T],
    words: &'a [usize],
    /// The number of the word that is being read, and those of its bits that are still to come.
    word: usize,
    bits: usize,
}

impl<T> Clone for RestIter<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<'a, T> Iterator for RestIter<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        while self.bits == 0 {
            self.bits = *self.words.get(self.word + 1)?;
            self.word += 1;
        }
        let item: &T = &self.items[self.word * BITS + self.bits.trailing_zeros() as usize];
        self.bits &= self.bits - 1;
        Some(item)
    }

    /// It is exact, so that `collect` allocates once.
    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let words = self.words.iter().skip(self.word + 1).chain([&self.bits]);
        let len: usize = words.map(|word| word.count_ones() as usize).sum();
        (len, Some(len))
    }
}

impl<T> ExactSizeIterator for RestIter<'_, T> {}

impl<T> core::iter::FusedIterator for RestIter<'_, T> {}

/// What a [`Rest`] borrows. One serves each prefix in turn.
pub(super) struct RestBuffer<'a, T> {
    items: &'a [T],
    words: Vec<usize>,
    first: usize,
}

impl<'a, T> RestBuffer<'a, T> {
    pub(super) fn new(items: &'a [T]) -> Self {
        let mut words: Vec<usize> = vec![usize::MAX; items.len() / BITS];
        words.extend((items.len() % BITS > 0).then_some((1 << (items.len() % BITS)) - 1));
        Self { items, words, first: 0 }
    }

    /// Makes it hold what may follow this prefix.
    #[inline(always)]
    pub(super) fn set<R: Rule>(&mut self, rule: &R, prefix: Prefix<R>, marks: &Marks) {
        self.first = match prefix.len == rule.width() {
            true => self.items.len(),
            false => rule.rest(prefix, marks, &mut self.words),
        };
    }

    #[inline(always)]
    pub(super) fn get(&self) -> Rest<'_, T> {
        Rest { items: self.items, words: &self.words, first: self.first }
    }
}
