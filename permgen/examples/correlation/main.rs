//! A permutation test of correlation: exact in vector lanes or by merged prefixes, and otherwise
//! estimated.

mod alternative;
mod dot;
mod estimate;
mod merge;
mod visit;

use alternative::{Alternative, covariance};
use clap::{Parser, ValueEnum};
use ethnum::I256;
use permgen::*;
use permgen_reader::{Input, Numbers};
use std::{error::Error, ops::Range, path::PathBuf, process::ExitCode};

/// Up to this many pairs are quick to visit, so no merge is tried.
const FEW_PAIRS: usize = 12;

const MAX_PAIRS: usize = 10_000;

/// The largest magnitude at which the difference of two values fits an `i64`.
const MAX_VALUE: i64 = 10i64.pow(18);

const NEGATIVE: &str = "the correlation is negative, but the default tests for a positive one; \
    see `--alternative less` or `--alternative two-sided`";

const SAMPLE: &str = "10
    1 2 3 4 5 6 7 8 9 10
    2 5 1 4 8 3 9 6 10 7";

/// Finds the share of the orderings of y whose correlation r with x is as extreme as y's own.
#[derive(Parser)]
struct Args {
    /// Pairs as text or CSV: two columns under a header, or a row x above a row y. They may have a
    /// title, labels and decimals [default: built-in data]
    file: Option<PathBuf>,
    /// Which orderings count as extreme [default: greater]
    #[arg(long)]
    alternative: Option<Alternative>,
    /// Use only this method [default: an exact one that is quick enough, or else an estimate]
    #[arg(long)]
    method: Option<Method>,
    /// The seed of an estimate
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Exact, for up to 15 pairs
    Visit,
    /// Exact, for many ties or small whole numbers
    Merge,
    /// Monte Carlo, for any data
    Estimate,
}

/// How many orderings are as extreme as the observed one, out of how many.
struct Share {
    extreme: u128,
    all: u128,
}

impl Share {
    fn p_value(&self) -> f64 {
        self.extreme as f64 / self.all as f64
    }
}

fn main() -> ExitCode {
    permgen_reader::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), Box<dyn Error>> {
    let input: Input = Input::open(args.file.as_deref(), SAMPLE)?;
    let Numbers { rows, .. } = input.pairs(MAX_PAIRS, MAX_VALUE)?;
    let (x, y) = (from_zero(&rows[0]), from_zero(&rows[1]));
    let ordinary: Range<I256> = args.alternative.unwrap_or(Alternative::Greater).ordinary(&x, &y);
    if args.alternative.is_none() && covariance(&x, &y) < 0 {
        eprintln!("hint: {NEGATIVE}");
    }
    let exact: Option<Share> = match args.method {
        None if x.len() <= FEW_PAIRS => visit::share(&x, &y, &ordinary),
        None if visit::takes_hours(&x, &y) => merge::share(&x, &y, &ordinary),
        None => merge::share(&x, &y, &ordinary).or_else(|| visit::share(&x, &y, &ordinary)),
        Some(Method::Visit) => {
            Some(visit::share(&x, &y, &ordinary).ok_or("too many pairs to visit")?)
        }
        Some(Method::Merge) => {
            Some(merge::share(&x, &y, &ordinary).ok_or("too many orderings to merge")?)
        }
        Some(Method::Estimate) => None,
    };

    if let Some(share) = exact {
        // A merge counts orderings that differ only among ties as one.
        match Heap.count(&x) {
            Ok(orderings) => println!("count {}", share.extreme * (orderings / share.all)),
            Err(_) => println!("count {} of {} distinct orderings", share.extreme, share.all),
        }
        println!("p-value {}", share.p_value());
    } else {
        let share: Share = estimate::share(&x, &y, &ordinary, args.seed)?;
        let p = share.p_value();
        println!("Monte Carlo estimate from {} orderings\nseed {}", share.all, args.seed);
        println!("p-value {p:.6}\nstandard error {:.6}", (p * (1.0 - p) / share.all as f64).sqrt());
    }
    Ok(())
}

/// Subtracts the minimum from each value. That changes every dot product by the same amount.
fn from_zero(row: &[i64]) -> Vec<i64> {
    let least = row.iter().min().copied().unwrap_or(0);
    row.iter().map(|value| value - least).collect()
}
