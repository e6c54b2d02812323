//! Cost follows the job, however many items there are. Anything quadratic would take hours here.

use crate::common::items::{Heavy, heavy, values};
use crate::erased::Steps;
use crate::families::*;
use itertools::Itertools;
use permgen::*;

const N: usize = 1_000_000;
const PAIRS: u128 = N as u128 * (N as u128 - 1) / 2;

#[test]
fn get_on_a_few_of_many_touches_only_those() {
    fn check(all: Arrangements<usize, impl Sequence<usize>>, last: [usize; 2]) {
        let count = all.count().unwrap();
        let info = allocation_counter::measure(|| assert_eq!(all.get(count - 1).unwrap(), last));
        assert!(info.bytes_total < 200, "{info:?}");
        assert!((0..2000).map(|i| all.get(count / 2000 * i).unwrap()).is_sorted());
        assert_eq!(all.rank(&last), Ok(count - 1));
    }
    check((0..N).arrangements(Subsets(2)), [N - 2, N - 1]);
    check((0..N).arrangements(Partial(2)), [N - 1, N - 2]);
    check((0..N).arrangements(Words(2)), [N - 1, N - 1]);
    check((0..N).arrangements(Multisets(2)), [N - 1, N - 1]);
    check([0..N, 0..N].one_of_each(), [N - 1, N - 1]);
}

#[test]
fn rank_refuses_only_an_item_that_was_given_twice() {
    assert_eq!((0..100_000).arrangements(Subsets(2)).rank(&[99_998, 99_999]), Ok(4_999_949_999));
    let all = (0..N).map(|i| i.max(1)).arrangements(Subsets(2));
    assert_eq!(all.rank(&[N - 2, N - 1]), Ok(PAIRS - 1));
    assert_eq!(all.rank(&[1, 5]), Err(Error::EqualItems { first: 0, second: 1 }));
}

pub fn check_stopped_early(all: &dyn Steps<Heavy>) {
    let first = all.owned().take(100).collect_vec();
    assert!(all.get(99).as_ref() == Ok(&first[99]));
    assert!(all.owned().nth(99).as_ref() == Some(&first[99]));
    assert!(all.filter(&|p| p == first[99]).next().as_ref() == Some(&first[99]));
}

#[test]
fn every_family_of_ten_thousand_items_stopped_early() {
    for entry in families().iter().filter(|entry| entry.takes != Takes::Order) {
        // Finding the equal items takes time in proportion to the number of values.
        let mut case = entry.not_empty(if entry.by_value { 2 } else { 10_000 }, 2).remove(0);
        if entry.by_value {
            case.shape.values = (0..10_000).map(|i| i % 100).collect();
        }
        let (_case, all) = (case.named_on_failure(), case.heavy());
        if let Ok(last) = all.get(99) {
            check_stopped_early(&*all);
            assert!(case.visits().find(&|p| p == last) == Some(values(&last)));
        }
    }
}

#[test]
fn long_arrangements_stopped_early() {
    fn check(sequence: impl Sequence<Heavy> + 'static, items: impl Iterator<Item = usize>) {
        check_stopped_early(&heavy(&items.collect_vec()).arrangements(sequence));
    }
    const N: usize = 10_000;
    check(Ives, 0..N);
    check(Partial(N), 0..N);
    check(Partial(N / 2), 0..N);
    check(Subsets(N - 1), 0..N);
    check(Words(N), 0..N);
    check(Multisets(N), 0..3);
    check(DistinctSubsets(2), (0..N).map(|i| i % 500));
    check(Subsets::of_sizes(..), 0..N);
    check(Subsets::of_sizes(N - 1..), 0..N);
    #[cfg(feature = "full")]
    check(Words::of_sizes(..), 0..1);
    check(DistinctPartial::of_sizes(..), (0..N).map(|i| i % 50));
    #[cfg(feature = "full")]
    check(DistinctSubsets::of_sizes(..), (0..N).map(|i| i % 50));
    check(Groupings(2), 0..N);
    check(Groupings(N / 2), 0..N);
    check(Distinct, (0..N).map(|i| i / (N - 1)));
    check(DistinctPartial(2), (0..N).map(|i| i % 500));
    check(DistinctPartial(N / 2), (0..N).map(|i| i % 2));
}

/// Unranking allocates and a step does not, so the count of allocations shows which `nth` used.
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

/// Unranking in quadratic time would take many minutes here.
#[test]
fn a_far_jump_takes_linear_time() {
    const N: usize = 400_000;
    let far =
        |n: usize| (0..n).arrangements(Derangements).ranks(1 << 100..).into_iter().next().unwrap();
    assert!(far(N)[N - 40..].iter().map(|item| item + 40 - N).eq(far(40)));
}

/// With two values, a subset's rank is the number of times that it has the second.
#[test]
fn get_among_many_equal_items() {
    const K: usize = 30_000;
    let all = (0..2 * K).map(|i| i % 2).arrangements(DistinctSubsets(K));
    assert_eq!(all.count(), Ok(K as u128 + 1));
    for ones in [0, 1, K / 2, K - 1, K] {
        let subset = [vec![0; K - ones], vec![1; ones]].concat();
        assert!(all.get(ones as u128) == Ok(subset), "{ones}");
    }
}
