//! The merges give what visiting everything does, on every sequence that has `prune`.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::collections::BTreeMap;

#[derive(Debug, PartialEq)]
pub struct Answers {
    pub counts: BTreeMap<usize, u128>,
    pub least: Option<(f64, Vec<usize>)>,
    pub greatest: Option<(f64, Vec<usize>)>,
}

/// The state of the empty prefix.
const ROOT: usize = 1;

const STEPS: [Transition; 8] = [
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

pub fn merged(all: &dyn Prunes, step: Transition) -> Answers {
    let [least, greatest] = all.totals(ROOT, step).map(Result::unwrap);
    Answers { counts: all.distribution(ROOT, step).unwrap(), least, greatest }
}

pub fn visited(all: &[Vec<usize>], step: Transition) -> Answers {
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

/// Checks the whole sequence, some ranges and three shards.
fn check(case: &Case, expected: &[Vec<usize>]) {
    let Some(all) = case.prunes() else { return };
    let _case = case.named_on_failure();
    let check_part = |part: Box<dyn Prunes>, expected: &[Vec<usize>]| {
        for (number, step) in STEPS.iter().enumerate() {
            let first = expected.first();
            assert_eq!(
                merged(&*part, step),
                visited(expected, step),
                "step {number} from {first:?}"
            );
        }
    };
    let len = expected.len();
    let bounds = [0, len.min(1), len / 2, len.min(len / 2 + 2), len].into_iter().sorted().dedup();
    for [start, end] in bounds.array_combinations().chain([[0, 0]]) {
        check_part(all.ranks(between(start, end)), &expected[start..end]);
    }
    let mut rest = expected;
    for shard in (0..3).map(|index| all.shard(index, 3)) {
        let (own, later) = rest.split_at(shard.count().unwrap() as usize);
        check_part(shard, own);
        rest = later;
    }
}

fn check_each(most: usize, cases: impl IntoIterator<Item = Case>) {
    let prunable = cases.into_iter().filter(|case| case.prunes().is_some());
    up_to(most, prunable).iter().for_each(|(case, expected)| check(case, expected));
}

#[test]
fn every_family() {
    let few =
        [(0, 0), (0, 1), (0, 2), (3, 0), (2, 3), (1, 3), (1, 4), (2, 5), (3, 3), (3, 5), (4, 1)];
    let more = [(5, 1), (5, 2), (5, 3), (6, 2), (6, 3), (6, 5), (7, 2)];
    check_each(125, of_shapes(few.into_iter().chain(more)));
}

#[test]
fn larger_cases() {
    let sharing = case("OneOfEach", &[2, 1, 0, 1, 2, 0, 2], Argument::Lists(vec![3, 2, 2]));
    check_each(
        usize::MAX,
        [
            case("Groupings", &identity(9), Argument::Size(3)),
            case("Subsets", &identity(9), Argument::Size(5)),
            case("DistinctSubsets", &[3, 0, 1, 1, 3, 2, 3, 4, 0, 5], Argument::Size(5)),
            of_lists(&[2, 0]),
            of_lists(&[3, 1, 4, 2]),
            sharing,
        ],
    );
}

#[test]
fn of_sizes() {
    let ranges = [(0, 0, 3), (0, 1, 3), (1, 0, 4), (3, 3, 1), (3, 0, 5), (5, 1, 4)];
    check_each(usize::MAX, of_ranges(&ranges));
}

/// Ranges of arrangements of more than 64 items, so that no set of them fits in a word.
#[test]
#[cfg_attr(not(feature = "full"), ignore = "it is slow")]
fn far_ranges_of_many_items() {
    let pairs = of_values(&identity(70).repeat(2), [3, 20]);
    let cases = [not_empty(70, 3), not_empty(70, 32), pairs].concat();
    for case in cases.iter().unique_by(|case| (case.entry.name, &case.shape)) {
        let Some(whole) = case.prunes() else { continue };
        let _case = case.named_on_failure();
        let last = whole.count().map_or(u128::MAX, |count| count - 1);
        for ranks in [last / 3..=last.min(last / 3 + 89), last.saturating_sub(90)..=last] {
            let all = whole.ranks(bounds(ranks));
            let expected = all.iter().map(|p| values(&p)).collect_vec();
            for step in &STEPS[..3] {
                assert_eq!(merged(&*all, step), visited(&expected, step));
            }
        }
    }
}

/// Each set of two is a node of its own, whichever word its items lie in.
#[test]
fn all_of_a_few_of_many_items() {
    let all = heavy(&identity(67)).arrangements(Partial(3));
    let step = |sum, position, item| {
        let is_near_an_end = !(2..62).contains(&item);
        is_near_an_end.then_some((sum + item * (position + 1), (item * position % 5) as f64))
    };
    let near_an_end = [0, 1, 62, 63, 64, 65, 66].into_iter().permutations(3).collect_vec();
    assert_eq!(merged(&all, &step), visited(&near_an_end, &step));
}
