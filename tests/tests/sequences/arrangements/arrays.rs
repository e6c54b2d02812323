//! The iterator of arrays, which steps by a loop of its own for each length.

use crate::common::items::{Boxed, Tagged, boxed, boxed_product, indices, lists, tagged, unboxed};
use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::Range;

/// An iterator of arrays with its type erased, so that the checks are compiled once.
trait Erased {
    fn next(&mut self) -> Option<Vec<usize>>;
    fn nth(&mut self, n: usize) -> Option<Vec<usize>>;
    /// The size hint, the count and the last of what remains.
    fn rest(&self) -> ((usize, Option<usize>), usize, Option<Vec<usize>>);
}

impl<S: Sequence<Boxed>, const K: usize> Erased for iterators::Arrays<Boxed, S, K> {
    fn next(&mut self) -> Option<Vec<usize>> {
        Iterator::next(self).map(|p| unboxed(&p))
    }

    fn nth(&mut self, n: usize) -> Option<Vec<usize>> {
        Iterator::nth(self, n).map(|p| unboxed(&p))
    }

    fn rest(&self) -> ((usize, Option<usize>), usize, Option<Vec<usize>>) {
        (self.size_hint(), self.clone().count(), self.clone().last().map(|p| unboxed(&p)))
    }
}

/// Goes through some ranges by each mix of steps and jumps, and on past the end.
fn check_ranges(new: &dyn Fn(Range<u128>) -> Box<dyn Erased>, expected: &[Vec<usize>]) {
    let len = expected.len();
    for range in [0..len, len / 3..len - len / 4, len.saturating_sub(1)..len, len..len] {
        for hops in [&[0][..], &[0, 3, 0], &[70, 0, 0], &[0, usize::MAX]] {
            let mut arrays = new(range.start as u128..range.end as u128);
            let mut right = expected[range.clone()].iter();
            for (turn, &hop) in hops.iter().cycle().enumerate() {
                let remaining = right.len();
                if turn < 3 || remaining < 2 {
                    let last = right.clone().last().cloned();
                    assert_eq!(arrays.rest(), ((remaining, Some(remaining)), remaining, last));
                }
                let found = if hop == 0 { arrays.next() } else { arrays.nth(hop) };
                assert_eq!(found.as_ref(), right.nth(hop));
                if remaining == 0 {
                    break;
                }
            }
            assert_eq!(arrays.next(), None);
        }
    }
}

fn check_whole<const K: usize>(
    all: Arrangements<Boxed, impl Sequence<Boxed> + 'static>,
    expected: Perms,
) {
    check_ranges(&|ranks| Box::new(all.clone().ranks(ranks).arrays::<K>()), &expected);
}

fn check<const K: usize>(
    sequence: impl Sequence<Boxed> + 'static,
    items: &[usize],
    expected: Perms,
) {
    check_whole::<K>(boxed(items).arrangements(sequence), expected);
}

#[test]
fn orders_and_rings() {
    for_const!(N in [0, 1, 5] {
        let items = &identity(N);
        algos().for_each(|algo| check::<N>(algo, items, reference(algo, N)));
        check::<N>(Circular, items, reference::rings(N, true, false));
        check::<N>(Reversible, items, reference::rings(N, false, true));
        check::<N>(CircularReversible, items, reference::rings(N, true, true));
    });
    check::<4>(Heap, &identity(4), reference(Algo::Heap, 4));
    check::<4>(Lexicographic, &identity(4), reference(Algo::Lexicographic, 4));
}

#[test]
fn k_of_n() {
    for_const!(K in [0, 1, 4] {
        for n in [0, 1, 4, 6] {
            let (items, values) = (&identity(n), &[2, 1, 2, 0, 1, 2][..n]);
            check::<K>(Partial(K), items, (0..n).permutations(K).collect());
            check::<K>(Subsets(K), items, (0..n).combinations(K).collect());
            check::<K>(Words(K), items, reference::words(n, K));
            check::<K>(Multisets(K), items, (0..n).combinations_with_replacement(K).collect());
            check::<K>(DistinctPartial(K), values, reference::distinct(values, K));
            check::<K>(DistinctSubsets(K), values, reference::distinct_subsets(values, K));
            check::<K>(SetPartitions(K), items, reference::set_partitions(n, K));
            let lists = lists(&[n, 1, 3, 2][..K]);
            check_whole::<K>(boxed_product(&lists), reference::product(&lists));
        }
    });
}

