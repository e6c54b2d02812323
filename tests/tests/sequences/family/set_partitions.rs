//! The counts of set partitions, and which strings of labels are among them.

use crate::common::reference::Argument;
use crate::common::*;
use crate::families::case;
use permgen::*;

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
