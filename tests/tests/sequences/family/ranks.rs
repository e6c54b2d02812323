//! The families' ranks, where there are too many to list.

use crate::arrangements::inner_loops;
use crate::common::items::{Tagged, indices, lists, tagged};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;
use std::ops::Bound::{Included, Unbounded};

fn check(sequence: impl Sequence<Tagged>, items: Vec<usize>, rank: u128) {
    check_steps(tagged(&items).arrangements(sequence), rank);
}

/// Checks that stepping from a random rank gives what unranking does. The two are computed
/// differently, so each is a reference for the other.
fn check_steps<S: Sequence<Tagged>>(all: Arrangements<Tagged, S>, rank: u128) {
    let last = all.count().map_or(u128::MAX, |count| count - 1);
    let first = rank.min(rank % last.max(1)).min(last);
    let ranks = first..=first + (last - first).min(30);
    let expected = ranks.clone().map(|rank| all.get(rank).unwrap()).collect_vec();
    assert_eq!(all.rank(&expected[0]), Ok(first));
    assert_eq!(all.clone().ranks(ranks).into_iter().collect_vec(), expected);
    inner_loops::check(all, first, &expected.iter().map(|p| indices(p)).collect_vec());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn by_index(n in 2..70usize, k in 0..70usize, rank: u128, shift in 0..128) {
        check(Partial(k % (n + 1)), identity(n), rank >> shift);
        check(Subsets(3 * k % (3 * n + 1)), identity(3 * n), rank >> shift);
        check(Words(k), identity(n), rank >> shift);
        check(Multisets(k), identity(n), rank >> shift);
        check(Groupings(1 + k % 5), identity((1 + k % 5) * (1 + n / 3)), rank >> shift);
        check(Derangements, identity(n), rank >> shift);
        check(Circular, identity(n), rank >> shift);
        check(Reversible, identity(n), rank >> shift);
        check(CircularReversible, identity(n), rank >> shift);
    }

    #[test]
    fn of_sizes(n in 2..70usize, k in 0..70usize, rank: u128, shift in 0..128) {
        check(Partial::of_sizes(k % n..), identity(n), rank >> shift);
        check(Subsets::of_sizes(k % n..), identity(3 * n), rank >> shift);
        check(Words::of_sizes(k..), identity(n), rank >> shift);
        check(Multisets::of_sizes(k / 2..=2 * k), identity(n), rank >> shift);
        let values = (0..n / 3 + 1).map(|i| i * i % 11).collect_vec();
        check(DistinctSubsets::of_sizes(k % values.len()..), values.clone(), rank >> shift);
        check(DistinctPartial::of_sizes(k % values.len()..), values, rank >> shift);
    }

    #[test]
    fn products(lengths in prop::collection::vec(1..9usize, 0..90), rank: u128, shift in 0..128) {
        let lists = lengths.iter().map(|&len| tagged(&identity(len)));
        check_steps(lists.one_of_each(), rank >> shift);
    }

    #[test]
    fn set_partitions(labels in 1..12usize, things in 0..140usize, rank: u128, shift in 0..128) {
        check(SetPartitions(things), identity(labels), rank >> shift);
    }

    #[test]
    fn by_value(items in repeating(), rank: u128) {
        check(Distinct, items, rank);
    }

    #[test]
    fn k_by_value(items in repeating(), k in 0..150usize, rank: u128) {
        check(DistinctSubsets(k % (items.len() + 1)), items.clone(), rank);
        check(DistinctPartial(k % (items.len() + 1)), items, rank);
    }
}

fn repeating() -> impl Strategy<Value = Vec<usize>> {
    (1..9usize).prop_flat_map(|values| prop::collection::vec(0..values, 0..150))
}

/// Users store ranks, so these must never change. They were computed with big integers, and
/// without this library.
#[test]
fn stored_ranks_keep_their_meaning() {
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
        macro_rules! answers {
            ($sequence:expr) => {{
                let all = items.arrangements($sequence);
                (all.count(), all.get(rank), all.rank(&p))
            }};
        }
        macro_rules! of_any_size {
            ($Family:ident) => {
                match sizes {
                    Some(sizes) => answers!($Family::of_sizes(sizes)),
                    None => answers!($Family(p.len())),
                }
            };
        }
        let answers = match name {
            "Partial" => of_any_size!(Partial),
            "Subsets" => of_any_size!(Subsets),
            "Derangements" => answers!(Derangements),
            "Circular" => answers!(Circular),
            "Reversible" => answers!(Reversible),
            "CircularReversible" => answers!(CircularReversible),
            "Words" => of_any_size!(Words),
            "Multisets" => of_any_size!(Multisets),
            "DistinctSubsets" => of_any_size!(DistinctSubsets),
            "Groupings" => answers!(Groupings(argument.parse().unwrap())),
            "SetPartitions" => answers!(SetPartitions(p.len())),
            "OneOfEach" => {
                let all = lists(&numbers(argument)).one_of_each();
                (all.count(), all.get(rank), all.rank(&p))
            }
            "Distinct" => answers!(Distinct),
            "DistinctPartial" => of_any_size!(DistinctPartial),
            _ => panic!("{name} is no family"),
        };
        assert_eq!(answers, (count, Ok(p), Ok(rank)), "{name} {argument}");
    }
}

#[test]
fn a_rank_that_does_not_fit_is_an_error() {
    let reversed = (0..40).rev().collect_vec();
    assert_eq!((0..40).arrangements(Derangements).rank(&reversed), Err(Error::Overflow));
    assert_eq!((0..40).arrangements(Distinct).rank(&reversed), Err(Error::Overflow));
}
