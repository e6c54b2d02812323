//! `Involutions`: the permutations that are their own inverse. It is the worked example of a
//! family, and is compiled only for its tests.
//!
//! Each item stays where it is, or changes positions with a partner: `012 021 102 210`. So if an
//! earlier position has taken this position's item, this position must take that one's. If not, it
//! may keep its own item, or take any later one that has no partner yet.
//!
//! The subtree below a prefix depends on who is whose partner. That is too large to copy, so it is
//! kept in the marks. The `State` is only the number of items that have no partner yet.

#[cfg(feature = "rand")]
use crate::chance::draw::Draw;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
use core::cmp::Ordering::{Equal, Greater, Less};

/// The family, as a user would name it. `sequence.rs` ties it to its rule.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Involutions;

#[derive(Clone, Debug)]
pub(crate) struct InvolutionsRule {
    pub n: usize,
}

/// The earlier position that has taken the item of `index`. A mark is that position plus one.
fn taken_by(marks: &Marks, index: usize) -> Option<usize> {
    marks[index].checked_sub(1)
}

impl Rule for InvolutionsRule {
    /// How many later positions are still free to choose.
    type State = usize;
    type Child = usize;
    const KIND: Kind = Kind::Unique;

    fn n(&self) -> usize {
        self.n
    }

    fn width(&self) -> usize {
        self.n
    }

    fn has_any(&self) -> bool {
        true
    }

    fn marks_len(&self) -> usize {
        self.n
    }

    fn root(&self, _marks: &mut Marks) -> usize {
        self.n
    }

    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> usize {
        taken_by(marks, prefix.len).unwrap_or(prefix.len)
    }

    fn next_sibling(&self, prefix: Prefix<Self>, marks: &Marks, child: usize) -> Option<usize> {
        if child < prefix.len {
            return None;
        }
        (child + 1..self.n).find(|&index| taken_by(marks, index).is_none())
    }

    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: usize) -> usize {
        let (mark, value, settled) = match child.cmp(&prefix.len) {
            // Clearing a mark that has served lets more prefixes merge.
            Less => (prefix.len, 0, 0),
            Equal => (prefix.len, 0, 1),
            Greater => (child, prefix.len + 1, 2),
        };
        marks[mark] = value;
        prefix.state - settled
    }

    fn pop(&self, prefix: Prefix<Self>, marks: &mut Marks, child: usize) {
        match child.cmp(&prefix.len) {
            Less => marks[prefix.len] = child + 1,
            Equal => {}
            Greater => marks[child] = 0,
        }
    }
}

impl Counts for InvolutionsRule {
    /// The first of `m` free items stays, or pairs with one of the others, so
    /// `count(m) = count(m - 1) + (m - 1) × count(m - 2)`.
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        let (mut before, mut count) = (0u128, 1u128);
        for others in 0..prefix.state as u128 {
            (before, count) = (count, count.checked_add(before.checked_mul(others)?)?);
        }
        Some(count)
    }
}

impl Tuning for InvolutionsRule {}

#[cfg(feature = "rand")]
impl Draw for InvolutionsRule {}

#[cfg(test)]
mod tests {
    use super::Involutions;
    use crate::{Arrange, Lexicographic};
    use alloc::{boxed::Box, vec::Vec};

    fn by_filtering(n: usize) -> Vec<Vec<usize>> {
        (0..n).arrangements(Lexicographic).filter(|p| (0..n).all(|i| p[p[i]] == i)).collect()
    }

    #[test]
    fn the_counts_are_the_telephone_numbers() {
        let count = |n: usize| (0..n).arrangements(Involutions).count().unwrap();
        assert_eq!([0, 1, 2, 3, 4, 5, 6, 20].map(count), [1, 1, 2, 4, 10, 26, 76, 23_758_664_096]);
    }

    #[test]
    fn steps_and_ranks_follow_from_the_rule() {
        for n in 0..=7 {
            let (all, right) = ((0..n).arrangements(Involutions), by_filtering(n));
            assert_eq!(Vec::from_iter(all.clone()), right);
            let boxes = (0..n).map(Box::new).arrangements(Involutions);
            assert!(boxes.map(|p| Vec::from_iter(p.iter().map(|i| **i))).eq(right.clone()));
            for (p, rank) in right.iter().zip(0..) {
                assert_eq!((all.get(rank).as_ref(), all.rank(p)), (Ok(p), Ok(rank)));
            }
            let shards = (0..3).flat_map(|index| all.clone().shard(index, 3).unwrap());
            assert!(shards.eq(right));
        }
        assert!((0..5).arrangements(Involutions).arrays::<5>().map(Vec::from).eq(by_filtering(5)));
    }

    #[test]
    fn searches_and_merged_prefixes_follow_from_the_rule() {
        let (all, mut right) = ((0..7).arrangements(Involutions), by_filtering(7));
        right.retain(|p| p[2] != 4);
        assert!(all.clone().prune(|p| p.get(2) != Some(&4)).eq(right));

        let fixed = all.distribution(0, |&count, i, &item| Some(count + usize::from(i == item)));
        assert_eq!(Vec::from_iter(fixed.unwrap()), [(1, 105), (3, 105), (5, 21), (7, 1)]);
    }

    #[cfg(feature = "rayon")]
    #[test]
    fn threads_follow_from_the_rule() {
        let all = (0..13).arrangements(Involutions).par();
        assert_eq!(all.fold(|| 0, |count, _| *count += 1, |a, b| a + b), 568_504);
    }
}
