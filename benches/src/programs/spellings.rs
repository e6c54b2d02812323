//! The least of a cost, however it is spelled, at each kind of length and in each kind of order.

use super::{heap_fold, program, size};
use crate::Race;
use crate::bodies::not_inlined;
use crate::cases::factorial;
use crate::world::{assignment, indices, length, world};
use itertools::Itertools;
use permgen::*;
use permutohedron::{control::Control, heap_recursive};
use std::hint::black_box;

pub fn races() -> Vec<Race> {
    [sums(), sharing_nothing(), lengths()].concat()
}

macro_rules! least {
    ($name:ident: $T:ty, $sequence:expr, |$w:ident, $n:ident, $p:ident| $cost:expr) => {
        program!($name, factorial(10), { let ($w, $n) = (world(), size(9, 10)); },
            indices($n).arrangements($sequence).min_with_key(|$p| $cost).unwrap().0,
            "permutohedron": heap_fold!(indices($n), <$T>::MAX, |least, $p| least.min($cost)),
        )
    };
}

fn sums() -> Vec<Race> {
    vec![
        least!(by_windows: u32, Heap, |w, n, p| length!(w.table, p, u32)),
        least!(by_windows_in_u64: u64, Lexicographic, |w, n, p| length!(w.wide, p, u64)),
        least!(by_windows_in_f64: f64, Lexicographic, |w, n, p| length!(w.floats, p, f64)),
        least!(by_enumerate: u32, Partial(n), |w, n, p| assignment!(w.table, p)),
        least!(by_range_to_len: u32, Partial(n), |w, n, p| (0..p.len()).map(|i| w.table[i][p[i]]).sum::<u32>()),
        least!(by_range_to_n: u32, Partial(n), |w, n, p| (0..n).map(|i| w.table[i][p[i]]).sum::<u32>()),
        least!(by_zip: u32, Partial(n), |w, n, p| p.iter().zip(&w.table).map(|(&job, row)| row[job]).sum::<u32>()),
        least!(by_zip_to_len: u32, Partial(n), |w, n, p| {
            p.iter().zip(&w.table[..p.len()]).map(|(&job, row)| row[job]).sum::<u32>()
        }),
        least!(by_tuple_windows: u32, Partial(n), |w, n, p| {
            p.iter().tuple_windows().map(|(&a, &b)| w.table[a][b]).sum::<u32>()
        }),
        least!(path_by_loop_to_n: u32, Partial(n), |w, n, p| {
            let mut sum = 0;
            for i in 0..n - 1 {
                sum += w.table[p[i]][p[i + 1]];
            }
            sum
        }),
        least!(round_trip_by_len: u32, Partial(n), |w, n, p| {
            (0..p.len()).map(|i| w.table[p[i]][p[(i + 1) % p.len()]]).sum::<u32>()
        }),
        least!(round_trip_by_n: u32, Partial(n), |w, n, p| (0..n).map(|i| w.table[p[i]][p[(i + 1) % n]]).sum::<u32>()),
        least!(round_trip_by_cycle: u32, Partial(n), |w, n, p| {
            p.iter().zip(p.iter().cycle().skip(1)).map(|(&a, &b)| w.table[a][b]).sum::<u32>()
        }),
        least!(dot_product_by_zip_to_len: f64, Partial(n), |w, n, p| {
            p.iter().zip(&w.floats[0][..p.len()]).map(|(&job, x)| job as f64 * x).sum::<f64>()
        }),
        least!(dot_product_by_zip: f64, Partial(n), |w, n, p| {
            p.iter().zip(&w.floats[0]).map(|(&job, x)| job as f64 * x).sum::<f64>()
        }),
    ]
}

/// A cost in a function that is not inlined.
#[inline(never)]
fn called(table: &[Vec<u32>], p: &[usize]) -> u32 {
    assignment!(table, p)
}

fn sharing_nothing() -> Vec<Race> {
    vec![
        least!(call_in_heap: u32, Heap, |w, n, p| called(&w.table, p)),
        least!(short_call_in_lexicographic: u32, Lexicographic, |w, n, p| not_inlined(p)),
        least!(call_in_ives: u32, Ives, |w, n, p| called(&w.table, p)),
        least!(call_in_algo: u32, black_box(Algo::Heap), |w, n, p| called(&w.table, p)),
        least!(path_in_johnson_trotter: u32, JohnsonTrotter, |w, n, p| length!(w.table, p, u32)),
        least!(path_in_langdon: u32, Langdon, |w, n, p| length!(w.table, p, u32)),
        least!(path_in_level: u32, Level, |w, n, p| length!(w.table, p, u32)),
        least!(path_in_algo: u32, black_box(Algo::Heap), |w, n, p| length!(w.table, p, u32)),
        least!(path_in_algo_ives: u32, black_box(Algo::Ives), |w, n, p| length!(w.table, p, u32)),
        program!(lengths_of_strings, factorial(10),
            { let mut words = indices(size(9, 10)).iter().map(|&i| "x".repeat(i)).collect_vec(); },
            words.arrangements(Heap).filter(|p| p[0].len() + p[3].len() > p[8].len()).count(),
            "permutohedron": heap_fold!(words, 0, |count, p| count + u64::from(p[0].len() + p[3].len() > p[8].len())),
        ),
    ]
}

/// Both sides stop after so many permutations.
fn lengths() -> Vec<Race> {
    macro_rules! of {
        ($name:ident, $n:literal, $results:literal, |$w:ident, $p:ident| $cost:expr) => {
            program!($name, $results, { let ($w, mut left) = (world(), size(usize::min($results, 40_320), $results)); },
                indices($n).arrangements(Heap).ranks(..left as u128).min_with_key(|$p| $cost).unwrap().0,
                "permutohedron": {
                    let mut least = u32::MAX;
                    heap_recursive(&mut indices($n), #[inline(always)] |$p| {
                        (least, left) = (least.min($cost), left - 1);
                        if left == 0 { Control::Break(()) } else { Control::Continue }
                    });
                    least
                },
            )
        };
    }
    vec![
        of!(path_of_7, 7, 5040, |w, p| length!(w.table, p, u32)),
        of!(assignment_of_13, 13, 3_628_800, |w, p| assignment!(w.table, p)),
        of!(path_of_16, 16, 3_628_800, |w, p| length!(w.table, p, u32)),
        of!(assignment_of_20, 20, 3_628_800, |w, p| assignment!(w.table, p)),
    ]
}
