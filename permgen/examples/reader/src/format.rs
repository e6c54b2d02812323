//! What a program asks of its file, and the way from bytes to a table.

use super::shape::{Kind, Shape};
use super::unit::{self, Unit};
use super::{layout, roads, text};
use std::{fs, path::Path};

/// Rows of whole numbers.
type Rows = Vec<Vec<i64>>;

/// The table that a program needs, and the limits on it.
#[derive(Debug)]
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
    pub fn read(&self, file: Option<&Path>) -> Result<(Rows, Unit), String> {
        let name = file.unwrap_or("sample".as_ref()).display();
        let bytes = file.map_or(Ok(self.sample.into()), fs::read).map_err(|e| e.to_string());
        let table = bytes.and_then(|bytes| self.parse(&bytes));
        let (rows, unit, notes) = table.map_err(|error| format!("{name}: {error}"))?;
        for note in notes {
            eprintln!("note: {name}: {note}");
        }
        Ok((rows, unit))
    }

    /// The same from the contents of a file, and notes for the user.
    pub fn parse(&self, bytes: &[u8]) -> Result<(Rows, Unit, Vec<String>), String> {
        let shape = Shape { kind: self.kind, max_size: self.max_size };
        let mut table = layout::read(shape, &text::decode(bytes)?)?;
        let is_map: bool = self.kind == Kind::Distances;
        let missing: Vec<usize> = if is_map { roads::take_missing(&mut table) } else { Vec::new() };
        let (mut whole, unit, rounded) = unit::scale(&table.values, self.max_value)?;
        if rounded {
            table.notes.push("values are rounded, to no fewer than 12 digits".into());
        }
        if !missing.is_empty() {
            missing.iter().for_each(|&at| whole[at] = roads::NO_ROAD);
            let note = format!("-1 or infinity means no road, in {} of the cells", missing.len());
            if !roads::has_tour(table.size, &whole) {
                return Err(format!("no tour is left: {note}"));
            }
            table.notes.push(note);
        }
        Ok((whole.chunks(table.size).map(<[i64]>::to_vec).collect(), unit, table.notes))
    }
}
