//! Draws as a sequence: every way to visit them agrees, and their edge cases.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use rand::{SeedableRng, rngs::StdRng};
use std::ops::{Bound::*, ControlFlow};
use std::panic::{AssertUnwindSafe, catch_unwind};

fn try_to_draw(all: &dyn Visits, m: usize, seed: u64, ranks: Ranks) -> Result<Perms, Error> {
    let mut draws = Vec::new();
    all.draws(m, seed, ranks, &mut |p| draws.push(values(p)))?;
    Ok(draws)
}

pub fn drawn(all: &dyn Visits, m: usize, seed: u64) -> Perms {
    try_to_draw(all, m, seed, bounds(..)).unwrap()
}

/// A draw on its own has fresh tables, so this finds anything that one draw leaves for the next.
#[test]
fn a_draw_depends_only_on_the_seed_and_its_number() {
    for case in [not_empty(7, 4), not_empty(70, 3)].concat() {
        let (_case, all) = (case.named_on_failure(), case.visits());
        let Ok(draws) = try_to_draw(&*all, 12, u64::MAX, bounds(..)) else {
            // It draws by rank, and there are too many.
            assert_eq!(case.heavy().count(), Err(Error::Overflow));
            continue;
        };
        assert_eq!(draws.len(), 12);
        for i in [1, 11] {
            let alone = try_to_draw(&*all, usize::MAX, u64::MAX, between(i, i + 1));
            assert_eq!(alone.unwrap(), draws[i..=i]);
        }
        let members = case.heavy();
        let is_member = |p| matches!(members.rank(&heavy(p)), Ok(_) | Err(Error::Overflow));
        assert!(draws[..3].iter().all(|p| is_member(p)));
        assert_eq!(drawn(&*all.ranks(bounds(0..)), 3, u64::MAX), draws[..3]);
    }
}

#[test]
fn no_draws_are_asked_for_or_at_most_one_arrangement_exists() {
    let tiny = of_shapes([(0, 0), (0, 2), (1, 0), (1, 1), (1, 2), (2, 3), (3, 0), (3, 3)]);
    let sizes = of_ranges(&[(0, 0, 3), (0, 1, 3), (3, 3, 1), (1, 1, 2), (2, 3, 5), (2, 0, 9)]);
    for (case, expected) in up_to(600, [tiny, sizes].concat()) {
        let (_case, all) = (case.named_on_failure(), case.visits());
        let draws = drawn(&*all, 5, 1);
        assert_eq!(draws.len(), if expected.is_empty() { 0 } else { 5 });
        assert!(draws.iter().all(|p| expected.contains(p)));
        assert!(drawn(&*all, 0, 1).is_empty());
        assert!(drawn(&*all.ranks(between(0, 0)), 5, 1).is_empty());
    }
}

#[test]
fn the_errors_are_those_of_sample() {
    let pairs = of_values(&identity(70).repeat(2), [40]);
    let endless = ["Words", "Subsets"]
        .into_iter()
        .chain(FULL.then_some("Multisets"))
        .map(|name| case(name, &identity(3), Argument::Sizes((Included(1), Unbounded))));
    let (rng, mut errors) = (&mut StdRng::seed_from_u64(1), 0);
    for case in [not_empty(40, 30), pairs, endless.collect()].concat() {
        for ranks in [bounds(..), bounds(1..), bounds(..1)] {
            let all = case.visits().ranks(ranks);
            let error = try_to_draw(&*all, 0, 1, bounds(..)).err();
            assert_eq!(error, all.sample(0, rng).err(), "{case:?}");
            errors += usize::from(error == Some(Error::Overflow));
        }
    }
    assert!(errors > 20, "{errors}");
}

const M: usize = 50;

/// Checks the iterators, `for_each` and shards against `get`, and returns the draws.
fn check_steps<P>(all: &dyn Steps<Item<P>>) -> Perms {
    let draws = (0..M as u128).map(|rank| values(&all.get(rank).unwrap())).collect_vec();
    assert!(draws.iter().unique().count() > M / 2);
    assert_eq!(all.count(), Ok(M as u128));
    assert!(all.get(M as u128).is_err());
    assert_eq!(all.rank(&all.get(0).unwrap()), Err(Error::NoUniqueRank));
    let is_odd = |p: &[usize]| weighted_sum(p) % 2 == 1;
    for (start, end) in [(0, M), (7, 30), (M - 1, M), (9, 9)] {
        let (part, draws) = (all.ranks(between(start, end)), &draws[start..end]);
        assert_eq!(listed(part.owned()), draws);
        assert_eq!(part.iter().map(|p| values(&p)).collect_vec(), draws);
        // While the earlier ones are held, `iter` cannot reuse its buffer.
        assert_eq!(part.iter().collect_vec().iter().map(|p| values(p)).collect_vec(), draws);
        assert_eq!(part.map(&values).collect_vec(), draws);
        let odd = draws.iter().filter(|p| is_odd(p)).cloned().collect_vec();
        assert_eq!(listed(part.filter(&|p| is_odd(&values(p)))), odd);
        let mut seen = Vec::new();
        _ = part.for_each(&mut |p| {
            seen.push(values(p));
            ControlFlow::Continue(())
        });
        assert_eq!(seen, draws);

        let (mut owned, mut shared, mut mapped) = (part.owned(), part.iter(), part.map(&values));
        let mut right = draws.iter();
        for hop in [0, 3, 0, 1, 11, M] {
            let next = right.nth(hop).cloned();
            assert_eq!(owned.nth(hop).as_deref().map(values), next);
            assert_eq!(shared.nth(hop).map(|p| values(&p)), next);
            assert_eq!(mapped.nth(hop), next);
            assert_eq!(owned.size_hint(), right.size_hint());
            assert!(mapped.clone().eq(right.clone().cloned()));
        }
    }
    for shards in [1, 3, 8] {
        let each = (0..shards).map(|index| listed(all.shard(index, shards).unwrap().owned()));
        assert_eq!(each.concat(), draws);
    }
    draws
}

