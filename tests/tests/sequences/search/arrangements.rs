//! `search` and `prune` on arrangements, on one thread and on many.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cell::Cell;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Mutex;

fn keeps(prefix: &[usize]) -> bool {
    prefix.iter().zip(2..).map(|(item, weight)| item * weight).sum::<usize>() % 7 != 3
}

/// Checks the prefixes that `search`, `prune` and `par().search` see in many ranges. Each prefix is
/// passed down as the state, to check that a child gets its own parent's.
pub fn check(all: &dyn Searches, expected: &[Vec<usize>]) {
    let bounds = (0..expected.len())
        .step_by(1 + expected.len() / if FULL { 25 } else { 6 })
        .chain([expected.len()]);
    for (start, end) in bounds.clone().cartesian_product(bounds).filter(|(a, b)| a <= b) {
        let (all, expected) = (all.ranks(between(start, end)), &expected[start..end]);
        let passes = |p: &[usize]| (1..=p.len()).all(|len| keeps(&p[..len]));
        let prefixes = expected.iter().flat_map(|p| (1..=p.len()).map(|len| &p[..len]));
        let right = prefixes.unique().filter(|p| passes(&p[..p.len() - 1])).collect_vec();

        let seen = Mutex::new(Vec::new());
        let take = || std::mem::take(&mut *seen.lock().unwrap());
        let visit = |prefix: &[Cheap]| {
            seen.lock().unwrap().push(values(prefix));
            Some(values(prefix)).filter(|prefix| keeps(prefix))
        };
        let closure = |prefix: &[Cheap], parent: &Vec<usize>| {
            assert_eq!(*parent, values(&prefix[..prefix.len() - 1]));
            Continue(visit(prefix))
        };
        assert_eq!(all.search(&closure), Continue(()));
        assert_eq!(take(), right);

        let predicate = |prefix: &[_]| visit(prefix).is_some();
        assert!(listed(all.prune(&predicate)).iter().eq(expected.iter().filter(|p| passes(p))));
        assert_eq!(take(), right);
        let mut begun = all.prune(&predicate);
        begun.next();
        assert!(begun.clone().eq(begun));
        take();

        let sorted = right.into_iter().sorted().collect_vec();
        _ = all.par_search_with_no_state(&|prefix, ()| Continue(visit(prefix).map(drop)));
        assert_eq!(take().into_iter().sorted().collect_vec(), sorted);
        _ = all.par_search(&closure);
        assert_eq!(take().into_iter().sorted().collect_vec(), sorted);
    }
}

#[test]
fn each_prefix_that_leads_into_the_range_comes_once() {
    let shapes = (0..=5).cartesian_product([0, 1, 3, 6]).chain([(0, 2), (5, 2), (2, 4)]);
    let sized = |name, n, k| case(name, &identity(n), Argument::Size(k));
    let groups = [(6, 1), (6, 2), (6, 3), (8, 4)].map(|(n, k)| sized("Groupings", n, k));
    let equal =
        parse("1 2010 100101 321230", '0').into_iter().flat_map(|v| of_values(&v, [0, 2, 4, 7]));
    let products = [&[2, 0][..], &[2, 1, 3, 2], &[2, 70]].map(of_lists);
    let chosen = equal.chain(groups).chain(products);
    let general = of_shapes(shapes).into_iter().filter(|case| case.searches().is_some());
    on_threads(4, || {
        for (case, expected) in [up_to(120, general), up_to(usize::MAX, chosen)].concat() {
            let _case = case.named_on_failure();
            check(&*case.searches().unwrap(), &expected);
        }
    });
}

fn permutations(n: usize) -> Box<dyn Searches> {
    Box::new(cheap(&identity(n)).arrangements(Lexicographic))
}

