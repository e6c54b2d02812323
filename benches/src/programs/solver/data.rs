//! The published instances, which are not in this repository, and the means to make up others.

use rand::{RngExt, SeedableRng, rngs::StdRng};
use std::{env, fs, path::PathBuf};

pub type Matrix = Vec<Vec<i64>>;

fn path(file: &str) -> PathBuf {
    let folder = env::var_os("PERMGEN_DATA").unwrap_or_else(|| "../shared/data".into());
    // A relative path starts at the workspace, as it does in `.ci/run`.
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("..").join(folder).join(file)
}

pub fn has(file: &str) -> bool {
    path(file).exists()
}

/// The name of an instance, which says if another stands in for it.
pub fn label(file: &str) -> String {
    if has(file) { file.into() } else { format!("a made-up {file}") }
}

/// The numbers of a file that follow `heading`, which may be empty.
pub fn numbers(file: &str, heading: &str) -> Option<Vec<f64>> {
    let text: String = has(file).then(|| fs::read_to_string(path(file)).expect(file))?;
    let (_, body): (&str, &str) = text.split_once(heading).expect(heading);
    Some(body.split_whitespace().map_while(|word| word.parse().ok()).collect())
}

/// A generator that gives the same numbers in every run.
pub fn dice(seed: usize) -> StdRng {
    StdRng::seed_from_u64(seed as u64)
}

/// The distances between `n` random points in a square.
pub fn made_up_map(n: usize, side: f64) -> Matrix {
    let mut dice: StdRng = dice(n);
    distances(&Vec::from_iter((0..n).map(|_| [(); 2].map(|()| dice.random_range(0.0..side)))))
}

/// Rounded to whole numbers, as in TSPLIB.
pub fn distances(points: &[[f64; 2]]) -> Matrix {
    let row = |[x, y]: &[f64; 2]| {
        points.iter().map(|[u, v]| f64::hypot(x - u, y - v).round() as i64).collect()
    };
    points.iter().map(row).collect()
}

/// For each node, the cheapest way in and the cheapest way out. `leg` gives `None` for no way.
pub fn cheapest_legs(n: usize, leg: impl Fn(usize, usize) -> Option<i64>) -> Vec<[i64; 2]> {
    let of_node = |node: usize| {
        let others = || (0..n).filter(move |&other| other != node);
        let way_in: Option<i64> = others().filter_map(|from| leg(from, node)).min();
        let way_out: Option<i64> = others().filter_map(|to| leg(node, to)).min();
        [way_in.unwrap_or(0), way_out.unwrap_or(0)]
    };
    (0..n).map(of_node).collect()
}

/// A bound on a path from `first` through `rest` to `last`, given the [`cheapest_legs`].
#[inline]
pub fn path_bound(
    cheapest: &[[i64; 2]],
    first: usize,
    rest: impl Iterator<Item = usize>,
    last: usize,
) -> i64 {
    let add = |[a, b]: [i64; 2], node: usize| [a + cheapest[node][0], b + cheapest[node][1]];
    let [ways_in, ways_out]: [i64; 2] = rest.fold([cheapest[last][0], cheapest[first][1]], add);
    ways_in.max(ways_out)
}
