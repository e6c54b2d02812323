//! The walk of the rings.
//!
//! For each pair of ends in turn, it moves those two items to the ends, runs `Lexicographic` on the
//! items between them, and puts the ends back. `Reversible` on `a b c d` takes the ends `a..b`,
//! which give `acdb` and `adcb`, then the ends `a..c`, and so on. `Circular` has no ends.

use super::ends::Rings;
use crate::engine::basics::span::Span;
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::kernels::drive::drive;
use crate::engine::kernels::in_place::OnSlice;
use crate::engine::kernels::step::KernelClosure;
use crate::engine::kernels::unrolled::{FULL, Unrolled};
use crate::engine::llvm::inline::weighed;
use crate::engine::walk::{ArrayStepper, Buffer, Stepper, Walk};
use crate::order::walk::OrderWalk;

/// The current pair of ends, and a walk through the orders of the items between them.
#[derive(Clone, Debug)]
pub struct RingWalk<O> {
    rings: Rings<O>,
    /// Where the items at the two ends were given, if it has ends.
    ends: Option<(usize, usize)>,
    middle: OrderWalk<O>,
    /// The steps that the middle takes before the ends change.
    steps_remaining: u128,
}

impl<O: Unrolled> From<Rings<O>> for RingWalk<O> {
    #[inline]
    fn from(rings: Rings<O>) -> Self {
        let ends = rings.has_ends.then_some((rings.start, rings.start + 1));
        Self { rings, ends, middle: OrderWalk::new(rings.order), steps_remaining: 0 }
    }
}

impl<O: Unrolled> RingWalk<O> {
    /// Moves the ends into position, and the middle to `rank`.
    fn begin<T>(&mut self, items: &mut [T], rank: u128) {
        if let Some((front, back)) = self.ends {
            items[self.rings.start..=front].rotate_right(1);
            items[back..].rotate_left(1);
        }
        self.middle.seek(items, rank);
        self.steps_remaining = Span::all(self.rings.between().len()).last - rank;
    }

    /// Takes the ends back to where they were given.
    fn put_back<T>(&self, items: &mut [T], ends: Option<(usize, usize)>) {
        if let Some((front, back)) = ends {
            items[back..].rotate_right(1);
            items[self.rings.start..=front].rotate_left(1);
        }
    }

    /// Goes from the middle's last permutation to the next ends, or home if there are none.
    #[inline(never)]
    fn next_ends<T>(&mut self, items: &mut [T]) -> Option<()> {
        let n = items.len();
        items[self.rings.between()].reverse();
        self.put_back(items, self.ends);
        let (front, back) = self.ends?;
        let next = [(front, back + 1), (front + 1, front + 2)].into_iter().find(|ends| ends.1 < n);
        self.ends = Some(next?);
        self.begin(items, 0);
        Some(())
    }

    /// Visits every arrangement where the items lie, and puts them back unless `closure` stops it.
    #[inline(always)]
    pub fn visit_in_place<T>(mut self, items: &mut [T], closure: &mut impl KernelClosure<[T]>) {
        let order = self.middle.order;
        self.begin(items, 0);
        while !drive::<OnSlice<O, FULL>, _, false>(
            order,
            items,
            &Span { first: 0, last: self.steps_remaining },
            false,
            #[inline(always)]
            |p, at| weighed(closure, p, at),
        ) && self.next_ends(items).is_some()
        {}
    }
}

impl<O: Unrolled> Stepper for RingWalk<O> {
    #[inline(never)]
    fn seek<T>(&mut self, items: &mut [T], rank: u128) {
        let (ends, rank) = self.rings.split(rank);
        self.ends = ends;
        self.begin(items, rank);
    }

    #[inline(never)]
    fn reset<T>(&mut self, items: &mut [T], rank: u128) {
        let (ends, rank) = self.rings.split(rank);
        self.middle.reset(items, rank);
        self.put_back(items, ends);
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        if self.steps_remaining == 0 {
            self.next_ends(items);
            return items.len();
        }
        self.steps_remaining -= 1;
        self.middle.step(items)
    }

    fn jump_cost(&self, n: usize) -> usize {
        self.middle.jump_cost(n)
    }
}

impl<O: Unrolled, const K: usize> ArrayStepper<K> for RingWalk<O> {}

impl<O: Unrolled> Walk for RingWalk<O> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Buffer<T>,
        mut rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        loop {
            let first = tally.progress.rank;
            let end = tally.progress.limit(self.steps_remaining.try_into().unwrap_or(u64::MAX));
            // The middle uses the rank only to tell where its inner loops start. Each pair of ends
            // starts at a multiple of their size, so the whole rank serves.
            tally = self.middle.visit(items, buffer, rank, &is_cancelled, tally);
            tally.progress.end = end;
            if tally.progress.is_stopped() || tally.progress.is_at_end() || is_cancelled() {
                self.steps_remaining -= u128::from(tally.progress.rank.wrapping_sub(first) - 1);
                return tally;
            }
            self.next_ends(items);
            rank += u128::from(tally.progress.rank.wrapping_sub(first));
        }
    }
}
