//! The walk that follows from a family's rule. Its steps move only indices.

use super::front;
use super::nest::{Nest, Nested};
use super::path::{Path, fits_a_word};
use super::prefix::{Kind, ShortList, SmallSet};
use super::ranks::{Tree, seek};
use crate::engine::basics::items::{ANY_LENGTH, is_cheap};
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::inner_loop::run;
use crate::engine::walk::Walk;
use alloc::vec::Vec;

/// A nest is left after so many arrangements, to look whether another thread has ended the run.
const PATIENCE: u64 = 2048;

/// The longest arrangement for which [`ShortList`] can hold the prefix.
const FEW: usize = ShortList::MOST + 1;

#[derive(Clone, Debug)]
pub struct TreeWalk<R> {
    path: Path<R>,
    /// How many items have been brought to the front.
    brought: usize,
    /// How many of those are still the arrangement's.
    current: usize,
}

impl<R: Tree> From<R> for TreeWalk<R> {
    #[inline]
    fn from(tree: R) -> Self {
        let has_any = tree.has_any();
        Self { path: Path::new(tree, has_any), brought: 0, current: 0 }
    }
}

impl<R: Tree + Nested> TreeWalk<R> {
    /// Puts back all but the first `len` items that have been brought.
    #[inline(always)]
    fn put_back<T>(&mut self, items: &mut [T], len: usize) {
        while self.brought > len {
            self.brought -= 1;
            front::put_back::<R, T>(items, self.path.parts().2, self.brought);
        }
        self.current = self.brought;
    }

    #[inline(always)]
    fn has_nests(&self) -> bool {
        let widest = if fits_a_word(&self.path.tree) { R::NESTING.widest } else { FEW };
        (1..=widest).contains(&self.path.tree.width())
    }

    /// The outer loop, which takes a step of the prefix between nests.
    #[inline(always)]
    fn visit_nests<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let (width, end, fits) =
            (self.path.len(), tally.progress.end, fits_a_word(&self.path.tree));
        loop {
            self.path.truncate(width.saturating_sub(R::NESTING.depth));
            let pause = tally.progress.rank.wrapping_add(PATIENCE);
            tally.progress.end = if tally.progress.more() < PATIENCE { end } else { pause };
            let (tree, indices, _) = self.path.parts();
            let stopped;
            (tally, stopped) = if const { matches!(R::KIND, Kind::Scattered) } && !fits {
                run::<ANY_LENGTH, _, _, _, _>(
                    Nest::<R, ShortList, FEW>::new(tree, indices),
                    items,
                    width,
                    tally,
                )
            } else {
                let nest = Nest::<R, SmallSet, { usize::MAX }>::new(tree, indices);
                run::<ANY_LENGTH, _, _, _, _>(nest, items, width, tally)
            };
            tally.progress.end = end;
            if stopped {
                self.path.restore();
            }
            if tally.progress.stopped || tally.progress.is_at_end() || is_cancelled() {
                return tally;
            }
            self.path.step(|_, _| {});
        }
    }
}

impl<R: Tree + Nested> Walk for TreeWalk<R> {
    #[inline]
    fn width(&self, _n: usize) -> usize {
        self.path.tree.width()
    }

    #[inline(always)]
    fn indices(&self) -> Option<&[usize]> {
        Some(self.path.indices())
    }

    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T]) -> &'a [T] {
        self.put_back(items, self.current);
        let (tree, indices, sources) = self.path.parts();
        for (len, &index) in indices.iter().enumerate().skip(self.current) {
            front::bring(tree, items, sources, len, index);
        }
        (self.brought, self.current) = (indices.len(), indices.len());
        front::view(tree, items, indices.len())
    }

    #[inline]
    fn into_arrangement<T: Clone>(mut self, mut items: Vec<T>) -> Vec<T> {
        let width = self.show(&mut items).len();
        if R::KIND == Kind::Repeating {
            items.drain(..self.path.tree.n());
        }
        items.truncate(width);
        // Giving back a few indices would take longer than a small job does.
        if items.capacity() > width + 16 {
            items.shrink_to_fit();
        }
        items
    }

    #[inline]
    fn seek<T>(&mut self, _items: &mut [T], rank: u128) {
        (self.brought, self.current) = (0, 0);
        seek(&mut self.path, rank);
    }

    #[inline]
    fn reset<T>(&mut self, items: &mut [T], _rank: u128) {
        self.put_back(items, 0);
    }

    #[inline(always)]
    fn step<T>(&mut self, _items: &mut [T]) -> usize {
        let unchanged = self.path.step(|_, _| {});
        self.current = self.current.min(unchanged);
        unchanged
    }

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &[T], buffer: &mut [T]) {
        self.path.step(
            #[inline(always)]
            |i, index| buffer[i].clone_from(&items[index]),
        );
    }

    fn jump_cost(&self, _n: usize) -> usize {
        let counts = if R::BY_VALUE { self.path.tree.n() } else { self.path.tree.width() };
        counts.saturating_add(16).saturating_mul(64)
    }

    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        _rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        if const { is_cheap::<T>() } && self.has_nests() {
            self.put_back(items, 0);
            return self.visit_nests(items, is_cancelled, tally);
        }
        while !(tally.consume(self.show(items)) || tally.progress.is_at_end() || is_cancelled()) {
            self.step(items);
        }
        tally
    }
}
