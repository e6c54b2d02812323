//! What a program asks of its file, and the way from bytes to a table.

use super::number::Unit;
use super::{matrix, text, tsplib};
use std::{fs, path::Path};

/// A file that holds rows of `n` numbers, where `n` is its size.
pub struct Format {
    /// How many rows there are, given the size.
    pub rows: fn(usize) -> usize,
    pub max_size: usize,
    /// The largest magnitude for which the program's sums cannot overflow.
    pub max_value: i64,
    /// Whether the file may be a TSPLIB map.
    pub tsplib: bool,
    /// What to read when there is no file.
    pub sample: &'static str,
}

/// Rows of whole numbers, and the unit that they count.
pub type Table = (Vec<Vec<i64>>, Unit);

impl Format {
    /// The table in the file, or in the sample.
    pub fn read(&self, file: Option<&Path>) -> Result<Table, String> {
        let Some(file) = file else { return self.parse(self.sample.as_bytes()) };
        let bytes = fs::read(file).map_err(|error| error.to_string());
        let table = bytes.and_then(|bytes| self.parse(&bytes));
        table.map_err(|error| format!("{}: {error}", file.display()))
    }

    /// The table in the contents of a file.
    pub fn parse(&self, bytes: &[u8]) -> Result<Table, String> {
        let text = text::decode(bytes)?;
        match (tsplib::is_tsplib(&text), self.tsplib) {
            (false, _) => matrix::read(self, &text),
            (true, true) => tsplib::read(self, &text),
            (true, false) => Err("this is a TSPLIB map; give it to branch_and_bound".into()),
        }
    }

    /// The size that `word` states, if the program can take it.
    pub(super) fn size(&self, word: &str, line: usize) -> Result<usize, String> {
        let most = self.max_size;
        word.parse().ok().filter(|n| (1..=most).contains(n)).ok_or_else(|| {
            format!("line {line}: the size is `{word}`, but must be a number from 1 to {most}")
        })
    }
}

/// Checks that `what`, on this line, has as many numbers as it needs.
pub fn count(line: usize, what: &str, needed: usize, found: usize) -> Result<(), String> {
    if found == needed {
        return Ok(());
    }
    let fault = if found < needed { "a number is missing" } else { "too many numbers" };
    Err(format!("line {line}: {fault}: {what} needs {needed} numbers, but has {found}"))
}
