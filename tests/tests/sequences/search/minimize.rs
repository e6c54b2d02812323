//! Branch and bound gives what trying everything does, on any number of threads.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::families::*;
use permgen::*;
use std::cmp::Reverse;

/// The cost that the last item of a prefix adds. These give many ties, only ties, few ties, and NaNs.
const LEGS: [fn(&[usize]) -> f64; 4] = [
    |p| ((p[p.len() - 1] + p.len()) % 2) as f64,
    |_| 0.0,
    |p| ((p[p.len() - 1] * 7 + p[p.len().saturating_sub(2)] * 3 + p.len() * 5) % 11) as f64,
    |p| if p.len() == 2 && p[1] % 2 == 1 { f64::NAN } else { (p[0] % 3) as f64 },
];

/// Checks `minimize` against trying every arrangement, on the whole sequence and on three shards.
pub fn check(case: &Case) {
    let Some(whole) = case.prunes() else { return };
    let _case = case.named_on_failure();
    let shards = (0..3).map(|index| whole.shard(index, 3)).collect::<Vec<_>>();
    for all in shards.into_iter().chain([whole]) {
        let members = all.iter().map(|p| values(&p)).collect::<Perms>();
        for (leg, banned) in LEGS.into_iter().zip([99, 0, 2, 99]) {
            let step =
                |p: &[usize], so_far| (p.len() != 3 || p[2] != banned).then(|| so_far + leg(p));
            let with_cost = |p: &Vec<usize>| {
                Some((
                    (1..=p.len()).try_fold(1.0, |so_far, len| step(&p[..len], so_far))?,
                    p.clone(),
                ))
            };
            let numbers = members.iter().filter_map(with_cost).filter(|(cost, _)| !cost.is_nan());
            let right = numbers.min_by_key(|(cost, _)| *cost as u64);
            assert_eq!(
                all.minimize(1.0, &|p, so_far| step(&values(p), so_far)),
                [right.clone(), right]
            );
        }
    }
}

#[test]
fn it_agrees_with_trying_everything() {
    let mut cases = of_shapes([0, 1, 6].into_iter().flat_map(|n| [(n, 0), (n, 2), (n, 3)]));
    cases.extend(of_values(&[2, 1, 2, 0, 1, 3], [2, 3]));
    for threads in [1, 4] {
        on_threads(threads, || cases.iter().for_each(check));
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
    let all = |n| case("Lexicographic", &identity(n), Argument::Nothing).prunes().unwrap();
    assert_eq!(all(4).minimize(0.0, &|_, _| None), [None, None]);
    for n in [0, 4] {
        assert_eq!(all(n).minimize(f64::NAN, &|_, so_far| Some(so_far)), [None, None]);
    }
}

#[test]
fn reverse_finds_the_greatest() {
    let step = |p: &[u32], remaining: &u32| Some(remaining - p[p.len() - 1] * p.len() as u32);
    let best =
        [1, 3, 2].arrangements(Lexicographic).minimize(100, step, |&remaining| Reverse(remaining));
    assert_eq!(best, Some((Reverse(90), vec![3, 2, 1])));
}
