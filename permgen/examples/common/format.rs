//! What a program asks of its file, and the way from bytes to a table.

use super::shape::{Kind, Shape};
use super::unit::{self, Unit};
use super::{layout, text};
use std::{fs, path::Path};

/// The table that a program needs, and the limits on it.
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
        let shape = Shape { kind: self.kind, max_size: self.max_size };
        let table = layout::read(shape, &text::decode(bytes)?)?;
        let (whole, unit, rounded) = unit::scale(&table.values, self.max_value)?;
        Ok((whole.chunks(table.size).map(<[i64]>::to_vec).collect(), unit, rounded))
    }
}
