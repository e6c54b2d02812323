//! A matrix, with or without a title and a size.

use super::cells::{self, Cell, Row};
use super::format::{Format, Table, count};
use super::{grid, number, text};

/// The table in a text that is not TSPLIB.
pub fn read(format: &Format, text: &str) -> Result<Table, String> {
    let separator: u8 = cells::separator(text);
    // Between a size and just as many whole numbers as it needs, any separators will do.
    let words = text::lines(text).flat_map(|(text, line)| cells::words(text, line, &[',', ';']));
    let words: Vec<Cell> = words.collect();
    let all_whole = words.iter().all(|cell| cell.text.parse::<i64>().is_ok());
    let (n, cells) = match sized(format, &words).filter(|_| all_whole) {
        Some(found) => found,
        None => by_rows(format, &cells::split(text, separator)?)?,
    };
    let (numbers, unit) = number::scale(&cells, separator, format.max_value)?;
    Ok((numbers.chunks(n).map(<[i64]>::to_vec).collect(), unit))
}

/// The size and the numbers, if the cells are exactly those.
fn sized(format: &Format, cells: &[Cell]) -> Option<(usize, Vec<Cell>)> {
    let (size, rest) = cells.split_first()?;
    let n: usize = format.size(&size.text, size.line).ok()?;
    let fits = rest.len() == (format.rows)(n) * n && rest.iter().all(Cell::is_number);
    fits.then(|| (n, rest.to_vec()))
}

/// The size and the numbers, from the way that they are laid out.
fn by_rows(format: &Format, rows: &[Row]) -> Result<(usize, Vec<Cell>), String> {
    let (header, rows) = skip_titles(rows);
    let all: Vec<Cell> = cells::filled(rows);
    if !all.iter().any(Cell::is_number) {
        return Err(all.last().map_or("the file is empty".into(), |cell| {
            cell.fault("is not a number, and the file has none; write numbers without units")
        }));
    }
    if let Some(found) = sized(format, &all) {
        return Ok(found);
    }
    let stated: usize = size_cells(format, rows);
    if stated == 0 {
        return grid::read(format, None, header, rows);
    }

    let size: &Cell = &all[stated - 1];
    let n: usize = format.size(&size.text, size.line)?;
    let (height, rest) = ((format.rows)(n), &all[stated..]);
    let (header, body) = skip_titles(&rows[1..]);
    let bare = rest.len() == height * n && rest.iter().all(Cell::is_number);
    let wrapped = !(height..=height + 1).contains(&body.len());
    if bare || wrapped && body.iter().all(|row| row[0].is_number()) {
        count(size.line, &format!("size {n}"), height * n, rest.len())?;
        return Ok((n, rest.to_vec()));
    }
    grid::read(format, Some(n), header, body)
}

/// How many cells at the start state the size: none, `n`, `n n`, or rows and columns.
fn size_cells(format: &Format, rows: &[Row]) -> usize {
    let first: Vec<Cell> = cells::filled(&rows[..1]);
    let sizes: Vec<Option<u16>> = first.iter().map(|cell| cell.text.parse().ok()).collect();
    let is_size_two = rows.len() == (format.rows)(2) && cells::filled(rows).len() == 2 * rows.len();
    match sizes[..] {
        [Some(a), Some(n)] if !is_size_two && (a == n || (format.rows)(n.into()) == a.into()) => 2,
        [_] => 1,
        _ => usize::from(rows.len() == 1),
    }
}

/// The last of the opening rows that are at least half words, and the rows after it.
fn skip_titles(rows: &[Row]) -> (Option<&Row>, &[Row]) {
    let width = |row: &Row| row.iter().filter(|cell| !cell.is_empty()).count();
    let is_title = |row: &&Row| {
        let numbers: usize = row.iter().filter(|cell| cell.is_number()).count();
        // Several numbers in a row of full width are data, with a fault to report.
        let is_data = numbers > 1 && rows.last().map(width) == Some(width(row));
        2 * numbers <= width(row) && !is_data
    };
    let titles: usize = rows[..rows.len().saturating_sub(1)].iter().take_while(is_title).count();
    (rows[..titles].last(), &rows[titles..])
}
