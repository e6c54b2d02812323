use crate::shape::sweep::{Sweep, Turn};
use crate::{Counter, Swap};

/// Ives's order (1976), Sedgewick's Algorithm 4: the first item sweeps to the right again and
/// again. All but one step in `n(n - 1)` is a single exchange.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Ives.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 1203 1230 0231 2031 2301 2310");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ives;

/// Digits come in pairs, each pair working one position further in from both ends. The even digit
/// moves the first item along. The odd one counts those sweeps, so items need no comparing.
impl Sweep for Ives {
    #[inline(always)]
    fn step(n: usize, counter: &Counter, digit: usize, mut swap: impl Swap) {
        // Each finished sweep exchanges its two ends. The outermost pair stands apart, since its
        // positions are then constants.
        if digit > 0 {
            swap(0, n - 1);
        }
        for inset in 1..digit.div_ceil(2) {
            swap(inset, n - 1 - inset);
        }
        if digit % 2 == 0 {
            let position = digit / 2 + counter.digits[digit];
            swap(position - 1, position);
        }
    }

    fn turn(n: usize, digit: usize, steps: usize) -> Turn {
        let inset = digit / 2;
        if digit % 2 == 0 {
            Turn { positions: inset..inset + steps + 1, by: 1 }
        } else {
            Turn { positions: inset + 1..n - inset, by: steps }
        }
    }

    fn marker(n: usize, digit: usize) -> usize {
        if digit % 2 == 0 { digit / 2 } else { n - 1 - digit / 2 }
    }
}
