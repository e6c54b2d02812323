//! From cells to whole numbers of one unit, exactly.

use super::cells::Cell;
use rust_decimal::Decimal;

/// What the whole numbers count: a one in this decimal place of the file's numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(pub u32);

impl Unit {
    /// The unit of a product of two numbers.
    pub fn squared(self) -> Self {
        Self(2 * self.0)
    }

    /// `value` as the file would write it.
    pub fn show(self, value: i64) -> String {
        let places = self.0 as usize;
        let digits = format!("{:0width$}", value.unsigned_abs(), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let text = format!("{}{whole}.{fraction}", if value < 0 { "-" } else { "" });
        text.trim_end_matches('0').trim_end_matches('.').into()
    }
}

/// The cells in the largest unit that makes them all whole, none of a magnitude above `most`.
pub fn scale(cells: &[Cell], separator: u8, most: i64) -> Result<(Vec<i64>, Unit), String> {
    let mark: char = decimal_mark(cells, separator)?;
    let values: Vec<Decimal> = cells.iter().map(|c| parse(c, mark)).collect::<Result<_, _>>()?;
    let places: u32 = values.iter().map(Decimal::scale).max().unwrap_or(0);
    let whole = |(value, cell): (&Decimal, &Cell)| {
        let whole = value.mantissa().checked_mul(10i128.pow(places - value.scale()));
        let whole = whole.and_then(|whole| i64::try_from(whole).ok());
        whole.filter(|whole| (-most..=most).contains(whole)).ok_or_else(|| {
            let most = Unit(places).show(most);
            let fix = if places == 0 { "use a larger unit" } else { "round the file's numbers" };
            cell.fault(&format!("is outside ±{most}, the limit at {places} decimal places; {fix}"))
        })
    };
    Ok((values.iter().zip(cells).map(whole).collect::<Result<_, _>>()?, Unit(places)))
}

/// Point or comma, as the first number that can be read only one way shows.
fn decimal_mark(cells: &[Cell], separator: u8) -> Result<char, String> {
    let mut doubtful: Option<&Cell> = None;
    for cell in cells.iter().filter(|cell| cell.is_number() && cell.text.contains(['.', ','])) {
        let (digits, _) = split_power(&cell.text);
        match (plain(digits, '.'), plain(digits, ',')) {
            (Some(_), None) => return Ok('.'),
            (None, Some(_)) => return Ok(','),
            (Some(_), Some(_)) if digits != cell.text => {
                return Ok(if digits.contains(',') { ',' } else { '.' });
            }
            // Spreadsheets that write 1.234 for 1234 part their cells by semicolons or tabs.
            (Some(_), Some(_)) if cell.text.contains(',') || b";\t".contains(&separator) => {
                doubtful = doubtful.or(Some(cell));
            }
            _ => {}
        }
    }
    doubtful.map_or(Ok('.'), |cell| {
        let (text, whole) = (&cell.text, cell.text.replace(['.', ','], ""));
        Err(cell.fault(&format!("may be a decimal or thousands; write {text}0 or {whole}")))
    })
}

/// The number with no grouping and a decimal point, if it is well spelled with this decimal mark.
fn plain(text: &str, mark: char) -> Option<String> {
    let unsigned: &str = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once(mark).unwrap_or((unsigned, ""));
    let groups: Vec<&str> = whole.split(['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}']).collect();
    let grouped = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let digits: String = groups.concat() + fraction;
    let sound = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let sign = if text.starts_with('-') { "-" } else { "" };
    let fraction = fraction.trim_end_matches('0');
    (sound && (groups.len() == 1 || grouped))
        .then(|| format!("{sign}0{}.{fraction}", groups.concat()))
}

/// The digits, and the power of ten after them.
fn split_power(text: &str) -> (&str, &str) {
    text.split_once(['e', 'E']).unwrap_or((text, "0"))
}

fn parse(cell: &Cell, mark: char) -> Result<Decimal, String> {
    let (digits, power) = split_power(&cell.text);
    let (Some(digits), Ok(power)) = (plain(digits, mark), power.parse::<i16>()) else {
        return Err(cell.fault(&format!("is not a number; write it like 12 or 12{mark}5")));
    };
    // `from_scientific` alone would round digits that do not fit.
    let exact = Decimal::from_str_exact(&digits);
    let value = exact.and_then(|value| Decimal::from_scientific(&format!("{value}e{power}")));
    value.map(|value| value.normalize()).map_err(|_| cell.fault("has too many digits; round it"))
}
