//! `Words`: `k` of `n` items in any order, with replacement.
//!
//! Any item may come next after any prefix, so the arrangements count in base `n`: `00 01 10 11`.

#[cfg(feature = "rand")]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::basics::counting::power;
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};

/// Every sequence of `k` items, each of which may be taken any number of times.
///
/// Needs the feature `alloc`.
///
/// They come as from itertools' `repeat_n(items, k).multi_cartesian_product()`. Items are not
/// compared. `Words(0)` gives one empty arrangement.
///
/// ```
/// use permgen::*;
///
/// assert!("ab".chars().arrangements(Words(2)).map(|p| String::from_iter(p)).eq(["aa", "ab", "ba", "bb"]));
/// assert_eq!((1..=6).arrangements(Words(3)).filter(|dice| dice.iter().sum::<u32>() == 10).count(), 27);
/// ```
///
/// # Panics
///
/// A method that needs an arrangement panics if no memory could hold one.
#[doc(
    alias = "multi_cartesian_product",
    alias = "product",
    alias = "permutations_with_replacement"
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Words(pub usize);

/// `k` of `n` items.
#[derive(Clone, Debug)]
pub struct WordsRule {
    pub k: usize,
    pub n: usize,
}

impl Rule for WordsRule {
    type State = ();
    type Child = usize;
    const KIND: Kind = Kind::Repeating;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.k == 0 || self.n > 0
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) {}

    #[inline(always)]
    fn first_child(&self, _prefix: Prefix<Self>, _marks: &Marks) -> usize {
        0
    }

    #[inline(always)]
    fn next_sibling(&self, _prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        (child + 1 < self.n).then_some(child + 1)
    }

    #[inline(always)]
    fn push(&self, _prefix: Prefix<Self>, _marks: &mut Marks, _child: usize) {}
}

impl Counts for WordsRule {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        power(self.n, self.k - prefix.len)
    }

    fn count_before(&self, prefix: Prefix<Self>, _marks: &Marks, index: usize) -> Option<u128> {
        power(self.n, self.k - prefix.len - 1)?.checked_mul(index as u128)
    }
}

impl Tuning for WordsRule {
    const NESTING: Nesting = Nesting::WORDS;
}

#[cfg(feature = "rand")]
impl Draw for WordsRule {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| sampler.word(rule.n, rule.k))
    }
}
