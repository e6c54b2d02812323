//! A set of indices, for the rules that must know which items remain.
//!
//! With up to 64 items it is one word with a bit for each, and so it can be a rule's `State`, and
//! stay in a register. The set `{0, 2, 3}` is `0b1101`.
//!
//! Larger indices spill into the rule's marks, as a tree of words in which a bit says whether the
//! word below it has any bit set. So an operation costs O(log₆₄ n), however the members lie. The
//! tree is laid out as a binary heap is: count the bits of all the marks in a row, and bit `b`
//! stands for word `b + 1`. The words that have none below them hold the members. The last mark
//! says where those start.

use super::rule::{Child, Marks};
use core::iter;

const BITS: usize = usize::BITS as usize;

/// The members below 64. Each method takes the marks that hold the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct IndexSet(usize);

/// A member of a set. It holds the later members of its word, so that a loop need not look at the
/// set again for each.
#[derive(Clone, Copy, Debug, Default)]
pub struct Member {
    index: usize,
    /// The bits of this member and of the later ones in its word.
    bits: usize,
}

impl Member {
    /// The only member of the set that holds just `index`.
    #[inline(always)]
    pub fn alone(index: usize) -> Self {
        Self { index, bits: bit(index) }
    }

    /// The least of some members, of the word whose bit 0 stands for `base`.
    #[inline(always)]
    fn least_of(bits: usize, base: usize) -> Self {
        Self { index: base + bits.trailing_zeros() as usize, bits }
    }
}

impl Child for Member {
    #[inline(always)]
    fn index(self) -> usize {
        self.index
    }
}

impl IndexSet {
    /// How many marks a set of indices below `n` needs.
    #[inline]
    pub fn marks_len(n: usize) -> usize {
        if n <= BITS { 0 } else { inner_words(n) + n.div_ceil(BITS) + 1 }
    }

    /// The empty set of indices below `n`. The marks must be all 0.
    #[inline]
    pub fn empty(n: usize, marks: &mut Marks) -> Self {
        if let Some(last) = marks.last_mut() {
            *last = inner_words(n);
        }
        Self(0)
    }

    /// The set `0..n`.
    #[inline]
    pub fn full(n: usize, marks: &mut Marks) -> Self {
        let first =
            |count: usize| usize::MAX.checked_shr((BITS - count.min(BITS)) as u32).unwrap_or(0);
        Self::empty(n, marks);
        for start in (BITS..n).step_by(BITS) {
            insert_spilled(marks, start);
            marks[(first_leaf_bit(marks) + start) / BITS] = first(n - start);
        }
        Self(first(n))
    }

    #[inline(always)]
    pub fn with(self, marks: &mut Marks, index: usize) -> Self {
        if is_spilled(marks, index) {
            insert_spilled(marks, index);
            return self;
        }
        Self(self.0 | bit(index))
    }

    #[inline(always)]
    pub fn without(self, marks: &mut Marks, index: usize) -> Self {
        if is_spilled(marks, index) {
            remove_spilled(marks, index);
            return self;
        }
        Self(self.0 & !bit(index))
    }

    #[inline(always)]
    pub fn contains(self, marks: &Marks, index: usize) -> bool {
        self.word_of(marks, index) & bit(index) != 0
    }

    /// The least member. There must be one.
    #[inline(always)]
    pub fn first(self, marks: &Marks) -> Member {
        if self.0 == 0 && !marks.is_empty() {
            return spilled_after_word(marks, 0).unwrap_or_default();
        }
        Member::least_of(self.0, 0)
    }

    /// The least member that is at least `index`, which must be below `n`.
    #[inline(always)]
    pub fn first_from(self, marks: &Marks, index: usize) -> Option<Member> {
        Self::least(marks, self.word_of(marks, index) & (usize::MAX << (index % BITS)), index)
    }

    /// The next larger member. The set must be as it was when `member` came from it.
    #[inline(always)]
    pub fn after(marks: &Marks, member: Member) -> Option<Member> {
        Self::least(marks, member.bits & member.bits.wrapping_sub(1), member.index)
    }

    /// The members in rising order. There must be some.
    #[inline(always)]
    pub fn members(self, marks: &Marks) -> impl Iterator<Item = usize> {
        iter::successors(Some(self.first(marks)), |&member| Self::after(marks, member))
            .map(Child::index)
    }

