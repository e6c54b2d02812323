//! Programs written for itertools, and the same with one line changed.

use super::{factorial, race};
use crate::Race;
use crate::world::{indices, length, world};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

const N: usize = 10;

pub fn races() -> Vec<Race> {
    [chains(), loops(), few_best(), subsets(), constraints()].concat()
}

/// The same program twice, with `$all` as ours, after any call in brackets, and as itertools has it.
macro_rules! ported {
    ($name:literal: $verb:literal, $target:literal, $results:expr; $k:expr => $items:expr; $([$call:ident])? |$w:pat_param, $all:ident| $program:expr) => {{
        let ours = || {
            let ($w, $all) = (world(), $items.arrangements(Partial(black_box($k)))$(.$call())?);
            $program
        };
        let theirs = || {
            let ($w, $all) = (world(), $items.into_iter().permutations(black_box($k)));
            $program
        };
        race($name, $results, ($verb, ours, $target), ("itertools", theirs))
    }};
}

pub fn chains() -> Vec<Race> {
    vec![
        ported!("greatest length of a path": "map, max", 15.0, factorial(N); N => indices(N);
            |w, all| all.map(|p| length!(w.table, p, u32)).max().unwrap().into()),
        ported!("greatest length of a path, from a Vec": "into_iter, map, max", 4.0, factorial(N); N => indices(N);
            [into_iter] |w, all| all.map(|p: Vec<usize>| length!(w.table, p, u32)).max().unwrap().into()),
        ported!("add up the paths": "for_each", 15.0, factorial(N); N => indices(N); |w, all| {
            let mut sum = 0;
            all.for_each(|p| sum += u64::from(length!(w.table, p, u32)));
            black_box(&sum).to_owned()
        }),
        ported!("keep every second path": "filter", 1.0, factorial(N); N => indices(N);
            |w, all| all.filter(|p| length!(w.table, p, u32) % 2 == 0).map(|p| black_box(p)[0] as u64).sum()),
        ported!("count every second path": "filter, count", 20.0, factorial(N); N => indices(N);
            |w, all| all.filter(|p| length!(w.table, p, u32) % 2 == 0).count() as u64),
    ]
}

pub fn loops() -> Vec<Race> {
    fn names() -> Vec<String> {
        (0..2000).map(|i| format!("name {i}")).collect()
    }
    macro_rules! fails_early {
        ($all:ident) => {{
            let mut count = 0;
            for p in $all {
                if p.windows(2).all(|w| w[0].abs_diff(w[1]) > 2) {
                    count += 1;
                }
            }
            count
        }};
    }
    vec![
        ported!("for loop that keeps the best path": "iter", 2.5, factorial(N); N => indices(N); [iter] |w, all| {
            let mut best = (u32::MAX, Vec::new());
            for p in all {
                let length = length!(w.table, p, u32);
                if length < best.0 {
                    best = (length, p.to_vec());
                }
            }
            length!(w.table, best.1, u32).into()
        }),
        ported!("for loop with a test that fails early": "iter", 5.0, factorial(N); N => indices(N);
            [iter] |_, all| fails_early!(all)),
        ported!("for loop with a test that fails early, 8 of 10": "iter", 5.0, factorial(N) / 2; 8 => indices(N);
            [iter] |_, all| fails_early!(all)),
        ported!("for loop over paths": "into_iter", 1.2, factorial(N); N => indices(N); |w, all| {
            let mut sum = 0;
            for p in all {
                sum += u64::from(length!(w.table, p, u32));
            }
            sum
        }),
        ported!("for loop over pairs of 2,000 strings": "into_iter", 1.2, 2000 * 1999; 2 => names(); |_, all| {
            let mut sum = 0;
            for p in all {
                sum += black_box(p)[1].len() as u64;
            }
            sum
        }),
    ]
}

pub fn few_best() -> Vec<Race> {
    /// A cost method with no attribute and one caller.
    macro_rules! with_method {
        (|$map:ident| $program:expr) => {
            || {
                struct Map(&'static [Vec<u32>]);
                impl Map {
                    fn length(&self, p: &[usize]) -> u32 {
                        length!(self.0, p, u32)
                    }
                }
                let $map = Map(&world().table);
                $program
            }
        };
    }
    let with_key = with_method!(|map| {
        indices(N).arrangements(Partial(black_box(N))).min_with_key(|p| map.length(p)).unwrap().1[0]
            as u64
    });
    let by_key = with_method!(|map| {
        indices(N).into_iter().permutations(black_box(N)).min_by_key(|p| map.length(p)).unwrap()[0]
            as u64
    });
    vec![
        ported!("the 10 shortest paths": "k_smallest_by_key", 15.0, factorial(N); N => indices(N); |w, all| {
            let best = all.k_smallest_by_key(10, |p| length!(w.table, p, u32));
            best.map(|p| u64::from(length!(w.table, p, u32))).sum()
        }),
        ported!("all the shortest paths": "min_set_by_key", 15.0, factorial(N); N => indices(N); |w, all| {
            let best = all.min_set_by_key(|p| length!(w.symmetric, p, u32));
            best.iter().map(|p| 100 + p[0] as u64).sum()
        }),
        race(
            "shortest path by a method",
            factorial(N),
            ("min_with_key", with_key, 15.0),
            ("itertools", by_key),
        ),
    ]
}

pub fn subsets() -> Vec<Race> {
    macro_rules! of {
        ($k:literal, $n:literal, $results:literal) => {{
            let ours = || {
                let (values, own) = (world().flat[..black_box($n)].to_vec(), black_box(140 * $k));
                values
                    .arrangements(Subsets(black_box($k)))
                    .filter(|c| c.iter().sum::<u32>() >= own)
                    .count() as u64
            };
            let theirs = || {
                let (values, own) = (world().flat[..black_box($n)].to_vec(), black_box(140 * $k));
                values
                    .into_iter()
                    .combinations(black_box($k))
                    .filter(|c| c.iter().sum::<u32>() >= own)
                    .count() as u64
            };
            race(
                concat!("count large sums, ", $k, " of ", $n),
                $results,
                ("Subsets", ours, 10.0),
                ("itertools", theirs),
            )
        }};
    }
    vec![of!(12, 24, 2_704_156), of!(3, 200, 1_313_400)]
}

pub fn constraints() -> Vec<Race> {
    let ours = || {
        let is_safe = |prefix: &[usize]| {
            let (last, earlier) = prefix.split_last().unwrap();
            earlier.iter().rev().zip(1..).all(|(column, rows)| column.abs_diff(*last) != rows)
        };
        indices(11).arrangements(Lexicographic).prune(is_safe).count() as u64
    };
    let rival = ("permutator's x_permutation", super::families::queens_by_scanning as _);
    vec![race("11 queens", 2680, ("prune", ours, 1.0), rival)]
}
