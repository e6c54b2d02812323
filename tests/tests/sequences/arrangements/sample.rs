//! Arrangements drawn at random.

use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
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
    assert_eq!((0..35).arrangements(Heap).ranks(1..).sample(1, rng).err(), Some(Error::Overflow));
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

/// True if there are `cells` counts and they look uniform: chi squared is less than four standard
/// deviations above its mean.
fn are_even(counts: impl Iterator<Item = usize>, cells: usize) -> bool {
    let counts = counts.collect_vec();
    let mean = counts.iter().sum::<usize>() as f64 / cells as f64;
    let chi_squared: f64 = counts.iter().map(|&count| (count as f64 - mean).powi(2) / mean).sum();
    counts.len() == cells && chi_squared < cells as f64 + 4.0 * (2.0 * cells as f64).sqrt()
}

#[test]
fn small_cases_of_every_sequence_are_uniform() {
    fn check(all: &dyn Visits, expected: Perms) {
        let rng = &mut StdRng::seed_from_u64(1977);
        // Up to half of the arrangements are drawn directly, not by rank, if the sequence can do that.
        let m = expected.len() / 2;
        let samples = (0..200).map(|_| listed(all.sample(m, rng).unwrap())).collect_vec();
        assert!(samples.iter().all(|sample| sample.len() == m && sample.iter().all_unique()));
        let counts = samples.into_iter().flatten().counts();
        assert!(expected.iter().all(|p| counts.contains_key(p)));
        assert!(are_even(counts.into_values(), expected.len()));
        // Refusing repeats evens out a biased draw, so single draws are checked too.
        let singles = (0..20 * expected.len()).flat_map(|_| listed(all.sample(1, rng).unwrap()));
        assert!(are_even(singles.counts().into_values(), expected.len()));
    }
    let cases = [
        of_shapes([(4, 2), (5, 3)]),
        of_values(&[1, 0, 1, 2, 1, 0], [3]),
        of_ranges(&[(3, 0, 4), (4, 1, 3)]),
        [("Subsets", 7, 3), ("Groupings", 6, 2), ("SetPartitions", 5, 5), ("SetPartitions", 3, 5)]
            .into_iter()
            .chain([("Groupings", 6, 3), ("SetPartitions", 9, 4)])
            .map(|(name, n, k)| case(name, &identity(n), Argument::Size(k)))
            .chain([of_lists(&[3, 1, 4, 2])])
            .collect(),
    ];
    for (case, expected) in up_to(85, cases.concat()) {
        // Every order has the same draw.
        if expected.len() > 1
            && (case.entry.takes != Takes::Order || case.shape.algo() == Algo::Heap)
        {
            let _case = case.named_on_failure();
            check(&*case.visits(), expected);
        }
    }
}

#[test]
fn large_cases_have_even_margins() {
    /// `margin` picks some items of an arrangement. If the draws are uniform, each of `cells` values
    /// is picked equally often.
    fn check(
        all: Arrangements<usize, impl Sequence<usize>>,
        cells: usize,
        margin: impl Fn(&[usize]) -> Vec<usize>,
    ) {
        let drawn = all.sample(1000, &mut StdRng::seed_from_u64(1977)).unwrap().collect_vec();
        assert!(drawn.iter().all_unique());
        // The draw belongs to the sequence, though its rank may not fit.
        assert!(matches!(all.rank(&drawn[0]), Ok(_) | Err(Error::Overflow)));
        assert!(are_even(drawn.iter().flat_map(|p| margin(p)).counts().into_values(), cells));
    }
    let (forty, thirds) = (|| 0..40, || (0..90).map(|i| i % 3));
    check(forty().arrangements(Ives), 40, |p| vec![p[0], p[39]]);
    check(forty().arrangements(Partial(35)), 40, |p| vec![p[0], p[34]]);
    check((0..140).arrangements(Subsets(70)), 140, <[_]>::to_vec);
    check(forty().arrangements(Words(40)), 40, |p| vec![p[0], p[39]]);
    check((0..100).arrangements(Multisets(60)), 100, |p| p.iter().copied().dedup().collect());
    check(thirds().arrangements(Distinct), 3, |p| vec![p[0], p[89]]);
    check(thirds().arrangements(DistinctPartial(6)), 3, |p| vec![p[0]]);
    check((0..30).map(|i| i / 3).arrangements(DistinctSubsets(9)), 10, |p| {
        p.iter().copied().dedup().collect()
    });
    check((0..60).arrangements(Groupings(2)), 59, |p| vec![p[1]]);
    check(forty().arrangements(Derangements), 39, |p| vec![p[7]]);
    check(forty().arrangements(Circular), 39, |p| vec![p[1], p[39]]);
    check(forty().arrangements(Reversible), 40, |p| vec![p[0], p[39]]);
    check(forty().arrangements(CircularReversible), 39, |p| vec![p[1], p[39]]);
    check((0..140).arrangements(Subsets::of_sizes(..)), 140, <[_]>::to_vec);
    check(vec![forty(); 40].one_of_each(), 40, |p| vec![p[0], p[39]]);
    check((0..2).arrangements(SetPartitions(140)), 2, |p| vec![p[1], p[139]]);
}

