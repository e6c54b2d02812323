//! Every fast iterator method, against plain `next` from every rank.

use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;

fn by_next<I: Iterator>(mut iter: I) -> Vec<I::Item> {
    std::iter::from_fn(|| iter.next()).collect()
}

fn check<const N: usize>(iter: &Iter<Algo, usize, N>, expected: &[[usize; N]]) {
    let len = expected.len();
    assert_eq!(by_next(iter.clone()), expected);
    assert_eq!((iter.size_hint(), iter.len(), iter.clone().count()), ((len, Some(len)), len, len));
    assert_eq!(iter.clone().last().as_ref(), expected.last());
    assert!(by_next(iter.clone().rev()).iter().eq(expected.iter().rev()));
    let mut folded = Vec::new();
    iter.clone().for_each(|p| folded.push(p));
    assert_eq!(folded, expected);

    for n in [0, 1, 63, 64, 70, len.saturating_sub(1), len, usize::MAX] {
        let taken = n.saturating_add(1).min(len);
        let mut front = iter.clone();
        assert_eq!(front.nth(n).as_ref(), expected.get(n));
        assert_eq!(by_next(front), expected[taken..]);
        let mut back = iter.clone();
        assert_eq!(back.nth_back(n).as_ref(), expected.iter().rev().nth(n));
        assert_eq!(back.len(), len - taken);
        assert_eq!(back.next_back().as_ref(), expected[..len - taken].last());
    }
}

#[test]
fn from_every_rank() {
    for algo in algos() {
        for_const!(N in [0, 5] full [1, 2] {
            let all: Vec<[usize; N]> = reference(algo, N).into_iter().map(|p| p.try_into().unwrap()).collect();
            // One iterator is used from the front, and one from both ends in turn.
            let (mut front, mut both) = (algo.iter(array::<N>()), algo.iter(array::<N>()));
            for used in 0..=all.len() {
                check(&front, &all[used..]);
                check(&both, &all[used / 2..all.len() - used.div_ceil(2)]);
                front.next();
                if used % 2 == 0 { both.next_back() } else { both.next() };
            }
            assert_eq!([front.next(), front.next_back(), both.next(), both.next_back()], [None; 4]);
        });
    }
}

/// `fold` may start and end on, just before or just after the edge of an unrolled block of 24.
#[test]
fn folds_of_nine_items_miss_nothing_at_the_start() {
    for algo in algos() {
        for (first, len) in [0, 22, 23, 24, 1000].into_iter().cartesian_product([1, 2, 25, 100]) {
            let mut iter = algo.iter(array::<9>());
            iter.by_ref().take(first).for_each(drop);
            iter.nth_back(iter.len() - len - 1);
            let mut folded = Vec::new();
            iter.for_each(|p| folded.push(p.to_vec()));
            let ranks = first..first + len;
            assert_eq!(folded, ranks.map(|rank| unranked(algo, 9, rank as u128)).collect_vec());
        }
    }
}

#[test]
fn jumps_do_not_walk() {
    const N: usize = if usize::BITS == 64 { 20 } else { 12 };
    const FAR: usize = 1 << (usize::BITS - 4);
    for algo in algos() {
        let mut iter = algo.iter(array::<N>());
        assert_eq!(iter.clone().count() as u128, factorial(N));
        assert_eq!(iter.nth(FAR).unwrap()[..], unranked(algo, N, FAR as u128));
        assert_eq!(
            algo.iter(array::<34>()).last().unwrap()[..],
            unranked(algo, 34, factorial(34) - 1)
        );
    }
}

#[test]
fn lengths_that_do_not_fit_are_not_wrapped() {
    assert_eq!(Heap.iter([0; 21]).size_hint(), (usize::MAX, None));
    assert!(panic_message(|| Heap.iter([0; 21]).count()).contains("does not fit in a usize"));
    assert!(panic_message(|| Heap.iter([0; 35]).next_back()).contains("does not fit in a u128"));
    assert_eq!(Ives.iter(array::<100>()).nth(5000).unwrap()[..], unranked(Algo::Ives, 100, 5000));
}

#[test]
fn items_that_are_not_copy() {
    let items = ["a", "b", "c"].map(String::from);
    assert!(Lexicographic.iter(items.clone()).map(Vec::from).eq(items.into_iter().permutations(3)));
}

#[test]
fn going_backwards_panics_as_documented_when_the_length_does_not_fit() {
    let iter = || Heap.iter(array::<21>());
    assert!(panic_message(|| iter().take(3).next_back()).contains("does not fit in a usize"));
    panic_message(|| iter().skip(1).next_back());

    let mut skipped = iter();
    skipped.nth(1);
    assert_eq!(skipped.next_back().unwrap()[..], unranked(Algo::Heap, 21, factorial(21) - 1));
}
