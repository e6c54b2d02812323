//! What only a range of sizes has: its ends, and the counts and ranks of very many sizes.

use crate::common::items::{Heavy, heavy, values};
use crate::common::*;
use crate::erased;
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::{self, Excluded, Included, Unbounded};

fn of<S: Sequence<Heavy>>(n: usize, sequence: S) -> Arrangements<Heavy, S> {
    heavy(&identity(n)).arrangements(sequence)
}

fn listed<S: Sequence<Heavy> + 'static>(all: Arrangements<Heavy, S>) -> Perms {
    erased::listed(erased::Steps::owned(&all))
}

#[test]
fn every_kind_of_bound() {
    let bounds = [0, 1, 3, 4, usize::MAX].map(|size| [Included(size), Excluded(size)]);
    let bounds: Vec<Bound<usize>> = bounds.into_iter().flatten().chain([Unbounded]).collect();
    for sizes in bounds.iter().copied().cartesian_product(bounds.iter().copied()) {
        let is_in = |p: &Vec<usize>| std::ops::RangeBounds::contains(&sizes, &p.len());
        let subsets = (0..3).powerset().filter(is_in).collect_vec();
        assert_eq!(listed(of(3, Subsets::of_sizes(sizes))), subsets, "{sizes:?}");
        assert_eq!(listed(of(3, DistinctSubsets::of_sizes(sizes))), subsets, "{sizes:?}");
        let orders = (0..=3).flat_map(|k| (0..3).permutations(k)).filter(is_in).collect_vec();
        assert_eq!(listed(of(3, Partial::of_sizes(sizes))), orders, "{sizes:?}");
        assert_eq!(listed(of(3, DistinctPartial::of_sizes(sizes))), orders, "{sizes:?}");
        let of_none = [vec![]].into_iter().filter(is_in).collect_vec();
        assert_eq!(listed(of(0, Words::of_sizes(sizes))), of_none, "{sizes:?}");
        assert_eq!(listed(of(0, Multisets::of_sizes(sizes))), of_none, "{sizes:?}");
    }
}

#[test]
fn sizes_with_no_end_act_as_a_count_that_does_not_fit() {
    fn check<S: Sequence<Heavy> + 'static>(all: Arrangements<Heavy, S>, expected: Perms) {
        assert_eq!(all.count(), Err(Error::Overflow));
        assert_eq!(all.clone().ranks(5..).count(), Err(Error::Overflow));
        assert_eq!(all.clone().shard(0, 2).err(), Some(Error::Overflow));
        assert_eq!(all.iter().size_hint(), (usize::MAX, None));
        assert!(panic_message(|| all.iter().count()).contains("does not fit"));
        assert!(panic_message(|| all.iter().last()).contains("does not fit"));

        let (rank, last) = (expected.len() - 1, heavy(&expected[expected.len() - 1]));
        assert_eq!(listed(all.clone().ranks(..=rank as u128)), expected);
        assert!(all.iter().take(rank + 1).map(|p| values(&p)).eq(expected));
        assert_eq!(all.rank(&last), Ok(rank as u128));
        assert_eq!(all.clone().into_iter().nth(rank).as_ref(), Some(&last));
        assert_eq!(all.find(|p| p == last).as_ref(), Some(&last));
    }
    for (n, last) in [(1, 100), (2, 7), (70, 2)] {
        let words = (1..=last).flat_map(|k| itertools::repeat_n(0..n, k).multi_cartesian_product());
        check(of(n, Words::of_sizes(1..)), words.collect());
        let multisets = (0..=last).flat_map(|k| (0..n).combinations_with_replacement(k));
        check(of(n, Multisets::of_sizes(..)), multisets.collect());
    }
}

/// A thread that began at a far rank would need an arrangement too long for any memory.
#[test]
fn threads_find_the_first_among_sizes_with_no_end() {
    fn check<S: Sequence<Heavy>>(all: Arrangements<Heavy, S>, len: usize) {
        let found = on_threads(3, || all.par().find(|p| p.len() >= len));
        assert_eq!(found, Some(heavy(&vec![0; len])));
    }
    check(of(2, Words::of_sizes(..)), 14);
    check(of(1, Words::of_sizes(..)), 500);
    check(of(1, Multisets::of_sizes(..)), 500);
    check(of(2, Multisets::of_sizes(..)), 150);
    check(of(3, Multisets::of_sizes(..)), 40);
}

