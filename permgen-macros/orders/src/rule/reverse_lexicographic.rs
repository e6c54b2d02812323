use crate::Swap;
use crate::shape::fixed::Fixed;

/// Lexicographic order in a mirror, the first positions fastest: Ord-Smith's method (1968),
/// Sedgewick's Algorithm 8.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = ReverseLexicographic.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 0213 2013 1203 2103 0132 1032");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ReverseLexicographic;

impl Fixed for ReverseLexicographic {
    #[inline(always)]
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        swap(c - 1, k - 1);
        swap.reverse(0..k - 1);
    }
}
