//! `probabilities`, against visiting and against exact fractions.

use super::visiting::visited;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use num_bigint::BigUint;
use permgen::*;
use std::collections::BTreeMap;
use std::ops::Bound::*;

/// The root's state is 1, as in `visited`.
fn shares(
    all: &dyn Prunes,
    step: &dyn Fn(usize, usize, usize) -> Option<usize>,
) -> Result<BTreeMap<usize, f64>, Error> {
    all.probabilities(1, &|state, position, item| Some((step(state, position, item)?, 0.0)))
}

fn sized(name: &str, n: usize, k: usize) -> Box<dyn Prunes> {
    case(name, &identity(n), Argument::Size(k)).prunes().unwrap()
}

fn big(number: usize) -> BigUint {
    number.into()
}

fn product(factors: impl Iterator<Item = usize>) -> BigUint {
    factors.map(big).product()
}

fn binomial(n: usize, k: usize) -> BigUint {
    product(n - k + 1..=n) / product(1..=k)
}

/// A fraction of at most 1, as an `f64`.
fn fraction(count: &BigUint, total: &BigUint) -> f64 {
    let shift = total.bits() - count.bits() + 62;
    let quotient = u64::try_from((count << shift) / total).unwrap();
    (0..shift).fold(quotient as f64, |share, _| share / 2.0)
}

/// Checks each share to twelve digits, or to the last bit of a subnormal one.
#[track_caller]
fn assert_exact(
    shares: Result<BTreeMap<usize, f64>, Error>,
    counts: impl IntoIterator<Item = (usize, BigUint)>,
) {
    let counts = counts.into_iter().filter(|(_, count)| count.bits() > 0).collect_vec();
    let (shares, total) = (shares.unwrap(), counts.iter().map(|(_, count)| count).sum());
    assert_eq!(shares.keys().collect_vec(), counts.iter().map(|(state, _)| state).collect_vec());
    for (state, count) in &counts {
        let (share, right) = (shares[state], fraction(count, &total));
        let tolerance = f64::max(right * 1e-12, f64::from_bits(1));
        assert!((share - right).abs() <= tolerance, "{share:e} for {right:e} in state {state}");
    }
}

#[test]
fn every_family_gives_the_shares_of_visiting() {
    let steps: [Transition; 3] = [
        &|state, position, item| Some(((state + item * (position + 1)) % 5, 0.0)),
        &|sum, position, item| ((sum + item + position) % 4 != 3).then_some((sum + item, 0.0)),
        &|_, _, _| None,
    ];
    let cases = [of_shapes([(0, 0), (2, 3), (4, 2), (5, 3)]), of_ranges(&[(0, 0, 2), (4, 0, 4)])];
    let prunable = cases.concat().into_iter().filter(|case| case.prunes().is_some());
    for (case, expected) in up_to(90, prunable) {
        let (_case, len) = (case.named_on_failure(), expected.len());
        for ((start, end), step) in
            [(0, len), (len / 7, len / 2), (0, 0)].into_iter().cartesian_product(steps)
        {
            let counts = visited(&expected[start..end], step).counts;
            let total = counts.values().sum::<u128>() as f64;
            let right = counts.into_iter().map(|(state, count)| (state, count as f64 / total));
            let all = case.prunes().unwrap().ranks(between(start, end));
            assert_eq!(all.probabilities(1, step), Ok(right.collect()));
        }
    }
}

/// The state is the first item, plus 2. Every count is past 2^128, and some are past 10^308.
#[test]
fn the_first_item_of_more_arrangements_than_can_be_counted() {
    let first = |state, position, item| Some(if position == 0 { item + 2 } else { state });
    let check = |all: Box<dyn Prunes>, n, count: &dyn Fn(usize) -> BigUint| {
        assert_eq!(all.count(), Err(Error::Overflow));
        assert_exact(shares(&*all, &first), (0..n).map(|item| (item + 2, count(item))));
    };
    check(sized("Words", 3, 700), 3, &|_| big(1));
    check(of_lists(&[3; 700]).prunes().unwrap(), 3, &|_| big(1));
    let two_of_three = case("Distinct", &[0, 0, 1].repeat(50), Argument::Nothing);
    check(two_of_three.prunes().unwrap(), 2, &|item| big(2 - item));

    // Here the state says whether the first item is 0.
    let is_zero =
        |state, position, item: usize| Some(if position == 0 { item.min(1) } else { state });
    let check = |all: Box<dyn Prunes>, with_zero, without| {
        assert_eq!(all.count(), Err(Error::Overflow));
        assert_exact(shares(&*all, &is_zero), [(0, with_zero), (1, without)]);
    };
    check(sized("Subsets", 140, 60), binomial(139, 59), binomial(139, 60));
    check(sized("DistinctSubsets", 140, 60), binomial(139, 59), binomial(139, 60));
    check(sized("Multisets", 60, 90), binomial(148, 89), binomial(148, 90));
    let of_sizes = |name, n, most| {
        case(name, &identity(n), Argument::Sizes((Included(1), Included(most)))).prunes().unwrap()
    };
    check(of_sizes("Subsets", 130, 130), big(1) << 129, (big(1) << 129) - big(1));
    check(of_sizes("Words", 3, 700), big(1), big(2));
}

