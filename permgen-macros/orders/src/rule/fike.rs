use crate::Swap;
use crate::shape::fixed::Fixed;

/// Fike's backtracking (1975): each position, the last slowest, trades with itself and then with
/// each position before it, from right to left.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Fike.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 0213 2013 2103 1203 0132 1032");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fike;

impl Fixed for Fike {
    #[inline(always)]
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        // Take back the last trade of each faster position, and of this one.
        for position in 1..k - 1 {
            swap(0, position);
        }
        if c > 1 {
            swap(k - c, k - 1);
        }
        swap(k - 1 - c, k - 1);
    }
}
