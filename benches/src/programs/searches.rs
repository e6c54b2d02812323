//! Depth-first search, where a cost or a test is stated one item at a time.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{Assignment, data};
use crate::shared::runners::unrolled;
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use std::collections::HashMap;

section!("searches");

/// The least cost by a search that cuts nothing, against itertools with the whole cost.
macro_rules! least_by_search {
    ($name:ident: $T:ty, |$w:ident, $p:ident, $state:ident = $start:tt| $step:expr, $cost:expr, $whole:expr) => {
        counted! {
            name: $name,
            results: factorial(10),
            setup: { let ($w, n, mut least) = (world(), size(8, 10), <$T>::MAX); },
            ours: {
                indices(n).arrangements(Lexicographic).search($start, |$p, &$state| {
                    let $state = $step;
                    if $p.len() == n && $cost < least {
                        least = $cost;
                    }
                    Some($state)
                });
                least
            },
            "itertools": {
                for $p in indices(n).into_iter().permutations(n) {
                    let cost = $whole;
                    if cost < least {
                        least = cost;
                    }
                }
                least
            },
        }
    };
}

/// When each of five machines is free, after one more job.
#[inline(always)]
fn after_job(mut free: [u32; 5], times: &[u32]) -> [u32; 5] {
    let mut ready = 0;
    for machine in 0..5 {
        ready = ready.max(free[machine]) + times[machine];
        free[machine] = ready;
    }
    free
}

least_by_search!(search_of_paths: u32, |w, p, sum = 0| if let [.., a, b] = *p { sum + w.table[a][b] } else { 0 }, sum,
    length!(w.table, p, u32));
least_by_search!(search_in_f64: f64, |w, p, sum = 0.0| sum + w.floats[p.len() - 1][p[p.len() - 1]], sum,
    p.iter().enumerate().map(|(i, &j)| w.floats[i][j]).sum::<f64>());
least_by_search!(search_of_a_flow_shop: u32, |w, p, free = [0; 5]| after_job(free, &w.table[p[p.len() - 1]]), free[4],
    p.iter().fold([0; 5], |free, &job| after_job(free, &w.table[job]))[4]);

counted! {
    name: search_of_subsets,
    results: 2_704_156,
    setup: { let (k, mut count) = (size(9, 12), 0); let values = world().flat[..2 * k].to_vec(); },
    ours: {
        values.arrangements(Subsets(k)).search(0, |c, &sum| {
            let sum = sum + c[c.len() - 1];
            count += u64::from(c.len() == k && sum >= 1500);
            Some(sum)
        });
        count
    },
    "itertools": values.into_iter().combinations(k).filter(|c| c.iter().sum::<u32>() >= 1500).count(),
}

#[apply(listed)]
fn running_cost() -> Race {
    const N: usize = 10;
    let unpruned = || {
        let (data, mut least) = (data::<N>(), u32::MAX);
        search!(N = N, state = 0, |prefix, &cost| {
            let cost = cost + data.a[prefix.len() - 1][prefix[prefix.len() - 1]];
            if prefix.len() == N {
                least = cost.min(least);
            }
            Some(cost)
        });
        least.into()
    };
    Race::new("assignment, unpruned", factorial(N))
        .ours("search!", unpruned, 1.0)
        .rival("permutations!", unrolled!(Assignment, usize, N))
}

counted! {
    name: minimize_by_a_hash_map,
    results: factorial(9),
    setup: {
        let (w, names) = (world(), indices(size(7, 9)).iter().map(|i| format!("city {i}")).collect_vec());
        let cities = names.iter().map(String::as_str);
        let legs = cities.clone().enumerate().cartesian_product(cities.clone().enumerate());
        let miles: HashMap<_, _> = legs.map(|((i, a), (j, b))| ((a, b), w.symmetric[i][j])).collect();
    },
    ours: cities.arrangements(Lexicographic)
        .minimize(0, |p, &sum| Some(if let [.., a, b] = *p { sum + miles[&(a, b)] } else { 0 }), |&sum| sum)
        .unwrap().0,
    "itertools": cities.permutations(names.len())
        .map(|p| p.windows(2).map(|leg| miles[&(leg[0], leg[1])]).sum::<u32>()).min().unwrap(),
}
