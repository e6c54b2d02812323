//! The calls at which a port from another crate gains least: pairs, tiny calls and single steps.

#![expect(deprecated, reason = "`tuple_combinations` is what existing programs call")]

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

section!("switching");

/// `n` numbers below 256.
fn numbers(n: usize) -> Vec<usize> {
    (0..black_box(n)).map(|i| world().flat[i % 256] as usize % 256).collect()
}

/// The sum of what some calls give.
fn repeated(calls: usize, mut call: impl FnMut() -> u64) -> u64 {
    (0..calls).map(|_| black_box(&mut call)()).sum()
}

macro_rules! pairs {
    ($($name:ident: $n:literal, |$w:pat_param, $a:ident, $b:ident| $term:expr;)*) => {$(
        counted! {
            name: $name,
            results: (100_000 / ($n * $n / 2) * ($n * ($n - 1) / 2)) as u64,
            target: 0.9,
            setup: { let ($w, values, calls) = (world(), numbers($n), 100_000 / ($n * $n / 2)); },
            ours: repeated(calls, || {
                let mut sum = 0;
                for [$a, $b] in values.iter().arrangements(Subsets(2)).arrays() {
                    sum += $term as u64;
                }
                sum
            }),
            "tuple_combinations": repeated(calls, || {
                let mut sum = 0;
                for ($a, $b) in values.iter().tuple_combinations() {
                    sum += $term as u64;
                }
                sum
            }),
        }
    )*};
}

pairs! {
    add_up_pairs_of_10: 10, |_, a, b| a.abs_diff(*b);
    add_up_pairs_of_25: 25, |_, a, b| a.abs_diff(*b);
    add_up_pairs_of_440: 440, |_, a, b| a.abs_diff(*b);
    look_up_pairs_of_10: 10, |w, a, b| w.table[a % 16][b % 16];
    look_up_pairs_of_25: 25, |w, a, b| w.table[a % 16][b % 16];
    look_up_pairs_of_440: 440, |w, a, b| w.table[a % 16][b % 16];
}

/// A thousand numbers, each of which is the sum of two of the 25 before it.
fn sums_of_earlier() -> Vec<u64> {
    let mut all: Vec<u64> = (1..=25).map(|i| i * 7919 % 1009).collect();
    for (&i, &j) in world().flat.iter().cycle().tuples().take(975) {
        let (window, i) = (&all[all.len() - 25..], i as usize % 25);
        all.push(window[i].wrapping_add(window[(i + 1 + j as usize % 24) % 25]));
    }
    all
}

counted! {
    name: pair_with_a_sum_in_each_window,
    results: 975,
    target: 0.9,
    setup: { let all = sums_of_earlier(); },
    ours: all.windows(26).filter(|w| {
        w[..25].iter().arrangements(Subsets(2)).any(|p| p[0].wrapping_add(*p[1]) == w[25])
    }).count(),
    "tuple_combinations": all.windows(26).filter(|w| {
        w[..25].iter().tuple_combinations().any(|(a, b)| a.wrapping_add(*b) == w[25])
    }).count(),
}

counted! {
    name: pair_with_a_sum_by_arrays,
    results: 975,
    target: 0.9,
    setup: { let all = sums_of_earlier(); },
    ours: all.windows(26).filter(|w| {
        w[..25].iter().arrangements(Subsets(2)).arrays().any(|[a, b]| a.wrapping_add(*b) == w[25])
    }).count(),
    "tuple_combinations": all.windows(26).filter(|w| {
        w[..25].iter().tuple_combinations().any(|(a, b)| a.wrapping_add(*b) == w[25])
    }).count(),
}

macro_rules! pairs_on_a_slice {
    ($($name:ident: |$w:pat_param, $a:ident, $b:ident| $term:expr;)*) => {$(
        counted! {
            name: $name,
            results: 300 * 300,
            target: 0.6,
            setup: { let ($w, mut values) = (world(), numbers(25)); },
            ours: repeated(300, || {
                let mut sum = 0;
                Subsets(2).for_each(&mut values, |p| {
                    let ($a, $b) = (&p[0], &p[1]);
                    sum += $term as u64;
                });
                sum
            }),
            "tuple_combinations": repeated(300, || {
                let mut sum = 0;
                values.iter().tuple_combinations().for_each(|($a, $b)| sum += $term as u64);
                sum
            }),
        }
    )*};
}

