//! Walking each order on a slice: `for_each`, its ranges and steps, and `cursor`.

use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::ControlFlow::{Break, Continue};
use std::ops::RangeBounds;

fn visits(algo: Algo, n: usize, ranks: impl RangeBounds<u128>) -> Vec<Visit> {
    let (mut items, mut seen) = (identity(n), Vec::new());
    algo.for_each_step(ranks, &mut items, |p, step| record(&mut seen, p, step));
    assert_eq!(items, identity(n), "{algo} should put the items back");
    seen
}

fn by_cursor(algo: Algo, items: &mut [usize], most: usize) -> Perms {
    let mut cursor = algo.cursor(items);
    std::iter::from_fn(|| cursor.next().map(<[usize]>::to_vec)).take(most).collect()
}

#[test]
fn sequences_match_the_vectors() {
    let vectors = include_str!("../../../vectors/orders.txt");
    for algo in algos() {
        let name = if algo == Algo::Dershowitz { Algo::JohnsonTrotter } else { algo };
        let line = |kind| {
            vectors.lines().find_map(|line| line.strip_prefix(&format!("{name} {kind}: "))).unwrap()
        };
        assert_eq!(sequence(algo, 4), parse(line("n=4"), '0'), "{algo}");

        let fnv = |hash: u64, item: usize| (hash ^ item as u64).wrapping_mul(0x100_0000_01b3);
        let hashes = [5, 6, 7]
            .map(|n| sequence(algo, n).concat().into_iter().fold(0xcbf2_9ce4_8422_2325, fnv));
        assert_eq!(hashes.map(|hash| format!("{hash:016x}")).join(" "), line("fnv"), "{algo}");
    }
}

#[test]
fn every_permutation_comes_once_as_in_the_reference() {
    for (algo, n) in algos().cartesian_product(0..=if FULL { 8 } else { 7 }) {
        let expected = reference(algo, n);
        assert_eq!(expected.iter().unique().count() as u128, factorial(n));
        assert!(visits(algo, n, ..) == with_steps(&expected, 0), "{algo}, n = {n}");

        let mut items = identity(n);
        assert!(by_cursor(algo, &mut items, usize::MAX) == expected, "{algo}, n = {n}");
        assert_eq!(items, identity(n));
        assert_eq!(algo.count(&items), Ok(factorial(n)));
    }
}

#[test]
fn heap_is_permutohedrons_sequence() {
    for n in 0..=8 {
        let mut theirs = Vec::new();
        permutohedron::heap_recursive(&mut identity(n), |p| theirs.push(p.to_vec()));
        assert!(sequence(Algo::Heap, n) == theirs);
    }
}

#[test]
fn every_range_of_five_items() {
    for algo in algos() {
        let mut all = with_steps(&reference(algo, 5), 0);
        for start in 0..=120 {
            if let Some(first) = all.get_mut(start) {
                first.2 = None;
            }
            for end in (start..=120).step_by(if FULL { 1 } else { 5 }) {
                assert_eq!(visits(algo, 5, start as u128..end as u128), all[start..end], "{algo}");
            }
        }
    }
}

#[test]
fn every_kind_of_bound() {
    let ranks = |bounds| visits(Algo::Heap, 3, bounds).iter().map(|visit| visit.1).collect_vec();
    assert_eq!(ranks((Unbounded, Included(1))), [0, 1]);
    assert_eq!(ranks((Excluded(3), Unbounded)), [4, 5]);
    assert_eq!(ranks((Included(5), Included(5))), [5]);
    assert_eq!(ranks((Included(6), Unbounded)), []);
    assert_eq!(ranks((Excluded(5), Included(5))), []);
}

#[test]
fn a_bad_range_panics_and_names_both_numbers() {
    let message = |bounds| panic_message(|| visits(Algo::Ives, 4, bounds));
    assert_eq!(
        message((Unbounded, Excluded(25))),
        "range end 25 is past the end: there are 24 permutations"
    );
    assert_eq!(
        message((Unbounded, Included(24))),
        "range end 24 is past the end: there are 24 permutations"
    );
    assert_eq!(
        message((Included(30), Unbounded)),
        "range start 30 is past the end: there are 24 permutations"
    );
    assert_eq!(message((Included(7), Excluded(3))), "range starts at rank 7 but ends at 3");
    assert!(message((Unbounded, Included(u128::MAX))).contains(&u128::MAX.to_string()));
}

