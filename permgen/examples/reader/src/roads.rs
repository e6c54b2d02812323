//! Maps in which some cities have no road between them.

use super::{DISTANCES, number::INFINITE, table::Table};
use rust_decimal::Decimal;

/// No tour that keeps to the roads is longer than this.
pub const LONGEST_TOUR: i64 = DISTANCES.max_size as i64 * DISTANCES.max_value;

/// The distance where there is no road. A tour with such a leg is longer than `LONGEST_TOUR`, even
/// if all its other legs are negative.
pub const NO_ROAD: i64 = 2 * LONGEST_TOUR;

// The sum of a tour with no road on any leg must not overflow.
const _: () = assert!(NO_ROAD <= i64::MAX / DISTANCES.max_size as i64);

/// The positions off the diagonal that hold infinity, or -1 if no other distance is negative.
/// They are set to 0, as is infinity on the diagonal, so that the table can be scaled.
pub(crate) fn take_missing(Table { size, values, .. }: &mut Table) -> Vec<usize> {
    let legs = (0..values.len()).filter(|at| at / *size != at % *size);
    let is_minus_one = |at: usize| values[at] == Decimal::NEGATIVE_ONE;
    let has_negatives: bool = legs.clone().any(|at| values[at] < 0.into() && !is_minus_one(at));
    let is_missing = |&at: &usize| values[at] == INFINITE || (is_minus_one(at) && !has_negatives);
    let missing: Vec<usize> = legs.filter(is_missing).collect();
    missing.iter().for_each(|&at| values[at] = 0.into());
    values.iter_mut().filter(|value| **value == INFINITE).for_each(|value| *value = 0.into());
    missing
}

/// Whether any tour of `n` cities keeps to the roads. A shard sees too few tours to tell.
pub(crate) fn has_tour(n: usize, distances: &[i64]) -> bool {
    // A set of cities has a bit for each.
    let with_road_to = |to: usize| (0..n).filter(move |from| distances[from * n + to] != NO_ROAD);
    let sources: Vec<u32> = (0..n).map(|to| with_road_to(to).map(|from| 1 << from).sum()).collect();
    // For each set that holds city 0, where a path from there through the whole set can end.
    let mut ends: Vec<u32> = vec![0; 1 << n];
    ends[1] = 1;
    for set in (3..ends.len()).step_by(2) {
        let members = (1..n).filter(|city| set & (1 << city) != 0);
        let last = members.filter(|&city| ends[set - (1 << city)] & sources[city] != 0);
        ends[set] = last.map(|city| 1 << city).sum();
    }
    ends[ends.len() - 1] & sources[0] != 0
}
