//! The closure of `for_each` sees what it wrote to a `Cell` or an atomic in an item, though the inner
//! loops run on copies of the items.

use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cell::Cell;
use std::ops::Bound::{Included, Unbounded};
use std::ops::ControlFlow::Continue;
use std::sync::atomic::Ordering::Relaxed;

/// Adds to every item's counter in every call, and compares it with a count kept outside the items.
fn check(case: &Case) {
    let (_case, all) = (case.named_on_failure(), case.cheap());
    let end = all.count().map_or(5000, |count| count.min(5000) as usize);
    for first in [0, end / 7] {
        let (mut hits, mut calls) = (vec![0; case.shape.n()], 0);
        _ = all.ranks(between(first, end)).for_each(&mut |p| {
            calls += 1;
            for (item, weight) in p.iter().zip(1..) {
                assert_eq!(item.payload.0.fetch_add(weight, Relaxed), hits[item.index]);
                hits[item.index] += weight;
            }
            Continue(())
        });
        assert_eq!(calls, end - first);
    }
}

/// If an arrangement can hold an item twice, then it holds clones, and their writes are not kept.
fn repeats_items(entry: &'static Entry) -> bool {
    entry.cases(2, 3)[0].indices().any(|p| !p.iter().all_unique())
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
    for entry in families().iter().filter(|entry| !repeats_items(entry)) {
        let lengths = if entry.takes == Takes::Order { &[7][..] } else { &[3, 4, 7, 9, 15, 22] };
        lengths.iter().flat_map(|&n| entry.not_empty(n, n / 2)).for_each(|case| check(&case));
    }
    for n in [3, 4, 7, 9, 15, 22] {
        check(&case("Partial", &identity(n), Argument::Size(n - 1)));
        check(&case("Partial", &identity(10 * n), Argument::Size(2)));
        check(&case("Groupings", &identity(n - n % 2), Argument::Size(2)));
    }
}

#[test]
fn a_change_of_size_keeps_the_writes() {
    for (n, first) in [(3, 0), (6, 0), (11, 0), (13, 12), (18, 15), (70, 0)] {
        let sizes = (Included(first), Included(n.min(first + 11)));
        check(&case("Subsets", &identity(n), Argument::Sizes(sizes)));
    }
    for n in [3, 6, 20] {
        let pairs = (0..n).map(|i| i / 2).collect_vec();
        check(&case("DistinctPartial", &pairs, Argument::Sizes((Unbounded, Unbounded))));
    }
}

#[test]
fn each_thread_keeps_its_own_writes_across_sizes() {
    let all = case("Subsets", &identity(10), Argument::Sizes((Unbounded, Unbounded)));
    std::thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| check(&all));
        }
    });
}

#[test]
fn a_product_keeps_the_writes() {
    for (lists, len) in [(1, 5), (3, 3), (8, 2), (26, 2), (2, 70)] {
        check(&of_lists(&vec![len; lists]));
    }
}
