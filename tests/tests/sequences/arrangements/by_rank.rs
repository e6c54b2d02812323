//! `count` and `last` of `iter` and `into_iter` go by rank. The sequences here are far too long to
//! visit.

use crate::common::items::{Boxed, boxed, boxed_product, unboxed};
use crate::common::*;
use permgen::*;

/// Checks both iterators, when new and after `nth`. `last` is the range's last arrangement.
fn check_range<S: Sequence<Boxed>>(all: Arrangements<Boxed, S>, last: &[usize]) {
    let count = all.count().unwrap();
    // With 32 bits, only the short ranges can be counted.
    let len = usize::try_from(count).ok();
    for used in [0, 1, 2, 1000, len.unwrap_or(1) - 1, len.unwrap_or(0)] {
        let (mut shared, mut owned) = (all.iter(), all.clone().into_iter());
        if let Some(n) = used.checked_sub(1) {
            assert_eq!(shared.nth(n).as_deref(), owned.nth(n).as_ref());
        }
        if let Some(len) = len {
            assert_eq!([shared.clone().count(), owned.clone().count()], [len - used; 2]);
        }
        let last = (len != Some(used)).then(|| last.to_vec());
        assert_eq!(shared.last().map(|p| unboxed(&p)), last);
        assert_eq!(owned.last().map(|p| unboxed(&p)), last);
    }
}

fn check(sequence: impl Sequence<Boxed>, items: &[usize]) {
    let all = boxed(items).arrangements(sequence);
    let count = all.count().unwrap();
    assert!(count > 1 << 40);
    let at = |rank| unboxed(&all.get(rank).unwrap());
    check_range(all.clone(), &at(count - 1));
    check_range(all.clone().ranks(7..count / 2), &at(count / 2 - 1));
    check_range(all.clone().ranks(count - 2000..), &at(count - 1));

    let none = all.ranks(5..5);
    assert_eq!((none.iter().count(), none.iter().last()), (0, None));
    assert_eq!((none.clone().into_iter().count(), none.into_iter().last()), (0, None));
}

#[test]
fn every_order() {
    algos().for_each(|algo| check(algo, &identity(20)));
    check_range(boxed(&identity(20)).arrangements(Lexicographic), &Vec::from_iter((0..20).rev()));
}

#[test]
fn every_family() {
    let (twenty, repeats) = (identity(20), identity(30).repeat(3));
    check(Partial(12), &twenty);
    check(Subsets(30), &identity(60));
    check(Words(12), &twenty);
    check(Multisets(40), &twenty);
    check(Groupings(3), &identity(24));
    check(Derangements, &twenty);
    check(Circular, &twenty);
    check(Reversible, &twenty);
    check(CircularReversible, &twenty);
    check(Distinct, &identity(3).repeat(12));
    check(DistinctPartial(10), &repeats);
    check(DistinctSubsets(30), &repeats);
    check(SetPartitions(20), &twenty);
    check(Subsets::of_sizes(..), &identity(60));
    check(Words::of_sizes(3..12), &twenty);
    check(DistinctPartial::of_sizes(..=10), &repeats);
    check_range(boxed_product(&vec![twenty; 12]), &[19; 12]);
}

#[test]
fn an_arrangement_that_was_kept_does_not_change() {
    let mut iter = boxed(&identity(20)).arrangements(Lexicographic).iter();
    let first = iter.next().unwrap();
    assert_eq!(unboxed(&iter.last().unwrap()), Vec::from_iter((0..20).rev()));
    assert_eq!(unboxed(&first), identity(20));
}

#[test]
fn count_panics_only_past_a_usize() {
    let all = || boxed(&identity(40)).arrangements(Derangements);
    let most = usize::MAX as u128;
    for too_many in [all(), all().ranks(..=most)] {
        assert!(panic_message(|| too_many.iter().count()).contains("does not fit in a usize"));
        assert!(panic_message(|| too_many.into_iter().count()).contains("does not fit in a usize"));
    }
    assert_eq!(all().ranks(..most).iter().count(), usize::MAX);

    let (mut shared, mut owned) = (all().ranks(..=most).iter(), all().ranks(..=most).into_iter());
    assert_eq!(shared.next().as_deref(), owned.next().as_ref());
    assert_eq!([shared.count(), owned.count()], [usize::MAX; 2]);
}

#[test]
fn last_panics_only_past_a_u128() {
    let all = || boxed(&identity(40)).arrangements(Derangements);
    for open in [all(), all().ranks(5..)] {
        assert!(panic_message(|| open.iter().last()).contains("does not fit in a u128"));
        assert!(panic_message(|| open.into_iter().last()).contains("does not fit in a u128"));
    }
    let (closed, last) = (all().ranks(..=u128::MAX), all().get(u128::MAX).ok());
    assert_eq!(closed.iter().last().as_deref(), last.as_ref());
    assert_eq!(closed.into_iter().last(), last);
}
