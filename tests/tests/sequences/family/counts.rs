//! The families' counts, against known values and at the limit of a `u128`.

use crate::common::items::{heavy, values};
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::collections::HashSet;

#[test]
fn known_values_of_partial_and_distinct() {
    let mississippi = |k| "mississippi".chars().arrangements(DistinctPartial(k));
    assert_eq!([3, 8].map(|k| mississippi(k).count()), [Ok(53), Ok(10_430)]);
    assert_eq!([3, 8].map(|k| mississippi(k).collect::<HashSet<_>>().len()), [53, 10_430]);
    assert_eq!("abbcc".chars().arrangements(Distinct).rank(&['c', 'b', 'c', 'a', 'b']), Ok(25));
    assert_eq!((0..52).arrangements(Partial(5)).get(100_000_000), Ok(vec![16, 35, 18, 0, 19]));
}

#[test]
fn known_values_of_the_other_families() {
    assert!(
        "aba".chars().arrangements(DistinctSubsets(2)).into_iter().eq([['a', 'a'], ['a', 'b']])
    );
    let copies = [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1, 2];
    let tiles = heavy(&(0..27).flat_map(|letter| vec![letter; copies[letter]]).collect_vec());
    let racks = |k| tiles.clone().arrangements(DistinctSubsets(k));
    assert_eq!([racks(5).count(), racks(7).count()], [Ok(148_150), Ok(3_199_724)]);
    assert_eq!(racks(5).filter(|_| true).count(), 148_150);
    let triples = heavy(&(0..42).map(|i| i / 3).collect_vec()).arrangements(DistinctSubsets(41));
    assert_eq!(triples.into_iter().map(|p| values(&p)).unique().count(), 14);

    let groups = |k, n| heavy(&identity(n)).arrangements(Groupings(k));
    assert_eq!([groups(2, 16).count(), groups(3, 12).count()], [Ok(2_027_025), Ok(15_400)]);
    assert_eq!(groups(3, 12).into_iter().map(|p| values(&p)).unique().count(), 15_400);

    let die = || heavy(&[1, 2, 3, 4, 5, 6]);
    let throws = die().arrangements(Words(3));
    assert_eq!(
        (throws.count(), throws.filter(|p| values(p).iter().sum::<usize>() == 10).count()),
        (Ok(216), 27)
    );
    assert_eq!(die().arrangements(Multisets(5)).count(), Ok(252));

    let bits = (0..2).arrangements(Words(128));
    assert_eq!((bits.count(), bits.get(u128::MAX)), (Err(Error::Overflow), Ok(vec![1; 128])));
    assert_eq!(bits.iter().nth(5).unwrap()[124..], [0, 1, 0, 1]);
}

#[test]
fn counts_fail_only_when_the_answer_does_not_fit() {
    let of = |n| vec![(); n];
    assert_eq!(
        [0, 1, 2, 3, 4, 5, 6].map(|n| Derangements.count(&of(n)).unwrap()),
        [1, 0, 1, 2, 9, 44, 265]
    );
    assert_eq!(
        Derangements.count(&of(34)),
        Ok(108_610_077_126_170_304_674_801_654_684_367_969_729)
    );
    assert_eq!(Partial(2).count(&of(23)), Ok(506));
    assert_eq!(Partial(2).count(&of(1000)), Ok(999_000));
    assert_eq!(Partial(usize::MAX).count(&of(1000)), Ok(0));
    assert_eq!(Circular.count(&of(35)), Ok(factorial(34)));
    assert_eq!(CircularReversible.count(&of(35)), Ok(factorial(34) / 2));
    // 131 choose 65 is the largest central binomial coefficient that fits.
    let halves = |n: usize| (0..n).map(|i| i % 2).collect_vec();
    assert_eq!(
        Distinct.count(&halves(131)),
        Ok(188_694_833_082_770_476_622_296_176_145_946_360_850)
    );
    let too_many = [
        Distinct.count(&halves(132)),
        Derangements.count(&of(35)),
        Partial(35).count(&of(35)),
        Subsets(66).count(&of(132)),
        Circular.count(&of(36)),
        Reversible.count(&of(35)),
    ];
    assert_eq!(too_many, [Err(Error::Overflow); 6]);
}
