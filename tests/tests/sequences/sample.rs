//! Arrangements drawn at random.

use itertools::Itertools;
use permgen::*;
use rand::{SeedableRng, rngs::StdRng};

#[test]
fn every_ordered_draw_is_equally_likely() {
    let (all, rng) =
        ((0..5).arrangements(Subsets(2)).ranks(2..8), &mut StdRng::seed_from_u64(1977));
    let counts = (0..6000).map(|_| all.sample(3, rng).unwrap().collect_vec()).counts();
    assert!(
        counts.keys().cloned().sorted().eq((0..5).combinations(2).skip(2).take(6).permutations(3))
    );
    // With 119 degrees of freedom, one fair run in a thousand passes 172.
    let chi_squared: f64 = counts.values().map(|&count| (count as f64 - 50.0).powi(2) / 50.0).sum();
    assert!(chi_squared < 172.0, "{chi_squared}");
}

#[test]
fn huge_sequences_are_drawn_lazily_and_from_end_to_end() {
    let rng = &mut StdRng::seed_from_u64(1977);
    let drawn = (0..34).arrangements(Lexicographic).sample(usize::MAX, rng).unwrap();
    assert_eq!(drawn.take(340).map(|p| p[0]).unique().count(), 34);
    assert_eq!((0..35).arrangements(Heap).sample(1, rng).err(), Some(Error::Overflow));
    assert_eq!((0..35).arrangements(Heap).ranks(..9).sample(0, rng).unwrap().len(), 0);
}

#[test]
fn a_seed_gives_the_same_draw() {
    let draw = |seed| {
        (0..9)
            .arrangements(Derangements)
            .sample(5, &mut StdRng::seed_from_u64(seed))
            .unwrap()
            .collect_vec()
    };
    assert!(draw(1) == draw(1) && draw(1) != draw(2));
}
