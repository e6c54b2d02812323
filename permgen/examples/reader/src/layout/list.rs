//! A size, and then just as many numbers as it needs, wrapped anywhere.

use crate::{Cell, Result, Row, Shape, Sheet, Table, cell::filled, sheet::split_titles};

pub(crate) fn read(shape: Shape, sheet: &Sheet) -> Option<Result<Table>> {
    let (titles, rows) = split_titles(&sheet.rows);
    // Loose punctuation can make the first numbers look like a title, so try them as data first.
    let (size, cells) =
        find(shape, None, &sheet.rows).or_else(|| find(shape, titles.last(), rows))?;
    Some(Table::from_rows(shape, size, &cells, sheet.separator))
}

/// The size and the numbers, if the rows are a list.
fn find(shape: Shape, header: Option<&Row>, rows: &[Row]) -> Option<(usize, Row)> {
    let size_is_evident = rows.len() == 1 || filled(&rows[0]).len() == 1;
    if !size_is_evident && lines_up_as_table(shape, header, rows) {
        return None;
    }
    let cells = filled(rows.iter().flatten());
    if let Some(list) = split_size(shape, &cells) {
        return Some(list);
    }
    // Integers may mix separators, but `2,5` is split in two only if the size is evident.
    let parts: Row = cells.iter().flat_map(Cell::parts).collect();
    let cuts_a_number = cells.iter().any(|cell| cell.is_number() && cell.parts().len() > 1);
    let is_whole = |cell: &Cell| cell.text.parse::<i64>().is_ok() || cell.is_infinite();
    let may_mix = parts.iter().all(is_whole) && (size_is_evident || !cuts_a_number);
    if may_mix { split_size(shape, &parts) } else { None }
}

/// Whether the rows have one width, which fits the table's height or matches the header.
fn lines_up_as_table(shape: Shape, header: Option<&Row>, rows: &[Row]) -> bool {
    let width = rows[0].len();
    let suits_height = rows.len() == shape.height(width);
    let suits_header = header.is_some_and(|header| header.len() == width);
    rows.iter().all(|row| row.len() == width) && (suits_height || suits_header)
}

/// The first cell as a size and the others, if they are the numbers that it needs.
fn split_size(shape: Shape, cells: &[Cell]) -> Option<(usize, Row)> {
    let (first, rest) = cells.split_first()?;
    let size = shape.size(first).ok()?;
    shape.is_filled_by(size, rest).then(|| (size, rest.to_vec()))
}
