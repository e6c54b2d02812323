//! The closure of `for_each` sees what it wrote to a `Cell` in an item, though the inner loops run on
//! copies of the items.

use crate::common::*;
use permgen::*;
use std::cell::Cell;

#[derive(Clone)]
struct Counter {
    value: usize,
    index: usize,
    hits: Cell<usize>,
}

impl PartialEq for Counter {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

/// Each value is given `copies` times.
fn counters(n: usize, copies: usize) -> Vec<Counter> {
    (0..n).map(|index| Counter { value: index / copies, index, hits: Cell::new(0) }).collect()
}

fn check(sequence: impl Sequence<Counter>, n: usize, copies: usize) {
    check_writes(counters(n, copies).arrangements(sequence), n);
}

/// Adds to every item's counter in every call, and compares it with a count kept outside the items.
fn check_writes<S: Sequence<Counter>>(all: Arrangements<Counter, S>, n: usize) {
    let end = all.count().unwrap().min(5000);
    for first in [0, end / 7] {
        let (mut hits, mut calls) = (vec![0; n], 0);
        all.clone().ranks(first..end).for_each(|p| {
            calls += 1;
            for (item, weight) in p.iter().zip(1..) {
                assert_eq!(item.hits.replace(item.hits.get() + weight), hits[item.index]);
                hits[item.index] += weight;
            }
        });
        assert_eq!(calls, end - first);
    }
}

#[test]
fn six_cells_add_up_to_720() {
    let mut total = 0;
    vec![Cell::new(0u32); 6].arrangements(Heap).for_each(|p| {
        p[0].set(p[0].get() + 1);
        total = p.iter().map(Cell::get).sum();
    });
    assert_eq!(total, 720);
}

#[test]
fn every_kind_of_loop_keeps_the_writes() {
    for n in [3, 4, 7, 9, 15, 22] {
        check(Lexicographic, n, 1);
        check(Derangements, n, 1);
        check(Reversible, n, 1);
        check(Distinct, n, 2);
        check(Partial(n - 1), n, 1);
        check(Partial(2), 10 * n, 1);
        check(DistinctSubsets(n / 2), n, 2);
        check(Groupings(2), n - n % 2, 1);
        check(Subsets(n / 2), n, 1);
        check(DistinctPartial(n / 2), n, 2);
    }
    check(Circular, 8, 1);
    algos().for_each(|algo| check(algo, 7, 1));
}

#[test]
fn a_change_of_size_keeps_the_writes() {
    for (n, first) in [(3, 0), (6, 0), (11, 0), (13, 12), (18, 15), (70, 0)] {
        check(Subsets::of_sizes(first..=n.min(first + 11)), n, 1);
    }
    for n in [3, 6, 20] {
        check(DistinctPartial::of_sizes(..), n, 2);
    }
}

/// `par` takes no `Cell`, which is not `Sync`, but a thread can own its items.
#[test]
fn each_thread_keeps_its_own_writes_across_sizes() {
    let all = counters(10, 1).arrangements(Subsets::of_sizes(..));
    std::thread::scope(|scope| {
        for all in [all.clone(), all] {
            scope.spawn(|| check_writes(all, 10));
        }
    });
}

#[test]
fn a_product_keeps_the_writes() {
    for (n, len) in [(5, 5), (9, 3), (16, 2), (52, 2), (140, 70)] {
        check_writes(counters(n, 1).chunks(len).map(<[_]>::to_vec).one_of_each(), n);
    }
}
