//! The `tour` example on MPI. Each process takes one shard, and the best tour wins.

#[path = "../../../permgen/examples/common/mod.rs"]
mod common;
#[path = "../../../permgen/examples/tour/solver.rs"]
mod solver;

use mpi::{topology::SimpleCommunicator, traits::*};
use std::path::PathBuf;

fn main() {
    let universe = mpi::initialize().expect("MPI is started only here");
    let world = universe.world();
    if let Err(error) = run(&world) {
        eprintln!("error: {error}");
        // The other processes may be waiting for this one.
        world.abort(1);
    }
}

fn run(world: &SimpleCommunicator) -> Result<(), String> {
    let map = solver::Map::read(std::env::args_os().nth(1).map(PathBuf::from).as_deref())?;
    let (index, shards) = (world.rank() as usize, world.size() as usize);
    let ranks = permgen::shard(map.stops(), index, shards).map_err(|error| error.to_string())?;
    let tour = map.shortest(ranks);

    let mut lengths = vec![0i64; shards];
    world.all_gather_into(&tour.as_ref().map_or(i64::MAX, |tour| tour.length), &mut lengths[..]);
    if let Some(tour) = tour
        && (0..shards).min_by_key(|&shard| lengths[shard]) == Some(index)
    {
        println!("length {}\ntour {:?}", tour.length, tour.cities);
    }
    Ok(())
}
