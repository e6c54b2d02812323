//! Rows whose cells line up in columns, of which the first may hold labels.

use crate::cell::{check_count, counts_up, filled, is_constant, is_filled_at, left_over};
use crate::{Cell, Result, Row, Shape};
use std::collections::HashSet;

/// Rows without the columns that are empty in all of them.
pub(crate) struct Grid {
    pub rows: Vec<Row>,
    /// The first cell of each row.
    pub side: Row,
    /// Whether `side` holds labels: it is mostly words, or the header's cell above it is empty.
    pub is_labelled: bool,
}

impl Grid {
    /// There must be at least one row.
    pub(crate) fn new(header: Option<&Row>, rows: &[Row]) -> Self {
        let rows: &[Row] = &with_corner(rows);
        let used = used_columns(rows);
        let trim = |row: &Row| used.iter().filter_map(|&column| row.get(column).cloned()).collect();
        let side: Row = rows.iter().map(|row| row[used[0]].clone()).collect();
        let has_corner = header.is_some_and(|header| has_empty_corner(header, &used));
        let is_labelled = is_mostly_words(&side) || has_corner;
        Self { rows: rows.iter().map(trim).collect(), side, is_labelled }
    }

    /// How many cells the first row has.
    pub(crate) fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn is_rectangular(&self) -> bool {
        self.rows.iter().all(|row| row.len() == self.width())
    }

    /// Whether the numbers after the labels form a square, with one value on its diagonal.
    pub(crate) fn has_constant_diagonal(&self) -> bool {
        let labels: usize = usize::from(self.is_labelled);
        let cell = |(i, row): (usize, &Row)| row.get(i + labels).cloned();
        let diagonal: Row = self.rows.iter().enumerate().filter_map(cell).collect();
        self.width() == self.height() + labels && is_constant(&diagonal)
    }

    /// The names in the header that also label a row.
    pub(crate) fn shared_labels(&self, header: &[Cell]) -> Row {
        let labels_a_row = |name: &Cell| self.side.iter().any(|label| label.text == name.text);
        filled(header).into_iter().filter(labels_a_row).collect()
    }

    /// Whether the header repeats the row labels, as a matrix's header does.
    pub(crate) fn mirrors(&self, header: &[Cell]) -> bool {
        let shared: Row = self.shared_labels(header);
        // Different words in a code page can decode alike, so those count only in a square table.
        let is_readable = |name: &&Cell| !name.text.contains(char::REPLACEMENT_CHARACTER);
        let is_whole: bool = shared.len() >= self.height() && self.height() < self.width();
        shared.iter().filter(is_readable).count() > 1 || (shared.len() > 1 && is_whole)
    }

    /// Whether the first row may be a top-left corner cell followed by numeric column labels.
    pub(crate) fn may_number_columns(&self, shape: Shape) -> bool {
        let size = self.width() - 1;
        let (top, height) = (&self.rows[0][1..], shape.height(size));
        let Some(side) = self.side.get(1..=height).filter(|_| size > 0) else { return false };
        let counts: bool = height == self.height() - 1 && counts_up(top);
        counts || (self.side[0].is_name() && are_same_numbers(top, side))
    }

    /// The matrix's size and its numbers, without the labels.
    pub(crate) fn matrix(&self, shape: Shape, size: Option<usize>) -> Result<(usize, Row)> {
        let has_top = self.has_column_numbers(shape);
        let rows = &self.rows[usize::from(has_top)..];
        if has_top && are_same_numbers(&self.rows[0][1..], &self.side[1..]) {
            check_same_order(&self.side[1..], &self.rows[0][1..])?;
        }
        let labels = usize::from(self.is_labelled || has_top);
        let size = size.unwrap_or(self.width() - labels);
        let (matrix, extra) = rows.split_at(rows.len().min(shape.height(size)));
        let cells = numbers(matrix, labels, size)?;
        if rows.len() != shape.height(size) {
            let (found, needed): (usize, usize) = (rows.len(), shape.height(size));
            let fault: String = format!("starts {found} rows of {size} numbers, not {needed}");
            let fix: String = match extra.first().map(filled) {
                Some(row) => check_not_total(&row[0]).err().unwrap_or(left_over(&row[0])),
                None => "give every row, or name two columns x and y".into(),
            };
            return Err(rows[0][0].fault(&format!("{fault}; {fix}")));
        }
        Ok((size, cells))
    }

