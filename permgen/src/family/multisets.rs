//! `Multisets`: `k` of `n` items in the order given, with replacement.
//!
//! No index is less than the one before it: `00 01 02 11 12 22`.

#[cfg(feature = "rand")]
use crate::chance::{draw::Draw, draw::DrawFn, sampler::resized};
use crate::engine::basics::counting::multichoose;
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};

/// Every choice of `k` items in the order given, each of which may be taken any number of times.
///
/// Needs the feature `alloc`.
///
/// They come as from itertools' `combinations_with_replacement(k)`. Items are not compared.
/// `Multisets(0)` gives one empty arrangement.
///
/// ```
/// use permgen::*;
///
/// assert!("ab".chars().arrangements(Multisets(2)).map(|p| String::from_iter(p)).eq(["aa", "ab", "bb"]));
/// ```
///
/// # Panics
///
/// As [`Words`](crate::Words) does.
#[doc(alias = "combinations_with_replacement")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Multisets(pub usize);

/// `k` of `n` items.
#[derive(Clone, Debug)]
pub struct MultisetsRule {
    pub k: usize,
    pub n: usize,
}

impl Rule for MultisetsRule {
    /// The least index that may come next.
    type State = usize;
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
    fn root(&self, _marks: &mut Marks) -> usize {
        0
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, _marks: &Marks) -> usize {
        prefix.state
    }

    #[inline(always)]
    fn next_sibling(&self, _prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        (child + 1 < self.n).then_some(child + 1)
    }

    #[inline(always)]
    fn push(&self, _prefix: Prefix<Self>, _marks: &mut Marks, child: usize) -> usize {
        child
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, _marks: &Marks, _words: &mut [usize]) -> usize {
        prefix.state
    }
}

impl Counts for MultisetsRule {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        multichoose(self.n - prefix.state, self.k - prefix.len)
    }
}

impl Tuning for MultisetsRule {
    const NESTING: Nesting = Nesting::SORTED;
    const HAS_SKIP_TO: bool = true;

    #[inline(always)]
    fn skip_to(&self, _prefix: Prefix<Self>, index: usize) -> Option<usize> {
        Some(index)
    }
}

#[cfg(feature = "rand")]
impl Draw for MultisetsRule {
    /// Adding its position to each index of a multiset makes a subset, of `k - 1` more indices.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| {
            // Refuse an impossible `k` before it is added to.
            resized(&mut sampler.indices, rule.k);
            sampler.subset((rule.n + rule.k).saturating_sub(1), rule.k);
            sampler.indices.iter_mut().enumerate().for_each(|(position, index)| *index -= position);
        })
    }
}