/// Steps and ranks are computed differently, so each checks the other. This compares them where a
/// high digit of the order's counter changes, which no walk from the start would reach.
#[test]
fn steps_agree_with_ranks_at_every_carry() {
    let lengths = if FULL { vec![9, 10, 13, 17, 20, 34, 35, 100] } else { vec![9, 13, 20, 35] };
    for (algo, n) in algos().cartesian_product(lengths) {
        let blocks = (2..n.min(35)).map(factorial);
        let sweeps = (2..=n as u128).rev().scan(1u128, |period, radix| {
            *period = period.checked_mul(radix)?;
            Some(*period)
        });
        let last = algo.count(&identity(n)).map_or(u128::MAX, |count| count - 1);
        let carries = blocks
            .chain(sweeps)
            .cartesian_product([1, 2, 3, 7])
            .filter_map(|(period, c)| period.checked_mul(c));
        for carry in carries.filter(|&carry| carry < last) {
            // Start on a block or a sweep, so that the carry comes after unrolled code.
            let first = carry.saturating_sub(n.max(24) as u128);
            let seen = visits(algo, n, first..=carry + 1);
            let expected = with_steps(
                &[carry - 1, carry, carry + 1].map(|rank| unranked(algo, n, rank)),
                carry - 1,
            );
            assert_eq!(seen[seen.len() - 2..], expected[1..], "{algo}, n = {n}");
            assert_eq!(visits(algo, n, carry - 1..=carry + 1), expected, "{algo}, n = {n}");
        }
    }
}

#[test]
fn a_hundred_items() {
    for algo in algos() {
        let seen = visits(algo, 100, ..300);
        let expected = (0..300).map(|rank| unranked(algo, 100, rank)).collect_vec();
        assert_eq!(seen, with_steps(&expected, 0), "{algo}");
        assert_eq!(by_cursor(algo, &mut identity(100), 300), expected);
        assert_eq!(expected.iter().unique().count(), 300);

        let end = visits(algo, 100, u128::MAX - 250..);
        assert_eq!(end.len(), 251);
        assert_eq!(algo.rank(&end[250].0), Ok(u128::MAX));
        assert_eq!(algo.count(&identity(100)), Err(Error::Overflow));
    }
}

#[test]
fn strings_and_zero_sized_items() {
    for algo in algos() {
        let mut items = ["0", "1", "2", "3", "4"].map(String::from);
        let mut words = Vec::new();
        algo.for_each(&mut items, |p| words.push(p.concat()));
        assert_eq!(parse(&words.join(" "), '0'), reference(algo, 5));
        assert_eq!(items.concat(), "01234");

        let mut count = 0;
        algo.for_each(&mut [(); 6], |p| count += p.len());
        assert_eq!(count, 6 * 720);
    }
}

#[test]
fn stopping_leaves_the_permutation_it_stopped_at() {
    for algo in algos() {
        for (rank, target) in reference(algo, 5).iter().enumerate() {
            let (mut items, mut count) = (identity(5), 0);
            let flow = algo.for_each(&mut items, |p| {
                count += 1;
                if p == target { Break("found") } else { Continue(()) }
            });
            assert_eq!((flow, count, &items), (Break("found"), rank + 1, target));
        }
    }
    assert_eq!(Heap.for_each(&mut [1, 2], |p| if p[0] == 2 { Err(p[1]) } else { Ok(()) }), Err(1));
    assert_eq!(Heap.for_each(&mut [1, 2], |_| Ok::<(), ()>(())), Ok(()));
    assert_eq!(Heap.for_each_in(0..0, &mut [1, 2], |_| Break(())), Continue(()));
}

/// In a release build these lengths take loops of their own.
#[test]
fn each_length_of_slice() {
    for n in 8..=14 {
        let (mut items, mut seen) = (identity(n), Vec::new());
        Heap.for_each_step(1000..1100, &mut items, |p, step| record(&mut seen, p, step));
        assert_eq!(seen, visits(Algo::Heap, n, 1000..1100));
        assert_eq!(items, identity(n));
    }
}

#[test]
fn a_finished_cursor_stays_finished() {
    let mut items = [1, 2];
    let mut cursor = Dershowitz.cursor(&mut items);
    assert_eq!([(); 5].map(|()| cursor.next().map(|p| p[0])), [Some(1), Some(2), None, None, None]);
    assert_eq!(items, [1, 2]);
}
