//! How many numbers a program needs.

use crate::{Cell, Result};

/// What a table of size `n` holds, in rows of `n` numbers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// A row for each city.
    Distances,
    /// A row x and a row y.
    Pairs,
    /// The rows of A, and then those of B.
    TwoMatrices,
}

/// A kind of table, and the largest size that the program takes.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub kind: Kind,
    pub max_size: usize,
}

impl Shape {
    /// How many rows a table of this size has.
    pub(crate) fn height(self, size: usize) -> usize {
        match self.kind {
            Kind::Distances => size,
            Kind::Pairs => 2,
            Kind::TwoMatrices => 2 * size,
        }
    }

    /// How many numbers a table of this size has.
    pub(crate) fn area(self, size: usize) -> usize {
        self.height(size) * size
    }

    /// Whether the cells are just the numbers that a table of this size needs.
    pub(crate) fn is_filled_by(self, size: usize, cells: &[Cell]) -> bool {
        cells.len() == self.area(size) && cells.iter().all(Cell::is_number)
    }

    /// The size that `cell` states, if it is within the caller's limit.
    pub(crate) fn size(self, cell: &Cell) -> Result<usize> {
        let (Cell { text, line }, most) = (cell, self.max_size);
        text.parse().ok().filter(|size| (1..=most).contains(size)).ok_or_else(|| {
            format!("line {line}: the size is `{text}`, but must be a number from 1 to {most}")
        })
    }
}
