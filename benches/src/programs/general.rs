//! Shapes past the limits of the tuned loops, against the code that one would write by hand.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::path_length;
use crate::shared::world::{indices, world};
use permgen::*;
use std::hint::black_box;

section!("general");

/// Most of these shapes are too large to finish, so both sides stop after this many.
const FIRST: u64 = 5_000_000;

fn three_items(p: &[usize]) -> u64 {
    (p[0] + 3 * p[p.len() / 2] + 7 * p[p.len() - 1]) as u64
}

/// `copies` of each of `values` values, in order.
fn runs(values: usize, copies: usize) -> Vec<usize> {
    indices(values * copies).into_iter().map(|index| index / copies).collect()
}

/// The prefix of a plain recursion, and the sum over the arrangements that it has seen.
#[derive(Default)]
struct Recursion {
    prefix: Vec<usize>,
    sum: u64,
    count: u64,
}

impl Recursion {
    /// Returns whether it has seen enough, as the other methods do.
    fn visit(&mut self) -> bool {
        self.sum += three_items(&self.prefix);
        self.count += 1;
        self.count == FIRST
    }

    fn partial<const BY_VALUE: bool>(
        &mut self,
        items: &[usize],
        k: usize,
        used: &mut [bool],
    ) -> bool {
        if self.prefix.len() == k {
            return self.visit();
        }
        for i in 0..items.len() {
            if used[i] || (BY_VALUE && i > 0 && items[i] == items[i - 1] && !used[i - 1]) {
                continue;
            }
            used[i] = true;
            self.prefix.push(items[i]);
            if self.partial::<BY_VALUE>(items, k, used) {
                return true;
            }
            self.prefix.pop();
            used[i] = false;
        }
        false
    }

    fn subsets(&mut self, items: &[usize], k: usize) -> bool {
        if self.prefix.len() == k {
            return self.visit();
        }
        for i in 0..=items.len() - (k - self.prefix.len()) {
            self.prefix.push(items[i]);
            if self.subsets(&items[i + 1..], k) {
                return true;
            }
            self.prefix.pop();
        }
        false
    }
}

#[apply(listed)]
fn against_a_recursion() -> Vec<Race> {
    macro_rules! race {
        ($Family:ident($k:literal) of $values:literal x $copies:literal, |$all:ident, $items:ident, $len:ident| $recursion:expr) => {{
            fn all() -> Arrangements<usize, $Family> {
                runs($values, $copies)
                    .arrangements($Family(black_box($k)))
                    .ranks(..u128::from(FIRST))
            }
            let over_iter = || {
                let mut sum: u64 = 0;
                for p in all().iter() {
                    sum += three_items(&p);
                }
                sum
            };
            let recursion = || {
                let (mut $all, $items, $len) =
                    (Recursion::default(), &runs($values, $copies), black_box($k));
                $recursion;
                $all.sum
            };
            Race::new(format!("{:?} of {}", $Family($k), $values * $copies), FIRST)
                .ours("map, sum", || all().map(three_items).sum(), 1.0)
                .ours("iter", over_iter, 0.6)
                .rival("a plain recursion", recursion)
        }};
    }
    vec![
        race!(Partial(5) of 65 x 1, |all, items, k| all.partial::<false>(items, k, &mut [false; 65])),
        race!(Partial(7) of 90 x 1, |all, items, k| all.partial::<false>(items, k, &mut [false; 90])),
        race!(Partial(13) of 14 x 1, |all, items, k| all.partial::<false>(items, k, &mut [false; 14])),
        race!(DistinctPartial(5) of 26 x 4, |all, items, k| all.partial::<true>(items, k, &mut [false; 104])),
        race!(DistinctPartial(40) of 2 x 40, |all, items, k| all.partial::<true>(items, k, &mut [false; 80])),
        race!(Subsets(30) of 60 x 1, |all, items, k| all.subsets(items, k)),
    ]
}

/// The step of Knuth's Algorithm 7.2.1.2L. There must be a next arrangement.
fn next_in_order(p: &mut [usize]) {
    let i = (0..p.len() - 1).rfind(|&i| p[i] < p[i + 1]).unwrap();
    let j = (0..p.len()).rfind(|&j| p[i] < p[j]).unwrap();
    p.swap(i, j);
    p[i + 1..].reverse();
}

/// The same for subsets of `0..n`.
fn next_subset(p: &mut [usize], n: usize) {
    let i = (0..p.len()).rfind(|&i| p[i] < n - p.len() + i).unwrap();
    p[i] += 1;
    (i + 1..p.len()).for_each(|j| p[j] = p[j - 1] + 1);
}

macro_rules! shortest_path {
    ($name:ident, $items:expr, $sequence:expr, $first:expr, $step:expr) => {
        counted! {
            name: $name,
            results: 3_000_000,
            target: 0.9,
            setup: {
                let (flat, steps) = (&world().flat, size(100_000, 3_000_000));
                let table: Vec<Vec<u32>> = (0..28).map(|i| flat[8 * i..][..28].to_vec()).collect();
            },
            ours: $items.arrangements($sequence).ranks(..steps as u128).map(|p| path_length!(table, p)).min().unwrap(),
            "the textbook step": {
                let (mut p, mut least) = ($first, u32::MAX);
                for _ in 0..steps {
                    least = least.min(path_length!(table, p));
                    $step(&mut p);
                }
                least
            },
        }
    };
}

shortest_path!(path_of_22, indices(22), Lexicographic, indices(22), next_in_order);
shortest_path!(path_of_three_values, runs(3, 10), Distinct, runs(3, 10), next_in_order);
shortest_path!(
    path_through_20_of_28,
    indices(28),
    Subsets(black_box(20)),
    indices(20),
    |p: &mut [usize]| { next_subset(p, 28) }
);

counted! {
    name: two_teams,
    results: 92_378,
    target: 0.1,
    setup: {
        let (skills, team) = (&world().flat[..size(20, 20)], size(10, 10));
        let (total, sum) = (skills.iter().sum::<u32>(), |team: &[u32]| team.iter().sum::<u32>());
    },
    ours: skills.to_vec().arrangements(Groupings(team)).map(|p| total.abs_diff(2 * sum(&p[..p.len() / 2]))).min().unwrap(),
    "our Subsets": skills[1..].to_vec().arrangements(Subsets(team - 1)).map(|p| total.abs_diff(2 * (skills[0] + sum(p)))).min().unwrap(),
}
