//! Cells, and predicates on a cell or a row.

use crate::{Result, spelling};

/// A word or a number, and the line on which its row starts.
#[derive(Clone)]
pub(crate) struct Cell {
    pub text: String,
    pub line: usize,
}

pub(crate) type Row = Vec<Cell>;

impl Cell {
    /// A typeset minus sign becomes a plain one.
    pub(crate) fn new(text: &str, line: usize) -> Self {
        Self { text: text.replace('−', "-"), line }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether the cell is `word`, ignoring case.
    pub(crate) fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    pub(crate) fn is_any_of(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(word))
    }

    pub(crate) fn is_number(&self) -> bool {
        spelling::is_number(&self.text) || self.is_infinite()
    }

    pub(crate) fn is_infinite(&self) -> bool {
        spelling::is_infinity(&self.text)
    }

    /// Whether the cell holds only numbers, one or several.
    pub(crate) fn is_numeric(&self) -> bool {
        let parts = self.parts();
        self.is_number() || (!parts.is_empty() && parts.iter().all(Self::is_number))
    }

    pub(crate) fn holds_several_numbers(&self) -> bool {
        self.is_numeric() && !self.is_number()
    }

    /// Whether the cell has a letter. A word in a code page is decoded as a run of U+FFFD.
    pub(crate) fn has_letter(&self) -> bool {
        self.text.contains(char::is_alphabetic) || self.text.contains("\u{fffd}\u{fffd}")
    }

    /// Whether the cell can name a column: it is not a number, a misspelled one or a missing one.
    pub(crate) fn is_name(&self) -> bool {
        let is_like_number: bool = self.text.contains(char::is_numeric) && !self.has_letter();
        let is_missing = self.is_any_of(&["na", "n/a", "#n/a", "nan", "null", "-"]);
        !(spelling::is_number(&self.text) || is_like_number || is_missing)
    }

    /// The cell's value, if it is an integer small enough to count rows or columns.
    pub(crate) fn as_count(&self) -> Option<usize> {
        self.text.parse::<u16>().ok().map(usize::from)
    }

    /// Splits the cell at white space and punctuation, for a file that mixes its separators.
    pub(crate) fn parts(&self) -> Row {
        self.split(&[',', ';', '"'])
    }

    /// Splits the cell at white space and at any of `separators`.
    pub(crate) fn split(&self, separators: &[char]) -> Row {
        let words = self.text.split(|c: char| c.is_whitespace() || separators.contains(&c));
        words.filter(|word| !word.is_empty()).map(|word| Self::new(word, self.line)).collect()
    }

    /// A message about this cell.
    pub(crate) fn fault(&self, fault: &str) -> String {
        let name = if self.is_empty() { "an empty cell" } else { &format!("`{}`", self.text) };
        format!("line {}: {name} {fault}", self.line)
    }
}

/// The cells that are not empty.
pub(crate) fn filled<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> Row {
    cells.into_iter().filter(|cell| !cell.is_empty()).cloned().collect()
}

/// Whether the row has a non-empty cell in `column`.
pub(crate) fn is_filled_at(row: &[Cell], column: usize) -> bool {
    row.get(column).is_some_and(|cell| !cell.is_empty())
}

/// How many of the cells are numbers.
pub(crate) fn count_numbers(cells: &[Cell]) -> usize {
    cells.iter().filter(|cell| cell.is_number()).count()
}

/// Whether the cells read 0, 1, 2… or 1, 2, 3….
pub(crate) fn counts_up(cells: &[Cell]) -> bool {
    let counts_from = |start| cells.iter().zip(start..).all(|(cell, i)| cell.as_count() == Some(i));
    counts_from(0) || counts_from(1)
}

pub(crate) fn is_constant(cells: &[Cell]) -> bool {
    cells.iter().all(|cell| cell.text == cells[0].text)
}

/// Checks the count of numbers in the row or section that starts at `first`.
pub(crate) fn check_count(first: &Cell, needed: usize, found: usize) -> Result<()> {
    if found == needed {
        return Ok(());
    }
    let fault = if found < needed { "a number is missing" } else { "too many numbers" };
    Err(first.fault(&format!("starts {found} numbers, not {needed}: {fault}")))
}

/// Like `check_count` for a whole matrix, but also names the first surplus cell.
pub(crate) fn check_total(first: &Cell, needed: usize, cells: &[Cell]) -> Result<()> {
    check_count(first, needed, cells.len()).map_err(|fault| match cells.get(needed) {
        Some(extra) => format!("{fault}; {}", left_over(extra)),
        None => fault,
    })
}

/// A message about the first cell after a whole matrix.
pub(crate) fn left_over(extra: &Cell) -> String {
    extra.fault(
        "starts what is left over after the matrix; check the size, or put `#` before a note",
    )
}
