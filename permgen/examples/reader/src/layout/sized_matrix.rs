//! A matrix below its size, which is `n`, `n n`, or the numbers of its rows and columns.

use crate::cell::{check_total, count_numbers, filled};
use crate::{Cell, Grid, Result, Row, Shape, Sheet, Table, sheet::split_titles};

pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Option<Result<Table>> {
    let (_, rows) = split_titles(&sheet.rows);
    let at: usize = size_position(shape, rows).filter(|_| count_numbers(&rows.concat()) > 0)?;
    Some(table(shape, rows, at, sheet.separator))
}

/// Which cell of the first row is the size, if that row states one.
fn size_position(shape: Shape, rows: &[Row]) -> Option<usize> {
    if states_height_and_width(shape, rows) {
        return Some(1);
    }
    // A single line is a faulty list. It is accepted here so that `table` reports the fault.
    // A lone 0 above other rows is not a size, but the first row of a faulty triangle.
    let is_lone: bool = matches!(&filled(&rows[0])[..], [cell] if !cell.is("0"));
    (is_lone || rows.len() == 1).then_some(0)
}

fn states_height_and_width(shape: Shape, rows: &[Row]) -> bool {
    let counts: Vec<Option<usize>> = filled(&rows[0]).iter().map(Cell::as_count).collect();
    let [Some(height), Some(width)] = counts[..] else { return false };
    let is_possible = height == width || height == shape.height(width);
    // Above other rows of two, two numbers are data unless they state exactly that shape.
    let looks_like_data = rows.iter().all(|row| count_numbers(row) == 2);
    let tells_two_wide = width == 2 && rows.len() - 1 == shape.height(2);
    is_possible && (!looks_like_data || tells_two_wide)
}

/// The table after the size, which is cell `at` of the first row.
fn table(shape: Shape, rows: &[Row], at: usize, separator: u8) -> Result<Table> {
    let cells: Row = filled(rows.iter().flatten());
    let (stated, after): (&Cell, &[Cell]) = (&cells[at], &cells[at + 1..]);
    let size: usize = shape.size(stated)?;
    let (titles, rows) = split_titles(&rows[1..]);
    if shape.is_filled_by(size, after) || is_wrapped(shape, size, rows) {
        check_total(stated, shape.area(size), after)?;
        return Table::from_rows(shape, size, after, separator);
    }
    let grid = Grid::new(titles.last(), rows);
    grid.check_order(titles.last())?;
    let (_, cells) = grid.matrix(shape, Some(size))?;
    Table::from_rows(shape, size, &cells, separator)
}

/// Whether the lines have no labels, and are too few or too many to be the table's rows.
fn is_wrapped(shape: Shape, size: usize, rows: &[Row]) -> bool {
    rows.len() != shape.height(size) && rows.iter().all(|row| row[0].is_number())
}
