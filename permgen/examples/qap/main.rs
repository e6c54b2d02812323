//! Solves a quadratic assignment problem, updating the cost at each exchange.

#[path = "../common/mod.rs"]
mod common;
mod cost;

use clap::Parser;
use common::{Format, padded};
use cost::Problem;
use permgen::*;
use std::{path::PathBuf, process::ExitCode, time::Instant};

/// The largest size.
const N: usize = 13;

const FORMAT: Format = Format {
    rows: |n| 2 * n,
    max_size: N,
    max_value: 10i64.pow(8),
    sample: "5
        0 1 2 3 4   1 0 1 2 3   2 1 0 1 2   3 2 1 0 1   4 3 2 1 0
        0 7 1 0 9   2 0 0 6 1   8 3 0 0 4   0 5 2 0 0   1 0 6 3 0",
};

/// Finds the permutation p with the least sum of A(i, j) * B(p(i), p(j)), up to size 13.
#[derive(Parser)]
struct Args {
    /// The size, then the matrices A and B, as in QAPLIB [default: a built-in problem]
    file: Option<PathBuf>,
}

fn main() -> ExitCode {
    common::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), String> {
    let rows = FORMAT.read(args.file.as_deref())?;
    let n = rows.len() / 2;
    let problem: Problem<N> = Problem::new(padded(&rows[..n]), padded(&rows[n..]));
    // Heap's first n! ranks move only the first n items, and the padding costs nothing.
    let count = Heap.count(&rows[..n]).map_err(|error| error.to_string())?;

    let clock = Instant::now();
    let mut cost = 0;
    let (mut least, mut best) = (i64::MAX, [0; N]);
    permutations!(N = N, ranks = ..count, |p, step| {
        cost = match step.swap() {
            Some((i, j)) => cost + problem.change(p, i, j),
            None => problem.cost(p),
        };
        if cost < least {
            (least, best) = (cost, *p);
        }
    });

    println!("cost {least}\nassignment {:?}", &best[..n]);
    println!("rate {:.0} million a second", count as f64 / clock.elapsed().as_secs_f64() / 1e6);
    Ok(())
}
