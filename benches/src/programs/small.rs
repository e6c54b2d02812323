//! Whole calls on a handful of items, which programs make millions of times.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::costs::length;
use crate::shared::world::world;
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

section!("small");

const CALLS: usize = 1000;

/// The sum of what many calls give.
fn repeated(mut call: impl FnMut(usize) -> u32) -> u32 {
    (0..CALLS).map(|i| call(black_box(i))).sum()
}

macro_rules! by_method {
    ($name:ident, $n:literal, $sequence:expr, $theirs:ident) => {
        counted! {
            name: $name,
            results: CALLS as u64,
            setup: { let w = world(); },
            ours: repeated(|_| (0..size($n, $n)).arrangements($sequence).min_by_key(|p| length!(w.table, p, u32)).unwrap()[0] as u32),
            "itertools": repeated(|_| (0..size($n, $n)).$theirs(size(2, 2)).min_by_key(|p| length!(w.table, p, u32)).unwrap()[0] as u32),
        }
    };
}

by_method!(best_order_of_2, 2, Heap, permutations);
by_method!(best_2_of_3_in_order, 3, Partial(size(2, 2)), permutations);
by_method!(best_2_of_2, 2, Subsets(size(2, 2)), combinations);
by_method!(best_2_of_3, 3, Subsets(size(2, 2)), combinations);

macro_rules! by_iter {
    ($name:ident, $n:literal, $sequence:expr, $theirs:ident) => {
        counted! {
            name: $name,
            results: CALLS as u64,
            setup: { let w = world(); },
            ours: repeated(|_| (0..size($n, $n)).arrangements($sequence).iter().map(|p| length!(w.table, p, u32)).sum()),
            "itertools": repeated(|_| (0..size($n, $n)).$theirs(size(2, 2)).map(|p| length!(w.table, p, u32)).sum()),
        }
    };
}

by_iter!(iter_orders_of_2, 2, Heap, permutations);
by_iter!(iter_2_of_3_in_order, 3, Partial(size(2, 2)), permutations);
by_iter!(iter_2_of_2, 2, Subsets(size(2, 2)), combinations);
by_iter!(iter_2_of_3, 3, Subsets(size(2, 2)), combinations);

/// A stand-in for a poker hand's score.
macro_rules! score {
    ($hand:expr) => {{
        let (ranks, sum) = $hand
            .iter()
            .fold((0u32, 0), |(ranks, sum), card| (ranks | 1 << (card % 13), sum + card % 13));
        100 * ranks.count_ones() + sum
    }};
}

counted! {
    name: best_5_of_7,
    results: CALLS as u64,
    setup: { let cards = |i: usize| world().flat[i % 200..][..7].iter().copied(); },
    ours: repeated(|i| cards(i).arrangements(Subsets(5)).max_with_key(|hand| score!(hand)).unwrap().0),
    "array_combinations": repeated(|i| {
        cards(i).array_combinations::<5>().map(|hand| (score!(hand), hand)).max_by_key(|best| best.0).unwrap().0
    }),
}
