//! Pruned search and the families.

use super::factorial;
use crate::bodies::*;
use crate::drivers::unrolled;
use crate::{Race, Run};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

pub fn races() -> Vec<Race> {
    vec![
        queens("11 queens", ("permutator's x_permutation", queens_by_permutator), 3.0),
        queens(
            "11 queens, by hand",
            ("a recursive solver", || queens_by_hand(&mut items(), 0, 0, 0)),
            1.0,
        ),
        queens(
            "11 queens, no state",
            ("x_permutation, scanning the prefix", queens_by_scanning),
            3.0,
        ),
        running_cost(),
        five_of_twelve(),
        distinct(
            "3 + 3 + 3 + 3 items",
            369_600,
            || multiset(&[3, 3, 3, 3]),
            || multiset_by_superslice(&[3, 3, 3, 3]),
        ),
        distinct(
            "2 + 2 + 6 single items",
            907_200,
            || multiset(&[2, 2, 1, 1, 1, 1, 1, 1]),
            || multiset_by_superslice(&[2, 2, 1, 1, 1, 1, 1, 1]),
        ),
        distinct(
            "11 + 11 items",
            705_432,
            || multiset(&[11, 11]),
            || multiset_by_superslice(&[11, 11]),
        ),
        distinct("59 + 2 items", 1830, || multiset(&[59, 2]), || multiset_by_superslice(&[59, 2])),
        distinct("2 + 59 items", 1830, || multiset(&[2, 59]), || multiset_by_superslice(&[2, 59])),
        derangements::<Assignment>(),
        derangements::<BlackBox>(),
        against_the_derangements_crate(),
    ]
}

const QUEENS: usize = 11;

fn queens(name: &str, rival: (&'static str, Run), target: f64) -> Race {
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
    Race {
        name: name.into(),
        results: 2680,
        ours: vec![("search!", by_macro, Some(target)), ("search", by_function, Some(1.0))],
        rivals: vec![rival],
    }
}

/// It has no state to carry, so the state of each depth is kept beside it.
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

/// The test that its interface invites.
pub fn queens_by_scanning() -> u64 {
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

fn running_cost() -> Race {
    const N: usize = 10;
    let unpruned = || {
        let (data, mut least) = (data::<N>(), u32::MAX);
        search!(N = N, state = 0, |prefix, &cost| {
            let cost = cost + data.a[prefix.len() - 1][prefix[prefix.len() - 1]];
            if prefix.len() == N {
                least = cost.min(least);
            }
            Some(cost)
        });
        least.into()
    };
    Race {
        name: "assignment, unpruned".into(),
        results: factorial(N),
        ours: vec![("search!", unpruned, Some(1.0))],
        rivals: vec![("permutations!", unrolled!(Assignment, usize, N))],
    }
}

fn five_of_twelve() -> Race {
    #[inline(always)]
    fn visit(data: &Data<12>, least: &mut u32, p: &[usize; 5]) {
        *least = tour(data, p).min(*least);
    }
    let ours = || {
        let (data, mut least) = (data(), u32::MAX);
        permutations!(N = 12, K = 5, |p| visit(data, &mut least, p));
        least.into()
    };
    let itertools = || {
        let (data, mut least) = (data(), u32::MAX);
        (0..12).permutations(5).for_each(|p| visit(data, &mut least, p[..].try_into().unwrap()));
        least.into()
    };
    Race {
        name: "tour, 5 of 12".into(),
        results: 95_040,
        ours: vec![("K = 5", ours, Some(10.0))],
        rivals: vec![("itertools", itertools)],
    }
}

fn distinct(name: &str, results: u64, ours: Run, superslice: Run) -> Race {
    Race {
        name: name.into(),
        results,
        ours: vec![("Distinct", ours, Some(1.0))],
        rivals: vec![("superslice", superslice)],
    }
}

fn copies(counts: &[usize]) -> Vec<usize> {
    black_box(counts).iter().enumerate().flat_map(|(item, &count)| vec![item; count]).collect()
}

fn multiset(counts: &[usize]) -> u64 {
    let mut sum = 0;
    Distinct.for_each(&mut copies(counts), |p| sum += u64::from(not_inlined(p)));
    sum
}

fn multiset_by_superslice(counts: &[usize]) -> u64 {
    let (mut items, mut sum) = (copies(counts), 0);
    loop {
        sum += u64::from(not_inlined(&items));
        if !superslice::Ext::next_permutation(&mut items[..]) {
            return sum;
        }
    }
}

const DERANGEMENTS: u64 = 1_334_961;

fn deranged<B: Body>() -> u64 {
    let (data, mut answer) = (data::<10>(), u32::MAX);
    Derangements.for_each(&mut items::<usize, 10>(), |p| {
        B::visit(data, &mut answer, p.try_into().unwrap())
    });
    answer.into()
}

fn derangements<B: Body>() -> Race {
    let filtered = || {
        let (data, mut answer) = (data::<10>(), u32::MAX);
        permutations!(N = 10, |p| if is_deranged(p) {
            B::visit(data, &mut answer, p);
        });
        answer.into()
    };
    Race {
        name: format!("{}, derangements of 10", B::NAME),
        results: DERANGEMENTS,
        ours: vec![("Derangements", deranged::<B>, Some(1.0))],
        rivals: vec![("permutations!, filtered", filtered)],
    }
}

fn against_the_derangements_crate() -> Race {
    fn run(all: impl IntoIterator<Item = Vec<usize>>) -> u64 {
        let (data, mut answer) = (data::<10>(), u32::MAX);
        all.into_iter().for_each(|p| Tour::visit(data, &mut answer, p[..].try_into().unwrap()));
        answer.into()
    }
    Race {
        name: "tour, derangements of 10".into(),
        results: DERANGEMENTS,
        ours: vec![("Derangements", deranged::<Tour>, Some(1.0))],
        rivals: vec![
            ("derangements", || run(derangements::derangements(0..10usize, 10))),
            ("derangements_range_fast", || run(derangements::derangements_range_fast(10))),
        ],
    }
}
