use crate::shape::fixed::Fixed;
use crate::{End, ReverseLexicographic, Swap};

/// Dictionary order of the items' indices, the last positions fastest. Items are never
/// compared, so the permutations come sorted only if the items start sorted.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Lexicographic.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 0132 0213 0231 0312 0321 1023 1032");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lexicographic;

impl Fixed for Lexicographic {
    const END: End = End::Back;

    #[inline(always)]
    fn step(k: usize, c: usize, swap: impl Swap) {
        ReverseLexicographic::step(k, c, swap);
    }
}
