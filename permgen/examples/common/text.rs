//! From bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, with `\n` for every line end and no comments. A byte-order mark names the encoding.
/// Code pages agree on digits and separators, so taking each as Windows-1252 changes only labels.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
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
    let text = text.trim_matches(['\u{feff}', '\u{1a}']).replace("\r\n", "\n");
    let mut quoted = false;
    let lines = text.split(['\n', '\r']).map(|line| {
        // `csv` miscounts empty lines, so a space stands for each line that is skipped.
        let line = if !quoted && is_skipped(line.trim()) { " " } else { line };
        quoted ^= line.matches('"').count() % 2 == 1;
        line
    });
    Ok(lines.collect::<Vec<_>>().join("\n"))
}

/// An empty row, a Markdown fence or a comment, but not a spreadsheet's error value.
fn is_skipped(line: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];
    let is_comment = line.starts_with('#') && !errors.iter().any(|error| line.starts_with(error));
    is_comment || line.starts_with("```") || line.trim_matches([',', ';', ' ']).is_empty()
}
