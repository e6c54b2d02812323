//! The families' ranks, where there are too many to list.

use crate::arrangements::inner_loops;
use crate::common::items::{Job, jobs, places};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;

/// Ranks come from counting and steps from comparing, so each checks the other.
fn check(sequence: impl Sequence<Job>, items: Vec<usize>, rank: u128) {
    let all = jobs(&items).arrangements(sequence);
    let last = all.count().map_or(u128::MAX, |count| count - 1);
    let first = rank.min(rank % last.max(1)).min(last);
    let ranks = first..=first + (last - first).min(30);
    let expected = ranks.clone().map(|rank| all.get(rank).unwrap()).collect_vec();
    assert_eq!(all.rank(&expected[0]), Ok(first));
    assert_eq!(all.clone().ranks(ranks).into_iter().collect_vec(), expected);
    inner_loops::check(all, first, &expected.iter().map(|p| places(p)).collect_vec());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn by_place(n in 2..70usize, k in 0..70usize, rank: u128, shift in 0..128) {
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

/// Users store ranks, so these must never change. Big integers gave them, with no code of ours.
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

#[test]
fn ten_thousand_items_stopped_early() {
    fn check(sequence: impl Sequence<Box<usize>>, items: impl Iterator<Item = usize>) {
        let all = items.map(Box::new).arrangements(sequence);
        let first = all.clone().into_iter().take(100).collect_vec();
        assert_eq!(all.get(99).as_ref(), Ok(&first[99]));
        assert_eq!(all.clone().into_iter().nth(99).as_ref(), Some(&first[99]));
        assert_eq!(all.find(|p| p == first[99]).as_ref(), Some(&first[99]));
    }
    const N: usize = 10_000;
    check(Ives, 0..N);
    check(Partial(N), 0..N);
    check(Partial(N / 2), 0..N);
    check(Subsets(2), 0..N);
    check(Subsets(N - 1), 0..N);
    check(Words(N), 0..N);
    check(Multisets(N), 0..3);
    check(DistinctSubsets(2), (0..N).map(|i| i % 500));
    check(Groupings(2), 0..N);
    check(Groupings(N / 2), 0..N);
    check(Derangements, 0..N);
    check(CircularReversible, 0..N);
    check(Distinct, (0..N).map(|i| i % 100));
    check(Distinct, (0..N).map(|i| i / (N - 1)));
    check(DistinctPartial(2), (0..N).map(|i| i % 500));
    check(DistinctPartial(N / 2), (0..N).map(|i| i % 2));
}

/// A jump allocates, and a step does not.
#[test]
fn a_short_hop_among_many_items_takes_steps() {
    fn check(sequence: impl Sequence<usize>, items: impl Iterator<Item = usize>) {
        let all = items.arrangements(sequence);
        for hop in [64, 65, 1000] {
            let (mut iter, mut found) = (all.clone().map(|p| p[p.len() - 1]), None);
            assert_eq!(allocation_counter::measure(|| found = iter.nth(hop)).count_total, 0);
            assert_eq!(found, all.get(hop as u128).unwrap().pop());
        }
    }
    check(Partial(2), 0..10_000);
    check(Subsets(2), 0..10_000);
    check(Derangements, 0..10_000);
    check(DistinctPartial(2), (0..2000).map(|i| i / 2));
}

/// A quadratic jump would take many minutes here.
#[test]
fn a_far_jump_takes_linear_time() {
    const N: usize = 400_000;
    let far =
        |n: usize| (0..n).arrangements(Derangements).ranks(1 << 100..).into_iter().next().unwrap();
    assert!(far(N)[N - 40..].iter().map(|item| item + 40 - N).eq(far(40)));
}

#[test]
fn the_cost_of_distinct_partial_follows_its_results() {
    let mut items = (0..60_000).map(|i| i % 2).collect_vec();
    let mut count = 0;
    DistinctPartial(16).for_each(&mut items, |_| count += 1);
    assert_eq!((count, DistinctPartial(16).count(&items)), (1 << 16, Ok(1 << 16)));
    assert!(items.into_iter().eq((0..60_000).map(|i| i % 2)));
}
