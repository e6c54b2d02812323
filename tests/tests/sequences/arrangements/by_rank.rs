//! `count` and `last` of `iter` and `into_iter` go by rank. The sequences here are far too long to
//! visit.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use permgen::*;

/// Checks both iterators, when new and after `nth`. `last` is the range's last arrangement.
fn check_range(case: &Case, ranks: Ranks, last: &[usize]) {
    let (steps, all) = (case.heavy().ranks(ranks), case.visits().ranks(ranks));
    // With 32 bits, only the short ranges can be counted.
    let len = usize::try_from(steps.count().unwrap()).ok();
    for used in [0, 1, 2, 1000, len.unwrap_or(1) - 1, len.unwrap_or(0)] {
        if let Some(n) = used.checked_sub(1) {
            assert_eq!(steps.iter().nth(n).as_deref(), steps.owned().nth(n).as_ref());
        }
        if let Some(len) = len {
            assert_eq!(all.count_rest(used), [len - used; 2]);
        }
        let last = (len != Some(used)).then(|| last.to_vec());
        assert_eq!(all.last(used), [last.clone(), last]);
    }
}

/// Each family takes the first of a rising series of shapes at which it has over 2^40 arrangements.
#[test]
fn every_family() {
    let long = |entry: &'static Entry| {
        let mut shapes = (20..200).map(|n| entry.not_empty(n, n / 2));
        shapes.find(|cases| cases[0].heavy().count().unwrap() > 1 << 40).unwrap()
    };
    for case in &Vec::from_iter(families().iter().flat_map(long)) {
        let (_case, all) = (case.named_on_failure(), case.heavy());
        let (count, at) = (all.count().unwrap(), |rank| values(&all.get(rank).unwrap()));
        check_range(case, bounds(..), &at(count - 1));
        check_range(case, bounds(7..count / 2), &at(count / 2 - 1));
        check_range(case, bounds(count - 2000..), &at(count - 1));

        let none = case.visits().ranks(between(5, 5));
        assert_eq!((none.count_rest(0), none.last(0)), ([0; 2], [None, None]));
    }
}

#[test]
fn known_last_arrangements() {
    let permutations = case("Lexicographic", &identity(20), Argument::Nothing);
    check_range(&permutations, bounds(..), &Vec::from_iter((0..20).rev()));
    let product = case("OneOfEach", &identity(20).repeat(12), Argument::Lists(vec![20; 12]));
    check_range(&product, bounds(..), &[19; 12]);
}

#[test]
fn an_arrangement_that_was_kept_does_not_change() {
    let mut iter = heavy(&identity(20)).arrangements(Lexicographic).iter();
    let first = iter.next().unwrap();
    assert_eq!(values(&iter.last().unwrap()), Vec::from_iter((0..20).rev()));
    assert_eq!(values(&first), identity(20));
}

#[test]
fn count_panics_only_past_a_usize() {
    let all = || heavy(&identity(40)).arrangements(Derangements);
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
    let all = || heavy(&identity(40)).arrangements(Derangements);
    for open in [all(), all().ranks(5..)] {
        assert!(panic_message(|| open.iter().last()).contains("does not fit in a u128"));
        assert!(panic_message(|| open.into_iter().last()).contains("does not fit in a u128"));
    }
    let (closed, last) = (all().ranks(..=u128::MAX), all().get(u128::MAX).ok());
    assert_eq!(closed.iter().last().as_deref(), last.as_ref());
    assert_eq!(closed.into_iter().last(), last);
}
