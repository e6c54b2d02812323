use crate::shape::sweep::{Sweep, Turn};
use crate::{Counter, Swap};

/// Langdon's order (1967), Sedgewick's Algorithm 6: nearly every step rotates all the items.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Langdon.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1230 2301 3012 1203 2031 0312 3120");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Langdon;

impl Sweep for Langdon {
    #[inline(always)]
    fn step(n: usize, _counter: &Counter, digit: usize, mut swap: impl Swap) {
        // Each longer rotation comes full circle first.
        for faster in 0..digit + 1 {
            swap.rotate(0..n - faster);
        }
    }

    fn turn(n: usize, digit: usize, steps: usize) -> Turn {
        Turn { positions: 0..n - digit, by: steps }
    }
}
