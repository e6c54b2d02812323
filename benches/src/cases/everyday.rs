//! Whole programs, as people write them. Our closures get no help with inlining; the peers' do.

use super::{factorial, ports, race, sequences};
use crate::bodies::place_queen;
use crate::world::{flight, indices, lateness, length, world};
use crate::{Race, Run};
use itertools::Itertools;
use permgen::*;
use permutohedron::{control::Control, heap_recursive};
use std::fmt::Write;
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const N: usize = 10;

pub fn races() -> Vec<Race> {
    [best(), rare(), sequences::races(), ports::races(), threads(), array_iterators()].concat()
}

/// Races `$verb` with permutohedron, at each length. The answer is the best cost, worked out again.
macro_rules! keep_best {
    ($name:literal, $order:ident, $verb:ident $beats:tt $worst:expr, $target:literal, [$($n:literal)*], |$w:ident, $len:ident| $items:expr, |$p:ident| $cost:expr) => {{
        #[inline(never)]
        fn ours($len: usize) -> u64 {
            let $w = world();
            let $p = $items.arrangements($order).$verb(|$p| $cost).unwrap();
            $cost as u64
        }
        #[inline(never)]
        fn theirs($len: usize) -> u64 {
            let ($w, mut best) = (world(), ($worst, Vec::new()));
            heap_recursive(&mut $items, #[inline(always)] |$p| {
                let cost = $cost;
                if cost $beats best.0 {
                    best = (cost, $p.to_vec());
                }
            });
            let $p = best.1;
            $cost as u64
        }
        vec![$(race(
            concat!($name, ", ", $n, " items"),
            factorial($n),
            (stringify!($verb), || ours($n), $target),
            ("permutohedron", || theirs($n)),
        )),*]
    }};
}

pub fn best() -> Vec<Race> {
    let races = [
        keep_best!("shortest path", Heap, min_by_key < u32::MAX, 3.0, [6 7 8], |w, n| indices(n), |p| length!(w.table, p, u32)),
        keep_best!("shortest path", Heap, min_by_key < u32::MAX, 6.0, [9 10 11 12], |w, n| indices(n), |p| length!(w.table, p, u32)),
        keep_best!("longest path", Heap, max_by_key >= 0, 3.0, [6 7 8 9 10 11 12], |w, n| indices(n), |p| length!(w.table, p, u32)),
        keep_best!("shortest round trip", Heap, min_by_key < u32::MAX, 3.0, [6 10], |w, n| indices(n),
            |p| length!(w.table, p, u32) + w.table[p[p.len() - 1]][p[0]]),
        keep_best!("cheapest assignment", Heap, min_by_key < u32::MAX, 3.0, [6 8 10], |w, n| indices(n),
            |p| p.iter().enumerate().map(|(i, &j)| w.table[i][j]).sum::<u32>()),
        keep_best!("shortest path in f64", Heap, min_by_key < f64::MAX, 2.5, [6 10], |w, n| indices(n), |p| length!(w.floats, p, f64)),
        keep_best!("shortest path through points", Heap, min_by_key < f64::MAX, 2.5, [6 10],
            |w, n| w.cities[..black_box(n)].iter().collect_vec(), |p| flight!(p)),
        keep_best!("best order of jobs", Heap, min_by_key < u32::MAX, 2.5, [6 10], |w, n| w.jobs[..black_box(n)].to_vec(), |p| lateness!(p)),
        keep_best!("best order of jobs, lexicographic", Lexicographic, min_by_key < u32::MAX, 2.5, [6 10], |w, n| w.jobs[..black_box(n)].to_vec(), |p| lateness!(p)),
        keep_best!("shortest of a few paths", Heap, min_by_key < u32::MAX, 1.0, [3 4 5], |w, n| indices(n), |p| length!(w.table, p, u32)),
    ];
    races.into_iter().flatten().collect()
}

/// About one path of ten cities in 1,500 is shorter, and none is as short as the second.
const SHORT: u32 = 500;
const TOO_SHORT: u32 = 100;

