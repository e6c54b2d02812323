use crate::Swap;
use crate::shape::fixed::Fixed;

/// Ord-Smith's pseudo-lexicographic order (1967): each step reverses the first few positions.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = PseudoLexicographic.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 2013 0213 1203 2103 3012 0312");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PseudoLexicographic;

impl Fixed for PseudoLexicographic {
    #[inline(always)]
    fn step(k: usize, _c: usize, mut swap: impl Swap) {
        swap.reverse(0..k);
    }
}
