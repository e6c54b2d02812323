//! Maps in which some cities have no road between them.

use crate::{Table, number::INFINITE};
use rust_decimal::Decimal;

/// The largest magnitude of a distance at which no tour of `n` cities overflows an `i64`.
/// A missing road counts as `2 * n` such distances, and a tour may have `n` missing roads.
pub(crate) fn max_distance(n: usize, has_missing: bool) -> i64 {
    let terms: usize = if has_missing { 2 * n * n } else { 2 * n };
    10i64.pow((i64::MAX / terms as i64).ilog10().min(16))
}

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

/// Whether every tour of `n` cities uses a road in `missing`, which is sorted. A shard sees too few
/// tours to tell. This is dynamic programming over bit sets of cities, so it gives up above 20.
pub(crate) fn rule_out_tours(n: usize, missing: &[usize]) -> bool {
    if n > 20 {
        return false;
    }
    let is_road = |from: usize, to: usize| missing.binary_search(&(from * n + to)).is_err();
    let with_road_to = |to: usize| (0..n).filter(move |&from| is_road(from, to));
    let sources: Vec<u32> = (0..n).map(|to| with_road_to(to).map(|from| 1 << from).sum()).collect();
    // `ends[set]` holds the cities at which a path from city 0 through all of `set` can end.
    let mut ends: Vec<u32> = vec![0; 1 << n];
    ends[1] = 1;
    for set in (3..ends.len()).step_by(2) {
        let members = (1..n).filter(|city| set & (1 << city) != 0);
        let last = members.filter(|&city| ends[set - (1 << city)] & sources[city] != 0);
        ends[set] = last.map(|city| 1 << city).sum();
    }
    ends[ends.len() - 1] & sources[0] == 0
}
