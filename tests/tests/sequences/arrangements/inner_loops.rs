//! Items that are cheap to clone take an inner loop that is compiled for each length. Each such loop
//! must be able to stop at any arrangement and resume after it.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cell::RefCell;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::ControlFlow::{Break, Continue};

/// Checks that the inner loop gives the `expected` indices from rank `first` on. `filter` leaves the
/// loop at each match, and the matches are unevenly spaced so that it resumes at many points.
pub fn check(all: &dyn Steps<Cheap>, first: u128, expected: &[Vec<usize>]) {
    let stops = |seen: usize| [1, 2, 9, 150, 431, 432, 800].contains(&(seen % 1000));
    let seen = RefCell::new(Vec::new());
    let passes = |p: &[Cheap]| {
        seen.borrow_mut().push(indices(p));
        stops(seen.borrow().len())
    };
    let end = first.checked_add(expected.len() as u128).map_or(Unbounded, Excluded);
    let found = all.ranks((Included(first), end)).filter(&passes).collect_vec();
    assert_eq!(seen.into_inner(), expected);
    let right = expected.iter().zip(1..).filter(|&(_, seen)| stops(seen)).map(|(p, _)| p.clone());
    assert!(found.iter().map(|p| indices(p)).eq(right));
}

/// Checks up to 900 arrangements from rank 0, then some from rank 5, which is inside an inner loop.
fn check_first(all: &dyn Steps<Cheap>, expected: impl Iterator<Item = Vec<usize>>) {
    let expected = expected.take(900).collect_vec();
    let first = expected.len().min(5);
    check(all, 0, &expected);
    check(all, first as u128, &expected[first..expected.len().min(300)]);
}

pub fn check_case(case: &Case) {
    let _case = case.named_on_failure();
    check_first(&*case.cheap(), case.indices());
}

/// The family with this name and size, on `n` items that all differ.
fn sized(name: &str, n: usize, k: usize) -> Case {
    case(name, &identity(n), Argument::Size(k))
}

/// No family has an inner loop for more than 24 positions.
#[test]
fn every_family_at_every_length() {
    let cases = of_shapes((0..=26).flat_map(|k| [(k, k), (k + 2, k)]));
    cases.iter().filter(|case| case.entry.takes != Takes::Order).for_each(check_case);
}

#[test]
fn whole_runs_that_pass_a_pause() {
    // Nested loops pause every 2048 arrangements to check whether they are cancelled.
    let longer = [("Subsets", 14, 7), ("Words", 8, 4), ("Partial", 70, 2)];
    let whole =
        of_shapes([(7, 0), (8, 0)]).into_iter().filter(|case| case.entry.takes == Takes::Nothing);
    for case in whole.chain(longer.map(|(name, n, k)| sized(name, n, k))) {
        let _case = case.named_on_failure();
        check(&*case.cheap(), 0, &case.indices().take(5000).collect_vec());
    }
}

#[test]
fn orders() {
    fn check_order(sequence: impl Sequence<Cheap> + 'static, algo: Algo, n: usize) {
        check_first(&cheap(&identity(n)).arrangements(sequence), first_of(algo, n).into_iter());
    }
    fn first_of(algo: Algo, n: usize) -> Perms {
        let (mut all, count) = (Vec::new(), factorial(n).min(500));
        algo.for_each_in(..count, &mut identity(n), |p| all.push(p.to_vec()));
        assert_eq!(all.last(), Some(&unranked(algo, n, count - 1)));
        all
    }
    for n in 3..=21 {
        check_order(Heap, Algo::Heap, n);
        check_order(Dershowitz, Algo::Dershowitz, n);
        #[cfg(feature = "full")]
        check_order(Level, Algo::Level, n);
        check_order(Algo::Heap, Algo::Heap, n);
        check_order(Algo::Lexicographic, Algo::Lexicographic, n);
    }
    #[cfg(feature = "full")]
    [6, 7, 20].into_iter().for_each(|n| check_order(ShiftCursor, Algo::ShiftCursor, n));
    algos().cartesian_product([6, 9]).for_each(|(algo, n)| check_order(algo, algo, n));
}

