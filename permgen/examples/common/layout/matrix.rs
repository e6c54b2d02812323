//! The layout *matrix*.

use crate::common::cell::{Cell, counts_up, filled};
use crate::common::grid::Grid;
use crate::common::shape::{Kind, Shape};
use crate::common::sheet::{Sheet, split_titles};
use crate::common::table::Table;
use crate::common::triangle::Triangle;

/// A row to a line, with or without labels above and before the numbers.
///
/// ```text
///  ,A,B,C
/// A,0,5,9
/// B,5,0,3
/// C,9,3,0
/// ```
pub fn read(shape: Shape, sheet: &Sheet) -> Result<Table, String> {
    let (titles, rows) = split_titles(&sheet.rows);
    check_has_numbers(&filled(rows.iter().flatten()))?;
    let grid = Grid::new(titles.last(), rows);
    if has_doubtful_side(shape, &grid) {
        let width = grid.width();
        let fix = format!("for data, put the size, {width}, on a line above; else delete them");
        return Err(grid.side[0].fault(&format!("may be data, labels or sizes; {fix}")));
    }
    grid.check_order(titles.last())?;
    let (size, cells) = grid.matrix(shape, None)?;
    let mut table: Table = Table::from_rows(shape, size, &cells, sheet.separator)?;
    if grid.side[0].is_empty() && grid.repeats_numbers() {
        let fix = "if they are data, write the first number";
        table.notes.push(format!("the first row and column are taken as labels; {fix}"));
    }
    Ok(table)
}

/// The same with just one triangle of a map. For other tables, the empty cells might mean 0.
pub fn read_triangle(shape: Shape, sheet: &Sheet) -> Option<Result<Table, String>> {
    if shape.kind != Kind::Distances {
        return None;
    }
    let table =
        |half: Triangle| Table::from_rows(shape, half.size(), &half.mirrored(), sheet.separator);
    Some(Triangle::find(sheet)?.and_then(table))
}

fn check_has_numbers(cells: &[Cell]) -> Result<(), String> {
    match cells.last() {
        Some(last) if !cells.iter().any(Cell::is_number) => {
            Err(last.fault("is not a number, nor is any in its row; write no units"))
        }
        _ => Ok(()),
    }
}

/// Whether the first column is not marked as labels, and yet may be no data.
fn has_doubtful_side(shape: Shape, grid: &Grid) -> bool {
    let is_marked = grid.is_labelled || grid.has_column_numbers(shape);
    !is_marked && (may_count_rows(shape, grid) || may_number_both_ways(shape, grid))
}

/// Whether the first column numbers the rows of a whole table beside it, or gives their length.
fn may_count_rows(shape: Shape, grid: &Grid) -> bool {
    let size = grid.width() - 1;
    let rest_is_table = size > 0 && shape.height(size) == grid.height();
    let gives_length = grid.side.iter().all(|cell| cell.as_count() == Some(size));
    rest_is_table && (counts_up(&grid.side) || gives_length)
}

/// Whether the first row and the first column both count up from the corner.
fn may_number_both_ways(shape: Shape, grid: &Grid) -> bool {
    grid.may_number_columns(shape) && counts_up(&grid.side[1..])
}
