//! The iterator of arrays, which steps by a loop of its own for each length.

use crate::common::items::*;
use crate::common::*;
use crate::erased::{Arrays, Ranks, between};
use crate::families::*;
use itertools::Itertools;
use permgen::*;

/// Goes through some ranges by each mix of steps and jumps, and on past the end.
fn check_ranges(new: &dyn Fn(Ranks) -> Box<dyn Arrays>, expected: &[Vec<usize>]) {
    let len = expected.len();
    for range in [0..len, len / 3..len - len / 4, len.saturating_sub(1)..len, len..len] {
        for hops in [&[0][..], &[0, 3, 0], &[70, 0, 0], &[0, usize::MAX]] {
            let mut arrays = new(between(range.start, range.end));
            let mut right = expected[range.clone()].iter();
            for (turn, &hop) in hops.iter().cycle().enumerate() {
                let remaining = right.len();
                if turn < 3 || remaining < 2 {
                    let last = right.clone().last().cloned();
                    assert_eq!(arrays.rest(), ((remaining, Some(remaining)), remaining, last));
                }
                assert_eq!(arrays.hop(hop).as_ref(), right.nth(hop));
                if remaining == 0 {
                    break;
                }
            }
            assert_eq!(arrays.hop(0), None);
        }
    }
}

fn check(case: &Case, len: usize, expected: &[Vec<usize>]) {
    let _case = case.named_on_failure();
    check_ranges(&case.arrays(len).expect("the list has arrays of this length"), expected);
}

#[test]
fn every_family() {
    let shapes = [0, 1, 4, 6].into_iter().cartesian_product(0..=4);
    for (case, expected) in up_to(1296, of_shapes(shapes)) {
        if ![2, 3].contains(&case.width()) {
            check(&case, case.width(), &expected);
        }
    }
    let heap = |ranks| heavy(&identity(4)).arrangements(Heap).ranks(ranks).arrays::<4>();
    check_ranges(&|ranks| Box::new(heap(ranks)), &reference::reference(Algo::Heap, 4));
}

/// `Subsets(4)` of three items gives no arrays, and so must the same size written as a range.
#[test]
fn a_range_of_one_size_with_enough_items_or_too_few() {
    for case in of_ranges(&[(5, 4, 5), (3, 4, 5), (0, 4, 5)]) {
        check(&case, 4, &case.expected());
    }
}

/// The indices show which of some equal items an array holds.
#[test]
fn more_than_64_items() {
    fn check<const K: usize>(sequence: impl Sequence<Cheap>, values: &[usize], first: u128) {
        let all = cheap(values).arrangements(sequence).ranks(first..first + 300);
        let arrays = all.clone().arrays::<K>().map(|p| indices(&p)).collect_vec();
        let by_rank = (first..first + 300).map(|rank| indices(&all.get(rank).unwrap()));
        assert_eq!(arrays, by_rank.collect_vec());
    }
    let (items, pairs) = (identity(70), identity(35).repeat(2));
    check::<2>(Subsets(2), &items, 2100);
    check::<3>(Partial(3), &items, 64 * 69 * 68 - 150);
    check::<2>(DistinctPartial(2), &pairs, 900);
    check::<3>(DistinctSubsets(3), &pairs, 7000);
    check::<70>(Derangements, &items, 1 << 100);
    check::<70>(Groupings(2), &items, u128::MAX - 300);
    check::<70>(Lexicographic, &items, (1 << 64) - 150);
}

#[test]
fn a_pattern_gives_the_length() {
    let mut triples = Vec::new();
    for [a, b, c] in (0..9).arrangements(Subsets(3)).arrays() {
        triples.push([a, b, c]);
    }
    assert_eq!(triples, (0..9).array_combinations().collect_vec());
}

#[test]
fn a_wrong_length_panics_at_once_even_with_no_arrangements() {
    fn message(all: Arrangements<Heavy, impl Sequence<Heavy>>) -> String {
        panic_message(|| all.arrays::<4>())
    }
    let items = |n| heavy(&identity(n));
    for message in [
        message(items(3).arrangements(Heap)),
        message(items(3).arrangements(Heap).ranks(0..0)),
        message(items(4).arrangements(Subsets(3))),
        message(items(2).arrangements(Subsets(3))),
        message(items(4).arrangements(Subsets::of_sizes(3..=3))),
        message(heavy_product(&lists(&[2, 0, 2]))),
    ] {
        assert_eq!(message, "the arrays have 4 items, but the arrangements have 3");
    }
    for sizes in [3..=4, 4..=5] {
        assert!(message(items(6).arrangements(Subsets::of_sizes(sizes))).contains("one size"));
    }
}

#[test]
fn an_array_allocates_nothing() {
    fn check<const K: usize>(all: Arrangements<Cheap, impl Sequence<Cheap>>) {
        let (mut arrays, mut count) = (all.arrays::<K>(), 0);
        arrays.next();
        let info = allocation_counter::measure(|| arrays.take(500).for_each(|_| count += 1));
        assert_eq!((info.count_total, count), (0, 500));
    }
    let (items, pairs) = (|| cheap(&identity(70)), || cheap(&identity(35).repeat(2)));
    check::<2>(items().arrangements(Subsets(2)));
    check::<3>(items().arrangements(Partial(3)));
    check::<2>(pairs().arrangements(DistinctPartial(2)));
    check::<3>(pairs().arrangements(DistinctSubsets(3)));
    check::<70>(items().arrangements(Derangements));
    check::<70>(items().arrangements(Lexicographic));
    check::<7>(cheap(&identity(7)).arrangements(Reversible));
    check::<2>([items(), items()].one_of_each());
}

#[test]
fn count_and_last_go_by_rank() {
    let all = || (0..1000).arrangements(Subsets(3)).arrays::<3>();
    assert_eq!((all().count(), all().last()), (166_167_000, Some([997, 998, 999])));
    let huge = || cheap(&identity(70)).arrangements(Lexicographic).arrays::<70>();
    assert!(panic_message(|| huge().count()).contains("does not fit in a usize"));
    assert!(panic_message(|| huge().last()).contains("does not fit in a u128"));
}
