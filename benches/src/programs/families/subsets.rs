//! `Subsets`: some of the items, in the order given.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::world::world;
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

section!("families");

#[apply(listed)]
fn large_sums() -> Vec<Race> {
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
            Race::new(concat!("count large sums, ", $k, " of ", $n), $results)
                .ours("Subsets", ours, 10.0)
                .rival("itertools", theirs)
        }};
    }
    vec![of!(12, 24, 2_704_156), of!(3, 200, 1_313_400)]
}

counted! {
    name: large_sums_of_half,
    results: 2_704_156,
    setup: { let (k, own) = (size(9, 12), 1500); let values = world().flat[..2 * k].to_vec(); },
    ours: values.arrangements(Subsets(k)).filter(|c| c.iter().sum::<u32>() >= own).count(),
    "itertools": values.into_iter().combinations(k).filter(|c| c.iter().sum::<u32>() >= own).count(),
}

counted! {
    name: for_loop_over_every_subset,
    results: 1 << 16,
    setup: { let (values, mut count) = (&world().flat[..size(14, 16)], 0); },
    ours: {
        for k in 0..=values.len() {
            for c in values.iter().copied().arrangements(Subsets(k)).iter() {
                count += u64::from(c.iter().sum::<u32>() == 1000);
            }
        }
        count
    },
    "itertools": {
        for k in 0..=values.len() {
            for c in values.iter().copied().combinations(k) {
                count += u64::from(c.iter().sum::<u32>() == 1000);
            }
        }
        count
    },
}

counted! {
    name: light_subsets_of_every_size,
    results: 1 << 20,
    target: 8.0,
    setup: { let (weights, room) = (world().flat[..size(16, 20)].to_vec(), size(1000, 1200) as u32); },
    ours: weights.arrangements(Subsets::of_sizes(..)).filter(|c| c.iter().sum::<u32>() <= room).count(),
    "itertools": weights.into_iter().powerset().filter(|c| c.iter().sum::<u32>() <= room).count(),
}
