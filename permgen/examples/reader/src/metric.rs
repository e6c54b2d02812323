//! Distances between points.

use crate::Result;
use rust_decimal::Decimal;

/// The distances between `n` points, row by row. `None` stands for one that is too long.
pub(crate) fn matrix(n: usize, d: impl Fn([usize; 2]) -> Option<Decimal>) -> Result<Vec<Decimal>> {
    let all = (0..n * n).map(|k| if k / n == k % n { Some(0.into()) } else { d([k / n, k % n]) });
    all.collect::<Option<_>>().ok_or("the points are too far apart; use a larger unit".into())
}

/// The straight distance between two points: exact, or with all the digits of a float.
pub(crate) fn straight([a, b]: [[Decimal; 2]; 2]) -> Option<Decimal> {
    let (dx, dy) = (a[0].checked_sub(b[0])?, a[1].checked_sub(b[1])?);
    let root = Decimal::from_f64_retain(dx.as_f64().hypot(dy.as_f64()))?;
    // The squares of long distances overflow, and then the float is used.
    let square = || dx.checked_mul(dx)?.checked_add(dy.checked_mul(dy)?);
    let is_exact = |d: &Decimal| square().is_some_and(|square| d.checked_mul(*d) == Some(square));
    Some(root.round_sf(15).filter(is_exact).unwrap_or(root))
}

/// One of TSPLIB's distances, rounded to a whole number as its specification says.
pub(crate) type Metric = fn([f64; 2], [f64; 2]) -> f64;

/// The metric of an `EDGE_WEIGHT_TYPE`.
pub(crate) fn named(name: &str) -> Option<Metric> {
    Some(match name {
        "EUC_2D" => |a, b| squared(a, b).sqrt().round(),
        "CEIL_2D" => |a, b| squared(a, b).sqrt().ceil(),
        // The specification rounds, and adds one if it rounded down. That is the ceiling.
        "ATT" => |a, b| (squared(a, b) / 10.0).sqrt().ceil(),
        "GEO" => geographic,
        _ => return None,
    })
}

fn squared(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)
}

/// Kilometres between two places, each a latitude and a longitude.
fn geographic(a: [f64; 2], b: [f64; 2]) -> f64 {
    const RADIUS: f64 = 6378.388;
    let (a, b) = (a.map(radians), b.map(radians));
    let (q1, q2, q3) = ((a[1] - b[1]).cos(), (a[0] - b[0]).cos(), (a[0] + b[0]).cos());
    let cosine: f64 = 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3);
    (RADIUS * cosine.clamp(-1.0, 1.0).acos() + 1.0).trunc()
}

/// Converts degrees.minutes to radians. The published optima truncate the degrees.
#[allow(clippy::approx_constant, reason = "the specification fixes these digits of pi")]
fn radians(angle: f64) -> f64 {
    3.141592 * (angle.trunc() + 5.0 * angle.fract() / 3.0) / 180.0
}
