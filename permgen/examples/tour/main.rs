//! Tries every tour of a distance matrix, on every core.

#[path = "../common/mod.rs"]
mod common;
mod solver;

use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use solver::Map;
use std::{path::PathBuf, process::ExitCode, time::Instant};

/// Tours that a thread tries between reports of its progress.
const PART: usize = 1 << 20;

/// Finds the shortest tour of up to 14 cities. Set RAYON_NUM_THREADS to limit the threads.
#[derive(Parser)]
struct Args {
    /// The number of cities, then a row of distances from each [default: a built-in map]
    file: Option<PathBuf>,

    /// Try only part I of K. I may run from 0 to K - 1 or from 1 to K, since K/K means 0/K
    #[arg(long, value_name = "I/K", default_value = "0/1", value_parser = parse_shard)]
    shard: (usize, usize),
}

fn parse_shard(text: &str) -> Result<(usize, usize), &'static str> {
    match text.split_once('/').map(|(i, k)| (i.parse::<usize>(), k.parse::<usize>())) {
        Some((Ok(i), Ok(k))) if k > 0 && i <= k => Ok((i % k, k)),
        _ => Err("expected I/K, such as 3/8, with K at least 1 and I at most K"),
    }
}

fn main() -> ExitCode {
    common::exit(run(Args::parse()))
}

fn run(Args { file, shard: (index, shards) }: Args) -> Result<(), String> {
    let map = Map::read(file.as_deref())?;
    let ranks = permgen::shard(map.stops(), index, shards).map_err(|error| error.to_string())?;
    let count = (ranks.end - ranks.start) as u64;

    // The bar draws itself only on a terminal.
    let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left");
    let bar = ProgressBar::new(count).with_style(style.expect("the template is valid"));
    let clock = Instant::now();
    let starts: Vec<u128> = ranks.clone().step_by(PART).collect();
    let tours = starts.into_par_iter().filter_map(|start| {
        let end = ranks.end.min(start + PART as u128);
        map.shortest(start..end).inspect(|_| bar.inc((end - start) as u64))
    });
    let best = tours.min();
    let seconds = clock.elapsed().as_secs_f64();
    bar.finish_and_clear();

    match best {
        Some(tour) => println!("length {}\ntour {:?}", tour.length, tour.cities),
        None => println!("this shard has no tours"),
    }
    println!(
        "rate {:.0} million tours a second ({count} in {seconds:.3} s)",
        count as f64 / seconds / 1e6
    );
    Ok(())
}
