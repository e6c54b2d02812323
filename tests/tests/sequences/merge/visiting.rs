//! The merges give what visiting everything does, on every sequence that has `prune`.

use crate::common::items::{Boxed, boxed, boxed_product, lists, unboxed};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::collections::BTreeMap;

/// From a state, a position and an item: the next state and the cost.
pub type Step<'a> = &'a dyn Fn(usize, usize, usize) -> Option<(usize, f64)>;

#[derive(Debug, PartialEq)]
pub struct Answers {
    pub counts: BTreeMap<usize, u128>,
    pub least: Option<(f64, Vec<usize>)>,
    pub greatest: Option<(f64, Vec<usize>)>,
}

/// The state of the empty prefix.
const ROOT: usize = 1;

const STEPS: [Step; 8] = [
    // Everything merges, and everything ties.
    &|_, _, _| Some((0, 0.0)),
    // Many ties, between different states too.
    &|state, position, item| Some(((state + item) % 3, ((item + position + state) % 2) as f64)),
    // Negative costs, which depend on the last item.
    &|last, position, item| Some((item, ((last * 7 + item * 3 + position * 5) % 11) as f64 - 6.0)),
    // Nothing merges, so the states spell the arrangements.
    &|state, _, item| Some((state * 9 + item + 1, (item % 3) as f64)),
    // Some prefixes are ruled out.
    &|sum, position, item| ((sum + item + position) % 4 != 3).then_some((sum + item, -1.0)),
    // Some totals are NaN, and merge with numbers.
    &|_, position, item| Some((0, if (item + position) % 4 == 0 { f64::NAN } else { item as f64 })),
    &|_, _, item| Some((item % 2, f64::NAN)),
    &|_, _, _| None,
];

pub fn merged<S: Sequence<Boxed> + Prunable>(all: &Arrangements<Boxed, S>, step: Step) -> Answers {
    let step = |&state: &usize, position, item: &Boxed| step(state, position, **item);
    let counts =
        all.distribution(ROOT, |state, position, item| Some(step(state, position, item)?.0));
    let [least, greatest] = [all.min_total(ROOT, step), all.max_total(ROOT, step)]
        .map(|best| best.unwrap().map(|(cost, p)| (cost, unboxed(&p))));
    Answers { counts: counts.unwrap(), least, greatest }
}

pub fn visited(all: &[Vec<usize>], step: Step) -> Answers {
    let (mut counts, mut totals) = (BTreeMap::new(), Vec::new());
    for p in all {
        let end =
            p.iter().enumerate().try_fold((ROOT, 0.0), |(state, total), (position, &item)| {
                step(state, position, item).map(|(state, cost)| (state, total + cost))
            });
        let Some((state, total)) = end else { continue };
        *counts.entry(state).or_default() += 1;
        totals.extend((!total.is_nan()).then(|| (total, p.clone())));
    }
    let whole = |(total, _): &(f64, Vec<usize>)| *total as i64;
    let least = totals.iter().cloned().min_by_key(whole);
    Answers { counts, least, greatest: totals.into_iter().max_by_key(whole) }
}

fn check(sequence: impl Sequence<Boxed> + Prunable, items: &[usize], expected: Perms) {
    check_whole(boxed(items).arrangements(sequence), expected);
}

/// Checks the whole sequence, some ranges and three shards.
fn check_whole<S: Sequence<Boxed> + Prunable>(all: Arrangements<Boxed, S>, expected: Perms) {
    let check_part = |part: Arrangements<Boxed, S>, expected: &[Vec<usize>]| {
        for (number, step) in STEPS.iter().enumerate() {
            assert_eq!(merged(&part, step), visited(expected, step), "step {number} on {part:?}");
        }
    };
    let len = expected.len();
    let bounds = [0, len.min(1), len / 2, len.min(len / 2 + 2), len].into_iter().sorted().dedup();
    for [start, end] in bounds.array_combinations().chain([[0, 0]]) {
        check_part(all.clone().ranks(start as u128..end as u128), &expected[start..end]);
    }
    let mut rest = &expected[..];
    for shard in (0..3).map(|index| all.clone().shard(index, 3).unwrap()) {
        let (own, later) = rest.split_at(shard.count().unwrap() as usize);
        check_part(shard, own);
        rest = later;
    }
}