#[test]
fn for_each() {
    fn check_each(all: &dyn Steps<Cheap>) {
        let end = all.count().map_or(300, |count| count.min(300) as usize);
        for (first, stop) in [(0, 300), (end / 7, 300), (0, 1), (end / 7, 77)] {
            let (part, mut seen) = (all.ranks(between(first, end)), Vec::new());
            let flow = part.for_each(&mut |p| {
                seen.push(indices(p));
                if seen.len() == stop { Break(()) } else { Continue(()) }
            });
            assert_eq!(seen, part.iter().take(stop).map(|p| indices(&p)).collect_vec());
            assert_eq!(flow.is_break(), seen.len() == stop);
        }
    }
    for n in 0..=21 {
        check_each(&cheap(&identity(n)).arrangements(Dershowitz));
        check_each(&*sized("Partial", n, n).cheap());
    }
    for case in of_shapes((0..=21).map(|k| (k + 3, k))) {
        let _case = case.named_on_failure();
        if case.entry.takes != Takes::Order {
            check_each(&*case.cheap());
        }
    }
}

/// At rank 16! the pair of items at the two ends changes for the first time.
#[test]
fn a_change_of_ends() {
    let (all, first) = (cheap(&identity(18)).arrangements(Reversible), factorial(16) - 300);
    let expected = (first..first + 600).map(|rank| indices(&all.get(rank).unwrap())).collect_vec();
    check(&all, first, &expected);
}

/// A set of up to 64 items is one word, and a larger one is kept in another way.
#[test]
fn k_of_many() {
    for (k, spare) in (1..=21).cartesian_product([1, 7, 44, 62, 63, 130]) {
        check_case(&sized("Partial", k + spare, k));
        check_case(&sized("Subsets", k + spare, k));
    }
}

#[test]
fn k_with_replacement() {
    for (k, n) in (1..=25).cartesian_product([1, 2, 5, 70]) {
        check_case(&sized("Words", n, k));
        check_case(&sized("Multisets", n, k));
    }
}

/// Each range starts a few arrangements before a change of size, so the loop of one length must hand
/// over to that of the next, or to the general loop.
#[test]
fn changes_of_size() {
    let spare = (0..=17).cartesian_product([1, 3, 70]).map(|(k, spare)| (k + spare, k));
    let shapes = spare.chain([1, 2, 5].into_iter().cartesian_product(0..=25)).collect_vec();
    for entry in families().iter().filter(|entry| entry.takes == Takes::Sizes) {
        for &(n, k) in &shapes {
            let values = (0..n).map(|i| if entry.by_value { i / 2 } else { i }).collect_vec();
            let sizes = |first, last| {
                entry.case(&values, Argument::Sizes((Included(first), Included(last))))
            };
            let (both, shorter) = (sizes(k, k + 1), sizes(k, k).cheap());
            let _case = both.named_on_failure();
            // Only ranks of up to 128 bits can be named.
            let Ok(count) = shorter.count() else { continue };
            let first = count.saturating_sub(30);
            let before = (first..count).map(|rank| indices(&shorter.get(rank).unwrap()));
            let expected = before.chain(sizes(k + 1, k + 1).indices().take(160)).collect_vec();
            check(&*both.cheap(), first, &expected);
        }
    }
    let powerset = (0..13).powerset().collect_vec();
    check(&cheap(&identity(13)).arrangements(Subsets::of_sizes(..)), 0, &powerset);
}

#[test]
fn one_of_each() {
    let patterns = [&[1][..], &[2], &[3, 1, 2], &[1, 1, 70, 2, 5]];
    for (k, pattern) in (0..=26).cartesian_product(patterns) {
        check_case(&of_lists(&pattern.iter().copied().cycle().take(k).collect_vec()));
    }
}

