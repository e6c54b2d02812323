//! From text to rows of cells.

use super::number::plain;

/// A word or a number, and where it stands.
#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub line: u64,
}

pub type Row = Vec<Cell>;

impl Cell {
    pub fn is_number(&self) -> bool {
        plain(&self.text, '.').or_else(|| plain(&self.text, ',')).is_some()
    }

    /// Whether it is one number or several.
    pub fn is_numbers(&self) -> bool {
        let words = self.words(&[',', ';', '"']);
        self.is_number() || !words.is_empty() && words.iter().all(Self::is_number)
    }

    /// Whether it can name a column: it is no number, however badly spelled, nor a missing one.
    pub fn is_name(&self) -> bool {
        let text = self.text.to_lowercase();
        let wordy = text.contains(char::is_alphabetic) || !text.contains(char::is_numeric);
        wordy && !self.is_number() && !["na", "n/a", "#n/a", "nan", "null", "-"].contains(&&*text)
    }

    /// A message about this cell.
    pub fn fault(&self, fault: &str) -> String {
        let name = if self.text.is_empty() { "an empty cell" } else { &format!("`{}`", self.text) };
        format!("line {}: {name} {fault}", self.line)
    }

    /// Its parts between white space and any of `separators`.
    pub fn words(&self, separators: &[char]) -> Row {
        let words = self.text.split(|c: char| c.is_whitespace() || separators.contains(&c));
        let word = |text: &str| Self { text: text.replace('−', "-"), line: self.line };
        words.filter(|text| !text.is_empty()).map(word).collect()
    }
}

/// The cells that are not empty.
pub fn filled<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> Row {
    cells.into_iter().filter(|cell| !cell.text.is_empty()).cloned().collect()
}

/// Checks that what starts at `first` has as many numbers as it needs.
pub fn count(first: &Cell, needed: usize, found: usize) -> Result<(), String> {
    let fault = if found < needed { "a number is missing" } else { "too many numbers" };
    let message = || first.fault(&format!("starts {found} numbers, not {needed}: {fault}"));
    (found == needed).then_some(()).ok_or_else(message)
}

/// What parts the most numbers, counting first the rows that hold nothing else after a label.
pub fn separator(text: &str) -> u8 {
    let numbers_parted = |&separator: &u8| {
        let rows: Vec<Row> = split(text, separator).iter().map(filled).collect();
        let numbers = |row: &Row| row.iter().filter(|cell| cell.is_number()).count();
        let clean = rows.iter().filter(|row| row[1..].iter().all(Cell::is_number));
        // Where spaces also part numbers, a tab is just one more space.
        let spaced = rows.iter().flatten().any(|cell| cell.is_numbers() && !cell.is_number());
        let counts: [usize; 2] = [clean.map(numbers).sum(), rows.iter().map(numbers).sum()];
        (separator != b'\t' || !spaced).then_some(counts)
    };
    // The last wins a tie.
    b" ,\t;".iter().copied().max_by_key(numbers_parted).unwrap_or(b' ')
}

/// The rows that hold anything.
pub fn split(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    let records = builder.from_reader(text.as_bytes()).into_records().map(|record| {
        let record = record.expect("text in memory splits into rows of any length");
        let line = record.position().map_or(0, |position| position.line());
        let texts = record.iter().filter(|text| separator != b' ' || !text.is_empty());
        let trim = |text: &str| text.trim_matches([' ', '"', '\u{a0}']).replace('−', "-");
        texts.map(|text| Cell { text: trim(text), line }).collect()
    });
    records.filter(|row: &Row| !filled(row).is_empty()).collect()
}
