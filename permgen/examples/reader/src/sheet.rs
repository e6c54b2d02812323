//! From text to rows of cells.

use crate::cell::{count_numbers, filled};
use crate::{Cell, Row, text};
use std::io::Cursor;

/// In rising order of preference, because `max_by_key` picks the last of a tie.
pub(crate) const SEPARATORS: [u8; 5] = *b" |,\t;";

/// A text, split into cells.
pub(crate) struct Sheet {
    pub separator: u8,
    /// The non-empty rows.
    pub rows: Vec<Row>,
}

impl Sheet {
    /// Splits the text at the separator that yields the most numbers.
    pub(crate) fn new(text: &str) -> Self {
        let best = SEPARATORS.into_iter().max_by_key(|&separator| score(text, separator));
        Self::with_separator(text, best.unwrap_or(b' '))
    }

    pub(crate) fn with_separator(text: &str, separator: u8) -> Self {
        let text = if separator == b'\t' { text } else { &text.replace('\t', " ") };
        Self { separator, rows: split(text, separator) }
    }
}

/// Splits off the leading titles and headers. The last row always counts as data.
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

/// Counts the numbers that the separator yields: in wholly numeric rows, and in all rows.
fn score(text: &str, separator: u8) -> Option<(usize, usize)> {
    let rows: Vec<Row> = split(text, separator).iter().map(filled).collect();
    // If spaces also separate numbers, treat tabs as spaces.
    if separator == b'\t' && rows.iter().flatten().any(Cell::holds_several_numbers) {
        return None;
    }
    let clean = rows.iter().filter(|row| row[1..].iter().all(Cell::is_number));
    let numbers = |row: &Row| count_numbers(row);
    Some((clean.map(numbers).sum(), rows.iter().map(numbers).sum()))
}

/// Starts a record at each line that the previous record did not span. So `csv` alone handles
/// quoting, and a `#` within a quoted label starts no comment.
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
