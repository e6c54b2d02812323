//! `search` and `prune` on arrangements, on one thread and on many.

use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Mutex;

fn keeps(prefix: &[usize]) -> bool {
    prefix.iter().zip(2..).map(|(item, weight)| item * weight).sum::<usize>() % 7 != 3
}

/// Checks the prefixes that `search`, `prune` and `par().search` see in many ranges. Each prefix is
/// passed down as the state, to check that a child gets its own parent's.
macro_rules! check {
    ($sequence:expr, $items:expr, $expected:expr) => {
        check!($items.arrangements($sequence), $expected)
    };
    ($all:expr, $expected:expr) => {
        let expected: Perms = $expected;
        let bounds = (0..expected.len()).step_by(1 + expected.len() / 25).chain([expected.len()]);
        for (start, end) in bounds.clone().cartesian_product(bounds).filter(|(a, b)| a <= b) {
            let prefixes = expected[start..end]
                .iter()
                .flat_map(|p| (1..=p.len()).map(|len| p[..len].to_vec()));
            let right = prefixes
                .unique()
                .filter(|p| (1..p.len()).all(|len| keeps(&p[..len])))
                .collect_vec();
            let seen = Mutex::new(Vec::new());
            let closure = |prefix: &[usize], parent: &Vec<usize>| {
                assert_eq!(parent[..], prefix[..prefix.len() - 1]);
                seen.lock().unwrap().push(prefix.to_vec());
                keeps(prefix).then(|| prefix.to_vec())
            };
            let all = $all.ranks(start as u128..end as u128);
            all.clone().search(vec![], closure);
            assert_eq!(std::mem::take(&mut *seen.lock().unwrap()), right);
            let mut calls = 0;
            let passed = all.clone().prune(|prefix| (calls += 1, keeps(prefix)).1).collect_vec();
            let kept =
                expected[start..end].iter().filter(|p| (1..=p.len()).all(|len| keeps(&p[..len])));
            assert_eq!((passed, calls), (kept.cloned().collect(), right.len()));
            let mut begun = all.clone().prune(keeps);
            begun.next();
            assert!(begun.clone().eq(begun));
            // Threads divide the children of one prefix only if the state is `()`, a `bool` or a
            // number, so try that kind of state as well as a `Vec`.
            all.clone().par().search((), |prefix, ()| {
                seen.lock().unwrap().push(prefix.to_vec());
                keeps(prefix).then_some(())
            });
            assert!(seen.lock().unwrap().drain(..).sorted().eq(right.iter().cloned().sorted()));
            all.par().search(vec![], closure);
            assert!(seen.into_inner().unwrap().iter().sorted().eq(right.iter().sorted()));
        }
    };
}

#[test]
fn each_prefix_that_leads_into_the_range_comes_once() {
    on_threads(4, || {
        for n in 0..=5 {
            check!(Lexicographic, 0..n, (0..n).permutations(n).collect());
            for k in [0, 1, 3, 6] {
                check!(Partial(k), 0..n, (0..n).permutations(k).collect());
                check!(Subsets(k), 0..n, (0..n).combinations(k).collect());
            }
            for k in [0, 1, 3].into_iter().chain((n == 2).then_some(6)).filter(|_| n < 5) {
                check!(Words(k), 0..n, reference::words(n, k));
                check!(Multisets(k), 0..n, (0..n).combinations_with_replacement(k).collect());
            }
            check!(Derangements, 0..n, reference::derangements(n));
            check!(Circular, 0..n, reference::rings(n, true, false));
        }
        for items in parse("1 2010 100101 321230", '0') {
            check!(Distinct, items.clone(), reference::distinct(&items, items.len()));
            for k in [0, 2, 4, 7] {
                check!(DistinctPartial(k), items.clone(), reference::distinct(&items, k));
                check!(DistinctSubsets(k), items.clone(), reference::distinct_subsets(&items, k));
            }
        }
        for (n, k) in [(0, 2), (5, 2), (6, 1), (6, 2), (6, 3), (8, 4)] {
            check!(Groupings(k), 0..n, reference::groupings(n, k));
        }
        for (labels, things) in [(0, 0), (0, 2), (1, 3), (2, 4), (5, 5)] {
            check!(SetPartitions(things), 0..labels, reference::set_partitions(labels, things));
        }
        for lengths in [&[][..], &[3], &[2, 0], &[2, 1, 3, 2], &[2, 70]] {
            let lists = items::lists(lengths);
            check!(lists.clone().one_of_each(), reference::product(&lists));
        }
    });
}

