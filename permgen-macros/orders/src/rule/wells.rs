use crate::Swap;
use crate::shape::fixed::Fixed;

/// Wells's order (1960) as Boothroyd simplified it: one exchange a step, most of them adjacent.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Wells.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 1023 1203 2103 2013 0213 0231 2031");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Wells;

impl Fixed for Wells {
    #[inline(always)]
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        swap(if k % 2 == 0 && c > 2 { k - 1 - c } else { k - 2 }, k - 1);
    }
}
