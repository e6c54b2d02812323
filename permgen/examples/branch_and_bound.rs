//! Finds the shortest tour on every core, pruning each prefix that cannot beat the best so far.

use clap::Parser;
use permgen::*;
use permgen_reader::{Input, Map, Numbers, SAMPLE_MAP};
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::{error::Error, path::PathBuf, process::ExitCode};

/// The table of shortest paths has an entry for each set of cities and each end.
const MAX_CITIES: usize = 20;

/// Finds the shortest tour of up to 20 cities. For more, use route.
#[derive(Parser)]
struct Args {
    /// A TSPLIB map, or text or CSV with a matrix of distances or with columns x and y under a
    /// header. It may have a title, labels and decimals [default: a built-in map]
    file: Option<PathBuf>,

    /// Search only part I of K. I may run from 0 to K - 1 or from 1 to K. The least length that
    /// any part prints is the shortest
    #[arg(long, value_name = "I/K", default_value = "0/1", value_parser = permgen_reader::parse_shard)]
    shard: (usize, usize),
}

/// A path from city 0. A path through every city includes the leg back to city 0.
struct Path {
    end: usize,
    length: i64,
    /// A bit for each city on it, city 1 lowest.
    visited: usize,
    /// A lower bound on the rest: the cheapest exits from `end` and from each unvisited city.
    to_come: i64,
}

fn main() -> ExitCode {
    permgen_reader::exit(run(Args::parse()))
}

fn run(Args { file, shard: (index, shards) }: Args) -> Result<(), Box<dyn Error>> {
    let Map { distances, no_road, .. } =
        Input::open(file.as_deref(), SAMPLE_MAP)?.small_map(MAX_CITIES)?;
    let Numbers { rows: distance, unit, .. } = distances;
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
    let shortest: Vec<AtomicI64> = (0..n << (n - 1)).map(|_| i64::MAX.into()).collect();
    let extend = |prefix: &[usize], path: &Path| {
        let end = prefix[prefix.len() - 1];
        let is_last: bool = prefix.len() == n - 1;
        if distance[path.end][end] == no_road || (is_last && distance[end][0] == no_road) {
            return None;
        }
        let (length, visited) =
            (path.length + distance[path.end][end], path.visited | 1 << (end - 1));
        if length >= shortest[visited * n + end].fetch_min(length, Relaxed) {
            return None;
        }
        Some(match is_last {
            true => Path { end: 0, length: length + distance[end][0], visited, to_come: 0 },
            false => Path { end, length, visited, to_come: path.to_come - exit[path.end] },
        })
    };

    let start = Path { end: 0, length: 0, visited: 0, to_come: exit.iter().sum() };
    let tours = cities.split_off(1).arrangements(Lexicographic).shard(index, shards)?;
    match tours.par().minimize(start, extend, |path| path.length + path.to_come) {
        Some((length, rest)) => {
            println!("length {}\ntour {:?}", unit.show(length), [vec![0], rest].concat())
        }
        None => println!("this shard has no tours"),
    }
    Ok(())
}
