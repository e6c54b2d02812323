//! An exact permutation test of correlation, in vector lanes.

mod common;

use clap::Parser;
use common::Format;
use permgen::*;
use rayon::prelude::*;
use std::{array, ops::Range, path::PathBuf, process::ExitCode};

/// The most pairs.
const N: usize = 15;

/// Parts to share among the threads.
const SHARDS: usize = 16;

const FORMAT: Format = Format {
    rows: |_| 2,
    max_size: N,
    max_value: 10i64.pow(8),
    sample: "10
        1 2 3 4 5 6 7 8 9 10
        2 5 1 4 8 3 9 6 10 7",
};

/// Counts the orderings of y whose dot product with x is at least y's own.
#[derive(Parser)]
struct Args {
    /// The number of pairs, up to 15, then the row x and the row y [default: built-in data]
    file: Option<PathBuf>,
}

fn main() -> ExitCode {
    common::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), String> {
    let rows = FORMAT.read(args.file.as_deref())?;
    let (n, x, y) = (rows[0].len(), prepared(&rows[0]), prepared(&rows[1]));
    let own = dot(&x, &y);

    // Nothing is negative, so no value or partial sum exceeds the dot product of the sorted rows.
    let [sorted_x, sorted_y] = [x, y].map(|mut row| {
        row.sort_unstable();
        row
    });
    let largest = dot(&sorted_x, &sorted_y).max(sorted_x[N - 1]).max(sorted_y[N - 1]);
    let count_in = match largest {
        ..=0xFF => in_lanes::<u8>,
        0x100..=0xFFFF => in_lanes::<u16>,
        0x1_0000..=0xFFFF_FFFF => in_lanes::<u32>,
        _ => one_by_one,
    };

    let shards = (0..SHARDS).into_par_iter().map(|index| shard(n, index, SHARDS));
    let count: Result<u64, Error> = shards.map(|ranks| Ok(count_in(&x, y, own, ranks?))).sum();
    let count = count.map_err(|error| error.to_string())?;
    let orderings: u64 = (1..=n as u64).product();
    println!("count {count}\np-value {}", count as f64 / orderings as f64);
    Ok(())
}

/// The row less its least value, which shifts every dot product alike, after zeros to pad it.
/// The first n! lexicographic ranks move only the last n items.
fn prepared(row: &[i64]) -> [i64; N] {
    let least = row.iter().min().copied().unwrap_or(0);
    array::from_fn(|i| (i + row.len()).checked_sub(N).map_or(0, |i| row[i] - least))
}

fn dot(x: &[i64; N], y: &[i64; N]) -> i64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

fn in_lanes<T: Lane>(x: &[i64; N], y: [i64; N], own: i64, ranks: Range<u128>) -> u64 {
    let narrow = |value: i64| T::try_from(value).expect("the lanes were chosen to fit");
    let (x, own) = (x.map(narrow), narrow(own));
    let mut count = 0;
    lanes!(items = y.map(narrow), ranks = ranks, state = &mut count, |p, count| {
        let mut sum = p[0] * x[0];
        for i in 1..N {
            sum += p[i] * x[i];
        }
        *count += p.count(sum.ge(own));
    });
    count
}

/// For sums too large for any lane.
fn one_by_one(x: &[i64; N], y: [i64; N], own: i64, ranks: Range<u128>) -> u64 {
    let mut count = 0;
    permutations!(items = y, algo = lexicographic, ranks = ranks, |p| count +=
        u64::from(dot(x, p) >= own));
    count
}
