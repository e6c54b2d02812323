//! The contract of `Rule`, for every order. It runs in a moment, so it suits a new order or a
//! mutation test. The sequences themselves are checked against the papers in `tests/`.

use permgen_orders::*;
use std::collections::HashSet;

fn at(algo: Algo, n: usize, rank: u128) -> Vec<usize> {
    let mut items: Vec<usize> = (0..n).collect();
    algo.unrank(n, rank, Direction::Forward, |i, j| items.swap(i, j));
    items
}

/// Walks `steps` steps from `first`, and holds each permutation against `unrank` and `rank`.
fn walk(algo: Algo, n: usize, first: u128, steps: u128) -> HashSet<Vec<usize>> {
    let (mut items, mut counter) = (at(algo, n, first), algo.start(n, first));
    let visit = |rank| {
        if rank != first {
            algo.step(n, &mut counter, 0, |i, j| {
                assert_ne!(i, j, "{algo}: parity is counted from the exchanges");
                items.swap(i, j);
            });
        }
        assert_eq!(items, at(algo, n, rank), "{algo}, rank {rank}");
        assert_eq!(algo.rank(&items), Some(rank), "{algo}");
        let mut home = items.clone();
        algo.unrank(n, rank, Direction::Back, |i, j| home.swap(i, j));
        assert!(home.is_sorted(), "{algo}, rank {rank}");
        items.clone()
    };
    (first..=first + steps).map(visit).collect()
}

#[test]
fn steps_and_ranks_agree_and_miss_nothing() {
    for &algo in Algo::ALL {
        for (n, count) in (0..).zip([1, 1, 2, 6, 24, 120, 720]) {
            assert_eq!(factorial(n), Some(count));
            assert_eq!(walk(algo, n, 0, count - 1).len() as u128, count, "{algo}");
        }
        for (n, first) in [
            (8, 40_300),
            (34, factorial(33).unwrap() - 2),
            (35, u128::MAX - 4),
            (40, u128::MAX - 4),
        ] {
            walk(algo, n, first, 4);
        }
    }
}

#[test]
fn a_step_after_a_block_or_sweep_lands_on_the_next() {
    let n = 6;
    for &algo in Algo::ALL {
        let (digits, size) = if algo.shape() == Shape::Sweep { (1, 6) } else { (2, 6) };
        let mut counter = algo.start(n, 0);
        for rank in (size..720).step_by(size as usize) {
            let (start, mut items) = (at(algo, n, rank - size), at(algo, n, rank - 1));
            let site = algo.site(n, &counter);
            if algo.shape() == Shape::Sweep {
                let returning =
                    matches!(algo, Algo::JohnsonTrotter | Algo::Dershowitz) && start[0] == n - 1;
                assert_eq!(site.returning, returning, "{algo}, rank {rank}");
            } else {
                assert!((0..n).all(|position| start[position] == items[position]
                    || site.positions[..3].contains(&position)));
            }
            assert!(algo.step(n, &mut counter, digits, |i, j| items.swap(i, j)) >= digits);
            assert_eq!(items, at(algo, n, rank), "{algo}, rank {rank}");
        }
    }
}

/// Where the longest carry resets every digit of an ordinary counter.
#[test]
fn a_step_of_dershowitz_changes_a_bounded_part_of_its_counter() {
    let changed = |algo: Algo| {
        let mut counter = algo.start(30, factorial(30).unwrap() / 2 - 1);
        let before = format!("{counter:#?}");
        algo.step(30, &mut counter, 0, |_, _| {});
        before.lines().zip(format!("{counter:#?}").lines()).filter(|(a, b)| a != b).count()
    };
    assert_eq!(changed(Algo::JohnsonTrotter), 29);
    assert!(changed(Algo::Dershowitz) <= 4);
}
