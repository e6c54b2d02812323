use crate::shape::sweep::{self, Sweep, Turn};
use crate::{Counter, Error, Swap, check_rank};

/// Johnson's order (1963), also found by Trotter: every step exchanges two neighbours, and the last
/// item moves first.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = JohnsonTrotter.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 0132 0312 3012 3021 0321 0231 0213");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct JohnsonTrotter;

impl JohnsonTrotter {
    /// The neighbouring positions whose exchange leads to `rank` among `n` items, by Johnson's
    /// formula. `None` for rank 0. The cost is one division for each digit of the rank.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(JohnsonTrotter.swap_at(4, 1), Ok(Some((2, 3))));
    /// assert_eq!(JohnsonTrotter.swap_at(4, 3), Ok(Some((0, 1))));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::RankPastEnd`] unless `rank` is less than `n!`.
    pub fn swap_at(self, n: usize, rank: u128) -> Result<Option<(usize, usize)>, Error> {
        check_rank(n, rank)?;
        let counter = sweep::counter(n, rank);
        let mut positions = None;
        if let Some(digit) = counter.digits.iter().position(|&value| value != 0) {
            Self::step(n, &counter, digit, |i, j| positions = Some((i, j)));
        }
        Ok(positions)
    }
}

impl Sweep for JohnsonTrotter {
    const BACK_AND_FORTH: bool = true;

    #[inline(always)]
    fn step(n: usize, counter: &Counter, digit: usize, swap: impl Swap) {
        let rightwards = |digit| sweep::is_odd(n, counter, digit);
        exchange(n, digit, counter.digits[digit], rightwards, swap);
    }

    fn turn(n: usize, digit: usize, steps: usize) -> Turn {
        let k = n - digit;
        Turn { positions: k - 1 - steps..k, by: steps }
    }
}

/// Takes step number `c` (from 1) of the sweep of `digit`: Johnson's equations 1 to 6.
#[inline(always)]
pub(super) fn exchange(
    n: usize,
    digit: usize,
    c: usize,
    rightwards: impl Fn(usize) -> bool,
    mut swap: impl Swap,
) {
    let k = n - digit;
    let a = if rightwards(digit) { c } else { k - c };
    // Of the larger items, which all rest at the ends, at most two are on the left.
    let b = match digit {
        0 => 0,
        1 => usize::from(rightwards(0)),
        _ => usize::from(rightwards(digit - 1)) * (2 - k % 2),
    };
    swap(a + b - 1, a + b);
}
