//! Helpers for all the tests.

#![allow(dead_code, unused_macros, unused_imports, reason = "each binary uses some")]

pub mod items;
pub mod reference;

use permgen::*;
use proptest::test_runner::{Config, RngSeed};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Whether each sweep runs whole, and not only in part.
pub const FULL: bool = cfg!(feature = "full");

pub type Perms = Vec<Vec<usize>>;

/// A permutation, with its step's rank, swap and evenness.
pub type Visit = (Vec<usize>, u128, Option<(usize, usize)>, bool);

/// Runs `$block` with `$N` as a const of each value. The values after `full` need that feature.
macro_rules! for_const {
    ($N:ident in $some:tt full $more:tt $block:block) => {{
        $crate::common::for_const!($N in $some $block);
        #[cfg(feature = "full")]
        { $crate::common::for_const!($N in $more $block); }
    }};
    ($N:ident in [$($n:literal),*] $block:block) => {$({
        const $N: usize = $n;
        $block
    })*};
}
pub(crate) use for_const;

pub fn algos() -> impl Iterator<Item = Algo> {
    Algo::ALL.iter().copied()
}

pub fn identity(n: usize) -> Vec<usize> {
    (0..n).collect()
}

pub fn array<const N: usize>() -> [usize; N] {
    std::array::from_fn(|i| i)
}

pub fn factorial(n: usize) -> u128 {
    (1..=n as u128).product()
}

/// Reads `"012 021"`, where each item is `first` or a later character.
pub fn parse(text: &str, first: char) -> Perms {
    let word = |word: &str| word.chars().map(|c| c as usize - first as usize).collect();
    text.split_whitespace().map(word).collect()
}

pub fn unranked(algo: Algo, n: usize, rank: u128) -> Vec<usize> {
    let mut items = identity(n);
    algo.unrank(rank, &mut items).unwrap();
    items
}

pub fn sequence(algo: Algo, n: usize) -> Perms {
    let mut all = Vec::new();
    algo.for_each(&mut identity(n), |p| all.push(p.to_vec()));
    all
}

#[inline(never)]
pub fn record(visits: &mut Vec<Visit>, p: &[usize], step: Step) {
    visits.push((p.to_vec(), step.rank(), step.swap(), step.is_even()));
}

/// Each permutation with the step that it should have, given the rank of the first. Swaps come from
/// comparing neighbours, and evenness from counting inversions.
pub fn with_steps(perms: &[Vec<usize>], first: u128) -> Vec<Visit> {
    let visit = |(i, p): (usize, &Vec<usize>)| {
        let before = &perms[i.saturating_sub(1)];
        let moved: Vec<_> =
            (0..p.len()).filter(|&position| p[position] != before[position]).collect();
        let swap = (moved.len() == 2).then(|| (moved[0], moved[1]));
        let inversions: usize =
            (0..p.len()).map(|j| p[..j].iter().filter(|&&x| x > p[j]).count()).sum();
        (p.clone(), first + i as u128, swap, inversions % 2 == 0)
    };
    perms.iter().enumerate().map(visit).collect()
}

pub fn panic_message<T>(run: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(run)).err().expect("it should panic");
    let text = payload.downcast_ref::<&str>().map(|text| text.to_string());
    text.unwrap_or_else(|| *payload.downcast().unwrap())
}

pub fn on_threads<T: Send>(threads: usize, run: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(run)
}

pub fn on_stack<T: Send + 'static>(kib: usize, run: impl FnOnce() -> T + Send + 'static) -> T {
    std::thread::Builder::new().stack_size(kib << 10).spawn(run).unwrap().join().unwrap()
}

/// Without the feature `full`, this runs the first quarter of the cases.
pub fn seeded(cases: u32) -> Config {
    let cases = if FULL { cases } else { cases.div_ceil(4) };
    Config { cases, rng_seed: RngSeed::Fixed(1977), failure_persistence: None, ..Config::default() }
}

/// Every level of SIMD support that this processor has.
#[cfg(feature = "simd")]
pub fn levels() -> Vec<__private::Level> {
    use __private::Level;
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let lower = [
        best.as_sse2().map(Level::Sse2),
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_avx2().map(Level::Avx2),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let lower = [None];
    let mut levels: Vec<_> = lower.into_iter().flatten().chain([best]).collect();
    levels.dedup_by_key(|level| std::mem::discriminant(level));
    levels
}
