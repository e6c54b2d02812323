//! A search takes time linear in its depth. Anything quadratic would take many minutes here.

use crate::common::items::*;
use crate::common::*;
use crate::erased;
use permgen::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const DEPTH: usize = 80_000;

/// Item 0 is tried and ruled out at every depth but the last.
#[test]
fn a_search_that_passes_over_one_item_all_the_way_down() {
    fn first(sequence: impl Sequence<Cheap> + Searchable + 'static) -> Option<Vec<usize>> {
        let all: &dyn erased::Searches = &cheap(&identity(DEPTH)).arrangements(sequence);
        all.prune(&|p| p[p.len() - 1].value != 0 || p.len() == DEPTH).next().map(|p| values(&p))
    }
    let rotated = Some((1..DEPTH).chain([0]).collect());
    assert!(first(Derangements) == rotated);
    assert!(first(Lexicographic) == rotated);
    assert!(first(Partial(DEPTH)) == rotated);
}

#[test]
fn a_search_reaches_its_first_leaf() {
    fn first(sequence: impl Sequence<Cheap> + Searchable + 'static, items: &[usize]) -> Vec<usize> {
        let all: &dyn erased::Searches = &cheap(items).arrangements(sequence);
        values(&all.prune(&|_| true).next().unwrap())
    }
    let (rising, zeros) = (identity(DEPTH), vec![0; DEPTH]);
    assert!(first(Circular, &rising) == rising);
    assert!(first(Groupings(2), &rising) == rising);
    assert!(first(Groupings(DEPTH / 2), &rising) == rising);
    assert!(first(Subsets(DEPTH), &identity(2 * DEPTH)) == rising);
    assert!(first(Multisets(DEPTH), &[0, 1]) == zeros);
    assert!(first(Words(DEPTH), &[0, 1]) == zeros);

    // The families that compare items take at most 65,536.
    const HALF: usize = 1 << 15;
    let (bits, zeros) = ([0, 1].repeat(HALF), vec![0; HALF]);
    assert!(first(DistinctPartial(HALF), &bits) == zeros);
    assert!(first(DistinctSubsets(HALF), &bits) == zeros);
    assert!(first(Distinct, &bits) == [zeros, vec![1; HALF]].concat());
}

/// The other threads are always idle, so the one at work is always asked to share.
#[test]
fn threads_go_down_a_single_branch() {
    let all = || (0..2).arrangements(Words(DEPTH)).par();
    for pattern in [[0, 0], [0, 1], [1, 1]] {
        let is_on_branch = |p: &[usize]| p[p.len() - 1] == pattern[(p.len() - 1) % 2];
        let leaf = pattern.repeat(DEPTH / 2);
        let (calls, leaves) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let visit = |p: &[usize], (): &()| {
            calls.fetch_add(1, Relaxed);
            leaves.fetch_add(usize::from(p == leaf), Relaxed);
            is_on_branch(p).then_some(())
        };
        on_threads(4, || all().search((), visit));
        assert_eq!((calls.into_inner(), leaves.into_inner()), (2 * DEPTH, 1));

        let step = |p: &[usize], depth: &usize| is_on_branch(p).then_some(depth + 1);
        assert!(on_threads(4, || all().minimize(0, step, |&depth| depth)) == Some((DEPTH, leaf)));
    }
}
