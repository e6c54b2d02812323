//! A pruned search through a span. Its stack is on the heap, so that it can pause and be shared
//! out.

use super::ending::{ENDING, search_ending};
use super::last_positions::{LAST, last_positions};
use super::verdict::Go;
use crate::engine::llvm::inline::weighed;
use crate::tree::front;
use crate::tree::path::Path;
use crate::tree::prefix::{Branches, Kind};
use alloc::{vec, vec::Vec};

/// The indices of a span's first and last arrangements. Each is empty if it is the tree's own edge.
pub(crate) type Edges = [Vec<usize>; 2];

/// The work still to do behind one prefix.
#[derive(Clone)]
struct Level<A> {
    state: A,
    /// The next index to try, if it is before `end`.
    next: usize,
    end: usize,
    /// Whether the prefix starts each of the edges.
    on_edge: [bool; 2],
}

/// A part of a search: what is left behind `path`, and behind some of its longest prefixes.
/// The items of the path are in front.
#[derive(Clone)]
pub(crate) struct Stack<T, R, A> {
    items: Vec<T>,
    path: Path<R>,
    levels: Vec<Level<A>>,
}

/// Why [`Stack::resume`] came back.
#[derive(PartialEq)]
pub(crate) enum Halt {
    Finished,
    Stopped,
    Paused,
}

/// On threads, about the most prefixes that may be searched with no pause.
const UNSHARED: usize = 1 << 17;

impl<T: Clone, R: Branches, A> Stack<T, R, A> {
    /// The whole search, before its first prefix.
    pub(crate) fn new(
        items: Vec<T>,
        path: Path<R>,
        has_any: bool,
        edges: &Edges,
        state: A,
    ) -> Self {
        let has_prefixes = has_any && path.tree.width() > 0;
        let mut stack = Self { items, path, levels: vec![] };
        if has_prefixes {
            stack.descend(edges, state, edges.each_ref().map(|edge| !edge.is_empty()));
        }
        stack
    }

    /// Searches until `closure` stops it. If it `IS_SHARED`, it also comes back after a prefix at
    /// which it `should_pause`.
    #[inline(always)]
    pub(crate) fn resume<const IS_SHARED: bool>(
        &mut self,
        edges: &Edges,
        mut closure: impl FnMut(&[T], &A) -> Go<A>,
        should_pause: impl Fn() -> bool,
    ) -> Halt {
        while let Some(level) = self.levels.last_mut() {
            let (items, (tree, prefix, sources)) = (&mut self.items[..], self.path.open());
            let (len, mut index) = (prefix.len, level.next);
            let child = loop {
                if index >= level.end {
                    break None;
                }
                let next = tree.next_sibling(prefix, index).unwrap_or(usize::MAX);
                level.next = next;
                front::bring(tree, items, sources, len, index);
                match weighed(&mut closure, front::view(tree, items, len + 1), &level.state) {
                    Go::Deeper(state) if len + 1 < tree.width() => break Some(state),
                    Go::Stop => {
                        self.path.push(index);
                        return Halt::Stopped;
                    }
                    _ => front::put_back::<R, T>(items, sources, len),
                }
                if should_pause() {
                    return Halt::Paused;
                }
                index = next;
            };
            let Some(state) = child else {
                self.ascend();
                continue;
            };

            let stays_on = |i: usize| level.on_edge[i] && edges[i][len] == index;
            let on_edge = [stays_on(0), stays_on(1)];
            self.path.push(index);
            let may_run_on = on_edge == [false; 2] && !should_pause();
            match may_run_on.then(|| self.run_on::<IS_SHARED>(&state, &mut closure)).flatten() {
                Some(Halt::Finished) => self.back_up(),
                Some(halt) => return halt,
                None => self.descend(edges, state, on_edge),
            }
            if should_pause() {
                return Halt::Paused;
            }
        }
        Halt::Finished
    }

    /// Searches all that follows the path by faster loops, which keep no levels, if few enough
    /// indices are left for those.
    #[inline(always)]
    fn run_on<const IS_SHARED: bool>(
        &mut self,
        state: &A,
        closure: &mut impl FnMut(&[T], &A) -> Go<A>,
    ) -> Option<Halt> {
        let (n, width, len) = (self.path.tree.n(), self.path.tree.width(), self.path.len());
        let is_small =
            || (n - self.path.first_child()).saturating_pow((width - len) as u32) <= UNSHARED;
        let is_stopped = if const { matches!(R::KIND, Kind::Relative) } && n == width {
            let (_, trail, _) = self.path.parts();
            (width - len <= ENDING)
                .then(|| search_ending(&mut self.items, len, state, trail, closure))?
        } else if width - len <= LAST && (!IS_SHARED || is_small()) {
            let prefix = self.path.local_prefix()?;
            let (tree, trail, sources) = self.path.parts();
            last_positions(tree, prefix, &mut self.items, (trail, sources), state, closure)
        } else {
            return None;
        };
        Some(if is_stopped { Halt::Stopped } else { Halt::Finished })
    }

