//! `prune` and `minimize` on a range of sizes, which they go through size by size.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::{self, Best, between, listed};
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::Included;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

type Test<'a> = &'a (dyn Fn(&[usize]) -> bool + Sync);
type Leg<'a> = &'a (dyn Fn(&[usize]) -> Option<f64> + Sync);

fn pruned(all: &dyn erased::Prunes, keeps: Test) -> Perms {
    listed(all.prune(&|p| keeps(&values(p))))
}

/// The least sum of legs, on one thread and on many.
fn least(all: &dyn erased::Prunes, leg: Leg) -> [Best; 2] {
    all.minimize(0.0, &|p, so_far| Some(so_far + leg(&values(p))?))
}

fn prefixes(p: &[usize]) -> impl Iterator<Item = &[usize]> {
    (1..=p.len()).map(|len| &p[..len])
}

/// These give only ties, ties between sizes, few ties, NaNs, and a winner early in a later size.
const LEGS: [Leg; 6] = [
    &|_| Some(0.0),
    &|p| Some(f64::from(p.len() == 1 && p[0] != 1)),
    &|p| (weighted_sum(p) % 7 != 3).then(|| (weighted_sum(p) % 5) as f64),
    &|p| Some(if p.len() == 2 && p[1] % 2 == 1 { f64::NAN } else { (p[0] % 2) as f64 }),
    &|p| (p[0] == 0).then_some(1.0),
    &|_| None,
];

fn check(case: &Case) {
    let (_case, whole, expected) =
        (case.named_on_failure(), case.prunes().unwrap(), case.expected());
    let bounds = (0..expected.len()).step_by(1 + expected.len() / 6).chain([expected.len()]);
    for (start, end) in bounds.clone().cartesian_product(bounds).filter(|(a, b)| a <= b) {
        let all = whole.ranks(between(start, end));
        for leg in LEGS {
            let (passed, best) = by_visiting(&expected[start..end], leg);
            assert_eq!(pruned(&*all, &|p| leg(p).is_some()), passed);
            assert_eq!(least(&*all, leg), [best.clone(), best]);
        }
    }
}

/// The arrangements that are not ruled out, and the first cheapest.
fn by_visiting(all: &[Vec<usize>], leg: Leg) -> (Perms, Best) {
    let with_cost = |p: &Vec<usize>| Some((prefixes(p).map(leg).sum::<Option<f64>>()?, p.clone()));
    let passed = all.iter().filter_map(with_cost).collect_vec();
    let numbers = passed.iter().filter(|(cost, _)| !cost.is_nan());
    let best = numbers.min_by_key(|(cost, _)| *cost as u64).cloned();
    (passed.into_iter().map(|(_, p)| p).collect(), best)
}

#[test]
fn they_agree_with_visiting_everything() {
    on_threads(3, || {
        of_ranges(&[(0, 0, 3), (0, 1, 3), (1, 0, 3), (3, 3, 1), (3, 0, 5), (5, 1, 4)])
            .iter()
            .for_each(check);
        check(&case("Subsets", &identity(66), Argument::Sizes((Included(1), Included(2)))));
    });
}

/// A search that did not end would pass this number of calls, and fail instead of hanging.
fn count_call(calls: &AtomicUsize) {
    assert!(calls.fetch_add(1, Relaxed) < 100_000, "the search should have ended");
}

#[test]
fn sizes_with_no_end_stop_once_nothing_passes() {
    fn check<S: Sequence<Heavy> + Prunable + 'static>(sequence: S, n: usize) {
        let (whole, calls) = (heavy(&identity(n)).arrangements(sequence), AtomicUsize::new(0));
        // Nothing longer than four passes the first, and the others rule nothing out.
        let legs: [Leg; 3] = [
            &|p| (p.iter().sum::<usize>() + p.len() < 5).then_some(1.0),
            &|p| Some((2 - p[p.len() - 1] % 2) as f64),
            &|_| Some(0.0),
        ];
        for all in [whole.clone(), whole.ranks(2..)] {
            let short = all.iter().map(|p| values(&p)).take_while(|p| p.len() < 6).collect_vec();
            let passed = pruned(&all, &|p| (count_call(&calls), legs[0](p).is_some()).1);
            assert_eq!(passed, by_visiting(&short, legs[0]).0);
            for leg in legs {
                let best = by_visiting(&short, leg).1;
                assert_eq!(least(&all, &|p| (count_call(&calls), leg(p)).1), [best.clone(), best]);
            }
            assert_eq!(least(&all, &|_| (count_call(&calls), None).1), [None, None]);
        }
    }
    on_threads(3, || {
        for n in [1, 3] {
            check(Words::of_sizes(1..), n);
            check(Multisets::of_sizes(1..), n);
            check(Multisets::of_sizes(1..=1_000_000_000), n);
        }
    });
}

/// The count fits, so the last arrangement has a rank, but nothing should build it.
#[test]
fn a_huge_range_of_sizes_costs_only_what_passes() {
    let all = heavy(&[0, 1]).arrangements(Multisets::of_sizes(..=1_000_000_000));
    let info = allocation_counter::measure(|| {
        assert_eq!(pruned(&all, &|p| p.len() < 2), [vec![], vec![0], vec![1]]);
    });
    assert!(info.bytes_max < 10_000, "{info:?}");
}

#[test]
fn prune_is_lazy_and_goes_on_past_the_last_rank_that_fits() {
    let ones =
        heavy(&[0, 1]).arrangements(Words::of_sizes(..)).prune(|p| p[p.len() - 1].value == 1);
    let mut later = ones.skip(140).map(|p| values(&p));
    assert_eq!(later.next(), Some(vec![1; 140]));
    assert_eq!([later.clone().next(), later.next()], [Some(vec![1; 141]), Some(vec![1; 141])]);
}

/// Threads share the first size, whose best lies in a late part. The next size ties with it, perhaps
/// in a part that is numbered earlier.
#[test]
fn a_tie_between_sizes_goes_to_the_shorter() {
    let all = heavy(&identity(6)).arrangements(Words::of_sizes(5..=6));
    let leg = |p: &[usize]| Some(f64::from(p.len() == 5 && p[..4] != [5; 4]));
    let best = Some((0.0, vec![5, 5, 5, 5, 0]));
    assert_eq!(on_threads(4, || least(&all, &leg)), [best.clone(), best]);
}

#[test]
fn minimize_goes_on_past_a_size_that_costs_only_nans() {
    let cost = |&len: &usize| if len < 3 { f64::NAN } else { len as f64 };
    let words = || (0..2).arrangements(Words::of_sizes(1..));
    let least = Some((3.0, vec![0, 0, 0]));
    assert_eq!(words().minimize(0, |p, _| Some(p.len()), cost), least);
    assert_eq!(words().par().minimize(0, |p, _| Some(p.len()), cost), least);
}