#[test]
fn whole_families() {
    for_const!(N in [0, 1, 6] {
        let (items, values) = (&identity(N), &[2, 1, 2, 0, 1, 2][..N]);
        check::<N>(Derangements, items, reference::derangements(N));
        check::<N>(Distinct, values, reference::distinct(values, N));
        (0..=4).for_each(|k| check::<N>(Groupings(k), items, reference::groupings(N, k)));
    });
}

#[test]
fn a_range_of_one_size() {
    each_of_sizes!(check::<4>, 5, 4..5);
}

/// `Subsets(4)` of three items gives no arrays, and so must the same size written as a range.
#[test]
fn a_range_of_one_size_with_too_few_items() {
    each_of_sizes!(check::<4>, 3, 4..5);
    each_of_sizes!(check::<4>, 0, 4..5);
}

/// The indices show which of some equal items an array holds.
#[test]
fn more_than_64_items() {
    fn check<const K: usize>(sequence: impl Sequence<Tagged>, values: &[usize], first: u128) {
        let all = tagged(values).arrangements(sequence).ranks(first..first + 300);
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
    fn message(all: Arrangements<Boxed, impl Sequence<Boxed>>) -> String {
        panic_message(|| all.arrays::<4>())
    }
    let items = |n| boxed(&identity(n));
    for message in [
        message(items(3).arrangements(Heap)),
        message(items(3).arrangements(Heap).ranks(0..0)),
        message(items(4).arrangements(Subsets(3))),
        message(items(2).arrangements(Subsets(3))),
        message(items(0).arrangements(SetPartitions(3))),
        message(items(4).arrangements(Subsets::of_sizes(3..=3))),
        message(boxed_product(&lists(&[2, 0, 2]))),
    ] {
        assert_eq!(message, "the arrays have 4 items, but the arrangements have 3");
    }
    for sizes in [3..=4, 4..=5] {
        assert!(message(items(6).arrangements(Subsets::of_sizes(sizes))).contains("one size"));
    }
}

#[test]
fn an_array_allocates_nothing() {
    fn check<const K: usize>(all: Arrangements<Tagged, impl Sequence<Tagged>>) {
        let (mut arrays, mut count) = (all.arrays::<K>(), 0);
        arrays.next();
        let info = allocation_counter::measure(|| arrays.take(500).for_each(|_| count += 1));
        assert_eq!((info.count_total, count), (0, 500));
    }
    let (items, pairs) = (|| tagged(&identity(70)), || tagged(&identity(35).repeat(2)));
    check::<2>(items().arrangements(Subsets(2)));
    check::<3>(items().arrangements(Partial(3)));
    check::<2>(pairs().arrangements(DistinctPartial(2)));
    check::<3>(pairs().arrangements(DistinctSubsets(3)));
    check::<70>(items().arrangements(Derangements));
    check::<70>(items().arrangements(Lexicographic));
    check::<7>(tagged(&identity(7)).arrangements(Reversible));
    check::<2>([items(), items()].one_of_each());
}

#[test]
fn count_and_last_go_by_rank() {
    let all = || (0..1000).arrangements(Subsets(3)).arrays::<3>();
    assert_eq!((all().count(), all().last()), (166_167_000, Some([997, 998, 999])));
    let huge = || tagged(&identity(70)).arrangements(Lexicographic).arrays::<70>();
    assert!(panic_message(|| huge().count()).contains("does not fit in a usize"));
    assert!(panic_message(|| huge().last()).contains("does not fit in a u128"));
}
