//! A statistic over each of `draws`, against the loop that a user would write with `rand`.
//!
//! The two sides draw differently. So each answers with its mean statistic, in twentieths of the
//! true mean, and `tests/` checks the draws themselves.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::control::{both_threads, twice};
use permgen::*;
use rand::{RngExt, SeedableRng, rngs::SmallRng, seq::SliceRandom};
use std::hint::black_box;

section!("draws");

/// How many items all the draws of a row have together.
const ITEMS: usize = 4_000_000;

/// `n` measurements, and how many draws to make of `k` of them.
fn study(n: usize, k: usize) -> (Vec<u32>, usize) {
    ((0..size(n, n)).map(|i| (50 + i * 37 % 50) as u32).collect(), size(ITEMS / 20, ITEMS) / k)
}

fn twentieths(total: u64, draws: usize, true_mean: f64) -> u64 {
    (20.0 * total as f64 / draws as f64 / true_mean).round() as u64
}

fn mean(values: &[u32]) -> f64 {
    values.iter().copied().map(f64::from).sum::<f64>() / values.len() as f64
}

fn dot(x: &[u32], y: &[u32]) -> u64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum::<u32>().into()
}

fn sum(_x: &[u32], group: &[u32]) -> u64 {
    group.iter().sum::<u32>().into()
}

/// `$k` of `$n` measurements. The statistic has `$power` factors in each term.
macro_rules! shuffles {
    ($($name:ident: $sequence:expr, $k:literal of $n:literal, $statistic:ident $power:literal, $target:literal;)*) => {
        $(counted! {
            name: $name,
            results: (ITEMS / $k) as u64,
            target: $target,
            setup: {
                let ((x, m), k) = (study($n, $k), size($k, $k));
                let (mut y, true_mean) = (x.clone(), k as f64 * mean(&x).powi($power));
            },
            ours: {
                let draws = y.arrangements($sequence(k)).draws(m, 1).unwrap();
                twentieths(draws.map(|p| $statistic(&x, p)).sum(), m, true_mean)
            },
            "partial_shuffle": {
                let rng = &mut SmallRng::seed_from_u64(1);
                let total = (0..m).map(|_| $statistic(&x, y.partial_shuffle(rng, k).0)).sum();
                twentieths(total, m, true_mean)
            },
        })*

        #[apply(listed)]
        fn on_threads() -> Vec<Race> {
            vec![$({
                fn job<const PARALLEL: bool>() -> u64 {
                    let (x, m) = study($n, $k);
                    let draws = x.clone().arrangements($sequence($k)).draws(4 * m, 1).unwrap();
                    match PARALLEL {
                        true => draws.par().fold(|| 0, |n, p| *n += $statistic(&x, p), |a, b| a + b),
                        false => draws.map(|p| $statistic(&x, p)).sum(),
                    }
                }
                Race::new(concat!(stringify!($name), ", on threads"), (8 * ITEMS / $k) as u64)
                    .ours("par", || twice(job::<true>), 0.85)
                    .rival("two plain threads", || both_threads(job::<false>))
            }),*]
        }
    };
}

fn order(_k: usize) -> Heap {
    Heap
}

shuffles! {
    draw_orders_of_24: order, 24 of 24, dot 2, 1.5;
    draw_orders_of_300: order, 300 of 300, dot 2, 1.5;
    draw_orders_of_5000: order, 5000 of 5000, dot 2, 1.5;
    draw_35_of_80: Subsets, 35 of 80, sum 1, 0.9;
    draw_150_of_350: Subsets, 150 of 350, sum 1, 0.9;
    draw_20_of_1000: Subsets, 20 of 1000, sum 1, 0.4;
    draw_20_of_a_million: Subsets, 20 of 1_000_000, sum 1, 0.4;
    draw_20_of_1000_in_order: Partial, 20 of 1000, dot 2, 0.7;
}

counted! {
    name: draw_100_signs,
    results: (ITEMS / 100) as u64,
    target: 1.0,
    setup: {
        let (x, m) = study(100, 100);
        let signs = black_box(vec![0, 1]);
        let true_mean = 50.0 * mean(&x);
    },
    ours: {
        let draws = signs.arrangements(Words(x.len())).draws(m, 1).unwrap();
        twentieths(draws.map(|signs| dot(&x, signs)).sum(), m, true_mean)
    },
    "random_range": {
        let rng = &mut SmallRng::seed_from_u64(1);
        let mut draw = || x.iter().map(|x| x * signs[rng.random_range(0..signs.len())]).sum::<u32>();
        twentieths((0..m).map(|_| u64::from(draw())).sum(), m, true_mean)
    },
}
