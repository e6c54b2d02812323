//! The least of a cost, however its closure is spelled.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::costs::{assignment, length};
use crate::shared::factorial;
use crate::shared::runners::heap_fold;
use crate::shared::templates::least_by_key;
use crate::shared::world::indices;
use itertools::Itertools;
use permgen::*;

section!("spellings");

least_by_key!(by_windows: u32, Heap, |w, n, p| length!(w.table, p, u32));
least_by_key!(by_windows_in_u64: u64, Lexicographic, |w, n, p| length!(w.wide, p, u64));
least_by_key!(by_windows_in_f64: f64, Lexicographic, |w, n, p| length!(w.floats, p, f64));
least_by_key!(by_enumerate: u32, Partial(n), |w, n, p| assignment!(w.table, p));
least_by_key!(by_range_to_len: u32, Partial(n), |w, n, p| (0..p.len()).map(|i| w.table[i][p[i]]).sum::<u32>());
least_by_key!(by_range_to_n: u32, Partial(n), |w, n, p| (0..n).map(|i| w.table[i][p[i]]).sum::<u32>());
least_by_key!(by_zip: u32, Partial(n), |w, n, p| p.iter().zip(&w.table).map(|(&job, row)| row[job]).sum::<u32>());
least_by_key!(by_zip_to_len: u32, Partial(n), |w, n, p| {
    p.iter().zip(&w.table[..p.len()]).map(|(&job, row)| row[job]).sum::<u32>()
});
least_by_key!(by_tuple_windows: u32, Partial(n), |w, n, p| {
    p.iter().tuple_windows().map(|(&a, &b)| w.table[a][b]).sum::<u32>()
});
least_by_key!(path_by_loop_to_n: u32, Partial(n), |w, n, p| {
    let mut sum = 0;
    for i in 0..n - 1 {
        sum += w.table[p[i]][p[i + 1]];
    }
    sum
});
least_by_key!(round_trip_by_len: u32, Partial(n), |w, n, p| {
    (0..p.len()).map(|i| w.table[p[i]][p[(i + 1) % p.len()]]).sum::<u32>()
});
least_by_key!(round_trip_by_n: u32, Partial(n), |w, n, p| (0..n).map(|i| w.table[p[i]][p[(i + 1) % n]]).sum::<u32>());
least_by_key!(round_trip_by_cycle: u32, Partial(n), |w, n, p| {
    p.iter().zip(p.iter().cycle().skip(1)).map(|(&a, &b)| w.table[a][b]).sum::<u32>()
});
least_by_key!(dot_product_by_zip_to_len: f64, Partial(n), |w, n, p| {
    p.iter().zip(&w.floats[0][..p.len()]).map(|(&job, x)| job as f64 * x).sum::<f64>()
});
least_by_key!(dot_product_by_zip: f64, Partial(n), |w, n, p| {
    p.iter().zip(&w.floats[0]).map(|(&job, x)| job as f64 * x).sum::<f64>()
});

counted! {
    name: lengths_of_strings,
    results: factorial(10),
    setup: { let mut words = indices(size(9, 10)).iter().map(|&i| "x".repeat(i)).collect_vec(); },
    ours: words.arrangements(Heap).filter(|p| p[0].len() + p[3].len() > p[8].len()).count(),
    "permutohedron": heap_fold!(words, 0, |count, p| count + u64::from(p[0].len() + p[3].len() > p[8].len())),
}
