//! The last depths of a search by a family's rule, where most prefixes are. Each has a loop of its
//! own, which keeps the prefix in registers.

use super::verdict::Go;
use crate::engine::llvm::inline::weighed;
use crate::tree::front;
use crate::tree::prefix::{Branches, Prefix, Word};

/// The most places that may be left.
pub const LAST: usize = 4;

/// Searches all that follows `prefix`, whose items are in front. Returns `true` if stopped, and then
/// the items stay there and `trail` has their places.
#[inline(never)]
pub fn last_places<R: Branches, T: Clone, A>(
    tree: &R,
    prefix: Prefix<Word>,
    items: &mut [T],
    (trail, sources): (&mut [usize], &mut [usize]),
    state: &A,
    visit: &mut impl FnMut(&[T], &A) -> Go<A>,
) -> bool {
    let left = tree.width() - prefix.len;
    Search { tree, items, trail, sources, visit }.depth_with(left, prefix, state)
}

struct Search<'a, R, T, F> {
    tree: &'a R,
    items: &'a mut [T],
    trail: &'a mut [usize],
    sources: &'a mut [usize],
    visit: &'a mut F,
}

impl<R: Branches, T: Clone, F> Search<'_, R, T, F> {
    #[inline(always)]
    fn depth_with<A>(&mut self, left: usize, prefix: Prefix<Word>, state: &A) -> bool
    where
        F: FnMut(&[T], &A) -> Go<A>,
    {
        match left {
            1 => self.depth::<A, 1>(prefix, state),
            2 => self.depth::<A, 2>(prefix, state),
            3 => self.depth::<A, 3>(prefix, state),
            LAST => self.depth::<A, LAST>(prefix, state),
            _ => false,
        }
    }

    /// Tries each choice for the first of the `LEFT` places that follow `prefix`.
    #[inline]
    fn depth<A, const LEFT: usize>(&mut self, prefix: Prefix<Word>, state: &A) -> bool
    where
        F: FnMut(&[T], &A) -> Go<A>,
    {
        let (tree, len, mut place) = (self.tree, prefix.len, self.tree.first(prefix));
        loop {
            front::bring(tree, self.items, self.sources, len, place);
            let is_stopped =
                match &weighed(self.visit, front::view(tree, self.items, len + 1), state) {
                    Go::Deeper(state) => self.depth_with(LEFT - 1, prefix.with(place), state),
                    Go::Skip => false,
                    Go::Stop => true,
                };
            if is_stopped {
                self.trail[len] = place;
                return true;
            }
            front::put_back::<R, T>(self.items, self.sources, len);
            let Some(next) = tree.after(prefix, place) else { break };
            place = next;
        }
        front::close::<R, T>(&mut self.items[..=place], len);
        false
    }
}
