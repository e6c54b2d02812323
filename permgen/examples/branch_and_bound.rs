//! Finds the shortest tour by skipping every start that cannot beat the best so far.

mod common;

use clap::Parser;
use std::{path::PathBuf, process::ExitCode};

/// Finds the shortest tour of up to 20 cities.
#[derive(Parser)]
struct Args {
    /// The number of cities, then a row of distances from each [default: a built-in map]
    file: Option<PathBuf>,
}

/// A path from city 0.
struct Path {
    end: usize,
    length: i64,
    /// A bit for each city on it, city 1 lowest.
    visited: usize,
    /// The least that it can cost to leave its end and each city still to come.
    to_come: i64,
}

fn main() -> ExitCode {
    common::exit(run(Args::parse()))
}

fn run(args: Args) -> Result<(), String> {
    let distance = common::DISTANCES.read(args.file.as_deref())?;
    let n = distance.len();
    let cheapest_exit =
        |from: usize| (0..n).filter(|&to| to != from).map(|to| distance[from][to]).min();
    let exit: Vec<i64> = (0..n).map(|city| cheapest_exit(city).unwrap_or(0)).collect();

    // The search tries cities in the order given, so start it on a good tour: nearest first.
    let mut cities: Vec<usize> = (0..n).collect();
    for i in 1..n {
        let from = cities[i - 1];
        cities[i..].sort_by_key(|&to| distance[from][to]);
    }

    // The shortest path seen through each set of cities to each end.
    let mut shortest = vec![i64::MAX; n << (n - 1)];
    let (mut least, mut best) = (if n == 1 { 0 } else { i64::MAX }, vec![0]);
    let start = Path { end: 0, length: 0, visited: 0, to_come: exit.iter().sum() };
    permgen::search(&mut cities[1..], start, |prefix, path| {
        let end = prefix[prefix.len() - 1];
        let path = Path {
            end,
            length: path.length + distance[path.end][end],
            visited: path.visited | 1 << (end - 1),
            to_come: path.to_come - exit[path.end],
        };
        let record = &mut shortest[path.visited * n + end];
        if path.length + path.to_come >= least || path.length >= *record {
            return None;
        }
        *record = path.length;
        if prefix.len() == n - 1 && path.length + distance[end][0] < least {
            (least, best) = (path.length + distance[end][0], [&[0], prefix].concat());
        }
        Some(path)
    });

    println!("length {least}\ntour {best:?}");
    Ok(())
}
