//! A table that has a row to a line: its labels, and which way its numbers run.

use super::cells::{Cell, Row, count, filled};
use super::{Format, Kind};

/// The size and the numbers of a table, or its fault.
pub type Found = Result<(usize, Row), String>;

/// Every x and then every y, if the rows are two columns under a header.
pub fn columns(format: &Format, titles: &[Row], rows: &[Row]) -> Result<Option<Row>, String> {
    let is_header = |row: &Row| filled(row).len() > 1 && filled(row).iter().all(Cell::is_name);
    let Some(at) = titles.iter().rposition(is_header) else { return Ok(None) };
    let (header, (rows, side, labelled)) = (filled(&titles[at]), trim(titles, rows));
    let names: Vec<String> = header.iter().map(|cell| cell.text.to_lowercase()).collect();
    let says_xy = names.ends_with(&["x".into(), "y".into()]);
    let numbered = counts_up(&side) && (says_xy || names[0] != "x");
    let even = says_xy || rows.iter().all(|row| row.len() == rows[0].len());
    let skip = match (rows[0].len(), names.len()) {
        _ if !even || format.kind == Kind::TwoMatrices => return Ok(None),
        _ if shared(&header, &side).len() > 1 => return Ok(None),
        (2, 2) if !labelled => 0,
        (3, 2 | 3) if labelled && (says_xy || !rows[0][2].text.is_empty()) => 1,
        (3, 2 | 3) if numbered || says_xy && names.len() == 3 => 1,
        _ => return Ok(None),
    };
    if let Some(stray) = titles.get(at + 1) {
        return Err(filled(stray)[0].fault("starts a row that lacks a number for x or y"));
    }
    let three_wide = skip == 1 && !labelled && rows.len() == format.rows(3);
    let sized = skip == 0 && rows.len() == 3 && rows[0].iter().all(|cell| cell.text == "2");
    if !says_xy && (rows.len() == 2 || sized) || three_wide && !(says_xy && numbered) {
        let fix = "for rows, delete this line; for columns, write x and y, after names if any";
        return Err(header[0].fault(&format!("may head two columns or a table in rows; {fix}")));
    }
    let cells = numbers(&rows, skip, 2)?;
    Ok(Some(cells.iter().step_by(2).chain(cells[1..].iter().step_by(2)).cloned().collect()))
}

/// The size, which the file may have stated, and the numbers, row by row.
pub fn rows(format: &Format, n: Option<usize>, titles: &[Row], rows: &[Row]) -> Found {
    let (rows, side, labelled) = trim(titles, rows);
    let width = rows[0].len();
    let fits = |height: usize| width > 1 && format.rows(width - 1) == height;
    let numbered = fits(rows.len() - 1) && counts_up(&rows[0][1..]);
    let top = usize::from(numbered && !side[0].is_number());
    let skip = usize::from(labelled || top == 1);
    let sizes = side.iter().all(|cell| cell.text.parse() == Ok(width - 1));
    let counts = fits(rows.len()) && (counts_up(&side) || sizes);
    if (counts || numbered && counts_up(&side[1..])) && skip == 0 && n.is_none() {
        let fix = format!("for data, put the size, {width}, on a line above; else delete them");
        return Err(side[0].fault(&format!("may be data, labels or sizes; {fix}")));
    }
    let above = titles.last().map_or(Vec::new(), |header| shared(header, &side));
    let moved = side.iter().zip(&above).find(|(name, above)| name.text != **above);
    if let Some((name, other)) = moved.filter(|_| labelled && above.len() == side.len()) {
        return Err(name.fault(&format!("is where the columns have `{other}`; use one order")));
    }
    let n = n.unwrap_or(width - skip);
    let cells = numbers(&rows[top..], skip, n)?;
    let (needed, found) = (format.rows(n), rows.len() - top);
    let fix = "delete totals and labels that are numbers, or put a header above columns x and y";
    let fault = format!("starts {found} rows of {n} numbers, but there must be {needed}; {fix}");
    if found == needed { Ok((n, cells)) } else { Err(side[top].fault(&fault)) }
}

/// The rows without empty columns, their first cells, and whether those are marked as labels: by
/// being words, or by standing under an empty corner.
fn trim(titles: &[Row], rows: &[Row]) -> (Vec<Row>, Row, bool) {
    let has = |row: &Row, c: usize| row.get(c).is_some_and(|cell| !cell.text.is_empty());
    let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
    let used: Vec<usize> = (0..widest).filter(|&c| rows.iter().any(|row| has(row, c))).collect();
    let trim = |row: &Row| used.iter().filter_map(|&c| row.get(c).cloned()).collect();
    let side: Row = rows.iter().map(|row| row[used[0]].clone()).collect();
    let words = filled(&side).iter().filter(|cell| !cell.is_numbers()).count();
    let corner = |top: &Row| used.len() > 1 && used.iter().all(|&c| has(top, c) == (c > used[0]));
    let labelled = 2 * words > rows.len() || titles.last().is_some_and(corner);
    (rows.iter().map(trim).collect(), side, labelled)
}

/// The `n` numbers that each row has after `skip` labels.
fn numbers(rows: &[Row], skip: usize, n: usize) -> Result<Row, String> {
    for row in rows {
        if ["total", "totals", "sum", "grand total"].contains(&&*row[0].text.to_lowercase()) {
            return Err(row[0].fault("is a row of totals; delete it, and any column of totals"));
        }
        if let Some(word) = row[skip..].iter().find(|cell| !cell.is_number()) {
            return Err(word.fault("is not a number; write one, or keep words to the first column"));
        }
        count(&row[0], n, row.len() - skip)?;
    }
    Ok(rows.iter().flat_map(|row| &row[skip..]).cloned().collect())
}

/// The cells of the header that also label a row.
fn shared(header: &[Cell], side: &[Cell]) -> Vec<String> {
    let names = filled(header).into_iter().map(|cell| cell.text);
    names.filter(|name| side.iter().any(|label| label.text == *name)).collect()
}

/// Whether the cells read 0, 1, 2… or 1, 2, 3….
fn counts_up(cells: &[Cell]) -> bool {
    (0..=1).any(|start| cells.iter().zip(start..).all(|(cell, i)| cell.text.parse() == Ok(i)))
}
