//! The best order of some items, at each length. Our closures get no help with inlining; the
//! rivals' do.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::{assignment, flight, lateness, length};
use crate::shared::factorial;
use crate::shared::templates::{both_costs, least_cost};
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use permutohedron::{control::Control, heap_recursive};
use std::hint::black_box;

section!("best");

/// Races `$method` with permutohedron, at each length. The answer is the best cost, worked out again.
macro_rules! keep_best {
    ($name:literal, $order:ident, $method:ident $beats:tt $worst:expr, $target:literal, [$($n:literal)*], |$w:ident, $len:ident| $items:expr, |$p:ident| $cost:expr) => {{
        #[inline(never)]
        fn ours($len: usize) -> u64 {
            let $w = world();
            let $p = $items.arrangements($order).$method(|$p| $cost).unwrap();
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
        vec![$(
            Race::new(concat!($name, ", ", $n, " items"), factorial($n))
                .ours(stringify!($method), || ours($n), $target)
                .rival("permutohedron", || theirs($n))
        ),*]
    }};
}

#[apply(listed)]
fn whole_runs() -> Vec<Vec<Race>> {
    vec![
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
    ]
}

/// How many ranks of a long run are raced.
const RANKS: u64 = 3_628_800;

#[apply(listed)]
fn long_runs() -> [[Race; 5]; 2] {
    both_costs!(|job, cost| {
        least_cost!(cost, fn ours(n: usize) indices(n).arrangements(Heap).ranks(..u128::from(RANKS)));
        least_cost!(cost, fn threads(n: usize) indices(n).arrangements(Heap).ranks(..u128::from(RANKS)).par());
        #[inline(never)]
        fn theirs(n: usize) -> u64 {
            let (w, mut least, mut remaining) = (world(), u32::MAX, RANKS);
            _ = heap_recursive(
                &mut indices(n),
                #[inline(always)]
                |p| {
                    (least, remaining) = (least.min(cost!(w.table, p)), remaining - 1);
                    if remaining == 0 { Control::Break(()) } else { Control::Continue }
                },
            );
            least.into()
        }
        macro_rules! of {
            ($n:literal, $target:literal) => {
                Race::new(format!("{job}, {} items", $n), RANKS)
                    .ours("Heap, ranks", || ours($n), $target)
                    .ours("on threads", || threads($n), $target)
                    .rival("permutohedron", || theirs($n))
            };
        }
        [of!(13, 6.0), of!(14, 4.0), of!(16, 4.0), of!(17, 4.0), of!(20, 4.0)]
    })
}

/// The least cost among the first `$results` permutations, after which both sides stop.
macro_rules! least_of_first {
    ($name:ident, $n:literal, $results:literal, |$w:ident, $p:ident| $cost:expr) => {
        counted! {
            name: $name,
            results: $results,
            setup: { let ($w, mut remaining) = (world(), size(usize::min($results, 40_320), $results)); },
            ours: indices($n).arrangements(Heap).ranks(..remaining as u128).min_with_key(|$p| $cost).unwrap().0,
            "permutohedron": {
                let mut least = u32::MAX;
                heap_recursive(&mut indices($n), #[inline(always)] |$p| {
                    (least, remaining) = (least.min($cost), remaining - 1);
                    if remaining == 0 { Control::Break(()) } else { Control::Continue }
                });
                least
            },
        }
    };
}

least_of_first!(path_of_7, 7, 5040, |w, p| length!(w.table, p, u32));
least_of_first!(assignment_of_13, 13, 3_628_800, |w, p| assignment!(w.table, p));
least_of_first!(path_of_16, 16, 3_628_800, |w, p| length!(w.table, p, u32));
least_of_first!(assignment_of_20, 20, 3_628_800, |w, p| assignment!(w.table, p));
