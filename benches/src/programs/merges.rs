//! Merged prefixes, against the dynamic programs that one would write by hand.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::world::{indices, world};
use permgen::*;

section!("merges");

fn shortest_path(n: usize) -> u64 {
    let table = &world().table;
    let leg = |&from: &Option<usize>, _, &to: &usize| {
        Some((Some(to), from.map_or(0, |from| table[from][to])))
    };
    let best = indices(n).arrangements(Lexicographic).min_total(None, leg);
    best.unwrap().unwrap().0.into()
}

/// `best[set * n + last]` is the shortest path through a set that ends at one of its cities.
fn held_karp(n: usize) -> u64 {
    let (table, mut best) = (&world().table, vec![u32::MAX; n << n]);
    (0..n).for_each(|city| best[(n << city) + city] = 0);
    for set in 1..1usize << n {
        for last in (0..n).filter(|last| set >> last & 1 == 1) {
            let length = best[set * n + last];
            for next in (0..n).filter(|next| set >> next & 1 == 0) {
                let entry = &mut best[(set | 1 << next) * n + next];
                *entry = (*entry).min(length + table[last][next]);
            }
        }
    }
    best[(n << n) - n..].iter().copied().min().unwrap().into()
}

counted! {
    name: shortest_path_of_16,
    results: 1,
    target: 0.25,
    setup: { let n = size(12, 16); },
    ours: shortest_path(n),
    "Held and Karp by hand": held_karp(n),
}

#[apply(listed)]
fn longer_path() -> Race {
    Race::new("shortest path of 20", 1)
        .ours("min_total", || shortest_path(size(20, 20)), 0.25)
        .rival("Held and Karp by hand", || held_karp(size(20, 20)))
}

counted! {
    name: sums_of_half_the_ranks,
    results: 1,
    setup: { let n = size(40, 100); let (k, middle) = (n / 2, n * (n + 1) / 4); },
    ours: {
        let sums = (1..=n).arrangements(Subsets(k)).distribution(0, |&sum, _, &x| Some(sum + x));
        sums.unwrap()[&middle]
    },
    "a table by size and sum": {
        let mut counts = vec![vec![0u128; k * n + 1]; k + 1];
        counts[0][0] = 1;
        for x in 1..=n {
            for len in (1..=k.min(x)).rev() {
                for sum in x..=len * x {
                    counts[len][sum] += counts[len - 1][sum - x];
                }
            }
        }
        counts[k][middle]
    },
}

counted! {
    name: sums_of_sign_flips,
    results: 1,
    setup: { let n = size(40, 100); },
    ours: {
        let step = |&sum: &i32, position: usize, &sign: &i32| Some(sum + sign * (position as i32 + 1));
        [-1, 1].arrangements(Words(n)).distribution(0, step).unwrap()[&0]
    },
    "a table by sum": {
        let mut counts = vec![0u128; n * (n + 1) / 2 + 1];
        counts[0] = 1;
        for x in 1..=n {
            (x..=x * (x + 1) / 2).rev().for_each(|sum| counts[sum] += counts[sum - x]);
        }
        counts[n * (n + 1) / 4]
    },
}

counted! {
    name: orders_that_stay_near_home,
    results: 1,
    setup: { let all = indices(size(12, 20)).arrangements(Lexicographic); },
    ours: all.distribution((), |(), position, item| (item.abs_diff(position) <= 2).then_some(())).unwrap()[&()],
    "our search": {
        let (n, mut count) = (size(12, 20), 0u64);
        all.search((), |p, ()| {
            let last = p.len() - 1;
            // An item that has fallen behind could never be placed.
            let passes = p[last].abs_diff(last) <= 2 && (last < 2 || p[last.saturating_sub(4)..].contains(&(last - 2)));
            count += u64::from(passes && p.len() == n);
            passes.then_some(())
        });
        count
    },
}

/// Each job's length, due date and weight.
fn jobs(n: usize) -> Vec<[u32; 3]> {
    let table = &world().table;
    (0..n).map(|i| [1 + table[0][i], 3 * table[1][i], 1 + table[2][i] % 10]).collect()
}

counted! {
    name: lateness_of_20_jobs,
    results: 1,
    target: 0.15,
    setup: { let jobs = jobs(size(14, 20)); let n = jobs.len(); },
    ours: {
        let step = |&time: &u32, _, &[length, due, weight]: &[u32; 3]| {
            Some((time + length, weight * (time + length).saturating_sub(due)))
        };
        jobs.arrangements(Lexicographic).min_total(0, step).unwrap().unwrap().0
    },
    "a table by set": {
        let (mut best, mut ends) = (vec![0u32; 1 << n], vec![0u32; 1 << n]);
        for set in 1..1usize << n {
            ends[set] = ends[set & (set - 1)] + jobs[set.trailing_zeros() as usize][0];
            let (mut lasts, mut least) = (set, u32::MAX);
            while lasts != 0 {
                let last = lasts.trailing_zeros() as usize;
                let lateness = jobs[last][2] * ends[set].saturating_sub(jobs[last][1]);
                least = least.min(best[set ^ (1 << last)] + lateness);
                lasts &= lasts - 1;
            }
            best[set] = least;
        }
        best[(1 << n) - 1]
    },
}

counted! {
    name: sums_of_every_size,
    results: 1,
    target: 0.05,
    setup: { let n = size(40, 100); let middle = n * (n + 1) / 4; },
    ours: {
        let sums = (1..=n).arrangements(Subsets::of_sizes(..)).distribution(0, |&sum, _, &x| Some(sum + x));
        sums.unwrap()[&middle]
    },
    "our Words": {
        let sums = [0, 1].arrangements(Words(n)).distribution(0, |&sum, i, &x| Some(sum + x * (i + 1)));
        sums.unwrap()[&middle]
    },
}

/// The merge should take twice as long on twice the values, which makes this ratio 0.5. Comparing
/// the items is quadratic, and is done once, outside the timing.
#[apply(listed)]
fn many_values() -> Race {
    fn last_digits<const VALUES: usize>() -> u64 {
        thread_local!(static TRIPLES: [Arrangements<usize, DistinctSubsets>; 2] = {
            [4000, 8000].map(|values| (0..2 * values).map(|i| i / 2).arrangements(DistinctSubsets(3)))
        });
        TRIPLES.with(|both| {
            let triples = &both[VALUES / 8000];
            let digits = triples.distribution(0, |&sum, _, &x| Some((sum + x) % 10)).unwrap();
            u64::from(Ok(digits.values().sum()) == triples.count())
        })
    }
    Race::new("triples of 8,000 values, each twice", 1)
        .ours("distribution", last_digits::<8000>, 0.45)
        .rival("half as many values", last_digits::<4000>)
}
