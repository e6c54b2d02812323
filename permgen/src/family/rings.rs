//! Arrangements that count as one when rotated, reversed or both.

use super::labels::{Labelled, WINDOW};
use super::tree::{Copies, Tree, Walk, choices};
use core::ops::Range;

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

macro_rules! ring {
    ($($Family:ident: $circular:literal, $reversible:literal;)*) => {$(
        impl Tree for $Family {
            type Walk = Ring;
            const MAY_BE_LEXICOGRAPHIC: bool = !$reversible;

            fn under(self, n: usize, prefix: &[usize], _copies: impl Copies) -> Option<u128> {
                self.walk(n).under(n, prefix)
            }

            fn far_end(self, n: usize) -> Option<usize> {
                self.walk(n).ends.map(|(_, back)| back)
            }

            fn is_lexicographic(self, _n: usize) -> bool {
                !$reversible
            }

            #[inline(always)]
            fn walk(self, n: usize) -> Ring {
                let start = n.min($circular.into());
                Ring { start, ends: ($reversible && n - start >= 2).then_some((start, start + 1)) }
            }
        }
    )*};
}

ring! {
    Circular: true, false;
    Reversible: false, true;
    CircularReversible: true, true;
}

#[derive(Clone)]
pub struct Ring {
    /// The first place that moves.
    start: usize,
    /// The places that the items at the two ends came from, if reversals count as one.
    ends: Option<(usize, usize)>,
}

impl Ring {
    /// [`Tree::under`], where a prefix has the two ends before what lies between them.
    fn under(&self, n: usize, prefix: &[usize]) -> Option<u128> {
        let (fixed, moving) = prefix.split_at(self.start.min(prefix.len()));
        let free = n - self.start - moving.len();
        match (fixed, self.ends.is_some(), moving) {
            ([first], ..) if *first != 0 => Some(0),
            (_, true, []) => choices(free, free - 2),
            (_, true, [front]) if front + 1 == n => Some(0),
            (_, true, [front]) => choices(free - 1, free - 1)?.checked_mul((n - 1 - front) as u128),
            (_, true, [front, back]) if back < front => Some(0),
            _ => choices(free, free),
        }
    }
}

impl Walk for Ring {
    #[inline(always)]
    fn labelled(&self, n: usize) -> Range<usize> {
        let ends = usize::from(self.ends.is_some());
        (self.start + ends).max((n - ends).saturating_sub(WINDOW))..n - ends
    }

    #[inline]
    fn start<T>(&mut self, row: &mut Labelled<T>) -> bool {
        if let Some((front, back)) = self.ends {
            row.items[self.start..=front].rotate_right(1);
            row.items[back..].rotate_left(1);
        }
        true
    }

    fn resume(&mut self, places: &[usize]) {
        self.ends = self.ends.map(|_| (places[self.start], places[places.len() - 1]));
    }

    #[inline(always)]
    fn step<T>(&mut self, row: &mut Labelled<T>) -> bool {
        if row.advance().is_some() {
            return true;
        }
        let Some((front, back)) = self.ends else { return false };
        row.items[back..].rotate_right(1);
        row.items[self.start..=front].rotate_left(1);
        let mut pairs = [(front, back + 1), (front + 1, front + 2)].into_iter();
        let next = pairs.find(|&(_, back)| back < row.items.len());
        next.is_some_and(|ends| {
            self.ends = Some(ends);
            self.start(row)
        })
    }
}