/// `fold` stays in the inner loop, where `next` leaves it at each match.
#[test]
fn a_filters_fold_goes_on_from_where_next_stopped() {
    fn check_fold<S: Sequence<Cheap>>(all: Arrangements<Cheap, S>) {
        let end = all.count().unwrap().min(400);
        let all = all.ranks(end / 9..end);
        let every = all.iter().map(|p| indices(&p)).collect_vec();
        let right = every.iter().skip(2).step_by(3).cloned().collect_vec();
        for used in [0, 1, 2, 17, right.len(), right.len() + 1] {
            let seen = RefCell::new(Vec::new());
            let passes: Predicate<Cheap> = &|p| {
                seen.borrow_mut().push(indices(p));
                seen.borrow().len() % 3 == 0
            };
            let mut filter = all.clone().filter(passes);
            let begun = (0..used).filter_map(|_| filter.next()).collect_vec();
            let found = filter.fold(begun, pushed);
            assert_eq!(found.iter().map(|p| indices(p)).collect_vec(), right);
            assert_eq!(seen.into_inner(), every);
        }
    }
    fn pushed(mut all: Vec<Vec<Cheap>>, p: Vec<Cheap>) -> Vec<Vec<Cheap>> {
        all.push(p);
        all
    }
    for n in [0, 2, 5, 9, 22] {
        check_fold(cheap(&identity(n)).arrangements(Heap));
        check_fold(cheap(&identity(n)).arrangements(Subsets::of_sizes(..)));
    }
}

#[test]
fn groupings() {
    for (n, k) in (1..=22).chain([66]).cartesian_product(1..=5).filter(|(n, k)| n % k == 0) {
        check_case(&sized("Groupings", n, k));
    }
}

#[test]
fn equal_items() {
    let runs = |n, copies| (0..n).map(|i: usize| i / copies).collect_vec();
    for (n, copies) in (1..=25).cartesian_product([1, 2, 3, 12]) {
        let sizes = [1, n / 2, n - 1, n].into_iter().filter(|_| n < 14);
        of_values(&runs(n, copies), sizes).iter().for_each(check_case);
    }
    for (k, spare, copies) in itertools::iproduct!(1..=17, [0, 3], [1, 2, 5]) {
        check_case(&case("DistinctSubsets", &runs(k + spare, copies), Argument::Size(k)));
    }
    // More than 64 items. In the last arrangement, the second item is a copy of the first.
    check_case(&case("DistinctPartial", &runs(66, 2), Argument::Size(2)));
}

#[test]
fn the_best_has_the_right_rank_in_every_loop() {
    fn key(p: &[Cheap]) -> usize {
        p.iter().fold(7, |hash, item| (hash * 31 + item.index) % 1009)
    }
    fn check_best(sequence: impl Sequence<Cheap>, values: &[usize], first: u128) {
        let all = cheap(values).arrangements(sequence).ranks(first..first + 1000);
        assert_eq!(
            all.clone().min_by_key(key).map(|p| indices(&p)),
            all.iter().min_by_key(|p| key(p)).map(|p| indices(&p))
        );
    }
    // The low 64 bits of the rank wrap round within the range.
    let wrap = (1 << 64) - 400;
    check_best(Algo::Heap, &identity(19), 77);
    check_best(Algo::Heap, &identity(22), wrap);
    check_best(Subsets(14), &identity(200), wrap);
    // The size changes there too: half of the subsets of 65 items have at most 32.
    check_best(Subsets::of_sizes(..), &identity(65), wrap);
    check_best(Subsets::of_sizes(..), &identity(10), 7);
}

#[test]
fn a_loop_for_each_length_takes_little_stack() {
    let run = || {
        let mut count = 0;
        Heap.for_each(&mut identity(7), |_| count += 1);
        Algo::Level.for_each(&mut identity(7), |_| count += 1);
        count + (0..7).arrangements(Partial(7)).map(|_| 1).sum::<usize>()
    };
    assert_eq!(on_stack(64, run), 3 * 5040);
}
