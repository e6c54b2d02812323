//! What every layout gives: a size and exact values.

use super::cell::Cell;
use super::shape::{Kind, Shape};
use super::{metric, number};
use rust_decimal::Decimal;

pub(crate) struct Table {
    pub size: usize,
    /// Row by row, with `size` in each.
    pub values: Vec<Decimal>,
    /// What the user should know about the way in which it was read.
    pub notes: Vec<String>,
}

impl Table {
    pub(crate) fn new(size: usize, values: Vec<Decimal>) -> Self {
        Self { size, values, notes: Vec::new() }
    }

    pub(crate) fn with_note(mut self, note: &str) -> Self {
        self.notes.push(note.into());
        self
    }

    /// The table whose numbers are `cells`, row by row, in a file with this separator.
    pub(crate) fn from_rows(
        shape: Shape,
        size: usize,
        cells: &[Cell],
        separator: u8,
    ) -> Result<Self, String> {
        shape.check_size(size, cells.last().map_or(1, |cell| cell.line))?;
        let must_be_finite: bool = shape.kind != Kind::Distances;
        if let Some(cell) = cells.iter().find(|cell| must_be_finite && cell.is_infinite()) {
            return Err(cell.fault("is infinite, as only a distance may be; write a number"));
        }
        Ok(Self::new(size, number::parse(cells, separator)?))
    }

    /// A row x above a row y, or the distances between those points if the program needs a map.
    pub(crate) fn from_points(
        shape: Shape,
        x: &[Cell],
        y: &[Cell],
        separator: u8,
    ) -> Result<Self, String> {
        let as_pairs = Shape { kind: Kind::Pairs, ..shape };
        let pairs = Self::from_rows(as_pairs, x.len(), &[x, y].concat(), separator)?;
        if shape.kind != Kind::Distances {
            return Ok(pairs);
        }
        let (x, y) = pairs.values.split_at(pairs.size);
        let distance = |ends: [usize; 2]| metric::straight(ends.map(|i| [x[i], y[i]]));
        Ok(Self::new(pairs.size, metric::matrix(pairs.size, distance)?))
    }
}
