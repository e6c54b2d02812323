use crate::shape::roaming::Roaming;

/// Gao and Wang's level order: each item takes the free positions from left to right, the first
/// item slowest. Each permutation is the inverse of the lexicographic one of the same rank.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = Level.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 0132 0213 0312 0231 0321 1023 1032");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Level;

impl Roaming for Level {
    #[inline(always)]
    fn carries(_k: usize, _i: usize, _j: usize) -> bool {
        true
    }
}
