//! A pruned search, on the problem of n queens.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::inlined::{items, place_queen};
use crate::shared::world::indices;
use permgen::*;
use std::hint::black_box;

section!("queens");

const QUEENS: usize = 11;

#[apply(listed)]
fn with_a_state() -> Vec<Race> {
    vec![
        by_search("11 queens", 3.0).rival("permutator's x_permutation", queens_by_permutator),
        by_search("11 queens, by hand", 1.0)
            .rival("a recursive solver", || queens_by_hand(&mut items(), 0, 0, 0)),
        by_search("11 queens, no state", 3.0)
            .rival("x_permutation, scanning the prefix", queens_by_scanning),
    ]
}

/// A race of the macro, which has this target, and of the function. It has no rival yet.
fn by_search(name: &str, target: f64) -> Race {
    let by_macro = || {
        let mut count = 0;
        search!(N = QUEENS, state = (0, 0), |prefix, &state| {
            place_queen(prefix[prefix.len() - 1], state)
                .inspect(|_| count += u64::from(prefix.len() == QUEENS))
        });
        count
    };
    let by_function = || {
        let mut count = 0;
        search(black_box(&mut items::<usize, QUEENS>()[..]), (0, 0), |prefix, &state| {
            place_queen(prefix[prefix.len() - 1], state)
                .inspect(|_| count += u64::from(prefix.len() == QUEENS))
        });
        count
    };
    Race::new(name, 2680).ours("search!", by_macro, target).ours("search", by_function, 1.0)
}

#[apply(listed)]
fn by_prune() -> Race {
    let ours = || {
        let is_safe = |prefix: &[usize]| {
            let (last, earlier) = prefix.split_last().unwrap();
            earlier.iter().rev().zip(1..).all(|(column, rows)| column.abs_diff(*last) != rows)
        };
        indices(11).arrangements(Lexicographic).prune(is_safe).count() as u64
    };
    Race::new("11 queens, by prune", 2680)
        .ours("prune", ours, 1.0)
        .rival("permutator's x_permutation", queens_by_scanning)
}

counted! {
    name: queens_by_search,
    results: 2680,
    setup: { let (n, mut count) = (size(10, 11), 0); },
    ours: {
        (0..n).arrangements(Lexicographic).search((0, 0), |prefix, &state| {
            place_queen(prefix[prefix.len() - 1], state).inspect(|_| count += u64::from(prefix.len() == n))
        });
        count
    },
    "a plain recursion": queens(&mut indices(n), 0, (0, 0)),
}

counted! {
    name: queens_by_macro,
    results: 352,
    setup: {},
    ours: {
        let mut count = 0;
        search!(N = 9, state = (0, 0), |prefix, &state| {
            place_queen(prefix[prefix.len() - 1], state).inspect(|_| count += u64::from(prefix.len() == 9))
        });
        count
    },
    "a plain recursion": queens(&mut indices(9), 0, (0, 0)),
}

/// permutator has no state to carry, so the state of each depth is kept beside it.
fn queens_by_permutator() -> u64 {
    let (mut states, mut count) = ([(0, 0); QUEENS + 1], 0);
    let test = |prefix: &[&usize]| {
        let depth = prefix.len();
        place_queen(*prefix[depth - 1], states[depth - 1])
            .map(|state| states[depth] = state)
            .is_some()
    };
    permutator::x_permutation(&items::<usize, QUEENS>(), test, |_| count += 1);
    count
}

/// The test that permutator's interface invites.
fn queens_by_scanning() -> u64 {
    let mut count = 0;
    let test = |prefix: &[&usize]| {
        let (last, earlier) = prefix.split_last().unwrap();
        earlier.iter().rev().zip(1..).all(|(column, rows)| column.abs_diff(**last) != rows)
    };
    permutator::x_permutation(&items::<usize, QUEENS>(), test, |_| count += 1);
    count
}

/// Tries the same columns, but moves one only when it is safe.
fn queens_by_hand(columns: &mut [usize; QUEENS], row: usize, left: u32, right: u32) -> u64 {
    let mut count = u64::from(row == QUEENS);
    for next in row..QUEENS {
        if let Some((left, right)) = place_queen(columns[next], (left, right)) {
            columns.swap(row, next);
            count += queens_by_hand(columns, row + 1, left, right);
            columns.swap(row, next);
        }
    }
    count
}

/// Counts the ways to place queens in the rows from `row` on.
fn queens(columns: &mut [usize], row: usize, state: (u32, u32)) -> u64 {
    let mut count = u64::from(row == columns.len());
    for next in row..columns.len() {
        if let Some(state) = place_queen(columns[next], state) {
            columns.swap(row, next);
            count += queens(columns, row + 1, state);
            columns.swap(row, next);
        }
    }
    count
}
