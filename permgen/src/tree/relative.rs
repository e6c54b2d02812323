//! The tree in which any remaining item may come next, for a search that exchanges items in place.
//!
//! It is the tree of `Partial`, but a child says where an item lies now, and not where it was
//! given. To try `a`, `b` and `c` in the first position, exchange that position with each in turn:
//! `a|bc`, `b|ac`, `c|ab`. The remaining items stay in order, and one rotation puts them back. So a
//! prefix costs about two exchanges, and needs no state at all.

use super::rule::{Kind, Marks, Prefix, Rule};
use super::{counts::Counts, tuning::Tuning};
use crate::engine::basics::counting::falling;

/// `k` of `n` items. With `ALL`, `k` is known to be `n`, so the last depths have constant lengths.
#[derive(Clone, Debug)]
pub struct Relative<const ALL: bool> {
    pub k: usize,
    pub n: usize,
}

impl<const ALL: bool> Rule for Relative<ALL> {
    type State = ();
    type Child = usize;
    const KIND: Kind = Kind::Relative;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        if ALL { self.n } else { self.k }
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.k <= self.n
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) {}

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, _marks: &Marks) -> usize {
        prefix.len
    }

    #[inline(always)]
    fn next_sibling(&self, _prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        (child + 1 != self.n).then_some(child + 1)
    }

    #[inline(always)]
    fn push(&self, _prefix: Prefix<Self>, _marks: &mut Marks, _child: usize) {}
}

impl<const ALL: bool> Counts for Relative<ALL> {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        falling(self.n - prefix.len, self.k - prefix.len)
    }
}

impl<const ALL: bool> Tuning for Relative<ALL> {}