    /// Whether the first row must be numeric column labels, because its corner is not a number.
    pub(crate) fn has_column_numbers(&self, shape: Shape) -> bool {
        self.may_number_columns(shape) && !self.side[0].is_number()
    }

    /// Checks that rows and columns with the same labels have them in the same order.
    pub(crate) fn check_order(&self, header: Option<&Row>) -> Result<()> {
        let above = header.map_or(Row::new(), |header| self.shared_labels(header));
        if !self.is_labelled || above.len() != self.side.len() {
            return Ok(());
        }
        check_same_order(&self.side, &above)
    }
}

fn check_same_order(side: &[Cell], top: &[Cell]) -> Result<()> {
    let mut pairs = side.iter().zip(top.iter().cycle());
    let Some((label, name)) = pairs.find(|(a, b)| a.text != b.text) else { return Ok(()) };
    Err(label.fault(&format!("is where the columns have `{}`; use one order", name.text)))
}

/// Whether `top` holds distinct numbers, and `side` holds the same set.
pub(crate) fn are_same_numbers(top: &[Cell], side: &[Cell]) -> bool {
    let [above, before]: [HashSet<&str>; 2] =
        [top, side].map(|cells| cells.iter().map(|cell| cell.text.as_str()).collect());
    above == before && above.len() == top.len() && top.iter().all(Cell::is_number)
}

/// Adds the empty corner that R and pandas leave out before the numbers of the columns.
fn with_corner(rows: &[Row]) -> Vec<Row> {
    let mut rows: Vec<Row> = rows.to_vec();
    let is_one_short = rows.get(1).is_some_and(|next| next.len() == rows[0].len() + 1);
    if is_one_short && are_same_numbers(&rows[0], &column(&rows[1..], 0)) {
        let corner = Cell::new("", rows[0][0].line);
        rows[0].insert(0, corner);
    }
    rows
}

/// The indices of the columns that are not wholly empty.
pub(crate) fn used_columns(rows: &[Row]) -> Vec<usize> {
    let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
    (0..widest).filter(|&column| rows.iter().any(|row| is_filled_at(row, column))).collect()
}

/// The cells of one column, from the rows that reach it.
pub(crate) fn column(rows: &[Row], column: usize) -> Row {
    rows.iter().filter_map(|row| row.get(column).cloned()).collect()
}

/// The `width` numbers that each row must have after its `labels` first cells.
pub(crate) fn numbers(rows: &[Row], labels: usize, width: usize) -> Result<Row> {
    let mut all = Row::new();
    for row in rows {
        check_not_total(&row[0])?;
        let numbers = &row[labels..];
        if let Some(word) = numbers.iter().find(|cell| !cell.is_number()) {
            let fix: &str = match word.is_empty() {
                true => "fill every cell, or just one triangle of a map",
                false => "write one, or keep words to the first column",
            };
            return Err(word.fault(&format!("is not a number; {fix}")));
        }
        check_count(&row[0], width, numbers.len())?;
        all.extend_from_slice(numbers);
    }
    Ok(all)
}

/// Refuses a label such as `Total`, which marks a row of sums.
pub(crate) fn check_not_total(label: &Cell) -> Result<()> {
    if label.is_any_of(&["total", "totals", "sum", "grand total"]) {
        return Err(label.fault("is a row of totals; give the table without totals, or rename it"));
    }
    Ok(())
}

/// `Inf` may be a label or a number, so it counts as neither.
fn is_mostly_words(cells: &[Cell]) -> bool {
    let words = cells.iter().filter(|cell| !cell.is_empty() && !cell.is_numeric());
    2 * words.count() > cells.iter().filter(|cell| !cell.is_infinite()).count()
}

/// Whether the header names every column but the first.
fn has_empty_corner(header: &[Cell], columns: &[usize]) -> bool {
    let is_named = |&column: &usize| is_filled_at(header, column);
    columns.len() > 1 && !is_named(&columns[0]) && columns[1..].iter().all(is_named)
}
