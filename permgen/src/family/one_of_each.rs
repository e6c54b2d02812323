//! `OneOfEach`: the product of some lists.
//!
//! The lists' items lie in one `Vec`, so `[a b] [c d e]` has the indices `0 1` and `2 3 4`. Any item
//! of list `i` may stand in position `i`, whatever came before: `02 03 04 12 13 14`. A rank is a
//! number whose digits have the lists' lengths as their radices.

#[cfg(feature = "rand")]
use crate::chance::{draw::Draw, draw::DrawFn, sampler::resized};
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
use alloc::vec::Vec;
use core::ops::Range;

/// The sequence of [`one_of_each`](crate::Arrange::one_of_each), which alone makes it.
///
/// Needs the feature `alloc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OneOfEach;

#[derive(Clone, Debug)]
pub struct OneOfEachRule {
    lists: Vec<List>,
    n: usize,
}

#[derive(Clone, Debug)]
struct List {
    indices: Range<usize>,
    /// The product of the later lists' lengths, if that fits.
    count_after: Option<u128>,
}

impl OneOfEachRule {
    /// From the indices of each list's items. Each list starts where the one before it ends.
    pub fn new(lists: impl IntoIterator<Item = Range<usize>>) -> Self {
        let list = |indices: Range<usize>| List { indices, count_after: Some(1) };
        let mut lists: Vec<List> = lists.into_iter().map(list).collect();
        for later in (1..lists.len()).rev() {
            lists[later - 1].count_after = lists[later].count_before(lists[later].indices.end);
        }
        Self { n: lists.last().map_or(0, |list| list.indices.end), lists }
    }
}

impl List {
    /// How many ways there are to take an item of this list before `index`, and one of each later
    /// list.
    #[inline]
    fn count_before(&self, index: usize) -> Option<u128> {
        self.count_after?.checked_mul((index - self.indices.start) as u128)
    }
}

impl Rule for OneOfEachRule {
    type State = ();
    type Child = usize;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.lists.len()
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.lists.iter().all(|list| !list.indices.is_empty())
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) {}

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, _marks: &Marks) -> usize {
        self.lists[prefix.len].indices.start
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        (child + 1 < self.lists[prefix.len].indices.end).then_some(child + 1)
    }

    #[inline(always)]
    fn push(&self, _prefix: Prefix<Self>, _marks: &mut Marks, _child: usize) {}

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, _marks: &Marks, _words: &mut [usize]) -> usize {
        self.lists[prefix.len].indices.start
    }
}

impl Counts for OneOfEachRule {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        let list = &self.lists[prefix.len];
        list.count_before(list.indices.end)
    }

    fn count_before(&self, prefix: Prefix<Self>, _marks: &Marks, index: usize) -> Option<u128> {
        self.lists[prefix.len].count_before(index)
    }

    #[inline]
    fn candidates(&self, position: usize) -> Range<usize> {
        self.lists[position].indices.clone()
    }
}

impl Tuning for OneOfEachRule {
    const NESTING: Nesting = Nesting::WORDS;
}

#[cfg(feature = "rand")]
impl Draw for OneOfEachRule {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| {
            let indices: &mut [usize] = resized(&mut sampler.indices, rule.lists.len());
            for (index, list) in indices.iter_mut().zip(&rule.lists) {
                *index = list.indices.start + sampler.dice.roll(list.indices.len());
            }
        })
    }
}
