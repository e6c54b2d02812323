//! The counts of set partitions, and which strings of labels are among them. Then the general
//! checks, on shapes that matter to this family alone.

use crate::arrangements::{inner_loops, many_items, ranges};
use crate::common::items::heavy;
use crate::common::reference::Argument;
use crate::common::*;
use crate::families::{Case, case};
use crate::merge::visiting::merged;
use crate::search::minimize;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;

#[test]
fn bells_numbers() {
    let bell = |n| (0..n).arrangements(SetPartitions(n));
    assert_eq!(bell(10).count(), Ok(115_975));
    assert_eq!(bell(10).iter().fold(0, |count, _| count + 1), 115_975);
    assert_eq!(bell(25).count(), Ok(4_638_590_332_229_999_353));
    assert_eq!(bell(25).get(4_638_590_332_229_999_352), Ok(identity(25)));
}

/// `stirling[groups]` counts the partitions into exactly that many groups, if that fits.
#[test]
fn the_count_is_a_sum_of_stirling_numbers() {
    let mut stirling = vec![Some(1u128)];
    for things in 0..=131 {
        for labels in [0, 1, 2, 3, 7, things, things + 1] {
            let sum =
                stirling.iter().take(labels + 1).try_fold(0u128, |sum, &s| sum.checked_add(s?));
            let count = (0..labels).arrangements(SetPartitions(things)).count();
            assert_eq!(count, sum.ok_or(Error::Overflow), "{labels} labels, {things} things");
        }
        stirling.push(Some(0));
        let next = |groups: usize| {
            stirling[groups]?.checked_mul(groups as u128)?.checked_add(stirling[groups - 1]?)
        };
        stirling = [Some(0)].into_iter().chain((1..stirling.len()).map(next)).collect();
    }
    assert_eq!([0usize].arrangements(SetPartitions(usize::MAX)).count(), Ok(1));
}

#[test]
fn rank_takes_only_labels_that_first_appear_in_order() {
    let of_four = |name| case(name, &identity(4), Argument::Size(4)).expected();
    let (all, members) = (identity(4).arrangements(SetPartitions(4)), of_four("SetPartitions"));
    for word in of_four("Words") {
        let rank = members.iter().position(|p| *p == word).map(|rank| rank as u128);
        let index = (0..4).position(|i| !members.iter().any(|p| p[..=i] == word[..=i]));
        assert_eq!(
            all.rank(&word),
            rank.ok_or_else(|| Error::NotInFamily { index: index.unwrap() })
        );
    }
    assert_eq!(all.rank(&[0, 1, 9, 0]), Err(Error::NoSuchItem { index: 2 }));
    assert_eq!(all.rank(&[0, 1]), Err(Error::WrongLength { len: 2, expected: 4 }));
    let many = identity(50).arrangements(SetPartitions(50));
    assert_eq!(many.rank(&identity(50)), Err(Error::Overflow));
}

#[test]
fn labels_come_in_the_order_given_and_are_not_compared() {
    let all = |labels: [usize; 2]| Vec::from_iter(labels.arrangements(SetPartitions(3)));
    assert_eq!(all([7, 2]), parse("777 772 727 722", '0'));
    assert_eq!(all([7, 7]), [[7; 3]; 4]);
}

#[test]
fn the_groups_of_set_partitions_give_bells_number() {
    let step = |groups: usize, _, label: usize| Some((groups.max(label + 1), 0.0));
    let counts = merged(&heavy(&identity(25)).arrangements(SetPartitions(25)), &step).counts;
    assert_eq!([counts[&1], counts[&2], counts[&24]], [1, (1 << 24) - 1, 300]);
    assert_eq!(counts.values().sum::<u128>(), 4_638_590_332_229_999_353);
}

fn partitions(labels: usize, things: usize) -> Case {
    case("SetPartitions", &identity(labels), Argument::Size(things))
}

#[test]
fn the_inner_loop_of_each_length() {
    for (things, labels) in (0..=22).cartesian_product([1, 2, 3, 70]) {
        inner_loops::check_case(&partitions(labels, things));
    }
    // This one is long enough for the loop to pause.
    let long = partitions(8, 8);
    inner_loops::check(&*long.cheap(), 0, &long.expected());
}

#[test]
fn many_labels() {
    ranges::check(2, [partitions(70, 2)]);
    many_items::check_stopped_early(&*partitions(10_000, 10_000).heavy());
}

#[test]
fn searches() {
    let five = partitions(5, 5);
    let check = crate::search::arrangements::check;
    on_threads(4, || check(&*five.searches().unwrap(), &five.expected()));
    for (threads, things) in [1, 4].into_iter().cartesian_product([4, 6]) {
        on_threads(threads, || minimize::check(&partitions(6, things)));
    }
}

#[test]
fn arrays_of_a_wrong_length_panic_even_with_no_labels() {
    let none = partitions(0, 3);
    let message = panic_message(|| none.arrays(4).unwrap()(crate::erased::bounds(..)));
    assert_eq!(message, "the arrays have 4 items, but the arrangements have 3");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn few_labels(labels in 1..12usize, things in 0..140usize, rank: u128, shift in 0..128) {
        super::ranks::check(&partitions(labels, things), rank >> shift);
    }
}
