//! From lines of text to rows of cells.

use super::text;
use csv::ReaderBuilder;

/// A word or a number, and where it stands.
#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub line: usize,
}

/// The cells of a line. There is at least one.
pub type Row = Vec<Cell>;

impl Cell {
    pub fn new(text: &str, line: usize) -> Self {
        Self { text: text.trim().trim_matches('"').replace('−', "-"), line }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether it is meant as a number, however badly spelled.
    pub fn is_number(&self) -> bool {
        self.text.trim_start_matches(['+', '-', '.', ',']).starts_with(|c: char| c.is_ascii_digit())
            && self.text.chars().all(|c| !c.is_alphabetic() || "eE".contains(c))
    }

    /// A message about this cell.
    pub fn fault(&self, fault: &str) -> String {
        format!("line {}: `{}` {fault}", self.line, self.text)
    }
}

/// The cells that are not empty.
pub fn filled(rows: &[Row]) -> Vec<Cell> {
    rows.iter().flatten().filter(|cell| !cell.is_empty()).cloned().collect()
}

/// The cells of one line, split at white space and at any of `separators`.
pub fn words(text: &str, line: usize, separators: &[char]) -> Vec<Cell> {
    let words = text.split(|c: char| c.is_whitespace() || separators.contains(&c));
    words.filter(|word| !word.is_empty()).map(|word| Cell::new(word, line)).collect()
}

/// What parts the cells. The last line with a digit decides, since a title may hold anything.
pub fn separator(text: &str) -> u8 {
    let lines = text::lines(text).filter(|(line, _)| line.contains(|c: char| c.is_ascii_digit()));
    let line: &str = lines.last().map_or("", |(line, _)| line.trim());
    let bare: String = line.split('"').step_by(2).collect::<Vec<&str>>().join("_");
    let has_inner_comma = |word: &str| word.trim_matches(',').contains(',');
    let numbers: Vec<Cell> = words(&bare, 0, &[]).into_iter().filter(Cell::is_number).collect();
    // In `0 2,5 9` the commas are within the numbers.
    let spaced = numbers.len() > 1 && numbers.iter().any(|cell| has_inner_comma(&cell.text));
    let mut present = b";\t,".iter().copied().filter(|&byte| bare.contains(char::from(byte)));
    present.find(|&byte| byte != b',' || !spaced).unwrap_or(b' ')
}

/// The rows that hold anything.
pub fn split(text: &str, separator: u8) -> Result<Vec<Row>, String> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).delimiter(separator);
    let mut rows: Vec<Row> = Vec::new();
    for (text, line) in text::lines(text) {
        let text: String = if separator == b' ' { text.replace('\t', " ") } else { text.into() };
        for record in builder.from_reader(text.as_bytes()).records() {
            let record = record.map_err(|error| format!("line {line}: {error}"))?;
            let cells = record.iter().map(|text| Cell::new(text, line));
            rows.push(cells.filter(|cell| separator != b' ' || !cell.is_empty()).collect());
        }
    }
    rows.retain(|row| !row.iter().all(Cell::is_empty));
    Ok(rows)
}
