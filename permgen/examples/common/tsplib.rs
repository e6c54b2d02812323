//! TSPLIB maps: lines of `KEY: value`, then sections of numbers.

use super::cells::{Cell, Row, count};
use super::{Format, metric, number};
use rust_decimal::Decimal;
use std::collections::HashMap;

const SECTIONS: [&str; 3] = ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"];

/// Whether the text has keys that only TSPLIB has.
pub fn is_tsplib(text: &str) -> bool {
    let keys = ["EDGE_WEIGHT_", "NODE_COORD_"];
    text.lines().any(|line| keys.iter().any(|key| line.trim().to_uppercase().starts_with(key)))
}

/// The size of a map, and its distances row by row.
pub fn read(format: &Format, text: &str) -> Result<(usize, Vec<Decimal>), String> {
    let entries = entries(text)?;
    let get = |name: &str| match Vec::from_iter(entries.iter().filter(|e| e[0].text == name))[..] {
        [entry] if entry.len() > 1 || SECTIONS.contains(&name) => Ok(entry),
        [_, again, ..] => Err(again[0].fault("is given twice; delete one")),
        _ => Err(format!("this TSPLIB map has no {name}; add it")),
    };
    if let Some(kind) = get("TYPE").ok().filter(|e| !["TSP", "ATSP"].contains(&&*e[1].text)) {
        return Err(kind[1].fault("is not a supported TYPE; use TSP or ATSP"));
    }
    let (n, kind) = (format.size(&get("DIMENSION")?[1])?, &get("EDGE_WEIGHT_TYPE")?[1]);
    if kind.text == "EXPLICIT" {
        return Ok((n, explicit(&get("EDGE_WEIGHT_FORMAT")?[1], get("EDGE_WEIGHT_SECTION")?, n)?));
    }
    let metric = metric::named(&kind.text)
        .ok_or_else(|| kind.fault("is not supported; use EUC_2D, CEIL_2D, GEO, ATT or EXPLICIT"))?;
    let points = points(get("NODE_COORD_SECTION")?, n)?;
    Ok((n, metric::matrix(n, |[i, j]| metric(points[i], points[j]).try_into().ok())?))
}

/// Each key, followed by the words of its value or the numbers of its section.
fn entries(text: &str) -> Result<Vec<Row>, String> {
    let mut entries: Vec<Row> = Vec::new();
    for (text, line) in text.lines().zip(1..) {
        let words = Cell { text: text.to_uppercase(), line }.words(&[':', '"']);
        let Some(first) = words.first() else { continue };
        let is_key = !first.is_number() && (text.contains([':', '_']) || words.len() == 1);
        match entries.last_mut() {
            _ if first.text == "EOF" => break,
            Some(entry) if SECTIONS.contains(&&*entry[0].text) && !is_key => entry.extend(words),
            _ if first.text.ends_with("_SECTION") && !SECTIONS.contains(&&*first.text) => {
                return Err(first.fault("is not supported; delete it to solve the plain map"));
            }
            _ => entries.push(words),
        }
    }
    Ok(entries)
}

/// The coordinates, in the order of the nodes' numbers.
fn points(section: &[Cell], n: usize) -> Result<Vec<[f64; 2]>, String> {
    count(&section[0], 3 * n, section.len() - 1)?;
    let coordinate = |cell: &Cell| {
        let value = cell.text.parse::<f64>().ok().filter(|value| value.is_finite());
        value.ok_or_else(|| cell.fault("is not a coordinate; write it like 12.5"))
    };
    let point = |i: usize| {
        let node = section[1..].chunks(3).find(|node| node[0].text.parse() == Ok(i));
        let node = node.ok_or_else(|| section[0].fault(&format!("lacks node {i} of 1 to {n}")))?;
        Ok([coordinate(&node[1])?, coordinate(&node[2])?])
    };
    (1..=n).map(point).collect()
}

fn explicit(layout: &Cell, section: &[Cell], n: usize) -> Result<Vec<Decimal>, String> {
    // A triangle by columns is the other triangle by rows.
    let given: fn(&(usize, usize)) -> bool = match layout.text.as_str() {
        "FULL_MATRIX" => |_| true,
        "UPPER_ROW" | "LOWER_COL" => |(i, j)| i < j,
        "LOWER_ROW" | "UPPER_COL" => |(i, j)| i > j,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |(i, j)| i <= j,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |(i, j)| i >= j,
        _ => return Err(layout.fault("is not a layout; use one like FULL_MATRIX or UPPER_ROW")),
    };
    let all = || (0..n * n).map(|k| (k / n, k % n));
    count(&section[0], all().filter(given).count(), section.len() - 1)?;
    let values = number::parse(&section[1..], b' ')?;
    let weights: HashMap<_, _> = all().filter(given).zip(values).collect();
    let weight = |(i, j)| weights.get(&(i, j)).or(weights.get(&(j, i))).copied();
    Ok(all().map(|place| weight(place).unwrap_or_default()).collect())
}
