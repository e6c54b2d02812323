//! A row to a line, with or without labels above and before the numbers.

use crate::cell::{count_numbers, counts_up, filled, left_over};
use crate::triangle::Triangle;
use crate::{Cell, Grid, Kind, Result, Shape, Sheet, Table, sheet::split_titles};

pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Result<Table> {
    let (titles, rows) = split_titles(&sheet.rows);
    if count_numbers(&rows.concat()) == 0 {
        let fix: &str = "write no units, and separate cells by spaces, tabs or one of `,;|`";
        return Err(filled(&rows[0])[0].fault(&format!("is in a row with no number; {fix}")));
    }
    let grid = Grid::new(titles.last(), rows);
    if has_doubtful_side(shape, &grid) {
        let width = grid.width();
        let fix =
            format!("for data, put the size, {width}, on a line above; write labels as words");
        return Err(grid.side[0].fault(&format!("may be data, labels or sizes; {fix}")));
    }
    grid.check_order(titles.last())?;
    let (size, cells) = grid.matrix(shape, None).map_err(|fault| explain_corner(fault, &grid))?;
    let mut table: Table = Table::from_rows(shape, size, &cells, sheet.separator)?;
    if grid.has_column_numbers(shape) {
        table.notes.extend(check_corner(&grid.side[0], &grid.rows[0][1..])?);
    }
    Ok(table.noting_diagonal(shape))
}

/// A symmetric matrix whose first number is missing or faulty looks like one with numbered labels.
/// The labels are accepted, with a note, if the corner is a word or three or more labels increase.
fn check_corner(corner: &Cell, labels: &[Cell]) -> Result<Option<String>> {
    if corner.is("id") || counts_up(labels) {
        return Ok(None);
    }
    let is_word =
        corner.text.len() > 1 && !corner.text.contains(|c: char| c.is_numeric() || c == '#');
    let values: Option<Vec<u64>> = labels.iter().map(|label| label.text.parse().ok()).collect();
    if !is_word && !values.is_some_and(|values| values.len() > 2 && values.is_sorted()) {
        return Err(corner.fault("is not a number, but may be a corner; write the number, or `id`"));
    }
    Ok(Some("the first row and column are taken as labels; for data, mend the corner".into()))
}

/// Adds a hint to a fault about the corner, if the first row may be numeric column labels.
fn explain_corner(fault: String, grid: &Grid) -> String {
    let (corner, top) = (&grid.side[0], &grid.rows[0][1..]);
    let is_about_corner: bool = fault.starts_with(&corner.fault("is not"));
    if grid.is_labelled || !is_about_corner || !top.iter().all(Cell::is_number) {
        return fault;
    }
    format!("{fault}; after a corner, the first row and column must have the same labels")
}

/// Reads one triangle of a map. Other kinds are not read, as their empty cells might mean 0.
pub(crate) fn read_triangle(shape: Shape, sheet: &Sheet) -> Option<Result<Table>> {
    if shape.kind != Kind::Distances {
        return None;
    }
    let table =
        |half: Triangle| Table::from_rows(shape, half.size(), &half.mirrored(), sheet.separator);
    if let Some(triangle) = Triangle::find(&sheet.rows, sheet.separator) {
        return Some(triangle.and_then(table));
    }
    // A known optimum may follow the triangle.
    let (last, above) = sheet.rows.split_last().filter(|(last, _)| count_numbers(last) == 1)?;
    let half: Triangle = Triangle::find(above, sheet.separator)?.ok()?;
    (half.size() > 2).then(|| Err(left_over(&filled(last)[0])))
}

/// Whether the first column is not marked as labels, but may still be labels or sizes.
fn has_doubtful_side(shape: Shape, grid: &Grid) -> bool {
    let is_marked = grid.is_labelled || grid.has_column_numbers(shape);
    !is_marked && (may_count_rows(shape, grid) || may_number_both_ways(shape, grid))
}

/// Whether the first column may hold row numbers or row lengths, with a whole table beside it.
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
