//! Whole calls on a handful of items, which programs make millions of times.

use super::{program, size};
use crate::Race;
use crate::world::{length, world};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

const CALLS: usize = 1000;

/// The sum of what many calls give.
fn repeated(mut call: impl FnMut(usize) -> u32) -> u32 {
    (0..CALLS).map(|i| call(black_box(i))).sum()
}

pub fn races() -> Vec<Race> {
    macro_rules! verb {
        ($name:ident, $n:literal, $sequence:expr, $theirs:ident) => {
            program!($name, CALLS as u64, { let w = world(); },
                repeated(|_| (0..size($n, $n)).arrangements($sequence).min_by_key(|p| length!(w.table, p, u32)).unwrap()[0] as u32),
                "itertools": repeated(|_| (0..size($n, $n)).$theirs(size(2, 2)).min_by_key(|p| length!(w.table, p, u32)).unwrap()[0] as u32),
            )
        };
    }
    macro_rules! for_loop {
        ($name:ident, $n:literal, $sequence:expr, $theirs:ident) => {
            program!($name, CALLS as u64, { let w = world(); },
                repeated(|_| (0..size($n, $n)).arrangements($sequence).iter().map(|p| length!(w.table, p, u32)).sum()),
                "itertools": repeated(|_| (0..size($n, $n)).$theirs(size(2, 2)).map(|p| length!(w.table, p, u32)).sum()),
            )
        };
    }
    /// A stand-in for a poker hand's score.
    macro_rules! score {
        ($hand:expr) => {{
            let (ranks, sum) = $hand
                .iter()
                .fold((0u32, 0), |(ranks, sum), card| (ranks | 1 << (card % 13), sum + card % 13));
            100 * ranks.count_ones() + sum
        }};
    }
    vec![
        verb!(best_order_of_2, 2, Heap, permutations),
        verb!(best_2_of_3_in_order, 3, Partial(size(2, 2)), permutations),
        verb!(best_2_of_2, 2, Subsets(size(2, 2)), combinations),
        verb!(best_2_of_3, 3, Subsets(size(2, 2)), combinations),
        for_loop!(iter_orders_of_2, 2, Heap, permutations),
        for_loop!(iter_2_of_3_in_order, 3, Partial(size(2, 2)), permutations),
        for_loop!(iter_2_of_2, 2, Subsets(size(2, 2)), combinations),
        for_loop!(iter_2_of_3, 3, Subsets(size(2, 2)), combinations),
        program!(best_5_of_7, CALLS as u64, { let cards = |i: usize| world().flat[i % 200..][..7].iter().copied(); },
            repeated(|i| cards(i).arrangements(Subsets(5)).max_with_key(|hand| score!(hand)).unwrap().0),
            "array_combinations": repeated(|i| {
                cards(i).array_combinations::<5>().map(|hand| (score!(hand), hand)).max_by_key(|best| best.0).unwrap().0
            }),
        ),
    ]
}
