//! Draws are uniform and independent, by Pearson's chi-squared test. Every seed is fixed.

use super::visiting::drawn;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

/// Whether the `cells` that were seen fit these probabilities. A fair source fails about once in
/// 300,000 runs, by the approximation of Wilson and Hilferty.
fn fits(cells: impl IntoIterator<Item = usize>, probabilities: &[f64]) -> bool {
    let mut counts = vec![0.0; probabilities.len()];
    cells.into_iter().for_each(|cell| counts[cell] += 1.0);
    let total = counts.iter().sum::<f64>();
    let term = |(count, p): (&f64, &f64)| (count - total * p).powi(2) / (total * p);
    let chi_squared = counts.iter().zip(probabilities).map(term).sum::<f64>();
    let freedom = (counts.len() - 1) as f64;
    let variance = 2.0 / (9.0 * freedom);
    (chi_squared / freedom).cbrt() < 1.0 - variance + 4.5 * variance.sqrt()
}

fn are_uniform(cells: impl IntoIterator<Item = usize>, count: usize) -> bool {
    fits(cells, &vec![1.0 / count as f64; count])
}

/// Whether some pairs of uniform numbers below `count` are independent. The numbers fall into five
/// classes, so that a few hundred pairs are enough.
fn are_independent(pairs: impl Iterator<Item = (usize, usize)>, count: usize) -> bool {
    let classes = count.min(5);
    let share = |class| (class..count).step_by(classes).len() as f64 / count as f64;
    let both = (0..classes * classes).map(|cell| share(cell / classes) * share(cell % classes));
    fits(pairs.map(|(a, b)| a % classes * classes + b % classes), &both.collect_vec())
}

/// The place in `expected` of each of some arrangements. It panics if one is not there.
fn places(mut expected: Perms) -> impl Fn(Perms) -> Vec<usize> {
    expected.sort();
    move |drawn| drawn.iter().map(|p| expected.binary_search(p).unwrap()).collect()
}

/// The checks that fail, for a function from `m` and a seed to draws of the `expected`.
fn flaws(draw: &dyn Fn(usize, u64) -> Perms, expected: Perms) -> Vec<&'static str> {
    let (count, places) = (expected.len(), places(expected));
    let run = places(draw(100 * count.max(6), 1977));
    let starts = (0..300).map(|seed| places(draw(2, seed))).collect_vec();
    let across_seeds = |i: usize, j: usize| {
        are_independent(starts.windows(2).map(|pair| (pair[0][i], pair[1][j])), count)
    };
    let checks = [
        ("single draws", are_uniform(run.iter().copied(), count)),
        ("neighbouring draws", are_independent(run.iter().copied().tuples(), count)),
        ("neighbouring seeds", across_seeds(0, 0)),
        ("shifted seeds", across_seeds(1, 0) && across_seeds(0, 1)),
    ];
    checks.iter().filter(|(_, passes)| !passes).map(|(name, _)| *name).collect()
}

#[test]
fn every_sequence_is_fair() {
    // The orders share one way to draw, so the smallest case is enough for most of them.
    let is_not_an_order = |case: &Case| case.entry.takes != Takes::Order;
    let larger = of_shapes([(4, 2)]).into_iter().filter(is_not_an_order);
    let orders = algos().map(|algo| case("Algo", &identity(3), Argument::Order(algo)));
    let others = [
        case("SetPartitions", &identity(4), Argument::Size(4)),
        case("SetPartitions", &identity(2), Argument::Size(5)),
        case("Groupings", &identity(6), Argument::Size(3)),
        of_lists(&[2, 3, 2]),
    ];
    for (case, expected) in
        up_to(24, larger.chain(orders).chain(others).chain(of_ranges(&[(3, 0, 3)])))
    {
        let all = case.visits();
        assert_eq!(flaws(&|m, seed| drawn(&*all, m, seed), expected), [""; 0], "{case:?}");
    }
}

#[test]
fn the_checks_find_a_planted_bias() {
    let orders = || (0..4).permutations(4).collect_vec();
    let all = case("Lexicographic", &identity(4), Argument::Nothing).visits();
    let fair = |m, seed| drawn(&*all, m, seed);

    // The common mistake: each item is exchanged with any item, and not only with a later one.
    let naive_shuffles = |m, seed| {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        let shuffle = |_| {
            let mut p = identity(4);
            (0..4).for_each(|i| p.swap(i, rng.random_range(0..4)));
            p
        };
        (0..m).map(shuffle).collect()
    };
    assert!(flaws(&naive_shuffles, orders()).contains(&"single draws"));

    let sticky = |m, seed| {
        let mut draws = fair(m, seed);
        (3..m).step_by(12).for_each(|i| draws[i] = draws[i - 1].clone());
        draws
    };
    assert_eq!(flaws(&sticky, orders()), ["neighbouring draws"]);
    assert!(flaws(&|m, seed| fair(m, seed / 2), orders()).contains(&"neighbouring seeds"));

    let one_stream = fair(5000, 0);
    let seed_as_offset = |m, seed| one_stream[seed as usize..][..m].to_vec();
    assert_eq!(flaws(&seed_as_offset, orders()), ["shifted seeds"]);
}