#[test]
fn whole_families() {
    for n in [0, 1, 2, 5] {
        let (items, values) = (&identity(n), &[2, 1, 2, 0, 1][..n]);
        check(Lexicographic, items, (0..n).permutations(n).collect());
        check(Derangements, items, reference::derangements(n));
        check(Circular, items, reference::rings(n, true, false));
        check(Distinct, values, reference::distinct(values, n));
    }
    for (n, k) in [(0, 0), (0, 2), (5, 2), (4, 1), (6, 2), (6, 3)] {
        check(Groupings(k), &identity(n), reference::groupings(n, k));
    }
    let nine = reference::lazy_groupings(identity(9), 3);
    check(Groupings(3), &identity(9), nine.collect());
}

#[test]
fn k_of_n() {
    for (n, k) in [(0, 0), (0, 1), (3, 0), (2, 3), (1, 4), (3, 3), (5, 1), (5, 3), (7, 2)] {
        let (items, values) = (&identity(n), &[2, 1, 2, 0, 1, 2, 3][..n]);
        check(Partial(k), items, (0..n).permutations(k).collect());
        check(Subsets(k), items, (0..n).combinations(k).collect());
        check(Words(k), items, reference::words(n, k));
        check(Multisets(k), items, (0..n).combinations_with_replacement(k).collect());
        check(DistinctPartial(k), values, reference::distinct(values, k));
        check(DistinctSubsets(k), values, reference::distinct_subsets(values, k));
    }
    check(Subsets(5), &identity(9), (0..9).combinations(5).collect());
    let values = &[3, 0, 1, 1, 3, 2, 3, 4, 0, 5];
    check(DistinctSubsets(5), values, reference::distinct_subsets(values, 5));
}

#[test]
fn of_sizes() {
    for (n, start, end) in [(0, 0, 3), (0, 1, 3), (1, 0, 4), (3, 3, 1), (3, 0, 5), (5, 1, 4)] {
        each_of_sizes!(check, n, start..end);
    }
}

#[test]
fn products_and_set_partitions() {
    for lists in [lists(&[]), lists(&[2, 0]), lists(&[3, 1, 4, 2]), parse("210 12 02", '0')] {
        check_whole(boxed_product(&lists), reference::product(&lists));
    }
    for (labels, things) in [(0, 0), (0, 2), (1, 3), (2, 5), (3, 5), (6, 5)] {
        check(SetPartitions(things), &identity(labels), reference::set_partitions(labels, things));
    }
}

/// Ranges of long arrangements of more than 64 items, so that no set of them fits in a word.
#[test]
fn far_ranges_of_many_items() {
    fn check(sequence: impl Sequence<Boxed> + Prunable, items: &[usize]) {
        let whole = boxed(items).arrangements(sequence);
        let last = whole.count().map_or(u128::MAX, |count| count - 1);
        for all in [whole.clone().ranks(last / 3..last / 3 + 90), whole.ranks(last - 90..=last)] {
            let expected = all.iter().map(|p| unboxed(&p)).collect_vec();
            for step in &STEPS[..3] {
                assert_eq!(merged(&all, step), visited(&expected, step));
            }
        }
    }
    let (items, pairs) = (&identity(70), &identity(70).repeat(2));
    check(Lexicographic, items);
    check(Derangements, items);
    check(Circular, items);
    check(Groupings(2), items);
    check(Partial(3), items);
    check(Subsets(30), items);
    check(Multisets(30), items);
    check(SetPartitions(70), items);
    check(Distinct, pairs);
    check(DistinctPartial(3), pairs);
    check(DistinctSubsets(20), pairs);
    check(Subsets::of_sizes(..), items);
}

/// Each set of two is a node of its own, whichever word its items lie in.
#[test]
fn all_of_a_few_of_many_items() {
    let all = boxed(&identity(67)).arrangements(Partial(3));
    let step = |sum, position, item| {
        let is_near_an_end = !(2..62).contains(&item);
        is_near_an_end.then_some((sum + item * (position + 1), (item * position % 5) as f64))
    };
    let near_an_end = [0, 1, 62, 63, 64, 65, 66].into_iter().permutations(3).collect_vec();
    assert_eq!(merged(&all, &step), visited(&near_an_end, &step));
}
