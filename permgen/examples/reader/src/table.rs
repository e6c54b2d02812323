//! What every layout gives: a size and exact values.

use crate::{Cell, Kind, Result, Row, Shape, metric, number};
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

    /// Says how a table was read whose columns have no names.
    pub(crate) fn noting_pairs(self) -> Self {
        let note: String = format!("each of the {} rows is read as an x and a y", self.size);
        self.with_note(&note)
    }

    /// Says how a map with no stated size was read, if its diagonal is not like that of a matrix.
    pub(crate) fn noting_diagonal(self, shape: Shape) -> Self {
        let mut diagonal = self.values.iter().step_by(self.size + 1);
        if shape.kind != Kind::Distances || diagonal.all(|value| *value == self.values[0]) {
            return self;
        }
        let doubt: &str = "though its diagonal is uneven; for points, name columns x and y";
        let note: String = format!("read as a matrix of {} cities, {doubt}", self.size);
        self.with_note(&note)
    }

    /// The same as `from_points`, from cells that alternate between x and y.
    pub(crate) fn from_pairs(shape: Shape, cells: &[Cell], separator: u8) -> Result<Self> {
        let [x, y]: [Row; 2] = [0, 1].map(|i| cells.iter().skip(i).step_by(2).cloned().collect());
        Self::from_points(shape, &x, &y, separator)
    }

    /// The table of size `n` whose numbers are `cells`, row by row, in a file with this separator.
    pub(crate) fn from_rows(shape: Shape, n: usize, cells: &[Cell], separator: u8) -> Result<Self> {
        shape.size(&Cell::new(&n.to_string(), cells.last().map_or(1, |cell| cell.line)))?;
        let must_be_finite: bool = shape.kind != Kind::Distances;
        if let Some(cell) = cells.iter().find(|cell| must_be_finite && cell.is_infinite()) {
            return Err(cell.fault("is infinite, as only a distance may be; write a number"));
        }
        Ok(Self::new(n, number::parse(cells, separator)?))
    }

    /// A row x above a row y, or the distances between those points if the program needs a map.
    pub(crate) fn from_points(shape: Shape, x: &[Cell], y: &[Cell], separator: u8) -> Result<Self> {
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
