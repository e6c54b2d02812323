//! Columns named x and y, in any case and order, beside any others.

use crate::cell::{counts_up, filled, is_constant};
use crate::{Cell, Grid, Kind, Result, Row, Shape, Sheet, Table, grid, xy::Columns};

pub(crate) fn read(shape: Shape, text: &str) -> Option<Result<Table>> {
    if shape.kind == Kind::TwoMatrices {
        return None;
    }
    let columns = Columns::find(text)?;
    match reading(shape, &columns) {
        Reading::Columns => Some(table(shape, &columns)),
        Reading::Matrix => None,
        Reading::Either => Some(Err(columns.header[columns.x].fault(
            "may head two columns or a table in rows; \
             for rows, start this line with `#`; for columns, add a column `id`",
        ))),
    }
}

enum Reading {
    Columns,
    Matrix,
    Either,
}

/// Cities can be called x and y too, so this decides between columns and a matrix.
fn reading(shape: Shape, columns: &Columns) -> Reading {
    let grid = Grid::new(Some(&columns.header), &columns.rows);
    if grid.mirrors(&columns.header) {
        return Reading::Matrix;
    }
    let Ok((size @ 3.., cells)) = grid.matrix(shape, None) else { return Reading::Columns };
    // Below a header, a first row such as `A,1,2,3` is a point, and numbers no columns.
    if grid.has_column_numbers(shape) || has_identifiers(columns, grid.is_labelled) {
        return Reading::Columns;
    }
    if shape.kind == Kind::Pairs {
        return Reading::Either;
    }
    let diagonal: Row = cells.iter().step_by(size + 1).cloned().collect();
    if is_map(&cells, &diagonal) && !is_label_then_xy(columns) {
        Reading::Matrix
    } else if is_constant(&diagonal) || is_lettered(&columns.header) {
        Reading::Either
    } else {
        Reading::Columns
    }
}

/// Whether a column that a matrix would take as data counts the rows, or is named as identifiers.
fn has_identifiers(columns: &Columns, is_labelled: bool) -> bool {
    let data = grid::used_columns(&columns.rows).into_iter().skip(usize::from(is_labelled));
    let mut others = data.filter(|&column| column != columns.x && column != columns.y);
    others.any(|column| {
        let is_named = columns.header.get(column).is_some_and(|name| name.is("id"));
        // Single letters suggest cities, so a later column that counts up is taken as chance.
        let may_count = column == 0 || !is_lettered(&columns.header);
        is_named || (may_count && counts_up(&grid::column(&columns.rows, column)))
    })
}

/// Whether the diagonal has one value, which no other cell has.
fn is_map(cells: &[Cell], diagonal: &[Cell]) -> bool {
    let copies = cells.iter().filter(|cell| cell.text == diagonal[0].text).count();
    is_constant(diagonal) && copies == diagonal.len()
}

/// Whether the header is like `stop,x,y`, where any numbers in the first column may be labels.
fn is_label_then_xy(columns: &Columns) -> bool {
    matches!(&columns.header[..], [_, x, y] if x.is("x") && y.is("y"))
}

/// Whether every name is a single letter, as in `w,x,y,z`.
fn is_lettered(header: &[Cell]) -> bool {
    filled(header).iter().all(|name| name.text.chars().count() == 1)
}

fn table(shape: Shape, columns: &Columns) -> Result<Table> {
    let second = |name: &str| columns.header.iter().filter(|cell| cell.is(name)).nth(1);
    if let Some(again) = second("x").or(second("y")) {
        return Err(again.fault("names two columns; rename one"));
    }
    if shape.kind == Kind::Distances {
        check_flat(columns)?;
    }
    columns.rows.iter().try_for_each(|row| check_row(columns, row))?;
    let [x, y] = [columns.x, columns.y].map(|column| grid::column(&columns.rows, column));
    Table::from_points(shape, &x, &y, columns.separator)
}

/// Refuses a column z that varies, since ignoring it would give wrong distances.
fn check_flat(columns: &Columns) -> Result<()> {
    match columns.header.iter().position(|name| name.is("z")) {
        Some(z) if !is_constant(&grid::column(&columns.rows, z)) => Err(columns.header[z]
            .fault("may be a third coordinate, but points have two; to ignore it, rename it")),
        _ => Ok(()),
    }
}

fn check_row(columns: &Columns, row: &[Cell]) -> Result<()> {
    let first = &filled(row)[0];
    if row.len() <= columns.x.max(columns.y) {
        return Err(first.fault("starts a row that lacks a number for x or y"));
    }
    if !columns.lines_up(row) {
        let fix = "give it one cell for each name, and quote a cell that holds the separator";
        return Err(first.fault(&format!("starts a row that does not fit the header; {fix}")));
    }
    if row.iter().any(|cell| hides_a_row(columns, cell)) {
        return Err(first.fault("starts a row whose quote runs over the next; close the quote"));
    }
    row.iter().try_for_each(grid::check_not_total)
}

/// Whether a later line of this cell is a point, as happens after a quote that is left open.
fn hides_a_row(columns: &Columns, cell: &Cell) -> bool {
    let Some((_, later)) = cell.text.split_once('\n') else { return false };
    Sheet::with_separator(later, columns.separator).rows.iter().any(|row| columns.has_point(row))
}
