//! From values to whole numbers of one unit.

use crate::Result;
use rust_decimal::Decimal;

/// Scales the values to integers by a power of ten, and says whether any was rounded. Rounding
/// keeps as many significant digits as fit within `most`, and fails below 12.
pub(crate) fn scale(values: &[Decimal], most: i64) -> Result<(Vec<i64>, Unit, bool)> {
    let keeping = |digits: u32| {
        let kept: Vec<Decimal> = values.iter().map(|value| round(value, digits)).collect();
        let unit = Unit(kept.iter().map(Decimal::scale).max().unwrap_or(0));
        let whole = |value: &Decimal| {
            let whole = value.mantissa().checked_mul(10i128.pow(unit.0 - value.scale()));
            whole.filter(|whole| whole.abs() <= most.into()).map(|w| w as i64).ok_or_else(|| {
                let limit = format!("±{}, the limit at {} decimal places", unit.show(most), unit.0);
                format!("{value} is outside {limit}; round the numbers, or use a larger unit")
            })
        };
        Ok((kept.iter().map(whole).collect::<Result<_, _>>()?, unit, kept != values))
    };
    (13..=19).rev().map(keeping).find(Result::is_ok).unwrap_or_else(|| keeping(12))
}

/// The value without the decimal places that lie beyond its first `digits` digits.
fn round(value: &Decimal, digits: u32) -> Decimal {
    let length = value.mantissa().abs().checked_ilog10().map_or(0, |log| log + 1);
    value.round_dp((value.scale() + digits).saturating_sub(length)).normalize()
}

/// The number of decimal places by which the file's numbers were shifted to make them integers.
#[derive(Clone, Copy, Debug)]
pub struct Unit(pub u32);

impl Unit {
    /// The unit of a product of two numbers.
    pub fn squared(self) -> Self {
        Self(2 * self.0)
    }

    /// `value` as the file would write it.
    pub fn show(self, value: i64) -> String {
        let mut text = format!("{value:+0width$}", width = self.0 as usize + 2);
        text.insert(text.len() - self.0 as usize, '.');
        text.trim_start_matches('+').trim_end_matches('0').trim_end_matches('.').into()
    }
}
