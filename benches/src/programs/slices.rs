//! The macros, and the methods that need no allocator.

use super::{heap_fold, program};
use crate::Race;
use crate::bodies::{data, items, place_queen};
use crate::cases::factorial;
use crate::world::{assignment, indices, length, world};
use permgen::*;
use std::hint::black_box;

const N: usize = 9;

/// `$run` calls `$visit` with each permutation of the array or of the slice.
macro_rules! least {
    ($name:ident: $T:ty, |$w:ident, $p:ident| $cost:expr, |$array:ident, $slice:ident, $least:ident| $run:expr) => {
        program!($name, factorial(N),
            { let ($w, mut $array, mut $slice) = (world(), black_box(items::<usize, N>()), indices(N)); },
            {
                let mut $least = <$T>::MAX;
                macro_rules! visit { ($q:expr) => {{ let $p = $q; $least = $least.min($cost) }} }
                $run;
                $least
            },
            "permutohedron": heap_fold!($slice, <$T>::MAX, |least, $p| least.min($cost)),
        )
    };
}

pub fn races() -> Vec<Race> {
    vec![
        least!(macro_path: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
            permutations!(items = array, |p| visit!(p))
        }),
        least!(macro_path_in_u64: u64, |w, p| length!(w.wide, p, u64), |array, slice, least| {
            permutations!(items = array, algo = ives, |p| visit!(p))
        }),
        least!(macro_path_in_f64: f64, |w, p| length!(w.floats, p, f64), |array, slice, least| {
            permutations!(items = array, algo = lexicographic, |p| visit!(p))
        }),
        least!(macro_in_langdon: u32, |w, p| assignment!(w.array, p), |array, slice, least| {
            permutations!(items = array, algo = langdon, |p| visit!(p))
        }),
        least!(slice_path: u32, |w, p| length!(w.array, p, u32), |array, slice, least| {
            Heap.for_each(&mut slice, |p| visit!(p))
        }),
        least!(slice_cursor: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
            let mut cursor = Heap.cursor(&mut slice);
            while let Some(p) = cursor.next() {
                visit!(p);
            }
        }),
        least!(array_iterator: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
            least = Heap.iter(array).map(|p| length!(w.table, p, u32)).min().unwrap()
        }),
        program!(queens_by_macro, 352, {}, {
                let mut count = 0;
                search!(N = N, state = (0, 0), |prefix, &state| {
                    place_queen(prefix[prefix.len() - 1], state).inspect(|_| count += u64::from(prefix.len() == N))
                });
                count
            },
            "a plain recursion": queens(&mut indices(N), 0, (0, 0)),
        ),
        program!(dot_product_in_lanes, factorial(N), { let (weights, mut count) = (data::<N>().a[0].map(|x| x as i16), 0); }, {
                lanes!(items = items::<u8, N>().map(i16::from), state = &mut count, |p, count| {
                    let mut sum = p.splat(0);
                    for (&weight, &item) in weights.iter().zip(p.iter()) {
                        sum += item * weight;
                    }
                    *count += p.count(sum.ge(5000));
                });
                count
            },
            "permutohedron": heap_fold!(items::<u8, N>(), 0, |count, p| {
                count + u64::from(weights.iter().zip(p).map(|(&weight, &item)| weight * i16::from(item)).sum::<i16>() >= 5000)
            }),
        ),
    ]
}

/// Counts the ways to place queens in the rows from `row` on.
pub fn queens(columns: &mut [usize], row: usize, state: (u32, u32)) -> u64 {
    let mut count = u64::from(row == columns.len());
    for next in row..columns.len() {
        if let Some(state) = place_queen(columns[next], state) {
            columns.swap(row, next);
            count += queens(columns, row + 1, state);
            columns.swap(row, next);
        }
    }
    count
}
