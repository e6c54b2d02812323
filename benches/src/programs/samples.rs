//! `sample`, against `rand` with the same generator. Draws differ, so the answer is their size, and
//! `tests/` checks them.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::world::indices;
use itertools::Itertools;
use permgen::*;
use rand::seq::{SliceRandom, index};
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
use std::hint::black_box;

section!("samples");

const DRAWS: usize = 20_000;

macro_rules! draws {
    ($name:ident, $sequence:expr, $n:literal, |$items:ident, $rng:ident| $theirs:expr) => {
        counted! {
            name: $name,
            results: DRAWS as u64,
            setup: { let ($items, m, $rng) = (indices($n), size(2000, DRAWS), &mut Xoshiro256PlusPlus::seed_from_u64(1)); },
            ours: $items.arrangements($sequence).sample(m, $rng).unwrap().map(|p| black_box(p).len()).sum::<usize>(),
            "rand": (0..m).map(|_| black_box($theirs).len()).sum::<usize>(),
        }
    };
}

draws!(sample_orders_of_20, Heap, 20, |items, rng| shuffled(&items, rng));
draws!(sample_orders_of_1000, Heap, 1000, |items, rng| shuffled(&items, rng));
draws!(sample_30_of_60, Subsets(30), 60, |items, rng| chosen(&items, 30, rng));
draws!(sample_5_of_300000, Subsets(5), 300_000, |items, rng| chosen(&items, 5, rng));
draws!(sample_300_of_300000, Subsets(300), 300_000, |items, rng| chosen(&items, 300, rng));

fn shuffled(items: &[usize], rng: &mut Xoshiro256PlusPlus) -> Vec<usize> {
    let mut items = items.to_vec();
    items.shuffle(rng);
    items
}

fn chosen(items: &[usize], k: usize, rng: &mut Xoshiro256PlusPlus) -> Vec<usize> {
    index::sample(rng, items.len(), k).iter().map(|i| items[i]).collect_vec()
}