pub fn rare() -> Vec<Race> {
    let filter = || {
        let (w, limit, mut out) = (world(), black_box(SHORT), String::new());
        for p in indices(N).arrangements(Heap).filter(|p| length!(w.table, p, u32) < limit) {
            writeln!(out, "{p:?}").unwrap();
        }
        out.len() as u64
    };
    let print = || {
        let (w, limit, mut out) = (world(), black_box(SHORT), String::new());
        heap_recursive(
            &mut indices(N),
            #[inline(always)]
            |p| {
                if length!(w.table, p, u32) < limit {
                    writeln!(out, "{p:?}").unwrap();
                }
            },
        );
        out.len() as u64
    };
    let find = || {
        let (w, limit) = (world(), black_box(TOO_SHORT));
        indices(N).arrangements(Heap).find(|p| length!(w.table, p, u32) < limit).is_some().into()
    };
    vec![
        race(
            "print the few short paths",
            factorial(N),
            ("filter", filter, 4.0),
            ("permutohedron", print),
        ),
        race(
            "look for a path in vain",
            factorial(N),
            ("find", find, 4.0),
            ("permutohedron", search_in_vain),
        ),
    ]
}

fn search_in_vain() -> u64 {
    let (w, limit) = (world(), black_box(TOO_SHORT));
    let found = heap_recursive(
        &mut indices(N),
        #[inline(always)]
        |p| match length!(w.table, p, u32) < limit {
            true => Control::Break(p.to_vec()),
            false => Control::Continue,
        },
    );
    found.break_value().is_some().into()
}

pub fn threads() -> Vec<Race> {
    macro_rules! shortest {
        ($($par:ident)?) => {
            || {
                let w = world();
                let p = indices(11).arrangements(Heap)$(.$par())?.min_by_key(|p| length!(w.table, p, u32)).unwrap();
                length!(w.table, p, u32).into()
            }
        };
    }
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
    vec![
        race(
            "shortest path on all cores",
            factorial(11),
            ("par, min_by_key", shortest!(par), 1.6),
            ("one thread", shortest!()),
        ),
        race(
            "13 queens on all cores",
            73_712,
            ("par, search", queens!(par), 1.6),
            ("one thread", queens!()),
        ),
    ]
}

pub fn array_iterators() -> Vec<Race> {
    macro_rules! ours {
        (|$w:ident, $limit:pat_param, $iter:ident| $($name:literal $answer:expr;)*) => {
            vec![$(($name, (|| {
                let ($w, $limit) = (world(), black_box(TOO_SHORT));
                #[allow(unused_mut, reason = "some methods take the iterator itself")]
                let mut $iter = Heap.iter(black_box(std::array::from_fn::<usize, N, _>(|i| i)));
                u64::from($answer)
            }) as Run, Some(3.0))),*]
        };
    }
    /// On an array, whose length is a constant for the peer too.
    macro_rules! theirs {
        ($start:expr, |$w:ident, $answer:ident, $p:ident| $body:expr, $end:expr) => {
            vec![("permutohedron", || {
                let ($w, mut $answer) = (world(), $start);
                let mut items: [usize; N] = black_box(std::array::from_fn(|i| i));
                heap_recursive(
                    &mut items,
                    #[inline(always)]
                    |$p| {
                        let $p: &[usize; N] = (&*$p).try_into().unwrap();
                        $body
                    },
                );
                u64::from($end)
            })]
        };
    }
    let race = |name: &str, ours, rivals| Race {
        name: format!("array iterator, {name}"),
        results: factorial(N),
        ours,
        rivals,
    };
    vec![
        race(
            "shortest path",
            ours! { |w, _, iter|
                "min_by_key" length!(w.table, iter.min_by_key(|p| length!(w.table, p, u32)).unwrap(), u32);
                "map, min" iter.map(|p| length!(w.table, p, u32)).min().unwrap();
            },
            theirs!(u32::MAX, |w, least, p| least = least.min(length!(w.table, p, u32)), least),
        ),
        race(
            "longest path",
            ours! { |w, _, iter| "max_by_key" length!(w.table, iter.max_by_key(|p| length!(w.table, p, u32)).unwrap(), u32); },
            theirs!(0, |w, most, p| most = length!(w.table, p, u32).max(most), most),
        ),
        race(
            "looking in vain",
            ours! { |w, limit, iter|
                "find" iter.find(|p| length!(w.table, p, u32) < limit).is_some();
                "any" iter.any(|p| length!(w.table, p, u32) < limit);
                "all" !iter.all(|p| length!(w.table, p, u32) >= limit);
                "position" iter.position(|p| length!(w.table, p, u32) < limit).is_some();
            },
            theirs!(
                (false, black_box(TOO_SHORT)),
                |w, found, p| found.0 |= length!(w.table, p, u32) < found.1,
                found.0
            ),
        ),
    ]
}
