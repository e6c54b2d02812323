use crate::shape::roaming::Roaming;

/// Gao and Wang's shift-cursor order: one exchange a step, and the first item moves right through
/// the positions, slowest of all.
///
/// ```
/// use permgen::*;
///
/// let first: Vec<_> = ShiftCursor.iter(["0", "1", "2", "3"]).take(8).map(|p| p.concat()).collect();
/// assert_eq!(first.join(" "), "0123 0132 0312 0213 0231 0321 3021 3012");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ShiftCursor;

impl Roaming for ShiftCursor {
    #[inline(always)]
    fn carries(k: usize, i: usize, j: usize) -> bool {
        // Only the cursor that steps takes its item along. The faster ones start afresh where they
        // are.
        i.max(j) == k - 1
    }
}
