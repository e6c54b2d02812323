//! Work that is divided among threads. A timed row is a share of what two plain threads gain: see
//! `shared/control.rs`. A counted row runs on one thread, and shows what sharing the work costs.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::control::{both_threads, twice};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{Closure, Tour, data, items, place_queen, tour};
use crate::shared::runners::{heap_fold, unrolled};
use crate::shared::world::{indices, world};
use par_itertools::ParItertools;
use permgen::*;
use rayon::prelude::*;
use std::hint::black_box;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

section!("threads");

/// Races a job on `$all.par()` against the same job on `$all`, on two plain threads at once.
macro_rules! against_control {
    ($name:literal, $results:expr, $target:literal, $all:ident = $arrangements:expr, $job:expr) => {{
        fn parallel() -> u64 {
            let $all = $arrangements.par();
            ($job) as u64
        }
        fn serial() -> u64 {
            let $all = $arrangements;
            ($job) as u64
        }
        Race::new($name, 2 * $results)
            .ours("par", || twice(parallel), $target)
            .rival("two plain threads", || both_threads(serial))
    }};
}

counted! {
    name: least_on_threads_in_f64,
    results: factorial(10),
    setup: { let (w, n) = (world(), size(9, 10)); },
    ours: indices(n).arrangements(Lexicographic).par().min_with_key(|p| length!(w.floats, p, f64)).unwrap().0,
    "permutohedron": heap_fold!(indices(n), f64::MAX, |least, p| least.min(length!(w.floats, p, f64))),
}

counted! {
    name: any_on_threads,
    results: factorial(10),
    setup: { let (w, n) = (world(), size(9, 10)); },
    ours: indices(n).arrangements(Heap).par().any(|p| length!(w.table, p, u32) < 100),
    "permutohedron": heap_fold!(indices(n), false, |found, p| found | (length!(w.table, p, u32) < 100)),
}

counted! {
    name: any_pair_on_threads,
    results: 449_985_000,
    setup: {
        let (pairs, goal) = (indices(size(2000, 30_000)).arrangements(Subsets(2)), size(1 << 20, 1 << 20));
    },
    ours: pairs.par().any(|p| 3 * p[0] + p[1] == goal),
    "one thread": pairs.any(|p| 3 * p[0] + p[1] == goal),
}

counted! {
    name: ties_on_threads,
    results: factorial(10),
    setup: {
        let all = indices(size(8, 10)).arrangements(Lexicographic);
        let furthest = |p: &[usize]| p.iter().enumerate().map(|(i, &item)| i.abs_diff(item)).max();
    },
    ours: all.par().min_set_by_key(furthest).len(),
    "one thread": all.min_set_by_key(furthest).len(),
}

#[apply(listed)]
#[rustfmt::skip]
fn methods() -> Vec<Race> {
    macro_rules! race {
        ($name:literal, $n:literal, $target:literal, |$all:ident, $length:ident| $job:expr) => {
            against_control!($name, factorial($n), $target, $all = indices($n).arrangements(Lexicographic), {
                let w = world();
                let $length = |p: &[usize]| length!(w.table, p, u32);
                $job
            })
        };
    }
    fn firsts(best: impl Iterator<Item = Vec<usize>>) -> usize {
        best.map(|p| p[0]).sum()
    }
    vec![
        race!("the 150,000 longest of 10", 10, 0.5, |all, length| firsts(all.k_largest_by_key(150_000, length))),
        race!("the ten shortest of 11", 11, 0.75, |all, length| firsts(all.k_smallest_by_key(10, length))),
        race!("all the shortest of 11", 11, 0.75, |all, length| all.min_set_by_key(length).len()),
        race!("the shortest of 11", 11, 0.8, |all, length| all.min_with_key(length).unwrap().0),
        race!("a fruitless search of 11", 11, 0.75, |all, length| all.any(|p| length(p) < 10)),
        race!("a loop through 11 that may stop", 11, 0.75, |all, length| all.for_each(|p| if length(p) < 10 { Err(()) } else { Ok(()) }).is_ok()),
    ]
}

#[apply(listed)]
#[rustfmt::skip]
fn pairs() -> [Race; 2] {
    /// Comparing the items is serial, and is done once, outside the timing.
    static VALUES: LazyLock<Arrangements<usize, DistinctSubsets>> =
        LazyLock::new(|| indices(10_000).arrangements(DistinctSubsets(2)));
    fn goal() -> usize {
        black_box(1 << 20)
    }
    [
        against_control!("the pairs of 10,000 items", 49_995_000, 0.75, all = indices(10_000).arrangements(Subsets(2)), {
            let goal = goal();
            all.any(|p| 3 * p[0] + p[1] == goal)
        }),
        against_control!("the pairs of 10,000 values", 49_995_000, 0.75, all = VALUES.clone(), {
            let goal = goal();
            all.any(|p| 3 * p[0] + p[1] == goal)
        }),
    ]
}

