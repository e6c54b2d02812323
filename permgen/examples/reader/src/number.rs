//! From cells to exact values.

use crate::{Cell, Result, spelling};
use rust_decimal::Decimal;

/// The value that stands for infinity.
pub(crate) const INFINITE: Decimal = Decimal::MAX;

/// Parses the cells with one decimal mark, inferred from them and from the file's separator.
pub(crate) fn parse(cells: &[Cell], separator: u8) -> Result<Vec<Decimal>> {
    let mark = decimal_mark(cells, separator)?;
    cells.iter().map(|cell| value(cell, mark)).collect()
}

/// The decimal mark, point or comma, taken from the first unambiguous number.
fn decimal_mark(cells: &[Cell], separator: u8) -> Result<char> {
    if let Some(mark) = cells.iter().find_map(|cell| spelling::evident_mark(&cell.text)) {
        return Ok(mark);
    }
    // Spreadsheets that write 1.234 for 1234 separate cells by semicolons or tabs.
    let doubtful: &[char] = if b";\t".contains(&separator) { &['.', ','] } else { &[','] };
    let is_doubtful = |text: &str| spelling::is_number(text) && text.contains(doubtful);
    let Some(cell) = cells.iter().find(|cell| is_doubtful(&cell.text)) else { return Ok('.') };
    let (text, whole) = (&cell.text, cell.text.replace(doubtful, ""));
    Err(cell.fault(&format!("may be a decimal or thousands; write {text}0 or {whole}")))
}

fn value(cell: &Cell, mark: char) -> Result<Decimal> {
    if cell.is_infinite() {
        return Ok(INFINITE);
    }
    let text = spelling::scientific(&cell.text, mark)
        .ok_or_else(|| cell.fault(&format!("is not a number; write it like 12 or 12{mark}5")))?;
    let value = Decimal::from_scientific_lossy(&text).ok().filter(is_precise);
    value.ok_or_else(|| cell.fault("is out of range; use another unit, or 0"))
}

/// A value that uses all 28 places of a `Decimal` may be truncated. Checks that 12 digits remain.
fn is_precise(value: &Decimal) -> bool {
    value.scale() < 28 || value.abs() >= Decimal::new(1, 17)
}
