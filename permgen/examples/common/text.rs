//! From bytes to lines of text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, with `\n` for every line end. A byte-order mark names the encoding. Code pages agree
/// on digits and separators, so taking each as Windows-1252 changes only the spelling of labels.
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
    Ok(text.trim_matches(['\u{feff}', '\u{1a}']).replace("\r\n", "\n").replace('\r', "\n"))
}

/// The lines that are neither blank nor comments, each with its number.
pub fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    text.lines().zip(1..).filter(|(line, _)| {
        !line.chars().all(|c| c.is_whitespace() || ",;\"".contains(c)) && !is_comment(line.trim())
    })
}

/// A note or a Markdown fence, but not a spreadsheet's error value.
fn is_comment(line: &str) -> bool {
    let errors: [&str; 6] = ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];
    let is_error = errors.iter().any(|error| line.starts_with(error));
    line.starts_with('#') && !is_error || line.starts_with("```")
}
