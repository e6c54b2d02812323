//! Keeps a search within a range of ranks.
//!
//! The *edges* of a range are the paths to its first and last arrangements. If a prefix lies on the
//! first edge, its children start at that edge's next index. If it lies on the last, they end
//! there. Every other prefix in the range has all its children in the range.

use alloc::vec::Vec;
use core::ops::Range;

/// The indices of the first and of the last arrangement. An edge sets no limit past its own length,
/// so the edges of a whole tree are empty.
#[derive(Clone, Default)]
pub(crate) struct Edges {
    pub first: Vec<usize>,
    pub last: Vec<usize>,
}

/// Whether each edge goes on from some prefix.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct OnEdge {
    first: bool,
    last: bool,
}

impl OnEdge {
    pub(crate) const NEITHER: Self = Self { first: false, last: false };
}

impl Edges {
    #[inline]
    pub(crate) fn at_root(&self) -> OnEdge {
        OnEdge { first: !self.first.is_empty(), last: !self.last.is_empty() }
    }

    /// For the child with `index`, of a prefix of `len` items that is `on_edge`.
    #[inline(always)]
    pub(crate) fn after(&self, on_edge: OnEdge, len: usize, index: usize) -> OnEdge {
        if on_edge == OnEdge::NEITHER {
            return on_edge;
        }
        let goes_on = |edge: &[usize]| len + 1 < edge.len() && edge[len] == index;
        OnEdge {
            first: on_edge.first && goes_on(&self.first),
            last: on_edge.last && goes_on(&self.last),
        }
    }

    /// The indices that the children of such a prefix may have.
    #[inline(always)]
    pub(crate) fn indices(&self, on_edge: OnEdge, len: usize) -> Range<usize> {
        let start = if on_edge.first { self.first[len] } else { 0 };
        start..if on_edge.last { self.last[len] + 1 } else { usize::MAX }
    }
}
