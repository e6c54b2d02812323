//! The recipes of docs/cookbook.md, each against a plain recursion.

#![expect(dead_code, reason = "the recipes that only count have no row")]

include!(concat!(env!("OUT_DIR"), "/cookbook.rs"));

use crate::list::{apply, listed, section};
use crate::race::Race;
use std::hint::black_box;

section!("cookbook");

/// Both sides pass every result to `$visit`, which counts it and may read all of it.
macro_rules! race {
    ($name:literal, $results:literal, |$visit:ident| $ours:expr, $theirs:expr) => {
        Race::new($name, $results)
            .ours("recipe", race!(@run $results, $visit, $ours), None)
            .rival("recursion", race!(@run $results, $visit, $theirs))
    };
    (@run $results:literal, $visit:ident, $run:expr) => {
        || {
            let mut count: u64 = 0;
            let $visit = &mut |result: &[_]| {
                black_box(result);
                count += 1;
            };
            $run;
            assert_eq!(count, $results);
            count
        }
    };
}

#[apply(listed)]
fn listings() -> [Race; 9] {
    [
        race!(
            "compositions of 40 in 6",
            575_757,
            |visit| compositions(black_box(40), black_box(6), 1, visit),
            compose(&mut zeros(6), 0, black_box(40), visit)
        ),
        race!(
            "partitions of 100 in 10",
            2_977_866,
            |visit| integer_partitions(black_box(100), black_box(10), visit),
            partition(&mut zeros(10), 0, 1, black_box(100), visit)
        ),
        race!(
            "splits of 40 in 6",
            575_757,
            |visit| contiguous_splits(&zeros(40), black_box(6), visit),
            split(&mut vec![&[][..]; black_box(6)], 0, &zeros(40), visit)
        ),
        race!(
            "set partitions of 12 in 5",
            1_379_400,
            |visit| set_partitions(black_box(12), black_box(5), visit),
            group(&mut zeros(12), 0, 0, black_box(5), visit)
        ),
        race!(
            "teams of 4, 5 and 6",
            630_630,
            |visit| teams(black_box(&[4, 5, 6]), visit),
            deal(&mut zeros(15), 0, black_box(&mut [4, 5, 6]), visit)
        ),
        race!(
            "unnamed teams of 4, 4 and 7",
            225_225,
            |visit| unnamed_teams(black_box(&[4, 4, 7]), visit),
            deal_unnamed(&mut zeros(15), 0, black_box(&mut [4, 4, 7]), &[4, 4, 7], visit)
        ),
        race!(
            "interleavings of 3 threads of 5",
            756_756,
            |visit| interleavings(&vec![zeros(5); black_box(3)], visit),
            interleave(&mut zeros(15), 0, &mut vec![&zeros(5)[..]; black_box(3)], visit)
        ),
        race!(
            "topological orders of a 4 by 4 grid",
            24_024,
            |visit| topological_orders(&grid(4), visit),
            sort(&mut zeros(16), 0, &mut vec![false; black_box(16)], &grid(4), visit)
        ),
        Race::new("all optima of 12 jobs", 1).ours("recipe", optima, None).rival(
            "recursion",
            || {
                let mut found = (u64::MAX, 0);
                assign(&mut Vec::from_iter(0..12), 0, 0, &table(12), &mut found);
                found.0 * 1000 + found.1
            },
        ),
    ]
}

#[apply(listed)]
fn long_run() -> Race {
    let recipe = || {
        let checkpoint = std::env::temp_dir().join(format!("permgen-{}", std::process::id()));
        let (least, _) = resumable_tour(&table(17), 10, &checkpoint, |_| {}).unwrap();
        fs::remove_file(checkpoint).unwrap();
        least
    };
    Race::new("tour of 17 with 10 checkpoints", 1).ours("recipe", recipe, None).rival(
        "recursion",
        || {
            let mut least = u64::MAX;
            travel(&mut Vec::from_iter(0..17), 1, 0, &table(17), &mut least);
            least
        },
    )
}

fn zeros(n: usize) -> Vec<usize> {
    vec![0; black_box(n)]
}

/// Each cell needs the one to its left and the one above.
fn grid(side: usize) -> Vec<Vec<usize>> {
    let needs = |i: usize| [(i % side).checked_sub(1).map(|_| i - 1), i.checked_sub(side)];
    (0..side * side).map(|i| needs(i).into_iter().flatten().collect()).collect()
}

/// Scattered costs from 1 to 100.
fn table(n: usize) -> Vec<Vec<u32>> {
    let mut state: u32 = 1;
    let mut cost = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) % 100 + 1
    };
    (0..n).map(|_| (0..n).map(|_| cost()).collect()).collect()
}

