//! Tries every tour of a distance matrix, on every core.

mod length;

use clap::Parser;
use indicatif::ProgressIterator;
use length::length;
use permgen::*;
use permgen_reader::{Input, Map, Numbers, SAMPLE_MAP};
use std::{error::Error, path::PathBuf, process::ExitCode, time::Instant};

/// The largest map. Above 15 cities, it must be split into shards.
const MAX_CITIES: usize = 20;

/// The most tours in one run: those of 15 cities, which take minutes.
const MOST: u128 = 87_178_291_200;

/// Tours between reports of progress.
const STRETCH: u128 = 1 << 27;

/// Finds the shortest tour by trying them all. Set RAYON_NUM_THREADS to limit the threads.
#[derive(Parser)]
struct Args {
    /// A TSPLIB map, or text or CSV with a matrix of distances or with columns x and y under a
    /// header. It may have a title, labels and decimals [default: a built-in map]
    file: Option<PathBuf>,

    /// Try only part I of K. I may run from 0 to K - 1 or from 1 to K
    #[arg(long, value_name = "I/K", default_value = "0/1", value_parser = permgen_reader::parse_shard)]
    shard: (usize, usize),
}

fn main() -> ExitCode {
    permgen_reader::exit(run(Args::parse()))
}

fn run(Args { file, shard: (index, shards) }: Args) -> Result<(), Box<dyn Error>> {
    let Map { distances, longest_tour, .. } =
        Input::open(file.as_deref(), SAMPLE_MAP)?.small_map(MAX_CITIES)?;
    let Numbers { rows: distance, unit, .. } = distances;
    let tours = (1..distance.len()).arrangements(Lexicographic).shard(index, shards)?;
    let count = tours.count()?;
    if count > MOST {
        return Err(format!(
            "{count} tours are too many to try; use branch_and_bound, route or --shard"
        )
        .into());
    }

    let (clock, stretches) = (Instant::now(), count.div_ceil(STRETCH) as usize);
    let mut found = Vec::new();
    // The bar draws itself only on a terminal.
    for stretch in (0..stretches).progress() {
        let part = tours.clone().shard(stretch, stretches)?;
        found.extend(part.par().min_with_key(|stops| length(&distance, stops)));
    }
    let rate = count as f64 / clock.elapsed().as_secs_f64() / 1e6;

    match found.into_iter().min().filter(|(least, _)| *least <= longest_tour) {
        Some((least, stops)) => {
            println!("length {}\ntour {:?}", unit.show(least), [&[0], &stops[..]].concat())
        }
        None => println!("this shard has no tours"),
    }
    println!("rate {rate:.0} million tours a second");
    Ok(())
}
