//! What the examples share: a reader for files of numbers, and a way to fail.
//!
//! A file becomes `text`, the text a `sheet` of cells, and the sheet a `table` of exact values,
//! which `unit` scales to whole numbers. `format` takes those steps, and `layout` finds the table
//! among the cells. `docs/files.md` describes what is read.

mod cell;
mod format;
mod grid;
mod layout;
mod literal;
mod metric;
mod number;
pub mod roads;
mod shape;
mod sheet;
mod spelling;
mod table;
mod text;
mod token;
mod triangle;
mod unit;
mod xy;

pub use format::Format;
pub use shape::Kind;
use std::{error::Error, process::ExitCode};
pub use unit::Unit;

/// A distance matrix, which may be one-way.
pub const DISTANCES: Format = Format {
    kind: Kind::Distances,
    max_size: 20,
    max_value: 10i64.pow(16),
    sample: include_str!("map.txt"),
};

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
