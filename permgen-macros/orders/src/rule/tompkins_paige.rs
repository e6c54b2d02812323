use crate::Swap;
use crate::shape::fixed::Fixed;

/// Tompkins and Paige's nested cycling (1956), Sedgewick's Algorithm 5: the first positions rotate,
/// the fewest fastest.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = TompkinsPaige.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 1203 2103 2013 0213 1230 2130");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct TompkinsPaige;

impl Fixed for TompkinsPaige {
    #[inline(always)]
    fn step(k: usize, _c: usize, mut swap: impl Swap) {
        // Each shorter rotation comes full circle first.
        for len in 2..k + 1 {
            swap.rotate(0..len);
        }
    }
}
