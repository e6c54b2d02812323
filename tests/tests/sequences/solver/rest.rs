//! `Rest`, against what each family documents and against the arrangements themselves.

use crate::common::items::{Cheap, indices};
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::solving::Rest;
use std::cell::RefCell;

/// Where each item was given, in the order in which the family holds them. A family that compares
/// its items keeps no more equal ones than an arrangement has room for.
fn gathered(case: &Case) -> Vec<usize> {
    let values = &case.shape.values;
    if !case.entry.by_value {
        return (0..values.len()).collect();
    }
    let equal = |value| values.iter().positions(move |other| other == value).take(case.width());
    values.iter().unique().flat_map(equal).collect()
}

/// The items that should be in the rest of a prefix. Each is named by where it was given.
fn naive_rest(case: &Case, items: &[usize], prefix: &[usize]) -> Vec<usize> {
    let last = prefix.last().map(|last| items.iter().position(|item| item == last).unwrap());
    match case.entry.name {
        _ if prefix.len() == case.width() => vec![],
        "Words" | "SetPartitions" => items.to_vec(),
        "Multisets" => items[last.unwrap_or(0)..].to_vec(),
        "Subsets" | "DistinctSubsets" => items[last.map_or(0, |last| last + 1)..].to_vec(),
        "OneOfEach" => items[case.shape.lengths()[..prefix.len()].iter().sum()..].to_vec(),
        _ => {
            let mut is_used = vec![false; case.shape.n()];
            prefix.iter().for_each(|&item| is_used[item] = true);
            items.iter().copied().filter(|&item| !is_used[item]).collect()
        }
    }
}

/// Checks every rest that the step and the bound see. Returns each prefix that was reached, with
/// its rest.
fn check(case: &Case, all: &dyn Searches) -> Vec<[Vec<usize>; 2]> {
    let items = gathered(case);
    // A state is the number of its prefix in this list.
    let reached = RefCell::new(vec![[vec![], naive_rest(case, &items, &[])]]);
    let check = |rest: Rest<Cheap>, [prefix, right]: &[Vec<usize>; 2]| {
        assert_eq!(&rest.iter().map(|item| item.index).collect_vec(), right, "after {prefix:?}");
        assert_eq!(rest.into_iter().len(), right.len());
        assert_eq!(rest.is_empty(), prefix.len() == case.width());
        assert_eq!(rest.is_empty(), right.is_empty());
        let contained = (0..items.len() + 2).filter(|&index| rest.contains_index(index));
        assert_eq!(&contained.map(|index| items[index]).collect_vec(), right);
        assert!(!rest.contains_index(usize::MAX));
    };
    let step = |&state: &usize, position, item: &Cheap, rest: Rest<Cheap>| {
        let reached = &mut *reached.borrow_mut();
        let prefix = [&reached[state][0][..], &[item.index]].concat();
        assert_eq!(prefix.len(), position + 1);
        let right = naive_rest(case, &items, &prefix);
        reached.push([prefix, right]);
        check(rest, &reached[reached.len() - 1]);
        Some((reached.len() - 1, 0.0))
    };
    let bound = |&state: &usize, position, rest: Rest<Cheap>| {
        assert_eq!(reached.borrow()[state][0].len(), position);
        check(rest, &reached.borrow()[state]);
        -1.0
    };
    all.solve(&step, Options { bound: Some(&bound), ..Options::default() });
    reached.into_inner()
}

#[test]
fn the_rest_holds_every_item_that_may_come() {
    let cases = [of_shapes([(1, 1), (3, 3), (4, 2), (6, 1), (6, 2)]), not_empty(5, 3)].concat();
    for (case, _) in super::model::solvable(45, cases) {
        let _case = case.named_on_failure();
        let reached = check(&case, &*case.searches().unwrap());
        for p in case.cheap().owned().map(|p| indices(&p)) {
            for len in 0..=p.len() {
                let [_, rest] = reached.iter().find(|[prefix, _]| *prefix == p[..len]).unwrap();
                assert!(p[len..].iter().all(|item| rest.contains(item)));
            }
        }
    }
}

/// Single arrangements from the middle and the end, whose items lie on both sides of each word.
#[test]
fn the_rest_of_many_items() {
    let cases = [64, 65, 129].map(|n| not_empty(n, 3)).concat();
    for case in cases.iter().filter(|case| case.searches().is_some()) {
        let _case = case.named_on_failure();
        let last = case.heavy().count().map_or(u128::MAX, |count| count - 1);
        for rank in [last / 2, last] {
            let all = case.searches().unwrap().ranks(bounds(rank..=rank));
            assert_eq!(check(case, &*all).len(), case.width() + 1);
        }
    }
}
