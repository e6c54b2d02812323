//! What a rule may add to make its loops faster.

use super::counts::Counts;
use super::rule::{Child, Marks, Prefix, Rule};
use crate::engine::lengths::Nesting;
use core::iter;

/// Hints for the loops. Every item has a default, so an empty implementation is correct.
pub trait Tuning: Rule {
    /// The nested loops to compile for cheap items, for the sizes at which the rule has no marks.
    const NESTING: Nesting = Nesting::NONE;

    /// The nested loops for the sizes at which it has marks. They are compiled separately, since
    /// the code for marks would slow the others by half.
    const NESTING_WITH_MARKS: Nesting = Nesting::NONE;

    /// Whether the nested loops are faster than the general loop, for this shape of tree.
    #[inline(always)]
    fn suits_nest(&self) -> bool {
        true
    }

    /// Whether [`forced_suffix`](Self::forced_suffix) ever returns `Some`.
    const HAS_FORCED_SUFFIXES: bool = false;

    /// The rest of the arrangement, if the rule can cheaply tell that the prefix has only one
    /// completion. A step then fills those positions without working out their states.
    #[inline(always)]
    fn forced_suffix(
        &self,
        _prefix: Prefix<Self>,
        _marks: &Marks,
    ) -> Option<impl Iterator<Item = Self::Child>> {
        None::<iter::Empty<Self::Child>>
    }

    /// Whether [`skip_to`](Self::skip_to) ever returns `Some`.
    const HAS_SKIP_TO: bool = false;

    /// Returns the prefix's state with its children restricted to `index..`, if the rule can express
    /// that. `index` is past the first child. Ranks use it to bisect, and merges to share work.
    #[inline(always)]
    fn skip_to(&self, _prefix: Prefix<Self>, _index: usize) -> Option<Self::State> {
        None
    }

    /// The child that has this index, which must be one of the prefix's.
    #[inline(always)]
    fn child_at(&self, prefix: Prefix<Self>, marks: &Marks, index: usize) -> Self::Child {
        let scan = || self.children(prefix, marks).find(|child| child.index() == index);
        Child::from_index(index).or_else(scan).expect("the index is a child's")
    }
}

/// A rule with its counts and its tuning: the bound that the loops use.
pub trait Tree: Counts + Tuning {}

impl<R: Counts + Tuning> Tree for R {}
