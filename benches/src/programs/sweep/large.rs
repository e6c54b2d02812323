//! Jobs so large in one respect that a cost which is worse than linear in it stands out.

use super::ways::{Item, score};
use crate::case::{Case, Counter};
use crate::list::{apply, listed, section};
use crate::shared::world::indices;
use permgen::*;
use std::fmt::Debug;
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

section!("sweep");

/// A number that depends on each item and on its position.
fn hash(p: &[usize]) -> u64 {
    p.iter().fold(7, |hash, &item| (hash ^ item as u64).wrapping_mul(0x9E37_79B9).rotate_left(29))
}

#[apply(listed)]
fn the_k_best() -> Vec<Case> {
    fn all() -> Arrangements<usize, Lexicographic> {
        indices(8).arrangements(Lexicographic)
    }
    /// The key of the last of the `k` smallest.
    fn by_sorting(k: usize) -> u64 {
        let mut keys: Vec<u64> = all().iter().map(|p| hash(&p)).collect();
        keys.sort_unstable();
        keys[k - 1]
    }
    let mut cases: Vec<Case> = Vec::new();
    for k in [10, 20_000] {
        cases.push(Case::new(
            format!("the {k} best"),
            move || hash(&all().k_smallest_by_key(k, hash).next_back().unwrap()),
            move || by_sorting(k),
        ));
        cases.push(Case::new(
            format!("the {k} best, by par"),
            move || hash(&all().par().k_smallest_by_key(k, hash).next_back().unwrap()),
            move || by_sorting(k),
        ));
    }
    cases
}

/// Each search goes down one branch, and its answer is the depth that it reaches.
#[apply(listed)]
fn deep_searches() -> Vec<Case> {
    const DEPTH: usize = 5000;
    // Index 0 stays unused until the end, so every depth must look past all the others.
    let derangement = || -> u64 {
        let has_0_last = |p: &[usize]| p[p.len() - 1] != 0 || p.len() == DEPTH;
        indices(DEPTH).arrangements(Derangements).prune(has_0_last).next().unwrap().len() as u64
    };
    let word = || -> u64 {
        let deepest: AtomicU64 = AtomicU64::new(0);
        indices(2).arrangements(Words(black_box(DEPTH))).par().search((), |p, ()| {
            deepest.fetch_max(p.len() as u64, Relaxed);
            (p[p.len() - 1] == 0).then_some(())
        });
        deepest.into_inner()
    };
    vec![
        Case::new("a deep search", derangement, || DEPTH as u64),
        Case::new("a deep search, by par", word, || DEPTH as u64),
    ]
}

/// `get` and `rank` among `n` items of two values.
fn get_and_rank<S: Sequence<usize> + 'static>(
    name: &str,
    sequence: S,
    n: usize,
    rank: u128,
) -> [Case; 2] {
    let all = move || (0..black_box(n)).map(|index| index % 2).arrangements(sequence);
    let by_seeking = move || hash(&all().ranks(rank..).into_iter().next().unwrap());
    let find_rank = move |count: Counter| -> u64 {
        let arrangement: Vec<usize> = all().get(rank).unwrap();
        count(&|| (all().rank(&arrangement) == Ok(rank)).into())
    };
    [
        Case::new(format!("{name}, get"), move || hash(&all().get(rank).unwrap()), by_seeking),
        Case { name: format!("{name}, rank"), run: Box::new(find_rank), expected: Box::new(|| 1) },
    ]
}

#[apply(listed)]
fn many_equal_items() -> Vec<[Case; 2]> {
    vec![
        get_and_rank("Distinct of 2x1500", Distinct, 3000, 1 << 100),
        get_and_rank("DistinctPartial(59) of 2x30", DistinctPartial(59), 60, 1 << 50),
        get_and_rank("DistinctSubsets(1000) of 2x1000", DistinctSubsets(1000), 2000, 500),
    ]
}

/// All but one of many equal items should cost about what all of them do.
#[apply(listed)]
fn all_but_one() -> Vec<Case> {
    fn first<S: Sequence<usize>>(sequence: S) -> u64 {
        let all = (0..black_box(600)).map(|index| index % 2).arrangements(sequence);
        all.iter().take(2000).map(|p| p[298] as u64 + 2 * p[299] as u64 + 4 * p[598] as u64).sum()
    }
    let (whole, partial) = (|| first(Distinct), || first(DistinctPartial(599)));
    vec![
        Case::new("Distinct of 2x300, iter", whole, partial),
        Case::new("DistinctPartial(599) of 2x300, iter", partial, whole),
    ]
}

/// A product has nested loops for up to 24 lists.
#[apply(listed)]
fn products() -> Vec<Vec<Case>> {
    fn cases<T: Item>(count: usize, len: usize) -> Vec<Case> {
        let all = move || {
            let lists = (0..black_box(count)).map(|_| (0..len).map(T::from));
            lists.one_of_each().ranks(..10_000)
        };
        let name = |way: &str| format!("a product of {count} lists of {len}, {}, {way}", T::KIND);
        let by_steps = move || all().into_iter().map(|p| score(&p)).sum();
        vec![
            Case::new(name("closure"), move || all().map(score).sum(), by_steps),
            Case::new(name("iter"), move || all().iter().map(|p| score(&p)).sum(), by_steps),
        ]
    }
    let shapes: [(usize, usize); 4] = [(3, 60), (7, 5), (24, 2), (25, 2)];
    shapes
        .iter()
        .flat_map(|&(count, len)| [cases::<usize>(count, len), cases::<Box<usize>>(count, len)])
        .collect()
}

/// `arrays`, on both sides of the 64 indices that fit in a word.
#[apply(listed)]
fn arrays() -> Vec<Case> {
    fn case<T: Item, S: Sequence<T> + Debug + 'static, const K: usize>(
        sequence: S,
        n: usize,
    ) -> Case {
        let all = move || (0..black_box(n)).map(T::from).arrangements(sequence).ranks(..10_000);
        Case::new(
            format!("{sequence:?} of {n}, {}, arrays", T::KIND),
            move || all().arrays::<K>().map(|p| score(&p)).sum(),
            move || all().into_iter().map(|p| score(&p)).sum(),
        )
    }
    vec![
        case::<usize, _, 3>(Partial(3), 64),
        case::<usize, _, 3>(Partial(3), 65),
        case::<Box<usize>, _, 3>(Partial(3), 65),
        case::<usize, _, 2>(Subsets(2), 700),
        case::<usize, _, 17>(Subsets(17), 24),
        case::<usize, _, 8>(Lexicographic, 8),
    ]
}
