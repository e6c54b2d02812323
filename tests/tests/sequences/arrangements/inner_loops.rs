//! Items that are cheap to clone take an inner loop that is compiled for each length. Each such loop
//! must be able to stop at any arrangement and resume after it.

use crate::common::items::{Tagged, indices, lists, tagged};
use crate::common::reference::distinct_indices;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeInclusive;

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

/// Each range starts a few arrangements before a change of size, so the loop of one length must hand
/// over to that of the next, or to the general loop.
#[test]
fn changes_of_size() {
    fn check_change<S: Sequence<Tagged>>(
        of_sizes: fn(RangeInclusive<usize>) -> S,
        values: &[usize],
        k: usize,
        longer: &mut dyn Iterator<Item = Vec<usize>>,
    ) {
        let shorter = tagged(values).arrangements(of_sizes(k..=k));
        let count = shorter.count().unwrap();
        let first = count.saturating_sub(30);
        let before = (first..count).map(|rank| indices(&shorter.get(rank).unwrap()));
        let expected = before.chain(longer.take(160)).collect_vec();
        check(tagged(values).arrangements(of_sizes(k..=k + 1)), first, &expected);
    }
    for (k, spare) in (0..=17).cartesian_product([1, 3, 70]) {
        let (n, items) = (k + spare, identity(k + spare));
        check_change(Subsets::of_sizes, &items, k, &mut (0..n).combinations(k + 1));
        check_change(Partial::of_sizes, &items, k, &mut (0..n).permutations(k + 1));
    }
    for (k, n) in (0..=25).cartesian_product([1, 2, 5]).chain([(1, 70), (2, 70)]) {
        let words = &mut itertools::repeat_n(0..n, k + 1).multi_cartesian_product();
        check_change(Words::of_sizes, &identity(n), k, words);
        let multisets = &mut (0..n).combinations_with_replacement(k + 1);
        check_change(Multisets::of_sizes, &identity(n), k, multisets);
    }
    for (k, n) in (0..=17).map(|k| (k, k + 3)).chain([(2, 70)]) {
        let values = (0..n).map(|i| i / 2).collect_vec();
        let orders = &mut distinct_indices(values.clone(), k + 1);
        check_change(DistinctPartial::of_sizes, &values, k, orders);
        let subsets = reference::distinct_subset_indices(&values, k + 1, 160);
        check_change(DistinctSubsets::of_sizes, &values, k, &mut subsets.into_iter());
    }
    let powerset = (0..13).powerset().collect_vec();
    check(tagged(&identity(13)).arrangements(Subsets::of_sizes(..)), 0, &powerset);
}

#[test]
fn one_of_each() {
    let patterns = [&[1][..], &[2], &[3, 1, 2], &[1, 1, 70, 2, 5]];
    for (k, pattern) in (0..=26).cartesian_product(patterns) {
        let lists = lists(&pattern.iter().copied().cycle().take(k).collect_vec());
        let tag = |&index: &usize| Tagged { value: 0, index };
        let all = lists.iter().map(|list| list.iter().map(tag)).one_of_each();
        let expected = lists.into_iter().multi_cartesian_product().take(450).collect_vec();
        let first = expected.len().min(5);
        check(all.clone(), 0, &expected);
        check(all, first as u128, &expected[first..]);
    }
}

#[test]
fn set_partitions() {
    for (things, labels) in (0..=22).cartesian_product([1, 2, 3, 70]) {
        let expected = reference::lazy_set_partitions(labels, things);
        check_first(SetPartitions(things), &identity(labels), expected);
    }
    let all = tagged(&identity(8)).arrangements(SetPartitions(8));
    check(all, 0, &reference::lazy_set_partitions(8, 8).collect_vec());
}

/// `fold` stays in the inner loop, where `next` leaves it at each match.
#[test]
fn a_filters_fold_goes_on_from_where_next_stopped() {
    fn check_fold<S: Sequence<Tagged>>(all: Arrangements<Tagged, S>) {
        let end = all.count().unwrap().min(400);
        let all = all.ranks(end / 9..end);
        let every = all.iter().map(|p| indices(&p)).collect_vec();
        let right = every.iter().skip(2).step_by(3).cloned().collect_vec();
        for used in [0, 1, 2, 17, right.len(), right.len() + 1] {
            let mut seen = Vec::new();
            let passes: &mut dyn FnMut(&[Tagged]) -> bool = &mut |p| {
                seen.push(indices(p));
                seen.len() % 3 == 0
            };
            let mut filter = all.clone().filter(passes);
            let begun = (0..used).filter_map(|_| filter.next()).collect_vec();
            let found = filter.fold(begun, pushed);
            assert_eq!(found.iter().map(|p| indices(p)).collect_vec(), right);
            assert_eq!(seen, every);
        }
    }
    fn pushed(mut all: Vec<Vec<Tagged>>, p: Vec<Tagged>) -> Vec<Vec<Tagged>> {
        all.push(p);
        all
    }
    for n in [0, 2, 5, 9, 22] {
        let items = || tagged(&identity(n));
        check_fold(items().arrangements(Heap));
        check_fold(items().arrangements(Subsets::of_sizes(..)));
    }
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
    // The size changes there too: half of the subsets of 65 items have at most 32.
    check_best(Subsets::of_sizes(..), &identity(65), wrap);
    check_best(Subsets::of_sizes(..), &identity(10), 7);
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
