//! Arrangements that count as one when rotated, reversed or both.
//!
//! Each is `Lexicographic` on the places between its ends, so it has that order's loops.

use super::middle::AllButLast;
use crate::engine::basics::span::Span;
use crate::engine::kernels::drive::drive;
use crate::engine::kernels::in_place::OnSlice;
use crate::engine::kernels::step::Visit;
use crate::engine::kernels::unrolled::{FULL, Unrolled};
use crate::engine::llvm::inline::weighed;
use crate::engine::verbs::verb::{Tally, Verb};
use crate::engine::walking::{order::OrderWalk, walk::Walk};
use core::ops::Range;
use permgen_orders::{Lexicographic, factorial};

/// Arrangements round a table: rotations count as one, which leaves `(n - 1)!`.
///
/// The first item stays first, and the rest run in lexicographic order of places. Each
/// arrangement costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Circular.iter([1, 2, 3]).eq([[1, 2, 3], [1, 3, 2]]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Circular;

/// Paths with no direction: an arrangement and its reverse count as one, which leaves `n! / 2`.
///
/// The item at the front always started before the item at the back. Those pairs come in
/// lexicographic order of places, and so do the items between each pair. Each arrangement costs
/// a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Reversible.iter([1, 2, 3]).eq([[1, 3, 2], [1, 2, 3], [2, 1, 3]]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reversible;

/// Necklaces and round trips: rotations and reversals count as one, which leaves `(n - 1)! / 2`.
///
/// The first item stays first, and the rest run as in [`Reversible`], at the same cost.
///
/// ```
/// use permgen::*;
///
/// let all = [[0, 1, 3, 2], [0, 1, 2, 3], [0, 2, 1, 3]];
/// assert!(CircularReversible.iter([0, 1, 2, 3]).eq(all));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct CircularReversible;

/// What tells the three apart.
pub trait Ring: Copy {
    /// The order that runs between the ends.
    type Middle: Unrolled;

    fn of(self, n: usize) -> Rings<Self::Middle>;
}

macro_rules! rings {
    ($($Family:ident: $Middle:ident, $is_circular:literal, $is_reversible:literal;)*) => {$(
        impl Ring for $Family {
            type Middle = $Middle;

            #[inline]
            fn of(self, n: usize) -> Rings<$Middle> {
                let start = n.min($is_circular.into());
                Rings { order: $Middle, n, start, has_ends: $is_reversible && n - start >= 2 }
            }
        }
    )*};
}

rings! {
    Circular: Lexicographic, true, false;
    Reversible: AllButLast, false, true;
    CircularReversible: AllButLast, true, true;
}

/// The rings or paths of `n` items. `order` moves the items between the ends.
#[derive(Clone, Copy)]
pub struct Rings<O> {
    order: O,
    pub n: usize,
    /// The first place that moves.
    pub start: usize,
    /// Whether reversals count as one, so that the pair at the ends comes first.
    pub has_ends: bool,
}

impl<O> Rings<O> {
    /// The places between the ends.
    #[inline]
    fn between(&self) -> Range<usize> {
        let ends = usize::from(self.has_ends);
        self.start + ends..self.n - ends
    }

    /// Each pair of ends, in order.
    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (self.start..self.n).flat_map(|front| (front + 1..self.n).map(move |back| (front, back)))
    }

    /// How many there are, if that fits.
    #[inline]
    pub fn size(&self) -> Option<u128> {
        let (middles, moving) = (factorial(self.between().len())?, (self.n - self.start) as u128);
        middles.checked_mul(if self.has_ends { moving * (moving - 1) / 2 } else { 1 })
    }

    /// The ends at `rank`, and the rank of the middle.
    #[inline]
    fn split(&self, rank: u128) -> (Option<(usize, usize)>, u128) {
        let size = factorial(self.between().len()).filter(|&size| size <= rank);
        let (pair, rank) = size.map_or((0, rank), |size| (rank / size, rank % size));
        (self.pairs().nth(pair as usize).filter(|_| self.has_ends), rank)
    }

    /// The rank of a permutation of `0..n`.
    #[cfg(feature = "alloc")]
    pub fn locate(&self, places: &mut [usize]) -> Result<u128, permgen_orders::Error> {
        use permgen_orders::{Error, Rule};
        let n = self.n;
        let ends = self.has_ends.then(|| (places[self.start], places[n - 1]));
        match ends {
            _ if self.start > 0 && places[0] != 0 => return Err(Error::NotInFamily { index: 0 }),
            Some((front, back)) if back < front => {
                let index = if front == n - 1 { self.start } else { n - 1 };
                return Err(Error::NotInFamily { index });
            }
            _ => {}
        }
        let (middle, (front, back)) = (&mut places[self.between()], ends.unwrap_or((n, n)));
        for place in &mut *middle {
            *place -= self.start + usize::from(*place > front) + usize::from(*place > back);
        }
        let mut earlier = self.pairs().take_while(|&pair| ends.is_some_and(|ends| pair < ends));
        let add = |rank: u128, _| rank.checked_add(factorial(middle.len())?);
        let rank = Lexicographic.locate(middle).and_then(|rank| earlier.try_fold(rank, add));
        rank.ok_or(Error::Overflow)
    }
}

