//! The size, the known optimum, which is ignored, and then two matrices. A QAPLIB file without the
//! optimum is a list.

use crate::cell::{check_total, filled};
use crate::{Cell, Kind, Result, Row, Shape, Sheet, Table, sheet::split_titles};

pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Option<Result<Table>> {
    if shape.kind != Kind::TwoMatrices {
        return None;
    }
    let (_, rows) = split_titles(&sheet.rows);
    let (stated, optimum, rows) = split_heading(rows)?;
    let size = stated.as_count()?;
    let cells = filled(rows.iter().flatten());
    // Claim rows that lack a number too. Otherwise `list` would read the optimum as data.
    let fits = shape.is_filled_by(size, &cells) || are_matrix_rows(shape, size, rows);
    // Below `n n`, or a row that starts with 0 or 1, more numbers may be labels or further rows.
    let has_more: bool = size > 1 && cells.len() > shape.area(size) && optimum.text != stated.text;
    (fits || has_more).then(|| {
        check_total(&stated, shape.area(shape.size(&stated)?), &cells)?;
        Table::from_rows(shape, size, &cells, sheet.separator)
    })
}

/// The size, the optimum, which is beside the size or alone below it, and the rows after them.
fn split_heading(rows: &[Row]) -> Option<(Cell, Cell, &[Row])> {
    let (first, rest) = rows.split_first()?;
    match (&words(first)[..], rest) {
        ([size, optimum], _) if optimum.is_number() => Some((size.clone(), optimum.clone(), rest)),
        ([size], [optimum, next, ..]) if is_lone_number(optimum) && !is_lone_number(next) => {
            Some((size.clone(), words(optimum).remove(0), &rest[1..]))
        }
        _ => None,
    }
}

/// The heading may have a space between its numbers, whatever the matrices have.
fn words(row: &[Cell]) -> Row {
    row.iter().flat_map(|cell| cell.split(&[])).collect()
}

fn is_lone_number(row: &[Cell]) -> bool {
    matches!(&words(row)[..], [cell] if cell.is_number())
}

/// Whether there is an unlabelled line for each row, and not just a list that wraps at two numbers.
fn are_matrix_rows(shape: Shape, size: usize, rows: &[Row]) -> bool {
    let is_full = |row: &Row| filled(row).len() == size;
    let has_no_labels = rows.iter().all(|row| filled(row)[0].is_number());
    size > 2 && rows.len() == shape.height(size) && has_no_labels && rows.iter().any(is_full)
}
