//! Branch and bound gives what trying everything does, on any number of threads.

use crate::common::items::{Boxed, boxed, boxed_product, lists, unboxed};
use crate::common::*;
use permgen::*;
use std::cmp::Reverse;

/// The cost that the last item of a prefix adds. These give many ties, only ties, few ties, and NaNs.
const LEGS: [fn(&[usize]) -> f64; 4] = [
    |p| ((p[p.len() - 1] + p.len()) % 2) as f64,
    |_| 0.0,
    |p| ((p[p.len() - 1] * 7 + p[p.len().saturating_sub(2)] * 3 + p.len() * 5) % 11) as f64,
    |p| if p.len() == 2 && p[1] % 2 == 1 { f64::NAN } else { (p[0] % 3) as f64 },
];

/// Checks `minimize` against `min_with_key`, on the whole sequence and on three shards.
macro_rules! check {
    ($sequence:expr, $items:expr) => {
        check!(boxed(&$items).arrangements($sequence))
    };
    ($whole:expr) => {
        let whole = $whole;
        let parts = (0..3).map(|index| whole.clone().shard(index, 3).unwrap());
        for all in parts.chain([whole.clone()]) {
            for (leg, banned) in LEGS.into_iter().zip([99, 0, 2, 99]) {
                let allows = |p: &[usize]| p.len() != 3 || p[2] != banned;
                let key = |p: &[Boxed]| {
                    let prefixes = (1..=p.len()).map(|len| unboxed(&p[..len]));
                    prefixes
                        .map(|p| if allows(&p) { leg(&p) } else { f64::NAN })
                        .fold(1.0, |a, b| a + b)
                };
                let step = |p: &[Boxed], so_far: &f64| {
                    allows(&unboxed(p)).then(|| so_far + leg(&unboxed(p)))
                };
                let right = all.clone().min_with_key(key);
                assert_eq!(all.clone().minimize(1.0, step, |&cost| cost), right);
                assert_eq!(all.clone().par().minimize(1.0, step, |&cost| cost), right);
            }
        }
    };
}

#[test]
fn it_agrees_with_min_with_key() {
    for threads in [1, 4] {
        on_threads(threads, || {
            for n in [0, 1, 6] {
                let (items, values) = (identity(n), [2, 1, 2, 0, 1, 3][..n].to_vec());
                check!(Lexicographic, items);
                check!(Circular, items);
                check!(Derangements, items);
                check!(Distinct, values);
                for k in [0, 2, 3] {
                    check!(Partial(k), items);
                    check!(Subsets(k), items);
                    check!(Words(k), items);
                    check!(Multisets(k), items);
                    check!(DistinctPartial(k), values);
                    check!(DistinctSubsets(k), values);
                    check!(Groupings(k), items);
                    check!(SetPartitions(2 * k), items);
                    check!(boxed_product(&lists(&[3, n, 2][..k])));
                }
            }
        });
    }
}

#[test]
fn it_skips_what_cannot_win_but_nothing_for_a_nan() {
    let calls = |leg: f64| {
        let mut calls = 0;
        let step =
            |p: &[usize], _: &f64| (calls += 1, Some(if p.len() == 5 { 0.0 } else { leg })).1;
        assert_eq!(
            (0..5).arrangements(Lexicographic).minimize(0.0, step, |&cost| cost),
            Some((0.0, identity(5)))
        );
        calls
    };
    assert_eq!([calls(0.0), calls(f64::NAN)], [5 + 4 + 3 + 2 + 1, 325]);
}

#[test]
fn there_may_be_no_answer() {
    let all = |n| identity(n).arrangements(Lexicographic);
    let (never, same) = (|_: &[usize], _: &f64| None, |_: &[usize], &state: &f64| Some(state));
    assert_eq!(
        [all(4).minimize(0.0, never, |&x| x), all(4).par().minimize(0.0, never, |&x| x)],
        [None, None]
    );
    for n in [0, 4] {
        let best = [
            all(n).minimize(f64::NAN, same, |&x| x),
            all(n).par().minimize(f64::NAN, same, |&x| x),
        ];
        assert_eq!(best, [None, None]);
    }
}

#[test]
fn reverse_finds_the_greatest() {
    let step = |p: &[u32], remaining: &u32| Some(remaining - p[p.len() - 1] * p.len() as u32);
    let best =
        [1, 3, 2].arrangements(Lexicographic).minimize(100, step, |&remaining| Reverse(remaining));
    assert_eq!(best, Some((Reverse(90), vec![3, 2, 1])));
}
