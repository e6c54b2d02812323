//! An exact permutation test of correlation, in vector lanes.

mod common;

use clap::Parser;
use common::{Format, Kind};
use permgen::*;
use std::{array, error::Error, path::PathBuf, process::ExitCode};

/// `lanes!` needs a constant length, so it takes this many places at the end.
const TAIL: usize = 10;

const FORMAT: Format = Format {
    kind: Kind::Pairs,
    max_size: 15,
    max_value: 10i64.pow(18),
    sample: "10
        1 2 3 4 5 6 7 8 9 10
        2 5 1 4 8 3 9 6 10 7",
};

/// Counts the orderings of y whose dot product with x is at least y's own.
#[derive(Parser)]
struct Args {
    /// Up to 15 pairs as text or CSV: two columns under a header, or a row x above a row y. They
    /// may have a title, labels and decimals [default: built-in data]
    file: Option<PathBuf>,
}

fn main() -> ExitCode {
    common::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), Box<dyn Error>> {
    let (rows, _) = FORMAT.read(args.file.as_deref())?;
    let (x, y) = (from_zero(&rows[0]), from_zero(&rows[1]));
    let own = dot(&x, &y);

    // Nothing is negative, so no value or partial sum exceeds this.
    let sorted = |row: &[i64]| {
        let mut row = row.to_vec();
        row.sort_unstable();
        row
    };
    let largest = x.iter().chain(&y).fold(dot(&sorted(&x), &sorted(&y)), |a, &b| a.max(b.into()));
    let count = match (x.len(), largest) {
        (TAIL.., ..=0xFF) => in_lanes::<u8>(&x, &y, own),
        (TAIL.., ..=0xFFFF) => in_lanes::<u16>(&x, &y, own),
        (TAIL.., ..=0xFFFF_FFFF) => in_lanes::<u32>(&x, &y, own),
        _ => sum(y.arrangements(Heap), |p| u64::from(dot(&x, p) >= own)),
    };

    println!("count {count}\np-value {}", count as f64 / Heap.count(&x)? as f64);
    Ok(())
}

/// The row less its least value, which shifts every dot product alike.
fn from_zero(row: &[i64]) -> Vec<i64> {
    let least = row.iter().min().copied().unwrap_or(0);
    row.iter().map(|value| value - least).collect()
}

fn dot(x: &[i64], y: &[i64]) -> i128 {
    x.iter().zip(y).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum()
}

/// The sum of `count` over all the arrangements, on every core.
fn sum<T: Clone + Send + Sync>(
    all: Arrangements<T, impl Sequence<T>>,
    count: impl Fn(&[T]) -> u64 + Sync,
) -> u64 {
    all.par().fold(|| 0, |sum, p| *sum += count(p), |a, b| a + b)
}

/// Threads share the ways to fill the first places, and lanes run through the rest.
fn in_lanes<T: Lane + Sync>(x: &[i64], y: &[i64], own: i128) -> u64 {
    let own = i64::try_from(own).expect("the lanes were chosen to fit");
    let narrow = |value: i64| T::try_from(value).expect("the lanes were chosen to fit");
    let weights: [T; TAIL] = array::from_fn(|i| narrow(x[x.len() - TAIL + i]));
    sum((0..y.len()).arrangements(Partial(y.len() - TAIL)), |head| {
        let so_far: i64 = head.iter().zip(x).map(|(&i, x)| x * y[i]).sum();
        let needed = narrow((own - so_far).max(0));
        let rest: Vec<usize> = (0..y.len()).filter(|i| !head.contains(i)).collect();
        let items: [T; TAIL] = array::from_fn(|i| narrow(y[rest[i]]));
        let mut count = 0;
        lanes!(items = items, state = &mut count, |p, count| {
            let mut sum = p[0] * weights[0];
            for i in 1..TAIL {
                sum += p[i] * weights[i];
            }
            *count += p.count(sum.ge(needed));
        });
        count
    })
}
