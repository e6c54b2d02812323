//! Items that are cheap to clone take an inner loop that is compiled for each length. Each such loop
//! must be able to stop at any arrangement and resume after it.

use crate::common::items::{Tagged, indices, tagged};
use crate::common::reference::distinct_indices;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::{Excluded, Included, Unbounded};

/// Checks that the inner loop gives the `expected` indices from rank `first` on. `filter` leaves the
/// loop at each match, and the matches are unevenly spaced so that it resumes at many points.
pub fn check<S: Sequence<Tagged>>(
    all: Arrangements<Tagged, S>,
    first: u128,
    expected: &[Vec<usize>],
) {
    let stops = |seen: usize| [1, 2, 9, 150, 431, 432, 800].contains(&(seen % 1000));
    let mut seen = Vec::new();
    let passes = |p: &[Tagged]| {
        seen.push(indices(p));
        stops(seen.len())
    };
    let end = first.checked_add(expected.len() as u128).map_or(Unbounded, Excluded);
    let found = all.ranks((Included(first), end)).filter(passes).collect_vec();
    assert_eq!(seen, expected);
    let right = expected.iter().zip(1..).filter(|&(_, seen)| stops(seen)).map(|(p, _)| p.clone());
    assert!(found.iter().map(|p| indices(p)).eq(right));
}

/// Checks up to 900 arrangements from rank 0, then some from rank 5, which is inside an inner loop.
fn check_first(
    sequence: impl Sequence<Tagged>,
    values: &[usize],
    expected: impl Iterator<Item = Vec<usize>>,
) {
    let (all, expected) = (tagged(values).arrangements(sequence), expected.take(900).collect_vec());
    let first = expected.len().min(5);
    check(all.clone(), 0, &expected);
    check(all, first as u128, &expected[first..expected.len().min(300)]);
}

fn lexicographic(items: std::ops::Range<usize>) -> impl Iterator<Item = Vec<usize>> {
    items.clone().permutations(items.len())
}

#[test]
fn orders() {
    fn check_order(
        sequence: impl Sequence<Tagged>,
        algo: Algo,
        lengths: impl Iterator<Item = usize>,
    ) {
        for n in lengths {
            let mut all = Vec::new();
            let count = factorial(n).min(500);
            algo.for_each_in(..count, &mut identity(n), |p| all.push(p.to_vec()));
            assert_eq!(all.last(), Some(&unranked(algo, n, count - 1)));
            check_first(sequence, &identity(n), all.into_iter());
        }
    }
    check_order(Heap, Algo::Heap, 3..=21);
    check_order(Dershowitz, Algo::Dershowitz, 3..=21);
    check_order(Level, Algo::Level, 3..=21);
    check_order(ShiftCursor, Algo::ShiftCursor, [6, 7, 20].into_iter());
    check_order(Algo::Heap, Algo::Heap, 3..=21);
    check_order(Algo::Lexicographic, Algo::Lexicographic, 3..=21);
    algos().for_each(|algo| check_order(algo, algo, [6, 9].into_iter()));
}

#[test]
fn for_each() {
    fn check_each(sequence: impl Sequence<Tagged>, n: usize) {
        let all = tagged(&identity(n)).arrangements(sequence);
        let end = all.count().unwrap().min(300);
        for (first, stop) in [(0, 300), (end / 7, 300), (0, 1), (end / 7, 77)] {
            let (part, mut seen) = (all.clone().ranks(first..end), Vec::new());
            let flow = part.clone().for_each(|p| {
                seen.push(indices(p));
                if seen.len() == stop { Err(stop) } else { Ok(()) }
            });
            assert_eq!(seen, part.iter().take(stop).map(|p| indices(&p)).collect_vec());
            assert_eq!(flow.is_err(), seen.len() == stop);
        }
    }
    for n in 0..=21 {
        check_each(JohnsonTrotter, n);
        check_each(Reversible, n);
        check_each(Partial(n), n);
        check_each(Partial(n), n + 3);
    }
}

#[test]
fn reversible() {
    for n in 2..=8 {
        let all = reference::rings(n, false, true);
        check(tagged(&identity(n)).arrangements(Reversible), 0, &all[..all.len().min(3000)]);
    }
    for n in 9..=21 {
        check_first(
            Reversible,
            &identity(n),
            lexicographic(2..n).map(|p| [vec![0], p, vec![1]].concat()),
        );
    }
    // At rank 16! the pair of items at the two ends changes for the first time.
    let (all, first) = (tagged(&identity(18)).arrangements(Reversible), factorial(16) - 300);
    check(
        all.clone(),
        first,
        &(first..first + 600).map(|rank| indices(&all.get(rank).unwrap())).collect_vec(),
    );
}

