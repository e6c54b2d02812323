//! `Reversible` and `CircularReversible`, where an order and its reverse count as one.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::{length, path_length};
use crate::shared::factorial;
use crate::shared::runners::heap_fold;
use crate::shared::world::{indices, world};
use permgen::*;

section!("families");

/// Whole runs, with costs that are the same both ways.
#[apply(listed)]
fn whole_runs() -> Vec<Race> {
    macro_rules! whole {
        ($cost:ident, $sequence:ident, $n:literal) => {
            || {
                let w = world();
                let least =
                    indices($n).arrangements($sequence).min_with_key(|p| $cost!(w.symmetric, p));
                u64::from(least.unwrap().0)
            }
        };
    }
    macro_rules! tour {
        ($table:expr, $p:expr) => {
            path_length!($table, $p) + $table[$p[$p.len() - 1]][$p[0]]
        };
    }
    macro_rules! either_way {
        ($table:expr, $p:expr) => {
            $p.iter().enumerate().map(|(i, &j)| $table[i.min($p.len() - 1 - i)][j]).sum::<u32>()
        };
    }
    vec![
        Race::new("path, whole run of 10", factorial(10))
            .ours("Reversible", whole!(path_length, Reversible, 10), 1.5)
            .rival("our Heap", whole!(path_length, Heap, 10)),
        Race::new("mirrored assignment, whole run of 10", factorial(10))
            .ours("Reversible", whole!(either_way, Reversible, 10), 1.5)
            .rival("our Heap", whole!(either_way, Heap, 10)),
        Race::new("round trip, whole run of 11", factorial(10))
            .ours("CircularReversible", whole!(tour, CircularReversible, 11), 1.5)
            .rival("our Circular", whole!(tour, Circular, 11)),
    ]
}

counted! {
    name: path_either_way,
    results: factorial(10),
    setup: { let (w, n) = (world(), size(9, 10)); },
    ours: indices(n).arrangements(Reversible).min_with_key(|p| length!(w.symmetric, p, u32)).unwrap().0,
    "permutohedron": heap_fold!(indices(n), u32::MAX, |least, p| least.min(length!(w.symmetric, p, u32))),
}
