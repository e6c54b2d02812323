//! The layout *headed columns*.

use crate::cell::{Cell, Row, counts_up, filled, is_filled_at};
use crate::grid::{self, Grid};
use crate::shape::{Kind, Shape};
use crate::sheet::{Sheet, split_titles};
use crate::table::Table;

/// Two columns under any names, taken as x and then y. Labels or row numbers may go first.
///
/// ```text
/// stop,east,north
/// depot,0,0
/// shop,4,0
/// school,0,3
/// ```
pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Option<Result<Table, String>> {
    if shape.kind == Kind::TwoMatrices {
        return None;
    }
    let (titles, rows) = split_titles(&sheet.rows);
    let at = titles.iter().rposition(|row| is_header(row))?;
    let header = filled(&titles[at]);
    let grid = Grid::new(titles.last(), rows);
    if !has_two_columns(&header, &grid) {
        return None;
    }
    if let Some(stray) = titles.get(at + 1) {
        return Some(Err(filled(stray)[0].fault("starts a row that lacks a number for x or y")));
    }
    Some(table(shape, &header, &grid, sheet.separator))
}

fn is_header(row: &[Cell]) -> bool {
    let names = filled(row);
    names.len() > 1 && names.iter().all(Cell::is_name)
}

fn has_two_columns(header: &[Cell], grid: &Grid) -> bool {
    if !grid.is_rectangular() || grid.mirrors(header) {
        return false;
    }
    match (grid.width(), header.len()) {
        (2, 2) => !grid.is_labelled,
        (3, 2 | 3) => has_labels(grid) || has_row_numbers(header, grid),
        _ => false,
    }
}

fn has_labels(grid: &Grid) -> bool {
    grid.is_labelled && is_filled_at(&grid.rows[0], 2)
}

/// A column that is named x is data, even if it counts up.
fn has_row_numbers(header: &[Cell], grid: &Grid) -> bool {
    counts_up(&grid.side) && !header[0].is("x")
}

fn table(shape: Shape, header: &[Cell], grid: &Grid, separator: u8) -> Result<Table, String> {
    if may_be_rows(shape, grid) {
        let fix = "for rows, delete this line; for columns, name them x and y";
        return Err(header[0].fault(&format!("may head two columns or a table in rows; {fix}")));
    }
    let cells = grid::numbers(&grid.rows, grid.width() - 2, 2)?;
    let (x, y): (Row, Row) = cells.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).unzip();
    Table::from_points(shape, &x, &y, separator)
}

/// Whether the same cells are also a matrix: of size 2, of size 2 below `2 2`, or of size 3.
fn may_be_rows(shape: Shape, grid: &Grid) -> bool {
    let starts_with_size = grid.rows[0].iter().all(|cell| cell.is("2"));
    match (grid.width(), grid.height()) {
        (_, 2) => true,
        (2, 3) => starts_with_size,
        (3, height) => !grid.is_labelled && height == shape.height(3),
        _ => false,
    }
}
