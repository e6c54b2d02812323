//! Columns x and y, under any header or none, and perhaps after labels or row numbers.
//!
//! A matrix has as many rows as its width requires. Two columns of any other height are points or
//! pairs. A shape that fits both is refused, unless a constant diagonal marks it as a matrix.

use crate::cell::{counts_up, filled, is_filled_at};
use crate::{Cell, Grid, Kind, Result, Row, Shape, Sheet, Table, grid, sheet::split_titles};

pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Option<Result<Table>> {
    if shape.kind == Kind::TwoMatrices {
        return None;
    }
    let (mut titles, mut rows) = split_titles(&sheet.rows);
    let size: Option<usize> = stated_size(titles, rows);
    if size.is_some() {
        (titles, rows) = split_titles(&rows[1..]);
    }
    let grid: Grid = Grid::new(titles.last(), rows);
    let at: Option<usize> = titles.iter().rposition(|row| is_header(row));
    let header: Row = at.map_or(Row::new(), |at| filled(&titles[at]));
    // One or two rows have the shape of a list or a matrix, unless a header suggests columns.
    let is_short: bool = grid.height() < 3 && (header.is_empty() || size.is_some());
    if is_short || size.is_some_and(|n| n != grid.height()) || !has_two_columns(&header, &grid) {
        return None;
    }
    if let Some(fault) = second_reading(shape, &header, &grid, size.is_some()) {
        let has_corner: bool =
            grid.has_column_numbers(shape) && grid.side[0].is_any_of(&["", "id"]);
        let is_matrix: bool = grid.has_constant_diagonal() || has_corner;
        let is_headed: bool = !header.is_empty() && size.is_none();
        return (is_headed || !is_matrix).then_some(Err(fault));
    }
    // A row with a missing or faulty number looks like a title.
    let is_faulty = |row: &&Row| row.len() <= rows[0].len() && !row.iter().all(Cell::is_name);
    if let Some(stray) = at.map_or(titles.iter().find(is_faulty), |at| titles.get(at + 1)) {
        let fault: &str = "starts a row that lacks a number for x or y; start a title with `#`";
        return Some(Err(filled(stray)[0].fault(fault)));
    }
    Some(grid::numbers(&grid.rows, grid.width() - 2, 2).and_then(|cells| {
        let table: Table = Table::from_pairs(shape, &cells, sheet.separator)?;
        Ok(if header.is_empty() { table.noting_pairs() } else { table })
    }))
}

/// The number alone in the first row. Between a header and an empty cell, it is data instead.
fn stated_size(titles: &[Row], rows: &[Row]) -> Option<usize> {
    let [cell] = &filled(&rows[0])[..] else { return None };
    let is_data: bool = rows[0].len() > 1 && titles.last().is_some_and(|row| is_header(row));
    let is_first: bool = is_filled_at(&rows[0], grid::used_columns(rows)[0]);
    cell.as_count().filter(|_| rows.len() > 1 && is_first && !is_data)
}

fn is_header(row: &[Cell]) -> bool {
    let names: Row = filled(row);
    (2..=3).contains(&names.len()) && names.iter().all(Cell::is_name)
}

fn has_two_columns(header: &[Cell], grid: &Grid) -> bool {
    // A column that is named x is data, even if it counts up.
    let is_numbered: bool = counts_up(&grid.side) && !header.first().is_some_and(|h| h.is("x"));
    let has_labels: bool = grid.is_labelled && is_filled_at(&grid.rows[0], 2);
    let fits: bool = if grid.width() == 2 { !grid.is_labelled } else { has_labels || is_numbered };
    fits && grid.is_rectangular() && (2..=3).contains(&grid.width()) && !grid.mirrors(header)
}

/// The fault, if the same cells can also be a matrix, or a line of sizes above a table.
fn second_reading(shape: Shape, header: &[Cell], grid: &Grid, is_sized: bool) -> Option<String> {
    let (first, height): (&Row, usize) = (&grid.rows[0], grid.height());
    let is_square: bool = grid.width() == 3 && !grid.is_labelled && height == shape.height(3);
    let states_shape: bool = first.iter().map(Cell::as_count).eq([Some(height - 1), Some(2)]);
    let fault: &str = match header {
        [_, x, y] if x.is("x") && y.is("y") && !grid.has_constant_diagonal() => return None,
        [name, ..] if height == 2 || is_square || (states_shape && height == 3) => {
            let fix: &str = "for rows, start this line with `#`; for columns, name them x and y";
            return Some(name.fault(&format!("may head two columns or a table in rows; {fix}")));
        }
        [] if states_shape && !is_sized => {
            "may be a size or a point; for a size, write it as one number"
        }
        [] if is_square => "may start points or a matrix; for a matrix, put 0 on the diagonal",
        [] if grid.may_number_columns(shape) => "may be a corner or a label; if a corner, use `id`",
        _ => return None,
    };
    Some(first[0].fault(&format!("{fault}; for points, name the columns x and y")))
}
