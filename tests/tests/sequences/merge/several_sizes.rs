//! The sizes of `of_sizes` share one merge, apart from those that a range cuts.

use super::visiting::{merged, visited};
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use std::cell::Cell;
use std::ops::Bound::*;

/// Each range starts and ends at the first, second or last arrangement of a size.
#[test]
fn ranges_that_start_and_end_near_a_change_of_size() {
    // Totals tie within a size and between sizes, and some prefixes are ruled out.
    let step = |sum, position, item| {
        ((sum + item + position) % 5 != 4).then_some(((sum + item) % 3, (item % 3) as f64 - 1.0))
    };
    for (case, expected) in up_to(130, of_ranges(&[(3, 0, 5)])) {
        let (_case, all, len) = (case.named_on_failure(), case.prunes().unwrap(), expected.len());
        let changes = (1..len).filter(|&rank| expected[rank - 1].len() < expected[rank].len());
        let ends = changes.flat_map(|rank| [rank - 1, rank, rank + 1]).chain([len]);
        for [start, end] in ends.sorted().dedup().array_combinations() {
            let right = visited(&expected[start..end], &step);
            assert_eq!(merged(&*all.ranks(between(start, end)), &step), right, "{start}..{end}");
        }
    }
}

/// Nothing passes in the part of size 2 that is in the range, yet longer arrangements do.
#[test]
fn a_size_that_is_cut_does_not_end_the_merge() {
    let step = |_, position, item| (position > 0 || item == 0).then_some((position, 1.0));
    for (case, expected) in up_to(400, of_ranges(&[(4, 2, 5)])) {
        let start = expected.iter().rposition(|p| p.len() == 2).unwrap();
        let all = case.prunes().unwrap().ranks(bounds(start as u128..));
        assert_eq!(merged(&*all, &step), visited(&expected[start..], &step), "{case:?}");
    }
}

/// A prefix of 16 items fills 64 bits after 15 positions, and is then renumbered. The winner has
/// each length in turn, so it ends before, at and after a renumbering.
#[test]
fn a_long_winner_of_each_size() {
    let sizes = Argument::Sizes((Included(1), Included(33)));
    let all = case("Words", &identity(16), sizes).prunes().unwrap();
    let wanted = |position: usize| [position * 5 % 8, position * 3 % 8 + 8];
    for len in (13..=18).chain(27..=33) {
        // Both wanted items tie, and lead to different states.
        let step = |_, position, item| {
            let gain = if position < len { 1.0 } else { -1.0 };
            wanted(position).contains(&item).then_some((item / 8, gain))
        };
        let loss = |state, position, item| step(state, position, item).map(|(s, gain)| (s, -gain));
        let word = |side: usize| (0..len).map(|position| wanted(position)[side]).collect_vec();
        assert_eq!(all.totals(0, &step)[1], Ok(Some((len as f64, word(1)))));
        assert_eq!(all.totals(0, &loss)[0], Ok(Some((-(len as f64), word(0)))));
    }
}

#[test]
fn a_size_does_not_start_again() {
    let (calls, sizes) = (Cell::new(0), Argument::Sizes((Unbounded, Unbounded)));
    let all = case("Subsets", &identity(40), sizes).prunes().unwrap();
    let counts = all.distribution(0, &|_, _, _| {
        calls.set(calls.get() + 1);
        Some((0, 0.0))
    });
    assert_eq!(counts, Ok([(0, 1 << 40)].into()));
    // Each item is tried about once at each position that it can have.
    assert!(calls.get() <= 40 * 41, "{calls:?}");
}
