//! Each kind of verb, on one thread and on several.

use super::{heap_fold, program, size};
use crate::Race;
use crate::bodies::{data, items, tour};
use crate::cases::factorial;
use crate::world::{indices, length, world};
use itertools::Itertools;
use permgen::*;

pub fn races() -> Vec<Race> {
    [ports(), folds(), threads()].concat()
}

/// The same program twice, with `$all` as ours, after any call in brackets, and as itertools has it.
macro_rules! ported {
    ($name:ident, $([$call:ident])? |$w:ident, $all:ident| $program:expr) => {
        program!($name, factorial(10), { let ($w, n) = (world(), size(9, 10)); },
            { let $all = indices(n).arrangements(Partial(n))$(.$call())?; $program },
            "itertools": { let $all = indices(n).into_iter().permutations(n); $program },
        )
    };
}

fn ports() -> Vec<Race> {
    vec![
        ported!(map_and_max, |w, all| all.map(|p| length!(w.table, p, u32)).max().unwrap()),
        ported!(map_and_sum_in_f64, |w, all| all.map(|p| length!(w.floats, p, f64)).sum::<f64>()),
        ported!(for_each_adding, |w, all| {
            let mut sum = 0;
            all.for_each(|p| sum += length!(w.wide, p, u64));
            std::hint::black_box(&sum).to_owned()
        }),
        ported!(filter_and_count, |w, all| all
            .filter(|p| length!(w.table, p, u32) % 2 == 0)
            .count()),
        ported!(filter_and_keep, |w, all| {
            all.filter(|p| length!(w.table, p, u32) % 2 == 0).map(|p| p[0]).sum::<usize>()
        }),
        ported!(any_in_vain, |w, all| { all }.any(|p| length!(w.table, p, u32) < 100)),
        ported!(all_that_tie, |w, all| all.min_set_by_key(|p| length!(w.symmetric, p, u32)).len()),
        ported!(ten_best, |w, all| {
            all.k_smallest_by_key(10, |p| length!(w.table, p, u32))
                .map(|p| length!(w.table, p, u32))
                .sum::<u32>()
        }),
        ported!(
            for_loop,
            [iter] | w,
            all | {
                let mut least = u32::MAX;
                for p in all {
                    least = least.min(length!(w.table, p, u32));
                }
                least
            }
        ),
        ported!(
            for_loop_over_vecs,
            [into_iter] | w,
            all | {
                let mut least = u32::MAX;
                for p in all {
                    least = least.min(length!(w.table, p, u32));
                }
                least
            }
        ),
    ]
}

/// A fold that keeps the least, against the verb that is made for that.
fn folds() -> Vec<Race> {
    macro_rules! serial {
        ($name:ident: $T:ty, |$w:ident, $p:ident| $cost:expr) => {
            program!($name, factorial(10), { let ($w, all) = (world(), indices(size(9, 10)).arrangements(Heap)); },
                all.fold(<$T>::MAX, |least, $p| least.min($cost)),
                "our min_with_key": all.min_with_key(|$p| $cost).unwrap().0,
            )
        };
    }
    /// The sum is made in 32 bits from an array, and kept in 64.
    macro_rules! round_trip {
        ($data:ident, $p:ident) => {
            u64::from(tour($data, $p))
        };
    }
    vec![
        serial!(least_by_fold: u32, |w, p| length!(w.table, p, u32)),
        serial!(least_by_fold_in_f64: f64, |w, p| length!(w.floats, p, f64)),
        serial!(least_by_fold_in_u64: u64, |w, p| u64::from(length!(w.array, p, u32))),
        program!(least_by_fold_on_threads, factorial(11),
            { let (data, all) = (data::<16>(), indices(size(10, 11)).arrangements(Heap).par()); },
            all.fold(|| u64::MAX, |least, p| *least = round_trip!(data, p).min(*least), u64::min),
            "our min_with_key": all.min_with_key(|p| round_trip!(data, p)).unwrap().0,
        ),
        program!(least_by_par_fold, factorial(11), { let (data, items) = (data::<16>(), items::<usize, 11>()); },
            Heap.par_fold(items, || u64::MAX, |least, p| *least = round_trip!(data, p).min(*least), u64::min),
            "our min_with_key": items.arrangements(Heap).par().min_with_key(|p| round_trip!(data, p)).unwrap().0,
        ),
    ]
}

fn threads() -> Vec<Race> {
    vec![
        program!(least_on_threads_in_f64, factorial(10), { let (w, n) = (world(), size(9, 10)); },
            indices(n).arrangements(Lexicographic).par().min_with_key(|p| length!(w.floats, p, f64)).unwrap().0,
            "permutohedron": heap_fold!(indices(n), f64::MAX, |least, p| least.min(length!(w.floats, p, f64))),
        ),
        program!(any_on_threads, factorial(10), { let (w, n) = (world(), size(9, 10)); },
            indices(n).arrangements(Heap).par().any(|p| length!(w.table, p, u32) < 100),
            "permutohedron": heap_fold!(indices(n), false, |found, p| found | (length!(w.table, p, u32) < 100)),
        ),
        program!(ties_on_threads, factorial(10), {
                let all = indices(size(8, 10)).arrangements(Lexicographic);
                let furthest = |p: &[usize]| p.iter().enumerate().map(|(i, &item)| i.abs_diff(item)).max();
            },
            all.par().min_set_by_key(furthest).len(),
            "one thread": all.min_set_by_key(furthest).len(),
        ),
    ]
}
