//! Finds the names x and y in a text, and the columns that they stand for.

use crate::cell::{counts_up, filled, is_filled_at};
use crate::sheet::{SEPARATORS, split_titles};
use crate::{Cell, Grid, Row, Sheet, grid};

/// A header that names x and y, and the rows below it.
pub(crate) struct Columns {
    /// Each name has the position of its column.
    pub header: Row,
    pub rows: Vec<Row>,
    pub x: usize,
    pub y: usize,
    pub separator: u8,
    /// Whether only text follows x and y, so that a row of another length cannot misplace them.
    ends_in_notes: bool,
}

impl Columns {
    /// Notes can hold any separator, so the right one is that which finds the most points.
    pub(crate) fn find(text: &str) -> Option<Self> {
        let sheets = SEPARATORS.map(|separator| Sheet::with_separator(text, separator));
        // Above tab-separated rows, a line of space-separated words is a title.
        let is_title =
            |found: &Self| found.separator == b' ' && Sheet::new(text).separator == b'\t';
        let found = sheets.iter().filter_map(Self::in_sheet).filter(|found| !is_title(found));
        found.max_by_key(Self::count_points)
    }

    /// A title may mention x and y, so they are names only if half the rows have a point there.
    fn in_sheet(sheet: &Sheet) -> Option<Self> {
        let (header, rows) = split_header(&sheet.rows)?;
        if sheet.separator == b' ' && is_sentence_above_table(header, &rows[0]) {
            return None;
        }
        let (header, rows) = close_gaps(header, skip_units(header, rows));
        let columns = Self::new(header, rows, sheet.separator)?.with_corner()?;
        (2 * columns.count_points() >= columns.rows.len()).then_some(columns)
    }

    /// How many rows fit the header and have numbers for x and y.
    fn count_points(&self) -> usize {
        self.rows.iter().filter(|row| self.lines_up(row) && self.has_point(row)).count()
    }

    /// Whether the row's cells can be trusted to stand under their names.
    pub(crate) fn lines_up(&self, row: &[Cell]) -> bool {
        let is_short = row.len() < used_width(&self.header);
        let is_long = used_width(row) > self.header.len();
        self.ends_in_notes || !(is_short || is_long)
    }

    pub(crate) fn has_point(&self, row: &[Cell]) -> bool {
        [self.x, self.y].iter().all(|&column| row.get(column).is_some_and(Cell::is_number))
    }

    fn new(header: Row, rows: Vec<Row>, separator: u8) -> Option<Self> {
        let (x, y) = find_xy(&header)?;
        let ends_in_notes = !grid::column(&rows, x.max(y) + 1).iter().any(Cell::is_numeric);
        Some(Self { header, rows, x, y, separator, ends_in_notes })
    }

    /// Adds an empty corner, if the header needs one to stand above its columns.
    fn with_corner(mut self) -> Option<Self> {
        if !self.lacks_corner() {
            return Some(self);
        }
        self.header.insert(0, Cell::new("", self.header[0].line));
        Self::new(self.header, self.rows, self.separator)
    }

    /// Whether the header is one name short, above a first column of labels or row numbers.
    fn lacks_corner(&self) -> bool {
        let names = used_width(&self.header);
        let is_one_short = used_width(&self.rows[0]) == names + 1 && !self.ends_in_notes;
        // R writes such headers. In other wide tables, it may be the last column that has no name.
        let is_like_r = b" \t".contains(&self.separator) && names == self.header.len();
        let grid = Grid::new(None, &self.rows);
        is_one_short && (names == 2 || is_like_r) && (grid.is_labelled || counts_up(&grid.side))
    }
}

/// The last opening row that names x and y, and the rows below it, of which there is at least one.
fn split_header(rows: &[Row]) -> Option<(&Row, &[Row])> {
    let (titles, rest) = split_titles(rows);
    // Names such as 2024 make a header look like the first row of data.
    let candidates = titles.len() + usize::from(rest.len() > 1);
    let at = rows[..candidates].iter().rposition(|row| find_xy(row).is_some())?;
    Some((&rows[at], &rows[at + 1..]))
}

/// The positions of x and y, unless the row is a phrase such as `x against y`.
fn find_xy(row: &[Cell]) -> Option<(usize, usize)> {
    const LINKS: [&str; 8] = ["and", "&", "to", "by", "vs", "vs.", "versus", "against"];
    let x = row.iter().position(|cell| cell.is("x"))?;
    let y = row.iter().position(|cell| cell.is("y"))?;
    let is_phrase = row[x.min(y)..x.max(y)].iter().any(|cell| cell.is_any_of(&LINKS));
    (!is_phrase).then_some((x, y))
}

/// Whether x and y have other words beside them, and a size or another header comes next.
fn is_sentence_above_table(row: &[Cell], next: &[Cell]) -> bool {
    let is_too_short = find_xy(row).is_some_and(|(x, y)| next.len() <= x.max(y));
    let is_size = is_too_short && next.len() <= 2 && next.iter().all(Cell::is_number);
    row.len() > 2 && (is_size || next.iter().all(Cell::is_name))
}

/// The rows without a second line of the header, such as `km,km`. Where other columns follow,
/// such a line may be a point that lacks its numbers, and it is left to be refused.
fn skip_units<'a>(header: &[Cell], rows: &'a [Row]) -> &'a [Row] {
    let ends_with_xy = header[used_width(header) - 1].is_any_of(&["x", "y"]);
    if ends_with_xy && rows.len() > 1 && is_units(header, &rows[0]) { &rows[1..] } else { rows }
}

fn is_units(header: &[Cell], row: &[Cell]) -> bool {
    const NO_VALUE: [&str; 5] = ["?", "none", "missing", "unknown", "tbd"];
    let cells = filled(row);
    let is_unit = |cell: &Cell| cell.is_name() && !cell.is_any_of(&NO_VALUE);
    cells.len() > 1 && used_width(row) >= used_width(header) && cells.iter().all(is_unit)
}

/// Drops empty cells and columns if x or y stands above no data, as when extra tabs pad a table.
fn close_gaps(header: &[Cell], rows: &[Row]) -> (Row, Vec<Row>) {
    let is_above_nothing = |(column, name): (usize, &Cell)| {
        name.is_any_of(&["x", "y"]) && !rows.iter().any(|row| is_filled_at(row, column))
    };
    let (names, grid) = (filled(header), Grid::new(None, rows));
    if header.iter().enumerate().any(is_above_nothing) && names.len() <= grid.width() {
        return (names, grid.rows);
    }
    (header.to_vec(), rows.to_vec())
}

/// The length of the row without the empty cells at its end.
fn used_width(row: &[Cell]) -> usize {
    row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}