fn optima() -> u64 {
    let (pay, mut ties) = (table(12), 0);
    let least = all_optima(pay.len(), |p| pay[p.len() - 1][p[p.len() - 1]], |_| ties += 1);
    least * 1000 + ties
}

// In each recursion, `p[..at]` has been chosen.

fn compose(p: &mut [usize], at: usize, left: usize, visit: &mut impl FnMut(&[usize])) {
    if at + 1 == p.len() {
        p[at] = left;
        return visit(p);
    }
    for part in 1..left + at + 2 - p.len() {
        p[at] = part;
        compose(p, at + 1, left - part, visit);
    }
}

fn partition(
    p: &mut [usize],
    at: usize,
    least: usize,
    left: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if at + 1 == p.len() {
        p[at] = left;
        return visit(p);
    }
    for part in least..left / (p.len() - at) + 1 {
        p[at] = part;
        partition(p, at + 1, part, left - part, visit);
    }
}

fn split<'a>(
    p: &mut [&'a [usize]],
    at: usize,
    rest: &'a [usize],
    visit: &mut impl FnMut(&[&'a [usize]]),
) {
    if at + 1 == p.len() {
        p[at] = rest;
        return visit(p);
    }
    for cut in 1..rest.len() + at + 2 - p.len() {
        p[at] = &rest[..cut];
        split(p, at + 1, &rest[cut..], visit);
    }
}

fn group(p: &mut [usize], at: usize, opened: usize, k: usize, visit: &mut impl FnMut(&[usize])) {
    if at == p.len() {
        return visit(p);
    }
    let first = if k - opened == p.len() - at { opened } else { 0 };
    for label in first..k.min(opened + 1) {
        p[at] = label;
        group(p, at + 1, opened.max(label + 1), k, visit);
    }
}

fn deal(p: &mut [usize], at: usize, room: &mut [usize], visit: &mut impl FnMut(&[usize])) {
    if at == p.len() {
        return visit(p);
    }
    for team in 0..room.len() {
        if room[team] > 0 {
            p[at] = team;
            room[team] -= 1;
            deal(p, at + 1, room, visit);
            room[team] += 1;
        }
    }
}

/// `sizes` is sorted.
fn deal_unnamed(
    p: &mut [usize],
    at: usize,
    room: &mut [usize],
    sizes: &[usize],
    visit: &mut impl FnMut(&[usize]),
) {
    if at == p.len() {
        return visit(p);
    }
    for team in 0..room.len() {
        let must_wait = team > 0 && sizes[team - 1] == sizes[team] && room[team - 1] == sizes[team];
        if room[team] > 0 && !must_wait {
            p[at] = team;
            room[team] -= 1;
            deal_unnamed(p, at + 1, room, sizes, visit);
            room[team] += 1;
        }
    }
}

fn interleave(
    p: &mut [usize],
    at: usize,
    threads: &mut [&[usize]],
    visit: &mut impl FnMut(&[usize]),
) {
    if at == p.len() {
        return visit(p);
    }
    for thread in 0..threads.len() {
        if let events @ [event, rest @ ..] = threads[thread] {
            (p[at], threads[thread]) = (*event, rest);
            interleave(p, at + 1, threads, visit);
            threads[thread] = events;
        }
    }
}

fn sort(
    p: &mut [usize],
    at: usize,
    is_done: &mut [bool],
    needs: &[Vec<usize>],
    visit: &mut impl FnMut(&[usize]),
) {
    if at == p.len() {
        return visit(p);
    }
    for task in 0..p.len() {
        if !is_done[task] && needs[task].iter().all(|&need| is_done[need]) {
            (p[at], is_done[task]) = (task, true);
            sort(p, at + 1, is_done, needs, visit);
            is_done[task] = false;
        }
    }
}

/// `found` is the least cost so far, and how many assignments have it.
fn assign(p: &mut [usize], at: usize, so_far: u64, pay: &[Vec<u32>], found: &mut (u64, u64)) {
    if at == p.len() {
        *found = (so_far, if so_far == found.0 { found.1 + 1 } else { 1 });
    }
    for i in at..p.len() {
        let total = so_far + u64::from(pay[at][p[i]]);
        if total <= found.0 {
            p.swap(at, i);
            assign(p, at + 1, total, pay, found);
            p.swap(at, i);
        }
    }
}

fn travel(p: &mut [usize], at: usize, so_far: u64, miles: &[Vec<u32>], least: &mut u64) {
    let legs = &miles[p[at - 1]];
    if at == p.len() {
        *least = u64::min(*least, so_far + u64::from(legs[0]));
    }
    for i in at..p.len() {
        let total = so_far + u64::from(legs[p[i]]);
        if total < *least {
            p.swap(at, i);
            travel(p, at + 1, total, miles, least);
            p.swap(at, i);
        }
    }
}
