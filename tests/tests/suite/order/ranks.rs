//! `rank`, `unrank` and `shard`.

use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;

#[test]
fn ranks_follow_the_reference() {
    for (algo, n) in algos().cartesian_product(0..=6) {
        for (rank, p) in (0..).zip(reference(algo, n)) {
            assert_eq!(algo.rank(&p), Ok(rank), "{algo}");
            assert_eq!(unranked(algo, n, rank), p, "{algo}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn rank_undoes_unrank(n in 0..=34usize, rank: u128) {
        let rank = rank % factorial(n);
        for algo in algos() {
            prop_assert_eq!(algo.rank(&unranked(algo, n, rank)), Ok(rank));
        }
    }

    #[test]
    fn unrank_undoes_rank(p in (0..=34usize).prop_flat_map(|n| Just(identity(n)).prop_shuffle())) {
        for algo in algos() {
            prop_assert_eq!(&unranked(algo, p.len(), algo.rank(&p).unwrap()), &p);
        }
    }

    #[test]
    fn longer_slices_take_any_rank(n in 35..=120usize, rank: u128) {
        for algo in algos() {
            prop_assert_eq!(algo.rank(&unranked(algo, n, rank)), Ok(rank));
        }
    }

    #[test]
    fn lexicographic_ranks_sort_as_the_permutations_do(a in 0..factorial(34), b in 0..factorial(34)) {
        let [p, q] = [a, b].map(|rank| unranked(Algo::Lexicographic, 34, rank));
        prop_assert_eq!(p.cmp(&q), a.cmp(&b));
    }

    #[test]
    fn shards_are_even_and_exact(n in 0..=34usize, shards in 1..200usize) {
        let ranges = (0..shards).map(|index| shard(n, index, shards).unwrap()).collect_vec();
        prop_assert_eq!((ranges[0].start, ranges[shards - 1].end), (0, factorial(n)));
        prop_assert!(ranges.iter().tuple_windows().all(|(a, b)| a.end == b.start));
        let (least, most) = ranges.iter().map(|range| range.end - range.start).minmax().into_option().unwrap();
        prop_assert!(most - least <= 1);
    }
}

/// Users store ranks, so these must never change.
#[test]
fn stored_ranks_keep_their_meaning() {
    let stored = include_str!("../../../vectors/ranks.txt");
    let lines = algos().cartesian_product([34, 40]).map(|(algo, n)| {
        let rank = 123_456_789_012_345_678_901_234_567_890_123_456_789;
        format!("{algo} {rank}: {}\n", unranked(algo, n, rank).iter().join(" "))
    });
    assert_eq!(lines.collect::<String>(), stored);
}

#[test]
fn rank_one_of_a_hundred_items() {
    let mut expected = identity(100);
    expected.swap(98, 99);
    assert_eq!(unranked(Algo::Lexicographic, 100, 1), expected);
    assert_eq!(Lexicographic.rank(&expected), Ok(1));
}

#[test]
fn a_rank_that_does_not_fit_is_an_error() {
    for algo in algos() {
        let mut beyond = [0; 36];
        for n in [36, 100] {
            let shuffled = (0..n).map(|i| (i * 7 + 13) % n).collect_vec();
            assert_eq!(algo.rank(&shuffled), Err(Error::Overflow), "{algo}");
        }
        // Of 35 items, most permutations have a rank that overflows. The rest must unrank to
        // themselves.
        for (turn, overflow) in beyond.iter_mut().enumerate() {
            let p = (0..35).map(|i| (i * 3 + turn) % 35).collect_vec();
            match algo.rank(&p) {
                Ok(rank) => assert_eq!(unranked(algo, 35, rank), p),
                Err(error) => *overflow = u8::from(error == Error::Overflow),
            }
        }
        assert!(beyond.contains(&1));
    }
    // In every order, the middle items of 100 first move at a rank beyond `u128::MAX`.
    let mut p = identity(100);
    p.swap(49, 50);
    assert!(algos().all(|algo| algo.rank(&p) == Err(Error::Overflow)));
    assert!(Error::Overflow.to_string().contains("does not fit"));
}

#[test]
fn bad_input_is_named_and_changes_nothing() {
    for algo in algos() {
        let mut items = [1, 2, 3];
        assert_eq!(algo.unrank(6, &mut items), Err(Error::RankPastEnd { rank: 6, count: 6 }));
        assert_eq!(items, [1, 2, 3]);
        assert!(algo.unrank(1, &mut [(); 0]).is_err());
        assert!(algo.unrank(factorial(34), &mut [(); 34]).is_err());
    }
    let message = |list: &[usize]| Heap.rank(list).unwrap_err().to_string();
    assert_eq!(message(&[0, 2, 2]), "not a permutation of 0..3: 2 is repeated");
    assert_eq!(message(&[1, 2, 3]), "not a permutation of 0..3: 3 is out of range");
    let mut long = identity(3000);
    long[7] = 2500;
    assert_eq!(message(&long), "not a permutation of 0..3000: 2500 is repeated");
}

#[test]
fn bad_shards_are_errors() {
    assert_eq!(shard(3, 0, 0), Err(Error::NoSuchShard { index: 0, shards: 0 }));
    assert_eq!(
        shard(3, 4, 4).unwrap_err().to_string(),
        "there is no shard 4 among 4: shards count from 0"
    );
    assert_eq!(shard(35, 0, 2), Err(Error::Overflow));
    assert_eq!(shard(34, usize::MAX - 1, usize::MAX).unwrap().end, factorial(34));
}