#[test]
fn a_billion_sizes_are_counted_by_formula() {
    const G: u128 = 1_000_000_000;
    let multisets = |n, first| of(n, Multisets::of_sizes(first..=G as usize));
    assert_eq!(multisets(0, 0).count(), Ok(1));
    assert_eq!(multisets(1, 0).count(), Ok(G + 1));
    assert_eq!(multisets(2, 3).count(), Ok((G + 1) * (G + 2) / 2 - 6));
    assert_eq!(multisets(4, 0).count(), Ok((G + 1) * (G + 2) * (G + 3) * (G + 4) / 24));
    assert_eq!(multisets(5, 0).count(), Err(Error::Overflow));
    assert_eq!(multisets(2, G as usize - 1).count(), Ok(2 * G + 1));
    assert_eq!(of(1, Words::of_sizes(5..=G as usize)).count(), Ok(G - 4));
    assert_eq!(of(2, Words::of_sizes(..=G as usize)).count(), Err(Error::Overflow));
    assert_eq!(of(9, Subsets::of_sizes(..=G as usize)).count(), Ok(512));

    // Of two items, k (k + 1) / 2 multisets are shorter than k.
    let (rank, p) = (10_000 * 10_001 / 2 + 7, heavy(&[vec![0; 9993], vec![1; 7]].concat()));
    assert_eq!(multisets(2, 0).rank(&p), Ok(rank));
    assert!(multisets(2, 0).get(rank) == Ok(p));
}

#[test]
fn counts_on_both_sides_of_128_bits() {
    assert_eq!(of(127, Subsets::of_sizes(..)).count(), Ok(1 << 127));
    assert_eq!(of(128, Subsets::of_sizes(1..)).count(), Ok(u128::MAX));
    assert_eq!(of(128, Subsets::of_sizes(..)).count(), Err(Error::Overflow));
    assert_eq!(of(128, DistinctSubsets::of_sizes(..128)).count(), Ok(u128::MAX));
    assert_eq!(of(128, DistinctSubsets::of_sizes(..)).count(), Err(Error::Overflow));
    assert_eq!(of(2, Words::of_sizes(..128)).count(), Ok(u128::MAX));
    assert_eq!(of(2, Words::of_sizes(..=128)).count(), Err(Error::Overflow));
    // The sizes in the middle, which are left out, would not fit.
    assert_eq!(of(300, Subsets::of_sizes(298..)).count(), Ok(44_850 + 300 + 1));
    assert_eq!(of(300, DistinctSubsets::of_sizes(298..)).count(), Ok(44_850 + 300 + 1));

    // The last rank that fits is the first of a size.
    let end = of(2, Words::of_sizes(..)).ranks(u128::MAX - 1..);
    assert_eq!(listed(end), [vec![1; 127], vec![0; 128]]);
}

#[test]
fn rank_refuses_what_is_not_in_the_sequence() {
    let rank = |p: &[usize]| of(5, Subsets::of_sizes(2..4)).rank(&heavy(p));
    assert_eq!(rank(&[0]), Err(Error::WrongLength { len: 1, expected: 2 }));
    assert_eq!(rank(&[0, 1, 2, 3]), Err(Error::WrongLength { len: 4, expected: 3 }));
    assert_eq!(rank(&[0, 9]), Err(Error::NoSuchItem { index: 1 }));
    assert_eq!(rank(&[0, 1, 1]), Err(Error::NoSuchItem { index: 2 }));
    assert_eq!(rank(&[0, 2, 1]), Err(Error::NotInFamily { index: 2 }));
    assert!(of(5, Subsets::of_sizes(2..2)).rank(&heavy(&[0, 1])).is_err());
    assert!(of(5, Subsets::of_sizes(0..0)).rank(&[]).is_err());

    let twins = heavy(&[4, 4]).arrangements(Subsets::of_sizes(..));
    assert_eq!(twins.rank(&heavy(&[4])), Err(Error::EqualItems { first: 0, second: 1 }));

    let words = of(2, Words::of_sizes(..));
    let after_the_last = [vec![0; 127], vec![1]].concat();
    assert_eq!(words.rank(&heavy(&after_the_last)), Err(Error::Overflow));
    assert_eq!(words.rank(&heavy(&[0; 129])), Err(Error::Overflow));
}
