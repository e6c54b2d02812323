//! The families' ranks, where there are too many to list.

use crate::arrangements::inner_loops;
use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::bounds;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;
use std::ops::Bound::{Included, Unbounded};

/// Checks that stepping from a random rank gives what unranking does. The two are computed
/// differently, so each is a reference for the other.
pub fn check(case: &Case, rank: u128) {
    let (_case, all) = (case.named_on_failure(), case.cheap());
    let last = all.count().map_or(u128::MAX, |count| count - 1);
    let first = rank.min(rank % last.max(1)).min(last);
    let ranks = first..=first + (last - first).min(30);
    let expected = ranks.clone().map(|rank| all.get(rank).unwrap()).collect_vec();
    assert_eq!(all.rank(&expected[0]), Ok(first));
    assert_eq!(all.ranks(bounds(ranks)).owned().collect_vec(), expected);
    inner_loops::check(&*all, first, &expected.iter().map(|p| indices(p)).collect_vec());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_family(n in 2..70usize, k in 0..70usize, rank: u128, shift in 0..128) {
        // The orders have tests of their own, and `by_value` chooses values that repeat more.
        let is_wanted = |entry: &&Entry| entry.takes != Takes::Order && !entry.by_value;
        for entry in families().iter().filter(is_wanted) {
            entry.not_empty(n, k).iter().for_each(|case| check(case, rank >> shift));
        }
        check(&case("Subsets", &identity(3 * n), Argument::Size(3 * k % (3 * n + 1))), rank >> shift);
    }

    #[test]
    fn open_sizes(n in 2..70usize, k in 0..70usize, rank: u128, shift in 0..128) {
        for entry in families().iter().filter(|entry| entry.takes == Takes::Sizes) {
            let values = match entry.by_value {
                true => (0..n / 3 + 1).map(|i| i * i % 11).collect(),
                false => identity(if k % 2 == 0 { n } else { 3 * n }),
            };
            let sizes = Argument::Sizes((Included(k % values.len()), Unbounded));
            check(&entry.case(&values, sizes), rank >> shift);
        }
    }

    #[test]
    fn products(lengths in prop::collection::vec(1..9usize, 0..90), rank: u128, shift in 0..128) {
        check(&of_lists(&lengths), rank >> shift);
    }

    #[test]
    fn by_value(values in repeating(), k in 0..150usize, rank: u128) {
        of_values(&values, [k % (values.len() + 1)]).iter().for_each(|case| check(case, rank));
    }
}

fn repeating() -> impl Strategy<Value = Vec<usize>> {
    (1..9usize).prop_flat_map(|values| prop::collection::vec(0..values, 0..150))
}

/// Users store ranks, so these must never change. They were computed with big integers, and
/// without this library.
#[test]
fn stored_ranks_keep_their_meaning() {
    // The orders' ranks are in a file of their own.
    let is_order = |entry: &Entry| ["Algo", "Lexicographic"].contains(&entry.name);
    let mut unpinned = families().iter().filter(|entry| !is_order(entry)).collect_vec();
    for line in include_str!("../../../vectors/family_ranks.txt")
        .lines()
        .filter(|line| !line.starts_with('#'))
    {
        let [name, items, count, rank, p] = line.split(" | ").collect_array().unwrap();
        let numbers = |list: &str| list.split(' ').map(|x| x.parse().unwrap()).collect_vec();
        let [items, p]: [Vec<usize>; 2] = [items, p].map(numbers);
        // In brackets stand a group's size, a range of sizes, or the lengths of the lists.
        let (name, argument) = name.trim_end_matches(')').split_once('(').unwrap_or((name, ""));
        let sizes = argument.split_once("..").map(|(first, last)| {
            let last = last.strip_prefix('=').map(|last| last.parse::<usize>().unwrap());
            (Included(first.parse().unwrap()), last.map_or(Unbounded, Included))
        });
        let (count, rank) = (count.parse().map_err(|_| Error::Overflow), rank.parse().unwrap());
        let is_named =
            |entry: &&Entry| entry.name == name && (entry.takes == Takes::Sizes) == sizes.is_some();
        let Some(entry) = families().iter().find(is_named) else {
            // Only with the feature `full` does the list have every range of sizes.
            assert!(!FULL && sizes.is_some(), "{name} is no family");
            continue;
        };
        let argument = match entry.takes {
            Takes::Size => Argument::Size(argument.parse().unwrap_or(p.len())),
            Takes::Sizes => Argument::Sizes(sizes.unwrap()),
            Takes::Lists => Argument::Lists(numbers(argument)),
            Takes::Nothing | Takes::Order => Argument::Nothing,
        };
        let (case, p) = (entry.case(&items, argument), cheap(&p));
        let (_case, all) = (case.named_on_failure(), case.cheap());
        assert_eq!((all.count(), all.rank(&p), all.get(rank)), (count, Ok(rank), Ok(p)));
        unpinned.retain(|&other| !std::ptr::eq(other, entry));
    }
    let names = unpinned.iter().map(|entry| entry.name).collect_vec();
    assert!(names.is_empty(), "{names:?} have no ranks in tests/vectors/family_ranks.txt");
}

#[test]
fn a_rank_that_does_not_fit_is_an_error() {
    let reversed = (0..40).rev().collect_vec();
    assert_eq!((0..40).arrangements(Derangements).rank(&reversed), Err(Error::Overflow));
    assert_eq!((0..40).arrangements(Distinct).rank(&reversed), Err(Error::Overflow));
}