    /// Writes the set with a bit for each index. `words` has just enough bits for `n`.
    #[inline(always)]
    pub fn write_words(self, marks: &Marks, words: &mut [usize]) {
        for (number, word) in words.iter_mut().enumerate() {
            *word = self.word_of(marks, number * BITS);
        }
    }

    /// The least of `bits`, which are from the word that holds `index`, or else of the later words.
    #[inline(always)]
    fn least(marks: &Marks, bits: usize, index: usize) -> Option<Member> {
        if marks.is_empty() {
            (bits != 0).then(|| Member::least_of(bits, 0))
        } else if bits != 0 {
            Some(Member::least_of(bits, index / BITS * BITS))
        } else {
            spilled_after_word(marks, index / BITS)
        }
    }

    #[inline(always)]
    fn word_of(self, marks: &Marks, index: usize) -> usize {
        if is_spilled(marks, index) {
            marks[(first_leaf_bit(marks) + index) / BITS]
        } else {
            self.0
        }
    }
}

/// The test of the marks lets a loop that is known to have none drop all the code for them.
#[inline(always)]
fn is_spilled(marks: &Marks, index: usize) -> bool {
    !marks.is_empty() && index >= BITS
}

#[inline(always)]
fn bit(index: usize) -> usize {
    1 << (index % BITS)
}

/// How many words lie above the leaves of the tree: 1, 65, 4161 or more.
#[inline]
fn inner_words(n: usize) -> usize {
    let mut inner = 1;
    while inner + n.div_ceil(BITS) > inner * BITS + 1 {
        inner = inner * BITS + 1;
    }
    inner
}

/// The number of the bit that stands for index 0.
#[inline(always)]
fn first_leaf_bit(marks: &Marks) -> usize {
    marks.last().map_or(0, |inner| inner * BITS)
}

#[inline]
fn insert_spilled(marks: &mut Marks, index: usize) {
    let mut number = first_leaf_bit(marks) + index;
    loop {
        let (word, was_empty) = (number / BITS, marks[number / BITS] == 0);
        marks[word] |= bit(number);
        if !was_empty || word == 0 {
            return;
        }
        number = word - 1;
    }
}

#[inline]
fn remove_spilled(marks: &mut Marks, index: usize) {
    let mut number = first_leaf_bit(marks) + index;
    loop {
        let word = number / BITS;
        marks[word] &= !bit(number);
        if marks[word] != 0 || word == 0 {
            return;
        }
        number = word - 1;
    }
}

/// The least member that is `64 * (leaf + 1)` or more.
#[inline]
fn spilled_after_word(marks: &Marks, leaf: usize) -> Option<Member> {
    let first_leaf = first_leaf_bit(marks) / BITS;
    // Go up to the first word that has a later bit set, and then down by the least bits.
    let (mut word, mut bits) = (first_leaf + leaf, 0);
    while bits == 0 {
        let number = word.checked_sub(1)?;
        word = number / BITS;
        bits = marks.get(word)? & (!1 << (number % BITS));
    }
    while word < first_leaf {
        word = word * BITS + bits.trailing_zeros() as usize + 1;
        bits = *marks.get(word)?;
    }
    Some(Member::least_of(bits, (word - first_leaf) * BITS))
}

#[cfg(test)]
mod tests {
    extern crate std;
    use super::*;
    use std::{collections::BTreeSet, vec, vec::Vec};

    #[test]
    fn it_agrees_with_a_btree_set_at_each_height() {
        for n in [1, 31, 32, 33, 63, 64, 65, 128, 129, 1025, 4096, 4097, 262_144, 262_145] {
            let marks = &mut vec![0; IndexSet::marks_len(n)][..];
            let full = IndexSet::full(n, marks);
            assert!(full.members(marks).eq(0..n));

            let mut set = (0..n).fold(full, |set, index| set.without(marks, index));
            assert!(set.0 == 0 && marks.iter().rev().skip(1).all(|&word| word == 0));
            let mut right = BTreeSet::new();
            let some = Vec::from_iter((0..12).map(|i| i * i * i * 7919 % n).chain([n - 1, n / 2]));
            for &index in some.iter().chain(some.iter().rev()) {
                if right.insert(index) {
                    set = set.with(marks, index);
                } else {
                    right.remove(&index);
                    set = set.without(marks, index);
                }
                for from in some.iter().flat_map(|&index| [index, (index + 1) % n]) {
                    let found = set.first_from(marks, from).map(Child::index);
                    assert_eq!(found, right.range(from..).next().copied());
                    assert_eq!(set.contains(marks, from), right.contains(&from));
                }
            }
        }
    }
}
