//! Arrangements that count as one when rotated, reversed or both.

use super::walk::{self, Label, Labelled, WINDOW, Walk};
use super::{Family, Sealed, product};
use crate::engine::flow::Flow;
use core::iter::FusedIterator;
use permgen_orders::Error;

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
        impl Sealed for $Family {}

        impl<T> Family<T> for $Family {
            type Item<const N: usize> = [T; N];

            #[inline]
            fn for_each<R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
                let ring = Ends::new(items.len(), $circular, $reversible);
                walk::for_each(ring, items, &mut [Label::default(); WINDOW], f)
            }

            fn iter<const N: usize>(self, items: [T; N]) -> impl FusedIterator<Item = [T; N]> + Clone
            where
                T: Clone,
            {
                walk::iter(Ends::new(N, $circular, $reversible), items)
            }

            fn count(self, items: &[T]) -> Result<u128, Error> {
                let free = items.len().saturating_sub($circular.into());
                product(2 + usize::from($reversible)..=free)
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
struct Ends {
    /// The first place that moves.
    start: usize,
    /// The places that the items at the two ends came from, if reversals count as one.
    ends: Option<(usize, usize)>,
}

impl Ends {
    #[inline(always)]
    fn new(n: usize, circular: bool, reversible: bool) -> Self {
        let start = n.min(circular.into());
        let ends = (reversible && n - start >= 2).then_some((start, start + 1));
        Self { start, ends }
    }
}

impl<T> Walk<T> for Ends {
    #[inline(always)]
    fn labelled(&self, n: usize) -> (usize, usize) {
        let end = usize::from(self.ends.is_some());
        ((n - self.start - 2 * end).min(WINDOW), n - end)
    }

    #[inline]
    fn start(&mut self, row: &mut Labelled<T>, _tail: usize) -> bool {
        if let Some((front, back)) = self.ends {
            row.items[self.start..=front].rotate_right(1);
            row.items[back..].rotate_left(1);
        }
        true
    }

    #[inline(always)]
    fn advance(&mut self, row: &mut Labelled<T>, tail: usize) -> bool {
        if row.advance().is_some() {
            return true;
        }
        let Some((front, back)) = self.ends else { return false };
        row.items[back..].rotate_right(1);
        row.items[self.start..=front].rotate_left(1);
        let mut pairs = [(front, back + 1), (front + 1, front + 2)].into_iter();
        self.ends = pairs.find(|&(_, back)| back < row.items.len());
        self.ends.is_some() && self.start(row, tail)
    }
}