    /// Adds the level behind the path.
    #[inline(always)]
    fn descend(&mut self, edges: &Edges, state: A, on_edge: [bool; 2]) {
        let (len, first) = (self.path.len(), self.path.first_child());
        let next = if on_edge[0] { edges[0][len] } else { first };
        let end = if on_edge[1] { edges[1][len] + 1 } else { self.path.tree.n() };
        self.pass_over(first, next);
        self.levels.push(Level { state, next, end, on_edge });
    }

    /// Moves the items as if the indices from `start` to before `end` had been tried.
    #[inline(always)]
    fn pass_over(&mut self, start: usize, end: usize) {
        if R::KIND == Kind::Relative {
            (start..end).for_each(|index| self.items.swap(self.path.len(), index));
        }
    }

    /// Drops the deepest level.
    #[inline(always)]
    fn ascend(&mut self) {
        if let Some(level) = self.levels.pop() {
            self.unwind(level.next);
        }
    }

    /// Undoes what the deepest level did before it came to `next`, and the choice that led to it.
    #[inline(always)]
    fn unwind(&mut self, next: usize) {
        let tried = next.min(self.path.tree.n());
        front::close::<R, T>(&mut self.items[..tried], self.path.len());
        self.back_up();
    }

    /// Takes the last index off the path.
    #[inline(always)]
    fn back_up(&mut self) {
        if self.path.pop().is_some() {
            let len = self.path.len();
            front::put_back::<R, T>(&mut self.items, self.path.parts().2, len);
        }
    }
}

impl<T: Clone, R: Branches> Stack<T, R, ()> {
    /// The whole arrangement at which it has stopped. It can then be resumed.
    #[inline]
    pub(crate) fn take_found(&mut self) -> Vec<T> {
        // The faster loops leave their indices behind the path, and no levels.
        let width = self.path.tree.width();
        for len in self.path.len()..width {
            let index = self.path.parts().1[len];
            let (next, end) =
                (self.path.next_sibling(index).unwrap_or(usize::MAX), self.path.tree.n());
            self.levels.push(Level { state: (), next, end, on_edge: [false; 2] });
            self.path.push(index);
        }
        self.path.pop();
        let (tree, _, sources) = self.path.parts();
        let found = front::view(tree, &self.items, width).to_vec();
        front::put_back::<R, T>(&mut self.items, sources, width - 1);
        found
    }
}

#[cfg(feature = "rayon")]
impl<T: Clone, R: Branches, A> Stack<T, R, A> {
    /// The first prefix of a part that has not begun. Parts compare by it as their ranks do.
    pub(crate) fn start(&self) -> alloc::sync::Arc<[usize]> {
        self.path
            .indices()
            .iter()
            .copied()
            .chain(self.levels.first().map(|level| level.next))
            .collect()
    }

    /// Gives away what is left of the shallowest level, which is likely to be the most work. Of the
    /// deepest level it gives half, which takes a `twin` of that level's state.
    pub(crate) fn split(&mut self, twin: impl Fn(&A) -> Option<A>) -> Option<Self> {
        let position = self.levels.iter().position(|level| level.next < level.end)?;
        if position + 1 == self.levels.len() {
            return self.halve(twin);
        }
        let mut given = self.without_levels();
        self.levels[position + 1..].iter().rev().for_each(|level| given.unwind(level.next));
        given.levels.extend(self.levels.drain(..=position).skip(position));
        Some(given)
    }

    fn halve(&mut self, twin: impl Fn(&A) -> Option<A>) -> Option<Self> {
        let &Level { ref state, next, end, on_edge } = self.levels.last()?;
        let state = twin(state)?;
        let indices = core::iter::successors(Some(next), |&index| self.path.next_sibling(index));
        let mut indices = indices.take_while(|&index| index < end);
        let middle = indices.nth(indices.clone().count() / 2).filter(|&middle| middle > next)?;

        let mut given = self.without_levels();
        given.pass_over(next, middle);
        given.levels.push(Level { state, next: middle, end, on_edge });
        self.levels.last_mut()?.end = middle;
        Some(given)
    }

    fn without_levels(&self) -> Self {
        Self { items: self.items.clone(), path: self.path.clone(), levels: vec![] }
    }
}
