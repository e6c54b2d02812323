//! The entry points: one for each kind of input.

use crate::{Kind, LARGEST_ROUTE, Result, Shape, Table, Unit, layout, roads, text, unit};
use std::{fs, path::Path};

/// The contents of a file, and its name for messages.
#[derive(Debug)]
pub struct Input {
    name: String,
    bytes: Vec<u8>,
}

/// A table of integers.
#[derive(Debug)]
pub struct Numbers {
    /// The rows, all of one length.
    pub rows: Vec<Vec<i64>>,
    /// Converts the integers back to the file's units.
    pub unit: Unit,
    /// How the file was read, where that was in doubt. These have been printed on stderr.
    pub notes: Vec<String>,
}

/// Distances between cities, scaled so that the length of any tour fits an `i64`.
#[derive(Debug)]
pub struct Map {
    /// A row for each city. The distances need not be symmetric.
    pub distances: Numbers,
    /// The distance that stands for a missing road.
    pub no_road: i64,
    /// A tour is longer than this if and only if it uses a missing road.
    pub longest_tour: i64,
}

impl Input {
    /// An input that is already in memory.
    pub fn new(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    /// The contents of `file`, or `sample` if there is no file.
    pub fn open(file: Option<&Path>, sample: &str) -> Result<Self> {
        let Some(file) = file else { return Ok(Self::new("sample", sample)) };
        let name: String = file.display().to_string();
        Ok(Self::new(&name, fs::read(file).map_err(|error| format!("{name}: {error}"))?))
    }

    /// Reads a map of up to `max_size` cities. It is an error if missing roads leave no tour, but
    /// that is checked only up to 20 cities.
    pub fn map(&self, max_size: usize) -> Result<Map> {
        let mut table: Table = self.table(Kind::Distances, max_size)?;
        let missing: Vec<usize> = roads::take_missing(&mut table);
        let max_value: i64 = roads::max_distance(table.size, !missing.is_empty());
        let longest_tour: i64 = table.size as i64 * max_value;
        // One such leg outweighs all the others, even if they are negative.
        let no_road: i64 = 2 * longest_tour;
        if !missing.is_empty() {
            let note: String =
                format!("-1 or infinity means no road, in {} of the cells", missing.len());
            if roads::rule_out_tours(table.size, &missing) {
                return Err(self.named(format!("no tour is left: {note}")));
            }
            table.notes.push(note);
        }
        let mut distances: Numbers = self.scale(table, max_value)?;
        let n: usize = distances.rows.len();
        missing.iter().for_each(|at| distances.rows[at / n][at % n] = no_road);
        Ok(Map { distances, no_road, longest_tour })
    }

    /// As `map`, but the error for a map that is too large points to the example `route`, if that
    /// can take it.
    pub fn small_map(&self, max_size: usize) -> Result<Map> {
        self.map(max_size).map_err(|fault| match self.table(Kind::Distances, LARGEST_ROUTE) {
            Ok(Table { size, .. }) if size > max_size => {
                self.named(format!("{size} cities are more than {max_size}; use route"))
            }
            _ => fault,
        })
    }

    /// Reads up to `max_size` pairs, as a row x and a row y. No magnitude exceeds `max_value`.
    pub fn pairs(&self, max_size: usize, max_value: i64) -> Result<Numbers> {
        self.scale(self.table(Kind::Pairs, max_size)?, max_value)
    }

    /// Reads two square matrices, as the rows of A and then of B. The limits are as for `pairs`.
    pub fn two_matrices(&self, max_size: usize, max_value: i64) -> Result<Numbers> {
        self.scale(self.table(Kind::TwoMatrices, max_size)?, max_value)
    }

    fn table(&self, kind: Kind, max_size: usize) -> Result<Table> {
        let text: String = text::decode(&self.bytes).map_err(|fault| self.named(fault))?;
        let mut table: Result<Table> = layout::read(Shape { kind, max_size }, &text);
        if text.contains(char::REPLACEMENT_CHARACTER) {
            let advice: &str = "some labels or signs are unreadable; save the file as UTF-8";
            table = table.map(|table| table.with_note(advice)).map_err(|e| e + "; " + advice);
        }
        table.map_err(|fault| self.named(fault))
    }

    /// Scales the values to integers, and prints the notes.
    fn scale(&self, table: Table, max_value: i64) -> Result<Numbers> {
        let Table { size, values, mut notes } = table;
        let (whole, unit, is_rounded) =
            unit::scale(&values, max_value).map_err(|fault| self.named(fault))?;
        notes.extend(is_rounded.then(|| "values are rounded, to no fewer than 12 digits".into()));
        notes.iter().for_each(|note| eprintln!("note: {}: {note}", self.name));
        Ok(Numbers { rows: whole.chunks(size).map(<[i64]>::to_vec).collect(), unit, notes })
    }

    fn named(&self, fault: String) -> String {
        format!("{}: {fault}", self.name)
    }
}
