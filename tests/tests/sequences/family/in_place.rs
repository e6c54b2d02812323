//! The methods of `Family`, which work on a slice in place, against a naive reference.

use crate::common::items::*;
use crate::common::*;
use crate::erased::InPlace;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::ops::ControlFlow::{Break, Continue};

/// The first `most` arrangements, and the contents of the slice afterwards.
fn run(family: &dyn InPlace, items: &[Cheap], most: usize) -> (Vec<Vec<Cheap>>, Vec<Cheap>) {
    let (mut items, mut seen) = (items.to_vec(), Vec::new());
    let flow = family.for_each(&mut items, &mut |p| {
        seen.push(p.to_vec());
        if seen.len() == most { Break(()) } else { Continue(()) }
    });
    assert_eq!(flow.is_break(), seen.len() == most);
    (seen, items)
}

/// Checks `for_each`, `iter` and `count`, and the slice after a whole run and after a stopped one.
fn check(case: &Case) {
    let Some(family) = case.in_place() else { return };
    let (_case, items) = (case.named_on_failure(), cheap(&case.shape.values));
    let (view, expected): (fn(&[Cheap]) -> _, _) = match case.entry.by_value {
        true => (values, case.expected()),
        false => (indices, case.indices().collect()),
    };
    let (seen, after) = run(&*family, &items, usize::MAX);
    assert_eq!(seen.iter().map(|p| view(p)).collect_vec(), expected);
    assert_eq!(indices(&after), identity(items.len()));
    let iter = std::iter::from_fn(family.iter(items.clone()));
    assert_eq!(iter.map(|p| view(&p)).collect_vec(), expected);
    assert_eq!(family.count(&items), Ok(expected.len() as u128));
    for stop in (0..expected.len()).step_by(1 + expected.len() / 30) {
        let mut after = items.clone();
        let mut calls = 0..stop;
        assert!(
            family
                .for_each(&mut after, &mut |_| calls.next().map_or(Break(()), |_| Continue(())))
                .is_break()
        );
        assert!(view(&after).starts_with(&expected[stop]));
        assert!(indices(&after).into_iter().sorted().eq(0..items.len()));
    }
}

#[test]
fn every_family_with_unsorted_and_repeated_items() {
    let shapes = (0..=7).flat_map(|n| (0..=n + 1).map(move |k| (n, k)));
    for mut case in of_shapes(shapes).into_iter().filter(|case| case.in_place().is_some()) {
        for values in [[5, 3, 9, 1, 7, 2, 8], [2, 1, 2, 3, 1, 2, 3], [4, 4, 1, 4, 4, 0, 1]] {
            case.shape.values = values[..case.shape.n()].to_vec();
            check(&case);
        }
    }
}

#[test]
fn rings_hold_one_of_each_class() {
    let images = |p: &Vec<usize>, turns: usize, flips: usize| {
        let directions = [p.clone(), p.iter().rev().copied().collect()];
        let image = |(turn, flip): (usize, usize)| {
            [&directions[flip][turn..], &directions[flip][..turn]].concat()
        };
        (0..turns).cartesian_product(0..flips).map(image).collect_vec()
    };
    let all = (0..5).permutations(5).collect_vec();
    let covered = |ring: Vec<[usize; 5]>, turns, flips| {
        ring.iter().flat_map(|p| images(&p.to_vec(), turns, flips)).sorted().collect_vec()
    };
    assert_eq!(covered(Circular.iter(array()).collect(), 5, 1), all);
    assert_eq!(covered(Reversible.iter(array()).collect(), 1, 2), all);
    assert_eq!(covered(CircularReversible.iter(array()).collect(), 5, 2), all);
}

#[test]
fn cost_follows_the_number_of_results() {
    let mut count = 0;
    Partial(2).for_each(&mut identity(300), |_| count += 1);
    assert_eq!(count, 300 * 299);

    for (n, ones, expected) in [(61, 2, 1830), (65, 1, 65), (1500, 1, 1500)] {
        let mut items = (0..n).map(|i| i % 30 == 7 && i / 30 < ones).collect_vec();
        let (before, mut seen) = (items.clone(), Vec::new());
        Distinct.for_each(&mut items, |p| seen.push(p.iter().positions(|&one| one).collect_vec()));
        assert_eq!((seen.len(), seen.iter().unique().count()), (expected, expected));
        assert_eq!(items, before);
    }
    assert!(
        panic_message(|| Distinct.for_each(&mut [(); 65_537], |_| ()))
            .contains("at most 65536 items")
    );
}

#[test]
fn long_slices_start_as_short_ones_do() {
    for n in [100, 101] {
        for mut case in of_shapes([2, n / 2, n - 2, n].map(|k| (n, k))) {
            let Some(family) = case.in_place() else { continue };
            case.shape.values = identity(n);
            let (seen, _) = run(&*family, &cheap(&identity(n)), 200);
            assert!(seen.iter().map(|p| indices(p)).eq(case.indices().take(200)), "{case:?}");
        }
    }
}

#[test]
fn a_selection_is_its_chosen_items() {
    let mut selections = Partial(1).iter([1, 1, 2]).collect_vec();
    assert_eq!(format!("{selections:?}"), "[[1], [1], [2]]");
    assert!(selections[2] == [2] && selections[2] != [1]);
    selections = selections.into_iter().unique().collect();
    assert_eq!(selections.len(), 2);
}

#[test]
fn distinct_takes_little_stack() {
    for n in [1025, 4097, 8192] {
        let first = move || Distinct.for_each(&mut vec![7; n], |p| Err(p.len()));
        assert_eq!(on_stack(128, first), Err(n));
    }
}

/// `Distinct` starts by bringing equal items together. In quadratic time that would take minutes.
#[test]
fn distinct_gathers_many_items_in_linear_time() {
    let n = 1 << 16;
    let shapes: [fn(usize) -> bool; 4] =
        [|i| i % 65_535 != 0, |i| i % 2 == 1, |i| i == 1, |i| i % 65_535 == 0];
    for shape in shapes {
        let mut items: Vec<bool> = (0..n).map(shape).collect();
        let mut gathered = items.clone();
        gathered.sort_by_key(|&item| item != items[0]);
        assert_eq!(Distinct.for_each(&mut items, |p| Err(p == gathered)), Err(true));
    }
}

#[test]
fn the_cost_of_distinct_partial_follows_its_results() {
    let mut items = (0..60_000).map(|i| i % 2).collect_vec();
    let mut count = 0;
    DistinctPartial(16).for_each(&mut items, |_| count += 1);
    assert_eq!((count, DistinctPartial(16).count(&items)), (1 << 16, Ok(1 << 16)));
    assert!(items.into_iter().eq((0..60_000).map(|i| i % 2)));
}
