//! The last depths of a search by a family's rule, where most prefixes are. Each has a loop of its
//! own, which keeps the prefix in registers.

use super::verdict::Go;
use crate::engine::llvm::inline::weighed;
use crate::tree::front;
use crate::tree::prefix::{Branches, Prefix, SmallSet};

/// The most indices that may be left.
pub(crate) const LAST: usize = 4;

/// Searches all that follows `prefix`, whose items are in front. Returns `true` if stopped, and
/// then the items stay there and `trail` has their indices.
#[inline(never)]
pub(crate) fn last_positions<R: Branches, T: Clone, A>(
    tree: &R,
    prefix: Prefix<SmallSet>,
    items: &mut [T],
    (trail, sources): (&mut [usize], &mut [usize]),
    state: &A,
    closure: &mut impl FnMut(&[T], &A) -> Go<A>,
) -> bool {
    let remaining = tree.width() - prefix.len;
    Search { tree, items, trail, sources, closure }.depth_with(remaining, prefix, state)
}

struct Search<'a, R, T, F> {
    tree: &'a R,
    items: &'a mut [T],
    trail: &'a mut [usize],
    sources: &'a mut [usize],
    closure: &'a mut F,
}

impl<R: Branches, T: Clone, F> Search<'_, R, T, F> {
    #[inline(always)]
    fn depth_with<A>(&mut self, remaining: usize, prefix: Prefix<SmallSet>, state: &A) -> bool
    where
        F: FnMut(&[T], &A) -> Go<A>,
    {
        match remaining {
            1 => self.depth::<A, 1>(prefix, state),
            2 => self.depth::<A, 2>(prefix, state),
            3 => self.depth::<A, 3>(prefix, state),
            LAST => self.depth::<A, LAST>(prefix, state),
            _ => false,
        }
    }

    /// Tries each choice for the first of the `REMAINING` indices that follow `prefix`.
    #[inline]
    fn depth<A, const REMAINING: usize>(&mut self, prefix: Prefix<SmallSet>, state: &A) -> bool
    where
        F: FnMut(&[T], &A) -> Go<A>,
    {
        let (tree, len, mut index) = (self.tree, prefix.len, self.tree.first_child(prefix));
        loop {
            front::bring(tree, self.items, self.sources, len, index);
            let is_stopped =
                match &weighed(self.closure, front::view(tree, self.items, len + 1), state) {
                    Go::Deeper(state) => self.depth_with(REMAINING - 1, prefix.with(index), state),
                    Go::Skip => false,
                    Go::Stop => true,
                };
            if is_stopped {
                self.trail[len] = index;
                return true;
            }
            front::put_back::<R, T>(self.items, self.sources, len);
            let Some(next) = tree.next_sibling(prefix, index) else { break };
            index = next;
        }
        front::close::<R, T>(&mut self.items[..=index], len);
        false
    }
}