/// Each item stays or changes places with a neighbour. Fibonacci's numbers count such orders, and
/// here they are past 2^128.
#[test]
fn long_orders_whose_items_stay_near() {
    const N: usize = 200;
    let fibonacci = |n| (0..n).fold((big(1), big(1)), |(a, b), _| (b.clone(), a + b)).0;
    // The state's low bit is the first item. Its next bit says that an exchange is half done.
    let step = |state: usize, position: usize, item: usize| {
        let first = if position == 0 { item } else { state % 2 };
        let fits = match state / 2 {
            0 => item == position || item == position + 1,
            _ => item + 1 == position,
        };
        fits.then_some(first + 2 * usize::from(item > position))
    };
    let orders = case("Lexicographic", &identity(N), Argument::Nothing).prunes().unwrap();
    for all in [orders, sized("Partial", N, N)] {
        assert_exact(shares(&*all, &step), [(0, fibonacci(N - 1)), (1, fibonacci(N - 2))]);
    }
}

#[test]
fn the_groups_of_set_partitions_follow_stirlings_numbers() {
    const N: usize = 50;
    let mut stirling = vec![big(0); N + 1];
    stirling[0] = big(1);
    for _ in 0..N {
        (1..=N).rev().for_each(|k| stirling[k] = &stirling[k] * k + &stirling[k - 1]);
        stirling[0] = big(0);
    }
    let groups =
        shares(&*sized("SetPartitions", N, N), &|most, _, label| Some(most.max(label + 1)));
    assert_exact(groups, stirling.into_iter().enumerate());
}

/// The state is the number of 0s before the first 1, up to a limit. Its share is about 2^-state,
/// which goes through the subnormal numbers to 0.
#[test]
fn tiny_shares_are_subnormal_and_then_zero() {
    const K: usize = 1100;
    // To keep the states few, a word may have its first 1 only at some positions.
    let may_start = |position| position < 2 || position > 1015 && position % 7 == 0;
    let step = |state, position, bit| match (state, bit) {
        (1, 1) => may_start(position).then_some(position + 2),
        _ => Some(state),
    };
    let starts = (0..K).filter(|&position| may_start(position));
    let counts = starts.map(|position| (position + 2, big(1) << (K - 1 - position)));
    let shares = shares(&*sized("Words", 2, K), &step);
    let found = shares.clone().unwrap().into_values().collect_vec();
    assert!(found.iter().filter(|share| share.is_subnormal()).count() > 5 && found.contains(&0.0));
    assert_exact(shares, [(1, big(1))].into_iter().chain(counts));
}

#[test]
fn a_vanishing_share_returns_when_the_others_are_ruled_out() {
    // The state 1 has seen only 0s, and so has a share of 10^-400 after 400 digits.
    let step = |state, position, digit: usize| match position {
        ..400 => Some(if digit == 0 { state } else { 0 }),
        _ => (state == 1).then_some(digit.min(3)),
    };
    let shares = shares(&*sized("Words", 10, 401), &step);
    assert_eq!(shares, Ok([(0, 0.1), (1, 0.1), (2, 0.1), (3, 0.7)].into()));
}

#[test]
fn a_range_of_more_than_a_count_can_hold() {
    let ones = |ones, _, bit| Some(ones + bit);
    let all = sized("Words", 2, 140).ranks(bounds(..=u128::MAX));
    assert_exact(shares(&*all, &ones), (0..=128).map(|k| (k + 1, binomial(128, k))));
    let all = sized("Words", 2, 140).ranks(bounds(1..));
    assert_exact(shares(&*all, &ones), (1..=140).map(|k| (k + 1, binomial(140, k))));
}

#[test]
fn sizes_with_no_end_need_a_step_that_ends_them() {
    let words = case("Words", &[0, 1], Argument::Sizes((Unbounded, Unbounded))).prunes().unwrap();
    let length = |_, position, _| (position < 300).then_some(position + 2);
    assert_exact(shares(&*words, &length), (0..=300).map(|len| (len + 1, big(1) << len)));
    assert_eq!(shares(&*words, &|_, _, _| Some(0)), Err(Error::Overflow));
}
