//! The walk of several sizes. It runs one size's [`TreeWalk`], and counts its steps to know when to
//! change to the next size's rule.

use super::{families::AnySize, ranking::Sizes};
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::ranking::Ranking;
use crate::engine::walk::{Stepper, Walk};
use crate::tree::walk::TreeWalk;
use alloc::vec::Vec;

#[derive(Clone, Debug)]
pub struct SizesWalk<R: AnySize> {
    sizes: Sizes<R>,
    size: usize,
    walk: TreeWalk<R>,
    /// The steps before the size changes. It saturates at `u64::MAX`, which no run can count down.
    steps_remaining: u64,
}

impl<R: AnySize> From<Sizes<R>> for SizesWalk<R> {
    #[inline]
    fn from(sizes: Sizes<R>) -> Self {
        Self { walk: sizes.rule(0).into(), sizes, size: 0, steps_remaining: 0 }
    }
}

impl<R: AnySize> SizesWalk<R> {
    /// Goes to a rank within one size.
    #[inline(never)]
    fn begin<T>(&mut self, items: &mut [T], size: usize, rank: u128) {
        let rule = self.sizes.rule(size);
        let steps = rule.count().and_then(|count| u64::try_from(count - 1 - rank).ok());
        (self.size, self.steps_remaining) = (size, steps.unwrap_or(u64::MAX));
        self.walk.set_rule(items, rule);
        self.walk.seek(items, rank);
    }

    /// Counts off a step. If the size has ended, it goes to the start of the next and returns
    /// `true`. If not, the caller must step the walk.
    #[inline(always)]
    fn changes_size<T>(&mut self, items: &mut [T]) -> bool {
        let has_ended = self.steps_remaining == 0;
        if has_ended {
            self.begin(items, self.size + 1, 0);
        } else {
            self.steps_remaining -= 1;
        }
        has_ended
    }
}

impl<R: AnySize> Stepper for SizesWalk<R> {
    fn seek<T>(&mut self, items: &mut [T], rank: u128) {
        let (size, rank) = self.sizes.locate(rank);
        self.begin(items, size, rank);
    }

    /// A [`TreeWalk`] can seek from anywhere.
    #[inline]
    fn reset<T>(&mut self, _items: &mut [T], _rank: u128) {}

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        if self.changes_size(items) { self.size } else { self.walk.step(items) }
    }

    fn jump_cost(&self, n: usize) -> usize {
        self.walk.jump_cost(n)
    }
}

impl<R: AnySize> Walk for SizesWalk<R> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Vec<T>,
        _rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        loop {
            let (first, end) = (tally.progress.rank, tally.progress.limit(self.steps_remaining));
            // A `TreeWalk` does not read the rank.
            tally = self.walk.visit(items, buffer, 0, &is_cancelled, tally);
            tally.progress.end = end;
            if tally.progress.is_stopped() || tally.progress.is_at_end() || is_cancelled() {
                self.steps_remaining -= tally.progress.rank.wrapping_sub(first) - 1;
                return tally;
            }
            self.begin(items, self.size + 1, 0);
        }
    }

    #[inline(always)]
    fn moves_items(&self) -> bool {
        false
    }

    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T], buffer: &'a mut Vec<T>) -> &'a [T] {
        self.walk.show(items, buffer)
    }

    #[inline(always)]
    fn step_and_show<'a, T: Clone>(
        &mut self,
        items: &'a mut [T],
        buffer: &'a mut Vec<T>,
    ) -> &'a [T] {
        if self.changes_size(items) {
            self.walk.show(items, buffer)
        } else {
            self.walk.step_and_show(items, buffer)
        }
    }

    #[inline(always)]
    fn copy_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        self.walk.copy_into(items, buffer);
    }

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        if self.changes_size(items) {
            self.walk.copy_into(items, buffer);
        } else {
            self.walk.step_into(items, buffer);
        }
    }

    #[inline]
    fn to_vec<T: Clone>(&self, items: &[T]) -> Vec<T> {
        self.walk.to_vec(items)
    }

    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        self.walk.into_arrangement(items)
    }
}
