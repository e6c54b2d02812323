//! From bytes to text.

use crate::Result;

/// Decodes UTF-8, or the encoding that a byte-order mark names, and ends every line with `\n`.
/// Other bytes become U+FFFD. Code pages agree on digits and separators, so their numbers survive.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    if text.contains('\0') {
        return Err("this is a workbook, or text in another encoding; save it as UTF-8 CSV".into());
    }
    Ok(text.trim_matches(['\u{feff}', '\u{1a}']).replace("\r\n", "\n").replace('\r', "\n"))
}

/// A line, and where it stands in the text.
pub(crate) struct Line<'a> {
    pub text: &'a str,
    /// Counted from 1.
    pub number: usize,
    /// The offset of its first byte.
    pub start: usize,
}

/// The lines, apart from comments, Markdown's fences and rules, and empty rows.
pub(crate) fn lines(text: &str) -> Vec<Line<'_>> {
    let all = text.split('\n').zip(1..).scan(0, |next: &mut usize, (text, number)| {
        Some(Line { text, number, start: std::mem::replace(next, *next + text.len() + 1) })
    });
    all.filter(|line| !is_skipped(line.text.trim())).collect()
}

fn is_skipped(line: &str) -> bool {
    let is_empty_row: bool = line.trim_matches([',', ';', '|', ' ']).is_empty();
    is_comment(line) || line.starts_with("```") || is_rule(line) || is_empty_row
}

fn is_comment(line: &str) -> bool {
    const SPREADSHEET_ERRORS: [&str; 6] =
        ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];
    line.starts_with('#') && !SPREADSHEET_ERRORS.iter().any(|error| line.starts_with(error))
}

/// Whether the line is like `|---|:-:|`, which is below the header of a Markdown table.
fn is_rule(line: &str) -> bool {
    let has_dashes: bool = line.contains("--") || line.contains(':') || line.starts_with("|-");
    has_dashes && line.contains('|') && line.chars().all(|c| "|-+: ".contains(c))
}
