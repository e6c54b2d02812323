//! From text to rows of cells.

use crate::cell::{count_numbers, filled};
use crate::{Cell, Row, text};
use std::io::Cursor;

/// From the least telling to the most, because the last wins a tie.
pub(crate) const SEPARATORS: [u8; 5] = *b" |,\t;";

/// A text, split into cells.
pub(crate) struct Sheet {
    pub separator: u8,
    /// The rows that hold anything.
    pub rows: Vec<Row>,
}

impl Sheet {
    /// Splits the text at the separator that parts the most numbers.
    pub(crate) fn new(text: &str) -> Self {
        let best = SEPARATORS.into_iter().max_by_key(|&separator| score(text, separator));
        Self::with_separator(text, best.unwrap_or(b' '))
    }

    pub(crate) fn with_separator(text: &str, separator: u8) -> Self {
        let text = if separator == b'\t' { text } else { &text.replace('\t', " ") };
        Self { separator, rows: split(text, separator) }
    }
}

/// The opening rows that are titles or headers, and the rest, which include the last row.
pub(crate) fn split_titles(rows: &[Row]) -> (&[Row], &[Row]) {
    let Some((last, above)) = rows.split_last() else { return (rows, rows) };
    let full_width = filled(last).len();
    rows.split_at(above.iter().take_while(|row| is_title(row, full_width)).count())
}

/// A title is at least half words. But several numbers in a row of full width are faulty data.
pub(crate) fn is_title(row: &[Cell], full_width: usize) -> bool {
    let width = filled(row).len();
    let numbers = row.iter().filter(|cell| cell.is_numeric()).count();
    let is_faulty_data = numbers > 1 && width == full_width;
    // MATLAB prints a common factor above a matrix, as in `1.0e+03 *`.
    let is_factor: bool = matches!(row, [factor, times] if factor.is_number() && times.is("*"));
    2 * numbers <= width && !is_faulty_data && !is_factor
}

/// How many numbers the separator parts: in rows with nothing else after a label, and in all rows.
fn score(text: &str, separator: u8) -> Option<(usize, usize)> {
    let rows: Vec<Row> = split(text, separator).iter().map(filled).collect();
    // Where spaces also part numbers, a tab is just one more space.
    if separator == b'\t' && rows.iter().flatten().any(Cell::holds_several_numbers) {
        return None;
    }
    let clean = rows.iter().filter(|row| row[1..].iter().all(Cell::is_number));
    let numbers = |row: &Row| count_numbers(row);
    Some((clean.map(numbers).sum(), rows.iter().map(numbers).sum()))
}

/// Reads a record at each line that the record before has not taken. So `csv` alone decides what
/// is quoted, and a `#` within a quoted label starts no comment.
fn split(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    let mut reader = builder.from_reader(Cursor::new(text));
    let mut rows = Vec::new();
    let mut record: csv::StringRecord = csv::StringRecord::new();
    let mut taken: u64 = 0;
    for line in text::lines(text) {
        let start = line.start as u64;
        if start >= taken {
            reader.seek(csv::Position::new().set_byte(start).clone()).expect("text is in memory");
            reader.read_record(&mut record).expect("any text is CSV");
            rows.push(cells(&record, separator, line.number));
            taken = reader.position().byte();
        }
    }
    rows.retain(|row| !row.iter().all(Cell::is_empty));
    rows
}

/// A run of spaces is one separator, whereas two commas have an empty cell between them.
fn cells(record: &csv::StringRecord, separator: u8, line: usize) -> Row {
    let fields = record.iter().filter(|field| separator != b' ' || !field.is_empty());
    let row: Row = fields.map(|f| Cell::new(f.trim_matches([' ', '"', '\u{a0}']), line)).collect();
    match &row[..] {
        // Markdown also puts a bar at each end of a row.
        [a, inner @ .., z] if separator == b'|' && a.is_empty() && z.is_empty() => inner.to_vec(),
        _ => row,
    }
}
