//! Costs that are stated a step at a time, against itertools with the whole cost.

use super::{program, size, slices::queens};
use crate::Race;
use crate::bodies::place_queen;
use crate::cases::factorial;
use crate::world::{indices, length, world};
use itertools::Itertools;
use permgen::*;
use std::collections::HashMap;

pub fn races() -> Vec<Race> {
    [cutting_nothing(), pruned()].concat()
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

fn cutting_nothing() -> Vec<Race> {
    macro_rules! least {
        ($name:ident: $T:ty, |$w:ident, $p:ident, $state:ident = $start:tt| $step:expr, $cost:expr, $whole:expr) => {
            program!($name, factorial(10), { let ($w, n, mut least) = (world(), size(8, 10), <$T>::MAX); }, {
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
            )
        };
    }
    vec![
        least!(search_of_paths: u32, |w, p, sum = 0| if let [.., a, b] = *p { sum + w.table[a][b] } else { 0 }, sum,
            length!(w.table, p, u32)),
        least!(search_in_f64: f64, |w, p, sum = 0.0| sum + w.floats[p.len() - 1][p[p.len() - 1]], sum,
            p.iter().enumerate().map(|(i, &j)| w.floats[i][j]).sum::<f64>()),
        least!(search_of_a_flow_shop: u32, |w, p, free = [0; 5]| after_job(free, &w.table[p[p.len() - 1]]), free[4],
            p.iter().fold([0; 5], |free, &job| after_job(free, &w.table[job]))[4]),
        program!(search_of_subsets, 2_704_156, { let (k, mut count) = (size(9, 12), 0); let values = world().flat[..2 * k].to_vec(); }, {
                values.arrangements(Subsets(k)).search(0, |c, &sum| {
                    let sum = sum + c[c.len() - 1];
                    count += u64::from(c.len() == k && sum >= 1500);
                    Some(sum)
                });
                count
            },
            "itertools": values.into_iter().combinations(k).filter(|c| c.iter().sum::<u32>() >= 1500).count(),
        ),
    ]
}

fn pruned() -> Vec<Race> {
    /// Every leg is long, so the bound cuts little.
    macro_rules! shortest {
        ($w:ident, $all:expr) => {
            $all.minimize(
                0,
                |p, &sum| Some(if let [.., a, b] = *p { sum + 500 + $w.table[a][b] } else { 0 }),
                |&sum| sum,
            )
            .unwrap()
            .0
        };
    }
    vec![
        program!(minimize_by_a_hash_map, factorial(9), {
                let (w, names) = (world(), indices(size(7, 9)).iter().map(|i| format!("city {i}")).collect_vec());
                let cities = names.iter().map(String::as_str);
                let legs = cities.clone().enumerate().cartesian_product(cities.clone().enumerate());
                let miles: HashMap<_, _> = legs.map(|((i, a), (j, b))| ((a, b), w.symmetric[i][j])).collect();
            },
            cities.arrangements(Lexicographic)
                .minimize(0, |p, &sum| Some(if let [.., a, b] = *p { sum + miles[&(a, b)] } else { 0 }), |&sum| sum)
                .unwrap().0,
            "itertools": cities.permutations(names.len())
                .map(|p| p.windows(2).map(|leg| miles[&(leg[0], leg[1])]).sum::<u32>()).min().unwrap(),
        ),
        program!(minimize_on_threads, factorial(12), { let (w, all) = (world(), indices(size(9, 12)).arrangements(Lexicographic)); },
            shortest!(w, all.par()),
            "one thread": shortest!(w, all),
        ),
        program!(queens_by_search, 2680, { let (n, mut count) = (size(10, 11), 0); }, {
                (0..n).arrangements(Lexicographic).search((0, 0), |prefix, &state| {
                    place_queen(prefix[prefix.len() - 1], state).inspect(|_| count += u64::from(prefix.len() == n))
                });
                count
            },
            "a plain recursion": queens(&mut indices(n), 0, (0, 0)),
        ),
    ]
}
