//! What the examples share: a reader for files of numbers, and a way to fail.

#![allow(dead_code, reason = "each example uses a part")]

mod cells;
mod format;
mod grid;
mod matrix;
mod metric;
mod number;
mod text;
mod tsplib;

pub use format::Format;
use std::{error::Error, process::ExitCode};

/// A distance matrix, which may be one-way.
pub const DISTANCES: Format = Format {
    rows: |n| n,
    max_size: 20,
    max_value: 10i64.pow(16),
    tsplib: true,
    sample: "11
         0  6 49  8 58 21 62 55  7 69 52
         6  0 53  9 63 27 67 61 11 74 58
        49 53  0 55 11 36 13 48 43 22 46
         8  9 55  0 64 23 68 55 15 74 52
        58 63 11 64  0 43  5 46 52 11 44
        21 27 36 23 43  0 47 35 20 52 32
        62 67 13 68  5 47  0 50 56 10 49
        55 61 48 55 46 35 50  0 55 48  3
         7 11 43 15 52 20 56 55  0 64 52
        69 74 22 74 11 52 10 48 64  0 48
        52 58 46 52 44 32 49  3 52 48  0",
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
