use crate::Swap;
use crate::shape::fixed::Fixed;

/// Heap's order (1963), Sedgewick's Algorithm 2: one exchange a step, the first positions fastest.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Heap.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 2013 0213 1203 2103 3102 1302");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Heap;

impl Fixed for Heap {
    #[inline(always)]
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        swap(if k % 2 == 1 { 0 } else { c - 1 }, k - 1);
    }
}