/// The sum is made in 32 bits from an array, and kept in 64.
macro_rules! round_trip {
    ($data:ident, $p:ident) => {
        u64::from(tour($data, $p))
    };
}

counted! {
    name: least_by_fold_on_threads,
    results: factorial(11),
    setup: { let (data, all) = (data::<16>(), indices(size(10, 11)).arrangements(Heap).par()); },
    ours: all.fold(|| u64::MAX, |least, p| *least = round_trip!(data, p).min(*least), u64::min),
    "our min_with_key": all.min_with_key(|p| round_trip!(data, p)).unwrap().0,
}

counted! {
    name: least_by_par_fold,
    results: factorial(11),
    setup: { let (data, items) = (data::<16>(), items::<usize, 11>()); },
    ours: Heap.par_fold(items, || u64::MAX, |least, p| *least = round_trip!(data, p).min(*least), u64::min),
    "our min_with_key": items.arrangements(Heap).par().min_with_key(|p| round_trip!(data, p)).unwrap().0,
}

fn par_fold<const N: usize>() -> u64 {
    let data = data::<N>();
    Heap.par_fold(items::<usize, N>(), || u32::MAX, |least, p| Tour::call(data, least, p), u32::min)
        .into()
}

#[apply(listed)]
fn shortest_tour() -> Race {
    Race::new("tour, 12, all cores", 2 * factorial(12))
        .ours("par_fold", || twice(par_fold::<12>), 0.75)
        .rival("permutations! on two plain threads", || both_threads(unrolled!(Tour, usize, 12)))
}

#[apply(listed)]
fn parallel_iterators() -> Race {
    fn shortest(all: impl ParallelIterator<Item = [usize; 10]>) -> u64 {
        let data = data::<10>();
        all.map(|p| tour(data, &p)).min().unwrap().into()
    }
    Race::new("tour, 10, all cores", factorial(10))
        .ours("par_iter", || shortest(Heap.par_iter(items())), 1.0)
        .ours("par_fold", par_fold::<10>, None)
        .rival("par_itertools", || {
            shortest(ParItertools::permutations::<10>(&items::<usize, 10>()[..]))
        })
}

#[apply(listed)]
#[rustfmt::skip]
fn queens() -> [Race; 2] {
    [
        against_control!("13 queens, with a state", 73_712, 0.8, all = indices(13).arrangements(Lexicographic), {
            let (n, count) = (black_box(13), AtomicU64::new(0));
            all.search((0, 0), |prefix, &state| {
                let state = place_queen(prefix[prefix.len() - 1], state)?;
                if prefix.len() == n {
                    count.fetch_add(1, Relaxed);
                }
                Some(state)
            });
            count.into_inner()
        }),
        against_control!("12 queens, with no state", 14_200, 0.85, all = indices(12).arrangements(Lexicographic), {
            let (n, count) = (black_box(12), AtomicU64::new(0));
            all.search((), |prefix, ()| {
                let (last, earlier) = prefix.split_last().unwrap();
                let is_safe = earlier.iter().rev().zip(1..).all(|(column, rows)| column.abs_diff(*last) != rows);
                if is_safe && prefix.len() == n {
                    count.fetch_add(1, Relaxed);
                }
                is_safe.then_some(())
            });
            count.into_inner()
        }),
    ]
}

/// The shortest path by branch and bound. Every leg is long, so the bound cuts little.
macro_rules! minimize_path {
    ($w:ident, $all:expr) => {
        $all.minimize(
            0,
            |p, &sum| Some(if let [.., a, b] = *p { sum + 500 + $w.table[a][b] } else { 0 }),
            |&sum| sum,
        )
        .unwrap()
        .0
    };
}

counted! {
    name: minimize_on_threads,
    results: factorial(12),
    setup: { let (w, all) = (world(), indices(size(9, 12)).arrangements(Lexicographic)); },
    ours: minimize_path!(w, all.par()),
    "one thread": minimize_path!(w, all),
}

#[apply(listed)]
#[rustfmt::skip]
fn branch_and_bound() -> Race {
    against_control!("the shortest of 12 by minimize", factorial(12), 0.75, all = indices(12).arrangements(Lexicographic), {
        let w = world();
        minimize_path!(w, all)
    })
}
