//! Shapes whose last positions have no choice, which a step passes over or lists in one go.
//!
//! A set of up to 64 items is one word, and a larger one is kept in another way. So the shapes lie
//! on both sides of that.

use crate::common::items::{Tagged, tagged};
use crate::common::reference::{distinct_indices, distinct_subset_indices, lazy_groupings};
use crate::common::*;
use itertools::Itertools;
use permgen::*;

/// Checks every way through the first arrangements. `expected` has what `read` makes of their
/// items.
fn check<T: Clone, S: Sequence<T>>(
    all: Arrangements<T, S>,
    read: fn(&T) -> usize,
    expected: &[Vec<usize>],
    shape: &str,
) {
    let read = |p: &[T]| p.iter().map(read).collect_vec();
    // The second range starts with a seek, and not with a step.
    for first in [0, expected.len() * 3 / 4] {
        let all = || all.clone().ranks(first as u128..expected.len() as u128);
        let expected = &expected[first..];
        let same = |method: &str, seen: Perms, step: usize| {
            let expected = expected.iter().skip(step - 1).step_by(step);
            assert!(seen.iter().eq(expected), "{method} of {shape}, from rank {first}");
        };

        let mut seen = Vec::new();
        all().for_each(|p| seen.push(read(p)));
        same("for_each", seen, 1);
        let push = |mut seen: Perms, p: &[T]| {
            seen.push(read(p));
            seen
        };
        same("fold", all().fold(Vec::new(), push), 1);

        for step in [1, 3, 100] {
            let (mut shared, mut owned) = (all().iter(), all().into_iter());
            same("iter", until_none(&mut || Some(read(&every(&mut shared, step)?))), step);
            same("into_iter", until_none(&mut || Some(read(&every(&mut owned, step)?))), step);

            // Each `next` stops the fast loop, and the one after it resumes that.
            let mut calls = 0;
            let mut passed = all().filter(|_| {
                calls += 1;
                calls % step == 0
            });
            same("filter", until_none(&mut || Some(read(&passed.next()?))), step);
        }
    }
}

/// The last of the next `step` results.
fn every<I: Iterator>(iter: &mut I, step: usize) -> Option<I::Item> {
    if step == 1 { iter.next() } else { iter.nth(step - 1) }
}

fn until_none(next: &mut dyn FnMut() -> Option<Vec<usize>>) -> Perms {
    std::iter::from_fn(next).collect()
}

/// Checks numbers by their values, and boxes by their indices, which tell equal items apart.
fn check_both<S>(sequence: S, values: &[usize], indices: Perms, shape: &str)
where
    S: Sequence<usize> + Sequence<Box<Tagged>>,
{
    let boxes = tagged(values).into_iter().map(Box::new);
    check(boxes.arrangements(sequence), |item| item.index, &indices, shape);
    let words = indices.iter().map(|p| p.iter().map(|&index| values[index]).collect());
    check(values.to_vec().arrangements(sequence), |&item| item, &words.collect_vec(), shape);
}

/// The first arrangements of `k` of the values, as indices. The values must first appear in rising
/// order.
fn first_distinct(values: &[usize], k: usize, count: usize) -> Perms {
    let sorted = (0..values.len()).sorted_by_key(|&index| values[index]).collect_vec();
    let all = distinct_indices(sorted.iter().map(|&index| values[index]).collect(), k);
    all.take(count).map(|p| p.iter().map(|&index| sorted[index]).collect()).collect()
}

#[test]
fn all_but_one_of_600_items_of_two_values() {
    let values = [0, 1].repeat(300);
    check_both(DistinctPartial(599), &values, first_distinct(&values, 599, 400), "599 of 600");
}

/// The last step forces the position at which the nested loops start.
#[test]
fn a_forced_suffix_that_starts_before_the_nested_loops() {
    let mut seen = Vec::new();
    [0, 0, 0, 0, 1].arrangements(DistinctPartial(5)).for_each(|p| seen.push(p.to_vec()));
    assert_eq!(seen, parse("00001 00010 00100 01000 10000", '0'));
}

/// Numbers at these lengths take the nested loops, and the path steps only what comes before them.
#[test]
fn a_few_equal_items() {
    for n in 5..=8 {
        for values in (0..3).combinations_with_replacement(n) {
            for k in 5..=n {
                let (first, shape) = (first_distinct(&values, k, 40), format!("{k} of {values:?}"));
                check_both(DistinctPartial(k), &values, first, &shape);
            }
        }
    }
}

/// Values that leave long runs, with a name for each list.
fn long_runs() -> impl Iterator<Item = (String, Vec<usize>)> {
    [9, 64, 65].into_iter().flat_map(|n| {
        [
            (format!("{n} of two values"), (0..n).map(|i| i % 2).collect()),
            (format!("{n}, mostly the last value"), (0..n).map(|i| i.min(2)).collect()),
            (format!("{n}, mostly the first value"), [vec![0; n - 2], vec![1, 2]].concat()),
        ]
    })
}

#[test]
fn distinct_with_long_runs() {
    for (name, values) in long_runs() {
        check_both(Distinct, &values, first_distinct(&values, values.len(), 200), &name);
    }
}

#[test]
fn distinct_partial_with_long_runs() {
    for (name, values) in long_runs() {
        let n = values.len();
        for k in [n / 2 + 2, n - 1, n] {
            let first = first_distinct(&values, k, 200);
            check_both(DistinctPartial(k), &values, first, &format!("{k} from {name}"));
        }
    }
}

#[test]
fn distinct_subsets_with_long_runs() {
    let more = [(2, 300), (5, 13), (22, 3)].map(|(different, copies)| {
        (format!("{copies} each of {different} values"), identity(different).repeat(copies))
    });
    for (name, values) in long_runs().chain(more) {
        let n = values.len();
        for k in [n / 2, n - 3, n - 1, n] {
            let first = distinct_subset_indices(&values, k, 200);
            check_both(DistinctSubsets(k), &values, first, &format!("{k} from {name}"));
        }
    }
}

#[test]
fn large_groups() {
    let small = [(10, 10, 1), (4, 8, 35), (4, 12, 500), (6, 12, 462), (5, 15, 500), (10, 20, 3000)];
    let large = [(21, 63, 200), (32, 64, 600), (5, 65, 300), (33, 66, 600), (65, 130, 200)];
    for (k, n, count) in small.into_iter().chain(large) {
        let first = lazy_groupings(identity(n), k).take(count).collect();
        check_both(Groupings(k), &identity(n), first, &format!("groups of {k} of {n}"));
    }
}