#[test]
fn k_of_n() {
    for (k, spare) in (1..=21).cartesian_product([0, 1, 2, 7, 44, 62, 63, 130]) {
        let n = k + spare;
        check_first(Partial(k), &identity(n), (0..n).permutations(k));
        check_first(Subsets(k), &identity(n), (0..n).combinations(k));
    }
    check(
        tagged(&identity(14)).arrangements(Subsets(7)),
        0,
        &(0..14).combinations(7).collect_vec(),
    );
}

#[test]
fn k_with_replacement() {
    for (k, n) in (1..=25).cartesian_product([1, 2, 5, 70]) {
        check_first(Words(k), &identity(n), itertools::repeat_n(0..n, k).multi_cartesian_product());
        check_first(Multisets(k), &identity(n), (0..n).combinations_with_replacement(k));
    }
    // Nested loops pause every 2048 arrangements to check whether they are cancelled. These have more.
    check(tagged(&identity(8)).arrangements(Words(4)), 0, &reference::words(8, 4));
    check(
        tagged(&identity(70)).arrangements(Partial(2)),
        0,
        &(0..70).permutations(2).collect_vec(),
    );
}

#[test]
fn groupings() {
    fn deal(items: Vec<usize>, k: usize) -> Box<dyn Iterator<Item = Vec<usize>>> {
        let Some(&first) = items.first() else { return Box::new([vec![]].into_iter()) };
        Box::new(items.clone().into_iter().skip(1).combinations(k - 1).flat_map(move |partners| {
            let rest = items[1..].iter().copied().filter(|item| !partners.contains(item)).collect();
            deal(rest, k).map(move |later| [&[first], &partners[..], &later].concat())
        }))
    }
    for (n, k) in (1..=22).chain([66]).cartesian_product(1..=5).filter(|(n, k)| n % k == 0) {
        check_first(Groupings(k), &identity(n), deal(identity(n), k));
    }
}

#[test]
fn subsets_of_equal_items() {
    for (k, spare, copies) in itertools::iproduct!(1..=17, [0, 3], [1, 2, 5]) {
        let values = (0..k + spare).map(|i| i / copies).collect_vec();
        let values_at = |p: &Vec<usize>| p.iter().map(|&index| values[index]).collect_vec();
        check_first(
            DistinctSubsets(k),
            &values,
            (0..k + spare).combinations(k).unique_by(values_at),
        );
    }
}

#[test]
fn derangements() {
    for n in 0..=7 {
        check(tagged(&identity(n)).arrangements(Derangements), 0, &reference::derangements(n));
    }
    for n in 8..=21 {
        let paired = n - 8 + n % 2;
        let suffixes =
            lexicographic(paired..n).filter(|p| p.iter().zip(paired..).all(|(&a, b)| a != b));
        check_first(
            Derangements,
            &identity(n),
            suffixes.map(|suffix| (0..paired).map(|i| i ^ 1).chain(suffix).collect()),
        );
    }
}

#[test]
fn equal_items() {
    for (n, copies) in (1..=25).cartesian_product([1, 2, 3, 12]) {
        let values = (0..n).map(|i| i / copies).collect_vec();
        check_first(Distinct, &values, distinct_indices(values.clone(), n));
        for k in [1, n / 2, n - 1, n].into_iter().filter(|_| n < 14) {
            check_first(DistinctPartial(k), &values, distinct_indices(values.clone(), k));
        }
    }
    // More than 64 items. In the last arrangement, the second item is a copy of the first.
    let values = (0..66).map(|i| i / 2).collect_vec();
    check_first(DistinctPartial(2), &values, distinct_indices(values.clone(), 2));
}

#[test]
fn the_best_has_the_right_rank_in_every_loop() {
    fn check_best(sequence: impl Sequence<Tagged>, values: &[usize], first: u128) {
        let all = tagged(values).arrangements(sequence).ranks(first..first + 1000);
        let key = |p: &[Tagged]| p.iter().fold(7, |hash, item| (hash * 31 + item.index) % 1009);
        assert_eq!(
            all.clone().min_by_key(key).map(|p| indices(&p)),
            all.iter().min_by_key(|p| key(p)).map(|p| indices(&p))
        );
    }
    // The low 64 bits of the rank wrap round within the range.
    let wrap = (1 << 64) - 400;
    check_best(Algo::Heap, &identity(19), 77);
    check_best(Algo::Heap, &identity(22), wrap);
    check_best(Subsets(14), &identity(200), wrap);
}

#[test]
fn a_loop_for_each_length_takes_little_stack() {
    let run = || {
        let mut count = 0;
        Heap.for_each(&mut identity(7), |_| count += 1);
        Algo::Level.for_each(&mut identity(7), |_| count += 1);
        count + (0..7).arrangements(Partial(7)).map(|_| 1).sum::<usize>()
    };
    assert_eq!(on_stack(64, run), 3 * 5040);
}
