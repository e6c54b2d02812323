//! `Partial`: some of the items, in every order.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{Data, data, tour};
use crate::shared::templates::{both_costs, least_cost};
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use std::hint::black_box;

section!("families");

#[apply(listed)]
fn least_of_some() -> [[Race; 3]; 2] {
    both_costs!(|job, cost| {
        least_cost!(cost, fn ours(k: usize, n: usize) indices(n).arrangements(Partial(k)));
        least_cost!(cost, fn threads(k: usize, n: usize) indices(n).arrangements(Partial(k)).par());
        #[inline(never)]
        fn theirs(k: usize, n: usize) -> u64 {
            let w = world();
            let p =
                indices(n).into_iter().permutations(k).min_by_key(|p| cost!(w.table, p)).unwrap();
            cost!(w.table, p).into()
        }
        macro_rules! of {
            ($k:literal, $n:literal) => {
                Race::new(format!("{job}, {} of {}", $k, $n), factorial($n) / factorial($n - $k))
                    .ours("Partial", || ours(black_box($k), $n), 15.0)
                    .rival("itertools", || theirs(black_box($k), $n))
            };
        }
        [
            of!(3, 16),
            of!(6, 13).ours("on threads", || threads(black_box(6), 13), 15.0),
            of!(9, 11).ours("on threads", || threads(black_box(9), 11), 15.0),
        ]
    })
}

#[apply(listed)]
fn five_of_twelve() -> Race {
    #[inline(always)]
    fn closure(data: &Data<12>, least: &mut u32, p: &[usize; 5]) {
        *least = tour(data, p).min(*least);
    }
    let ours = || {
        let (data, mut least) = (data(), u32::MAX);
        permutations!(N = 12, K = 5, |p| closure(data, &mut least, p));
        least.into()
    };
    let itertools = || {
        let (data, mut least) = (data(), u32::MAX);
        (0..12).permutations(5).for_each(|p| closure(data, &mut least, p[..].try_into().unwrap()));
        least.into()
    };
    Race::new("tour, 5 of 12", 95_040).ours("K = 5", ours, 10.0).rival("itertools", itertools)
}

counted! {
    name: path_through_some,
    results: 1_235_520,
    setup: { let (w, k) = (world(), size(4, 6)); },
    ours: indices(13).arrangements(Partial(k)).min_with_key(|p| length!(w.table, p, u32)).unwrap().0,
    "itertools": indices(13).into_iter().permutations(k).map(|p| length!(w.table, p, u32)).min().unwrap(),
}

counted! {
    name: path_through_most_in_f64,
    results: 1_814_400,
    setup: { let (w, n) = (world(), size(9, 10)); },
    ours: indices(n).arrangements(Partial(n - 2)).par().min_with_key(|p| length!(w.floats, p, f64)).unwrap().0,
    "itertools": indices(n).into_iter().permutations(n - 2).map(|p| length!(w.floats, p, f64)).fold(f64::MAX, f64::min),
}

counted! {
    name: close_pairs_of_many,
    results: 2000 * 1999,
    setup: { let (items, k) = (indices(size(300, 2000)), size(2, 2)); },
    ours: items.arrangements(Partial(k)).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
    "itertools": items.into_iter().permutations(k).filter(|p| p[0].abs_diff(p[1]) < 9).count(),
}
