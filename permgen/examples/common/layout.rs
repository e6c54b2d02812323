//! Which cells are titles, the size, and the table.

use super::cells::{self, Cell, Row, count, filled};
use super::{Format, Kind, grid, metric, number};
use rust_decimal::Decimal;

/// The size and the values, row by row, of a text that is not TSPLIB.
pub fn read(format: &Format, text: &str) -> Result<(usize, Vec<Decimal>), String> {
    let separator = cells::separator(text);
    let text = if separator == b'\t' { text.into() } else { text.replace('\t', " ") };
    let all = cells::split(&text, separator);
    let (titles, rows) = split_titles(&all);
    let last = filled(rows.iter().flatten()).pop().ok_or("the file is empty")?;
    let columns = grid::columns(format, titles, rows)?;
    let points = columns.is_some() && format.kind == Kind::Distances;
    let (n, cells) = match (columns, list(format, &[], &all).or(list(format, titles, rows))) {
        (Some(cells), _) => (cells.len() / 2, cells),
        (None, Some(list)) => list,
        _ if rows.iter().flatten().any(Cell::is_number) => by_rows(format, titles, rows)?,
        _ => return Err(last.fault("is not a number, nor is any in its row; write no units")),
    };
    format.size(&Cell { text: n.to_string(), ..last })?;
    let values = number::parse(&cells, separator)?;
    let distance = |ends: [usize; 2]| metric::straight(ends.map(|i| [values[i], values[n + i]]));
    Ok((n, if points { metric::matrix(n, distance)? } else { values }))
}

/// A size and just as many numbers as it needs, wrapped anywhere, unless they line up as a table.
fn list(format: &Format, titles: &[Row], rows: &[Row]) -> Option<(usize, Row)> {
    let (width, cells) = (rows[0].len(), filled(rows.iter().flatten()));
    let clear_size = rows.len() == 1 || filled(&rows[0]).len() == 1;
    let is_table = rows.iter().all(|row| row.len() == width)
        && (rows.len() == format.rows(width) || titles.last().is_some_and(|t| t.len() == width));
    // Whole numbers may mix their separators, unless a comma may be a decimal mark.
    let words = |cell: &Cell| cell.words(&[',', ';', '"']);
    let mixed: Row = cells.iter().flat_map(words).collect();
    let may_mix = mixed.iter().all(|word| word.text.parse::<i64>().is_ok())
        && (clear_size || !cells.iter().any(|cell| cell.is_number() && words(cell).len() > 1));
    let fitting = |cells: Row| {
        let n = format.size(cells.first()?).ok()?;
        let fits = cells.len() == 1 + format.rows(n) * n && cells.iter().all(Cell::is_number);
        (fits && (clear_size || !is_table)).then(|| (n, cells[1..].to_vec()))
    };
    fitting(cells).or(fitting(mixed).filter(|_| may_mix))
}

/// The table, below its size if the first row states one: `n`, `n n`, or rows and columns.
fn by_rows(format: &Format, titles: &[Row], rows: &[Row]) -> grid::Found {
    let sizes: Vec<_> = filled(&rows[0]).iter().map(|cell| cell.text.parse::<u16>()).collect();
    // Above other rows of two, two numbers are data unless they tell just that shape.
    let is_pair = |row: &Row| row.iter().filter(|cell| cell.is_number()).count() == 2;
    let (narrow, height) = (rows.iter().all(is_pair), 1 + format.rows(2));
    let is_shape = |a: u16, n: u16| a == n || format.rows(n.into()) == a.into();
    let stated = match sizes[..] {
        [Ok(a), Ok(n)] if is_shape(a, n) && (!narrow || n == 2 && rows.len() == height) => 2,
        _ if sizes.len() == 1 || rows.len() == 1 => 1,
        _ => return grid::rows(format, None, titles, rows),
    };
    let (cells, (titles, body)) = (filled(rows.iter().flatten()), split_titles(&rows[1..]));
    let (size, rest) = (&cells[stated - 1], &cells[stated..]);
    let n = format.size(size)?;
    let bare = rest.len() == format.rows(n) * n && rest.iter().all(Cell::is_number);
    if bare || body.len() != format.rows(n) && body.iter().all(|row| row[0].is_number()) {
        return count(size, format.rows(n) * n, rest.len()).map(|()| (n, rest.to_vec()));
    }
    grid::rows(format, Some(n), titles, body)
}

/// The opening rows that are at least half words, and the rows after them.
fn split_titles(rows: &[Row]) -> (&[Row], &[Row]) {
    let Some((last, above)) = rows.split_last() else { return (rows, rows) };
    let is_title = |row: &&Row| {
        let (width, numbers) = (filled(*row).len(), row.iter().filter(|c| c.is_numbers()).count());
        // Several numbers in a row of full width are data, with a fault to report.
        2 * numbers <= width && (numbers < 2 || width != filled(last).len())
    };
    rows.split_at(above.iter().take_while(is_title).count())
}
