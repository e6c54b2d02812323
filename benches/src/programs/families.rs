//! Each family, through a closure.

use super::{heap_fold, program, size};
use crate::Race;
use crate::cases::factorial;
use crate::world::{assignment, indices, length, world};
use itertools::Itertools;
use permgen::*;

pub fn races() -> Vec<Race> {
    [choices(), whole()].concat()
}

fn choices() -> Vec<Race> {
    vec![
        program!(path_through_some, 1_235_520, { let (w, k) = (world(), size(4, 6)); },
            indices(13).arrangements(Partial(k)).min_with_key(|p| length!(w.table, p, u32)).unwrap().0,
            "itertools": indices(13).into_iter().permutations(k).map(|p| length!(w.table, p, u32)).min().unwrap(),
        ),
        program!(path_through_most_in_f64, 1_814_400, { let (w, n) = (world(), size(9, 10)); },
            indices(n).arrangements(Partial(n - 2)).par().min_with_key(|p| length!(w.floats, p, f64)).unwrap().0,
            "itertools": indices(n).into_iter().permutations(n - 2).map(|p| length!(w.floats, p, f64)).fold(f64::MAX, f64::min),
        ),
        program!(large_sums_of_half, 2_704_156, { let (k, own) = (size(9, 12), 1500); let values = world().flat[..2 * k].to_vec(); },
            values.arrangements(Subsets(k)).filter(|c| c.iter().sum::<u32>() >= own).count(),
            "itertools": values.into_iter().combinations(k).filter(|c| c.iter().sum::<u32>() >= own).count(),
        ),
        program!(close_pairs_of_many, 2000 * 1999, { let (items, k) = (indices(size(300, 2000)), size(2, 2)); },
            items.arrangements(Partial(k)).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
            "itertools": items.into_iter().permutations(k).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
        ),
    ]
}

/// Two each of some values, sorted.
fn pairs(values: usize) -> Vec<usize> {
    indices(2 * values).iter().map(|i| i / 2).collect()
}

/// superslice's least cost of `k` of some items. It turns the rest round to pass over their orders.
macro_rules! least_by_superslice {
    ($items:ident, $k:expr, |$p:ident| $cost:expr) => {{
        let mut least = u32::MAX;
        loop {
            let $p = &$items[..$k];
            least = least.min($cost);
            $items[$k..].reverse();
            if !superslice::Ext::next_permutation(&mut $items[..]) {
                break least;
            }
        }
    }};
}

fn whole() -> Vec<Race> {
    vec![
        program!(path_through_pairs, 7_484_400, { let (w, mut items) = (world(), pairs(size(5, 6))); let n = items.len(); },
            items.arrangements(Distinct).min_with_key(|p| length!(w.table, p, u32)).unwrap().0,
            "superslice": least_by_superslice!(items, n, |p| length!(w.table, p, u32)),
        ),
        program!(assignment_of_some_pairs, 1_340_640, { let (w, k, mut items) = (world(), size(5, 7), pairs(8)); },
            items.arrangements(DistinctPartial(k)).min_with_key(|p| assignment!(w.table, p)).unwrap().0,
            "superslice": least_by_superslice!(items, k, |p| assignment!(w.table, p)),
        ),
        program!(deranged_assignment, 1_334_961, { let (w, n) = (world(), size(9, 10)); },
            indices(n).arrangements(Derangements).min_with_key(|p| assignment!(w.table, p)).unwrap().0,
            "permutohedron": heap_fold!(indices(n), u32::MAX, |least, p| {
                let is_deranged = p.iter().enumerate().all(|(i, &job)| i != job);
                if is_deranged { least.min(assignment!(w.table, p)) } else { least }
            }),
        ),
        program!(path_either_way, factorial(10), { let (w, n) = (world(), size(9, 10)); },
            indices(n).arrangements(Reversible).min_with_key(|p| length!(w.symmetric, p, u32)).unwrap().0,
            "permutohedron": heap_fold!(indices(n), u32::MAX, |least, p| least.min(length!(w.symmetric, p, u32))),
        ),
    ]
}