/// A place among them.
#[derive(Clone)]
pub struct RingWalk<O> {
    rings: Rings<O>,
    /// Where the items at the two ends were given, if it has ends.
    ends: Option<(usize, usize)>,
    middle: OrderWalk<O>,
    /// The steps that the middle takes before the ends change.
    left: u128,
}

impl<O: Unrolled> From<Rings<O>> for RingWalk<O> {
    #[inline]
    fn from(rings: Rings<O>) -> Self {
        let ends = rings.has_ends.then_some((rings.start, rings.start + 1));
        Self { rings, ends, middle: OrderWalk::new(rings.order), left: 0 }
    }
}

impl<O: Unrolled> RingWalk<O> {
    /// Moves the ends into place, and the middle to `rank`.
    fn begin<T>(&mut self, items: &mut [T], rank: u128) {
        if let Some((front, back)) = self.ends {
            items[self.rings.start..=front].rotate_right(1);
            items[back..].rotate_left(1);
        }
        self.middle.enter(items, rank);
        self.left = Span::all(self.rings.between().len()).last - rank;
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

    /// Visits every arrangement where the items lie, and puts them back unless `body` stops it.
    #[inline(always)]
    pub fn visit_in_place<T>(mut self, items: &mut [T], body: &mut impl Visit<[T]>) {
        let order = self.middle.order;
        self.begin(items, 0);
        while !drive::<OnSlice<O, FULL>, _, false>(
            order,
            items,
            &Span { first: 0, last: self.left },
            false,
            #[inline(always)]
            |p, at| weighed(body, p, at),
        ) && self.next_ends(items).is_some()
        {}
    }
}

impl<O: Unrolled> Walk for RingWalk<O> {
    #[inline(never)]
    fn enter<T>(&mut self, items: &mut [T], rank: u128) {
        let (ends, rank) = self.rings.split(rank);
        self.ends = ends;
        self.begin(items, rank);
    }

    #[inline(never)]
    fn leave<T>(&mut self, items: &mut [T], rank: u128) {
        let (ends, rank) = self.rings.split(rank);
        self.middle.leave(items, rank);
        self.put_back(items, ends);
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        if self.left == 0 {
            self.next_ends(items);
            return 0;
        }
        self.left -= 1;
        self.middle.step(items)
    }

    fn jump_cost(&self, n: usize) -> usize {
        self.middle.jump_cost(n)
    }

    #[inline(always)]
    fn visit<T: Clone, F, V: Verb<T, F>>(
        &mut self,
        items: &mut [T],
        mut rank: u128,
        is_off: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let end = tally.progress.end;
        loop {
            let (first, steps) = (tally.progress.rank, self.left.min(tally.progress.more().into()));
            tally.progress.end = first.wrapping_add(steps as u64).wrapping_add(1);
            // A middle that holds a tail starts at a multiple of it, so the rank can stay whole.
            tally = self.middle.visit(items, rank, &is_off, tally);
            tally.progress.end = end;
            if tally.progress.stopped || tally.progress.is_at_end() || is_off() {
                self.left -= u128::from(tally.progress.rank.wrapping_sub(first) - 1);
                return tally;
            }
            self.next_ends(items);
            rank += steps + 1;
        }
    }
}
