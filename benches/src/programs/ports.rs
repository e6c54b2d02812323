//! Programs written for itertools, and the same with one line changed.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

section!("ports");

const N: usize = 10;

/// The same program twice: with `$all` as our arrangements, and as itertools' permutations. A method
/// in brackets is called on ours first.
///
/// Given an identifier, it adds a counted race on ten items. Given a title, our method, a target, the
/// number of results and `k => items`, it gives a race to time.
macro_rules! ported {
    ($name:ident; $([$call:ident])? |$w:ident, $all:ident| $program:expr) => {
        counted! {
            name: $name,
            results: factorial(N),
            setup: { let ($w, n) = (world(), size(9, N)); },
            ours: { let $all = indices(n).arrangements(Partial(n))$(.$call())?; $program },
            "itertools": { let $all = indices(n).into_iter().permutations(n); $program },
        }
    };
    ($name:literal: $method:literal, $target:literal, $results:expr; $k:expr => $items:expr; $([$call:ident])? |$w:pat_param, $all:ident| $program:expr) => {{
        let ours = || {
            let ($w, $all) = (world(), $items.arrangements(Partial(black_box($k)))$(.$call())?);
            $program
        };
        let theirs = || {
            let ($w, $all) = (world(), $items.into_iter().permutations(black_box($k)));
            $program
        };
        Race::new($name, $results).ours($method, ours, $target).rival("itertools", theirs)
    }};
}

#[apply(listed)]
fn chains() -> Vec<Race> {
    vec![
        ported!("greatest length of a path": "map, max", 15.0, factorial(N); N => indices(N);
            |w, all| all.map(|p| length!(w.table, p, u32)).max().unwrap().into()),
        ported!("greatest length of a path, from a Vec": "into_iter, map, max", 4.0, factorial(N); N => indices(N);
            [into_iter] |w, all| all.map(|p: Vec<usize>| length!(w.table, p, u32)).max().unwrap().into()),
        ported!("add up the paths": "for_each", 15.0, factorial(N); N => indices(N); |w, all| {
            let mut sum = 0;
            all.for_each(|p| sum += u64::from(length!(w.table, p, u32)));
            black_box(&sum).to_owned()
        }),
        ported!("keep every second path": "filter", 1.0, factorial(N); N => indices(N);
            |w, all| all.filter(|p| length!(w.table, p, u32) % 2 == 0).map(|p| black_box(p)[0] as u64).sum()),
        ported!("count every second path": "filter, count", 20.0, factorial(N); N => indices(N);
            |w, all| all.filter(|p| length!(w.table, p, u32) % 2 == 0).count() as u64),
    ]
}

ported!(map_and_max; |w, all| all.map(|p| length!(w.table, p, u32)).max().unwrap());
ported!(map_and_sum_in_f64; |w, all| all.map(|p| length!(w.floats, p, f64)).sum::<f64>());
ported!(for_each_adding; |w, all| {
    let mut sum = 0;
    all.for_each(|p| sum += length!(w.wide, p, u64));
    std::hint::black_box(&sum).to_owned()
});
ported!(filter_and_count; |w, all| all.filter(|p| length!(w.table, p, u32) % 2 == 0).count());
ported!(filter_and_keep; |w, all| {
    all.filter(|p| length!(w.table, p, u32) % 2 == 0).map(|p| p[0]).sum::<usize>()
});
ported!(any_in_vain; |w, all| { all }.any(|p| length!(w.table, p, u32) < 100));

#[apply(listed)]
fn loops() -> Vec<Race> {
    fn names() -> Vec<String> {
        (0..2000).map(|i| format!("name {i}")).collect()
    }
    macro_rules! fails_early {
        ($all:ident) => {{
            let mut count = 0;
            for p in $all {
                if p.windows(2).all(|w| w[0].abs_diff(w[1]) > 2) {
                    count += 1;
                }
            }
            count
        }};
    }
    vec![
        ported!("for loop that keeps the best path": "iter", 2.5, factorial(N); N => indices(N); [iter] |w, all| {
            let mut best = (u32::MAX, Vec::new());
            for p in all {
                let length = length!(w.table, p, u32);
                if length < best.0 {
                    best = (length, p.to_vec());
                }
            }
            length!(w.table, best.1, u32).into()
        }),
        ported!("for loop with a test that fails early": "iter", 5.0, factorial(N); N => indices(N);
            [iter] |_, all| fails_early!(all)),
        ported!("for loop with a test that fails early, 8 of 10": "iter", 5.0, factorial(N) / 2; 8 => indices(N);
            [iter] |_, all| fails_early!(all)),
        ported!("for loop over paths": "into_iter", 1.2, factorial(N); N => indices(N); |w, all| {
            let mut sum = 0;
            for p in all {
                sum += u64::from(length!(w.table, p, u32));
            }
            sum
        }),
        ported!("for loop over pairs of 2,000 strings": "into_iter", 1.2, 2000 * 1999; 2 => names(); |_, all| {
            let mut sum = 0;
            for p in all {
                sum += black_box(p)[1].len() as u64;
            }
            sum
        }),
    ]
}

ported!(for_loop; [iter] |w, all| {
    let mut least = u32::MAX;
    for p in all {
        least = least.min(length!(w.table, p, u32));
    }
    least
});
ported!(for_loop_over_vecs; [into_iter] |w, all| {
    let mut least = u32::MAX;
    for p in all {
        least = least.min(length!(w.table, p, u32));
    }
    least
});

#[apply(listed)]
fn few_best() -> Vec<Race> {
    /// A cost method with no attribute and one caller.
    macro_rules! with_method {
        (|$map:ident| $program:expr) => {
            || {
                struct Map(&'static [Vec<u32>]);
                impl Map {
                    fn length(&self, p: &[usize]) -> u32 {
                        length!(self.0, p, u32)
                    }
                }
                let $map = Map(&world().table);
                $program
            }
        };
    }
    let with_key = with_method!(|map| {
        indices(N).arrangements(Partial(black_box(N))).min_with_key(|p| map.length(p)).unwrap().1[0]
            as u64
    });
    let by_key = with_method!(|map| {
        indices(N).into_iter().permutations(black_box(N)).min_by_key(|p| map.length(p)).unwrap()[0]
            as u64
    });
    vec![
        ported!("the 10 shortest paths": "k_smallest_by_key", 15.0, factorial(N); N => indices(N); |w, all| {
            let best = all.k_smallest_by_key(10, |p| length!(w.table, p, u32));
            best.map(|p| u64::from(length!(w.table, p, u32))).sum()
        }),
        ported!("all the shortest paths": "min_set_by_key", 15.0, factorial(N); N => indices(N); |w, all| {
            let best = all.min_set_by_key(|p| length!(w.symmetric, p, u32));
            best.iter().map(|p| 100 + p[0] as u64).sum()
        }),
        Race::new("shortest path by a method", factorial(N))
            .ours("min_with_key", with_key, 15.0)
            .rival("itertools", by_key),
    ]
}

ported!(all_that_tie; |w, all| all.min_set_by_key(|p| length!(w.symmetric, p, u32)).len());
ported!(ten_best; |w, all| {
    all.k_smallest_by_key(10, |p| length!(w.table, p, u32))
        .map(|p| length!(w.table, p, u32))
        .sum::<u32>()
});
