//! No clone, comparison or drop of the user's runs under a lock.
//!
//! Here each of those waits until every thread of the pool has run a job. A thread that is blocked
//! on a lock runs none, so the test hangs if the thread that waits is holding that lock.

use crate::common::items::weighted_sum;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::cmp::{Ordering, Reverse};

/// An item, key or state that uses rayon.
#[derive(Debug)]
struct Waits(usize);

fn wait_for_every_thread() {
    rayon::broadcast(|_| ());
}

impl Clone for Waits {
    fn clone(&self) -> Self {
        wait_for_every_thread();
        Self(self.0)
    }
}

impl PartialEq for Waits {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Waits {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        wait_for_every_thread();
        self.0.partial_cmp(&other.0)
    }
}

impl Drop for Waits {
    fn drop(&mut self) {
        wait_for_every_thread();
    }
}

fn all() -> ParArrangements<Waits, Partial> {
    (0..5).map(Waits).arrangements(Partial(3)).par()
}

fn reference() -> impl Iterator<Item = Vec<usize>> {
    (0..5).permutations(3)
}

fn plain(p: &[Waits]) -> Vec<usize> {
    p.iter().map(|item| item.0).collect()
}

fn each_plain(all: impl IntoIterator<Item = Vec<Waits>>) -> Perms {
    all.into_iter().map(|p| plain(&p)).collect()
}

/// It has many ties, and later arrangements often beat earlier ones.
fn score(p: &[usize]) -> usize {
    (30 - weighted_sum(p)) / 3
}

fn key(p: &[Waits]) -> Waits {
    Waits(score(&plain(p)))
}

#[test]
fn the_best_few() {
    on_threads(4, || {
        let smallest = reference().sorted_by_key(|p| score(p)).take(9).collect_vec();
        assert_eq!(each_plain(all().k_smallest_by_key(9, key)), smallest);
        let largest = reference().sorted_by_key(|p| Reverse(score(p))).take(9).collect_vec();
        assert_eq!(each_plain(all().k_largest_by_key(9, key)), largest);
    });
}

#[test]
fn the_best_and_its_ties() {
    on_threads(4, || {
        let (least, most) =
            (reference().min_set_by_key(|p| score(p)), reference().max_set_by_key(|p| score(p)));
        assert_eq!(each_plain(all().min_set_by_key(key)), least);
        assert_eq!(each_plain(all().max_set_by_key(key)), most);
        assert_eq!(each_plain(all().min_by_key(key)), least[..1]);
        assert_eq!(each_plain(all().max_by_key(key)), most[most.len() - 1..]);
    });
}

#[test]
fn a_fold_and_a_find() {
    on_threads(4, || {
        let add = |sum: &mut Waits, p: &[Waits]| sum.0 += key(p).0;
        let sum = all().fold(|| Waits(0), add, |a, b| Waits(a.0 + b.0));
        assert_eq!(sum.0, reference().map(|p| score(&p)).sum::<usize>());
        assert_eq!(each_plain(all().find(|p| p[0] > Waits(1))), [[2, 0, 1]]);
    });
}

#[test]
fn branch_and_bound() {
    // Each whole arrangement beats all that come before it, so the incumbent keeps changing.
    let cost = |p: &[Waits]| match plain(p)[..] {
        [a, b, c] => 1000 - (25 * a + 5 * b + c),
        _ => 0,
    };
    on_threads(4, || {
        let best = all().minimize(0, |p, _| Some(cost(p)), |&cost| Waits(cost)).unwrap();
        assert_eq!((best.0.0, plain(&best.1)), (883, vec![4, 3, 2]));
    });
}

#[test]
fn a_search_that_several_threads_stop() {
    for _ in 0..10 {
        on_threads(4, || {
            let stop_at_a_leaf = |p: &[Waits], (): &()| {
                let copy = p.to_vec();
                if p.len() == 3 && p[2].0 == 4 { Err(copy) } else { Ok(Some(())) }
            };
            let found = plain(&all().search((), stop_at_a_leaf).unwrap_err());
            assert!(reference().contains(&found) && found[2] == 4, "{found:?}");
        });
    }
}
