//! Pairs and triples, as arrays in a `for` loop and through iterator adaptors.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::world::world;
use itertools::Itertools;
use permgen::*;

section!("tuples");

macro_rules! for_loop {
    ($name:ident, $results:expr, $n:expr, [$($item:ident),*] = $k:literal, $test:expr) => {
        counted! {
            name: $name,
            results: $results,
            target: 1.0,
            setup: { let (values, mut sum) = (&world().flat[..$n], 0u64); },
            ours: {
                for [$($item),*] in values.iter().arrangements(Subsets($k)).arrays() {
                    sum += u64::from($test);
                }
                sum
            },
            "itertools": {
                for [$($item),*] in values.iter().array_combinations() {
                    sum += u64::from($test);
                }
                sum
            },
        }
    };
}

for_loop!(for_loop_over_pairs_of_8, 28, size(8, 8), [a, b] = 2, a.abs_diff(*b));
for_loop!(for_loop_over_pairs_of_128, 8128, size(128, 128), [a, b] = 2, a.abs_diff(*b));
for_loop!(for_loop_over_triples_of_8, 56, size(8, 8), [a, b, c] = 3, a + b > *c);
for_loop!(for_loop_over_triples_of_128, 341_376, size(64, 128), [a, b, c] = 3, a + b > *c);

macro_rules! after_filter {
    ($name:ident, $results:expr, $k:literal of $n:expr, $($rest:tt)*) => {
        counted! {
            name: $name,
            results: $results,
            target: 4.0,
            setup: { let values = world().flat[..$n].to_vec(); },
            ours: values.arrangements(Subsets($k)).filter(|c| c[0] < c[$k - 1])$($rest)*,
            "itertools": values.into_iter().combinations($k).filter(|c| c[0] < c[$k - 1])$($rest)*,
        }
    };
}

after_filter!(sum_of_rising_pairs, 32_640, 2 of size(256, 256), .map(|c| u64::from(c[1] - c[0])).sum::<u64>());
after_filter!(sum_of_rising_triples, 341_376, 3 of size(64, 128), .map(|c| u64::from(c[1] * c[2])).sum::<u64>());
after_filter!(most_of_rising_triples, 341_376, 3 of size(64, 128), .map(|c| c[0] * c[1] + c[2]).max().unwrap());
