//! `search` on arrangements, on one thread and on many.

use crate::common::*;
use crate::reference;
use itertools::Itertools;
use permgen::*;
use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Mutex;

fn keeps(prefix: &[usize]) -> bool {
    prefix.iter().zip(2..).map(|(item, weight)| item * weight).sum::<usize>() % 7 != 3
}

/// The state is the parent prefix, and is checked.
macro_rules! check {
    ($sequence:expr, $items:expr, $expected:expr) => {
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
            let visit = |prefix: &[usize], parent: &Vec<usize>| {
                assert_eq!(parent[..], prefix[..prefix.len() - 1]);
                seen.lock().unwrap().push(prefix.to_vec());
                keeps(prefix).then(|| prefix.to_vec())
            };
            let all = $items.arrangements($sequence).ranks(start as u128..end as u128);
            all.clone().search(vec![], visit);
            assert_eq!(std::mem::take(&mut *seen.lock().unwrap()), right);
            all.par().search(vec![], visit);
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
            }
        }
        for items in parse("1 2010 100101 321230", '0') {
            check!(Distinct, items.clone(), reference::distinct(&items, items.len()));
            for k in [0, 2, 4, 7] {
                check!(DistinctPartial(k), items.clone(), reference::distinct(&items, k));
            }
        }
    });
}

#[test]
fn no_letter_stays_where_its_like_stood() {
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
fn any_depth() {
    let deepest = |prefix: &[usize], (): &()| match prefix.len() {
        200_000 => Break(prefix[199_999]),
        _ => Continue(Some(())),
    };
    assert_eq!((0..200_000).arrangements(Lexicographic).search((), deepest), Break(199_999));
}

/// All the work lies under one prefix of 30 items, and the search cannot end until both have some.
#[test]
fn a_lone_deep_subtree_is_shared_and_a_stop_ends_it() {
    let threads = Mutex::new(HashSet::new());
    let visit = |prefix: &[usize], (): &()| {
        if prefix.len() <= 30 {
            return Continue((prefix[prefix.len() - 1] == prefix.len() - 1).then_some(()));
        }
        let mut threads = threads.lock().unwrap();
        let is_new = threads.insert(rayon::current_thread_index());
        if is_new && threads.len() == 3 { Break("shared") } else { Continue(Some(())) }
    };
    assert_eq!(
        on_threads(3, || (0..60).arrangements(Lexicographic).par().search((), visit)),
        Break("shared")
    );
}
