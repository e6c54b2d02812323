//! Work that is divided among threads.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{Closure, Tour, data, items, place_queen, tour};
use crate::shared::runners::{heap_fold, unrolled};
use crate::shared::world::{indices, world};
use par_itertools::ParItertools;
use permgen::*;
use rayon::prelude::*;
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

section!("threads");

#[apply(listed)]
fn shortest_path() -> Race {
    macro_rules! shortest {
        ($($par:ident)?) => {
            || {
                let w = world();
                let p = indices(11).arrangements(Heap)$(.$par())?.min_by_key(|p| length!(w.table, p, u32)).unwrap();
                length!(w.table, p, u32).into()
            }
        };
    }
    Race::new("shortest path on all cores", factorial(11))
        .ours("par, min_by_key", shortest!(par), 1.6)
        .rival("one thread", shortest!())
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

/// Each method whose one thread takes a good part of a second, against that one thread.
#[apply(listed)]
#[rustfmt::skip]
fn gain_from_threads() -> Vec<Race> {
    macro_rules! race {
        ($name:literal, $n:literal, $target:literal, |$all:ident, $length:ident| $job:expr) => {{
            let on_threads = || {
                let (w, $all) = (world(), indices($n).arrangements(Lexicographic).par());
                let $length = |p: &[usize]| length!(w.table, p, u32);
                $job as u64
            };
            let on_one = || {
                let (w, $all) = (world(), indices($n).arrangements(Lexicographic));
                let $length = |p: &[usize]| length!(w.table, p, u32);
                $job as u64
            };
            Race::new($name, factorial($n)).ours("par", on_threads, $target).rival("one thread", on_one)
        }};
    }
    fn firsts(best: impl Iterator<Item = Vec<usize>>) -> usize {
        best.map(|p| p[0]).sum()
    }
    vec![
        race!("the 150,000 longest of 10", 10, 1.0, |all, length| firsts(all.k_largest_by_key(150_000, length))),
        race!("the ten shortest of 12", 12, 1.5, |all, length| firsts(all.k_smallest_by_key(10, length))),
        race!("all the shortest of 12", 12, 1.5, |all, length| all.min_set_by_key(length).len()),
        race!("the shortest of 12", 12, 1.5, |all, length| all.min_with_key(length).unwrap().0),
        race!("a fruitless search of 12", 12, 1.5, |all, length| all.any(|p| length(p) < 10)),
        race!("a loop through 12 that may stop", 12, 1.5, |all, length| all.for_each(|p| if length(p) < 10 { Err(()) } else { Ok(()) }).is_ok()),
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
    Race::new("tour, 12, all cores", factorial(12))
        .ours("par_fold", par_fold::<12>, 1.5)
        .rival("permutations!, one thread", unrolled!(Tour, usize, 12))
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
fn queens() -> Race {
    macro_rules! queens {
        ($($par:ident)?) => {
            || {
                let (n, count) = (black_box(13), AtomicU64::new(0));
                (0..n).arrangements(Lexicographic)$(.$par())?.search((0, 0), |prefix, &state| {
                    let state = place_queen(prefix[prefix.len() - 1], state)?;
                    if prefix.len() == n {
                        count.fetch_add(1, Relaxed);
                    }
                    Some(state)
                });
                count.into_inner()
            }
        };
    }
    Race::new("13 queens on all cores", 73_712)
        .ours("par, search", queens!(par), 1.6)
        .rival("one thread", queens!())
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
