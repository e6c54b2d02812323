//! `permutations!` with a choice of order, a range of ranks, or steps.

use crate::list::{apply, listed, section};
use crate::race::{Race, Run};
use crate::shared::costs::{assignment, length};
use crate::shared::factorial;
use crate::shared::inlined::{Tour, data};
use crate::shared::runners::unrolled;
use crate::shared::templates::least_in_place;
use permgen::*;
use std::hint::black_box;

section!("macro_keys");

#[path = "../../../permgen/examples/qap/cost.rs"]
mod qap;

const N: usize = 10;

least_in_place!(macro_path: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
    permutations!(items = array, |p| keep_least!(p))
});
least_in_place!(macro_path_in_u64: u64, |w, p| length!(w.wide, p, u64), |array, slice, least| {
    permutations!(items = array, algo = ives, |p| keep_least!(p))
});
least_in_place!(macro_path_in_f64: f64, |w, p| length!(w.floats, p, f64), |array, slice, least| {
    permutations!(items = array, algo = lexicographic, |p| keep_least!(p))
});
least_in_place!(macro_in_langdon: u32, |w, p| assignment!(w.array, p), |array, slice, least| {
    permutations!(items = array, algo = langdon, |p| keep_least!(p))
});

/// All but a few ranks at each end, which do not hold the answer.
#[apply(listed)]
fn range() -> Race {
    let ragged: Run = unrolled!(Tour, usize, N, ranks = black_box(7..u128::from(factorial(N)) - 5));
    Race::new("tour, range", factorial(N))
        .ours("ranks =", ragged, 0.9)
        .rival("the whole run", unrolled!(Tour, usize, N))
}

/// The `qap` example's two ways, on symmetric matrices of nug12's size.
#[apply(listed)]
fn update() -> Race {
    const RANKS: u128 = 3_628_800;
    fn problem() -> qap::Problem<[[i64; 12]; 12]> {
        let symmetric = |m: [[u32; 12]; 12]| {
            std::array::from_fn(|i| std::array::from_fn(|j| (m[i][j] + m[j][i]).into()))
        };
        qap::Problem::new(12, symmetric(data().a), symmetric(data().b))
    }
    let update = || {
        let (problem, mut cost, mut least) = (problem(), 0, i64::MAX);
        permutations!(N = 12, ranks = ..RANKS, |p, step| {
            cost = match step.swap() {
                Some((i, j)) => cost + problem.change(p, i, j),
                None => problem.cost(p),
            };
            least = least.min(cost);
        });
        least as u64
    };
    let recompute = || {
        let (problem, mut least) = (problem(), i64::MAX);
        permutations!(N = 12, ranks = ..RANKS, |p| least = least.min(problem.cost(p)));
        least as u64
    };
    Race::new("quadratic, 12", RANKS as u64)
        .ours("updated by step", update, 3.0)
        .rival("computed again", recompute)
}
