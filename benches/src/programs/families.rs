//! Each family, through a closure.

use super::{heap_fold, program, size};
use crate::Race;
use crate::cases::factorial;
use crate::world::{assignment, indices, length, world};
use itertools::Itertools;
use permgen::*;

pub fn races() -> Vec<Race> {
    [choices(), with_replacement(), against_recursion(), whole()].concat()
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
        program!(for_loop_over_every_subset, 1 << 16, { let (values, mut count) = (&world().flat[..size(14, 16)], 0); }, {
                for k in 0..=values.len() {
                    for c in values.iter().copied().arrangements(Subsets(k)).iter() {
                        count += u64::from(c.iter().sum::<u32>() == 1000);
                    }
                }
                count
            },
            "itertools": {
                for k in 0..=values.len() {
                    for c in values.iter().copied().combinations(k) {
                        count += u64::from(c.iter().sum::<u32>() == 1000);
                    }
                }
                count
            },
        ),
        program!(any_pair_on_threads, 449_985_000, {
                let (pairs, goal) = (indices(size(2000, 30_000)).arrangements(Subsets(2)), size(1 << 20, 1 << 20));
            },
            pairs.par().any(|p| 3 * p[0] + p[1] == goal),
            "one thread": pairs.any(|p| 3 * p[0] + p[1] == goal),
        ),
        program!(close_pairs_of_many, 2000 * 1999, { let (items, k) = (indices(size(300, 2000)), size(2, 2)); },
            items.arrangements(Partial(k)).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
            "itertools": items.into_iter().permutations(k).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
        ),
    ]
}

fn with_replacement() -> Vec<Race> {
    macro_rules! large_sums {
        ($name:ident, $results:expr, $Family:ident($k:expr) of $n:literal, |$values:ident, $len:ident| $theirs:expr) => {
            program!($name, $results, { let ($values, $len) = (world().flat[..$n].to_vec(), $k); let own = 128 * $len as u32; },
                $values.arrangements($Family($len)).filter(|c| c.iter().sum::<u32>() >= own).count(),
                "itertools": $theirs.filter(|c| c.iter().sum::<u32>() >= own).count(),
            )
        };
    }
    vec![
        large_sums!(words_8_of_7, 5_764_801, Words(size(6, 8)) of 7, |values, k| {
            itertools::repeat_n(values.iter().copied(), k).multi_cartesian_product()
        }),
        large_sums!(words_24_of_2, 1 << 24, Words(size(17, 24)) of 2, |values, k| {
            itertools::repeat_n(values.iter().copied(), k).multi_cartesian_product()
        }),
        large_sums!(multisets_8_of_16, 490_314, Multisets(size(6, 8)) of 16, |values, k| {
            values.into_iter().combinations_with_replacement(k)
        }),
    ]
}

/// How many tiles there are of each letter in English Scrabble, and blank.
const TILES: [usize; 27] =
    [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1, 2];

fn racks(left: &mut [usize], rack: &mut Vec<usize>, k: usize, visit: &mut impl FnMut(&[usize])) {
    if rack.len() == k {
        return visit(rack);
    }
    for letter in rack.last().copied().unwrap_or(0)..left.len() {
        if left[letter] > 0 {
            left[letter] -= 1;
            rack.push(letter);
            racks(left, rack, k, visit);
            rack.pop();
            left[letter] += 1;
        }
    }
}

fn pairings(p: &mut [usize], done: usize, visit: &mut impl FnMut(&[usize])) {
    if done == p.len() {
        return visit(p);
    }
    for partner in done + 1..p.len() {
        p.swap(done + 1, partner);
        pairings(p, done + 2, visit);
        p.swap(done + 1, partner);
    }
}

fn against_recursion() -> Vec<Race> {
    vec![
        program!(racks_of_tiles, 3_199_724, { let (score, k, mut count) = (&world().flat, size(5, 7), 0); },
            (0..27).flat_map(|letter| vec![letter; TILES[letter]]).arrangements(DistinctSubsets(k))
                .filter(|rack| rack.iter().map(|&tile| score[tile]).sum::<u32>() > 900).count(),
            "a plain recursion": {
                racks(&mut { TILES }, &mut Vec::new(), k, &mut |rack| {
                    count += u64::from(rack.iter().map(|&tile| score[tile]).sum::<u32>() > 900);
                });
                count
            },
        ),
        program!(cheapest_pairing, 2_027_025, { let (w, mut items, mut least) = (world(), indices(size(14, 16)), u32::MAX); },
            items.arrangements(Groupings(size(2, 2)))
                .min_with_key(|p| p.chunks(2).map(|pair| w.symmetric[pair[0]][pair[1]]).sum::<u32>()).unwrap().0,
            "a plain recursion": {
                pairings(&mut items, 0, &mut |p| {
                    least = least.min(p.chunks(2).map(|pair| w.symmetric[pair[0]][pair[1]]).sum());
                });
                least
            },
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
