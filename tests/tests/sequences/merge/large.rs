//! Merges that are too large to visit, against dynamic programs written for the one problem.

use super::visiting::{Answers, merged};
use crate::common::items::{heavy, heavy_product};
use crate::common::*;
use crate::erased::Prunes;
use itertools::Itertools;
use permgen::*;
use std::cell::Cell;

/// The first least or last greatest sequence of `len` items, by a table of the best cost to come.
/// `leg` takes a position, the last item and the next, and may forbid that pair. The item before
/// the first is 1.
fn best_path(
    n: usize,
    len: usize,
    sign: i64,
    leg: &dyn Fn(usize, usize, usize) -> Option<i64>,
) -> Option<(f64, Vec<usize>)> {
    let mut to_come = vec![vec![Some(0); n]; len + 1];
    let choose = |later: &[Option<i64>], position, last| {
        let total = |item: usize| Some((leg(position, last, item)? + later[item]?, item));
        (0..n).filter_map(total).min_by_key(|&(total, item)| (sign * total, sign * item as i64))
    };
    for position in (0..len).rev() {
        let best = |last| Some(choose(&to_come[position + 1], position, last)?.0);
        to_come[position] = (0..n).map(best).collect();
    }
    let mut path = vec![1];
    for position in 0..len {
        path.push(choose(&to_come[position + 1], position, path[position])?.1);
    }
    Some((to_come[0][1]? as f64, path.split_off(1)))
}

/// The arrangements have far more than 64 bits of indices, and most prefixes tie with another.
#[test]
fn ties_among_long_arrangements() {
    fn check(all: &dyn Prunes, (n, len): (usize, usize), may_follow: fn(usize, usize) -> bool) {
        let cost = |position, last, item| (position * position + last * 5 + item * item) % 7 / 4;
        let step = |last, position, item| Some((item, cost(position, last, item) as f64));
        let leg = |position, last, item| {
            (position == 0 || may_follow(last, item)).then(|| cost(position, last, item) as i64)
        };
        let [least, greatest] = all.totals(1, &step).map(Result::unwrap);
        assert_eq!(least, best_path(n, len, 1, &leg));
        assert_eq!(greatest, best_path(n, len, -1, &leg));
    }
    let items = |n| heavy(&identity(n));
    for (n, len) in [(2, 63), (2, 64), (2, 65), (2, 200), (3, 200), (4, 32), (16, 17), (16, 50)] {
        check(&items(n).arrangements(Words(len)), (n, len), |_, _| true);
    }
    check(&items(100).arrangements(Subsets(50)), (100, 50), |last, item| last < item);
    check(&items(9).arrangements(Multisets(90)), (9, 90), |last, item| last <= item);
    check(&heavy_product(&vec![identity(5); 80]), (5, 80), |_, _| true);
}

#[test]
fn the_sums_of_half_of_some_ranks() {
    const N: usize = 40;
    // `ways[k][sum]` counts the subsets of `k` of the numbers so far.
    let mut ways = vec![vec![0u128; N * N]; N / 2 + 1];
    ways[0][0] = 1;
    for (x, k) in (0..N).cartesian_product((1..=N / 2).rev()) {
        (x..N * N).for_each(|sum| ways[k][sum] += ways[k - 1][sum - x]);
    }
    let sums = (0..N).arrangements(Subsets(N / 2)).distribution(0, |sum, _, x| Some(sum + x));
    let right = ways[N / 2].iter().copied().enumerate().filter(|&(_, ways)| ways > 0);
    assert_eq!(sums, Ok(right.collect()));
}

#[test]
fn a_hundred_sign_flips() {
    // The coefficients of the product of 1 + x^weight.
    let mut ways = vec![0u128; 5051];
    ways[0] = 1;
    for weight in 1..=100 {
        (weight..=5050).rev().for_each(|sum| ways[sum] += ways[sum - weight]);
    }
    let add = |sum: &i32, position, sign: &i32| Some(sum + sign * (position as i32 + 1));
    let sums = [-1, 1].arrangements(Words(100)).distribution(0, add).unwrap();
    assert_eq!(sums[&0], 1_731_024_005_948_725_016_633_786_324);
    assert!(sums.into_iter().eq((-5050..).step_by(2).zip(ways)));
}

/// Few of the million sets of items are reached, and each tries every item that it lacks once.
#[test]
fn only_prefixes_that_pass_cost_time() {
    let calls = Cell::new(0);
    let step = |_, position: usize, item| {
        calls.set(calls.get() + 1);
        (position.abs_diff(item) <= 2).then_some((0, position.abs_diff(item) as f64))
    };
    let answers = merged(&heavy(&identity(20)).arrangements(Lexicographic), &step);
    let right = Answers {
        counts: [(0, 10_423_761)].into(),
        least: Some((0.0, identity(20))),
        greatest: Some((40.0, (0..20).map(|position| position ^ 2).collect())),
    };
    assert_eq!(answers, right);
    // Each of the three merges needs this many, by a count of the sets that are reached.
    assert!(calls.get() <= 3 * 8_665, "{calls:?}");
}

#[test]
fn the_shortest_path_through_eleven_cities() {
    const N: usize = 11;
    let miles = |from: usize, to: usize| (from * from * 31 + to * 17 + from * to) % 97;
    // Held and Karp: the shortest path through a set of cities, by its last.
    let mut shortest = vec![[usize::MAX / 2; N]; 1 << N];
    for (set, to) in (1..1usize << N).cartesian_product(0..N).filter(|(set, to)| set >> to & 1 == 1)
    {
        let rest = set ^ 1 << to;
        let by = (0..N).map(|from| shortest[rest][from] + miles(from, to));
        shortest[set][to] = if rest == 0 { 0 } else { by.min().unwrap() };
    }
    let leg = |from: &Option<usize>, _, &to: &usize| {
        Some((Some(to), from.map_or(0, |from| miles(from, to))))
    };
    let (length, path) = (0..N).arrangements(Lexicographic).min_total(None, leg).unwrap().unwrap();
    assert_eq!(Some(length), shortest[(1 << N) - 1].into_iter().min());
    assert_eq!(path.windows(2).map(|pair| miles(pair[0], pair[1])).sum::<usize>(), length);
    assert!(path.into_iter().sorted().eq(0..N));
}
