//! Orders whose fastest digit moves items across all `n` positions, the next across `n - 1`, and so
//! on: Sedgewick's iterative methods.
//!
//! The steps of one digit add up to a single rotation, its [`Turn`]. The permutation of a rank is
//! the turns of its digits, slowest first, so ranks cost O(n) for each digit.

use crate::counter::DIGITS;
use crate::{Counter, Direction, Shape, Site, Swap};
use core::ops::Range;

pub(crate) trait Sweep {
    /// Whether every other sweep of a digit runs backwards.
    const BACK_AND_FORTH: bool = false;

    /// Moves the items now that `digit` has ticked.
    fn step(n: usize, counter: &Counter, digit: usize, swap: impl Swap);

    /// What the first `steps` steps of `digit` add up to.
    fn turn(n: usize, digit: usize, steps: usize) -> Turn;

    /// An item that each step of `digit` moves, and no slower digit does.
    fn marker(n: usize, digit: usize) -> usize {
        n - 1 - digit
    }
}

/// A rotation of some positions to the left, by no more than their number.
pub(crate) struct Turn {
    pub positions: Range<usize>,
    pub by: usize,
}

impl Turn {
    fn inverse(self) -> Self {
        let by = self.positions.len() - self.by;
        Self { by, ..self }
    }

    /// Where the item that ends in `position` was before.
    fn origin(&self, position: usize) -> usize {
        if !self.positions.contains(&position) {
            return position;
        }
        self.positions.start + (position - self.positions.start + self.by) % self.positions.len()
    }

    #[inline]
    fn apply(self, swap: &mut impl Swap) {
        if self.by != 0 && self.by != self.positions.len() {
            let Range { start, end } = self.positions;
            swap.reverse(start..start + self.by);
            swap.reverse(start + self.by..end);
            swap.reverse(start..end);
        }
    }
}

/// The counter that reads `rank`.
#[inline]
pub(crate) fn counter(n: usize, rank: u128) -> Counter {
    Counter::new(rank, |digit| n - digit)
}

/// How many digits a rank can reach.
pub(crate) fn digits(n: usize) -> usize {
    n.saturating_sub(1).min(DIGITS)
}

/// Whether `digit` has finished an odd number of sweeps: Johnson's equation 9.
#[inline(always)]
pub(crate) fn is_odd(n: usize, counter: &Counter, digit: usize) -> bool {
    let odd = |number: usize| number % 2 == 1;
    odd(counter.digits[digit + 1]) ^ (!odd(n - digit) & odd(counter.digits[digit + 2]))
}

/// Converts between the value of `digit` and the steps of a forward sweep to the same position.
fn reflect<R: Sweep>(n: usize, counter: &Counter, digit: usize) -> usize {
    let value = counter.digits[digit];
    let returning = R::BACK_AND_FORTH && is_odd(n, counter, digit);
    if returning { n - digit - 1 - value } else { value }
}

#[inline(always)]
pub(crate) fn shape(_: impl Sweep) -> Shape {
    Shape::Sweep
}

#[inline]
pub(crate) fn start(_: impl Sweep, n: usize, rank: u128) -> Counter {
    counter(n, rank)
}

#[inline(always)]
#[expect(clippy::redundant_closure, reason = "a call through `&mut` is not always inlined")]
pub(crate) fn step<R: Sweep>(
    _: R,
    n: usize,
    counter: &mut Counter,
    first: usize,
    mut swap: impl Swap,
) -> usize {
    counter.tick(
        n,
        first,
        |digit| n - digit,
        #[inline(always)]
        |counter, digit| {
            R::step(
                n,
                counter,
                digit,
                #[inline(always)]
                |i, j| swap(i, j),
            )
        },
    )
}

#[inline(always)]
pub(crate) fn site<R: Sweep>(_: R, n: usize, counter: &Counter) -> Site {
    let returning = R::BACK_AND_FORTH && is_odd(n, counter, 0);
    Site { returning, ..Site::default() }
}

#[inline]
pub(crate) fn unrank<R: Sweep>(
    _: R,
    n: usize,
    rank: u128,
    direction: Direction,
    mut swap: impl Swap,
) {
    let counter = counter(n, rank);
    let turns =
        (0..counter.width()).map(|digit| R::turn(n, digit, reflect::<R>(n, &counter, digit)));
    match direction {
        Direction::Forward => turns.rev().for_each(|turn| turn.apply(&mut swap)),
        Direction::Back => turns.for_each(|turn| turn.inverse().apply(&mut swap)),
    }
}

pub(crate) fn rank<R: Sweep>(_: R, permutation: &[usize]) -> Option<u128> {
    let n = permutation.len();
    let origin = |steps: &[usize], position| {
        let turns = steps.iter().enumerate();
        turns.fold(position, |position, (digit, &steps)| R::turn(n, digit, steps).origin(position))
    };

    // With the faster turns undone, only this digit's own turn has moved its marker.
    let mut counter = counter(n, 0);
    for digit in 0..digits(n) {
        let marker = R::marker(n, digit);
        let position = permutation.iter().position(|&item| item == marker)?;
        let position = origin(&counter.digits[..digit], position);
        counter.digits[digit] =
            (0..n - digit).find(|&steps| R::turn(n, digit, steps).origin(position) == marker)?;
    }
    // Any item still out of place was moved by a digit that no rank reaches.
    if (0..n)
        .any(|position| origin(&counter.digits[..digits(n)], position) != permutation[position])
    {
        return None;
    }
    for digit in (0..digits(n)).rev() {
        counter.digits[digit] = reflect::<R>(n, &counter, digit);
    }
    counter.rank(|digit| n - digit)
}
