//! The families' ranks, where there are too many to list.

use crate::arrangements::inner_loops;
use crate::common::items::{Tagged, indices, tagged};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;

/// Checks that stepping from a random rank gives what unranking does. The two are computed
/// differently, so each is a reference for the other.
fn check(sequence: impl Sequence<Tagged>, items: Vec<usize>, rank: u128) {
    let all = tagged(&items).arrangements(sequence);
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
        let [items, p] = [items, p]
            .map(|list| list.split(' ').map(|x| x.parse::<usize>().unwrap()).collect_vec());
        let (count, rank) = (count.parse().map_err(|_| Error::Overflow), rank.parse().unwrap());
        macro_rules! answers {
            ($sequence:expr) => {{
                let all = items.arrangements($sequence);
                (all.count(), all.get(rank), all.rank(&p))
            }};
        }
        let answers = match name {
            "Partial" => answers!(Partial(p.len())),
            "Subsets" => answers!(Subsets(p.len())),
            "Derangements" => answers!(Derangements),
            "Circular" => answers!(Circular),
            "Reversible" => answers!(Reversible),
            "CircularReversible" => answers!(CircularReversible),
            "Words" => answers!(Words(p.len())),
            "Multisets" => answers!(Multisets(p.len())),
            "DistinctSubsets" => answers!(DistinctSubsets(p.len())),
            _ if name.starts_with("Groupings") => {
                answers!(Groupings(name[10..11].parse().unwrap()))
            }
            "Distinct" => answers!(Distinct),
            _ => answers!(DistinctPartial(p.len())),
        };
        assert_eq!(answers, (count, Ok(p), Ok(rank)), "{name}");
    }
}

#[test]
fn a_rank_that_does_not_fit_is_an_error() {
    let reversed = (0..40).rev().collect_vec();
    assert_eq!((0..40).arrangements(Derangements).rank(&reversed), Err(Error::Overflow));
    assert_eq!((0..40).arrangements(Distinct).rank(&reversed), Err(Error::Overflow));
}
