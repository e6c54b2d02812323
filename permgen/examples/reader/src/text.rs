//! From bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, with `\n` for every line end. A byte-order mark names the encoding.
/// Code pages agree on digits and separators, so taking each as Windows-1252 changes only labels.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, String> {
    let unmarked: &Encoding = match bytes {
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, ..) = unmarked.decode(bytes);
    if text.contains('\0') {
        return Err("this is a workbook, UTF-32 or binary data; save it as CSV in UTF-8".into());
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

/// The lines, apart from comments, Markdown fences and empty rows.
pub(crate) fn lines(text: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for (text, number) in text.split('\n').zip(1..) {
        if !is_skipped(text.trim()) {
            lines.push(Line { text, number, start });
        }
        start += text.len() + 1;
    }
    lines
}

fn is_skipped(line: &str) -> bool {
    is_comment(line) || line.starts_with("```") || is_empty_row(line)
}

fn is_comment(line: &str) -> bool {
    const SPREADSHEET_ERRORS: [&str; 6] =
        ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];
    line.starts_with('#') && !SPREADSHEET_ERRORS.iter().any(|error| line.starts_with(error))
}

fn is_empty_row(line: &str) -> bool {
    line.trim_matches([',', ';', ' ']).is_empty()
}
