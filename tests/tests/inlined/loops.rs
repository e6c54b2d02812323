//! Each inner loop of `Arrangements`, its general loop, its iterators, and the movers.

use crate::Hash;
use crate::common::reference::{self, Argument, Indices, Shape};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::cell::Cell;

/// The first arrangements that `reference` gives, as values.
#[inline(never)]
fn first(reference: fn(&Shape) -> Indices, values: &[usize], k: usize) -> Perms {
    let all = reference(&Shape { values: values.to_vec(), argument: Argument::Size(k) });
    all.take(3000).map(|p| p.iter().map(|&index| values[index]).collect()).collect()
}

/// The first permutations of an order, by `unrank`, which shares no code with the loops.
#[inline(never)]
fn first_of(algo: Algo, n: usize) -> Perms {
    (0..factorial(n).min(800)).map(|rank| unranked(algo, n, rank)).collect()
}

/// Runs `filter` from the start and from inside a loop. Each match leaves the loop and resumes it.
fn check(sequence: impl Sequence<usize>, values: &[usize], expected: Perms) {
    for start in [0, expected.len() / 7] {
        let all =
            values.to_vec().arrangements(sequence).ranks(start as u128..expected.len() as u128);
        let (mut hash, mut seen) = (Hash::default(), 0);
        let mut matches = all.filter(|p| {
            hash.add(p.iter().copied());
            seen += 1;
            seen % 257 == 0
        });
        for right in expected[start..].iter().skip(256).step_by(257).map(Some).chain([None]) {
            assert_eq!(matches.next().as_ref(), right, "{values:?}");
        }
        assert_eq!(hash, Hash::of(&expected[start..]), "{values:?}");
    }
}

/// A block of three positions, of four, and with its first permutation apart. Then no inner loop.
#[test]
fn blocks() {
    (2..=21).for_each(|n| check(Heap, &identity(n), first_of(Algo::Heap, n)));
}

#[test]
fn blocks_between_the_ends_of_a_ring() {
    (2..=21).for_each(|n| {
        check(Reversible, &identity(n), first(reference::reversible, &identity(n), n))
    });
}

#[test]
fn sweeps() {
    (2..=21).for_each(|n| check(Dershowitz, &identity(n), first_of(Algo::Dershowitz, n)));
}

/// `Algo` has the blocks of two positions, and every kind of sweep.
#[test]
fn every_order() {
    for (algo, n) in algos().cartesian_product([5, 6, 9, 13, 14]) {
        check(algo, &identity(n), first_of(algo, n));
    }
}

#[test]
fn a_nest_of_four() {
    for (k, n) in (1..=17).flat_map(|k| [(k, k + 1), (k, k + 9)]) {
        check(Subsets(k), &identity(n), first(reference::subsets, &identity(n), k));
    }
}

#[test]
fn nests_that_repeat_items() {
    for (k, n) in (1..=25).cartesian_product([2, 5]) {
        let items = &identity(n);
        check(Words(k), items, first(reference::words, items, k));
        check(SetPartitions(k), items, first(reference::set_partitions, items, k));
    }
}

#[test]
fn changes_of_size() {
    check(Subsets::of_sizes(..), &identity(11), (0..11).powerset().collect());
}

/// Past 64 items the nest has marks. All of the items take the blocks of `Lexicographic`.
#[test]
fn a_nest_with_marks() {
    for (k, n) in (1..=13).flat_map(|k| [(k, k), (k, k + 2), (k, 70)]) {
        check(Partial(k), &identity(n), first(reference::partial, &identity(n), k));
    }
}

#[test]
fn a_nest_of_six() {
    for (k, n) in (2..=22).cartesian_product([2, 3]).map(|(n, k)| (k, n - n % k)) {
        check(Groupings(k), &identity(n), first(reference::groupings, &identity(n), k));
    }
}

#[test]
fn a_table_with_rows_skipped() {
    for n in 2..=21 {
        check(Derangements, &identity(n), first(reference::derangements, &identity(n), n));
    }
}

#[test]
fn equal_items() {
    for (n, copies) in (2..=25).cartesian_product([2, 3]) {
        let values = (0..n).map(|i| i / copies).collect_vec();
        check(Distinct, &values, first(reference::distinct, &values, n));
    }
}

#[test]
fn the_general_loop_with_items_that_need_dropping() {
    for (n, k) in [(7, 4), (70, 3)] {
        let (expected, mut hash) = (first(reference::partial, &identity(n), k), Hash::default());
        let all = (0..n).map(Box::new).arrangements(Partial(k)).ranks(..expected.len() as u128);
        all.for_each(|p| hash.add(p.iter().map(|item| **item)));
        assert_eq!(hash, Hash::of(&expected));
    }
}

/// The loops run on copies of the items, and must store the copies back.
#[test]
fn writes_to_a_cell_are_kept() {
    fn total(sequence: impl Sequence<Cell<u32>>, n: usize) -> u32 {
        let mut calls = 0;
        vec![Cell::new(0); n].arrangements(sequence).for_each(|p| {
            p.iter().for_each(|item| item.set(item.get() + 1));
            calls = p.iter().map(Cell::get).max().unwrap();
        });
        calls
    }
    // The last subset's items are each in 6 choose 3 of the subsets.
    assert_eq!([total(Langdon, 6), total(Subsets(4), 7)], [720, 20]);
}

#[test]
fn the_best_on_threads() {
    let key = |p: &[usize]| p.iter().fold(7, |hash, item| (hash * 31 + item) % 1009);
    let best = on_threads(3, || (0..16).arrangements(Subsets(6)).par().min_by_key(key));
    assert_eq!(best, (0..16).combinations(6).min_by_key(|p| key(p)));
}

#[test]
fn the_iterators() {
    fn check<const K: usize>(sequence: impl Sequence<usize>, n: usize, expected: Perms) {
        let all = (0..n).arrangements(sequence).ranks(..expected.len() as u128);
        let mut hashes = [Hash::default(); 3];
        for p in all.iter() {
            hashes[0].add(p.iter().copied());
        }
        for p in all.clone() {
            hashes[1].add(p);
        }
        for p in all.arrays::<K>() {
            hashes[2].add(p);
        }
        assert_eq!(hashes, [Hash::of(&expected); 3]);
    }
    check::<6>(Heap, 6, first_of(Algo::Heap, 6));
    check::<4>(Subsets(4), 12, first(reference::subsets, &identity(12), 4));
    for n in [7, 70] {
        check::<3>(Partial(3), n, first(reference::partial, &identity(n), 3));
    }
}

#[test]
fn the_movers() {
    fn check(
        family: impl Family<usize>,
        reference: fn(&Shape) -> Indices,
        values: &[usize],
        k: usize,
    ) {
        let (mut items, mut hash) = (values.to_vec(), Hash::default());
        family.for_each(&mut items, |p| hash.add(p.iter().copied()));
        assert_eq!((hash, &items[..]), (Hash::of(&first(reference, values, k)), values));
    }
    let (items, values) = (&identity(7), &[2, 1, 2, 0, 1, 2, 3, 0]);
    check(Partial(4), reference::partial, items, 4);
    check(Subsets(3), reference::subsets, items, 3);
    check(Derangements, reference::derangements, items, 7);
    check(Circular, reference::circular, items, 7);
    check(Distinct, reference::distinct, values, 8);
    check(DistinctPartial(4), reference::distinct, values, 4);
}
