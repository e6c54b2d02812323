//! The `tour` example on MPI. Each process takes one shard, and the best tour wins.

#[path = "../../../permgen/examples/tour/length.rs"]
mod length;

use length::length;
use mpi::{topology::SimpleCommunicator, traits::*};
use permgen::{Arrange, Lexicographic};
use permgen_reader::{Input, Map, Numbers, SAMPLE_MAP};
use std::{error::Error, path::PathBuf};

fn main() {
    let universe = mpi::initialize().expect("MPI is started only here");
    let world = universe.world();
    if let Err(error) = run(&world) {
        eprintln!("error: {error}");
        // The other processes may be waiting for this one.
        world.abort(1);
    }
}

fn run(world: &SimpleCommunicator) -> Result<(), Box<dyn Error>> {
    let file = std::env::args_os().nth(1).map(PathBuf::from);
    let Map { distances, .. } = Input::open(file.as_deref(), SAMPLE_MAP)?.map(20)?;
    let Numbers { rows: distance, unit, .. } = distances;
    let (index, shards) = (world.rank() as usize, world.size() as usize);
    let tours = (1..distance.len()).arrangements(Lexicographic).shard(index, shards)?;
    let best = tours.min_with_key(|stops| length(&distance, stops));

    let least = best.as_ref().map_or(i64::MAX, |(least, _)| *least);
    let mut lengths = vec![0i64; shards];
    world.all_gather_into(&least, &mut lengths[..]);
    let winner = (0..shards).min_by_key(|&shard| lengths[shard]);
    if let Some((_, stops)) = best.filter(|_| winner == Some(index)) {
        println!("length {}\ntour {:?}", unit.show(least), [&[0], &stops[..]].concat());
    }
    Ok(())
}