/// Checks the methods that keep some draws, on one thread and on many.
fn check_visits(all: &(dyn Visits + Sync), draws: &[Vec<usize>]) {
    let number = |p: &[usize]| (weighted_sum(p) + 5) % 13;
    let key = &|p: &[Heavy]| number(&values(p)) as f64;
    let keyed = |p: &Vec<usize>| (number(p) as f64, p.clone());
    let sorted = draws.iter().cloned().sorted_by_key(|p| number(p)).collect_vec();
    let wanted = &draws[M - 3];
    let is_wanted = &|p: &[Heavy]| values(p) == *wanted;

    assert_eq!(all.count_rest(3), [M - 3; 2]);
    assert_eq!(all.last(3), [draws.last().cloned(), draws.last().cloned()]);
    assert_eq!(all.next_then_fold(4), draws);
    assert_eq!(all.find(is_wanted).as_ref(), Some(wanted));
    assert_eq!(all.min_with_key(key), sorted.first().map(keyed));
    assert_eq!(all.max_with_key(key), sorted.last().map(keyed));
    assert_eq!(all.min_set_by_key(key), draws.iter().cloned().min_set_by_key(|p| number(p)));
    for threads in [1, 3, 8] {
        on_threads(threads, || {
            assert_eq!(all.par_fold(), draws);
            assert_eq!(all.par_find(is_wanted).as_ref(), Some(wanted));
            assert_eq!(all.par_min_with_key(key), sorted.first().map(keyed));
            assert_eq!(all.par_k_smallest_by_key(9, key), sorted[..9]);
        });
    }
}

/// The walk of draws is the same for every family. It exchanges items that have a destructor, and
/// copies those that are cheap or may repeat. With several sizes, the length changes too.
#[test]
fn every_way_to_visit_gives_the_same_draws() {
    for (sizes, ranks) in [(0..=3, bounds(..)), (6..=6, bounds(..)), (1..=4, bounds(2..90))] {
        let partial = Partial::of_sizes(sizes.clone());
        let all = heavy(&identity(6)).arrangements(partial).ranks(ranks).draws(M, 9).unwrap();
        let draws = check_steps(&all);
        check_visits(&all, &draws);
        let smallest = all.k_smallest_by_key(9, |p| weighted_sum(&values(p)));
        let sorted = draws.iter().cloned().sorted_by_key(|p| weighted_sum(p));
        assert_eq!(listed(smallest), sorted.take(9).collect_vec());

        let all = cheap(&identity(6)).arrangements(partial).ranks(ranks).draws(M, 9).unwrap();
        assert_eq!(check_steps(&all), draws);
        let least = all.min_by_key(|p| weighted_sum(&values(p)));
        assert_eq!(least.as_deref().map(values), draws.into_iter().min_by_key(|p| weighted_sum(p)));

        let words = heavy(&identity(6)).arrangements(Words::of_sizes(sizes));
        check_steps(&words.ranks(ranks).draws(M, 9).unwrap());
    }
}

#[test]
fn arrays_are_the_same_draws() {
    let all = heavy(&identity(9)).arrangements(Partial::of_sizes(4..=4)).draws(M, 2).unwrap();
    let draws = listed(all.clone());
    let mut arrays = all.clone().arrays::<4>();
    for (hop, rank) in [(0, 0), (0, 1), (5, 7), (0, 8)] {
        assert_eq!(arrays.hop(hop).as_ref(), Some(&draws[rank]));
    }
    assert_eq!(arrays.rest(), ((M - 9, Some(M - 9)), M - 9, draws.last().cloned()));
    let all = heavy(&identity(9)).arrangements(Partial::of_sizes(3..=4)).draws(M, 2).unwrap();
    assert!(panic_message(|| all.arrays::<4>()).contains("not of one size"));
}

#[test]
fn a_shard_is_drawn_from_as_its_range_is() {
    let all = heavy(&identity(4)).arrangements(Partial::of_sizes(..));
    for shard in (0..3).map(|index| all.clone().shard(index, 3).unwrap()) {
        let members = listed(Steps::owned(&shard)).into_iter().sorted();
        assert!(drawn(&shard, 300, 4).into_iter().sorted().dedup().eq(members));
    }
}

#[test]
fn draws_can_be_drawn_from() {
    let first = heavy(&identity(9)).arrangements(Partial::of_sizes(..)).draws(4, 1).unwrap();
    let members = listed(first.clone()).into_iter().sorted();
    assert!(drawn(&first, 60, 1).into_iter().sorted().dedup().eq(members));
}

/// The fuse counts the clones of items and the calls of the closure.
#[test]
fn a_panic_leaks_nothing() {
    for name in ["Partial", "Words", "DistinctSubsets"] {
        let all = case(name, &identity(5), Argument::Size(3)).visits();
        for fuse in 0.. {
            let mut has_panicked = false;
            let info = allocation_counter::measure(|| {
                FUSE.set(Some(fuse));
                let run = AssertUnwindSafe(|| all.draws(4, 1, bounds(..), &mut |_| tick()));
                has_panicked = catch_unwind(run).is_err();
                FUSE.set(None);
            });
            assert_eq!(info.bytes_current, 0);
            if !has_panicked {
                assert!(fuse >= 9);
                break;
            }
        }
    }
}