pairs_on_a_slice! {
    add_up_pairs_on_a_slice: |_, a, b| a.abs_diff(*b);
    look_up_pairs_on_a_slice: |w, a, b| w.table[a % 16][b % 16];
}

macro_rules! whole_calls {
    ($($name:ident: $n:literal $(.$iter:ident())?, $target:literal;)*) => {$(
        counted! {
            name: $name,
            results: 1000,
            target: $target,
            setup: { let (w, items) = (world(), indices($n)); },
            ours: repeated(1000, || {
                let pairs = items.iter().copied().arrangements(Subsets(2));
                pairs$(.$iter())?.map(|p| length!(w.table, p, u32)).sum::<u32>().into()
            }),
            "itertools": repeated(1000, || {
                items.iter().copied().combinations(2).map(|p| length!(w.table, p, u32)).sum::<u32>().into()
            }),
        }
    )*};
}

whole_calls! {
    map_over_pairs_of_2: 2, 0.8;
    map_over_pairs_of_3: 3, 1.0;
    iter_over_pairs_of_2: 2.iter(), 0.8;
    iter_over_pairs_of_3: 3.iter(), 1.0;
}

counted! {
    name: vecs_of_a_product,
    results: 100_000,
    target: 1.0,
    setup: { let (lists, mut count) = (vec![indices(10); size(4, 5)], 0u64); },
    ours: {
        for p in lists.one_of_each() {
            black_box(p);
            count += 1;
        }
        count
    },
    "multi_cartesian_product": {
        for p in lists.into_iter().multi_cartesian_product() {
            black_box(p);
            count += 1;
        }
        count
    },
}

macro_rules! two_values {
    ($($name:ident: $zeros:literal + $ones:literal = $results:literal;)*) => {$(
        counted! {
            name: $name,
            results: $results,
            target: 1.0,
            setup: {
                let mut items = [vec![0usize; size($zeros - 3, $zeros)], vec![1; size($ones - 3, $ones)]].concat();
                let (mut sum, score) = (0, |p: &[usize]| p[0] + 3 * p[p.len() / 2] + 7 * p[p.len() - 1]);
            },
            ours: {
                Distinct.for_each(&mut items, |p| sum += score(p));
                sum
            },
            "superslice": loop {
                sum += score(&items);
                if !superslice::Ext::next_permutation(&mut items[..]) {
                    break sum;
                }
            },
        }
    )*};
}

two_values! {
    slice_of_9_and_13: 9 + 13 = 497_420;
    slice_of_11_and_11: 11 + 11 = 705_432;
}

/// The shortest path of ten, by one step at a time.
#[apply(listed)]
fn single_steps() -> Vec<Race> {
    macro_rules! shortest {
        (|$items:ident| for $p:ident in $all:expr) => {
            || {
                let (w, mut least) = (world(), u32::MAX);
                #[allow(unused_mut, reason = "only permutohedron borrows the items")]
                let mut $items: [usize; 10] = black_box(std::array::from_fn(|i| i));
                for $p in $all {
                    least = least.min(length!(w.table, $p, u32));
                }
                least.into()
            }
        };
        (|$items:ident| $cursor:expr, $next:ident) => {
            || {
                let (w, mut least, mut $items) = (world(), u32::MAX, indices(10));
                let mut cursor = $cursor;
                while let Some(p) = cursor.$next() {
                    least = least.min(length!(w.table, p, u32));
                }
                least.into()
            }
        };
    }
    vec![
        Race::new("a path of ten, by a cursor", factorial(10))
            .ours("Heap.cursor", shortest!(|items| Heap.cursor(&mut items), next), 0.95)
            .rival(
                "permutohedron",
                shortest!(|items| permutohedron::Heap::new(&mut items), next_permutation),
            ),
        Race::new("a path of ten, by a for loop", factorial(10))
            .ours("Heap.iter", shortest!(|items| for p in Heap.iter(items)), 0.95)
            .ours("Lexicographic.iter", shortest!(|items| for p in Lexicographic.iter(items)), 0.95)
            .ours("Ives.iter", shortest!(|items| for p in Ives.iter(items)), 0.95)
            .rival(
                "permutohedron",
                shortest!(|items| for p in permutohedron::Heap::new(&mut items)),
            ),
    ]
}