/// Every count here is past 128 bits. Each share is exact to three digits, and comes from counting.
#[test]
fn large_cases_draw_each_size_and_group_in_proportion() {
    fn check(
        all: Arrangements<usize, impl Sequence<usize>>,
        share: f64,
        event: fn(&[usize]) -> bool,
    ) {
        assert_eq!(all.count(), Err(Error::Overflow));
        let drawn = all.sample(1000, &mut StdRng::seed_from_u64(1977)).unwrap();
        let (hits, mean) = (drawn.filter(|p| event(p)).count() as f64, 1000.0 * share);
        assert!((hits - mean).abs() < 4.0 * (mean * (1.0 - share)).sqrt(), "{hits} for {mean}");
    }
    check((0..140).arrangements(Subsets::of_sizes(..)), 0.223, |p| p.len() <= 65);
    check((0..200).arrangements(Subsets::of_sizes(..=50)), 0.673, |p| p.len() == 50);
    check((0..40).arrangements(Partial::of_sizes(..)), 1.0 / std::f64::consts::E, |p| {
        p.len() == 40
    });
    check((0..3).arrangements(Words::of_sizes(5..=90)), 2.0 / 3.0, |p| p.len() == 90);
    check((0..60).arrangements(Multisets::of_sizes(..=120)), 1.0 / 3.0, |p| p.len() == 120);
    // The first and last of n things share a group in Bell(n - 1) of the Bell(n) partitions.
    check((0..50).arrangements(SetPartitions(50)), 0.058, |p| p[0] == p[49]);
    check((0..50).arrangements(SetPartitions(50)), 0.495, |p| !p.contains(&16));
    check((0..3).arrangements(SetPartitions(90)), 1.0 / 3.0, |p| p[0] == p[89]);
}

#[test]
fn sizes_with_no_end_have_no_uniform_draw() {
    let rng = &mut StdRng::seed_from_u64(1977);
    for n in [1, 3] {
        let words = (0..n).arrangements(Words::of_sizes(1..));
        let multisets = (0..n).arrangements(Multisets::of_sizes(..));
        assert_eq!(words.sample(1, rng).err(), Some(Error::Overflow));
        assert_eq!(multisets.sample(1, rng).err(), Some(Error::Overflow));
        let words = words.ranks(..9);
        assert!(words.sample(20, rng).unwrap().sorted().eq(words.into_iter().sorted()));
    }
    assert!((0..0).arrangements(Words::of_sizes(..)).sample(2, rng).unwrap().eq([[0; 0]]));
}

#[test]
fn only_a_family_with_no_direct_draw_refuses_a_huge_count() {
    let (pairs, rng) = (|| (0..400).map(|i| i / 2), &mut rand::rng());
    assert_eq!(
        pairs().arrangements(DistinctPartial(99)).sample(1, rng).err(),
        Some(Error::Overflow)
    );
    assert_eq!(
        pairs().arrangements(DistinctSubsets(99)).sample(1, rng).err(),
        Some(Error::Overflow)
    );
}

#[test]
fn the_iterator_borrows_nothing() {
    fn boxed(rng: &mut impl rand::Rng) -> Box<dyn Iterator<Item = Vec<u32>>> {
        Box::new((0..1000).arrangements(Heap).sample(3, rng).unwrap())
    }
    assert_eq!(boxed(&mut rand::rng()).count(), 3);
}
