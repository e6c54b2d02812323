//! What a program asks of its file, and the way from bytes to a table.

use super::cells::Cell;
use super::unit::{self, Unit};
use super::{layout, text, tsplib};
use std::{fs, path::Path};

/// What a table of size `n` holds, in rows of `n` numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Distances,
    Pairs,
    TwoMatrices,
}

pub struct Format {
    pub kind: Kind,
    pub max_size: usize,
    /// The largest magnitude for which the program's sums cannot overflow.
    pub max_value: i64,
    /// What to read when there is no file.
    pub sample: &'static str,
}

impl Format {
    /// The rows of the file, or of the sample, and the unit that they count.
    pub fn read(&self, file: Option<&Path>) -> Result<(Vec<Vec<i64>>, Unit), String> {
        let name = file.unwrap_or("sample".as_ref()).display();
        let bytes = file.map_or(Ok(self.sample.into()), fs::read).map_err(|e| e.to_string());
        let table = bytes.and_then(|bytes| self.parse(&bytes));
        let (rows, unit, rounded) = table.map_err(|error| format!("{name}: {error}"))?;
        if rounded {
            eprintln!("note: {name}: values are rounded, to no fewer than 12 digits");
        }
        Ok((rows, unit))
    }

    /// The same from the contents of a file, and whether any value was rounded.
    pub fn parse(&self, bytes: &[u8]) -> Result<(Vec<Vec<i64>>, Unit, bool), String> {
        let text = text::decode(bytes)?;
        let (n, values) = match (tsplib::is_tsplib(&text), self.kind) {
            (false, _) => layout::read(self, &text)?,
            (true, Kind::Distances) => tsplib::read(self, &text)?,
            (true, _) => return Err("this is a TSPLIB map; give it to branch_and_bound".into()),
        };
        let (whole, unit, rounded) = unit::scale(&values, self.max_value)?;
        Ok((whole.chunks(n).map(<[i64]>::to_vec).collect(), unit, rounded))
    }

    /// How many rows a table of size `n` has.
    pub(super) fn rows(&self, n: usize) -> usize {
        match self.kind {
            Kind::Distances => n,
            Kind::Pairs => 2,
            Kind::TwoMatrices => 2 * n,
        }
    }

    /// The size that `cell` states, if the program can take it.
    pub(super) fn size(&self, Cell { text, line }: &Cell) -> Result<usize, String> {
        let most = self.max_size;
        text.parse().ok().filter(|n| (1..=most).contains(n)).ok_or_else(|| {
            format!("line {line}: the size is `{text}`, but must be a number from 1 to {most}")
        })
    }
}