#[test]
fn every_letter_differs_from_the_one_it_replaces() {
    let (text, mut found) = ("a".repeat(14) + &"b".repeat(14), Vec::new());
    text.bytes().arrangements(Distinct).search((), |prefix, ()| {
        let moved = prefix.last() != text.as_bytes().get(prefix.len() - 1);
        found.extend((moved && prefix.len() == 28).then(|| prefix.to_vec()));
        moved.then_some(())
    });
    assert_eq!(found, [[[b'b'; 14], [b'a'; 14]].concat()]);
}

#[test]
fn it_goes_on_past_the_last_rank_that_fits() {
    let falling = |prefix: &[usize], (): &()| match prefix.len() {
        50 => Break(prefix.to_vec()),
        len => Continue((prefix[len - 1] == 50 - len).then_some(())),
    };
    let (all, right) = ((0..50).arrangements(Lexicographic), Break((0..50).rev().collect()));
    assert_eq!(all.clone().search((), falling), right);
    assert_eq!(all.clone().ranks(7..).par().search((), falling), right);
    assert_eq!(all.ranks(..=u128::MAX).search((), falling), Continue(()));
}

#[test]
fn it_ends_where_iteration_does() {
    let all = (0..40).arrangements(Lexicographic).ranks(u128::MAX - 5..);
    let six: Perms = all.clone().collect();
    let seen = Mutex::new(Vec::new());
    let closure = |prefix: &[usize], (): &()| {
        let mut seen = seen.lock().unwrap();
        seen.extend((prefix.len() == 40).then(|| prefix.to_vec()));
        if seen.len() > 12 { Break(()) } else { Continue(Some(())) }
    };
    assert_eq!(
        [all.clone().search((), closure), all.clone().par().search((), closure)],
        [Continue(()); 2]
    );
    assert_eq!((six.len(), all.prune(|_| true).take(7).collect_vec()), (6, six.clone()));
    assert!(seen.into_inner().unwrap().into_iter().sorted().dedup().eq(six));
}

#[test]
fn orders_of_tasks_that_respect_their_dependencies() {
    let count = |needs: Perms| {
        let is_ready =
            |done: &[usize]| needs[done[done.len() - 1]].iter().all(|task| done.contains(task));
        (0..needs.len()).arrangements(Lexicographic).prune(is_ready).count()
    };
    assert_eq!(count(vec![vec![], vec![], vec![0, 1], vec![1]]), 5);
    let before = |task: usize| [task.checked_sub(4), (task % 4 > 0).then(|| task - 1)];
    assert_eq!(
        count((0..16).map(|task| before(task).into_iter().flatten().collect()).collect()),
        24_024
    );
}

#[test]
fn prune_is_lazy() {
    let mut calls = 0;
    let second = (0..50).arrangements(Lexicographic).prune(|_| (calls += 1, true).1).nth(1);
    assert_eq!((second, calls), ((0..50).permutations(50).nth(1), 52));
}

#[test]
fn any_depth() {
    let deepest = |prefix: &[usize], (): &()| match prefix.len() {
        200_000 => Break(prefix[199_999]),
        _ => Continue(Some(())),
    };
    assert_eq!((0..200_000).arrangements(Lexicographic).search((), deepest), Break(199_999));
}

#[test]
fn prune_enters_no_prefix_that_leads_to_nothing() {
    const N: usize = 1_000_000;
    let mut calls = 0;
    assert_eq!((0..N).arrangements(Subsets(N)).prune(|_| (calls += 1, true).1).count(), 1);
    assert_eq!(calls, N);

    const FEWER: usize = 100_000;
    macro_rules! ends {
        ($sequence:expr) => {{
            let found = (0..FEWER).arrangements($sequence).ranks(1..3).prune(|_| true);
            Vec::from_iter(found.map(|p| FEWER - p[p.len() - 1]))
        }};
    }
    assert_eq!(ends!(Lexicographic), [2, 1]);
    assert_eq!(ends!(Partial(FEWER)), [2, 1]);
    assert_eq!(ends!(Subsets(FEWER - 1)), [1, 1]);
    assert_eq!(ends!(Groupings(2)), [1, 2]);
    assert_eq!(ends!(Derangements).len(), 2);
}
