//! The methods of `Family`, which work on a slice in place, against a naive reference.

use crate::common::items::{Tagged, indices, tagged};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::ControlFlow::{Break, Continue};

fn items<const N: usize>(values: [usize; N]) -> [Tagged; N] {
    tagged(&values).try_into().unwrap()
}

fn values(p: &[Tagged]) -> Vec<usize> {
    p.iter().map(|item| item.value).collect()
}

/// The first `most` arrangements, and the contents of the slice afterwards.
fn run(
    family: impl Family<Tagged>,
    items: &[Tagged],
    most: usize,
) -> (Vec<Vec<Tagged>>, Vec<Tagged>) {
    let (mut items, mut seen) = (items.to_vec(), Vec::new());
    let flow = family.for_each(&mut items, |p| {
        seen.push(p.to_vec());
        if seen.len() == most { Break(()) } else { Continue(()) }
    });
    assert_eq!(flow.is_break(), seen.len() == most);
    (seen, items)
}

/// Checks `for_each`, `iter` and `count`, and the slice after a whole run and after a stopped one.
/// `view` is `indices`, or `values` for a family that counts equal items as one.
fn check<const N: usize>(
    family: impl Family<Tagged>,
    items: [Tagged; N],
    view: fn(&[Tagged]) -> Vec<usize>,
    expected: Perms,
) {
    let (seen, after) = run(family, &items, usize::MAX);
    assert_eq!(seen.iter().map(|p| view(p)).collect_vec(), expected);
    assert_eq!(indices(&after), identity(N));
    assert_eq!(family.iter(items).map(|p| view(p.as_ref())).collect_vec(), expected);
    assert_eq!(family.count(&items), Ok(expected.len() as u128));
    for stop in (0..expected.len()).step_by(1 + expected.len() / 30) {
        let (_, after) = run(family, &items, stop + 1);
        assert!(view(&after).starts_with(&expected[stop]));
        assert!(indices(&after).into_iter().sorted().eq(0..N));
    }
}

fn check_all<const N: usize>(values: [usize; N]) {
    let items = items(values);
    for k in 0..=N + 1 {
        check(Partial(k), items, indices, (0..N).permutations(k).collect());
        check(Subsets(k), items, indices, (0..N).combinations(k).collect());
        check(DistinctPartial(k), items, self::values, reference::distinct(&values, k));
    }
    check(Derangements, items, indices, reference::derangements(N));
    check(Circular, items, indices, reference::rings(N, true, false));
    check(Reversible, items, indices, reference::rings(N, false, true));
    check(CircularReversible, items, indices, reference::rings(N, true, true));
    check(Distinct, items, self::values, reference::distinct(&values, N));
}

#[test]
fn against_a_filter_with_unsorted_and_repeated_items() {
    for values in [[5, 3, 9, 1, 7, 2, 8], [2, 1, 2, 3, 1, 2, 3], [4, 4, 1, 4, 4, 0, 1]] {
        for_const!(N in [0, 1, 2, 3, 4, 5, 6, 7] {
            check_all::<N>(*values.first_chunk().unwrap());
        });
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
    fn first(family: impl Family<Tagged>, n: usize) -> Perms {
        let items = tagged(&identity(n));
        run(family, &items, 200).0.iter().map(|p| indices(p)).collect()
    }
    for n in [100, 101] {
        let lexicographic = (0..n).permutations(n).take(200).collect_vec();
        assert_eq!(first(Partial(n), n), lexicographic);
        assert_eq!(first(Distinct, n), lexicographic);
        assert_eq!(first(Circular, n), lexicographic);
        for k in [2, n / 2, n - 2] {
            assert_eq!(first(Subsets(k), n), (0..n).combinations(k).take(200).collect_vec());
        }
        let between = |ends: usize| {
            (ends..n)
                .permutations(n - ends)
                .take(200)
                .map(move |p| [identity(ends - 1), p, vec![ends - 1]].concat())
        };
        assert_eq!(first(Reversible, n), between(2).collect_vec());
        assert_eq!(first(CircularReversible, n), between(3).collect_vec());

        let paired = n - 8 + n % 2;
        let suffixes = (paired..n)
            .permutations(n - paired)
            .filter(|suffix| suffix.iter().zip(paired..).all(|(&a, b)| a != b));
        let deranged =
            suffixes.take(200).map(|suffix| (0..paired).map(|i| i ^ 1).chain(suffix).collect_vec());
        assert_eq!(first(Derangements, n), deranged.collect_vec());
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
