//! Shapes whose last positions have no choice, which a step passes over or lists in one go.
//!
//! A set of up to 64 items is one word, and a larger one is kept in another way. So the shapes lie
//! on both sides of that.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cell::Cell;
use std::ops::ControlFlow::Continue;

/// Checks every way through the first arrangements, by the indices of their items.
fn check_steps<P: Clone>(all: &dyn Steps<Item<P>>, expected: &[Vec<usize>]) {
    // The second range starts with a seek, and not with a step.
    for first in [0, expected.len() * 3 / 4] {
        let (all, expected) = (all.ranks(between(first, expected.len())), &expected[first..]);
        let same = |method: &str, seen: Perms, step: usize| {
            let expected = expected.iter().skip(step - 1).step_by(step);
            assert!(seen.iter().eq(expected), "{method}, from rank {first}");
        };

        let mut seen = Vec::new();
        _ = all.for_each(&mut |p| {
            seen.push(indices(p));
            Continue(())
        });
        same("for_each", seen, 1);

        for step in [1, 3, 100] {
            let (mut shared, mut owned) = (all.iter(), all.owned());
            same("iter", until_none(&mut || Some(indices(&every(&mut shared, step)?))), step);
            same("into_iter", until_none(&mut || Some(indices(&every(&mut owned, step)?))), step);

            // Each `next` stops the fast loop, and the one after it resumes that.
            let calls = Cell::new(0);
            let passes = |_: &[_]| (calls.replace(calls.get() + 1) + 1) % step == 0;
            same("filter", all.filter(&passes).map(|p| indices(&p)).collect(), step);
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

/// Checks the first `count` arrangements, of both kinds of item.
fn check(name: &str, values: &[usize], argument: Argument, count: usize) {
    let case = case(name, values, argument);
    let (_case, expected) = (case.named_on_failure(), case.indices().take(count).collect_vec());
    check_steps(&*case.heavy(), &expected);
    check_steps(&*case.cheap(), &expected);
    for first in [0, expected.len() * 3 / 4] {
        let folded = case.visits().ranks(between(first, expected.len())).next_then_fold(0);
        let words = expected[first..].iter().map(|p| p.iter().map(|&i| values[i]).collect_vec());
        assert!(words.eq(folded), "fold, from rank {first}");
    }
}

#[test]
fn all_but_one_of_600_items_of_two_values() {
    check("DistinctPartial", &[0, 1].repeat(300), Argument::Size(599), 400);
}

/// The last step forces the position at which the nested loops start.
#[test]
fn a_forced_suffix_that_starts_before_the_nested_loops() {
    let mut seen = Vec::new();
    let all: &dyn Steps<_> = &cheap(&[0, 0, 0, 0, 1]).arrangements(DistinctPartial(5));
    _ = all.for_each(&mut |p| {
        seen.push(values(p));
        Continue(())
    });
    assert_eq!(seen, parse("00001 00010 00100 01000 10000", '0'));
}

/// Cheap items at these lengths take the nested loops, and the path steps only what comes before them.
#[test]
fn a_few_equal_items() {
    for n in 5..=8 {
        for values in (0..3).combinations_with_replacement(n) {
            for k in 5..=n {
                check("DistinctPartial", &values, Argument::Size(k), 40);
            }
        }
    }
}

/// Lists of values that leave long runs.
fn long_runs() -> impl Iterator<Item = Vec<usize>> {
    [9, 64, 65].into_iter().flat_map(|n| {
        let (two_values, mostly_the_last) = ((0..n).map(|i| i % 2), (0..n).map(|i| i.min(2)));
        [two_values.collect(), mostly_the_last.collect(), [vec![0; n - 2], vec![1, 2]].concat()]
    })
}

#[test]
fn distinct_with_long_runs() {
    long_runs().for_each(|values| check("Distinct", &values, Argument::Nothing, 200));
}

#[test]
fn distinct_partial_with_long_runs() {
    for values in long_runs() {
        let n = values.len();
        for k in [n / 2 + 2, n - 1, n] {
            check("DistinctPartial", &values, Argument::Size(k), 200);
        }
    }
}

#[test]
fn distinct_subsets_with_long_runs() {
    let more =
        [(2, 300), (5, 13), (22, 3)].map(|(different, copies)| identity(different).repeat(copies));
    for values in long_runs().chain(more) {
        let n = values.len();
        for k in [n / 2, n - 3, n - 1, n] {
            check("DistinctSubsets", &values, Argument::Size(k), 200);
        }
    }
}

#[test]
fn large_groups() {
    let small = [(10, 10, 1), (4, 8, 35), (4, 12, 500), (6, 12, 462), (5, 15, 500), (10, 20, 3000)];
    let large = [(21, 63, 200), (32, 64, 600), (5, 65, 300), (33, 66, 600), (65, 130, 200)];
    for (k, n, count) in small.into_iter().chain(large) {
        check("Groupings", &identity(n), Argument::Size(k), count);
    }
}
