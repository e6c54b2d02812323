//! Reads the files of numbers that permgen's examples take, as `docs/files.md` describes.
//!
//! [`Input`] has one method for each kind of input. Each decodes the bytes (`text`), splits the
//! text into cells (`sheet`), finds the table of exact values among them (`layout`), and scales the
//! values to integers (`unit`).

mod cell;
mod foreign;
mod grid;
mod input;
mod layout;
mod literal;
mod metric;
mod number;
mod roads;
mod shape;
mod sheet;
mod spelling;
mod table;
mod text;
mod token;
mod triangle;
mod unit;
mod xy;

pub use input::{Input, Map, Numbers};
pub use unit::Unit;

use cell::{Cell, Row};
use std::{error::Error, process::ExitCode};
use {grid::Grid, shape::Kind, shape::Shape, sheet::Sheet, table::Table, text::Line};

/// By default, an error is a message for the user.
pub type Result<T, E = String> = std::result::Result<T, E>;

/// A map of 11 cities, for the examples that are given no file.
pub const SAMPLE_MAP: &str = include_str!("map.txt");

/// The most cities that the example `route` takes.
pub const LARGEST_ROUTE: usize = 200;

/// Prints the error, if any, and turns it into an exit code.
pub fn exit(result: Result<(), Box<dyn Error>>) -> ExitCode {
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// Reads `I/K` as a shard's index and the number of shards. K/K means 0/K.
pub fn parse_shard(text: &str) -> Result<(usize, usize), &'static str> {
    match text.split_once('/').map(|(i, k)| (i.parse::<usize>(), k.parse::<usize>())) {
        Some((Ok(i), Ok(k))) if k > 0 && i <= k => Ok((i % k, k)),
        _ => Err("expected I/K, such as 3/8, with K at least 1 and I at most K"),
    }
}
