//! Johnson's exchanges, with a counter that never runs a carry.
//!
//! The notes are Dershowitz's list T: `notes[0]` is the digit to tick next, and a digit that ends
//! its sweep links past itself. A digit with `s` steps in a sweep counts `0..s` on its way left
//! and `s..2 * s` on its way right, so it never has to be reset.

use super::johnson_trotter::exchange;
use crate::shape::sweep;
use crate::{Counter, Direction, JohnsonTrotter, Rule, Shape, Site, Swap, factorial};

/// The sequence of [`JohnsonTrotter`], found by Dershowitz's loop-free method (1975): each step of
/// its cursor does a bounded amount of work, however many items there are.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Dershowitz.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 0132 0312 3012 3021 0321 0231 0213");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dershowitz;

#[inline(always)]
fn steps(n: usize, digit: usize) -> usize {
    n - digit - 1
}

#[inline(always)]
fn rightwards(n: usize, counter: &Counter, digit: usize) -> bool {
    counter.digits[digit] >= steps(n, digit)
}

/// Sets how many steps of its sweep `digit` has taken. After the last it turns round and rests.
#[inline(always)]
fn set(n: usize, counter: &mut Counter, digit: usize, taken: usize, rightwards: bool) {
    let steps = steps(n, digit);
    if taken < steps {
        counter.digits[digit] = usize::from(rightwards) * steps + taken;
    } else {
        counter.digits[digit] = usize::from(!rightwards) * steps;
        counter.notes[digit] = counter.notes[digit + 1];
        counter.notes[digit + 1] = digit as u8 + 1;
    }
}

#[inline(always)]
pub(super) fn shape(_: Dershowitz) -> Shape {
    Shape::Sweep
}

#[inline]
pub(super) fn start(_: Dershowitz, n: usize, rank: u128) -> Counter {
    let plain = sweep::counter(n, rank);
    let mut counter = plain.clone();
    for digit in (0..sweep::digits(n)).rev() {
        set(n, &mut counter, digit, plain.digits[digit], sweep::is_odd(n, &plain, digit));
    }
    counter
}

#[inline(always)]
pub(super) fn step(
    _: Dershowitz,
    n: usize,
    counter: &mut Counter,
    first: usize,
    swap: impl Swap,
) -> usize {
    if first == 1 {
        // Unrolled code has made the fastest item's sweep, as in the TN-algorithm.
        set(n, counter, 0, steps(n, 0), rightwards(n, counter, 0));
    }
    let digit = usize::from(counter.notes[0]);
    counter.notes[0] = 0;
    let right = rightwards(n, counter, digit);
    let c = counter.digits[digit] - usize::from(right) * steps(n, digit) + 1;
    exchange(n, digit, c, |digit| rightwards(n, counter, digit), swap);
    set(n, counter, digit, c, right);
    digit
}

#[inline(always)]
pub(super) fn site(_: Dershowitz, n: usize, counter: &Counter) -> Site {
    let returning = rightwards(n, counter, 0);
    Site { returning, ..Site::default() }
}

#[inline]
pub(super) fn unrank(
    _: Dershowitz,
    n: usize,
    rank: u128,
    direction: Direction,
    mut swap: impl Swap,
) {
    if n > 1 && factorial(n).is_some_and(|count| rank == count - 1) {
        // The last permutation is one exchange from the first, so a cursor also ends loop-free.
        swap(0, 1);
    } else {
        JohnsonTrotter.unrank(n, rank, direction, swap);
    }
}

pub(super) fn rank(_: Dershowitz, permutation: &[usize]) -> Option<u128> {
    JohnsonTrotter.rank(permutation)
}
