//! The numbers of a matrix that has a row to a line, without its labels.

use super::cells::{Cell, Row};
use super::format::{Format, count};

/// The size and the numbers. `header` is the line of words above the rows, if there is one.
pub fn read(
    format: &Format,
    size: Option<usize>,
    header: Option<&Row>,
    rows: &[Row],
) -> Result<(usize, Vec<Cell>), String> {
    let is_filled = |row: &Row, column: usize| row.get(column).is_some_and(|cell| !cell.is_empty());
    let widest: usize = rows.iter().map(Vec::len).max().unwrap_or(0);
    let used: Vec<usize> = (0..widest).filter(|&c| rows.iter().any(|r| is_filled(r, c))).collect();
    let trim = |row: &Row| -> Row { used.iter().filter_map(|&c| row.get(c).cloned()).collect() };
    let mut rows: Vec<Row> = rows.iter().map(trim).collect();
    let (corner, height, width) = (rows[0][0].clone(), rows.len(), used.len());

    // Labels are words, or stand under an empty corner, or beside numbered columns.
    let fits = |height: usize| width > 1 && (format.rows)(width - 1) == height;
    let numbered_columns = fits(height - 1) && counts_up(&rows[0][1..]);
    let side: Vec<Cell> = rows.iter().map(|row| row[0].clone()).collect();
    let empty_corner = fits(height)
        && header.is_some_and(|row| !is_filled(row, used[0]) && is_filled(row, used[width - 1]));
    let labelled = if numbered_columns && !corner.is_number() {
        rows.remove(0);
        true
    } else {
        empty_corner || side.iter().filter(|c| !c.is_number() && !c.is_empty()).count() * 2 > height
    };
    if !labelled && size.is_none() {
        let counted = side.iter().all(|cell| cell.text.parse() == Ok(width - 1));
        if numbered_columns && counts_up(&side[1..])
            || fits(height) && (counts_up(&side) || counted)
        {
            return Err(corner.fault(&format!(
                "starts a column that may be data, labels or sizes; if it is data, put the size, \
                 {width}, on a line above; if not, delete the labels or sizes"
            )));
        }
    }
    if let Some(header) = header.filter(|_| labelled) {
        same_order(header, &side)?;
    }

    let skip = usize::from(labelled);
    let n: usize = size.unwrap_or(rows[0].len() - skip);
    for row in &rows {
        let line: usize = row[0].line;
        if let Some(column) = row[skip..].iter().position(Cell::is_empty) {
            let column: usize = used[skip + column] + 1;
            return Err(format!("line {line}: column {column} is empty; write a number, or 0"));
        }
        if let Some(word) = row[skip..].iter().find(|cell| !cell.is_number()) {
            return Err(word.fault("is not a number; write one, or keep words to the first column"));
        }
        if ["total", "totals", "sum", "grand total"].contains(&&*row[0].text.to_lowercase()) {
            return Err(row[0].fault("is a row of totals; delete it, and any column of totals"));
        }
        let what = format!("the row that starts `{}`", row[0].text);
        count(line, &what, n, row.len() - skip)?;
    }
    let (needed, found) = ((format.rows)(n), rows.len());
    if found != needed {
        return Err(corner.fault(&format!(
            "starts {found} rows of {n} numbers, but there must be {needed} rows; add what is \
             missing, or delete totals and labels that are numbers"
        )));
    }
    format.size(&n.to_string(), corner.line)?;
    Ok((n, rows.iter().flat_map(|row| &row[skip..]).cloned().collect()))
}

/// Whether the cells read 0, 1, 2… or 1, 2, 3….
fn counts_up(cells: &[Cell]) -> bool {
    let from = |start: usize| cells.iter().zip(start..).all(|(cell, i)| cell.text.parse() == Ok(i));
    from(0) || from(1)
}

/// Checks that columns which have the rows' names have them in the same order.
fn same_order(header: &[Cell], side: &[Cell]) -> Result<(), String> {
    let is_name = |cell: &&Cell| side.iter().any(|name| name.text == cell.text);
    let top: Vec<&Cell> = header.iter().filter(is_name).collect();
    match side.iter().zip(&top).find(|(name, above)| name.text != above.text) {
        Some((name, above)) if top.len() == side.len() => Err(name.fault(&format!(
            "is where the columns have `{}`; put rows and columns in the same order",
            above.text
        ))),
        _ => Ok(()),
    }
}
