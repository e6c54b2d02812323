//! One triangle of a symmetric matrix, with or without the diagonal.

use crate::cell::{count_numbers, filled};
use crate::grid::{are_same_numbers, used_columns};
use crate::sheet::{is_title, split_titles};
use crate::{Cell, Grid, Result, Row};

pub(crate) struct Triangle {
    /// The numbers of each row, from the shortest row to the longest, each one more than the last.
    /// An upper triangle is rotated by 180 degrees, so every row ends at or beside the diagonal.
    steps: Vec<Row>,
    is_upper: bool,
    /// Whether the file shows room for a diagonal: an empty cell, or a row with just a label.
    has_room: bool,
}

impl Triangle {
    /// Finds a triangle that runs to the last row, and has only headings above it.
    pub(crate) fn find(rows: &[Row], separator: u8) -> Option<Result<Self>> {
        // A size and a row of numbered labels may follow the titles.
        let headings: usize = split_titles(rows).0.len() + 2;
        (0..rows.len().saturating_sub(1))
            .take(headings + 1)
            .find_map(|start| Self::at(rows, start, separator))
    }

    pub(crate) fn size(&self) -> usize {
        self.steps.len() + usize::from(!self.has_diagonal())
    }

    /// The whole matrix, row by row.
    pub(crate) fn mirrored(&self) -> Row {
        let (n, skipped) = (self.size(), usize::from(!self.has_diagonal()));
        let cell = |at: usize| match ((at / n).max(at % n), (at / n).min(at % n)) {
            (row, column) if row == column && skipped == 1 => Cell::new("0", self.steps[0][0].line),
            (row, column) => self.steps[row - skipped][column].clone(),
        };
        (0..n * n).map(|at| cell(if self.is_upper { n * n - 1 - at } else { at })).collect()
    }

    fn has_diagonal(&self) -> bool {
        let is_zero = |cell: &Cell| cell.text.replace(',', ".").parse() == Ok(0.0);
        let is_no_distance = |cell: &Cell| is_zero(cell) || cell.is("-1") || cell.is_infinite();
        self.steps.iter().all(|step| is_no_distance(&step[step.len() - 1]))
    }

    /// The triangle that starts at this row.
    fn at(rows: &[Row], start: usize, separator: u8) -> Option<Result<Self>> {
        let (above, rows) = rows.split_at(start);
        let mut grid = Grid::new(above.last(), rows);
        let mut header: Row = above.last().map_or(Row::new(), filled);
        header.retain(Cell::is_number);
        grid.is_labelled |= are_same_numbers(&header, &grid.side);
        let triangle = Self::in_rows(rows, grid.is_labelled, separator)?;

        let n: usize = triangle.size();
        let is_heading = |row: &Row| {
            let states_size = filled(row).iter().all(|cell| cell.as_count() == Some(n));
            let numbers_columns = grid.is_labelled && count_numbers(row) == n;
            states_size || numbers_columns || (is_title(row, 0) && !triangle.goes_on_in(row))
        };
        // Two rows may be a whole matrix that lacks a number.
        let is_evident: bool = triangle.has_diagonal() || triangle.has_room;
        if !above.iter().all(is_heading) || (!is_evident && triangle.steps.len() == 2) {
            return None;
        }
        if !is_evident || (grid.is_labelled && rows.len() != n) {
            let fault = "may be on the diagonal of a triangle or beside it; \
                give each city a row, with 0 on the diagonal";
            return Some(Err(triangle.steps[0][0].fault(fault)));
        }
        Some(grid.check_order(above.last()).map(|()| triangle))
    }

    /// The rows as a triangle, if they hold only its numbers, in their own columns.
    fn in_rows(rows: &[Row], is_labelled: bool, separator: u8) -> Option<Self> {
        let labels: usize = if is_labelled { used_columns(rows)[0] + 1 } else { 0 };
        let mut lines: Vec<&[Cell]> =
            rows.iter().map(|row| row.get(labels..)).collect::<Option<_>>()?;
        let is_upper: bool = filled(lines[0]).len() > filled(lines[1]).len();
        if is_upper {
            lines.reverse();
        }
        let has_bare_label: bool = filled(lines[0]).is_empty();
        let lines: &[&[Cell]] = &lines[usize::from(has_bare_label)..];
        let longest: &[Cell] = lines.last().filter(|_| lines.len() > 1)?;
        let left: usize = longest.iter().position(|cell| !cell.is_empty())?;

        let mut steps: Vec<Row> = Vec::new();
        for (line, length) in lines.iter().zip(1..) {
            // Spaces leave no empty cells before a row.
            let indent = if is_upper && separator != b' ' { lines.len() - length } else { 0 };
            let mut step: Row = line.get(left + indent..)?.get(..length)?.to_vec();
            if count_numbers(&step) != length || filled(*line).len() != length {
                return None;
            }
            if is_upper {
                step.reverse();
            }
            steps.push(step);
        }
        let is_wider = |line: &&[Cell]| line.len() > left + lines.len();
        let has_spare_cell: bool = if is_upper { left > 0 } else { lines.iter().all(is_wider) };
        let has_room: bool = if is_labelled { has_bare_label } else { has_spare_cell };
        let triangle = Self { steps, is_upper, has_room };
        // If the diagonal is given, a row with only a word is a title or a note, not a city.
        (!(has_bare_label && triangle.has_diagonal())).then_some(triangle)
    }

    /// Whether what looks like a title may be the triangle's first row, with faulty numbers.
    fn goes_on_in(&self, title: &[Cell]) -> bool {
        let cells: Row = filled(title);
        let values: &[Cell] = &cells[usize::from(cells[0].is_name())..];
        self.is_upper && values.len() == self.steps.len() + 1 && !values.iter().all(Cell::is_name)
    }
}
