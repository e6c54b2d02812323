//! From the ways that numbers are spelled to their values.

use super::cells::Cell;
use rust_decimal::Decimal;

/// The values of cells that share a decimal mark.
pub fn parse(cells: &[Cell], separator: u8) -> Result<Vec<Decimal>, String> {
    let mark = decimal_mark(cells, separator)?;
    let parse = |cell: &Cell| {
        let fault = || cell.fault(&format!("is not a number; write it like 12 or 12{mark}5"));
        let (digits, power) = plain(&cell.text, mark).ok_or_else(fault)?;
        // A value that fills the 28 places of a `Decimal` must still have 12 digits.
        let sound = |value: &Decimal| value.scale() < 28 || value.abs() >= Decimal::new(1, 17);
        let value = Decimal::from_scientific_lossy(&format!("{digits}e{power}")).ok();
        value.filter(sound).ok_or_else(|| cell.fault("is out of range; use another unit, or 0"))
    };
    cells.iter().map(parse).collect()
}

/// Point or comma, as the first number that can be read only one way shows.
fn decimal_mark(cells: &[Cell], separator: u8) -> Result<char, String> {
    let spells = |cell: &Cell, mark: char| plain(&cell.text, mark).and(Some(mark));
    // Spreadsheets that write 1.234 for 1234 part their cells by semicolons or tabs.
    let marks: &[char] = if b";\t".contains(&separator) { &['.', ','] } else { &[','] };
    let doubtful = cells.iter().find(|cell| cell.is_number() && cell.text.contains(marks));
    let mark = cells.iter().find_map(|cell| spells(cell, '.').xor(spells(cell, ',')));
    let (None, Some(cell)) = (mark, doubtful) else { return Ok(mark.unwrap_or('.')) };
    let (text, whole) = (&cell.text, cell.text.replace(marks, ""));
    Err(cell.fault(&format!("may be a decimal or thousands; write {text}0 or {whole}")))
}

/// The digits, with a point and no grouping, and the power of ten, if `mark` spells a number so.
pub fn plain(text: &str, mark: char) -> Option<(String, i16)> {
    let (digits, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = digits.strip_prefix(['+', '-']).unwrap_or(digits);
    let (whole, fraction) = unsigned.split_once(mark).unwrap_or((unsigned, ""));
    let groups: Vec<&str> = whole.split(['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}']).collect();
    let grouped = (1..=3).contains(&groups[0].len())
        && groups[1..].iter().all(|group| group.len() == 3)
        && !whole.starts_with('0')
        && digits == text;
    let all = groups.concat() + fraction;
    let sound = !all.is_empty() && all.bytes().all(|b| b.is_ascii_digit()) && !text.ends_with(',');
    let sign = if text.starts_with('-') { "-" } else { "" };
    let digits = format!("{sign}0{}.{}", groups.concat(), fraction.trim_end_matches('0'));
    (sound && (groups.len() == 1 || grouped)).then_some((digits, power.parse().ok()?))
}