/// Four dice come from one word, so these have at least four positions. The pairs of 24 items are
/// sparse, and the other subsets are dense.
#[test]
fn each_way_to_roll_gives_every_arrangement_equally_often() {
    let sized = [("Partial", 5, 4), ("Partial", 5, 5), ("Words", 2, 6), ("Words", 3, 4)];
    let subsets = [("Subsets", 8, 5), ("Subsets", 24, 2), ("Multisets", 3, 9)];
    for (name, n, k) in sized.into_iter().chain(subsets) {
        let case = case(name, &identity(n), Argument::Size(k));
        let expected = case.expected();
        let count = expected.len();
        let run = places(expected)(drawn(&*case.visits(), 20 * count, 5));
        assert!(are_uniform(run, count), "{case:?}");
    }
}

/// These lie on both sides of each limit: eight items for each that is chosen, 64 chosen, and dice
/// of 2^15 sides. Four dice of 70,000 sides would not fit in a word.
#[test]
fn large_draws_have_even_margins() {
    let subsets = [(80, 35), (71, 8), (72, 8), (1000, 20), (600, 64), (600, 65), (600, 599)];
    let many_sides =
        ["Subsets", "Partial", "Words"].into_iter().cartesian_product([1 << 15, 70_000]);
    let many_sides = many_sides.map(|(name, n)| (name, (n, 9)));
    for (name, (n, k)) in subsets.map(|shape| ("Subsets", shape)).into_iter().chain(many_sides) {
        let draws = drawn(&*case(name, &identity(n), Argument::Size(k)).visits(), 4000 / k, 7);
        let is_member = |p: &Vec<usize>| match name {
            "Subsets" => p.is_sorted_by(|a, b| a < b),
            "Partial" => p.iter().all_unique(),
            _ => true,
        };
        assert!(draws.iter().all(|p| p.len() == k && is_member(p)), "{name}: {k} of {n}");
        // The high and the low digits of an item come from different bits of the word.
        let width = n.div_ceil(20);
        let shares = (0..n).step_by(width).map(|start| width.min(n - start) as f64 / n as f64);
        let items = draws.concat();
        assert!(fits(items.iter().map(|item| item / width), &shares.collect_vec()), "{k} of {n}");
        assert!(n < 600 || are_uniform(items.iter().map(|item| item % 8), 8), "{k} of {n}");
    }
}

#[test]
fn a_long_shuffle_takes_items_from_everywhere_to_everywhere() {
    const N: usize = 40_000;
    let all = case("Algo", &identity(N), Argument::Order(Algo::Heap)).visits();
    let p = drawn(&*all, 1, 3).remove(0);
    let mut is_seen = vec![false; N];
    assert!(p.iter().all(|&item| !std::mem::replace(&mut is_seen[item], true)));
    assert!(are_uniform((0..N).map(|position| position * 8 / N * 8 + p[position] * 8 / N), 64));
}

#[test]
fn a_range_is_drawn_uniformly_and_nothing_else_is() {
    for (case, expected) in up_to(130, not_empty(4, 3)) {
        let (_case, len) = (case.named_on_failure(), expected.len());
        if len == 1 {
            continue;
        }
        // A range that lacks only its first or last arrangement must not pass for the whole.
        for (start, end) in [(1, len), (0, len - 1)] {
            let all = case.visits().ranks(between(start, end));
            let run = places(expected[start..end].to_vec())(drawn(&*all, 8 * len.max(5), 11));
            assert!(end - start == 1 || are_uniform(run, end - start));
        }
    }
}

#[test]
fn ranks_are_drawn_from_all_128_bits() {
    let all = case("Words", &[0, 1], Argument::Size(130)).visits().ranks(bounds(1..=u128::MAX));
    let draws = drawn(&*all, 100, 13);
    assert!(draws.iter().all(|p| p[..2] == [0, 0]));
    assert!(are_uniform(draws.iter().map(|p| p[2] * 4 + p[65] * 2 + p[129]), 8));
}
