//! Solves a quadratic assignment problem, updating the cost at each exchange.

mod cost;

use clap::Parser;
use cost::Problem;
use permgen::*;
use permgen_reader::{Input, Numbers};
use std::{error::Error, path::PathBuf, process::ExitCode, time::Instant};

const MAX_SIZE: usize = 13;

/// The largest magnitude at which no cost overflows.
const MAX_VALUE: i64 = 10i64.pow(8);

const SAMPLE: &str = "5
    0 1 2 3 4   1 0 1 2 3   2 1 0 1 2   3 2 1 0 1   4 3 2 1 0
    0 7 1 0 9   2 0 0 6 1   8 3 0 0 4   0 5 2 0 0   1 0 6 3 0";

/// Finds the permutation p with the least sum of A(i, j) * B(p(i), p(j)), up to size 13.
#[derive(Parser)]
struct Args {
    /// The matrices A and B, one above the other, as in QAPLIB or as CSV. They may have a size, a
    /// title and decimals [default: a built-in problem]
    file: Option<PathBuf>,
}

fn main() -> ExitCode {
    permgen_reader::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), Box<dyn Error>> {
    let input: Input = Input::open(args.file.as_deref(), SAMPLE)?;
    let Numbers { rows: mut a, unit, .. } = input.two_matrices(MAX_SIZE, MAX_VALUE)?;
    let n = a.len() / 2;
    let b = a.split_off(n);
    let problem = Problem::new(n, a, b);

    let clock = Instant::now();
    let mut items: Vec<usize> = (0..n).collect();
    let (mut cost, mut least, mut best) = (0, i64::MAX, 0);
    Heap.for_each_step(.., &mut items, |p, step| {
        cost = match step.swap() {
            Some((i, j)) => cost + problem.change(p, i, j),
            None => problem.cost(p),
        };
        if cost < least {
            (least, best) = (cost, step.rank());
        }
    });
    let rate = Heap.count(&items)? as f64 / clock.elapsed().as_secs_f64() / 1e6;

    Heap.unrank(best, &mut items)?;
    let least = unit.squared().show(least);
    println!("cost {least}\nassignment {items:?}\nrate {rate:.0} million a second");
    Ok(())
}