#[test]
fn every_letter_differs_from_the_one_it_replaces() {
    let (text, found) = ([[0; 14], [1; 14]].concat(), Mutex::new(Vec::new()));
    _ = case("Distinct", &text, Argument::Nothing).searches().unwrap().search(&|prefix, _| {
        let moved = prefix[prefix.len() - 1].value != text[prefix.len() - 1];
        found.lock().unwrap().extend((moved && prefix.len() == 28).then(|| values(prefix)));
        Continue(moved.then(Vec::new))
    });
    assert_eq!(found.into_inner().unwrap(), [[[1; 14], [0; 14]].concat()]);
}

#[test]
fn it_goes_on_past_the_last_rank_that_fits() {
    let falling: Judge<_> = &|prefix, _| match prefix.len() {
        50 => Break(values(prefix)),
        len => Continue((prefix[len - 1].value == 50 - len).then(Vec::new)),
    };
    let (all, right) = (permutations(50), Break((0..50).rev().collect()));
    assert_eq!(all.search(falling), right);
    assert_eq!(all.ranks(bounds(7..)).par_search(falling), right);
    assert_eq!(all.ranks(bounds(..=u128::MAX)).search(falling), Continue(()));
}

#[test]
fn it_ends_where_iteration_does() {
    let all = permutations(40).ranks(bounds(u128::MAX - 5..));
    let six = listed(cheap(&identity(40)).arrangements(Lexicographic).ranks(u128::MAX - 5..));
    let seen = Mutex::new(Vec::new());
    let closure: Judge<_> = &|prefix, _| {
        let mut seen = seen.lock().unwrap();
        seen.extend((prefix.len() == 40).then(|| values(prefix)));
        if seen.len() > 12 { Break(vec![]) } else { Continue(Some(vec![])) }
    };
    assert_eq!([all.search(closure), all.par_search(closure)], [Continue(()), Continue(())]);
    assert_eq!((six.len(), listed(all.prune(&|_| true).take(7))), (6, six.clone()));
    assert!(seen.into_inner().unwrap().into_iter().sorted().dedup().eq(six));
}

#[test]
fn orders_of_tasks_that_respect_their_dependencies() {
    let count = |needs: Perms| {
        let is_ready =
            |done: &[usize]| needs[done[done.len() - 1]].iter().all(|task| done.contains(task));
        permutations(needs.len()).prune(&|done| is_ready(&values(done))).count()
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
    let calls = Cell::new(0);
    let second = permutations(50).prune(&|_| (calls.set(calls.get() + 1), true).1).nth(1);
    assert_eq!((second.map(|p| values(&p)), calls.get()), ((0..50).permutations(50).nth(1), 52));
}

#[test]
fn any_depth() {
    let deepest: Judge<_> = &|prefix, _| match prefix.len() {
        200_000 => Break(values(&prefix[199_999..])),
        _ => Continue(Some(vec![])),
    };
    assert_eq!(permutations(200_000).search(deepest), Break(vec![199_999]));
}

#[test]
fn prune_enters_no_prefix_that_leads_to_nothing() {
    const N: usize = 1_000_000;
    let (all, calls) = (case("Subsets", &identity(N), Argument::Size(N)), Cell::new(0));
    assert_eq!(all.searches().unwrap().prune(&|_| (calls.set(calls.get() + 1), true).1).count(), 1);
    assert_eq!(calls.get(), N);

    const FEWER: usize = 100_000;
    let ends = |name, argument| {
        let all = case(name, &identity(FEWER), argument).searches().unwrap().ranks(between(1, 3));
        Vec::from_iter(all.prune(&|_| true).map(|p| FEWER - p[p.len() - 1].value))
    };
    assert_eq!(ends("Lexicographic", Argument::Nothing), [2, 1]);
    assert_eq!(ends("Partial", Argument::Size(FEWER)), [2, 1]);
    assert_eq!(ends("Subsets", Argument::Size(FEWER - 1)), [1, 1]);
    assert_eq!(ends("Groupings", Argument::Size(2)), [1, 2]);
    assert_eq!(ends("Derangements", Argument::Nothing).len(), 2);
}
